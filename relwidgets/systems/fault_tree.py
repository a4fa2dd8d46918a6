"""A fault tree is a system seen from the side of failure, and is evaluated as that system.

``gates`` has the calls that build one.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from typing import Any, Literal

from relwidgets.displayable import Displayable
from relwidgets.systems import conditioning, minimal, values
from relwidgets.systems.logic import Fixed, InParallel, InSeries, Linked, Logic, Single, Voting
from relwidgets.systems.nested import Nested, quoted
from relwidgets.typos import watched


@dataclass(frozen=True, eq=False, repr=False)
class FaultTree(Nested, Displayable):
    """An unwanted event, traced through gates down to independent basic events.

    Build one with ``AND``, ``OR`` and ``AT_LEAST``, or with ``system.fault_tree()``. A name used
    twice is one event. In a notebook a tree draws itself. Taught in lecture 14.

    Attributes
    ----------
    gate : "AND", "OR" or "AT_LEAST"
        The gate under the top event.
    k : int
        How many of the gate's inputs must occur.
    parts : tuple
        The inputs: trees, and basic events, which have a ``.name``.
    system : System
        The block diagram that has failed exactly when the top event occurs.
    name : str
        What the top event is called, or "".
    events : tuple of str
        The names of the basic events, in natural order.

    Examples
    --------
    >>> import relwidgets as rw
    >>> tree = rw.AND("mains", rw.OR("generator", "relay"), name="no light")
    >>> tree.system
    parallel("mains", series("generator", "relay"))
    """

    gate: Literal["AND", "OR", "AT_LEAST"]
    k: int
    parts: tuple[FaultTree | Single, ...]
    system: Any  # System stands above this module
    name: str = ""

    def __post_init__(self) -> None:
        if not isinstance(self.name, str):
            raise ValueError(f'name must be text, such as "no light", not {self.name!r}.')

    def _call(self, parts: list[str]) -> str:
        count = [str(self.k)] if self.gate == "AT_LEAST" else []
        name = [f"name={quoted(self.name)}"] if self.name else []
        return f"{self.gate}({', '.join(count + parts + name)})"

    @property
    def events(self) -> tuple[str, ...]:
        return self.system.elements

    @watched
    def probability(self, q: Any) -> Any:
        """The probability of the top event: exact with repeated events, and however small it is.

        Taught in lecture 14.

        Parameters
        ----------
        q : number, array, Fraction, sympy expression, or a mapping by name of those
            The probability that a basic event occurs. An array gives one result for each value.

        Returns
        -------
        like q
            A float, an array, a Fraction or a formula.

        Examples
        --------
        >>> import relwidgets as rw
        >>> tree = rw.AND("mains", rw.OR("generator", "relay"))
        >>> round(tree.probability({"mains": 0.03, "generator": 0.02, "relay": 0.05}), 9)
        0.00207
        """
        return self.system.unreliability(q=q)

    @watched
    def rare_event_sum(self, q: Any) -> Any:
        """The sum of the minimal cuts' probabilities: never too low, and close if they are small.

        Taught in lecture 14.

        Parameters
        ----------
        q : number or mapping by name
            The probability that a basic event occurs, in any form that ``probability`` takes.

        Returns
        -------
        like q
            It may exceed 1 when the events are not rare.

        Examples
        --------
        >>> import relwidgets as rw
        >>> tree = rw.AND("mains", rw.OR("generator", "relay"))
        >>> round(tree.rare_event_sum({"mains": 0.03, "generator": 0.02, "relay": 0.05}), 9)
        0.0021
        """
        given = self.system._read(None, q)
        total, _ = minimal.some(self.minimal_cuts(), given.q, given.one, "sum")
        return given.finish(total)

    @watched
    def gate_by_gate(self, q: Any) -> Any:
        """What comes of taking every gate's inputs as independent: wrong if an event is repeated.

        Taught in lecture 14.

        Parameters
        ----------
        q : number or mapping by name
            The probability that a basic event occurs, in any form that ``probability`` takes.

        Returns
        -------
        like q
            The same as ``probability`` when each event stands in one place.

        Examples
        --------
        >>> import relwidgets as rw
        >>> tree = rw.AND(rw.OR("a", "power"), rw.OR("b", "power"))
        >>> tree.gate_by_gate(0.5), tree.probability(0.5)
        (0.5625, 0.625)
        """
        given = self.system._read(None, q)

        def chance(event: FaultTree | Single, inputs: list[Any]) -> Any:
            if isinstance(event, Single):
                return given.q[event.name]
            at_least = [given.one] + [given.one * 0] * event.k
            for x in inputs:
                for k in range(event.k, 0, -1):
                    at_least[k] = at_least[k] + x * (at_least[k - 1] - at_least[k])
                    values.check_size(at_least[k])
            return at_least[event.k]

        return given.finish(self.fold(chance))

    @watched
    def importance(self, q: Any) -> dict[str, Any]:
        """Birnbaum's importance: the top's probability if an event occurs, less that if it doesn't.

        Times the event's own q, it is what the top event's probability would lose if that event
        were ruled out. Taught in lecture 14.

        Parameters
        ----------
        q : number or mapping by name
            The probability that a basic event occurs, in any form that ``probability`` takes.

        Returns
        -------
        dict
            By name, how much the top's probability gains for each unit that the event's gains.

        Examples
        --------
        >>> import relwidgets as rw
        >>> rw.AND("a", "b").importance({"a": 0.5, "b": 0.25})
        {'a': 0.25, 'b': 0.5}
        """
        return self.system.importance(q=q)

    def minimal_cuts(self) -> list[frozenset[str]]:
        """The sets of basic events that together cause the top event, with none to spare.

        Taught in lecture 14.

        Returns
        -------
        list of frozenset
            Sets of names, shortest first.

        Examples
        --------
        >>> import relwidgets as rw
        >>> tree = rw.AND(rw.OR("a", "power"), rw.OR("b", "power"))
        >>> [sorted(cut) for cut in tree.minimal_cuts()]
        [['power'], ['a', 'b']]
        """
        return self.system.minimal_cuts()

    def occurs(self, events: Iterable[Any]) -> bool:
        """Whether the top event occurs when these basic events do, and no others.

        Taught in lecture 14.

        Parameters
        ----------
        events : a name or names
            The basic events that have occurred.

        Returns
        -------
        bool

        Examples
        --------
        >>> import relwidgets as rw
        >>> tree = rw.AND("mains", rw.OR("generator", "relay"))
        >>> tree.occurs("mains"), tree.occurs({"mains", "relay"})
        (False, True)
        """
        return self.system.is_cut(self.system._named("events", events))


def tree_of(system: Logic, name: str, system_of: Callable[[Logic], Logic]) -> FaultTree:
    """The dual of a system. ``system_of`` gives bare logic the methods of a system."""
    plain = system
    if any(isinstance(x, Fixed | Linked) or getattr(x, "m", 1) == 0 for x in system.walk()):
        plain = conditioning.simplified(system).fold(_without_network)

    def dual(part: Logic, inner: list[FaultTree | Single]) -> FaultTree | Single:
        inputs = tuple(inner)
        match part:
            case Single():
                return part
            case Voting():
                return FaultTree("AT_LEAST", len(inputs) - part.m + 1, inputs, part)
            case InSeries() | Fixed(value=True):  # an OR of nothing never occurs
                return FaultTree("OR", 1, inputs, part)
        return FaultTree("AND", len(inputs), inputs, part)

    top = system_of(plain).fold(dual)
    if isinstance(top, Single):
        return FaultTree("OR", 1, (top,), system, name)
    return replace(top, system=system, name=name)


def _without_network(part: Logic, inner: list[Logic]) -> Logic:
    """A network becomes a series of its minimal cuts, found with each link as one element."""
    if not isinstance(part, Linked):
        return replace(part, parts=tuple(inner)) if inner else part  # type: ignore[type-var]
    numbered = part._relinked(Single(str(k)) for k in range(len(inner)))
    cuts = minimal.sets(Linked(numbered, part.source, part.sink), "cuts")
    groups = [tuple(inner[k] for k in sorted(map(int, cut))) for cut in cuts]
    return InSeries(tuple(InParallel(x) if len(x) > 1 else x[0] for x in groups))
