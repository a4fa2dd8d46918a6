"""Which column holds the lifetime. It takes positive evidence, and no rival."""

import re
from collections import defaultdict
from itertools import pairwise

import numpy as np

from relwidgets.arguments import Array
from relwidgets.files.tables import TableError
from relwidgets.lifetimes.files import words
from relwidgets.lifetimes.files.columns import Column, Columns, how_to_name, listed
from relwidgets.lifetimes.files.numerals import readings
from relwidgets.lifetimes.files.words import Evidence


def headed(columns: list[Column]) -> list[Column]:
    """The columns of numbers whose headings speak best for them, if any do so clearly."""
    found = [c for c in columns if c.evidence > Evidence.WEAK and c.is_numeric]
    found = [column for column in found if not column.is_flags] or found
    return [c for c in found if c.evidence == max(other.evidence for other in found)]


def find(columns: Columns) -> Column:
    free = columns.free
    told = "status" in columns.roles or any(map(_tells_of_lives, free))
    logged = any(c.is_dates and not c.says(words.START_DATE) for c in free)
    if found := headed(free):
        if logged and not told and "duration" in found[0].name:  # in a log: how long it stood idle
            raise _unsure(columns, found)
        return columns.take("time", *found)
    if len(columns.all) == 1 and free and not words.is_name(free[0].heading):
        return columns.take("time", *free)
    found = [c for c in free if c.is_numeric and not (c.is_name or c.name in {*words.COUNT, "n"})]
    found = [c for c in found if c.evidence >= Evidence.NONE and not _is_calendar(c)]
    found = [c for c in found if not (c.is_flags or _is_code(c))]
    found = [column for column in found if not _counts_units(column)] or found
    if not found and (spoilt := [c for c in free if c.evidence > Evidence.WEAK and not c.is_dates]):
        return columns.take("time", *spoilt)  # its first bad cell will be named
    if len(found) == 1 and _stands_alone(found[0], free, told, logged):
        return columns.take("time", *found)
    raise _unsure(columns, found)


def _stands_alone(only: Column, free: list[Column], told: bool, logged: bool) -> bool:
    """Whether the other columns speak for the only one that could be a time."""
    others = [column for column in free if column is not only]
    if only.is_serial or any(c.is_numeric and words.is_other_time(c.heading) for c in others):
        return False
    if only.evidence == Evidence.WEAK and "age" not in only.name.split():
        return True
    if only.evidence == Evidence.WEAK and told:
        return not any(re.search("pa[tc]ient", column.name) for column in others)
    if logged:  # where whole numbers are mostly those of machines and of orders
        return told and not only.is_whole
    return told or (all(map(_is_label, others)) and (only.name != "age" or len(others) < 2))


def _tells_of_lives(column: Column) -> bool:
    """Whether this column shows the table to be one of lives and their endings."""
    if column.is_dates:
        return column.says(words.FAILURE_DATE)
    marks = column.spellings & (words.FAILED | words.CENSORED)
    return (
        words.is_status(column.heading)
        or bool(marks - {"f"})
        or (bool(marks) and not column.says(words.TRAITS))
    )


def _is_label(column: Column) -> bool:
    """Whether it only names the units, or describes them."""
    described = any(map(column.says, (words.TRAITS, words.REMARK, words.MODE)))
    distinct = len(column.values) == len(column.cells)
    return described or column.is_name or distinct or not column.heading


def _counts_units(column: Column) -> bool:
    fates = words.counted(column.heading) in words.FAILED | words.RUNNING
    return column.is_whole and (fates or (column.says(words.INSPECTED) and not column.evidence))


def _is_code(column: Column) -> bool:
    few = column.spellings <= {"-1", "0", "1", "2", "3"}
    return few and (len(column.cells) > 3 or words.is_status(column.heading))


def _is_calendar(column: Column) -> bool:
    years = all(re.fullmatch(r"(19|20)\d\d", cell) for cell in column.values)
    return years and bool(re.search("year|yr", column.name))


def _unsure(columns: Columns, found: list[Column]) -> TableError:
    if found:
        return columns.doubt(
            f"nothing shows whether {'one of ' * (len(found) > 1)}{listed(found)} holds each "
            f"unit's time at work. {how_to_name('time', found[0])}"
        )
    if len(columns.all) == 1 and not columns.all[0].is_numeric:
        advice = "Name the character between the columns, as in delimiter=' '"
    elif any(column.is_dates for column in columns.all):
        advice = "Dates give one only in pairs: when a unit entered service, and when it failed"
        if sum(column.is_dates for column in columns.all) > 1:
            advice += ". If these are such, name them with start= and status="
    else:
        advice = "Head the column of times at work 'time'"
    return columns.doubt(f"no column holds lifetimes, among {listed(columns.all)}. {advice}.")


def refuse_partial_lives(columns: Columns, times: Array, insisted: bool) -> None:
    """Each row must be a whole life so far. A caller who has named the column is only told."""
    try:
        _refuse_late_entry(columns, times)
        _refuse_histories(columns, times)
    except TableError as doubt:
        if not insisted:
            raise
        columns.table.notes.append(str(doubt))


def _refuse_late_entry(columns: Columns, times: Array) -> None:
    """Units that were only watched from some age on would look sturdier than they are."""
    for column in columns.free:
        if column.says(words.FROM) and column.is_numeric and not column.says(words.TRAITS):
            entries = np.array([_roughly(cell) for cell in column.cells])
            if entries.any() and (entries <= times).all():
                raise late_entry(columns, column)


def _roughly(cell: str) -> float:
    return min(readings(cell).values(), default=np.nan)


def late_entry(columns: Columns, entry: Column) -> TableError:
    return columns.doubt(
        f"column {entry.label} suggests that units were watched only from some age on, or have a "
        "row for each stretch of time. Such records cannot be fitted here: keep the units that "
        "were watched from new, with one row for each."
    )


def _refuse_histories(columns: Columns, times: Array) -> None:
    """Rows that follow one unit as it ages are not so many lives."""
    if (np.diff(times) >= 0).all():  # merely sorted
        return
    for column in columns.free:
        if re.sub(r" ?id$", "", column.name) in words.THINGS | {"", "rand"} and column.heading:
            ages = defaultdict(list)
            for unit, time in zip(column.cells, times, strict=True):
                ages[unit].append(time)
            steps = [b - a for unit in ages.values() for a, b in pairwise(unit)]
            if len(steps) >= 8 and min(steps) >= 0 and len(ages) > 2:
                raise columns.doubt(
                    f"the units of column {column.label} have several rows each, at rising ages. "
                    "Keep one row for each life: its length, and whether it ended in a failure."
                )
