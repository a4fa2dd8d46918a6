"""Reliability read straight from the data, with no law assumed."""

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from relwidgets import arguments
from relwidgets.arguments import Array
from relwidgets.lifetimes.data import FailureData, as_data


@dataclass(eq=False, repr=False)
class KaplanMeier:
    """At each of ``times``, ``failed`` of the ``at_risk`` units failed and R fell to ``steps``."""

    times: Array
    at_risk: NDArray[np.intp]
    failed: NDArray[np.intp]
    steps: Array

    def reliability(self, t: ArrayLike) -> Any:
        """The estimate of R(t). It stays level after the last failure, for want of evidence."""
        t = arguments.numbers("t", t, "a time, 0 or more", lambda t: t >= 0)
        values = np.r_[1.0, self.steps][np.searchsorted(self.times, t, side="right")]
        return values if t.ndim else float(values)

    def midpoints(self) -> Array:
        """R half-way down each step: where the Weibull plot puts its points."""
        return (np.r_[1.0, self.steps][:-1] + self.steps) / 2

    def __repr__(self) -> str:
        return _columns(
            {"t": self.times, "at risk": self.at_risk, "failed": self.failed, "R(t)": self.steps}
        )


def kaplan_meier(
    failures: ArrayLike | FailureData, censored: ArrayLike | None = None
) -> KaplanMeier:
    """R(t) = ∏(1 − failed / at risk) over the failure times up to t.

    A unit censored at the very time of a failure was still at risk of it.

    >>> kaplan_meier([2, 6], censored=[4, 9]).reliability(7)
    0.375
    """
    data = as_data(failures, censored)
    times, failed = np.unique(data.failures, return_counts=True)
    at_risk = data.times.size - np.searchsorted(np.sort(data.times), times)
    return KaplanMeier(times, at_risk, failed, np.cumprod(1 - failed / at_risk, dtype=float))


@dataclass(eq=False, repr=False)
class LifeTable:
    """One value for each interval between ``edges``. ``reliability`` is R at its end."""

    edges: Array
    failed: Array
    working: Array  # at the start of the interval
    reliability: Array
    density: Array
    hazard: Array

    def __repr__(self) -> str:
        counts = {"working": self.working, "failed": self.failed}
        estimates = {"R at end": self.reliability, "f": self.density, "λ": self.hazard}
        return _columns({"from": self.edges[:-1], "to": self.edges[1:], **counts, **estimates})


def life_table(edges: ArrayLike, failed: ArrayLike, units: int | None = None) -> LifeTable:
    """R, f and λ from the number that failed in each interval, of ``units`` at the start.

    λ = failed / (width · mean of the numbers working at the start and at the end); NaN once no
    unit is left. Without ``units``, every unit is taken to have failed by the last edge.

    >>> life_table([0, 100, 200], [40, 20], units=100).hazard.tolist()
    [0.005, 0.004]
    """
    edges = arguments.numbers("edges", edges, "times, 0 or more", lambda t: (t >= 0) & (t < np.inf))
    failed = arguments.numbers(
        "failed", failed, "whole numbers, 0 or more", lambda n: (n >= 0) & (n == n.round())
    )
    if edges.ndim != 1 or failed.shape != (edges.size - 1,) or not failed.size:
        raise ValueError(
            "edges must be a list with one more entry than failed, as in [0, 100, 200] and "
            f"[40, 20], but they have {edges.size} and {failed.size}."
        )
    widths = np.diff(edges)
    if np.any(widths <= 0):
        raise ValueError(f"edges must increase from each to the next, not {edges.tolist()}.")
    total = arguments.count("the sum of failed", failed.sum())
    units = arguments.count("units", total if units is None else units, least=max(total, 1))
    left = units - np.cumsum(failed)
    with np.errstate(invalid="ignore"):
        hazard = failed / (widths * (left + failed / 2))
    return LifeTable(edges, failed, left + failed, left / units, failed / (widths * units), hazard)


def _columns(columns: dict[str, Any], most: int = 30) -> str:
    def cell(x: float) -> str:
        return f"{x:>11.0f}" if 1000 <= x < 1e9 else f"{x:>11.4g}"

    rows = list(zip(*columns.values(), strict=True))
    lines = ["".join(map(cell, row)) for row in rows[:most]]
    more = [f"… and {len(rows) - most} more rows"] if len(rows) > most else []
    return "\n".join(["".join(f"{name:>11}" for name in columns), *lines, *more])
