"""Exercise 3.7: Chains of diodes."""

from relwidgets.checking import Exercise, Mistake, Pick, Probability
from relwidgets.course.sheets.diodes import mode_forgotten, two_states_assumed
from relwidgets.course.sheets.sheet_3 import sheet
from relwidgets.course.sheets.sheet_3.common import DIODE, MODES_SWAPPED, SWAPPED_DIODES
from relwidgets.course.sheets.structures import SWAPPED, drawn, swapped
from relwidgets.systems.building import parallel, series


@sheet.exercise("3.7", "Chains of diodes", reread=(8, "Any structure"))
def diode_chains(pick: Pick) -> Exercise:
    lengths = pick("chains", [(5, 4, 2), (4, 3, 2), (5, 3, 2), (3, 2, 2), (4, 2), (5, 4, 3, 2)])
    q_p = pick("q_p", [0.2, 0.15, 0.25])
    q_z = pick("q_z", [0.05, 0.08, 0.1])
    chains = [[f"{row}{i + 1}" for i in range(n)] for row, n in zip("ABCD", lengths, strict=False)]
    system = parallel(*map(series, chains))
    true, exchanged = system.three_state(q_z, q_p), system.three_state(q_p, q_z)
    dual = swapped(system).three_state(q_z, q_p)
    return Exercise(
        f"Chains of {', '.join(map(str, lengths[:-1]))} and {lengths[-1]} diodes are joined in "
        f"parallel. {DIODE} Here $q_p = {q_p}$ and $q_z = {q_z}$.",
        Probability(
            "Find $Q_p$, the probability that the circuit is open.",
            true.open,
            mistakes=[
                Mistake(exchanged.open, MODES_SWAPPED),
                Mistake(dual.open, SWAPPED, SWAPPED_DIODES.format("open")),
            ],
            hints=[
                "Treat each chain as one three-state element. When is a chain open?",
                "A chain of $n$ is open with probability $1 - (1 - q_p)^n$. The circuit is open "
                "when every chain is.",
            ],
        ),
        Probability(
            "Find $Q_z$, the probability that it is short.",
            true.short,
            mistakes=[
                Mistake(exchanged.short, MODES_SWAPPED),
                Mistake(dual.short, SWAPPED, SWAPPED_DIODES.format("short")),
            ],
            hints=[
                "When is a chain short? How many short chains make the circuit short?",
                "A chain of $n$ is short with probability $q_z^n$. Find the probability that no "
                "chain is, and take it from 1.",
            ],
        ),
        Probability(
            "Find its reliability $R$.",
            true.reliability,
            mistakes=[
                Mistake(exchanged.reliability, MODES_SWAPPED),
                mode_forgotten(1 - true.open),
                two_states_assumed(system.reliability(1 - q_z - q_p)),
            ],
            hints=["The circuit has three states, like a diode.", "$R = 1 - Q_p - Q_z$."],
        ),
        figure=drawn(system, symbol="diode"),
    )
