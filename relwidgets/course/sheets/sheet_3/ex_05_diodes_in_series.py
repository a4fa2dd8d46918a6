"""Exercise 3.5: Diodes in series."""

from relwidgets.checking import Exercise, Mistake, Pick
from relwidgets.course.sheets.sheet_3 import sheet
from relwidgets.course.sheets.sheet_3.circuits import identical_diodes


@sheet.exercise("3.5", "Diodes in series", reread=(8, "Three-state elements in series"))
def diodes_in_series(pick: Pick) -> Exercise:
    n = pick("n", [3, 2, 4, 5, 6])
    handout = Mistake(
        "p^3 + 3 q_z p^2 + 3 q_z p^2",
        "the handout's repeated term",
        "The handout (Czech exercise sheet) prints this, with one term twice. List the working "
        "states again: no diode short, one short, two short.",
    )
    return identical_diodes(n, "series", handout if n == 3 else None)
