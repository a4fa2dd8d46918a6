"""The calls that build a fault tree. Each builds the tree's system along with it."""

from typing import Any

from relwidgets import arguments
from relwidgets.systems.building import m_of_n, parallel, series, unpacked
from relwidgets.systems.fault_tree import FaultTree
from relwidgets.systems.logic import Single
from relwidgets.systems.structure import Element, as_system


def AND(*inputs: Any, name: str = "") -> FaultTree:
    """The event that all of its inputs occur. In a block diagram they stand in parallel.

    Taught in lecture 14.

    Parameters
    ----------
    *inputs : names, trees or systems
        Each is a basic event's name, another gate, or a system, which stands for its failure. One
        list of them will do too. A name used twice is one event.
    name : str, optional
        What the event is called in the drawing.

    Returns
    -------
    FaultTree

    Examples
    --------
    >>> import relwidgets as rw
    >>> round(rw.AND("mains", "battery", name="no power").probability(0.1), 10)
    0.01
    """
    parts = _inputs("AND", inputs)
    return FaultTree("AND", len(parts), parts, parallel(parts), name)


def OR(*inputs: Any, name: str = "") -> FaultTree:
    """The event that at least one of its inputs occurs. In a block diagram they stand in series.

    Taught in lecture 14.

    Parameters
    ----------
    *inputs : names, trees or systems
        Each is a basic event's name, another gate, or a system, which stands for its failure. One
        list of them will do too. A name used twice is one event.
    name : str, optional
        What the event is called in the drawing.

    Returns
    -------
    FaultTree

    Examples
    --------
    >>> import relwidgets as rw
    >>> round(rw.OR("generator", "relay", name="no backup").probability(0.1), 10)
    0.19
    """
    parts = _inputs("OR", inputs)
    return FaultTree("OR", 1, parts, series(parts), name)


def AT_LEAST(k: int, *inputs: Any, name: str = "") -> FaultTree:
    """The event that k or more of its n inputs occur. Its system needs n − k + 1 of the n to work.

    Taught in lecture 14.

    Parameters
    ----------
    k : int
        How many must occur, from 1 to n.
    *inputs : names, trees or systems
        Each is a basic event's name, another gate, or a system, which stands for its failure. One
        list of them will do too. A name used twice is one event.
    name : str, optional
        What the event is called in the drawing.

    Returns
    -------
    FaultTree

    Examples
    --------
    >>> import relwidgets as rw
    >>> rw.AT_LEAST(3, "a", "b", "c", "d", name="the rope breaks").system
    m_of_n(2, "a", "b", "c", "d")
    """
    k, parts = arguments.count("k", k, least=1), _inputs("AT_LEAST", inputs)
    if k > len(parts):
        raise ValueError(
            f"k must be at most n = {len(parts)}, the number of inputs given, not {k}. "
            'List every input, as in AT_LEAST(2, "a", "b", "c").'
        )
    return FaultTree("AT_LEAST", k, parts, m_of_n(len(parts) - k + 1, parts), name)


def _inputs(call: str, given: tuple[Any, ...]) -> tuple[FaultTree | Single, ...]:
    if not (inputs := unpacked(given)):
        raise ValueError(f'{call} needs at least one input: names such as "a", "b", or gates.')
    return tuple(map(_event, inputs))


def _event(given: Any) -> FaultTree | Single:
    if isinstance(given, FaultTree):
        return given
    try:
        system = as_system(given)
    except ValueError:
        raise ValueError(
            f'A gate\'s input is a name, such as "relay", or another gate, not {given!r}. '
            'Probabilities come later: tree.probability({"relay": 0.05}).'
        ) from None
    return system if isinstance(system, Element) else system.fault_tree()
