"""Exercise 1.11: A used compressor."""

from math import exp, log, log10

from relwidgets.checking import Exercise, Mistake, Number, Pick, Probability
from relwidgets.course.sheets.phrasing import with_values
from relwidgets.course.sheets.sheet_1 import sheet
from relwidgets.course.sheets.sheet_1.common import YEAR, age_ignored
from relwidgets.course.sheets.usual import log10_for_ln, rate_for_chance
from relwidgets.lifetimes.families import Weibull


@sheet.exercise("1.11", "A used compressor", reread=(2, "The Weibull law"))
def compressor(pick: Pick) -> Exercise:
    early = pick("early", [0.96, 0.95, 0.97, 0.98])
    late = pick("late", [0.75, 0.7, 0.8])
    age = pick("age", [5, 3, 4])
    m = log(log(late) / log(early)) / log(4 / 2)
    law = Weibull(m, -(2**m) / log(early))
    replace_at = (0.5 * law.t0 / m) ** (1 / (m - 1))
    h2, h4, t0 = -log(early), -log(late), law.t0
    before, after = exp(-(age**m) / t0), exp(-((age + 1) ** m) / t0)
    work = with_values(early=early, late=late, h2=h2, h4=h4, ratio=h4 / h2, m=m, t0=t0)
    return Exercise(
        "The compressor of an oxygen concentrator follows a Weibull law. Field data give "
        f"$R = {early}$ at 2 years and $R = {late}$ at 4 years. Keep time in years, and keep all "
        "the digits from one part to the next.",
        Number(
            "Find the shape $m$.",
            m,
            mistakes=[
                Mistake(log(late) / log(early), "one logarithm short", "That ratio is 2^m, not m.")
            ],
            rarer=[
                Mistake(
                    log(h4 / h2),
                    "ln 2 left out",
                    "Divide by the logarithm of the ratio of the ages.",
                ),
                Mistake(
                    h4 / h2 / 2, "one logarithm short", "2^m is not 2m. Take logarithms once more."
                ),
                Mistake(
                    log(early / late) / log(2),
                    "one logarithm short",
                    "It takes two logarithms of R.",
                ),
                Mistake(log(h4 / h2) / 2, "t for ln t", "The ages enter by their logarithms."),
                Mistake(
                    log((1 - late) / (1 - early)) / log(2),
                    "ln Q for ln(−ln R)",
                    "That takes −ln R as 1 − R, which is too rough here.",
                ),
                Mistake(1 / m, "slope upside down", "That is 1/m."),
                Mistake(
                    -m,
                    "ages swapped",
                    "Take the two ages in the same order above and below the line.",
                ),
                log10_for_ln(log10(h4 / h2) / log(2)),
            ],
            hints=[
                r"Write $-\ln R = t^m/t_0$ for both ages.",
                "Divide one equation by the other, so that $t_0$ cancels; take logarithms again.",
            ],
            solution=work(
                r"""
                Taking logarithms of $R = e^{-t^m/t_0}$ gives one equation for each age:
                $$\frac{2^m}{t_0} = -\ln @early = @h2, \qquad \frac{4^m}{t_0} = -\ln @late = @h4$$
                Divide the second by the first, and $t_0$ cancels:
                $$2^m = \frac{@h4}{@h2} = @ratio$$
                Take logarithms once more:
                $$m = \frac{\ln @ratio}{\ln 2} = @m$$
                """
            ),
        ),
        Probability(
            f"A compressor still works at {age} years. What is the probability that it works for "
            "one more year?",
            law.reliability(age + 1) / law.reliability(age),
            mistakes=[
                age_ignored(law.reliability(age + 1)),
                Mistake(
                    law.reliability(1), "no memory assumed", "Only a constant rate forgets age."
                ),
            ],
            rarer=[
                Mistake(
                    before,
                    "age for the mission",
                    "That is the probability of reaching its present age.",
                ),
                Mistake(
                    before - after,
                    "difference for a ratio",
                    "That is the probability that a new one fails in that year.",
                ),
                Mistake(
                    1 - before + after,
                    "difference for a ratio",
                    "That is the probability that a new one does not fail in that year.",
                ),
                Mistake(
                    before / after,
                    "ratio upside down",
                    "Divide by the probability of what is known.",
                ),
                Mistake(
                    before * after,
                    "product for a ratio",
                    "Divide the two; do not multiply.",
                ),
                Mistake(
                    exp(-law.hazard(age)),
                    "rate not integrated",
                    "The rate goes on rising in that year.",
                ),
                rate_for_chance(1 - law.hazard(age)),
            ],
            hints=[
                "Find $t_0$ from either equation. This is a conditional probability.",
                "Given survival to $t_1$, survival to $t_2$ has probability $R(t_2)/R(t_1)$.",
            ],
            reread=(1, "The failure rate"),
            solution=work(
                r"""
                First find $t_0$, from the equation for 2 years in (a):
                $$t_0 = \frac{2^{@m}}{@h2} = @t0$$
                The reliabilities at the two ages are
                $$R(@age) = e^{-@age^{@m}/@t0} = @before$$
                $$R(@older) = e^{-@older^{@m}/@t0} = @after$$
                The compressor is known to have reached @age years, so divide by the probability
                of that:
                $$P(T > @older \mid T > @age) = \frac{@after}{@before} = @r$$
                """,
                age=age,
                older=age + 1,
                before=before,
                after=after,
                r=after / before,
            ),
            follows=lambda a: exp(h2 * (age**a - (age + 1) ** a) / 2**a),
        ),
        Number(
            "At what age does the failure rate reach 0.5 per year?",
            replace_at,
            unit="years",
            mistakes=[
                Mistake(
                    (0.5 * law.t0) ** (1 / (m - 1)),
                    "factor m lost",
                    "Differentiating t^m brings down a factor m.",
                ),
                Mistake(replace_at * YEAR, "years for hours"),
            ],
            rarer=[
                Mistake(
                    (0.5 * t0 / m) ** (1 / m),
                    "power m for m − 1",
                    "The rate has t to the power m − 1.",
                ),
                Mistake(
                    0.5 * t0 / m, "root left out", "That is t to the power m − 1. Take the root."
                ),
                Mistake(
                    law.time_to(0.5), "R for λ", "That is the age at which R is 0.5, not the rate."
                ),
                Mistake(
                    (0.5 * t0) ** (1 / m),
                    "H for λ",
                    "That is the age at which the rate's area is 0.5.",
                ),
            ],
            hints=[r"Write down $\lambda(t)$.", r"Solve $(m/t_0)\,t^{m-1} = 0.5$ for $t$."],
            solution=work(
                r"""
                The Weibull rate is $\lambda(t) = (m/t_0)\,t^{m-1}$. Set it equal to 0.5, with $m$
                from (a) and $t_0 = 2^m/@h2 = @t0$:
                $$t^{m-1} = \frac{0.5\,t_0}{m} = \frac{0.5 \cdot @t0}{@m} = @power$$
                Take the root:
                $$t = @power^{1/@less} = @t\ \mathrm{years}$$
                """,
                power=0.5 * t0 / m,
                less=m - 1,
                t=replace_at,
            ),
            follows=lambda a: (0.5 * 2**a / h2 / a) ** (1 / (a - 1)),
        ),
        topic="laws",
        like="second_hand",
    )
