"""Exercise 5.11: Valves over the years."""

from math import ceil, exp, log

from relwidgets.checking import Count, Exercise, Mistake, Pick, Probability, tex
from relwidgets.course.pump import valve_modes
from relwidgets.course.sheets.diodes import mode_forgotten, two_states_assumed
from relwidgets.course.sheets.phrasing import table, with_values
from relwidgets.course.sheets.sheet_5 import sheet
from relwidgets.course.sheets.sheet_5.common import MODES_SWAPPED, PER_HOUR
from relwidgets.course.sheets.usual import added_for_union, both_modes_multiplied, h_for_q
from relwidgets.systems.building import series


@sheet.exercise("5.11", "Valves over the years", reread=(11, "Valves that fail in two ways"))
def clamps(pick: Pick) -> Exercise:
    rate_z = pick("rate_z", [6e-5, 5e-5, 8e-5])
    rate_p = pick("rate_p", [1e-5, 4e-6, 5e-6])
    t = pick("t", [5000, 4000, 6000, 8000])
    q_z, q_p = valve_modes(t, rate_z, rate_p)
    # Only limits for which a student's rounding cannot change the count.
    limit = pick("limit", [x for x in (0.0005, 0.001, 0.002) if 0.1 < log(x, q_z) % 1 < 0.9])
    alone_z, alone_p = 1 - exp(-rate_z * t), 1 - exp(-rate_p * t)
    n = next(n for n in range(1, 100) if q_z**n < limit)
    pair = series(1, 2)
    competing = "That lets each failure happen on its own. A valve suffers only the first of them."
    total, failed = rate_z + rate_p, q_z + q_p
    work = with_values(rate_z=rate_z, rate_p=rate_p, total=total, failed=failed, q_z=q_z, q_p=q_p)
    return Exercise(
        rf"A working valve sticks open at the constant rate $\lambda_z = {tex(rate_z)}{PER_HOUR}$, "
        rf"and blocks at $\lambda_p = {tex(rate_p)}{PER_HOUR}$. It then stays as it is. Valves "
        f"fail independently, and the mission lasts {t} h.",
        Probability(
            "What is the probability $q_z$ that one valve is stuck open at the end?",
            q_z,
            mistakes=[
                Mistake(alone_z, "competing failure ignored", competing),
                Mistake(q_p, MODES_SWAPPED),
                Mistake(q_z + q_p, "both modes counted", "That is failure of either kind."),
            ],
            rarer=[
                h_for_q(rate_z * t),
                Mistake(
                    rate_z / total,
                    "share for a probability",
                    "That is the share among failed valves. Not all have failed.",
                ),
                Mistake(
                    rate_z / total * alone_z,
                    "one rate in the exponent",
                    "A valve fails at the sum of the two rates.",
                ),
                Mistake(
                    alone_z * (1 - alone_p),
                    "blocking after sticking",
                    "A valve that is stuck open cannot block later.",
                ),
                Mistake(
                    rate_z / total * (1 - failed),
                    "Q for R",
                    "That takes a share of the valves that still work.",
                ),
                Mistake(
                    rate_z / rate_p * failed, "odds for a share", "Divide by the sum of the rates."
                ),
            ],
            hints=[
                "How likely is it to have failed at all? What share of failures is of this kind?",
                r"$q_z = (\lambda_z/\lambda)(1 - e^{-\lambda t})$, with "
                r"$\lambda = \lambda_z + \lambda_p$.",
            ],
            solution=work(
                r"""
                The two failures compete: a valve suffers only the first. It fails in one way or
                the other at the total rate
                $\lambda = \lambda_z + \lambda_p = @total\ \mathrm{h^{-1}}$, so by the end it has
                failed with
                $$1 - e^{-\lambda t} = 1 - e^{-@total \cdot @t} = @failed$$
                The two modes share these failures in the ratio of their rates:
                $$q_z = \frac{\lambda_z}{\lambda}\,(1 - e^{-\lambda t})
                  = \frac{@rate_z}{@total} \cdot @failed = @q_z$$
                """,
                t=t,
            ),
        ),
        Probability(
            "What is the reliability of two such valves, one after the other on a tube?",
            pair.three_state(q_z, q_p).reliability,
            mistakes=[
                Mistake(
                    pair.three_state(alone_z, alone_p).reliability,
                    "competing failure ignored",
                    competing,
                ),
                two_states_assumed(pair.reliability(1 - q_z - q_p)),
                Mistake(pair.three_state(q_p, q_z).reliability, MODES_SWAPPED),
            ],
            rarer=[
                both_modes_multiplied((1 - q_p) ** 2 * (1 - q_z**2)),
                mode_forgotten((1 - q_p) ** 2),
                mode_forgotten(1 - q_z**2),
                two_states_assumed(1 - failed**2),
                added_for_union(1 - 2 * q_p - q_z**2),
                Mistake(
                    1 - q_p**2 - q_z**2,
                    "one rule for both modes",
                    "One blocked valve is enough to stop the tube.",
                ),
                Mistake((1 - alone_p) ** 2 - q_z**2, "competing failure ignored", competing),
                Mistake(1 - failed, "one element for the group", "That is for a single valve."),
            ],
            hints=[
                "Find $q_p$ as you found $q_z$. Then this is lecture 8.",
                "Neither may be blocked, and not both stuck open: $R = (1 - q_p)^2 - q_z^2$.",
            ],
            solution=work(
                r"""
                By (a), a valve has failed with probability $@failed$, and is stuck open with
                $q_z = @q_z$. The difference is the probability that it is blocked:
                $$q_p = @failed - @q_z = @q_p$$
                One blocked valve stops the tube, while it takes both to be stuck open for the
                drug to flow freely. These are the series rules for three states:
                $$R = (1 - q_p)^2 - q_z^2 = (1 - @q_p)^2 - @q_z^2 = @r$$
                """,
                r=(1 - q_p) ** 2 - q_z**2,
            ),
            follows=lambda a: (1 - a * rate_p / rate_z) ** 2 - a**2,
        ),
        Count(
            "If all the valves on the tube are stuck open, the drug flows freely. What is the "
            f"smallest number of valves that keeps the probability of this below {limit}?",
            n,
            mistakes=[
                Mistake(n - 1, "count rounded down", "Work out Q_z for that n. Is it low enough?"),
                Mistake(n + 1, "one valve too many", "Enough, but is it the smallest number?"),
            ],
            rarer=[
                Mistake(
                    log(limit, q_z),
                    "real number for a count",
                    "That is where Q_z meets the limit. Valves come in whole numbers.",
                ),
                Mistake(
                    ceil(log(limit, q_p)),
                    MODES_SWAPPED,
                    "That is too few: it would do for q_p, but free flow needs q_z.",
                ),
            ],
            hints=["This is about $Q_z$ alone, not about $R$.", "Try $n = 1, 2, 3, …$ in $q_z^n$."],
            solution=work(
                r"""
                Free flow needs every valve to be stuck open, so its probability is $Q_z = q_z^n$,
                with $q_z$ from (a). Add valves until it is below $@limit$:

                @powers

                With @fewer valves it is still too high, so the smallest number is $n = @n$.
                """,
                limit=limit,
                n=n,
                fewer=n - 1,
                powers=lambda: table(
                    ["Valves $n$", "$q_z^n$"], [(i, q_z**i) for i in range(1, n + 1)]
                ),
            ),
            follows=lambda a: ceil(log(limit, a)),
        ),
        tutor={"system": pair, "q_z": q_z, "q_p": q_p, "symbol": "valve"},
        topic="three_state",
        like="one_group",
    )
