"""R from the minimal paths, or Q from the minimal cuts, by inclusion–exclusion."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from itertools import combinations
from typing import Any

from relwidgets.systems import limits, minimal
from relwidgets.systems.logic import Logic
from relwidgets.systems.methods import formulas
from relwidgets.systems.methods.board import MOST_TERMS, Board
from relwidgets.systems.methods.formulas import Expression, Written, join, sign, symbol
from relwidgets.systems.methods.working import Step, Working
from relwidgets.systems.names import natural


@dataclass(frozen=True)
class _Wording:
    event: str  # the letter of a path or a cut
    chance: str  # ... and of an element's probability
    result: str
    opening: str
    single: str
    overlap: str


_WORDING = {
    "paths": _Wording(
        "T", "p", "R",
        "The system works when all the elements of at least one minimal path work.",
        "A path works if all its elements do, so multiply their reliabilities.",
        "several paths work",
    ),
    "cuts": _Wording(
        "C", "q", "Q",
        "The system fails when all the elements of at least one minimal cut have failed.",
        "A cut fails if all its elements do, so multiply their chances of failing, q = 1 − p.",
        "several cuts have failed",
    ),
}  # fmt: skip


def by_sets(system: Logic, p: Any, kind: str) -> Working:
    sets, say = minimal.sets(system, kind), _WORDING[kind]
    if len(sets) > limits.WORKED_SETS:
        raise limits.TooLarge(
            f"Inclusion–exclusion over {len(sets)} minimal {kind} has 2^{len(sets)} − 1 terms, and "
            f"the limit is {limits.WORKED_SETS} {kind}. system.reliability(p) is exact without "
            "them, and system.bounds(p) uses only the first terms."
        )
    board = Board(system, p)
    terms = _Terms(board, say, sets)
    lines = [x for k, names in enumerate(sets, 1) for x in _listed(symbol(say.event, k), names)]
    few = {0: f"There is no minimal {kind[:-1]}.", 1: f"There is only one minimal {kind[:-1]}."}
    count = few.get(len(sets), f"There are {len(sets)} minimal {kind}.")
    steps = [Step(f"{say.opening} {count}", tuple(lines), system, "The system")]
    sums = []
    for size in range(1, len(sets) + 1):
        value, written = terms.of_size(size)
        sums.append(value)
        steps.append(Step(_sentence(say, size, len(sets)), written))

    signs = [(-1) ** k for k in range(len(sums))]
    value = board.add(x if plus > 0 else -x for plus, x in zip(signs, sums, strict=True))
    alternating = formulas.total((plus, [symbol("S", k)]) for k, plus in enumerate(signs, 1))
    if board.numbers:
        pairs = zip(signs, sums, strict=True)
        filled: Expression | None = formulas.total((plus, [board.factor(x)]) for plus, x in pairs)
    else:
        filled = terms.collected()
    ending = board.answer(value) if board.numbers else []
    text = f"Add and subtract the sums in turn, so that each state in {say.result} counts once."
    text = text if len(sets) > 1 else "With nothing to overlap, nothing is subtracted."
    steps.append(Step(text, formulas.equation(sign(say.result), alternating, filled, *ending)))
    if kind == "cuts":
        filled = formulas.complement([board.factor(value)]) if board.numbers else None
        value = board.one - value
        ending = board.answer(value)
        last = formulas.equation(sign("R"), [sign("1 − Q")], filled, *ending)
        steps.append(Step("That is the chance of failing. The reliability is the rest.", last))
    return Working(f"Minimal {kind} and inclusion–exclusion", tuple(steps), board.finish(value))


def _sentence(say: _Wording, size: int, n: int) -> str:
    if size == 1:
        bound = f" Their plain sum, S₁, is only an upper bound on {say.result}." if n > 1 else ""
        return say.single + bound
    if size == 2:
        return (
            f"That sum counts a state more than once if {say.overlap} in it. Take them two at a "
            "time. An element that both share is one element, so it is multiplied in only once. "
            "These terms add up to S₂."
        )
    name = "S" + str(size).translate(str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉"))
    return f"For {name}, take " + (f"all {n} together." if size == n else f"them {size} at a time.")


def _listed(left: Written, names: frozenset[str]) -> tuple[Written, ...]:
    members = [formulas.words(name) for name in sorted(names, key=natural)]
    pieces = [member + sign(", ") for member in members[:-1]] + members[-1:] or [sign("")]
    pieces[0] = sign("{") + pieces[0]
    pieces[-1] += sign("}")
    return formulas.equation(left, pieces)


class _Terms:
    """The chances that several of the sets occur together: each a product over their union."""

    def __init__(self, board: Board, say: _Wording, sets: list[frozenset[str]]) -> None:
        self.board, self.say, self.sets = board, say, sets
        self.chances = board.p if say.chance == "p" else board.q

    def unions(self, size: int) -> dict[tuple[int, ...], tuple[str, ...]]:
        return {
            chosen: tuple(sorted(frozenset().union(*(self.sets[k] for k in chosen)), key=natural))
            for chosen in combinations(range(len(self.sets)), size)
        }

    def value(self, names: Iterable[str]) -> Any:
        return self.board.multiply(self.chances[name] for name in names)

    def symbols(self, names: Iterable[str]) -> Expression:
        return [symbol(self.say.chance, name) for name in names]

    def of_size(self, size: int) -> tuple[Any, tuple[Written, ...]]:
        """S_size and its lines: a line for each term while they are few."""
        board, unions = self.board, self.unions(size)
        counts = Counter(unions.values())
        values = {names: self.value(names) for names in counts}
        value = board.add(values[names] * times for names, times in counts.items())
        lines: tuple[Written, ...] = ()
        if len(unions) <= 12:
            lines = tuple(line for item in unions.items() for line in self._term(*item))
        sides = []
        if len(counts) <= MOST_TERMS or not board.numbers:
            if not (lines and board.numbers):
                sides.append(formulas.total((n, self.symbols(x)) for x, n in counts.items()))
            if board.numbers:
                shown = Counter(board.factor(values[names]) for names in unions.values())
                sides.append(formulas.total((times, [x]) for x, times in shown.items()))
        if board.numbers:
            sides.append(board.write(value))
        return value, lines + formulas.equation(symbol("S", size), *sides)

    def _term(self, chosen: tuple[int, ...], names: tuple[str, ...]) -> tuple[Written, ...]:
        events = join((symbol(self.say.event, k + 1) for k in chosen), " ∩ ")
        sides = [formulas.product(self.symbols(names))]
        if self.board.numbers:
            sides.append(formulas.product(self.board.factor(self.chances[x]) for x in names))
            sides.append(self.board.write(self.value(names)))
        return formulas.equation(sign("P(") + events + sign(")"), *sides)

    def collected(self) -> Expression:
        """The whole alternating sum, with like terms together."""
        counts: Counter[tuple[str, ...]] = Counter()
        for size in range(1, len(self.sets) + 1):
            for names in self.unions(size).values():
                counts[names] += (-1) ** (size - 1)
        return formulas.total((n, self.symbols(x)) for x, n in counts.items() if n)
