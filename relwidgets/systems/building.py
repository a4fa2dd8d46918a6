"""The calls that build a system."""

from collections.abc import Hashable, Iterable, Mapping
from typing import Any

from relwidgets import arguments
from relwidgets.systems.names import known, listing, natural
from relwidgets.systems.structure import (
    ALWAYS,
    NEVER,
    Link,
    MOfN,
    Network,
    Parallel,
    Series,
    as_system,
)
from relwidgets.systems.system import System


def series(*parts: Any) -> System:
    """Works while all of its parts do. A part is an element's name or another system.

    >>> series("a", parallel("b", "c")).minimal_cuts() == [{"a"}, {"b", "c"}]
    True
    """
    found = _parts("series", parts)
    return Series(found) if len(found) > 1 else found[0]


def parallel(*parts: Any) -> System:
    """Works while at least one of its parts does."""
    found = _parts("parallel", parts)
    return Parallel(found) if len(found) > 1 else found[0]


def m_of_n(m: int, *parts: Any) -> System:
    """Works while at least m of its n parts do.

    >>> round(m_of_n(2, "a", "b", "c", "d").reliability(0.9), 10)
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
    """Elements on the edges between junctions: ``{name: (from, to), ...}``.

    ``directed`` is True, False, or the names of the one-way elements. A whole system may stand in
    place of a name. To use a name twice, or a plain wire (``ALWAYS``), give a list of
    ``(part, from, to)``; a fourth item, True, makes that edge one-way.

    >>> bridge = network({1: ("s", "u"), 2: ("s", "v"), 3: ("u", "v"), 4: ("u", "t"),
    ...                   5: ("v", "t")}, source="s", sink="t")
    >>> round(bridge.reliability(0.9), 10)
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
    return Network(tuple(links), source, sink)


def from_paths(paths: Iterable[Iterable[Any]]) -> System:
    """The system that works while all the elements of at least one path do.

    >>> from_paths([{"a", "b"}, {"a", "c"}])
    parallel(series("a", "b"), series("a", "c"))
    """
    chains = []
    for path in _in_order(paths) if _several(paths) else [paths]:
        if not _several(path):
            raise ValueError(
                'paths must be a list of sets of names, such as [{"a", "b"}, {"a", "c"}], '
                f"but it holds {path!r}."
            )
        members = _in_order(path)
        chains.append(series(members) if members else ALWAYS)
    return parallel(chains) if chains else NEVER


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


def _parts(call: str, given: tuple[Any, ...]) -> tuple[System, ...]:
    parts = _in_order(given[0]) if len(given) == 1 and _several(given[0]) else given
    if not parts:
        raise ValueError(f'{call} needs at least one part: names such as "a", "b", or systems.')
    return tuple(map(as_system, parts))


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
