"""Exercise 3.10: Two chains and a cross-link."""

from typing import Any

from relwidgets.checking import Exercise, Formula, Mistake, Pick
from relwidgets.course.sheets.phrasing import any_p, case, expanded, with_values
from relwidgets.course.sheets.sheet_3 import sheet
from relwidgets.course.sheets.sheet_3.common import total
from relwidgets.course.sheets.structures import (
    ANY_P,
    ARROWS,
    arrow_ignored,
    drawn,
    overlap_ignored,
    two_way,
    weights_swapped,
)
from relwidgets.course.sheets.usual import cases_averaged, one_case_only, weights_left_out
from relwidgets.systems.building import network, parallel, series
from relwidgets.systems.structure import ALWAYS
from relwidgets.systems.system import System

LOWER_CHAINS = {
    "course": ("e", "f", "g"),
    "h after f": ("e", series("f", "h"), "g"),
    "h beside f": ("e", parallel("f", "h"), "g"),
    "h before e": (series("h", "e"), "f", "g"),
    "h beside g": ("e", "f", parallel("g", "h")),
}


def cross_linked(first: Any, middle: Any, last: Any) -> System:
    """The chain a–b–c beside another. Element d leads past the middle of either."""
    upper = [("a", "s", 1), ("b", 1, 2), ("c", 2, "t")]
    lower = [(first, "s", 3), (middle, 3, 4), (last, 4, "t")]
    wires = [(ALWAYS, *ends, True) for ends in [(1, 5), (3, 5), (6, 2), (6, 4)]]
    return network([*upper, *wires, ("d", 5, 6), *lower])


@sheet.exercise("3.10", "Two chains and a cross-link", reread=(5, "Decomposition"))
def cross_link(pick: Pick) -> Exercise:
    diagram = pick("diagram", list(LOWER_CHAINS))
    system = cross_linked(*LOWER_CHAINS[diagram])
    works, fails = system.given(working="d").reliability, system.given(failed="d").reliability
    misprints = " The middle lines of the handout (Czech exercise sheet) have such a slip."
    handout = [
        Mistake(
            total(lambda p: 1 - (1 - p**2) ** 2, fails),
            "squares misplaced",
            "Check where the squares stand in the case that d works: two pairs in series are "
            "not two chains in parallel." + misprints,
        ),
        Mistake(
            total(works, lambda p: 2 * p**3 + p**6),
            "a sign lost",
            "Check the signs in the case that d has failed: is the state in which both chains "
            "work counted once?" + misprints,
        ),
    ]
    work = with_values(
        works=lambda: expanded(works(any_p())), fails=lambda: expanded(fails(any_p()))
    )
    return Exercise(
        "Two chains are in parallel, and d leads from after a or e to before c or g. The elements "
        f"are independent, and each has the reliability $p$. {ARROWS}",
        Formula(
            "Find $R$ by decomposition on d.",
            system.reliability,
            ANY_P,
            mistakes=[
                weights_swapped(total(fails, works)),
                overlap_ignored(system),
                arrow_ignored(two_way(system).reliability),
                *(handout if diagram == "course" else []),
            ],
            rarer=[
                one_case_only(works),
                one_case_only(fails),
                one_case_only(lambda p: p * works(p)),
                weights_left_out(lambda p: works(p) + fails(p)),
                weights_left_out(lambda p: p * works(p) + fails(p)),
                cases_averaged(lambda p: (works(p) + fails(p)) / 2),
            ],
            hints=[
                "Draw two diagrams: one with a wire in place of d, and one with a gap.",
                "Drop every element that the wire bypasses. Both diagrams then reduce.",
                r"$R = P(S \mid d)\,p + P(S \mid \text{not } d)\,(1 - p)$. You need not expand it.",
            ],
            solution=work(
                r"""
                **If d works**, it is a wire, by which either of a and e can feed either of c and g.
                @wire

                **If d has failed**, the arrows lead nowhere, and the chains are separate. @gap

                **Weight the cases** by $p$ and $1 - p$:
                $$\begin{aligned} R = {} & p\,(@works) \\ & + (1 - p)(@fails) \end{aligned}$$
                That will do as an answer. Multiplied out, it is
                $$R = @formula$$
                """,
                wire=lambda: case(system, any_p(), r"P(S \mid d)", working="d"),
                gap=lambda: case(system, any_p(), r"P(S \mid \text{not } d)", failed="d"),
                formula=lambda: expanded(system.reliability(any_p())),
            ),
        ),
        figure=drawn(system, highlight=["d"]),
        tutor={"system": system},
        topic="decomposition",
        like="own_pivot",
    )
