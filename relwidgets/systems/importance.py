"""Birnbaum importance, ∂R/∂p: how much the system gains from one element."""

from typing import Any

import numpy as np

from relwidgets.systems.compiler import diagram_of
from relwidgets.systems.decision import DecisionDiagram
from relwidgets.systems.logic import Logic
from relwidgets.systems.values import Values


def birnbaum(system: Logic, values: Values) -> dict[str, Any]:
    """Over the element's layer, sum P(reaching a node) × (R if it works − R if it has failed)."""
    diagram = diagram_of(system)
    found = {name: p * 0 for name, p in values.p.items()}
    if values.shape is None:
        values.raw_chance(diagram, works=True)  # refuses a formula that would be too long
        p, q = ({k: _boxed(v) for k, v in side.items()} for side in (values.p, values.q))
        found |= {k: v[0] for k, v in _gains(diagram, p, q, _boxed(values.one)).items()}
    else:
        step = max(1, 10_000_000 // (1 + sum(len(layer.failed) for layer in diagram.layers)))
        for start in range(0, values.one.size, step):
            batch = slice(start, start + step)
            p, q = ({k: v[batch] for k, v in side.items()} for side in (values.p, values.q))
            for name, gain in _gains(diagram, p, q, values.one[batch]).items():
                found[name][batch] = np.maximum(gain, 0)
    return {name: values.finish(gain) for name, gain in found.items()}


def _boxed(value: Any) -> Any:
    box = np.empty(1, dtype=object)
    box[0] = value
    return box


def _gains(
    diagram: DecisionDiagram, p: dict[str, Any], q: dict[str, Any], one: Any
) -> dict[str, Any]:
    ends = np.array([one * 0, one])
    r, f, differences = ends, ends[::-1], []
    for name, failed, working in reversed(diagram.layers):
        gap = r[working] - r[failed]
        if one.dtype != object:  # two R's near 1 differ by what their Q's do, with more digits
            gap = np.where(r[failed] > 0.5, f[failed] - f[working], gap)
            f = np.concatenate([ends[::-1], p[name] * f[working] + q[name] * f[failed]])
        r = np.concatenate([ends, p[name] * r[working] + q[name] * r[failed]])
        differences.append(gap)
    gains, reach = {}, ends[1:]
    for (name, failed, working), gap in zip(diagram.layers, reversed(differences), strict=True):
        here = reach[: len(gap)]
        gains[name] = (here * gap).sum(axis=0)
        below = np.repeat(ends[:1], 1 + max(1, failed.max(), working.max()), axis=0)
        np.add.at(below, working, here * p[name])
        np.add.at(below, failed, here * q[name])
        reach = below[2:]
    return gains
