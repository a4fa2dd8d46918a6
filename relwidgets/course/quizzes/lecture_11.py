"""The questions of lecture 11, one for each section."""

from math import exp

from relwidgets.checking import Mistake, Number, Probability, Sheet
from relwidgets.course.pump import InfusionPump
from relwidgets.course.quizzes.declare import add
from relwidgets.systems.building import parallel, series

sheet = Sheet("lecture-11", "Designing a medical device")


add(
    sheet,
    "11.1",
    "The device",
    Probability(
        "Suppose that the prototype's valve could never fail. What would $R(2000)$ be?",
        InfusionPump().life.reliability(2000) / exp(-0.05),
        mistakes=[
            Mistake(
                0.8427 * 0.95123,
                "multiplied for divided",
                "A perfect valve cannot make the pump worse.",
            )
        ],
        hints=["The valve is one factor in a product of five."],
        solution="Its factor becomes 1, so $R = 0.8427/0.95123 = 0.8859$.",
    ),
)

add(
    sheet,
    "11.2",
    "Valves that fail in two ways",
    Probability(
        "A relay welds at the rate 0.03 per year and corrodes open at 0.01 per year, "
        "whichever comes first. What is the probability that it is welded after 10 years?",
        0.75 * (1 - exp(-0.4)),
        mistakes=[
            Mistake(
                1 - exp(-0.3),
                "competition ignored",
                "A relay that has corroded open can no longer weld.",
            ),
            Mistake(1 - exp(-0.4), "both modes", "That is the chance of either failure."),
            Mistake(
                0.75, "share for probability", "That is the share of welds among the failed relays."
            ),
        ],
        hints=["Find the chance of any failure, and share it out in the ratio of the rates."],
        solution="It has failed with probability $1 - e^{-0.4} = 0.3297$. Three quarters of "
        "the failures are welds: $q_z = 0.2473$.",
    ),
)

add(
    sheet,
    "11.3",
    "Finding the weak element",
    Number(
        "Here $p_a = 0.9$, $p_b = 0.8$ and $p_c = 0.7$. What is the Birnbaum importance of b?",
        0.9 * 0.3,
        mistakes=[
            Mistake(0.18, "the other element", "That is the importance of c."),
            Mistake(0.054, "potential for importance", "That is the improvement potential, I·q."),
            Mistake(0.3, "a left out", "Everything hangs on b only while a works."),
        ],
        hints=["In which states of a and c does everything hang on b?"],
        solution=r"b is critical when a works and c has failed: $I_b = 0.9 \cdot 0.3 = 0.27$.",
    ),
    series("a", parallel("b", "c")),
)

add(
    sheet,
    "11.4",
    "Spending the budget",
    Number(
        "An element has $p = 0.9$ and the importance 0.5. By how much does an "
        "identical spare in parallel raise the system's $R$?",
        0.5 * 0.9 * 0.1,
        mistakes=[
            Mistake(0.05, "a perfect element", "A spare does not make the element perfect."),
            Mistake(
                0.09,
                "importance left out",
                "That is the element's gain. How much of it reaches the system?",
            ),
        ],
        hints=[r"$\Delta R = I\,\Delta p$."],
        solution="The element's $p$ rises from 0.9 to 0.99, so "
        r"$\Delta R = 0.5 \cdot 0.09 = 0.045$.",
    ),
)

add(
    sheet,
    "11.5",
    "A part from real data",
    Number(
        r"A switch has a Weibull life with $m = 2$ and $\eta = 60\,000$ presses. It "
        r"is pressed 12 times an hour. What is its $\eta$ in hours?",
        5000,
        unit="h",
        mistakes=[
            Mistake(
                720_000, "multiplied for divided", "More presses an hour should mean fewer hours."
            ),
            Mistake(60_000 / 144, "converted as t0", "η is a time, so it needs no power of m."),
        ],
        hints=[r"$\eta$ is an amount of use. How long does that many presses take?"],
        solution=r"The shape stays, and $\eta = 60\,000/12 = 5000$ h.",
    ),
)

add(
    sheet,
    "11.6",
    "Common causes",
    Probability(
        r"A part has $p = 0.9$, and a share $\beta = 0.2$ of its failure rate is "
        "common to all copies. What $R$ does a parallel group approach as more and more "
        "copies are added?",
        0.9**0.2,
        mistakes=[
            Mistake(1, "common cause left out", "No number of copies survives the common cause."),
            Mistake(
                0.9**0.8,
                "shares swapped",
                "That is one copy's chance of escaping its own failures.",
            ),
        ],
        hints=["The copies' own failures cease to matter. Which block is left?"],
        solution="Only the common cause is left, so the ceiling is "
        r"$p^\beta = 0.9^{0.2} = 0.97915$.",
    ),
)
