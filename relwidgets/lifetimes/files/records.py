"""What the rows of a table say of their units, in one form for every layout."""

from collections.abc import Collection
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from relwidgets.arguments import Array
from relwidgets.lifetimes.files import cells, statuses, words
from relwidgets.lifetimes.files.columns import Column, Columns
from relwidgets.lifetimes.files.statuses import Fate, Meanings


@dataclass
class Cohort:
    """For each row, ``units`` whose lives end from ``low`` to ``high``. NaN is no limit."""

    low: Array
    high: Array
    units: Array

    def __post_init__(self) -> None:
        self.low, self.high = np.nan_to_num(self.low), np.fmin(self.high, np.inf)


@dataclass
class Records:
    cohorts: list[Cohort]
    unit: str
    account: str  # which columns were used, as a sentence


@dataclass
class Reading:
    """A table on its way to being read, with the caller's answers to any questions."""

    columns: Columns
    given: Meanings = field(default_factory=dict)
    decimal: str | None = None
    end: Any = None  # a date
    dayfirst: bool | None = None

    def times(self, column: Column, gaps: Collection[str] = ()) -> Array:
        cells.refuse_split_numbers(self.columns.table, column)
        return cells.read_times(self.columns.table, column, self.decimal, gaps)

    def pair(self, columns: tuple[Column, Column], gaps: Collection[str]) -> tuple[Array, Array]:
        """Two columns of times, with at least one time in each row."""
        one, other = (self.times(column, gaps) for column in columns)
        self.refuse(np.isnan(one) & np.isnan(other), "it has no time", "Fill it in")
        return one, other

    def counts(self, column: Column | None, empty: str = "") -> Array:
        table = self.columns.table
        return cells.read_counts(table, column, empty) if column else np.ones(len(table.rows), int)

    def fates(self, column: Column | None, when: Column | None = None) -> Any:
        """By the status ``column``. ``when`` holds the times, which may be those of inspections."""
        table = self.columns.table
        if column:
            inspected = when is not None and when.says(words.INSPECTION)
            fates = statuses.read(table, column, self.given, "left" if inspected else "failed")
            statuses.refuse_rivals(self.columns, column, fates)
            if when and inspected:
                self._ask_if_only_found(column, when, fates)
            return fates
        if self.given:
            raise self.columns.doubt(
                "there is no status column for failed=, running= or left= to explain. "
                "Name it with status=."
            )
        return np.full(len(table.rows), Fate.FAILED)

    def _ask_if_only_found(self, status: Column, when: Column, fates: Any) -> None:
        """A unit that is marked as failed at an inspection may have failed at any time before."""
        if Fate.LEFT in fates or Fate.FAILED in self.given.values():
            return
        for i in np.flatnonzero(fates == Fate.FAILED)[:1]:
            mark = repr(status.cells[i])
            raise self.columns.doubt(
                f"column {when.label} holds times of inspection. Give left={mark} if a unit was "
                f"only found failed then; failed={mark} would say that it failed just then."
            )

    def refuse(self, rows: Any, problem: str, remedy: str = "Mend it") -> None:
        """Name the first of the rows that are marked, if there is one."""
        table = self.columns.table
        for i in np.flatnonzero(rows)[:1]:
            raise table.error(table.rows[i], problem, remedy)

    def records(self, cohorts: list[Cohort], unit: str, account: str) -> Records:
        """``account`` tells where the times come from; the count and the status are added."""
        for role, text in ("count", "numbers of units"), ("status", "status"):
            if column := self.columns.roles.get(role):
                account += f", {text} from {column.label}"
        return Records(cohorts, unit, account + ".")
