"""Exercise 3.2: The case m = 1."""

from relwidgets.checking import Exercise, Pick
from relwidgets.course.sheets.sheet_3 import sheet
from relwidgets.course.sheets.sheet_3.common import extreme_case


@sheet.exercise("3.2", "The case m = 1", reread=(5, "At least m of n"))
def one_of_n(pick: Pick) -> Exercise:
    return extreme_case("1", "parallel", "series", "How many elements must fail to stop it?")
