"""The life that is left to a unit that has already run for a while."""

import math

import numpy as np

from relwidgets import arguments
from relwidgets.arguments import Array
from relwidgets.lifetimes.law import Law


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
