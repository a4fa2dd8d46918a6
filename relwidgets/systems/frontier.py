"""A network's decision diagram, built by deciding its links one after another.

All that the undecided links need to know of the decided ones is which open junction leads to
which. A state records that as one bit mask for the source and one for each junction that an
undecided link may enter: the junctions it leads to that an undecided link may leave. Equal states
are one node. An array holds all the states of a layer, one a column.
"""

from collections import Counter
from collections.abc import Hashable, Iterator
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from relwidgets.systems import limits
from relwidgets.systems.decision import DecisionDiagram, Layer, Nodes
from relwidgets.systems.logic import Fixed, Linked
from relwidgets.systems.sweep import link_order

States = NDArray[Any]
_SINK, _SOURCE = 1, 2  # their bits
_MIXING = np.cumprod(np.full(2 * limits.FRONTIER, 0x9E3779B97F4A7C15, dtype=np.uint64))


class _Effect(NamedTuple):
    """What deciding one link does to a state, whichever junctions hold the rows and the bits."""

    opened: tuple[int, ...]  # the masks of new rows: a new junction leads to itself alone
    arcs: tuple[tuple[int, int], ...]  # the tail's bit and the head's row
    wire: bool  # it cannot fail
    rows: tuple[int, ...]  # those that are still needed afterwards
    bits: int  # likewise
    sink_open: bool  # an undecided link may still enter it


def network_diagram(network: Linked) -> DecisionDiagram:
    """Each layer is named by the index of its link."""
    states = np.full((1, 1), _SOURCE, dtype=np.uint16)
    known: dict[Hashable, tuple[States, Nodes, Nodes]] = {}  # a long, narrow network repeats itself
    layers, total = [], 0
    for index, effect in _effects(network):
        total += states.shape[1]
        key = (effect, states.shape, states.tobytes()) if states.size < 1000 else None
        if not key or key not in known:
            known[key] = _decide(states, effect)
        states, failed, working = known[key]
        layers.append(Layer(index, failed, working))
        if total > limits.DIAGRAM_NODES or states.shape[1] > limits.DIAGRAM_WIDTH:
            raise limits.too_tangled()
        if not states.size:
            break
    return DecisionDiagram(layers).reduced() if layers else DecisionDiagram([], 0)


def _effects(network: Linked) -> Iterator[tuple[int, _Effect]]:
    """Link by link, give the junctions their rows and bits, and take them back when finished."""
    source, sink = network.source, network.sink
    links = {
        index: [(u, v) for u, v in network.links[index].arcs() if u != sink and v != source]
        for index in link_order(network)
    }
    exits = Counter(tail for arcs in links.values() for tail, _ in arcs)  # still undecided
    entries = Counter(head for arcs in links.values() for _, head in arcs)
    rows, bits = [source], {sink: _SINK, source: _SOURCE}
    for index, arcs in links.items():
        opened = []
        for junction in arcs[0] if arcs else ():
            if junction not in bits and exits.get(junction):
                used = sum(bits.values())
                bits[junction] = ~used & (used + 1)  # the lowest free bit
            if entries.get(junction) and junction not in rows:
                rows.append(junction)
                opened.append(bits.get(junction, 0))
        numbered = tuple([(bits[tail], rows.index(head)) for tail, head in arcs])
        for tail, head in arcs:
            exits[tail] -= 1
            entries[head] -= 1
            if not exits[tail]:
                del bits[tail]
        kept = tuple([k for k, junction in enumerate(rows) if not k or entries[junction]])
        rows, part = [rows[k] for k in kept], network.links[index].part
        wire, used = isinstance(part, Fixed) and part.value, sum(bits.values())
        yield index, _Effect(tuple(opened), numbered, wire, kept, used, entries[sink] > 0)


def _decide(states: States, link: _Effect) -> tuple[States, Nodes, Nodes]:
    """The next layer's states, and the node that each state reaches if the link fails or works."""
    (rows, count), most = states.shape, max([link.bits, *(bit for bit, _ in link.arcs)])
    kind = np.promote_types(states.dtype, np.min_scalar_type(most))
    both = np.empty((2, rows + len(link.opened), count), kind)
    both[:, :rows] = states
    for row, mask in enumerate(link.opened, rows):
        both[:, row] = mask
    # If the link works, whatever led to its tail now leads wherever its head does.
    joined = both[1]
    for tail, head in link.arcs:
        joined |= (joined & tail != 0) * joined[head]
    # Forget what no longer matters: where else a junction leads once it leads to the sink, other
    # ways to where the signal already is, and finished junctions.
    joined &= ((joined & _SINK) - 1) | _SINK
    joined[1:] &= ~joined[0]
    states = np.concatenate(both.take(link.rows, axis=1)[int(link.wire) :], axis=1)
    states &= link.bits

    nodes = (states[0] == _SINK).astype(np.intp)
    undecided = states[0] > _SINK
    if not link.sink_open:
        undecided &= (states == _SINK).any(axis=0)
    states, nodes[undecided] = _distinct(states.compress(undecided, axis=1))
    return states, nodes[:count], nodes[-count:]


def _distinct(states: States) -> tuple[States, Nodes]:
    """Each state once, and the node of each that was given. A hash table is quicker than sorting.

    A few twins stay apart, where another state has taken their slot; ``reduced`` merges them.
    """
    own, bits = np.arange(states.shape[1]), states.shape[1].bit_length() + 4
    slots = (_MIXING[: len(states)] @ states >> (64 - bits)).astype(np.intp)
    table = np.empty(1 << bits, np.int32)
    table[slots] = own
    twin = table[slots]
    twin = np.where((states.take(twin, axis=1) == states).all(axis=0), twin, own)
    first = twin == own
    return states.compress(first, axis=1), first.cumsum()[twin] + 1
