"""The few shapes that every picture is made of, in pixels from the top left corner.

A live frame writes them as SVG (``svg.py``); a still paints them with Pillow (``png.py``).
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Literal

from numpy.typing import ArrayLike

from relwidgets.drawing.style import FONT, Colour, Dash

Anchor = Literal["start", "middle", "end"]


@dataclass
class Line:
    """A line through (x, y) points, which a NaN interrupts. With a ``fill`` it is closed."""

    points: ArrayLike
    colour: Colour | None = "ink"
    width: float = 1.5
    dash: Dash = "solid"
    fill: Colour | None = None
    opacity: float = 1.0  # of the fill


@dataclass
class Dots:
    points: ArrayLike
    colour: Colour = "ink"
    radius: float = 3.5


@dataclass
class Text:
    """One line of text (see ``lettering``), centred on the height y."""

    x: float
    y: float
    text: str
    anchor: Anchor = "start"
    colour: Colour = "ink"
    size: float = FONT
    halo: bool = False  # keeps it legible where it crosses a line


@dataclass
class Hotspot:
    """An area that answers to a click or a key by giving the figure's controls new values."""

    key: str
    label: str  # for screen readers
    sets: Mapping[str, Any]
    x: float
    y: float
    width: float
    height: float


@dataclass
class Group:
    """Shapes scaled, then moved to (x, y), and cut to a (width, height) if ``clip`` is given."""

    shapes: Sequence["Shape"]
    x: float = 0
    y: float = 0
    scale: float = 1
    clip: tuple[float, float] | None = None


Shape = Line | Dots | Text | Hotspot | Group


@dataclass
class Picture:
    shapes: Sequence[Shape]
    width: float
    height: float


def box(x: float, y: float, width: float, height: float) -> list[tuple[float, float]]:
    return [(x, y), (x + width, y), (x + width, y + height), (x, y + height), (x, y)]


def flatten(shapes: Sequence[Shape]) -> Iterator[Shape]:
    for shape in shapes:
        if isinstance(shape, Group):
            yield from flatten(shape.shapes)
        else:
            yield shape
