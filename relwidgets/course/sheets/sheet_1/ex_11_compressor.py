"""Exercise 1.11: A used compressor."""

from math import log

from relwidgets.checking import Exercise, Mistake, Number, Pick, Probability
from relwidgets.course.sheets.sheet_1 import sheet
from relwidgets.course.sheets.sheet_1.common import YEAR, age_ignored
from relwidgets.lifetimes.families import Weibull


@sheet.exercise("1.11", "A used compressor", reread=(2, "The Weibull law"))
def compressor(pick: Pick) -> Exercise:
    early = pick("early", [0.96, 0.95, 0.97, 0.98])
    late = pick("late", [0.75, 0.7, 0.8])
    age = pick("age", [5, 3, 4])
    m = log(log(late) / log(early)) / log(4 / 2)
    law = Weibull(m, -(2**m) / log(early))
    replace_at = (0.5 * law.t0 / m) ** (1 / (m - 1))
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
            hints=[
                r"Write $-\ln R = t^m/t_0$ for both ages.",
                "Divide one equation by the other, so that $t_0$ cancels; take logarithms again.",
            ],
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
            hints=[
                "Find $t_0$ from either equation. This is a conditional probability.",
                "Given survival to $t_1$, survival to $t_2$ has probability $R(t_2)/R(t_1)$.",
            ],
            reread=(1, "The failure rate"),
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
            hints=[r"Write down $\lambda(t)$.", r"Solve $(m/t_0)\,t^{m-1} = 0.5$ for $t$."],
        ),
    )
