"""``read_failures``: from a CSV, TSV or xlsx file to failure data."""

import re
from collections.abc import Iterable
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np

from relwidgets import arguments
from relwidgets.arguments import Array
from relwidgets.files.tables import FileTable, Row, Source, TableError, fold, read_table
from relwidgets.lifetimes.data import FailureData
from relwidgets.lifetimes.files import cells, words
from relwidgets.lifetimes.files.columns import Choice, Column, Columns, counts_up, with_header
from relwidgets.lifetimes.files.numerals import readings

MAX_UNITS = 2_000_000


def read_failures(
    source: Source,
    *,
    time: Choice = None,
    status: Choice = None,
    count: Choice = None,
    failed: object = None,
    running: object = None,
    decimal: str | None = None,
    skip_rows: int | Iterable[int] = (),
    encoding: str | None = None,
    delimiter: str | None = None,
    worksheet: str | None = None,
    name: str | None = None,
) -> FailureData:
    """Read failure times from a CSV, TSV or xlsx file, given as a path or as bytes.

    One row is one unit: its time and, unless all failed, its status. The other arguments are
    needed only when a message asks for them:

    time, status, count
        A column, by its heading or its position from 1. False: there is no status, or no count.
    failed, running
        The status, or a list of them, that means this. ``failed=1`` implies that 0 is running.
    decimal, delimiter, encoding, worksheet
        Such as ``","``, ``";"``, ``"cp1250"`` and ``"Sheet2"``.
    skip_rows
        Rows to leave out, numbered as in a spreadsheet.
    name
        What to call the file in messages.

    >>> data = read_failures(b"Hours;Status\\n120,5;failed\\n500;running\\n")
    >>> data.failures, data.censored
    (array([120.5]), array([500.]))
    """
    if decimal not in (None, ".", ","):
        raise ValueError(f"decimal must be '.' or ',', not {decimal!r}.")
    failed, running = _spellings(failed), _spellings(running)
    if failed & running:
        raise ValueError(
            f"failed and running must differ, but both hold {min(failed & running)!r}."
        )
    skip = {arguments.count("skip_rows", number, 1) for number in _listed(skip_rows)}
    read = partial(
        read_table, source, _is_heading, name=name, encoding=encoding, worksheet=worksheet
    )
    table = _records(read(delimiter=delimiter), skip)
    columns_given = bool(status or count or failed or running or time not in (None, 1))
    if delimiter is None and not columns_given and _commas_may_be_decimal(table):
        unsplit = replace(_records(read(delimiter=";"), skip), delimiter=None)
        table = unsplit if _is_one_column(table, unsplit, decimal) else table

    columns = Columns(table)
    chosen = {"time": time, "status": status, "count": count}
    times, statuses, counts = (columns.named(*choice) for choice in chosen.items())
    if not (times or statuses or counts) and (lists := columns.two_lists()):
        return _from_two_lists(table, lists, decimal)
    times = times or columns.time()
    _refuse_split_numbers(table, times)
    if status is count is None and (pair := columns.two_counts()):
        return _from_two_counts(table, times, pair, decimal)
    counts = columns.count() if count is None else counts
    statuses = columns.status(failed | running) if status is None else statuses
    _refuse_records_in_title(table, times, statuses)

    values = cells.read_times(table, times, decimal)
    repeats = np.array(cells.read_counts(table, counts) if counts else [1] * len(values))
    broke = np.ones(len(values), dtype=bool)
    if statuses:
        broke[:] = cells.read_statuses(table, statuses, failed, running)
    elif failed or running:
        raise TableError(
            f"{table.name} has no status column for failed= or running= to explain. "
            "Name it, as in status=2."
        )
    elif status is None:
        cells.refuse_summary(table, values)
    notes = (_account(times, statuses, counts), *table.notes)
    units = _repeated(table, values, repeats * broke, repeats * ~broke)
    return FailureData(*units, _unit(times), notes)


def _repeated(
    table: FileTable, times: list[float], failed: Any, running: Any
) -> tuple[Array, Array]:
    total = int(np.sum(failed, dtype=np.int64) + np.sum(running, dtype=np.int64))
    if not 0 < total <= MAX_UNITS:
        raise TableError(f"{table.name} must hold 1 to {MAX_UNITS:,} units, not {total:,}.")
    return np.repeat(times, failed), np.repeat(times, running)


def _listed(value: Any) -> list[Any]:
    if value is None:
        return []
    return list(value) if isinstance(value, Iterable) and not isinstance(value, str) else [value]


def _spellings(value: object) -> set[str]:
    return {words.spelling(str(item).strip()) for item in _listed(value)}


def _is_heading(cell: str) -> bool:
    # "failed" is left out: it is more often a status than a heading.
    return bool(words.time_rank(cell)) or words.heading(cell) in words.STATUS | words.COUNT


def _records(table: FileTable, skip: set[int]) -> FileTable:
    """The table with only records for rows, and a note on each row that was set aside."""
    skipped = [row for row in table.title + table.rows if row.number in skip]
    title, rows = ([r for r in part if r.number not in skip] for part in (table.title, table.rows))
    table = with_header(replace(table, title=title, rows=rows))
    headings = table.header.cells if table.header else ()
    repeated = [row for row in table.rows if row.cells == headings]
    table.rows = [row for row in table.rows if row.cells != headings]
    if not table.rows:
        raise TableError(f"{table.name} has no rows of data.")
    if table.header and not any(map(_is_heading, headings)):
        table.notes.append(f"Row {table.header.number} was taken for the headings.")
    aside = {"as a title": table.title, "as repeated headings": repeated, "as asked": skipped}
    table.notes += [f"Left out {why}: {_numbers(rows)}." for why, rows in aside.items() if rows]
    return table


def _numbers(rows: list[Row]) -> str:
    more = f" and {len(rows) - 10} more" if len(rows) > 10 else ""
    return f"row{'s' * (len(rows) > 1)} {', '.join(str(row.number) for row in rows[:10])}{more}"


def _split_rows(table: FileTable) -> list[Row]:
    return [row for row in table.rows if len(row.cells) > 1 and row.cells[0][-1:].isdigit()]


def _commas_may_be_decimal(table: FileTable) -> bool:
    """Whether the commas that split these rows, as in 17,88, could be inside numbers."""
    headings = table.header.cells if table.header else ()
    if table.delimiter != "," or any(
        words.is_status(h) or words.is_name(h) or fold(h) in words.COUNT for h in headings
    ):
        return False
    split = _split_rows(table)[:1000]
    return 2 * sum(bool(readings(",".join(row.cells))) for row in split) > len(split)


def _is_one_column(table: FileTable, unsplit: FileTable, decimal: str | None) -> bool:
    headings, split = table.header.cells if table.header else (), _split_rows(table)
    if decimal:
        return decimal == "," or all(re.match(r"\d{3}\b", row.cells[1]) for row in split)
    if len(headings) > 1:
        # "Time, h" is one heading and "pump,time" is two; "time,h" and "Pumps, time" are unclear.
        prose = unsplit.header is not None and ", " in unsplit.header.cells[0]
        with_unit = words.time_rank(headings[0]) > 0 and fold(headings[1]) in words.UNITS
        if not prose and not with_unit:
            return False
        doubtful = not (prose and with_unit and fold(headings[0]) not in words.UNITS)
    else:
        after = {row.cell(1) for row in table.rows}
        ids = counts_up([row.cells[0] for row in table.rows])
        doubtful = after <= {"0", "1"} or after == {"1", "2"} or ids
    if doubtful:
        raise TableError(
            f"{table.name}, row {split[0].number}: {','.join(split[0].cells)!r} may be one number "
            "or two columns. Give decimal=',' for one number, or delimiter=',' for two columns."
        )
    return True


def _refuse_split_numbers(table: FileTable, times: Column) -> None:
    if table.delimiter != ",":
        return
    width = len(table.header.cells) if table.header else min(len(row.cells) for row in table.rows)
    for row in table.rows:
        if len(row.cells) > width and re.fullmatch(r"\d[\d.]*", row.cell(times.index + 1)):
            number = ",".join(row.cells[times.index : times.index + 2])
            problem = f"there are too many cells, as if the comma in {number!r} had split a number"
            raise cells.refusal(table, row, problem, "Write it with a decimal point")


def _refuse_records_in_title(table: FileTable, times: Column, statuses: Column | None) -> None:
    known = words.FAILED | words.RUNNING | words.YES | words.NO
    for row in table.title:
        if statuses:
            like_record = words.spelling(row.cell(statuses.index)) in known
        else:
            like_record = len(row.cells) == len(table.rows[0].cells)
        if like_record and readings(row.cell(times.index)):
            problem = "this looks like a record, but stands above the headings"
            raise cells.refusal(table, row, problem, "Move it below them")


def _from_two_lists(
    table: FileTable, lists: tuple[Column, Column], decimal: str | None
) -> FailureData:
    arrays = []
    for row in table.rows:
        if not any(row.cell(column.index) for column in lists):
            raise cells.refusal(table, row, "it has no time", "Fill it in")
    for column in lists:
        _refuse_split_numbers(table, column)
        part = replace(table, rows=[row for row in table.rows if row.cell(column.index)])
        times = cells.read_times(part, column, decimal)
        cells.refuse_summary(part, times)
        arrays.append(np.array(times))
    account = f"Failure times from column {lists[0].label}, censored times from {lists[1].label}."
    return FailureData(arrays[0], arrays[1], "", (account, *table.notes))


def _from_two_counts(
    table: FileTable, times: Column, pair: tuple[Column, Column], decimal: str | None
) -> FailureData:
    values = cells.read_times(table, times, decimal)
    failed, running = (cells.read_counts(table, column) for column in pair)
    account = (
        f"Times from column {times.label}, numbers of units from {pair[0].label} and "
        f"{pair[1].label}."
    )
    units = _repeated(table, values, failed, running)
    return FailureData(*units, _unit(times), (account, *table.notes))


def _account(times: Column, statuses: Column | None, counts: Column | None) -> str:
    return (
        f"Times from column {times.label}"
        + (f", numbers of units from {counts.label}" if counts else "")
        + (f", status from {statuses.label}." if statuses else ". No status: all count as failed.")
    )


def _unit(times: Column) -> str:
    """The unit that the heading names, as in "Time [h]"; not if it says "1000 h" or the like."""
    found = re.findall(r"[^\W_]+", times.heading)
    units = [word for word in found if fold(word) in words.UNITS]
    plain = words.time_rank(times.heading) == 2 or len(found) == 1
    return units[0].lower() if len(units) == 1 and plain else ""
