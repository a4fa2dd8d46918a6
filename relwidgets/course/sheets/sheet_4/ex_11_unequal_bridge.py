"""Exercise 4.11: An unequal bridge."""

from relwidgets.checking import Exercise, Mistake, Pick, Probability
from relwidgets.course.sheets.sheet_4 import sheet
from relwidgets.course.sheets.sheet_4.common import BRIDGE
from relwidgets.course.sheets.structures import (
    cases_swapped,
    drawn,
    listed,
    overlap_ignored,
    weighted_too_soon,
    weights_swapped,
)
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
        "That groups 1 with 2 and 4 with 5, as the course's handout wrongly does for this case. "
        "With a gap in place of 3, which elements follow one another?"
    )
    return Exercise(
        "Two generators (1, 2) feed an operating theatre through two lines (4, 5). A tie (3) "
        f"carries power either way. They are independent, with the reliabilities {listed(p)}.",
        Probability(
            "Find the reliability of the supply given that the tie works.",
            works,
            mistakes=[cases_swapped(fails), weighted_too_soon(p["3"] * works)],
            hints=[
                "Draw the diagram with a wire in place of 3. Its two ends become one junction.",
                "Reduce what lies to the left of that junction, then what lies to the right.",
            ],
        ),
        Probability(
            "Find it given that the tie has failed.",
            fails,
            mistakes=[
                Mistake(pairs, "the handout's pairs", handout),
                Mistake(works, "the handout's pairs", handout),
                weighted_too_soon((1 - p["3"]) * fails),
            ],
            hints=[
                "Draw the diagram with a gap in place of 3.",
                "Reduce each route that is left, then join the routes in parallel.",
            ],
        ),
        Probability(
            "Find the reliability $R$ of the supply.",
            BRIDGE.reliability(p),
            mistakes=[
                weights_swapped(BRIDGE.reliability(p | {"3": 1 - p["3"]})),
                overlap_ignored(BRIDGE, p),
            ],
            hints=["How likely is each case?", "Weight (a) by $p_3$ and (b) by $1 - p_3$."],
        ),
        figure=drawn(BRIDGE, p),
    )
