"""Exercise 4.2: The bridge, exactly."""

from relwidgets.checking import Exercise, Mistake, Pick, Probability
from relwidgets.course.sheets.phrasing import with_values
from relwidgets.course.sheets.sheet_4 import sheet
from relwidgets.course.sheets.sheet_4.common import BOUND, BRIDGE, OVERLAP
from relwidgets.course.sheets.structures import inexact, pivot_slips, weights_swapped


@sheet.exercise("4.2", "The bridge, exactly", reread=(9, "Decomposing the bridge"))
def exact_bridge(pick: Pick) -> Exercise:
    p = pick("p", [0.9, 0.7, 0.72, 0.75, 0.78, 0.8, 0.82, 0.85, 0.88])
    lower, upper = BRIDGE.bounds(p, "product")
    shared = "The paths share elements and are not independent, so that is only an upper bound."
    one_case = "That is for one state of element 3. It can be in either."
    handout = "The handout (Ukrainian notes) prints 0.981, but that is wrong. Work it out yourself."
    q = 1 - p
    works, fails = (1 - q**2) ** 2, 1 - (1 - p**2) ** 2
    work = with_values(p=p, q=q, works=works, fails=fails, r=BRIDGE.reliability(p))
    return Exercise(
        f"The five elements of this bridge are independent, and each has the reliability "
        f"$p = {p}$. Element 3 passes the signal both ways.",
        Probability(
            "Find the exact reliability of the bridge. Near 1 it is the distance from 1 that "
            "counts, so keep three significant digits of $1 - R$.",
            BRIDGE.reliability(p),
            mistakes=[
                Mistake(lower, BOUND),
                Mistake(upper, OVERLAP, shared),
                Mistake(BRIDGE.given(failed="3").reliability(p), "one case only", one_case),
                Mistake(BRIDGE.given(working="3").reliability(p), "one case only", one_case),
                Mistake(0.981, "the handout's 0.981", handout) if p == 0.9 else None,
            ],
            rarer=[
                weights_swapped(q * works + p * fails),
                *pivot_slips(p, works, fails),
                *inexact(BRIDGE, p),
                Mistake(
                    1 - (1 - p**2) ** 2 * q,
                    "link taken as a branch",
                    "Element 3 is no route on its own.",
                ),
            ],
            hints=[
                "No two elements are in series or in parallel. Which element is to blame?",
                "Decompose on element 3: put a wire in its place, then a gap. Weight the two "
                "results by $p$ and $1 - p$.",
            ],
            solution=work(
                r"""
                No two elements are in series or in parallel, and element 3 is to blame. So
                decompose on it. **If 3 works**, its two ends are one junction, and the parallel
                pair 1, 2 is in series with the parallel pair 4, 5:
                $$P(S \mid 3) = (1 - @q^2)^2 = @works$$
                **If 3 has failed**, the chain 1–4 is in parallel with the chain 2–5:
                $$P(S \mid \text{not } 3) = 1 - (1 - @p^2)^2 = @fails$$
                Weight each case by its probability:
                $$R = @p \cdot @works + @q \cdot @fails = @r$$
                """
            ),
        ),
        figure=BRIDGE,
        tutor={"system": BRIDGE, "p": p},
        topic="decomposition",
        like="plain_bridge",
    )
