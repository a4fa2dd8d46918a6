"""Reading answers, judging them, and saying what went wrong.

These are the names that a sheet's file needs; docs/writing-exercises.md shows their use.
"""

from relwidgets.checking.choices import Choice, Design
from relwidgets.checking.functions import Formula, Function
from relwidgets.checking.mistakes import Mistake
from relwidgets.checking.numeric import Count, Number, Probability
from relwidgets.checking.proofreading import verify
from relwidgets.checking.sets import Cuts, Paths
from relwidgets.checking.sheet import Exercise, Sheet, tex
from relwidgets.checking.structures import Structure
from relwidgets.checking.variants import Pick

__all__ = [
    "Choice",
    "Count",
    "Cuts",
    "Design",
    "Exercise",
    "Formula",
    "Function",
    "Mistake",
    "Number",
    "Paths",
    "Pick",
    "Probability",
    "Sheet",
    "Structure",
    "tex",
    "verify",
]
