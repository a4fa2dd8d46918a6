"""The times, statuses and counts in a table's cells. Each refusal names its row and a remedy."""

import math
import re

from relwidgets.files.tables import FileTable, Row, TableError, fold
from relwidgets.lifetimes.files import words
from relwidgets.lifetimes.files.columns import Column
from relwidgets.lifetimes.files.numerals import column_mark, readings

_DATE = re.compile(r"\d{4}-\d\d-\d\d.*|\d\d?[./] ?\d\d?[./] ?\d+|\d+[.-] ?[^\W\d]{1,4}|\d+:\d\d.*")


def refusal(table: FileTable, row: Row, problem: str, remedy: str = "Mend it") -> TableError:
    return TableError(
        f"{table.name}, row {row.number}: {problem}. {remedy}; "
        f"or leave the row out with skip_rows=[{row.number}]."
    )


def read_times(table: FileTable, column: Column, decimal: str | None) -> list[float]:
    cells = _without_unit([row.cell(column.index) for row in table.rows])
    values = [readings(cell) for cell in cells]
    mark = decimal or column_mark(cells, values, table.delimiter)
    times = []
    for row, cell, value in zip(table.rows, cells, values, strict=True):
        if not value or (decimal and decimal not in value):
            raise _not_a_time(table, row, column, decimal if value else None)
        if not mark and len(set(value.values())) > 1:
            raise TableError(
                f"{table.name}, row {row.number}: {cell!r} is {value[',']:g} with a decimal comma "
                f"and {value['.']:g} with a decimal point. Give decimal=',' or decimal='.'."
            )
        time = value[mark] if mark in value else next(iter(value.values()))
        if not 0 <= time < math.inf:
            raise refusal(
                table, row, f"the time {cell!r} is {'negative' if time < 0 else 'too large'}"
            )
        times.append(time)
    return times


def _without_unit(cells: list[str]) -> list[str]:
    """Drop a unit, as in "450 h", provided that every cell has the same one."""
    unit = re.search(r"(?<=[\d\s])[^\W\d]+$", cells[0]) if cells else None
    if unit and fold(unit[0]) in words.UNITS and all(cell.endswith(unit[0]) for cell in cells):
        return [cell.removesuffix(unit[0]).rstrip() for cell in cells]
    return cells


def _not_a_time(table: FileTable, row: Row, column: Column, decimal: str | None) -> TableError:
    cell = row.cell(column.index)
    if not cell:
        return refusal(table, row, f"column {column.label} has no time", "Fill it in")
    problem, remedy = f"{cell[:60]!r} in column {column.label} is not a number", "Mend it"
    if decimal:
        problem += f" with decimal={decimal!r}"
    elif _DATE.fullmatch(cell):
        remedy = "Write the time at work as a plain number (a spreadsheet may turn 1.5 into a date)"
    elif re.fullmatch(r">.*\d|\d.*[+*]", cell):
        remedy = "Mark a unit that is still running in a column headed 'status'"
    elif row is table.rows[0]:
        remedy = "Mend it, or name the right column with time= or the separator with delimiter="
    return refusal(table, row, problem, remedy)


def read_statuses(
    table: FileTable, column: Column, failed: set[str], running: set[str]
) -> list[bool]:
    """Whether each row's unit failed. The caller's spellings come before the usual ones."""
    meanings = dict.fromkeys(words.FAILED, True) | dict.fromkeys(words.RUNNING, False)
    yes_failed = _meaning_of_yes(column, failed, running)
    if yes_failed is not None:
        meanings |= dict.fromkeys(words.YES, yes_failed) | dict.fromkeys(words.NO, not yes_failed)
    if "t" in column.spellings:  # beside T, an F is "false" rather than "failed"
        meanings["f"] = not yes_failed
    meanings |= dict.fromkeys(failed, True) | dict.fromkeys(running, False)
    statuses = [meanings.get(words.spelling(row.cell(column.index))) for row in table.rows]
    for row in table.rows:
        if not row.cell(column.index):
            _refuse_summary_word(table, row, "Give it a status if it is a unit")
    if None in statuses:
        raise _unknown_status(table, table.rows[statuses.index(None)], column)
    return list(map(bool, statuses))


def _meaning_of_yes(column: Column, failed: set[str], running: set[str]) -> bool | None:
    if failed & words.YES or running & words.NO:
        return True
    if failed & words.NO or running & words.YES:
        return False
    if words.is_status(column.heading) and column.name not in words.STATUS:
        return column.name in words.FAILED
    return None


def _unknown_status(table: FileTable, row: Row, column: Column) -> TableError:
    cell = row.cell(column.index)[:60]
    spelt = words.spelling(cell)
    shown = spelt if spelt.isdecimal() else repr(cell)
    problem = (
        f"{repr(cell) if cell else 'an empty cell'} in column {column.label} could mean "
        "failed or still running"
    )
    if column.spellings <= {"0", "1"} and cell:
        return TableError(
            f"{table.name}, row {row.number}: {problem}. Give failed=1 if 1 marks a failure, "
            "or failed=0 if 0 does."
        )
    remedy = f"Give failed={shown} or running={shown}"
    if spelt.isdecimal() and int(spelt) > 1:
        remedy += f", or count={column.label} if it counts failures"
    return refusal(table, row, problem, remedy)


def read_counts(table: FileTable, column: Column) -> list[int]:
    counts = []
    for row in table.rows:
        cell = row.cell(column.index)
        if not (whole := re.fullmatch(r"(\d{1,9})([.,]00?)?", cell)):
            problem = f"the count {cell[:60]!r} in column {column.label} is not a whole number"
            raise refusal(table, row, problem, "Mend it, or give count=False to ignore the column")
        counts.append(int(whole[1]))
    return counts


def _refuse_summary_word(table: FileTable, row: Row, remedy: str) -> None:
    for cell in row.cells:
        if cell[:1].isalpha() and words.SUMMARY.intersection(words.heading(cell).split()[:2]):
            raise refusal(table, row, f"{cell[:60]!r} looks like a summary", remedy)


def refuse_summary(table: FileTable, times: list[float]) -> None:
    """With no status to give it away, a total or a mean would pass for one more failure."""
    remedy = "Give status=False if every row is a failure"
    for row in table.rows:
        _refuse_summary_word(table, row, remedy)
    if len(times) > 3:
        last, total = table.rows[-1], math.fsum(times[:-1])
        apart = last.number - table.rows[-2].number > 1
        if math.isclose(times[-1], total):
            raise refusal(table, last, f"{times[-1]:g} is the sum of the times above it", remedy)
        if apart and math.isclose(times[-1], total / (len(times) - 1), rel_tol=1e-3):
            raise refusal(table, last, f"{times[-1]:g} is the mean of the times above it", remedy)
