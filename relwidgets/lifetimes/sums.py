"""The laws of sums: the gamma law adds up exponential lives, the normal law very many of any."""

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from relwidgets import arguments
from relwidgets.arguments import Array
from relwidgets.lifetimes.law import Law
from relwidgets.lifetimes.numerics import normal_hazard
from relwidgets.lifetimes.parameters import assignable

_NODES, _WEIGHTS = np.polynomial.legendre.leggauss(6)


@assignable
@dataclass
class Gamma(Law):
    """The gamma law: f(t) = λ (λt)^(k−1) exp(−λt) / Γ(k). Lecture 12 teaches it.

    With a whole shape it is the Erlang law, of k exponential lives lived one after another.

    Parameters
    ----------
    shape : float
        k, above 0. The failure rate rises if k > 1 and falls if k < 1, in both cases towards λ.
    rate : float
        λ, per unit of time. The mean life is k/λ.

    Examples
    --------
    >>> round(Gamma(shape=2, rate=0.2).reliability(5), 6)
    0.735759
    """

    shape: float
    rate: float

    def __post_init__(self) -> None:
        self.shape = arguments.positive("shape", self.shape)
        self.rate = arguments.positive("rate", self.rate)

    def _log_density(self, x: Array) -> Array:
        """ln(f / λ) at x = λt."""
        from scipy.special import xlogy

        return xlogy(self.shape - 1, x) - x - math.lgamma(self.shape)

    def _late_rate(self, x: Array) -> Array:
        """λ(t) / λ by Legendre's continued fraction, for where R has underflowed."""
        k, rest = self.shape, np.zeros_like(x)
        for n in range(20, 0, -1):
            rest = n * (k - n) / (x + 2 * n + 1 - k + rest)
        return 1 + (1 - k + rest) / x

    def _cumulative_hazard(self, t: Array) -> Array:
        from scipy.special import gammainc, gammaincc

        x = self.rate * t
        h = -np.log(gammaincc(self.shape, x))
        early, late = h < 0.5, (h > 600) & (x < np.inf)
        h[early] = -np.log1p(-gammainc(self.shape, x[early]))
        if late.any():
            h[late] = np.log(self._late_rate(x[late])) - self._log_density(x[late])
        return h

    def _hazard(self, t: Array) -> Array:
        x, h = self.rate * t, self._cumulative_hazard(t)
        share = np.exp(self._log_density(x) + h)
        if (late := h > 600).any():
            share[late] = self._late_rate(x[late])
        return self.rate * share

    def _time_at(self, h: Array) -> Array:
        from scipy.special import gammainccinv, gammaincinv

        early, late = h < 0.5, h > 600
        t = np.empty_like(h)
        t[early] = gammaincinv(self.shape, -np.expm1(-h[early])) / self.rate
        t[~early] = gammainccinv(self.shape, np.exp(-h[~early])) / self.rate
        t[late] = super()._time_at(h[late])
        return t

    def mttf(self) -> float:
        return self.shape / self.rate

    def variance(self) -> float:
        return self.mttf() / self.rate


@assignable
@dataclass
class Normal(Law):
    """The normal law, cut off at t = 0: R(t) = Φ((mean − t) / sd) / Φ(mean / sd).

    It describes wear, and a long succession of spares. Lecture 12 teaches it.

    Parameters
    ----------
    mean, sd : float
        The centre (0 or more) and the standard deviation of the bell before it is cut, both in
        units of time. The cut raises T_s above ``mean``, by under 0.2 % if mean ≥ 3 sd.

    Examples
    --------
    >>> round(Normal(mean=1000, sd=100).reliability(900), 4)
    0.8413
    """

    mean: float
    sd: float

    def __post_init__(self) -> None:
        self.mean = arguments.non_negative("mean", self.mean)
        self.sd = arguments.positive("sd", self.sd)

    def _hazard(self, t: Array) -> Array:
        return normal_hazard((t - self.mean) / self.sd) / self.sd

    def _early(self, t: Array) -> NDArray[np.bool_]:
        """Where λ has hardly changed since 0, so that the formulas subtract near equals."""
        return t / self.sd * (1 + self.mean / self.sd) < 0.1

    def _cumulative_hazard(self, t: Array) -> Array:
        from scipy.special import log_ndtr

        h = log_ndtr(self.mean / self.sd) - log_ndtr((self.mean - t) / self.sd)
        half = t[early := self._early(t)] / 2
        h[early] = half * (self._hazard(np.outer(half, 1 + _NODES)) @ _WEIGHTS)
        return h

    def _time_at(self, h: Array) -> Array:
        from scipy.special import log_ndtr, ndtri_exp

        t = self.mean - self.sd * ndtri_exp(log_ndtr(self.mean / self.sd) - h)
        early = self._early(t)
        t[early] = super()._time_at(h[early])
        return t

    def mttf(self) -> float:
        return self.mean + self.sd * (self.sd * self.hazard(0))

    def variance(self) -> float:
        return self.sd * self.sd * (1 - self.hazard(0) * self.mttf())
