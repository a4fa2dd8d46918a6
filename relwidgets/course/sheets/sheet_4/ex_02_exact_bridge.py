"""Exercise 4.2: The bridge, exactly."""

from relwidgets.checking import Exercise, Mistake, Pick, Probability
from relwidgets.course.sheets.sheet_4 import sheet
from relwidgets.course.sheets.sheet_4.common import BOUND, BRIDGE, OVERLAP


@sheet.exercise("4.2", "The bridge, exactly", reread=(9, "Decomposing the bridge"))
def exact_bridge(pick: Pick) -> Exercise:
    p = pick("p", [0.9, 0.7, 0.72, 0.75, 0.78, 0.8, 0.82, 0.85, 0.88])
    lower, upper = BRIDGE.bounds(p, "product")
    shared = "The paths share elements and are not independent, so that is only an upper bound."
    one_case = "That is for one state of element 3. It can be in either."
    handout = "The course's handout prints this value, but it is wrong. Work it out yourself."
    return Exercise(
        f"The five elements of this bridge are independent, and each has the reliability "
        f"$p = {p}$. Element 3 passes the signal both ways.",
        Probability(
            "Find the exact reliability of the bridge, to five decimal places.",
            BRIDGE.reliability(p),
            mistakes=[
                Mistake(lower, BOUND),
                Mistake(upper, OVERLAP, shared),
                Mistake(BRIDGE.given(failed="3").reliability(p), "one case only", one_case),
                Mistake(BRIDGE.given(working="3").reliability(p), "one case only", one_case),
                Mistake(0.981, "the handout's 0.981", handout) if p == 0.9 else None,
            ],
            hints=[
                "No two elements are in series or in parallel. Which element is to blame?",
                "Decompose on element 3: put a wire in its place, then a gap. Weight the two "
                "results by $p$ and $1 - p$.",
            ],
        ),
        figure=BRIDGE,
    )
