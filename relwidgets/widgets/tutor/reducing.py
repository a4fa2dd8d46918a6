"""Where a student stands in a reduction, with any decompositions. Each move returns a new one."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from relwidgets.systems.methods.board import numeral
from relwidgets.systems.simplify import occurrences
from relwidgets.systems.structure import ALWAYS, Element
from relwidgets.systems.system import System
from relwidgets.widgets.remarks import first, named, unmarked
from relwidgets.widgets.tutor import merges, recipes
from relwidgets.widgets.tutor.amounts import (
    Amount,
    Blocks,
    Givens,
    Hints,
    Recipe,
    Task,
    amount,
    written,
)

Branch = tuple[bool, ...]  # a case: for each pivot on the way to it, whether that is a wire
_STATES = ("works", "has failed")
_JOINED = {"series": "in series", "parallel": "in parallel", "vote": "in a vote"}


@dataclass(frozen=True)
class Case:
    """The whole system, or what is left of it on some ``condition``."""

    system: System
    condition: str = ""
    pivot: str | None = None
    values: tuple[Amount, ...] | None = None


@dataclass(frozen=True)
class Reducing:
    givens: Givens
    blocks: Blocks
    cases: Mapping[Branch, Case]
    here: Branch = ()
    merging: tuple[Sequence[str], int] | None = None  # the group that waits for its value, and m
    result: Amount | None = None
    lines: tuple[str, ...] = ()

    @property
    def case(self) -> Case:
        return self.cases[self.here]

    @property
    def system(self) -> System:
        return self.case.system

    @property
    def done(self) -> bool:
        return self.result is not None

    @property
    def prompt(self) -> str:
        if self.result:
            return f"Solved: R = {written(self.result.exact)}."
        ways = ", in parallel or in a vote" if merges.has_vote(self.system) else " or in parallel"
        return (
            f"Click blocks that are in series{ways}, and say which they are. "
            "Or click one block and take it as the pivot."
        )

    def merge(self, names: Sequence[str], kind: str) -> tuple["Reducing", str]:
        if len(names) < 2:
            raise first("First click two or more blocks in the diagram.")
        m = merges.check(self.system, names, kind, self.givens.down)
        joined = _JOINED[merges.kind_of(m, len(names))]
        return replace(self, merging=(names, m)), f"Yes, {named(names)} are {joined}."

    def redraw(self) -> tuple["Reducing", str]:
        if not merges.can_redraw(self.system):
            raise first("There is nothing to rub out in this diagram.")
        simpler = self.system.simplified()
        return self._with(system=simpler), _rubbed_out(self.system, simpler).strip()

    def split(self, names: Sequence[str]) -> tuple["Reducing", str]:
        if len(names) != 1:
            raise first("First click exactly one block: the pivot.")
        [pivot], cases = names, dict(self._with(pivot=names[0]).cases)
        states = ("as a wire", "as a gap") if self.givens.three_state else _STATES
        systems = self.system.given(working=pivot), self.system.given(failed=pivot)
        for wire, state, system in zip((True, False), states, systems, strict=True):
            condition = f"{self.case.condition}, {named(pivot)} {state}".removeprefix(", ")
            cases[*self.here, wire] = Case(system, condition)
        after = replace(self, cases=cases, here=(*self.here, True))
        return after, f"The pivot {named(pivot)} makes two cases. {after._arrival()}"

    def open(self, branch: Branch) -> tuple["Reducing", str]:
        if branch not in self.waiting:
            raise first("That case is not waiting to be solved.")
        after = replace(self, here=branch, merging=None)
        return after, after._arrival()

    @property
    def waiting(self) -> list[Branch]:
        """The cases that can be worked on now, in the order in which they are listed."""
        return [
            branch
            for branch, case in sorted(self.cases.items(), reverse=True)
            if not case.values
            and (not case.pivot or all(self.cases[*branch, x].values for x in (True, False)))
        ]

    @cached_property
    def task(self) -> Task | None:
        task = self._merging() or self._combining() or self._reading() or self._remainder()
        return task and task.using(self.givens, self.blocks)

    def _merging(self) -> Task | None:
        if not self.merging:
            return None
        names, m = self.merging
        asks = [
            recipes.merging(_symbol(quantity, named(self._fresh)), quantity, m, inputs)
            for quantity, *inputs in zip(
                self.givens.quantities, *map(self.blocks.__getitem__, names), strict=True
            )
        ]
        facts = "; ".join(self._fact(named(name), self.blocks[name]) for name in names)
        return Task(f"They become one block, {named(self._fresh)}. You have {facts}.", asks, names)

    def _combining(self) -> Task | None:
        if not (pivot := self.case.pivot) or self.case.values:
            return None
        cases = [self.cases[*self.here, wire] for wire in (True, False)]
        rows = [(named(pivot), self.blocks[pivot]), *((x.condition, x.values or ()) for x in cases)]
        columns = zip(self.givens.quantities, *(values for _, values in rows), strict=True)
        asks = [recipes.combining(quantity, quantity, *inputs) for quantity, *inputs in columns]
        facts = "; ".join(self._fact(*row) for row in rows)
        return Task(f"Combine the two cases. You have {facts}.", asks, [pivot])

    def _reading(self) -> Task | None:
        if self.system.parts or self.case.values:
            return None
        if isinstance(self.system, Element):
            left, values = f"Only {named(self.system.name)} is left", self.blocks[self.system.name]
            reason = "A single block has the value that is written under it."
        else:
            wire = self.system == ALWAYS
            left = f"Only a {'plain wire' if wire else 'gap'} is left"
            values = amount(float(wire)), amount(float(not wire))
            reason = f"A {'wire always' if wire else 'gap never'} passes the signal."
        pairs = zip(self.givens.quantities, values, strict=False)
        asks = [recipes.reading(quantity, reason, value) for quantity, value in pairs]
        return Task(f"{left}. What is {' and '.join(self.givens.quantities)} here?", asks)

    def _remainder(self) -> Task | None:
        if self.result or not (values := self.case.values):
            return None
        prompt = f"You have {self._fact('', values)} for the whole circuit. What is its R?"
        return Task(prompt, [recipes.remainder(*values)])

    def answered(self, found: Sequence[tuple[Amount, Recipe]]) -> tuple["Reducing", str]:
        """Go on with the values that the task asked for."""
        values = tuple(value for value, _ in found)
        if self.case.values:
            return self._noted(f"R = {values[0].text}")._finished(values[0])
        if not self.merging:
            return self._solved(values)
        (names, m), block = self.merging, self._fresh
        system = merges.merged(self.system, names, m, block)
        joined = _JOINED[merges.kind_of(m, len(names))]
        after = replace(self, blocks={**self.blocks, block: values}, merging=None)
        after = after._noted(f"{named(names)} {joined}: {self._fact(named(block), values)}")
        after = after._with(system=system)
        if system == Element(block):
            return after._solved(values)
        changes = _rubbed_out(self.system, system, names)
        return after, f"Right. Block {named(block)} now stands for {named(names)}.{changes}"

    def _solved(self, values: tuple[Amount, ...]) -> tuple["Reducing", str]:
        after = self._with(values=values)._noted(self._fact(self.case.condition, values))
        if self.here:
            # The nearest case is the one that shares the most pivots with this one.
            nearest = (
                branch
                for depth in reversed(range(len(self.here)))
                for branch in after.waiting
                if branch[:depth] == self.here[:depth]
            )
            after = replace(after, here=next(nearest))
            return after, f"Right, and that solves this case. {after._arrival()}"
        return (after, "Right.") if self.givens.three_state else after._finished(values[0])

    def _finished(self, result: Amount) -> tuple["Reducing", str]:
        exact = written(result.exact)
        more = "" if exact == result.text else f" With no rounding on the way it is {exact}."
        return replace(self, result=result), f"Right: R = {result.text}, and you are done.{more}"

    def _arrival(self) -> str:
        if pivot := self.case.pivot:
            return f"Both cases of the pivot {named(pivot)} are now solved."
        if not self.here:
            return ""
        parent = self.cases[self.here[:-1]]
        pivot, what = parent.pivot or "", "plain wire" if self.here[-1] else "gap"
        why = "" if self.givens.three_state else f"{_STATES[not self.here[-1]]}, and so "
        untouched = self.system.parts and set(self.system.elements) <= set(parent.system.elements)
        changes = _rubbed_out(parent.system, self.system, [pivot]) if untouched else ""
        return f"Now solve the case in which {named(pivot)} {why}is a {what}.{changes}"

    def hints(self) -> Hints:
        """What to look for, and then where it is."""
        if merges.can_redraw(self.system):
            texts = ["This diagram can be drawn with fewer blocks. Press Redraw."]
        elif found := next(merges.possible(self.system), None):
            kind = merges.kind_of(found[1], len(found[0]))
            texts = [_LOOK_FOR[kind], f"Click {named(found[0])}, and press {kind.capitalize()}."]
        else:
            texts = [
                "No blocks are in series or in parallel here, so decompose. Which block is most in "
                "the way: one that links two branches, or stands in several places?",
                f"Click {named(self.system.suggest_pivot())}, and press Pivot.",
            ]
        return texts, []

    @property
    def _fresh(self) -> str:
        return numeral(self.blocks)

    def _fact(self, subject: str, values: Sequence[Amount]) -> str:
        pairs = zip(self.givens.quantities, values, strict=True)
        return ", ".join(
            _symbol(quantity, subject) + f" = {value.text}".replace(" ", "\u00a0")
            for quantity, value in pairs
        )

    def _with(self, **changes: object) -> "Reducing":
        case = replace(self.case, **changes)  # type: ignore[arg-type]
        return replace(self, cases={**self.cases, self.here: case})

    def _noted(self, line: str) -> "Reducing":
        return replace(self, lines=(*self.lines, line))


_LOOK_FOR = {
    "series": "Some blocks here are in series: whatever passes one of them must pass the others.",
    "parallel": "Some blocks here are in parallel: they lie between the same two junctions.",
    "vote": "There is a vote here: blocks that meet in a circle, which says how many must work.",
}


def _symbol(quantity: str, subject: str) -> str:
    """R_I, as in the lectures; but R(3 works) and Q_z(I)."""
    if quantity == "R" and subject.endswith("⟧"):
        return f"R_{{{unmarked(subject)}}}"
    return f"{quantity}({subject})" if subject else quantity


def _rubbed_out(before: System, after: System, expected: Sequence[str] = ()) -> str:
    """What has vanished from the diagram apart from the ``expected`` blocks."""
    old, new = occurrences(before), occurrences(after)
    fewer = [name for name in old if new[name] < old[name] and name not in expected]
    text = ""
    if idle := [name for name in fewer if not new[name]]:
        text += f" The result no longer depends on {named(idle)}."
    if copies := [name for name in fewer if new[name]]:
        text += f" The diagram is redrawn with the same paths and fewer copies of {named(copies)}."
    return text
