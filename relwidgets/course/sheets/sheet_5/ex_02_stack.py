"""Exercise 5.2: A stack of diodes."""

from math import floor, log

from relwidgets.checking import Count, Exercise, Mistake, Pick, Probability
from relwidgets.course.sheets.diodes import mode_forgotten, two_states_assumed
from relwidgets.course.sheets.phrasing import with_values
from relwidgets.course.sheets.sheet_5 import sheet
from relwidgets.course.sheets.sheet_5.common import MODES_SWAPPED
from relwidgets.course.sheets.usual import best_slips
from relwidgets.systems.building import series
from relwidgets.systems.three_state import best_count, break_even_count


def rounded_down(n0: float) -> Mistake:
    return Mistake(floor(n0), "n0 rounded down", "Compare R for this n and its neighbours.")


@sheet.exercise("5.2", "A stack of diodes", reread=(8, "The best number of elements"))
def stack(pick: Pick) -> Exercise:
    q_z = pick("q_z", [0.35, 0.3, 0.4, 0.5])
    q_p = pick("q_p", [0.025, 0.015, 0.04, 0.06])
    [n] = best_count(q_z, q_p, "series")
    n0, chain = break_even_count(q_z, q_p, "series"), series(*range(1, n + 1))
    best = chain.three_state(q_z, q_p)
    work = with_values(q_z=q_z, q_p=q_p, n=n, n0=n0, fewer=n - 1, more=n + 1)
    return Exercise(
        "The rectifier of an X-ray generator is a chain of identical, independent diodes in "
        f"series. Each fails short with $q_z = {q_z}$ and open with $q_p = {q_p}$.",
        Count(
            "How many diodes give the highest reliability?",
            n,
            mistakes=[
                Mistake(
                    best_count(q_p, q_z, "series")[0],
                    MODES_SWAPPED,
                    "That would be the best number in parallel, or with q_z and q_p swapped.",
                ),
                rounded_down(n0),
                Mistake(n0, "n0 for n", "That is n0. Diodes come in whole numbers."),
            ],
            rarer=[
                Mistake(
                    n + 1,
                    "one too many",
                    "That last diode does more harm than good. Compare R for its neighbours.",
                )
            ],
            hints=[
                "One more diode helps as long as $n < n_0$.",
                r"$n_0 = \ln\frac{q_p}{1 - q_z} \big/ \ln\frac{q_z}{1 - q_p}$, and the best $n$ is "
                r"$\lfloor n_0 \rfloor + 1$.",
            ],
            solution=work(
                r"""
                One more diode makes a short less likely and an open circuit more likely. In
                series the gain is the greater as long as $n < n_0$, where
                $$n_0 = \frac{\ln(q_p/(1 - q_z))}{\ln(q_z/(1 - q_p))} = \frac{\ln(@q_p/(1
                  - @q_z))}{\ln(@q_z/(1 - @q_p))} = \frac{@above}{@below} = @n0$$
                So the step from @fewer to @n still helps, and the step from @n to @more does not.
                The best number is $\lfloor n_0 \rfloor + 1 = @n$.
                """,
                above=log(q_p / (1 - q_z)),
                below=log(q_z / (1 - q_p)),
            ),
        ),
        Probability(
            "What is that reliability?",
            best.reliability,
            mistakes=[
                mode_forgotten(1 - best.open),
                mode_forgotten(1 - best.short),
                two_states_assumed(chain.reliability(1 - q_z - q_p)),
            ],
            rarer=[*best_slips(q_p, q_z, n, n0)],
            hints=[
                "The chain is open if any diode is open, and short if all are short.",
                "$R = (1 - q_p)^n - q_z^n$.",
            ],
            solution=work(
                r"""
                With $n = @n$ from (a), the chain is open if at least one diode is, and short if
                all are:
                $$Q_p = 1 - (1 - @q_p)^@n = @open, \qquad Q_z = @q_z^@n = @short$$
                The two failures exclude one another:
                $$R = 1 - Q_p - Q_z = 1 - @open - @short = @r$$
                """,
                open=best.open,
                short=best.short,
                r=best.reliability,
            ),
            follows=lambda a: (1 - q_p) ** a - q_z**a,
        ),
        tutor={"system": chain, "q_z": q_z, "q_p": q_p, "symbol": "diode"},
        topic="three_state",
        like="best_number",
    )
