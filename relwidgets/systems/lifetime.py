"""The life of a system: R_i(t) in the place of each p_i."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import partial
from numbers import Real
from typing import Any

import numpy as np

from relwidgets import arguments
from relwidgets.arguments import Array
from relwidgets.lifetimes import numerics
from relwidgets.lifetimes.law import Law
from relwidgets.lifetimes.parameters import assignable
from relwidgets.systems import values
from relwidgets.systems.compiler import diagram_of
from relwidgets.systems.logic import Logic


@assignable
@dataclass
class OnDemand(Law):
    """An element that works with one probability at every time: it is sound or dead at t = 0."""

    p: float

    def __post_init__(self) -> None:
        self.p = arguments.probability("p", self.p)

    def _cumulative_hazard(self, t: Array) -> Array:
        return np.full_like(t, -np.log(self.p))

    def _hazard(self, t: Array) -> Array:
        return np.zeros_like(t)

    def __repr__(self) -> str:
        return repr(self.p)


def _as_law(name: str, given: Any, named: bool) -> Law:
    if isinstance(given, Law):
        return given
    if not (named and isinstance(given, Real)):
        raise ValueError(
            "laws must give each element a lifetime law, such as rw.Exponential(0.01), "
            f"but {name!r} has {given!r}."
        )
    p = arguments.probability(f"laws[{name!r}], if it is not a law,", given)
    if 0 < p < 0.1:
        arguments.warn(
            f"The number {p:g} for {name!r} is taken as the probability that it works: if it is "
            f"a failure rate, write rw.Exponential({p:g})."
        )
    return OnDemand(p)


@assignable
class SystemLaw(Law):
    """The law of a system of unrepaired elements, which ``System.lifetime`` returns."""

    def __init__(self, system: Logic, laws: Law | Mapping[Any, Law | float]) -> None:
        self.system: Any = system  # as it was given, and so a System
        given, named = values.by_name("laws", laws, system.elements), isinstance(laws, Mapping)
        self.laws = {name: _as_law(name, law, named) for name, law in given.items()}
        self._diagram = diagram_of(system)

    @property
    def _distinct(self) -> dict[int, Law]:
        return {id(law): law for law in self.laws.values()}

    def _each(self, function: Callable[[Law], Any]) -> dict[str, Any]:
        found = {key: function(law) for key, law in self._distinct.items()}
        return {name: found[id(law)] for name, law in self.laws.items()}

    def _chances(self, t: Array, *sides: bool) -> list[Array]:
        """R (for True) or Q (for False) at the times t."""
        step = max(1, 5_000_000 // (1 + len(self._distinct)))
        if t.size > step:  # many laws at many times would fill the memory
            pieces = (self._chances(t[k : k + step], *sides) for k in range(0, t.size, step))
            return [np.concatenate(side) for side in zip(*pieces, strict=True)]
        logs = {key: -law._cumulative_hazard(t) for key, law in self._distinct.items()}
        results = []
        for works in sides:
            own = {key: np.exp(x) if works else -np.expm1(x) for key, x in logs.items()}
            named = {name: own[id(law)] for name, law in self.laws.items()}
            results.append(self._diagram.chance(named, t.size, works))
        return results

    def _reliability(self, t: Array) -> Array:
        return self._chances(t, True)[0]

    def _unreliability(self, t: Array) -> Array:
        return self._chances(t, False)[0]

    def _minus_log(self, t: Array) -> Array:
        """H, for as long as R does not underflow."""
        r, q = self._chances(t, True, False)
        return np.where(q < 0.5, -np.log1p(-q), -np.log(r))

    def _cumulative_hazard(self, t: Array) -> Array:
        h = self._minus_log(t)
        if (underflow := h > 660).any():
            h[underflow] = self._in_logs(t[underflow])[0]
        return h

    def _hazard(self, t: Array) -> Array:
        h, rate = self._in_logs(t)
        if (over := np.isinf(h)).any():
            rate[over] = self._last_rate(t[over])
        if (start := t == 0).any() and self._diagram.layers:
            zero = np.zeros(1)
            if any(np.isinf(law._hazard(zero)[0]) for law in self._distinct.values()):
                rate[start] = self._first_rate()
        return rate

    def _in_logs(self, t: Array) -> Array:
        """H and λ of every node of the decision diagram in turn, and so of the system."""
        result = np.empty((2, t.size))
        for batch in self._diagram.batches(t.size, cells=30_000):
            part = t[batch]
            own = self._each(partial(_logs, part))
            below = np.zeros((2, self._diagram.width, part.size))
            below[0, 0] = np.inf
            for name, failed, working in reversed(self._diagram.layers):
                cases = below.take(failed, axis=1), below.take(working, axis=1)
                below[:, 2 : 2 + len(failed)] = _decompose(own[name], *cases)
            result[:, batch] = below[:, self._diagram.root]
        return result

    def _last_rate(self, t: Array) -> Array:
        """In the limit, the last survivors run on the path whose rates have the least sum."""
        rates = self._each(lambda law: law._hazard(t))
        ends = np.full_like(t, np.inf), np.zeros_like(t)
        return self._diagram.fold(ends, lambda name, no, yes: np.minimum(no, yes + rates[name]))

    def _first_rate(self) -> float:
        """λ(0) where an element starts at an infinite rate but may be backed up: ∞ · 0.

        Near 0, λ = limit + c·t^a. Three times in a constant ratio give a, and so the limit.
        """
        far, middle, near = self._in_logs(np.array([1e-120, 1e-180, 1e-240]))[1]
        if abs(near - middle) <= 1e-9 * near < np.inf:
            return near
        ratio = (near - middle) / (middle - far)
        if near > middle and not abs(ratio) < 1:
            return np.inf
        limit = near + (near - middle) * ratio / (1 - ratio)
        return limit if limit > 1e-6 * near and near > 1e-6 * middle else 0.0

    def _corners(self) -> list[float]:
        return sorted({corner for law in self._distinct.values() for corner in law._corners()})

    def _time_at(self, h: Array) -> Array:
        return numerics.invert(self._cumulative_hazard if np.any(h > 600) else self._minus_log, h)

    def _integrate(self, function: Callable[[Array], Array], *corners: float) -> float:
        """R falls only where some element's does, and their times are quicker to find."""
        if len(self._distinct) > 20:
            return super()._integrate(function, *corners)
        if self.reliability(np.inf) > 0:
            return np.inf
        levels = np.array([1e-16, 1e-10, 1e-6, 1e-3, 0.1, 1, 5, 30, 700])
        with np.errstate(all="ignore"):
            each = [law._time_at(levels) for law in self._distinct.values()]
            if any(0 < t[-4] < t[-1] / 1e30 for t in each):  # a long tail, which may have no end
                return super()._integrate(function, *corners)
            finite = [mark for marks in each for mark in marks if mark < np.inf]
            return numerics.integrate(function, [*finite, *self._corners(), *corners])

    def __repr__(self) -> str:
        laws = next(iter(self.laws.values())) if len(self._distinct) == 1 else self.laws
        return f"{self.system!r}.lifetime({laws!r})"


def _logs(t: Array, law: Law) -> tuple[Array, Array]:
    return law._cumulative_hazard(t), law._hazard(t)


def _decompose(element: tuple[Array, Array], failed: Array, working: Array) -> tuple[Array, Array]:
    """R = p·R₁ + q·R₀ and its derivative, in terms of H = −ln R and λ, which do not underflow.

    Each argument is a pair (H, λ): of the element, and of the system given each of its states.
    """
    (h, rate), (h0, rate0), (h1, rate1) = element, failed, working
    q = -np.expm1(-h)
    log_ratio = np.fmin(h1 - h0, 0)  # ln(R₀ / R₁)
    critical = -np.expm1(log_ratio)  # the chance that a working system depends on the element
    log_with, log_without = -h - h1, np.log(q) - h0
    loss = q * critical
    total = np.where(loss < 0.5, h1 - np.log1p(-loss), -np.logaddexp(log_with, log_without))
    odds = np.exp(log_without - log_with)  # that the element has failed, among survivors
    alive, dead = 1 / (1 + odds), 1 / (1 + 1 / odds)
    return total, _share(alive, rate1 + _share(critical, rate)) + _share(dead, rate0)


def _share(weight: Array, rate: Array) -> Array:
    """weight × rate, where no weight means no share even of an infinite rate."""
    return np.where(weight > 0, weight * rate, 0.0)
