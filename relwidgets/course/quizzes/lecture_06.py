"""The questions of lecture 6, one for each section."""

from math import exp

from relwidgets.checking import Mistake, Number, Probability, Sheet
from relwidgets.course.quizzes.declare import RIGHT, add, choice

sheet = Sheet("lecture-6", "Systems in time")


add(
    sheet,
    "6.1",
    "An implant with three electrodes",
    Probability(
        "What is $p_2$, the reliability of the second electrode, for a mission of 4 years?",
        exp(-0.8),
        mistakes=[
            Mistake(
                0.2,
                "a rate for a probability",
                "A rate is not a probability, and 1 − λt holds only for short times.",
            ),
            Mistake(exp(-0.2), "time left out", "That is for one year."),
        ],
        hints=[r"$p_2 = R_2(t) = e^{-\lambda_2 t}$."],
        solution=r"$p_2 = e^{-0.2 \cdot 4} = 0.4493$.",
    ),
)

add(
    sheet,
    "6.2",
    "Series systems in time",
    Number(
        "A device needs both of two exponential parts, with mean lives of 3 and 6 "
        "years. What is its mean life?",
        2,
        unit="years",
        mistakes=[
            Mistake(9, "mean lives added", "In series the rates add, not the lives."),
            Mistake(
                4.5,
                "mean lives averaged",
                "A chain cannot outlive its worst part. Turn each life into a rate.",
            ),
            Mistake(3, "the worst element", "The better part sometimes fails first."),
            Mistake(0.5, "rate for mean", "That is the device's failure rate."),
        ],
        hints=["Turn each mean life into a rate, and add the rates."],
        solution=r"$\lambda = 1/3 + 1/6 = 1/2$ per year, so $T_s = 2$ years.",
    ),
)

add(
    sheet,
    "6.3",
    "Parallel systems in time",
    Number(
        "The same two parts, with mean lives of 3 and 6 years, are now in parallel. "
        "What is the mean life?",
        3 + 6 - 2,
        unit="years",
        mistakes=[
            Mistake(
                9,
                "mean lives added",
                "That would hold if the second part waited, unused. Here both run from the start.",
            ),
            Mistake(6, "the best element", "The worse part sometimes lasts longer."),
            Mistake(2, "series and parallel swapped"),
        ],
        hints=[r"$T_s = 1/\lambda_1 + 1/\lambda_2 - 1/(\lambda_1 + \lambda_2)$."],
        solution=r"$T_s = 3 + 6 - 1/(1/3 + 1/6) = 7$ years.",
    ),
)

add(
    sheet,
    "6.4",
    "The failure rate of a system",
    choice(
        "Two parallel pairs of exponential elements both work. One is new; the other "
        "is ten years old and was never inspected. Which is likelier to fail tomorrow?",
        {
            "the new one": "A new pair would need two failures in one day.",
            "the old one": RIGHT,
            "neither: the elements have no memory": (
                "The elements have none. But is it sure that the old pair still has both?"
            ),
        },
        "The old pair may be down to its last element, and then one failure stops it.",
    ),
)

add(
    sheet,
    "6.5",
    "Two of three against one",
    Number(
        "Three sensors vote, and two must work. Each has an exponential life with a "
        "mean of 12 years. What is the mean life of the vote?",
        10,
        unit="years",
        mistakes=[
            Mistake(
                22,
                "one of three",
                "That lasts until the third failure. The vote is lost at the second.",
            ),
            Mistake(4, "first failure", "The vote survives the first failure."),
        ],
        hints=["Add the mean time to the first failure of three, and then to the first of two."],
        solution="The first failure takes $12/3$ years on average, and the second another "
        "$12/2$: $T_s = 4 + 6 = 10$ years.",
    ),
)

add(
    sheet,
    "6.6",
    "Any system in time",
    Number(
        "A system has $R = 2p^2 - p^3$, and each element fails at the rate 0.1 per "
        "year. What is its mean life?",
        2 / 0.2 - 1 / 0.3,
        unit="years",
        mistakes=[
            Mistake(
                10,
                "the elements' mean life",
                "That is one element's mean life. A term pᵏ has the rate kλ.",
            ),
            Mistake(2 / 0.2 + 1 / 0.3, "sign lost", "Keep each term's sign."),
        ],
        hints=[r"$p^k = e^{-k\lambda t}$, whose integral is $1/(k\lambda)$."],
        solution=r"$R(t) = 2e^{-0.2t} - e^{-0.3t}$, so $T_s = 2/0.2 - 1/0.3 = 6.667$ years.",
    ),
)
