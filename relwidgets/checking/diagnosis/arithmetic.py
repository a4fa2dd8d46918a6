"""Slips that can be worked out from the right answer, with no system behind it."""

import math
from collections.abc import Callable, Iterator, Mapping
from itertools import combinations
from numbers import Real
from statistics import fmean
from typing import Any

import numpy as np

from relwidgets.checking.diagnosis import slip
from relwidgets.checking.diagnosis.reruns import Rerunnable
from relwidgets.checking.diagnosis.slip import LN10, Guess
from relwidgets.checking.functions import Formula
from relwidgets.checking.reading.tree import Expression

_COMBINATIONS: dict[str, Callable[[list[float]], float]] = {
    "added": math.fsum,
    "averaged": fmean,
    "multiplied": math.prod,
    "added the inverses of": lambda xs: sum(1 / x for x in xs),
    "averaged the inverses of": lambda xs: fmean(1 / x for x in xs),
    "taken one over the sum of": lambda xs: 1 / sum(xs),
    "taken one over the average of": lambda xs: 1 / fmean(xs),
    "taken one over the product of": lambda xs: 1 / math.prod(xs),
    "taken one over the added inverses of": lambda xs: 1 / sum(1 / x for x in xs),
}


def in_a_number(true: float, source: Rerunnable) -> Iterator[Guess]:
    """For an answer that is no probability."""
    for power in 1, 2, 3, 6, -1, -2, -3, -6:
        yield Guess(slip.TEN, "lost or gained {}", true * 10.0**power, _tens(power))
    for units, factor in source.conversions():
        yield Guess(slip.TIME, f"mixed {units} without converting", true * factor)
    for factor in 2, 0.5:
        yield Guess(slip.FACTOR, "lost or gained a factor of 2", true * factor)
    if true > 0:
        yield Guess(slip.INVERSE, "given the inverse, as a rate is of a mean", 1 / true)
        yield Guess("a root not taken", "stopped before taking a square root", true**2)
        yield Guess(slip.LOG, "raised 10 where e is meant", true**LN10)
    # A logarithm may stand under a root, whose degree is a Weibull shape.
    shapes = [x for x in source.picked if 0.3 < x <= 6]
    for shape in [1, 2, *shapes] if source.is_timed() else ():
        yield Guess(slip.LOG, "taken log₁₀ where ln is meant", true / LN10 ** (1 / shape))
    yield Guess(slip.LOG, "taken log₁₀ where ln is meant", true * LN10)


def in_a_probability(true: float) -> Iterator[Guess]:
    for power in 1, 2, -1, -2:
        small = min(true, 1 - true) * 10.0**power
        if small < 1:
            yield Guess(
                slip.TEN, "lost or gained {}", small if true < 0.5 else 1 - small, _tens(power)
            )
    if 0 < true < 0.1 or true >= 0.5:
        yield Guess(slip.TEN, "lost or gained {}", true / 10, _tens(1))


def in_an_exponent(true: float, of_failing: bool, source: Rerunnable) -> Iterator[Guess]:
    """For a probability that is e^(−H), or 1 less that if it is ``of_failing``."""
    changes = [
        (slip.TEN, "lost or gained a factor of ten in the exponent", (10, 0.1)),
        (slip.FACTOR, "lost or gained a factor of 2 in the exponent", (2, 0.5)),
        (slip.LOG, "mixed up the bases 10 and e", (LN10, 1 / LN10)),
        (slip.SIGN, "lost the minus in the exponent", (-1,)),
        *(
            (slip.TIME, f"mixed {units} without converting", (k,))
            for units, k in source.conversions()
        ),
    ]
    exponent = -math.log1p(-true) if of_failing else -math.log(true)
    wrong = [Guess(name, what, math.exp(-exponent * k)) for name, what, ks in changes for k in ks]
    wrong.append(Guess(slip.LINEAR, "taken 1 − H for e^(−H), though H is not tiny", 1 - exponent))
    if not of_failing:
        wrong.append(
            Guess("the exponent for the probability", "stopped at the exponent H", exponent)
        )
    return (g._replace(value=1 - g.value) if of_failing else g for g in wrong)


def in_combining(true: float, working: list[Any]) -> Iterator[Guess]:
    """For an answer that is a sum, mean or product of some rates or lives, or their inverses."""
    singles = list(dict.fromkeys(x for x in working if isinstance(x, Real)))
    rows = [
        x.values() if isinstance(x, Mapping) else x
        for x in working
        if isinstance(x, Mapping | tuple | list)
    ]
    rows += (singles[start : start + size] for size in (2, 3, 4) for start in range(3))
    for row in rows:
        if 1 < len(row) < 9 and all(isinstance(x, Real) and 1e-30 < float(x) < 1e30 for x in row):
            results = {what: rule([float(x) for x in row]) for what, rule in _COMBINATIONS.items()}
            if any(math.isclose(value, true) for value in results.values()):
                place = ", ".join(f"{float(x):g}" for x in row)
                for what, value in results.items():
                    if not math.isclose(value * true, 1):
                        yield Guess(slip.COMBINED, f"{what} {{}}", value, place)
                return


def in_a_formula(question: Formula) -> Iterator[Guess]:
    """A variable mistaken, and if the teacher's answer is text, a piece of it lost."""

    def values(**changed: Any) -> Any:
        """The answer with a column of other values for some variables."""
        rows = zip(*(columns | changed).values(), strict=True)
        return np.array(
            [question.true_value(dict(zip(columns, row, strict=True))) for row in rows], float
        )

    columns = {name: [at[name] for at in question.points] for name in question.variables}
    true = values()
    for name, span in question.variables.items():
        if name[0] in "pqrPQR" and not isinstance(span, range) and 0 <= span[0] < span[1] <= 1:
            opposite = values(**{name: [1 - x for x in columns[name]]})
            yield Guess(slip.P_FOR_Q, "mixed up {} and its complement", opposite, name)
    for a, b in combinations(question.variables, 2):
        exchanged = values(**{a: columns[b], b: columns[a]})
        yield Guess("two variables exchanged", "exchanged {}", exchanged, f"{a} and {b}")
    for factor in 1 / LN10, LN10:
        yield Guess(slip.LOG, "taken log₁₀ where ln is meant", true * factor)
    for factor in 10, 0.1:
        yield Guess(slip.TEN, "lost or gained a factor of ten", true * factor)
    if isinstance(question.answer, str):
        for guess in _pieces_lost(question.readings(question.answer)[0], ""):
            lost = np.array([guess.value.value(at) for at in question.points], float)
            yield guess._replace(value=lost)
    else:
        yield Guess(slip.INVERSE, "given the inverse of what is asked for", 1 / true)
        for name in question.variables:
            for constant in 0, 1:
                without = values(**{name: [constant] * len(true)})
                yield Guess("a number left out", "left out {}", without, name)


def _pieces_lost(tree: Expression, where: str) -> Iterator[Guess]:
    """The formula with one term, factor, sign or power gone. ``where`` says in which part."""
    for index, part in enumerate(tree.parts):
        before, after = tree.parts[:index], tree.parts[index + 1 :]
        inside = where
        if tree.kind == "+":
            yield Guess(slip.TERM, f"left out a term{where}", tree._replace(parts=before + after))
            turned = (*before, Expression("-", (part,)), *after)
            yield Guess(slip.SIGN, f"slipped on a sign{where}", tree._replace(parts=turned))
        elif tree.kind == "*":
            yield Guess(
                slip.FACTOR, f"left out a factor{where}", tree._replace(parts=before + after)
            )
        elif tree.label == "exp" or (tree.kind == "^" and index):
            inside = " in an exponent"
        elif tree.kind == "/":
            inside = " in a denominator"
        for guess in _pieces_lost(part, inside):
            yield guess._replace(value=tree._replace(parts=(*before, guess.value, *after)))
    if tree.kind == "-":
        yield Guess(slip.SIGN, f"slipped on a sign{where}", tree.parts[0])
    elif tree.kind == "^" and tree.parts[1].kind == "number":
        for step in -1, 1:
            power = Expression("number", (), str(float(tree.parts[1].label) + step))
            yield Guess(
                "a wrong power",
                f"got a power wrong{where}",
                tree._replace(parts=(tree.parts[0], power)),
            )
    elif tree.label == "exp" or (tree.kind == "^" and tree.parts[0].label == "e"):
        turned = (*tree.parts[:-1], Expression("-", tree.parts[-1:]))
        yield Guess(slip.SIGN, "slipped on a sign in an exponent", tree._replace(parts=turned))
    elif tree.label == "ln":
        yield Guess(slip.LOG, "taken log₁₀ where ln is meant", tree._replace(label="log10"))


def _tens(power: int) -> str:
    return "a factor of ten" if abs(power) == 1 else f"a factor of {10 ** abs(power)}"
