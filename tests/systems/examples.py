"""Systems from the lectures, random small ones, and a brute-force oracle for them."""

import itertools
import math
import random
import warnings

import networkx as nx

import relwidgets as rw
from relwidgets.arguments import Caution
from relwidgets.systems.structure import Constant, Element, MOfN, Network, Parallel, Series

BRIDGE = {1: ("s", "u"), 2: ("s", "v"), 3: ("u", "v"), 4: ("u", "t"), 5: ("v", "t")}


def bridge():
    return rw.network(BRIDGE, source="s", sink="t")


def arrows(text):
    return rw.from_graph(nx.DiGraph([tuple(pair) for pair in text.split()]), "s", "t")


def exercise_3_8():
    return arrows("sa sb bc bd ad ce de et")


def exercise_3_10():
    return arrows("sa ab bc ct se ef fg gt ad ed dc dg")


def on_edges(graph, source, sink, seed=None):
    edges = list(graph.edges)
    if seed is not None:
        random.Random(seed).shuffle(edges)
    return rw.network(dict(enumerate(edges)), source, sink)


def grid(n, seed=None):
    return on_edges(nx.grid_2d_graph(n, n), (0, 0), (n - 1, n - 1), seed)


def random_system(seed):
    """Any nesting of every kind, on up to seven elements, with and without repeated names."""
    rng = random.Random(seed)
    fresh = itertools.cycle("abcdefg")
    repeats = rng.random() < 0.4

    def part(depth):
        if depth == 0 or (depth < 2 and rng.random() < 0.75):
            return rng.choice("abcdef") if repeats else next(fresh)
        kind = rng.choice(["series", "parallel", "vote", "paths", "network", "network", "network"])
        if kind == "network":
            return network(depth)
        if kind == "paths":
            return rw.from_paths([rng.sample("abcdef", rng.randint(1, 3)) for _ in range(4)])
        parts = [part(depth - 1) for _ in range(rng.randint(2, 4))]
        if kind == "vote":
            return rw.m_of_n(rng.randint(1, len(parts)), *parts)
        return getattr(rw, kind)(*parts)

    def network(depth):
        one_way, nodes = rng.choice([0, 0.5, 1]), "stuvw"[: rng.randint(3, 5)]
        ends = [("s", rng.choice(nodes[2:])), (rng.choice(nodes[2:]), "t")]
        ends += [rng.choices(nodes, k=2) for _ in range(rng.randint(1, 5))]
        if rng.random() < 0.5:
            ends = [*BRIDGE.values(), *ends[: rng.randint(0, 3)]]
        parts = [rw.ALWAYS if rng.random() < 0.15 else part(depth - 1) for _ in ends]
        rows = [(x, *pair, rng.random() < one_way) for x, pair in zip(parts, ends, strict=True)]
        return rw.network(rows, "s", "t")

    with warnings.catch_warnings(action="ignore", category=Caution):  # of identical siblings
        system = part(2)
    return system if system.elements else random_system(seed + 10_000)


def works(system, up):
    """The definition of each kind, written independently of the library's own."""
    match system:
        case Element(name):
            return name in up
        case Constant(value):
            return value
        case Series(parts):
            return all(works(part, up) for part in parts)
        case Parallel(parts):
            return any(works(part, up) for part in parts)
        case MOfN(m, parts):
            return sum(works(part, up) for part in parts) >= m
        case Network(links, source, sink):
            live = [link for link in links if works(link.part, up)]
            arcs = [(x.tail, x.head) for x in live]
            arcs += [(x.head, x.tail) for x in live if not x.directed]
            reached = {source}
            for _ in links:
                reached |= {head for tail, head in arcs if tail in reached}
            return sink in reached


def subsets(names):
    return [frozenset(c) for k in range(len(names) + 1) for c in itertools.combinations(names, k)]


def good_states(system):
    return {up for up in subsets(system.elements) if works(system, up)}


def chance(states, p):
    return sum(math.prod(p[x] if x in up else 1 - p[x] for x in p) for up in states)
