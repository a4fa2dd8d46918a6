"""The probabilities of a chain's states as time passes: p(t) = p(0) exp(Qt).

A general matrix exponential is accurate only beside the largest probability, and loses more with
every order of magnitude between the rates. Here each probability keeps digits of its own.
Both methods begin with uniformisation: a clock ticks at a rate Λ that no state exceeds, the
chain moves by U = I + Q/Λ at each tick, and so p(t) = Σ Poisson(k; Λt) p(0) U^k.
"""

import math
from functools import cache, cached_property, partial

import numpy as np

from relwidgets.arguments import Array
from relwidgets.repair import limits
from relwidgets.repair.marching import FLOOR, March, Stretch, poisson
from relwidgets.repair.ordering import Sparse
from relwidgets.repair.steady import steady_state
from relwidgets.systems.limits import TooLarge

SMALL = 200  # states; up to here, squaring is the quicker


class Flow:
    """Sums of probabilities in time: ``at(t)`` is p(t) @ ``sums``, or p(t) if that is None."""

    def __init__(self, rates: Sparse, start: Array, sums: Array | None = None) -> None:
        self.rates, self._start, self._sums = rates, start, sums
        self._by_squares = start.size <= SMALL
        self.floor = 1e-280 if self._by_squares else FLOOR  # smaller ones have no sure digits
        self._limit = cache(partial(steady_state, rates, start))
        self._kept: list[Stretch] = []

    def at(self, t: Array) -> Array:
        """One row for each time, which may be infinite."""
        result = np.empty((t.size, self._summed(self._start).size))
        with np.errstate(all="ignore"):
            ever = np.isinf(t)
            if ever.any():
                result[ever] = self._summed(self._limit())
            if not ever.all():
                result[~ever] = self._finite(t[~ever])
        return np.maximum(result, 0, out=result)

    def _summed(self, p: Array) -> Array:
        return p if self._sums is None else p @ self._sums

    def _finite(self, t: Array) -> Array:
        if not self._by_squares:
            try:
                return self._marched(t)
            except TooLarge:
                if self._start.size > limits.SQUARED_STATES + 1:  # a first failure is one more
                    raise
                self._by_squares = True
        batches = np.array_split(t, 1 + t.size * self._start.size // 500_000)
        return np.concatenate([self._summed(self._squares.at(part)) for part in batches])

    @cached_property
    def _squares(self) -> "_Squares":
        return _Squares(self.rates, self._start)

    @cached_property
    def _march(self) -> March:
        return March(self.rates, self._start, self._limit)

    def _marched(self, t: Array) -> Array:
        """Stretches of a few sums are kept for the next call; those of all states are too big."""
        result, waiting = np.empty((t.size, self._summed(self._start).size)), np.arange(t.size)
        known = iter(self._kept.copy())
        while waiting.size:
            stretch = next(known, None) or self._further(t[waiting])
            inside = (stretch.begin <= t[waiting]) & (t[waiting] <= stretch.end)
            if inside.any():
                result[waiting[inside]] = stretch.at(t[waiting[inside]])
                waiting = waiting[~inside]
        return result

    def _further(self, wanted: Array) -> Stretch:
        if wanted.min() < self._march.now:
            del self._march
        stretch = self._march.onward(wanted.min(), wanted.max())
        if self._sums is not None:
            self._kept.append(stretch := stretch.summed(self._sums))
        return stretch


class _Squares:
    """exp(Qt) for 1, 2, 4 … ticks, each the square of the last. A time is a sum of those.

    No entry is ever negative, so none loses digits; rows are rescaled to 1 lest errors double.
    """

    def __init__(self, rates: Sparse, start: Array) -> None:
        from scipy.sparse import csr_array

        leaving = rates.sum(axis=1)
        self._tick = 2.0 ** -math.frexp(leaving.max())[1]  # 1/Λ; a power of 2 divides exactly
        move = rates.toarray() * self._tick + np.diag(1 - leaving * self._tick)
        move = move if start.size <= SMALL else csr_array(move)
        power, total, early = np.eye(start.size), np.eye(start.size), [start]
        for k in range(1, min(start.size + 20, 170)):
            power = move @ power
            total += power / float(math.factorial(k))
            early.append(start @ power)
        self._early = np.array(early)
        self._squares = [total / total.sum(axis=1, keepdims=True)]
        self._settled = False

    def at(self, t: Array) -> Array:
        squares, tick = self._squares, self._tick
        while not self._settled and np.ldexp(tick, len(squares)) <= t.max():
            square = squares[-1] @ squares[-1]
            square /= square.sum(axis=1, keepdims=True)
            self._settled = bool((np.abs(square - squares[-1]) <= 1e-14 * square + 1e-305).all())
            squares.append(square)
        if self._settled:
            t = np.minimum(t, np.ldexp(tick, len(squares) - 1))
        p = poisson(np.fmod(t, tick) / tick, len(self._early)) @ self._early
        for k, square in enumerate(squares):
            odd = np.fmod(np.floor(t / np.ldexp(tick, k)), 2) == 1
            p[odd] = p[odd] @ square
        return p
