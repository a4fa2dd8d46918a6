"""Exercise 1.1: A tyre."""

from math import exp

from relwidgets.checking import Exercise, Mistake, Number, Pick, Probability, tex
from relwidgets.course.sheets.sheet_1 import sheet
from relwidgets.course.sheets.sheet_1.common import YEAR
from relwidgets.lifetimes.families import Rayleigh


@sheet.exercise("1.1", "A tyre", reread=(2, "The Rayleigh law"))
def tyre(pick: Pick) -> Exercise:
    k = pick("k", [0.5e-8, 0.2e-8, 0.3e-8, 0.4e-8, 0.6e-8, 0.7e-8, 0.9e-8, 1.2e-8])
    years, span = pick("time", [(1, "one year"), (0.5, "half a year"), (1.5, "18 months")])
    law, t = Rayleigh(k), years * YEAR
    r = law.reliability(t)
    handout = k == 0.5e-8
    half_lost = "The integral of kt is not kt²: a factor is missing in the exponent."
    r_for_q = "That is R, the probability of surviving. The course's handout slips here too."
    return Exercise(
        rf"An ambulance tyre wears at the failure rate $\lambda(t) = kt$, with "
        rf"$k = {tex(k * 1e8)} \cdot 10^{{-8}}\ \mathrm{{h^{{-2}}}}$. A year has 8760 hours.",
        Probability(
            f"What is the probability $R$ that the tyre lasts {span}?",
            r,
            mistakes=[
                Mistake(1 - r, "Q for R"),
                Mistake(law.reliability(years), "years for hours"),
                Mistake(exp(-k * t**2), "factor 1/2 lost", half_lost),
                Mistake(exp(-k * t), "k taken as a constant rate", "k is not λ: the rate is kt."),
            ],
            hints=[
                "Which law has a failure rate that grows in proportion to time?",
                r"$R(t) = \exp(-\int_0^t k\tau\,d\tau) = e^{-kt^2/2}$, with $t$ in hours.",
            ],
        ),
        Probability(
            f"What is the probability $Q$ that it fails within {span}?",
            law.unreliability(t),
            mistakes=[
                Mistake(r, "Q for R", r_for_q if handout and years == 1 else ""),
                Mistake(law.unreliability(years), "years for hours"),
                Mistake(1 - exp(-k * t**2), "factor 1/2 lost", half_lost),
            ],
            hints=["The tyre either lasts or fails.", "$Q(t) = 1 - R(t)$."],
        ),
        Number(
            "What is its mean time to failure $T_s$?",
            law.mttf(),
            unit="h",
            mistakes=[
                Mistake(law.mttf() / YEAR, "years for hours"),
                Mistake(1 / k, "1/λ for a law that ages", "T_s = 1/λ needs a constant rate."),
                Mistake(
                    17550,
                    "the handout's T_s",
                    "The course's handout prints this value, but it is about 1% off. "
                    "Work it out yourself, keeping all the digits.",
                )
                if handout
                else None,
            ],
            hints=[
                "$T_s$ is the area under $R(t)$.",
                r"For the Rayleigh law that area is $\sqrt{\pi / (2k)}$.",
            ],
        ),
    )
