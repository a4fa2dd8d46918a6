"""Where a chain ends up.

It comes to rest in a closed class: a set of states that all lead to each other and nowhere else.
An absorbing state is a class of one. Every state here is reachable from the start.
"""

from decimal import Decimal

import numpy as np

from relwidgets.arguments import Array
from relwidgets.repair.elimination import mean_times, times_in_decimals
from relwidgets.repair.ordering import Index, Sparse


def closed_classes(rates: Sparse) -> Index:
    """For each state the number of its closed class, or −1 if it is left for good in the end."""
    from scipy.sparse.csgraph import connected_components

    labels = connected_components(rates, connection="strong")[1]
    tails, heads = (labels[ends] for ends in rates.nonzero())
    return np.where(np.isin(labels, tails[tails != heads]), -1, labels)


def steady_state(rates: Sparse, start: Array) -> Array:
    """The limit of the probabilities: each class's own balance, times the chance of reaching it."""
    classes = closed_classes(rates)
    closed = np.flatnonzero(classes >= 0)
    _, labels = np.unique(classes[closed], return_inverse=True)
    reached: Index = np.ones(1)
    if labels.any():
        arriving = _arrivals(rates, start, classes < 0) if closed.size < start.size else 0
        reached = np.bincount(labels, start[closed] + arriving)
    result = np.zeros(start.size)
    result[closed] = reached[labels] / reached.sum() * _balance(rates[closed][:, closed], labels)
    return result


def _arrivals(rates: Sparse, start: Array, passing: Index) -> Array:
    """For each closed state, the chance of stepping into it from one of the ``passing`` states."""
    inner, exits = rates[passing][:, passing], rates[passing][:, ~passing]
    leak = exits.sum(axis=1)
    times = mean_times(inner, leak)(start[passing])
    if times.sum() < 1e250:
        return times @ exits
    leaving = times_in_decimals(inner, leak, start[passing]) * [Decimal(x) for x in leak]
    return (leaving.astype(float) / np.where(leak > 0, leak, 1)) @ exits


def _balance(rates: Sparse, labels: Index) -> Array:
    """The share of time in each state of closed classes; the shares of a class sum to 1.

    With a vanishing leak, the times spent are in these proportions from whatever start. If two
    starts disagree, even that leak was quicker than the chain, and floats will not do.
    """
    sizes = np.bincount(labels)
    if sizes.max() == 1:
        return np.ones(labels.size)
    times_from = mean_times(rates / rates.max(), np.full(labels.size, 1e-290))
    anywhere = 1e-290 * times_from(1 / sizes[labels])
    likeliest = np.zeros(labels.size)
    likeliest[np.lexsort((anywhere, labels))[np.cumsum(sizes) - 1]] = 1
    shares = 1e-290 * times_from(likeliest)
    if np.allclose(shares, anywhere, rtol=1e-10, atol=1e-200):
        return shares
    times = times_in_decimals(rates, likeliest, likeliest)
    totals = np.zeros(sizes.size, dtype=object)
    np.add.at(totals, labels, times)
    return (times / totals[labels]).astype(float)
