"""Exercise 1.8: Spare sensors."""

from itertools import count
from math import ceil, exp, factorial, floor

from relwidgets.checking import Count, Exercise, Mistake, Pick, Probability, tex
from relwidgets.course.sheets.phrasing import table, with_values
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
    hours, none, one = monitors * days * 24, exp(-mean), mean * exp(-mean)
    work = with_values(monitors=monitors, days=days, hours=hours, rate=rate, a=mean, stock=stock)

    def running_sums() -> str:
        rows = [(i, at_most(i) - at_most(i - 1), at_most(i)) for i in range(stock + 1)]
        return table(["Failures $i$", "Exactly $i$", "At most $i$"], rows)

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
            rarer=[
                Mistake(
                    none, "fewer than for at most", "That is for no failure. One is allowed too."
                ),
                Mistake(1 - none, "at least for at most", "That is for one failure or more."),
                Mistake(at_most(2), "one term too many", "That allows two failures."),
                Mistake(
                    none + monitors * (exp(mean / monitors) - 1) * none,
                    "replacements ignored",
                    "That is the binomial law. Here a new sensor can fail too, so the "
                    "count is Poisson.",
                ),
            ],
            hints=[
                "Each monitor's count is Poisson. So is the ward's, and its mean $a$ is the sum of "
                r"theirs: $\lambda$ times all the monitors' hours of running.",
                r"$P(i) = a^i e^{-a} / i!$. Add the terms for $i = 0$ and $i = 1$.",
            ],
            solution=work(
                r"""
                Each monitor's failures are a Poisson count, since its rate is constant and a
                failed sensor is replaced at once. Independent Poisson counts add up to a Poisson
                count, and their means add. So pool the hours of all the monitors:
                $@monitors \cdot @days \cdot 24 = @hours$ h. The mean number of failures is
                $$a = @rate \cdot @hours = @a$$
                Exactly $i$ sensors fail with $P(i) = a^i e^{-a}/i!$, so
                $$P(0) = e^{-@a} = @none, \qquad P(1) = @a \cdot @none = @one$$
                "At most one" means none or one:
                $$P(0) + P(1) = @none + @one = @both$$
                """,
                none=none,
                one=one,
                both=none + one,
            ),
        ),
        Count(
            "What is the smallest stock of spares that lasts from one delivery to the next with "
            "a probability of at least 0.95?",
            stock,
            mistakes=[
                Mistake(round(mean), "mean for a quantile", "The mean count is often exceeded."),
                Mistake(stock + 1, "one spare too many", "Enough, but is it the smallest stock?"),
            ],
            rarer=[
                Mistake(
                    stock - 1,
                    "one spare too few",
                    "Work out the probability for that stock. Is it 0.95?",
                ),
                Mistake(
                    ceil(mean),
                    "mean for a quantile",
                    "That is the mean count rounded up, which is exceeded too often.",
                ),
                Mistake(floor(mean), "mean for a quantile", "The mean count is often exceeded."),
                Mistake(
                    mean, "mean for a quantile", "That is the mean count, which is often exceeded."
                ),
                Mistake(
                    monitors, "a spare for each", "A spare for each monitor is more than is needed."
                ),
            ],
            hints=[
                "A stock of $n$ is enough when at most $n$ sensors fail.",
                r"Add $P(0) + P(1) + \dots$ until the sum first reaches 0.95.",
            ],
            solution=work(
                r"""
                A stock of $n$ lasts if at most $n$ sensors fail. The count is Poisson with the
                mean $a = @a$, as in (a). Add up $P(i) = a^i e^{-a}/i!$ until the sum first
                reaches 0.95:

                @sums

                With @fewer spares the probability is still below 0.95, so the smallest stock is
                $n = @stock$.
                """,
                sums=running_sums,
                fewer=stock - 1,
            ),
        ),
        topic="laws",
        like="spares",
    )
