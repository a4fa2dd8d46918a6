"""The file of identities, in which the teacher says whose the doubtful files are."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from relwidgets.classroom.grading.grade import Grade
from relwidgets.classroom.grading.roster import Person, Roster
from relwidgets.files.tables import TableError, fold, read_table

NOBODY = "nobody"
# An Excel that expects semicolons shows each line as one cell, and saves it so.
_UNSPLIT = re.compile(r'^file,student,|^why;|\.ipynb"?,.*,\d+,')


class Decision(NamedTuple):
    """One completed row. ``person`` is None for a file that is to count for nobody."""

    where: str
    file: str
    student: str
    person: Person | None


def read_decisions(path: Path, roster: Roster) -> list[Decision]:
    """The rows that name a student. Several rows for one file make it a group's."""
    try:
        table = read_table(path, lambda heading: fold(heading) in ("file", "student"))
    except TableError as error:
        raise TableError(f"--identities: {error}") from None
    headings = list(map(fold, table.header.cells)) if table.header else []
    if any(_UNSPLIT.search(c) for row in (table.header, *table.rows) if row for c in row.cells):
        raise TableError(
            f"{table.name} has whole lines in one column. Fill in identities.xlsx instead."
        )
    if not {"file", "student"} <= set(headings):
        raise TableError(f"{table.name} needs a column headed 'file' and one headed 'student'.")
    decisions = []
    for row in table.rows:
        file, student = (row.cell(headings.index(name)) for name in ("file", "student"))
        if student and (fold(file), fold(student)) != ("file", "student"):
            where, student = f"{table.name}, row {row.number}", student.removeprefix("'")
            decisions.append(Decision(where, file, student, _person(where, student, roster)))
    return decisions


def _person(where: str, student: str, roster: Roster) -> Person | None:
    if student.casefold() in (NOBODY, "nikdo", "ніхто"):
        return None
    if not roster.has_ids:
        candidate = re.fullmatch(r".+ \((.+)\)", student)  # copied as it was offered
        return Person(candidate[1] if candidate else student)
    person = roster.by_id(student)
    people = [person] if person else roster.by_name(student, whole=True)
    people = people or [person for person in roster.people if str(person) == student]
    if len(people) != 1:
        problem = "the name of several students" if people else "not on the roster"
        raise TableError(f"{where}: {student!r} is {problem}. Give an id from it, or {NOBODY}.")
    return people[0]


def by_file(decisions: Sequence[Decision], files: Sequence[str]) -> dict[str, list[Person]]:
    """The owners that the teacher gave. A file may be named by the end of its path."""
    ends = defaultdict(list)
    for file in files if decisions else ():
        parts = _plain(file).split("/")
        for start in range(min(len(parts), 50)):
            ends["/".join(parts[start:])].append(file)
    owners: dict[str, list[Person]] = {}
    for where, name, _, person in decisions:
        found = ends[_plain(name)]
        found = [file for file in found if file == name] or (
            [file for file in found if _plain(file) == _plain(name)] or found
        )
        if len(found) != 1:
            problem = "Several files are" if found else "No file to grade is"
            raise TableError(
                f"{where}: {problem} called {name!r}. Copy its name from grades.csv, and give "
                "the same PATHs as then."
            )
        people = owners.setdefault(found[0], [])
        people += [person] if person and person not in people else []
    return owners


def _plain(file: str) -> str:
    """Without what a spreadsheet or Windows does to a name."""
    printable = "".join(c if c.isprintable() else " " for c in file)
    return " ".join(printable.replace("\\", "/").replace("'", "").split())


def identity_rows(
    decisions: Sequence[Decision], doubtful: Sequence[Grade]
) -> Iterator[list[str | int | None]]:
    """The file to complete. It keeps what was decided, so it can replace the one that was given."""
    yield ["file", "student", "candidates", "points", "why"]
    for grade in doubtful:
        candidates = "; ".join(map(str, grade.candidates))
        yield [grade.file, None, candidates, grade.points, grade.doubt]
    for decision in decisions:
        yield [decision.file, decision.student, None, None, "Decided."]
