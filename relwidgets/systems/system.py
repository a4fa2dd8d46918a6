"""What every system can do. Each method hands over to the module that holds its mathematics."""

from __future__ import annotations

import copy
import math
from abc import ABC, abstractmethod
from collections.abc import Iterable, Mapping
from dataclasses import replace
from functools import cached_property, partial
from typing import Any

from relwidgets.displayable import Displayable
from relwidgets.lifetimes.law import Law
from relwidgets.systems import (
    availability,
    conditioning,
    importance,
    minimal,
    simulation,
    three_state,
    values,
)
from relwidgets.systems.compiler import diagram_of
from relwidgets.systems.decision import DecisionDiagram
from relwidgets.systems.fault_tree import FaultTree, tree_of
from relwidgets.systems.lifetime import SystemLaw
from relwidgets.systems.logic import Logic
from relwidgets.systems.methods import (
    decomposition,
    enumeration,
    inclusion_exclusion,
    pivots,
    reduction,
)
from relwidgets.systems.methods.working import Working
from relwidgets.systems.names import known, name_of
from relwidgets.typos import watched


class System(Logic, Displayable, ABC):
    """Independent elements, joined so that a signal may pass from the input to the output.

    Build one with ``series``, ``parallel``, ``m_of_n``, ``network``, ``from_graph``, ``from_paths``
    or ``from_cuts``. A name used twice is one element. In a notebook a system shows as its block
    diagram. Taught in lectures 4 to 9.

    Attributes
    ----------
    elements : tuple of str
        The names of the elements, in natural order.
    parts : tuple of System
        What it is directly made of.

    Examples
    --------
    >>> import relwidgets as rw
    >>> system = rw.series("a", rw.parallel("b", "c"))
    >>> system.elements, round(system.reliability(0.9), 3)
    (('a', 'b', 'c'), 0.891)
    """

    parts: tuple[System, ...]
    _dropped: frozenset[str] = frozenset()  # the elements that ``given`` has taken out

    @abstractmethod
    def _system_of(self, logic: Logic) -> System:
        """What the mathematics has built, as a system. The kinds of system know how."""

    def _written(self, working: Working) -> Working:
        steps = (
            step if step.system is None else replace(step, system=self._system_of(step.system))
            for step in working.steps
        )
        return replace(working, steps=tuple(steps))

    @property
    def _diagram(self) -> DecisionDiagram:
        return diagram_of(self)

    @cached_property
    def _former(self) -> frozenset[str]:
        return frozenset().union(*(part._dropped for part in self.walk())) - set(self.elements)

    def _own(self, given: Any) -> Any:
        """A mapping may still name what ``given`` took out; for ALWAYS and NEVER, anything."""
        if not isinstance(given, Mapping) or (self.elements and not self._former):
            return given
        kept = (key for key in given if self.elements and name_of(key) not in self._former)
        return {key: given[key] for key in kept}

    def _named(self, argument: str, names: Any) -> set[str]:
        """So may a list of names."""
        given = known(argument, names, (*self.elements, *self._former)) if self.elements else ()
        return set(given) - self._former

    def _read(self, p: Any, q: Any) -> values.Values:
        return values.read(self.elements, self._own(p), self._own(q))

    @watched
    def reliability(self, p: Any = None, *, q: Any = None) -> Any:
        """R, the probability that the system works. It is exact for any structure.

        Taught in lecture 4.

        Parameters
        ----------
        p : number, array, Fraction, sympy expression, or a mapping by name of those
            The probability that an element works. An array gives one result for each value.
        q : like p
            1 − p, given instead of p.

        Returns
        -------
        like p
            A float, an array, a Fraction or a formula.

        Examples
        --------
        >>> import relwidgets as rw
        >>> pair = rw.parallel("a", "b")
        >>> pair.reliability({"a": 0.5, "b": 0.6})
        0.8
        """
        return self._read(p, q).chance(self._diagram, works=True)

    @watched
    def unreliability(self, p: Any = None, *, q: Any = None) -> Any:
        """Q = 1 − R, found without that subtraction, so that a tiny Q keeps its digits.

        Taught in lecture 4.

        Parameters
        ----------
        p : number or mapping by name
            The probability that an element works, in any form that ``reliability`` takes.
        q : like p
            1 − p, given instead of p.

        Returns
        -------
        like p
            The probability that the system has failed.

        Examples
        --------
        >>> import relwidgets as rw
        >>> pair = rw.parallel("a", "b")
        >>> pair.unreliability(q=1e-9)
        1e-18
        """
        return self._read(p, q).chance(self._diagram, works=False)

    @watched
    def lifetime(self, laws: Law | Mapping[Any, Law | float]) -> SystemLaw:
        """The law of the system's life, when nothing is repaired.

        Taught in lecture 6.

        Parameters
        ----------
        laws : Law, or a mapping by name
            The elements' laws, all in one unit of time. In a mapping, a number is the probability
            that its element works, at any time.

        Returns
        -------
        Law
            A law like any other. It can serve as an element of another system.

        Examples
        --------
        >>> import relwidgets as rw
        >>> pair = rw.parallel("a", "b")
        >>> round(pair.lifetime(rw.Exponential(0.1)).mttf(), 9)
        15.0
        >>> life = rw.series("pump", "voter").lifetime({"pump": rw.Exponential(0.1), "voter": 0.99})
        >>> round(life.mttf(), 9)
        9.9
        """
        return SystemLaw(self, self._own(laws))

    @watched
    def availability(self, t: Any = math.inf, *, failure_rate: Any, repair_rate: Any) -> Any:
        """A(t), the probability that the system works at time t, when elements are repaired.

        It is exact for any structure, provided that each element has a repairer of its own and goes
        on failing while the system is down. For a shared repairer, use ``Markov``. Taught in
        lecture 13.

        Parameters
        ----------
        t : number or array
            The time since all elements were working; inf, the default, for the steady state.
        failure_rate : number or mapping by name
            λ of each element, per unit of time.
        repair_rate : number or mapping by name
            μ = 1/MTTR of each element, in the same unit; 0 if it is never repaired.

        Returns
        -------
        float or array
            A probability for each t.

        Examples
        --------
        >>> import relwidgets as rw
        >>> pair = rw.parallel("a", "b")
        >>> round(pair.availability(failure_rate=0.01, repair_rate=0.09), 9)
        0.99
        >>> pair.availability([0, 5], failure_rate=0.01, repair_rate=0.09).round(4).tolist()
        [1.0, 0.9985]
        """
        rates = self._own(failure_rate), self._own(repair_rate)
        return availability.chance(self, t, *rates, works=True)

    @watched
    def unavailability(self, t: Any = math.inf, *, failure_rate: Any, repair_rate: Any) -> Any:
        """U(t) = 1 − A(t), found without that subtraction, so that a tiny U keeps its digits.

        Taught in lecture 13.

        Parameters
        ----------
        t : number or array
            The time since all elements were working; inf, the default, for the steady state.
        failure_rate : number or mapping by name
            λ of each element, per unit of time.
        repair_rate : number or mapping by name
            μ = 1/MTTR of each element, in the same unit; 0 if it is never repaired.

        Returns
        -------
        float or array
            For each t, the probability that the system is down.

        Examples
        --------
        >>> import relwidgets as rw
        >>> pair = rw.parallel("a", "b")
        >>> print(f"{pair.unavailability(failure_rate=1e-10, repair_rate=1):.6g}")
        1e-20
        """
        rates = self._own(failure_rate), self._own(repair_rate)
        return availability.chance(self, t, *rates, works=False)

    @watched
    def importance(self, p: Any = None, *, q: Any = None) -> dict[str, Any]:
        """Birnbaum's importance: R with an element working, less R with it failed.

        Taught in lectures 9 and 11.

        Parameters
        ----------
        p : number or mapping by name
            The probability that an element works, in any form that ``reliability`` takes.
        q : like p
            1 − p, given instead of p.

        Returns
        -------
        dict
            By name, how much R gains for each unit that the element's p gains.

        Examples
        --------
        >>> import relwidgets as rw
        >>> rw.series("a", "b").importance({"a": 0.5, "b": 0.75})
        {'a': 0.75, 'b': 0.5}
        """
        return importance.birnbaum(self, self._read(p, q))

    @watched
    def three_state(self, q_z: Any, q_p: Any) -> three_state.ThreeState:
        """R, Q_z and Q_p of a system whose elements can fail short or open.

        Taught in lecture 8.

        Parameters
        ----------
        q_z : number or mapping by name
            The probability that an element is short-circuited, in any form that p takes.
        q_p : like q_z
            The probability that it is open. q_z + q_p is at most 1.

        Returns
        -------
        ThreeState
            With ``.reliability``, ``.short`` and ``.open``.

        Examples
        --------
        >>> import relwidgets as rw
        >>> rw.series("a", "b").three_state(q_z=0.5, q_p=0.25)
        ThreeState(reliability=0.3125, short=0.25, open=0.4375)
        """
        return three_state.evaluate(self, self._own(q_z), self._own(q_p))

    @partial(watched, unnamed=1)
    def simulate(
        self,
        p: Any = None,
        trials: int = 10_000,
        seed: Any = 0,
        confidence: float = 0.95,
        *,
        q: Any = None,
    ) -> simulation.Simulation:
        """Estimate R by drawing the elements' states at random. It works at any size.

        Taught in lecture 9.

        Parameters
        ----------
        p : number or mapping by name
            The probability that an element works.
        trials : int
            How many times to draw. Four times as many halve the interval.
        seed : int, numpy Generator or None
            The same number gives the same trials, and None gives fresh ones.
        confidence : number
            Of the interval, between 0 and 1.
        q : like p
            1 − p, given instead of p.

        Returns
        -------
        Simulation
            With ``.reliability`` and ``.interval``.

        Examples
        --------
        >>> import relwidgets as rw
        >>> pair = rw.parallel("a", "b")
        >>> lower, upper = pair.simulate(0.5).interval
        >>> lower < 0.75 < upper
        True
        """
        return simulation.simulate(self, self._own(p), self._own(q), trials, seed, confidence)

    def minimal_paths(self) -> list[frozenset[str]]:
        """The sets of elements that keep the system working and have none to spare.

        Taught in lecture 7.

        Returns
        -------
        list of frozenset
            Sets of names, shortest first.

        Examples
        --------
        >>> import relwidgets as rw
        >>> system = rw.series("a", rw.parallel("b", "c"))
        >>> [sorted(path) for path in system.minimal_paths()]
        [['a', 'b'], ['a', 'c']]
        """
        return minimal.sets(self, "paths")

    def minimal_cuts(self) -> list[frozenset[str]]:
        """The sets of elements whose failure stops the system and that have none to spare.

        Taught in lecture 7.

        Returns
        -------
        list of frozenset
            Sets of names, shortest first.

        Examples
        --------
        >>> import relwidgets as rw
        >>> system = rw.series("a", rw.parallel("b", "c"))
        >>> [sorted(cut) for cut in system.minimal_cuts()]
        [['a'], ['b', 'c']]
        """
        return minimal.sets(self, "cuts")

    def is_path(self, names: Iterable[Any], minimal: bool = False) -> bool:
        """Whether these elements alone keep the system working.

        Taught in lecture 7.

        Parameters
        ----------
        names : names
            The elements that work; all others have failed.
        minimal : bool
            If true, ask also that none of them can be left out.

        Returns
        -------
        bool

        Examples
        --------
        >>> import relwidgets as rw
        >>> pair = rw.parallel("a", "b")
        >>> pair.is_path({"a", "b"}), pair.is_path({"a", "b"}, minimal=True)
        (True, False)
        """
        chosen = self._named("names", names)
        spare = (self.works(chosen - {name}) for name in chosen)
        return self.works(chosen) and not (minimal and any(spare))

    def is_cut(self, names: Iterable[Any], minimal: bool = False) -> bool:
        """Whether the failure of these elements stops the system.

        Taught in lecture 7.

        Parameters
        ----------
        names : names
            The elements that have failed; all others work.
        minimal : bool
            If true, ask also that none of them can be left out.

        Returns
        -------
        bool

        Examples
        --------
        >>> import relwidgets as rw
        >>> pair = rw.parallel("a", "b")
        >>> pair.is_cut({"a"}), pair.is_cut({"a", "b"}, minimal=True)
        (False, True)
        """
        chosen = self._named("names", names)
        rest = set(self.elements) - chosen
        needed = (self.works(rest | {name}) for name in chosen)
        return not self.works(rest) and (not minimal or all(needed))

    @watched
    def bounds(self, p: Any = None, method: str = "sum", *, q: Any = None) -> tuple[Any, Any]:
        """Bounds on R: from below by the minimal cuts, and from above by the minimal paths.

        Taught in lectures 7 and 9.

        Parameters
        ----------
        p : number or mapping by name
            The probability that an element works, in any form that ``reliability`` takes.
        method : "sum" or "product"
            "sum" gives 1 − ΣQ(cut) and ΣP(path), which may leave [0, 1]. "product" gives Esary and
            Proschan's ∏(1 − Q(cut)) and 1 − ∏(1 − P(path)).
        q : like p
            1 − p, given instead of p.

        Returns
        -------
        (lower, upper)
            Each like p.

        Examples
        --------
        >>> import relwidgets as rw
        >>> vote = rw.m_of_n(2, "a", "b", "c")
        >>> vote.bounds(0.5), vote.bounds(0.5, "product")
        ((0.25, 0.75), (0.421875, 0.578125))
        """
        return minimal.bounds(self, self._read(p, q), method)

    def given(self, working: Iterable[Any] = (), failed: Iterable[Any] = ()) -> System:
        """The system that is left when some elements surely work or have failed.

        Taught in lecture 5.

        Parameters
        ----------
        working, failed : a name or names
            The elements that become a wire, and those that become a gap.

        Returns
        -------
        System
            Simplified; ``ALWAYS`` or ``NEVER`` if nothing is left to chance. Its methods still take
            a mapping that names all the original elements.

        Examples
        --------
        >>> import relwidgets as rw
        >>> vote = rw.m_of_n(2, "a", "b", "c")
        >>> vote.given(working="a"), vote.given(failed="a")
        (parallel("b", "c"), series("b", "c"))
        """
        left = self._system_of(conditioning.given(self, working, failed))
        if left.elements and (
            dropped := frozenset(self.elements) - {*left.elements} | self._former
        ):
            left = copy.copy(left)  # it may be a part of this system
            vars(left).update(_dropped=dropped, _former=dropped)
        return left

    def simplified(self) -> System:
        """The same logic without dead ends, in series and parallel groups where it has them.

        Taught in lecture 5.

        Returns
        -------
        System
            It works in exactly the same states.

        Examples
        --------
        >>> import relwidgets as rw
        >>> rw.from_paths([{"a", "b"}, {"a", "c"}]).simplified()
        series("a", parallel("b", "c"))
        """
        return self.given()

    def fault_tree(self, name: str = "") -> FaultTree:
        """The fault tree whose top event is this system's failure.

        A series becomes an OR gate, a parallel an AND gate, and m of n the gate "at least
        n − m + 1". A network that does not reduce to those becomes an OR of its minimal cuts, of
        which it may have 100,000. Taught in lecture 14.

        Parameters
        ----------
        name : str, optional
            What the top event is called.

        Returns
        -------
        FaultTree
            Its basic events are the elements' failures, and its ``.system`` is this system.

        Examples
        --------
        >>> import relwidgets as rw
        >>> rw.series("a", rw.parallel("b", "c")).fault_tree()
        OR("a", AND("b", "c"))
        """
        return tree_of(self, name, self._system_of)

    @watched
    def reduce(self, p: Any = None) -> Working:
        """Series and parallel reduction, written out step by step.

        Taught in lecture 5.

        Parameters
        ----------
        p : number, Fraction, symbol or mapping by name, optional
            The probability that an element works. Left out, the steps are written in symbols.

        Returns
        -------
        Working
            It shows its steps in a notebook. Its ``.reliability`` is None if the reduction stalls,
            as on a bridge.

        Examples
        --------
        >>> import relwidgets as rw
        >>> system = rw.series("a", rw.parallel("b", "c"))
        >>> system.reduce(0.5).reliability
        0.375
        """
        return self._written(reduction.reduce(self, self._own(p)))

    @watched
    def decompose(self, pivot: Any = None, p: Any = None) -> Working:
        """Decomposition, written out: R = p·R(the pivot works) + (1 − p)·R(it has failed).

        Taught in lectures 5 and 9.

        Parameters
        ----------
        pivot : a name, or a list of two, optional
            The element to decompose on. Left out, it is ``suggest_pivot()``.
        p : number, Fraction, symbol or mapping by name, optional
            The probability that an element works. Left out, the steps are written in symbols.

        Returns
        -------
        Working
            It shows its steps in a notebook, and has ``.steps`` and ``.reliability``.

        Examples
        --------
        >>> import relwidgets as rw
        >>> vote = rw.m_of_n(2, "a", "b", "c")
        >>> vote.decompose("a", p=0.5).reliability
        0.5
        """
        return self._written(decomposition.decompose(self, pivot, self._own(p)))

    def suggest_pivot(self) -> str:
        """The element whose two cases come closest to series and parallel.

        Taught in lecture 5.

        Returns
        -------
        str
            Its name.

        Examples
        --------
        >>> import relwidgets as rw
        >>> edges = {1: ("s", "u"), 2: ("s", "v"), 3: ("u", "v"), 4: ("u", "t"), 5: ("v", "t")}
        >>> rw.network(edges).suggest_pivot()
        '3'
        """
        return pivots.suggest(self)

    @watched
    def enumerate(self, p: Any = None) -> Working:
        """The table of all states, and R as the sum over those in which the system works.

        Taught in lecture 5.

        Parameters
        ----------
        p : number, Fraction, symbol or mapping by name, optional
            The probability that an element works. Left out, the steps are written in symbols.

        Returns
        -------
        Working
            It shows its steps in a notebook, and has ``.steps`` and ``.reliability``.

        Examples
        --------
        >>> import relwidgets as rw
        >>> pair = rw.parallel("a", "b")
        >>> pair.enumerate(0.5).reliability
        0.75
        """
        return enumeration.enumerate_states(self, self._own(p))

    @watched
    def by_paths(self, p: Any = None) -> Working:
        """R from the minimal paths by inclusion–exclusion, written out step by step.

        Taught in lecture 7.

        Parameters
        ----------
        p : number, Fraction, symbol or mapping by name, optional
            The probability that an element works. Left out, the steps are written in symbols.

        Returns
        -------
        Working
            It shows its steps in a notebook, and has ``.steps`` and ``.reliability``.

        Examples
        --------
        >>> import relwidgets as rw
        >>> pair = rw.parallel("a", "b")
        >>> pair.by_paths().reliability
        -p_a*p_b + p_a + p_b
        """
        return inclusion_exclusion.by_sets(self, self._own(p), "paths")

    @watched
    def by_cuts(self, p: Any = None) -> Working:
        """Q from the minimal cuts by inclusion–exclusion, written out, and so R.

        Taught in lecture 7.

        Parameters
        ----------
        p : number, Fraction, symbol or mapping by name, optional
            The probability that an element works. Left out, the steps are written in symbols.

        Returns
        -------
        Working
            It shows its steps in a notebook, and has ``.steps`` and ``.reliability``.

        Examples
        --------
        >>> import relwidgets as rw
        >>> system = rw.series("a", rw.parallel("b", "c"))
        >>> system.by_cuts(0.5).reliability
        0.375
        """
        return inclusion_exclusion.by_sets(self, self._own(p), "cuts")
