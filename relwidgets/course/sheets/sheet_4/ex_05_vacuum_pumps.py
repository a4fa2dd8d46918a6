"""Exercise 4.5: Three vacuum pumps."""

from collections.abc import Callable
from itertools import combinations
from math import exp, prod
from typing import Any

from relwidgets.checking import Exercise, Formula, Mistake, Number, Pick, Probability
from relwidgets.course.sheets.phrasing import added, with_values
from relwidgets.course.sheets.sheet_4 import sheet
from relwidgets.course.sheets.sheet_4.common import YEAR, parallel_life, rates_added
from relwidgets.course.sheets.usual import added_for_union, linear_r
from relwidgets.systems.building import parallel


def life_slips(evaluate: Callable[[Callable[..., float]], Any]) -> list[Mistake]:
    """Wrong mean lives of three in parallel. ``evaluate`` gets each as a function of the rates."""
    products = (
        "The handout (Czech slides) multiplies the rates like this, but 1/(λ1 λ2) is not even a "
        "time. What is the product of two exponentials?"
    )
    pairs = "A pair is missing. The handout (Czech slides) takes neighbours only, but all count."

    def slip(**options: Any) -> Any:
        return evaluate(lambda l1, l2, l3: parallel_life([l1, l2, l3], **options))

    return [
        Mistake(slip(join=prod, neighbours=True), "the handout's products of rates", products),
        Mistake(slip(join=prod), "the handout's products of rates", products),
        Mistake(slip(neighbours=True), "the handout's neighbours only", pairs),
        Mistake(
            evaluate(lambda l1, l2, l3: 1 / l1 + 1 / l2 + 1 / l3),
            "mean lives added",
            "That is for spares that wait unused. These run, and age, side by side.",
        ),
        rates_added(evaluate(lambda l1, l2, l3: 1 / (l1 + l2 + l3))),
    ]


def rarer_life_slips(evaluate: Callable[[Callable[..., float]], Any]) -> list[Mistake]:
    """As ``life_slips``: wrong weights for the sums over single pumps, pairs and all three."""

    def slip(one: float, two: float, three: float) -> Any:
        def life(l1: float, l2: float, l3: float) -> float:
            pairs = 1 / (l1 + l2) + 1 / (l1 + l3) + 1 / (l2 + l3)
            return one * (1 / l1 + 1 / l2 + 1 / l3) + two * pairs + three / (l1 + l2 + l3)

        return evaluate(life)

    pairs, signs = "The terms for pairs of pumps are missing.", "The signs must alternate."
    return [
        *(Mistake(slip(1, 0, sign), "pairs left out", pairs) for sign in (-1, 1)),
        Mistake(slip(1, -1, 0), "last term left out", "The term for all three pumps is missing."),
        *(
            Mistake(slip(1, *x), "signs not alternating", signs)
            for x in [(-1, -1), (1, 1), (1, -1)]
        ),
        Mistake(
            slip(1 / 3, 0, 0), "mean lives averaged", "The group lives as long as its last pump."
        ),
    ]


@sheet.exercise("4.5", "Three vacuum pumps", reread=(6, "Parallel systems in time"))
def vacuum_pumps(pick: Pick) -> Exercise:
    rates = pick("λ1", [0.2, 0.1, 0.15]), pick("λ2", [0.25, 0.3]), pick("λ3", [0.4, 0.35, 0.45])
    t = pick("t", [4, 3, 5])
    system = parallel(1, 2, 3)
    p = {name: exp(-rate * t) for name, rate in zip("123", rates, strict=True)}
    q = [1 - x for x in p.values()]
    pairs = list(combinations(rates, 2))
    sums = sum(1 / x for x in rates), sum(1 / (x + y) for x, y in pairs), 1 / sum(rates)
    work = with_values(t=t, l1=rates[0], l2=rates[1], l3=rates[2], q1=q[0], q2=q[1], q3=q[2])
    return Exercise(
        "Three pumps run side by side to keep up a hospital's suction, and one is enough. They "
        r"fail independently, at the constant rates $\lambda_1$, $\lambda_2$ and $\lambda_3$, and "
        rf"are not repaired. In (a) and (c), $\lambda_1 = {rates[0]}$, $\lambda_2 = {rates[1]}$ "
        rf"and $\lambda_3 = {rates[2]}$ per year.",
        Probability(
            f"What is the probability that there is still suction after {t} years?",
            system.reliability(p),
            mistakes=[
                rates_added(exp(-sum(rates) * t)),
                Mistake(system.unreliability(p), "Q for R"),
            ],
            rarer=[
                added_for_union(sum(p.values())),
                Mistake(
                    1 - prod(p.values()),
                    "p for q",
                    "Multiply the probabilities of failing, not of working.",
                ),
                Mistake(
                    exp(-prod(rates) * t),
                    "rates multiplied",
                    "Multiply the probabilities of failing, not the rates.",
                ),
                Mistake(
                    exp(-t / parallel_life(rates)),
                    "exponential law assumed",
                    "A parallel group's rate is not constant.",
                ),
                Mistake(
                    max(p.values()), "best element for the system", "The other pumps help too."
                ),
                linear_r(1 - prod(rates) * t**3),
            ],
            hints=["When is there no suction?", r"$Q(t) = \prod (1 - e^{-\lambda_i t})$."],
            solution=work(
                r"""
                Suction is lost only when all three pumps have failed. By @t years each has failed
                with $Q_i = 1 - e^{-\lambda_i t}$:
                $$Q_1 = 1 - e^{-@l1 \cdot @t} = @q1$$
                $$Q_2 = 1 - e^{-@l2 \cdot @t} = @q2$$
                $$Q_3 = 1 - e^{-@l3 \cdot @t} = @q3$$
                They are independent, so multiply, and take the product from 1:
                $$R = 1 - @q1 \cdot @q2 \cdot @q3 = @r$$
                """,
                r=1 - prod(q),
            ),
        ),
        Formula(
            "Find the mean time to failure $T_s$ for any rates. You may type `L1` for `λ1`.",
            lambda l1, l2, l3: parallel_life([l1, l2, l3]),
            dict.fromkeys(["λ1", "λ2", "λ3"], (0.05, 2)),
            mistakes=life_slips(lambda life: life),
            rarer=[*rarer_life_slips(lambda life: life)],
            hints=[
                "$T_s$ is the area under $R(t)$. Multiply out the brackets of $R(t)$ first.",
                "There is one exponential for each non-empty set of pumps, and the area under "
                "$e^{-at}$ is $1/a$.",
            ],
            solution=work(
                r"""
                $T_s$ is the area under $R(t)$. Multiply out
                $R = 1 - (1 - R_1)(1 - R_2)(1 - R_3)$:
                $$R = R_1 + R_2 + R_3 - R_1R_2 - R_1R_3 - R_2R_3 + R_1R_2R_3$$
                In a product of exponentials the rates *add*:
                $R_1R_2 = e^{-(\lambda_1 + \lambda_2)t}$. The area under $e^{-at}$ is $1/a$, so
                each term gives one over its sum of rates:
                $$\begin{aligned} T_s = {} & \frac{1}{\lambda_1} + \frac{1}{\lambda_2}
                  + \frac{1}{\lambda_3} - \frac{1}{\lambda_1 + \lambda_2} - \frac{1}{\lambda_1
                  + \lambda_3} \\ & - \frac{1}{\lambda_2 + \lambda_3} + \frac{1}{\lambda_1
                  + \lambda_2 + \lambda_3} \end{aligned}$$
                """
            ),
        ),
        Number(
            "Find $T_s$ for these pumps.",
            parallel_life(rates),
            unit="years",
            mistakes=[
                *life_slips(lambda life: life(*rates)),
                Mistake(parallel_life(rates) * YEAR, "years for hours"),
            ],
            rarer=[
                *rarer_life_slips(lambda life: life(*rates)),
                Mistake(
                    1 / min(rates),
                    "best element for the system",
                    "Sometimes another pump outlives the best.",
                ),
            ],
            hints=[
                "It must exceed the best pump's mean life, yet fall short of the sum of all three.",
                "Put the rates into your formula from (b).",
            ],
            solution=work(
                r"""
                Put the rates into (b), one group of terms at a time:
                $$\text{single pumps: } \frac{1}{@l1} + \frac{1}{@l2} + \frac{1}{@l3} = @one$$
                $$\text{pairs: } @pairs = @two$$
                $$\text{all three: } \frac{1}{@total} = @three$$
                The signs alternate. The result is far less than the sum of the three mean lives,
                because the pumps age side by side:
                $$T_s = @one - @two + @three = @mean\ \mathrm{years}$$
                """,
                one=sums[0],
                two=sums[1],
                three=sums[2],
                total=sum(rates),
                pairs=added(rf"\frac{{1}}{{{x} + {y}}}" for x, y in pairs),
                mean=parallel_life(rates),
            ),
            follows=lambda b: b(λ1=rates[0], λ2=rates[1], λ3=rates[2]),
        ),
        figure=system,
        tutor={"system": system, "p": p},
        topic="in_time",
        like="small_diagram",
    )
