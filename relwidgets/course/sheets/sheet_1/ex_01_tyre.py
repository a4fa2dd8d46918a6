"""Exercise 1.1: A tyre."""

from collections.abc import Callable
from math import exp, log, pi, sqrt

from relwidgets.checking import Exercise, Mistake, Number, Pick, Probability, tex
from relwidgets.course.sheets.phrasing import with_values
from relwidgets.course.sheets.sheet_1 import sheet
from relwidgets.course.sheets.sheet_1.common import YEAR
from relwidgets.course.sheets.usual import (
    density_for_chance,
    h_for_q,
    linear_r,
    median_for_mean,
    minus_lost,
    rate_for_chance,
)
from relwidgets.lifetimes.families import Rayleigh


@sheet.exercise("1.1", "A tyre", reread=(2, "The Rayleigh law"))
def tyre(pick: Pick) -> Exercise:
    k = pick("k", [0.5e-8, 0.2e-8, 0.3e-8, 0.4e-8, 0.6e-8, 0.7e-8, 0.9e-8, 1.2e-8])
    years, span = pick("time", [(1, "one year"), (0.5, "half a year"), (1.5, "18 months")])
    law, t = Rayleigh(k), years * YEAR
    r = law.reliability(t)
    handout = k == 0.5e-8
    half_lost = "The integral of kt is not kt²: a factor is missing in the exponent."
    r_for_q = "That is R, the probability of surviving. The handout (Czech slides) slips here too."
    h = k * t**2 / 2
    work = with_values(k=k, years=years, t=t, h=h, r=r, q=1 - r, mean=law.mttf())

    def slips(ask: Callable[[float], float]) -> list[Mistake | None]:
        """``ask`` turns a wrong R into the answer that it leads to."""
        months = "That takes a month as 30 days. Here it is a twelfth of a year, 730 hours."
        hours = "That has the time in {}. k is per hour squared, so it must be in hours."
        return [
            Mistake(ask(law.reliability(years * 360 * 24)), "30-day months", months)
            if years != 1
            else None,
            Mistake(ask(law.reliability(years * 12)), "months for hours", hours.format("months")),
            Mistake(ask(law.reliability(years * 365)), "days for hours", hours.format("days")),
            Mistake(ask(law.reliability(YEAR)), "another span", "That is for exactly one year."),
            Mistake(ask(exp(-k * t / 2)), "square lost", "The integral of kt has t squared."),
            Mistake(
                ask(exp(-t / law.mttf())), "exponential law assumed", "This rate is not constant."
            ),
            minus_lost(ask(exp(h))),
            density_for_chance(law.density(t)),
            rate_for_chance(k * t),
        ]

    return Exercise(
        rf"An ambulance tyre wears at the failure rate $\lambda(t) = kt$, with "
        rf"$k = {tex(k * 1e8)} \cdot 10^{{-8}}\ \mathrm{{h^{{-2}}}}$. "
        "A year has 8760 hours, and a month is a twelfth of that, 730 hours.",
        Probability(
            f"What is the probability $R$ that the tyre lasts {span}?",
            r,
            mistakes=[
                Mistake(1 - r, "Q for R"),
                Mistake(law.reliability(years), "years for hours"),
                Mistake(exp(-k * t**2), "factor 1/2 lost", half_lost),
                Mistake(exp(-k * t), "k taken as a constant rate", "k is not λ: the rate is kt."),
            ],
            rarer=[*slips(lambda r: r), linear_r(1 - h)],
            hints=[
                "Which law has a failure rate that grows in proportion to time?",
                r"$R(t) = \exp(-\int_0^t k\tau\,d\tau) = e^{-kt^2/2}$, with $t$ in hours.",
            ],
            solution=work(
                r"""
                A rate that grows in proportion to age is the Rayleigh law. Since $k$ is per hour
                squared, the time must be in hours: $t = @years \cdot 8760 = @t$ h. The area under
                the rate up to then is
                $$H = \int_0^t k\tau\,d\tau = \frac{kt^2}{2} = \frac{@k \cdot @t^2}{2} = @h$$
                and the reliability follows from that area:
                $$R = e^{-H} = e^{-@h} = @r$$
                """
            ),
        ),
        Probability(
            f"What is the probability $Q$ that it fails within {span}?",
            law.unreliability(t),
            mistakes=[
                Mistake(r, "Q for R", r_for_q if handout and years == 1 else ""),
                Mistake(law.unreliability(years), "years for hours"),
                Mistake(1 - exp(-k * t**2), "factor 1/2 lost", half_lost),
            ],
            rarer=[
                *slips(lambda r: 1 - r),
                h_for_q(h),
                Mistake(
                    1 - exp(-k * t), "k taken as a constant rate", "k is not λ: the rate is kt."
                ),
            ],
            hints=["The tyre either lasts or fails.", "$Q(t) = 1 - R(t)$."],
            solution=work(
                r"""
                The tyre either lasts or fails, so the two probabilities add up to 1. With $R$
                from (a),
                $$Q = 1 - R = 1 - @r = @q$$
                """
            ),
            follows=lambda a: 1 - a,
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
                    "The handout (Czech slides) prints 17 550, but that is about 1% off. "
                    "Work it out yourself, keeping all the digits.",
                )
                if handout
                else None,
            ],
            rarer=[
                Mistake(sqrt(pi / k), "factor 2 misplaced", "Check the 2 under the root."),
                Mistake(sqrt(pi / k) / 2, "factor 2 misplaced", "Check the 2 under the root."),
                Mistake(sqrt(2 * pi / k), "factor 2 misplaced", "Check the 2 under the root."),
                Mistake(sqrt(pi / 2 * k), "k above the line", "All of 2k belongs below the line."),
                Mistake(pi / (2 * k), "root left out", "That is in hours squared. Take the root."),
                Mistake(1 / (k * t), "1/λ for a law that ages", "T_s = 1/λ needs a constant rate."),
                Mistake(
                    sqrt(2 / k), "scale taken as the mean", "That is the age at which R = 1/e."
                ),
                Mistake(sqrt(1 / k), "mode for mean", "That is the age at which f peaks."),
                median_for_mean(sqrt(2 * log(2) / k)),
            ],
            hints=[
                "$T_s$ is the area under $R(t)$.",
                r"For the Rayleigh law that area is $\sqrt{\pi / (2k)}$.",
            ],
            solution=work(
                r"""
                The mean life is the area under $R(t)$. The rule $T_s = 1/\lambda$ is of no use
                here, since it needs a constant rate. The area is half of a Gaussian integral:
                $$T_s = \int_0^\infty e^{-kt^2/2}\,dt = \sqrt{\frac{\pi}{2k}}
                  = \sqrt{\frac{\pi}{2 \cdot @k}} = @mean\ \mathrm{h}$$
                """
            ),
        ),
        topic="laws",
        like="steady_wear",
    )
