"""Failure data: when units failed, and how long the others had run when observation ended."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any
from weakref import WeakSet

import numpy as np
from numpy.typing import ArrayLike

from relwidgets import aliases, arguments
from relwidgets.arguments import Array

__getattr__ = aliases.departed(__name__)

Times = ArrayLike
Spans = ArrayLike | Iterable[tuple[float, float]]


@dataclass(eq=False, repr=False)
class FailureData:
    """What is known of the lives of some units, as ``read_failures`` and ``dataset`` give it.

    Lecture 10 explains the three kinds of record. All times are in one unit.

    Parameters
    ----------
    failures : array
        The times at which units failed.
    censored : array
        The times at which the other units were last seen working.
    unit : str
        The unit of time, if it is known.
    notes : tuple of str
        Where the data come from, and how they were read.
    between : array with two columns
        For each unit that was found failed, when it was last seen working and when it was found.

    Examples
    --------
    >>> FailureData(np.array([120, 340]), np.array([500]), "hours")
    3 units: 2 failed, 1 still running; times from 120 to 500 hours
    """

    failures: Array
    censored: Array
    unit: str = ""
    notes: tuple[str, ...] = ()
    between: Array = field(default_factory=lambda: np.empty((0, 2)))

    def __post_init__(self) -> None:
        if len(self.between):
            _INSPECTED.add(self)

    @property
    def times(self) -> Array:
        """Every unit's time: of its failure, of its last sight at work, or of being found failed.

        >>> as_data([120], [500], [(0, 200)]).times.tolist()
        [120.0, 500.0, 200.0]
        """
        return np.concatenate([self.failures, self.censored, self.between[:, 1]])

    @property
    def failed(self) -> int:
        """How many units failed, at a known time or between inspections.

        >>> as_data([120], [500], [(0, 200)]).failed
        2
        """
        return self.failures.size + len(self.between)

    def __repr__(self) -> str:
        return "\n".join([self.summary(), *self.notes])

    def summary(self) -> str:
        """The numbers of units and the range of their times, as one line of text.

        >>> as_data([120], [500], [(0, 200)]).summary()
        '3 units: 2 failed (1 found at an inspection), 1 still running; times from 120 to 500'
        """
        times = self.times
        found = f" ({len(self.between)} found at an inspection)" if len(self.between) else ""
        return (
            f"{times.size} unit{'s' * (times.size != 1)}: {self.failed} failed{found}, "
            f"{self.censored.size} still running; times from {times.min():g} to "
            f"{times.max():g} {self.unit}".rstrip()
        )


_INSPECTED: WeakSet[FailureData] = WeakSet()  # to notice one that is passed without its ``between``


def from_bounds(
    low: Array, high: Array, unit: str = "", notes: tuple[str, ...] = ()
) -> FailureData:
    """Each life ends from ``low`` to ``high``: equal for a failure, infinite for a running unit."""
    exact, running = low == high, np.isinf(high)
    between = np.column_stack([low, high])[~exact & ~running]
    return FailureData(low[exact], low[running], unit, notes, between)


def bounds(data: FailureData) -> tuple[Array, Array]:
    """The reverse of ``from_bounds``."""
    never = np.full(data.censored.size, np.inf)
    return (
        np.r_[data.failures, data.censored, data.between[:, 0]],
        np.r_[data.failures, never, data.between[:, 1]],
    )


def as_data(
    failures: Times | FailureData, censored: Times | None = None, between: Spans | None = None
) -> FailureData:
    """Check the arguments that every estimate takes."""
    unit = ""
    if isinstance(failures, FailureData):
        if censored is not None or between is not None:
            name = "between" if censored is None else "censored"
            raise ValueError(f"{name} must be left out: these data have their own {name} times.")
        unit, between = failures.unit, failures.between
        censored, failures = failures.censored, failures.failures
    else:
        _notice_flags(failures, censored)
        if between is None and any(failures is whole.failures for whole in _INSPECTED):
            arguments.warn(
                "The units that were found failed at an inspection are being left out: pass the "
                "data whole, or add between=data.between."
            )
    exact, running = _times("failures", failures), _times("censored", censored)
    spans = _spans(between)
    low = np.r_[exact, running, spans[:, 0]]
    if not low.size:
        raise ValueError("failures is empty: give a list of failure times, such as [120, 340].")
    return from_bounds(low, np.r_[exact, running + np.inf, spans[:, 1]], unit)


def _times(name: str, values: Any) -> Array:
    is_file = isinstance(values, str | Path) and Path(values).suffix[1:].isalpha()
    if is_file or hasattr(values, "columns"):
        raise ValueError(f"{name} is a whole table. Read it first, with rw.read_failures(table).")
    allowed = "a list of times, each finite (not NaN) and 0 or more"
    values = () if values is None else values
    times = arguments.numbers(name, values, allowed, lambda t: np.isfinite(t) & (t >= 0))
    if times.ndim > 1:
        raise ValueError(
            f"{name} must be a flat list of times, not a table of shape {times.shape}."
        )
    return np.atleast_1d(times)


def _spans(between: Any) -> Array:
    allowed = "a list of pairs (last seen working, found failed), such as [(0, 6), (6, 12)]"
    if between is None:
        between = ()
    elif isinstance(between, zip):
        between = list(between)
    if isinstance(between, list) and any(
        isinstance(x, tuple | list) and None in x for x in between
    ):
        raise ValueError(
            f"between must be {allowed}, with no None. Write 0 for a unit never seen working, and "
            "give the time of one that has not failed in censored."
        )
    spans = arguments.numbers("between", between, allowed, lambda t: t >= 0)
    if spans.size and (spans.ndim != 2 or spans.shape[1] != 2):
        raise ValueError(f"between must be {allowed}, not {between!r:.60}.")
    spans = spans.reshape(-1, 2)
    for low, high in spans[(spans[:, 0] > spans[:, 1]) | np.isinf(spans[:, 0])][:1]:
        raise ValueError(f"between must be {allowed}, the earlier first, not ({low:g}, {high:g}).")
    return spans


def _notice_flags(failures: Any, censored: Any) -> None:
    """Other libraries take a code for each time. Read as times, those give a wrong fit."""
    try:
        times, flags = np.asarray(failures), np.asarray(censored)
    except ValueError:  # a ragged list, which is refused later
        return
    if flags.shape != times.shape or flags.dtype.kind not in "biuf" or not flags.size:
        return
    codes = set(flags.flat)
    advice = "the times of the units still running, as in failures=[120, 340], censored=[500, 500]"
    if flags.dtype.kind == "b" or codes == {0, 1} or (-1 in codes and codes <= {-1, 0, 1, 2}):
        raise ValueError(f"censored must be {advice}, and not a flag for each time.")
    longest = times.max() if times.dtype.kind in "iuf" else 0
    test_ended = len(codes) == 1 and max(codes) >= longest
    coded = codes <= ({0, 1, 2, 3} if longest > 10 else {0, 1, 2}) and not test_ended
    if coded or (longest > 10 and len(codes) > 1 and max(codes) <= 1):
        arguments.warn(
            f"The censored times look like {'flags' if coded else 'probabilities'}, but each "
            f"counts as one more unit: give {advice}."
        )
