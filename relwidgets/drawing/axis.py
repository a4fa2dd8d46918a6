"""An axis: its range, when that range may move, and its ticks."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np
from numpy.typing import ArrayLike

from relwidgets.arguments import Array
from relwidgets.drawing.lettering import number


@dataclass(frozen=True)
class Axis:
    """From ``low`` to ``high``.

    An axis that must follow the sliders gives ``reach``, the least that it has to show, instead
    of ``high``; a vertical axis may give neither, and then reaches its highest mark. Such an
    axis stands still for as long as it can, so that the student sees the curve move.
    """

    label: str
    low: float = 0.0
    high: float = math.nan
    reach: float = math.nan
    log: bool = False
    whole: bool = False  # ticks at whole numbers only
    ticks: Mapping[float, str] | None = None

    def settled(self, before: "Axis | None", peak: float = 0.0) -> "Axis":
        """This axis with a ``high``: the last frame's, unless that is too short or far too long."""
        if not math.isnan(self.high):
            return self
        need = peak if math.isnan(self.reach) else self.reach
        same = before is not None and (before.label, before.low) == (self.label, self.low)
        if before and same and (before.high / 5 <= need <= before.high or need <= self.low):
            return replace(self, high=before.high)
        if not max(self.low, 1e-300) < need < 1e300:
            return replace(self, high=self.low * 10 if self.log else self.low + 1)
        if same:  # leave room for the rest of the drag
            need *= 1.6
        decade = 10.0 ** math.floor(math.log10(need))
        high = next(s * decade for s in (1, 1.5, 2, 3, 4, 5, 6, 8, 10, 15) if s * decade >= need)
        return replace(self, high=high)

    def share(self, values: ArrayLike) -> Array:
        """How far along the axis each value lies, from 0 to 1; far-off values are drawn in."""
        values, ends = np.asarray(values, dtype=float), np.array([self.low, self.high])
        if self.log:
            values, ends = np.log(np.maximum(values, 1e-320)), np.log(ends)
        with np.errstate(over="ignore"):
            return np.clip((values - ends[0]) / (ends[1] - ends[0]), -20, 20)

    def samples(self) -> Array:
        """Where to evaluate a curve: closer together at the start, where laws change fastest."""
        if self.log:
            return np.geomspace(self.low, self.high, 200)
        return self.low + (self.high - self.low) * np.linspace(0, 1, 200) ** 1.4

    def marks(self, most: int) -> Mapping[float, str]:
        if self.ticks is None:
            return _ticks(self.low, self.high, self.log, self.whole, most)
        return {at: text for at, text in self.ticks.items() if self.low <= at <= self.high}


@lru_cache(maxsize=256)
def _ticks(low: float, high: float, log: bool, whole: bool, most: int) -> Mapping[float, str]:
    if log:
        tens = range(math.floor(math.log10(low)), math.ceil(math.log10(high)) + 1)
        decades = math.log10(high / low)
        steps = (1, 2, 5) if 3 * decades <= most else (1,)
        values = [s * 10.0**p for p in tens if p % math.ceil(decades / most) == 0 for s in steps]
    else:
        step = _round_step(low, high, whole, most)
        values = [step * i for i in range(math.floor(low / step), math.ceil(high / step) + 1)]
    slack = 1e-9 * (low if log else high - low)
    inside = [v if abs(v) > slack else 0.0 for v in values if low - slack <= v <= high + slack]
    powers = any(value and not 0.001 <= abs(value) < 1e6 for value in inside)  # all alike
    return {value: number(value, 6, powers and not 0.1 <= abs(value) < 1000) for value in inside}


def _round_step(low: float, high: float, whole: bool, most: int) -> float:
    """The least of 1, 2 or 5 times a power of ten that gives at most ``most`` intervals, or a
    smaller one where that would leave fewer than two ticks."""
    least = (high - low) / most * (1 - 1e-9)
    decade = 10.0 ** math.floor(math.log10(least))
    steps = [factor * decade for factor in (0.5, 1, 2, 5, 10)]
    if whole and math.floor(high) > math.ceil(low):
        steps = [max(step, 1) for step in steps]
    enough = [s for s in steps if math.floor(high / s + 1e-9) > math.ceil(low / s - 1e-9)]
    return next((step for step in enough if step >= least), enough[-1])
