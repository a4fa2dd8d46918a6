"""Exercise 1.3: A fleet of pumps."""

from relwidgets.checking import Exercise, Mistake, Pick, Probability
from relwidgets.course.sheets.sheet_1 import sheet
from relwidgets.course.sheets.sheet_1.common import age_ignored


@sheet.exercise("1.3", "A fleet of pumps", reread=(1, "Reliability and unreliability"))
def fleet(pick: Pick) -> Exercise:
    n = pick("n", [400, 250, 500, 800])
    first = pick("first", [40, 25, 30, 50])
    second = pick("second", [18, 12, 16, 22])
    return Exercise(
        f"A hospital group starts {n} new infusion pumps and repairs none. In the first year "
        f"{first} fail, and in the second year another {second}. Estimate from these counts:",
        Probability(
            "the reliability at two years;",
            (n - first - second) / n,
            mistakes=[
                Mistake((first + second) / n, "Q for R"),
                Mistake(1 - second / n, "earlier failures left out", "Count both years' failures."),
            ],
            hints=["How many pumps work after two years?", "Divide by the number that started."],
        ),
        Probability(
            "the probability that a pump that works after one year fails in the second year.",
            second / (n - first),
            mistakes=[age_ignored(second / n)],
            hints=[
                "Which pumps could still fail in the second year?",
                "Divide that year's failures by the number working at its start.",
            ],
            reread=(1, "The failure rate"),
        ),
    )
