"""Judging one file's answers again. No stored verdict is read."""

from collections.abc import Callable, Sequence

from relwidgets.checking.choices import Design
from relwidgets.checking.fingerprint import Change, fingerprint, is_reworded
from relwidgets.checking.marker import Marker
from relwidgets.checking.records import Record, standing
from relwidgets.checking.released import as_released
from relwidgets.checking.result import Result, quote
from relwidgets.checking.variants import normalise_id
from relwidgets.classroom.grading.catalogue import Catalogue
from relwidgets.classroom.grading.edits import flag_edits
from relwidgets.classroom.grading.grade import Flag, Grade, PartMark, Refusal, Status, some
from relwidgets.classroom.grading.literals import NEEDS_RUNNING
from relwidgets.classroom.grading.reading import Submission, read
from relwidgets.classroom.grading.sources import Source
from relwidgets.course.sheets.loader import PRACTICE


def mark(
    source: Source,
    catalogue: Catalogue,
    logins: Callable[[str], Sequence[str]] = lambda file: (),
    journal: Callable[[str], Sequence[Record]] = lambda sheet: (),
) -> Grade:
    """The grade of one file, whatever is in it.

    ``logins`` gives ids that a file's sender may have had on JupyterHub, where none is typed. They
    are tried if the outputs were cleared, and with them all trace of whose numbers were shown.
    ``journal`` gives a sheet's records that a student's workbook holds outside the notebook.
    """
    try:
        if isinstance(source.content, Refusal):
            raise source.content
        submission = read(source.content)
        sheets = _sheets(submission, catalogue)
        name = _main_sheet(sheets, submission, catalogue)
        grade = _grade(source.name, name, submission, catalogue, logins, journal(name))
    except Refusal as refusal:
        return Grade(source.name, refusal.status, str(refusal))
    except Exception as error:  # A fault in a sheet must not cost the rest of the batch.
        return Grade(source.name, Status.CHECKER_FAILED, f"{type(error).__name__}: {error}")
    if grade.marks and (others := [quote(x) for x, size in sheets.items() if size and x != name]):
        grade.flags[Flag.SEVERAL_SHEETS] = (
            f"It also answers sheet {some(others)}, which --only would grade instead."
        )
    return grade


def _sheets(submission: Submission, catalogue: Catalogue) -> dict[str, int]:
    """The sheets that a notebook opens, each with the number of parts that it answers."""
    answered: dict[str, set[str | None]] = {}
    for record in submission.records:
        parts = answered.setdefault(record.sheet, set())
        if record.is_answer:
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


def _main_sheet(sheets: dict[str, int], submission: Submission, catalogue: Catalogue) -> str:
    """The one that the notebook is for, if that is answered; or else the most answered."""
    headers = (catalogue.opened_by(header.sheet) for header in submission.headers)
    first = next((name for name in headers if name in sheets), None)

    def rank(name: str) -> tuple[bool, bool, int, bool]:
        is_main = name == first and sheets[name] > 0
        return name in catalogue.only, is_main, sheets[name], name in catalogue.names

    return max(sheets, key=rank)


def _grade(
    file: str,
    name: str,
    submission: Submission,
    catalogue: Catalogue,
    logins: Callable[[str], Sequence[str]],
    journalled: Sequence[Record],
) -> Grade:
    records = [record for record in submission.records if record.sheet == name]
    headers = [h for h in submission.headers if catalogue.opened_by(h.sheet) == name]
    header = _tidy(headers[0].student) if headers else None
    work = _by_id(records, name)
    if not (work or header):  # an id that was typed in the header, but never saved
        header = next((r.student for r in reversed(journalled) if not r.exercise), None)
    # The answers' own id: the opening cell's if it has any, or else the one that has most.
    numbers = header if headers and normalise_id(header) in work else _busiest(work, header)
    grade = Grade(file, Status.GRADED, student=numbers or header)
    grade.opened_as = header if headers and headers[0].variable == "sheet" else None
    if name not in catalogue.names:
        grade.status = Status.UNKNOWN_SHEET
        remedy = "Upgrade relwidgets." if name.isdigit() else "Give its file with --sheet FILE.py."
        grade.reason = f"It answers sheet {quote(name)}. {remedy}"
        return grade
    grade.sheet = sheet = catalogue.sheet(name)
    if catalogue.only and name not in catalogue.only:
        grade.status, grade.reason = Status.OTHER_SHEET, f"It is sheet {name}."
        return grade

    own = standing([*records, *journalled], name, numbers)
    foreign = {
        part: record
        for stands in work.values()
        for part, record in stands.items()
        if part not in own
    }
    # A record with a fingerprint belongs to its id alone, as in the student's own score.
    used = {part: r for part, r in foreign.items() if not (r.numbers or r.form)} | own
    literals = {
        catalogue.part(name, check.exercise): check.answer
        for check in sorted(submission.checks, key=lambda check: check.variable == "sheet")
        if check.exercise not in foreign
    }
    answers = {catalogue.part(name, part): record for part, record in used.items()}
    students = [numbers, *([] if records or numbers else logins(file))]
    markers = {student: Marker(sheet, student) for student in students}
    tries = {s: _marks(markers[s], answers, literals, catalogue) for s in markers}
    numbers = max(tries, key=lambda s: sum(mark.point for mark in tries[s].values()))
    grade.student, grade.marks = numbers or header, tries[numbers]
    grade.times = frozenset(record.time for record in used.values() if record.time)
    marker = markers[numbers]
    _check_fingerprints(grade, marker, own, catalogue)
    if not grade.marks:
        return grade

    _set_status(grade, submission)
    _flag_marks(grade)
    _flag_ids(grade, marker, foreign)
    if grade.opened_as and normalise_id(grade.opened_as) != normalise_id(grade.student):
        grade.checked_as |= {r.student for r in own.values() if r.student and not r.form}
    grade.checked_as -= {extra.student for extra in headers[1:]}  # opened for practice
    flag_edits(grade, marker, submission, catalogue)
    if submission.has_solutions:
        grade.flags[Flag.SOLUTIONS] = "It holds cells of the worked solutions."
    if submission.damaged or None in answers:
        grade.flags[Flag.STRAY_RECORDS] = (
            "Some saved answers are damaged, or are for exercises that this sheet lacks."
        )
    return grade


def _tidy(student: str | None) -> str | None:
    return student.strip() if student and normalise_id(student) else None


def _by_id(records: list[Record], sheet: str) -> dict[str | None, dict[str, Record]]:
    """The standing records of each id that has any."""
    ids = dict.fromkeys(map(normalise_id, dict.fromkeys(record.student for record in records)))
    if len(ids) > 100:
        raise Refusal(Status.TOO_LARGE, "It holds over 100 student ids.")
    return {id: stands for id in ids if (stands := standing(records, sheet, id))}


def _busiest(work: dict[str | None, dict[str, Record]], default: str | None) -> str | None:
    """The id with most answers, of equals the later, and any id rather than none."""
    if not work:
        return default
    key = max(reversed(work), key=lambda id: (id is not None, len(work[id])))
    return _tidy(next(iter(work[key].values())).student)


def _marks(
    own: Marker,
    answers: dict[str | None, Record],
    literals: dict[str | None, object],
    catalogue: Catalogue,
) -> dict[str, PartMark]:
    marks: dict[str, PartMark] = {}
    for id in own.ids:
        # Only a slip in this exercise can be carried forward.
        before = {x: marks[x] for x in own.variant(id).parts if x in marks and marks[x].answer}
        has_slip = not all(mark.result for mark in before.values())
        earlier = {x: mark.answer for x, mark in before.items() if has_slip}
        record = answers.get(id)
        mark = PartMark(Result("blank", exercise=id))
        if record and record.is_answer:
            result = as_released(own, record, catalogue.judge(own, id, record.answer, earlier))
            mark = PartMark(result, record.student, record.answer, "output")
        elif literals.get(id) is NEEDS_RUNNING:
            mark = mark._replace(not_run=True)
        elif id in literals and "blank" not in (answer := own.question(id).encode(literals[id])):
            result = catalogue.judge(own, id, answer, earlier)
            mark = PartMark(result, own.student, answer, "source")
        marks[id] = mark._replace(revealed=True) if record and record.revealed else mark
    return marks


def _check_fingerprints(
    grade: Grade, marker: Marker, own: dict[str, Record], catalogue: Catalogue
) -> None:
    """Refuse the file, or the answers, that were given to other numbers than the sheet now has."""
    changes = {
        part: catalogue.change(marker, part, record.numbers)
        for part, record in own.items()
        if record.numbers and record.is_answer
    }
    grade.corrected = [part for part, change in changes.items() if change == Change.KEY]
    if reworded := [
        part
        for part in changes.keys() & grade.marks.keys()
        if isinstance(marker.question(part), Design)
        if is_reworded(own[part].numbers, fingerprint(marker.variant(part), part))
    ]:
        grade.flags[Flag.CHANGED] = (
            f"The text of {some(sorted(reworded))} has changed, and the design was judged by its "
            "limits as they are now. Check that they are those that were shown."
        )
    stale = [part for part, change in changes.items() if change not in (Change.NONE, Change.KEY)]
    if not stale:
        return
    note = f"The sheet has changed, and no longer has the numbers that were shown: {some(stale)}."
    if Change.UNKNOWN in changes.values():
        grade.status, grade.marks = Status.NEWER_RELEASE, {}
        grade.reason = "Its fingerprints are of a later version. Upgrade relwidgets."
    elif not catalogue.allow_changed:
        grade.status, grade.reason, grade.marks = Status.SHEET_CHANGED, note, {}
    else:
        grade.flags[Flag.CHANGED] = f"{note} These earn no point until they are answered again."
        for part in grade.marks.keys() & set(stale):
            grade.marks[part] = PartMark(
                Result("blank", exercise=part), revealed=own[part].revealed
            )


def _set_status(grade: Grade, submission: Submission) -> None:
    if any(mark.origin or mark.revealed for mark in grade.marks.values()):
        return
    if any(mark.not_run for mark in grade.marks.values()):
        grade.status = Status.NOT_RUN
        return
    grade.status, grade.reason = Status.NO_ANSWERS, "Nothing is answered. Perhaps it was not saved."
    if submission.has_forms and not submission.records:
        grade.reason = (
            "Its outputs were cleared, and with them any answers in forms. On the student's "
            "computer, Run All and saving bring those back."
        )


def _flag_marks(grade: Grade) -> None:
    if ids := [id for id, mark in grade.marks.items() if mark.origin == "source"]:
        grade.flags[Flag.FROM_SOURCE] = f"No saved output, so read from the cell: {some(ids)}."
    if ids := [id for id, mark in grade.marks.items() if mark.not_run]:
        grade.flags[Flag.NOT_RUN] = f"Not run, and not a plain value, so no point: {some(ids)}."
    if grade.revealed:
        grade.flags[Flag.REVEALED] = (
            f"The solution was seen before a right answer, so no point: {some(grade.revealed, 99)}."
        )


def _flag_ids(grade: Grade, own: Marker, foreign: dict[str, Record]) -> None:
    """``foreign`` has the records of other ids, for the parts that have none of the file's own."""
    notes = []
    if own.student is None:
        grade.flags[Flag.NO_ID] = (
            "It has no student id, so the common numbers were used."
            if grade.student is None
            else "It was answered before the id was given, so the common numbers were used."
        )
    elif grade.opened_as and normalise_id(grade.opened_as) != normalise_id(own.student):
        notes.append(
            f"It is opened as {quote(grade.opened_as)}, but was answered as {quote(own.student)}, "
            "whose numbers were used."
        )
    foreign = {id: record for id, record in foreign.items() if id in grade.marks}
    if foreign:
        grade.checked_as |= {r.student for r in foreign.values() if r.student and not r.form}
        ids = dict.fromkeys(quote(r.student) if r.student else "no id" for r in foreign.values())
        change = sum(
            (
                not r.revealed
                and bool(Marker(own.sheet, r.student).judge_stored(id, r.answer, False))
            )
            - grade.marks[id].point
            for id, r in foreign.items()
        )
        notes.append(
            f"Answered only under {some(ids)}, which is not this file's id: {some(foreign)}. "
            f"With the numbers shown at the time, the score is {grade.points + change}."
        )
    if notes:
        grade.flags[Flag.SEVERAL_IDS] = " ".join(notes)
