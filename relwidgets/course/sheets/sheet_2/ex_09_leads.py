"""Exercise 2.9: Ten implanted leads."""

from math import prod

from relwidgets.checking import Count, Exercise, Mistake, Pick, Probability
from relwidgets.course.sheets.phrasing import multiplied, table, with_values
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
    risks = [sum(x >= failure for x in times) for failure in failures[:so_far]]
    gone = sum(x < failures[2] for x in censored)
    work = with_values(
        ordered=", ".join(f"{x}{'+' * (x in censored)}" for x in times), t=t, third=failures[2]
    )

    def rows() -> str:
        factors = [(x, n, f"${n - 1}/{n}$") for x, n in zip(failures, risks, strict=False)]
        return table(["Failure at, months", "At risk", "Share that survives it"], factors)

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
            rarer=[
                Mistake(
                    10 - gone,
                    "failed units kept at risk",
                    "A lead that has failed is no longer at risk.",
                ),
                Mistake(
                    10,
                    "all units kept at risk",
                    "Leads that have failed or left are no longer at risk.",
                ),
                Mistake(7, "censored units kept at risk", stayed),
            ],
            hints=[
                "At risk means working and still under observation.",
                "Put all ten times in order, and count those that are at least this one.",
            ],
            solution=work(
                r"""
                Put the ten times in order, with + for a lead last seen working: @ordered. A lead
                is at risk while it works and is still watched, up to and including its own time.
                Before @third months, 2 have failed and @gone left the study, so the number at
                risk is $10 - 2 - @gone = @n$.
                """,
                gone=gone,
                n=8 - gone,
            ),
        ),
        Probability(
            f"Find the Kaplan–Meier estimate of $R({t})$.",
            estimate.reliability(t),
            mistakes=[
                left_out(kaplan_meier(failures).reliability(t)),
                taken_as_failed(kaplan_meier(times).reliability(t)),
                Mistake(1 - so_far / len(times), "censored units kept at risk", stayed),
            ],
            rarer=[
                Mistake(
                    prod(1 - 1 / n for n in risks[:-1]),
                    "a factor missing",
                    "The last failure before that time counts too.",
                ),
                Mistake(
                    estimate.reliability(failures[-1]),
                    "a factor too many",
                    "Stop at the time asked.",
                ),
                Mistake(
                    1 - 1 / risks[-1],
                    "last factor only",
                    "Multiply the factors of all the failures so far.",
                ),
                Mistake(
                    prod(1 - 1 / (n - 1) for n in risks),
                    "the failing unit left out",
                    "Just before it fails, a lead is itself still at risk.",
                ),
                Mistake(
                    0.9**so_far,
                    "all units kept at risk",
                    "The number at risk shrinks from row to row.",
                ),
                Mistake(
                    1 - sum(1 / n for n in risks),
                    "shares subtracted",
                    "Multiply the shares that survive; do not subtract those that fail.",
                ),
                left_out(3 / (3 + so_far)),
            ],
            hints=[
                "Make a table with one row for each failure up to that time.",
                r"Multiply the factors $1 - d_i/n_i$, where $n_i$ is the number at risk.",
            ],
            solution=work(
                r"""
                Put the times in order, with + for a lead last seen working: @ordered. The
                estimate steps down only at a failure, by the share of those at risk that fail. Up
                to @t months:

                @rows

                To last @t months, a lead must survive each of these moments:
                $$\hat R(@t) = @factors = @r$$
                """,
                rows=rows,
                factors=multiplied(rf"\frac{{{n - 1}}}{{{n}}}" for n in risks),
                r=estimate.reliability(t),
            ),
            follows=lambda a: estimate.reliability(t) * (1 - 1 / a) / (1 - 1 / (8 - gone)),
        ),
        topic="laws",
    )
