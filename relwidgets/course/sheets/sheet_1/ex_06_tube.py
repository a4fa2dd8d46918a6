"""Exercise 1.6: An X-ray tube."""

from math import gamma

from relwidgets.checking import Exercise, Mistake, Number, Pick
from relwidgets.course.sheets.sheet_1 import sheet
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
            hints=["Both forms must give the same $R$.", r"Set $t^m/t_0$ equal to $t^m/\eta^m$."],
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
            hints=["The mean is a little below the scale.", r"$T_s = t_0^{1/m}\,\Gamma(1 + 1/m)$."],
        ),
        Number(
            rf"The warranty is to end when $R$ has fallen to $\beta = {beta}$. Find $t_\beta$.",
            law.time_to(beta),
            unit="years",
            mistakes=[
                beta_swapped(law.time_to(1 - beta)),
                Mistake(misread.time_to(beta), "t0 taken as the scale η", eta_as_t0),
            ],
            hints=[r"Solve $R(t) = \beta$ for $t$.", r"Take logarithms: $t^m = -t_0 \ln\beta$."],
            reread=(1, "Mean life, spread and guaranteed life"),
        ),
    )
