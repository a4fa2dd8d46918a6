"""The questions of lecture 8, one for each section."""

from relwidgets.checking import Count, Mistake, Probability, Sheet
from relwidgets.course.quizzes.declare import RIGHT, add, choice

sheet = Sheet("lecture-8", "Three-state elements")


add(
    sheet,
    "8.1",
    "A diode in a defibrillator",
    choice(
        "Your colleague's $1 - 0.8^2$ assumes that…",
        {
            "the two diodes always fail together": (
                "Multiplying the risks assumes the opposite: that they are independent."
            ),
            "both diodes are needed": "That would be the series rule, 0.2².",
            "a failed diode does no harm": RIGHT,
        },
        "The parallel rule says that one working element is enough, whatever the "
        "other does. A diode that conducts both ways breaks that promise.",
    ),
)

add(
    sheet,
    "8.2",
    "Two ways to fail",
    choice(
        "A clamp on an infusion line has cracked. It no longer squeezes the tube, and the drug "
        "runs freely. In this lecture's words, the clamp is…",
        {
            "short": RIGHT,
            "open": "The words are an electrician's. An open circuit passes nothing.",
            "working": "It has a second job: to block when it should.",
        },
        "It always passes and cannot block, which is a short circuit.",
    ),
)

add(
    sheet,
    "8.3",
    "Three-state elements in series",
    Probability(
        "Two diodes are in series. Each is short with $q_z = 0.3$ and open with "
        "$q_p = 0.1$. Find $R$.",
        0.9**2 - 0.3**2,
        mistakes=[
            Mistake(0.7**2 - 0.1**2, "q_z and q_p swapped"),
            Mistake(0.6**2, "two states assumed", "The chain also works with one diode short."),
            Mistake(
                0.81 * 0.91,
                "modes taken as independent",
                "Short and open exclude each other. Subtract both from 1.",
            ),
        ],
        hints=["None may be open, and not both may be short."],
        solution="$Q_z = 0.3^2 = 0.09$ and $Q_p = 1 - 0.9^2 = 0.19$, so "
        "$R = 1 - 0.09 - 0.19 = 0.72$.",
    ),
)

add(
    sheet,
    "8.4",
    "Three-state elements in parallel",
    Probability(
        "The same two diodes, with $q_z = 0.3$ and $q_p = 0.1$, are now in parallel. Find $Q_z$.",
        1 - 0.7**2,
        mistakes=[
            Mistake(
                0.09,
                "series and parallel swapped",
                "In parallel, one shorted diode is enough to short the pair.",
            ),
            Mistake(
                0.6, "probabilities added", "That counts twice the case in which both are short."
            ),
            Mistake(0.19, "q_z and q_p swapped"),
        ],
        hints=["What is the probability that neither is short?"],
        solution="The pair is short unless neither diode is: $Q_z = 1 - 0.7^2 = 0.51$.",
    ),
)

add(
    sheet,
    "8.5",
    "Any structure",
    Probability(
        "A circuit's two-state reliability is $h(x) = 2x^2 - x^3$. Its diodes have "
        "$q_z = 0.2$ and $q_p = 0.1$. Find $R$.",
        0.891 - 0.072,
        mistakes=[
            Mistake(
                0.637,
                "two states assumed",
                "That is h(p). A shorted diode still passes the current.",
            ),
            Mistake(
                0.891,
                "shorts left out",
                "That is the chance that the circuit is not open. It may still be short.",
            ),
            Mistake(
                0.891 * 0.928,
                "modes taken as independent",
                "Short and open exclude each other. Subtract both from 1.",
            ),
        ],
        hints=["$R = h(1 - q_p) - h(q_z)$."],
        solution="$h(0.9) = 0.891$ and $h(0.2) = 0.072$, so $R = 0.891 - 0.072 = 0.819$.",
    ),
)

add(
    sheet,
    "8.6",
    "The best number of elements",
    Count(
        "For some diodes in series, $n_0 = 3.2$. How many are best?",
        4,
        mistakes=[
            Mistake(
                3, "n0 rounded down", "With 3 diodes, n is still below n0. What does one more do?"
            )
        ],
        hints=["One more element helps as long as $n < n_0$."],
        solution="The step from 3 to 4 still helps, and the next does not: "
        r"$n = \lfloor 3.2 \rfloor + 1 = 4$.",
    ),
)
