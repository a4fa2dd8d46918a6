"""Exercise 3.8: Enumeration."""

from fractions import Fraction

from relwidgets.checking import Exercise, Formula, Mistake, Pick, Probability
from relwidgets.course.sheets.sheet_3 import sheet
from relwidgets.course.sheets.sheet_3.common import ONE_WAY
from relwidgets.course.sheets.structures import (
    ANY_P,
    ARROWS,
    arrow_ignored,
    drawn,
    listed,
    overlap_ignored,
    two_way,
)


@sheet.exercise("3.8", "Enumeration", reread=(5, "Enumeration"))
def enumeration(pick: Pick) -> Exercise:
    diagram = pick("diagram", list(ONE_WAY))
    course = "3/4 5/6 2/3 2/3 7/8"
    values = pick(
        "p", [course, "2/3 3/4 4/5 1/2 5/6", "4/5 2/3 3/4 3/5 9/10", "5/6 3/5 3/4 2/3 4/5"]
    )
    system = ONE_WAY[diagram]
    p = dict(zip("abcde", map(Fraction, values.split()), strict=True))
    handout = Mistake(
        p["a"] * p["e"],
        "the handout's 0.6563",
        "The course's handout prints this value, but it is only the probability that a and e "
        "work. Add up the working states yourself.",
    )
    return Exercise(
        f"Solve this system of five independent elements by listing its states. {ARROWS}",
        Probability(
            f"Find $R$ when the elements' reliabilities are {listed(p)}.",
            system.reliability(p),
            mistakes=[
                overlap_ignored(system, p),
                arrow_ignored(two_way(system).reliability(p)),
                handout if (diagram, values) == ("course", course) else None,
            ],
            hints=[
                "There are $2^5 = 32$ states. In which of them does the signal get through?",
                "A state's probability is a product: $p_i$ for each working element and "
                "$1 - p_i$ for each failed one. Add those of the working states.",
                "To spare your hand, let Python list the states: "
                "`for a, b, c, d, e in product([0, 1], repeat=5):`.",
            ],
        ),
        Formula(
            "Find $R$ when every element has the reliability $p$.",
            system.reliability,
            ANY_P,
            mistakes=[overlap_ignored(system), arrow_ignored(two_way(system).reliability)],
            hints=[
                "The working states are those of (a). Sort them by how many elements work.",
                "Each state with $k$ working elements adds $p^k (1-p)^{5-k}$.",
            ],
        ),
        figure=drawn(system, p),
    )
