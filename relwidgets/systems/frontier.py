"""A network's decision diagram, built by deciding its links one after another.

All that the undecided links need to know of the decided ones is which open junction leads to
which. A state records that as one bit mask for the source and one for each junction that an
undecided link may enter: the junctions it leads to that an undecided link may leave. Equal states
are one node. An array holds all the states of a layer, one a column.
"""

from collections import Counter
from collections.abc import Hashable
from typing import Any

import numpy as np
from numpy.typing import NDArray

from relwidgets.systems import limits
from relwidgets.systems.decision import DecisionDiagram, Layer, Nodes
from relwidgets.systems.logic import Fixed, Linked
from relwidgets.systems.sweep import link_order

States = NDArray[Any]
Arcs = list[tuple[Hashable, Hashable]]
_SINK = 1  # its bit


def network_diagram(network: Linked) -> DecisionDiagram:
    """Each layer is named by the index of its link."""
    arcs = {}
    for index in link_order(network):
        both = network.links[index].arcs()
        arcs[index] = [(u, v) for u, v in both if u != network.sink and v != network.source]
    frontier = _Frontier(network, [arc for some in arcs.values() for arc in some])
    states = np.full((1, 1), frontier.bits[network.source], dtype=np.uint16)
    layers, total = [], 0
    for index, some in arcs.items():
        states = frontier.open(states, some)
        joined = frontier.join(states, some)
        part = network.links[index].part
        wire = isinstance(part, Fixed) and part.value
        outcomes = joined if wire else np.concatenate([states, joined], axis=1)
        count = joined.shape[1]
        states, nodes = frontier.close(outcomes, some)
        layers.append(Layer(index, nodes[:count], nodes[-count:]))
        total += count
        if total > limits.DIAGRAM_NODES or states.shape[1] > limits.DIAGRAM_WIDTH:
            raise limits.too_tangled()
        if not states.size:
            break
    return DecisionDiagram(layers).reduced() if layers else DecisionDiagram([], 0)


class _Frontier:
    """Which junction has which row of a state, and which bit of a mask."""

    def __init__(self, network: Linked, arcs: Arcs) -> None:
        self.sink = network.sink
        self.exits = Counter(tail for tail, _ in arcs)  # undecided arcs out of each junction
        self.entries = Counter(head for _, head in arcs)
        self.rows = [network.source]
        self.bits = {network.sink: _SINK, network.source: 2}

    def open(self, states: States, arcs: Arcs) -> States:
        """Make room for the junctions met for the first time. Each leads to itself alone."""
        for junction in (end for arc in arcs for end in arc):
            if junction not in self.bits and self.exits[junction]:
                used = sum(self.bits.values())
                self.bits[junction] = bit = ~used & (used + 1)  # the lowest free bit
                if bit >> 8 * states.itemsize:
                    states = states.astype(np.min_scalar_type(bit))
            if self.entries[junction] and junction not in self.rows:
                self.rows.append(junction)
                row = np.full((1, states.shape[1]), self.bits.get(junction, 0), states.dtype)
                states = np.concatenate([states, row])
        return states

    def join(self, states: States, arcs: Arcs) -> States:
        """The link works: whatever led to its tail now leads wherever its head does."""
        mask = states.dtype.type
        for tail, head in arcs:
            leads_to_tail = states & mask(self.bits[tail]) != 0
            states = states | leads_to_tail * states[self.rows.index(head)]
        # Forget what no longer matters: other ways to where the signal already is, and where
        # else a junction leads once it leads to the sink.
        states = np.where(states & mask(_SINK), mask(_SINK), states)
        states[1:] &= ~states[0]
        return states

    def close(self, states: States, arcs: Arcs) -> tuple[States, Nodes]:
        """Forget finished junctions. Returns the distinct open states, and each state's node."""
        mask = states.dtype.type
        for tail, head in arcs:
            self.exits[tail] -= 1
            self.entries[head] -= 1
            if not self.exits[tail]:
                states &= ~mask(self.bits.pop(tail))
            if not self.entries[head]:
                row = self.rows.index(head)
                states = np.concatenate([states[:row], states[row + 1 :]])
                del self.rows[row]
        nodes = (states[0] == _SINK).astype(np.intp)
        undecided = states[0] > _SINK
        if not self.entries[self.sink]:
            undecided &= (states == _SINK).any(axis=0)
        order = undecided.nonzero()[0]
        order = order[np.lexsort(states.take(order, axis=1))]
        states = states.take(order, axis=1)
        first = np.ones(len(order), dtype=bool)
        first[1:] = (states[:, 1:] != states[:, :-1]).any(axis=0)
        nodes[order] = first.cumsum() + 1
        return states.compress(first, axis=1), nodes
