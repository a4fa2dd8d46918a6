"""Exercise 3.9: Decomposition."""

from relwidgets.checking import Exercise, Formula, Mistake, Pick
from relwidgets.course.sheets.sheet_3 import sheet
from relwidgets.course.sheets.sheet_3.common import ONE_WAY, total
from relwidgets.course.sheets.structures import (
    ANY_P,
    ARROWS,
    arrow_ignored,
    cases_swapped,
    drawn,
    overlap_ignored,
    two_way,
    weighted_too_soon,
    weights_swapped,
)


@sheet.exercise("3.9", "Decomposition", reread=(5, "Decomposition"))
def decomposition(pick: Pick) -> Exercise:
    system = ONE_WAY[pick("diagram", list(ONE_WAY))]
    works, fails = system.given(working="b").reliability, system.given(failed="b").reliability
    return Exercise(
        "Solve this system by decomposition on b. (Without a student id it is the system of 3.8.) "
        f"The elements are independent, and each has the reliability $p$. {ARROWS}",
        Formula(
            "Find the system's reliability given that b works.",
            works,
            ANY_P,
            mistakes=[cases_swapped(fails), weighted_too_soon(lambda p: p * works(p))],
            hints=[
                "Draw the diagram again with a plain wire in place of b.",
                "Drop any element that the wire bypasses. The rest reduces by the series and "
                "parallel rules.",
            ],
        ),
        Formula(
            "Find its reliability given that b has failed.",
            fails,
            ANY_P,
            mistakes=[
                cases_swapped(works),
                weighted_too_soon(lambda p: (1 - p) * fails(p)),
                arrow_ignored(two_way(system).given(failed="b").reliability),
            ],
            hints=[
                "Draw the diagram again with a gap in place of b.",
                "Drop every element that the signal can no longer reach, and reduce the rest.",
            ],
        ),
        Formula(
            "Find its reliability $R$.",
            system.reliability,
            ANY_P,
            mistakes=[
                weights_swapped(total(fails, works)),
                Mistake(
                    lambda p: works(p) + fails(p),
                    "the pivot's weights left out",
                    "The two cases cannot simply be added: each happens only some of the time.",
                ),
                overlap_ignored(system),
                arrow_ignored(two_way(system).reliability),
            ],
            hints=[
                "Element b either works or has failed. How likely is each case?",
                r"$R = P(S \mid b)\,p + P(S \mid \text{not } b)\,(1 - p)$.",
            ],
        ),
        figure=drawn(system, highlight=["b"]),
    )
