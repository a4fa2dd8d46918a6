"""What every lifetime law shares.

A law is defined by its failure rate λ(t) and the integral of that rate, the cumulative hazard
H(t) = −ln R(t). Working from H keeps the digits of a tiny Q and survives an R that underflows.
"""

import math
from abc import ABC, abstractmethod
from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from relwidgets import arguments
from relwidgets.arguments import Array
from relwidgets.lifetimes import numerics


class Law(ABC):
    """The law of a random time to failure.

    A new law supplies ``_cumulative_hazard`` and ``_hazard``, for a one-dimensional array of
    times from 0 to infinity, both included. All else is then found numerically; override
    ``mttf``, ``variance`` or ``_time_at`` where there is a formula.

    The functions of time take a number or an array, and return the same kind.
    """

    @abstractmethod
    def _cumulative_hazard(self, t: Array) -> Array: ...

    @abstractmethod
    def _hazard(self, t: Array) -> Array: ...

    def _time_at(self, h: Array) -> Array:
        """The first time at which the cumulative hazard reaches ``h``; inf if it never does."""
        return numerics.invert(self._cumulative_hazard, h)

    def _corners(self) -> list[float]:
        """Times at which λ(t) is not smooth. Integration takes care not to straddle them."""
        return []

    def _density(self, t: Array) -> Array:
        h = self._cumulative_hazard(t)
        return np.where(np.isinf(h), 0.0, np.exp(np.log(self._hazard(t)) - h))

    def reliability(self, t: ArrayLike) -> Any:
        """R(t), the probability of still working at time t."""
        return _at_times(lambda t: np.exp(-self._cumulative_hazard(t)), t)

    def unreliability(self, t: ArrayLike) -> Any:
        """Q(t) = 1 − R(t), the probability of having failed by time t."""
        return _at_times(lambda t: -np.expm1(-self._cumulative_hazard(t)), t)

    def density(self, t: ArrayLike) -> Any:
        """f(t) = λ(t) R(t), the failure density."""
        return _at_times(self._density, t)

    def hazard(self, t: ArrayLike) -> Any:
        """λ(t) = f(t) / R(t), the failure rate among those still working."""
        return _at_times(self._hazard, t)

    def cumulative_hazard(self, t: ArrayLike) -> Any:
        """H(t) = −ln R(t), the area under λ from 0 to t."""
        return _at_times(self._cumulative_hazard, t)

    def time_to(self, beta: ArrayLike) -> Any:
        """t_β, the time at which the reliability has fallen to β."""
        levels = arguments.numbers(
            "beta", beta, "above 0 and at most 1", lambda b: (b > 0) & (b <= 1)
        )
        return _apply(lambda b: np.where(b == 1, 0.0, self._time_at(-np.log(b))), levels)

    def mttf(self) -> float:
        """T_s = ∫ R dt, the mean time to failure; inf if some units never fail."""
        return self._integrate(self.reliability)

    def variance(self) -> float:
        """D, the variance of the lifetime."""
        mean = self.mttf()
        if np.isinf(mean):
            return mean

        # E(T − T_s)² integrated by parts on each side of T_s. Unlike E(T²) − T_s², it
        # subtracts nothing, so a narrow law keeps its digits.
        def spread(t: Array) -> Array:
            h = self._cumulative_hazard(t)
            return 2 * np.abs(t - mean) * np.where(t < mean, -np.expm1(-h), np.exp(-h))

        return self._integrate(spread, mean)

    def sample(self, n: int, seed: int | None = 0) -> Array:
        """Draw n lifetimes. The same seed gives the same lifetimes; None gives fresh ones."""
        rng = np.random.default_rng(None if seed is None else arguments.count("seed", seed))
        return _apply(self._time_at, rng.standard_exponential(arguments.count("n", n)))

    def after(self, burn_in: float) -> "Law":
        """The law of the remaining life of a unit that has survived ``burn_in``."""
        return Survivor(self, burn_in)

    def _integrate(self, function: Callable[[Array], Array], *corners: float) -> float:
        """∫ function dt over all t, in pieces that follow the fall of R on any time scale."""
        if self.reliability(np.inf) > 0:
            return np.inf
        with np.errstate(all="ignore"):
            marks = self._time_at(np.geomspace(1e-16, 700, 40))
            return numerics.integrate(function, [*marks, *self._corners(), *corners])


class Survivor(Law):
    """R(t | b) = R(b + t) / R(b): the same failure rate, read from age b onwards."""

    def __init__(self, law: Law, burn_in: float) -> None:
        self.law = law
        self.burn_in = arguments.non_negative("burn_in", burn_in)
        self._spent = law.cumulative_hazard(self.burn_in)
        if math.isinf(self._spent):
            raise ValueError(f"burn_in must leave some survivors, and {burn_in!r} leaves none.")

    def _hazard(self, t: Array) -> Array:
        return self.law._hazard(self.burn_in + t)

    def _cumulative_hazard(self, t: Array) -> Array:
        h = self.law._cumulative_hazard(self.burn_in + t) - self._spent
        # Just after b that difference has lost its digits, so integrate λ instead (Simpson).
        close = (h < 1e-5 * self._spent) & (t < 1e-3 * self.burn_in)
        if np.any(close):
            s = t[close]
            h[close] = s / 6 * (self._hazard(0 * s) + 4 * self._hazard(s / 2) + self._hazard(s))
        return np.maximum(h, 0)

    def _corners(self) -> list[float]:
        return [corner - self.burn_in for corner in self.law._corners() if corner > self.burn_in]

    def __repr__(self) -> str:
        return f"{self.law!r}.after({self.burn_in:g})"


def _at_times(function: Callable[[Array], Array], t: ArrayLike) -> Any:
    return _apply(function, arguments.numbers("t", t, "a time, 0 or more", lambda t: t >= 0))


def _apply(function: Callable[[Array], Array], values: Array) -> Any:
    # Infinities and underflow are the right answers at the ends of time, not accidents.
    # Adding 0.0 turns −0.0 into 0.0.
    with np.errstate(all="ignore"):
        result = function(values.ravel() + 0.0) + 0.0
    return result.reshape(values.shape) if values.ndim else float(result[0])
