"""Building a model and drawing its 500-point R(t) or A(t), beside RePyability 0.15.

Every repeat starts from the list of edges, and every element has its own failure rate. The peer
comes with ``pip install -e ".[bench]"``. fiabilipy has availability too, but its 2.7 and the
fork fiabilipyg 2.8.1 are Python 2 code, and cannot be imported.
"""

import gc
import random
import statistics
import time
from functools import partial

import networkx as nx
import numpy as np

import relwidgets as rw
from tests.benchmarks.table import Row

TIMES = np.linspace(0, 100, 500)
BRIDGE = [(0, 1), (0, 2), (1, 2), (1, 3), (2, 3)]
REPAIR = 0.05


def rates(n, scale=0.005):
    return [scale * (1 + k / n) for k in range(n)]


def our_network(edges, source, sink):
    laws = dict(enumerate(map(rw.Exponential, rates(len(edges)))))
    return rw.network(dict(enumerate(edges)), source, sink).lifetime(laws).reliability(TIMES)


def our_vote(m, n, scale):
    laws = dict(enumerate(map(rw.Exponential, rates(n, scale))))
    system = rw.series(*laws) if m == n else rw.m_of_n(m, *laws)
    return system.lifetime(laws).reliability(TIMES)


def peer_laws(n, scale=0.005):
    from surpyval import Exponential

    return [Exponential.from_params([rate]) for rate in rates(n, scale)]


def peer_network(edges, source, sink, laws):
    from repyability import Network

    links = {f"e{k}": (*edge, laws[k]) for k, edge in enumerate(edges)}
    return Network(links, source, sink).sf(TIMES)


def peer_vote(m, laws):
    """A network cannot vote, so this uses the peer's block diagram."""
    from repyability import NonRepairableRBD

    edges = [edge for k in range(len(laws)) for edge in (("s", k), (k, "t"))]
    return NonRepairableRBD(edges, dict(enumerate(laws)), k={"t": m}).sf(TIMES)


def cases():
    """Name, our call and the peer's. The peer's element laws are made outside its timing."""
    networks = {
        "bridge": (BRIDGE, 0, 3),
        "6×6 grid": (list(nx.grid_2d_graph(6, 6).edges), (0, 0), (5, 5)),
        "8×8 grid": (list(nx.grid_2d_graph(8, 8).edges), (0, 0), (7, 7)),
        "2×50 ladder": (list(nx.grid_2d_graph(2, 50).edges), (0, 0), (1, 49)),
        "K10": (list(nx.complete_graph(10).edges), 0, 9),
    }
    for name, given in networks.items():
        laws = peer_laws(len(given[0]))
        yield name, partial(our_network, *given), partial(peer_network, *given, laws)
    yield "50-of-100", partial(our_vote, 50, 100, 0.005), partial(peer_vote, 50, peer_laws(100))
    chain = [(k, k + 1) for k in range(1000)]
    peer = partial(peer_network, chain, 0, 1000, peer_laws(1000, 1e-5))
    yield "1,000 in series", partial(our_vote, 1000, 1000, 1e-5), peer


def our_availability(m, n, t):
    system = rw.m_of_n(m, *range(n)) if m else rw.network(dict(enumerate(BRIDGE)), 0, 3)
    return system.availability(t, failure_rate=dict(enumerate(rates(n))), repair_rate=REPAIR)


def peer_availability(edges, m, t, components):
    from repyability import RepairableRBD

    model = RepairableRBD(edges, components, k={"t": m} if m else None)
    return model.point_availability(t) if np.ndim(t) else model.mean_availability()


def repaired_cases():
    """The peer has no repairable network, so it gets the bridge with its elements on nodes."""
    from surpyval import Exponential

    bridge = [
        ("s", 0),
        ("s", 1),
        (0, 2),
        (1, 2),
        (0, 3),
        (2, 3),
        (1, 4),
        (2, 4),
        (3, "t"),
        (4, "t"),
    ]
    vote = [edge for k in range(20) for edge in (("s", k), (k, "t"))]
    repair = Exponential.from_params([REPAIR])
    for name, edges, m, n in ("bridge", bridge, 0, 5), ("17-of-20", vote, 17, 20):
        parts = {k: {"reliability": x, "repairability": repair} for k, x in enumerate(peer_laws(n))}
        for what, t in ("A(t)", TIMES), ("steady A", np.inf):
            ours = partial(our_availability, m, n, t)
            yield f"{what} of a {name}", ours, partial(peer_availability, edges, m, t, parts)


def from_its_paths(paths):
    return rw.from_paths(paths).reliability(0.9)


def milliseconds(*calls):
    """The median of each call, taken in turns: five rounds, or as many as fit in a second."""
    rounds, start = [], time.perf_counter()
    while len(rounds) < 5 or time.perf_counter() - start < 1:
        rounds.append([])
        for call in calls:
            gc.collect(1)
            before = time.perf_counter()
            call()
            rounds[-1].append(1000 * (time.perf_counter() - before))
    return [statistics.median(column) for column in zip(*rounds, strict=True)]


def run():
    rows = []
    for name, ours, peer in cases():
        np.testing.assert_allclose(ours(), peer(), rtol=1e-9)
        rows.append(Row(f"{name}, against RePyability", *milliseconds(ours, peer), "ms", 1))
    means = (
        statistics.geometric_mean(x)
        for x in zip(*((r.ours, r.baseline) for r in rows), strict=True)
    )
    rows.append(Row("geometric mean of the above", *means, "ms", 5))

    for name, ours, peer in repaired_cases():
        np.testing.assert_allclose(ours(), peer(), atol=1e-4)  # the peer's A(t) is numerical
        rows.append(Row(f"{name}, against RePyability", *milliseconds(ours, peer), "ms", 1))

    grid = rw.network(dict(enumerate(nx.grid_2d_graph(5, 5).edges)), (0, 0), (4, 4))
    (taken,) = milliseconds(partial(from_its_paths, grid.minimal_paths()))
    rows.append(Row("a 5×5 grid from its 8,512 paths, against 2 s", taken, 2000, "ms", 1))

    edges = list(nx.grid_2d_graph(8, 8).edges)
    shuffled = random.Random(0).sample(edges, len(edges))
    calls = (partial(our_network, order, (0, 0), (7, 7)) for order in (shuffled, edges))
    rows.append(Row("8×8 grid shuffled, against in order", *milliseconds(*calls), "ms", 0.5))
    return rows
