"""Exercise 6.8: An alarm that fails in silence."""

from math import exp, sqrt

from relwidgets.checking import Exercise, Mistake, Number, Pick, Probability, tex
from relwidgets.course.sheets.phrasing import with_values
from relwidgets.course.sheets.sheet_6 import sheet
from relwidgets.course.sheets.sheet_6.common import up_for_down


def half_lost(value: float) -> Mistake:
    message = "The factor 1/2 is missing: a failure waits half an interval on average, not a whole."
    return Mistake(value, "λτ for λτ/2", message)


@sheet.exercise("6.8", "An alarm that fails in silence", reread=(13, "Hidden failures"))
def alarm(pick: Pick) -> Exercise:
    rate, days = pick("λ", [5e-5, 4e-5, 6e-5, 8e-5]), pick("days", [180, 120, 150])
    d = pick("d", [1.5, 0.5, 2, 3])
    x = rate * 24 * days

    def mean_dead(exposure: float) -> float:
        return 1 - (1 - exp(-exposure)) / exposure

    def with_tests(interval: float) -> float:
        return rate * interval / 2 + d / interval

    u, best = mean_dead(x), sqrt(2 * d / rate)
    least = with_tests(best)
    work = with_values(rate=rate, days=days, tau=24 * days, x=x, d=d, best=best)
    return Exercise(
        "The alarm for low pressure in a ward's oxygen line fails at the constant rate "
        rf"$\lambda = {tex(rate)}\ \mathrm{{h^{{-1}}}}$. Nothing shows that it has failed until "
        f"it is tested, which is done every {days} days. A dead alarm is then mended at once.",
        Probability(
            "The pressure drops at a random moment. Find the exact probability that the alarm is "
            "dead then, if tests take no time.",
            u,
            mistakes=[
                Mistake(
                    x / 2,
                    "approximation for the exact value",
                    "λτ/2 is the rule for small λτ, and is a few per cent too high here.",
                ),
                Mistake(
                    1 - exp(-x),
                    "worst moment for the mean",
                    "That holds just before a test. Average over the whole interval.",
                ),
            ],
            rarer=[
                up_for_down(1 - u),
                half_lost(x),
                Mistake(
                    mean_dead(rate * days), "days for hours", "λ is per hour, so τ must be in h."
                ),
                Mistake(
                    1 - exp(-x / 2),
                    "midpoint for the mean",
                    "That holds halfway between tests. The curve is bent, so its mean is lower.",
                ),
                Mistake(
                    (1 - exp(-x)) / 2, "ends averaged", "The curve is not straight: integrate."
                ),
            ],
            hints=[
                r"At a time $t$ after a test, the alarm is dead with probability "
                r"$1 - e^{-\lambda t}$.",
                r"Integrate that from $0$ to $\tau$, in hours, and divide by $\tau$. Keep six "
                "digits until the end.",
            ],
            solution=work(
                r"""
                The interval is $\tau = 24 \cdot @days = @tau$ h, so
                $\lambda\tau = @rate \cdot @tau = @x$. Every moment of it is equally likely, so
                take the mean of the chance that the alarm has died since the last test:
                $$\bar U = \frac{1}{\tau} \int_0^\tau (1 - e^{-\lambda t})\,dt
                  = 1 - \frac{1 - e^{-@x}}{@x} = @u$$
                """,
                u=u,
            ),
        ),
        Number(
            f"In fact each test takes the alarm off duty for {d} h. Which interval between tests "
            r"makes the mean unavailability least? Use the approximation for small $\lambda\tau$.",
            best,
            unit="h",
            mistakes=[
                half_lost(sqrt(d / rate)),
                Mistake(best**2, "root left out", "That is the square of the interval."),
            ],
            rarer=[
                Mistake(best / 24, "days for hours", "That is the interval in days. Add the unit."),
                Mistake(best / 2, "the 2 misplaced", "Check where the 2 goes as you solve for τ."),
                Mistake(1 / rate, "mean life for the interval", "That is the alarm's mean life."),
            ],
            hints=[
                "Hidden failures cost more as the interval grows, and the tests cost less. Write "
                "down both shares of the time.",
                r"For tests of length $d$, set the derivative of $\lambda\tau/2 + d/\tau$ to zero.",
            ],
            solution=work(
                r"""
                Hidden failures take about $\lambda\tau/2$ of the time, and tests of length $d$
                take $d/\tau$. The derivative of the sum, $\lambda/2 - d/\tau^2$, is zero at
                $$\tau = \sqrt{2d/\lambda} = \sqrt{2 \cdot @d/(@rate)} = @best\ \mathrm{h}$$
                """
            ),
        ),
        Probability(
            "Find that least mean unavailability, tests included, in the same approximation.",
            least,
            mistakes=[
                Mistake(least / 2, "a term left out", "Count both the failures and the tests."),
                half_lost(rate * best + d / best),
            ],
            rarer=[
                up_for_down(1 - least),
                half_lost(2 * sqrt(d * rate)),
                Mistake(with_tests(24 * days), "the old interval", "Use the interval of (b)."),
            ],
            hints=[
                "The alarm is off duty when it is dead, and also while it is being tested.",
                r"Put the interval of (b) into $\lambda\tau/2 + d/\tau$.",
            ],
            solution=work(
                r"""
                At the best interval the two shares are equal, which is a good check:
                $$\bar U \approx \frac{@rate \cdot @best}{2} + \frac{@d}{@best}$$
                $$\bar U \approx @half + @half = @least$$
                """,
                half=least / 2,
                least=least,
            ),
            follows=lambda b: with_tests(b),
        ),
        topic="availability",
        like="hidden",
    )
