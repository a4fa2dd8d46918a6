"""The probabilities of a chain's states as time passes: p(t) = p(0) exp(Qt).

A general matrix exponential is accurate only beside the largest probability, and loses more with
every order of magnitude between the rates. Here each probability keeps digits of its own.
Both methods begin with uniformisation: a clock ticks at a rate Λ that no state exceeds, the
chain moves by U = I + Q/Λ at each tick, and so p(t) = Σ Poisson(k; Λt) p(0) U^k.
"""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache, partial

import numpy as np

from relwidgets.arguments import Array
from relwidgets.repair import limits
from relwidgets.repair.elimination import Elimination, Sparse
from relwidgets.repair.steady import steady_state
from relwidgets.systems.limits import TooLarge

SMALL = 200  # states; up to here whole matrices are multiplied


class Flow:
    """Sums of probabilities in time: ``at(t)`` is p(t) @ ``sums``, or p(t) if that is None."""

    floor: float  # smaller probabilities have no sure digits

    def __init__(self, rates: Sparse, start: Array, sums: Array | None) -> None:
        self.rates, self.start, self.sums = rates, start, sums
        self.leaving = rates.sum(axis=1)
        self.tick = 2.0 ** -math.frexp(self.leaving.max())[1]  # 1/Λ; a power of 2 divides exactly

    @cached_property
    def limit(self) -> Array:
        return steady_state(self.rates, self.start)

    def _summed(self, p: Array) -> Array:
        return p if self.sums is None else p @ self.sums

    def _finite(self, t: Array) -> Array:
        raise NotImplementedError

    def at(self, t: Array) -> Array:
        """One row for each time, which may be infinite."""
        result = np.empty((t.size, self._summed(self.start).size))
        with np.errstate(all="ignore"):
            ever = np.isinf(t)
            if ever.any():
                result[ever] = self._summed(self.limit)
            if not ever.all():
                result[~ever] = self._finite(t[~ever])
        return np.maximum(result, 0, out=result)


def flow(rates: Sparse, start: Array, sums: Array | None = None) -> Flow:
    return (_Squaring if start.size <= SMALL else _Marching)(rates, start, sums)


def _poisson(mean: Array, count: int) -> Array:
    """The probabilities of 0 to count − 1 ticks, a row for each mean."""
    factors = mean[:, None] / np.maximum(np.arange(count), 1)
    factors[:, 0] = np.exp(-mean)
    return np.cumprod(factors, axis=1, dtype=float)


class _Squaring(Flow):
    """exp(Qt) for 1, 2, 4 … ticks, each the square of the last. A time is a sum of those.

    No entry is ever negative, so none loses digits; rows are rescaled to 1 lest errors double.
    """

    floor = 1e-280

    def __init__(self, rates: Sparse, start: Array, sums: Array | None) -> None:
        super().__init__(rates, start, sums)
        move = rates.toarray() * self.tick + np.diag(1 - self.leaving * self.tick)
        power, total, early = np.eye(start.size), np.eye(start.size), [start]
        for k in range(1, min(start.size + 20, 170)):
            power = power @ move
            total += power / float(math.factorial(k))
            early.append(start @ power)
        self._early = np.array(early)
        self._squares = [total / total.sum(axis=1, keepdims=True)]
        self._settled = False

    def _finite(self, t: Array) -> Array:
        squares = self._squares
        while not self._settled and np.ldexp(self.tick, len(squares)) <= t.max():
            square = squares[-1] @ squares[-1]
            square /= square.sum(axis=1, keepdims=True)
            self._settled = bool((np.abs(square - squares[-1]) <= 1e-14 * square + 1e-305).all())
            squares.append(square)
        batches = np.array_split(t, 1 + t.size * self.start.size // 500_000)
        return np.concatenate([self._summed(self._by_binary_digits(part)) for part in batches])

    def _by_binary_digits(self, t: Array) -> Array:
        if self._settled:
            t = np.minimum(t, np.ldexp(self.tick, len(self._squares) - 1))
        p = _poisson(np.fmod(t, self.tick) / self.tick, len(self._early)) @ self._early
        for k, square in enumerate(self._squares):
            span = np.ldexp(self.tick, k)
            odd = np.fmod(np.floor(t / span), 2) == 1
            p[odd] = p[odd] @ square
        return p


@dataclass
class _Stretch:
    """From ``begin`` to ``end``, p(t) = weights((t − begin) / unit) @ vectors."""

    begin: float
    end: float
    unit: float
    weights: Callable[[Array], Array]
    vectors: Array

    def at(self, t: Array) -> Array:
        batches = np.array_split((t - self.begin) / self.unit, 1 + t.size // 2000)
        return np.concatenate([self.weights(part) @ self.vectors for part in batches])


class _Marching(Flow):
    """Stretch after stretch: tick by tick at first, then in strides that grow with t.

    A stride expands exp(Qt) in Laguerre's polynomials. With M = (I − hQ)⁻¹, which damps
    whatever is much faster than h, exp(Qhs) = Σ L_n^(j−1)(s) M^j (I − M)^n. A stride is kept
    only if the series has converged for every state, relative to that state's probability.
    """

    floor = 1e-20
    TICKS, TERMS = 512, 800  # in a stretch of uniformisation; more ticks have a chance under 1e-30
    DAMPING, STRIDE, MOST_TERMS = 2, 16.0, 90  # j, the last s, and the last n

    def __init__(self, rates: Sparse, start: Array, sums: Array | None) -> None:
        super().__init__(rates, start, sums)
        self._kept: list[_Stretch] = []
        self._ahead = self._stretches()

    def _finite(self, t: Array) -> Array:
        result, last = np.empty((t.size, self._summed(self.start).size)), t.max()
        # The stretches of a few sums are kept for the next call; those of all states are too big.
        for stretch in self._stretches() if self.sums is None else self._remembered():
            inside = (stretch.begin <= t) & (t <= stretch.end)
            result[inside] = stretch.at(t[inside])
            if stretch.end >= last:
                break
        return result

    def _remembered(self) -> Iterator[_Stretch]:
        yield from self._kept
        try:
            for stretch in self._ahead:
                self._kept.append(replace(stretch, vectors=self._summed(stretch.vectors)))
                yield self._kept[-1]
        except (Exception, KeyboardInterrupt):  # a generator that has failed cannot go on
            self._kept, self._ahead = [], self._stretches()
            raise

    def _stretches(self) -> Iterator[_Stretch]:
        p, now, h, streak = self.start, 0.0, 0.0, 4
        solver = lru_cache(maxsize=1)(lambda h: Elimination(self.rates, np.full(p.size, 1 / h)))
        for _ in range(limits.STRETCHES):
            # Probability can cross the whole chain in as many ticks as it has states, as a front
            # that strides would follow slowly. Ticks are cheap until the front has spread.
            if now < self.tick * 2 * p.size and (not now or self._moving(p)):
                stretch = self._ticks(p, now)
            else:
                h = h or now / 4
                while not (stride := self._stride(solver(h), h, p, now)):
                    h, streak = h / 2.5, 0
                # A new h costs an elimination, so after a failure it grows late and gently.
                stretch, terms, streak = stride, len(stride.vectors), streak + 1
                if streak > 3 and terms < 70:
                    h *= min(2 ** (streak - 3), 1000 if terms < 8 else 10 if terms < 20 else 4)
            yield stretch
            before, p, now = p, stretch.at(np.array([stretch.end]))[0], stretch.end
            p[p < 1e-200] = 0
            p /= p.sum()
            if now > 1e300 or (self._close(p, before, 1e-3) and self._close(p, self.limit, 1e-8)):
                yield _Stretch(now, np.inf, 1, lambda s: np.ones((s.size, 1)), p[None])
                return
        raise TooLarge(
            f"This chain can be followed only up to t = {now:.3g}, where its probabilities are "
            "still travelling from state to state. Ask for an earlier time, or for t = inf."
        )

    def _close(self, p: Array, other: Array, tolerance: float) -> bool:
        return bool((np.abs(p - other) <= tolerance * (other + self.floor)).all())

    @cached_property
    def _move(self) -> Sparse:
        from scipy.sparse import diags

        return (self.rates.T * self.tick + diags(1 - self.leaving * self.tick)).tocsr()

    def _moving(self, p: Array) -> bool:
        return not self._close(self._move @ p, p, 0.002)

    def _ticks(self, p: Array, now: float) -> _Stretch:
        vectors = np.empty((self.TERMS, p.size))
        for k in range(self.TERMS):
            vectors[k], p = p, self._move @ p
            if k % 8 == 0:
                p[p < 1e-200] = 0  # numbers about to underflow are slow
        weights = partial(_poisson, count=self.TERMS)
        return _Stretch(now, now + self.TICKS * self.tick, self.tick, weights, vectors)

    def _stride(self, solver: Elimination, h: float, p: Array, now: float) -> _Stretch | None:
        term = p
        for _ in range(self.DAMPING):
            term = solver.times_from(term) / h
        last = self._laguerre(np.array([self.STRIDE]), self.MOST_TERMS)[0]
        sizes = np.maximum.accumulate(np.abs(last))
        vectors, end = [term], last[0] * term
        for n in range(1, self.MOST_TERMS):
            vectors.append(term := term - solver.times_from(term) / h)
            end += last[n] * term
            allowed = 1e-8 * (np.minimum(p, np.abs(end)) + self.floor)
            if (sizes[n] * (np.abs(term) + np.abs(vectors[-2])) <= allowed).all():
                weights = partial(self._laguerre, count=n + 1)
                return _Stretch(now, now + self.STRIDE * h, h, weights, np.array(vectors))
        return None

    def _laguerre(self, s: Array, count: int) -> Array:
        weights = np.polynomial.laguerre.lagvander(s, count - 1).astype(float)
        for _ in range(self.DAMPING - 1):  # L_n^(a+1) is the sum of L_0^(a) … L_n^(a)
            weights = weights.cumsum(axis=1)
        return weights
