"""Confidence intervals that hold in small samples too.

Under each law here z = b ln t − a has a fixed distribution: ln t has the location a/b and the
scale 1/b. Weight every pair by its likelihood, evenly in the location and in ln(scale), and cut
equal tails off the weights of one quantity. This is the conditional method. It is exact for a
complete sample and for a test stopped at the r-th failure, where it gives the familiar χ² and
Student intervals, and close for other censoring.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np

from relwidgets.arguments import Array
from relwidgets.lifetimes.data import FailureData
from relwidgets.lifetimes.likelihood import best_shift, log_times


@dataclass
class Weights:
    """The weights of a and b, on a grid of ``b``, and the limits that cut ``tails`` off them."""

    tails: Array
    b: Array
    shares: Array  # the weight at each b
    share_below: Callable[[Array], float]  # the weight below a line, given by its a at each b
    span: Array  # two rows: at each b, a low and a high a that enclose the tails

    def shape_limits(self) -> Array:
        below = np.cumsum(self.shares) - self.shares / 2
        return np.exp(np.interp(self.tails, below, np.log(self.b)))

    def limits(self, offset: Any, slope: Any) -> Array:
        """Of v, where a = offset + slope · v. Each of the two is a number, or one for each b."""
        from scipy.optimize import brentq

        def excess(v: float, tail: float) -> float:
            return self.share_below(offset + slope * v) - tail

        ends = (self.span - offset) / slope
        low, high = ends.min() - 1, ends.max() + 1
        with np.errstate(over="ignore"):
            return np.array([brentq(excess, low, high, (p,), maxiter=500) for p in self.tails])


def weibull(data: FailureData, tails: Array, m: float, known: bool = False) -> Weights:
    """b is m, and a is ln t0. For each m, Σt^m / t0 has a gamma law; so only m needs a grid.

    Where m is ``known``, as for the exponential law, this is the χ² interval.
    """
    from scipy.special import gammaincc, gammainccinv

    r, last = data.failures.size, math.log(data.times.max())
    x = np.log(data.times[data.times > 0]) - last
    b = np.array([m]) if known else _shapes(m, r)
    blocks = np.array_split(b, min(b.size, 1 + x.size // 1000))
    log_sum = np.log(np.concatenate([np.exp(np.outer(block, x)).sum(axis=1) for block in blocks]))
    shares = _normalised(_power(data) * np.log(b) + b * x[:r].sum() - r * log_sum)
    log_sum += b * last
    span = log_sum - np.log(gammainccinv(r, tails))[:, None]
    heavy = shares > 1e-8

    def share_below(a: Array) -> float:
        return shares[heavy] @ gammaincc(r, np.exp(log_sum - a)[heavy])

    return Weights(tails, b, shares, share_below, span)


def log_normal(data: FailureData, tails: Array, sigma: float) -> Weights:
    """In the terms of ``best_log_normal``: a grid of b, and for each b a grid of a."""
    from scipy.integrate import cumulative_trapezoid
    from scipy.ndimage import map_coordinates, spline_filter
    from scipy.special import log_ndtr

    r = data.failures.size
    failed, running = log_times(data, "log-normal")
    centre, b = failed.mean(), _shapes(1 / sigma, r)
    x, units = _condensed(running - centre)
    best, curvature = best_shift(np.outer(b, x), units, r)
    a = best[:, None] + np.linspace(-8, 10, 145) / np.sqrt(curvature)[:, None]
    logs = -r * (a**2 + (b**2 * failed.var())[:, None]) / 2
    for x_i, units_i in zip(x, units, strict=True):
        logs += units_i * log_ndtr(a - x_i * b[:, None])
    step = a[:, 1] - a[:, 0]
    cells = _normalised(logs + (_power(data) * np.log(b) + np.log(step))[:, None])
    # Straight lines between the points would widen the interval: hence Euler and Maclaurin's
    # correction to the trapezoids, and a cubic spline through their sums.
    below = spline_filter(cumulative_trapezoid(cells, initial=0) - np.gradient(cells, axis=1) / 12)
    span = a[:, [0, -1]].T + b * centre

    def share_below(line: Array) -> float:
        places = [np.arange(b.size), np.clip((line - span[0]) / step, 0, a.shape[1] - 1)]
        return map_coordinates(below, places, mode="mirror", prefilter=False).sum()

    return Weights(tails, b, cells.sum(axis=1), share_below, span)


def _condensed(x: Array, groups: int = 32) -> tuple[Array, Array]:
    """Distinct values and their counts; of many, two a group that keep its mean and variance."""
    values, counts = np.unique(x, return_counts=True)
    if values.size <= 2 * groups:
        return values, counts.astype(float)
    parts = np.array_split(np.sort(x), groups)
    values = np.array([part.mean() + side * part.std() for part in parts for side in (-1, 1)])
    return values, np.repeat([part.size / 2 for part in parts], 2)


def _power(data: FailureData) -> float:
    """The power of m, or of 1/σ, in the weights: the degrees of freedom left for the shape.

    With r failures that is r − 1, as one of them only fixes the scale. Where the clock ended the
    test, the scale is measured against the clock instead and, with few failures, all r count.
    """
    by_clock = np.count_nonzero(~np.isin(data.censored, np.append(data.failures, 0)))
    return data.failures.size - 1 + by_clock / np.count_nonzero(data.times)


def _shapes(best: float, r: int) -> Array:
    """A grid of m or 1/σ, even in the logarithm, that holds all but a millionth of the weight."""
    spread = 5.5 / math.sqrt(r)
    points = 301 if r < 200 else 121  # many failures leave no long tail to cover
    return best * np.exp(np.linspace(-spread - 12 / (r - 1), min(spread, 3), points))


def _normalised(logs: Array) -> Array:
    weights = np.exp(logs - logs.max())
    return weights / weights.sum()
