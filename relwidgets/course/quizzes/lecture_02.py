"""The questions of lecture 2, one for each section."""

from math import exp
from statistics import NormalDist

from relwidgets.checking import Mistake, Number, Probability, Sheet
from relwidgets.course.quizzes.declare import RIGHT, add, choice

sheet = Sheet("lecture-2", "Lifetime laws")


add(
    sheet,
    "2.1",
    "Three parts of an ambulance",
    choice(
        "Replacing a part that still works can only pay if its failure rate…",
        {
            "is high": "If the rate is high but level, the new part has the same high rate.",
            "is constant": "Then the new part is in just as much danger as the old one.",
            "rises with age": RIGHT,
            "falls with age": "Then the new part is in more danger than the old one.",
        },
        r"A replacement swaps $\lambda$ at the part's age for $\lambda$ at age zero. "
        "That is a gain only if the rate has risen.",
    ),
)

add(
    sheet,
    "2.2",
    "The exponential law",
    Probability(
        "A board has an exponential life with a mean of 5000 h. It has already "
        "worked for 3000 h. What is the probability that it works for another 1000 h?",
        exp(-0.2),
        mistakes=[
            Mistake(
                exp(-0.8),
                "age counted",
                "That is R(4000), for a new board. The first 3000 h are already survived.",
            )
        ],
        hints=["Does the board remember its age?"],
        solution=r"The law has no memory, so the age drops out: $e^{-1000/5000} = 0.8187$.",
    ),
)

add(
    sheet,
    "2.3",
    "The Rayleigh law",
    Probability(
        r"A drive belt has the failure rate $\lambda(t) = kt$ with $k = 0.1$ per "
        "year². What is its reliability over 3 years?",
        exp(-0.45),
        mistakes=[
            Mistake(exp(-0.9), "half left out", "The area under a line is a triangle: kt²/2."),
            Mistake(
                exp(-0.3), "rate not integrated", "The exponent is the integral of kt, not kt."
            ),
        ],
        hints=[r"$R(t) = e^{-kt^2/2}$."],
        solution=r"$kt^2/2 = 0.1 \cdot 9/2 = 0.45$, so $R = e^{-0.45} = 0.6376$.",
    ),
)

add(
    sheet,
    "2.4",
    "The Weibull law",
    Number(
        r"A datasheet gives a Weibull shape of 3 and a scale of $\eta = 20$ years. "
        "What is this course's $t_0$, in years³?",
        20**3,
        mistakes=[
            Mistake(20, "t0 taken as the scale η"),
            Mistake(
                20 ** (1 / 3),
                "converted backwards",
                "That conversion leads from t0 to η. Go the other way.",
            ),
        ],
        hints=[r"Compare $e^{-t^m/t_0}$ with $e^{-(t/\eta)^m}$."],
        solution=r"The exponents agree if $t_0 = \eta^m = 20^3 = 8000$.",
    ),
)

add(
    sheet,
    "2.5",
    "The log-normal law",
    Probability(
        r"A lead's life is log-normal with $\mu = 6$ and $\sigma = 0.5$, for time in "
        "hours. What share of the leads outlives $e^{6.5} = 665$ h?",
        1 - NormalDist().cdf(1),
        mistakes=[Mistake(1 - NormalDist().cdf(0.5), "σ left out", "Divide ln t − μ by σ.")],
        hints=[r"Find $z = (\ln t - \mu)/\sigma$. You may type `Φ(z)` or `Phi(z)` in the box."],
        solution=r"$z = (6.5 - 6)/0.5 = 1$, so $R = 1 - \Phi(1) = 0.1587$.",
    ),
)

add(
    sheet,
    "2.6",
    "Counting failures",
    Probability(
        "Each of 4 ambulances carries one clip, which fails 0.5 times a year on "
        "average and is replaced at once. What is the probability of exactly one failure "
        "in the whole fleet in a year?",
        2 * exp(-2),
        mistakes=[
            Mistake(0.5 * exp(-0.5), "one unit for all", "That is for one ambulance."),
            Mistake(3 * exp(-2), "at most for exactly", "That includes the year with no failure."),
        ],
        hints=[r"The fleet's count is Poisson with the mean $a = N\lambda t$."],
        solution=r"$a = 4 \cdot 0.5 \cdot 1 = 2$, so $P(1) = 2\,e^{-2} = 0.2707$.",
    ),
)

add(
    sheet,
    "2.7",
    "Choosing a law",
    choice(
        "Records show that a connector fails less and less often as it gets older. "
        "Which law could fit?",
        {
            "exponential": "Its failure rate is the same at every age.",
            "Rayleigh": "Its failure rate rises.",
            "Weibull with $m < 1$": RIGHT,
            "Weibull with $m > 2$": "Its failure rate rises ever faster.",
        },
        r"The rate $\lambda(t) = (m/t_0)\,t^{m-1}$ falls when the power $m - 1$ is "
        "negative.",
    ),
)
