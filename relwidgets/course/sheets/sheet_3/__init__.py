"""Sheet 3: systems and three-state elements (lectures 4, 5 and 8). 3.1–3.10 are the course's."""

from relwidgets.checking import Sheet
from relwidgets.course.sheets import add_exercises

sheet = Sheet("3", "Systems and three-state elements")
add_exercises(__name__)
