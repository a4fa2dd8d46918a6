"""Which rows of a table are records, and which columns hold the time, the status and a count."""

import re
from dataclasses import replace
from functools import cached_property

from relwidgets.files.tables import FileTable, Row, TableError, fold
from relwidgets.lifetimes.files import words
from relwidgets.lifetimes.files.numerals import readings

Choice = str | int | None  # a heading, a position from 1, False for none, or None to find out

# A mistyped or missing number must be reported, even in the first row where it could be a heading.
_SPOILT_NUMBER = re.compile(
    r"([-<>~≈] ?|(about|approx|ca|cca|over|asi|близько)\.? )?\d[\d.,\s]*\S{0,5}"
    r"|-?inf(inity)?|nan|n/?a|null|none|[-–—?]|#[\w/]+[!?]?",
    re.IGNORECASE,
)


def with_header(table: FileTable) -> FileTable:
    """Settle the header where no known heading marks it, or where a record posed as one."""
    header = table.header
    if header and not _has_number(header):
        return table
    if (
        header
        and sum(bool(words.time_rank(c)) + (fold(c) in words.STATUS) for c in header.cells) > 1
    ):
        return table
    rows = [*table.title, header, *table.rows] if header else table.rows
    first = next((i for i, row in enumerate(rows) if _has_number(row)), 0)
    if first and (len(rows[first - 1].cells) > 1 or len(rows[first].cells) == 1):
        return replace(table, title=rows[: first - 1], header=rows[first - 1], rows=rows[first:])
    return replace(table, title=rows[:first], header=None, rows=rows[first:])


def _has_number(row: Row) -> bool:
    return any(readings(cell) or _SPOILT_NUMBER.fullmatch(cell) for cell in row.cells)


class Column:
    def __init__(self, table: FileTable, index: int) -> None:
        self.index, self._rows = index, table.rows
        self.heading = table.header.cell(index) if table.header else ""
        self.name = words.heading(self.heading)
        self.label = repr(self.heading[:60]) if self.heading else str(index + 1)

    @cached_property
    def values(self) -> set[str]:
        return {row.cell(self.index) for row in self._rows} - {""}

    @cached_property
    def spellings(self) -> set[str]:
        return set(map(words.spelling, self.values))

    def is_numeric(self) -> bool:
        top = {row.cell(self.index) for row in self._rows[:1000]} - {""}
        return 2 * sum(bool(readings(cell.strip("+>"))) for cell in top) >= len(top)

    def is_flags(self) -> bool:
        return self.spellings <= words.YES | words.NO

    def is_words(self) -> bool:
        return 2 * len(self.spellings & (words.FAILED | words.RUNNING)) > len(self.spellings)

    def may_be_status(self) -> bool:
        """Whether passing over this column might turn running units into failures."""
        known = words.STATUS | words.RUNNING | words.FAILED
        hinted = any(len(word) > 2 and word in known for word in self.name.split())
        marks = {mark for mark in self.spellings if len(mark) > 1 or len(self.spellings) < 4}
        return bool(
            self.is_flags()
            or (len(self.spellings) == 2 and len(self._rows) > 3)
            or (hinted and len(self.spellings) < 5)
            or marks & (words.RUNNING | words.FAILED | {"+", "*", "x"})
            or any(re.search("still|censor|suspend|surviv", mark) for mark in marks)
        )

    def is_serial(self) -> bool:
        return counts_up([row.cell(self.index) for row in self._rows])


def counts_up(cells: list[str]) -> bool:
    return len(cells) > 2 and any(
        all(cell == str(i) for i, cell in enumerate(cells, start)) for start in (0, 1)
    )


class Columns:
    """Hands out each column of a table at most once. Where there is a doubt, it asks."""

    def __init__(self, table: FileTable) -> None:
        self.table = table
        width = max(len(row.cells) for row in [*table.rows, *filter(None, [table.header])])
        self.all = [Column(table, index) for index in range(width)]
        self.free = [column for column in self.all if column.values]

    def _doubt(self, message: str) -> TableError:
        row = self.table.header or self.table.rows[0]
        return TableError(f"{self.table.name}, row {row.number}: {message}")

    def _take(self, column: Column) -> Column:
        self.free = [other for other in self.free if other is not column]
        return column

    def _only(self, argument: str, found: list[Column]) -> Column:
        if len(found) > 1:
            labels = " and ".join(column.label for column in found[:6])
            raise self._doubt(
                f"columns {labels} could each hold the {argument}. "
                f"Choose one, as in {argument}={found[0].label}."
            )
        return self._take(found[0])

    def named(self, argument: str, choice: Choice) -> Column | None:
        if choice is None or choice is False:
            return None
        if isinstance(choice, str):
            found = [c for c in self.all if c.heading and fold(c.heading) == fold(choice)]
        else:
            found = [c for c in self.all if c.index + 1 == choice and choice is not True]
        if len(found) != 1:
            labels = ", ".join(column.label for column in self.all[:12])
            raise self._doubt(
                f"{argument} must name one column, by its heading or its position from 1, "
                f"not {choice!r}. The columns are {labels}."
            )
        return self._take(found[0])

    def _failed_and_running(self) -> tuple[Column, Column] | None:
        failed, running = (
            [c for c in self.free if re.sub(r" times?$", "", c.name) in kind]
            for kind in (words.FAILED, words.RUNNING)
        )
        return (failed[0], running[0]) if len(failed) == len(running) == 1 else None

    def two_lists(self) -> tuple[Column, Column] | None:
        """A column of failure times beside a column of censored times, if that is the layout."""
        if not (pair := self._failed_and_running()):
            return None
        others = [c for c in self.free if c not in pair and not c.is_serial()]
        if any(words.time_rank(c.heading) or c.is_numeric() for c in others):
            return None
        return pair if all(c.is_numeric() and not c.is_flags() for c in pair) else None

    def time(self) -> Column:
        ranks = {column: words.time_rank(column.heading) for column in self.free}
        found = [column for column in self.free if ranks[column]]
        found = [column for column in found if column.is_numeric()] or found
        if found:
            best = max(ranks[column] for column in found)
            return self._only("time", [column for column in found if ranks[column] == best])
        found = [c for c in self.free if c.is_numeric() and not words.is_name(c.heading)]
        found = [c for c in found if c.name not in words.COUNT]
        found = [column for column in found if not column.is_flags()] or found
        if len(self.all) == 1:
            found = self.all
        if not found:
            raise self._doubt(
                "no column is headed 'time' or holds numbers. Give its heading or position, as in "
                "time=2, or the character between the columns, as in delimiter=' '."
            )
        return self._only("time", found)

    def count(self) -> Column | None:
        if found := [column for column in self.free if column.name in words.COUNT]:
            if not found[0].is_serial():
                return self._only("count", found)
            raise self._maybe_count(found[0])
        for column in self.free:
            hinted = words.MAYBE_COUNT.intersection(column.name.split())
            named = words.is_name(column.heading) and column.name not in words.MAYBE_COUNT
            whole = all(value.isdecimal() and len(value) < 6 for value in column.values)
            if hinted and whole and not (named or column.is_serial() or column.values == {"1"}):
                raise self._maybe_count(column)
        return None

    def _maybe_count(self, column: Column) -> TableError:
        return self._doubt(
            f"column {column.label} may say how many units each row stands for. "
            f"If so, give count={column.label}; if not, count=False."
        )

    def two_counts(self) -> tuple[Column, Column] | None:
        """How many units failed at each time and how many were censored, if that is the layout."""
        pair = self._failed_and_running()
        if pair and all(value.isdecimal() for column in pair for value in column.values):
            return self._take(pair[0]), self._take(pair[1])
        return None

    def status(self, given: set[str]) -> Column | None:
        """``given`` holds the spellings that the caller has explained."""
        headed = [column for column in self.free if words.is_status(column.heading)]
        likely = [c for c in headed if c.is_words() or c.is_flags() or c.spellings & given]
        coded = [column for column in headed if column.is_numeric()]
        # Without a heading to vouch for it, a column of "ok" or "C" proves nothing.
        worded = [c for c in self.free if c.is_words() and c.spellings & words.FAILED]
        worded = [column for column in worded if not words.is_name(column.heading)]
        explained = [column for column in self.free if column.spellings & given]
        if found := likely or coded or worded or headed or explained:
            return self._only("status", found)
        for column in self.all:
            if not column.values and words.is_status(column.heading):
                raise self._doubt(
                    f"column {column.label} is empty. Give status=False if every unit failed."
                )
        for column in self.free:
            if column.may_be_status():
                raise self._doubt(
                    f"column {column.label} may say which units failed. If so, give "
                    f"status={column.label}; if every unit failed, status=False."
                )
        return None
