"""Exercise 3.3: The case m = n."""

from relwidgets.checking import Exercise, Pick
from relwidgets.course.sheets.sheet_3 import sheet
from relwidgets.course.sheets.sheet_3.common import extreme_case


@sheet.exercise("3.3", "The case m = n", reread=(5, "At least m of n"))
def n_of_n(pick: Pick) -> Exercise:
    return extreme_case(
        "n",
        "series",
        "parallel",
        "How many failures can this system survive?",
        "Every element must work, so the first failure stops the system. The sum of 3.1 agrees: "
        "it shrinks to its last term, $R = p^n$. That is the rule for elements in **series**.",
    )
