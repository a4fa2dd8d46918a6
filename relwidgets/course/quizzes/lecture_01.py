"""The questions of lecture 1, one for each section."""

from math import exp, log

from relwidgets.checking import Formula, Mistake, Number, Probability, Sheet
from relwidgets.course.quizzes.declare import RIGHT, add, choice

sheet = Sheet("lecture-1", "Measures of reliability")


add(
    sheet,
    "1.1",
    "A fleet of infusion pumps",
    choice(
        "A pump has failed if it stops, or if its dose is wrong by more than 5%. One "
        "pump's dose is 3% too high at two years and 6% too high at four, and it stops at "
        "six. What is its time to failure $T$?",
        {
            "less than 2 years": "An error of 3% is still within what we agreed to call working.",
            "between 2 and 4 years": RIGHT,
            "between 4 and 6 years": "By the check at four years, was it still working?",
            "exactly 6 years": "Stopping is only one of the two things that count as a failure.",
        },
        "The pump failed when its error passed 5%, at some moment between the two "
        "checks. It fails only once, so the later stop changes nothing.",
    ),
)

add(
    sheet,
    "1.2",
    "Reliability and unreliability",
    Probability(
        "With $R(t) = e^{-t^2/25}$, what is the probability that a pump has failed "
        "by the age of 4 years?",
        1 - exp(-16 / 25),
        mistakes=[
            Mistake(1 - exp(-4 / 25), "square left out", "The time is squared in the exponent.")
        ],
        hints=["Find $R(4)$ first. Is that what the question asks for?"],
        solution="$R(4) = e^{-16/25} = 0.5273$, so $Q(4) = 1 - R(4) = 0.4727$.",
    ),
)

add(
    sheet,
    "1.3",
    "The failure density",
    Probability(
        "A lamp has $R(1) = 0.8$ and $R(2) = 0.5$, with time in years. It still "
        "works at one year. What is the probability that it fails during the second year?",
        (0.8 - 0.5) / 0.8,
        mistakes=[
            Mistake(
                0.3,
                "condition left out",
                "That is for a new lamp. This one is known to work at one year.",
            ),
            Mistake(
                0.5,
                "Q(2) for the second year",
                "That is the chance that a new lamp has failed by two years.",
            ),
        ],
        hints=["Of 100 new lamps, how many work at one year, and how many of those fail next?"],
        solution="The drop in $R$ is $0.8 - 0.5 = 0.3$. Only the share $R(1)$ is still in the "
        "running, so the probability is $0.3/0.8 = 0.375$.",
    ),
)

add(
    sheet,
    "1.4",
    "The failure rate",
    Number(
        "Of 2500 thermometers, 1000 still work. Four of those fail during the next 10 "
        "days. Estimate the failure rate now.",
        4 / (1000 * 10),
        unit="1/day",
        mistakes=[
            Mistake(
                4 / (2500 * 10),
                "density for rate",
                "That is the density f. The rate counts only those still working.",
            ),
            Mistake(
                4 / 1000,
                "time left out",
                "That is a probability over 10 days. A rate is per unit of time.",
            ),
        ],
        hints=["Divide the failures by the number at risk, and by the time."],
        solution="Four failures among 1000 survivors in 10 days: "
        r"$\lambda \approx 4/(1000 \cdot 10) = 0.0004$ per day.",
    ),
)

add(
    sheet,
    "1.5",
    "Each function gives the others",
    Formula(
        r"An element has the failure rate $\lambda(t) = 3t^2$. Find $R(t)$.",
        "exp(-t^3)",
        {"t": (0.1, 1.5)},
        mistakes=[
            Mistake(
                "exp(-3t^3)",
                "rate times time",
                "λ·t is the area under λ only if the rate is constant. Integrate.",
            ),
            Mistake(
                "exp(-3t^2)",
                "rate not integrated",
                "The exponent is the integral of the rate, not the rate.",
            ),
            Mistake("1-exp(-t^3)", "Q for R"),
        ],
        hints=[r"Find $H(t) = \int_0^t \lambda(u)\,du$. Then $R = e^{-H}$."],
        solution=r"$H(t) = \int_0^t 3u^2\,du = t^3$, so $R(t) = e^{-t^3}$.",
    ),
)

add(
    sheet,
    "1.6",
    "Mean life, spread and guaranteed life",
    Number(
        "With $R(t) = e^{-t^2/25}$, by what age have 20% of the pumps failed?",
        5 * (-log(0.8)) ** 0.5,
        unit="years",
        mistakes=[
            Mistake(5 * (-log(0.2)) ** 0.5, "Q for R"),
            Mistake(-25 * log(0.8), "root left out", "That is t². One step is left."),
        ],
        hints=[r"If 20% have failed, what is $\beta$? Solve $R(t) = \beta$."],
        solution=r"We want $R = 0.8$, so $t^2 = -25 \ln 0.8 = 5.579$ and $t_{0.8} = 2.362$ "
        "years.",
    ),
)

add(
    sheet,
    "1.7",
    "MTTF and MTBF",
    choice(
        "A fan's datasheet gives an MTBF of 100 years. What may you expect of 200 such fans?",
        {
            "About two a year will fail at first.": RIGHT,
            "Most will still be running after 50 years.": (
                "The figure was measured on young fans, and says nothing about wear."
            ),
            "None will fail in the first year.": "In that year they run 200 years in all.",
        },
        "Together the fans run for 200 years in each year, with one failure per 100 "
        "years of running: about two failures a year, until wear sets in.",
    ),
)

add(
    sheet,
    "1.8",
    "Where the numbers come from",
    Number(
        "A chip's datasheet gives 250 FIT. If that rate is constant, what is its mean life?",
        1e9 / 250,
        unit="h",
        mistakes=[
            Mistake(
                250e-9,
                "rate for mean",
                "That is the failure rate per hour. The mean time is its reciprocal.",
            ),
            Mistake(1e6 / 250, "a million hours", "One FIT is one failure in 10⁹ hours."),
        ],
        hints=["250 FIT is 250 failures in $10^9$ hours."],
        solution=r"There are 250 failures in $10^9$ hours, so one in $10^9/250 = 4\,000\,000$ "
        "h.",
    ),
)
