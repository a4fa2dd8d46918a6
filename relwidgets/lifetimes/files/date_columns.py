"""Which columns hold the dates of a log, and whether the lives are to be read from them."""

from itertools import chain

import numpy as np

from relwidgets.arguments import Array
from relwidgets.lifetimes.files import dates, lifetime, words
from relwidgets.lifetimes.files.columns import Column, Columns, listed
from relwidgets.lifetimes.files.words import Evidence

_ROWS = 1000  # enough to judge a column by


def find(columns: Columns, insisted: bool) -> bool:
    """Give the columns of dates their roles, unless times at work are there to be read."""
    named = "start" in columns.roles
    if not named and not columns.is_open("time", "start", "lower"):
        return False
    found: dict[str, list[Column]] = {"failure": [], "end": [], "start": []}
    for column in columns.all:
        if column not in columns.roles.values() and (role := _role(column, columns)):
            found[role].append(column)
    status = columns.roles.get("status")
    if status and _holds_dates(status, columns):
        found["failure"] = [status]
    if not named:
        others = [c for c in columns.free if not (_role(c, columns) or c.says(words.SPECIFIED))]
        times = [] if insisted else lifetime.headed(others)
        paired = found["failure"] or found["end"] or "end" in columns.roles
        if not paired:
            return False
        if full := [column for column in times if not column.has_gaps]:
            if len(full) == len(found["start"]) == len(found["failure"]) == 1:
                _hold_against_dates(columns, full[0], found["start"][0], found["failure"][0])
            return False
        if not found["start"]:
            unknown = [c for c in columns.free if c.is_dates and c not in chain(*found.values())]
            if unknown and found["failure"] and not times:
                raise columns.doubt(
                    f"no heading says when a unit entered service. If that is in {listed(unknown)}"
                    ", write the heading, in quotation marks, after start=."
                )
            return False
    for role, rivals in found.items():
        rivals = [column for column in rivals if column.values] or rivals[:1]
        if role == "end" and not any(column.says(words.FOUND) for column in found["failure"]):
            rivals = [column for column in rivals if not column.says(words.INSPECTION)] or rivals
        if rivals and columns.is_open(role):
            if len(rivals) > 1 and role == "failure":
                columns.take("status", *rivals)  # the argument that names it
            columns.take(role, *rivals)
    if status and status is columns.roles.get("failure"):
        del columns.roles["status"]
    return True


def _role(column: Column, columns: Columns) -> str | None:
    if column.says(words.OTHER_DATE) or not _holds_dates(column, columns):
        return None
    kinds = {"failure": words.FAILURE_DATE, "end": words.END_DATE, "start": words.START_DATE}
    return next((role for role, pattern in kinds.items() if column.says(pattern)), None)


def _holds_dates(column: Column, columns: Columns) -> bool:
    """Numbers pass for dates only if their heading, or that of others like them, speaks of one."""

    def serial(column: Column) -> bool:
        filled = (cell for cell in column.values if not dates.is_absent(cell))
        return column.evidence <= 0 and all(map(dates.from_number, filled))

    dated = (other for other in (column, *columns.free) if other.says(words.DATED))
    return column.is_dates or (serial(column) and any(map(serial, dated)))


def _hold_against_dates(columns: Columns, time: Column, start: Column, failure: Column) -> None:
    """A downtime or a maker's figure is also a time. The days until each failure show it up."""
    said, is_nominal = set(time.name.split()), time.says(words.NOMINAL)
    units = [days for days, names in words.DAYS_IN.items() if said & names]
    if is_nominal and not said & words.UNITS:
        units = units or list(words.DAYS_IN)
    in_hours = bool(units) and max(units) < 1
    at_work = not is_nominal and (time.evidence > Evidence.SOME or (in_hours and len(said) == 1))
    spans = [_roughly(failure, first) - _roughly(start, first) for first in (True, False)]
    verdicts = [
        _fits(time.numbers[:_ROWS], unit, days, at_work)
        for days in spans
        for unit in units
        if (days > 0).any()
    ]
    is_constant = len(time.values) == 1 and len(failure.values) > 1
    if is_constant or (verdicts and not any(verdicts)):
        doubt = (
            f"does not fit the time from {start.label} to {failure.label}: only if it is each "
            f"unit's time at work, name it with time=; to read the dates, give start={start.label}."
        )
        if is_constant or not (at_work and in_hours):  # a meter may have run before the log began
            raise columns.doubt(f"column {time.label} {doubt}")
        columns.cautions.append(f"Column {time.label} {doubt}")


def _fits(numbers: Array, unit: float, days: Array, at_work: bool) -> bool:
    """A machine may stand still for most of its hours, but other days must be the calendar's."""
    least, times = 0 if at_work else 0.02 if unit < 1 else 0.9, numbers * unit
    misses = (times < least * days - unit) | (times > 1.05 * days + max(unit, 1))
    return bool(misses[days > 0].mean() < 0.5)


def _roughly(column: Column, day_first: bool) -> Array:
    """Each date as a number of days; NaN for any other cell."""
    cells = column.cells[:_ROWS]
    moments = (not dates.is_absent(x) and dates.any_readings(x).get(day_first) for x in cells)
    return np.array([moment.toordinal() if moment else np.nan for moment in moments])
