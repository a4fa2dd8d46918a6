"""Rows that stand for several units each."""

import numpy as np

from relwidgets.arguments import Array
from relwidgets.lifetimes.files import words
from relwidgets.lifetimes.files.columns import Column, Columns
from relwidgets.lifetimes.files.records import Cohort, Reading


def failed_and_running(names: dict[Column, str]) -> tuple[Column, Column] | None:
    """The one column that is named for the failed units, and the one for the running."""
    failed, running = (
        [column for column, name in names.items() if name in kind]
        for kind in (words.FAILED, words.RUNNING)
    )
    return (failed[0], running[0]) if len(failed) == len(running) == 1 else None


def _failure_counts(columns: Columns) -> list[Column]:
    found = [c for c in columns.free if words.counted(c.heading) in words.FAILED - {"f"}]
    return [column for column in found if column.is_whole and not column.numbers_rows]


def inspected_once(reading: Reading, times: Array) -> list[Cohort] | None:
    """How many units were inspected at each age, and how many of them were found failed."""
    columns = reading.columns
    failures = [columns.roles["status"]] if "status" in columns.roles else _failure_counts(columns)
    sizes = [c for c in columns.free if c.says(words.INSPECTED) and c.is_whole and not c.is_flags]
    named = columns.roles.get("inspected")
    if named and len(failures) != 1:
        raise columns.doubt("inspected= needs a column 'failed', with the numbers found failed.")
    if not (named or (columns.is_open("inspected", "count") and len(sizes) == len(failures) == 1)):
        return None
    column = named or sizes[0]
    size, failed = reading.counts(column), reading.counts(failures[0])
    reading.refuse(failed > size, "more units failed than were inspected")
    columns.roles.pop("status", None)
    columns.take("inspected", column)
    columns.take("failed", failures[0])
    left = size - failed
    if not named and times.size > 1 and (np.diff(times) > 0).all():
        if (size[1:] == left[:-1]).all():  # the survivors of each inspection come to the next
            running = np.r_[0 * left[1:], left[-1]]
            return [
                Cohort(np.r_[0, times[:-1]], times, failed),
                Cohort(times, times + np.inf, running),
            ]
        if (size[1:] <= left[:-1]).all() or (np.ptp(size) == 0 and (np.diff(failed) >= 0).all()):
            raise columns.doubt(
                "these may be the same units, inspected again and again. If so, write the columns "
                "'lower', 'upper' and 'count', with 'upper' empty for units last seen working. If "
                "each row has units of its own, name their numbers' column with inspected=."
            )
    return [Cohort(0 * times, times, failed), Cohort(times, times + np.inf, left)]


def by_fate(reading: Reading, low: Array, high: Array) -> list[Cohort] | None:
    """How many units failed from ``low`` to ``high``, and how many were last seen at ``high``."""
    columns = reading.columns
    pair = failed_and_running({c: words.counted(c.heading) for c in columns.free if c.is_whole})
    if not pair or not columns.is_open("status", "count"):
        return None
    if (time := columns.roles.get("time")) and time.says(words.INSPECTION):
        raise columns.doubt(
            "these failures were only found at inspections. If each row has units of its own, add "
            "a column 'inspected' with their total; if not, give two times, 'lower' and 'upper'."
        )
    failed, running = columns.take("failed", pair[0]), columns.take("censored", pair[1])
    broke, left = reading.counts(failed, empty="0"), reading.counts(running, empty="0")
    carried = left.size > 1 and left.max() > 1 and all(-np.diff(left) == broke[1:])
    if carried and not running.says(words.WITHDRAWN):
        raise columns.doubt(
            f"column {running.label} counts the same survivors again in each row. Keep only its "
            "last number; failures that were found at inspections also need two times, 'lower' "
            "and 'upper'."
        )
    last = np.fmax(low, high)
    return [Cohort(low, high, broke), Cohort(last, last + np.inf, left)]


def refuse_failures_alone(columns: Columns, given: object = None) -> None:
    """Numbers of failures say nothing of the units that did not fail."""
    counts = [column for column in _failure_counts(columns) if not column.is_flags]
    counts = [c for c in counts if c.name not in ("event", "death") or len(c.values) > 4]  # codes
    stated = any(c not in counts and words.is_status(c.heading) for c in columns.free)
    if not counts or given or stated or not columns.is_open("status", "count"):
        return
    column, numbers = counts[0], [int(x) for x in counts[0].cells if x.isdecimal()]
    sizes = [c for c in columns.free if c.says(words.GROUP_SIZE) and c.is_whole and c != column]
    advice = " If each row's units were inspected just once, head their number 'inspected'."
    if sizes and "risk" not in sizes[0].name:
        advice = f" If each row's units were inspected just once, give inspected={sizes[0].label}."
    elif "lower" in columns.roles and not sizes:
        advice = f" Give count={column.label} only if every unit failed."
    elif not sizes and "time" in columns.roles and all(numbers) and np.median(numbers or [0]) <= 2:
        advice = f" Give count={column.label} only if every unit failed, at just these times."
    raise columns.doubt(
        f"column {column.label} seems to count failures, and nothing tells of the units that did "
        "not fail. Add a column 'censored', with the number last seen working at each time; for "
        f"failures found at inspections, give two times, 'lower' and 'upper'.{advice}"
    )


def find(columns: Columns) -> Column | None:
    """The column that says how many units a row stands for."""
    if not columns.is_open("count"):
        return columns.roles.get("count")
    found = [column for column in columns.free if column.name in words.COUNT]
    if found and not found[0].is_serial:
        return columns.take("count", *found)
    for column in found or columns.free:
        hinted = words.MAYBE_COUNT.intersection(column.name.split())
        named = words.is_name(column.heading) and column.name not in words.MAYBE_COUNT
        tells_fate = words.counted(column.heading) in words.FAILED and "0" in column.values
        whole = all(value.isdecimal() and len(value) < 6 for value in column.values)
        if found or (
            hinted
            and whole
            and not (named or tells_fate or column.is_serial or column.values == {"1"})
        ):
            raise columns.doubt(
                f"column {column.label} may say how many units each row stands for. If they all "
                f"share that row's time and fate, give count={column.label}; if it counts no "
                "units, count=False."
            )
    return None
