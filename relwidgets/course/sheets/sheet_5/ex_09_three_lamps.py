"""Exercise 5.9: Find the slip: a mean life."""

from functools import partial
from itertools import combinations

from relwidgets.checking import Exercise, Mistake, Pick
from relwidgets.course.sheets import slips
from relwidgets.course.sheets.sheet_5 import sheet
from relwidgets.systems.building import parallel


@sheet.exercise("5.9", "Find the slip: a mean life", reread=(6, "Parallel systems in time"))
def three_lamps(pick: Pick) -> Exercise:
    rates = pick("rates", [(1, 2, 4), (1, 3, 4), (2, 3, 5), (1.5, 2, 3), (1, 2.5, 3), (1, 2, 5)])
    given = ", ".join(rf"$\lambda_{i} = {rate}$" for i, rate in enumerate(rates, 1))
    lives = sum(1 / rate for rate in rates)
    pairs = sum(1 / (x + y) for x, y in combinations(rates, 2))
    return slips.find_the_slip(
        f"A theatre light works while any of its three independent lamps does. Their constant "
        f"failure rates are {given} per year. Find its mean time to failure.",
        partial(slips.mean_life, rates),
        slips.MEAN_LIFE,
        pick("slip", list(slips.MEAN_LIFE)),
        (
            "Multiply the brackets out yourself. How many terms are there, with which signs, and "
            "what is the product of two exponentials?",
            r"Each non-empty set of lamps gives $1/\sum\lambda$: plus if its size is odd, minus "
            "if it is even.",
        ),
        unit="years",
        data={rf"\lambda_{i}": rate for i, rate in enumerate(rates, 1)},
        rarer=[
            Mistake(
                lives,
                "mean lives added",
                "That is for spares that wait unused. These age side by side.",
            ),
            Mistake(1 / sum(rates), "series and parallel swapped"),
            Mistake(
                lives - pairs, "last term left out", "The term for all three lamps is missing."
            ),
            Mistake(
                lives + pairs + 1 / sum(rates), "signs not alternating", "The pairs are subtracted."
            ),
            Mistake(
                lives - 1 / sum(rates),
                "pairs left out",
                "The terms for pairs of lamps are missing.",
            ),
        ],
        tutor={"system": parallel(1, 2, 3), "title": "The first step, as in line 1"},
        topic="in_time",
        like="small_diagram",
    )
