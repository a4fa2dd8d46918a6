"""Files for the grade import of Moodle and of Canvas.

Each holds one sheet, and only students with a grade: an empty cell would erase an earlier grade.
"""

from collections import Counter
from collections.abc import Iterator

from relwidgets.classroom.grading.batch import Standing
from relwidgets.classroom.grading.filenames import sender
from relwidgets.classroom.grading.grade import Grade
from relwidgets.classroom.grading.roster import Person, Roster, id_key
from relwidgets.classroom.grading.spreadsheets import Cell

Entries = dict[Grade, Person]


def entries(standing: Standing, roster: Roster, system: str) -> Entries:
    """The grades that ``system`` can place. One unknown user makes Moodle refuse the whole file."""
    if roster.people:
        return {grade: grade.person for grade in standing.grades if grade.person}
    uses = Counter(id_key(grade.student) for grade in standing.grades)
    placed = {}
    for grade in standing.grades:
        uploader = sender(grade.file)
        if uploader and uploader.system == system == "canvas":
            placed[grade] = Person(name=grade.name, canvas=uploader.number)
        elif grade.student and uses[id_key(grade.student)] == 1:
            placed[grade] = Person(id=grade.student, name=grade.name, login=grade.student)
    return placed


def moodle_rows(standing: Standing, roster: Roster) -> Iterator[list[Cell]]:
    """Moodle asks which column names the user, so every kind that is known is offered."""
    placed = entries(standing, roster, "moodle")
    yield ["ID number", "Username", "Email address", "Full name", f"Sheet {standing.sheet.name}"]
    for grade, person in placed.items():
        username = (person.login or person.id).lower()
        yield [person.id, username, person.email, grade.name, grade.points]


def canvas_rows(standing: Standing, roster: Roster) -> Iterator[list[Cell]]:
    """Canvas needs these columns in this order, and tries ID, the SIS ids and the name in turn."""
    yield [
        "Student",
        "ID",
        "SIS User ID",
        "SIS Login ID",
        "Section",
        f"Sheet {standing.sheet.name}",
    ]
    yield ["Points Possible", "", "", "", "", standing.max_points]
    for grade, person in entries(standing, roster, "canvas").items():
        uploader = sender(grade.file)
        user = person.canvas
        if not user and uploader and uploader.system == "canvas":
            user = uploader.number if roster.by_sender(uploader) == person else ""
        login = person.login or person.email or person.id
        yield [grade.name or person.label, user, person.id, login, person.section, grade.points]


def left_out(standing: Standing, roster: Roster) -> list[Grade]:
    """The grades that must be entered by hand, in the system that the files came from."""
    uploaders = filter(None, (sender(grade.file) for grade in standing.grades))
    system = "canvas" if any(uploader.system == "canvas" for uploader in uploaders) else "moodle"
    placed = entries(standing, roster, system)
    return [grade for grade in standing.grades if grade not in placed]
