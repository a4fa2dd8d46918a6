"""Exercise 3.12: An ECG telemetry link."""

from math import prod

from relwidgets.checking import Exercise, Mistake, Pick, Probability
from relwidgets.course.sheets.phrasing import case, steps, with_values
from relwidgets.course.sheets.sheet_3 import sheet
from relwidgets.course.sheets.structures import (
    SWAPPED,
    drawn,
    listed,
    overlap_ignored,
    swapped,
    weighted_too_soon,
)
from relwidgets.systems.building import parallel, series

REDUCIBLE = {
    "two stages": series(parallel("a", series("b", "c")), parallel("d", "e"), "f"),
    "nested": series("a", parallel(series(parallel("b", "c"), "d"), series("e", "f"))),
    "bypass": parallel(series(parallel("a", "b"), "c", parallel("d", "e")), "f"),
    "three branches": series(parallel(series("a", "b"), "c", series("d", "e")), "f"),
    "two pairs": parallel(series(parallel("a", "b"), "c"), series("d", parallel("e", "f"))),
}


@sheet.exercise("3.12", "An ECG telemetry link", reread=(5, "Reduction"))
def telemetry(pick: Pick) -> Exercise:
    system = REDUCIBLE[pick("diagram", list(REDUCIBLE))]
    values = pick(
        "p",
        [
            (0.8, 0.9, 0.85, 0.7, 0.75, 0.95),
            (0.9, 0.7, 0.8, 0.85, 0.6, 0.9),
            (0.85, 0.75, 0.9, 0.8, 0.7, 0.8),
            (0.75, 0.8, 0.7, 0.9, 0.85, 0.85),
        ],
    )
    p = dict(zip("abcdef", values, strict=True))
    wire = "A failed element is a gap in the diagram, not a wire."
    left = system.reliability(p | {"b": 0})
    work = with_values()
    return Exercise(
        "An ECG travels from a bed to the nurses' station through six independent elements, with "
        f"the reliabilities {listed(p)}.",
        Probability(
            "Find the reliability of the link by series and parallel reduction.",
            system.reliability(p),
            mistakes=[Mistake(swapped(system).reliability(p), SWAPPED), overlap_ignored(system, p)],
            rarer=[
                Mistake(
                    prod(values),
                    "all elements needed",
                    "That puts all six in series. Some have a way round them.",
                ),
                Mistake(
                    1 - prod(1 - x for x in values),
                    "one element enough",
                    "That puts all six in parallel.",
                ),
                Mistake(
                    system.bounds(p)[1],
                    "a bound for the exact value",
                    "That adds the routes, which can work together.",
                ),
            ],
            hints=[
                "Find an innermost group that is purely series or purely parallel.",
                "Replace it by one block, worth $p_1 p_2$ in series or $1 - (1 - p_1)(1 - p_2)$ in "
                "parallel. Repeat until one block is left.",
            ],
            solution=work(
                r"""
                Work from the inside out: merge a group that is purely series or purely parallel,
                name the new block, and repeat.

                @steps
                """,
                steps=lambda: steps(system.reduce(p)),
            ),
        ),
        Probability(
            "Element b is found to have failed. What is the reliability of the link now?",
            left,
            mistakes=[
                Mistake(system.reliability(p | {"b": 1}), "failed element taken as a wire", wire),
                weighted_too_soon((1 - p["b"]) * left),
            ],
            rarer=[
                Mistake(
                    system.reliability(p),
                    "failure ignored",
                    "That is the reliability before b was found to have failed.",
                ),
                Mistake(
                    system.reliability(p) * (1 - p["b"]),
                    "R scaled by q",
                    "Draw the diagram again without b, and reduce that.",
                ),
                Mistake(0, "one failure taken as the end", "There is a way round b."),
            ],
            hints=["Which routes are left without b?", "Reduce again, with $p_b = 0$."],
            solution=work(
                r"""
                A failed b is a gap. There is no factor $1 - p_b$: the failure is known, so its
                probability no longer enters. @case
                """,
                case=lambda: case(system, p, "R", failed="b"),
            ),
        ),
        figure=drawn(system, p),
        tutor={"system": system, "p": p},
        topic="reduction",
        like="larger_diagram",
    )
