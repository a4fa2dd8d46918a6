"""A Markov chain: states, and the constant rates at which one turns into another."""

from __future__ import annotations

import math
from collections.abc import Hashable, Iterable, Mapping
from functools import cached_property
from types import MappingProxyType
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from relwidgets import arguments
from relwidgets.arguments import Array
from relwidgets.displayable import Displayable
from relwidgets.lifetimes.law import Law, times
from relwidgets.repair import equations, limits
from relwidgets.repair.first_failure import FirstFailure
from relwidgets.repair.flow import Flow
from relwidgets.repair.ordering import Index, Sparse, reached
from relwidgets.systems.limits import TooLarge
from relwidgets.systems.methods.working import Working
from relwidgets.systems.names import listing
from relwidgets.typos import watched

_EXAMPLE = '{("up", "down"): 0.001, ("down", "up"): 0.1}'


class Markov(Displayable):
    """A system that jumps between states at constant rates. Lecture 13 teaches it.

    As the last line of a cell, a chain shows its state diagram.

    Parameters
    ----------
    rates : mapping
        For each arrow (from, to), its rate per unit of time. A state is any text, number or tuple;
        there may be up to 50,000. A rate of 0 names its states but draws no arrow.
    start : state or mapping
        The state at t = 0, or the probability of each state then.
    working : collection of states
        The states in which the system does its job.

    Examples
    --------
    >>> unit = Markov({("up", "down"): 1e-4, ("down", "up"): 3e-2}, start="up", working={"up"})
    >>> round(unit.availability(10), 6), round(unit.lifetime().mttf())
    (0.999136, 10000)
    """

    @watched
    def __init__(
        self, rates: Mapping[tuple[Any, Any], float], start: Any, working: Iterable[Any]
    ) -> None:
        self._rates = _checked(rates)
        states = dict.fromkeys(state for arrow in self._rates for state in arrow)
        self._index = {state: i for i, state in enumerate(states)}
        chances = start if isinstance(start, Mapping) else {self._known("start", start): 1}
        self._start = {
            self._known("start", state): arguments.probability(f"start[{state!r}]", chance)
            for state, chance in chances.items()
        }
        if abs((total := math.fsum(self._start.values())) - 1) > 1e-9:
            raise ValueError(f"The probabilities in start must sum to 1, not to {total:.10g}.")
        if isinstance(working, str) or not isinstance(working, Iterable) or self._has(working):
            working = [working]
        self._working = frozenset(self._known("working", state) for state in working)
        _warn_of_misspelling(states, {end for _, end in self._rates} | set(self._start))

    @property
    def states(self) -> tuple[Any, ...]:
        """The states, in the order in which ``rates`` first names them."""
        return tuple(self._index)

    @property
    def rates(self) -> Mapping[tuple[Any, Any], float]:
        """The rate of each arrow (from, to). To change one, build another chain."""
        return MappingProxyType(self._rates)

    @property
    def start(self) -> Mapping[Any, float]:
        """The probabilities at t = 0, of the states that have one."""
        return {state: chance for state, chance in self._start.items() if chance}

    @property
    def working(self) -> frozenset[Any]:
        """The states in which the system does its job."""
        return self._working

    @watched
    def probabilities(self, t: ArrayLike = math.inf) -> dict[Any, Any]:
        """P_i(t), the probability of being in each state at time t (lecture 13).

        Parameters
        ----------
        t : float or array
            The time. The default, infinity, gives the steady state.

        Returns
        -------
        dict
            For each state a number, or an array of the shape of t.

        Examples
        --------
        >>> unit = Markov({("up", "down"): 1, ("down", "up"): 3}, "up", {"up"})
        >>> round(unit.probabilities(math.inf)["down"], 6)
        0.25
        """
        found = dict(zip(self._reachable[0].tolist(), _columns(self._each, t), strict=True))
        nothing = np.zeros(np.shape(t))
        return {
            state: found[i] if i in found else nothing.copy() if nothing.ndim else 0.0
            for state, i in self._index.items()
        }

    @watched
    def availability(self, t: ArrayLike = math.inf) -> Any:
        """A(t), the probability of working at time t, whatever happened before (lecture 13).

        Parameters
        ----------
        t : float or array
            The time. The default, infinity, gives the steady availability.

        Examples
        --------
        >>> round(Markov({("up", "down"): 1, ("down", "up"): 3}, "up", {"up"}).availability(), 6)
        0.75
        """
        return _columns(self._up_and_down, t)[0]

    @watched
    def unavailability(self, t: ArrayLike = math.inf) -> Any:
        """U(t) = 1 − A(t), with its own digits even where A rounds to 1 (lecture 13).

        Parameters
        ----------
        t : float or array
            The time. The default, infinity, gives the steady unavailability.

        Examples
        --------
        >>> unit = Markov({("up", "down"): 1e-20, ("down", "up"): 1}, "up", {"up"})
        >>> print(f"{unit.unavailability():.3g}")
        1e-20
        """
        return _columns(self._up_and_down, t)[1]

    def lifetime(self) -> Law:
        """The law of the time to the first failure of the system (lecture 13).

        Repairs count for as long as the system works. The chain must start in working states.

        Returns
        -------
        Law
            A law like any other, which can be an element's in ``system.lifetime``.

        Examples
        --------
        >>> pair = Markov({(2, 1): 0.002, (1, 2): 0.1, (1, 0): 0.001}, start=2, working={2, 1})
        >>> round(pair.lifetime().mttf())
        51500
        """
        return self._lifetime

    def equations(self) -> Working:
        """The chain's differential equations, written out, and their steady state (lecture 13).

        Returns
        -------
        Working
            Steps that a notebook typesets, and ``print`` writes as text. Up to 40 states.

        Examples
        --------
        >>> unit = Markov({("up", "down"): 1, ("down", "up"): 3}, "up", {"up"})
        >>> unit.equations().steps[0].lines[0].text
        'dP_{up}/dt = 3P_{down} − P_{up}'
        """
        if len(self._index) > limits.WRITTEN_STATES:
            raise TooLarge(
                f"Equations are written out for up to {limits.WRITTEN_STATES} states, and this "
                f"chain has {len(self._index)}. chain.probabilities(t) still solves them."
            )
        return equations.written(self.rates, self.start, self.working, self.probabilities())

    def _has(self, state: Any) -> bool:
        try:
            return state in self._index
        except TypeError:
            return False

    def _known(self, argument: str, state: Any) -> Hashable:
        if not self._has(state):
            raise ValueError(
                f"{argument} names {state!r}, which is not a state of this chain. "
                f"The states in its rates are {listing(self._index)}."
            )
        return state

    @cached_property
    def _arrays(self) -> tuple[Sparse, Array, Index]:
        """The rates as a matrix, the start as a vector, and a mask of the working states."""
        from scipy.sparse import csr_array

        ends = np.array([self._index[state] for arrow in self._rates for state in arrow], np.int32)
        size = len(self._index)
        matrix = csr_array((list(self._rates.values()), (ends[::2], ends[1::2])), (size, size))
        matrix.eliminate_zeros()
        start = np.array([self._start.get(state, 0.0) for state in self._index])
        return matrix, start / start.sum(), np.array([x in self._working for x in self._index])

    @cached_property
    def _reachable(self) -> tuple[Index, Sparse, Array]:
        matrix, start, _ = self._arrays
        kept = np.flatnonzero(reached(matrix, start))
        return kept, matrix if kept.size == start.size else matrix[kept][:, kept], start[kept]

    @cached_property
    def _each(self) -> Flow:
        return Flow(*self._reachable[1:])

    @cached_property
    def _up_and_down(self) -> Flow:
        kept, matrix, start = self._reachable
        up = self._arrays[2][kept]
        return Flow(matrix, start, np.column_stack([up, ~up]).astype(float))

    @cached_property
    def _lifetime(self) -> Law:
        if failed := [state for state in self.start if state not in self._working]:
            raise ValueError(
                f"The chain starts in {failed[0]!r}, which is not a working state, so it has no "
                "time to a first failure. Start it in a working state."
            )
        matrix, start, up = self._arrays
        kept = np.flatnonzero(up)[reached(matrix[up][:, up], start[up])]
        failing = matrix[kept] @ (~up).astype(float)
        return FirstFailure(matrix[kept][:, kept], failing, start[kept], repr(self))

    def __getstate__(self) -> dict[str, Any]:
        return {name: vars(self)[name] for name in ("_rates", "_index", "_start", "_working")}

    def __repr__(self) -> str:
        if len(self._rates) > 12:
            return f"<Markov chain of {len(self._index)} states, {len(self._working)} working>"
        start = next(iter(self.start)) if len(self.start) == 1 else self.start
        working = [state for state in self._index if state in self._working]
        return f"Markov({self._rates!r}, start={start!r}, working={working!r})"


def _checked(rates: Any) -> dict[tuple[Any, Any], float]:
    if not isinstance(rates, Mapping) or not rates:
        raise ValueError(
            f"rates must give each arrow's rate, as in {_EXAMPLE}, not {rates!r:.200}."
        )
    states: set[Hashable] = set()
    for arrow in rates:
        if not (isinstance(arrow, tuple) and len(arrow) == 2):
            raise ValueError(f"An arrow is a pair (from, to), as in {_EXAMPLE}, not {arrow!r}.")
        if arrow[0] == arrow[1]:
            raise ValueError(
                f"The arrow {arrow!r} leads from a state to itself. Leave it out: a chain stays "
                "where it is until an arrow takes it elsewhere."
            )
        states.update(arrow)
        if len(states) > limits.STATES:
            raise TooLarge(
                f"A Markov chain may have up to {limits.STATES:,} states, and this one has more. "
                "Merge states that behave alike, for instance by counting the failed units."
            )
    return {x: arguments.non_negative(f"The rate of {x!r}", rate) for x, rate in rates.items()}


def _warn_of_misspelling(states: Iterable[Any], entered: set[Any]) -> None:
    spelt = {state.strip().casefold(): state for state in entered if isinstance(state, str)}
    for state in (x for x in states if isinstance(x, str) and x not in entered):
        if twin := spelt.get(state.strip().casefold()):
            arguments.warn(f"No arrow leads to {state!r}, which is not the same state as {twin!r}.")


def _columns(source: Flow, t: ArrayLike) -> list[Any]:
    """Each of the flow's probabilities, as a number or in the shape of t."""
    when = times(t)
    columns = np.minimum(source.at(when.ravel()), 1).T
    return [x.reshape(when.shape) for x in columns] if when.ndim else columns[:, 0].tolist()
