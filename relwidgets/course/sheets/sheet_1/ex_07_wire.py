"""Exercise 1.7: A fatigued wire."""

from math import exp, log, log10, sqrt
from statistics import NormalDist

from relwidgets.checking import Exercise, Mistake, Number, Pick, Probability
from relwidgets.course.sheets.phrasing import with_values
from relwidgets.course.sheets.sheet_1 import sheet
from relwidgets.course.sheets.usual import density_for_chance
from relwidgets.lifetimes.families import LogNormal


@sheet.exercise("1.7", "A fatigued wire", reread=(2, "The log-normal law"))
def wire(pick: Pick) -> Exercise:
    mu = pick("mu", [3.0, 2.8, 3.2, 3.4])
    sigma = pick("sigma", [0.5, 0.6, 0.7, 0.8])
    t = pick("t", [10, 8, 9])
    law = LogNormal(mu, sigma)
    z, phi = (log(t) - mu) / sigma, NormalDist().cdf
    work = with_values(mu=mu, sigma=sigma, t=t, ln=log(t), z=z, median=exp(mu), q=phi(z))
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
            rarer=[
                Mistake(10**mu, "log10 for ln", "The logarithm is natural, so its inverse is exp."),
                Mistake(exp(mu - sigma**2), "mode for median", "That is the age at which f peaks."),
                Mistake(log(mu), "ln for exp", "To undo a logarithm, take exp."),
                Mistake(exp(mu + sigma), "σ added", "The median does not depend on σ."),
                Mistake(
                    exp(mu) * log(2),
                    "exponential law assumed",
                    "The factor ln 2 belongs to another law.",
                ),
                Mistake(
                    exp(mu) / 2, "median halved", "Half of the wires does not mean half of the age."
                ),
            ],
            hints=[r"Half of a normal law lies below $\mu$.", r"Solve $\ln t = \mu$."],
            solution=work(
                r"""
                The question asks for the median. A normal law is symmetric, so half of the values
                of $\ln T$ lie below $\mu$. Then half of the lives lie below the age at which
                $\ln t = \mu$, whatever $\sigma$ is:
                $$t_{0.5} = e^\mu = e^{@mu} = @median\ \mathrm{months}$$
                """
            ),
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
            rarer=[
                Mistake(z, "z for Φ(z)", "That is z. One step is left."),
                Mistake(phi(log(t) - mu), "σ left out", "Divide by σ before you take Φ."),
                Mistake(
                    phi((log(t) - mu) / sqrt(sigma)),
                    "root of σ taken",
                    "σ is given, not the variance.",
                ),
                Mistake(
                    phi(round(z, 2)),
                    "z rounded for a table",
                    "That is Φ of z rounded to two places, which is too coarse.",
                )
                if abs(phi(round(z, 2)) / phi(z) - 1) > 0.005
                else None,
                Mistake(
                    NormalDist().pdf(z),
                    "density for a probability",
                    "That is the bell curve's height. Φ is its area.",
                ),
                density_for_chance(law.density(t)),
            ],
            hints=[r"$T \le t$ means $\ln T \le \ln t$.", r"$Q = \Phi((\ln t - \mu)/\sigma)$."],
            solution=work(
                r"""
                $T \le @t$ is the same event as $\ln T \le \ln @t$, and $\ln T$ is normal. Find
                how many standard deviations that lies from the mean:
                $$z = \frac{\ln t - \mu}{\sigma} = \frac{@ln - @mu}{@sigma} = @z$$
                The standard normal distribution function gives the share below it:
                $$Q = \Phi(@z) = @q$$
                """
            ),
            follows=lambda a: phi(log(t / a) / sigma),
        ),
        topic="laws",
        like="fatigue",
    )
