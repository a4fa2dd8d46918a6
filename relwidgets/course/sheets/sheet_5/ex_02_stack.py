"""Exercise 5.2: A stack of diodes."""

from math import floor

from relwidgets.checking import Count, Exercise, Mistake, Pick, Probability
from relwidgets.course.sheets.diodes import mode_forgotten, two_states_assumed
from relwidgets.course.sheets.sheet_5 import sheet
from relwidgets.course.sheets.sheet_5.common import MODES_SWAPPED
from relwidgets.systems.building import series
from relwidgets.systems.three_state import best_count, break_even_count


def rounded_down(n0: float) -> Mistake:
    return Mistake(floor(n0), "n0 rounded down", "Compare R for this n and its neighbours.")


@sheet.exercise("5.2", "A stack of diodes", reread=(8, "The best number of elements"))
def stack(pick: Pick) -> Exercise:
    q_z = pick("q_z", [0.35, 0.3, 0.4, 0.5])
    q_p = pick("q_p", [0.025, 0.015, 0.04, 0.06])
    [n] = best_count(q_z, q_p, "series")
    n0, chain = break_even_count(q_z, q_p, "series"), series(*range(n))
    best = chain.three_state(q_z, q_p)
    return Exercise(
        "The rectifier of an X-ray generator is a chain of identical, independent diodes in "
        f"series. Each fails short with $q_z = {q_z}$ and open with $q_p = {q_p}$.",
        Count(
            "How many diodes give the highest reliability?",
            n,
            mistakes=[
                Mistake(best_count(q_p, q_z, "series")[0], MODES_SWAPPED),
                rounded_down(n0),
                Mistake(n0, "n0 for n", "That is n0. Diodes come in whole numbers."),
            ],
            hints=[
                "One more diode helps as long as $n < n_0$.",
                r"$n_0 = \ln\frac{q_p}{1 - q_z} \big/ \ln\frac{q_z}{1 - q_p}$, and the best $n$ is "
                r"$\lfloor n_0 \rfloor + 1$.",
            ],
        ),
        Probability(
            "What is that reliability?",
            best.reliability,
            mistakes=[
                mode_forgotten(1 - best.open),
                mode_forgotten(1 - best.short),
                two_states_assumed(chain.reliability(1 - q_z - q_p)),
            ],
            hints=[
                "The chain is open if any diode is open, and short if all are short.",
                "$R = (1 - q_p)^n - q_z^n$.",
            ],
        ),
    )
