"""Exercise 5.4: How long to simulate?."""

from math import sqrt

from relwidgets.checking import Exercise, Mistake, Number, Pick
from relwidgets.course.sheets.sheet_5 import sheet


@sheet.exercise("5.4", "How long to simulate?", reread=(9, "Simulation"))
def simulated(pick: Pick) -> Exercise:
    trials = pick("trials", [2000, 1000, 2500, 4000])
    failures = pick("failures", [50, 40, 64, 80])
    margin = pick("margin", [0.001, 0.002, 0.0005])
    q = failures / trials
    needed = 4 * q * (1 - q) / margin**2
    return Exercise(
        f"A simulation of a hospital's oxygen network fails in {failures} of {trials} trials.",
        Number(
            r"Estimate the standard error $\sigma$ of $\hat R$.",
            sqrt(q * (1 - q) / trials),
            mistakes=[
                Mistake(q * (1 - q) / trials, "σ² for σ", "That is the variance."),
                Mistake(sqrt(q * (1 - q)), "one trial for all", "That is for a single trial."),
            ],
            hints=[r"First find $\hat R$ and $\hat Q$.", r"$\sigma = \sqrt{RQ/N}$."],
        ),
        Number(
            rf"How many trials in all would narrow the interval $\hat R \pm 2\sigma$ to "
            rf"$\pm {margin}$, if $\hat R$ stays as it is?",
            needed,
            mistakes=[
                Mistake(needed / 4, "σ for 2σ", "That makes σ itself so small, not 2σ."),
                Mistake(
                    sqrt(needed * trials),
                    "error taken to fall as 1/N",
                    "Twice the trials do not halve the error: it falls as 1/√N.",
                ),
            ],
            hints=[r"What must $\sigma$ be?", r"Solve $\sigma = \sqrt{RQ/N}$ for $N$."],
        ),
    )
