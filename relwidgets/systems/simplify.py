"""Redrawing a system more simply, without changing when it works."""

from collections import Counter, defaultdict
from collections.abc import Hashable, Iterable, Mapping, Sequence
from typing import Any

from relwidgets.systems.logic import (
    GAP,
    WIRE,
    InParallel,
    InSeries,
    Link,
    Linked,
    Logic,
    Single,
    Voting,
)
from relwidgets.systems.routes import unavoidable, useful_arcs

Gate = type[InSeries] | type[InParallel]


def occurrences(system: Logic) -> Counter[str]:
    def count(part: Logic, inner: list[Counter[str]]) -> Counter[str]:
        total = Counter([part.name] if isinstance(part, Single) else [])
        for counts in inner:
            total.update(counts)
        return total

    return system.fold(count)


def repeated(system: Logic) -> list[str]:
    counts = occurrences(system)
    return [name for name in system.elements if counts[name] > 1]


def rebuilt(system: Logic, fixed: Mapping[str, Logic]) -> Logic:
    """The system with some elements replaced, and every part simplified from the inside out."""

    def rebuild(part: Logic, inner: list[Logic]) -> Logic:
        if isinstance(part, InSeries | InParallel):
            return _factored(gate(kind_of(part), inner))
        if isinstance(part, Voting):
            return _voting(part.m, inner)
        if isinstance(part, Linked):
            return _network(list(part._relinked(inner)), part.source, part.sink)
        return fixed.get(part._own_name() or "", part)

    return system.fold(rebuild)


def gate(kind: Gate, parts: Iterable[Logic]) -> Logic:
    """A flat series or parallel, without wires, gaps, doubles, or branches that add nothing."""
    neutral, decisive = (WIRE, GAP) if kind is InSeries else (GAP, WIRE)
    flat = dict.fromkeys(x for part in parts for x in _members(part, kind) if x != neutral)
    if decisive in flat:
        return decisive
    # Absorption: a ∥ (a and b) is a, and so is a and (a ∥ b).
    branches = {part: frozenset(_members(part, _other(kind))) for part in flat}
    distinct = {members: part for part, members in reversed(branches.items())}
    kept = [
        part
        for part, members in branches.items()
        if distinct[members] is part
        and (len(members) == 1 or not any(x < members for x in distinct))
    ]
    return kind(tuple(kept)) if len(kept) > 1 else kept[0] if kept else neutral


def _members(part: Logic, kind: Gate) -> Sequence[Logic]:
    return part.parts if isinstance(part, kind) else (part,)


def kind_of(group: Logic) -> Gate:
    return InSeries if isinstance(group, InSeries) else InParallel


def _other(kind: Gate) -> Gate:
    return InParallel if kind is InSeries else InSeries


def _factored(system: Logic, depth: int = 0) -> Logic:
    """Take shared parts out of the brackets, ab ∥ ac = a(b ∥ c), if that ends their repeats."""
    if not isinstance(system, InSeries | InParallel) or depth > 30:
        return system
    outer, inner = kind_of(system), _other(kind_of(system))
    branches = [_members(part, inner) for part in system.parts]
    shared, times = Counter(x for branch in branches for x in branch).most_common(1)[0]
    if times == 1:
        return system
    having = [branch for branch in branches if shared in branch]
    others = [gate(inner, branch) for branch in branches if shared not in branch]
    common = [x for x in having[0] if all(x in branch for branch in having)]
    rest = gate(outer, (gate(inner, (x for x in b if x not in common)) for b in having))
    ahead = next((k for k, x in enumerate(having[0]) if x not in common), 0)
    joined = gate(inner, [*common[:ahead], _factored(rest, depth + 1), *common[ahead:]])
    if not others:
        return joined
    beside = _factored(gate(outer, others), depth + 1)
    result = gate(outer, [joined, beside])
    if any(x in _members(beside, inner) for x in _members(joined, inner)):
        result = _factored(result, depth + 1)
    return system if repeated(result) else result


def _voting(m: int, parts: list[Logic]) -> Logic:
    m -= parts.count(WIRE)
    parts = [part for part in parts if part not in (WIRE, GAP)]
    if not 0 < m <= len(parts):
        return WIRE if m <= 0 else GAP
    if m in (1, len(parts)):
        return _factored(gate(InParallel if m == 1 else InSeries, parts))
    return Voting(m, tuple(parts))


def _network(links: list[Link], source: Hashable, sink: Hashable) -> Logic:
    while True:
        links = [link for link in links if link.part != GAP]
        arcs = useful_arcs(links, source, sink)
        links = [link for link in links if arcs.intersection(link.arcs())]
        if any(x.part == WIRE and {x.tail, x.head} == {source, sink} for x in links):
            return WIRE
        simpler = (
            _join_ends(links, source, sink) or _merge(links, arcs, source, sink) or _bypassed(links)
        )
        if not simpler:
            break
        links = simpler
    if len(links) > 1:
        return _in_stages(links, arcs, source, sink)
    return _factored(links[0].part) if links else GAP


def _in_stages(links: list[Link], arcs: set[Any], source: Hashable, sink: Hashable) -> Logic:
    """Junctions that every route passes divide a network into stages, which are in series."""
    before = unavoidable(arcs, source)
    gates = sorted(before[sink], key=lambda junction: len(before[junction]))
    if len(gates) == 2:
        return Linked(tuple(links), source, sink)
    stages: list[list[Link]] = [[] for _ in gates[1:]]
    for link in links:
        tail = next(u for u, v in link.arcs() if (u, v) in arcs)
        stages[len(before[tail] & before[sink]) - 1].append(link)
    return _factored(gate(InSeries, map(_network, stages, gates, gates[1:])))


def _join_ends(links: list[Link], source: Hashable, sink: Hashable) -> list[Link] | None:
    """Replace a wire by joining its ends, unless that would let the signal run back along it."""
    arcs = [(u, v) for link in links for u, v in link.arcs() if u != sink and v != source]
    exits, entries = Counter(u for u, _ in arcs), Counter(v for _, v in arcs)
    for link in links:
        part, u, v, directed = link
        if part != WIRE:
            continue
        two_way = not directed or Link(WIRE, v, u, True) in links
        if two_way or u == source or v == sink or exits[u] == 1 or entries[v] == 1:
            new = {u: v} if v in (source, sink) else {v: u}
            return [
                x._replace(tail=new.get(x.tail, x.tail), head=new.get(x.head, x.head))
                for x in links
            ]
    return None


def _bypassed(links: list[Link]) -> list[Link] | None:
    """Drop a one-way link if other wires lead from its tail to its head anyway."""
    wires = [link for link in links if link.part == WIRE]
    for link in links if wires else []:
        others = tuple(wire for wire in wires if wire is not link)
        if link.directed and Linked(others, link.tail, link.head).works([]):
            return [x for x in links if x is not link]
    return None


def _merge(
    links: list[Link], arcs: set[Any], source: Hashable, sink: Hashable
) -> list[Link] | None:
    """Merge links that join the same two junctions, or two that have a junction to themselves."""
    ways = [[arc for arc in link.arcs() if arc in arcs] for link in links]
    alongside, meeting = defaultdict(list), defaultdict(list)
    for k, link in enumerate(links):
        alongside[frozenset(ways[k])].append(k)
        meeting[link.tail].append(k)
        meeting[link.head].append(k)

    def replace(group: list[int], part: Logic, new: list[Any]) -> None:
        directed = len(new) == 1 and any(links[k].directed for k in group)
        merged[min(group)] = Link(part, new[0][0], new[0][1], directed)
        used.update(group)

    merged: dict[int, Link] = {}
    used: set[int] = set()
    for group in alongside.values():
        if len(group) > 1:
            replace(group, gate(InParallel, (links[k].part for k in group)), ways[group[0]])
    for junction, group in meeting.items():
        if len(group) == 2 and junction not in (source, sink) and used.isdisjoint(group):
            through = [
                (u, w, i, j)
                for i, j in (group, group[::-1])
                for u, v in ways[i]
                for middle, w in ways[j]
                if v == junction == middle
            ]
            chain = gate(InSeries, (links[k].part for k in through[0][2:]))
            replace(group, chain, through)
    kept = [merged.get(k, link) for k, link in enumerate(links) if k in merged or k not in used]
    return kept if merged else None
