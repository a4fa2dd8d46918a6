"""What every lifetime law shares.

A law is defined by its failure rate λ(t) and the integral of that rate, the cumulative hazard
H(t) = −ln R(t). Working from H keeps the digits of a tiny Q and survives an R that underflows.
"""

from __future__ import annotations

import math
from abc import ABC, abstractmethod
from collections.abc import Callable
from itertools import count
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from relwidgets import arguments, typos
from relwidgets.arguments import Array
from relwidgets.lifetimes import numerics
from relwidgets.lifetimes.parameters import assignable, noting_parameters, set_attribute
from relwidgets.typos import watched


class _Unchosen(int):
    """The default seed, which can be told from a 0 that was asked for."""


_NO_SEED = _Unchosen(0)
_unseeded = count(1)  # numbers the samples that were drawn with it


class Law(ABC):
    """The law of a random time to failure: what every law has.

    To define one of your own, supply ``_cumulative_hazard`` and ``_hazard`` for a one-dimensional
    array of times from 0 to infinity, both included. All else is then found numerically; override
    ``mttf``, ``variance`` or ``_time_at`` where there is a formula. Taught in lectures 1 and 2.

    Examples
    --------
    >>> import relwidgets as rw
    >>> class Linear(rw.Law):
    ...     def _hazard(self, t):
    ...         return 2 * t
    ...
    ...     def _cumulative_hazard(self, t):
    ...         return t**2
    >>> round(Linear().mttf(), 4)
    0.8862
    """

    _parameters: tuple[str, ...] = ()  # those that can be assigned

    def __init_subclass__(cls, **kwargs: Any) -> None:
        """A user's law follows an assigned parameter. Ours say so themselves: ``@assignable``."""
        super().__init_subclass__(**kwargs)
        for name in ("__init__", "__post_init__"):
            if name in vars(cls) and not cls.__module__.startswith("relwidgets."):
                setattr(cls, name, noting_parameters(vars(cls)[name]))

    def __setattr__(self, name: str, value: Any) -> None:
        set_attribute(self, name, value)

    @abstractmethod
    def _cumulative_hazard(self, t: Array) -> Array: ...

    @abstractmethod
    def _hazard(self, t: Array) -> Array: ...

    def _time_at(self, h: Array) -> Array:
        """The first time at which the cumulative hazard reaches ``h``; inf if it never does."""
        return numerics.invert(self._cumulative_hazard, h)

    def _kept(self, assigned: str = "") -> tuple[str, ...]:
        """The parameters that define the law once this one has been assigned."""
        return self._parameters

    def _corners(self) -> list[float]:
        """Times at which λ(t) is not smooth. Integration takes care not to straddle them."""
        return []

    def _reliability(self, t: Array) -> Array:
        return np.exp(-self._cumulative_hazard(t))

    def _unreliability(self, t: Array) -> Array:
        return -np.expm1(-self._cumulative_hazard(t))

    def _density(self, t: Array) -> Array:
        h = self._cumulative_hazard(t)
        return np.where(np.isinf(h), 0.0, np.exp(np.log(self._hazard(t)) - h))

    @watched
    def reliability(self, t: ArrayLike) -> Any:
        """R(t), the probability of still working at time t.

        Taught in lecture 1.

        Parameters
        ----------
        t : number or array
            The time, from 0 to inf, in the unit of the law's parameters.

        Returns
        -------
        float or array
            A probability for each t.

        Examples
        --------
        >>> import relwidgets as rw
        >>> law = rw.Weibull(m=2, t0=250)
        >>> round(law.reliability(10), 4)
        0.6703
        """
        return _at_times(self._reliability, t)

    @watched
    def unreliability(self, t: ArrayLike) -> Any:
        """Q(t) = 1 − R(t), the probability of having failed by time t.

        Taught in lecture 1.

        Parameters
        ----------
        t : number or array
            The time, from 0 to inf, in the unit of the law's parameters.

        Returns
        -------
        float or array
            A probability for each t. A tiny one keeps its digits.

        Examples
        --------
        >>> import relwidgets as rw
        >>> law = rw.Weibull(m=2, t0=250)
        >>> round(law.unreliability(10), 4)
        0.3297
        """
        return _at_times(self._unreliability, t)

    @watched
    def density(self, t: ArrayLike) -> Any:
        """f(t) = λ(t) R(t), the failure density.

        Taught in lecture 1.

        Parameters
        ----------
        t : number or array
            The time, from 0 to inf, in the unit of the law's parameters.

        Returns
        -------
        float or array
            The share of all units that fail per unit of time, for each t.

        Examples
        --------
        >>> import relwidgets as rw
        >>> law = rw.Weibull(m=2, t0=250)
        >>> round(law.density(10), 4)
        0.0536
        """
        return _at_times(self._density, t)

    @watched
    def hazard(self, t: ArrayLike) -> Any:
        """λ(t) = f(t) / R(t), the failure rate.

        Taught in lecture 1.

        Parameters
        ----------
        t : number or array
            The time, from 0 to inf, in the unit of the law's parameters.

        Returns
        -------
        float or array
            The share of the units still working that fail per unit of time, for each t.

        Examples
        --------
        >>> import relwidgets as rw
        >>> law = rw.Weibull(m=2, t0=250)
        >>> round(law.hazard(10), 4)
        0.08
        """
        return _at_times(self._hazard, t)

    @watched
    def cumulative_hazard(self, t: ArrayLike) -> Any:
        """H(t) = −ln R(t), the area under λ from 0 to t.

        Taught in lecture 1.

        Parameters
        ----------
        t : number or array
            The time, from 0 to inf, in the unit of the law's parameters.

        Returns
        -------
        float or array
            A pure number for each t.

        Examples
        --------
        >>> import relwidgets as rw
        >>> law = rw.Weibull(m=2, t0=250)
        >>> round(law.cumulative_hazard(10), 4)
        0.4
        """
        return _at_times(self._cumulative_hazard, t)

    @watched
    def time_to(self, beta: ArrayLike) -> Any:
        """t_β, the time at which the reliability has fallen to β.

        Taught in lecture 1.

        Parameters
        ----------
        beta : number or array
            The reliability, above 0 and at most 1. Use 0.5 for the median life.

        Returns
        -------
        float or array
            A time for each β; inf if R never falls so far.

        Examples
        --------
        >>> import relwidgets as rw
        >>> law = rw.Weibull(m=2, t0=250)
        >>> round(law.time_to(0.9), 3)
        5.132
        """
        levels = arguments.numbers(
            "beta", beta, "above 0 and at most 1", lambda b: (b > 0) & (b <= 1)
        )
        return _apply(lambda b: np.where(b == 1, 0.0, self._time_at(-np.log(b))), levels)

    def mttf(self) -> float:
        """T_s = ∫ R dt, the mean time to failure.

        Taught in lecture 1.

        Returns
        -------
        float
            A time; inf if some units never fail, or if R falls no faster than 1/t.

        Examples
        --------
        >>> import relwidgets as rw
        >>> law = rw.Weibull(m=2, t0=250)
        >>> round(law.mttf(), 2)
        14.01
        """
        return self._integrate(self.reliability)

    def variance(self) -> float:
        """D, the variance of the lifetime.

        Taught in lecture 1.

        Returns
        -------
        float
            In the unit of time squared; inf if R falls no faster than 1/t².

        Examples
        --------
        >>> import relwidgets as rw
        >>> law = rw.Weibull(m=2, t0=250)
        >>> round(law.variance(), 2)
        53.65
        """
        mean = self.mttf()
        if np.isinf(mean):
            return mean

        # E(T − T_s)² integrated by parts on each side of T_s. Unlike E(T²) − T_s², it
        # subtracts nothing, so a narrow law keeps its digits.
        def spread(t: Array) -> Array:
            h = self._cumulative_hazard(t)
            return 2 * np.abs(t - mean) * np.where(t < mean, -np.expm1(-h), np.exp(-h))

        return self._integrate(spread, mean)

    @watched
    def sample(self, n: int, seed: int | np.random.Generator | None = _NO_SEED) -> Array:
        """Draw lifetimes at random.

        Taught in lecture 1.

        Parameters
        ----------
        n : int
            How many.
        seed : int, numpy Generator or None
            The same number gives the same lifetimes, and None gives fresh ones. Samples that must
            be independent need different seeds, or one Generator between them.

        Returns
        -------
        array
            n times.

        Examples
        --------
        >>> import relwidgets as rw
        >>> law = rw.Weibull(m=2, t0=250)
        >>> law.sample(3, seed=1).round(1).tolist()
        [16.4, 8.8, 36.7]
        """
        levels = arguments.generator(seed).standard_exponential(arguments.count("n", n))
        if seed is _NO_SEED and next(_unseeded) == 2:
            arguments.warn(
                "Samples drawn with no seed all use the same random numbers, so they are not "
                "independent: give each its own, as in sample(n, seed=1) and sample(n, seed=2)."
            )
        return _apply(self._time_at, levels)

    @watched
    def after(self, burn_in: float) -> Law:
        """The law of the remaining life of a unit that has survived a while.

        Taught in lecture 3.

        Parameters
        ----------
        burn_in : number
            The age b that it has reached, in the law's unit of time.

        Returns
        -------
        Law
            With R(t | b) = R(b + t) / R(b).

        Examples
        --------
        >>> import relwidgets as rw
        >>> law = rw.Weibull(m=2, t0=250)
        >>> round(law.after(10).reliability(10), 4)
        0.3012
        """
        return Survivor(self, burn_in)

    def _integrate(self, function: Callable[[Array], Array], *corners: float) -> float:
        """∫ function dt over all t, in pieces that follow the fall of R on any time scale."""
        if self.reliability(np.inf) > 0:
            return np.inf
        with np.errstate(all="ignore"):
            marks = self._time_at(np.geomspace(1e-16, 700, 40))
            ends = [*marks, *self._corners(), *corners]
            total = numerics.integrate(function, ends)
            return total + numerics.tail(function, max(ends), total)


@assignable
class Survivor(Law):
    """R(t | b) = R(b + t) / R(b): the same failure rate, read from age b onwards."""

    def __init__(self, law: Law, burn_in: float) -> None:
        if not isinstance(law, Law):
            raise ValueError(f"law must be a lifetime law, such as rw.Rayleigh(1), not {law!r}.")
        self.law = law
        self.burn_in = arguments.non_negative("burn_in", burn_in)
        if math.isinf(law.cumulative_hazard(self.burn_in)):
            raise ValueError(f"burn_in must leave some survivors, and {burn_in!r} leaves none.")

    def _hazard(self, t: Array) -> Array:
        return self.law._hazard(self.burn_in + t)

    def _cumulative_hazard(self, t: Array) -> Array:
        spent = self.law._cumulative_hazard(np.array([self.burn_in]))
        h = self.law._cumulative_hazard(self.burn_in + t) - spent
        # Just after b that difference has lost its digits, so integrate λ instead (Simpson).
        close = (h < 1e-5 * spent) & (t < 1e-3 * self.burn_in)
        if np.any(close):
            s = t[close]
            h[close] = s / 6 * (self._hazard(0 * s) + 4 * self._hazard(s / 2) + self._hazard(s))
        return np.maximum(h, 0)

    def _corners(self) -> list[float]:
        return [corner - self.burn_in for corner in self.law._corners() if corner > self.burn_in]

    def __repr__(self) -> str:
        return f"{self.law!r}.after({self.burn_in:g})"


def times(t: Any) -> Array:
    """The argument t, checked. ``t = 1,5`` makes a pair, which would pass for two times."""
    if isinstance(t, tuple) and [*map(type, t)] == [int, int] and t[1] % 10:
        arguments.warn(typos.about_comma(*t))
    return arguments.numbers("t", t, "a time, 0 or more", lambda t: t >= 0)


def _at_times(function: Callable[[Array], Array], t: ArrayLike) -> Any:
    return _apply(function, times(t))


def _apply(function: Callable[[Array], Array], values: Array) -> Any:
    # Infinities and underflow are the right answers at the ends of time, not accidents.
    # Adding 0.0 turns −0.0 into 0.0.
    with np.errstate(all="ignore"):
        result = function(values.ravel() + 0.0) + 0.0
    return result.reshape(values.shape) if values.ndim else float(result[0])
