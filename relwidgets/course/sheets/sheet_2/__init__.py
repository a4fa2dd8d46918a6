"""Sheet 2: mixtures and the bathtub curve (lecture 3), and failure data (lecture 10)."""

from relwidgets.checking import Sheet
from relwidgets.course.sheets import add_exercises

sheet = Sheet("2", "Mixtures, the bathtub curve and failure data")
add_exercises(__name__)
