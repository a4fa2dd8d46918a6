"""Exercise 1.9: From the rate to the law."""

from relwidgets.checking import Exercise, Formula, Mistake, Pick
from relwidgets.course.sheets.sheet_1 import sheet


@sheet.exercise("1.9", "From the rate to the law", reread=(1, "Each function gives the others"))
def from_rate(pick: Pick) -> Exercise:
    n = pick("power", [2, 3, 4])
    variables = {"a": (0.1, 1), "b": (0.1, 1), "t": (0, 2)}
    rate, r = f"(a + b t^{n})", f"exp(-a t - b t^{n + 1}/{n + 1})"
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
                    "exp(−λt) needs a constant rate. This one must be integrated.",
                ),
                Mistake(f"1 - {r}", "Q for R"),
            ],
            hints=[
                "$R$ depends on the area under the failure rate.",
                r"$R(t) = \exp(-\int_0^t \lambda(\tau)\,d\tau)$. Integrate term by term.",
            ],
        ),
        Formula(
            "Find the failure density $f(t)$.",
            f"{rate} {r}",
            variables,
            mistakes=[
                Mistake(f"-{rate} {r}", "sign of f", "That is dR/dt. A density is not negative."),
                Mistake(rate, "λ for f", "λ counts failures among survivors, f among all units."),
            ],
            hints=[r"How is $\lambda$ defined from $f$ and $R$?", r"$f = \lambda R = -dR/dt$."],
        ),
    )
