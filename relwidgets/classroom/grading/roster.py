"""The list of the class, from a spreadsheet or from a Moodle or Canvas export."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

from relwidgets.checking.variants import normalise_id
from relwidgets.classroom.grading.filenames import Sender
from relwidgets.files.tables import MAX_BYTES, FileTable, Row, TableError, fold, read_table

_WORDS = {
    "id": "student id, studentid, id number, idnumber, student number, student no, sis user id, "
    "matriculation number, učo, osobní číslo, os. číslo, číslo studenta, id studenta, "
    "identifikační číslo, ідентифікатор, ідентифікаційний номер, індивідуальний номер, "
    "id студента, код студента, номер студента, залікова книжка, номер залікової книжки",
    "bare id": "id, user id, код",
    "login": "login, username, user name, user, sis login id, uživatelské jméno, uživatel, "
    "přihlašovací jméno, логін, ім'я користувача",
    "email": "email, e-mail, mail, email address, e-mail address, e-mailová adresa, "
    "електронна пошта, пошта",
    "name": "full name, student name, name and surname, celé jméno, jméno a příjmení, "
    "příjmení a jméno, jméno studenta, піб, п.і.б., повне ім'я, прізвище та ім'я, "
    "прізвище ім'я, прізвище ім'я по батькові",
    "first name": "first name, firstname, given name, name, křestní jméno, jméno, ім'я",
    "surname": "last name, lastname, surname, family name, příjmení, прізвище",
    "student": "student, студент",
    "participant": "identifier, identifikátor",
    "section": "section",
}


def _squeezed(text: str) -> str:
    return fold(text.replace("ʼ", "")).replace(" ", "")


_HEADINGS = {_squeezed(word): kind for kind, words in _WORDS.items() for word in words.split(",")}
_NOT_STUDENTS = {"points possible", "student test", "test student"}  # rows of a Canvas export


@dataclass(frozen=True)
class Person:
    id: str = ""
    name: str = ""
    login: str = ""
    email: str = ""
    canvas: str = ""  # the user's id there
    moodle: str = ""  # the participant number in a grading worksheet
    section: str = ""

    @property
    def ids(self) -> list[str]:
        """All that this student might type as an id, the likeliest first."""
        ids = (self.id, self.login, self.email, self.email.partition("@")[0], self.canvas)
        return list(dict.fromkeys(filter(None, ids)))

    @property
    def label(self) -> str:
        return next(iter(self.ids), "")


def id_key(id: str | None) -> str:
    """Spreadsheets drop the zeros in front of a number, and may put decimals after it.

    >>> id_key("00123") == id_key("123,0") != id_key(" S123")
    True
    """
    key = normalise_id(id) or ""
    number = re.fullmatch(r"'?0*(\d+)(?:[.,]0+)?", key)
    return number[1] if number else key


def name_key(name: str) -> str:
    """Equal whatever the accents and the order of the words."""
    return " ".join(sorted(fold(name).split()))


class Roster:
    """``notes`` are the guesses made in reading it. What two people share identifies neither."""

    def __init__(self, people: Iterable[Person] = (), notes: Iterable[str] = ()) -> None:
        self.people, self.notes = list(people), list(notes)
        self._index: dict[tuple[str, str], set[Person]] = {}
        for person in self.people:
            words = fold(person.name).split()
            keys = [("main id", id_key(person.label)), ("name", name_key(person.name))]
            keys += [("canvas", person.canvas), ("moodle", person.moodle)]
            keys += [("id", id_key(id)) for id in person.ids]
            keys += [("joined", "".join(words[i:] + words[:i])) for i in range(len(words))]
            for key in keys:
                self._index.setdefault(key, set()).add(person)

    def _one(self, kind: str, key: str) -> Person | None:
        people = self._index.get((kind, key), ()) if key else ()
        return next(iter(people)) if len(people) == 1 else None

    def by_id(self, id: str | None) -> Person | None:
        return self._one("main id", id_key(id)) or self._one("id", id_key(id))

    def by_name(self, name: str) -> Person | None:
        return self._one("name", name_key(name)) or self._one("joined", _squeezed(name))

    def by_sender(self, sender: Sender) -> Person | None:
        return self._one(sender.system, sender.number) or self.by_name(sender.name)


def read_roster(path: Path, encoding: str | None = None, worksheet: str | None = None) -> Roster:
    with path.expanduser().open("rb") as file:
        content = file.read(MAX_BYTES + 1)
    try:
        table = read_table(content, _kind, name=path.name, encoding=encoding, worksheet=worksheet)
    except TableError as error:
        raise TableError(_in_flags(str(error))) from None
    columns = _columns(table)
    people: dict[str, tuple[Row, Person]] = {}
    for row in table.rows:
        person = _person({kind: row.cell(column) for kind, column in columns.items()})
        is_heading = table.header and row.cells == table.header.cells
        is_remark = len(row.cells) == 1 < len(columns) and " " in row.cells[0] and not person.name
        is_rule = not fold("".join(row.cells))
        if is_heading or is_remark or is_rule or fold(person.name) in _NOT_STUDENTS:
            continue
        key = id_key(person.label) or person.moodle or name_key(person.name)
        first, known = people.setdefault(key, (row, person))
        if name_key(known.name) != name_key(person.name):
            raise TableError(
                f"{table.name}: rows {first.number} and {row.number} give the id {person.label!r} "
                "to two names. Mend one of them."
            )
    people.pop("", None)
    if not people:
        raise TableError(f"{table.name} lists no students below its headings.")
    notes = [f"{table.name}: {_in_flags(note)}" for note in table.notes]
    return Roster((person for _, person in people.values()), notes)


def _kind(heading: str) -> str | None:
    return _HEADINGS.get(_squeezed(heading))


def _in_flags(message: str) -> str:
    return re.sub(r"\b(encoding|worksheet)= ?", r"--roster-\1 ", message)


def _columns(table: FileTable) -> dict[str, int]:
    if not table.header and not any(re.search(r"[,;\t]", ",".join(r.cells)) for r in table.rows):
        return {"id": 0}  # a bare list
    headings = table.header.cells if table.header else ()
    kinds = [(_kind(heading), column) for column, heading in enumerate(headings)]
    columns = {kind: column for kind, column in reversed(kinds) if kind}
    if "bare id" in columns:
        is_canvas = any(fold(heading).startswith("sis ") for heading in headings)
        columns.setdefault("canvas" if is_canvas else "id", columns.pop("bare id"))
    has_id = not columns.keys().isdisjoint({"id", "login", "email"})
    if "student" in columns:
        has_name = not columns.keys().isdisjoint({"name", "first name", "surname"})
        columns.setdefault("name" if has_id and not has_name else "id", columns.pop("student"))
    if columns.keys().isdisjoint({"id", "login", "email", "participant"}):
        raise TableError(
            f"{table.name} has no column of student ids. Head it 'id', 'login' or 'email', and "
            "the names 'name', or 'first name' and 'surname'."
        )
    return columns


def _person(cells: dict[str, str]) -> Person:
    parts = " ".join(cells.get(kind, "") for kind in ("first name", "surname"))
    identifier = cells.get("participant", "")
    participant = re.fullmatch(r"\D+\s(\d+)", identifier)
    return Person(
        id=cells.get("id") or ("" if participant else identifier),
        name=" ".join((cells.get("name") or parts).split()),
        login=cells.get("login", ""),
        email=cells.get("email", ""),
        canvas=cells.get("canvas", ""),
        moodle=participant[1] if participant else "",
        section=cells.get("section", ""),
    )
