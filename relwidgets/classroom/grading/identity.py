"""Whose file it is. The id inside, the file's name and the roster may each say otherwise."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence

from relwidgets.checking.result import quote
from relwidgets.checking.variants import normalise_id
from relwidgets.classroom.grading.filenames import Sender, sender
from relwidgets.classroom.grading.grade import Flag, Grade, Status
from relwidgets.classroom.grading.roster import Person, Roster, id_key
from relwidgets.files.tables import fold

_NOBODY = re.compile(r".{0,2}|sheet ?\d*|ipynb|zip|new|exercises|solutions")


def named_in(file: str, roster: Roster) -> Person | None:
    """The one person on the roster to whom a file's name points."""
    if not roster.people:
        return None
    if (uploader := sender(file)) and (person := roster.by_sender(uploader)):
        return person
    found = {roster.by_id(phrase) or roster.by_name(phrase) for phrase in _phrases(file)} - {None}
    return found.pop() if len(found) == 1 else None


def identify(grades: Sequence[Grade], roster: Roster) -> None:
    """Give each file its owner, flag what disagrees, and choose the files that count."""
    ids = {fold(grade.student): grade.student for grade in grades if grade.student}
    uploaders = defaultdict(set)
    for grade in grades:
        if grade.student and (uploader := sender(grade.file)):
            uploaders[id_key(grade.student)].add(_account(uploader))
    for number, grade in enumerate(grades):
        uploader = sender(grade.file)
        by_id, by_file = roster.by_id(grade.student), named_in(grade.file, roster)
        # The student logged in to upload, which is surer than anything typed.
        grade.person = (uploader and roster.by_sender(uploader)) or by_id or by_file
        grade.name = (grade.person and grade.person.name) or (uploader.name if uploader else "")
        accounts = {_account(uploader)} if uploader else uploaders[id_key(grade.student)]
        if grade.person:
            grade.owner = repr(grade.person)
        elif len(accounts) == 1:
            [grade.owner] = accounts
        else:
            grade.owner = f"id {id_key(grade.student)}" if grade.student else f"file {number}"
        if grade.student:
            _flag(grade, by_id, by_file, roster, ids)
    _choose(grades)


def _account(uploader: Sender) -> str:
    return f"{uploader.system} {uploader.number} {uploader.name}"


def _flag(
    grade: Grade, by_id: Person | None, by_file: Person | None, roster: Roster, ids: dict[str, str]
) -> None:
    student = grade.student or ""
    if roster.people and not by_id:
        grade.flags[Flag.NOT_ON_ROSTER] = f"The id {quote(student)} is not on the roster."
    if by_file:
        other = None if by_file == by_id else by_file.name or by_file.label
    else:
        other = _stranger(grade.file, by_id) or _other_id(grade.file, student, ids)
    if other:
        grade.flags[Flag.FILE_NAME] = (
            f"The id is {quote(student)}, but the file's name points to {quote(other)}."
        )


def _stranger(file: str, person: Person | None) -> str | None:
    """The uploader, if that name has no word in common with the person's."""
    uploader = sender(file)
    if not (uploader and person and person.name) or fold(uploader.name) in ("participant", "anon"):
        return None
    alike = any(word in fold(uploader.name) for word in fold(person.name).split())
    return None if alike else uploader.name


def _other_id(file: str, student: str, ids: dict[str, str]) -> str | None:
    """An id in the file's name: a classmate's, or one that differs only in its digits."""
    own, phrases = fold(student), [fold(phrase) for phrase in _phrases(file)]
    if own in phrases:
        return None
    if classmate := next((ids[phrase] for phrase in phrases if phrase in ids), None):
        return classmate
    if len(own) < (5 if own.isdigit() else 3):
        return None
    # The name of the class's archive may hold any number.
    inner = _phrases(re.sub(r"(?i)^[^/]*\.zip/", "", file))
    alike = (phrase for phrase in inner if _shape(fold(phrase)) == _shape(own))
    return next((phrase for phrase in alike if id_key(phrase) != id_key(student)), None)


def _shape(text: str) -> str:
    return re.sub(r"\d", "0", text)


def _phrases(file: str) -> Iterator[str]:
    """Every run of up to four words in what the student or the teacher called a file."""
    uploader = sender(file)
    for part in (f"{uploader.name}/{uploader.rest}" if uploader else file).split("/"):
        words = list(re.finditer(r"[^\W_]+", part))
        for at, first in enumerate(words):
            for last in words[at : at + 4]:
                if not _NOBODY.fullmatch(fold(phrase := part[first.start() : last.end()])):
                    yield phrase


def _choose(grades: Sequence[Grade]) -> None:
    by_owner, by_id = defaultdict(list), defaultdict(list)
    for grade in grades:
        # Nobody's untouched sheet, such as a NAME.new.ipynb, is not one more student.
        is_spare = grade.status == Status.NO_ANSWERS and grade.is_anonymous
        if grade.sheet and grade.marks and not is_spare:
            by_owner[grade.sheet.name, grade.owner].append(grade)
            if grade.student:
                by_id[grade.sheet.name, normalise_id(grade.student)].append(grade)
    for files in by_id.values():
        _flag_duplicates(files, "The same id is in")
    for files in by_owner.values():
        max(files, key=lambda grade: grade.rank).counts = True
        _flag_duplicates(files, "The same student handed in")


def _flag_duplicates(files: list[Grade], words: str) -> None:
    for grade in files if len(files) > 1 else []:
        other = files[1] if grade is files[0] else files[0]
        more = f" and {len(files) - 2} more" if len(files) > 2 else ""
        grade.flags.setdefault(Flag.DUPLICATE, f"{words} {other.file}{more}.")
