"""Exercise 3.13: How many contacts?."""

from relwidgets.checking import Count, Exercise, Mistake, Pick, Probability
from relwidgets.course.sheets.diodes import MODES, ModeFormula, mode_forgotten, two_states_assumed
from relwidgets.course.sheets.sheet_3 import sheet
from relwidgets.course.sheets.sheet_3.common import MODES_SWAPPED
from relwidgets.systems.building import parallel
from relwidgets.systems.three_state import best_count, break_even_count


@sheet.exercise("3.13", "How many contacts?", reread=(8, "The best number of elements"))
def contacts(pick: Pick) -> Exercise:
    q_z = pick("q_z", [0.02, 0.01, 0.025, 0.04])
    q_p = pick("q_p", [0.25, 0.28, 0.35, 0.4, 0.45])
    [n] = best_count(q_z, q_p, "parallel")
    n0 = break_even_count(q_z, q_p, "parallel")
    system = parallel(*range(n))
    best = system.three_state(q_z, q_p)
    return Exercise(
        "The foot switch of a surgical drill has $n$ identical, independent contacts in parallel. "
        "A contact welds shut (short) with probability $q_z$ and corrodes (open) with probability "
        "$q_p$. The switch works while it is neither open nor short.",
        ModeFormula(
            "Find the real number $n_0$ at which $R(n + 1) = R(n)$. Write logarithms as `ln(x)`.",
            lambda q_z, q_p: break_even_count(q_z, q_p, "parallel"),
            MODES,
            mistakes=[Mistake(lambda q_z, q_p: break_even_count(q_z, q_p), MODES_SWAPPED)],
            hints=[
                "Write $R(n)$ as in 3.6, and set $R(n + 1) - R(n)$ to zero.",
                "Bring both $n$th powers to one side, as a single power, and take logarithms.",
            ],
        ),
        Count(
            f"Which $n$ gives the highest reliability for $q_z = {q_z}$ and $q_p = {q_p}$?",
            n,
            mistakes=[
                Mistake(best_count(q_z, q_p, "series")[0], MODES_SWAPPED),
                Mistake(int(n0), "n0 rounded down", "Compare R for this n and its neighbours."),
                Mistake(n0, "n0 for n", "That is n0. Contacts come in whole numbers."),
            ],
            hints=[
                "One more contact helps as long as $n < n_0$.",
                r"The best $n$ is $\lfloor n_0 \rfloor + 1$.",
            ],
        ),
        Probability(
            "What is that highest reliability?",
            best.reliability,
            mistakes=[
                mode_forgotten(1 - best.open),
                two_states_assumed(system.reliability(1 - q_z - q_p)),
            ],
            hints=["Find $Q_p$ and $Q_z$ for your $n$.", "$R = 1 - Q_p - Q_z$, as in 3.6."],
        ),
    )
