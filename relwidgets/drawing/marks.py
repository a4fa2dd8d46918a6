"""What a plot can show, in the units of its axes. A mark with a ``label`` enters the legend."""

from collections.abc import Callable
from dataclasses import KW_ONLY, dataclass, replace
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike

from relwidgets.arguments import Array
from relwidgets.drawing import lettering
from relwidgets.drawing.axis import Axis
from relwidgets.drawing.shapes import Anchor, Dots, Line, Shape, Text, box
from relwidgets.drawing.style import SMALL, Colour, Dash

Heights = ArrayLike | Callable[[Array], ArrayLike]
Marker = Literal["dot", "ring", "cross"]


@dataclass
class Frame:
    """The rectangle between a plot's axes."""

    x: Axis
    y: Axis
    width: float
    height: float

    def pixels(self, x: ArrayLike, y: ArrayLike) -> Array:
        across, up = np.broadcast_arrays(self.x.share(x), self.y.share(y))
        points = np.column_stack([across.ravel() * self.width, (1 - up.ravel()) * self.height])
        points[np.isnan(points).any(axis=1)] = np.nan
        return points


@dataclass
class Mark:
    _: KW_ONLY
    colour: Colour = "blue"
    label: str = ""

    clipped = True  # cut off at the frame

    def over(self, axis: Axis) -> "Mark":
        """This mark with its functions evaluated along the horizontal axis."""
        return self

    def peak(self) -> float:
        """The height that an automatic axis must reach."""
        return 0.0

    def shapes(self, frame: Frame) -> list[Shape]:
        raise NotImplementedError

    def key(self) -> list[Shape]:
        """Its sample in the legend, 22 pixels wide and centred on height 0."""
        return []


def _swatch(colour: Colour, opacity: float) -> list[Shape]:
    return [Line(box(2, -5, 18, 10), None, fill=colour, opacity=opacity)]


def _top(heights: Heights) -> float:
    values = np.ravel(np.asarray(heights, dtype=float))
    if values.size and np.isinf(values[0]):  # a pole at t = 0 may leave through the top
        values = values[values.size // 14 :]
    return float(values[np.isfinite(values)].max(initial=0))


@dataclass
class Curve(Mark):
    """A function of the horizontal axis, or heights at given ``x``; ``steps`` holds each one."""

    y: Heights
    x: ArrayLike = ()
    dash: Dash = "solid"
    width: float = 2.4
    steps: bool = False

    def over(self, axis: Axis) -> Mark:
        if not callable(self.y):
            return self
        x = np.asarray(self.x, dtype=float) if np.size(self.x) else axis.samples()
        return replace(self, x=x, y=self.y(x))

    def peak(self) -> float:
        return _top(self.y)

    def shapes(self, frame: Frame) -> list[Shape]:
        x, y = np.asarray(self.x), np.asarray(self.y)
        if self.steps:
            x, y = np.repeat(x, 2)[1:], np.repeat(y, 2)[:-1]
        return [Line(frame.pixels(x, y), self.colour, self.width, self.dash)]

    def key(self) -> list[Shape]:
        return [Line([(0, 0), (22, 0)], self.colour, self.width, self.dash)]


@dataclass
class Band(Mark):
    """The area between ``low`` and ``high``: functions, numbers, or heights at given ``x``."""

    high: Heights
    low: Heights = 0.0
    x: ArrayLike = ()
    opacity: float = 0.25

    def over(self, axis: Axis) -> Mark:
        x = np.asarray(self.x, dtype=float) if np.size(self.x) else axis.samples()
        high, low = (y(x) if callable(y) else y for y in (self.high, self.low))
        return replace(self, x=x, high=high, low=low)

    def peak(self) -> float:
        return _top(self.high)

    def shapes(self, frame: Frame) -> list[Shape]:
        top, bottom = (frame.pixels(self.x, np.asarray(y)) for y in (self.high, self.low))
        known = ~np.isnan(top + bottom)[:, 0]
        outline = np.r_[top[known], bottom[known][::-1]]
        return [Line(outline, None, fill=self.colour, opacity=self.opacity)]

    def key(self) -> list[Shape]:
        return _swatch(self.colour, self.opacity)


@dataclass
class Bars(Mark):
    """Bars centred on ``x``, each ``width`` wide."""

    x: ArrayLike
    y: ArrayLike
    width: ArrayLike = 0.8
    opacity: float = 0.75

    def peak(self) -> float:
        return _top(self.y)

    def shapes(self, frame: Frame) -> list[Shape]:
        x, y, half = np.broadcast_arrays(self.x, self.y, np.asarray(self.width) / 2)
        floor = np.full(y.shape, frame.y.low)
        corners = frame.pixels(
            np.column_stack([x - half, x - half, x + half, x + half, x * np.nan]),
            np.column_stack([floor, y, y, floor, floor]),
        )
        return [Line(corners, None, fill=self.colour, opacity=self.opacity)]

    def key(self) -> list[Shape]:
        return _swatch(self.colour, self.opacity)


def markers(points: ArrayLike, marker: Marker, colour: Colour, radius: float) -> list[Shape]:
    centres = np.reshape(points, (-1, 2))
    if marker == "cross":
        arms = np.array([(-1, -1), (1, 1), (np.nan, np.nan), (-1, 1), (1, -1), (np.nan, np.nan)])
        return [Line((centres[:, None] + 0.85 * radius * arms).reshape(-1, 2), colour, 1.8)]
    hole = [Dots(centres, "paper", radius - 1.6)] if marker == "ring" else []
    return [Dots(centres, colour, radius), *hole]


@dataclass
class Points(Mark):
    x: ArrayLike
    y: ArrayLike
    marker: Marker = "dot"
    radius: float = 4.5

    clipped = False  # a point on an axis is drawn whole

    def peak(self) -> float:
        return _top(self.y)

    def shapes(self, frame: Frame) -> list[Shape]:
        points = frame.pixels(self.x, self.y)
        inside = ((points > -0.5) & (points < (frame.width + 0.5, frame.height + 0.5))).all(axis=1)
        return markers(points[inside], self.marker, self.colour, self.radius)

    def key(self) -> list[Shape]:
        return markers([(11, 0)], self.marker, self.colour, min(self.radius, 5))


@dataclass
class Note(Mark):
    """Text at a point, kept inside the frame."""

    x: float
    y: float
    text: str
    anchor: Anchor = "middle"
    _: KW_ONLY
    colour: Colour = "ink"

    clipped = False

    def shapes(self, frame: Frame) -> list[Shape]:
        x, y = frame.pixels(self.x, self.y)[0]
        length = lettering.width(self.text, SMALL)
        left = x - length * {"start": 0, "middle": 0.5, "end": 1}[self.anchor]
        x += float(np.clip(left, 3, frame.width - length - 3)) - left
        y = float(np.clip(y, 9, frame.height - 9))
        return [Text(x, y, self.text, self.anchor, self.colour, SMALL, halo=True)]


@dataclass
class Rule(Mark):
    """A guide across the frame at ``x`` or at ``y``. Guides on different ``row``s of text
    keep their names apart when they meet."""

    x: float | None = None
    y: float | None = None
    text: str = ""
    row: int = 0
    dash: Dash = "dashed"
    _: KW_ONLY
    colour: Colour = "grey"

    clipped = False

    def shapes(self, frame: Frame) -> list[Shape]:
        if self.x is None:
            y = frame.pixels(frame.x.low, self.y or 0)[0, 1]
            ends, inside = [(0, y), (frame.width, y)], 0 <= y <= frame.height
            name = Text(frame.width - 4, y + (10 if y < 18 or self.row else -9), self.text, "end")
        else:
            x = frame.pixels(self.x, frame.y.low)[0, 0]
            ends, inside = [(x, 0), (x, frame.height)], 0 <= x <= frame.width + 0.5
            fits = x + lettering.width(self.text, SMALL) + 8 < frame.width
            name = Text(x + (5 if fits else -5), 10 + 16 * self.row, self.text)
            name.anchor = "start" if fits else "end"
        if not inside:
            return []
        name = replace(name, colour=self.colour, size=SMALL, halo=True)
        return [Line(ends, self.colour, 1.3, self.dash), *([name] if self.text else [])]

    def key(self) -> list[Shape]:
        return [Line([(0, 0), (22, 0)], self.colour, 1.3, self.dash)]
