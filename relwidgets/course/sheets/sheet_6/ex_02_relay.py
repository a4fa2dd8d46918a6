"""Exercise 6.2: A relay that may stick."""

from math import exp

from relwidgets.checking import Exercise, Mistake, Pick, Probability
from relwidgets.course.sheets.phrasing import with_values
from relwidgets.course.sheets.sheet_6 import sheet
from relwidgets.course.sheets.sheet_6.common import hot_for_cold, one_unit_only
from relwidgets.course.sheets.usual import added_for_union


@sheet.exercise("6.2", "A relay that may stick", reread=(12, "A switch that may fail"))
def relay(pick: Pick) -> Exercise:
    rate, t = pick("λ", [0.15, 0.12, 0.18, 0.22]), pick("t", [3, 2, 4])
    s = pick("s", [0.92, 0.95, 0.7, 0.65])
    x, p = rate * t, exp(-rate * t)
    cold, hot, even = p * (1 + s * x), 1 - (1 - p) ** 2, (1 - p) / x
    in_series = "The relay is not in series with the pair: it matters only if the first one fails."
    work = with_values(rate=rate, t=t, s=s, x=x, p=p, cold=cold, hot=hot, even=even)
    return Exercise(
        "The refrigerator of a blood bank has two compressors, and one is enough. A compressor "
        f"fails at the constant rate of {rate} per year while it runs, and cannot fail while it "
        "stands. The second one stands until the first fails. A relay then starts it, and "
        f"succeeds with probability $s = {s}$. Nothing is repaired for {t} years.",
        Probability(
            "Find the probability that the refrigerator cools for all that time.",
            cold,
            mistakes=[
                Mistake(p * (1 + x), "switch taken as perfect", "That relay never sticks."),
                Mistake(s * p * (1 + x), "switch in series", in_series),
            ],
            rarer=[
                one_unit_only(p),
                hot_for_cold(hot),
                hot_for_cold(p + s * p * (1 - p)),
                Mistake(p * (1 + (1 - s) * x), "1 − s for s", "s is the chance of success."),
                Mistake(p * s * x, "a term left out", "The first compressor may also last."),
                Mistake(p * (1 + s * rate), "λ for λt", "The second term needs λt, not λ alone."),
            ],
            hints=[
                "There are two ways to last: with no failure, or with one failure and a good "
                "changeover.",
                r"Exactly one failure has the probability $\lambda t\,e^{-\lambda t}$. Only that "
                "term needs the relay.",
            ],
            solution=work(
                r"""
                Here $\lambda t = @rate \cdot @t = @x$. Either the first compressor lasts, or
                there is exactly one failure and the relay works. Only the second way needs $s$:
                $$R = e^{-\lambda t}\,(1 + s\lambda t) = @p \cdot (1 + @s \cdot @x) = @cold$$
                """
            ),
        ),
        Probability(
            "Find it if both compressors run from the start instead, independently, at the same "
            "rate each and with no relay.",
            hot,
            mistakes=[Mistake(p**2, "series and parallel swapped"), one_unit_only(p)],
            rarer=[
                Mistake(p * (1 + x), "cold spares for hot", "Now the second one can fail too."),
                Mistake(s * hot, "switch in series", "This plan has no relay."),
                added_for_union(2 * p),
                Mistake(1 - x**2, "λt for Q", "Q ≈ λt holds only while λt is tiny."),
            ],
            hints=[
                "A spare that runs is hot, and the pair is a plain parallel system.",
                r"It fails if both do, each with probability $1 - e^{-\lambda t}$.",
            ],
            reread=(12, "Cold, warm and hot spares"),
            solution=work(
                r"""
                This is a parallel pair, in which each compressor lasts with probability
                $e^{-@x} = @p$. It fails only if both do:
                $$R = 1 - (1 - @p)^2 = @hot$$
                """
            ),
        ),
        Probability(
            "For what $s$ would the two plans be equally reliable over that time?",
            even,
            mistakes=[Mistake(hot / (p * (1 + x)), "switch in series", in_series)],
            rarer=[
                Mistake(
                    1 - x / 2,
                    "approximation for the exact value",
                    "1 − λt/2 is the rule for short missions. Solve the equation exactly.",
                ),
                Mistake(1 - even, "1 − s for s", "That is the chance that the relay sticks."),
                Mistake((1 - p) / rate, "λ for λt", "Divide by λt, not by λ alone."),
                Mistake(hot / p / x, "a term left out", "The first compressor may also last."),
            ],
            hints=[
                "Leave $s$ as a letter in (a), and set that equal to (b).",
                r"Divide both sides by $e^{-\lambda t}$. What is left is linear in $s$.",
            ],
            solution=work(
                r"""
                Set the two reliabilities equal, and cancel $e^{-\lambda t}$:
                $$e^{-\lambda t}\,(1 + s\lambda t) = e^{-\lambda t}\,(2 - e^{-\lambda t})$$
                Only standby, on the left, gains with $s$. It wins above the $s$ that solves this,
                and loses below it; by (a) and (b), at $s = @s$ the better plan is @better. Solving,
                $$s = \frac{1 - e^{-\lambda t}}{\lambda t} = \frac{1 - @p}{@x} = @even$$
                """,
                better="standby" if s > even else "parallel",
            ),
            follows=lambda b: (b / p - 1) / x,
        ),
        topic="standby",
        like="poor_switch",
    )
