"""Exercise 1.5: Which law?"""

from math import sqrt

from relwidgets.checking import Choice, Exercise, Mistake, Number, Pick, tex
from relwidgets.course.sheets.phrasing import with_values
from relwidgets.course.sheets.sheet_1 import sheet


@sheet.exercise("1.5", "Which law?", reread=(2, "Choosing a law"))
def which_law(pick: Pick) -> Exercise:
    trends = {
        "falling": "That needs m < 1. Look at the sign of the exponent in λ(t) = (m/t0) t^(m−1).",
        "constant": "That needs m = 1, where t drops out of λ(t) = (m/t0) t^(m−1).",
        "rising": "That needs m > 1. Look at the sign of the exponent in λ(t) = (m/t0) t^(m−1).",
    }
    m = pick("m", [0.6, 0.5, 0.8, 1.4, 2.5, 3])
    t0 = pick("t0", [8e6, 4e6, 5e6, 2.5e7])
    trend = "falling" if m < 1 else "rising"
    work = with_values(m=m, power=m - 1, t0=t0, k=2 / t0, trend=trend)
    return Exercise(
        "Two parts of a ventilator follow the course's Weibull law, with time in hours.",
        Choice(
            f"The flow sensor has $m = {m}$. How does its failure rate change with age?",
            trend,
            list(trends),
            mistakes=[
                Mistake(t, f"rate taken as {t}", why) for t, why in trends.items() if t != trend
            ],
            hints=[r"Write down $\lambda(t)$.", "Does $t^{m-1}$ grow or shrink as $t$ grows?"],
            solution=work(
                r"""
                The Weibull rate is $\lambda(t) = (m/t_0)\,t^{m-1}$. With $m = @m$ it is
                proportional to $t^{@power}$. A @sign power of $t$ @does as $t$ grows, so the rate
                is **@trend**.
                """,
                sign="negative" if m < 1 else "positive",
                does="shrinks" if m < 1 else "grows",
            ),
        ),
        Number(
            f"The bellows has $m = 2$ and $t_0 = {tex(t0)}$, a Rayleigh law. Find its $k$.",
            2 / t0,
            unit="1/h²",
            mistakes=[
                Mistake(1 / t0, "factor 1/2 lost", "Rayleigh's exponent is kt²/2, not kt²."),
                Mistake(2 / t0**2, "t0 taken as the scale η"),
            ],
            rarer=[
                Mistake(1 / (2 * t0), "factor 2 misplaced", "The 2 has gone to the wrong side."),
                Mistake(t0 / 2, "k upside down", "That is 1/k."),
                Mistake(
                    2 / sqrt(t0),
                    "root of t0 taken",
                    "t0 is already in hours squared: it needs no root.",
                ),
                Mistake(1 / t0**2, "t0 taken as the scale η"),
            ],
            hints=["Write $R(t)$ in both forms.", "Set $kt^2/2$ equal to $t^2/t_0$."],
            reread=(2, "The Weibull law"),
            solution=work(
                r"""
                The Rayleigh form is $R = e^{-kt^2/2}$, and the Weibull form with $m = 2$ is
                $R = e^{-t^2/t_0}$. They are the same law, so their exponents are equal:
                $$\frac{kt^2}{2} = \frac{t^2}{t_0}$$
                Cancel $t^2$, and solve for $k$:
                $$k = \frac{2}{t_0} = \frac{2}{@t0} = @k\ \mathrm{h^{-2}}$$
                """
            ),
        ),
        topic="laws",
    )
