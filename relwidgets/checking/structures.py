"""A question that is answered with a system: the student draws the diagram of a story."""

import re
from collections.abc import Collection, Iterator, Sequence
from dataclasses import KW_ONLY, dataclass
from functools import cached_property
from itertools import islice
from typing import TYPE_CHECKING, Any, ClassVar

from relwidgets.checking import answers, output
from relwidgets.checking.answers import Answer
from relwidgets.checking.mistakes import Mistake
from relwidgets.checking.question import Question
from relwidgets.checking.reading.words import plain
from relwidgets.checking.result import Result, Unreadable, quote
from relwidgets.checking.stored_systems import restore, store
from relwidgets.systems.limits import TooLarge
from relwidgets.systems.names import name_of, natural
from relwidgets.systems.system import System
from relwidgets.wording import in_words

if TYPE_CHECKING:
    from relwidgets.drawing.diagrams.diagram import Diagram

Sets = Sequence[frozenset[str]]


@dataclass
class Counterexample(Result):
    """A wrong verdict, with a state in which the student's ``system`` behaves wrongly."""

    _: KW_ONLY
    system: System
    failed: tuple[str, ...]

    def figure(self) -> "Diagram":
        """The student's diagram with those elements crossed out, and any route that is left lit."""
        from relwidgets.drawing.diagrams.diagram import Diagram

        crossed = [name for name in self.failed if name in self.system.elements]
        caption = f"Your system {'has failed' if self.system.is_cut(crossed) else 'works'}"
        return Diagram(self.system, states=dict.fromkeys(crossed, "failed"), caption=caption)

    def _show(self, *record: Any, **more: Any) -> None:
        super()._show(*record, **more)
        if output.shell() is not None:
            from IPython.display import display

            try:
                display(self.figure())
            except TooLarge:
                return  # the words have said it


@dataclass
class Structure(Question):
    """A story in words, answered with its reliability block diagram (lecture 4).

    Any system that works in exactly the same states is right, however it is drawn. A wrong one
    gets a counterexample. In a form the student draws it; ``sheet.check`` takes a system.

    Parameters
    ----------
    text : str
        The question, as Markdown.
    answer : System
        One right system. Its elements' names are offered to the student.
    elements : collection of str
        Further names to offer: parts of the story on which the system does not depend.
    subject : str
        What the counterexample calls the real thing, such as "the pump".
    mistakes : list of Mistake
        The value of each is a system, such as the one that copies the wiring.
    rarer, hints, reread, solution, follows
        As for any question.

    Examples
    --------
    >>> from relwidgets import parallel, series
    >>> pump = series(parallel("mains", "battery"), "motor")
    >>> question = Structure("Draw the pump.", pump, subject="the pump")
    >>> question.judge(question.encode(parallel("mains", "battery", "motor"))).advice
    'With the motor failed, your system works, but the pump does not.'
    """

    elements: Collection[str] = ()
    subject: str = "the real one"

    expects: ClassVar[str] = 'a system, such as rw.series("a", rw.parallel("b", "c")), unquoted'

    def __post_init__(self) -> None:
        for system in self.answer, *(mistake.value for mistake in self.known_mistakes):
            if not isinstance(system, System) or not system.elements:
                raise ValueError(
                    "The answer of a Structure, and the value of each of its mistakes, must be a "
                    f'system of elements, such as rw.series("a", "b"), not {system!r}.'
                )

    @cached_property
    def names(self) -> tuple[str, ...]:
        """The names that a diagram may use, in an order that gives nothing away."""
        return tuple(sorted({*self.answer.elements, *map(name_of, self.elements)}, key=natural))

    def prompt(self) -> str:
        return f"{self.text} *(A diagram of {', '.join(f'`{name}`' for name in self.names)})*"

    def drawn(self, answer: Answer | None) -> System | None:
        """The system in a stored ``answer``, or None if it holds none that can be read.

        >>> from relwidgets import series
        >>> question = Structure("Draw it.", series("a", "b"))
        >>> question.drawn(question.encode(series("B", "a"))), question.drawn({"blank": None})
        (series("b", "a"), None)
        """
        try:
            return self._value(answer or {})
        except Unreadable:
            return None

    def _value(self, answer: Answer) -> System:
        return restore(answer.get("data"), self._name)

    def _encode(self, value: Any) -> Answer:
        system = getattr(value, "system", value)  # an editor or a fault tree stands for its system
        if not isinstance(system, System):
            return super()._encode(value)
        return answers.encode(store(system) if system.elements else None)

    def _judge(self, answer: Answer) -> Result:
        if not (isinstance(answer.get("data"), dict) and "system" in answer["data"]):
            raise self._wrong_type(answer)
        given = self._value(answer)
        read_as = repr(given)
        differences = islice(self._differences(given, *self._sets), 50)
        if (smallest := min(differences, key=len, default=None)) is None:
            return Result("correct", "", read_as)
        failed = tuple(name for name in self.names if name in smallest)
        advice, slip = self._in_words(given, failed), self._slip(given)
        if slip:
            advice = f"{slip.message} {advice}".strip()
        name = slip.name if slip else None
        return Counterexample("wrong", advice, read_as, name, system=given, failed=failed)

    def _stands_out(self, mistake: Mistake, known: list[Mistake]) -> bool:
        others = [self.answer, *(other.value for other in known)]
        return all(mistake.value.minimal_paths() != other.minimal_paths() for other in others)

    @cached_property
    def _sets(self) -> tuple[Sets, Sets]:
        return self.answer.minimal_paths(), self.answer.minimal_cuts()

    def _name(self, typed: str) -> str:
        alike = [name for name in self.names if _gist(name) == _gist(typed)]
        if typed not in self.names and len(alike) != 1:
            raise Unreadable(
                f"There is no element {quote(typed)}. The elements are {', '.join(self.names)}."
            )
        return typed if typed in self.names else alike[0]

    def _differences(self, given: System, paths: Sets, cuts: Sets) -> Iterator[Collection[str]]:
        """Sets of failed elements on which ``given`` differs from the system with these sets.

        There are none if it keeps every path and every cut. The student's system is only ever
        tried, never solved, so no answer can make the work long.
        """
        own = frozenset(given.elements)
        yield from (cut for cut in cuts if given.works(own - cut))
        for path in paths:
            if not given.works(own & path):
                failed = own - path
                for name in sorted(failed, reverse=True):  # mend all that makes no difference
                    if given.is_cut(failed - {name}):
                        failed -= {name}
                yield failed

    def _slip(self, given: System) -> Mistake | None:
        known = [(m, m.value.minimal_paths(), m.value.minimal_cuts()) for m in self.known_mistakes]
        known.append((Mistake(None, "series and parallel swapped"), *self._sets[::-1]))
        for mistake, paths, cuts in known:
            if next(self._differences(given, paths, cuts), None) is None:
                return mistake
        return None

    def _in_words(self, given: System, failed: Sequence[str]) -> str:
        state = f"With {_listed(failed)} failed" if failed else "With every element working"
        if given.works(name for name in given.elements if name not in failed):
            absent = [name for name in failed if name not in given.elements]
            note = f" Your diagram leaves out {_listed(absent)}." if absent else ""
            return f"{state}, your system works, but {self.subject} does not.{note}"
        return f"{state}, your system fails, but {self.subject} still works."


def _gist(name: str) -> str:
    return "".join(plain(name).split())


def _listed(names: Sequence[str]) -> str:
    """Names for a sentence. A plain noun takes an article: "the battery and pump 2"."""
    noun = re.compile(r"(?!the |an? )([a-z-]+ )*[a-z-]{3,}")
    return in_words(f"the {name}" if noun.fullmatch(name) else name for name in names)
