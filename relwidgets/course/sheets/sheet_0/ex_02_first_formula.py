"""Exercise 0.2: A first formula."""

from relwidgets.checking import Exercise, Formula, Mistake, Pick
from relwidgets.course.sheets.sheet_0 import sheet
from relwidgets.systems.building import series


@sheet.exercise("0.2", "A first formula")
def first_formula(pick: Pick) -> Exercise:
    return Exercise(
        "A torch needs both of its batteries. Each works with probability $p$, whatever the "
        "other does.",
        Formula(
            "What is the probability that the torch works?",
            "p^2",
            {"p": (0, 1)},
            mistakes=[
                Mistake("2p", "probabilities added", "A sum of probabilities can exceed 1."),
                Mistake("p", "an element left out", "That is for one battery. Both must work."),
            ],
            rarer=[Mistake("1 - (1-p)^2", "series and parallel swapped")],
            hints=[
                "What is the probability of two heads when two coins are tossed?",
                "The probability that two independent events both happen is a product.",
            ],
            solution="The torch works only if the first battery works *and* the second "
            "does. They are "
            r"independent, so their probabilities multiply: $R = p \cdot p = p^2$.",
        ),
        tutor={"system": series("battery 1", "battery 2")},
        topic="reduction",
        like="formula",
    )
