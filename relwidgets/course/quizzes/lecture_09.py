"""The questions of lecture 9, one for each section."""

from relwidgets.checking import Mistake, Number, Probability, Sheet
from relwidgets.course.quizzes.declare import RIGHT, add, choice

sheet = Sheet("lecture-9", "Complex structures")


add(
    sheet,
    "9.1",
    "Tracking a surgeon's instrument",
    choice(
        "Which change would let series and parallel reduction solve the bridge?",
        {
            "giving every element the same $p$": (
                "The numbers do not change the shape of the diagram."
            ),
            "making the link perfect": RIGHT,
            "making the link one-way": "The signal could still branch between 1 and 4.",
        },
        "A perfect link is a plain wire. Then 1 and 2 share both ends, and so do 4 and 5.",
    ),
)

add(
    sheet,
    "9.2",
    "Decomposing the bridge",
    Probability(
        "The four outer elements keep $p = 0.9$, but the link works only with "
        "probability 0.5. Find $R$.",
        0.5 * 0.9801 + 0.5 * 0.9639,
        mistakes=[Mistake(0.97848, "the old weights", "That is for a link with p = 0.9.")],
        hints=["The two cases are as before. Only their weights change."],
        solution=r"$R = 0.5 \cdot 0.9801 + 0.5 \cdot 0.9639 = 0.972$.",
    ),
)

add(
    sheet,
    "9.3",
    "Two pivots",
    Probability(
        "Two pivots have $p_a = 0.9$ and $p_b = 0.7$. What is the weight of the case "
        "in which $a$ works and $b$ has failed?",
        0.9 * 0.3,
        mistakes=[
            Mistake(0.63, "p for q", "That is the case in which both work."),
            Mistake(0.07, "pivots swapped", "That is the case in which b works and a has failed."),
        ],
        hints=["The pivots are independent."],
        solution=r"$p_a\,q_b = 0.9 \cdot 0.3 = 0.27$.",
    ),
)

add(
    sheet,
    "9.4",
    "Product bounds",
    choice(
        r"The product bounds give $0.985 \le R \le 0.997$. The requirement is 0.99. "
        "What follows?",
        {
            "The requirement is met.": (
                "Only a lower bound can prove that, and this one is below 0.99."
            ),
            "The requirement is missed.": (
                "Only an upper bound can prove that, and this one is above 0.99."
            ),
            "The bounds cannot tell.": RIGHT,
        },
        "The requirement lies between the bounds, so $R$ may be on either side of "
        "it. An exact method is needed.",
    ),
)

add(
    sheet,
    "9.5",
    "Simulation",
    Number(
        "In a simulation, 40 of 400 trials fail. What is the standard error of the "
        "estimate of $R$?",
        (0.9 * 0.1 / 400) ** 0.5,
        mistakes=[
            Mistake(
                0.9 * 0.1 / 400,
                "variance for standard error",
                "That is the variance. Take its root.",
            ),
            Mistake(
                0.03,
                "interval for standard error",
                "That is 2σ, the half-width of the 95% interval.",
            ),
        ],
        hints=[r"$\sigma = \sqrt{RQ/N}$."],
        solution=r"$\hat R = 0.9$, so $\sigma = \sqrt{0.9 \cdot 0.1/400} = 0.015$.",
    ),
)

add(
    sheet,
    "9.6",
    "Four methods compared",
    choice(
        "A system has 60 very good elements and 25 minimal cuts, and $Q$ is about "
        "$10^{-9}$. Which method would you use?",
        {
            "the bound from the cuts": RIGHT,
            "enumeration of the states": "There are 2⁶⁰ states.",
            "simulation": "You would wait a thousand million trials for each failure.",
        },
        "The bound needs only 25 products, and with such good elements it is very close.",
    ),
)

add(
    sheet,
    "9.7",
    "Where to put redundancy",
    Probability(
        "A chain has 3 elements, each with $p = 0.8$. Each element gets its own "
        "spare in parallel. Find $R$.",
        0.96**3,
        mistakes=[
            Mistake(
                1 - (1 - 0.8**3) ** 2,
                "whole chain doubled",
                "That is for two separate chains. Here any spare can stand in for its own element.",
            )
        ],
        hints=["Reduce each pair first."],
        solution="Each pair has $1 - 0.2^2 = 0.96$, and three in series have $0.96^3 = 0.8847$.",
    ),
)
