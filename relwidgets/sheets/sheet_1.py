"""Sheet 1: measures of reliability and lifetime laws (lectures 1 and 2)."""

from itertools import count
from math import exp, factorial, gamma, log, log10, sqrt

from relwidgets.checking import (
    Choice,
    Count,
    Exercise,
    Formula,
    Mistake,
    Number,
    Pick,
    Probability,
    Sheet,
    tex,
)
from relwidgets.lifetimes.families import Exponential, LogNormal, Rayleigh, Weibull

YEAR = 8760

sheet = Sheet("1", "Measures of reliability and lifetime laws")


def age_ignored(value: float) -> Mistake:
    message = "That is for a unit that is new. This one is known to have survived so far."
    return Mistake(value, "survival so far ignored", message)


def beta_swapped(value: float) -> Mistake:
    return Mistake(value, "Q for R", "By that time the given share has failed, not survived.")


@sheet.exercise("1.1", "A tyre", reread=(2, "The Rayleigh law"))
def tyre(pick: Pick) -> Exercise:
    k = pick("k", [0.5e-8, 0.2e-8, 0.3e-8, 0.4e-8, 0.6e-8, 0.7e-8, 0.9e-8, 1.2e-8])
    years, span = pick("time", [(1, "one year"), (0.5, "half a year"), (1.5, "18 months")])
    law, t = Rayleigh(k), years * YEAR
    r = law.reliability(t)
    handout = k == 0.5e-8
    half_lost = "The integral of kt is not kt²: a factor is missing in the exponent."
    r_for_q = "That is R, the probability of surviving. The course's handout slips here too."
    return Exercise(
        rf"An ambulance tyre wears at the failure rate $\lambda(t) = kt$, with "
        rf"$k = {tex(k * 1e8)} \cdot 10^{{-8}}\ \mathrm{{h^{{-2}}}}$. A year has 8760 hours.",
        Probability(
            f"What is the probability $R$ that the tyre lasts {span}?",
            r,
            mistakes=[
                Mistake(1 - r, "Q for R"),
                Mistake(law.reliability(years), "years for hours"),
                Mistake(exp(-k * t**2), "factor 1/2 lost", half_lost),
                Mistake(exp(-k * t), "k taken as a constant rate", "k is not λ: the rate is kt."),
            ],
            hints=[
                "Which law has a failure rate that grows in proportion to time?",
                r"$R(t) = \exp(-\int_0^t k\tau\,d\tau) = e^{-kt^2/2}$, with $t$ in hours.",
            ],
        ),
        Probability(
            f"What is the probability $Q$ that it fails within {span}?",
            law.unreliability(t),
            mistakes=[
                Mistake(r, "Q for R", r_for_q if handout and years == 1 else ""),
                Mistake(law.unreliability(years), "years for hours"),
                Mistake(1 - exp(-k * t**2), "factor 1/2 lost", half_lost),
            ],
            hints=["The tyre either lasts or fails.", "$Q(t) = 1 - R(t)$."],
        ),
        Number(
            "What is its mean time to failure $T_s$?",
            law.mttf(),
            unit="h",
            mistakes=[
                Mistake(law.mttf() / YEAR, "years for hours"),
                Mistake(1 / k, "1/λ for a law that ages", "T_s = 1/λ needs a constant rate."),
                Mistake(
                    17550,
                    "the handout's T_s",
                    "The course's handout prints this value, but it is about 1% off. "
                    "Work it out yourself, keeping all the digits.",
                )
                if handout
                else None,
            ],
            hints=[
                "$T_s$ is the area under $R(t)$.",
                r"For the Rayleigh law that area is $\sqrt{\pi / (2k)}$.",
            ],
        ),
    )


@sheet.exercise("1.2", "A centrifuge bearing", reread=(2, "The Weibull law"))
def bearing(pick: Pick) -> Exercise:
    m = pick("m", [2, 1.5])
    t0 = pick("t0", [250, 150, 200, 300, 400])
    t = pick("t", [10, 6, 8, 9])
    law = Weibull(m, t0)
    return Exercise(
        f"On an overload test, the life of a centrifuge bearing in hours follows the course's "
        f"Weibull law with $m = {m}$ and $t_0 = {t0}$.",
        Probability(
            f"Find $R({t})$.",
            law.reliability(t),
            mistakes=[
                Mistake(law.unreliability(t), "Q for R"),
                Mistake(Weibull.from_scale(m, t0).reliability(t), "t0 taken as the scale η"),
                Mistake(exp(-t / t0), "shape m left out", "That is the law for m = 1."),
            ],
            hints=[
                "In the course's form, is $t_0$ raised to the power $m$?",
                "$R(t) = e^{-t^m / t_0}$: raise $t$ to the power first, then divide.",
            ],
        ),
    )


@sheet.exercise("1.3", "A fleet of pumps", reread=(1, "Reliability and unreliability"))
def fleet(pick: Pick) -> Exercise:
    n = pick("n", [400, 250, 500, 800])
    first = pick("first", [40, 25, 30, 50])
    second = pick("second", [18, 12, 16, 22])
    return Exercise(
        f"A hospital group starts {n} new infusion pumps and repairs none. In the first year "
        f"{first} fail, and in the second year another {second}. Estimate from these counts:",
        Probability(
            "the reliability at two years;",
            (n - first - second) / n,
            mistakes=[
                Mistake((first + second) / n, "Q for R"),
                Mistake(1 - second / n, "earlier failures left out", "Count both years' failures."),
            ],
            hints=["How many pumps work after two years?", "Divide by the number that started."],
        ),
        Probability(
            "the probability that a pump that works after one year fails in the second year.",
            second / (n - first),
            mistakes=[age_ignored(second / n)],
            hints=[
                "Which pumps could still fail in the second year?",
                "Divide that year's failures by the number working at its start.",
            ],
            reread=(1, "The failure rate"),
        ),
    )


@sheet.exercise("1.4", "A datasheet", reread=(2, "The exponential law"))
def datasheet(pick: Pick) -> Exercise:
    mttf = pick("mttf", [200_000, 125_000, 160_000, 250_000, 400_000])
    years = pick("years", [5, 3, 4, 6])
    used = pick("used", [8, 7, 9])
    law = Exponential(1 / mttf)
    r = law.reliability(years * YEAR)
    return Exercise(
        f"The datasheet of a patient monitor's power supply gives an MTTF of ${tex(mttf)}$ h. "
        "The failure rate is constant and the supply runs 8760 hours a year.",
        Number(
            r"Find the failure rate $\lambda$.",
            law.rate,
            unit="1/h",
            mistakes=[Mistake(law.rate * YEAR, "years for hours")],
            hints=["A rate is in 1/h and a mean life in h.", r"Solve $T_s = 1/\lambda$."],
        ),
        Probability(
            f"What is the probability that a new supply lasts {years} years?",
            r,
            mistakes=[
                Mistake(law.reliability(years), "years for hours"),
                Mistake(1 - law.rate * years * YEAR, "λt for Q", "Q ≈ λt only while λt is tiny."),
            ],
            hints=["Which law has a constant rate?", r"$R = e^{-\lambda t}$, with $t$ in hours."],
        ),
        Probability(
            f"One supply has run for {used} years. What is the probability that it lasts "
            f"{years} more?",
            r,
            mistakes=[age_ignored(law.reliability((used + years) * YEAR))],
            hints=[
                "Does a unit with a constant failure rate age?",
                "Write out $R(t_1 + t) / R(t_1)$ and see what cancels.",
            ],
        ),
    )


@sheet.exercise("1.5", "Which law?", reread=(2, "Choosing a law"))
def which_law(pick: Pick) -> Exercise:
    trends = {
        "falling": "That needs m < 1. Look at the sign of the exponent in λ(t) = (m/t0) t^(m−1).",
        "constant": "That needs m = 1, where t drops out of λ(t) = (m/t0) t^(m−1).",
        "rising": "That needs m > 1. Look at the sign of the exponent in λ(t) = (m/t0) t^(m−1).",
    }
    m = pick("m", [0.6, 0.5, 0.8, 1.4, 2.5, 3])
    t0 = pick("t0", [8e6, 4e6, 5e6, 2.5e7])
    trend = "falling" if m < 1 else "rising"
    return Exercise(
        "Two parts of a ventilator follow the course's Weibull law, with time in hours.",
        Choice(
            f"The flow sensor has $m = {m}$. How does its failure rate change with age?",
            trend,
            list(trends),
            mistakes=[
                Mistake(t, f"rate taken as {t}", why) for t, why in trends.items() if t != trend
            ],
            hints=[r"Write down $\lambda(t)$.", "Does $t^{m-1}$ grow or shrink as $t$ grows?"],
        ),
        Number(
            f"The bellows has $m = 2$ and $t_0 = {tex(t0)}$, a Rayleigh law. Find its $k$.",
            2 / t0,
            unit="1/h²",
            mistakes=[
                Mistake(1 / t0, "factor 1/2 lost", "Rayleigh's exponent is kt²/2, not kt²."),
                Mistake(2 / t0**2, "t0 taken as the scale η"),
            ],
            hints=["Write $R(t)$ in both forms.", "Set $kt^2/2$ equal to $t^2/t_0$."],
            reread=(2, "The Weibull law"),
        ),
    )


@sheet.exercise("1.6", "An X-ray tube", reread=(2, "The Weibull law"))
def tube(pick: Pick) -> Exercise:
    m = pick("m", [3, 2, 2.5, 4])
    eta = pick("eta", [5, 3, 4, 6, 8])
    beta = pick("beta", [0.9, 0.95, 0.98])
    law, misread = Weibull.from_scale(m, eta), Weibull(m, eta)
    eta_as_t0 = "η is not t0. Other books write (t/η)^m where the course writes t^m / t0."
    return Exercise(
        rf"A maker describes an X-ray tube by $R(t) = e^{{-(t/\eta)^m}}$, with $m = {m}$ and the "
        rf"scale $\eta = {eta}$ years. Keep time in years.",
        Number(
            "Find $t_0$ of the course's form.",
            law.t0,
            unit=f"years^{m}",
            mistakes=[
                Mistake(eta, "t0 taken as the scale η", eta_as_t0),
                Mistake(eta ** (1 / m), "conversion reversed", "That root turns t0 into η."),
            ],
            hints=["Both forms must give the same $R$.", r"Set $t^m/t_0$ equal to $t^m/\eta^m$."],
        ),
        Number(
            r"Find the mean time to failure. (In Python, $\Gamma(x)$ is `gamma(x)`.)",
            law.mttf(),
            unit="years",
            mistakes=[
                Mistake(misread.mttf(), "t0 taken as the scale η", eta_as_t0),
                Mistake(eta, "scale taken as the mean", "η is the age at which R = 1/e."),
                Mistake(eta * gamma(1 / m), "wrong gamma", "Check the argument of Γ."),
                Mistake(
                    law.t0 * gamma(1 + 1 / m),
                    "root of t0 left out",
                    "Check the unit: t0 is not a time, but a time to the power m.",
                ),
            ],
            hints=["The mean is a little below the scale.", r"$T_s = t_0^{1/m}\,\Gamma(1 + 1/m)$."],
        ),
        Number(
            rf"The warranty is to end when $R$ has fallen to $\beta = {beta}$. Find $t_\beta$.",
            law.time_to(beta),
            unit="years",
            mistakes=[
                beta_swapped(law.time_to(1 - beta)),
                Mistake(misread.time_to(beta), "t0 taken as the scale η", eta_as_t0),
            ],
            hints=[r"Solve $R(t) = \beta$ for $t$.", r"Take logarithms: $t^m = -t_0 \ln\beta$."],
            reread=(1, "Mean life, spread and guaranteed life"),
        ),
    )


@sheet.exercise("1.7", "A fatigued wire", reread=(2, "The log-normal law"))
def wire(pick: Pick) -> Exercise:
    mu = pick("mu", [3.0, 2.8, 3.2, 3.4])
    sigma = pick("sigma", [0.5, 0.6, 0.7, 0.8])
    t = pick("t", [10, 8, 9])
    law = LogNormal(mu, sigma)
    return Exercise(
        "The fatigue life $T$ of an endoscope's steering wire, in months, is log-normal: "
        rf"$\ln T$ has mean $\mu = {mu}$ and standard deviation $\sigma = {sigma}$. "
        r"(In Python, $\Phi(z)$ is `NormalDist().cdf(z)`. A printed table is too coarse here.)",
        Number(
            "By what age have half of the wires broken?",
            law.time_to(0.5),
            unit="months",
            mistakes=[
                Mistake(
                    law.mttf(), "mean for median", "That is the mean, which the tail pulls up."
                ),
                Mistake(mu, "ln T for T", "That is the median of ln T, not of T."),
            ],
            hints=[r"Half of a normal law lies below $\mu$.", r"Solve $\ln t = \mu$."],
        ),
        Probability(
            f"What is the probability that a wire breaks within {t} months?",
            law.unreliability(t),
            mistakes=[
                Mistake(law.reliability(t), "Q for R"),
                Mistake(
                    LogNormal(mu, sigma**2).unreliability(t), "σ² for σ", "Divide by σ, not by σ²."
                ),
                Mistake(
                    law.unreliability(exp(log10(t))),
                    "log10 for ln",
                    "Take the natural logarithm: ln on a calculator, log in Python.",
                ),
            ],
            hints=[r"$T \le t$ means $\ln T \le \ln t$.", r"$Q = \Phi((\ln t - \mu)/\sigma)$."],
        ),
    )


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


@sheet.exercise("1.9", "From the rate to the law", reread=(1, "Each function gives the others"))
def from_rate(pick: Pick) -> Exercise:
    n = pick("power", [2, 3, 4])
    variables = {"a": (0.1, 1), "b": (0.1, 1), "t": (0, 2)}
    rate, r = f"(a + b t^{n})", f"exp(-a t - b t^{n + 1}/{n + 1})"
    return Exercise(
        r"A dialysis pump fails both by chance and by wear, at the rate "
        rf"$\lambda(t) = a + bt^{n}$.",
        Formula(
            "Find $R(t)$.",
            r,
            variables,
            mistakes=[
                Mistake(
                    f"exp(-{rate} t)",
                    "rate not integrated",
                    "exp(−λt) needs a constant rate. This one must be integrated.",
                ),
                Mistake(f"1 - {r}", "Q for R"),
            ],
            hints=[
                "$R$ depends on the area under the failure rate.",
                r"$R(t) = \exp(-\int_0^t \lambda(\tau)\,d\tau)$. Integrate term by term.",
            ],
        ),
        Formula(
            "Find the failure density $f(t)$.",
            f"{rate} {r}",
            variables,
            mistakes=[
                Mistake(f"-{rate} {r}", "sign of f", "That is dR/dt. A density is not negative."),
                Mistake(rate, "λ for f", "λ counts failures among survivors, f among all units."),
            ],
            hints=[r"How is $\lambda$ defined from $f$ and $R$?", r"$f = \lambda R = -dR/dt$."],
        ),
    )


@sheet.exercise("1.10", "From the density", reread=(1, "Mean life, spread and guaranteed life"))
def from_density(pick: Pick) -> Exercise:
    end = pick("end", [10, 8, 12, 15])
    t1 = pick("t1", [4, 3, 5])
    t2 = pick("t2", [7, 6])
    mean, second_moment = 2 * end / 3, end**2 / 2
    variance = second_moment - mean**2
    return Exercise(
        f"No pacemaker battery of a certain type outlives {end} years. Until then its failure "
        f"density is $f(t) = 2t/{end**2}$, with $t$ in years.",
        Probability(
            f"What is the probability that a new battery fails between {t1} and {t2} years of age?",
            (t2**2 - t1**2) / end**2,
            mistakes=[
                Mistake(
                    t2**2 / end**2, "start of the interval ignored", "Leave out earlier failures."
                )
            ],
            hints=["It is an area under $f$.", r"Integrate to get $Q(t)$; then $Q(t_2) - Q(t_1)$."],
            reread=(1, "The failure density"),
        ),
        Number(
            f"Find the failure rate at {t2} years.",
            2 * t2 / (end**2 - t2**2),
            unit="1/year",
            mistakes=[
                Mistake(2 * t2 / end**2, "f for λ", "That is f. λ counts only the survivors."),
            ],
            hints=["How many batteries are left by then?", r"$\lambda = f/R$, with $R = 1 - Q$."],
            reread=(1, "The failure rate"),
        ),
        Number(
            "Find the variance $D$ of the lifetime.",
            variance,
            unit="years²",
            mistakes=[
                Mistake(second_moment, "mean not subtracted", "That is the mean of T², not D."),
                Mistake(sqrt(variance), "σ for D", "That is the standard deviation, √D."),
            ],
            hints=[r"First find $T_s = \int t f\,dt$.", r"$D = \int t^2 f\,dt - T_s^2$."],
        ),
    )


@sheet.exercise("1.11", "A used compressor", reread=(2, "The Weibull law"))
def compressor(pick: Pick) -> Exercise:
    early = pick("early", [0.96, 0.95, 0.97, 0.98])
    late = pick("late", [0.75, 0.7, 0.8])
    age = pick("age", [5, 3, 4])
    m = log(log(late) / log(early)) / log(4 / 2)
    law = Weibull(m, -(2**m) / log(early))
    replace_at = (0.5 * law.t0 / m) ** (1 / (m - 1))
    return Exercise(
        "The compressor of an oxygen concentrator follows a Weibull law. Field data give "
        f"$R = {early}$ at 2 years and $R = {late}$ at 4 years. Keep time in years, and keep all "
        "the digits from one part to the next.",
        Number(
            "Find the shape $m$.",
            m,
            mistakes=[
                Mistake(log(late) / log(early), "one logarithm short", "That ratio is 2^m, not m.")
            ],
            hints=[
                r"Write $-\ln R = t^m/t_0$ for both ages.",
                "Divide one equation by the other, so that $t_0$ cancels; take logarithms again.",
            ],
        ),
        Probability(
            f"A compressor still works at {age} years. What is the probability that it works for "
            "one more year?",
            law.reliability(age + 1) / law.reliability(age),
            mistakes=[
                age_ignored(law.reliability(age + 1)),
                Mistake(
                    law.reliability(1), "no memory assumed", "Only a constant rate forgets age."
                ),
            ],
            hints=[
                "Find $t_0$ from either equation. This is a conditional probability.",
                "Given survival to $t_1$, survival to $t_2$ has probability $R(t_2)/R(t_1)$.",
            ],
            reread=(1, "The failure rate"),
        ),
        Number(
            "At what age does the failure rate reach 0.5 per year?",
            replace_at,
            unit="years",
            mistakes=[
                Mistake(
                    (0.5 * law.t0) ** (1 / (m - 1)),
                    "factor m lost",
                    "Differentiating t^m brings down a factor m.",
                ),
                Mistake(replace_at * YEAR, "years for hours"),
            ],
            hints=[r"Write down $\lambda(t)$.", r"Solve $(m/t_0)\,t^{m-1} = 0.5$ for $t$."],
        ),
    )
