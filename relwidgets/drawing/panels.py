"""Panels without axes: a table, a ranking, lines of text, and a crowd of devices."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from relwidgets.drawing import lettering
from relwidgets.drawing.marks import markers
from relwidgets.drawing.scene import Panel
from relwidgets.drawing.shapes import Group, Hotspot, Line, Shape, Text, box
from relwidgets.drawing.style import FONT, SMALL


def fitted(shapes: list[Shape], need: tuple[float, float], room: tuple[float, float]) -> Group:
    """Shapes shrunk, if they must be, from the (width, height) they need to the room there is."""
    return Group(shapes, scale=min(1, room[0] / max(need[0], 1), room[1] / max(need[1], 1)))


@dataclass
class Table(Panel):
    """``clicks`` gives, for each row, the control values that a click on it sets."""

    header: Sequence[str]
    rows: Sequence[Sequence[str]]
    chosen: int | None = None
    clicks: Sequence[Mapping[str, Any]] = ()
    height: float = 260

    def shapes(self, width: float) -> list[Shape]:
        columns = zip(self.header, *self.rows, strict=True)
        needs = [16 + max(lettering.width(cell, SMALL) for cell in column) for column in columns]
        span = max(width - 16, sum(needs))
        edges = (8 + np.cumsum([0, *needs]) * span / sum(needs)).tolist()
        pitch = 20
        shapes: list[Shape] = [Line([(8, pitch + 4), (8 + span, pitch + 4)], "grey", 1)]
        for i, row in enumerate([self.header, *self.rows], start=-1):
            top = 4 + pitch * (i + 1)
            if i == self.chosen:
                shapes.append(Line(box(8, top, span, pitch), "blue", fill="blue", opacity=0.15))
            for cell, left, right in zip(row, edges, edges[1:], strict=False):
                shapes.append(Text((left + right) / 2, top + pitch / 2, cell, "middle", size=SMALL))
            if 0 <= i < len(self.clicks):
                label = ", ".join(f"{h}: {cell}" for h, cell in zip(self.header, row, strict=True))
                key = lettering.as_plain(f"row {row[0]}")
                sets = self.clicks[i]
                shapes.append(Hotspot(key, lettering.as_plain(label), sets, 8, top, span, pitch))
        need = (span + 16, 8 + pitch * (len(self.rows) + 1))
        return [fitted(shapes, need, (width, self.height))]


@dataclass
class Ranking(Panel):
    """Named values as horizontal bars, the largest first; as many as there is room for."""

    title: str
    values: Mapping[str, float]
    height: float = 260

    def shapes(self, width: float) -> list[Shape]:
        ranked = sorted(self.values.items(), key=lambda item: -float(f"{item[1]:.9g}"))
        ranked = ranked[: int((self.height - 34) // 15)]
        pitch = min(26, (self.height - 34) / max(len(ranked), 1))
        left = 16 + max((lettering.width(name, SMALL) for name, _ in ranked), default=0)
        largest = max([*self.values.values(), 1e-300])
        shapes: list[Shape] = [Text(8, 12, self.title)]
        for i, (name, value) in enumerate(ranked):
            y, length = 28 + pitch * (i + 0.5), max(width - left - 76, 10) * value / largest
            shapes += [
                Text(left - 6, y, name, "end", size=SMALL),
                Line(box(left, y - 0.35 * pitch, length, 0.7 * pitch), None, fill="blue"),
                Text(left + length + 5, y, lettering.number(value, 3), size=SMALL),
            ]
        return shapes


@dataclass
class Lines(Panel):
    """Text that wraps, and shrinks if it still does not fit."""

    text: str
    height: float = 60

    def shapes(self, width: float) -> list[Shape]:
        size = FONT + 1
        while (lines := lettering.wrap(self.text, size, width - 16)) and size > 7:
            if 1.5 * size * len(lines) <= self.height:
                break
            size -= 1
        return [Text(8, 1.5 * size * (i + 0.5), line, size=size) for i, line in enumerate(lines)]


@dataclass
class Crowd(Panel):
    """One symbol a device: a dot while it works, a cross once it has failed."""

    title: str
    working: ArrayLike
    height: float = 260

    def shapes(self, width: float) -> list[Shape]:
        working = np.asarray(self.working, dtype=bool)
        across, down = width - 24, self.height - 62
        pitch, columns = max(
            (min(across / columns, down / math.ceil(working.size / columns)), columns)
            for columns in range(5, 100, 5)
        )
        row, column = np.divmod(np.arange(working.size), columns)
        places = np.column_stack([column + 0.5, row + 0.5]) * pitch + (12, 28)
        radius, foot = min(0.33 * pitch, 9), self.height - 16
        return [
            Text(8, 12, self.title),
            *markers(places[working], "dot", "blue", radius),
            *markers(places[~working], "cross", "red", 0.8 * radius),
            *markers([(20, foot)], "dot", "blue", 5),
            Text(31, foot, "working", size=SMALL),
            *markers([(110, foot)], "cross", "red", 5),
            Text(121, foot, "failed", size=SMALL),
        ]
