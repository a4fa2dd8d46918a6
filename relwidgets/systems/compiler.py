"""From any system to one decision diagram over its elements.

A series, parallel, m-of-n or network first gets a diagram over its own parts. If these are all
different elements, that is the answer. Otherwise each part's diagram is put in its place.
"""

import heapq
from collections import defaultdict

import numpy as np

from relwidgets.systems import limits, listed
from relwidgets.systems.combining import NodeTable
from relwidgets.systems.decision import DecisionDiagram, Layer
from relwidgets.systems.frontier import network_diagram
from relwidgets.systems.logic import Fixed, InSeries, Linked, Logic, Single, Voting
from relwidgets.systems.simplify import rebuilt


def diagram_of(system: Logic) -> DecisionDiagram:
    """Compiled on first use, and kept with the system."""
    kept = vars(system)
    if "diagram" not in kept:
        kept["diagram"] = _compile_or_simplify(system)
    return kept["diagram"]


def _compile_or_simplify(system: Logic) -> DecisionDiagram:
    try:
        return _compile(system)
    except limits.TooLarge as error:
        refusal = error.with_traceback(None)  # lets go of the half-built diagram
    # A network can be wide only because of its dead ends and its series and parallel groups.
    if (
        0 < (links := _links(system)) < 5000
        and _links(simpler := rebuilt(system, {})) < 0.9 * links
    ):
        return _compile(simpler)
    raise refusal


def _links(system: Logic) -> int:
    return sum(len(part.links) for part in system.walk() if isinstance(part, Linked))


def _compile(system: Logic) -> DecisionDiagram:
    if isinstance(system, Single):
        return DecisionDiagram([Layer(system.name, np.array([0]), np.array([1]))])
    if isinstance(system, Fixed):
        return DecisionDiagram([], int(system.value))
    if diagram := listed.diagram(system):
        return diagram
    outlines: dict[int, DecisionDiagram] = {}

    def outline(part: Logic, sizes: list[int]) -> int:
        if isinstance(part, Linked):
            outlines[id(part)] = network_diagram(part)
        elif part.parts:
            m = len(sizes) if isinstance(part, InSeries) else 1
            m = part.m if isinstance(part, Voting) else m
            outlines[id(part)] = _at_least(m, sorted(range(len(sizes)), key=sizes.__getitem__))
        return sum(sizes) or 1

    system.fold(outline)
    top = outlines[id(system)]
    names = [system.parts[layer.name]._own_name() for layer in top.layers]
    if all(names) and len(set(names)) == len(names):
        layers = [Layer(name, *x[1:]) for name, x in zip(names, top.layers, strict=True)]
        return DecisionDiagram(layers, top.root)
    table = NodeTable(_element_order(system, outlines), limits.COMBINED_NODES)

    def substitute(part: Logic, nodes: list[int]) -> int:
        if isinstance(part, Single):
            return table.node(table.level[part.name], 0, 1)
        if isinstance(part, Fixed):
            return int(part.value)
        if not isinstance(part, Linked):  # any order will do, and the table's own is quickest
            ranked = sorted(nodes, key=table.nodes.__getitem__)
            if not isinstance(part, Voting):
                return table.gate(ranked, series=isinstance(part, InSeries))
            nodes = [0] * len(nodes)
            for layer, node in zip(outlines[id(part)].layers, ranked, strict=False):
                nodes[layer.name] = node
        return outlines[id(part)].fold((0, 1), lambda k, no, yes: table.choose(nodes[k], no, yes))

    return table.diagram(system.fold(substitute))


def _at_least(m: int, order: list[int]) -> DecisionDiagram:
    """The nodes of a layer are the numbers of working parts that may still be needed."""
    n = len(order)
    if m * (n - m + 1) > limits.DIAGRAM_NODES:
        raise limits.too_tangled()
    if m in (1, n):  # parallel or series: one node a layer, which decides or passes on
        no, yes, on = np.array([0]), np.array([1]), np.array([2])
        answers = (on, yes) if m == 1 else (no, on)
        return DecisionDiagram(
            [*(Layer(k, *answers) for k in order[:-1]), Layer(order[-1], no, yes)]
        )
    layers = []
    for done, part in enumerate(order if m else []):
        left = n - done - 1
        fewest, most = max(1, m - done), min(m, left + 1)
        first = fewest - max(1, m - done - 1) + 2  # the next layer's node that needs as many
        failed = np.arange(first, first + most - fewest + 1)
        working = failed - 1
        if most > left:
            failed[-1] = 0
        if fewest == 1:
            working[0] = 1
        layers.append(Layer(part, failed, working))
    return DecisionDiagram(layers, 2 if m else 1)


def _element_order(system: Logic, outlines: dict[int, DecisionDiagram]) -> list[str]:
    """Elements in the order of the outlines; where names repeat, a tighter order if one exists."""
    met, seen, stack = [], set(), [system]
    while stack:
        part = stack.pop()
        if isinstance(part, Single):
            met.append(part.name)
        elif part.parts and id(part) not in seen:
            seen.add(id(part))
            stack += [part.parts[layer.name] for layer in reversed(outlines[id(part)].layers)]
    order = list(dict.fromkeys([*met, *system.elements]))
    if len(met) == len(set(met)):
        return order
    groups = _groups(system)

    def spread(names: list[str]) -> int:
        place = {name: k for k, name in enumerate(names)}
        return sum(max(map(place.__getitem__, g)) - min(map(place.__getitem__, g)) for g in groups)

    once = _by_affinity(order, groups)
    return min(order, once, _by_affinity(once[::-1], groups), key=spread)


def _groups(system: Logic) -> list[set[str]]:
    """Sets of elements that act together: those of one part, or those at one junction."""
    groups: list[set[str]] = []

    def gather(part: Logic, inner: list[set[str]]) -> set[str]:
        names = {part.name} if isinstance(part, Single) else set().union(*inner)
        groups.append(names)
        if isinstance(part, Linked):
            meeting: defaultdict[object, set[str]] = defaultdict(set)
            for link, own in zip(part.links, inner, strict=True):
                meeting[link.tail] |= own
                meeting[link.head] |= own
            groups.extend(meeting.values())
        return names

    system.fold(gather)
    return [group for group in groups if len(group) > 1]


def _by_affinity(names: list[str], groups: list[set[str]]) -> list[str]:
    """Start from the first name; always go on with the one most tied to the groups begun."""
    rank = {name: k for k, name in enumerate(names)}
    member_of = defaultdict(list)
    for index, group in enumerate(groups):
        for name in group:
            member_of[name].append(index)
    pull, begun = dict.fromkeys(names, 0.0), set()
    heap, order = [(0.0, k) for k in range(len(names))], []
    while pull:
        name = names[heapq.heappop(heap)[1]]
        if pull.pop(name, None) is None:
            continue
        order.append(name)
        for index in member_of[name]:
            if index not in begun:
                begun.add(index)
                for other in groups[index] & pull.keys():
                    pull[other] += 1 / len(groups[index])
                    heapq.heappush(heap, (-pull[other], rank[other]))
    return order
