"""Exercise 5.4: How long to simulate?"""

from math import sqrt

from relwidgets.checking import Exercise, Mistake, Number, Pick
from relwidgets.checking.tolerance import betrays, close
from relwidgets.course.sheets.phrasing import with_values
from relwidgets.course.sheets.sheet_5 import sheet


@sheet.exercise("5.4", "How long to simulate?", reread=(9, "Simulation"))
def simulated(pick: Pick) -> Exercise:
    trials = pick("trials", [2000, 1000, 2500, 4000])
    failures = pick("failures", [50, 40, 64, 80])
    margin = pick("margin", [0.001, 0.002, 0.0005])
    q = failures / trials
    needed = 4 * q * (1 - q) / margin**2
    extra = needed - trials  # which can be just what rounding the answer gives
    told_apart = betrays(extra, extra, needed) or not close(extra, needed, probability=False)
    sigma = sqrt(q * (1 - q) / trials)
    work = with_values(trials=trials, failures=failures, q=q, r=1 - q, margin=margin)
    return Exercise(
        f"A simulation of a hospital's oxygen network fails in {failures} of {trials} trials.",
        Number(
            r"Estimate the standard error $\sigma$ of $\hat R$.",
            sqrt(q * (1 - q) / trials),
            mistakes=[
                Mistake(q * (1 - q) / trials, "σ² for σ", "That is the variance."),
                Mistake(sqrt(q * (1 - q)), "one trial for all", "That is for a single trial."),
            ],
            rarer=[
                Mistake(
                    sqrt(q / trials), "factor R left out", "The variance of one trial is RQ, not Q."
                ),
                Mistake(
                    sqrt((1 - q) / trials),
                    "factor Q left out",
                    "The variance of one trial is RQ, not R.",
                ),
                Mistake(
                    sqrt(q * (1 - q)) / trials,
                    "error taken to fall as 1/N",
                    "N belongs under the root.",
                ),
                Mistake(
                    q * (1 - q) / sqrt(trials), "root of RQ left out", "RQ belongs under the root."
                ),
                Mistake(
                    sqrt(q * (1 - q) / failures),
                    "failures for trials",
                    "N is the number of all the trials.",
                ),
                Mistake(
                    sigma * trials,
                    "error of the count",
                    "That is for the number of failures, not for their share.",
                ),
                *(
                    Mistake(z * sigma, "2σ for σ", "That is the half-width of the interval.")
                    for z in (2, 1.96)
                ),
                Mistake(q, "Q for σ", "That is the estimate of Q, not its error."),
            ],
            hints=[r"First find $\hat R$ and $\hat Q$.", r"$\sigma = \sqrt{RQ/N}$."],
            solution=work(
                r"""
                The estimates are $\hat Q = @failures/@trials = @q$ and
                $\hat R = 1 - \hat Q = @r$. The number of failures is binomial, so the standard
                error of either estimate is
                $$\sigma = \sqrt{\frac{RQ}{N}} = \sqrt{\frac{@r \cdot @q}{@trials}} = @sigma$$
                """,
                sigma=sigma,
            ),
        ),
        Number(
            rf"How many trials in all would narrow the interval $\hat R \pm 2\sigma$ to "
            rf"$\pm {margin}$, if $\hat R$ stays as it is?",
            needed,
            mistakes=[
                Mistake(
                    extra,
                    "extra trials for the total",
                    "That is the number of further trials. Count those already run too.",
                )
                if told_apart
                else None,
                Mistake(needed / 4, "σ for 2σ", "That makes σ itself so small, not 2σ."),
                Mistake(
                    sqrt(needed * trials),
                    "error taken to fall as 1/N",
                    "Twice the trials do not halve the error: it falls as 1/√N.",
                ),
            ],
            rarer=[
                Mistake(
                    needed * 0.98**2, "1.96σ for 2σ", "That uses 1.96σ. The question asks for 2σ."
                ),
                Mistake(
                    needed / 2, "factor 2 not squared", "The 2 of 2σ is squared with the rest."
                ),
                Mistake(
                    needed * 4,
                    "width for half-width",
                    "The ± value is already half of the interval's width.",
                ),
                Mistake(needed / 16, "σ doubled", "σ must be half of the ± value, not twice it."),
                Mistake(
                    needed / (1 - q), "factor R left out", "The variance of one trial is RQ, not Q."
                ),
                Mistake(
                    1 / margin**2, "worst case taken", "That is for R = 1/2. Use the estimate of R."
                ),
                Mistake(
                    needed / trials,
                    "factor for the number",
                    "That is how many times more trials it takes.",
                ),
            ],
            hints=[r"What must $\sigma$ be?", r"Solve $\sigma = \sqrt{RQ/N}$ for $N$."],
            solution=work(
                r"""
                The interval reaches $2\sigma$ to either side, so $\sigma$ must fall to
                $@margin/2 = @goal$. Solve $\sigma = \sqrt{RQ/N}$ for $N$, with the same estimates
                as in (a). This counts all the trials, those already run included:
                $$N = \frac{RQ}{\sigma^2} = \frac{@r \cdot @q}{(@goal)^2} = @needed$$
                """,
                goal=margin / 2,
                needed=needed,
            ),
            follows=lambda a: trials * (2 * a / margin) ** 2,
        ),
        topic="decomposition",
    )
