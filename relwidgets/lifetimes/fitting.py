"""Fitting a law to failure data by maximum likelihood, and choosing among laws."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from relwidgets import arguments
from relwidgets.lifetimes import intervals, likelihood
from relwidgets.lifetimes.data import FailureData, as_data
from relwidgets.lifetimes.families import Exponential, LogNormal, Rayleigh, Weibull
from relwidgets.lifetimes.law import Law


class _Method(NamedTuple):
    parameters: int
    best: Callable[[FailureData], Law]
    intervals: Callable[..., intervals.Intervals]


_METHODS: dict[type[Law], _Method] = {
    Exponential: _Method(1, likelihood.best_exponential, intervals.exponential),
    Rayleigh: _Method(1, likelihood.best_rayleigh, intervals.rayleigh),
    Weibull: _Method(2, likelihood.best_weibull, intervals.weibull),
    LogNormal: _Method(2, likelihood.best_log_normal, intervals.log_normal),
}


@dataclass(eq=False, repr=False)
class Fit:
    """The most likely law of one family, and how far the data pin it down."""

    law: Any
    data: FailureData
    confidence: float

    @cached_property
    def log_likelihood(self) -> float:
        return likelihood.log_likelihood(self.law, self.data)

    @property
    def aic(self) -> float:
        """Akaike's criterion, 2 · parameters − 2 ln L. On the same data, lower is better."""
        return 2 * _METHODS[type(self.law)].parameters - 2 * self.log_likelihood

    @cached_property
    def intervals(self) -> intervals.Intervals:
        """(lower, upper) for each parameter, by name; for a Weibull law m, t0 and eta."""
        tails = np.array([1 - self.confidence, 1 + self.confidence]) / 2
        return _METHODS[type(self.law)].intervals(self.law, self.data, tails)

    @property
    def cautions(self) -> list[str]:
        """Reasons not to take these numbers at face value."""
        found, r = [], self.data.failures.size
        if r == 1 and _METHODS[type(self.law)].parameters == 2:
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


def fit(
    family: type[Law],
    failures: ArrayLike | FailureData,
    censored: ArrayLike | None = None,
    *,
    confidence: float = 0.95,
) -> Fit:
    """Fit ``Exponential``, ``Rayleigh``, ``Weibull`` or ``LogNormal`` to failure times.

    ``censored`` holds the times of the units that were still running. The result of
    ``read_failures`` or ``dataset`` can stand for both lists.

    >>> law = fit(Weibull, [1, 2, 3, 4, 5], censored=[6] * 100).law
    >>> round(law.m, 4), round(law.eta, 2)
    (1.2155, 71.83)
    """
    if not (isinstance(family, type) and family in _METHODS):
        names = ", ".join(f"rw.{known.__name__}" for known in _METHODS)
        raise ValueError(f"family must be one of {names}, with no brackets, not {family!r}.")
    confidence = arguments.number(
        "confidence", confidence, "from 0.5 to 0.999", lambda c: 0.5 <= c <= 0.999
    )
    data = as_data(failures, censored)
    if not data.failures.size:
        raise ValueError(_no_failures(data, confidence))
    return Fit(_METHODS[family].best(data), data, confidence)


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
    values = [f"{name} = {x:.4g}" for name, x in vars(law).items() if name != "location"]
    return f"{type(law).__name__}: {', '.join(values)}"


def compare_laws(
    failures: ArrayLike | FailureData, censored: ArrayLike | None = None
) -> Comparison:
    """Fit all four families and rank them by AIC. The best of four can still fit badly.

    >>> type(compare_laws([95, 100, 102, 104, 105])[0].law).__name__
    'Weibull'
    """
    data = as_data(failures, censored)
    fits, refused = [], {}
    for family in _METHODS:
        try:
            fits.append(fit(family, data))
        except ValueError as error:
            if family is Exponential:  # what stops the simplest law stops them all
                raise
            refused[family.__name__] = str(error)
    ranking = Comparison(sorted(fits, key=lambda f: f.aic))
    ranking.refused = refused
    return ranking
