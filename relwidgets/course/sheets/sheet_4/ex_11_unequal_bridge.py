"""Exercise 4.11: An unequal bridge."""

from relwidgets.checking import Exercise, Mistake, Pick, Probability
from relwidgets.course.sheets.phrasing import with_values
from relwidgets.course.sheets.sheet_4 import sheet
from relwidgets.course.sheets.sheet_4.common import BRIDGE
from relwidgets.course.sheets.structures import (
    SWAPPED,
    cases_swapped,
    drawn,
    inexact,
    listed,
    overlap_ignored,
    pivot_slips,
    weighted_too_soon,
    weights_swapped,
)
from relwidgets.course.sheets.usual import added_for_union
from relwidgets.systems.building import parallel, series


@sheet.exercise("4.11", "An unequal bridge", reread=(9, "Decomposing the bridge"))
def unequal_bridge(pick: Pick) -> Exercise:
    p = {
        "1": pick("p1", [0.9, 0.85, 0.95]),
        "2": pick("p2", [0.8, 0.9]),
        "3": pick("p3", [0.75, 0.65, 0.85]),
        "4": pick("p4", [0.6, 0.65]),
        "5": pick("p5", [0.7, 0.55]),
    }
    works, fails = BRIDGE.reliability(p | {"3": 1}), BRIDGE.reliability(p | {"3": 0})
    pairs = parallel(series(1, 2), series(4, 5)).reliability({i: p[i] for i in "1245"})
    handout = (
        "That groups 1 with 2 and 4 with 5, as the handout (Ukrainian notes) wrongly does for "
        "this case. With a gap in place of 3, which elements follow one another?"
    )
    work = with_values(**{f"p{i}": p[i] for i in p}, works=works, fails=fails)
    left, right = 1 - (1 - p["1"]) * (1 - p["2"]), 1 - (1 - p["4"]) * (1 - p["5"])
    upper, lower = p["1"] * p["4"], p["2"] * p["5"]
    unknown = Mistake(
        BRIDGE.reliability(p),
        "pivot left in place",
        "That is R itself. Here the tie's state is known.",
    )
    return Exercise(
        "Two generators (1, 2) feed an operating theatre through two lines (4, 5). A tie (3) "
        f"carries power either way. They are independent, with the reliabilities {listed(p)}.",
        Probability(
            "Find the reliability of the supply given that the tie works.",
            works,
            mistakes=[cases_swapped(fails), weighted_too_soon(p["3"] * works)],
            rarer=[
                unknown,
                Mistake(
                    (p["1"] + p["4"] - upper) * (p["2"] + p["5"] - lower),
                    "wrong pairs",
                    "That pairs each generator with its line. Which elements stand side by side?",
                ),
                Mistake(pairs, SWAPPED),
                Mistake(
                    left + right - left * right, SWAPPED, "A generator and a line are both needed."
                ),
            ],
            hints=[
                "Draw the diagram with a wire in place of 3. Its two ends become one junction.",
                "Reduce what lies to the left of that junction, then what lies to the right.",
            ],
            solution=work(
                r"""
                A working tie is a wire, so either generator can feed either line. The generators
                are a parallel pair, and so are the lines:
                $$R_{12} = 1 - (1 - @p1)(1 - @p2) = @left$$
                $$R_{45} = 1 - (1 - @p4)(1 - @p5) = @right$$
                The two pairs are in series. The tie's own probability does not enter, since its
                state is given:
                $$P(S \mid 3) = @left \cdot @right = @works$$
                """,
                left=left,
                right=right,
            ),
        ),
        Probability(
            "Find it given that the tie has failed.",
            fails,
            mistakes=[
                Mistake(pairs, "the handout's pairs", handout),
                Mistake(works, "the handout's pairs", handout),
                weighted_too_soon((1 - p["3"]) * fails),
            ],
            rarer=[
                unknown,
                added_for_union(upper + lower),
                Mistake(upper * lower, SWAPPED, "One working chain is enough."),
                Mistake(
                    1 - (1 - p["1"] * p["5"]) * (1 - p["2"] * p["4"]),
                    "wrong pairs",
                    "Without the tie, which line does each generator feed?",
                ),
            ],
            hints=[
                "Draw the diagram with a gap in place of 3.",
                "Reduce each route that is left, then join the routes in parallel.",
            ],
            solution=work(
                r"""
                A failed tie is a gap, so each generator has only its own line. That leaves two
                chains:
                $$R_{14} = @p1 \cdot @p4 = @upper, \qquad R_{25} = @p2 \cdot @p5 = @lower$$
                They are in parallel:
                $$P(S \mid \text{not } 3) = 1 - (1 - @upper)(1 - @lower) = @fails$$
                """,
                upper=upper,
                lower=lower,
            ),
        ),
        Probability(
            "Find the reliability $R$ of the supply.",
            BRIDGE.reliability(p),
            mistakes=[
                weights_swapped(BRIDGE.reliability(p | {"3": 1 - p["3"]})),
                overlap_ignored(BRIDGE, p),
            ],
            rarer=[*pivot_slips(p["3"], works, fails), *inexact(BRIDGE, p)],
            hints=["How likely is each case?", "Weight (a) by $p_3$ and (b) by $1 - p_3$."],
            solution=work(
                r"""
                The tie works with probability $p_3 = @p3$, and has failed with $1 - p_3 = @q3$.
                Weight (a) and (b) by these; the result must lie between them:
                $$R = @p3 \cdot @works + @q3 \cdot @fails = @r$$
                """,
                q3=1 - p["3"],
                r=BRIDGE.reliability(p),
            ),
            follows=lambda a, b: p["3"] * a + (1 - p["3"]) * b,
        ),
        figure=drawn(BRIDGE, p),
        tutor={"system": BRIDGE, "p": p},
        topic="decomposition",
        like="plain_bridge",
    )
