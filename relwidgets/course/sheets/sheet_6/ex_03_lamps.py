"""Exercise 6.3: A stock of lamps."""

from math import ceil, exp, sqrt
from statistics import NormalDist

from relwidgets.checking import Count, Exercise, Mistake, Number, Pick, Probability
from relwidgets.course.sheets.phrasing import table, with_values
from relwidgets.course.sheets.sheet_6 import sheet
from relwidgets.course.sheets.sheet_6.common import exponential_assumed

Z_95 = 1.645


def spreads_added(value: float) -> Mistake:
    message = "Standard deviations do not add. For independent lives, the variances do."
    return Mistake(value, "standard deviations added", message)


def one_spread(value: float) -> Mistake:
    return Mistake(value, "one unit for the group", "That uses the spread of a single lamp.")


def mean_spread(value: float) -> Mistake:
    message = "σ/√k is the spread of the lamps' average life. We need that of their total."
    return Mistake(value, "spread of the mean for the sum", message)


@sheet.exercise("6.3", "A stock of lamps", reread=(12, "Many spares: the normal law"))
def lamps(pick: Pick) -> Exercise:
    mean, sd = pick("mean", [500, 400, 600]), pick("sd", [120, 100, 150])
    k, margin = pick("lamps", [6, 8, 5]), pick("margin", [300, 200, 400])
    horizon = pick("horizon", [8000, 10_000])
    t, spread, phi = k * mean - margin, sd * sqrt(k), NormalDist().cdf

    def z(n: int) -> float:
        return (n * mean - horizon) / (sd * sqrt(n))

    least, enough = ceil(horizon / mean), next(n for n in range(1, 1000) if z(n) >= Z_95)
    work = with_values(mean=mean, sd=sd, k=k, t=t, spread=spread, horizon=horizon)
    return Exercise(
        f"The xenon lamp of an endoscope wears out. Its life has the mean {mean} h and the "
        f"standard deviation {sd} h. A clinic owns {k} new lamps in all, and uses them one after "
        "another. Their lives are independent, and they do not age on the shelf. Take a sum of "
        "lives to be normal.",
        Number(
            "Find the standard deviation of the total life of these lamps.",
            spread,
            unit="h",
            mistakes=[spreads_added(k * sd), one_spread(sd), mean_spread(sd / sqrt(k))],
            rarer=[
                Mistake(k * sd**2, "variance for deviation", "That is the variance, in h²."),
                Mistake(sqrt(k * sd), "deviation for variance", "Square σ before you add."),
                Mistake(sd * sqrt(k + 1), "units and spares confused", f"There are {k} in all."),
                Mistake(k * mean, "mean for deviation", "That is the mean of the total life."),
            ],
            hints=[
                "Which measure of spread adds up for independent lives?",
                "Square each lamp's standard deviation, add the squares, and take the root.",
            ],
            solution=work(
                r"""
                The lives are independent, so their variances add. For $k$ lamps, each with the
                standard deviation $\sigma_1$,
                $$\sigma = \sqrt{k\,\sigma_1^2} = @sd \cdot \sqrt{@k} = @spread\ \mathrm{h}$$
                """
            ),
        ),
        Probability(
            rf"Find the probability that they give at least {t} h of light. For $\Phi(z)$, "
            "interpolate in a table, or use `NormalDist().cdf(z)` in Python.",
            phi(margin / spread),
            mistakes=[spreads_added(phi(margin / (k * sd)))],
            rarer=[
                one_spread(phi(margin / sd)),
                Mistake(margin / spread, "z for Φ(z)", "That is z itself. Now find Φ(z)."),
                exponential_assumed(exp(-t / (k * mean))),
                Mistake(phi(margin / spread**2), "variance for deviation", "Divide by σ, not σ²."),
            ],
            hints=[
                "By how many standard deviations does the mean total life exceed the demand?",
                r"$R = \Phi(z)$, where $z = (k\,T_1 - t)/\sigma$ for $k$ lamps of mean life $T_1$, "
                r"with the $\sigma$ of (a).",
            ],
            solution=work(
                r"""
                The means add too, to $@k \cdot @mean = @total$ h. That exceeds the demand by
                $$z = \frac{@total - @t}{@spread} = @z$$
                standard deviations, so
                $$R = \Phi(@z) = @r$$
                """,
                total=k * mean,
                z=margin / spread,
                r=phi(margin / spread),
            ),
            follows=lambda a: phi(margin / a),
        ),
        Count(
            f"What is the smallest number of lamps, in all, that gives {horizon} h of light with "
            rf"a probability of at least 0.95? Use $\Phi({Z_95}) = 0.95$.",
            enough,
            mistakes=[Mistake(least, "mean for a quantile", "That covers only the mean demand.")],
            rarer=[
                Mistake(
                    enough - 1,
                    "target just missed",
                    "That falls just short. Count every lamp, and round up.",
                ),
                spreads_added(ceil(horizon / (mean - Z_95 * sd))),
                Mistake(
                    enough + 1, "more than needed", "That is enough, but so is a smaller stock."
                ),
            ],
            hints=[
                "Both the mean and the standard deviation of the total depend on the number $k$.",
                rf"Try $k = {least}, {least + 1}, \dots$ until "
                rf"$(k\,T_1 - t)/(\sigma_1\sqrt{{k}})$ reaches {Z_95}.",
            ],
            solution=work(
                r"""
                With $k$ lamps, $z = (@mean\,k - @horizon)/(@sd\sqrt{k})$. Begin with the number
                that covers the mean demand, and go up:

                @rows

                The first to reach $@needed$ is $k = @enough$.
                """,
                rows=lambda: table(["$k$", "$z$"], [(n, z(n)) for n in range(least, enough + 1)]),
                needed=Z_95,
                enough=enough,
            ),
        ),
        topic="standby",
    )
