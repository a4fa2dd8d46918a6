"""Exercise 1.9: From the rate to the law."""

from relwidgets.checking import Exercise, Formula, Mistake, Pick
from relwidgets.course.sheets.phrasing import with_values
from relwidgets.course.sheets.sheet_1 import sheet
from relwidgets.course.sheets.usual import linear_r, minus_lost


@sheet.exercise("1.9", "From the rate to the law", reread=(1, "Each function gives the others"))
def from_rate(pick: Pick) -> Exercise:
    n = pick("power", [2, 3, 4])
    variables = {"a": (0.1, 1), "b": (0.1, 1), "t": (0, 2)}
    rate, r = f"(a + b t^{n})", f"exp(-a t - b t^{n + 1}/{n + 1})"
    area = f"(a t + b t^{n + 1}/{n + 1})"
    work = with_values(n=n, up=n + 1)
    return Exercise(
        r"A dialysis pump fails both by chance and by wear, at the rate "
        rf"$\lambda(t) = a + bt^{n}$.",
        Formula(
            "Find $R(t)$.",
            r,
            variables,
            mistakes=[
                Mistake(
                    f"exp(-{rate} t)",
                    "rate not integrated",
                    "That is exp(−λt), which needs a constant rate. Integrate this one, and "
                    "mind the factor that the integral of a power brings.",
                ),
                Mistake(f"1 - {r}", "Q for R"),
            ],
            rarer=[
                Mistake(
                    f"exp(-{rate})", "rate not integrated", "The exponent is the rate's integral."
                ),
                Mistake(
                    f"exp(-a - b t^{n + 1}/{n + 1})", "constant not integrated", "Integrate a too."
                ),
                Mistake(
                    f"exp(-a t - b t^{n + 1}/{n})",
                    "power integrated wrongly",
                    "Differentiate your exponent: it must give back the rate.",
                ),
                Mistake(
                    f"exp(-a t - b t^{n})",
                    "power integrated wrongly",
                    "Integrate the second term too.",
                ),
                Mistake(
                    f"exp(-a t + b t^{n + 1}/{n + 1})",
                    "sign in the exponent",
                    "The minus belongs to both terms.",
                ),
                Mistake(
                    f"exp(-{n} b t^{n - 1})",
                    "derivative for integral",
                    "Integrate the rate; do not differentiate it.",
                ),
                Mistake(area, "H for R", "That is the area H, not yet R."),
                minus_lost(f"exp({area})"),
                linear_r(f"1 - {area}"),
            ],
            hints=[
                "$R$ depends on the area under the failure rate.",
                r"$R(t) = \exp(-\int_0^t \lambda(\tau)\,d\tau)$. Integrate term by term.",
            ],
            solution=work(
                r"""
                The rate changes with age, so $e^{-\lambda t}$ does not apply. Integrate the rate
                first, term by term:
                $$H(t) = \int_0^t (a + b\tau^@n)\,d\tau = at + \frac{bt^@up}{@up}$$
                Then $R = e^{-H}$. It is the product of an exponential law and a Weibull law,
                since the pump must escape both chance and wear:
                $$R(t) = e^{-at - bt^@up/@up}$$
                """
            ),
        ),
        Formula(
            "Find the failure density $f(t)$.",
            f"{rate} {r}",
            variables,
            mistakes=[
                Mistake(f"-{rate} {r}", "sign of f", "That is dR/dt. A density is not negative."),
                Mistake(rate, "λ for f", "λ counts failures among survivors, f among all units."),
            ],
            rarer=[
                Mistake(
                    f"{rate} exp(-{rate} t)", "rate not integrated", "That R needs a constant rate."
                ),
                Mistake(
                    f"{rate} / {r}",
                    "λ/R for f",
                    "That is λ/R. Check the sign in the exponent, and solve λ = f/R for f again.",
                ),
                Mistake(
                    f"{rate} (1 - {r})", "Q for R", "The rate acts on the survivors, R, not on Q."
                ),
                Mistake(f"1 - {r}", "Q for f", "That is Q. The density is its derivative."),
                Mistake(
                    r, "inner derivative lost", "That is R. The chain rule brings down a factor."
                ),
            ],
            hints=[r"How is $\lambda$ defined from $f$ and $R$?", r"$f = \lambda R = -dR/dt$."],
            solution=work(
                r"""
                The rate is defined as $\lambda = f/R$, so $f = \lambda R$. The chain rule gives
                the same for $-dR/dt$. With $R$ from (a),
                $$f(t) = (a + bt^@n)\,e^{-at - bt^@up/@up}$$
                """
            ),
        ),
        topic="laws",
        like="chance_and_wear",
    )
