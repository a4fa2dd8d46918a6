"""Exercise 4.8: Paths that overlap."""

from collections.abc import Callable

from relwidgets.checking import Exercise, Formula, Mistake, Pick
from relwidgets.course.sheets.phrasing import added, any_p, braced, expanded, steps, with_values
from relwidgets.course.sheets.sheet_4 import sheet
from relwidgets.course.sheets.sheet_4.common import (
    BOUND,
    OVERLAP,
    exact_for_bound,
    other_bound,
    product_for_sum,
)
from relwidgets.course.sheets.structures import ANY_P, inclusion_exclusion, stopped_early
from relwidgets.systems.building import parallel, series

SHARED = {
    "course": series("a", parallel("b", "c")),
    "three branches": series("a", parallel("b", "c", "d")),
    "two shared": series("a", parallel("b", "c"), "d"),
    "a longer branch": series("a", parallel(series("b", "c"), "d")),
    "a bypass": parallel(series("a", parallel("b", "c")), "d"),
}


def power(base: str, exponent: int) -> str:
    return base if exponent == 1 else f"{base}^{exponent}"


@sheet.exercise("4.8", "Paths that overlap", reread=(7, "Bounds from plain sums"))
def overlapping(pick: Pick) -> Exercise:
    diagram = pick("diagram", list(SHARED))
    system, course = SHARED[diagram], diagram == "course"

    def bound(side: int, method: str = "sum") -> Callable[[float], float]:
        return lambda p: system.bounds(p, method)[side]

    shared = (
        "The paths share an element, so they are not independent and the rule for a parallel "
        "system does not apply to them. The handout (Czech slides) makes this slip too."
    )
    sign = "The handout (Czech slides) has this in one line. Expand again: a sign is wrong."
    paths, cuts = system.minimal_paths(), system.minimal_cuts()
    work = with_values(paths=braced(paths), cuts=braced(cuts))

    def by_paths(p: float) -> list[float]:
        return inclusion_exclusion(paths, dict.fromkeys(system.elements, p))

    return Exercise(
        "The elements of this oxygen supply are independent, and each has the reliability $p$.",
        Formula(
            "Find $R$ from the minimal paths, by inclusion and exclusion.",
            system.reliability,
            ANY_P,
            mistakes=[
                Mistake(bound(1, "product"), OVERLAP, shared if course else ""),
                Mistake(bound(1), BOUND),
            ],
            rarer=[
                stopped_early(lambda p: sum(by_paths(p)[:2])) if len(paths) > 2 else None,
                Mistake(
                    lambda p: sum(map(abs, by_paths(p))),
                    "signs not alternating",
                    "The terms for pairs of paths are subtracted.",
                ),
                Mistake(bound(0), BOUND),
            ],
            hints=[
                "List the minimal paths. How many elements must work for two of them to work?",
                "Add the paths' probabilities, subtract those of each pair, and add that of any "
                "triple. A shared element counts once in each term.",
            ],
            reread=(7, "Inclusion and exclusion"),
            solution=work(
                r"""
                @steps
                """,
                steps=lambda: steps(system.by_paths(any_p())),
            ),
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
            rarer=[
                Mistake(
                    lambda p: 1 - sum(p ** len(cut) for cut in cuts),
                    "p for q",
                    "A cut fails with the product of its elements' 1 − p.",
                ),
                Mistake(
                    lambda p: 1 - sum(1 - p ** len(cut) for cut in cuts),
                    "1 − p^k for (1 − p)^k",
                    "A cut has failed only when all its elements have.",
                ),
                Mistake(
                    lambda p: 1 - sum((1 - p) ** len(path) for path in paths),
                    "paths and cuts swapped",
                ),
                product_for_sum(bound(0, "product"))
                if sum(map(len, cuts)) > len(system.elements)
                else None,
            ],
            hints=[
                "List the minimal cuts. The system fails when at least one of them has.",
                r"$R \ge 1 - \sum Q(\text{cut})$, and a cut of $k$ elements has $Q = (1-p)^k$.",
            ],
            solution=work(
                r"""
                The minimal cuts are @cuts. A cut of $k$ elements has failed with probability
                $(1-p)^k$. The system fails when at least one cut has, and the plain sum counts
                some states more than once, so it can only overstate $Q$. Hence
                $$R \ge 1 - @terms$$
                That will do as an answer. Multiplied out, it is
                $$R \ge @formula$$
                """,
                terms=" - ".join(power("(1-p)", len(cut)) for cut in cuts),
                formula=lambda: expanded(bound(0)(any_p())),
            ),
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
            rarer=[
                Mistake(lambda p: sum(p ** len(cut) for cut in cuts), "paths and cuts swapped"),
                Mistake(
                    lambda p: sum((1 - p) ** len(path) for path in paths),
                    "p for q",
                    "A path works with the product of its elements' p.",
                ),
            ],
            hints=["Stop the calculation of (a) early.", r"$R \le \sum P(\text{path})$."],
            solution=work(
                r"""
                The minimal paths are @paths. A path of $k$ elements works with probability $p^k$.
                The system works when at least one path does, and the plain sum counts some states
                more than once, so it can only overstate $R$:
                $$R \le @terms = @formula$$
                """,
                terms=added(power("p", len(path)) for path in paths),
                formula=lambda: expanded(bound(1)(any_p())),
            ),
        ),
        figure=system,
        tutor={"system": system},
        topic="paths_cuts",
        like="by_inclusion_and_exclusion",
    )
