"""Exercise 4.13: Two pivots."""

from collections.abc import Callable
from itertools import product
from math import isclose
from typing import Any

from relwidgets.checking import Exercise, Mistake, Pick, Probability
from relwidgets.course.sheets.phrasing import added, case, table, with_values
from relwidgets.course.sheets.sheet_4 import sheet
from relwidgets.course.sheets.structures import (
    cases_swapped,
    drawn,
    overlap_ignored,
    weighted_too_soon,
    weights_swapped,
)
from relwidgets.course.sheets.usual import cases_averaged, one_case_only, weights_left_out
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
    work = with_values(tie=tie, r=exact)
    cases = both, only_x, only_y, neither
    weights = tie**2, tie * (1 - tie), (1 - tie) * tie, (1 - tie) ** 2
    unknown = Mistake(
        exact, "pivot left in place", "That is R itself. Here the ties' states are known."
    )

    def solved(name: str, working: str = "", failed: str = "") -> Callable[[], str]:
        return lambda: case(system, values, name, list(working), list(failed))

    def rows() -> str:
        states = product(["works", "failed"], repeat=2)
        cells = [(*xy, w, r, w * r) for xy, w, r in zip(states, weights, cases, strict=True)]
        return table(["x", "y", "Weight", "Reliability then", "Product"], cells)

    return Exercise(
        "Images travel from a CT scanner to the archive along two lines. The ties x and y pass "
        f"them either way, and each has the reliability {tie}. Every other element has the "
        f"reliability {p}. All are independent. Decompose on x and y together.",
        Probability(
            "Find the reliability given that both ties work.",
            both,
            mistakes=[cases_swapped(neither), weighted_too_soon(tie**2 * both)],
            rarer=[
                unknown,
                *(
                    Mistake(r, "another case", "That is for only one working tie.")
                    for r in (only_x, only_y)
                ),
            ],
            hints=["Draw wires in place of x and y.", "That leaves three stages in series."],
            solution=work(
                r"""
                Each working tie is a wire that makes its two ends one junction. The ties' own
                probabilities do not enter, since their states are given. @case
                """,
                case=solved("R_{xy}", working="xy"),
            ),
        ),
        Probability(
            "Find it given that x works and y has failed.",
            only_x,
            mistakes=[
                Mistake(both, "failed element taken as a wire", "A failed tie is a gap."),
                weighted_too_soon(tie * (1 - tie) * only_x),
            ],
            rarer=[
                unknown,
                Mistake(only_y, "another case", "That is for y working and x failed."),
                Mistake(
                    neither,
                    "a working pivot left out",
                    "A working x is a wire that joins the two lines.",
                ),
                weighted_too_soon(tie * only_x),
                weighted_too_soon((1 - tie) * only_x),
            ],
            hints=[
                "Draw a wire in place of x and a gap in place of y.",
                "Reduce what lies to the left of x, then the two chains to the right of it.",
            ],
            solution=work(
                r"""
                Put a wire in place of x, and leave a gap in place of y. @case
                """,
                case=solved("R_x", working="x", failed="y"),
            ),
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
            rarer=[
                Mistake(exact - weights[3] * neither, "a case left out", one_left_out),
                Mistake(
                    exact + weights[2] * (only_x - only_y),
                    "symmetry assumed",
                    "The two cases with one working tie differ in this diagram.",
                ),
                Mistake(
                    system.reliability(p),
                    "ties given the wrong reliability",
                    "The ties have a reliability of their own.",
                ),
                Mistake(
                    tie * both + (1 - tie) * neither,
                    "ties taken as one",
                    "The ties fail independently: there are four cases.",
                ),
                cases_averaged(sum(cases) / 4),
                weights_left_out(sum(cases)),
                *map(one_case_only, (*cases, weights[0] * both)),
            ],
            hints=[
                "Two cases remain: only y works, and neither does.",
                "Weight each of the four results by the probability of its state of x and y.",
            ],
            solution=work(
                r"""
                Two pivots have four cases, and (a) and (b) were two of them.

                **Only y works.** @only_y

                **Neither works.** @neither

                **Weight the cases.** A tie works with probability $@tie$, and a case's weight has
                one factor for each tie. The four weights add up to 1.

                @rows

                $$R = @terms = @r$$
                """,
                only_y=solved("R_y", working="y", failed="x"),
                neither=solved("R_0", failed="xy"),
                rows=rows,
                terms=added(w * r for w, r in zip(weights, cases, strict=True)),
            ),
            follows=lambda a, b: (
                exact
                + weights[0] * (a - both)
                + weights[1] * (b - only_x) * (1 + isclose(only_x, only_y))
            ),
        ),
        figure=drawn(system, highlight=["x", "y"]),
        tutor={"system": system, "p": values},
        topic="decomposition",
        like="own_pivot",
    )
