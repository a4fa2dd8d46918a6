"""The times and counts in a table's cells. Each refusal names its row and a remedy."""

import math
import re
from collections.abc import Collection

import numpy as np

from relwidgets.arguments import Array
from relwidgets.files.tables import FileTable, Row, TableError, fold
from relwidgets.lifetimes.files import words
from relwidgets.lifetimes.files.columns import Column
from relwidgets.lifetimes.files.numerals import column_mark, readings, without_unit

RANGE = r"\d[\d.,]* ?[-–] ?\d[\d.,]*"
_FORMS = {  # of cells that are no plain numbers, with the remedy
    r"\d{4}-\d\d-\d\d.*|\d\d?[./] ?\d\d?[./] ?\d+|\d+[.-] ?[^\W\d]{1,4}|\d+:\d\d.*": (
        "Write the time at work as a plain number (a spreadsheet may turn 1.5 into a date)"
    ),
    r">.*\d|\d.*[+*]": "Mark a unit that is still running in a column headed 'status'",
    rf"<.*\d|{RANGE}": (
        "Give a failure between inspections in two columns, headed 'lower' and 'upper'"
    ),
}


def stray(table: FileTable, row: Row, problem: str, remedy: str = "Mend it") -> TableError:
    """For a row that may be no unit at all. To skip one that is would bias the fit."""
    remedy += f"; or, if the row is no unit, leave it out with skip_rows=[{row.number}]"
    return table.error(row, problem, remedy)


def read_times(
    table: FileTable, column: Column, decimal: str | None, gaps: Collection[str] = ()
) -> Array:
    """A time for each row; NaN where the cell is spelt as one of ``gaps``."""
    filled = [i for i, x in enumerate(column.cells) if not (gaps and words.spelling(x) in gaps)]
    cells, _ = without_unit([column.cells[i] for i in filled])
    values = [readings(cell) for cell in cells]
    mark = decimal or column_mark(cells, values, table.delimiter)
    times = np.full(len(table.rows), np.nan)
    for i, cell, value in zip(filled, cells, values, strict=True):
        row = table.rows[i]
        if not value or (decimal and decimal not in value):
            raise _not_a_time(table, row, column, decimal if value else None)
        if not mark and len(set(value.values())) > 1:
            problem = (
                f"{cell!r} is {value[',']:g} with a decimal comma and {value['.']:g} with a "
                "decimal point"
            )
            raise table.error(row, problem, "Give decimal=',' or decimal='.'")
        times[i] = time = value[mark] if mark in value else next(iter(value.values()))
        if not 0 <= time < math.inf:
            fault = "negative" if time < 0 else "too large"
            raise stray(table, row, f"the time {cell!r} is {fault}")
    return times


def _not_a_time(table: FileTable, row: Row, column: Column, decimal: str | None) -> TableError:
    cell = row.cell(column.index)
    if not cell:
        problem = f"column {column.label} has no time"
        if column.cells.count("") > 1 or words.RUNNING & set(map(words.spelling, row.cells)):
            return table.error(row, problem, "Fill it in: a running unit needs its time too")
        return stray(table, row, problem, "Fill it in")
    problem, remedy = f"{cell[:60]!r} in column {column.label} is not a number", "Mend it"
    if decimal:
        problem += f" with decimal={decimal!r}"
    elif advice := next((text for form, text in _FORMS.items() if re.fullmatch(form, cell)), ""):
        return table.error(row, problem, advice)
    elif not column.is_numeric:
        remedy = "Name the right column with time=, or the separator with delimiter="
        return table.error(row, problem, remedy)
    elif row is table.rows[0]:
        remedy = "Mend it, or name the right column with time= or the separator with delimiter="
    return stray(table, row, problem, remedy)


def unit_of(column: Column) -> str:
    """The unit that the cells or the heading name, as in "Time [h]"; not if it says "1000 h"."""
    found = re.findall(r"[^\W_]+", column.heading)
    units = [word.lower() for word in found if fold(word) in words.UNITS]
    scaled = re.search(r"\d|\b(hundred|thousand|million|kilo|tis|тис|k\b)", column.name)
    in_cells = without_unit([cell for cell in column.cells if cell])[1]
    return in_cells or (units[0] if len(units) == 1 and not scaled else "")


def read_counts(table: FileTable, column: Column, empty: str = "") -> Array:
    """A whole number for each row. An empty cell is read as if it held ``empty``."""
    counts = []
    for row, cell in zip(table.rows, column.cells, strict=True):
        if not (whole := re.fullmatch(r"(\d{1,9})([.,]00?)?", cell or empty)):
            problem = f"the count {cell[:60]!r} in column {column.label} is not a whole number"
            is_slip = column.is_whole or 2 * sum(map(str.isdecimal, column.cells)) > len(table.rows)
            remedy = "Mend it" if is_slip else "Give count=False if it counts no units"
            raise stray(table, row, problem, remedy)
        counts.append(int(whole[1]))
    return np.array(counts)


def refuse_split_numbers(table: FileTable, times: Column) -> None:
    if table.delimiter != ",":
        return
    width = len(table.header.cells) if table.header else min(len(row.cells) for row in table.rows)
    for row in table.rows:
        if len(row.cells) > width and re.fullmatch(r"\d[\d.]*", row.cell(times.index + 1)):
            number = ",".join(row.cells[times.index : times.index + 2])
            problem = f"there are too many cells, as if the comma in {number!r} had split a number"
            raise table.error(row, problem, "Write it with a decimal point")


def refuse_records_in_title(table: FileTable, times: Column, statuses: Column | None) -> None:
    known = words.FAILED | words.RUNNING | words.YES | words.NO
    for row in table.title:
        if statuses:
            like_record = words.spelling(row.cell(statuses.index)) in known
        else:
            like_record = len(row.cells) == len(table.rows[0].cells)
        if like_record and readings(row.cell(times.index)):
            problem = "this looks like a record, but stands above the headings"
            raise stray(table, row, problem, "Move it below them")


def refuse_summary_word(table: FileTable, row: Row, remedy: str) -> None:
    for cell in row.cells:
        if cell[:1].isalpha() and words.SUMMARY.intersection(words.heading(cell).split()[:2]):
            raise stray(table, row, f"{cell[:60]!r} looks like a summary", remedy)


def refuse_summary(table: FileTable, column: Array) -> None:
    """With no status to give it away, a total or a mean would pass for one more failure."""
    remedy, filled = "Give status=False if every row is a failure", ~np.isnan(column)
    rows, times = [table.rows[i] for i in np.flatnonzero(filled)], column[filled]
    for row in rows:
        refuse_summary_word(table, row, remedy)
    if len(times) > 3:
        last, total = rows[-1], math.fsum(times[:-1])
        apart = last.number - rows[-2].number > 1
        if math.isclose(times[-1], total):
            raise stray(table, last, f"{times[-1]:g} is the sum of the times above it", remedy)
        if apart and math.isclose(times[-1], total / (len(times) - 1), rel_tol=1e-3):
            raise stray(table, last, f"{times[-1]:g} is the mean of the times above it", remedy)
