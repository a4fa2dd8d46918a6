"""Noticing an answer that the student wrote but that was never checked, and so does not count."""

import math

from relwidgets.checking.answers import Answer, is_number
from relwidgets.checking.marker import Marker
from relwidgets.checking.variants import normalise_id
from relwidgets.classroom.grading.catalogue import Catalogue
from relwidgets.classroom.grading.grade import Flag, Grade, some
from relwidgets.classroom.grading.literals import NEEDS_RUNNING
from relwidgets.classroom.grading.reading import AnswerCell, Submission


def flag_edits(grade: Grade, marker: Marker, submission: Submission, catalogue: Catalogue) -> None:
    """Flag the cells that were edited after their last run, or are no longer code."""
    edited: dict[str, None] = {}
    in_text: dict[str, None] = {}
    for cell in submission.cells:
        if cell.is_edited and not cell.checks:  # the call is gone, or its part is computed
            for record in cell.records:
                id = record.exercise or ""
                if id in grade.marks and record.answer == grade.marks[id].answer:
                    edited[id] = None
        for check in cell.checks:
            part = catalogue.part(marker.name, check.exercise)
            if part is None or part not in grade.marks:
                continue
            mark, is_known = grade.marks[part], check.value is not NEEDS_RUNNING
            written = marker.question(part).encode(check.value) if is_known else None
            if written and ("blank" in written or _same(written, mark.answer)):
                continue
            if not cell.is_code:
                if written or not mark.result:
                    in_text[part] = None
            elif mark.origin == "output" and _is_unchecked(cell, part, written):
                edited[part] = None
    if new_id := _new_id(grade, submission):
        grade.opened_as = new_id
        grade.flags[Flag.EDITED] = "The id was edited after the opening cell's last run."
    if edited:
        grade.flags[Flag.EDITED] = (
            f"Edited after the last run, so the earlier answer counts: {some(edited)}."
        )
    if in_text:
        grade.flags[Flag.IN_TEXT] = (
            f"The answer's cell is Markdown or raw text, so it does not count: {some(in_text)}."
        )


def _is_unchecked(cell: AnswerCell, part: str, written: Answer | None) -> bool:
    runs = [r.answer for r in cell.records if r.exercise == part and r.is_answer and not r.form]
    if written:
        return not any(_same(written, answer) for answer in runs)
    return cell.is_edited or not (runs or cell.was_run)


def _same(written: Answer, stored: Answer | None) -> bool:
    a, b = written.get("number"), stored.get("number") if isinstance(stored, dict) else None
    return math.isclose(a, b) if a and b and is_number(b) else written == stored


def _new_id(grade: Grade, submission: Submission) -> str | None:
    typed = next((o.student for o in submission.openings if o.variable == "sheet"), None)
    shown = {normalise_id(header.student) for header in submission.headers}
    return None if normalise_id(typed) in shown | {normalise_id(grade.student)} else typed
