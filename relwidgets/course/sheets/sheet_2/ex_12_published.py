"""Exercise 2.12: Published records."""

from math import exp, log
from typing import Any

from relwidgets.checking import Choice, Exercise, Mistake, Number, Pick, Probability
from relwidgets.course.datasets import dataset
from relwidgets.course.sheets.phrasing import with_values
from relwidgets.course.sheets.sheet_2 import sheet
from relwidgets.course.sheets.sheet_2.common import left_out, others, taken_as_failed
from relwidgets.course.sheets.usual import mean_for_quantile
from relwidgets.lifetimes.empirical import kaplan_meier
from relwidgets.lifetimes.families import Weibull
from relwidgets.lifetimes.fitting import fit

CREDITS = {
    "dialysis_catheters": "the times to infection at 76 dialysis catheters, in days (McGilchrist "
    "and Aisbett, 1991). Take an infection as a failure, and treat the times as independent",
    "generator_fans": "the service records of 70 generator fans, in hours (Nelson's data)",
}


@sheet.exercise("2.12", "Published records", reread=(10, "Confidence intervals"))
def published(pick: Pick) -> Exercise:
    catheters, fans = CREDITS
    name, t = pick(
        "records",
        [(catheters, t) for t in (100, 60, 120, 160, 200)]
        + [(fans, t) for t in (4000, 5000, 7000)],
    )
    beta = pick("beta", [0.8, 0.9, 0.85, 0.75])
    data = dataset(name)
    result = fit(Weibull, data)
    law: Any = result.law
    low, high = result.intervals["m"]
    trend = "falls" if high < 1 else "rises" if low > 1 else "undecided"
    estimate, r, n = kaplan_meier(data), len(data.failures), len(data.times)
    area, so_far = -log(beta), sum(data.failures <= t)
    work = with_values(name=name, t=t, n=n, r=r, m=law.m, t0=law.t0, beta=beta, area=area)
    return Exercise(
        f'`data = rw.dataset("{name}")` holds {CREDITS[name]}. These are real data. Use the '
        "library as lecture 10 does; `data.failures` and `data.censored` are the two lists.",
        Probability(
            f"Estimate $R({t})$ without assuming any law. (What `rw.kaplan_meier` returns has a "
            "`.reliability(t)`, like a law.)",
            kaplan_meier(data).reliability(t),
            mistakes=[
                left_out(kaplan_meier(data.failures).reliability(t)),
                taken_as_failed(kaplan_meier(data.times).reliability(t)),
            ],
            rarer=[
                Mistake(
                    1 - so_far / n,
                    "censored units kept at risk",
                    "That takes every censored unit as still working then.",
                ),
                Mistake(
                    law.reliability(t),
                    "a law assumed",
                    "That is the fitted Weibull law's value. Assume no law here.",
                ),
                Mistake(
                    exp(-t * r / sum(data.times)),
                    "a law assumed",
                    "That is a fitted exponential law's value. Assume no law here.",
                ),
            ],
            hints=[
                "Some times are censored, and the estimate must be told which.",
                "Start from `rw.kaplan_meier(data.failures, censored=data.censored)`.",
            ],
            reread=(10, "Units still running"),
            solution=work(
                r"""
                Of the @n times, @r are failures and the rest are censored, so the estimate is
                Kaplan–Meier's. It is a product as in exercise 2.9, only longer: @so_far failures
                come by $t = @t$, and each failure time gives a factor $1 - d_i/n_i$. Let the
                library multiply them:

                ```python
                data = rw.dataset("@name")
                rw.kaplan_meier(data.failures, censored=data.censored).reliability(@t)
                ```

                This gives $\hat R(@t) = @estimate$.
                """,
                so_far=so_far,
                estimate=estimate.reliability(t),
            ),
        ),
        Number(
            rf"Fit a Weibull law by maximum likelihood. Find its $t_\beta$ for $\beta = {beta}$.",
            law.time_to(beta),
            unit=data.unit,
            mistakes=[
                left_out(fit(Weibull, data.failures).law.time_to(beta)),
                taken_as_failed(fit(Weibull, data.times).law.time_to(beta)),
                Mistake(Weibull.from_scale(law.m, law.t0).time_to(beta), "t0 taken as the scale η"),
                Mistake(law.time_to(1 - beta), "Q for R", "By then that share has failed."),
            ],
            rarer=[
                mean_for_quantile(law.mttf()),
                Mistake(law.t0 * area, "root left out", "That is t to the power m. Take the root."),
                Mistake(law.eta, "scale for a quantile", "That is η, the age at which R = 1/e."),
                Mistake(
                    (law.eta * area) ** (1 / law.m),
                    "t0 taken as the scale η",
                    "That puts η where t0 belongs.",
                ),
                Mistake(
                    area * sum(data.times) / r, "exponential law assumed", "That is for m = 1."
                ),
            ],
            hints=[
                "`rw.fit(rw.Weibull, data.failures, censored=data.censored)` shows $m$ and $t_0$.",
                r"Solve $e^{-t^m/t_0} = \beta$, or call `.law.time_to` on the fit.",
            ],
            reread=(10, "Maximum likelihood"),
            solution=work(
                r"""
                The likelihood equation for $m$ needs a computer. With the censored times
                included,

                ```python
                rw.fit(rw.Weibull, data.failures, censored=data.censored)
                ```

                finds $m = @m$ and $t_0 = @t0$. Now solve $e^{-t^m/t_0} = \beta$:
                $$t^m = -t_0\ln\beta = @t0 \cdot @area = @power$$
                $$t_\beta = @power^{1/@m} = @life\ \mathrm{@unit}$$
                """,
                power=law.t0 * area,
                life=law.time_to(beta),
                unit=data.unit,
            ),
        ),
        Choice(
            "By the 95% confidence interval of that fit, how does the rate change with age?",
            trend,
            {
                "falls": "the data show that it falls",
                "rises": "the data show that it rises",
                "constant": "the data show that it is constant",
                "undecided": "it could be falling, constant or rising",
            },
            mistakes=others(
                trend,
                "trend taken as settled: {}",
                {
                    "falls": "That needs every m in the interval to be below 1, not just the best.",
                    "rises": "That needs every m in the interval to be above 1, not just the best.",
                    "constant": "A value that the data cannot rule out is not thereby proved.",
                },
            ),
            hints=[
                "Which parameter decides the trend, and at what value does the trend turn?",
                "Look at where the interval for $m$ lies against 1.",
            ],
            solution=work(
                r"""
                The shape decides the trend: the rate falls for $m < 1$ and rises for $m > 1$. The
                fit of (b) gives $m = @m$, with a 95% interval from $@low$ to $@high$. The
                interval holds values on both sides of 1. That does not show the rate to be
                constant; it shows that these data cannot tell. The trend is **@trend**.
                """,
                low=round(low, 2),
                high=round(high, 2),
                trend=trend,
            ),
        ),
        topic="laws",
    )
