"""Where a student stands in collecting minimal paths and cuts. Each move returns a new one."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

from relwidgets.systems.names import natural
from relwidgets.systems.system import System
from relwidgets.widgets.remarks import Objection, braced, first, named
from relwidgets.widgets.tutor import recipes
from relwidgets.widgets.tutor.amounts import Amount, Blocks, Givens, Hints, Recipe, Task, written
from relwidgets.widgets.tutor.merges import minimal_sets

KINDS = ("path", "cut")
_MEANING = {
    "path": "A minimal path is a set of blocks that is just enough to keep the system working.",
    "cut": "A minimal cut is a set of blocks whose failure is just enough to stop the system.",
}
# By three_state and kind: the bound, and why it is one.
_BOUNDS = {
    (False, "path"): ("R ≤", "The system works if every block of some path works."),
    (False, "cut"): ("R ≥", "The system fails if every block of some cut fails."),
    (True, "path"): ("Q_z ≤", "The circuit is short if every block of some path is short."),
    (True, "cut"): ("Q_p ≤", "The circuit is open if every block of some cut is open."),
}


@dataclass(frozen=True)
class Collecting:
    givens: Givens
    system: System
    found: tuple[tuple[str, frozenset[str]], ...] = ()  # each with its kind
    bounds: Mapping[str, tuple[Amount, Recipe]] = field(default_factory=dict)  # by kind

    @property
    def blocks(self) -> Blocks:
        return self.givens.blocks

    @property
    def done(self) -> bool:
        return len(self.bounds) == len(KINDS)

    def sets(self, kind: str) -> list[frozenset[str]]:
        return [members for own, members in self.found if own == kind]

    def missing(self, kind: str) -> list[frozenset[str]]:
        return [x for x in minimal_sets(self.system, kind) if (kind, x) not in self.found]

    @property
    def prompt(self) -> str:
        if self.done:
            return f"Solved: {' and '.join(map(self._bound, KINDS))}."
        wanted = " or ".join(f"a minimal {kind}" for kind in KINDS if kind not in self.bounds)
        return f"Click the blocks of {wanted}, and add it. A complete list gives a bound."

    @property
    def lines(self) -> tuple[str, ...]:
        lines = []
        for kind in KINDS:
            if sets := self.sets(kind):
                lines.append(f"Minimal {kind}s: {', '.join(map(braced, sets))}")
            if kind in self.bounds:
                lines.append(f"{self._bound(kind)} ({self.bounds[kind][1].name})")
        return tuple(lines)

    def _bound(self, kind: str) -> str:
        return f"{_BOUNDS[self.givens.three_state, kind][0]} {self.bounds[kind][0].text}"

    def add(self, names: Sequence[str], kind: str) -> tuple["Collecting", str]:
        if not names:
            raise first(f"First click the blocks of a {kind} in the diagram.")
        members = frozenset(names)
        if (kind, members) in self.found:
            raise first(f"You have the {kind} {braced(members)} already.")
        if members not in self.missing(kind):
            raise self._fault(members, kind)
        after = replace(self, found=(*self.found, (kind, members)))
        more = "There is more to find." if after.missing(kind) else "That completes the list."
        return after, f"Yes, {braced(members)} is a minimal {kind}. {more}"

    def _fault(self, members: frozenset[str], kind: str) -> Objection:
        enough = next((x for x in minimal_sets(self.system, kind) if x < members), None)
        spare = min(members - enough, key=natural) if enough else ""  # the rest is theirs to find
        shown = members - {spare}
        failed = set(self.system.elements) - shown if kind == "path" else shown
        up = "conducting" if self.givens.three_state else "working"
        state = (
            f"only {named(shown)} {up}" if kind == "path" else f"{named(shown)} {self.givens.down}"
        )
        works = (kind == "path") == bool(enough)
        fate = "the signal gets through" if works else "the signal is stopped"
        if enough:
            text = (
                f"A {kind}, but not a minimal one: it can spare {named(spare)}. "
                f"With {state}, {fate}."
            )
        else:
            text = f"Not a {kind}. With {state}, {fate}."
            other = KINDS[kind == "path"]
            if members in minimal_sets(self.system, other):
                text += f" It is a minimal {other}, though."
        return Objection(text, failed)

    @property
    def _bounding(self) -> str | None:
        """The kind whose list was completed last, and has not given its bound yet."""
        kinds = (kind for kind, _ in reversed(self.found) if kind not in self.bounds)
        return next((kind for kind in kinds if not self.missing(kind)), None)

    @cached_property
    def task(self) -> Task | None:
        if not (kind := self._bounding):
            return None
        three_state, sets = self.givens.three_state, self.sets(kind)
        sign, reason = _BOUNDS[three_state, kind]
        column = -1 if kind == "cut" else 0
        groups = [[self.blocks[name][column] for name in sorted(x, key=natural)] for x in sets]
        label = f"{'Upper' if '≤' in sign else 'Lower'} bound on {sign[:-2]}"
        ask = recipes.bounding(label, groups, reason, failing=kind == "cut" and not three_state)
        prompt = (
            f"Work out a bound from the {kind}s {', '.join(map(braced, sets))}. Take the plain sum "
            "(lecture 7) or the product bound (lecture 9)."
        )
        return Task(prompt, [ask]).using(self.givens, self.blocks)

    def answered(self, found: Sequence[tuple[Amount, Recipe]]) -> tuple["Collecting", str]:
        kind, [(value, recipe)] = self._bounding or "", found
        after = replace(self, bounds={**self.bounds, kind: (value, recipe)})
        text = f"Right: by the {recipe.name}, {after._bound(kind)}."
        if not self.givens.variables and not 0 <= value.exact <= 1:
            text += " That is true but says nothing, as plain sums often do."
        return after, text

    def epilogue(self) -> str:
        """The exact value, to set beside both bounds."""
        if not self.done or self.givens.three_state:
            return ""
        exact = self.system.reliability({name: x[0].exact for name, x in self.blocks.items()})
        return f" The exact R is {written(exact)}."

    def hints(self) -> Hints:
        """For the kind that the student is working on: what it is, a start, and then one whole."""
        latest = [kind for kind, _ in self.found[-1:]]
        kind = next(kind for kind in (*latest, *KINDS) if self.missing(kind))
        one, *others = self.missing(kind)
        count = f"{len(others) + 1} are" if others else "One is"
        size = f"has {len(one)} blocks, among them" if len(one) > 1 else "is a single block:"
        return [f"{_MEANING[kind]} {count} still missing."], [
            f"A missing {kind} {size} {named(min(one, key=natural))}.",
            f"Click {named(one)}, and press Add {kind}.",
        ]
