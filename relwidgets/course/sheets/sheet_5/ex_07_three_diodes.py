"""Exercise 5.7: Find the slip: three diodes."""

from functools import partial

from relwidgets.checking import Exercise, Mistake, Pick
from relwidgets.course.sheets import slips
from relwidgets.course.sheets.diodes import mode_forgotten, two_states_assumed
from relwidgets.course.sheets.sheet_5 import sheet
from relwidgets.course.sheets.structures import drawn
from relwidgets.course.sheets.usual import both_modes_multiplied
from relwidgets.systems.building import series


@sheet.exercise("5.7", "Find the slip: three diodes", reread=(8, "Three-state elements in series"))
def three_diodes(pick: Pick) -> Exercise:
    q_z = pick("q_z", [0.15, 0.1, 0.2, 0.25])
    q_p = pick("q_p", [0.2, 0.15, 0.25])
    chain, p = series("D1", "D2", "D3"), 1 - q_z - q_p
    r = (1 - q_p) ** 3 - q_z**3
    return slips.find_the_slip(
        f"Three independent diodes are in series. Each fails short with $q_z = {q_z}$ and open "
        f"with $q_p = {q_p}$. Find $R$ by listing the states in which the chain works.",
        partial(slips.diodes, q_z, q_p),
        slips.DIODES,
        pick("slip", list(slips.DIODES)[::-1]),
        (
            "One diode's three probabilities must add up to 1. Each state needs one factor for "
            "each diode, and may arise in several orders.",
            "Check by the other route: $R = 1 - Q_p - Q_z = (1 - q_p)^3 - q_z^3$.",
        ),
        figure=drawn(chain, symbol="diode"),
        data={"q_z": q_z, "q_p": q_p},
        rarer=[
            two_states_assumed(p**3),
            mode_forgotten((1 - q_p) ** 3),
            mode_forgotten(1 - q_z**3),
            both_modes_multiplied((1 - q_p) ** 3 * (1 - q_z**3)),
            Mistake((1 - q_z) ** 3 - q_p**3, "q_z and q_p swapped"),
            Mistake(
                r - 3 * q_z**2 * p,
                "a state left out",
                "The chain also works with two diodes short.",
            ),
            *(
                Mistake(
                    r - 2 * x, "orders not counted", "Each mixed state can arise in three orders."
                )
                for x in (q_z**2 * p, q_z**2 * p + q_z * p**2)
            ),
        ],
        tutor={"system": chain, "q_z": q_z, "q_p": q_p, "symbol": "diode"},
        topic="three_state",
        like="one_group",
    )
