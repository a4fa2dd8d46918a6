"""Exercise 5.12: Compressors with a common cause."""

from math import exp

from relwidgets.checking import Exercise, Formula, Mistake, Pick, Probability, tex
from relwidgets.course.sheets.sheet_5 import sheet
from relwidgets.course.sheets.sheet_5.common import PER_HOUR, independence_assumed
from relwidgets.systems.building import parallel


def approximated(value: float) -> Mistake:
    message = "That is lecture 11's approximation for good parts. It is too rough for these."
    return Mistake(value, "βq for the common cause", message)


@sheet.exercise("5.12", "Compressors with a common cause", reread=(11, "Common causes"))
def compressors(pick: Pick) -> Exercise:
    rate = pick("rate", [4e-5, 5e-5, 6e-5, 8e-5])
    t = pick("t", [3000, 2000, 4000])
    beta = pick("beta", [0.1, 0.05, 0.15, 0.2])
    n = pick("n", [2, 3])
    p = exp(-rate * t)
    own, common = p ** (1 - beta), p**beta
    group = parallel(*range(n))
    twice = "That leaves each copy its full rate. The common cause is a share of that rate."
    return Exercise(
        rf"A ventilator has {n} compressors in parallel. Each fails at the constant rate $\lambda "
        rf"= {tex(rate)}{PER_HOUR}$ in all. A share $\beta = {beta}$ of that rate is a common "
        f"cause, which stops them all at once; the rest is independent. The mission lasts {t} h.",
        Probability(
            "What is the probability that the air supply fails during the mission?",
            1 - common * group.reliability(own),
            mistakes=[
                independence_assumed(group.unreliability(p)),
                Mistake(1 - common * group.reliability(p), "common share counted twice", twice),
                approximated(beta * (1 - p) + (1 - p) ** 2) if n == 2 else None,
                Mistake(
                    group.unreliability(own),
                    "common cause left out",
                    "That is for their own failures only. Where does the common cause stand?",
                ),
            ],
            hints=[
                "Draw the common cause as one more block, in series with the parallel group.",
                r"That block has the rate $\beta\lambda$, and each compressor is left with "
                r"$(1 - \beta)\lambda$.",
            ],
        ),
        Probability(
            "To what value would that probability fall with ever more compressors?",
            1 - common,
            mistakes=[
                independence_assumed(0),
                Mistake(beta, "β for a probability", "β is a share of the rate, not of missions."),
                approximated(beta * (1 - p)),
            ],
            hints=["Against which block is a spare no help?", "Let the group's own $R$ reach 1."],
        ),
        Formula(
            "Now take three pressure sensors, of which two must work, with a common cause of the "
            r"same kind. Each has the reliability $p$ in all. Find $R$ for any $p$ and $\beta$. "
            "You may type `beta` for `β`.",
            "p^β (3 p^(2(1-β)) - 2 p^(3(1-β)))",
            {"p": (0.3, 1), "β": (0.05, 0.9)},
            mistakes=[
                independence_assumed("3p^2 - 2p^3"),
                Mistake("p^β (3p^2 - 2p^3)", "common share counted twice", twice),
                Mistake("3 p^β p^(2(1-β)) (1 - p^(1-β))", "exactly m for at least m"),
            ],
            hints=[
                r"If $p = e^{-\lambda t}$, what is $e^{-\beta\lambda t}$?",
                r"Put $p^{1-\beta}$ into the 2-of-3 formula, and put $p^\beta$ in series.",
            ],
        ),
    )
