"""Failure data: when units failed, and how long the others had run when observation ended."""

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from relwidgets import aliases, arguments
from relwidgets.arguments import Array

__getattr__ = aliases.departed(__name__)


@dataclass(eq=False, repr=False)
class FailureData:
    """``failures`` and ``censored`` are both arrays of times. ``notes`` tell their origin."""

    failures: Array
    censored: Array
    unit: str = ""
    notes: tuple[str, ...] = ()

    @property
    def times(self) -> Array:
        """Every unit's time, failed or not."""
        return np.concatenate([self.failures, self.censored])

    def __repr__(self) -> str:
        return "\n".join([self.summary(), *self.notes])

    def summary(self) -> str:
        times = self.times
        return (
            f"{times.size} unit{'s' * (times.size != 1)}: {self.failures.size} failed, "
            f"{self.censored.size} still running; times from {times.min():g} to "
            f"{times.max():g} {self.unit}".rstrip()
        )


def as_data(failures: ArrayLike | FailureData, censored: ArrayLike | None) -> FailureData:
    """Check the two arguments that every estimate takes."""
    if isinstance(failures, FailureData):
        if censored is not None:
            raise ValueError("censored must be left out: these data have their own censored times.")
        unit = failures.unit
        censored, failures = failures.censored, failures.failures
    else:
        unit = ""
        _refuse_flags(failures, censored)
    running = _times("censored", () if censored is None else censored)
    data = FailureData(_times("failures", failures), running, unit)
    if not data.times.size:
        raise ValueError("failures is empty: give a list of failure times, such as [120, 340].")
    return data


def _times(name: str, values: Any) -> Array:
    allowed = "a list of times, each finite (not NaN) and 0 or more"
    times = arguments.numbers(name, values, allowed, lambda t: np.isfinite(t) & (t >= 0))
    if times.ndim > 1:
        raise ValueError(
            f"{name} must be a flat list of times, not a table of shape {times.shape}."
        )
    return np.atleast_1d(times)


def _refuse_flags(failures: Any, censored: Any) -> None:
    """Other libraries take a 0 or 1 for each time. Read as times, those give a wrong fit."""
    flags = np.asarray(censored)
    whole = flags.dtype.kind == "b" or (flags.dtype.kind in "iuf" and set(flags.flat) == {0, 1})
    if whole and flags.shape == np.shape(failures):
        raise ValueError(
            "censored must be the times of the units still running, not a flag for each time: "
            "as in failures=[120, 340], censored=[500, 500]."
        )
