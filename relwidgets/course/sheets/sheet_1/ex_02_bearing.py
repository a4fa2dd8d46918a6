"""Exercise 1.2: A centrifuge bearing."""

from math import exp

from relwidgets.checking import Exercise, Mistake, Pick, Probability
from relwidgets.course.sheets.phrasing import with_values
from relwidgets.course.sheets.sheet_1 import sheet
from relwidgets.course.sheets.usual import (
    density_for_chance,
    h_for_q,
    linear_r,
    minus_lost,
    rate_for_chance,
)
from relwidgets.lifetimes.families import Weibull


@sheet.exercise("1.2", "A centrifuge bearing", reread=(2, "The Weibull law"))
def bearing(pick: Pick) -> Exercise:
    m = pick("m", [2, 1.5])
    t0 = pick("t0", [250, 150, 200, 300, 400])
    t = pick("t", [10, 6, 8, 9])
    law = Weibull(m, t0)
    h = t**m / t0
    work = with_values(m=m, t0=t0, t=t, power=t**m, h=h, r=law.reliability(t))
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
            rarer=[
                minus_lost(exp(h)),
                linear_r(1 - h),
                h_for_q(h),
                density_for_chance(law.density(t)),
                rate_for_chance(law.hazard(t)),
                Mistake(
                    exp(-t * m / t0),
                    "product for a power",
                    "t is raised to the power m, not multiplied.",
                ),
                Mistake(
                    exp(-law.hazard(t) * t),
                    "rate not integrated",
                    "exp(−λt) needs a constant rate.",
                ),
                Mistake(
                    exp(-h / 2), "Rayleigh's 1/2 kept", "The Weibull exponent has no factor 1/2."
                ),
            ],
            hints=[
                "In the course's form, is $t_0$ raised to the power $m$?",
                "$R(t) = e^{-t^m / t_0}$: raise $t$ to the power first, then divide.",
            ],
            solution=work(
                r"""
                The course's Weibull law is $R(t) = e^{-t^m/t_0}$. Only $t$ is raised to the power
                $m$; $t_0$ is not the scale $\eta$ of other books. So the exponent is
                $$\frac{t^m}{t_0} = \frac{@t^{@m}}{@t0} = \frac{@power}{@t0} = @h$$
                and the reliability is
                $$R(@t) = e^{-@h} = @r$$
                """
            ),
        ),
        topic="laws",
        like="weibull",
    )
