"""The list of the class, from a spreadsheet or from a Moodle, Canvas or Classroom export.

Moodle's grading worksheet is laid out in mod/assign/gradingtable.php: its Identifier is the word
for "participant" and then the number, and only English puts a space between. The Czech headings
follow cs_utf8/moodle.php in github.com/mudrd8mz/moodle-lang; the Ukrainian ones lang/uk/assign.php
and moodle.php of Moodle 3.8. Canvas's export, lib/gradebook_exporter.rb, has English headings in
every language, and rows such as "Points Possible" that have no id. So has Classroom's.
"""

import re
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from itertools import permutations
from pathlib import Path

from relwidgets.classroom.grading.spelling import (
    id_key,
    is_slip,
    sound,
    spellings,
    squeezed,
    words_of,
)
from relwidgets.files.tables import MAX_BYTES, FileTable, Row, TableError, fold, read_table

_WORDS = {
    "id": "student id, studentid, id number, idnumber, student number, student no, sis user id, "
    "matriculation number, učo, osobní číslo, os. číslo, číslo studenta, id studenta, "
    "identifikační číslo, ідентифікаційний номер, індивідуальний номер, "
    "id студента, код студента, номер студента, залікова книжка, номер залікової книжки, "
    "№ залікової книжки, № заліковки, № студентського квитка, номер студентського квитка",
    "bare id": "id, user id, код",
    "login": "login, username, user name, user, sis login id, uživatelské jméno, uživatel, "
    "login id, přihlašovací jméno, логін, ім'я користувача, ім'я входу",
    "email": "email, e-mail, mail, email address, e-mail address, e-mailová adresa, "
    "електронна пошта, пошта, електронна адреса, адреса електронної пошти, ел. пошта",
    "name": "full name, student name, name and surname, celé jméno, jméno a příjmení, "
    "příjmení a jméno, jméno studenta, піб, п.і.б., повне ім'я, прізвище та ім'я, "
    "příjmení jméno, jméno příjmení, піп, прізвище та ініціали, прізвище ім'я та по батькові, "
    "прізвище ім'я, прізвище ім'я по батькові, celý název, повна назва, повне ім'я користувача",
    "first name": "first name, firstname, given name, name, křestní jméno, jméno, ім'я",
    "surname": "last name, lastname, surname, family name, příjmení, прізвище",
    "student": "student, студент",
    "participant": "identifier, identifikátor, ідентифікатор",
    "canvas": "canvas user id",
    "group": "group, groups, group name, team, skupina, skupiny, tým, група, групи, "
    "команда, бригада",
    "section": "section",
}
_HEADINGS = {squeezed(word): kind for kind, words in _WORDS.items() for word in words.split(",")}
_WHOSE = re.compile(r"student\w*|студент\w*|здобувач\w*|posluchace|of|the")
_PARTICIPANT = re.compile(r"(?i)(?:participant|[úu][čc]astn[íi]k|учасник)\s*(\d+)")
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
    group: str = ""

    @property
    def ids(self) -> list[str]:
        """All that this student might type as an id, the likeliest first."""
        ids = (self.id, self.login, self.email, self.email.partition("@")[0], self.canvas)
        return list(dict.fromkeys(filter(None, ids)))

    @property
    def label(self) -> str:
        return next(iter(self.ids), "")

    def has_id(self, typed: str | None) -> bool:
        return id_key(typed) in map(id_key, self.ids)

    def is_mistyped_as(self, typed: str | None) -> bool:
        return any(is_slip(typed or "", id) for id in self.ids)

    def is_called(self, name: str) -> bool:
        """Whatever the accents, the order, or a middle name that only one of the two has."""
        return squeezed(name) in spellings(self.name) or squeezed(self.name) in spellings(name)

    def __str__(self) -> str:
        both = self.name and self.label
        return f"{self.name} ({self.label})" if both else self.name or self.label or self.moodle


class Roster:
    """``notes`` are the guesses made in reading it. An id that two people share names neither.

    A roster that is not ``listed`` was made up from the files, and nobody is missing from it.
    """

    def __init__(
        self, people: Iterable[Person] = (), notes: Iterable[str] = (), listed: bool = True
    ) -> None:
        self.people, self.notes = list(people), list(notes)
        self.listed = listed and bool(self.people)
        self.has_ids = any(person.label for person in self.people)
        self._index: dict[tuple[str, str], list[Person]] = defaultdict(list)
        for person in self.people:
            whole = squeezed(person.name)
            ids = person.ids if listed else [person.id]
            keys = {("canvas", person.canvas), ("moodle", person.moodle)}
            keys |= {("main id", id_key(id)) for id in ids[:1]} | {("id", id_key(i)) for i in ids}
            words = words_of(person.name or re.sub(r"\d|@.*", " ", person.email))
            initialled = {x for a, b in permutations(words, 2) for x in (a[0] + b, b + a[0])}
            keys |= {("word", sound(word)) for word in words if len(word) > 2}
            keys |= {("initialled", sound(word)) for word in initialled if len(word) > 4}
            keys |= {("group", squeezed(g)) for g in (person.group, *person.group.split(","))}
            keys |= {
                ("name" if len(name) == len(whole) else "short name", name)
                for name in spellings(person.name)
            }
            for key in keys:
                self._index[key].append(person)

    def _all(self, kind: str, key: str) -> list[Person]:
        return self._index.get((kind, key), []) if key else []

    def by_number(self, system: str, number: str) -> Person | None:
        """By the number that "moodle" or "canvas" gives a student."""
        people = self._all(system, number)
        return people[0] if len(people) == 1 else None

    def by_id(self, id: str | None) -> Person | None:
        key = id_key(id)
        return self.by_number("main id", key) or self.by_number("id", key)

    def by_name(self, name: str, whole: bool = False) -> list[Person]:
        """All who are so called. Unless ``whole``, the name may have words that theirs lacks."""
        key = squeezed(name)
        people = self._all("name", key) or self._all("short name", key)
        if people or whole:
            return people
        return list({p: p for s in sorted(spellings(name)) for p in self._all("name", s)})

    def by_word(self, word: str) -> list[Person]:
        """All who have this first name or surname, in any alphabet, perhaps with an initial."""
        key = sound(squeezed(word))
        return self._all("word", key) or self._all("initialled", key)

    def by_group(self, name: str) -> list[Person]:
        return self._all("group", squeezed(name))


def read_roster(path: Path, encoding: str | None = None, worksheet: str | None = None) -> Roster:
    with path.expanduser().open("rb") as file:
        content = file.read(MAX_BYTES + 1)
    try:
        table = read_table(content, _kind, name=path.name, encoding=encoding, worksheet=worksheet)
    except TableError as error:
        raise TableError(_in_flags(str(error))) from None
    columns = _columns(table)
    headings = table.header.cells if table.header else ()
    groups = [column for column, heading in enumerate(headings) if _kind(heading) == "group"]
    people: dict[str, tuple[Row, Person]] = {}
    for row in table.rows:
        cells = {kind: row.cell(column) for kind, column in columns.items()}
        person = _person(cells | {"group": ",".join(filter(None, map(row.cell, groups)))})
        is_heading = table.header and row.cells == table.header.cells
        is_remark = len(row.cells) == 1 < len(columns) and " " in row.cells[0] and not person.name
        is_rule = not fold("".join(row.cells))
        if is_heading or is_remark or is_rule or fold(person.name) in _NOT_STUDENTS:
            continue
        if not (person.label or person.moodle) and _is_caption(row, columns):
            continue
        key = id_key(person.label) or person.moodle or " ".join(sorted(words_of(person.name)))
        first, known = people.setdefault(key, (row, person))
        if sorted(words_of(known.name)) != sorted(words_of(person.name)):
            raise TableError(
                f"{table.name}: rows {first.number} and {row.number} give the id {person.label!r} "
                "to two names. Mend one of them."
            )
    people.pop("", None)
    if not people:
        raise TableError(f"{table.name} lists no students below its headings.")
    notes = [f"{table.name}: {_in_flags(note)}" for note in table.notes]
    return Roster((person for _, person in people.values()), notes)


def _is_caption(row: Row, columns: dict[str, int]) -> bool:
    """A row such as Classroom's "Date" and "Points", in any language: half a name and no id."""
    halves = [row.cell(columns[kind]) for kind in ("first name", "surname") if kind in columns]
    return ("canvas" in columns) or (len(halves) == 2 and not all(halves))


def _kind(heading: str) -> str | None:
    """Headings such as "ПІБ студента" and "Student's surname" are known without the student."""
    bare = "".join(word for word in words_of(heading) if not _WHOSE.fullmatch(word))
    return _HEADINGS.get(squeezed(heading)) or _HEADINGS.get(bare)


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
    if columns.keys().isdisjoint({"id", "login", "email", "participant", "canvas"}):
        raise TableError(
            f"{table.name} has no column of student ids. Head it 'id', 'login' or 'email', and "
            "the names 'name', or 'first name' and 'surname'."
        )
    return columns


def _person(cells: dict[str, str]) -> Person:
    cells = {
        kind: re.sub(r"^(\d+)[.,]0+$", r"\1", cell) for kind, cell in cells.items()
    }  # 521002.0
    parts = " ".join(cells.get(kind, "") for kind in ("first name", "surname"))
    identifier = cells.get("participant", "")
    participant = re.fullmatch(r"\D+\s(\d+)", identifier) or _PARTICIPANT.fullmatch(identifier)
    name = " ".join((cells.get("name") or parts).split())
    return Person(
        id=cells.get("id") or ("" if participant else identifier),
        name="" if _PARTICIPANT.fullmatch(name) else name,
        login=cells.get("login", ""),
        email=cells.get("email", ""),
        canvas=cells.get("canvas", ""),
        moodle=participant[1] if participant else "",
        section=cells.get("section", ""),
        group=cells.get("group", ""),
    )
