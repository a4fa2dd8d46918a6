"""A function kept as polynomials, on pieces that are halved until the polynomials fit."""

from collections.abc import Callable
from functools import cache

import numpy as np
from numpy.polynomial import chebyshev

from relwidgets.arguments import Array


def nodes(degree: int) -> Array:
    """Chebyshev's points from −1 to 1."""
    return -np.cos(np.pi * np.arange(degree + 1) / degree)


@cache
def _fitting(degree: int) -> Array:
    """The matrix from values at the nodes to coefficients."""
    return np.linalg.inv(chebyshev.chebvander(nodes(degree), degree)).astype(float)


def weights(degree: int) -> Array:
    """Clenshaw and Curtis's rule: values at the nodes, times these, give the integral."""
    return chebyshev.chebint(_fitting(degree), lbnd=-1).sum(axis=0)  # every T_n(1) is 1


def roughness(values: Array) -> Array:
    """For each row of values at the nodes, its last coefficients: about the error of its fit."""
    return np.abs((values - values[:, :1]) @ _fitting(values.shape[1] - 1)[-3:].T).max(axis=1)


_DEGREE = 16
_NODES, _FITTING = nodes(_DEGREE), _fitting(_DEGREE)
_POWERS = np.column_stack(  # from Chebyshev's coefficients to those of 1, x, x² …
    [np.pad(chebyshev.cheb2poly([0] * n + [1]), (0, _DEGREE - n)) for n in range(_DEGREE + 1)]
)


class Interpolant:
    """``function`` from the first of ``edges`` to the last, and straight lines beyond them.

    ``function`` returns its values, and the error that is allowed in each.
    """

    def __init__(self, function: Callable[[Array], tuple[Array, Array]], edges: Array) -> None:
        left, right = edges[:-1], edges[1:]
        done: list[Array] = []
        while left.size:
            half = (right - left) / 2
            x = (left + half)[:, None] + half[:, None] * _NODES
            y, allowed = (part.reshape(x.shape) for part in function(x.ravel()))
            series = (y - y[:, :1]) @ _FITTING.T
            series[:, 0] += y[:, 0]
            noise = allowed.max(axis=1) + 2e-15 * np.ptp(y, axis=1) / half * np.abs(x).max(axis=1)
            rough = (roughness(y) > noise) & (half > 1e-12)
            rough &= left.size + sum(len(kept) for kept in done) < 1000  # so many are chasing noise
            done.append(np.column_stack([left, half, series])[~rough])
            middle = (left + half)[rough]
            left, right = np.r_[left[rough], middle], np.r_[middle, right[rough]]
        pieces = np.concatenate(done)
        pieces = pieces[pieces[:, 0].argsort()].T
        self._left, self._half, self._series = pieces[0], pieces[1], _POWERS @ pieces[2:]
        self.low, self.high = edges[0], edges[-1]

    def __call__(self, x: Array) -> Array:
        return self.with_slope(x)[0]

    def with_slope(self, x: Array) -> tuple[Array, Array]:
        """Horner's scheme, with each point's own piece."""
        inside = np.clip(x, self.low, self.high)
        piece = np.searchsorted(self._left, inside, side="right") - 1
        half = self._half.take(piece)
        z = (inside - self._left.take(piece)) / half - 1
        y, slope, coefficient = self._series[-1].take(piece), np.zeros_like(z), np.empty_like(z)
        for row in self._series[-2::-1]:
            slope *= z
            slope += y
            y *= z
            y += row.take(piece, out=coefficient, mode="wrap")  # "wrap" spares a check
        slope /= half
        return y + (x - inside) * slope, slope

    @property
    def edges(self) -> Array:
        return np.r_[self._left, self.high]

    def roughly_at(self, y: Array) -> Array:
        """About where a rising function reaches y, within its range."""
        x = (self._left[:, None] + self._half[:, None] * (1 + _NODES)).ravel()
        return np.interp(y, np.maximum.accumulate(self(x)), x)
