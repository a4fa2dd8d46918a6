"""Exercise 3.2: The case m = 1."""

from relwidgets.checking import Exercise, Pick
from relwidgets.course.sheets.sheet_3 import sheet
from relwidgets.course.sheets.sheet_3.common import extreme_case


@sheet.exercise("3.2", "The case m = 1", reread=(5, "At least m of n"))
def one_of_n(pick: Pick) -> Exercise:
    return extreme_case(
        "1",
        "parallel",
        "series",
        "How many elements must fail to stop it?",
        "One working element is enough, so the system fails only when all have failed. The sum of "
        r"3.1 agrees: its terms for $k = 0, \dots, n$ add up to 1, and only $k = 0$ is missing, so "
        "$R = 1 - (1-p)^n$. That is the rule for elements in **parallel**.",
    )
