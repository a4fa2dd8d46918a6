"""Exercise 4.6: A pair that ages."""

from relwidgets.checking import Exercise, Mistake, Number, Pick
from relwidgets.course.sheets.sheet_4 import sheet
from relwidgets.course.sheets.sheet_4.common import parallel_life, rates_added
from relwidgets.lifetimes.families import Exponential
from relwidgets.systems.building import parallel


@sheet.exercise("4.6", "A pair that ages", reread=(6, "The failure rate of a system"))
def supplies(pick: Pick) -> Exercise:
    a, b = pick("λ1", [0.2, 0.1, 0.15, 0.25]), pick("λ2", [0.5, 0.4, 0.6])
    t = pick("t", [2, 1.5, 2.5])
    system = parallel(1, 2)
    law = system.lifetime({1: Exponential(a), 2: Exponential(b)})
    constant = Mistake(
        1 / parallel_life([a, b]), "1/T_s for λ", "λ = 1/T_s needs a constant rate. Is this one?"
    )
    return Exercise(
        "An anaesthesia machine has two independent power supplies in parallel, which are not "
        rf"repaired. Their failure rates are constant: $\lambda_1 = {a}$ and $\lambda_2 = {b}$ "
        "per year.",
        Number(
            f"Find the failure rate of the pair at the age of {t} years.",
            law.hazard(t),
            unit="1/year",
            mistakes=[
                rates_added(a + b),
                Mistake(law.density(t), "f for λ", "That is f. λ counts only the survivors."),
            ],
            hints=[
                "Write the pair's $R(t)$ as a sum of three exponentials.",
                r"Differentiate it for $f = -dR/dt$. Then $\lambda = f/R$.",
            ],
        ),
        Number(
            "To what value does that rate tend at a great age?",
            min(a, b),
            unit="1/year",
            mistakes=[
                rates_added(a + b),
                Mistake(max(a, b), "the wrong survivor", "Which supply tends to fail first?"),
                constant,
            ],
            hints=[
                "If a very old pair still works, what is probably left of it?",
                "In both $f$ and $R$, keep only the exponential that falls most slowly.",
            ],
        ),
        figure=system,
    )
