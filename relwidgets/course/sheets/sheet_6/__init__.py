"""Sheet 6: standby, availability and fault trees (lectures 12 to 14, beyond the handouts)."""

from relwidgets.checking import Sheet
from relwidgets.course.sheets import add_exercises

sheet = Sheet("6", "Standby, availability and fault trees")
add_exercises(__name__)
