"""Sheet 4: systems in time, paths, cuts and bounds (lectures 6, 7 and 9)."""

from relwidgets.checking import Sheet
from relwidgets.course.sheets import add_exercises

sheet = Sheet("4", "Systems in time, paths, cuts and bounds")
add_exercises(__name__)
