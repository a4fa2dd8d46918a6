"""Exercise 1.4: A datasheet."""

from math import exp, log

from relwidgets.checking import Exercise, Mistake, Number, Pick, Probability, tex
from relwidgets.course.sheets.phrasing import with_values
from relwidgets.course.sheets.sheet_1 import sheet
from relwidgets.course.sheets.sheet_1.common import YEAR, age_ignored
from relwidgets.course.sheets.usual import density_for_chance, h_for_q, linear_r, minus_lost
from relwidgets.lifetimes.families import Exponential


@sheet.exercise("1.4", "A datasheet", reread=(2, "The exponential law"))
def datasheet(pick: Pick) -> Exercise:
    mttf = pick("mttf", [200_000, 125_000, 160_000, 250_000, 400_000])
    years = pick("years", [5, 3, 4, 6])
    used = pick("used", [8, 7, 9])
    law = Exponential(1 / mttf)
    r = law.reliability(years * YEAR)
    t = years * YEAR
    h = t / mttf
    work = with_values(mttf=mttf, rate=law.rate, years=years, used=used, t=t, h=h, r=r)
    slips = [
        Mistake(law.reliability(years * 365), "days for hours", "The rate is per hour."),
        Mistake(law.reliability(YEAR), "another span", "That is for one year."),
        minus_lost(exp(h)),
        h_for_q(h),
        density_for_chance(law.density(t)),
    ]
    return Exercise(
        f"The datasheet of a patient monitor's power supply gives an MTTF of ${tex(mttf)}$ h. "
        "The failure rate is constant and the supply runs 8760 hours a year.",
        Number(
            r"Find the failure rate $\lambda$.",
            law.rate,
            unit="1/h",
            mistakes=[Mistake(law.rate * YEAR, "years for hours")],
            rarer=[
                Mistake(mttf, "T_s for λ", "That is the mean life, not the rate."),
                Mistake(
                    1 / YEAR,
                    "a year for the mean life",
                    "The length of a year does not enter here.",
                ),
                Mistake(
                    log(2) / mttf,
                    "median for mean",
                    "The MTTF is the mean life, not the half-life.",
                ),
            ],
            hints=["A rate is in 1/h and a mean life in h.", r"Solve $T_s = 1/\lambda$."],
            solution=work(
                r"""
                A constant failure rate means the exponential law, whose mean life is
                $T_s = 1/\lambda$. So
                $$\lambda = \frac{1}{T_s} = \frac{1}{@mttf} = @rate\ \mathrm{h^{-1}}$$
                """
            ),
        ),
        Probability(
            f"What is the probability that a new supply lasts {years} years?",
            r,
            mistakes=[
                Mistake(law.reliability(years), "years for hours"),
                Mistake(1 - law.rate * years * YEAR, "λt for Q", "Q ≈ λt only while λt is tiny."),
            ],
            rarer=[*slips],
            hints=["Which law has a constant rate?", r"$R = e^{-\lambda t}$, with $t$ in hours."],
            solution=work(
                r"""
                The rate is per hour, so the time must be in hours: $t = @years \cdot 8760 = @t$
                h. With $\lambda$ from (a),
                $$\lambda t = @rate \cdot @t = @h$$
                A long MTTF is no promise that a supply lasts that long. The exponential law gives
                $$R = e^{-\lambda t} = e^{-@h} = @r$$
                """
            ),
            follows=lambda a: exp(-a * t),
        ),
        Probability(
            f"One supply has run for {used} years. What is the probability that it lasts "
            f"{years} more?",
            r,
            mistakes=[age_ignored(law.reliability((used + years) * YEAR))],
            rarer=[
                Mistake(
                    law.reliability(used * YEAR),
                    "age for the mission",
                    "That is for the years already run.",
                ),
                Mistake(
                    law.reliability(used * YEAR) - law.reliability(used * YEAR + t),
                    "difference for a ratio",
                    "That is the probability that a new supply fails in those years.",
                ),
                Mistake(law.reliability(years), "years for hours"),
                linear_r(1 - h),
                *slips,
            ],
            hints=[
                "Does a unit with a constant failure rate age?",
                "Write out $R(t_1 + t) / R(t_1)$ and see what cancels.",
            ],
            solution=work(
                r"""
                The supply is known to have reached the age $s$ of @used years, so divide by the
                probability of that:
                $$P(T > s + t \mid T > s) = \frac{R(s + t)}{R(s)} = \frac{e^{-\lambda(s
                  + t)}}{e^{-\lambda s}} = e^{-\lambda t}$$
                The age has cancelled: the exponential law has no memory. A used supply is as good
                as a new one, and the answer is that of (b):
                $$e^{-\lambda t} = e^{-@h} = @r$$
                """
            ),
            follows=lambda b: b,
        ),
        topic="laws",
        like="constant_rate",
    )
