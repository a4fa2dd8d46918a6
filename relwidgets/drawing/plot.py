"""A plot: two axes, a grid, a legend and the marks."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from relwidgets.drawing import lettering
from relwidgets.drawing.axis import Axis
from relwidgets.drawing.marks import Frame, Mark
from relwidgets.drawing.scene import Panel
from relwidgets.drawing.shapes import Group, Line, Shape, Text
from relwidgets.drawing.style import SMALL

LEFT, RIGHT, TOP, BOTTOM = 60, 20, 28, 44  # margins; fixed, so that the frame never jiggles
GAP = (np.nan, np.nan)


@dataclass
class Plot(Panel):
    x: Axis
    y: Axis
    marks: Sequence[Mark]
    height: float = 260

    def settled(self, before: Panel | None) -> "Plot":
        old_x, old_y = (before.x, before.y) if isinstance(before, Plot) else (None, None)
        x = self.x.settled(old_x)
        marks = [mark.over(x) for mark in self.marks]
        peak = max((mark.peak() for mark in marks), default=0.0)
        return replace(self, x=x, y=self.y.settled(old_y, 1.04 * peak), marks=marks)

    def veiled(self) -> "Plot":
        return replace(self, marks=())

    def shapes(self, width: float) -> list[Shape]:
        legend, top = self._legend(width)
        frame = Frame(self.x, self.y, width - LEFT - RIGHT, self.height - top - BOTTOM)
        cut = [shape for mark in self.marks if mark.clipped for shape in mark.shapes(frame)]
        whole = [shape for mark in self.marks if not mark.clipped for shape in mark.shapes(frame)]
        # The cut lies 2 pixels outside the frame, so that a curve at R = 1 keeps its thickness.
        curves = Group([Group(cut, 0, 2)], 0, -2, clip=(frame.width, frame.height + 4))
        return [
            Text(8, 12, self.y.label),
            *legend,
            Group([*_grid(frame), curves, *whole], LEFT, top),
            Text(LEFT + frame.width / 2, self.height - 13, self.x.label, "middle"),
        ]

    def _legend(self, width: float) -> tuple[list[Shape], float]:
        """Above the frame, where it hides no curve. Also returns the top of the frame."""
        entries = [(m, 40 + lettering.width(m.label, SMALL)) for m in self.marks if m.label]
        x, y = width - sum(length for _, length in entries) - 8, 12
        if entries and x < 30 + lettering.width(self.y.label, 13):
            x, y = LEFT, 31
        shapes: list[Shape] = []
        for mark, length in entries:
            if x + length > width + 12 and x > LEFT:
                x, y = LEFT, y + 17
            shapes.append(Group([*mark.key(), Text(27, 0, mark.label, size=SMALL)], x, y))
            x += length
        return shapes, y + TOP - 12


def _grid(frame: Frame) -> list[Shape]:
    pitch = 40 if 0.1 <= frame.x.high <= 1000 and not frame.x.log else 62  # room for a label
    across = frame.x.marks(int(np.clip(frame.width // pitch, 2, 12)))
    up = frame.y.marks(int(np.clip(frame.height // 21, 2, 6)))
    xs = (frame.x.share(list(across)) * frame.width).tolist()
    ys = ((1 - frame.y.share(list(up))) * frame.height).tolist()
    lines = [point for x in xs for point in ((x, 0), (x, frame.height), GAP)]
    lines += [point for y in ys for point in ((0, y), (frame.width, y), GAP)]
    shapes: list[Shape] = [
        Line(lines, "faint", 1),
        Line([(0, 0), (0, frame.height), (frame.width, frame.height)], "grey", 1),
    ]
    for x, text in zip(xs, across.values(), strict=True):
        x = min(x, frame.width + RIGHT - lettering.width(text, SMALL) / 2)
        shapes.append(Text(x, frame.height + 13, text, "middle", "grey", SMALL))
    for y, text in zip(ys, up.values(), strict=True):
        shapes.append(Text(-6, y, text, "end", "grey", SMALL))
    return shapes
