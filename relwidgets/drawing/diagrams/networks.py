"""The layout of a network: each junction an upright bus, each link a level wire between two.

A link that only crosses over between two routes, like the middle of a bridge, is then stood
upright as a rung. Distances come from constraints of the form "this lies so far beyond that".
"""

from collections import defaultdict
from collections.abc import Hashable
from contextlib import suppress
from dataclasses import dataclass, replace
from graphlib import CycleError, TopologicalSorter
from statistics import fmean

from relwidgets.drawing.diagrams.blocks import (
    GAP,
    HALF,
    LEAD,
    Arrow,
    Block,
    Bus,
    Junction,
    Position,
    Unit,
    Wire,
)
from relwidgets.drawing.diagrams.ordering import Sweep, left_to_right, top_to_bottom
from relwidgets.systems.routes import useful_arcs
from relwidgets.systems.structure import ALWAYS, Element, Network

Constraint = tuple[Hashable, Hashable, float]
ARROW = 8  # the extra wire that an arrow takes on each side


@dataclass
class Edge:
    left: int
    right: int
    block: Block
    position: Position | None = None  # None: unseen, and there only to hold a loose end in place
    heading: int = 0  # of its arrow, if it has one: 1 from left to right, or −1
    may_stand: bool = False

    @property
    def length(self) -> float:
        return self.block.width + 2 * ARROW * abs(self.heading)


def network_block(network: Network, parts: list[Block], position: Position) -> Block:
    edges, order = _edges(network, parts, position)
    count = 1 + max(edge.right for edge in edges)
    sweep = top_to_bottom([(edge.left, edge.right) for edge in edges], count)
    rungs: dict[int, tuple[int, int]] = {}  # by link: its upper junction and its lower one
    xs, ys = _across(edges, sweep, rungs), _down(edges, sweep, rungs)
    for i in range(len(edges)):
        if ends := _as_rung(i, edges, sweep, rungs):
            trial = {**rungs, i: ends}
            with suppress(CycleError):
                xs, ys = _across(edges, sweep, trial), _down(edges, sweep, trial)
                rungs = trial
    names = {j: name for j, name in enumerate(order) if name in network.junctions[1:-1]}
    return _wired(edges, sweep, rungs, xs, ys, position, names)


def _edges(
    network: Network, parts: list[Block], position: Position
) -> tuple[list[Edge], list[Hashable]]:
    """The links as edges between numbered junctions, and the junctions by number."""
    order = list(left_to_right(network))
    for i, link in enumerate(network.links):  # a loop turns at a junction of its own
        if link.tail == link.head:
            order.insert(min(order.index(link.tail) + 1, len(order) - 1), (network, i))
    number = {junction: i for i, junction in enumerate(order)}
    edges, arrows = [], _arrows(network)
    for i, (link, block) in enumerate(zip(network.links, parts, strict=True)):
        tail, head = number[link.tail], number.get((network, i), number[link.head])
        left, right = sorted((tail, head))
        simple = isinstance(link.part, Element) or link.part == ALWAYS
        heading = (i in arrows) * (1 if tail < head else -1)
        edges.append(Edge(left, right, block, (*position, i), heading, simple))
        if link.tail == link.head:
            edges.append(Edge(left, right, Block(0, 6, 6), (*position, i)))
    last = len(order) - 1
    for j in range(last + 1):
        if j > 0 and all(edge.right != j for edge in edges):
            edges.append(Edge(0, j, Block(2 * LEAD)))
        if j < last and all(edge.left != j for edge in edges):
            edges.append(Edge(j, last, Block(2 * LEAD)))
    return edges, order


def _arrows(network: Network) -> set[int]:
    """The one-way links whose direction matters: some route could use them backwards."""
    links = list(network.links)
    for i in sorted(range(len(links)), key=lambda i: links[i].part == ALWAYS):
        if (link := links[i]).directed:
            links[i] = link._replace(directed=False)
            if (link.head, link.tail) in useful_arcs(links, network.source, network.sink):
                links[i] = link
    return {i for i, link in enumerate(links) if link.directed}


def _as_rung(
    i: int, edges: list[Edge], sweep: Sweep, rungs: dict[int, tuple[int, int]]
) -> tuple[int, int] | None:
    """A link can stand if it leaves the foot of one bus for the head of another, or vice versa."""
    edge = edges[i]
    out, into = sweep.leaving[edge.left], sweep.arriving[edge.right]
    inner = edge.left > 0 and edge.right < len(sweep.leaving) - 1
    if sweep.crossings or not (edge.may_stand and inner and len(out) > 1 and len(into) > 1):
        return None
    if out[-1] == i == into[0]:
        upper, lower = edge.left, edge.right
    elif out[0] == i == into[-1]:
        upper, lower = edge.right, edge.left
    else:
        return None
    return None if any(upper == u or lower == v for u, v in rungs.values()) else (upper, lower)


def _across(edges: list[Edge], sweep: Sweep, rungs: dict[int, tuple[int, int]]) -> list[float]:
    """The x of each junction. Junctions joined by rungs share a column."""
    column = list(range(len(sweep.leaving)))
    for upper, lower in rungs.values():
        column = [column[upper] if c == column[lower] else c for c in column]
    bulge: dict[int, float] = defaultdict(float)  # how far a wide rung sticks out of its column
    for i, (upper, _) in rungs.items():
        bulge[column[upper]] = max(bulge[column[upper]], edges[i].block.width / 2 - 2 * LEAD + 4)
    constraints: list[Constraint] = []
    for i, edge in enumerate(edges):
        # Where wires cross, each junction has a column to itself, with its links' parts before it.
        left, right = column[edge.right - 1 if sweep.crossings else edge.left], column[edge.right]
        if i not in rungs:
            constraints.append((left, right, edge.length + 2 * max(bulge[left], bulge[right])))
    if sweep.crossings:
        constraints += [(j - 1, j, LEAD) for j in column[1:]]
    places = _spread(constraints)
    return [places[c] for c in column]


def _down(edges: list[Edge], sweep: Sweep, rungs: dict[int, tuple[int, int]]) -> list[float]:
    """The y of each link; for a rung, of its middle."""
    constraints: list[Constraint] = []
    for i, edge in enumerate(edges):
        above, below = edge.block.above + GAP / 2, edge.block.below + GAP / 2
        if i in rungs:
            upper, lower = rungs[i]
            half = HALF + GAP / 2 + (max(above, below) if edge.block.above >= HALF else 0)
            constraints += [(("foot", upper), i, half), (i, ("head", lower), half)]
            constraints += [(("head", j), ("foot", j), 0) for j in rungs[i]]
            continue
        top, bottom = sweep.faces[i]
        constraints += [(("face", top), i, above), (i, ("face", bottom), below)]
        for j in edge.left, edge.right:
            constraints += [(("head", j), i, 0), (i, ("foot", j), 0)]
        for rung, (upper, lower) in rungs.items():  # a tall part keeps clear of a rung's label
            if upper in (edge.left, edge.right):
                constraints.append((i, rung, below + HALF))
            if lower in (edge.left, edge.right):
                constraints.append((rung, i, above + HALF))
    row: dict[Hashable, Hashable] = {}  # a link that simply continues another stays level with it
    places = _spread(constraints)
    for arriving, leaving in zip(sweep.arriving, sweep.leaving, strict=True):
        into, out = ([i for i in links if i not in rungs] for links in (arriving, leaving))
        if len(into) == len(out) == 1:
            trial = {**row, out[0]: row.get(into[0], into[0])}
            with suppress(CycleError):
                places = _spread([(trial.get(a, a), trial.get(b, b), d) for a, b, d in constraints])
                row = trial
    return [places[row.get(i, i)] for i in range(len(edges))]


def _spread(constraints: list[Constraint]) -> dict[Hashable, float]:
    """Halfway between packing everything to the start and to the end, which keeps symmetry."""

    def packed(rules: list[Constraint]) -> dict[Hashable, float]:
        after = defaultdict(list)
        for first, second, distance in rules:
            after[second].append((first, distance))
        places: dict[Hashable, float] = {}
        graph = {item: [first for first, _ in firsts] for item, firsts in after.items()}
        for item in TopologicalSorter(graph).static_order():
            places[item] = max((places[first] + d for first, d in after[item]), default=0.0)
        return places

    early, late = packed(constraints), packed([(b, a, d) for a, b, d in constraints])
    return {item: (early[item] - late[item] + max(late.values())) / 2 for item in early}


def _wired(
    edges: list[Edge],
    sweep: Sweep,
    rungs: dict[int, tuple[int, int]],
    xs: list[float],
    ys: list[float],
    position: Position,
    names: dict[int, Hashable],
) -> Block:
    seen = [(i, edge, edge.position) for i, edge in enumerate(edges) if edge.position is not None]
    first = [ys[i] for i, edge, _ in seen if edge.left == 0]
    last = [ys[i] for i, edge, _ in seen if edge.right == len(xs) - 1]
    outer = min(first, last, key=len) or [0]  # the terminals stand level with the simpler end
    middle = (min(outer) + max(outer)) / 2
    middle = next((y for y in first + last if abs(y - middle) < LEAD), middle)  # no tiny step
    xs, ys = [x + LEAD for x in xs], [y - middle for y in ys]
    block = Block(xs[-1] + LEAD)
    block.add([Wire(0, 0, position, LEAD), Wire(xs[-1], 0, position, LEAD)])
    taps: list[list[tuple[float, Position]]] = [[] for _ in xs]
    taps[0], taps[-1] = [(0, position)], [(0, position)]
    for i, edge, own in seen:
        if i in rungs:
            for j, side in zip(rungs[i], (-1, 1), strict=True):
                taps[j].append((ys[i] + side * min(edge.block.above, HALF), own))
            _stand(block, edge, own, complex(xs[edge.left], ys[i]), rungs[i][0] == edge.left)
            continue
        left, right = xs[edge.left], xs[edge.right]
        share = 0.5
        if sweep.crossings and (slack := right - left - edge.block.width):
            share = 1 - (right - xs[edge.right - 1] - edge.block.width) / 2 / slack
        start = block.span(edge.block, own, (left, right), ys[i], share)
        if edge.heading:
            beyond = edge.block.width / 2 - 2 if edge.block.above >= HALF else 0
            x = start + edge.block.width / 2 + edge.heading * beyond
            block.add([Arrow(x, ys[i], own, edge.heading)])
        for j in edge.left, edge.right:
            taps[j].append((ys[i], own))
    block.add(Bus(x, 0, position, tuple(t)) for x, t in zip(xs, taps, strict=True) if t)
    for j, name in names.items():
        level = sorted(ys[i] for i, e, _ in seen if j in (e.left, e.right) and i not in rungs)
        y = level[len(level) // 2] if level else fmean(y for y, _ in taps[j])  # between two rungs
        block.add([Junction(xs[j], y, position, name)])
    return block


def _stand(block: Block, edge: Edge, own: Position, centre: complex, downwards: bool) -> None:
    """A rung: its element or its wire, upright. The buses reach out to meet it."""
    heading = (1j if downwards else -1j) * (edge.heading or 1)
    units = [piece for piece in edge.block.pieces if isinstance(piece, Unit)]
    upright = [replace(unit, x=0, heading=heading) for unit in units]
    block.add(upright or [Wire(0, -6, own, 0, 12)], centre.real, centre.imag)
    if edge.heading:
        tip = centre + heading * (26 if units else 0)
        block.add([Arrow(tip.real, tip.imag, own, heading)])
