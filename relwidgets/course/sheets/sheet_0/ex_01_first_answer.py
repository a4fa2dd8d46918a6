"""Exercise 0.1: A first answer."""

from relwidgets.checking import Exercise, Mistake, Pick, Probability
from relwidgets.course.sheets.sheet_0 import sheet


@sheet.exercise("0.1", "A first answer")
def first_answer(pick: Pick) -> Exercise:
    failed = pick("failed", [15, 5, 25, 35])
    return Exercise(
        f"A hospital bought 200 thermometers. After a year, {failed} of them have failed.",
        Probability(
            "Estimate the probability that such a thermometer still works after a year.",
            1 - failed / 200,
            mistakes=[Mistake(failed / 200, "Q for R")],
            hints=[
                "How many of the thermometers still work?",
                "Divide the number that still work by the number bought.",
            ],
        ),
    )
