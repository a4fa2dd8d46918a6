"""Sheet 0: practice with the checker, for lecture 0. It does not count towards progress."""

from relwidgets.checking import Sheet
from relwidgets.course.sheets import add_exercises

sheet = Sheet("0", "Practice")
add_exercises(__name__)
