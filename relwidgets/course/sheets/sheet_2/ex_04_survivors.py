"""Exercise 2.4: Who is left?."""

from math import exp

from relwidgets.checking import Exercise, Mistake, Number, Pick, Probability
from relwidgets.course.sheets.sheet_2 import sheet
from relwidgets.course.sheets.sheet_2.common import two_kinds


@sheet.exercise("2.4", "Who is left?", reread=(3, "Mixtures"))
def survivors(pick: Pick) -> Exercise:
    c1 = pick("c1", [0.3, 0.2, 0.25, 0.4])
    life1 = pick("life1", [50, 60, 80])
    life2 = pick("life2", [2000, 1000, 2500])
    t = pick("t", [100, 75, 90])
    law = two_kinds(c1, 1 / life1, 1 / life2)
    weak = c1 * exp(-t / life1)
    return Exercise(
        f"Of the lamps for a surgical microscope, {100 * c1:g}% have a leaky seal and a mean life "
        f"of {life1} h. The rest have a mean life of {life2} h. Both kinds have constant failure "
        f"rates. A lamp has worked for {t} h.",
        Probability(
            "What is the probability that it is a leaky one?",
            weak / law.reliability(t),
            mistakes=[
                Mistake(
                    c1, "survival so far ignored", "That is for a new lamp. Leaky ones go first."
                ),
                Mistake(
                    weak,
                    "joint for conditional probability",
                    "That is a share of all the lamps that started. Count only the survivors.",
                ),
            ],
            hints=[
                "Of 1000 new lamps, how many of each kind are left by then?",
                r"$w_1 = c_1 e^{-\lambda_1 t} / R(t)$, with $\lambda_1$ one over the mean life.",
            ],
        ),
        Number(
            "What is the failure rate at that age, for a lamp whose kind you do not know?",
            law.hazard(t),
            unit="1/h",
            mistakes=[
                Mistake(
                    law.hazard(0),
                    "rates weighted by the first shares",
                    "That is the rate of new lamps. The shares have changed since.",
                ),
                Mistake(law.density(t), "f for λ", "That is f. λ counts only the survivors."),
                Mistake(1 / law.mttf(), "1/T_s for λ", "λ = 1/T_s needs a constant rate."),
                Mistake(1 / life1, "one kind only", "That is for a lamp known to be leaky."),
            ],
            hints=[
                r"$\lambda = f/R$. Part (a) has done most of the work.",
                r"$\lambda(t) = w_1\lambda_1 + (1 - w_1)\,\lambda_2$.",
            ],
        ),
    )
