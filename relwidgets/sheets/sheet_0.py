"""Sheet 0: practice with the checker, for lecture 0. It does not count towards progress."""

from relwidgets.checking import Exercise, Formula, Mistake, Pick, Probability, Sheet

sheet = Sheet("0", "Practice")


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
            hints=[
                "What is the probability of two heads when two coins are tossed?",
                "The probability that two independent events both happen is a product.",
            ],
        ),
    )
