"""The order of a network's junctions from left to right, and of its links from top to bottom."""

import random
from collections.abc import Hashable
from dataclasses import dataclass, field
from functools import lru_cache

import numpy as np

from relwidgets.systems.structure import Network

Ends = tuple[int, int]  # the junctions of a link, by their numbers from the left


@lru_cache(maxsize=32)
def left_to_right(network: Network) -> tuple[Hashable, ...]:
    """By falling voltage, were the links equal resistors; one-way links point right if they can."""
    junctions = network.junctions
    index = {junction: i for i, junction in enumerate(junctions)}
    conductance = 1e-6 * np.eye(len(junctions))  # a leak, which settles dead ends and islands
    for link in network.links:
        i, j = index[link.tail], index[link.head]
        np.add.at(conductance, ([i, j, i, j], [i, j, j, i]), [1, 1, -1, -1])
    inner = np.linalg.solve(conductance[1:-1, 1:-1], -conductance[1:-1, 0])
    volts = dict(zip(junctions[1:-1], inner.round(9), strict=True))
    order = [network.source]
    while volts:
        waiting = {x.head for x in network.links if x.directed and x.tail in volts}
        order.append(max(volts, key=lambda junction: (junction not in waiting, volts[junction])))
        del volts[order[-1]]
    return (*order, network.sink)


@dataclass
class Sweep:
    """What a vertical line meets as it passes from left to right. The empty space between two
    links is a face, known by its number."""

    arriving: list[list[int]] = field(default_factory=list)  # at each junction, from the top
    leaving: list[list[int]] = field(default_factory=list)
    faces: dict[int, Ends] = field(default_factory=dict)  # above and below each link
    crossings: int = 0


def _sweep(links: list[Ends], leaving: list[list[int]]) -> Sweep:
    sweep = Sweep(leaving=leaving)
    met: list[int] = []
    faces = [0, 1]  # faces[i] lies above met[i]
    for junction, new in enumerate(leaving):
        places = [i for i, link in enumerate(met) if links[link][1] == junction]
        sweep.arriving.append([met[i] for i in places])
        at = middle = places[len(places) // 2] if places else 0
        sweep.crossings += places[-1] - places[0] + 1 - len(places) if places else 0
        for i in reversed(places):  # the others join the middle one, closing the faces between
            if i != middle:
                del met[i], faces[i + (i < middle)]
                at -= i < middle
        met[at : at + 1] = new
        faces[at + 1 : at + 1] = [2 + link for link in new[1:]]
        sweep.faces.update({link: (faces[i], faces[i + 1]) for i, link in enumerate(new, at)})
    return sweep


def top_to_bottom(links: list[Ends], junctions: int) -> Sweep:
    """Start from the order in which the links were given, and shuffle crossings away."""
    leaving = [[i for i, ends in enumerate(links) if ends[0] == j] for j in range(junctions)]
    forks = [j for j in range(junctions) if len(leaving[j]) > 1]
    best = now = _sweep(links, leaving)
    draw = random.Random(0).random  # the one method whose stream Python promises to keep
    for _ in range(3000):
        if not best.crossings:
            break
        leaving = list(now.leaving)
        j = forks[int(draw() * len(forks))]
        leaving[j] = sorted(leaving[j], key=lambda _: draw())
        trial = _sweep(links, leaving)
        if draw() < 0.2 ** (trial.crossings - now.crossings):
            now = trial
        best = min(best, now, key=lambda sweep: sweep.crossings)
    if forks and (first := best.leaving[forks[0]])[0] > first[-1]:  # upside down
        return _sweep(links, [order[::-1] for order in best.leaving])
    return best
