"""Which column holds the lifetime. It takes positive evidence, and no rival."""

import re
from collections import defaultdict
from itertools import pairwise

import numpy as np

from relwidgets.arguments import Array
from relwidgets.files.tables import TableError
from relwidgets.lifetimes.files import cells, words
from relwidgets.lifetimes.files.columns import Column, Columns, how_to_name, listed
from relwidgets.lifetimes.files.words import Evidence


def headed(columns: list[Column]) -> list[Column]:
    """The columns of numbers whose headings speak best for them, if any do so clearly."""
    found = [c for c in columns if c.evidence > Evidence.WEAK and _holds_spans(c)]
    found = [column for column in found if not column.is_flags] or found
    return [c for c in found if c.evidence == max(other.evidence for other in found)]


def find(columns: Columns) -> Column:
    free = columns.free
    column = columns.take("time", *(headed(free) or _unheaded(columns)))
    days = [c for c in free if c.is_dates and not (c.says(words.START_DATE) or c.has_gaps)]
    tested = any("test" in c.name.split() for c in (column, *days))
    repaired = any(c.says(words.AFTERMATH) for c in days) and not words.is_at_work(column.name)
    if (
        days
        and (repaired or column.says(words.DURATION))
        and not (tested or _is_told(columns, by_dates=False))
    ):
        doubt = (
            "stands beside dates, so it may be how long each stop lasted: only if it is the time "
            "at work, name it with time=."
        )
        if any(map(_tells_of_stops, columns.free)):
            raise columns.doubt(f"column {column.label} {doubt}")
        columns.cautions.append(f"Column {column.label} {doubt}")
    return column


def _tells_of_stops(column: Column) -> bool:
    again = column.name in words.THINGS and len(column.values) < len(column.cells)
    return again or column.says(words.FAILURE_DATE, words.MODE)


def _unheaded(columns: Columns) -> list[Column]:
    """With no clear heading, the lifetime must be the only column that can be one."""
    free = columns.free
    numbers = [c for c in free if _holds_spans(c) and not (c.is_name or c.is_flags or _is_code(c))]
    for column in numbers:
        if column.says(words.MEAN) and not any(c.evidence > Evidence.NONE for c in numbers):
            raise columns.doubt(
                f"column {column.label} sums up many units, and a law is fitted to the lives of "
                "single ones. If each number is one unit's own life, head the column 'time'."
            )
    if len(columns.all) == 1 and free and not re.search(r"(id|\bno|number)$", free[0].name):
        return free
    if len(numbers) == 1 and numbers[0].says(words.LOAD) and all(map(_is_label, free)):
        return numbers
    found = [c for c in numbers if c.evidence >= 0 and c.name not in {*words.COUNT, "n"}]
    if len(counts := list(filter(_counts_units, found))) != 1 or _largest(counts[0]) < 100:
        found = [column for column in found if column not in counts] or found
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
    measures = [c for c in others if c.is_numeric and not c.is_flags and c.evidence < 0]
    if only.is_serial or any(not (only.evidence and c.says(words.TRAITS)) for c in measures):
        return False
    if _counts_units(only) and _largest(only) < 100:  # more likely failures by year or by ward
        return all(column.is_serial or _tells_of_lives(column) for column in others)
    if only.evidence == Evidence.WEAK and not _may_be_a_persons_age(only):
        return True
    if _may_be_a_persons_age(only) and any(c.says(words.PEOPLE) for c in columns.all):
        return only.says(words.FAILURE_DATE)  # "age at death"
    if any(c.is_dates and not c.says(words.START_DATE) for c in others):
        return told and bool(only.evidence or not only.is_whole)  # not a machine's number
    return told or (all(map(_is_label, others)) and (only.name != "age" or len(others) < 2))


def _is_told(columns: Columns, by_dates: bool = True) -> bool:
    free = (column for column in columns.free if by_dates or not column.is_dates)
    return "status" in columns.roles or any(map(_tells_of_lives, free))


def _may_be_a_persons_age(column: Column) -> bool:
    return column.says(words.AGE) and _largest(column) <= 120


def _largest(column: Column) -> float:
    return float(np.fmax.reduce(column.numbers))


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
    distinct = len(column.values) in (1, len(column.cells))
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
    starts = [c for c in columns.free if c.says(words.START_DATE) and c.says(words.DATED)]
    if starts and not starts[0].is_dates:
        advice = f"Write dates in full, as in 2024-01-15, and not as {starts[0].cells[0][:30]!r}"
    elif any(re.fullmatch(cells.RANGE, column.cells[0]) for column in columns.free):
        advice = "Give each range of times in two columns, headed 'lower' and 'upper'"
    elif found:
        return columns.doubt(
            f"nothing shows whether {'one of ' * (len(found) > 1)}{listed(found)} holds each "
            f"unit's time at work. Only if so, {how_to_name('time', found[0])}"
        )
    elif len(columns.all) == 1 and not columns.all[0].is_numeric:
        advice = "Name the character between the columns, as in delimiter=' '"
    elif any(column.is_dates for column in columns.all):
        advice = "Dates give one only in pairs: when a unit entered service, and when it failed"
        if sum(column.is_dates for column in columns.all) > 1:
            told = any(_tells_of_lives(c) for c in columns.free if not c.is_dates)
            advice += (
                f". If these are such, name them with start= and {'end' if told else 'status'}="
            )
    else:
        advice = "Head the column of times at work 'time'"
    return columns.doubt(f"no column holds lifetimes, among {listed(columns.all)}. {advice}.")


def refuse_curve(columns: Columns) -> None:
    """A table of R(t), or of another function of time, has no units in its rows."""
    free, named = columns.free, columns.roles.get("time")
    fates = {words.counted(c.heading) for c in free}
    told = any(_tells_of_lives(c) for c in free if not c.says(words.CURVE))
    if told or "status" in columns.roles or (fates & words.FAILED and fates & words.CENSORED):
        return
    times = [named] if named else headed(free) or free
    if curves := [c for c in free if any(_is_curve(t.numbers, c) for t in times if t is not c)]:
        columns.protest(
            f"column {curves[0].label} looks like a function of time, so these rows are points of "
            "a curve and not units",
            "A fit needs the records behind it: each unit's time, and whether it failed",
        )


def _is_curve(t: Array, column: Column) -> bool:
    if t.size < 2 or not all(np.diff(t) > 0) or column.is_flags or not column.is_numeric:
        return False
    y, even = column.numbers, np.allclose(np.diff(t, 2), 0)
    if even and t[0] == 0 and t.size > 3 and not column.is_whole:  # readings by the clock
        return True
    named = column.says(words.CURVE) or "%" in column.heading
    monotone, share = all(np.diff(y) >= 0) or all(np.diff(y) <= 0), all(y <= 1)
    unknown = not (column.evidence or column.is_name) and t.size > 2 + bool(column.heading)
    if not (share or (monotone and t.size > 2) if named else unknown and monotone and share):
        return False
    # Plotting positions stand beside true lifetimes: the i-th of n lies from (i − 1)/n to i/n.
    off = np.sort(y if share else y / 100) - (np.arange(y.size) + 0.5) / y.size
    return even or any(np.abs(off) > 0.5 / y.size + 0.01)


def refuse_partial_lives(columns: Columns, times: Array) -> None:
    """Each row must be a whole life so far, and an unused column may show that it is not."""
    for column in columns.free:
        if column.says(words.UNIT) and len(column.spellings & words.UNITS) > 1:
            columns.protest(f"column {column.label} has several units of time", "Convert to one")
        if _follows_units(column, times):
            columns.protest(
                f"the units of column {column.label} have several rows each, at rising ages",
                "Keep one row for each life: its length, and whether it ended in a failure",
            )
        is_entry = column.says(words.FROM) and not column.says(words.TRAITS)
        earlier = is_entry or words.LAST_GOOD.match(column.name)
        if not (earlier and column.numbers.any() and all(column.numbers <= times)):
            continue
        if is_entry:
            refuse_late_entry(columns, column)
        else:
            columns.protest(
                f"column {column.label} suggests that failures were only found at inspections",
                "If so, name the two times with lower= and upper=; if not, the lifetime with time=",
            )


def refuse_late_entry(columns: Columns, entry: Column) -> None:
    columns.protest(
        f"column {entry.label} suggests that units were watched only from some age on, or have a "
        "row for each stretch of time",
        "Such records cannot be fitted here: keep the units that were watched from new, with one "
        "row for each. If it is a meter's reading when a new part was fitted, subtract it",
    )


def _follows_units(column: Column, times: Array) -> bool:
    """Rows that follow one unit as it ages are not so many lives."""
    named = column.heading and re.sub(r" ?id$", "", column.name) in words.THINGS | {"", "rand"}
    if not named or (np.diff(times) >= 0).all():  # merely sorted
        return False
    ages = defaultdict(list)
    for unit, time in zip(column.cells, times, strict=True):
        ages[unit].append(time)
    steps = [b - a for unit in ages.values() for a, b in pairwise(unit)]
    return len(steps) >= 8 and min(steps) >= 0 and len(ages) > 2
