"""Exercise 4.8: Paths that overlap."""

from collections.abc import Callable

from relwidgets.checking import Exercise, Formula, Mistake, Pick
from relwidgets.course.sheets.sheet_4 import sheet
from relwidgets.course.sheets.sheet_4.common import (
    BOUND,
    OVERLAP,
    exact_for_bound,
    other_bound,
    product_for_sum,
)
from relwidgets.course.sheets.structures import ANY_P
from relwidgets.systems.building import parallel, series

SHARED = {
    "course": series("a", parallel("b", "c")),
    "three branches": series("a", parallel("b", "c", "d")),
    "two shared": series("a", parallel("b", "c"), "d"),
    "a longer branch": series("a", parallel(series("b", "c"), "d")),
    "a bypass": parallel(series("a", parallel("b", "c")), "d"),
}


@sheet.exercise("4.8", "Paths that overlap", reread=(7, "Bounds from plain sums"))
def overlapping(pick: Pick) -> Exercise:
    diagram = pick("diagram", list(SHARED))
    system, course = SHARED[diagram], diagram == "course"

    def bound(side: int, method: str = "sum") -> Callable[[float], float]:
        return lambda p: system.bounds(p, method)[side]

    shared = (
        "The paths share an element, so they are not independent and the rule for a parallel "
        "system does not apply to them. The course's handout makes this slip too."
    )
    sign = "The course's handout has this in one line. Expand the bracket again: a sign is wrong."
    return Exercise(
        "The elements of this oxygen supply are independent, and each has the reliability $p$. "
        "In your answers, write `(1-p)` for $q$.",
        Formula(
            "Find $R$ from the minimal paths, by inclusion and exclusion.",
            system.reliability,
            ANY_P,
            mistakes=[
                Mistake(bound(1, "product"), OVERLAP, shared if course else ""),
                Mistake(bound(1), BOUND),
            ],
            hints=[
                "List the minimal paths. How many elements must work for two of them to work?",
                "Add the paths' probabilities, subtract those of each pair, and add that of any "
                "triple. A shared element counts once in each term.",
            ],
            reread=(7, "Inclusion and exclusion"),
        ),
        Formula(
            "Find the lower bound on $R$ that a plain sum gives.",
            bound(0),
            ANY_P,
            mistakes=[
                Mistake("-1 + 3p + p^2", "the handout's sign", sign) if course else None,
                Mistake(lambda p: 1 - bound(0)(p), "Q for R", "That sum bounds Q, not R."),
                other_bound(bound(1)),
                exact_for_bound(system.reliability),
            ],
            hints=[
                "List the minimal cuts. The system fails when at least one of them has.",
                r"$R \ge 1 - \sum Q(\text{cut})$, and a cut of $k$ elements has $Q = (1-p)^k$.",
            ],
        ),
        Formula(
            "Find the upper bound that a plain sum gives.",
            bound(1),
            ANY_P,
            mistakes=[
                other_bound(bound(0)),
                exact_for_bound(system.reliability),
                product_for_sum(bound(1, "product")),
            ],
            hints=["Stop the calculation of (a) early.", r"$R \le \sum P(\text{path})$."],
        ),
        figure=system,
    )
