"""Exercise 5.11: Valves over the years."""

from math import exp, log

from relwidgets.checking import Count, Exercise, Mistake, Pick, Probability, tex
from relwidgets.course.pump import valve_modes
from relwidgets.course.sheets.diodes import two_states_assumed
from relwidgets.course.sheets.sheet_5 import sheet
from relwidgets.course.sheets.sheet_5.common import MODES_SWAPPED, PER_HOUR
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
            hints=[
                "How likely is it to have failed at all? What share of failures is of this kind?",
                r"$q_z = (\lambda_z/\lambda)(1 - e^{-\lambda t})$, with "
                r"$\lambda = \lambda_z + \lambda_p$.",
            ],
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
            hints=[
                "Find $q_p$ as you found $q_z$. Then this is lecture 8.",
                "Neither may be blocked, and not both stuck open: $R = (1 - q_p)^2 - q_z^2$.",
            ],
        ),
        Count(
            "If all the valves on the tube are stuck open, the drug flows freely. What is the "
            f"smallest number of valves that keeps the probability of this below {limit}?",
            n,
            mistakes=[
                Mistake(n - 1, "count rounded down", "Work out Q_z for that n. Is it low enough?"),
                Mistake(n + 1, "one valve too many", "Enough, but is it the smallest number?"),
            ],
            hints=["This is about $Q_z$ alone, not about $R$.", "Try $n = 1, 2, 3, …$ in $q_z^n$."],
        ),
    )
