"""The questions of lecture 5, one for each section."""

from relwidgets.checking import Count, Formula, Mistake, Probability, Sheet
from relwidgets.course.quizzes.declare import RIGHT, add, choice
from relwidgets.systems.building import parallel, series

sheet = Sheet("lecture-5", "Reduction, decomposition, m-of-n, enumeration")


add(
    sheet,
    "5.1",
    "Air for the ventilators",
    choice(
        "The cross pipe is open both ways. Which two failures stop the air all the same?",
        {
            "compressor 1 and dryer 5": "Compressor 2 can reach dryer 4 through the cross pipe.",
            "compressor 1 and the cross pipe": "The second line is still whole.",
            "dryers 4 and 5": RIGHT,
        },
        "All air must pass one of the dryers. The cross pipe helps only where one "
        "compressor and the *other* line's dryer are left.",
    ),
)

add(
    sheet,
    "5.2",
    "Reduction",
    Probability(
        "Every element has $p = 0.8$. Reduce the diagram, and give $R$.",
        1 - (1 - 0.8 * 0.96) * 0.2,
        mistakes=[Mistake(1 - (1 - 0.8**3) * 0.2, "series and parallel swapped")],
        hints=["Begin with the innermost group, b and c."],
        solution="b and c give $1 - 0.2^2 = 0.96$. In series with a that is 0.768. In "
        r"parallel with d, $R = 1 - 0.232 \cdot 0.2 = 0.9536$.",
    ),
    parallel(series("a", parallel("b", "c")), "d"),
)

add(
    sheet,
    "5.3",
    "Decomposition",
    Probability(
        "A system has the reliability 0.95 given that its pivot works, and 0.6 given "
        "that it has failed. The pivot works with probability 0.8. Find $R$.",
        0.8 * 0.95 + 0.2 * 0.6,
        mistakes=[
            Mistake(
                0.2 * 0.95 + 0.8 * 0.6,
                "weights swapped",
                "Each case is weighted by its own probability.",
            ),
            Mistake(0.76, "a case left out", "The system can work without its pivot too."),
            Mistake(0.775, "cases averaged", "The two cases are not equally likely."),
        ],
        hints=["Weight each case by its probability, and add."],
        solution=r"$R = 0.8 \cdot 0.95 + 0.2 \cdot 0.6 = 0.88$.",
    ),
)

add(
    sheet,
    "5.4",
    "At least m of n",
    Formula(
        "A trolley rolls while at least 3 of its 4 wheels work, each with "
        "probability $p$. Find its reliability.",
        "4p^3(1-p)+p^4",
        {"p": (0, 1)},
        mistakes=[
            Mistake("4p^3(1-p)", "exactly m for at least m"),
            Mistake(
                "p^3(1-p)+p^4",
                "binomial coefficient left out",
                "Any one of the four wheels may be the failed one.",
            ),
        ],
        hints=["Add the cases “exactly three work” and “all four work”."],
        solution="Exactly three work with probability $4p^3(1 - p)$, and all four with $p^4$. "
        "Together, $R = 4p^3 - 3p^4$.",
    ),
)

add(
    sheet,
    "5.5",
    "Enumeration",
    Count(
        "In how many of its 8 states does this system work?",
        5,
        mistakes=[
            Mistake(3, "Q for R", "That is the number of states in which it has failed."),
            Mistake(
                2,
                "paths counted",
                "Those are its paths. A state says what each of the three elements does.",
            ),
        ],
        hints=["Count the states in which a works, and then those in which it has failed."],
        solution="If a works, all 4 states of b and c will do. If a has failed, only one "
        "does. That makes $4 + 1 = 5$.",
    ),
    parallel("a", series("b", "c")),
)
