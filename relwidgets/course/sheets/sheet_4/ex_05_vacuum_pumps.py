"""Exercise 4.5: Three vacuum pumps."""

from collections.abc import Callable
from math import exp, prod
from typing import Any

from relwidgets.checking import Exercise, Formula, Mistake, Number, Pick, Probability
from relwidgets.course.sheets.sheet_4 import sheet
from relwidgets.course.sheets.sheet_4.common import YEAR, parallel_life, rates_added
from relwidgets.systems.building import parallel


def life_slips(evaluate: Callable[[Callable[..., float]], Any]) -> list[Mistake]:
    """Wrong mean lives of three in parallel. ``evaluate`` gets each as a function of the rates."""
    products = (
        "The course's handout multiplies the rates like this, but 1/(λ1 λ2) is not even a time. "
        "What is the product of two exponentials?"
    )
    pairs = "A pair is missing: the course's handout takes neighbours only, but every pair counts."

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


@sheet.exercise("4.5", "Three vacuum pumps", reread=(6, "Parallel systems in time"))
def vacuum_pumps(pick: Pick) -> Exercise:
    rates = pick("λ1", [0.2, 0.1, 0.15]), pick("λ2", [0.25, 0.3]), pick("λ3", [0.4, 0.35, 0.45])
    t = pick("t", [4, 3, 5])
    system = parallel(1, 2, 3)
    p = {name: exp(-rate * t) for name, rate in zip("123", rates, strict=True)}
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
            hints=["When is there no suction?", r"$Q(t) = \prod (1 - e^{-\lambda_i t})$."],
        ),
        Formula(
            "Find the mean time to failure $T_s$ for any rates. You may type `L1` for `λ1`.",
            lambda l1, l2, l3: parallel_life([l1, l2, l3]),
            dict.fromkeys(["λ1", "λ2", "λ3"], (0.05, 2)),
            mistakes=life_slips(lambda life: life),
            hints=[
                "$T_s$ is the area under $R(t)$. Multiply out the brackets of $R(t)$ first.",
                "There is one exponential for each non-empty set of pumps, and the area under "
                "$e^{-at}$ is $1/a$.",
            ],
        ),
        Number(
            "Find $T_s$ for these pumps.",
            parallel_life(rates),
            unit="years",
            mistakes=[
                *life_slips(lambda life: life(*rates)),
                Mistake(parallel_life(rates) * YEAR, "years for hours"),
            ],
            hints=[
                "It must exceed the best pump's mean life, yet fall short of the sum of all three.",
                "Put the rates into your formula from (b).",
            ],
        ),
        figure=system,
    )
