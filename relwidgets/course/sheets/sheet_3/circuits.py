"""What the exercises of sheet 3 on three-state elements share."""

from relwidgets.checking import Exercise, Formula, Mistake
from relwidgets.course.sheets.diodes import (
    MODES,
    MODES_AND_P,
    ModeFormula,
    mode_forgotten,
    outcome,
    two_states_assumed,
)
from relwidgets.course.sheets.phrasing import with_values
from relwidgets.course.sheets.structures import SWAPPED, drawn, swapped
from relwidgets.course.sheets.usual import (
    added_for_union,
    both_modes_multiplied,
    working_for_not_failed,
)
from relwidgets.systems.building import parallel, series

MODES_SWAPPED = "q_z and q_p swapped"


DIODE = (
    "Each diode, independently, is short with probability $q_z$, open with probability $q_p$, "
    "and otherwise works. The circuit works while it is neither open nor short."
)


SWAPPED_DIODES = (
    "Series and parallel have changed places. Trace the current: how many diodes must be {} "
    "before the whole circuit is?"
)


WHY = {
    ("series", "open"): "The current has only one route, so one open diode breaks the circuit.",
    ("series", "short"): "A short diode is just a wire, and any other diode still blocks the "
    "reverse current. So the chain is short only if all its diodes are.",
    ("parallel", "open"): "The current finds a way as long as one branch is not open. So the "
    "group is open only if all its diodes are.",
    ("parallel", "short"): "One short diode bypasses the others, and so shorts the whole group.",
}


def identical_diodes(n: int, arrangement: str, slip: Mistake | None = None) -> Exercise:
    in_series = arrangement == "series"
    system = (series if in_series else parallel)(*(f"D{i + 1}" for i in range(n)))
    one, every = "One {0} diode is enough", "It takes every diode to be {0}"
    rule = {
        one: "Find the probability that no diode is {0}, and take it from 1.",
        every: "The diodes are independent: multiply their probabilities of being {0}.",
    }

    any_, all_ = ("q_p", "q_z") if in_series else ("q_z", "q_p")
    work = with_values(n=n, any=any_, all=all_)

    def failure(symbol: str, mode: str, needs: str) -> Formula:
        q = symbol.lower()
        if needs == one:
            rule_applied = (
                "The diodes are independent, so none is @mode with probability $(1 - @any)^@n$. "
                "Take that from 1: $$@symbol = 1 - (1 - @any)^@n$$"
            )
            rarer = [
                added_for_union(f"{n} {q}"),
                working_for_not_failed(f"1 - (1 - q_z - q_p)^{n}"),
                Mistake(
                    f"{n} {q} (1 - {q})^{n - 1}",
                    "exactly one for at least one",
                    f"That is for exactly one {mode} diode. More than one will do too.",
                ),
            ]
        else:
            rule_applied = "The diodes are independent, so multiply: $$@symbol = @all^@n$$"
            rarer = [
                Mistake(f"{n} {q}", "probabilities added", f"Every diode must be {mode} at once."),
                Mistake(
                    f"(q_z + q_p)^{n}", "both modes counted", f"Only {mode} diodes count here."
                ),
                Mistake(f"(1 - {q})^{n}", "none for all", f"That is for no {mode} diode."),
            ]
        other = outcome(system, "short" if mode == "open" else "open")
        rarer += [
            Mistake(other, "short and open swapped", "That is the circuit's other way of failing."),
            Mistake(q, "one element for the group", "That is for a single diode."),
        ]
        return ModeFormula(
            f"Find ${symbol}$, the probability that the circuit is {mode}.",
            outcome(system, mode),
            MODES,
            mistakes=[
                Mistake(outcome(system, mode, exchange=True), MODES_SWAPPED),
                Mistake(outcome(swapped(system), mode), SWAPPED, SWAPPED_DIODES.format(mode)),
            ],
            rarer=rarer,
            hints=[
                f"Does one {mode} diode make the whole circuit {mode}, or must they all be?",
                f"{needs}. {rule[needs]}".format(mode),
            ],
            solution=work(f"{WHY[arrangement, mode]} {rule_applied}", symbol=symbol, mode=mode),
        )

    return Exercise(
        f"A circuit has {n} identical diodes in {arrangement}. {DIODE}",
        failure("Q_p", "open", one if in_series else every),
        failure("Q_z", "short", every if in_series else one),
        ModeFormula(
            "Find its reliability $R$. You may write $p$ for $1 - q_z - q_p$.",
            outcome(system, "reliability"),
            MODES_AND_P,
            mistakes=[
                Mistake(
                    outcome(swapped(system), "reliability"),
                    MODES_SWAPPED,
                    "Either q_z (short) and q_p (open) have changed places, or series and "
                    "parallel have: both slips give this formula.",
                ),
                two_states_assumed(system.reliability),
                mode_forgotten(f"(1 - {'q_p' if in_series else 'q_z'})^{n}"),
                slip,
            ],
            rarer=[
                both_modes_multiplied(f"(1 - {any_})^{n} (1 - {all_}^{n})"),
                mode_forgotten(f"1 - {all_}^{n}"),
                Mistake(
                    f"(1 - {any_})^{n} + {all_}^{n}",
                    "a sign lost",
                    "Both ways of failing must be subtracted from 1.",
                ),
                Mistake(
                    f"1 - q_z^{n} - q_p^{n}",
                    "one rule for both modes",
                    "One of the two failures needs only a single diode.",
                ),
                Mistake(
                    f"(1 - q_z)^{n} + (1 - q_p)^{n} - 1",
                    "one rule for both modes",
                    "One of the two failures needs every diode.",
                ),
            ],
            hints=[
                "The circuit is open, short or working, and never two of these at once.",
                "$R = 1 - Q_p - Q_z$, with your answers to (a) and (b).",
            ],
            solution=work(
                """
                The circuit is open, short or working, and never two of these at once. So the
                three probabilities add up to 1: subtract (a) and (b), and do not multiply.
                $$R = 1 - Q_p - Q_z = (1 - @any)^@n - @all^@n$$
                """
            ),
            follows=lambda a, b: 1 - a - b,
        ),
        figure=drawn(system, symbol="diode"),
        tutor={"system": system, "q_z": "q_z", "q_p": "q_p", "symbol": "diode"},
        topic="three_state",
        like="one_group",
    )
