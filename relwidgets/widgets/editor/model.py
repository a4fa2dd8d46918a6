"""The editor: a system that is built by choosing parts of its diagram and adding to them."""

import re
from collections.abc import Callable, Mapping, Sequence
from itertools import count
from string import ascii_lowercase
from typing import Any, NamedTuple

from relwidgets import arguments
from relwidgets.checking import Probability
from relwidgets.checking.result import Result, Unreadable
from relwidgets.checking.structures import Counterexample
from relwidgets.drawing.diagrams.blocks import Position
from relwidgets.drawing.diagrams.diagram import check_size
from relwidgets.drawing.lettering import chance, literal
from relwidgets.systems.limits import TooLarge
from relwidgets.systems.names import known
from relwidgets.systems.structure import ALWAYS, Element, MOfN
from relwidgets.systems.system import System
from relwidgets.systems.values import by_name
from relwidgets.widgets.editor import edits
from relwidgets.widgets.editor.canvas import Chosen
from relwidgets.widgets.editor.wiring import Joint, placed, unfold
from relwidgets.widgets.moves import Moves
from relwidgets.widgets.remarks import Objection, Remark, first, named

USUAL_P = 0.9
LONGEST_NAME = 30
_CALLS = re.compile(r'"(?:\\.|[^"\\])*"|\b(series|parallel|m_of_n|network|ALWAYS|NEVER)\b')


class Drawing(NamedTuple):
    system: System
    p: Mapping[str, float]  # an element that is left out has the usual value


class Editing(Moves[Drawing, Chosen]):
    """One drawing and its history. Each operation acts on what is chosen, and returns a ``Remark``.

    A new block takes a ``name``: that of an element already there makes it the same element, None
    takes the next free one, and ``rw.ALWAYS`` is a plain wire. Given ``names``, blocks have only
    those, and there are no probabilities: the drawing answers a ``Structure`` question.
    """

    def __init__(
        self, system: System | None = None, p: Any = USUAL_P, *, names: Sequence[str] = ()
    ) -> None:
        system = _drawable(ALWAYS if system is None else system)
        self.names = tuple(names)
        self._usual = USUAL_P if isinstance(p, Mapping) else arguments.probability("p", p)
        given = by_name("p", p, system.elements).items()
        super().__init__(Drawing(system, {x: arguments.probability("p", v) for x, v in given}))
        self._just_added = False

    @property
    def drawing(self) -> Drawing:
        return self._history[-1]

    @property
    def system(self) -> System:
        """The system that is drawn. An empty drawing is a plain wire, ``rw.ALWAYS``."""
        return self.drawing.system

    @system.setter
    def system(self, system: System | None) -> None:
        self.load(Drawing(ALWAYS if system is None else system, self.drawing.p))

    @property
    def p(self) -> dict[str, float]:
        """The probability that each element works, by name."""
        return {name: self.drawing.p.get(name, self._usual) for name in self.system.elements}

    @property
    def code(self) -> str:
        """The line of Python that builds ``system``, after ``import relwidgets as rw``."""
        return _CALLS.sub(
            lambda match: f"rw.{match[0]}" if match[1] else match[0], repr(self.system)
        )

    @property
    def blocks(self) -> list[Position]:
        """The positions of the chosen blocks and votes."""
        return [x for x in self.chosen if not isinstance(x, Joint)]

    @property
    def joints(self) -> list[Joint]:
        """The chosen junctions, in the order in which they were chosen."""
        return [x for x in self.chosen if isinstance(x, Joint)]

    @property
    def next_name(self) -> str:
        """The name that a new block gets unless it is given one."""
        taken = self.system.elements
        if self.names:
            return next((name for name in self.names if name not in taken), self.names[0])
        letters = (f"{letter}{k or ''}" for k in count() for letter in ascii_lowercase)
        fresh = map(str, count(1)) if "".join(taken).isdigit() else letters
        return next(name for name in fresh if name not in taken)

    def after(self, name: str) -> Joint:
        """The junction on the right of a block that is in no vote, for ``choose``."""
        for strand in unfold(self.system):
            if strand.part == Element(name) and isinstance(strand.right, Joint):
                return strand.right
        raise ValueError(f"There is no block {name!r} outside the votes of this drawing.")

    def choose(self, *parts: str | Chosen) -> Remark:
        """Choose these and nothing else: blocks by name or by position, or junctions."""
        wanted = known(
            "parts", [x for x in parts if not isinstance(x, tuple)], self.system.elements
        )
        blocks = (
            at for at, x in placed(self.system) if isinstance(x, Element) and x.name in wanted
        )
        self.chosen = (*blocks, *(x for x in parts if isinstance(x, tuple)))
        self._just_added = False
        return self.say(self.remark if self.remark.failed is not None else Remark())

    def click(self, part: Chosen) -> Remark:
        """Choose one more part, or let go of it. Blocks and junctions are not chosen together."""
        if self._just_added:  # that block was chosen by the editor, and not by the student
            return self.choose(part)
        if part not in self.chosen:
            return self.choose(
                *(self.joints[-1:] if isinstance(part, Joint) else self.blocks), part
            )
        return self.choose(*(x for x in self.chosen if x != part))

    def series(self, name: Any = None) -> Remark:
        """Add a block after the chosen ones, or at a chosen junction, or after the whole."""

        def edit(new: System) -> System:
            if len(self.joints) > 1:
                raise first("Two junctions take a link. For a series, choose one, or some blocks.")
            if self.joints:
                return edits.at_junction(self.system, self.joints[0], new)
            return edits.in_series(self.system, self.blocks or [()], new)

        return self._add(name, edit, "in series")

    def parallel(self, name: Any = None) -> Remark:
        """Add a block beside the chosen ones, or beside the whole."""
        if self.joints:
            return self.link(name)
        chosen = self.blocks or [()]
        return self._add(
            name, lambda new: edits.in_parallel(self.system, chosen, new), "in parallel"
        )

    def link(self, name: Any = None, one_way: bool = False) -> Remark:
        """Join the two chosen junctions by a block. A one-way link leads from the first."""

        def edit(new: System) -> System:
            if len(self.joints) != 2:
                raise first("First click two junctions: the small rings on the wires.")
            return edits.linked(self.system, self.joints[0], self.joints[1], new, one_way)

        return self._add(name, edit, f"as a {'one' if one_way else 'two'}-way link")

    def branch(self, name: Any = None) -> Remark:
        """Add a block to the chosen vote, as one more branch."""

        def wider(piece: System, new: System) -> MOfN:
            if not isinstance(piece, MOfN):
                raise first("First click the circle of a vote.")
            return MOfN(piece.m, (*piece.parts, new))

        def edit(new: System) -> System:
            return edits.voting(self.system, self.blocks or [()], lambda piece: wider(piece, new))

        return self._add(name, edit, "to the vote")

    def vote(self, m: Any = None) -> Remark:
        """Make the chosen branches a vote that needs m of them; by default a majority."""

        def vote(piece: System) -> MOfN:
            n = len(piece.parts)
            needed = n // 2 + 1 if m in (None, "") else _number(m)
            if needed not in range(1, n + 1):
                raise first(f"The vote has {n} branches, so it needs a whole number from 1 to {n}.")
            made.append(MOfN(int(needed), piece.parts))
            return made[0]

        def edit() -> tuple[Drawing, str]:
            system = edits.voting(self.system, self.blocks or [()], vote)
            text = f"The vote needs m = {made[0].m} of its {len(made[0].parts)} branches to work."
            return self.drawing._replace(system=system), text

        made: list[MOfN] = []
        return self._edit(edit, lambda _, part: part is made[0])

    def rename(self, name: Any) -> Remark:
        """Give the chosen element another name, wherever it stands.

        Where the ``names`` are given, only the chosen block changes.
        """

        def edit() -> tuple[Drawing, str]:
            if len(olds := self._elements()) != 1:
                raise first("First click the one block that is to have another name.")
            if not str(name).strip():
                raise first("First type the new name in the box beside Rename.")
            [old], new = olds, self._block(name)
            everywhere = [at for at, part in placed(self.system) if part == Element(old)]
            places = [at for at in everywhere if at in self.blocks or not self.names]
            system = edits.substituted(self.system, dict.fromkeys(places, new))
            p = dict.fromkeys(new.elements, self.p[old]) | self.p
            return Drawing(system, p), f"{named(old)} is now {self._called(new, old)}."

        return self._edit(edit, self._same_places)

    def set_p(self, p: Any) -> Remark:
        """Set the probability that the chosen elements work, or all if none is chosen."""

        def edit() -> tuple[Drawing, str]:
            if not (names := self._elements() or self.system.elements):
                raise first("First add a block.")
            if not 0 <= (value := _number(p)) <= 1:
                raise first("p is a probability: a number from 0 to 1, such as 0.95 or 95 %.")
            drawing = Drawing(self.system, self.p | dict.fromkeys(names, value))
            return drawing, f"p = {chance(value, 6)} for {named(names)}."

        return self._edit(edit, self._same_places)

    def delete(self) -> Remark:
        """Delete what is chosen. A block in series leaves a wire; any other, no branch."""

        def edit() -> tuple[Drawing, str]:
            if not self.blocks:
                raise first("First click the blocks to delete.")
            left = edits.without(self.system, self.blocks)
            system = left if left is not None and left.elements else ALWAYS
            return self.drawing._replace(system=system), "Deleted. Undo brings it back."

        return self._edit(edit)

    def load(self, drawing: Drawing, text: str = "") -> Remark:
        """Put another drawing in place of this one, which Undo brings back."""
        _drawable(drawing.system)
        return self._edit(lambda: (drawing, text))

    def mark(self, result: Result | None) -> None:
        """Show a verdict's counterexample on the drawing, until that is changed."""
        if isinstance(result, Counterexample) and result.system.elements == self.system.elements:
            self.chosen, failed = (), [x for x in result.failed if x in self.system.elements]
            self.say(Remark("The picture shows a state in which yours goes wrong.", "", failed))
        elif self.remark.failed is not None:
            self.say(Remark())

    def _same_places(self, position: Position, _: System) -> bool:
        return position in self.chosen

    def _elements(self) -> list[str]:
        parts = (edits.part_at(self.system, position) for position in self.blocks)
        return list(dict.fromkeys(name for part in parts for name in part.elements))

    def _block(self, name: Any) -> System:
        if name is ALWAYS:
            return ALWAYS
        text = " ".join(str("" if name is None else name).split()) or self.next_name
        if self.names and text not in self.names:
            raise first(f"The elements are {named(self.names)}.")
        if len(text) > LONGEST_NAME and text not in (*self.names, *self.system.elements):
            raise first(f"A name has at most {LONGEST_NAME} characters.")
        return Element(text)

    def _called(self, new: System, apart_from: str = "") -> str:
        if not isinstance(new, Element):
            return "a plain wire"
        again = new.name in self.system.elements and new.name != apart_from
        return named(new.name) + " (one element, drawn in several places)" * again

    def _add(self, name: Any, place: Callable[[System], System], how: str) -> Remark:
        def edit() -> tuple[Drawing, str]:
            new.append(block := self._block(name))
            if not self.system.elements and how.startswith("in "):
                return self.drawing._replace(system=block), f"Added {self._called(block)}."
            return self.drawing._replace(system=place(block)), f"Added {self._called(block)} {how}."

        new: list[System] = []
        return self._edit(edit, lambda _, part: part is new[0] and part != ALWAYS)

    def _edit(
        self,
        edit: Callable[[], tuple[Drawing, str]],
        then_chosen: Callable[[Position, System], bool] = lambda *_: False,
    ) -> Remark:
        try:
            drawing, text = edit()
            _drawable(drawing.system)
        except Objection as objection:
            return self.say(objection.remark)
        except (TooLarge, Unreadable) as problem:
            return self.say(Remark(literal(problem), "early"))
        self._just_added = True
        chosen = tuple(at for at, part in placed(drawing.system) if then_chosen(at, part))
        return self._arrive(drawing, Remark(text), chosen)


def _drawable(system: Any) -> System:
    if not isinstance(system, System):
        raise ValueError(f'system must be a system, such as rw.series("a", "b"), not {system!r}.')
    check_size(system)
    return system


def _number(typed: Any) -> float:
    """A number, written in any way that an exercise would take."""
    question = Probability("", 0)
    if "blank" in (answer := question.encode(typed)):
        raise first("First type a number in the box.")
    return float(question.value(answer))
