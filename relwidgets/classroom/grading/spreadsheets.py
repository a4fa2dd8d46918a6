"""The tables of results, as CSV and as a workbook, in which no text can become a formula."""

import csv
import json
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import lru_cache
from pathlib import Path
from typing import Any

from relwidgets.checking.answers import is_number
from relwidgets.classroom.grading.batch import Batch, Standing
from relwidgets.classroom.grading.grade import PartMark

Cell = str | float | None
Rows = Iterable[Sequence[Cell]]

_LONGEST = 2000
_UNPRINTABLE = re.compile(r"[\x00-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff\ufffe\uffff]")
# Where the list separator is a semicolon, Excel starts a cell after each one, quoted or not.
_FORMULA = re.compile(r"""(^|;)(?=[\s"]*[-=+@＝＋－＠])""")
_WIDTHS = {"file": 45, "feedback": 45, "candidates": 45, "notes": 80, "handed_in": 80, "why": 80}
_WIDTHS |= {"flags": 30, "email": 30, "name": 25, "student": 16, "roster_id": 16, "status": 16}


def inert(cell: Cell) -> Cell:
    """An apostrophe in front keeps text as text.

    >>> inert("=1+1"), inert("a;@b"), inert(-1.5)
    ("'=1+1", "a;'@b", -1.5)
    """
    return _inert_text(cell[:_LONGEST]) if isinstance(cell, str) else cell


@lru_cache(maxsize=512)  # most cells repeat
def _inert_text(text: str) -> str:
    return _FORMULA.sub(r"\1'", _UNPRINTABLE.sub(" ", text))


def write_csv(path: Path, rows: Rows) -> None:
    """Excel takes a file for UTF-8 only if it has a byte-order mark."""
    with path.open("w", encoding="utf-8-sig", newline="") as file:
        csv.writer(file).writerows(map(inert, row) for row in rows)


def write_workbook(path: Path, tables: Mapping[str, Rows]) -> None:
    from openpyxl import Workbook
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.utils import get_column_letter

    book = Workbook(write_only=True)
    for title, table in tables.items():
        sheet = book.create_sheet(title)
        sheet.freeze_panes = "A2"
        for number, row in enumerate(table):
            for column, heading in enumerate(row if number == 0 else (), 1):
                width = _WIDTHS.get(str(heading), len(str(heading)) + 3)
                sheet.column_dimensions[get_column_letter(column)].width = width
            cells: list[Any] = [None if cell == "" else inert(cell) for cell in row]
            for column, cell in enumerate(cells):
                if isinstance(cell, str) and cell.startswith("#"):  # or #N/A becomes an error
                    cells[column] = WriteOnlyCell(sheet, cell)
                    cells[column].data_type = "s"
            sheet.append(cells)
    book.save(path)


def grade_rows(batch: Batch) -> Iterator[list[Cell]]:
    yield [
        *("file", "student", "sheet", "points", "max_points", "status"),
        *("name", "roster_id", "counts", "flags", "notes", "feedback", "late"),
    ]
    for grade in batch.grades:
        yield [
            grade.file,
            grade.student,
            grade.sheet.name if grade.sheet else None,
            grade.points if grade.marks else None,
            len(grade.marks) or None,
            str(grade.status),
            grade.name,
            "; ".join(person.label for person in grade.owners if batch.roster.listed),
            "yes" if grade.counts else "no",
            "; ".join(grade.flags),
            grade.notes,
            grade.page,
            "yes" if grade.origin.late else None,
        ]


def answer_rows(batch: Batch) -> Iterator[list[Cell]]:
    yield [
        *("file", "student", "sheet", "exercise", "points", "status"),
        *("answer", "mistake", "read_from", "counts"),
    ]
    for grade in batch.grades:
        for id, mark in grade.marks.items():
            yield [
                *(grade.file, grade.student, grade.sheet.name if grade.sheet else None, id),
                *(mark.point, mark.status, as_given(mark), mark.result.mistake),
                *(mark.origin, "yes" if grade.counts else "no"),
            ]


def point_rows(standing: Standing) -> Iterator[list[Cell]]:
    """A row for each student and a column for each part."""
    yield ["student", "name", "points", *standing.grades[0].marks, "solution_seen"]
    for grade in standing.grades:
        points = [mark.point for mark in grade.marks.values()]
        students = [(person.label, person.name) for person in grade.credited]
        for student in students or [(grade.student or "", grade.name)]:
            yield [*student, sum(points), *points, ", ".join(grade.revealed)]


def missing_rows(batch: Batch) -> Iterator[list[Cell]]:
    yield ["student", "name", "email", "sheet", "handed_in"]
    for person, sheet, instead in batch.missing:
        files = ", ".join(f"{g.file} ({'in doubt' if g.doubt else g.status})" for g in instead)
        yield [person.label, person.name, person.email, sheet, files]


def as_given(mark: PartMark) -> Cell:
    answer = mark.answer if isinstance(mark.answer, dict) else {}
    if is_number(answer.get("number")):
        return answer["number"]
    if isinstance(answer.get("text"), str):
        return answer["text"]
    if isinstance(data := answer.get("data"), dict) and "system" in data and mark.result.read_as:
        return mark.result.read_as  # a drawn diagram
    if "data" in answer:
        return json.dumps(answer["data"], ensure_ascii=False)
    return "a function" if "calls" in answer else None
