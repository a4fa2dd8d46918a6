"""Elements that are repaired independently: each one's availability A_i(t) in the place of p_i."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from relwidgets import arguments
from relwidgets.lifetimes.law import times
from relwidgets.systems.compiler import diagram_of
from relwidgets.systems.logic import Logic
from relwidgets.systems.values import by_name


def chance(system: Logic, t: Any, failure_rate: Any, repair_rate: Any, works: bool) -> Any:
    """A(t), or U(t) = 1 − A(t). Neither is found from the other, so both keep their digits."""
    t = times(t)
    failing = _rates("failure_rate", failure_rate, system)
    mending = _rates("repair_rate", repair_rate, system)
    pairs = dict(zip(system.elements, zip(failing, mending, strict=True), strict=True))
    distinct = {pair: _element(t.ravel(), *pair, works) for pair in set(pairs.values())}
    own = {name: distinct[pair] for name, pair in pairs.items()}
    result = diagram_of(system).chance(own, t.size, works)
    return result.reshape(t.shape) if t.ndim else float(result[0])


def _element(t: arguments.Array, failure: float, repair: float, works: bool) -> Any:
    """A = μ/(λ + μ) + λ/(λ + μ) · exp(−(λ + μ)t), or U."""
    if not failure:
        return np.full_like(t, works)
    both = failure + repair
    with np.errstate(over="ignore"):
        exponent = -both * t
    if works:
        return (repair + failure * np.exp(exponent)) / both
    return -failure / both * np.expm1(exponent) + 0.0


def _rates(argument: str, given: Any, system: Logic) -> list[float]:
    if not isinstance(given, Mapping):
        allowed = 'one number, 0 or more, or one for each element by name, as in {"a": 0.001}'
        rate = arguments.number(argument, given, allowed, lambda x: x >= 0)
        return [rate] * len(system.elements)
    named = by_name(argument, given, system.elements)
    return [arguments.non_negative(f"{argument}[{name!r}]", rate) for name, rate in named.items()]
