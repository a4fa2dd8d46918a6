"""The mean time that a chain spends in each state before it leaks away.

This solves x (D − A) = b, where A holds the rates between states and D their sums plus the leak.
States are eliminated in the way of Grassmann, Taksar and Heyman: each diagonal is summed afresh
from the rates that remain, so nothing is ever subtracted, and rates of any sizes keep their digits.
"""

import heapq
from collections.abc import Callable
from decimal import Decimal
from functools import partial
from typing import Any

import numpy as np

from relwidgets.arguments import Array
from relwidgets.repair import limits
from relwidgets.repair.ordering import BandOrder, Index, Ordering, Sparse
from relwidgets.systems.limits import TooLarge


def mean_times(rates: Sparse, leak: Array) -> Callable[[Array], Array]:
    """The function from b, which is not negative, to x."""
    ordering = Ordering(rates)
    if ordering.band.work > limits.ELIMINATION:
        return partial(_iterated, rates, leak)
    return Elimination(rates, leak, ordering).times_from


class Elimination:
    """The factors of D − A: first sparse sets of states, then dense blocks of those left."""

    def __init__(self, rates: Sparse, leak: Array, ordering: Ordering) -> None:
        from scipy.sparse import diags

        # Each stage: the states that go and those next to them that stay, the mean times in those
        # that go, the rates out of them, and the rates into them times those mean times.
        self._stages: list[tuple[Index, Index, Any, Any, Any]] = []
        left = np.arange(leak.size)
        for go in ordering.sets:
            out, kept = rates[go][:, ~go], rates[~go]
            times = diags(1 / (leak[go] + out.sum(axis=1)), format="csr")
            into = kept[:, go] @ times
            self._stages.append((left[go], left := left[~go], times, out.T, into.T))
            rates, leak = kept[:, ~go] + into @ out, leak[~go] + into @ leak[go]
        order = ordering.band.order
        self._sweep(rates[order][:, order], leak[order], left[order], ordering.band)

    def _sweep(self, rates: Sparse, leak: Array, states: Index, band: BandOrder) -> None:
        """Block after block. Only the front, the states within a block's reach, is held dense."""
        front, block = np.empty((0, 0)), 64 if band.widths.max() < 1000 else 256
        first, rest = slice(0, block), slice(block, None)
        for k in range(0, leak.size, block):
            here = slice(k, band.reach[k : k + block].max())
            if here.stop - k > len(front):
                known, front = front, rates[here, here].toarray()
                front[: len(known), : len(known)] = known
            lost, out = leak[here], front[first, rest].copy()
            times = _inverse(front[first, first], lost[first] + out.sum(axis=1))
            into = front[rest, first] @ times
            self._stages.append((states[here][first], states[here][rest], times.T, out.T, into.T))
            lost[rest] += into @ lost[first]
            front = front[rest, rest]
            for row in range(0, len(front), 512):
                front[row : row + 512] += into[row : row + 512] @ out

    def times_from(self, start: Array) -> Array:
        """x, for b = start."""
        x = start.copy()
        for go, stay, times, out, _ in self._stages:
            x[go] = gone = times @ x[go]
            x[stay] += out @ gone
        for go, stay, _, _, into in reversed(self._stages):
            x[go] += into @ x[stay]
        return x


def _iterated(rates: Sparse, leak: Array, start: Array) -> Array:
    """x for a chain too tangled to eliminate. Such a chain usually soon forgets where it began.

    Whatever leaks is put back at the start, and jumps are followed until two beginnings agree.
    """
    leaving, total = rates.sum(axis=1) + leak, start.sum()
    arriving, times = rates.T.tocsr(), np.random.default_rng(0).random((2, leak.size)) / leaving
    for _ in range(limits.JUMPS // (rates.nnz + 4 * leak.size)):
        times += [(arriving @ x + x @ leak / total * start) / leaving for x in times]
        times /= (times @ leaving)[:, None]
        if (np.abs(times[0] - times[1]) <= 1e-12 * times[0]).all():
            return times[0] * (total / (times[0] @ leak))
    raise TooLarge(
        "This chain is too densely connected for how slowly it settles. Merge states that behave "
        "alike, or use system.availability for elements that are repaired independently."
    )


def _inverse(rates: Array, leak: Array) -> Array:
    """(D − A)⁻¹ of a dense block, half by half. The diagonal of ``rates`` is not read."""
    if (size := leak.size) <= 32:  # Gauss and Jordan
        rows = np.column_stack([rates, leak, np.eye(size)])
        for k in range(size):
            row = rows[k] / rows[k, k + 1 : size + 1].sum()
            row[: k + 1] = 0
            rows += rows[:, k, None] * row
            rows[k] = row
        return rows[:, size + 1 :]
    a, b = slice(0, leak.size // 2), slice(leak.size // 2, None)
    first = _inverse(rates[a, a], leak[a] + rates[a, b].sum(axis=1))
    into, out = rates[b, a] @ first, first @ rates[a, b]
    result = np.empty(rates.shape)
    result[b, b] = _inverse(rates[b, b] + into @ rates[a, b], leak[b] + into @ leak[a])
    result[a, b], result[b, a] = out @ result[b, b], result[b, b] @ into
    result[a, a] = first + result[a, b] @ into
    return result


def times_in_decimals(rates: Sparse, leak: Array, start: Array) -> Any:
    """The same x as an array of decimals, one state at a time: slow, but it cannot overflow."""
    out: list[dict[int, Decimal]] = [{} for _ in leak]
    into: list[set[int]] = [set() for _ in leak]
    arrows = rates.tocoo()
    for i, j, rate in zip(arrows.row.tolist(), arrows.col.tolist(), arrows.data, strict=True):
        out[i][j] = Decimal(rate)
        into[j].add(i)
    lost, x = (np.array([Decimal(value) for value in vector]) for vector in (leak, start))
    waiting = [(0, state) for state in range(leak.size)]
    stages, steps = [], 0
    while waiting:
        promised, k = heapq.heappop(waiting)
        if (cost := len(into[k]) * len(out[k])) > promised:
            heapq.heappush(waiting, (cost, k))
            continue
        if (steps := steps + cost) > limits.DECIMAL_STEPS:
            raise TooLarge(
                "This chain is too large for how rarely it moves between some of its parts: less "
                "than once in 10²⁵⁰ steps. Study those parts as separate chains."
            )
        leaving = lost[k] + sum(out[k].values())
        x[k] /= leaving
        shares = {i: out[i].pop(k) / leaving for i in into[k]}
        for j, rate in out[k].items():
            x[j] += x[k] * rate
            into[j].discard(k)
            for i in shares.keys() - {j}:
                out[i][j] = out[i].get(j, 0) + shares[i] * rate
                into[j].add(i)
        for i, share in shares.items():
            lost[i] += share * lost[k]
        stages.append((k, shares))
    for k, shares in reversed(stages):
        x[k] += sum(x[i] * share for i, share in shares.items())
    return x
