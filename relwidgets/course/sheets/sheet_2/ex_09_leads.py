"""Exercise 2.9: Ten implanted leads."""

from relwidgets.checking import Count, Exercise, Mistake, Pick, Probability
from relwidgets.course.sheets.sheet_2 import sheet
from relwidgets.course.sheets.sheet_2.common import left_out, listing, taken_as_failed
from relwidgets.lifetimes.empirical import kaplan_meier


@sheet.exercise("2.9", "Ten implanted leads", reread=(10, "Units still running"))
def leads(pick: Pick) -> Exercise:
    times = pick(
        "times",
        [
            (4, 7, 11, 15, 18, 22, 27, 31, 36, 40),
            (3, 8, 10, 14, 19, 23, 26, 33, 38, 42),
            (5, 6, 12, 17, 20, 24, 29, 32, 35, 44),
        ],
    )
    fates = pick("fates", ["FRFRRFFRFR", "RFFRFRFRFR", "FRRFFRFRRF", "RFRFRFFRFR", "FFRRFRFRFR"])
    failures = [t for t, fate in zip(times, fates, strict=True) if fate == "F"]
    censored = [t for t in times if t not in failures]
    estimate, t = kaplan_meier(failures, censored), times[7] - 1
    so_far = sum(x <= t for x in failures)
    stayed = "A lead that is no longer watched cannot be seen to fail, so it is no longer at risk."
    return Exercise(
        f"A clinic follows ten pacemaker leads. Five fail, at {listing(failures)} months. The "
        f"others are last seen working at {listing(censored)} months, when their patients move "
        "away or the study ends.",
        Count(
            f"How many leads are at risk just before the failure at {failures[2]} months?",
            int(estimate.at_risk[2]),
            mistakes=[
                Mistake(len(times) - 2, "censored units kept at risk", stayed),
                Mistake(
                    int(estimate.at_risk[2]) - 1,
                    "the failing unit left out",
                    "Just before it fails, a lead is itself still at risk.",
                ),
                left_out(len(failures) - 2),
            ],
            hints=[
                "At risk means working and still under observation.",
                "Put all ten times in order, and count those that are at least this one.",
            ],
        ),
        Probability(
            f"Find the Kaplan–Meier estimate of $R({t})$.",
            estimate.reliability(t),
            mistakes=[
                left_out(kaplan_meier(failures).reliability(t)),
                taken_as_failed(kaplan_meier(times).reliability(t)),
                Mistake(1 - so_far / len(times), "censored units kept at risk", stayed),
            ],
            hints=[
                "Make a table with one row for each failure up to that time.",
                r"Multiply the factors $1 - d_i/n_i$, where $n_i$ is the number at risk.",
            ],
        ),
    )
