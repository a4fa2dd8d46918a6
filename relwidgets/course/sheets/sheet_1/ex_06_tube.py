"""Exercise 1.6: An X-ray tube."""

from math import gamma, log, log10

from relwidgets.checking import Exercise, Mistake, Number, Pick
from relwidgets.course.sheets.phrasing import with_values
from relwidgets.course.sheets.sheet_1 import sheet
from relwidgets.course.sheets.usual import (
    linear_r,
    log10_for_ln,
    mean_for_quantile,
    median_for_mean,
)
from relwidgets.lifetimes.families import Weibull


def beta_swapped(value: float) -> Mistake:
    return Mistake(value, "Q for R", "By that time the given share has failed, not survived.")


@sheet.exercise("1.6", "An X-ray tube", reread=(2, "The Weibull law"))
def tube(pick: Pick) -> Exercise:
    m = pick("m", [3, 2, 2.5, 4])
    eta = pick("eta", [5, 3, 4, 6, 8])
    beta = pick("beta", [0.9, 0.95, 0.98])
    law, misread = Weibull.from_scale(m, eta), Weibull(m, eta)
    eta_as_t0 = "η is not t0. Other books write (t/η)^m where the course writes t^m / t0."
    g, area = gamma(1 + 1 / m), -log(beta)
    work = with_values(m=m, eta=eta, t0=law.t0, beta=beta, g=g, area=area)
    return Exercise(
        rf"A maker describes an X-ray tube by $R(t) = e^{{-(t/\eta)^m}}$, with $m = {m}$ and the "
        rf"scale $\eta = {eta}$ years. Keep time in years.",
        Number(
            "Find $t_0$ of the course's form.",
            law.t0,
            unit=f"years^{m}",
            mistakes=[
                Mistake(eta, "t0 taken as the scale η", eta_as_t0),
                Mistake(eta ** (1 / m), "conversion reversed", "That root turns t0 into η."),
            ],
            rarer=[
                Mistake(
                    eta * m, "product for a power", "η is raised to the power m, not multiplied."
                ),
                Mistake(1 / law.t0, "t0 upside down", "That is 1/t0: the course divides by t0."),
            ],
            hints=["Both forms must give the same $R$.", r"Set $t^m/t_0$ equal to $t^m/\eta^m$."],
            solution=work(
                r"""
                Write the maker's exponent as $(t/\eta)^m = t^m/\eta^m$, and compare it with the
                course's $t^m/t_0$. They agree if
                $$t_0 = \eta^m = @eta^{@m} = @t0\ \mathrm{years^{@m}}$$
                """
            ),
        ),
        Number(
            r"Find the mean time to failure. (In Python, $\Gamma(x)$ is `gamma(x)`.)",
            law.mttf(),
            unit="years",
            mistakes=[
                Mistake(misread.mttf(), "t0 taken as the scale η", eta_as_t0),
                Mistake(eta, "scale taken as the mean", "η is the age at which R = 1/e."),
                Mistake(eta * gamma(1 / m), "wrong gamma", "Check the argument of Γ."),
                Mistake(
                    law.t0 * gamma(1 + 1 / m),
                    "root of t0 left out",
                    "Check the unit: t0 is not a time, but a time to the power m.",
                ),
            ],
            rarer=[
                Mistake(eta * gamma(1 + m), "wrong gamma", "Check the argument of Γ."),
                Mistake(eta * gamma(1 + 2 / m), "wrong gamma", "Check the argument of Γ."),
                Mistake(
                    eta * (1 + 1 / m),
                    "gamma left out",
                    "That multiplies by 1 + 1/m, and not by Γ of it.",
                ),
                Mistake(g, "scale left out", "That is the factor Γ alone, which has no unit."),
                median_for_mean(eta * log(2) ** (1 / m)),
            ],
            hints=["The mean is a little below the scale.", r"$T_s = t_0^{1/m}\,\Gamma(1 + 1/m)$."],
            solution=work(
                r"""
                The mean life of a Weibull law is $T_s = t_0^{1/m}\,\Gamma(1 + 1/m)$. The root
                turns $t_0$ back into $\eta$, and
                $$\Gamma(1 + 1/@m) = \Gamma(@x) = @g$$
                So the mean is a little below the scale:
                $$T_s = @eta \cdot @g = @mean\ \mathrm{years}$$
                """,
                x=1 + 1 / m,
                mean=law.mttf(),
            ),
            follows=lambda a: a ** (1 / m) * g,
        ),
        Number(
            rf"The warranty is to end when $R$ has fallen to $\beta = {beta}$. Find $t_\beta$.",
            law.time_to(beta),
            unit="years",
            mistakes=[
                beta_swapped(law.time_to(1 - beta)),
                Mistake(misread.time_to(beta), "t0 taken as the scale η", eta_as_t0),
            ],
            rarer=[
                log10_for_ln(eta * (-log10(beta)) ** (1 / m)),
                Mistake(law.t0 * area, "root left out", "That is t to the power m. Take the root."),
                Mistake(eta * area, "shape m left out", "That is for m = 1."),
                Mistake(law.t0 * area ** (1 / m), "root of t0 left out", "The root is of t0 too."),
                Mistake(
                    eta * area**m, "power for a root", "To undo the power m, take the power 1/m."
                ),
                Mistake(law.mttf() * area, "exponential law assumed", "This rate is not constant."),
                linear_r(eta * (1 - beta) ** (1 / m)),
                mean_for_quantile(law.mttf()),
            ],
            hints=[r"Solve $R(t) = \beta$ for $t$.", r"Take logarithms: $t^m = -t_0 \ln\beta$."],
            reread=(1, "Mean life, spread and guaranteed life"),
            solution=work(
                r"""
                Set $R(t) = e^{-t^m/t_0}$ equal to $\beta$, and take natural logarithms:
                $$\frac{t^m}{t_0} = -\ln @beta = @area$$
                Multiply by $t_0$ from (a), and take the root:
                $$t_\beta = (@t0 \cdot @area)^{1/@m} = @power^{1/@m} = @t\ \mathrm{years}$$
                """,
                power=law.t0 * area,
                t=law.time_to(beta),
            ),
            follows=lambda a: (a * area) ** (1 / m),
        ),
        topic="laws",
        like="weibull",
    )
