"""Exercise 1.8: Spare sensors."""

from itertools import count
from math import exp, factorial

from relwidgets.checking import Count, Exercise, Mistake, Pick, Probability, tex
from relwidgets.course.sheets.sheet_1 import sheet


@sheet.exercise("1.8", "Spare sensors", reread=(2, "Counting failures"))
def spares(pick: Pick) -> Exercise:
    monitors = pick("monitors", [20, 25, 30, 40])
    rate = pick("rate", [5e-5, 4e-5, 6e-5])
    days = pick("days", [90, 100, 120])
    mean = monitors * rate * days * 24

    def at_most(n: int, mean: float = mean) -> float:
        return sum(mean**i * exp(-mean) / factorial(i) for i in range(n + 1))

    stock = next(n for n in count() if at_most(n) >= 0.95)
    return Exercise(
        rf"A ward runs {monitors} monitors day and night. Each has one oxygen sensor, with the "
        rf"constant failure rate ${tex(rate)}\ \mathrm{{h^{{-1}}}}$; a failed sensor is replaced "
        f"at once. Spares are delivered every {days} days.",
        Probability(
            "What is the probability that at most one sensor fails between two deliveries?",
            at_most(1),
            mistakes=[
                Mistake(mean * exp(-mean), "exactly for at most", "No failure at all counts too."),
                Mistake(
                    at_most(1, mean / monitors), "one unit for all", "That is for one monitor."
                ),
                Mistake(at_most(1, mean / 24), "days for hours", "The rate is per hour."),
            ],
            hints=[
                r"The count is Poisson. Its mean $a$ is $\lambda$ times all the hours of running.",
                r"$P(k) = a^k e^{-a} / k!$. Add the terms for $k = 0$ and $k = 1$.",
            ],
        ),
        Count(
            "What is the smallest stock of spares that lasts from one delivery to the next with "
            "a probability of at least 0.95?",
            stock,
            mistakes=[
                Mistake(round(mean), "mean for a quantile", "The mean count is often exceeded."),
                Mistake(stock + 1, "one spare too many", "Enough, but is it the smallest stock?"),
            ],
            hints=[
                "A stock of $n$ is enough when at most $n$ sensors fail.",
                r"Add $P(0) + P(1) + \dots$ until the sum first reaches 0.95.",
            ],
        ),
    )
