"""The calls that build a system."""

from collections import Counter, defaultdict
from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping, Sequence
from functools import lru_cache
from typing import Any

from relwidgets import arguments
from relwidgets.systems.names import known, listing, natural
from relwidgets.systems.structure import (
    ALWAYS,
    NEVER,
    Constant,
    Link,
    MOfN,
    Network,
    Parallel,
    Series,
    as_system,
)
from relwidgets.systems.system import System


def series(*parts: Any) -> System:
    """A system that works while all of its parts do: R = ∏ p_i.

    Taught in lecture 4.

    Parameters
    ----------
    *parts : names or systems
        Each is an element's name, such as "pump" or 3, or another system. One list of them will do
        too. A name used twice is one element.

    Returns
    -------
    System

    Examples
    --------
    >>> import relwidgets as rw
    >>> round(rw.series("a", rw.parallel("b", "c")).reliability(0.9), 10)
    0.891
    """
    return _joined(Series, _parts("series", parts))


def parallel(*parts: Any) -> System:
    """A system that works while at least one of its parts does: Q = ∏ q_i.

    Taught in lecture 4.

    Parameters
    ----------
    *parts : names or systems
        Each is an element's name, such as "pump" or 3, or another system. One list of them will do
        too. A name used twice is one element.

    Returns
    -------
    System

    Examples
    --------
    >>> import relwidgets as rw
    >>> round(rw.parallel("pump 1", "pump 2").reliability(0.9), 10)
    0.99
    """
    return _joined(Parallel, _parts("parallel", parts))


def m_of_n(m: int, *parts: Any) -> System:
    """A system that works while at least m of its n parts do.

    Taught in lecture 5.

    Parameters
    ----------
    m : int
        How many must work, from 0 to n.
    *parts : names or systems
        Each is an element's name, such as "pump" or 3, or another system. One list of them will do
        too. A name used twice is one element.

    Returns
    -------
    System

    Examples
    --------
    >>> import relwidgets as rw
    >>> round(rw.m_of_n(2, "a", "b", "c", "d").reliability(0.9), 10)
    0.9963
    """
    m, found = arguments.count("m", m), _parts("m_of_n", parts)
    if m > len(found):
        raise ValueError(
            f"m must be at most n = {len(found)}, the number of parts given, not {m}. "
            'List every part, as in m_of_n(2, "a", "b", "c").'
        )
    return MOfN(m, found)


def network(
    edges: Any, source: Hashable = "s", sink: Hashable = "t", directed: Any = False
) -> Network:
    """A system with elements on the edges between junctions, which never fail.

    Taught in lecture 5.

    Parameters
    ----------
    edges : mapping or list
        ``{name: (from, to), ...}``. A whole system may stand in place of a name. To use a name
        twice, or a plain wire (``ALWAYS``), give a list of ``(part, from, to)``; a fourth item,
        True, makes that edge one-way.
    source, sink : junctions
        Where the signal enters, and where it must arrive.
    directed : bool or names
        True if every edge is one-way, or the names of the one-way elements.

    Returns
    -------
    System
        It also has ``.links`` and ``.junctions``.

    Examples
    --------
    >>> import relwidgets as rw
    >>> edges = {1: ("s", "u"), 2: ("s", "v"), 3: ("u", "v"), 4: ("u", "t"), 5: ("v", "t")}
    >>> round(rw.network(edges, source="s", sink="t").reliability(0.9), 10)
    0.97848
    """
    if isinstance(edges, Mapping):
        rows = [(k, *v) if isinstance(v, tuple | list) else (k, v) for k, v in edges.items()]
    else:
        rows = list(edges) if _several(edges) else [edges]
    links = [_link(row) for row in rows]
    check_ends(source, sink, dict.fromkeys(end for link in links for end in link[1:3]))
    if not isinstance(directed, Iterable):
        if directed not in (True, False):
            raise ValueError(f"directed must be True, False or a list of names, not {directed!r}.")
        one_way = [bool(directed)] * len(links)
    else:
        names = [link.part._own_name() for link in links]
        chosen = set(known("directed", directed, [name for name in names if name]))
        one_way = [name in chosen for name in names]
    links = [Link(*x[:3], True) if flag else x for x, flag in zip(links, one_way, strict=True)]
    beside: dict[Hashable, list[Any]] = defaultdict(list)
    for link in links if isinstance(edges, list | tuple) else []:  # a mapping repeats nothing
        beside[frozenset(link.arcs())].append(link.part)
    for parts in beside.values():
        _warn_of_twins(parts)
    return Network(tuple(links), source, sink)


def from_paths(paths: Iterable[Iterable[Any]]) -> System:
    """The system that works while all the elements of at least one path do.

    Taught in lectures 5 and 7.

    Parameters
    ----------
    paths : list of sets of names
        They need not be minimal.

    Returns
    -------
    System
        The paths in parallel, each a series.

    Examples
    --------
    >>> import relwidgets as rw
    >>> rw.from_paths([{"a", "b"}, {"a", "c"}])
    parallel(series("a", "b"), series("a", "c"))
    """
    return _joined(Parallel, [_joined(Series, path) for path in _sets("paths", paths)])


def from_cuts(cuts: Iterable[Iterable[Any]]) -> System:
    """The system that fails once all the elements of at least one cut have failed.

    Taught in lecture 7.

    Parameters
    ----------
    cuts : list of sets of names
        They need not be minimal.

    Returns
    -------
    System
        The cuts in series, each a parallel.

    Examples
    --------
    >>> import relwidgets as rw
    >>> rw.from_cuts([{"a"}, {"b", "c"}])
    series("a", parallel("b", "c"))
    """
    return _joined(Series, [_joined(Parallel, cut) for cut in _sets("cuts", cuts)])


def _joined(kind: type[Series | Parallel], parts: Sequence[System]) -> System:
    if len(parts) < 2:
        return parts[0] if parts else ALWAYS if kind is Series else NEVER
    return kind(tuple(parts))


def _sets(argument: str, given: Any) -> Iterator[list[System]]:
    element = lru_cache(maxsize=None, typed=True)(as_system)  # one for all the sets that name it
    for members in _in_order(given) if _several(given) else [given]:
        if not _several(members):
            raise ValueError(
                f"{argument} must be a list of sets of names, such as "
                f'[{{"a", "b"}}, {{"a", "c"}}], but it holds {members!r}.'
            )
        parts = [element(x) if x.__hash__ else as_system(x) for x in _in_order(members)]
        if len(set(map(id, parts))) < len(parts):
            _warn_of_twins(parts)
        yield parts


def check_ends(source: Any, sink: Any, nodes: Iterable[Hashable]) -> None:
    nodes = list(nodes)
    for role, node in ("source", source), ("sink", sink):
        if node not in nodes:
            raise ValueError(f"{role} must be one of the nodes ({listing(nodes)}), not {node!r}.")
    if source == sink:
        raise ValueError(f"source and sink must be different nodes, but both are {source!r}.")


def _several(value: Any) -> bool:
    return isinstance(value, Iterable) and not isinstance(value, str | bytes)


def _in_order(items: Iterable[Any]) -> list[Any]:
    """A set has no order of its own, and a diagram should look the same on every run."""

    def key(item: Any) -> Any:
        return natural(str(_in_order(item) if isinstance(item, frozenset) else item))

    return sorted(items, key=key) if isinstance(items, set | frozenset) else list(items)


def unpacked(given: tuple[Any, ...]) -> Sequence[Any]:
    """The arguments of a call, which may have come as one list."""
    return _in_order(given[0]) if len(given) == 1 and _several(given[0]) else given


def _parts(call: str, given: tuple[Any, ...]) -> tuple[System, ...]:
    if not (parts := unpacked(given)):
        raise ValueError(f'{call} needs at least one part: names such as "a", "b", or systems.')
    found = tuple(map(as_system, parts))
    _warn_of_twins(found)
    return found


def _warn_of_twins(siblings: Sequence[System]) -> None:
    numbers: dict[str, int] = {}

    def number(part: System, inner: list[int]) -> int:
        """The same for parts that are built alike. Their text could be exponentially long."""
        inner = inner if isinstance(part, Network) else sorted(inner)  # a group has no order
        return numbers.setdefault(part._call(list(map(str, inner))), len(numbers))

    marks: list[Callable[[System], Hashable]] = [  # the cheap ones set most parts apart
        lambda part: part._own_name() or len(part.parts),
        lambda part: part.elements,
        lambda part: part.fold(number),
    ]
    alike = [part for part in siblings if not isinstance(part, Constant)]
    for mark in marks:
        found = list(map(mark, alike))
        if len(times := Counter(found)) == len(found):
            return
        alike = [part for part, own in zip(alike, found, strict=True) if times[own] > 1]
    for name in alike[0].elements[:1]:
        what = f'The part that holds "{name}"' if alike[0].parts else f'"{name}"'
        arguments.warn(
            f"{what} is given more than once, and a name used twice is one element: give "
            f'separate copies separate names, such as "{name} A" and "{name} B".'
        )


def _link(row: Any) -> Link:
    shaped = isinstance(row, tuple | list) and len(row) >= 3
    if not (shaped and list(row[3:]) in ([], [True], [False])):
        raise ValueError(
            'edges must give each element its two junctions, as in {"a": ("s", "u")}, '
            f"but it holds {row!r}."
        )
    if not all(isinstance(end, Hashable) for end in row[1:3]):
        raise ValueError(f'A junction is a name such as "u" or 2, but edges holds {row!r}.')
    return Link(as_system(row[0]), row[1], row[2], any(row[3:]))
