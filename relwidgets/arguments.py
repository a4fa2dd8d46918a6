"""Checks on arguments. Each error names the argument, its value and what is allowed."""

import math
import sys
import warnings
from collections.abc import Callable
from functools import lru_cache
from types import FrameType
from typing import Any

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]


class Caution(UserWarning):
    """A call has worked, but it may not mean what its author thinks."""


def is_ours(frame: FrameType) -> bool:
    return frame.f_globals.get("__name__", "").startswith("relwidgets.")


def warn(sentence: str) -> None:
    """Issue a ``Caution`` at the user's line. A notebook shows the sentence alone, once a run."""
    frame = sys._getframe()
    while frame.f_back and is_ours(frame):
        frame = frame.f_back
    shell = sys.modules["IPython"].get_ipython() if "IPython" in sys.modules else None
    place = (frame.f_code.co_filename, frame.f_lineno, frame.f_globals.get("__name__", ""))
    usual = warnings.formatwarning
    if shell is not None and hasattr(shell, "kernel"):
        said = _said_in_run(shell.execution_count)
        warnings.formatwarning = lambda message, *_, **__: f"{message}\n"
    else:
        said = frame.f_globals.setdefault("__warningregistry__", {})
    try:
        warnings.warn_explicit(sentence, Caution, *place, registry=said)
    finally:
        warnings.formatwarning = usual


@lru_cache(maxsize=1)
def _said_in_run(run: int) -> dict[Any, Any]:
    return {}


def _refuse(name: str, allowed: str, value: object) -> ValueError:
    advice = ""
    if isinstance(value, str | tuple):
        advice = " Write a number without quotes and with a decimal point, not a comma: 0.5."
    return ValueError(f"{name} must be {allowed}, not {value!r}.{advice}")


def number(
    name: str,
    value: Any,
    allowed: str = "a finite number",
    holds: Callable[[float], bool] = math.isfinite,
) -> float:
    """Return ``value`` as a float, provided that it is finite and ``holds`` of it."""
    if not isinstance(value, float) and (isinstance(value, str | bytes | bool) or np.ndim(value)):
        raise _refuse(name, allowed, value)
    try:
        result = float(value)
    except (TypeError, ValueError, OverflowError):
        raise _refuse(name, allowed, value) from None
    if not (math.isfinite(result) and holds(result)):
        raise _refuse(name, allowed, value)
    return result


def positive(name: str, value: Any) -> float:
    return number(name, value, "a finite number above 0", lambda x: x > 0)


def non_negative(name: str, value: Any) -> float:
    return number(name, value, "a finite number, 0 or more", lambda x: x >= 0)


def probability(name: str, value: Any) -> float:
    return number(name, value, "a probability from 0 to 1", lambda x: 0 <= x <= 1)


def count(name: str, value: Any, least: int = 0) -> int:
    allowed = f"a whole number, {least} or more"
    return int(number(name, value, allowed, lambda x: x >= least and x.is_integer()))


def generator(seed: Any) -> "np.random.Generator":
    """From a whole number, from None for fresh numbers, or from a generator, which goes on."""
    if seed is None or isinstance(seed, np.random.Generator | np.random.SeedSequence):
        return np.random.default_rng(seed)
    return np.random.default_rng(count("seed", seed))


def numbers(name: str, values: Any, allowed: str, holds: Callable[[Array], Any]) -> Array:
    """Return a number or an array of them as a float array, provided that each one ``holds``."""
    try:
        if values is None or (kind := np.asarray(values).dtype.kind) in "USbcM":
            raise TypeError
        if kind == "m":  # as when one column of dates is taken from another
            warn(f"The durations in {name} are counted in days.")
            values = np.asarray(values) / np.timedelta64(1, "D")
        result = np.asarray(values, dtype=float)
    except (TypeError, ValueError):
        raise _refuse(name, allowed, values) from None
    good = holds(result)
    if not np.all(good):
        raise _refuse(name, allowed, float(result[~good].flat[0]))
    return result
