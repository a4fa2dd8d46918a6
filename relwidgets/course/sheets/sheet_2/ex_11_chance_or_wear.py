"""Exercise 2.11: Chance or wear?"""

from math import log, prod, sqrt

from relwidgets.checking import Choice, Exercise, Mistake, Number, Pick
from relwidgets.course.sheets.phrasing import added, table, with_values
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
    total = sum(times)
    work = with_values(r=r, running=running, end=end, total=total, steady=steady, best=best)

    def aic_with(failed: int, time: float) -> float:
        return 2 - 2 * (failed * log(failed / time) - failed)

    def ranking() -> str:
        rows = [
            ("exponential", 1, steady, aic["exponential"]),
            ("Rayleigh", 1, round(worn, 2), 2 - 2 * round(worn, 2)),
            ("Weibull", 2, free, aic["Weibull"]),
        ]
        return table(["Law", "Fitted parameters", r"$\ln L$", "AIC"], rows)

    return Exercise(
        f"Of {len(times)} X-ray tubes, {r} failed, at {listing(failures)} years. The other "
        f"{running} were still working at {end} years. Keep time in years.",
        Number(
            "Assume a Weibull law with $m = 2$, that is, a Rayleigh law. Find the "
            "maximum-likelihood estimate of $t_0$.",
            t0,
            unit="years²",
            mistakes=[
                left_out(sum(t**2 for t in failures) / r),
                taken_as_failed(squares / len(times)),
                eta_for_t0(sqrt(t0)),
            ],
            rarer=[
                Mistake(total / r, "shape m left out", "That is for m = 1. Square each time."),
                Mistake((total / r) ** 2, "square of the sum", "Square each time first, then add."),
                Mistake(total**2 / r, "square of the sum", "Square each time first, then add."),
                Mistake(
                    squares, "failures not counted", "Divide that sum by the number of failures."
                ),
                Mistake(
                    (squares - (running - 1) * end**2) / r,
                    "one unit for all",
                    "Each working tube adds its own term.",
                ),
                Mistake(
                    t0 / 2, "Rayleigh's 1/2 kept", "The course's Weibull form has no factor 1/2."
                ),
                Mistake(2 / t0, "k for t0", "That is Rayleigh's k."),
                left_out(sum(t**2 for t in failures) / len(times)),
            ],
            hints=[
                "Which tubes enter the sum, and which the count?",
                r"$\hat t_0 = \sum t_i^m / r$: the sum is over all tubes, and $r$ of them failed.",
            ],
            solution=work(
                r"""
                With $m$ known, the likelihood is greatest at $\hat t_0 = \sum t_i^m / r$. Every
                tube enters the sum, since each survived up to its time, but $r$ counts only the
                @r failures:
                $$\sum t_i^2 = @terms + @running \cdot @end^2 = @squares$$
                $$\hat t_0 = \frac{@squares}{@r} = @t0\ \mathrm{years^2}$$
                """,
                terms=added(f"{t}^2" for t in failures),
                squares=squares,
                t0=t0,
            ),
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
            rarer=[
                left_out(aic_with(r, sum(failures))),
                taken_as_failed(aic_with(len(times), total)),
                Mistake(2 - steady, "factor 2 lost", "AIC counts ln L twice."),
                Mistake(1 - 2 * steady, "factor 2 lost", "AIC charges 2 for each parameter."),
                Mistake(2 - 2 * (steady + r), "survival term lost", "ln L has a second term, −λτ."),
                Mistake(
                    log(len(times)) - 2 * steady, "BIC for AIC", "That is BIC, which charges ln N."
                ),
                Mistake(aic["Rayleigh"], "another law", "That is the AIC of the Rayleigh law."),
            ],
            hints=[
                r"Find $\hat\lambda = r/\tau$, then $\ln L = r\ln\hat\lambda - \hat\lambda\tau$.",
                r"$\text{AIC} = 2 \cdot (\text{number of parameters}) - 2\ln L$.",
            ],
            reread=(10, "Choosing among laws"),
            solution=work(
                r"""
                The total time at work, and the estimate of the rate, are
                $$\tau = @terms + @running \cdot @end = @total\ \mathrm{years}$$
                $$\hat\lambda = \frac{r}{\tau} = \frac{@r}{@total} = @rate\ \text{per year}$$
                At that estimate $\hat\lambda\tau = r$, so
                $$\ln L = r\ln\hat\lambda - \hat\lambda\tau = @r \cdot \ln @rate - @r = @steady$$
                One parameter was fitted:
                $$\text{AIC} = 2 \cdot 1 - 2 \cdot (@steady) = @aic$$
                """,
                terms=added(failures),
                rate=r / total,
                aic=aic["exponential"],
            ),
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
            solution=work(
                r"""
                $\text{AIC} = 2 \cdot (\text{fitted parameters}) - 2\ln L$. In the Rayleigh law
                $m$ was fixed beforehand, so it has one fitted parameter, like the exponential law
                of (b).

                @ranking

                The Weibull law contains the other two, so its $\ln L$ is never smaller; it wins
                only if it gains more than 1. The lowest AIC is best, and that is the law called
                **@best**.
                """,
                ranking=ranking,
            ),
            follows=lambda b: min(aic, key=(aic | {"exponential": b}).__getitem__),
        ),
        topic="laws",
    )
