"""Elements that work, fail short (q_z) or fail open (q_p), and the best number of them."""

import math
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

import numpy as np

from relwidgets import arguments
from relwidgets.systems import values
from relwidgets.systems.compiler import diagram_of
from relwidgets.systems.logic import Logic
from relwidgets.typos import watched


@dataclass(frozen=True)
class ThreeState:
    """The result of ``System.three_state``: three probabilities that sum to 1.

    Taught in lecture 8.

    Attributes
    ----------
    reliability
        R, that the system works.
    short
        Q_z, that it is short-circuited.
    open
        Q_p, that it is open.

    Examples
    --------
    >>> import relwidgets as rw
    >>> rw.series("a", "b").three_state(q_z=0.5, q_p=0.25).short
    0.25
    """

    reliability: Any
    short: Any
    open: Any


def evaluate(system: Logic, q_z: Any, q_p: Any) -> ThreeState:
    """The system is short if shorted elements form a path, and open if open ones form a cut."""
    shorted, opened = values.read_all(system.elements, q_z=q_z, q_p=q_p)
    for name in system.elements:
        _check_sum(shorted.finish(shorted.p[name]), opened.finish(opened.p[name]), name)
    opened.p, opened.q = opened.q, opened.p  # an element conducts unless it is open
    diagram = diagram_of(system)
    short, gap = shorted.raw_chance(diagram, True), opened.raw_chance(diagram, False)
    working = opened.raw_chance(diagram, True) - short
    if shorted.shape is not None:  # subtract the smaller numbers, and keep more digits
        working = np.where(short > gap, shorted.raw_chance(diagram, False) - gap, working)
        working = np.maximum(working, 0)
    return ThreeState(*map(shorted.finish, (working, short, gap)))


def _check_sum(q_z: Any, q_p: Any, name: str | None = None) -> None:
    total = q_z + q_p
    if not getattr(total, "free_symbols", None):
        largest = np.max(np.asarray(total, dtype=float), initial=0)
        if largest > 1 + 1e-12:
            where = f" for element {name!r}" if name else ""
            raise ValueError(
                f"q_z + q_p must be at most 1, since an element cannot be both short and open, "
                f"but it is {largest:.12g}{where}."
            )


@watched
def break_even_count(q_z: float, q_p: float, arrangement: str = "series") -> float:
    """n0: one more three-state element raises R while n < n0, and lowers it once n > n0.

    In series n0 = log(q_p / (1 − q_z)) / log(q_z / (1 − q_p)); in parallel q_z and q_p change
    places. Taught in lecture 8.

    Parameters
    ----------
    q_z, q_p : number
        The probabilities that an element is short-circuited, and that it is open.
    arrangement : "series" or "parallel"
        How the identical elements are joined.

    Returns
    -------
    float
        inf where every further element helps, and 0 where none does.

    Examples
    --------
    >>> import relwidgets as rw
    >>> round(rw.break_even_count(q_z=0.6, q_p=0.2), 3)
    2.409
    """
    cured, caused = _modes(q_z, q_p, arrangement)
    if cured == 0:
        return 0.0
    if caused == 0:
        return math.inf
    return _log(caused / (1 - cured)) / _log(cured / (1 - caused))


@watched
def best_count(q_z: float, q_p: float, arrangement: str = "series") -> tuple[int, ...]:
    """The number of identical three-state elements with the highest R.

    Where no n is best, because R rises for ever or is the same for all n, a ValueError says so.
    Taught in lecture 8.

    Parameters
    ----------
    q_z, q_p : number
        The probabilities that an element is short-circuited, and that it is open.
    arrangement : "series" or "parallel"
        How the identical elements are joined.

    Returns
    -------
    tuple of int
        One n, or two that tie.

    Examples
    --------
    >>> import relwidgets as rw
    >>> rw.best_count(q_z=0.6, q_p=0.2, arrangement="series"), rw.best_count(0.1, 0.1)
    ((3,), (1, 2))
    """
    n0 = break_even_count(q_z, q_p, arrangement)
    if q_z == q_p == 0:
        raise ValueError("With q_z = 0 and q_p = 0 nothing fails: every n gives R = 1.")
    if math.isinf(n0):
        zero = "q_p" if arrangement == "series" else "q_z"
        raise ValueError(
            f"With {zero} = 0 there is no best n in {arrangement}: every further element raises "
            f"R, which tends to 1. A finite best n needs {zero} above 0."
        )
    whole = round(n0)
    if whole >= 1 and math.isclose(n0, whole, rel_tol=1e-13):
        return whole, whole + 1
    return (math.floor(n0) + 1,)


def _modes(q_z: float, q_p: float, arrangement: str) -> tuple[Fraction, Fraction]:
    """The failure that more elements cure and the one they cause, as the decimals typed."""
    if arrangement not in ("series", "parallel"):
        raise ValueError(f'arrangement must be "series" or "parallel", not {arrangement!r}.')
    short, gap = arguments.probability("q_z", q_z), arguments.probability("q_p", q_p)
    _check_sum(short, gap)
    if short + gap > 1 - 1e-12:
        raise ValueError(
            f"With q_z + q_p = 1 ({q_z} + {q_p}) no element works: every n gives R = 0. "
            "A best n needs q_z + q_p below 1."
        )
    modes = Fraction(repr(short)), Fraction(repr(gap))
    return modes if arrangement == "series" else (modes[1], modes[0])


def _log(x: Fraction) -> float:
    return math.log1p(x - 1) if x > 0.5 else math.log(x)
