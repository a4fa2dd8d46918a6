"""Exercise 5.12: Compressors with a common cause."""

from math import exp

from relwidgets.checking import Exercise, Formula, Mistake, Pick, Probability, tex
from relwidgets.course.sheets.phrasing import with_values
from relwidgets.course.sheets.sheet_5 import sheet
from relwidgets.course.sheets.sheet_5.common import PER_HOUR, independence_assumed
from relwidgets.course.sheets.usual import added_for_union, h_for_q
from relwidgets.systems.building import parallel, series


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
    group = parallel(*range(1, n + 1))
    twice = "That leaves each copy its full rate. The common cause is a share of that rate."
    h, alone = rate * t, group.unreliability(own)
    work = with_values(rate=rate, t=t, h=h, beta=beta, n=n, own=own, common=common, alone=alone)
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
            rarer=[
                added_for_union(1 - common + alone),
                Mistake(1 - common, "own failures left out", "That is for the common cause alone."),
                Mistake(
                    (1 - common) * alone,
                    "common cause put in parallel",
                    "The common cause alone stops them all.",
                ),
                Mistake(1 - common * own**n, "series and parallel swapped"),
                Mistake(
                    1 - common**n * (1 - alone),
                    "a common cause for each",
                    "There is one common cause, not one for each compressor.",
                ),
                Mistake(1 - p, "one element for the group", "That is for a single compressor."),
                *(
                    Mistake(
                        beta * (1 - p) + x,
                        "βq for the common cause",
                        "That splits the probability q. It is the rate that β splits.",
                    )
                    for x in ((1 - p) ** n, ((1 - beta) * (1 - p)) ** n, (1 - beta) * (1 - p) ** n)
                ),
            ],
            hints=[
                "Draw the common cause as one more block, in series with the parallel group.",
                r"That block has the rate $\beta\lambda$, and each compressor is left with "
                r"$(1 - \beta)\lambda$.",
            ],
            solution=work(
                r"""
                In all, $\lambda t = @rate \cdot @t = @h$. The share $\beta$ of that belongs to
                the common cause, and the rest to each compressor on its own. They are survived
                with
                $$\text{common: } e^{-@beta \cdot @h} = @common,
                  \qquad \text{own: } e^{-@rest \cdot @h} = @own$$
                The own failures are independent, so the parallel group fails by them with
                $(1 - @own)^@n = @alone$. The common cause is one more block, in series with the
                group:
                $$Q = 1 - @common \cdot (1 - @alone) = @q$$
                """,
                rest=1 - beta,
                q=1 - common * (1 - alone),
            ),
        ),
        Probability(
            "To what value would that probability fall with ever more compressors?",
            1 - common,
            mistakes=[
                independence_assumed(0),
                Mistake(beta, "β for a probability", "β is a share of the rate, not of missions."),
                approximated(beta * (1 - p)),
            ],
            rarer=[
                h_for_q(beta * h),
                Mistake(1 - own, "shares swapped", "The common cause has the share β, not 1 − β."),
                Mistake(
                    1 - p, "whole rate taken as common", "Only the share β of the rate is common."
                ),
                Mistake(
                    1 - common * (1 - alone),
                    "limit not taken",
                    "That is for the present number of compressors.",
                ),
            ],
            hints=["Against which block is a spare no help?", "Let the group's own $R$ reach 1."],
            solution=work(
                r"""
                With ever more compressors, the probability that all fail on their own tends to 0.
                But no spare helps against the common cause, whose block stays in series. It has
                the rate $\beta\lambda$, so
                $$Q \to 1 - e^{-\beta\lambda t} = 1 - e^{-@beta \cdot @rate \cdot @t} = @q$$
                """,
                q=1 - common,
            ),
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
            rarer=[
                Mistake(
                    "3 p^(2(1-β)) - 2 p^(3(1-β))",
                    "common cause left out",
                    "That is for their own failures only.",
                ),
                Mistake(
                    "p^(1-β) (3 p^(2β) - 2 p^(3β))",
                    "shares swapped",
                    "The common cause has the share β, not 1 − β.",
                ),
                Mistake("p^β (1 - (1 - p^(1-β))^3)", "one of three", "One sensor is not enough."),
                *(
                    Mistake(
                        x,
                        "β for a probability",
                        "β is a share of the rate, so it belongs in the exponent.",
                    )
                    for x in (
                        "(1-β)(3p^2 - 2p^3)",
                        "β p + (1-β)(3p^2 - 2p^3)",
                        "β p (3 ((1-β)p)^2 - 2 ((1-β)p)^3)",
                    )
                ),
            ],
            hints=[
                r"If $p = e^{-\lambda t}$, what is $e^{-\beta\lambda t}$?",
                r"Put $p^{1-\beta}$ into the 2-of-3 formula, and put $p^\beta$ in series.",
            ],
            solution=work(
                r"""
                If $p = e^{-\lambda t}$, the common cause is survived with
                $e^{-\beta\lambda t} = p^\beta$, and a sensor's own failures with
                $x = p^{1-\beta}$. The own failures are independent, so at least two of three
                sensors escape them with
                $$3x^2(1 - x) + x^3 = 3x^2 - 2x^3$$
                The common cause is in series with that. As a check, $\beta = 0$ must give the
                usual formula, and $\beta = 1$ a single sensor's $p$:
                $$R = p^\beta\,(3p^{2(1-\beta)} - 2p^{3(1-\beta)})$$
                """
            ),
        ),
        tutor={
            "system": series(group, "common"),
            "p": dict.fromkeys(group.elements, own) | {"common": common},
        },
        topic="in_time",
    )
