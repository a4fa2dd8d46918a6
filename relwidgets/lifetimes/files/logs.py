"""A ward's log: when each unit entered service, and when it failed or was last seen working."""

from datetime import datetime, timedelta

import numpy as np
from numpy.typing import NDArray

from relwidgets.arguments import Array
from relwidgets.lifetimes.files import cells, counts, date_columns, dates, statuses, words
from relwidgets.lifetimes.files.columns import Column
from relwidgets.lifetimes.files.records import Cohort, Reading, Records
from relwidgets.lifetimes.files.statuses import Fate


def dated(reading: Reading) -> Records | None:
    """The records in days, or None if the table is no such log."""
    columns = reading.columns
    if not date_columns.find(columns, insisted=reading.end is not None):
        return None
    start, failure, end = (columns.roles.get(role) for role in ("start", "failure", "end"))
    assert start
    first = _day_comes_first(reading, [column for column in (start, failure, end) if column])
    began, broke, seen = (_days(reading, column, first) for column in (start, failure, end))
    for i in np.flatnonzero(np.isnan(began))[:1]:
        problem = f"column {start.label} has no date"
        raise cells.stray(columns.table, columns.table.rows[i], problem, "Fill it in")
    _refuse_repeats(reading, began)
    units = reading.counts(counts.find(columns))
    inspected = failure and end and failure.says(words.UPPER)
    inspected = inspected and end and (end.says(words.LOWER) or any(broke > seen))
    checked = end and end.says(words.INSPECTION) and not inspected
    if checked and reading.end is not None and any(broke > seen):
        end, seen = None, seen * np.nan  # the log went on after these checks, so they end nothing
    fates, ended = _endings(reading, broke, seen)
    failed = fates != Fate.RUNNING
    if reading.end is not None:
        ended = _closed(reading, _closing_day(reading, first), began, ended, failed)
    reading.refuse(failed & np.isnan(ended), "a failed unit has no date of failure", "Fill it in")
    reading.refuse(
        np.isnan(ended),
        "this unit has not failed, and nothing says until when it was watched",
        "Give the day on which observation ended, as end='YYYY-MM-DD', or add a column 'end date'",
    )
    reading.refuse(ended < began, f"it ends before its date in column {start.label}")
    days = ended - began
    low = np.where(fates == Fate.LEFT, 0, days)
    if inspected:
        low = np.where(began <= seen, np.fmin(seen - began, days), 0 * days)
    ends = [column.label for column in (failure, end) if column]
    ends += [str(reading.end)] * (reading.end is not None)
    account = f"Days from column {start.label} to {' or else '.join(ends)}"
    return reading.records([Cohort(low, np.where(failed, days, np.inf), units)], "days", account)


def _day_comes_first(reading: Reading, used: list[Column]) -> bool:
    first = reading.dayfirst
    if first is None:
        first = dates.day_comes_first([cell for column in used for cell in column.values])
    if first is not None:
        return first
    table = reading.columns.table
    found = [(row, row.cell(column.index)) for row in table.rows for column in used]
    for row, cell in found:
        if len(moments := set(dates.readings(cell).values())) > 1:
            one, other = (f"{x.day} {x:%B %Y}" for x in sorted(moments))
            remedy = (
                "Give dayfirst=True if the day comes first, or dayfirst=False if the month does"
            )
            raise table.error(row, f"{cell!r} may be {one} or {other}", remedy)
    return True  # the orders are mixed, and the first date that does not suit will be named


def _days(reading: Reading, column: Column | None, first: bool) -> Array:
    """Each row's date as a number of days; NaN where there is none."""
    table = reading.columns.table
    days = np.full(len(table.rows), np.nan)
    for i, cell in enumerate(column.cells if column else ()):
        if dates.is_absent(cell) or reading.given.get(words.spelling(cell)) == Fate.RUNNING:
            continue
        if not (moments := dates.any_readings(cell)):
            remedy = "Write it as in 2024-01-15, or leave it empty if there is none"
            raise table.error(table.rows[i], f"{cell[:60]!r} is not a date", remedy)
        if first not in moments:
            problem = f"{cell!r} is no date if the {'day' if first else 'month'} comes first"
            raise table.error(table.rows[i], problem, "Write all the dates in one way")
        days[i] = _number(moments[first])
    return days


def _number(moment: datetime) -> float:
    return (moment - datetime(2000, 1, 1)) / timedelta(days=1)


def _closing_day(reading: Reading, first: bool) -> float:
    """A doubtful ``end`` follows the file only where the caller has stated the order."""
    text = str(reading.end)
    order = dates.day_comes_first([text]) if reading.dayfirst is None else first
    moments = dates.readings(text)
    if order is None or order not in moments:
        raise reading.columns.doubt(
            f"end={text!r} may be read in two ways. Write it as YYYY-MM-DD."
        )
    return _number(moments[order])


def _closed(
    reading: Reading, closed: float, began: Array, ended: Array, failed: NDArray[np.bool_]
) -> Array:
    """The last days, with the end of observation for the units that were still at work."""
    table, still = reading.columns.table, np.isnan(ended) & ~failed
    late = f"this unit entered service after the end of observation, {reading.end}"
    reading.refuse(still & (np.floor(began) > closed), late, "Mend one of the two dates")
    for column in reading.columns.all:
        if column.says(words.TELLS, words.REMARK):
            _refuse_gone(reading, column, still)
    for column in reading.columns.free:
        _doubt_other_date(reading, column, still, began)
    for i in np.flatnonzero(failed & (np.floor(ended) > closed))[:1]:
        table.notes.append(
            f"Failures after {reading.end}, as in row {table.rows[i].number}, are kept. If the log "
            "went on, so did the running units: check end=."
        )
    return np.where(failed, ended, np.fmin(ended, np.fmax(closed, began)))


def _refuse_gone(reading: Reading, column: Column, still: NDArray[np.bool_]) -> None:
    """Words may show that a unit with no later date did not work to the end."""
    table = reading.columns.table
    for i in np.flatnonzero(still):
        said = words.spelling(column.cells[i])
        if words.GONE.match(said):
            problem = f"by column {column.label} this unit left service, but no date says when"
            raise table.error(table.rows[i], problem, "Give that day in a column 'end date'")
        if column.name in words.STATUS and _is_unknown(said) and said not in reading.given:
            raise table.error(
                table.rows[i],
                f"{column.cells[i][:60]!r} in column {column.label} may not mean still at work",
                "Give the day on which it failed, or in a column 'end date' that on which it left "
                f"service. Only if it worked to the end, give running={column.cells[i][:60]!r}",
            )
        if words.GONE.search(said) or (
            words.FAILURE_DATE.search(said) and not words.SPARED.search(said)
        ):
            reading.columns.cautions.append(
                f"The unit in row {table.rows[i].number} has no later date, so it counts as "
                f"running to the end, in spite of {column.cells[i][:60]!r}."
            )
            return


def _is_unknown(status: str) -> bool:
    known = status in words.RUNNING | words.NOTHING | words.YES | words.NO or status.isdecimal()
    return not (known or words.SPARED.search(status) or words.AT_WORK.match(status))


def _doubt_other_date(
    reading: Reading, column: Column, still: NDArray[np.bool_], began: Array
) -> None:
    """A date that only some units have may be the day on which they were taken away."""
    routine = column.says(words.OTHER_DATE, words.LAST, words.START_DATE, words.INSPECTION)
    if routine or not (column.is_dates and column.has_gaps):
        return
    for i in np.flatnonzero(still):
        if any(_number(x) > began[i] for x in dates.readings(column.cells[i]).values()):
            reading.columns.protest(
                f"the unit in row {reading.columns.table.rows[i].number} has a date in column "
                f"{column.label}, so it may not have worked to the end",
                "If it left service then, head that column 'end date'; if it failed then, give "
                "that as its date of failure; if it worked on, delete the column",
            )
            return


def _endings(reading: Reading, broke: Array, seen: Array) -> tuple[NDArray[np.intp], Array]:
    """Each unit's fate, and the day on which its record ends."""
    columns = reading.columns
    if "failure" in columns.roles:
        failed = ~np.isnan(broke)
        for column in [*columns.free, *filter(None, [columns.roles.get("status")])]:
            if words.is_status(column.heading) or column not in columns.free:
                _refuse_contradiction(reading, column, failed)
            elif column.says(words.AFTERMATH, words.CAUSE) and column.has_gaps:
                _doubt_missing_failure(reading, column, failed)
        return np.where(failed, Fate.FAILED, Fate.RUNNING), np.where(failed, broke, seen)
    status = statuses.find(columns, reading.given)
    if columns.is_open("status") and (end := columns.roles.get("end")):
        hint = f" If just the failed units have that date, give status={end.label}."
        raise columns.doubt(
            "nothing says whether these are lives that ended in failure, or repairs, or times of "
            "observation. For lives, head the later date 'failure date', or add a column 'status'."
            + hint
            * end.has_gaps
        )
    fates = reading.fates(status, columns.roles.get("end"))
    reading.refuse(
        fates == Fate.INTERVAL,
        "a failure between inspections needs two dates",
        "Give them in two columns, headed 'last ok' and 'found failed'",
    )
    return fates, seen


def _doubt_missing_failure(reading: Reading, column: Column, failed: NDArray[np.bool_]) -> None:
    """A repair, or a cause, shows a failure whose date was left out."""
    for i in np.flatnonzero(~failed):
        said = words.spelling(column.cells[i])
        if not (dates.is_absent(column.cells[i]) or words.NO_MODE.search(said)):
            reading.columns.protest(
                f"the unit in row {reading.columns.table.rows[i].number} has no date of failure, "
                f"but has {column.cells[i][:60]!r} in column {column.label}",
                "Fill in the date if it failed, or empty that cell if it did not",
            )
            return


def _refuse_contradiction(reading: Reading, status: Column, failed: NDArray[np.bool_]) -> None:
    clash = statuses.contradicts(status, failed)
    if status.is_flags:
        clash = np.isin(list(map(words.spelling, status.cells)), list(words.YES)) != failed
        clash = min(clash, ~clash, key=np.sum)  # whichever way round the flags are meant
    problem = f"column {status.label} and the date of failure disagree"
    reading.refuse(clash, problem, "Give that date for the failed units, and for no others")


def _refuse_repeats(reading: Reading, began: Array) -> None:
    """A unit's second failure does not end a life that began with its first day in service."""
    for column in reading.columns.free:
        if column.is_name and len(column.values) > 1 and not column.has_gaps:
            firsts: dict[tuple[str, float], int] = {}
            lives = enumerate(zip(column.cells, began, strict=True))
            again = [firsts.setdefault(life, i) != i for i, life in lives]
            if not any(again):
                return  # these names tell all the rows apart
            reading.refuse(
                again,
                f"the unit in column {column.label} is listed above, with the same start",
                "Keep one row for each life; after a renewal, a new one starts",
            )
