"""Exercise 2.1: Two batches of electrodes."""

from relwidgets.checking import Exercise, Mistake, Number, Pick, Probability
from relwidgets.course.sheets.sheet_2 import sheet
from relwidgets.course.sheets.sheet_2.common import PER_HOUR, two_kinds
from relwidgets.lifetimes.families import Exponential


def rates_averaged(value: float) -> Mistake:
    message = "That averages the two rates. No unit has that rate: each is of one kind for life."
    return Mistake(value, "rates averaged", message)


def shares_swapped(value: float) -> Mistake:
    return Mistake(
        value, "shares swapped", "Each share belongs to one kind. Which goes with which?"
    )


@sheet.exercise("2.1", "Two batches of electrodes", reread=(3, "Mixtures"))
def electrodes(pick: Pick) -> Exercise:
    c1 = pick("c1", [0.2, 0.1, 0.25, 0.3])
    rate1 = pick("rate1", [0.05, 0.06, 0.08, 0.1])
    rate2 = pick("rate2", [0.002, 0.001, 0.0025])
    t = pick("t", [48, 24, 72])
    law, swapped = two_kinds(c1, rate1, rate2), two_kinds(c1, rate2, rate1)
    averaged = Exponential(law.hazard(0))
    return Exercise(
        rf"In a box of ECG electrodes, {100 * c1:g}% come from a batch whose gel dries out, and "
        rf"fail at the constant rate $\lambda_1 = {rate1}{PER_HOUR}$. The others have the constant "
        rf"rate $\lambda_2 = {rate2}{PER_HOUR}$. You take one at random.",
        Probability(
            f"What is the probability that it lasts {t} hours?",
            law.reliability(t),
            mistakes=[
                rates_averaged(averaged.reliability(t)),
                shares_swapped(swapped.reliability(t)),
            ],
            hints=[
                "What would the answer be if you knew its batch?",
                r"Weight the two cases: $R = c_1 e^{-\lambda_1 t} + c_2 e^{-\lambda_2 t}$.",
            ],
        ),
        Number(
            "What is its mean time to failure $T_s$?",
            law.mttf(),
            unit="h",
            mistakes=[
                rates_averaged(averaged.mttf()),
                shares_swapped(swapped.mttf()),
                Mistake(
                    1,
                    "the handout's f under the integral",
                    "That is the area under f, which is the same for every law. The course's "
                    "handout has f under this integral by mistake. Which function belongs there?",
                ),
            ],
            hints=[
                "$T_s$ is the area under $R(t)$. Integrate term by term.",
                r"$T_s = c_1/\lambda_1 + c_2/\lambda_2$.",
            ],
        ),
    )
