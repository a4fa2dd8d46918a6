"""Exercise 2.8: A test that ends early."""

from math import log

from relwidgets.checking import Exercise, Mistake, Number, Pick, tex
from relwidgets.course.sheets.phrasing import added, with_values
from relwidgets.course.sheets.sheet_2 import sheet
from relwidgets.course.sheets.sheet_2.common import PER_HOUR, left_out, listing, taken_as_failed


@sheet.exercise("2.8", "A test that ends early", reread=(10, "Maximum likelihood"))
def short_test(pick: Pick) -> Exercise:
    units = pick("units", [20, 15, 25, 30])
    failures = pick(
        "failures",
        [(150, 420, 610, 900), (80, 350, 720), (60, 240, 500, 770, 950), (210, 480, 860)],
    )
    end = pick("end", [1000, 1200, 1500])
    claim = pick("claim", [2e-5, 1e-5, 5e-5])
    r = len(failures)
    total = sum(failures) + (units - r) * end
    area = -log(0.05)
    work = with_values(units=units, r=r, end=end, total=total, claim=claim, area=area)
    return Exercise(
        f"A maker tests {units} pulse oximeters for {end} h and replaces none. They fail at "
        f"{listing(failures)} h; the others still work at the end. The failure rate is constant.",
        Number(
            r"Find the maximum-likelihood estimate of $\lambda$.",
            r / total,
            unit="1/h",
            mistakes=[
                left_out(r / sum(failures)),
                taken_as_failed(units / total),
                Mistake(total / r, "T_s for λ", "That is the mean life, not the rate."),
                Mistake(
                    r / (units * end),
                    "failed units kept at work",
                    "That lets every unit work to the end. A failed one stops collecting hours.",
                ),
            ],
            rarer=[
                Mistake(
                    r / ((units - r) * end),
                    "failed units' time left out",
                    "The failed units worked too, until they failed.",
                ),
                Mistake(
                    r / end, "one unit for all", "Divide by the hours of all the units together."
                ),
                Mistake(
                    r / (sum(failures) + end),
                    "one unit for all",
                    "Each of the survivors worked to the end.",
                ),
                Mistake(
                    r / (sum(failures) + units * end),
                    "failed units kept at work",
                    "Only the survivors worked to the end.",
                ),
                Mistake(
                    r / (sum(failures) + (units - r) * failures[-1]),
                    "test cut at the last failure",
                    "The survivors worked on to the end of the test.",
                ),
                Mistake(
                    r / units,
                    "share for a rate",
                    "That is the share that failed. A rate is per hour.",
                ),
                Mistake(
                    1 / total,
                    "failures not counted",
                    "The number of failures belongs above the line.",
                ),
                Mistake(
                    -log(1 - r / units) / end,
                    "failure times ignored",
                    "That uses only the count at the end. The failure times are known.",
                ),
                left_out(units / sum(failures)),
            ],
            hints=[
                "For how many hours did all the units work, taken together?",
                r"$\hat\lambda = r/\tau$: the failures over that total time.",
            ],
            solution=work(
                r"""
                Each failed unit worked until it failed, and each of the other @running for the
                whole test. Their time at work is evidence too. In all,
                $$\tau = @times + @running \cdot @end = @total\ \mathrm{h}$$
                The likelihood $\lambda^r e^{-\lambda\tau}$ is greatest at the number of failures
                over that time:
                $$\hat\lambda = \frac{r}{\tau} = \frac{@r}{@total} = @rate\ \mathrm{h^{-1}}$$
                """,
                running=units - r,
                times=added(failures),
                rate=r / total,
            ),
        ),
        Number(
            f"An improved model is to be tested, again with {units} units. For how long must they "
            rf"all run without a failure to show $\lambda < {tex(claim)}{PER_HOUR}$ with 95% "
            "confidence?",
            -log(0.05) / claim / units,
            unit="h",
            mistakes=[
                Mistake(
                    3 / claim, "one unit for all", "That is the total time. The units share it."
                ),
                Mistake(
                    1 / claim / units,
                    "one mean life taken as proof",
                    "At the limiting rate, so short a test would pass by luck far too often.",
                ),
            ],
            rarer=[
                *(
                    Mistake(
                        x / claim / units,
                        "confidence for risk",
                        "A test with no failure must have the probability 5%, not 95%.",
                    )
                    for x in (-log(0.95), 0.95)
                ),
                Mistake(
                    -log(0.025) / claim / units,
                    "two-sided limit",
                    "Only an upper limit is claimed, so all 5% lie on one side.",
                ),
                Mistake(
                    2 * area / claim / units, "factor 2 kept", "The χ² quantile must be halved."
                ),
                Mistake(
                    1.96 / claim / units,
                    "normal quantile used",
                    "With no failures the normal law does not apply.",
                ),
                Mistake(
                    1 / claim,
                    "one mean life taken as proof",
                    "That is the mean life at the limiting rate.",
                ),
            ],
            hints=[
                "At the limiting rate, a test with no failure must have a probability of only 5%.",
                r"Solve $e^{-\lambda\tau} = 0.05$ for the total time $\tau$, then share it out.",
            ],
            reread=(10, "Confidence intervals"),
            solution=work(
                r"""
                The test must be so long that units with the limiting rate would pass it with a
                probability of only 5%. With $\tau$ hours of running in all, that probability is
                $e^{-\lambda\tau}$. So $\lambda\tau = -\ln 0.05 = @area$, and
                $$\tau = \frac{@area}{@claim} = @needed\ \mathrm{h}$$
                (The "rule of three" rounds the logarithm to 3, which passes too.) The @units
                units share that time:
                $$\frac{@needed}{@units} = @each\ \mathrm{h}$$
                """,
                needed=area / claim,
                each=area / claim / units,
            ),
        ),
        topic="laws",
    )
