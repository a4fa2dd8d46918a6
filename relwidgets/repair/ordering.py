"""The order in which to eliminate a chain's states, and the work that this will take.

Eliminating a state joins all that lead to it with all that it leads to. The order depends on the
arrows alone, so it is found once, and a chain that is too tangled is known before the work begins.
"""

from typing import Any

import numpy as np
from numpy.typing import NDArray

Sparse = Any  # a scipy.sparse.csr_array
Index = NDArray[Any]  # the numbers of some states, or a mask of them


def reached(rates: Sparse, p: Index, steps: float = np.inf) -> Index:
    """A mask of the states to which so many steps can lead from those with some probability."""
    from scipy.sparse.csgraph import dijkstra

    sources = np.flatnonzero(p)
    return dijkstra(rates, indices=sources, unweighted=True, min_only=True, limit=steps) < np.inf


class Ordering:
    """First ``sets`` of unconnected states, each a mask of those left; then the ``band``."""

    def __init__(self, rates: Sparse) -> None:
        arrows = rates.astype(bool)
        self.sets: list[Index] = []
        self.band = BandOrder(arrows)
        while arrows.shape[0] > 100 and arrows.nnz < 1e6:
            go = _unconnected(arrows, self.band.order)
            if go.all():
                break
            kept = arrows[~go]
            arrows = kept[:, ~go] + kept[:, go] @ arrows[go][:, ~go]
            if (band := BandOrder(arrows)).work > 0.95 * self.band.work:
                break
            self.sets.append(go)
            self.band = band


class BandOrder:
    """An ``order`` in which arrows are short, and how far those of the first k states ``reach``."""

    def __init__(self, arrows: Sparse) -> None:
        from scipy.sparse.csgraph import reverse_cuthill_mckee

        links = (arrows + arrows.T).tocsr()
        self.order = reverse_cuthill_mckee(links, symmetric_mode=True)[::-1]
        place, ends = self.order.argsort(), links.tocoo()
        furthest = np.arange(place.size)
        np.maximum.at(furthest, place[ends.row], place[ends.col])
        self.reach = np.maximum.accumulate(furthest) + 1
        self.widths = self.reach - np.arange(place.size)
        self.work = float(np.square(self.widths + 100.0).sum())  # in multiplications


def _unconnected(arrows: Sparse, order: Index) -> Index:
    """A mask of states with no arrows between them, chosen among those with few neighbours.

    Ties go by the band's ``order``, which picks every other state of a regular chain.
    """
    links = (arrows + arrows.T).tocsr()
    degrees = np.diff(links.indptr)
    few = np.count_nonzero(degrees <= max(1.5 * np.quantile(degrees, 0.2), 4))
    chosen, barred = np.zeros((2, degrees.size), dtype=bool)
    for state in order[degrees[order].argsort(kind="stable")[:few]].tolist():
        if not barred[state]:
            chosen[state] = True
            barred[links.indices[links.indptr[state] : links.indptr[state + 1]]] = True
    return chosen
