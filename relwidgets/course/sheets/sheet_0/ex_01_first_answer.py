"""Exercise 0.1: A first answer."""

from relwidgets.checking import Exercise, Mistake, Pick, Probability
from relwidgets.course.sheets.phrasing import with_values
from relwidgets.course.sheets.sheet_0 import sheet


@sheet.exercise("0.1", "A first answer")
def first_answer(pick: Pick) -> Exercise:
    failed = pick("failed", [15, 5, 25, 35])
    work = with_values(failed=failed, left=200 - failed, r=1 - failed / 200)
    return Exercise(
        f"A hospital bought 200 thermometers. After a year, {failed} of them have failed.",
        Probability(
            "Estimate the probability that such a thermometer still works after a year.",
            1 - failed / 200,
            mistakes=[Mistake(failed / 200, "Q for R")],
            rarer=[
                Mistake(
                    200 - failed, "count for a share", "That is how many work. What share is it?"
                ),
                Mistake(
                    1 - failed / (200 - failed),
                    "survivors for all",
                    "Divide by all that were bought.",
                ),
            ],
            hints=[
                "How many of the thermometers still work?",
                "Divide the number that still work by the number bought.",
            ],
            solution=work(
                r"""
                Of the 200 thermometers, $200 - @failed = @left$ still work. Their share of all
                that were bought estimates the probability:
                $$R \approx \frac{@left}{200} = @r$$
                """
            ),
        ),
        topic="laws",
    )
