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
_CACHE = 32_000  # floats worked on at a time, so that they stay in the processor's cache


class Layer(NamedTuple):
    name: Any
    failed: Nodes  # where nodes 2, 3, ... lead if the element has failed
    working: Nodes


@dataclass
class Diagram:
    layers: list[Layer]
    root: int = 2

    @cached_property
    def width(self) -> int:
        return 2 + max((len(layer.failed) for layer in self.layers), default=0)

    def reduced(self) -> "Diagram":
        """Merge the nodes that behave alike, and drop the layers that decide nothing."""
        layers, merged = [], np.arange(2)
        for name, failed, working in reversed(self.layers):
            failed, working, size = merged[failed], merged[working], len(merged)
            if (failed == working).all():
                merged = np.concatenate([[0, 1], failed])
                continue
            # One number for each pair of answers. The smallest two are nodes 0 and 1 themselves.
            keys = np.where(failed == 1, 0, failed * size + working)
            keys = np.concatenate([[-1, 0], np.where(working == 0, -1, keys)])
            distinct, merged = np.unique(keys, return_inverse=True)
            layers.append(Layer(name, *np.divmod(distinct[2:], size)))
        return Diagram(layers[::-1], int(merged[self.root]))

    def dual(self) -> "Diagram":
        """Working and failing exchanged, so that cuts become paths."""
        swap = np.arange(self.width)
        swap[:2] = 1, 0
        layers = [Layer(name, swap[working], swap[failed]) for name, failed, working in self.layers]
        return Diagram(layers, int(swap[self.root]))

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

    def chance(
        self, p: Mapping[str, Array], q: Mapping[str, Array], size: int, works: bool
    ) -> Array:
        """R (or Q) = p·R(working) + q·R(failed) at every node, for ``size`` cases at once.

        Nothing is subtracted, so the smallest result keeps all its digits.
        """
        result = np.empty(size)
        for batch in self.batches(size, min(1_000_000, max(_CACHE, 512 * self.width))):
            cases = len(result[batch])
            rows = min(self.width, max(1, _CACHE // cases))
            below, here = layers = np.empty((2, self.width, cases))
            layers[:, 0], layers[:, 1] = not works, works
            spare = np.empty((rows, cases))
            for name, failed, working in reversed(self.layers):
                for start in range(0, len(failed), rows):
                    stop = min(start + rows, len(failed))
                    high, low = here[2 + start : 2 + stop], spare[: stop - start]
                    below.take(working[start:stop], axis=0, out=high, mode="clip")
                    below.take(failed[start:stop], axis=0, out=low, mode="clip")
                    high *= p[name][batch]
                    low *= q[name][batch]
                    high += low
                below, here = here, below
            result[batch] = below[self.root]
        return np.minimum(result, 1.0)
