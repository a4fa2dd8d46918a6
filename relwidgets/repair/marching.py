"""Following a large chain, stretch after stretch: tick by tick at first, then in growing strides.

A stride expands exp(Qt) in Laguerre's polynomials. With M = (I − hQ)⁻¹, which damps whatever is
much faster than h, exp(Qhs) = Σ L_n^(1)(s) M² (I − M)^n. A stride is kept only if the series has
converged for every state, relative to that state's probability.
"""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache

import numpy as np

from relwidgets.arguments import Array
from relwidgets.repair import limits
from relwidgets.repair.elimination import Elimination
from relwidgets.repair.ordering import Index, Ordering, Sparse, reached
from relwidgets.systems.limits import TooLarge

FLOOR = 1e-20  # smaller probabilities have no sure digits
_TICKS, _MOST_TICKS = 512, 800  # in one stretch; more have a chance under 1e-30
_STRIDE, _MOST_TERMS = 16.0, 90  # the last s, and the last n


@dataclass
class Stretch:
    """From ``begin`` to ``end``, p(t) = weights((t − begin) / unit) @ vectors.

    The vectors hold only the ``states`` that can have any probability meanwhile.
    """

    begin: float
    end: float
    unit: float
    weights: Callable[[Array, int], Array]
    vectors: Array
    states: Index

    def at(self, t: Array) -> Array:
        p = np.zeros((t.size, self.states.size))
        for k in range(0, t.size, 2000):
            weights = self.weights((t[k : k + 2000] - self.begin) / self.unit, len(self.vectors))
            p[k : k + 2000, self.states] = weights @ self.vectors
        return p

    def summed(self, sums: Array) -> "Stretch":
        vectors = self.vectors @ sums[self.states]
        return replace(self, vectors=vectors, states=np.full(sums.shape[1], True))


def poisson(mean: Array, count: int) -> Array:
    """The probabilities of 0 to count − 1 ticks, a row for each mean."""
    factors = mean[:, None] / np.maximum(np.arange(count), 1)
    factors[:, 0] = np.exp(-mean)
    return np.cumprod(factors, axis=1, dtype=float)


def _laguerre(s: Array, count: int) -> Array:
    """L_n^(1) is the sum of L_0 … L_n."""
    return np.polynomial.laguerre.lagvander(s, count - 1).cumsum(axis=1, dtype=float)


def _close(p: Array, other: Array, tolerance: float) -> bool:
    return bool((np.abs(p - other) <= tolerance * (other + FLOOR)).all())


class March:
    """The chain has been followed up to ``now``. ``limit`` gives its steady state."""

    def __init__(self, rates: Sparse, start: Array, limit: Callable[[], Array]) -> None:
        self.now, self._p, self._calm = 0.0, start, False
        self._rates, self._leaving, self._limit = rates, rates.sum(axis=1), limit
        self._all = np.full(start.size, True)
        self._damping = lru_cache(maxsize=1)(self._eliminated)
        self._ticked = 0  # stretches
        self._travel = 0  # work spent on short steps, in states times ticks
        self._h, self._pace = 0.0, 0.25  # the share of the time gone that a new h can be
        self._quickest = 0.0  # the greatest rate at which a probability now changes, relative to it
        self._terms = 0  # spent with this h

    def onward(self, first: float, last: float) -> Stretch:
        """The next stretch. The times still wanted lie from ``first`` to ``last``."""
        if self.now > 1e300:
            return self._rest(self.now, self._p)
        if self._calm and _close(self._p, self._limit(), 1e-7):
            return self._rest(self.now, self._limit())
        if self._travel > limits.CIRCLING and (self._circles or self._travel > limits.TRAVEL):
            return self._last_resort(first, "its probability still travels from state to state")
        if self._ticked < 4 or self._strides_too_short():
            stretch = self._ticks()
        elif self._too_tangled(last):
            return self._last_resort(first, "it is too densely connected for so long a time")
        else:
            stretch = self._stride()
        lapse = (stretch.end - stretch.begin) / 4
        before, p = stretch.at(np.array([stretch.end - lapse, stretch.end]))
        p[p < 1e-40] = 0
        change = np.abs(np.log((p + FLOOR) / (np.abs(before) + FLOOR))).max()
        self._quickest = change / lapse
        self.now, self._p, self._calm = stretch.end, p / p.sum(), change < 1e-5
        return stretch

    def _best_h(self) -> float:
        return min(self._pace * self.now, 2 / self._quickest)

    def _strides_too_short(self) -> bool:
        """Whether ticks would be quicker, as they are while a sharp front crosses the chain."""
        ticks = _STRIDE * self._best_h() * self._leaving[self._p > 0].max()
        return 0 < ticks < min(600 + 10 * self._ordering.band.widths.max(), 2000)

    @cached_property
    def _circles(self) -> bool:
        """Whether probability goes round for ever. If not, its journey will have an end."""
        flux = self._rates.multiply(self._limit()[:, None])
        return abs(flux - flux.T).sum() > 1e-9 * flux.sum()

    def _too_tangled(self, last: float) -> bool:
        span = min(last, 100 / self._rates.data.min()) / self.now
        work = self._ordering.band.work
        return work > limits.ELIMINATION or work * np.log10(10 * span) > limits.ELIMINATIONS

    def _last_resort(self, t: float, reason: str) -> Stretch:
        """The steady state, if t is late enough for it; otherwise a refusal.

        An eigenvalue −x + iy of Q has x² + y² ≤ 2Λx, and |y| ≤ x·states/π. So by t every motion
        has died away at least as far as it does under M¹⁰⁰ with this h.
        """
        h = min(max(np.sqrt(t / self._leaving.max()), t / self._p.size) / 32, t / 200, 1e290)
        if h * self._rates.data.min() > 1 and self._ordering.band.work <= limits.ELIMINATION:
            p, damped = self._p, self._damping(h)
            for _ in range(100):
                p = damped(p)
            if _close(p, self._limit(), 1e-8):
                return self._rest(t, self._limit())
        raise TooLarge(
            f"This chain can be followed only up to t = {self.now:.3g}: {reason}. Ask for an "
            "earlier time or for t = inf, or merge states that behave alike."
        )

    def _rest(self, begin: float, p: Array) -> Stretch:
        return Stretch(begin, np.inf, 1, lambda s, _: np.ones((s.size, 1)), p[None], self._all)

    def _ticks(self) -> Stretch:
        from scipy.sparse import diags

        near = reached(self._rates, self._p, _MOST_TICKS)
        p, leaving = self._p[near], self._leaving[near]
        tick = 0.95 / (leaving.max() or 1e-290)
        move = (self._rates[near][:, near].T * tick + diags(1 - leaving * tick)).tocsr()
        vectors = np.empty((_MOST_TICKS, p.size))
        for k in range(_MOST_TICKS):
            vectors[k], p = p, move @ p
            if k % 8 == 0:
                p[p < 1e-200] = 0  # numbers about to underflow are slow
        self._ticked += 1
        self._travel += _MOST_TICKS * (p.size + 2000)
        return Stretch(self.now, self.now + _TICKS * tick, tick, poisson, vectors, near)

    @cached_property
    def _ordering(self) -> Ordering:
        return Ordering(self._rates)

    def _eliminated(self, h: float) -> Callable[[Array], Array]:
        """Multiplication by M."""
        solver = Elimination(self._rates, np.full(self._p.size, 1 / h), self._ordering)
        return lambda p: solver.times_from(p) / h

    def _stride(self) -> Stretch:
        """A new h costs an elimination, so the old one serves until it has wasted as much."""
        h, price = self._best_h(), 40 + self._ordering.band.widths.max() / 40
        if self._h / 2 < h < 10 * self._h and self._terms * (1 - self._h / h) < price:
            h = self._h
        while (vectors := self._series(h)) is None:
            h /= 3
        if h != self._h:  # aim at 45 terms in its first stride, and leap where nothing happens
            self._pace = min(h / self.now * 2 ** ((45 - len(vectors)) / 25), 0.5)
            self._h, self._terms = h, 0
        if len(vectors) < 5:
            self._pace = 30
        self._terms += len(vectors)
        if _STRIDE * h < self.now / 4:
            self._travel += 10 * len(vectors) * (self._p.size + 2000)
        return Stretch(self.now, self.now + _STRIDE * h, h, _laguerre, vectors, self._all)

    def _series(self, h: float) -> Array | None:
        p, damped = self._p, self._damping(h)
        last = _laguerre(np.array([_STRIDE]), _MOST_TERMS)[0]
        sizes = np.maximum.accumulate(np.abs(last))
        vectors = [term := damped(damped(p))]
        end, excess = term.copy(), [np.inf]
        for n in range(1, _MOST_TERMS):
            vectors.append(term := term - damped(term))
            end += last[n] * term
            allowed = 3e-7 * (np.minimum(p, np.abs(end)) + FLOOR)
            excess.append(sizes[n] * ((np.abs(term) + np.abs(vectors[-2])) / allowed).max())
            if excess[n] <= 1:
                return np.array(vectors)
            if n > 25 and excess[n] > (excess[n - 10] / excess[n]) ** ((_MOST_TERMS - n) / 10):
                break  # at this pace it will not converge
        return None
