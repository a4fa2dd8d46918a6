"""Confidence intervals that hold in small samples too.

Each law here has a location and a scale in ln t. Weight every pair of them by its likelihood,
evenly in the location and in ln(scale), and cut equal tails off the weights of one parameter.
This is the conditional method. It is exact for a complete sample and for a test stopped at the
r-th failure, where it gives the familiar χ² and Student intervals, and close for other censoring.
"""

import math
from collections.abc import Callable

import numpy as np

from relwidgets.arguments import Array
from relwidgets.lifetimes.data import FailureData
from relwidgets.lifetimes.families import Exponential, LogNormal, Rayleigh, Weibull
from relwidgets.lifetimes.likelihood import best_shift, log_times

Intervals = dict[str, tuple[float, float]]


def exponential(law: Exponential, data: FailureData, tails: Array) -> Intervals:
    return {"rate": _pair(law.rate * _chi_square_factors(data, tails))}


def rayleigh(law: Rayleigh, data: FailureData, tails: Array) -> Intervals:
    return {"k": _pair(law.k * _chi_square_factors(data, tails))}


def _chi_square_factors(data: FailureData, tails: Array) -> Array:
    """The true rate over the estimate is χ² with 2r degrees of freedom, divided by 2r."""
    from scipy.special import gammaincinv

    return gammaincinv(data.failures.size, tails) / data.failures.size


def weibull(law: Weibull, data: FailureData, tails: Array) -> Intervals:
    """For a given m, Σt^m / t0 has a gamma law; so only m needs a grid."""
    from scipy.special import gammaincc, gammainccinv

    r = data.failures.size
    if r == 1:
        return dict.fromkeys(["m", "t0", "eta"], (0.0, math.inf))
    failed, running = log_times(data, "Weibull")
    last = math.log(data.times.max())
    x = np.concatenate([failed, running]) - last
    m = _shapes(law.m, r)
    blocks = np.array_split(m, min(m.size, 1 + x.size // 1000))
    log_sum = np.log(np.concatenate([np.exp(np.outer(block, x)).sum(axis=1) for block in blocks]))
    weights = _normalised(_power(data) * np.log(m) + m * (failed - last).sum() - r * log_sum)
    m_limits, heavy = _pair(_cut(m, weights, tails)), weights > 1e-8
    m, weights, log_sum = m[heavy], weights[heavy], (log_sum + m * last)[heavy]

    def limits(power: Array | float) -> tuple[float, float]:
        """Of t0^(1/power), through its logarithm v."""
        ends = (log_sum - np.log(gammainccinv(r, tails))[:, None]) / power
        with np.errstate(over="ignore"):
            logs = _quantiles(
                lambda v: weights @ gammaincc(r, np.exp(log_sum - power * v)), tails, ends
            )
            return _pair(np.exp(logs))

    return {"m": m_limits, "t0": limits(1.0), "eta": limits(m)}


def log_normal(law: LogNormal, data: FailureData, tails: Array) -> Intervals:
    """In the terms of ``best_log_normal``: a grid of b, and for each b a grid of a."""
    from scipy.integrate import cumulative_trapezoid
    from scipy.ndimage import map_coordinates
    from scipy.special import log_ndtr

    r = data.failures.size
    if r == 1:
        return {"mu": (-math.inf, math.inf), "sigma": (0.0, math.inf)}
    failed, running = log_times(data, "log-normal")
    centre, b = failed.mean(), _shapes(1 / law.sigma, r)
    x, units = _condensed(running - centre)
    best, curvature = best_shift(np.outer(b, x), units, r)
    a = best[:, None] + np.linspace(-8, 10, 145) / np.sqrt(curvature)[:, None]
    logs = -r * (a**2 + (b**2 * failed.var())[:, None]) / 2
    for x_i, units_i in zip(x, units, strict=True):
        logs += units_i * log_ndtr(a - x_i * b[:, None])
    step = a[:, 1] - a[:, 0]
    cells = _normalised(logs + (_power(data) * np.log(b) + np.log(step))[:, None])
    below = cumulative_trapezoid(cells, initial=0)

    def share_below(mu: float) -> float:
        places = [np.arange(b.size), np.clip((mu * b - a[:, 0]) / step, 0, a.shape[1] - 1)]
        return map_coordinates(below, places, order=1, mode="nearest").sum()

    return {
        "mu": _pair(centre + _quantiles(share_below, tails, a / b[:, None])),
        "sigma": _pair(1 / _cut(b, cells.sum(axis=1), tails)[::-1]),
    }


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


def _cut(grid: Array, weights: Array, tails: Array) -> Array:
    return np.exp(np.interp(tails, np.cumsum(weights) - weights / 2, np.log(grid)))


def _quantiles(share_below: Callable[[float], float], tails: Array, within: Array) -> Array:
    from scipy.optimize import brentq

    low, high = within.min() - 1, within.max() + 1
    return np.array(
        [brentq(lambda v, p: share_below(v) - p, low, high, (p,), maxiter=500) for p in tails]
    )


def _pair(ends: Array) -> tuple[float, float]:
    return float(ends[0]), float(ends[1])
