"""Combining decision diagrams that ask about the elements in one order."""

import numpy as np

from relwidgets.systems import limits
from relwidgets.systems.decision import DecisionDiagram, Layer


class NodeTable:
    """Numbered nodes (level, failed, working) over one order of elements, none stored twice."""

    def __init__(self, names: list[str], steps: int) -> None:
        self.steps = steps  # the most that it may spend
        self.names = names
        self.level = {name: k for k, name in enumerate(names)}
        self.nodes = [(len(names), 0, 0), (len(names), 1, 1)]
        self.numbers: dict[tuple[int, int, int], int] = {}
        self.chosen: dict[tuple[int, int, int], int] = {}

    def node(self, level: int, failed: int, working: int) -> int:
        if failed == working:
            return failed
        key = (level, failed, working)
        number = self.numbers.setdefault(key, len(self.nodes))
        if number == len(self.nodes):
            self.nodes.append(key)
        return number

    def gate(self, nodes: list[int], series: bool) -> int:
        """Join neighbours in pairs, round after round, which keeps the work in between small."""
        while len(nodes) > 1:
            pairs = zip(nodes[::2], nodes[1::2], strict=False)
            joined = [self.choose(a, 0, b) if series else self.choose(a, b, 1) for a, b in pairs]
            nodes = joined + nodes[2 * len(joined) :]
        return nodes[0]

    def choose(self, test: int, no: int, yes: int) -> int:
        """The node for "``yes`` if ``test`` works, else ``no``", by decomposing all three."""
        stack = [(test, no, yes)] if self._known((test, no, yes)) is None else []
        while stack:
            case = stack[-1]
            x, y, z = case
            (i, a, b), (j, c, d), (k, e, f) = self.nodes[x], self.nodes[y], self.nodes[z]
            level = min(i, j, k)
            a, b = (a, b) if i == level else (x, x)
            c, d = (c, d) if j == level else (y, y)
            e, f = (e, f) if k == level else (z, z)
            failed, working = self._known((a, c, e)), self._known((b, d, f))
            if failed is None or working is None:
                stack.append((a, c, e) if failed is None else (b, d, f))
                continue
            self.chosen[stack.pop()] = self.node(level, failed, working)
            if len(self.chosen) > self.steps:
                raise limits.too_tangled()
        return self._known((test, no, yes)) or 0

    def _known(self, case: tuple[int, int, int]) -> int | None:
        test, no, yes = case
        if test < 2 or no == yes:
            return yes if test else no
        return test if (no, yes) == (0, 1) else self.chosen.get(case)

    def diagram(self, root: int) -> DecisionDiagram:
        """Lay the nodes out in layers; one that skips an element passes through its layer."""
        levels, failed, working = np.array(self.nodes).T
        layers, here, total = [], np.array([root]), 0
        while root > 1 and here.size:
            level = levels[here].min()
            asked = levels[here] == level
            answers = [np.where(asked, answer[here], here) for answer in (failed, working)]
            below, nodes = np.unique(np.concatenate([[0, 1], *answers]), return_inverse=True)
            layers.append(Layer(self.names[level], *nodes[2:].reshape(2, -1)))
            here, total = below[2:], total + here.size
            if total > limits.DIAGRAM_NODES:
                raise limits.too_tangled()
        return DecisionDiagram(layers, min(root, 2))
