"""The ways in which a table of numbers can hold failure data.

Each layout gives the records, or None if the table is not laid out in its way.
"""

import re

import numpy as np

from relwidgets.arguments import Array
from relwidgets.lifetimes.files import cells, counts, lifetime, statuses, words
from relwidgets.lifetimes.files.columns import Column, Columns
from relwidgets.lifetimes.files.records import Cohort, Reading, Records
from relwidgets.lifetimes.files.statuses import Fate


def two_lists(reading: Reading) -> Records | None:
    """Failure times beside censored times, each perhaps with its numbers of units."""
    columns = reading.columns
    numbers = [c for c in columns.free if c.is_numeric and not c.is_serial]
    lists = counts.failed_and_running(
        {c: re.sub(r" times?\b| (h|hours|days)$", "", c.name) for c in numbers}
    )
    if columns.roles or not lists or any(column.is_flags for column in lists):
        return None
    others = [column for column in columns.free if column not in lists]
    sizes = counts.failed_and_running(
        {column: words.counted(column.heading) for column in others}
    ) or (None, None)
    if any(c.evidence > 0 or c in numbers for c in others if c not in sizes):
        return None
    failed, running = reading.pair(lists, gaps=("", "na"))
    cohorts = []
    for role, column, count, low, high in (
        ("failures", lists[0], sizes[0], failed, failed),
        ("censored", lists[1], sizes[1], running, running + np.inf),
    ):
        cells.refuse_summary(columns.table, low)
        columns.take(role, column)
        cohorts.append(Cohort(low, high, reading.counts(count, empty="0") * ~np.isnan(low)))
    account = f"Failure times from column {lists[0].label}, censored times from {lists[1].label}"
    return reading.records(cohorts, "", account)


def two_bounds(reading: Reading) -> Records | None:
    """When each unit was last seen working, and when it was found failed."""
    columns = reading.columns
    if not (pair := _bounds(columns)):
        return None
    lower, upper = columns.take("lower", pair[0]), columns.take("upper", pair[1])
    low, high = reading.pair(pair, words.ENDLESS)
    reading.refuse(low > high, f"{lower.label} is later than {upper.label}")
    cohorts = counts.by_fate(reading, np.nan_to_num(low), high) or [_between(reading, low, high)]
    account = f"Failures between the times of columns {lower.label} and {upper.label}"
    return reading.records(cohorts, cells.unit_of(upper), account)


def _between(reading: Reading, low: Array, high: Array) -> Cohort:
    columns = reading.columns
    lower, upper = columns.roles["lower"], columns.roles["upper"]
    counts.refuse_failures_alone(columns)
    units = reading.counts(counts.find(columns))
    told = [c for c in columns.free if words.is_status(c.heading) or c.spellings & words.CENSORED]
    # Two different times speak for themselves. Two equal ones may be a running unit's.
    needed = told or "status" in columns.roles or (low == high).any()
    if not (status := statuses.find(columns, reading.given) if needed else None):
        return Cohort(low, high, units)
    fates = reading.fates(status)
    one_time, last = ~(low < high), np.fmax(low, high)
    running, between = fates == Fate.RUNNING, fates == Fate.INTERVAL
    reading.refuse(between & np.isnan(high), f"column {upper.label} has no time", "Fill it in")
    reading.refuse(
        running & ~one_time & (low > 0),
        "a unit that is still running has two times",
        f"Put its time at work under {lower.label}, and leave {upper.label} empty",
    )
    low = np.where(one_time & (fates == Fate.LEFT), 0, low)
    return Cohort(np.where(running, last, low), np.where(running, np.inf, last), units)


def _bounds(columns: Columns) -> tuple[Column, Column] | None:
    named = columns.roles.get("lower"), columns.roles.get("upper")
    if named[0] and named[1]:
        return named[0], named[1]
    if any(named):
        raise columns.doubt("lower= and upper= go together: name both columns.")
    numbers = [c for c in columns.free if c.is_numeric and not words.is_status(c.heading)]
    numbers = [column for column in numbers if not column.says(words.TRAITS)]
    lowers = [c for c in numbers if c.says(words.LOWER, words.FROM)]
    uppers = [c for c in numbers if c.says(words.UPPER, words.TO) and c not in lowers]
    if not columns.is_open("time", "lower", "upper") or len(lowers) != 1 or len(uppers) != 1:
        return None
    (lower,), (upper,) = lowers, uppers
    others = [column for column in columns.free if column not in (lower, upper)]
    if lifetime.headed(others):
        return None
    # "Start" and "end" may also be the readings of a clock, or a stretch of being watched.
    inspected = any(c.spellings & (words.INTERVAL | words.LEFT) for c in others)
    if lower.says(words.LOWER) or inspected:
        return lower, upper
    coded = any(c.name == "status" and c.is_numeric for c in others)
    if coded or any(c.is_flags and c.says(words.TELLS) for c in others):
        lifetime.refuse_late_entry(columns, lower)
    if any(words.counted(c.heading) in words.COUNT | words.FAILED for c in others):
        return lower, upper
    raise columns.doubt(
        f"columns {lower.label} and {upper.label} may be two inspections with a failure between "
        "them: only then name them with lower= and upper=. If they are the start and the end of "
        "a life, add a column 'time' with its length."
    )


def one_time(reading: Reading) -> Records:
    """A time in each row: of one unit with its status, or of a group with its numbers."""
    columns, table = reading.columns, reading.columns.table
    lifetime.refuse_curve(columns)
    column = columns.roles.get("time") or lifetime.find(columns)
    times = reading.times(column)
    lifetime.refuse_partial_lives(columns, times)
    unit, account = cells.unit_of(column), f"Times from column {column.label}"
    if cohorts := counts.inspected_once(reading, times) or counts.by_fate(reading, times, times):
        used = filter(None, map(columns.roles.get, ("inspected", "failed", "censored")))
        account += f", numbers of units from {' and '.join(c.label for c in used)}"
        return reading.records(cohorts, unit, account)
    counts.refuse_failures_alone(columns, reading.given)
    units = reading.counts(counts.find(columns))
    status = statuses.find(columns, reading.given)
    cells.refuse_records_in_title(table, column, status)
    fates = reading.fates(status, column)
    if columns.is_open("status"):
        cells.refuse_summary(table, times)
    if Fate.RUNNING in fates and not times[fates == Fate.RUNNING].any():
        problem = f"column {column.label} is 0 for every running unit, as a time of repair would be"
        columns.protest(problem, "Each unit needs its time at work, or a log its dates with start=")
    reading.refuse(
        fates == Fate.INTERVAL,
        "a failure between inspections needs two times",
        "Give them in two columns, headed 'lower' and 'upper'",
    )
    low = np.where(fates == Fate.LEFT, 0, times)
    cohort = Cohort(low, np.where(fates == Fate.RUNNING, np.inf, times), units)
    account += "" if status else ". No status: all count as failed"
    return reading.records([cohort], unit, account)
