"""Exercise 1.2: A centrifuge bearing."""

from math import exp

from relwidgets.checking import Exercise, Mistake, Pick, Probability
from relwidgets.course.sheets.sheet_1 import sheet
from relwidgets.lifetimes.families import Weibull


@sheet.exercise("1.2", "A centrifuge bearing", reread=(2, "The Weibull law"))
def bearing(pick: Pick) -> Exercise:
    m = pick("m", [2, 1.5])
    t0 = pick("t0", [250, 150, 200, 300, 400])
    t = pick("t", [10, 6, 8, 9])
    law = Weibull(m, t0)
    return Exercise(
        f"On an overload test, the life of a centrifuge bearing in hours follows the course's "
        f"Weibull law with $m = {m}$ and $t_0 = {t0}$.",
        Probability(
            f"Find $R({t})$.",
            law.reliability(t),
            mistakes=[
                Mistake(law.unreliability(t), "Q for R"),
                Mistake(Weibull.from_scale(m, t0).reliability(t), "t0 taken as the scale η"),
                Mistake(exp(-t / t0), "shape m left out", "That is the law for m = 1."),
            ],
            hints=[
                "In the course's form, is $t_0$ raised to the power $m$?",
                "$R(t) = e^{-t^m / t_0}$: raise $t$ to the power first, then divide.",
            ],
        ),
    )
