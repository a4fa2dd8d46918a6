"""Reliability read straight from the data, with no law assumed."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from relwidgets import arguments
from relwidgets.arguments import Array
from relwidgets.lifetimes import law
from relwidgets.lifetimes.data import FailureData, Spans, Times, as_data, bounds
from relwidgets.typos import watched


@dataclass(eq=False, repr=False)
class KaplanMeier:
    """A staircase that estimates R(t) with no law assumed. ``rw.kaplan_meier`` makes one.

    Attributes
    ----------
    times, steps : array
        By each of these times, R has fallen to that step.
    at_risk, failed : array
        How many units were at risk there, and how many of them failed. From inspections these
        are expected numbers, which need not be whole.
    starts : array
        When each fall began: at its time, or at the inspection before it.

    Examples
    --------
    >>> kaplan_meier([2, 6], censored=[4, 9]).steps.tolist()
    [0.75, 0.375]
    """

    times: Array
    at_risk: NDArray[Any]
    failed: NDArray[Any]
    steps: Array
    starts: Array

    @watched
    def reliability(self, t: Times) -> Any:
        """The estimate of R at a time, or at each of a list, in the unit of the data.

        For want of evidence it stays level after the last failure, and between inspections.

        >>> kaplan_meier([2, 6], censored=[4, 9]).reliability([1, 2, 100]).tolist()
        [1.0, 0.75, 0.375]
        """
        t = law.times(t)
        values = np.r_[1.0, self.steps][np.searchsorted(self.times, t, side="right")]
        return values if t.ndim else float(values)

    def midpoints(self) -> Array:
        """R half-way down each step: where the Weibull plot puts a failure at a known time.

        >>> kaplan_meier([2, 6]).midpoints().tolist()
        [0.75, 0.25]
        """
        return (np.r_[1.0, self.steps][:-1] + self.steps) / 2

    def __repr__(self) -> str:
        inspected = (self.starts < self.times).any()
        when = {"from": self.starts, "to": self.times} if inspected else {"t": self.times}
        return _columns(
            {**when, "at risk": self.at_risk, "failed": self.failed, "R(t)": self.steps}
        )


@watched
def kaplan_meier(
    failures: Times | FailureData = (),
    censored: Times | None = None,
    *,
    between: Spans | None = None,
) -> KaplanMeier:
    """Estimate R(t) as ∏(1 − failed / at risk) over the failure times up to t (lecture 10).

    A unit censored at the very time of a failure was still at risk of it. With inspections the
    result is Turnbull's estimate, which is likewise the most likely of all staircases.

    Parameters
    ----------
    failures, censored, between
        The data, as for ``rw.fit``.

    Returns
    -------
    KaplanMeier
        It prints as a table, and has ``reliability(t)``.

    Examples
    --------
    >>> kaplan_meier([2, 6], censored=[4, 9]).reliability(7)
    0.375
    """
    data = as_data(failures, censored, between)
    if data.between.size:
        return _turnbull(data)
    times, failed = np.unique(data.failures, return_counts=True)
    at_risk = data.times.size - np.searchsorted(np.sort(data.times), times)
    return KaplanMeier(times, at_risk, failed, np.cumprod(1 - failed / at_risk, dtype=float), times)


def _turnbull(data: FailureData) -> KaplanMeier:
    """R can fall only in a gap: from a unit's earliest possible failure to the next deadline."""
    records, units = np.unique(np.column_stack(bounds(data)), axis=0, return_counts=True)
    low, high = records.T
    opens = np.where(low == high, low, np.nextafter(low, np.inf))  # it still worked at ``low``
    deadlines, openings = np.unique(high), np.unique(opens)
    ends = np.unique(deadlines[np.searchsorted(deadlines, openings)])
    starts = openings[np.searchsorted(openings, ends, side="right") - 1]
    starts = np.where(starts == ends, starts, np.nextafter(starts, 0))
    first, after = np.searchsorted(ends, opens), np.searchsorted(ends, high, side="right")
    q = _most_likely_shares(first, after, units)
    falls = np.diff(q)
    kept = (falls > 1e-9) & np.isfinite(ends)
    # A unit that was last seen working is at risk in no later gap.
    running = np.isinf(high)
    weights = np.where(running, 0, units / (q[after] - q[first]))
    failed = falls * _covering(first, after, weights)
    at_risk = failed[kept] * (1 - q[:-1][kept]) / falls[kept]
    return KaplanMeier(ends[kept], at_risk, failed[kept], 1 - q[1:][kept], starts[kept])


def _covering(first: NDArray[np.intp], after: NDArray[np.intp], weights: Array) -> Array:
    """For each gap, the sum of the weights of the records that cover it."""
    size = after.max() + 1
    return np.cumsum(np.bincount(first, weights, size) - np.bincount(after, weights, size))[:-1]


def _most_likely_shares(first: NDArray[np.intp], after: NDArray[np.intp], units: Any) -> Array:
    """Q before each gap and after the last, where a record covers the gaps ``first:after``."""
    from scipy.optimize import isotonic_regression

    def log_likelihood(q: Array) -> float:
        with np.errstate(divide="ignore"):
            return units @ np.log(q[after] - q[first])

    size = after.max() + 1
    q = np.linspace(0, 1, size)
    for _ in range(500):
        # Share each unit among its gaps, in proportion to their present probabilities.
        pull = _covering(first, after, units / (q[after] - q[first])) / units.sum()
        if pull.max() < 1 + 1e-9:
            break
        q = np.r_[0, np.cumsum(np.diff(q) * pull)]
        q /= q[-1]
        # That alone takes thousands of rounds, so try Newton's step for each Q, kept in order.
        chance = q[after] - q[first]
        slope = np.bincount(after, units / chance, size) - np.bincount(first, units / chance, size)
        bend = np.bincount(np.r_[first, after], np.tile(units / chance**2, 2), size)[1:-1]
        aim = isotonic_regression(q[1:-1] + slope[1:-1] / bend, weights=bend).x
        aim = np.r_[0, np.clip(aim, 0, 1), 1]
        q = max([q, aim, (q + aim) / 2, (7 * q + aim) / 8], key=log_likelihood)
    return q


@dataclass(eq=False, repr=False)
class LifeTable:
    """Estimates for each interval between ``edges``. ``rw.life_table`` makes one.

    Attributes
    ----------
    failed, working : array
        How many units failed in the interval, and how many worked at its start.
    reliability : array
        R at its end.
    density, hazard : array
        f and λ in it, per unit of time.

    Examples
    --------
    >>> life_table([0, 100, 200], [40, 20], units=100).reliability.tolist()
    [0.6, 0.4]
    """

    edges: Array
    failed: Array
    working: Array
    reliability: Array
    density: Array
    hazard: Array

    def __repr__(self) -> str:
        counts = {"working": self.working, "failed": self.failed}
        estimates = {"R at end": self.reliability, "f": self.density, "λ": self.hazard}
        return _columns({"from": self.edges[:-1], "to": self.edges[1:], **counts, **estimates})


@watched
def life_table(edges: Times, failed: ArrayLike, units: int | None = None) -> LifeTable:
    """Estimate R, f and λ from the number that failed in each interval (lecture 10).

    λ = failed / (width · mean of the numbers working at the start and at the end); NaN once no
    unit is left.

    Parameters
    ----------
    edges : list of times
        The start of the test and each inspection, in any one unit of time.
    failed : list of whole numbers
        How many failed in each interval: one entry fewer than ``edges``.
    units : int, optional
        How many started. Without it, every unit is taken to have failed by the last edge.

    Returns
    -------
    LifeTable
        It prints as a table, and has ``reliability``, ``density`` and ``hazard``.

    Examples
    --------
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
