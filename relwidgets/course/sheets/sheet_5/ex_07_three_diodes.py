"""Exercise 5.7: Find the slip: three diodes."""

from functools import partial

from relwidgets.checking import Exercise, Pick
from relwidgets.course.sheets import slips
from relwidgets.course.sheets.sheet_5 import sheet
from relwidgets.course.sheets.structures import drawn
from relwidgets.systems.building import series


@sheet.exercise("5.7", "Find the slip: three diodes", reread=(8, "Three-state elements in series"))
def three_diodes(pick: Pick) -> Exercise:
    q_z = pick("q_z", [0.15, 0.1, 0.2, 0.25])
    q_p = pick("q_p", [0.2, 0.15, 0.25])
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
        figure=drawn(series("D1", "D2", "D3"), symbol="diode"),
    )
