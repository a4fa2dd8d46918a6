"""Which links lie on a route from the source to the sink, and which are dead ends."""

from collections import defaultdict
from collections.abc import Hashable, Iterable, Sequence
from typing import Any

from relwidgets.systems.logic import Link, Linked, Logic
from relwidgets.systems.names import known

Arc = tuple[Hashable, Hashable]


def useful_arcs(links: Sequence[Link], source: Hashable, sink: Hashable) -> set[Arc]:
    """The steps (from, to) that a route may take without visiting a junction twice.

    A step is ruled out if one junction lies on every way to it and on every way on from it. That
    finds every dead end, except some inside loops of one-way links, which no quick test does.
    """
    arcs = {(u, v) for link in links for u, v in link.arcs() if u not in (v, sink) and v != source}
    while True:
        before = unavoidable(arcs, source)
        beyond = unavoidable({(v, u) for u, v in arcs}, sink)
        kept = {
            (u, v) for u, v in arcs if u in before and v in beyond and not before[u] & beyond[v]
        }
        if kept == arcs:
            return arcs
        arcs = kept


def unavoidable(arcs: set[Arc], start: Hashable) -> dict[Hashable, set[Hashable]]:
    """For each junction that can be reached, those that every way to it passes, itself included."""
    onward = defaultdict(list)
    for u, v in arcs:
        onward[u].append(v)
    passed, queue = {start: {start}}, [start]
    for u in queue:
        for v in onward[u]:
            common = (passed[u] | {v}) & passed[v] if v in passed else passed[u] | {v}
            if common != passed.get(v):
                passed[v] = common
                queue.append(v)
    return passed


def carrying(system: Logic, working: Iterable[Any]) -> dict[tuple[int, ...], int]:
    """The parts that carry the signal while these elements work; nothing if the system has failed.

    A key is a position: ``(1, 0)`` is ``system.parts[1].parts[0]`` and ``()`` the system itself.
    Its value is 1, or −1 for a link that the signal runs through from head to tail.

    >>> from relwidgets import parallel, series
    >>> sorted(carrying(parallel(series("a", "b"), "c"), {"a", "c"}))
    [(), (1,)]
    """
    up = set(known("working", working, system.elements))
    passes: dict[int, int] = {}
    for part in system.walk():
        name, inner = part._own_name(), [passes[id(x)] for x in part.parts]
        passes[id(part)] = int(name in up) if name else part._passes(inner, 1)
    found: dict[tuple[int, ...], int] = {}
    stack: list[tuple[tuple[int, ...], Logic, int]] = [((), system, 1)] * passes[id(system)]
    while stack:
        position, part, direction = stack.pop()
        found[position] = direction
        lit = {k: 1 for k, inner_part in enumerate(part.parts) if passes[id(inner_part)]}
        if isinstance(part, Linked):
            lit = _directions(part, list(lit))
        stack += [((*position, k), part.parts[k], way) for k, way in lit.items()]
    return found


def _directions(network: Linked, working: list[int]) -> dict[int, int]:
    """Where either way is possible, the signal runs away from the source."""
    arcs = useful_arcs([network.links[k] for k in working], network.source, network.sink)
    depth, wave = {network.source: 0}, 0
    while news := {v for u, v in arcs if u in depth and v not in depth}:
        wave += 1
        depth |= dict.fromkeys(news, wave)
    directions = {}
    for k in working:
        link = network.links[k]
        if ways := [arc for arc in link.arcs() if arc in arcs]:
            tail, _ = min(ways, key=lambda arc: depth[arc[0]])
            directions[k] = 1 if tail == link.tail else -1
    return directions
