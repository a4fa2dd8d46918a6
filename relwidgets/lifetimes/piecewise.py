"""A failure rate drawn with straight lines, such as a bathtub."""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike

from relwidgets import arguments
from relwidgets.arguments import Array
from relwidgets.lifetimes.law import Law
from relwidgets.lifetimes.parameters import assignable


@assignable
class PiecewiseHazard(Law):
    """The law of a failure rate drawn with straight lines, such as a bathtub.

    A rising last line goes on for ever; otherwise the last rate holds. If the first time is above
    0, the first rate holds until then. Taught in lecture 3.

    Parameters
    ----------
    times : list of numbers
        The times of the corners, increasing.
    rates : list of numbers
        λ at each corner, in failures per unit of time.

    Examples
    --------
    >>> import relwidgets as rw
    >>> bathtub = rw.PiecewiseHazard([0, 10, 50, 60], [0.03, 0.01, 0.01, 0.02])
    >>> round(bathtub.cumulative_hazard(20), 6), round(bathtub.hazard(70), 6)
    (0.3, 0.03)
    """

    def __init__(self, times: ArrayLike, rates: ArrayLike) -> None:
        self.times, self.rates = (
            arguments.numbers(name, x, "finite and 0 or more", lambda x: np.isfinite(x) & (x >= 0))
            for name, x in (("times", times), ("rates", rates))
        )
        if self.times.ndim != 1 or self.times.shape != self.rates.shape or not self.times.size:
            raise ValueError(
                "times and rates must be lists of one length, with at least one corner, "
                f"not {times!r} and {rates!r}."
            )
        if np.any(np.diff(self.times) <= 0):
            raise ValueError(f"times must increase from each corner to the next, not {times!r}.")
        self.times, self.rates = self.times.copy(), self.rates.copy()
        if self.times[0] > 0:
            self.times, self.rates = np.r_[0, self.times], np.r_[self.rates[0], self.rates]

    # These two are not stored, so that they follow a change such as ``law.rates[1] = 0.02``.
    @property
    def _slopes(self) -> Array:
        widths = np.diff(self.times)
        if not (self.rates.min() >= 0 and widths.min(initial=1) > 0):
            raise ValueError(f"The times must increase and the rates be 0 or more, in {self!r}.")
        slopes = np.diff(self.rates) / widths
        return np.append(slopes, max(slopes[-1], 0) if slopes.size else 0)

    @property
    def _areas(self) -> Array:
        return np.append(0, np.cumsum(np.diff(self.times) * (self.rates[:-1] + self.rates[1:]) / 2))

    def _hazard(self, t: Array) -> Array:
        slope = self._slopes[-1]
        beyond = slope * np.maximum(t - self.times[-1], 0) if slope else 0
        return np.interp(t, self.times, self.rates) + beyond

    def _cumulative_hazard(self, t: Array) -> Array:
        """The area up to the last corner passed, plus one trapezium."""
        i = np.searchsorted(self.times, t, side="right") - 1
        height = (self.rates[i] + self._hazard(t)) / 2
        return self._areas[i] + np.where(height > 0, height * (t - self.times[i]), 0)

    def _time_at(self, h: Array) -> Array:
        """Solve rate·x + slope·x²/2 = area left, in the form that is safe at slope 0."""
        i = np.maximum(np.searchsorted(self._areas, h) - 1, 0)
        left, rate = h - self._areas[i], self.rates[i]
        root = np.sqrt(np.maximum(rate**2 + 2 * self._slopes[i] * left, 0))
        return self.times[i] + np.where(left > 0, 2 * left / (rate + root), 0)

    def _corners(self) -> list[float]:
        return self.times.tolist()

    def __repr__(self) -> str:
        return f"PiecewiseHazard({self.times.tolist()}, {self.rates.tolist()})"
