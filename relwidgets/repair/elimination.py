"""The mean time that a chain spends in each state before it leaks away.

This solves x (D − A) = b, where A holds the rates between states and D their sums plus the leak.
States are eliminated in the way of Grassmann, Taksar and Heyman: each diagonal is summed afresh
from the rates that remain, so nothing is ever subtracted, and rates of any sizes keep their digits.
"""

import heapq
from decimal import Decimal
from typing import Any

import numpy as np
from numpy.typing import NDArray

from relwidgets.arguments import Array
from relwidgets.repair import limits
from relwidgets.systems.limits import TooLarge

Sparse = Any  # a scipy.sparse.csr_array
Index = NDArray[Any]  # the numbers of some states, or a mask of them
_BLOCK = 256


class Elimination:
    """The factors of D − A: first sparse sets of states, then dense blocks of those left."""

    def __init__(self, rates: Sparse, leak: Array) -> None:
        from scipy.sparse import diags

        # Each stage: the states that go and stay, the mean times in those that go, the rates out
        # of them, and the rates into them times those mean times.
        self._stages: list[tuple[Any, Any, Any, Any, Any]] = []
        while leak.size > _BLOCK / 2 and rates.nnz < min(0.1 * leak.size**2, 2e6):
            chosen = _unconnected(rates)
            go, stay = np.flatnonzero(chosen), np.flatnonzero(~chosen)
            out, kept = rates[go][:, stay], rates[stay]
            times = diags(1 / (leak[go] + out.sum(axis=1)), format="csr")
            into = kept[:, go] @ times
            self._stages.append((go, stay, times, out.T, into.T))
            rates, leak = kept[:, stay] + into @ out, leak[stay] + into @ leak[go]
            rates = rates - diags(rates.diagonal(), format="csr")  # a way back is no move
        if leak.size > limits.TANGLED_STATES:
            raise TooLarge(
                f"This chain is too densely connected: {leak.size} of its states all depend on "
                f"each other, and the limit is {limits.TANGLED_STATES}. Merge states that behave "
                "alike, or use system.availability for elements that are repaired independently."
            )
        dense = rates.toarray()
        while leak.size:
            first, rest = slice(0, _BLOCK), slice(_BLOCK, None)
            out = dense[first, rest].copy()
            times = _inverse(dense[first, first], leak[first] + out.sum(axis=1))
            into = dense[rest, first] @ times
            self._stages.append((first, rest, times.T, out.T, into.T))
            dense, leak = dense[rest, rest], leak[rest] + into @ leak[first]
            for row in range(0, leak.size, 2 * _BLOCK):
                dense[row : row + 2 * _BLOCK] += into[row : row + 2 * _BLOCK] @ out

    def times_from(self, start: Array) -> Array:
        """x, for b = start."""
        parts, x = [], start
        for go, stay, times, out, _ in self._stages:
            parts.append(times @ x[go])
            x = x[stay] + out @ parts[-1]
        for go, stay, _, _, into in reversed(self._stages):
            whole = np.empty(x.size + parts[-1].size)
            whole[go], whole[stay] = parts.pop() + into @ x, x
            x = whole
        return x


def _unconnected(rates: Sparse) -> Index:
    """A mask of states with no arrows between them, chosen among those with few neighbours."""
    links = (rates + rates.T).tocsr()
    degrees = np.diff(links.indptr)
    few = np.count_nonzero(degrees <= max(1.5 * np.quantile(degrees, 0.1), 4))
    chosen, barred = np.zeros((2, degrees.size), dtype=bool)
    for state in np.argsort(degrees, kind="stable")[:few].tolist():
        if not barred[state]:
            chosen[state] = True
            barred[links.indices[links.indptr[state] : links.indptr[state + 1]]] = True
    return chosen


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
