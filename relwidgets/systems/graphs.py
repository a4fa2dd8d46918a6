"""From a graph with elements on its nodes to a network with elements on its edges."""

from collections import Counter
from collections.abc import Hashable
from typing import Any

from relwidgets.systems.building import check_ends
from relwidgets.systems.structure import ALWAYS, Link, Network, as_system


def from_graph(graph: Any, source: Hashable = "s", sink: Hashable = "t") -> Network:
    """A system from a graph with elements on its nodes.

    Each element becomes a one-way link, and each edge a one-way wire. Wires vanish wherever joining
    their ends opens no new path, which leaves the block diagram of a textbook. Taught in lecture 5.

    Parameters
    ----------
    graph : networkx graph
        Directed or not. Its nodes other than source and sink are the elements.
    source, sink : nodes
        Where the signal enters, and where it must arrive. They never fail.

    Returns
    -------
    System
        A network.

    Examples
    --------
    >>> import relwidgets as rw
    >>> import networkx as nx
    >>> rw.from_graph(nx.path_graph("sabt"), source="s", sink="t")
    network({"a": ("s", 1), "b": (1, "t")}, source="s", sink="t", directed=True)
    """
    import networkx as nx

    if not isinstance(graph, nx.Graph):
        raise ValueError(
            f'graph must be a networkx graph, such as nx.DiGraph([("s", "a"), ("a", "t")]), '
            f"not {graph!r}."
        )
    check_ends(source, sink, graph)
    arrows = nx.DiGraph()
    arrows.add_nodes_from(graph)
    arrows.add_edges_from(
        (u, v) for u in graph for v in graph[u] if u not in (v, sink) and v != source
    )
    if not graph.is_directed():
        _drop_ways_back(arrows, source, sink)

    # Elements that feed the same elements share the junction after them.
    shared: dict[frozenset[Hashable], Hashable] = {}
    after = {u: shared.setdefault(frozenset(arrows[u]), ("after", u)) for u in arrows}
    wires = list(dict.fromkeys((after[u], ("before", v)) for u, v in arrows.edges))
    leaving, entering = Counter(u for u, _ in wires), Counter(v for _, v in wires)
    joined = nx.utils.UnionFind()
    kept = []
    for tail, head in wires:
        if leaving[tail] == 1 or entering[head] == 1:
            joined.union(tail, head)
        else:
            kept.append(Link(ALWAYS, tail, head, True))

    start, end = joined[after[source]], joined["before", sink]
    inner = (node for node in arrows if node not in (source, sink))
    links = [Link(as_system(node), ("before", node), after[node], True) for node in inner]
    labels: dict[Hashable, Hashable] = {end: "t", start: "s"}
    if start == end:  # an edge leads straight from the source to the sink
        labels[None] = "t"
        kept.append(Link(ALWAYS, start, None, True))

    def label(port: Hashable) -> Hashable:
        return labels.setdefault(joined[port], len(labels) - 1)

    named = (Link(x.part, label(x.tail), label(x.head), True) for x in [*links, *kept])
    return Network(tuple(named), "s", "t")


def _drop_ways_back(arrows: Any, source: Hashable, sink: Hashable) -> None:
    """An undirected edge is two arrows. Drop one of them where no minimal path could take it."""
    import networkx as nx

    # Every route to u has passed before[u]; every route on from u will pass beyond[u].
    before = nx.immediate_dominators(arrows, source)
    beyond = nx.immediate_dominators(arrows.reverse(), sink)
    for u, v in list(arrows.edges):
        needless = arrows.has_edge(source, v) or arrows.has_edge(u, sink)
        if arrows.has_edge(v, u) and (needless or before.get(u) == v or beyond.get(v) == u):
            arrows.remove_edge(u, v)
