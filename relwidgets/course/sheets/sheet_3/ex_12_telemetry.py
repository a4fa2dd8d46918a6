"""Exercise 3.12: An ECG telemetry link."""

from relwidgets.checking import Exercise, Mistake, Pick, Probability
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
    return Exercise(
        "An ECG travels from a bed to the nurses' station through six independent elements, with "
        f"the reliabilities {listed(p)}.",
        Probability(
            "Find the reliability of the link by series and parallel reduction.",
            system.reliability(p),
            mistakes=[Mistake(swapped(system).reliability(p), SWAPPED), overlap_ignored(system, p)],
            hints=[
                "Find an innermost group that is purely series or purely parallel.",
                "Replace it by one block, worth $p_1 p_2$ in series or $1 - (1 - p_1)(1 - p_2)$ in "
                "parallel. Repeat until one block is left.",
            ],
        ),
        Probability(
            "Element b is found to have failed. What is the reliability of the link now?",
            left,
            mistakes=[
                Mistake(system.reliability(p | {"b": 1}), "failed element taken as a wire", wire),
                weighted_too_soon((1 - p["b"]) * left),
            ],
            hints=["Which routes are left without b?", "Reduce again, with $p_b = 0$."],
        ),
        figure=drawn(system, p),
    )
