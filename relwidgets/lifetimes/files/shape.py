"""Which rows of a table are records, and whether its commas part columns or decimals."""

import re
from collections.abc import Callable
from dataclasses import replace

from relwidgets.files.tables import FileTable, Row, TableError, fold
from relwidgets.lifetimes.files import dates, words
from relwidgets.lifetimes.files.columns import counts_up
from relwidgets.lifetimes.files.numerals import readings

# A mistyped or missing number must be reported, even in the first row where it could be a heading.
_SPOILT_NUMBER = re.compile(
    r"([-<>~≈] ?|(about|approx|ca|cca|over|asi|близько)\.? )?\d[\d.,\s]*\S{0,5}"
    r"|-?inf(inity)?|nan|n/?a|null|none|[-–—?]|#[\w/]+[!?]?",
    re.IGNORECASE,
)


def records(
    read: Callable[..., FileTable], skip: set[int], decimal: str | None, may_be_one_column: bool
) -> FileTable:
    """The table with only records for rows, and a note on each row that was set aside."""
    table = _records(read(), skip)
    if may_be_one_column and _commas_may_be_decimal(table):
        unsplit = replace(_records(read(delimiter=";"), skip), delimiter=None)
        return unsplit if _is_one_column(table, unsplit, decimal) else table
    return table


def _records(table: FileTable, skip: set[int]) -> FileTable:
    skipped = [row for row in table.title + table.rows if row.number in skip]
    title, rows = ([r for r in part if r.number not in skip] for part in (table.title, table.rows))
    table = _with_header(replace(table, title=title, rows=rows))
    headings = table.header.cells if table.header else ()
    repeated = [row for row in table.rows if row.cells == headings]
    table.rows = [row for row in table.rows if row.cells != headings]
    numbering = table.rows[:1] if _numbers_the_columns(table.rows, len(headings)) else []
    table.rows = table.rows[len(numbering) :]
    if not table.rows:
        raise TableError(f"{table.name} has no rows of data.")
    if table.header and _has_row_names(table.header, table.rows):
        table.header = table.header._replace(cells=("rownames", *headings))
    if table.header and not any(map(words.is_heading, headings)):
        table.notes.append(f"Row {table.header.number} was taken for the headings.")
    aside = {"as a title": table.title, "as repeated headings": repeated, "as asked": skipped}
    aside["as the columns' numbers"] = numbering
    table.notes += [f"Left out {why}: {_numbers(rows)}." for why, rows in aside.items() if rows]
    return table


def _with_header(table: FileTable) -> FileTable:
    """Settle the header where no known heading marks it, or where a record posed as one."""
    header = table.header
    if header and not _has_number(header):
        return table
    if header and sum(map(words.is_heading, header.cells)) > 1:
        return table
    rows = [*table.title, header, *table.rows] if header else table.rows
    first = next((i for i, row in enumerate(rows) if _has_number(row)), len(rows[1:2]))
    if first and (len(rows[first - 1].cells) > 1 or len(rows[first].cells) == 1):
        return replace(table, title=rows[: first - 1], header=rows[first - 1], rows=rows[first:])
    return replace(table, title=rows[:first], header=None, rows=rows[first:])


def _numbers_the_columns(rows: list[Row], width: int) -> bool:
    """Official forms have 1, 2, 3 … under their headings, even above a column of words."""
    if len(rows) < 2 or rows[0].cells != tuple(map(str, range(1, max(width, 3) + 1))):
        return False
    return any(not any(readings(row.cell(k)) for row in rows[1:]) for k in range(width))


def _has_row_names(header: Row, rows: list[Row]) -> bool:
    """R's write.table numbers the rows, and gives those numbers no heading."""
    longer = all(len(row.cells) == len(header.cells) + 1 for row in rows)
    return longer and len(header.cells) > 1 and counts_up([row.cells[0] for row in rows])


def _has_number(row: Row) -> bool:
    return any(readings(x) or _SPOILT_NUMBER.fullmatch(x) or dates.readings(x) for x in row.cells)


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
        with_unit = words.evidence(headings[0]) > 0 and fold(headings[1]) in words.UNITS
        if not prose and not with_unit:
            return False
        doubtful = not (prose and with_unit and fold(headings[0]) not in words.UNITS)
    else:
        after = {row.cell(1) for row in table.rows}
        ids = counts_up([row.cells[0] for row in table.rows])
        doubtful = after <= {"0", "1"} or after == {"1", "2"} or ids
    if doubtful:
        problem = f"{','.join(split[0].cells)!r} may be one number or two columns"
        remedy = "Give decimal=',' for one number, or delimiter=',' for two columns"
        raise table.error(split[0], problem, remedy)
    return True
