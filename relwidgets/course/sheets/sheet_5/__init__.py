"""Sheet 5: dependence, the best n, slips to find, and design (lectures 1 to 11)."""

from relwidgets.checking import Sheet
from relwidgets.course.sheets import add_exercises

sheet = Sheet("5", "Dependence, slips and design")
add_exercises(__name__)
