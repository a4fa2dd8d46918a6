"""A student's standing on every sheet, from the notebooks saved in their workbook."""

from collections.abc import Iterator
from functools import cache, partial
from pathlib import Path

from relwidgets.checking.records import Record, standing
from relwidgets.checking.variants import normalise_id
from relwidgets.classroom.grading import sources
from relwidgets.classroom.grading.catalogue import Catalogue
from relwidgets.classroom.grading.grade import Flag, Grade, PartMark, Status, common
from relwidgets.classroom.grading.marking import mark
from relwidgets.widgets.forms.memory import journalled

_WARNINGS = (Flag.EDITED, Flag.IN_TEXT, Flag.CHANGED, Flag.SEVERAL_IDS)
_NOT_OWN_WORK = ("lectures/", "solutions/")


def progress(folder: Path, catalogue: Catalogue) -> Iterator[str]:
    """Paragraphs of text. The verdicts are those of ``sheet.score()`` and of the teacher's grading.

    An answer that only the workbook's journal holds counts too, with a word on how to save it.
    """
    if not folder.is_dir():
        raise ValueError(f"There is no workbook in {folder}. Name its folder, or: relwidgets lab")
    journal = cache(partial(_journal, folder, catalogue))
    grades, saved = [], {}
    for path, name in sources.find([folder]).items():
        if path.suffix == ".ipynb" and not name.startswith(_NOT_OWN_WORK):
            for source in sources.unpack(path, name):
                grades.append(mark(source, catalogue, journal=journal))
                saved[grades[-1]] = mark(source, catalogue)
    if not grades:
        raise ValueError(
            f"There are no exercise notebooks in {folder}. Name your workbook's folder."
        )
    points = most = 0
    for name in catalogue.names:
        sheet = catalogue.sheet(name)
        started = [g for g in grades if g.sheet is sheet and _is_started(g)]
        most += len(common(sheet).ids)
        if best := max(started, key=lambda g: (g.rank, saved[g].rank), default=None):
            points += best.points
            yield _standing(best, saved[best], _under_other_ids(best, name, journal(name)))
        else:
            yield f"Sheet {name}: not started ({sheet.title})"
    for grade in grades:
        if not grade.marks and grade.status != Status.NOT_A_SHEET:
            yield f"{grade.file}: {grade.status}. {grade.reason}"
    yield f"In all: {points} of {most} correct. Your teacher sees only what is saved."


def _journal(folder: Path, catalogue: Catalogue, sheet: str) -> list[Record]:
    return journalled(folder, sheet) if sheet in catalogue.names else []


def _is_started(grade: Grade) -> bool:
    if Flag.SOLUTIONS in grade.flags and grade.student is None:
        return False
    return grade.is_work or Flag.CHANGED in grade.flags


def _differ(mark: PartMark, saved: PartMark | None) -> bool:
    return saved is None or (mark.answer, mark.revealed) != (saved.answer, saved.revealed)


def _under_other_ids(grade: Grade, sheet: str, records: list[Record]) -> list[str]:
    """A notebook holds the answers of one id, so one left there from practice hides the rest."""
    own = sum(mark.answer is not None for mark in grade.marks.values())
    ids = {normalise_id(record.student): record.student for record in records if record.student}
    return [
        f"You answered more under the id {id}. If that is yours, type it in the header, and save."
        for key, id in ids.items()
        if key != normalise_id(grade.student) and len(standing(records, sheet, id)) > own
    ]


def _standing(grade: Grade, saved: Grade, warnings: list[str]) -> str:
    lines = [grade.score.text(), *warnings]
    if waiting := [id for id, mark in grade.marks.items() if mark.not_run]:
        lines.append(f"Run the cells of {', '.join(waiting)}, then save.")
    if unsaved := [id for id, mark in grade.marks.items() if _differ(mark, saved.marks.get(id))]:
        lines.append(
            f"Not yet in the saved notebook: {', '.join(unsaved)}. Before you hand it in, open it, "
            "choose Run All, and save."
        )
    lines += [note for flag, note in grade.flags.items() if flag in _WARNINGS]
    whose = f"the numbers of {grade.student}" if grade.student else "the common numbers"
    return "\n".join([*lines, f"From {grade.file}, with {whose}.", ""])
