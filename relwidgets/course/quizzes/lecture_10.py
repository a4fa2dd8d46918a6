"""The questions of lecture 10, one for each section."""

from math import exp, log

from relwidgets.checking import Mistake, Number, Probability, Sheet
from relwidgets.course.quizzes.declare import RIGHT, add, choice

sheet = Sheet("lecture-10", "From failure data to parameters")


add(
    sheet,
    "10.1",
    "Seventy fans",
    choice(
        "A ward bought 100 monitors a year ago. Two have failed, after 3 and 5 months. What does "
        "that say about the mean life of such monitors?",
        {
            "It is close to 4 months.": "That is the mean of the unluckiest two, out of 100.",
            "It is at most 12 months.": "That is how long we have watched, not how long they last.",
            "It is at least 11 months.": RIGHT,
        },
        "Ninety-eight monitors have already lived for a year and are still going, so the mean is "
        "nearly a year at the least, and may be far more. The first failures of a fleet are its "
        "shortest lives.",
    ),
)

add(
    sheet,
    "10.2",
    "Counts per interval",
    Number(
        "Of 500 lamps, 300 still work at 2000 hours and 200 at 2500 hours. Estimate the failure "
        r"rate in that interval, using the mean number at work $\bar n$.",
        100 / (250 * 500),
        unit="1/h",
        mistakes=[
            Mistake(
                100 / (500 * 500),
                "density for rate",
                "That is the density, which divides by all the lamps that started.",
            ),
            Mistake(
                100 / (300 * 500),
                "number at the start",
                "That divides by the 300 at the start. Use the mean of the start and the end.",
            ),
        ],
        hints=["How many failed, and for how many hours did the lamps work, all together?"],
        solution=r"$\bar n = (300 + 200)/2 = 250$, so $\hat\lambda = 100/(250 \cdot 500) = "
        r"0.0008$ per hour.",
    ),
)

add(
    sheet,
    "10.3",
    "Units still running",
    Probability(
        "Of five probes, two fail at 2 and 6 months. The others are last seen working at 4, 8 and "
        "9 months. What is the Kaplan–Meier estimate of $R$ at 7 months?",
        4 / 5 * 2 / 3,
        mistakes=[
            Mistake(
                3 / 5,
                "censored unit kept at risk",
                "The probe that left at 4 months was no longer at risk at 6.",
            ),
            Mistake(
                2 / 5,
                "censored as failed",
                "The probe that left at 4 months did not fail, so it causes no step.",
            ),
        ],
        hints=["How many probes are at risk just before each of the two failures?"],
        solution=r"Five are at risk at 2 months, and three at 6. So $\hat R = \frac45 \cdot "
        r"\frac23 = 0.533$.",
    ),
)

add(
    sheet,
    "10.4",
    "The Weibull plot",
    Number(
        "A line on Weibull paper passes $Q = 10\\%$ at 200 hours and $Q = 63.2\\%$ at 600 hours. "
        "What is its shape $m$?",
        (log(-log(0.368)) - log(-log(0.9))) / log(3),
        mistakes=[
            Mistake(
                log(6.32) / log(3),
                "ln Q for the height",
                "The height is ln(−ln R), which is close to ln Q only while Q is small.",
            )
        ],
        hints=[r"The slope is the rise in $\ln(-\ln R)$ over the rise in $\ln t$."],
        solution=r"The heights are $\ln(-\ln 0.9) = -2.25$ and $\ln(-\ln 0.368) = 0.00$. So "
        r"$m = 2.25/\ln 3 = 2.05$: these units wear out.",
    ),
)

add(
    sheet,
    "10.5",
    "Maximum likelihood",
    Number(
        "Five valves are tested for 1000 hours. Two fail, at 400 and 600 hours, and are not "
        "replaced. Estimate the mean life, if the failure rate is constant.",
        (400 + 600 + 3 * 1000) / 2,
        unit="h",
        mistakes=[
            Mistake(500, "censored left out", "The three that survived were at work too."),
            Mistake(800, "censored as failed", "Divide by the failures, not by the valves."),
            Mistake(2500, "failed units kept at work", "A valve stops working when it fails."),
        ],
        hints=[r"Find the total time at work $\tau$ and the number of failures $r$."],
        solution=r"$\tau = 400 + 600 + 3 \cdot 1000 = 4000$ h and $r = 2$, so $T_s = \tau/r = "
        "2000$ h, which is longer than the test.",
    ),
)

add(
    sheet,
    "10.6",
    "Confidence intervals",
    Number(
        "You must show, with 95% confidence, that a constant failure rate is below $10^{-4}$ per "
        "hour. You have 20 units. For how long must each run, if none fails?",
        3 / 1e-4 / 20,
        unit="h",
        mistakes=[
            Mistake(3 / 1e-4, "total time", "That is the total time. Twenty units share it."),
            Mistake(
                1 / 1e-4 / 20,
                "factor 3 left out",
                "At that very rate, 37% of such tests would pass with no failure.",
            ),
        ],
        hints=[r"With no failure, $\lambda < 3/\tau$."],
        solution=r"$\tau = 3/10^{-4} = 30\,000$ h in all, or 1500 h for each of the 20.",
    ),
)

add(
    sheet,
    "10.7",
    "Inspections",
    Probability(
        "A seal is sound at its inspection after 2 years, and leaks at the next, after 3. What "
        r"factor does it give to $L$, under an exponential law with $\lambda = 0.5$ per year?",
        exp(-1) - exp(-1.5),
        mistakes=[
            Mistake(
                1 - exp(-1.5),
                "first inspection left out",
                "That allows any failure before 3 years, but the seal was sound at 2.",
            ),
            Mistake(
                0.5 * exp(-1.5),
                "failed when found",
                "That is f(3), for a failure at the very moment of the inspection.",
            ),
            Mistake(
                1 - exp(-0.5),
                "conditional probability",
                "That takes its first two years for granted. They are part of the evidence too.",
            ),
        ],
        hints=["What is the probability that a new seal fails between those two ages?"],
        solution="$R(2) - R(3) = e^{-1} - e^{-1.5} = 0.3679 - 0.2231 = 0.145$.",
    ),
)

add(
    sheet,
    "10.8",
    "Choosing among laws",
    choice(
        r"On the same data, the exponential law has $\ln L = -50.0$ and the Weibull law has "
        r"$\ln L = -49.6$. What does AIC say?",
        {
            "The Weibull law leads, but both are plausible.": (
                "Its ln L can never be lower. Does it gain enough to pay for a second parameter?"
            ),
            "The exponential law leads, but both are plausible.": RIGHT,
            "The exponential law leads, and its rival is out of the race.": (
                "That takes a difference of about 10."
            ),
        },
        "AIC is $2 + 100 = 102$ for the exponential law, and $4 + 99.2 = 103.2$ for the Weibull. "
        "The lower one leads, but by less than 2.",
    ),
)

add(
    sheet,
    "10.9",
    "Your own data",
    choice(
        "A pump entered service on 1 January and has never failed. The records were closed on "
        "1 July, and you analyse them on 1 October. How does this pump enter the fit?",
        {
            "It does not: it has no date of failure.": "To leave out the survivors is to keep only "
            "the short lives.",
            "As censored at 6 months.": RIGHT,
            "As censored at 9 months.": "Had it failed in August, would the records say so?",
        },
        "The records vouch for it until 1 July, and no longer. That is why you are asked when "
        "observation ended, and today's date is never assumed.",
    ),
)
