"""Sheet 1: measures of reliability and lifetime laws (lectures 1 and 2)."""

from relwidgets.checking import Sheet
from relwidgets.course.sheets import add_exercises

sheet = Sheet("1", "Measures of reliability and lifetime laws")
add_exercises(__name__)
