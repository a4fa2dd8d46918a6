"""The classical lifetime laws, each with the formulas of lecture 2."""

import math
from dataclasses import dataclass
from functools import partial

import numpy as np

from relwidgets import arguments, typos
from relwidgets.arguments import Array
from relwidgets.lifetimes.law import Law
from relwidgets.lifetimes.numerics import normal_cumulative_hazard, normal_hazard
from relwidgets.lifetimes.parameters import assignable


@assignable
@dataclass
class Exponential(Law):
    """The law of a constant failure rate: R(t) = exp(−λt).

    A unit that does not age. Taught in lecture 2.

    Parameters
    ----------
    rate : number
        λ, in failures per unit of time, such as h⁻¹. The mean life is 1/λ. At rate 0 nothing ever
        fails.

    Examples
    --------
    >>> import relwidgets as rw
    >>> rw.Exponential(0.002).mttf()
    500.0
    """

    rate: float

    def __post_init__(self) -> None:
        self.rate = arguments.non_negative("rate", self.rate)

    def _hazard(self, t: Array) -> Array:
        return np.full_like(t, self.rate)

    def _cumulative_hazard(self, t: Array) -> Array:
        return self.rate * t if self.rate else np.zeros_like(t)

    def _time_at(self, h: Array) -> Array:
        return h / self.rate

    def mttf(self) -> float:
        return 1 / self.rate if self.rate else math.inf

    def variance(self) -> float:
        return self.mttf() * self.mttf()


@assignable
@dataclass
class Rayleigh(Law):
    """The law of a failure rate that grows steadily, λ(t) = kt: R(t) = exp(−kt²/2).

    Taught in lecture 2.

    Parameters
    ----------
    k : number
        The slope of λ(t), above 0, per unit of time squared, such as h⁻².

    Examples
    --------
    >>> import relwidgets as rw
    >>> round(rw.Rayleigh(0.5e-8).reliability(8760), 5)
    0.82544
    """

    k: float

    def __post_init__(self) -> None:
        self.k = arguments.positive("k", self.k)

    def _hazard(self, t: Array) -> Array:
        return self.k * t

    def _cumulative_hazard(self, t: Array) -> Array:
        return self.k * t**2 / 2

    def _time_at(self, h: Array) -> Array:
        return np.sqrt(2 * h / self.k)

    def mttf(self) -> float:
        return math.sqrt(math.pi / (2 * self.k))

    def variance(self) -> float:
        return (2 - math.pi / 2) / self.k


@assignable
class Weibull(Law):
    """The Weibull law, in the course's form: R(t) = exp(−t^m / t0).

    Give the shape m, and either t0 or eta. An assignment to m keeps whichever of those two was
    given. Taught in lecture 2.

    Parameters
    ----------
    m : number
        The shape, above 0. The failure rate falls for m < 1, is constant for m = 1, and rises for m
        > 1. Other books call it β or k.
    t0 : number
        The course's parameter, in the unit of time to the power m. It is not the scale η.
    location : number
        The time before which nothing fails; t counts from there.
    eta : number
        The scale η = t0^(1/m) of other books, a time: by then 63.2% have failed.

    Examples
    --------
    >>> import relwidgets as rw
    >>> round(rw.Weibull(m=2, t0=250).reliability(10), 5)
    0.67032
    >>> rw.Weibull(m=2, eta=10).t0
    100.0
    """

    _unnamed = 2

    def __init__(
        self, m: float, t0: float | None = None, location: float = 0.0, *, eta: float | None = None
    ) -> None:
        if (t0 is None) == (eta is None):
            raise TypeError(
                "Weibull needs the shape m and one more argument, either t0 or eta: "
                "Weibull(m=2, t0=100) is Weibull(m=2, eta=10)."
            )
        self.m = arguments.positive("m", m)
        self.location = arguments.non_negative("location", location)
        # The formulas below use η, so a steep law works even where t0 = η^m overflows.
        if eta is None:
            self._scale, self.t0 = "t0", arguments.positive("t0", t0)
            self.eta = _power(self.t0, 1 / self.m)
        else:
            self._scale, self.eta = "eta", arguments.positive("eta", eta)
            self.t0 = _power(self.eta, self.m)
        if not 0 < self.eta < math.inf:
            raise ValueError(
                f"m = {m} and t0 = {t0} give a scale η = t0^(1/m) outside 1e-308 to 1e308."
            )

    def _kept(self, assigned: str = "") -> tuple[str, ...]:
        return "m", "location", assigned if assigned in ("t0", "eta") else self._scale

    @classmethod
    @partial(typos.watched, unnamed=2)
    def from_scale(cls, m: float, eta: float, location: float = 0.0) -> "Weibull":
        """The Weibull law in the form of other books: R(t) = exp(−(t/η)^m).

        Taught in lecture 2.

        Parameters
        ----------
        m : number
            The shape, above 0. The failure rate falls for m < 1, is constant for m = 1, and rises
            for m > 1. Other books call it β or k.
        eta : number
            The scale η = t0^(1/m) of other books, a time: by then 63.2% have failed.
        location : number
            The time before which nothing fails; t counts from there.

        Returns
        -------
        Weibull
            The same as ``Weibull(m, eta=eta)``.

        Examples
        --------
        >>> import relwidgets as rw
        >>> rw.Weibull.from_scale(m=2, eta=10)
        Weibull(m=2, t0=100)
        """
        return cls(m, location=location, eta=eta)

    def _age(self, t: Array) -> Array:
        return np.maximum(t - self.location, 0) / self.eta

    def _hazard(self, t: Array) -> Array:
        return np.where(t < self.location, 0.0, self.m / self.eta * self._age(t) ** (self.m - 1))

    def _cumulative_hazard(self, t: Array) -> Array:
        return self._age(t) ** self.m

    def _time_at(self, h: Array) -> Array:
        return self.location + self.eta * h ** (1 / self.m)

    def _corners(self) -> list[float]:
        return [self.location]

    def mttf(self) -> float:
        return self.location + self.eta * _gamma(1 + 1 / self.m)

    def variance(self) -> float:
        first, second = _gamma(1 + 1 / self.m), _gamma(1 + 2 / self.m)
        return second if math.isinf(second) else _power(self.eta, 2) * (second - first**2)

    def __repr__(self) -> str:
        location = f", location={self.location:.6g}" if self.location else ""
        if 0 < self.t0 < math.inf:
            return f"Weibull(m={self.m:.6g}, t0={self.t0:.6g}{location})"
        return f"Weibull.from_scale(m={self.m:.6g}, eta={self.eta:.6g}{location})"


@assignable
@dataclass
class LogNormal(Law):
    """The law of a life whose logarithm is normal: R(t) = 1 − Φ((ln t − μ) / σ).

    Taught in lecture 2.

    Parameters
    ----------
    mu : number
        μ, the mean of ln T, with T in your unit of time. The median life is exp(μ).
    sigma : number
        σ, the standard deviation of ln T, above 0. It has no unit.

    Examples
    --------
    >>> import relwidgets as rw
    >>> rw.LogNormal(mu=0, sigma=1).time_to(0.5)
    1.0
    """

    mu: float
    sigma: float

    def __post_init__(self) -> None:
        self.mu = arguments.number("mu", self.mu)
        self.sigma = arguments.positive("sigma", self.sigma)

    def _z(self, t: Array) -> Array:
        return (np.log(t) - self.mu) / self.sigma

    def _hazard(self, t: Array) -> Array:
        rate = normal_hazard(self._z(t)) / (self.sigma * t)
        return np.where((t == 0) | np.isinf(t), 0.0, rate)

    def _cumulative_hazard(self, t: Array) -> Array:
        return normal_cumulative_hazard(self._z(t))

    def _time_at(self, h: Array) -> Array:
        from scipy.special import ndtri_exp

        return np.exp(self.mu - self.sigma * ndtri_exp(-h))

    def mttf(self) -> float:
        return _power(math.e, self.mu + self.sigma**2 / 2)

    def variance(self) -> float:
        return -math.expm1(-(self.sigma**2)) * _power(math.e, 2 * self.mu + 2 * self.sigma**2)


def _power(base: float, exponent: float) -> float:
    try:
        return math.pow(base, exponent)
    except OverflowError:
        return math.inf


def _gamma(x: float) -> float:
    return math.gamma(x) if x < 171 else math.inf
