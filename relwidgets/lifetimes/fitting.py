"""Fitting a law to failure data by maximum likelihood, and choosing among laws."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from relwidgets import arguments
from relwidgets.arguments import Array
from relwidgets.lifetimes import inspections, intervals, likelihood
from relwidgets.lifetimes.data import FailureData, Spans, Times, as_data
from relwidgets.lifetimes.families import Exponential, LogNormal, Rayleigh, Weibull
from relwidgets.lifetimes.law import Law, times
from relwidgets.lifetimes.parameters import set_attribute
from relwidgets.typos import watched


class _Family(NamedTuple):
    """A family in the terms z = b ln t − a, where the distribution of z is fixed."""

    name: str
    parameters: tuple[str, ...]
    best: Callable[[FailureData], Law]  # where every failure's time is known
    law: Callable[[float, float], Law]  # from a and b
    shape: float | None = None  # b, if the family fixes it
    z: inspections.Standard = inspections.EXTREME_VALUE


_FAMILIES: dict[type[Law], _Family] = {
    Exponential: _Family(
        "exponential",
        ("rate",),
        likelihood.best_exponential,
        lambda a, b: Exponential(math.exp(-a)),
        shape=1,
    ),
    Rayleigh: _Family(
        "Rayleigh", ("k",), likelihood.best_rayleigh, lambda a, b: Rayleigh(2 * math.exp(-a)), 2
    ),
    Weibull: _Family(
        "Weibull",
        ("m", "t0"),
        likelihood.best_weibull,
        lambda a, b: likelihood.weibull_law(b, a / b),
    ),
    LogNormal: _Family(
        "log-normal",
        ("mu", "sigma"),
        likelihood.best_log_normal,
        lambda a, b: LogNormal(a / b, 1 / b),
        z=inspections.NORMAL,
    ),
}


@dataclass(eq=False, repr=False)
class Fit:
    """The most likely law of one family, and how far the data pin it down (lecture 10).

    ``rw.fit`` makes one.

    Attributes
    ----------
    law : Law
        The estimate. It works like any other law.
    data : FailureData
        What it was fitted to.
    confidence : float
        The level of ``intervals`` and of ``band``.

    Examples
    --------
    >>> fit(Exponential, [100, 300], censored=[600]).law.mttf()
    500.0
    """

    law: Any
    data: FailureData
    confidence: float
    _summit: inspections.Summit | None = None

    def __setattr__(self, name: str, value: Any) -> None:
        set_attribute(self, name, _level(value) if name == "confidence" else value)

    @property
    def _family(self) -> _Family:
        return _FAMILIES[type(self.law)]

    @property
    def log_likelihood(self) -> float:
        """ln L: the logarithm of how probable the law makes the data.

        >>> fit(Exponential, [1]).log_likelihood
        -1.0
        """
        return likelihood.log_likelihood(self.law, self.data)

    @property
    def aic(self) -> float:
        """Akaike's criterion, 2 · parameters − 2 ln L. On the same data, lower is better.

        >>> fit(Exponential, [1]).aic
        4.0
        """
        return 2 * len(self._family.parameters) - 2 * self.log_likelihood

    @cached_property
    def _plausible(self) -> intervals.Weights | inspections.Region | None:
        """What sets limits on a and b; None where the data set none."""
        if self._summit:
            return inspections.Region(self._summit, self.confidence)
        tails = np.array([1 - self.confidence, 1 + self.confidence]) / 2
        if self._family.shape:
            return intervals.weibull(self.data, tails, self._family.shape, known=True)
        if self.data.failed == 1:
            return None
        if isinstance(self.law, Weibull):
            return intervals.weibull(self.data, tails, self.law.m)
        return intervals.log_normal(self.data, tails, self.law.sigma)

    @cached_property
    def intervals(self) -> dict[str, tuple[float, float]]:
        """(lower, upper) for each parameter, by name; for a Weibull law m, t0 and eta.

        >>> low, high = fit(LogNormal, [100, 200]).intervals["mu"]
        >>> round(low, 3), round(high, 3)
        (0.548, 9.355)
        """
        b, a = np.array([0, np.inf]), np.array([-np.inf, np.inf])
        location = a
        if region := self._plausible:
            b, a, location = region.shape_limits(), region.limits(0, 1), region.limits(0, region.b)
        with np.errstate(over="ignore", divide="ignore"):
            ends: dict[type, dict[str, Array]] = {
                Exponential: {"rate": np.exp(-a)},
                Rayleigh: {"k": 2 * np.exp(-a)},
                Weibull: {"m": b, "t0": np.exp(a), "eta": np.exp(location)},
                LogNormal: {"mu": location, "sigma": 1 / b},
            }
        return {name: (float(min(x)), float(max(x))) for name, x in ends[type(self.law)].items()}

    @watched
    def band(self, t: Times) -> tuple[Any, Any]:
        """The confidence interval of R(t). Over many times, it is a band around the fitted curve.

        It holds at each time by itself, and only if the family is the right one (lecture 10).

        Parameters
        ----------
        t : number or list of numbers
            The time, in the unit of the data.

        Returns
        -------
        (lower, upper)
            Two probabilities, or two arrays of them.

        Examples
        --------
        >>> low, high = fit(Exponential, [100, 300], censored=[600]).band(100)
        >>> round(low, 3), round(high, 3)
        (0.573, 0.976)
        """
        at = times(t)

        def limits(t: float) -> Any:
            if t in (0, math.inf):
                return [float(t == 0)] * 2
            if not (region := self._plausible):
                return [0.0, 1.0]
            z = -region.limits(region.b * math.log(t), 1)
            with np.errstate(over="ignore"):
                return np.exp(-self._family.z.cumulative_hazard(z))

        low, high = np.reshape([limits(t) for t in at.flat], (-1, 2)).T.reshape(2, *at.shape)
        return (low, high) if at.ndim else (float(low), float(high))

    @property
    def cautions(self) -> list[str]:
        """Reasons not to take these numbers at face value.

        >>> fit(Exponential, [100, 300]).cautions
        ['Only 2 failed: go by the intervals rather than the estimates.']
        """
        found, r = [], self.data.failed
        if r == 1 and not (self._family.shape or self._summit):
            found.append("One failure cannot pin down two parameters: the intervals have no ends.")
        elif r < 5:
            found.append(f"Only {r} failed: go by the intervals rather than the estimates.")
        if isinstance(self.law, Weibull) and not 0 < self.law.t0 < math.inf:
            found.append("t0 = η^m is beyond the range of the computer's numbers. Use η.")
        if self.law.time_to(0.001) < 1.01 * self.law.time_to(0.999):
            found.append("The failures almost coincide. Are they the times of an inspection?")
        if self.law.time_to(0.5) > 10 * self.data.times.max():
            found.append("Most of this law lies far beyond the longest time that was observed.")
        return found

    def __repr__(self) -> str:
        lines = [f"{type(self.law).__name__} law fitted to {self.data.summary()}"]
        for name, (low, high) in self.intervals.items():
            lines.append(
                f"  {name:<5} = {getattr(self.law, name):<10.5g}  "
                f"{100 * self.confidence:g}% interval {low:.3g} to {high:.3g}"
            )
        lines.append(f"  ln L  = {self.log_likelihood:.2f}, AIC = {self.aic:.2f}")
        return "\n".join(lines + self.cautions)


@watched
def fit(
    family: type[Law],
    failures: Times | FailureData = (),
    censored: Times | None = None,
    *,
    between: Spans | None = None,
    confidence: float = 0.95,
) -> Fit:
    """Find the law of one family that makes failure data most likely (lecture 10).

    Parameters
    ----------
    family : rw.Exponential, rw.Rayleigh, rw.Weibull or rw.LogNormal
        With no brackets after it. No other law can be fitted.
    failures : list of times, or FailureData
        When units failed, in any one unit of time. The result of ``read_failures`` or
        ``dataset`` stands for this list and the next two.
    censored : list of times, optional
        How long each of the other units had run when it was last seen working. Not flags.
    between : list of (from, to), optional
        For each unit that an inspection found failed: its age when it was last seen working, or
        0 if it never was, and its age at that inspection.
    confidence : float
        The level of the intervals and of the band, from 0.5 to 0.999.

    Returns
    -------
    Fit
        With ``law``, ``intervals``, ``band(t)``, ``log_likelihood``, ``aic`` and ``cautions``.

    Examples
    --------
    >>> law = fit(Weibull, [1, 2, 3, 4, 5], censored=[6] * 100).law
    >>> round(law.m, 4), round(law.eta, 2)
    (1.2155, 71.83)

    Of ten units, two are found failed after a year. Then R(1) = 0.8:

    >>> law = fit(Exponential, censored=[1] * 8, between=[(0, 1)] * 2).law
    >>> round(law.reliability(1), 4)
    0.8
    """
    if not (isinstance(family, type) and family in _FAMILIES):
        names = ", ".join(f"rw.{known.__name__}" for known in _FAMILIES)
        if isinstance(family, type):
            raise ValueError(f"{family.__name__} cannot be fitted: family must be one of {names}.")
        raise ValueError(f"family must be one of {names}, with no brackets, not {family!r}.")
    confidence = _level(confidence)
    data, method = as_data(failures, censored, between), _FAMILIES[family]
    if not data.failed:
        raise ValueError(_no_failures(data, confidence))
    if not data.between.size:
        return Fit(method.best(data), data, confidence)
    summit = inspections.Summit(data, method.name, method.z, method.shape)
    return Fit(method.law(summit.a, summit.b), data, confidence, summit)


def _level(value: object) -> float:
    return arguments.number("confidence", value, "from 0.5 to 0.999", lambda c: 0.5 <= c <= 0.999)


def _no_failures(data: FailureData, confidence: float) -> str:
    message = "There are no failures, so no law can be fitted."
    if total := data.censored.sum():
        message += (
            f" If the failure rate is constant, a total time of {total:g} without one puts it "
            f"below {-math.log(1 - confidence) / total:.3g}, with {100 * confidence:g}% confidence."
        )
    return message


class Comparison(list[Fit]):
    """Fits to the same data, lowest AIC first. ``refused`` says why any family is missing."""

    refused: dict[str, str]

    def __repr__(self) -> str:
        lines = [f"{'ln L':>10} {'AIC':>10} {'ΔAIC':>7}  law"]
        lines += [
            f"{f.log_likelihood:10.2f} {f.aic:10.2f} {f.aic - self[0].aic:7.2f}  {_brief(f.law)}"
            for f in self
        ]
        return "\n".join([*lines, *self.refused.values()])


def _brief(law: Law) -> str:
    names = [*_FAMILIES[type(law)].parameters, *["eta"] * isinstance(law, Weibull)]
    return f"{type(law).__name__}: {', '.join(f'{x} = {getattr(law, x):.4g}' for x in names)}"


@watched
def compare_laws(
    failures: Times | FailureData = (),
    censored: Times | None = None,
    *,
    between: Spans | None = None,
) -> Comparison:
    """Fit the exponential, Rayleigh, Weibull and log-normal laws, and rank them (lecture 10).

    The best of four can still fit badly: plot it against the data.

    Parameters
    ----------
    failures, censored, between
        The data, as for ``rw.fit``.

    Returns
    -------
    list of Fit
        The lowest AIC first. Its ``refused`` says, by name, why any family is missing.

    Examples
    --------
    >>> type(compare_laws([95, 100, 102, 104, 105])[0].law).__name__
    'Weibull'
    """
    data = as_data(failures, censored, between)
    fits, refused = [], {}
    for family in _FAMILIES:
        try:
            fits.append(fit(family, data))
        except ValueError as error:
            if family is Exponential:  # what stops the simplest law stops them all
                raise
            refused[family.__name__] = str(error)
    ranking = Comparison(sorted(fits, key=lambda f: f.aic))
    ranking.refused = refused
    return ranking
