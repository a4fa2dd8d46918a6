"""Judging one file's answers again. No stored verdict is read."""

from collections import Counter
from collections.abc import Iterable, Sequence

from relwidgets.checking.records import Record
from relwidgets.checking.result import Result, quote
from relwidgets.checking.variants import normalise_id
from relwidgets.checking.worksheet import Worksheet
from relwidgets.classroom.grading.catalogue import Catalogue
from relwidgets.classroom.grading.grade import Flag, Grade, PartMark, Refusal, Status
from relwidgets.classroom.grading.literals import NEEDS_RUNNING
from relwidgets.classroom.grading.reading import Submission, read
from relwidgets.classroom.grading.sources import Source
from relwidgets.course.sheets.loader import PRACTICE


def mark(source: Source, catalogue: Catalogue, logins: Sequence[str] = ()) -> Grade:
    """The grade of one file, whatever is in it.

    ``logins`` are ids that its sender may have had on JupyterHub, where none is typed. They
    are tried if the outputs were cleared, and with them all trace of whose numbers were shown.
    """
    try:
        if isinstance(source.content, Refusal):
            raise source.content
        return _grade(source.name, read(source.content), catalogue, logins)
    except Refusal as refusal:
        return Grade(source.name, refusal.status, str(refusal))
    except Exception as error:  # A fault in a sheet must not cost the rest of the batch.
        return Grade(source.name, Status.CHECKER_FAILED, f"{type(error).__name__}: {error}")


def _grade(file: str, submission: Submission, catalogue: Catalogue, logins: Sequence[str]) -> Grade:
    sheets = _sheets(submission, catalogue)
    name = max(sheets, key=lambda n: (n in catalogue.only, sheets[n], n in catalogue.names))
    records = [record for record in submission.records if record.sheet == name]
    typed = [o.student for o in submission.openings if catalogue.opened_by(o.sheet) == name]
    grade = Grade(file, Status.GRADED, student=_student(records, typed))
    if name not in catalogue.names:
        grade.status = Status.UNKNOWN_SHEET
        remedy = "Upgrade relwidgets." if name.isdigit() else "Give its file with --sheet FILE.py."
        grade.reason = f"It answers sheet {quote(name)}. {remedy}"
        return grade
    grade.sheet = catalogue.sheet(name)
    if catalogue.only and name not in catalogue.only:
        grade.status, grade.reason = Status.OTHER_SHEET, f"It is sheet {name}."
        return grade

    answers = {catalogue.part(name, r.exercise or ""): r for r in records if _is_answer(r)}
    literals = {catalogue.part(name, check.exercise): check.answer for check in submission.checks}
    students = [grade.student, *([] if records or grade.student else logins)]
    tries = {s: _marks(Worksheet(grade.sheet, s), answers, literals) for s in students}
    grade.student = max(tries, key=lambda s: sum(bool(m.result) for m in tries[s].values()))
    grade.marks = tries[grade.student]
    grade.time = max((record.time or 0 for record in answers.values()), default=0)
    if not any(mark.origin for mark in grade.marks.values()):
        not_run = any(mark.not_run for mark in grade.marks.values())
        grade.status = Status.NOT_RUN if not_run else Status.NO_ANSWERS
        grade.reason = "" if not_run else "Nothing is answered. Perhaps it was not saved."

    _flag_marks(grade)
    _flag_ids(grade, Worksheet(grade.sheet, grade.student))
    if submission.has_solutions:
        grade.flags[Flag.SOLUTIONS] = "It holds cells of the worked solutions."
    if others := [quote(other) for other, count in sheets.items() if count and other != name]:
        grade.flags[Flag.SEVERAL_SHEETS] = (
            f"It also answers sheet {_some(others)}, which --only would grade instead."
        )
    if submission.damaged or None in answers:
        grade.flags[Flag.STRAY_RECORDS] = (
            "Some saved answers are damaged, or are for exercises that this sheet lacks."
        )
    return grade


def _is_answer(record: Record) -> bool:
    """Running a cell that still holds its dots answers nothing, so it undoes no answer."""
    return bool(record.exercise) and record.answer != {"blank": None}


def _sheets(submission: Submission, catalogue: Catalogue) -> dict[str, int]:
    """The sheets that a notebook opens, each with the number of parts that it answers."""
    answered: dict[str, set[str | None]] = {}
    for record in submission.records:
        parts = answered.setdefault(record.sheet, set())
        if _is_answer(record):
            parts.add(record.exercise)
    for opening in submission.openings:
        answered.setdefault(catalogue.opened_by(opening.sheet), set())
    # Where the opening cell is gone too, the exercises' ids tell the sheet.
    for name in list(answered) or catalogue.names:
        if parts := {catalogue.part(name, c.exercise) for c in submission.checks} - {None}:
            answered.setdefault(name, set()).update(parts)
    answered.pop(PRACTICE, None)
    if not answered:
        raise Refusal(Status.NOT_A_SHEET, "It opens no exercise sheet. Perhaps it is a lecture.")
    return {name: len(parts) for name, parts in answered.items()}


def _student(records: list[Record], typed: list[str | None]) -> str | None:
    """The id with which the sheet was last opened, or else the one that the rest points to."""
    opened = [record.student for record in reversed(records) if not record.exercise]
    used = Counter(record.student for record in reversed(records) if record.exercise)
    ids = [*opened, *reversed(typed), *(id for id, _ in used.most_common())]
    return next((id.strip() for id in ids if id and normalise_id(id)), None)


def _marks(
    own: Worksheet, answers: dict[str | None, Record], literals: dict[str | None, object]
) -> dict[str, PartMark]:
    marks = {}
    for id in own.ids:
        marks[id] = PartMark(Result("blank", exercise=id))
        if record := answers.get(id):
            result = own.judge_stored(id, record.answer)
            marks[id] = PartMark(result, record.student, record.answer, "output")
        elif literals.get(id) is NEEDS_RUNNING:
            marks[id] = marks[id]._replace(not_run=True)
        elif id in literals and "blank" not in (answer := own.question(id).encode(literals[id])):
            marks[id] = PartMark(own.judge_stored(id, answer), own.student, answer, "source")
    return marks


def _flag_marks(grade: Grade) -> None:
    if ids := [id for id, mark in grade.marks.items() if mark.origin == "source"]:
        grade.flags[Flag.FROM_SOURCE] = f"No saved output, so read from the cell: {_some(ids)}."
    if ids := [id for id, mark in grade.marks.items() if mark.not_run]:
        grade.flags[Flag.NOT_RUN] = f"Not run, and not a plain value, so no point: {_some(ids)}."


def _flag_ids(grade: Grade, own: Worksheet) -> None:
    if grade.student is None:
        grade.flags[Flag.NO_ID] = "It has no student id, so the common numbers were used."
        return
    key = normalise_id(grade.student)
    foreign = {
        id: mark
        for id, mark in grade.marks.items()
        if mark.origin and mark.student != own.student and normalise_id(mark.student) != key
    }
    if foreign:
        ids = dict.fromkeys(quote(m.student) if m.student else "no id" for m in foreign.values())
        change = sum(
            bool(Worksheet(own.sheet, mark.student).judge_stored(id, mark.answer))
            - bool(mark.result)
            for id, mark in foreign.items()
        )
        grade.flags[Flag.SEVERAL_IDS] = (
            f"Checked under {_some(ids)}, but judged with the numbers of {quote(grade.student)}: "
            f"{_some(foreign)}. With the numbers shown at the time, the score is "
            f"{grade.points + change}."
        )


def _some(items: Iterable[str], most: int = 8) -> str:
    items = list(items)
    return ", ".join(items[:most]) + (f" and {len(items) - most} more" if items[most:] else "")
