"""The decision diagram: decomposition on every element in turn, with equal cases shared.

Each layer asks whether one element works. A node of a layer is one of the systems that can be
left after the earlier answers; it points to a node of the next layer for each answer. Every layer
also has node 0, "the system has failed", and node 1, "the system works", which are not stored.
"""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple, TypeVar

import numpy as np
from numpy.typing import NDArray

from relwidgets.arguments import Array

T = TypeVar("T")
Nodes = NDArray[np.intp]
_CACHE = 24_000  # floats worked on at a time, so that they stay in the processor's cache


class Layer(NamedTuple):
    name: Any
    failed: Nodes  # where nodes 2, 3, ... lead if the element has failed
    working: Nodes


@dataclass
class DecisionDiagram:
    layers: list[Layer]
    root: int = 2

    @cached_property
    def width(self) -> int:
        return 2 + max((len(layer.failed) for layer in self.layers), default=0)

    @cached_property
    def _idle(self) -> list[int]:
        """From the last layer up: how many of its first nodes do not depend on its element."""
        return [int((x.failed != x.working).argmax()) for x in reversed(self.layers)]

    def reduced(self) -> "DecisionDiagram":
        """Merge the nodes that behave alike, and drop the layers that decide nothing."""
        merged = ends = np.arange(2)
        layers = []
        for name, failed, working in reversed(self.layers):
            failed, working, size = merged[failed], merged[working], len(merged)
            # One number for each pair of answers. Where the two are equal it is that answer, so
            # nodes 0 and 1 sort first, and then the others that do not depend on this element.
            # Where they differ, the answer for "working" is never node 0.
            keys = np.concatenate([ends, (failed != working) * working * size + failed])
            order = keys.argsort()  # np.unique is several times slower on a narrow layer
            ranked = keys[order]
            if ranked[-1] < size:
                merged = keys
                continue
            new = ranked[1:] != ranked[:-1]
            merged = np.zeros_like(keys)
            merged[order[1:]] = new.cumsum()
            working, failed = np.divmod(ranked[1:][new][1:], size)
            layers.append(Layer(name, failed, np.where(working, working, failed)))
        return DecisionDiagram(layers[::-1], int(merged[self.root]))

    def dual(self) -> "DecisionDiagram":
        """Working and failing exchanged, so that cuts become paths."""
        swap = np.arange(self.width)
        swap[:2] = 1, 0
        layers = [Layer(name, swap[working], swap[failed]) for name, failed, working in self.layers]
        return DecisionDiagram(layers, int(swap[self.root]))

    def fold(self, ends: tuple[T, T], combine: Callable[[Any, T, T], T]) -> T:
        """The root's value, from those of nodes 0 and 1 and ``combine(name, failed, working)``."""
        below = list(ends)
        for name, failed, working in reversed(self.layers):
            pairs = zip(failed.tolist(), working.tolist(), strict=True)
            below = [*ends, *(combine(name, below[i], below[j]) for i, j in pairs)]
        return below[self.root]

    def batches(self, size: int, cells: int) -> Iterator[slice]:
        """Split ``size`` cases into batches for which a layer has about this many values."""
        step = max(4, cells // self.width)
        return (slice(start, start + step) for start in range(0, size, step))

    def chance(self, own: Mapping[str, Array], size: int, works: bool) -> Array:
        """R from the elements' own p, or Q from their own q, for ``size`` cases at once.

        At every node R = R₀ + p·(R₁ − R₀), where R₁ ≥ R₀, and Q likewise. The rounding of that
        difference is small beside the result, so the smallest result keeps all its digits.
        """
        if self.width <= 6:  # so few nodes are quicker one by one

            def decompose(name: str, failed: Array, working: Array) -> Array:
                low, high = (failed, working) if works else (working, failed)
                return low + own[name] * (high - low)

            ends = np.full(size, float(not works)), np.full(size, float(works))
            return self.fold(ends, decompose)
        result = np.empty(size)
        for batch in self.batches(size, cells=400_000):
            cases = len(result[batch])
            rows = min(self.width, max(1, _CACHE // cases))
            below, here = layers = np.empty((2, self.width, cases))
            layers[:, 0], layers[:, 1] = not works, works
            spare = np.empty((rows, cases))
            # Short rows multiply faster by an array of their own shape than by one row.
            factor = np.empty((rows if cases < 256 else 1, cases))
            for (name, failed, working), idle in zip(self.layers[::-1], self._idle, strict=True):
                lows, highs = (failed, working) if works else (working, failed)
                below.take(lows[:idle], 0, out=here[2 : 2 + idle], mode="clip")
                factor[: len(lows) - idle] = own[name][batch]
                for k in range(idle, len(lows), rows):
                    n = min(rows, len(lows) - k)
                    low = below.take(lows[k : k + n], 0, out=spare[:n], mode="clip")
                    high = below.take(highs[k : k + n], 0, out=here[2 + k : 2 + k + n], mode="clip")
                    high -= low
                    high *= factor[:n]
                    high += low
                below, here = here, below
            result[batch] = below[self.root]
        return result
