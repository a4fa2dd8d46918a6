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
    found = [c for c in columns if c.evidence > Evidence.WEAK and _holds_spans(c)]
    found = [column for column in found if not column.is_flags] or found
    return [c for c in found if c.evidence == max(other.evidence for other in found)]


def find(columns: Columns) -> Column:
    free = columns.free
    found = headed(free) or _unheaded(columns)
    # Beside the date of each stoppage, a duration is how long the unit stood idle.
    logged = any(c.is_dates and not (c.says(words.START_DATE) or c.has_gaps) for c in free)
    if logged and found[0].says(words.DURATION) and not _is_told(columns, by_dates=False):
        raise _unsure(columns, found)
    return columns.take("time", *found)


def _unheaded(columns: Columns) -> list[Column]:
    """With no clear heading, the lifetime must be the only column that can be one."""
    free = columns.free
    if len(columns.all) == 1 and free and not re.search(r"(id|\bno|number)$", free[0].name):
        return free
    found = [c for c in free if _holds_spans(c) and c.evidence >= Evidence.NONE]
    found = [c for c in found if not (c.is_name or c.name in {*words.COUNT, "n"})]
    found = [c for c in found if not (c.is_flags or _is_code(c))]
    found = [column for column in found if not _counts_units(column)] or found
    spoilt = [c for c in free if c.evidence > Evidence.WEAK and not (c.is_dates or c.is_numeric)]
    if spoilt and not found:
        return spoilt  # its first bad cell will be named
    hinted = [column for column in found if column.evidence]
    if len(hinted) == 1 and hinted[0].name == "age" and not _may_be_a_persons_age(hinted[0]):
        return hinted
    if len(found) == 1 and _stands_alone(found[0], columns):
        return found
    raise _unsure(columns, found)


def _stands_alone(only: Column, columns: Columns) -> bool:
    """Whether the other columns speak for the only one that could be a time."""
    others, told = [c for c in columns.free if c is not only], _is_told(columns)
    if only.is_serial or any(c.is_numeric and words.is_other_time(c.heading) for c in others):
        return False
    if _counts_units(only) and _largest(only) < 100:  # more likely failures by year or by ward
        return all(column.is_serial or _tells_of_lives(column) for column in others)
    if only.evidence == Evidence.WEAK and not only.says(words.AGE):
        return True
    if _may_be_a_persons_age(only) and any(c.says(words.PEOPLE) for c in columns.all):
        return only.says(words.FAILURE_DATE)  # "age at death"
    if only.evidence == Evidence.WEAK and told:
        return True
    if any(c.is_dates and not c.says(words.START_DATE) for c in others):
        return told and not only.is_whole  # in a log, those are mostly machines and orders
    return told or (all(map(_is_label, others)) and (only.name != "age" or len(others) < 2))


def _is_told(columns: Columns, by_dates: bool = True) -> bool:
    free = (column for column in columns.free if by_dates or not column.is_dates)
    return "status" in columns.roles or any(map(_tells_of_lives, free))


def _may_be_a_persons_age(column: Column) -> bool:
    return column.says(words.AGE) and _largest(column) <= 120


def _largest(column: Column) -> float:
    return float(np.fmax.reduce([_roughly(cell) for cell in column.values]))


def _tells_of_lives(column: Column) -> bool:
    """Whether this column shows the table to be one of lives and their endings."""
    if column.is_dates:
        return column.says(words.FAILURE_DATE)
    marks = column.spellings & (words.FAILED | words.CENSORED)
    marks -= {"f"} if column.says(words.TRAITS) else set()  # as under "sex"
    return words.is_status(column.heading) or bool(marks)


def _is_label(column: Column) -> bool:
    """Whether it only names the units, or describes them."""
    described = column.says(words.TRAITS, words.REMARK, words.MODE)
    distinct = len(column.values) == len(column.cells)
    return described or column.is_name or distinct or not column.heading


def _counts_units(column: Column) -> bool:
    fates = words.counted(column.heading) in words.FAILED | words.RUNNING
    return column.is_whole and (fates or (column.says(words.INSPECTED) and not column.evidence))


def _is_code(column: Column) -> bool:
    few = column.spellings <= {"-1", "0", "1", "2", "3"}
    return few and (len(column.cells) > 3 or words.is_status(column.heading))


def _holds_spans(column: Column) -> bool:
    """Whether it holds numbers, other than moments: 2019, 20190601, or Unix's 1559368800."""
    if re.search(r"year\b|yr\b", column.name):
        moment = r"(19|20)\d\d"
    elif words.UNITS.isdisjoint(column.name.split()):
        moment = r"20\d\d(0[1-9]|1[012])(?!00)[0-3]\d|1[2-9](?!\d{3}0{5})\d{8}(\d{3})?"
    else:
        return column.is_numeric
    return column.is_numeric and not all(re.fullmatch(moment, cell) for cell in column.values)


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
        _refuse_other_columns(columns, times)
        _refuse_histories(columns, times)
    except TableError as doubt:
        if not insisted:
            raise
        columns.table.notes.append(str(doubt))


def _refuse_other_columns(columns: Columns, times: Array) -> None:
    """An unused column may give the times another meaning."""
    for column in columns.free:
        if column.says(words.UNIT) and len(column.spellings & words.UNITS) > 1:
            raise columns.doubt(f"column {column.label} has several units of time. Convert to one.")
        is_entry = column.says(words.FROM) and not column.says(words.TRAITS)
        if column.is_numeric and (is_entry or words.LAST_GOOD.match(column.name)):
            earlier = np.array([_roughly(cell) for cell in column.cells])
            if not (earlier.any() and (earlier <= times).all()):
                continue
            if is_entry:
                raise late_entry(columns, column)
            raise columns.doubt(
                f"column {column.label} suggests that failures were only found at inspections. If "
                "so, name the two times with lower= and upper=; if not, the lifetime with time=."
            )


def _roughly(cell: str) -> float:
    return min(readings(cell).values(), default=np.nan)


def late_entry(columns: Columns, entry: Column) -> TableError:
    return columns.doubt(
        f"column {entry.label} suggests that units were watched only from some age on, or have a "
        "row for each stretch of time. Such records cannot be fitted here: keep the units that "
        "were watched from new, with one row for each. If it is a meter's reading when a new part "
        "was fitted, subtract it."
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
