"""Files for the grade import of Moodle and of Canvas.

Each holds one sheet, and only students with a grade: an empty cell would erase an earlier grade.
A doubtful file gives no row.
"""

from collections.abc import Iterator, Sequence

from relwidgets.checking.sheet import Sheet
from relwidgets.classroom.grading.grade import Grade
from relwidgets.classroom.grading.layouts import Layout
from relwidgets.classroom.grading.roster import Person
from relwidgets.classroom.grading.spreadsheets import Cell


def _entries(grades: Sequence[Grade]) -> list[tuple[Person, Grade]]:
    return [(person, grade) for grade in grades if not grade.doubt for person in grade.credited]


def moodle_rows(sheet: Sheet, grades: Sequence[Grade]) -> Iterator[list[Cell]]:
    """Moodle asks which column names the user, so every kind that is known is offered."""
    yield ["ID number", "Username", "Email address", "Full name", f"Sheet {sheet.name}"]
    for person, grade in _entries(grades):
        if person.id or person.login or person.email:
            username = (person.login or person.id).lower()
            yield [person.id, username, person.email, person.name, grade.points]


def canvas_rows(sheet: Sheet, grades: Sequence[Grade], listed: bool) -> Iterator[list[Cell]]:
    """Canvas needs these columns in this order, and tries ID, the SIS ids and the name in turn.

    ``listed`` says that the students' ids come from a roster, not from what they typed.
    """
    yield ["Student", "ID", "SIS User ID", "SIS Login ID", "Section", f"Sheet {sheet.name}"]
    yield ["Points Possible", "", "", "", "", len(grades[0].marks)]
    for person, grade in _entries(grades):
        origin, user = grade.origin, person.canvas
        if origin.layout == Layout.CANVAS and not grade.decided and person.is_called(origin.name):
            user = user or origin.number
        ids = [person.id, person.login or person.email or person.id]
        if user or any(ids):
            ids = ids if listed or not user else ["", ""]
            yield [person.name or person.label, user, *ids, person.section, grade.points]
