"""Inverting and integrating a law that has no formula for it, and the normal law's tail.

The routines evaluate whole arrays in a few calls. One call can be costly (a large system) and
a slider waits for the result, which rules out scipy's point-by-point ``brentq`` and ``quad``.
"""

from collections.abc import Callable, Iterable

import numpy as np

from relwidgets.arguments import Array

_NODES, _WEIGHTS = np.polynomial.legendre.leggauss(12)
_LARGEST = np.finfo(float).max


def normal_hazard(z: Array) -> Array:
    """φ(z) / (1 − Φ(z)), with the factor exp(−z²/2) cancelled before it can underflow."""
    from scipy.special import erfcx

    return np.sqrt(2 / np.pi) / erfcx(z / np.sqrt(2))


def normal_cumulative_hazard(z: Array) -> Array:
    from scipy.special import log_ndtr

    return -log_ndtr(-z)


def invert(rising: Callable[[Array], Array], levels: Array) -> Array:
    """The least t ≥ 0 with rising(t) ≥ level, for each level; inf where there is none.

    Non-negative floats are ordered like their bit patterns, so narrowing an interval of those
    integers ends on the exact float, be it 1e-300 or 1e300.
    """
    parts = int(np.clip(512 // max(levels.size, 1), 2, 64))
    rows, steps = np.arange(levels.size), np.arange(parts + 1)
    low = np.zeros(levels.size, dtype=np.int64)
    high = np.full(levels.size, np.inf).view(np.int64)
    while np.any(high - low > 1):
        width = (high - low)[:, None]
        grid = low[:, None] + width // parts * steps + width % parts * steps // parts
        inner = grid[:, 1:-1].copy().view(np.float64)
        short = rising(inner.ravel()).reshape(inner.shape) < levels[:, None]
        passed = short.sum(axis=1)
        low, high = grid[rows, passed], grid[rows, passed + 1]
    return np.where(low == 0, 0.0, high.view(np.float64))


def integrate(function: Callable[[Array], Array], marks: Iterable[float]) -> float:
    """∫ function dt from 0 to the last mark, to about twelve digits.

    Gauss–Legendre on pieces that end at the marks and span a factor of ten at most. A piece is
    halved until its halves agree with it.
    """
    ends = np.unique(np.minimum([mark for mark in marks if mark > 0], _LARGEST))
    if not ends.size:
        return 0.0
    decades = 10.0 ** np.arange(np.ceil(np.log10(ends[0])), np.log10(ends[-1]))
    ends = np.union1d([0.0, *decades], ends)

    def gauss(left: Array, right: Array) -> Array:
        half = (right - left) / 2
        t = (left + half)[:, None] + half[:, None] * _NODES
        return half * (function(t.ravel()).reshape(t.shape) @ _WEIGHTS)

    left, right = ends[:-1], ends[1:]
    whole, total = gauss(left, right), 0.0
    for _ in range(40):
        middle = left + (right - left) / 2
        left, right = np.concatenate([left, middle]), np.concatenate([middle, right])
        halves = gauss(left, right)
        both = halves.reshape(2, -1).sum(axis=0)
        rough = np.abs(both - whole) > 1e-13 * (total + both.sum())
        total += both[~rough].sum()
        again = np.tile(rough, 2)
        left, right, whole = left[again], right[again], halves[again]
        if not 0 < whole.size < 2000:  # done, or down to the function's own rounding noise
            break
    return float(total + whole.sum())


def tail(function: Callable[[Array], Array], start: float, total: float) -> float:
    """∫ function dt from ``start`` on, if that adds anything to the ``total`` before it.

    Only a power t^−a is still worth counting so far out, and for a ≤ 1 it has no finite area.
    """
    start = min(start, _LARGEST)
    earlier, before, last = function(np.array([start / 100, start / 10, start]))
    if not last and start > 1e100:  # the law's formula has overflowed, which is no end of R
        last = before * (before / earlier)
    if not start * last > 1e-14 * total:
        return 0.0
    a = np.log10(before / last)
    return float(start * last / (a - 1)) if a > 1 + 1e-9 else np.inf
