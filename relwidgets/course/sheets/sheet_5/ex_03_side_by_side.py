"""Exercise 5.3: Valves side by side."""

from fractions import Fraction

from relwidgets.checking import Choice, Exercise, Mistake, Pick
from relwidgets.course.sheets.diodes import MODES, ModeFormula, mode_forgotten, two_states_assumed
from relwidgets.course.sheets.phrasing import table, with_values
from relwidgets.course.sheets.sheet_5 import sheet
from relwidgets.course.sheets.sheet_5.common import MODES_SWAPPED
from relwidgets.systems.building import parallel
from relwidgets.systems.three_state import best_count


@sheet.exercise("5.3", "Valves side by side", reread=(8, "The best number of elements"))
def side_by_side(pick: Pick) -> Exercise:
    modes = pick("modes", ["1/7 3/7", "1/13 4/13", "1/21 5/21", "4/19 10/19", "1/8 1/8", "1/6 1/6"])
    q_z, q_p = map(Fraction, modes.split())
    low, high = best_count(float(q_z), float(q_p), "parallel")
    options = {"A": (1,), "B": (2,), "C": (3,), "D": (1, 2), "E": (2, 3), "F": (3, 4)}
    letter = {counts: label for label, counts in options.items()}
    half = "No other n beats that one. But work out the R of each neighbour too, exactly."
    lesser = "Some other n has a higher R. Find n0 exactly, or work out R for n = 1, 2, 3 and 4."
    work = with_values(q_z=q_z, q_p=q_p, low=low, high=high, label=letter[low, high])

    def changes() -> str:
        gains = {n: (q_p**n * (1 - q_p), (1 - q_z) ** n * q_z) for n in range(1, high + 1)}
        rows = [(n, gain, loss, gain - loss) for n, (gain, loss) in gains.items()]
        return table(["$n$", "Gain", "Loss", "$R_{n+1} - R_n$"], rows)

    return Exercise(
        "A drain has $n$ identical, independent valves in parallel. A valve sticks open (short) "
        "with probability $q_z$, and blocks (open circuit) with probability $q_p$.",
        ModeFormula(
            "By how much does $R$ change when one more valve is added? Give $R_{n+1} - R_n$.",
            "q_p^n (1 - q_p) - (1 - q_z)^n q_z",
            {**MODES, "n": range(1, 6)},
            mistakes=[
                Mistake("q_z^n (1 - q_z) - (1 - q_p)^n q_p", MODES_SWAPPED),
                mode_forgotten("q_p^n (1 - q_p)"),
                Mistake(
                    "(1 - q_z)^n q_z - q_p^n (1 - q_p)",
                    "gain and loss swapped",
                    "That is the change in Q, which has the opposite sign.",
                ),
            ],
            rarer=[
                mode_forgotten("-(1 - q_z)^n q_z"),
                Mistake(
                    "q_p^n (1 - q_p) + (1 - q_z)^n q_z",
                    "a sign lost",
                    "One more valve also adds a way to leak. That term is a loss.",
                ),
                Mistake(
                    "-q_p^n (1 - q_p) - (1 - q_z)^n q_z",
                    "a sign lost",
                    "One more valve makes a blockage rarer. That term is a gain.",
                ),
                Mistake(
                    "(1 - q_z)^(n+1) - q_p^(n+1)",
                    "new R for its rise",
                    "That is the new R, not its change.",
                ),
                Mistake(
                    "(1 - q_z)^n - q_p^n", "R for its rise", "That is R itself, not its change."
                ),
                Mistake(
                    "q_p^(n-1) (1 - q_p) - (1 - q_z)^(n-1) q_z",
                    "one step early",
                    "That is the step from n − 1 to n.",
                ),
                two_states_assumed("(q_z + q_p)^n (1 - q_z - q_p)"),
            ],
            hints=[
                "The group is short if any valve is short, and blocked if all are blocked.",
                "Write $R_n = (1 - q_z)^n - q_p^n$ for $n + 1$ and for $n$, and subtract.",
            ],
            solution=work(
                r"""
                A parallel group works if no valve is stuck open and not all are blocked:
                $R_n = (1 - q_z)^n - q_p^n$. Subtract this from $R_{n+1}$, and pair the like
                terms:
                $$R_{n+1} - R_n = [q_p^n - q_p^{n+1}] - [(1 - q_z)^n - (1 - q_z)^{n+1}]$$
                Take out the common factors. The first term is the gain, from fewer blockages, and
                the second is the loss, from more leaks:
                $$R_{n+1} - R_n = q_p^n\,(1 - q_p) - (1 - q_z)^n\,q_z$$
                """
            ),
        ),
        Choice(
            f"Let $q_z = {q_z}$ and $q_p = {q_p}$ exactly. Which $n$ gives the highest $R$?",
            letter[low, high],
            {
                label: f"{n[0]} and {n[1]} equally" if n[1:] else f"{n[0]} alone"
                for label, n in options.items()
            },
            mistakes=[
                Mistake(label, "a tie missed", half)
                if n in [(low,), (high,)]
                else Mistake(label, "not the best n", lesser)
                for label, n in options.items()
                if n != (low, high)
            ],
            hints=[
                "Put $n = 1, 2, 3$ into your formula, and keep the fractions.",
                "Go on adding valves while the change is positive. What does a change of 0 mean?",
            ],
            solution=work(
                r"""
                By (a), one more valve gains $q_p^n\,(1 - q_p)$ and loses $(1 - q_z)^n\,q_z$. Keep
                the fractions, since rounding would hide a tie. With $q_z = @q_z$ and
                $q_p = @q_p$:

                @changes

                The step from @low to @high changes nothing, and every later step does harm. So
                @low and @high valves are equally good, and any other number is worse. That is
                option **@label**.
                """,
                changes=changes,
            ),
        ),
        tutor={"system": parallel(*range(1, high + 1)), "q_z": q_z, "q_p": q_p, "symbol": "valve"},
        topic="three_state",
        like="best_number",
    )
