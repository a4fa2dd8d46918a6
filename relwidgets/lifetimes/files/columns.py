"""The columns of a table, and what their cells show them to be."""

from collections.abc import Callable
from functools import cached_property
from re import Pattern

import numpy as np

from relwidgets.arguments import Array
from relwidgets.files.tables import FileTable, TableError, fold
from relwidgets.lifetimes.files import dates, words
from relwidgets.lifetimes.files.numerals import readings, without_unit

ColumnName = str | int | None  # a heading or a position from 1; False: none; None: find out


class Column:
    def __init__(self, table: FileTable, index: int) -> None:
        self.index, self._rows = index, table.rows
        self.heading = table.header.cell(index) if table.header else ""
        self.name = words.heading(self.heading)
        self.label = repr(self.heading[:60]) if self.heading else str(index + 1)
        self.evidence = words.evidence(self.heading)

    @cached_property
    def cells(self) -> list[str]:
        return [row.cell(self.index) for row in self._rows]

    @cached_property
    def values(self) -> set[str]:
        return set(self.cells) - {""}

    @cached_property
    def spellings(self) -> set[str]:
        return set(map(words.spelling, self.values))

    def says(self, *patterns: Pattern[str]) -> bool:
        return any(pattern.search(self.name) for pattern in patterns)

    def _mostly(self, holds: Callable[[str], object]) -> bool:
        top = {cell for cell in self.cells[:1000] if words.spelling(cell) not in words.ENDLESS}
        return bool(top) and 2 * sum(bool(holds(cell)) for cell in top) >= len(top)

    @cached_property
    def is_numeric(self) -> bool:
        return self._mostly(lambda cell: readings(without_unit([cell.strip("+>")])[0][0]))

    @cached_property
    def is_dates(self) -> bool:
        return self._mostly(dates.readings)

    @cached_property
    def numbers(self) -> Array:
        """A rough reading, for judging the column; NaN where a cell holds no number."""
        return np.array(
            [min(readings(x.rstrip(" %")).values(), default=np.nan) for x in self.cells]
        )

    @property
    def is_whole(self) -> bool:
        return all(value.isdecimal() for value in self.spellings - {"-"})

    @property
    def is_flags(self) -> bool:
        return self.spellings <= words.YES | words.NO

    @property
    def has_gaps(self) -> bool:
        return "" in self.cells or not self.spellings.isdisjoint(words.ENDLESS)

    @property
    def is_serial(self) -> bool:
        return counts_up(self.cells)

    @property
    def numbers_rows(self) -> bool:
        """Unlike three codes that happen to be 1, 2 and 3."""
        return self.is_serial and (self.is_name or len(self.cells) > 3)

    @property
    def is_name(self) -> bool:
        return words.is_name(self.heading) or self.name in words.THINGS


def counts_up(cells: list[str]) -> bool:
    return len(cells) > 2 and any(
        all(cell == str(i) for i, cell in enumerate(cells, start)) for start in (0, 1)
    )


def listed(columns: list[Column]) -> str:
    """As in "columns 'a', 'b' and 'c'"."""
    labels = [column.label for column in columns[:8]] + ["others"] * (len(columns) > 8)
    if len(labels) == 1:
        return f"column {labels[0]}"
    return f"columns {', '.join(labels[:-1])} and {labels[-1]}"


class Columns:
    """Hands out each column of a table at most once, and remembers what for."""

    def __init__(self, table: FileTable) -> None:
        self.table = table
        width = max(len(row.cells) for row in [*table.rows, *filter(None, [table.header])])
        self.all = [Column(table, index) for index in range(width)]
        self.free = [column for column in self.all if column.values]
        self.roles: dict[str, Column] = {}
        self.declined: set[str] = set()  # roles for which the caller said there is no column
        self.named: set[str] = set()  # roles for which the caller named one
        self.cautions: list[str] = []  # doubts too slight for a question

    def doubt(self, message: str) -> TableError:
        return self.table.error(self.table.header or self.table.rows[0], message)

    def protest(self, problem: str, remedy: str) -> None:
        """Refuse the table. A caller who has named the time, or a log's start, is only warned."""
        if not self.named & {"time", "start"}:
            raise self.doubt(f"{problem}. {remedy}")
        self.cautions.append(f"{problem[0].upper()}{problem[1:]}.")

    def is_open(self, *roles: str) -> bool:
        return not any(role in self.roles or role in self.declined for role in roles)

    def take(self, role: str, *found: Column) -> Column:
        """The one column found. Of rivals none is suggested, as it might be the wrong one."""
        if len(found) > 1:
            advice = how_to_name(role, found[0])
            raise self.doubt(f"{listed(list(found))} could each hold the {role}, so {advice}")
        self.free = [other for other in self.free if other is not found[0]]
        self.roles[role] = found[0]
        return found[0]

    def choose(self, role: str, choice: ColumnName) -> None:
        """Follow the caller's argument."""
        if choice is False and role != "time":
            self.declined.add(role)
        if choice is None or choice is False:
            return
        if isinstance(choice, str):
            found = [c for c in self.all if c.heading and fold(c.heading) == fold(choice)]
        else:
            found = [c for c in self.all if c.index + 1 == choice and choice is not True]
        if len(found) != 1:
            labels = ", ".join(column.label for column in self.all[:12])
            raise self.doubt(
                f"{role} must name one column, by its heading or its position from 1, "
                f"not {choice!r}. The columns are {labels}."
            )
        for other, column in self.roles.items():
            if column is found[0]:
                raise self.doubt(f"column {column.label} cannot be both {other} and {role}.")
        self.named.add(role)
        self.take(role, *found)


def how_to_name(role: str, like: Column) -> str:
    way = "heading, in quotation marks," if like.heading else "position"
    return f"write the right one's {way} after {role}=."
