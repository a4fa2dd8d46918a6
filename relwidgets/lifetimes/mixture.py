"""A population made of several kinds of unit."""

import math
from collections.abc import Iterable

import numpy as np

from relwidgets import arguments
from relwidgets.arguments import Array
from relwidgets.lifetimes.law import Law
from relwidgets.lifetimes.parameters import assignable


@assignable
class Mixture(Law):
    """The law of a population of several kinds of unit: R(t) = Σ c_i R_i(t).

    Taught in lecture 3.

    Parameters
    ----------
    parts : list of (weight, law)
        A share c_i of the units follows law i. The weights sum to 1.

    Examples
    --------
    >>> import relwidgets as rw
    >>> rw.Mixture([(0.5, rw.Exponential(0.2)), (0.5, rw.Exponential(0.004))]).mttf()
    127.5
    """

    def __init__(self, parts: Iterable[tuple[float, Law]]) -> None:
        given = list(parts) if isinstance(parts, Iterable) else [parts]
        for part in given:
            if not (isinstance(part, tuple | list) and len(part) == 2 and isinstance(part[1], Law)):
                raise ValueError(
                    "parts must be a list of (weight, law) pairs, such as "
                    f"(0.5, rw.Exponential(0.2)), not {part!r}."
                )
        weights = [arguments.probability("each weight", weight) for weight, _ in given]
        total = math.fsum(weights)
        if abs(total - 1) > 1e-9:
            raise ValueError(f"The weights must sum to 1, but {weights} sum to {total:.10g}.")
        self.parts: list[tuple[float, Law]] = [
            (c / total, law) for c, (_, law) in zip(weights, given, strict=True) if c > 0
        ]

    def _log_survivors(self, t: Array) -> Array:
        """ln(c_i R_i), one row a part."""
        return np.array([math.log(c) - law._cumulative_hazard(t) for c, law in self.parts])

    def _cumulative_hazard(self, t: Array) -> Array:
        q = sum(-c * np.expm1(-law._cumulative_hazard(t)) for c, law in self.parts)
        return np.where(q < 0.5, -np.log1p(-q), -np.logaddexp.reduce(self._log_survivors(t)))

    def _hazard(self, t: Array) -> Array:
        """The parts' failure rates, weighted by each part's share of the survivors."""
        rates = np.array([law._hazard(t) for _, law in self.parts])
        logs = self._log_survivors(t)
        best = logs.max(axis=0)
        shares = np.exp(logs - best)
        mean = np.where(shares > 0, shares * rates, 0).sum(axis=0) / shares.sum(axis=0)
        # In the limit, the last survivors are all of the most durable kind.
        return np.where(np.isinf(best), rates.min(axis=0), mean)

    def _corners(self) -> list[float]:
        return [corner for _, law in self.parts for corner in law._corners()]

    def mttf(self) -> float:
        return sum(c * law.mttf() for c, law in self.parts)

    def variance(self) -> float:
        mean = self.mttf()
        if math.isinf(mean):
            return mean
        return sum(c * (law.variance() + (law.mttf() - mean) ** 2) for c, law in self.parts)

    def __repr__(self) -> str:
        return f"Mixture({self.parts})"
