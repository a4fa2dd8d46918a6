"""Exercise 3.13: How many contacts?"""

from math import floor, log

from relwidgets.checking import Count, Exercise, Mistake, Pick, Probability
from relwidgets.course.sheets.diodes import MODES, ModeFormula, mode_forgotten, two_states_assumed
from relwidgets.course.sheets.phrasing import with_values
from relwidgets.course.sheets.sheet_3 import sheet
from relwidgets.course.sheets.sheet_3.circuits import MODES_SWAPPED
from relwidgets.course.sheets.usual import best_slips
from relwidgets.systems.building import parallel
from relwidgets.systems.three_state import best_count, break_even_count


@sheet.exercise("3.13", "How many contacts?", reread=(8, "The best number of elements"))
def contacts(pick: Pick) -> Exercise:
    q_z = pick("q_z", [0.02, 0.01, 0.025, 0.04])
    q_p = pick("q_p", [0.25, 0.28, 0.35, 0.4, 0.45])
    [n] = best_count(q_z, q_p, "parallel")
    n0 = break_even_count(q_z, q_p, "parallel")
    system = parallel(*range(1, n + 1))
    best = system.three_state(q_z, q_p)
    work = with_values(q_z=q_z, q_p=q_p, n=n, n0=n0, fewer=n - 1, more=n + 1)
    return Exercise(
        "The foot switch of a surgical drill has $n$ identical, independent contacts in parallel. "
        "A contact welds shut (short) with probability $q_z$ and corrodes (open) with probability "
        "$q_p$. The switch works while it is neither open nor short.",
        ModeFormula(
            "Find the real number $n_0$ at which $R(n + 1) = R(n)$. Write logarithms as `ln(x)`.",
            lambda q_z, q_p: break_even_count(q_z, q_p, "parallel"),
            MODES,
            mistakes=[
                Mistake(
                    lambda q_z, q_p: break_even_count(q_z, q_p),
                    MODES_SWAPPED,
                    "That is n0 for contacts in series: this one upside down, or with "
                    "q_z and q_p swapped.",
                )
            ],
            rarer=[
                Mistake(
                    "-ln(q_z/(1-q_p)) / ln(q_p/(1-q_z))",
                    "one fraction upside down",
                    "One of the two fractions inside the logarithms is upside down.",
                ),
                Mistake(
                    "ln(q_z/(1-q_z)) / ln(q_p/(1-q_p))",
                    "denominators swapped",
                    "Each q is divided by 1 less the other q.",
                ),
                Mistake(
                    "ln(q_z) / ln(q_p)",
                    "denominators left out",
                    "The factors 1 − q_p and 1 − q_z are missing.",
                ),
                Mistake(
                    "ln(q_z/(1-q_p)) - ln(q_p/(1-q_z))",
                    "logarithms subtracted",
                    "n multiplies a logarithm, so divide by that logarithm.",
                ),
                Mistake(
                    "ln(q_z/(1-q_p)) / ln(q_p/(1-q_z)) + 1",
                    "n0 + 1 for n0",
                    "The 1 is added only when n0 is turned into the best n.",
                ),
            ],
            hints=[
                "Write $R(n)$ as in 3.6, and set $R(n + 1) - R(n)$ to zero.",
                "Bring both $n$th powers to one side, as a single power, and take logarithms.",
            ],
            solution=work(
                r"""
                The switch works if no contact is short and not all are open:
                $R(n) = (1 - q_z)^n - q_p^n$, as in 3.6. One more contact changes that by
                $$R(n+1) - R(n) = q_p^n\,(1 - q_p) - (1 - q_z)^n\,q_z$$
                The first term is the gain, when the new contact rescues an open switch. The
                second is the loss, when it shorts the switch. Set them equal, and gather the
                $n$th powers:
                $$\left(\frac{q_p}{1 - q_z}\right)^{n} = \frac{q_z}{1 - q_p}$$
                Take logarithms:
                $$n_0 = \frac{\ln(q_z/(1 - q_p))}{\ln(q_p/(1 - q_z))}$$
                """
            ),
        ),
        Count(
            f"Which $n$ gives the highest reliability for $q_z = {q_z}$ and $q_p = {q_p}$?",
            n,
            mistakes=[
                Mistake(
                    best_count(q_z, q_p, "series")[0],
                    MODES_SWAPPED,
                    "That would be the best number in series, or with q_z and q_p swapped.",
                ),
                Mistake(int(n0), "n0 rounded down", "Compare R for this n and its neighbours."),
                Mistake(n0, "n0 for n", "That is n0. Contacts come in whole numbers."),
            ],
            rarer=[
                Mistake(
                    n + 1,
                    "one too many",
                    "That last contact does more harm than good. Compare R for its neighbours.",
                )
            ],
            hints=[
                "One more contact helps as long as $n < n_0$.",
                r"The best $n$ is $\lfloor n_0 \rfloor + 1$.",
            ],
            solution=work(
                r"""
                Put the numbers into (a):
                $$n_0 = \frac{\ln(@q_z/(1 - @q_p))}{\ln(@q_p/(1 - @q_z))} = \frac{@above}{@below}
                  = @n0$$
                One more contact helps as long as $n < n_0$. So the step from @fewer to @n still
                helps, and the step from @n to @more does not. The best number is
                $\lfloor n_0 \rfloor + 1 = @n$.
                """,
                above=log(q_z / (1 - q_p)),
                below=log(q_p / (1 - q_z)),
            ),
            follows=lambda a: floor(a(q_z=q_z, q_p=q_p)) + 1,
        ),
        Probability(
            "What is that highest reliability?",
            best.reliability,
            mistakes=[
                mode_forgotten(1 - best.open),
                mode_forgotten(1 - best.short),
                two_states_assumed(system.reliability(1 - q_z - q_p)),
            ],
            rarer=[*best_slips(q_z, q_p, n, n0)],
            hints=["Find $Q_p$ and $Q_z$ for your $n$.", "$R = 1 - Q_p - Q_z$, as in 3.6."],
            solution=work(
                r"""
                With $n = @n$ from (b), the switch is open if all contacts are, and short if at
                least one is:
                $$Q_p = @q_p^@n = @open, \qquad Q_z = 1 - (1 - @q_z)^@n = @short$$
                The two failures exclude one another:
                $$R = 1 - Q_p - Q_z = 1 - @open - @short = @r$$
                """,
                open=best.open,
                short=best.short,
                r=best.reliability,
            ),
            follows=lambda b: (1 - q_z) ** b - q_p**b,
        ),
        tutor={"system": system, "q_z": q_z, "q_p": q_p},
        topic="three_state",
        like="best_number",
    )
