"""Exercise 4.13: Two pivots."""

from typing import Any

from relwidgets.checking import Exercise, Mistake, Pick, Probability
from relwidgets.course.sheets.sheet_4 import sheet
from relwidgets.course.sheets.structures import (
    cases_swapped,
    drawn,
    overlap_ignored,
    weighted_too_soon,
    weights_swapped,
)
from relwidgets.systems.building import network, parallel, series
from relwidgets.systems.system import System

LADDERS = {
    "plain": ("a", "b", "c"),
    "g after b": ("a", series("b", "g"), "c"),
    "g after c": ("a", "b", series("c", "g")),
    "g beside a": (parallel("a", "g"), "b", "c"),
}


def ladder(first: Any, middle: Any, last: Any) -> System:
    """A chain of these three parts above the chain d–e–f, tied to it by x and y."""
    upper = [(first, "s", 1), (middle, 1, 2), (last, 2, "t")]
    lower = [("d", "s", 3), ("e", 3, 4), ("f", 4, "t")]
    return network([*upper, ("x", 1, 3), ("y", 2, 4), *lower])


@sheet.exercise("4.13", "Two pivots", reread=(9, "Two pivots"))
def two_pivots(pick: Pick) -> Exercise:
    system = ladder(*LADDERS[pick("diagram", list(LADDERS))])
    p, tie = pick("p", [0.8, 0.7, 0.75, 0.85]), pick("tie", [0.7, 0.6, 0.65])
    values = dict.fromkeys(system.elements, p) | {"x": tie, "y": tie}
    both, only_x, only_y, neither = (
        system.reliability(values | {"x": x, "y": y}) for x in (1, 0) for y in (1, 0)
    )
    exact = system.reliability(values)
    one_left_out = "Two pivots have four cases. Do the weights of yours add up to 1?"
    return Exercise(
        "Images travel from a CT scanner to the archive along two lines. The ties x and y pass "
        f"them either way, and each has the reliability {tie}. Every other element has the "
        f"reliability {p}. All are independent. Decompose on x and y together.",
        Probability(
            "Find the reliability given that both ties work.",
            both,
            mistakes=[cases_swapped(neither), weighted_too_soon(tie**2 * both)],
            hints=["Draw wires in place of x and y.", "That leaves three stages in series."],
        ),
        Probability(
            "Find it given that x works and y has failed.",
            only_x,
            mistakes=[
                Mistake(both, "failed element taken as a wire", "A failed tie is a gap."),
                weighted_too_soon(tie * (1 - tie) * only_x),
            ],
            hints=[
                "Draw a wire in place of x and a gap in place of y.",
                "Reduce what lies to the left of x, then the two chains to the right of it.",
            ],
        ),
        Probability(
            "Find the reliability $R$ of the whole network.",
            exact,
            mistakes=[
                Mistake(exact - tie * (1 - tie) * only_x, "a case left out", one_left_out),
                Mistake(exact - tie * (1 - tie) * only_y, "a case left out", one_left_out),
                Mistake(tie**2 * both + (1 - tie) ** 2 * neither, "a case left out", one_left_out),
                weights_swapped(system.reliability(values | dict.fromkeys("xy", 1 - tie))),
                overlap_ignored(system, values),
            ],
            hints=[
                "Two cases remain: only y works, and neither does.",
                "Weight each of the four results by the probability of its state of x and y.",
            ],
        ),
        figure=drawn(system, highlight=["x", "y"]),
    )
