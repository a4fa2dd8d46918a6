"""The order in which to take a network's links, so that few junctions are open at a time.

A junction is open while some of its links have been decided and others have not. The open ones
form the frontier, and the size of the decision diagram grows exponentially with their number.
"""

from collections import Counter
from collections.abc import Hashable

from relwidgets.systems import limits
from relwidgets.systems.logic import Linked

Neighbours = dict[int, set[int]]


def link_order(network: Linked) -> list[int]:
    """Indices of the links that are connected to the source, in the best order found."""
    number: dict[Hashable, int] = {network.source: 0, network.sink: 1}
    ends = [[number.setdefault(end, len(number)) for end in x[1:3]] for x in network.links]
    neighbours: Neighbours = {junction: set() for junction in number.values()}
    for u, v in ends:
        if u != v:
            neighbours[u].add(v)
            neighbours[v].add(u)

    cost, order = _sweep(neighbours, 0)
    if cost > 300 * len(ends):  # worth a second look
        depth = _distances(neighbours, 0)
        far = max(depth, key=depth.__getitem__)
        opposite = list(_distances(neighbours, far))[-1]
        starts = {far, opposite, 1 if 1 in depth else 0} - {0}
        cost, order = min([(cost, order), *(_sweep(neighbours, start) for start in starts)])
    if not order:
        raise limits.too_tangled()
    place = {junction: k for k, junction in enumerate(order)}
    keys = [
        (max(place[u], place[v]), min(place[u], place[v]), index)
        for index, (u, v) in enumerate(ends)
        if u != v and u in place
    ]
    return [index for *_, index in sorted(keys)]


def _distances(neighbours: Neighbours, start: int) -> dict[int, int]:
    depth, queue = {start: 0}, [start]
    for u in queue:
        for v in neighbours[u]:
            if v not in depth:
                depth[v] = depth[u] + 1
                queue.append(v)
    return depth


def _sweep(neighbours: Neighbours, start: int) -> tuple[float, list[int]]:
    """Always add the junction that widens the frontier least. Returns the cost and the order."""
    waiting = {u: set(others) for u, others in neighbours.items()}  # neighbours not yet added
    candidates = {start: 0}  # each with the step at which it came into view
    frontier: set[int] = set()
    order: list[int] = []
    cost = 0.0
    while candidates:
        closes = Counter(min(waiting[u]) for u in frontier if len(waiting[u]) == 1)
        *_, chosen = min(
            (bool(waiting[u]) - closes.get(u, 0), seen, len(waiting[u]), u)
            for u, seen in candidates.items()
        )
        del candidates[chosen]
        order.append(chosen)
        for u in neighbours[chosen]:
            waiting[u].discard(chosen)
        for u in waiting[chosen]:
            candidates.setdefault(u, len(order))
        frontier = {u for u in (*frontier, chosen) if waiting[u]}
        if len(frontier) > limits.FRONTIER:
            return float("inf"), []
        cost += 3.0 ** len(frontier)
    return cost, order
