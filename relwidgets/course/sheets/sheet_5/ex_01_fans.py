"""Exercise 5.1: Three fans in one dusty case."""

from relwidgets.checking import Exercise, Mistake, Pick, Probability
from relwidgets.course.sheets.sheet_5 import sheet
from relwidgets.course.sheets.sheet_5.common import independence_assumed
from relwidgets.systems.dependence import dependent_parallel, dependent_series


@sheet.exercise("5.1", "Three fans in one dusty case", reread=(4, "Dependent elements"))
def fans(pick: Pick) -> Exercise:
    q = pick("q", [0.05, 0.04, 0.08, 0.1])
    second = pick("second", [0.3, 0.25, 0.35, 0.4])
    third = pick("third", [0.6, 0.5, 0.7])
    pair = dependent_series([1 - q, 1 - q * (1 - second) / (1 - q)]).reliability
    return Exercise(
        f"Each of the fans A, B and C of an ultrasound scanner fails within a year with "
        f"probability {q}. They breathe the same dust. If A fails in that year, B does so too with "
        f"probability {second}. If both A and B fail, C does so with probability {third}.",
        Probability(
            "One working fan is enough. What is the probability that the cooling fails?",
            dependent_parallel([q, second, third]).unreliability,
            mistakes=[
                independence_assumed(q**3),
                Mistake(
                    second * third,
                    "first factor left out",
                    "That is the probability once A is known to have failed.",
                ),
            ],
            hints=[
                "All three must fail. Take them one after another.",
                r"$Q = P(\bar A)\,P(\bar B \mid \bar A)\,P(\bar C \mid \bar A \cap \bar B)$.",
            ],
        ),
        Probability(
            "Suppose instead that both A and B are needed, whatever C does. What is the "
            "probability that both last the year?",
            pair,
            mistakes=[
                independence_assumed((1 - q) ** 2),
                Mistake(
                    (1 - q) * (1 - second),
                    "wrong condition",
                    "The conditional probability given is for a failed A, not for a working one.",
                ),
                Mistake(1 - q * second, "series and parallel swapped"),
            ],
            hints=[
                "First find the probability that both fail.",
                r"At least one fails with $P(\bar A) + P(\bar B) - P(\bar A \cap \bar B)$.",
            ],
        ),
    )
