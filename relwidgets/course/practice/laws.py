"""Practice in the lifetime laws of one part."""

from itertools import accumulate, count
from math import exp, gamma, log, log10, pi, sqrt
from statistics import NormalDist

from relwidgets.checking import Count, Exercise, Mistake, Number, Probability, tex
from relwidgets.course.practice.lives import (
    ELECTRONICS,
    WEARING,
    YEAR,
    exponential_assumed,
    half_lost,
    hours,
    lasts_on,
    opening,
    per_hour,
    poisson,
    rate_not_integrated,
    rounded,
    survival,
)
from relwidgets.course.sheets.phrasing import added, digits, table, with_values
from relwidgets.course.sheets.usual import log10_for_ln, mean_for_quantile, median_for_mean
from relwidgets.widgets.practice.topic import Dice, Topic

topic = Topic("laws", "Lifetime laws", lecture=2)
ETA = "t0 taken as the scale η"


def guaranteed(dice: Dice, m: float, t0: float, exponent: str, solved: str) -> Number:
    """The question for t_β where H = t^m / t0. The LaTeX ``solved`` has @h for −ln β."""
    beta = dice([0.8, 0.9, 0.95, 0.99])
    h, root = -log(beta), "That is a power of the time. Take its root."
    return Number(
        f"Find the age at which the reliability has fallen to ${beta}$.",
        (t0 * h) ** (1 / m),
        "h",
        rarer=[
            log10_for_ln((-t0 * log10(beta)) ** (1 / m)),
            Mistake((-t0 * log(1 - beta)) ** (1 / m), "Q for R"),
            mean_for_quantile(t0 ** (1 / m) * gamma(1 + 1 / m)),
            Mistake(t0 * h, "root left out", root),
        ],
        hints=[f"Solve $R(t) = {beta}$ for $t$.", rf"Take logarithms: ${exponent} = -\ln {beta}$."],
        solution=with_values(beta=beta, h=h, t=(t0 * h) ** (1 / m))(
            rf"Put $R(t) = @beta$ and take logarithms: $${exponent} = -\ln @beta = @h$$ "
            rf"$$t = {solved} = @t\ \mathrm{{h}}$$"
        ),
    )


@topic.kind(1, "The exponential law")
def constant_rate(dice: Dice) -> Exercise:
    mean, years = dice([20_000, 25_000, 40_000, 50_000, 80_000, 125_000]), dice([2, 3, 4, 5])
    rate, t, span = 1 / mean, years * YEAR, rf"{years} \cdot {YEAR}"
    data, step = dice(
        [
            (rf"Its datasheet gives $\lambda = {per_hour(rate)}$.", rf"{tex(rate)} \cdot {span}"),
            (f"Its mean life is $T_s = {hours(mean)}$.", rf"\frac{{{span}}}{{{tex(mean)}}}"),
        ]
    )
    days = "The rate is per hour, so the time must be in hours, not days."
    return Exercise(
        f"{opening(dice(ELECTRONICS))} runs day and night, 8760 hours a year, and has a constant "
        f"failure rate. {data}",
        survival(
            dice,
            f"${years}$ years",
            rate * t,
            rf"\lambda t = {step}",
            r"Here $H = \lambda t$, with $t$ in hours and $\lambda = 1/T_s$.",
            lambda answer: Mistake(answer(rate * years), "years for hours"),
            lambda answer: Mistake(answer(rate * years * 365), "days for hours", days),
        ),
        guaranteed(dice, 1, mean, r"\lambda t", rf"\frac{{@h}}{{{tex(rate)}}}"),
    )


@topic.kind(1, "The Rayleigh law")
def steady_wear(dice: Dice) -> Exercise:
    k = dice(range(1, 10)) / 10 ** dice([7, 8, 9])
    t, mean = rounded(sqrt(2 * dice(range(8, 100)) / 100 / k)), sqrt(pi / 2 / k)
    constant = "k is the slope of the rate. The rate itself is kt."
    return Exercise(
        f"{opening(dice(WEARING))} wears steadily: its failure rate is $\\lambda(t) = kt$, with "
        f"$k = {per_hour(k, 2)}$.",
        survival(
            dice,
            f"${hours(t)}$",
            k * t**2 / 2,
            rf"\frac{{k t^2}}{{2}} = \frac{{{tex(k)} \cdot {tex(t)}^2}}{{2}}",
            "The area under $kt$ is a triangle: $H = kt^2/2$.",
            lambda answer: half_lost(answer(k * t**2)),
            lambda answer: Mistake(answer(k * t), "k taken as a constant rate", constant),
        ),
        Number(
            "Find its mean life $T_s$.",
            mean,
            "h",
            rarer=[
                Mistake(1 / k, "1/λ for a law that ages", "T_s = 1/λ needs a constant rate."),
                Mistake(mean**2, "root left out", "Check the unit: that is a time squared."),
                Mistake(2 * mean, "factor 2 misplaced", "The 2 belongs under the line, with k."),
                median_for_mean(sqrt(2 * log(2) / k)),
            ],
            hints=["Which law has a rate that rises in a line?", r"$T_s = \sqrt{\pi / (2k)}$."],
            solution=with_values(k=k, mean=mean)(r"""
                This is the Rayleigh law, and the area under its $R(t)$ is
                $$T_s = \sqrt{\frac{\pi}{2k}} = \sqrt{\frac{\pi}{2 \cdot @k}} = @mean\ \mathrm{h}$$
                """),
        ),
    )


@topic.kind(2, "The Weibull law")
def weibull(dice: Dice) -> Exercise:
    m, scale = dice([1.5, 2, 2.5, 3]), dice([2000, 3000, 5000, 8000, 12_000])
    t0, t = rounded(scale**m, 1), rounded(scale * dice([0.4, 0.5, 0.7, 0.9]))
    return Exercise(
        f"{opening(dice(WEARING))} follows the Weibull law $R(t) = e^{{-t^m/t_0}}$, with $m = {m}$ "
        f"and $t_0 = {tex(t0)}$ for $t$ in hours.",
        survival(
            dice,
            f"${hours(t)}$",
            t**m / t0,
            rf"\frac{{t^m}}{{t_0}} = \frac{{{tex(t)}^{{{m}}}}}{{{tex(t0)}}}",
            "Here $H = t^m / t_0$. Only $t$ is raised to the power.",
            lambda answer: Mistake(answer((t / t0) ** m), ETA),
            lambda answer: Mistake(answer(t / t0), "shape m left out", "Raise t to the power m."),
        ),
        guaranteed(dice, m, t0, "t^m / t_0", rf"({tex(t0)} \cdot @h)^{{1/{m}}}"),
    )


@topic.kind(2, "Counting failures")
def spares(dice: Dice) -> Exercise:
    n, t, target = dice([10, 20, 25, 40, 50]), dice([1000, 2000, 4000]), dice([0.9, 0.95, 0.98])
    rate = rounded(dice([0.8, 1.2, 1.5, 2, 2.5]) / (n * t))
    a, few = n * rate * t, dice([1, 2])
    terms = poisson(a, 11)
    sums = list(accumulate(terms))
    stock = next(k for k in count() if sums[k] >= target)
    work = with_values(a=a, n=n, rate=rate, t=t, stock=stock, answer=sums[few])
    alone = sum(poisson(a / n, few))
    return Exercise(
        f"{opening(dice(ELECTRONICS))} fails at the constant rate $\\lambda = {per_hour(rate)}$. "
        f"A hospital runs $n = {n}$ of these devices, and replaces a failed part at once. The next "
        f"delivery of parts is $t = {hours(t)}$ away.",
        Probability(
            f"Find the probability that at most ${few}$ of the parts will fail before then.",
            sums[few],
            rarer=[
                Mistake(terms[few], "exactly for at most", "Fewer failures will do as well."),
                Mistake(sums[few - 1], "fewer than for at most", "That stops one term early."),
                Mistake(alone, "one unit for all", "That is for one device. Count them all."),
            ],
            hints=[
                r"The number of failures follows the Poisson law, with the mean $a = n \lambda t$.",
                f"$P(k) = e^{{-a}} a^k / k!$. Add these from $k = 0$ to {few}.",
            ],
            solution=work(
                r"""The mean number of failures is $a = @n \cdot @rate \cdot @t = @a$. By the
                Poisson law, $P(k) = e^{-a} a^k / k!$. Add from 0 up: $$P = @terms = @answer$$""",
                terms=added(terms[: few + 1]),
            ),
        ),
        Count(
            f"How many spares are enough with a probability of at least ${target}$?",
            stock,
            rarer=[
                Mistake(stock - 1, "one spare too few", "That falls short of the probability."),
                Mistake(stock + 1, "one spare too many", "That is enough, but so are fewer."),
                Mistake(n, "a spare for each", "Far fewer will fail. Go on with the sum of (a)."),
            ],
            hints=[
                "The stock lasts if no more fail than it holds.",
                "Go on adding the terms of (a).",
            ],
            solution=work(
                "Add the Poisson terms until their sum reaches the target:\n\n@rows\n\n"
                "That first happens at $k = @stock$.",
                rows=table(["$k$", "$P(k)$", "Sum"], list(zip(count(), terms, sums))[: stock + 1]),
            ),
        ),
    )


@topic.kind(2, "The log-normal law")
def fatigue(dice: Dice) -> Exercise:
    mu, sigma = dice([7.5, 8, 8.5, 9, 9.5]), dice([0.4, 0.5, 0.6, 0.8])
    t = rounded(exp(mu + sigma * dice([-1.2, -0.8, -0.5, 0.4, 0.7])))
    z, phi, mean = (log(t) - mu) / sigma, NormalDist().cdf, exp(mu + sigma**2 / 2)
    part = dice(["The bending wire of an endoscope", "The drive cable of a surgical robot",
                 "The diaphragm of a suction pump", "The leaf spring of a wheelchair"])  # fmt: skip
    work = with_values(mu=mu, sigma=sigma, t=t, z=z, q=phi(z), mean=mean)
    return Exercise(
        f"{part} breaks by fatigue. Its life in hours is log-normal: the natural logarithm has the "
        rf"mean $\mu = {mu}$ and the standard deviation $\sigma = {sigma}$.",
        Probability(
            f"Find the probability that it fails within ${hours(t)}$.",
            phi(z),
            rarer=[
                Mistake(phi(z / sigma), "σ² for σ", "Divide by σ itself, not by its square."),
                Mistake(phi(z * sigma), "σ left out", "Measure ln t − μ in units of σ."),
                Mistake(z, "z for Φ(z)", "That is z. Look its probability up."),
                log10_for_ln(phi((log10(t) - mu) / sigma)),
            ],
            hints=[
                r"$Q = \Phi(z)$, with $z = (\ln t - \mu)/\sigma$.",
                r"In Python, $\Phi(z)$ is `statistics.NormalDist().cdf(z)`. Do not round $z$.",
            ],
            solution=work(r"""
                The logarithm of the life is normal, so standardise it:
                $$z = \frac{\ln(@t) - @mu}{@sigma} = @z$$ $$Q = \Phi(@z) = @q$$"""),
        ),
        Number(
            "Find its mean life $T_s$.",
            mean,
            "h",
            rarer=[
                median_for_mean(exp(mu)),
                half_lost(exp(mu + sigma**2)),
                Mistake(exp(mu + sigma / 2), "σ for σ²", "The exponent has the variance, σ²."),
            ],
            hints=[r"The long tail puts the mean above $e^\mu$.", r"$T_s = e^{\mu + \sigma^2/2}$."],
            solution=work(r"""
                The median is $e^\mu$, and the long tail pulls the mean above it:
                $$T_s = e^{\mu + \sigma^2/2} = e^{@mu + @sigma^2/2} = @mean\ \mathrm{h}$$"""),
        ),
    )


@topic.kind(3, "The Weibull law")
def second_hand(dice: Dice) -> Exercise:
    m, seen, share = dice([1.5, 2, 2.5, 3]), dice([1000, 2000, 4000, 5000]), dice([4, 5, 8, 10])
    age, more = seen * dice([1.25, 1.5]), seen * dice([0.25, 0.5])
    r = 1 - share / 100
    t0 = -(seen**m) / log(r)
    before, after, fresh = (exp(-(t**m) / t0) for t in (age, age + more, more))
    how = ", and ".join(
        rf"$R({tex(t)}) = e^{{-{digits(t**m / t0)}}} = {digits(x)}$"
        for t, x in ((age, before), (age + more, after))
    )
    going_on = lasts_on(
        f"A used one has run for ${hours(age)}$. Find the probability that it lasts another "
        f"${hours(more)}$.",
        before,
        after,
        fresh,
        f"With the $t_0$ of (a), {how}.",
    )
    going_on.follows = lambda a: exp((age**m - (age + more) ** m) / a)
    return Exercise(
        f"{opening(dice(WEARING))} follows the Weibull law $R(t) = e^{{-t^m/t_0}}$ with $m = {m}$. "
        f"The maker's records show that ${share}$% fail within ${hours(seen)}$.",
        Number(
            "Find $t_0$, for $t$ in hours.",
            t0,
            rarer=[
                Mistake(t0 ** (1 / m), ETA),
                Mistake(-(seen**m) / log(1 - r), "Q for R"),
                log10_for_ln(-(seen**m) / log10(r)),
                exponential_assumed(-seen / log(r)),
            ],
            hints=[
                "The records give one point of $R(t)$.",
                r"Take logarithms: $t^m/t_0 = -\ln R$.",
            ],
            solution=with_values(seen=seen, m=m, r=r, t0=t0)(r"""
                The records say that $R(@seen) = @r$. Take logarithms, and solve:
                $$t_0 = \frac{t^m}{-\ln R} = \frac{@seen^{@m}}{-\ln @r} = @t0$$"""),
        ),
        going_on,
    )


@topic.kind(3, "The Rayleigh law")
def chance_and_wear(dice: Dice) -> Exercise:
    t = dice([2000, 4000, 5000, 10_000])
    a, b = dice([0.05, 0.1, 0.2]) / t, dice([0.2, 0.4, 0.6]) / t**2
    beta = dice([0.5, 0.6, 0.9, 0.95])
    h = -log(beta)

    def age(h: float, b: float = b) -> float:
        return (sqrt(a**2 + 2 * b * h) - a) / b

    return Exercise(
        f"{opening(dice(WEARING))} can fail by chance or by wear. Its failure rate is "
        f"$\\lambda(t) = a + bt$, with $a = {per_hour(a)}$ and $b = {per_hour(b, 2)}$.",
        survival(
            dice,
            f"${hours(t)}$",
            a * t + b * t**2 / 2,
            rf"at + \frac{{bt^2}}{{2}} = {digits(a * t)} + {digits(b * t**2 / 2)}",
            "Integrate both terms: $H = at + bt^2/2$.",
            lambda answer: rate_not_integrated(answer((a + b * t) * t)),
            lambda answer: exponential_assumed(answer(a * t)),
        ),
        Number(
            f"Find the age at which the reliability has fallen to ${beta}$.",
            age(h),
            "h",
            rarer=[
                half_lost(age(h, 2 * b)),
                log10_for_ln(age(-log10(beta))),
                exponential_assumed(h / a),
                Mistake(age(h) + 2 * a / b, "sign in the root", "Check the sign before a."),
            ],
            hints=[rf"Solve $H(t) = -\ln {beta}$.", "It is a quadratic. Keep its positive root."],
            solution=with_values(a=a, b=b, h=h, beta=beta, t=age(h))(r"""
                The area under the rate must reach $H = -\ln @beta = @h$. The positive root of
                $at + bt^2/2 = H$ is $$t = \frac{\sqrt{a^2 + 2bH} - a}{b} = @t\ \mathrm{h}$$"""),
        ),
    )
