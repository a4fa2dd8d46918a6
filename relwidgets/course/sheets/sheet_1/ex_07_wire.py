"""Exercise 1.7: A fatigued wire."""

from math import exp, log10

from relwidgets.checking import Exercise, Mistake, Number, Pick, Probability
from relwidgets.course.sheets.sheet_1 import sheet
from relwidgets.lifetimes.families import LogNormal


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
