"""Exercise 4.3: Bounds for a mission."""

from typing import Any

from relwidgets.checking import Exercise, Mistake, Pick, Probability
from relwidgets.course.sheets.phrasing import with_values
from relwidgets.course.sheets.sheet_4 import sheet
from relwidgets.course.sheets.sheet_4.common import (
    BRIDGE,
    exact_for_bound,
    misprinted_exponential,
    other_bound,
)
from relwidgets.course.sheets.usual import linear_r
from relwidgets.lifetimes.families import Exponential


def sum_for_product(value: Any) -> Mistake:
    message = "That is the plain sum of lecture 7. This question asks for the product bound."
    return Mistake(value, "sum bound for product bound", message)


MISCOUNTS = [(2, 0), (2, 1), (1, 1), (1, 2), (4, 0)]  # of the sets of two and of three elements


@sheet.exercise("4.3", "Bounds for a mission", reread=(9, "Product bounds"))
def bridge_bounds(pick: Pick) -> Exercise:
    rate = pick("rate", [0.01, 0.012, 0.015, 0.02])
    t = pick("t", [10, 12, 14, 16])
    p = Exponential(rate).reliability(t)
    lower, upper = BRIDGE.bounds(p, "product")
    exact, rough = BRIDGE.reliability(p), BRIDGE.bounds(1 - rate * t, "product")
    sums = BRIDGE.bounds(p)

    def handout(printed: float, side: int) -> list[Mistake]:
        message = f"The handout (Ukrainian notes) prints {printed}, but its data do not give that."
        slips = [
            Mistake(printed, "the handout's bound", message),
            misprinted_exponential(BRIDGE.bounds(0.92, "product")[side]),
            misprinted_exponential(0.92),
        ]
        return slips if (rate, t) == (0.01, 10) else []

    q = 1 - p
    work = with_values(rate=rate, t=t, p=p, q=q, lower=lower, upper=upper)
    count = "The bridge has two {0} of two elements and two of three. Each needs its own factor."
    return Exercise(
        rf"Each element of the bridge of 4.2 has the constant failure rate $\lambda = {rate}\ "
        rf"\mathrm{{h^{{-1}}}}$, and they are independent. A mission lasts {t} h. Give the product "
        "(Esary–Proschan) bounds on the bridge's reliability. Rounding errors add up here, so "
        "work with six decimal places throughout, starting with an element's $p$ and $q$.",
        Probability(
            "Find the lower bound.",
            lower,
            mistakes=[
                exact_for_bound(exact),
                other_bound(upper),
                sum_for_product(sums[0]),
                linear_r(rough[0]),
                *handout(0.978, 0),
            ],
            rarer=[
                *(
                    Mistake(
                        (1 - q**2) ** i * (1 - q**3) ** j,
                        "cuts miscounted",
                        count.format("minimal cuts"),
                    )
                    for i, j in MISCOUNTS
                ),
                Mistake(
                    (1 - p**2) ** 2 * (1 - p**3) ** 2,
                    "p for q",
                    "A cut fails with the product of its elements' q.",
                ),
                Mistake(p, "one element for the group", "That is for a single element."),
            ],
            hints=[
                "First find one element's $p$ and $q$ for the mission. Then list the minimal cuts.",
                r"Treat the cuts as if they were independent: $\prod (1 - Q(\text{cut}))$, where a "
                "cut of $k$ elements has $Q = q^k$.",
            ],
            solution=work(
                r"""
                One element lasts the mission with $p = e^{-@rate \cdot @t} = @p$, so
                $q = 1 - p = @q$. The minimal cuts are {1, 2}, {4, 5}, {1, 3, 5} and {2, 3, 4}. A
                cut holds unless all its elements fail:
                $$1 - q^2 = 1 - @q^2 = @two$$
                $$1 - q^3 = 1 - @q^3 = @three$$
                The bridge needs every cut to hold. Multiplying, as if the cuts were independent,
                can only understate $R$:
                $$R \ge (1 - q^2)^2 (1 - q^3)^2 = @two^2 \cdot @three^2 = @lower$$
                """,
                two=1 - q**2,
                three=1 - q**3,
            ),
        ),
        Probability(
            "Find the upper bound.",
            upper,
            mistakes=[
                exact_for_bound(exact),
                other_bound(lower),
                sum_for_product(sums[1]),
                linear_r(rough[1]),
                Mistake(
                    1 - (1 - p**2) ** 3 * (1 - p**3),
                    "the handout's short path",
                    "One of your paths lacks an element, as in the last factor of the handout "
                    "(Ukrainian notes). Does each path really reach from input to output?",
                ),
                *handout(0.9976, 1),
            ],
            rarer=[
                *(
                    Mistake(
                        1 - (1 - p**2) ** i * (1 - p**3) ** j,
                        "paths miscounted",
                        count.format("minimal paths"),
                    )
                    for i, j in MISCOUNTS
                ),
                Mistake(1 - lower, "p for q", "A path works with the product of its elements' p."),
                Mistake(p, "one element for the group", "That is for a single element."),
            ],
            hints=[
                "List the minimal paths.",
                r"Treat them as if they were independent: $1 - \prod (1 - P(\text{path}))$, where "
                "a path of $k$ elements has $P = p^k$.",
            ],
            solution=work(
                r"""
                One element lasts the mission with $p = e^{-@rate \cdot @t} = @p$. The minimal
                paths are {1, 4}, {2, 5}, {1, 3, 5} and {2, 3, 4}. A path is broken unless all its
                elements work:
                $$1 - p^2 = 1 - @p^2 = @two$$
                $$1 - p^3 = 1 - @p^3 = @three$$
                The bridge fails when every path is broken. Multiplying, as if the paths were
                independent, can only overstate $R$:
                $$R \le 1 - (1 - p^2)^2 (1 - p^3)^2 = 1 - @two^2 \cdot @three^2 = @upper$$
                """,
                two=1 - p**2,
                three=1 - p**3,
            ),
        ),
        figure=BRIDGE,
        tutor={"system": BRIDGE, "p": p},
        topic="paths_cuts",
        like="of_a_bridge",
    )
