"""A function kept as polynomials, on pieces that are halved until the polynomials fit."""

from collections.abc import Callable

import numpy as np
from numpy.polynomial import chebyshev

from relwidgets.arguments import Array


def nodes(degree: int) -> Array:
    """Chebyshev's points from −1 to 1. Those of half the degree are every other one."""
    return -np.cos(np.pi * np.arange(degree + 1) / degree)


def _fitting(degree: int) -> Array:
    """The matrix from values at the nodes to coefficients."""
    return np.linalg.inv(chebyshev.chebvander(nodes(degree), degree)).astype(float)


def weights(degree: int) -> Array:
    """Clenshaw and Curtis's rule: values at the nodes, times these, give the integral."""
    return chebyshev.chebint(_fitting(degree), lbnd=-1).sum(axis=0)  # every T_n(1) is 1


_DEGREE = 16
_NODES, _FITTING = nodes(_DEGREE), _fitting(_DEGREE)


class Interpolant:
    """``function`` from the first of ``edges`` to the last, and straight lines beyond them.

    ``function`` returns its values, and the error that is allowed in each.
    """

    def __init__(self, function: Callable[[Array], tuple[Array, Array]], edges: Array) -> None:
        left, right = edges[:-1], edges[1:]
        done = []
        while left.size:
            half = (right - left) / 2
            x = (left + half)[:, None] + half[:, None] * _NODES
            y, allowed = (part.reshape(x.shape) for part in function(x.ravel()))
            series = (y - y[:, :1]) @ _FITTING.T
            series[:, 0] += y[:, 0]
            noise = allowed.max(axis=1) + 2e-15 * np.ptp(y, axis=1) / half * np.abs(x).max(axis=1)
            rough = (np.abs(series[:, -3:]).max(axis=1) > noise) & (half > 1e-12)
            rough &= left.size < 2000  # so many can only be chasing the function's own noise
            done.append(np.column_stack([left, half, series])[~rough])
            middle = (left + half)[rough]
            left, right = np.r_[left[rough], middle], np.r_[middle, right[rough]]
        pieces = np.concatenate(done)
        pieces = pieces[pieces[:, 0].argsort()].T
        self._left, self._half, self._series = pieces[0], pieces[1], pieces[2:].copy()
        self._slopes = chebyshev.chebder(self._series) / self._half
        self.low, self.high = edges[0], edges[-1]

    def _sum(self, series: Array, x: Array) -> Array:
        """Clenshaw's recurrence, with each point's own piece."""
        x = np.clip(x, self.low, self.high)
        piece = np.searchsorted(self._left, x, side="right") - 1
        twice = 2 * ((x - self._left[piece]) / self._half[piece] - 1)
        this, last = np.zeros_like(x), np.zeros_like(x)
        for row in series[:0:-1]:
            this, last = row.take(piece) + twice * this - last, this
        return series[0].take(piece) + twice / 2 * this - last

    def __call__(self, x: Array) -> Array:
        y = self._sum(self._series, x)
        beyond = x - np.clip(x, self.low, self.high)
        if (outside := beyond != 0).any():
            y[outside] += beyond[outside] * self.slope(x[outside])
        return y

    def slope(self, x: Array) -> Array:
        return self._sum(self._slopes, x)

    @property
    def edges(self) -> Array:
        return np.r_[self._left, self.high]

    def roughly_at(self, y: Array) -> Array:
        """About where a rising function reaches y, within its range."""
        x = (self._left[:, None] + self._half[:, None] * (1 + _NODES)).ravel()
        return np.interp(y, np.maximum.accumulate(self(x)), x)
