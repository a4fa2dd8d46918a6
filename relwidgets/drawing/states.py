"""The state diagram of a Markov chain. Points are complex numbers x + iy, in pixels."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from relwidgets.drawing import lettering
from relwidgets.drawing.scene import Panel
from relwidgets.drawing.shapes import Group, Line, Shape, Text, box
from relwidgets.drawing.style import FONT, SMALL, WIDTH, Colour
from relwidgets.repair.markov import Markov
from relwidgets.systems.limits import TooLarge

MOST_STATES, MOST_ARROWS = 16, 64
_TALL, _ROW, _GAP = 44, 104, 92  # a box's height; from row to row; between columns
_ALONG = np.linspace(0, 1, 61)
Arrow = tuple[Any, Any]


@dataclass
class StateDiagram(Panel):
    """A box for each state and an arrow for each rate. A failed state's box is dashed.

    ``labels`` replaces the rates on arrows, as in ``{("up", "down"): "λ"}``. Given
    ``probabilities``, each box fills like a tank, and each arrow is as thick as its flow.
    """

    chain: Markov
    labels: Mapping[Arrow, str] = field(default_factory=dict)
    probabilities: Mapping[Any, float] | None = None
    height: float = 0  # by default, what it needs

    def __post_init__(self) -> None:
        states = self.chain.states
        self._arrows = {arrow: rate for arrow, rate in self.chain.rates.items() if rate}
        if len(states) > MOST_STATES or len(self._arrows) > MOST_ARROWS:
            raise TooLarge(
                f"A state diagram is drawn for up to {MOST_STATES} states and {MOST_ARROWS} arrows."
            )
        self._names = {state: _shortened(str(state)) for state in states}
        least = 80 if self.probabilities is None else 104
        self._wide = max(least, *(lettering.width(x, FONT) + 18 for x in self._names.values()))
        self._places = self._laid_out()
        self._curves = {arrow: self._curve(*arrow) for arrow in self._arrows}
        boxes = np.add.outer(list(self._places.values()), np.array([-1, 1]) * self._corner)
        points = np.concatenate([boxes.ravel(), *self._curves.values()])
        self._low = complex(points.real.min() - 44, points.imag.min() - 24)
        self._size = complex(points.real.max() + 44, points.imag.max() + 24) - self._low
        self.height = self.height or self._size.imag * min(1, WIDTH / self._size.real)

    @property
    def _corner(self) -> complex:
        return complex(self._wide, _TALL) / 2

    def _laid_out(self) -> dict[Any, complex]:
        """In columns by the number of steps from the start; in a ring if there are too many."""
        columns, left = [list(self.chain.start)], list(self.chain.states)
        while left := [state for state in left if state not in columns[-1]]:
            reached = [b for a in columns[-1] for b in left if (a, b) in self._arrows]
            columns.append(list(dict.fromkeys(reached)) or left[:1])
        room = 1.6 if len(self._arrows) > 2 * len(self._names) else 1  # for arrows that cross
        pitch, row = self._wide + room * _GAP, room * _ROW
        if len(columns) < 6:
            return {
                state: complex(i * pitch, (j - (len(column) - 1) / 2) * row)
                for i, column in enumerate(columns)
                for j, state in enumerate(column)
            }
        order = [state for column in columns for state in column]
        ring = -np.exp(2j * np.pi * np.arange(len(order)) / len(order))
        ring /= abs(ring[1] - ring[0])
        return dict(zip(order, 0.9 * pitch * ring.real + 1j * row * ring.imag, strict=True))

    def _inside(self, points: Any, state: Any, margin: float) -> Any:
        away, reach = points - self._places[state], self._corner + margin * (1 + 1j)
        return (abs(away.real) < reach.real) & (abs(away.imag) < reach.imag)

    def _curve(self, tail: Any, head: Any) -> Any:
        """From edge to edge, bent to its left by as little as clears the other boxes."""
        a, b = self._places[tail], self._places[head]
        left, others = -1j * (b - a) / abs(b - a), self._places.keys() - {tail, head}
        bends = range(15 if (head, tail) in self._arrows else 0, 200, 16)
        curves = (a + (b - a) * _ALONG + 4 * bend * left * _ALONG * (1 - _ALONG) for bend in bends)
        curve = min(curves, key=lambda c: sum(self._inside(c, x, 16).any() for x in others))
        return curve[~(self._inside(curve, tail, 1) | self._inside(curve, head, 2))]

    def shapes(self, width: float) -> list[Shape]:
        shapes = [*self._lines(), *self._boxes(), *self._rates()]
        scale = min(1, width / self._size.real, self.height / self._size.imag)
        corner = (complex(width, self.height) - scale * self._size) / 2 - scale * self._low
        return [Group(shapes, corner.real, corner.imag, scale)]

    def _lines(self) -> list[Shape]:
        p = self.probabilities
        flows = {arrow: rate * p[arrow[0]] if p else 0 for arrow, rate in self._arrows.items()}
        most = max(flows.values(), default=0) or 1
        shapes: list[Shape] = []
        for arrow, curve in self._curves.items():
            thick, tip = 1.2 + 3.3 * flows[arrow] / most, curve[-1]
            back = (curve[-3] - tip) / abs(curve[-3] - tip) * (8 + 1.5 * thick)
            shaft = curve[abs(curve - tip) > 0.6 * abs(back)]
            shapes += [
                Line(_xy(shaft), "grey", round(thick, 2)),
                Line(_xy(tip + back * np.array([0, 1 + 0.45j, 1 - 0.45j])), None, fill="grey"),
            ]
        return shapes

    def _boxes(self) -> list[Shape]:
        shapes: list[Shape] = []
        for state, centre in self._places.items():
            (x, y), works = _xy(centre - self._corner)[0], state in self.chain.working
            colour: Colour = "blue" if works else "red"
            edge = box(x, y, self._wide, _TALL)
            shapes.append(Line(edge, colour, 1.8, "solid" if works else "dashed", "paper"))
            lines = [self._names[state]]
            if self.probabilities is not None:
                level = _TALL * self.probabilities[state]
                tank = box(x, y + _TALL - level, self._wide, level)
                shapes.append(Line(tank, None, fill=colour, opacity=0.3))
                lines.append(f"P = {lettering.chance(self.probabilities[state], 3)}")
            for i, line in enumerate(lines):
                down = 17 * (i - (len(lines) - 1) / 2)
                shapes.append(Text(centre.real, centre.imag + down, line, "middle"))
            if state in self.chain.start:
                shapes.append(Text(x, y - 10, "start", colour="grey", size=SMALL))
        return shapes

    def _rates(self) -> list[Shape]:
        """Each label beside its arrow, at the place that is farthest from other things."""
        taken = np.array(list(self._places.values()))
        shapes: list[Shape] = []
        for arrow, curve in self._curves.items():
            text = self.labels.get(arrow) or lettering.number(self._arrows[arrow])
            left = -1j * (curve[-1] - curve[0]) / abs(curve[-1] - curve[0])
            aside = complex(left.real * (lettering.width(text, SMALL) / 2 + 5), 11 * left.imag)
            spots = curve[(np.array([0.5, 0.35, 0.65, 0.2]) * curve.size).astype(int)] + aside
            others = np.concatenate([taken, *(c for x, c in self._curves.items() if x != arrow)])
            away = spots[:, None] - others
            spot = spots[np.hypot(away.real / 2, away.imag).min(axis=1).clip(0, 16).argmax()]
            taken = np.append(taken, spot)
            shapes.append(Text(spot.real, spot.imag, text, "middle", size=SMALL, halo=True))
        return shapes

    def description(self) -> str:
        """The diagram in words, for a reader who cannot see it."""
        name = self._names
        arrows = (
            f"{name[a]} to {name[b]} at {self.labels.get((a, b)) or lettering.number(rate)}"
            for (a, b), rate in self._arrows.items()
        )
        working = ", ".join(name[state] for state in name if state in self.chain.working)
        return f"A state diagram: {'; '.join(arrows)}. Working: {working or 'none'}."


def _shortened(name: str) -> str:
    return lettering.literal(name if len(name) <= 28 else name[:27] + "…")


def _xy(points: Any) -> Any:
    return np.column_stack([np.real(points), np.imag(points)])
