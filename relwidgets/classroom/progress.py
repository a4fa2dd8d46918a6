"""A student's standing on every sheet, from the notebooks saved in their workbook."""

from collections.abc import Iterator
from pathlib import Path

from relwidgets.checking.worksheet import Worksheet
from relwidgets.classroom.grading import sources
from relwidgets.classroom.grading.catalogue import Catalogue
from relwidgets.classroom.grading.grade import Flag, Grade, Status
from relwidgets.classroom.grading.marking import mark

_NOT_OWN_WORK = ("lectures/", "solutions/")


def progress(folder: Path, catalogue: Catalogue) -> Iterator[str]:
    """Paragraphs of text. The verdicts are those that the teacher's grading would give."""
    if not folder.is_dir():
        raise ValueError(f"There is no workbook in {folder}. Name its folder, or: relwidgets lab")
    grades = [
        mark(source, catalogue)
        for path, name in sources.find([folder]).items()
        if path.suffix == ".ipynb" and not name.startswith(_NOT_OWN_WORK)
        for source in sources.unpack(path, name)
    ]
    if not grades:
        raise ValueError(
            f"There are no exercise notebooks in {folder}. Name your workbook's folder."
        )
    points = most = 0
    for name in catalogue.names:
        worksheet = Worksheet(catalogue.sheet(name))
        started = [g for g in grades if g.sheet is worksheet.sheet and _is_started(g)]
        most += len(worksheet.ids)
        if best := max(started, key=lambda grade: grade.rank, default=None):
            points += best.points
            yield _standing(best, worksheet)
        else:
            yield f"Sheet {name}: not started ({worksheet.sheet.title})"
    for grade in grades:
        if not grade.marks and grade.status != Status.NOT_A_SHEET:
            yield f"{grade.file}: {grade.status}. {grade.reason}"
    yield f"In all: {points} of {most} correct. Only saved notebooks count."


def _is_started(grade: Grade) -> bool:
    if Flag.SOLUTIONS in grade.flags and grade.student is None:
        return False
    return grade.status in (Status.GRADED, Status.NOT_RUN)


def _standing(grade: Grade, worksheet: Worksheet) -> str:
    score = worksheet.tally({id: mark.result for id, mark in grade.marks.items()})
    lines = [score.text()]
    if waiting := [id for id, mark in grade.marks.items() if mark.not_run]:
        lines.append(f"Run the cells of {', '.join(waiting)}, then save.")
    whose = f"the numbers of {grade.student}" if grade.student else "the common numbers"
    return "\n".join([*lines, f"From {grade.file}, with {whose}.", ""])
