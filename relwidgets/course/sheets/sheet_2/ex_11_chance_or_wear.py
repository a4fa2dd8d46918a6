"""Exercise 2.11: Chance or wear?."""

from math import log, prod, sqrt

from relwidgets.checking import Choice, Exercise, Mistake, Number, Pick
from relwidgets.course.sheets.sheet_2 import sheet
from relwidgets.course.sheets.sheet_2.common import (
    eta_for_t0,
    left_out,
    listing,
    others,
    taken_as_failed,
)
from relwidgets.lifetimes.families import Weibull
from relwidgets.lifetimes.fitting import fit


@sheet.exercise("2.11", "Chance or wear?", reread=(10, "Maximum likelihood"))
def chance_or_wear(pick: Pick) -> Exercise:
    failures = pick(
        "failures",
        [(2, 3, 3.5, 4.5), (1.5, 3, 4, 4.5), (3.5, 4, 4.5, 4.6, 4.8), (0.2, 0.5, 1.5, 4)],
    )
    running = pick("running", [3, 2, 4, 6])
    end = pick("end", [5, 5.5, 6])
    r, times = len(failures), [*failures, *[end] * running]
    squares = sum(t**2 for t in times)
    t0 = squares / r
    steady = r * log(r / sum(times)) - r
    worn = log(prod(2 * t / t0 for t in failures)) - r
    free = round(fit(Weibull, failures, censored=[end] * running).log_likelihood, 2)
    aic = {"exponential": 2 - 2 * steady, "Rayleigh": 2 - 2 * worn, "Weibull": 4 - 2 * free}
    best = min(aic, key=aic.__getitem__)
    beaten = "Another law has a lower AIC. Work out all three; the lowest wins."
    return Exercise(
        f"Of {len(times)} X-ray tubes, {r} failed, at {listing(failures)} years. The other "
        f"{running} were still working at {end} years. Keep time in years.",
        Number(
            "Assume a Weibull law with $m = 2$, that is, a Rayleigh law. Find the "
            "maximum-likelihood estimate of $t_0$.",
            t0,
            mistakes=[
                left_out(sum(t**2 for t in failures) / r),
                taken_as_failed(squares / len(times)),
                eta_for_t0(sqrt(t0)),
            ],
            hints=[
                "Which tubes enter the sum, and which the count?",
                r"$\hat t_0 = \sum t_i^m / r$: the sum is over all tubes, and $r$ of them failed.",
            ],
        ),
        Number(
            "Now assume an exponential law instead, and fit it. Find its AIC.",
            aic["exponential"],
            mistakes=[
                Mistake(steady, "ln L for AIC", "That is ln L. AIC is made from it."),
                Mistake(-2 * steady, "parameters not charged", "AIC charges for each parameter."),
                Mistake(
                    4 - 2 * steady, "parameters miscounted", "That charges for two parameters."
                ),
                Mistake(2 + 2 * steady, "sign of ln L", "A likelier law must get a lower AIC."),
            ],
            hints=[
                r"Find $\hat\lambda = r/\tau$, then $\ln L = r\ln\hat\lambda - \hat\lambda\tau$.",
                r"$\text{AIC} = 2 \cdot (\text{number of parameters}) - 2\ln L$.",
            ],
            reread=(10, "Choosing among laws"),
        ),
        Choice(
            rf"The Rayleigh law of (a) has $\ln L = {worn:.2f}$. The best Weibull law, with $m$ "
            rf"fitted too, has $\ln L = {free:.2f}$. Which of the three laws has the best AIC?",
            best,
            list(aic),
            mistakes=others(
                best,
                "{} law preferred",
                {
                    "exponential": f"Fewer assumptions do not decide it. {beaten}",
                    "Rayleigh": f"These data need not show wear. {beaten}",
                    "Weibull": "It contains the other two, so its ln L is never smaller. Does the "
                    "gain pay for its second parameter?",
                },
            ),
            hints=[
                "How many parameters were fitted in each law?",
                "A further parameter must raise $\\ln L$ by more than 1. The lowest AIC is best.",
            ],
            reread=(10, "Choosing among laws"),
        ),
    )
