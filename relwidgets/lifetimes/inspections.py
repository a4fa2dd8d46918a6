"""Fitting when some units are only known to have failed between two inspections.

Such a unit adds ln(R(from) − R(to)) to the log-likelihood, and no formula gives the best law.
Under each law here z = b ln t − a has a fixed distribution, and ln L is concave in a and b. So
it has one summit, and the laws that the data do not rule out fill one convex region around it.
The intervals are that region's extremes: the likelihood-ratio method.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from relwidgets.arguments import Array
from relwidgets.lifetimes.data import FailureData, bounds
from relwidgets.lifetimes.likelihood import log_chance_between, refuse_zero
from relwidgets.lifetimes.numerics import normal_cumulative_hazard

_FAR = 1e4  # a region that reaches this many standard errors is taken to have no end


@dataclass
class Standard:
    """The distribution of z: its cumulative hazard, and the logarithm of its density."""

    cumulative_hazard: Callable[[Array], Array]
    log_density: Callable[[Array], Array]


EXTREME_VALUE = Standard(np.exp, lambda z: z - np.exp(z))
NORMAL = Standard(normal_cumulative_hazard, lambda z: -(z**2) / 2)


class Summit:
    """The most likely ``a`` and ``b``, and the region around them; a ``shape`` fixes b.

    Inside, ln t is measured from the middle of the data in units of their spread, so that the
    unit of time is irrelevant. A point is (a, b) in those terms, or (a,) if b is fixed.
    """

    def __init__(self, data: FailureData, name: str, z: Standard, shape: float | None) -> None:
        _refuse_unsettled(data, name, shape)
        ends, self._units = np.unique(np.column_stack(bounds(data)), axis=0, return_counts=True)
        with np.errstate(divide="ignore"):
            x = np.log(ends)
        known = x[np.isfinite(x)]
        self._centre, self._spread = known.mean(), known.std() or 1.0
        self._low, self._high = (x.T - self._centre) / self._spread
        self._exact, self._z, self._shape = self._low == self._high, z, shape
        self._top = self._climb()
        self.a, self.b = map(float, self._outside(self._top))

    def _log_likelihood(self, point: Array) -> float:
        a, b = point[0], self._shape * self._spread if self._shape else point[1]
        if b <= 0:
            return -math.inf
        with np.errstate(all="ignore"):
            low, high = b * self._low - a, b * self._high - a
            spent = self._z.cumulative_hazard(low), self._z.cumulative_hazard(high)
            exact = math.log(b) + self._z.log_density(low)
            return float(self._units @ np.where(self._exact, exact, log_chance_between(*spent)))

    def _outside(self, points: Array) -> tuple[Array, Array]:
        a = points[..., 0]
        b = np.full_like(a, self._shape) if self._shape else points[..., 1] / self._spread
        return a + b * self._centre, b

    def _climb(self) -> Array:
        from scipy.optimize import minimize

        # From a law so wide and so late that no record is impossible under it.
        reach = max(np.abs(x[np.isfinite(x)]).max(initial=1) for x in (self._low, self._high))
        point = np.array([self._shape * self._spread * reach] if self._shape else [0, 1 / reach])
        for size in 0.5, 1e-3:  # a second start, in case the first simplex has collapsed
            simplex = np.vstack([point, point + size * np.eye(point.size)])
            point = minimize(
                lambda p: -self._log_likelihood(p) / self._units.sum(),
                point,
                method="Nelder-Mead",
                options={"initial_simplex": simplex, "xatol": 1e-8, "maxiter": 2000},
            ).x
        return point

    @cached_property
    def _axes(self) -> Array:
        """Rows that are the axes of the region's approximate ellipse, a standard error long."""
        f, top = self._log_likelihood, self._top
        h = min(1e-3, 1 if self._shape else top[1] / 4)
        steps = h * np.eye(top.size)
        bends = [
            [f(top + u - v) + f(top - u + v) - f(top + u + v) - f(top - u - v) for u in steps]
            for v in steps
        ]
        curvatures, directions = np.linalg.eigh(np.array(bends) / (4 * h**2))
        return (directions / np.sqrt(np.maximum(curvatures, 1e-6))).T

    def edge(self, confidence: float) -> tuple[Array, Array]:
        """a and b all round the region in which 2 ln L is within χ²(1) of the summit."""
        from scipy.optimize import brentq
        from scipy.special import ndtri

        depth, height = ndtri((1 + confidence) / 2), self._log_likelihood(self._top)

        def reach(way: Array) -> float:
            def excess(r: float) -> float:  # almost a straight line, which is quickly solved
                fall = height - self._log_likelihood(self._top + r * way)
                return math.sqrt(2 * np.clip(fall, 0, 1e4)) - depth

            near, far = 0.0, 1.2 * depth
            while (inside := excess(far) < 0) and far < _FAR:
                near, far = far, 2 * far
            return far if inside else brentq(excess, near, far, xtol=1e-7)

        if self._shape:
            return self._outside(self._top + [reach(w) * w for w in (*self._axes, *-self._axes)])
        # Many distinct records make each ray slow, but they also make the region an ellipse.
        angles, every = np.radians(np.arange(0, 360, 2)), 1 if self._units.size < 2000 else 15
        ways = np.column_stack([np.cos(angles), np.sin(angles)]) @ self._axes
        radii = np.interp(angles, angles[::every], list(map(reach, ways[::every])), period=math.tau)
        points = self._top + radii[:, None] * ways
        points[points[:, 1] < 1e-5 * self._top[1], 1] = 0  # where the region meets the wall b = 0
        return self._outside(points)


class Region:
    """The limits that the likelihood-ratio region sets; as ``intervals.Weights`` gives them."""

    def __init__(self, summit: Summit, confidence: float) -> None:
        self._a, self.b = summit.edge(confidence)

    def shape_limits(self) -> Array:
        return np.array([self.b.min(), self.b.max()])

    def limits(self, offset: Any, slope: Any) -> Array:
        """Of v, where a = offset + slope · v."""
        with np.errstate(divide="ignore"):
            v = (self._a - offset) / slope
        return np.array([v.min(), v.max()])


def _refuse_unsettled(data: FailureData, name: str, shape: float | None) -> None:
    """Name the cause wherever ln L has no summit."""
    refuse_zero(data, name)
    low, high = bounds(data)
    if not low.any():
        raise ValueError(
            "No unit was ever seen working, so an ever shorter life fits ever better. Include "
            "the units that passed their inspection, as censored times."
        )
    if shape:
        return
    if low.max() <= high.min() * (1 + 1e-12):
        raise ValueError(
            f"There is no finite {name} estimate: for all that these inspections show, every "
            f"unit may fail at {high.min():g}, or very near it. Inspect at more ages, or fit "
            "rw.Exponential."
        )
    seen_once = not (data.failures.size or data.between[:, 0].any())
    if seen_once and np.log(data.between[:, 1]).mean() <= np.log(low[low > 0]).mean() + 1e-12:
        raise ValueError(
            f"There is no finite {name} estimate: the units found failed are no older than those "
            "found working, so an ever wider law fits ever better. Fit rw.Exponential."
        )
