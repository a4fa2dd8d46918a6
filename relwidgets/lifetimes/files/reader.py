"""``read_failures``: from a student's own table to failure data."""

from __future__ import annotations

from collections.abc import Iterable
from datetime import date
from functools import partial
from typing import Any

import numpy as np

from relwidgets import arguments
from relwidgets.files.tables import Source, TableError, read_table
from relwidgets.lifetimes.data import FailureData, from_bounds
from relwidgets.lifetimes.files import dates, layouts, logs, shape, words
from relwidgets.lifetimes.files.columns import ColumnName, Columns
from relwidgets.lifetimes.files.records import Reading, Records
from relwidgets.lifetimes.files.statuses import Fate, Meanings

MAX_UNITS = 2_000_000
ROLES = ("time", "status", "count", "lower", "upper", "inspected", "start", "end")


def read_failures(
    source: Source,
    *,
    time: ColumnName = None,
    status: ColumnName = None,
    count: ColumnName = None,
    failed: object = None,
    running: object = None,
    left: object = None,
    lower: ColumnName = None,
    upper: ColumnName = None,
    inspected: ColumnName = None,
    start: ColumnName = None,
    end: ColumnName | date = None,
    dayfirst: bool | None = None,
    decimal: str | None = None,
    skip_rows: int | Iterable[int] = (),
    encoding: str | None = None,
    delimiter: str | None = None,
    worksheet: str | None = None,
    name: str | None = None,
) -> FailureData:
    """Read failure records from a CSV, xlsx, xls or ods file, or a DataFrame (lecture 10).

    A row holds a time and a status, two times of inspection, or two dates. Try the file alone
    first: where it can be read in two ways, a ValueError asks for one of the other arguments.

    Parameters
    ----------
    source : path, bytes or DataFrame
        The table.
    time, status, count : heading, or position from 1
        The columns of the time at work; of who failed, or the date of failure; and of how many
        units a row stands for. ``False`` says that there is no status, or no count.
    failed, running, left : a status, or a list of them
        What marks a failure, a unit still at work, and one found failed at its first inspection.
        ``failed=1`` implies that 0 is running.
    lower, upper : heading or position
        The columns of the ages when a unit was last seen working and when it was found failed.
    inspected : heading or position
        The column of how many units were inspected at each age, each of them only once.
    start : heading or position
        The column of the date in service. Times are then in days.
    end : date, heading or position
        When observation ended, such as ``"2025-01-01"``, or the column that says so.
    dayfirst : bool
        Whether 2/1/2024 is in January.
    decimal, delimiter, encoding, worksheet : str
        Such as ``","``, ``";"``, ``"cp1250"`` and ``"Sheet2"``.
    skip_rows : list of int
        Rows to leave out, numbered as in a spreadsheet.
    name : str
        What to call the file in messages.

    Returns
    -------
    FailureData
        Pass it whole to ``rw.fit``. Printed, it says which columns were used.

    Examples
    --------
    >>> data = read_failures(b"Hours;Status\\n120,5;failed\\n500;running\\n")
    >>> data.failures, data.censored
    (array([120.5]), array([500.]))
    >>> log = b"In service;Failure date\\n15.1.2024;15.1.2025\\n2.1.2023;\\n"
    >>> read_failures(log, end="2025-02-01").summary()
    '2 units: 1 failed, 1 still running; times from 366 to 761 days'
    """
    options = dict(locals())
    reading = open_table(options)
    data = as_failure_data(reading, read_records(reading, options))
    for caution in reading.columns.cautions:
        arguments.warn(caution)
    return data


def open_table(options: dict[str, Any]) -> Reading:
    """The first step, with ``read_failures``' arguments by name: as far as rows and columns."""
    decimal, dayfirst, delimiter = map(options.get, ("decimal", "dayfirst", "delimiter"))
    if decimal not in (None, ".", ","):
        raise ValueError(f"decimal must be '.' or ',', not {decimal!r}.")
    if dayfirst not in (None, True, False):
        raise ValueError(f"dayfirst must be True or False, not {dayfirst!r}.")
    given = _meanings(options)
    skip = {arguments.count("skip_rows", number, 1) for number in _listed(options.get("skip_rows"))}
    how = {key: options.get(key) for key in ("name", "encoding", "delimiter", "worksheet")}
    read = partial(read_table, options["source"], words.is_heading, **how)
    several = given or any(map(options.get, ROLES[1:])) or options.get("time") not in (None, 1)
    table = shape.records(read, skip, decimal, may_be_one_column=not (delimiter or several))
    return Reading(Columns(table), given, decimal, dayfirst=dayfirst)


def read_records(reading: Reading, options: dict[str, Any]) -> Records:
    """The second step: find the layout, and read each row."""
    choices, end = {role: options.get(role) for role in ROLES}, options.get("end")
    if isinstance(end, date) or dates.readings(str(end)):
        reading.end = choices.pop("end")
    elif isinstance(end, str) and not any(map(str.isalpha, end.replace("YYYY-MM-DD", ""))):
        raise ValueError(f"end must be a column, or a date such as '2025-01-31', not {end!r}.")
    for role, choice in choices.items():
        reading.columns.choose(role, choice)
    if records := logs.dated(reading):
        return records
    records = layouts.two_lists(reading) or layouts.two_bounds(reading) or layouts.one_time(reading)
    if end:
        raise reading.columns.doubt("end= is for a log of dates, but this table holds times.")
    return records


def as_failure_data(reading: Reading, records: Records) -> FailureData:
    """The last step: one entry for each unit."""
    table = reading.columns.table
    low, high, units = (
        np.concatenate([getattr(cohort, part) for cohort in records.cohorts])
        for part in ("low", "high", "units")
    )
    if not 0 < (total := int(units.sum(dtype=np.int64))) <= MAX_UNITS:
        raise TableError(f"{table.name} must hold 1 to {MAX_UNITS:,} units, not {total:,}.")
    notes = (records.account, *reading.columns.cautions, *table.notes)
    return from_bounds(np.repeat(low, units), np.repeat(high, units), records.unit, notes)


def _listed(value: Any) -> list[Any]:
    if value is None:
        return []
    return list(value) if isinstance(value, Iterable) and not isinstance(value, str) else [value]


def _meanings(options: dict[str, Any]) -> Meanings:
    meanings: Meanings = {}
    for fate in Fate.FAILED, Fate.RUNNING, Fate.LEFT:
        for item in _listed(options.get(fate.name.lower())):
            if meanings.setdefault(words.spelling(str(item).strip()), fate) != fate:
                raise ValueError(f"failed, running and left must differ, but two hold {item!r}.")
    return meanings
