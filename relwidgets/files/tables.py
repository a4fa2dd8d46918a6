"""Reading a table as people save it, as text or in a workbook: for failure data and rosters."""

import csv
import io
import os
import re
import unicodedata
import warnings
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from datetime import timedelta
from decimal import Decimal
from itertools import islice
from numbers import Real
from pathlib import Path
from typing import Any, NamedTuple, Protocol

from relwidgets.files import workbooks
from relwidgets.files.decoding import decode

MAX_BYTES = 30_000_000
MAX_UNPACKED_BYTES = 200_000_000
MAX_ROWS = 1_048_576  # as in Excel
MAX_CELLS = 10_000_000
_TOP = 50  # the headings are looked for in this many filled rows
_DELIMITERS = "\t;|,"  # the comma comes last: it may be a decimal comma
_BLANKS = " \t\r\n\xa0\u2009\u202f\u200b\u200e\u200f\u2060\u3000\ufeff"


class DataFrame(Protocol):
    """A table in memory, from pandas or polars."""

    @property
    def columns(self) -> Any: ...


Source = str | os.PathLike[str] | bytes | bytearray | memoryview | DataFrame
IsHeading = Callable[[str], object]


class TableError(ValueError):
    """A file cannot be read as it is. The message names the file, the cause and the remedy."""


class NumberCell(str):
    """A cell that a workbook stores as a number, so that its point is surely a decimal point."""


class Row(NamedTuple):
    number: int  # as a spreadsheet shows it, from 1, with empty rows counted
    cells: tuple[str, ...]  # trimmed, and without the empty cells at the end

    def cell(self, column: int) -> str:
        return self.cells[column] if column < len(self.cells) else ""


@dataclass
class FileTable:
    """The rows of a file that hold anything, split at the row of headings if there is one."""

    name: str
    title: list[Row]
    header: Row | None
    rows: list[Row]
    delimiter: str | None = None  # None for a workbook or a single column
    notes: list[str] = field(default_factory=list)  # guesses that the user should hear of

    def error(self, row: Row, *sentences: str) -> TableError:
        """An error that names a row. The sentences get their full stops here."""
        return TableError(f"{self.name}, row {row.number}: {'. '.join(sentences).rstrip('.')}.")


def fold(text: str) -> str:
    """Text for comparing: lower case, no accents, and single spaces for all punctuation.

    >>> fold(" Čas_do-poruchy [h] ")
    'cas do poruchy h'
    """
    plain = (c for c in unicodedata.normalize("NFKD", text) if not unicodedata.combining(c))
    return " ".join(re.findall(r"[^\W_]+", "".join(plain).casefold()))


def read_table(
    source: Source,
    is_heading: IsHeading,
    *,
    name: str | None = None,
    encoding: str | None = None,
    delimiter: str | None = None,
    worksheet: str | None = None,
) -> FileTable:
    """Read a path, the bytes of an upload, or a DataFrame. The content tells the format.

    ``is_heading(cell)`` says whether a cell is a heading that the caller knows. The header is
    the row near the top with most of those; it also decides the delimiter and the worksheet.

    >>> table = read_table(b"Ward 3\\n\\nid;Time\\nA;1,5\\n", lambda cell: fold(cell) == "time")
    >>> table.header.cells, table.rows
    (('id', 'Time'), [Row(number=4, cells=('A', '1,5'))])
    """
    in_memory = hasattr(source, "columns") or hasattr(source, "to_frame")
    unnamed = "The table" if in_memory else "The file"
    name = name or (Path(source).name if isinstance(source, str | os.PathLike) else unnamed)
    try:
        if in_memory:
            table = _read_frame(source)
        elif (data := _content(source)).startswith((workbooks.ZIP, workbooks.COMPOUND)):
            table = _read_workbook(data, is_heading, worksheet)
        else:
            table = _read_text(data, is_heading, encoding, delimiter)
    except ValueError as error:
        raise TableError(f"{name}: {error}") from None
    if not (table.header or table.rows):
        raise TableError(f"{name} is empty.")
    table.name = name
    return table


def _content(source: Source) -> bytes:
    if isinstance(source, bytes | bytearray | memoryview):
        data = bytes(source)
    elif isinstance(source, str | os.PathLike):
        path = Path(source).expanduser().absolute()
        try:
            with path.open("rb") as file:
                data = file.read(MAX_BYTES + 1)
        except FileNotFoundError:
            raise ValueError(f"there is no such file in {path.parent}.") from None
        except OSError as error:
            raise ValueError(f"it cannot be opened ({error.strerror}).") from None
    else:
        kind = type(source).__name__
        raise ValueError(f"give its name in quotes, its bytes or a DataFrame, not {kind}.")
    if len(data) > MAX_BYTES:
        raise ValueError(f"it is larger than the limit of {MAX_BYTES // 10**6} MB.")
    return data


def _filled(records: Iterable[Sequence[str]]) -> Iterator[Row]:
    size = 0
    for number, record in enumerate(records, 1):
        size += len(record)
        if number > MAX_ROWS or size > MAX_CELLS:
            raise TableError(f"it is over the limit of {MAX_ROWS:,} rows or {MAX_CELLS:,} cells.")
        cells = [cell if type(cell) is NumberCell else cell.strip(_BLANKS) for cell in record]
        while cells and not cells[-1]:
            cells.pop()
        if cells:
            yield Row(number, tuple(cells))


def _headings(row: Row | None, is_heading: IsHeading) -> int:
    return sum(bool(cell and is_heading(cell)) for cell in row.cells) if row else 0


def _split(rows: list[Row], is_heading: IsHeading) -> FileTable:
    ranks = [(_headings(row, is_heading), len(row.cells) > 1) for row in rows[:_TOP]]
    if not ranks or max(ranks)[0] == 0:
        return FileTable("", [], None, rows)
    at = ranks.index(max(ranks))
    while ranks[at] == (1, False) and ranks[at + 1 : at + 2] == [ranks[at]]:
        at += 1  # a title such as "Failure times" above the lone heading "hours"
    return FileTable("", rows[:at], rows[at], rows[at + 1 :])


def _read_text(
    data: bytes, is_heading: IsHeading, encoding: str | None, delimiter: str | None
) -> FileTable:
    text, encodings = decode(data, encoding)
    if re.search(r"[\x00-\x08]", text):
        raise ValueError("it is neither text nor a workbook. Save it as CSV or .xlsx.")
    if re.match(r"\s*<(!doctype|html|table|meta|\?xml)", text, re.IGNORECASE):
        raise ValueError("it is a web page or XML. Open it in a spreadsheet and save it as .xlsx.")
    if delimiter is not None and not (isinstance(delimiter, str) and len(delimiter) == 1):
        raise ValueError(f"delimiter must be one character, such as ';', not {delimiter!r}.")
    text = unicodedata.normalize("NFC", re.sub(r"\r*\n|\r", "\n", text))
    if declared := re.match(r'"?sep=(.)"?[,;\t ]*(?=\n)', text, re.IGNORECASE):
        text, delimiter = text[declared.end() :], delimiter or declared[1]
    delimiter = delimiter or _find_delimiter(text[:100_000], is_heading)
    table = _split(list(_filled(_records(text, delimiter, strict=True))), is_heading)
    table.delimiter = delimiter
    if len(encodings) > 1:
        table.notes.append(
            f"The file does not say how its letters are encoded, and was read as {encodings[0]}. "
            f"If accents look wrong, give encoding='{encodings[1]}' or save it as CSV UTF-8."
        )
    return table


def _records(text: str, delimiter: str | None, strict: bool) -> Iterator[list[str]]:
    delimiter = delimiter or "\x01"  # never present, so that each row is one cell
    if delimiter != " ":
        text = re.sub(rf'" +(?={re.escape(delimiter)}|\n|$)', '"', text)
    reader = csv.reader(
        io.StringIO(text), delimiter=delimiter, skipinitialspace=True, strict=strict
    )
    done = 0
    try:
        for record in reader:
            done += 1
            yield record
    except csv.Error as error:
        # Read leniently, an unclosed quotation mark would swallow the rows below it.
        if strict:
            cause = "is too long" if "limit" in str(error) else "is not closed by a quotation mark"
            raise ValueError(f"row {done + 1} has a cell that {cause}. Mend that row.") from None


def _find_delimiter(text: str, is_heading: IsHeading) -> str | None:
    """The one that reveals most headings, then the first that splits most rows; or none."""

    def rank(delimiter: str | None) -> tuple[int, bool]:
        records = list(islice(filter(any, _records(text, delimiter, strict=False)), 4 * _TOP))
        table = _split(list(_filled(records)), is_heading)
        body = [records[row.number - 1] for row in table.rows]
        if delimiter == "\t":  # a tab at the end of a line is only white space
            body = [list(row.cells) for row in table.rows]
        splits = 2 * sum(len(record) > 1 for record in body) >= max(len(body), 1)
        if delimiter and table.header and len(records[table.header.number - 1]) == 1:
            return -1, False
        if delimiter and not table.header and not splits:
            return -1, False
        return _headings(table.header, is_heading), splits

    return max([None, *_DELIMITERS], key=rank)


def _read_workbook(data: bytes, is_heading: IsHeading, worksheet: str | None) -> FileTable:
    sheets = _worksheets(data, worksheet)
    tables = {title: _split(rows, is_heading) for title, rows in sheets.items() if rows}
    chosen = [title for title, table in tables.items() if table.header] or list(tables)
    if len(chosen) > 1:
        raise ValueError(
            f"it has several worksheets with data: {', '.join(map(repr, chosen))}. "
            f"Choose one, as in worksheet={chosen[0]!r}."
        )
    table = tables[chosen[0]] if chosen else FileTable("", [], None, [])
    if len(tables) > 1:
        table.notes.append(f"Only worksheet {chosen[0]!r} was read; worksheet= chooses another.")
    return table


def _worksheets(data: bytes, wanted: str | None) -> dict[str, list[Row]]:
    """The rows of the wanted worksheet, or else of every visible one."""
    try:
        if workbooks.unpacked_size(data) > MAX_UNPACKED_BYTES:
            raise TableError(f"it unpacks to over the limit of {MAX_UNPACKED_BYTES // 10**6} MB.")
        with warnings.catch_warnings(action="ignore"):  # about styles, which are not read
            tabs = _chosen(workbooks.tabs(data), wanted)
            return {t.title: list(_filled(list(map(_text, r)) for r in t.rows())) for t in tabs}
    except (TableError, KeyboardInterrupt):
        raise
    except ImportError as error:
        raise ValueError(
            f"reading it needs {error.name}, which is not available here. Save it as .xlsx or CSV."
        ) from None
    except BaseException as error:  # damage can strike anywhere, and Rust's panic is no Exception
        raise ValueError(
            "it is damaged, has a password, or is not a workbook. Save it as .xlsx or CSV."
        ) from error


def _chosen(tabs: list[workbooks.Tab], wanted: str | None) -> list[workbooks.Tab]:
    if wanted is None:
        return [tab for tab in tabs if tab.visible]
    if found := [tab for tab in tabs if tab.title.casefold() == str(wanted).casefold()]:
        return found
    raise TableError(f"worksheet must be one of {[tab.title for tab in tabs]}, not {wanted!r}.")


def _read_frame(frame: Any) -> FileTable:
    """Rows are numbered as if the table were saved with its headings."""
    frame = frame if hasattr(frame, "columns") else frame.to_frame()
    if not hasattr(frame, "itertuples") and not hasattr(frame, "iter_rows"):
        raise ValueError(f"a {type(frame).__name__} is not a DataFrame of pandas or polars.")
    if hasattr(frame, "index") and any(n and n not in frame.columns for n in frame.index.names):
        frame = frame.reset_index()
    values = frame.iter_rows() if hasattr(frame, "iter_rows") else frame.itertuples(index=False)
    headings = [str(x) for x in frame.columns if not isinstance(x, Real)]
    headed = len(headings) == len(frame.columns)  # pandas numbers the columns that have no names
    records = [[_frame_text(value) for value in record] for record in values]
    rows = list(_filled([headings] * headed + records))
    header = rows.pop(0) if headed and rows and rows[0].number == 1 else None
    return FileTable("", [], header, rows)


def _frame_text(value: object) -> str:
    return "" if str(value) in ("nan", "NaT", "<NA>") else _text(value)


def _text(value: object) -> str:
    if isinstance(value, timedelta):
        return f"{value / timedelta(days=1):.10f} days"
    if isinstance(value, Real | Decimal) and not isinstance(value, bool):
        return NumberCell(str(value).removesuffix(".0"))
    return "" if value is None else unicodedata.normalize("NFC", str(value))
