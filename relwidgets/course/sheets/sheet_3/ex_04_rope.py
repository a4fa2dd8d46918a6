"""Exercise 3.4: A steel rope."""

from relwidgets.checking import Exercise, Mistake, Pick, Probability
from relwidgets.course.sheets.sheet_3 import sheet
from relwidgets.course.sheets.sheet_3.common import counting_slips
from relwidgets.systems.building import m_of_n


@sheet.exercise("3.4", "A steel rope", reread=(5, "At least m of n"))
def rope(pick: Pick) -> Exercise:
    m, n = pick("strands", [(2, 4), (2, 5), (3, 5), (3, 6), (4, 6), (4, 7)])
    p = pick("p", [0.9, 0.7, 0.75, 0.8, 0.85])
    system = m_of_n(m, *range(1, n + 1))
    return Exercise(
        f"A steel rope has {n} strands and holds while at least {m} of them do. Each strand holds "
        f"with probability $p = {p}$, independently of the others.",
        Probability(
            "What is the probability that the rope holds?",
            system.reliability(p),
            mistakes=[
                Mistake(system.unreliability(p), "Q for R"),
                *(Mistake(x.value(m, n, p), x.name, x.message) for x in counting_slips()),
            ],
            hints=[
                "With which numbers of sound strands does the rope hold?",
                rf"Add $\binom{{{n}}}{{k}} p^k (1-p)^{{{n}-k}}$ for $k$ from {m} to {n}, or call "
                "your function from 3.1.",
            ],
        ),
        figure=system,
    )
