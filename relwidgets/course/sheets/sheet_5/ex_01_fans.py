"""Exercise 5.1: Three fans in one dusty case."""

from relwidgets.checking import Exercise, Mistake, Pick, Probability
from relwidgets.course.sheets.phrasing import with_values
from relwidgets.course.sheets.sheet_5 import sheet
from relwidgets.course.sheets.sheet_5.common import independence_assumed
from relwidgets.course.sheets.usual import added_for_union
from relwidgets.systems.dependence import dependent_parallel, dependent_series


@sheet.exercise("5.1", "Three fans in one dusty case", reread=(4, "Dependent elements"))
def fans(pick: Pick) -> Exercise:
    q = pick("q", [0.05, 0.04, 0.08, 0.1])
    second = pick("second", [0.3, 0.25, 0.35, 0.4])
    third = pick("third", [0.6, 0.5, 0.7])
    pair = dependent_series([1 - q, 1 - q * (1 - second) / (1 - q)]).reliability
    work = with_values(q=q, second=second, third=third, both=q * second, r=pair)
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
            rarer=[
                Mistake(
                    q * second, "last factor left out", "That is for A and B. C must fail too."
                ),
                Mistake(q * third, "middle factor left out", "B must fail too."),
                Mistake(
                    third,
                    "conditional for joint probability",
                    "That is once A and B are known to have failed.",
                ),
                *(
                    Mistake(
                        x,
                        "dependence partly ignored",
                        "Both later fans need their conditional probabilities.",
                    )
                    for x in (q * q * second, q * q * third)
                ),
                Mistake(1 - (1 - q) * (1 - second) * (1 - third), "series and parallel swapped"),
                Mistake(
                    q + second + third, "probabilities added", "All three must fail: multiply."
                ),
            ],
            hints=[
                "All three must fail. Take them one after another.",
                r"$Q = P(\bar A)\,P(\bar B \mid \bar A)\,P(\bar C \mid \bar A \cap \bar B)$.",
            ],
            solution=work(
                r"""
                The fans are in parallel, so the cooling fails only if all three do. They are
                dependent, so take them one after another, each given the failures before it:
                $$Q = P(\bar A)\,P(\bar B \mid \bar A)\,P(\bar C \mid \bar A \cap \bar B)$$
                Independence would promise only $@q^3 = @cube$. Here
                $$Q = @q \cdot @second \cdot @third = @all$$
                """,
                cube=q**3,
                all=q * second * third,
            ),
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
            rarer=[
                added_for_union(1 - 2 * q),
                Mistake(
                    1 - 2 * q - q * second,
                    "a sign lost",
                    "The case that both fail is counted twice in the sum, so take it out once.",
                ),
                Mistake(
                    (1 - q) * (1 - q * second),
                    "joint for conditional probability",
                    "The second factor must be the probability that B works given that A does.",
                ),
                Mistake(1 - q, "one fan only", "That is for one fan. Both are needed."),
            ],
            hints=[
                "First find the probability that both fail.",
                r"At least one fails with $P(\bar A) + P(\bar B) - P(\bar A \cap \bar B)$.",
            ],
            solution=work(
                r"""
                Now A and B are in series. What B does when A *works* is not given, so go by way
                of the failures. Both fail with
                $$P(\bar A \cap \bar B) = @q \cdot @second = @both$$
                Adding the two fans' probabilities counts that case twice, so at least one fails
                with
                $$Q = @q + @q - @both = @either$$
                Both last otherwise:
                $$R = 1 - @either = @r$$
                """,
                either=1 - pair,
            ),
        ),
        topic="reduction",
    )
