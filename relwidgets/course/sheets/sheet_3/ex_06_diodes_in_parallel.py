"""Exercise 3.6: Diodes in parallel."""

from relwidgets.checking import Exercise, Pick
from relwidgets.course.sheets.sheet_3 import sheet
from relwidgets.course.sheets.sheet_3.circuits import identical_diodes


@sheet.exercise("3.6", "Diodes in parallel", reread=(8, "Three-state elements in parallel"))
def diodes_in_parallel(pick: Pick) -> Exercise:
    return identical_diodes(pick("n", [3, 2, 4, 5]), "parallel")
