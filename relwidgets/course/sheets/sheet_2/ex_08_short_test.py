"""Exercise 2.8: A test that ends early."""

from math import log

from relwidgets.checking import Exercise, Mistake, Number, Pick, tex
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
            hints=[
                "For how many hours did all the units work, taken together?",
                r"$\hat\lambda = r/\tau$: the failures over that total time.",
            ],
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
            hints=[
                "At the limiting rate, a test with no failure must have a probability of only 5%.",
                r"Solve $e^{-\lambda\tau} = 0.05$ for the total time $\tau$, then share it out.",
            ],
            reread=(10, "Confidence intervals"),
        ),
    )
