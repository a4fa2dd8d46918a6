"""The questions of lecture 3, one for each section."""

from math import exp

from relwidgets.checking import Mistake, Number, Probability, Sheet
from relwidgets.course.quizzes.declare import RIGHT, add, choice

sheet = Sheet("lecture-3", "Mixtures and the bathtub curve")


add(
    sheet,
    "3.1",
    "A box of sensors",
    choice(
        "A sensor from this box has got through its first day. What is it most likely to be?",
        {
            "a weak one that was lucky": (
                "A weak sensor lasts 5 hours on average. How many would see 24?"
            ),
            "a sound one": RIGHT,
            "either, with equal chances": "That was so before it was used. Surviving is evidence.",
        },
        "A weak sensor survives 24 h with probability $e^{-24/5} = 0.008$, and a "
        "sound one with $e^{-24/250} = 0.908$. So 99% of the survivors are sound.",
    ),
)

add(
    sheet,
    "3.2",
    "Mixtures",
    Number(
        r"In another box, 20% of the sensors fail at the rate $0.1\ \mathrm{h^{-1}}$ "
        r"and the rest at $0.01\ \mathrm{h^{-1}}$. What is the mean life?",
        0.2 / 0.1 + 0.8 / 0.01,
        unit="h",
        mistakes=[
            Mistake(
                1 / (0.2 * 0.1 + 0.8 * 0.01),
                "rates averaged",
                "Mean lives mix in proportion; rates do not.",
            ),
            Mistake(55, "shares left out", "The two kinds are not equally common."),
        ],
        hints=["Find each kind's mean life, and weight it by its share."],
        solution=r"$T_s = 0.2/0.1 + 0.8/0.01 = 2 + 80 = 82$ h.",
    ),
)

add(
    sheet,
    "3.3",
    "Burn-in",
    Probability(
        "A batch has $R(10) = 0.8$, $R(90) = 0.62$ and $R(100) = 0.6$, with time in "
        "hours. After a burn-in of 10 h, what is the reliability of a shipped unit over 90 "
        "h?",
        0.6 / 0.8,
        mistakes=[
            Mistake(
                0.6, "condition left out", "The units that failed in the burn-in were not shipped."
            ),
            Mistake(0.62 / 0.8, "burn-in not added", "How old is the unit when the mission ends?"),
        ],
        hints=[r"$R(t \mid b) = R(b + t)/R(b)$."],
        solution="The unit must reach the age of 100 h, and is known to have reached 10 h: "
        "$0.6/0.8 = 0.75$.",
    ),
)

add(
    sheet,
    "3.4",
    "The bathtub curve",
    choice(
        "A new model of pump fails most often in its first month. Which remedy fits?",
        {
            "burn-in at the factory": RIGHT,
            "replacing every pump yearly": (
                "That would send every pump through its first month again."
            ),
            "harder-wearing bearings": (
                "That puts off wear-out, which is at the other end of the curve."
            ),
        },
        "This is region I, where the rate falls. Burn-in lets that month pass before "
        "a patient depends on the pump.",
    ),
)

add(
    sheet,
    "3.5",
    "A bathtub of straight lines",
    Probability(
        "A failure rate falls in a straight line from 0.3 to 0.1 per year during the "
        "first year, and then stays level. Find $R$ at 3 years.",
        exp(-0.4),
        mistakes=[
            Mistake(
                exp(-0.2), "region I left out", "To reach region II, a unit must survive region I."
            ),
            Mistake(
                exp(-0.3), "triangle left out", "In the first year the rate is above the floor."
            ),
        ],
        hints=[r"Sketch $\lambda(t)$. The area up to 3 years is a trapezium and a rectangle."],
        solution=r"$H = \frac{0.3 + 0.1}{2} \cdot 1 + 0.1 \cdot 2 = 0.4$, so "
        "$R = e^{-0.4} = 0.6703$.",
    ),
)

add(
    sheet,
    "3.6",
    "Hardware and software",
    choice(
        "A ventilator has two identical computers that run one program. Against what "
        "does the second computer give no protection?",
        {
            "a surge that burns out a chip": "The other computer has a chip of its own.",
            "a worn fan": "The two fans wear out at different times.",
            "a division by zero": RIGHT,
        },
        "Both copies have the same fault and get the same input, so they fail in the same instant.",
    ),
)

add(
    sheet,
    "3.7",
    "Three software failures",
    choice(
        "Ariane 5's faulty routine had flown well for years. Why did that record prove nothing?",
        {
            "Its inputs were now different.": RIGHT,
            "The code had aged.": "Software does not wear.",
            "The back-up unit ran other code.": "The back-up ran the same code, and failed first.",
        },
        "The fault was there from the start. Only the faster rocket produced a value "
        "large enough to set it off.",
    ),
)
