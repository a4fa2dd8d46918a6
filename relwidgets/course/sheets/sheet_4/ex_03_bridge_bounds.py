"""Exercise 4.3: Bounds for a mission."""

from typing import Any

from relwidgets.checking import Exercise, Mistake, Pick, Probability
from relwidgets.course.sheets.sheet_4 import sheet
from relwidgets.course.sheets.sheet_4.common import (
    BRIDGE,
    exact_for_bound,
    linear_reliability,
    misprinted_exponential,
    other_bound,
)
from relwidgets.lifetimes.families import Exponential


def sum_for_product(value: Any) -> Mistake:
    message = "That is the plain sum of lecture 7. This question asks for the product bound."
    return Mistake(value, "sum bound for product bound", message)


@sheet.exercise("4.3", "Bounds for a mission", reread=(9, "Product bounds"))
def bridge_bounds(pick: Pick) -> Exercise:
    rate = pick("rate", [0.01, 0.012, 0.015, 0.02])
    t = pick("t", [10, 12, 14, 16])
    p = Exponential(rate).reliability(t)
    lower, upper = BRIDGE.bounds(p, "product")
    exact, rough = BRIDGE.reliability(p), BRIDGE.bounds(1 - rate * t, "product")
    sums = BRIDGE.bounds(p)

    def handout(printed: float, side: int) -> list[Mistake]:
        message = "The course's handout prints this bound, but it does not follow from these data."
        slips = [
            Mistake(printed, "the handout's bound", message),
            misprinted_exponential(BRIDGE.bounds(0.92, "product")[side]),
            misprinted_exponential(0.92),
        ]
        return slips if (rate, t) == (0.01, 10) else []

    return Exercise(
        rf"Each element of the bridge of 4.2 has the constant failure rate $\lambda = {rate}\ "
        rf"\mathrm{{h^{{-1}}}}$, and they are independent. A mission lasts {t} h. Give the product "
        "(Esary–Proschan) bounds on the bridge's reliability, to six decimal places. Keep as many "
        "in $p$ and $q$.",
        Probability(
            "Find the lower bound.",
            lower,
            mistakes=[
                exact_for_bound(exact),
                other_bound(upper),
                sum_for_product(sums[0]),
                linear_reliability(rough[0]),
                *handout(0.978, 0),
            ],
            hints=[
                "First find one element's $p$ and $q$ for the mission. Then list the minimal cuts.",
                r"Treat the cuts as if they were independent: $\prod (1 - Q(\text{cut}))$, where a "
                "cut of $k$ elements has $Q = q^k$.",
            ],
        ),
        Probability(
            "Find the upper bound.",
            upper,
            mistakes=[
                exact_for_bound(exact),
                other_bound(lower),
                sum_for_product(sums[1]),
                linear_reliability(rough[1]),
                Mistake(
                    1 - (1 - p**2) ** 3 * (1 - p**3),
                    "the handout's short path",
                    "One of your paths lacks an element, as in the last factor of the course's "
                    "handout. Does each path really reach from input to output?",
                ),
                *handout(0.9976, 1),
            ],
            hints=[
                "List the minimal paths.",
                r"Treat them as if they were independent: $1 - \prod (1 - P(\text{path}))$, where "
                "a path of $k$ elements has $P = p^k$.",
            ],
        ),
        figure=BRIDGE,
    )
