"""Exercise 3.9: Decomposition."""

from relwidgets.checking import Exercise, Formula, Mistake, Pick
from relwidgets.course.sheets.phrasing import any_p, case, expanded, with_values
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
from relwidgets.course.sheets.usual import cases_averaged, one_case_only, weights_left_out
from relwidgets.systems.system import System


def dropped(case: System, *others: System) -> list[Mistake]:
    """The case without one of its elements, unless that is the same formula as another."""
    message = "That drops an element that still matters in this case. Trace every route again."
    taken = {0, *(round(x.reliability(0.61), 9) for x in others)}
    return [
        Mistake(rest.reliability, "an element left out", message)
        for rest in (case.given(failed=name) for name in case.elements)
        if rest.elements and round(rest.reliability(0.61), 9) not in taken
    ]


@sheet.exercise("3.9", "Decomposition", reread=(5, "Decomposition"))
def decomposition(pick: Pick) -> Exercise:
    system = ONE_WAY[pick("diagram", list(ONE_WAY))]
    wire, gap = system.given(working="b"), system.given(failed="b")
    works, fails = wire.reliability, gap.reliability
    work = with_values(
        works=lambda: expanded(works(any_p())), fails=lambda: expanded(fails(any_p()))
    )

    return Exercise(
        "Solve this system by decomposition on b. (Without a student id it is the system of 3.8.) "
        f"The elements are independent, and each has the reliability $p$. {ARROWS}",
        Formula(
            "Find the system's reliability given that b works.",
            works,
            ANY_P,
            mistakes=[cases_swapped(fails), weighted_too_soon(lambda p: p * works(p))],
            rarer=[
                Mistake(
                    system.reliability,
                    "pivot left in place",
                    "That is R itself. Here b is known to work.",
                ),
                *dropped(wire, gap),
            ],
            hints=[
                "Draw the diagram again with a plain wire in place of b.",
                "Drop any element that the wire bypasses. The rest reduces by the series and "
                "parallel rules.",
            ],
            solution=work(
                r"""
                A working b is a plain wire, and its probability does not enter, since its state
                is given. @case
                """,
                case=lambda: case(system, any_p(), r"P(S \mid b)", working="b"),
            ),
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
            rarer=[
                Mistake(
                    system.reliability,
                    "pivot left in place",
                    "That is R itself. Here b is known to have failed.",
                ),
                *dropped(gap, wire),
            ],
            hints=[
                "Draw the diagram again with a gap in place of b.",
                "Drop every element that the signal can no longer reach, and reduce the rest.",
            ],
            solution=work(
                r"""
                A failed b is a gap, and the signal cannot run against the arrow to get round it.
                @case
                """,
                case=lambda: case(system, any_p(), r"P(S \mid \text{not } b)", failed="b"),
            ),
        ),
        Formula(
            "Find its reliability $R$.",
            system.reliability,
            ANY_P,
            mistakes=[
                weights_swapped(total(fails, works)),
                weights_left_out(lambda p: works(p) + fails(p)),
                overlap_ignored(system),
                arrow_ignored(two_way(system).reliability),
            ],
            rarer=[
                one_case_only(lambda p: p * works(p)),
                one_case_only(works),
                weights_left_out(lambda p: p * works(p) + fails(p)),
                weights_left_out(lambda p: p * (works(p) + fails(p))),
                cases_averaged(lambda p: (works(p) + fails(p)) / 2),
            ],
            hints=[
                "Element b either works or has failed. How likely is each case?",
                r"$R = P(S \mid b)\,p + P(S \mid \text{not } b)\,(1 - p)$.",
            ],
            solution=work(
                r"""
                Element b works with probability $p$, and has failed with probability $1 - p$.
                Weight the results of (a) and (b) by these:
                $$R = p\,(@works) + (1 - p)(@fails)$$
                That will do as an answer. Multiplied out, it is
                $$R = @formula$$
                """,
                formula=lambda: expanded(system.reliability(any_p())),
            ),
            follows=lambda a, b, p: p * a + (1 - p) * b,
        ),
        figure=drawn(system, highlight=["b"]),
        tutor={"system": system},
        topic="decomposition",
        like="one_way_bridge",
    )
