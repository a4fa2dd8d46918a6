"""How an element looks: a block, or the symbol of a diode, a resistor or a valve."""

from dataclasses import replace
from typing import Literal

import numpy as np

from relwidgets.drawing.diagrams.blocks import HALF, Unit
from relwidgets.drawing.lettering import literal, width
from relwidgets.drawing.shapes import Line, Shape, Text, box
from relwidgets.drawing.style import FONT, SMALL, Colour

Symbol = Literal["block", "diode", "resistor", "valve"]
State = Literal["works", "failed", "short", "open"]

CORNER = 11  # its sides
_LIFT = complex("nan+nanj")  # lifts the pen
# Outlines as complex numbers x + iy, so that multiplying by a heading turns them.
_OUTLINES: dict[str, list[complex]] = {
    "diode": [-9 - 10j, 9, -9 + 10j, _LIFT, 9 - 10j, 9 + 10j],
    "resistor": [-15 - 7j, 15 - 7j, 15 + 7j, -15 + 7j],
    "valve": [-14 - 9j, 0, -14 + 9j, _LIFT, 14 - 9j, 0, 14 + 9j],
}


def outline(points: list[complex], x: float, y: float, heading: complex) -> np.ndarray:
    turned = np.array(points) * heading
    return np.column_stack([turned.real + x, turned.imag + y])


def corner(x: float, y: float) -> Line:
    """The mark of a shared element: a filled corner, with its right angle at (x, y)."""
    return Line([(x, y), (x + CORNER, y), (x, y + CORNER)], None, fill="purple")


def element(
    unit: Unit,
    symbol: Symbol,
    state: State,
    label: str,
    wire: tuple[Colour, float],
    *,
    marked: bool,
    shared: bool,
) -> list[Shape]:
    """No state is told by colour alone: a failure is crossed out or broken, a short bridged."""
    x, y, upright = unit.x, unit.y, bool(unit.heading.imag)
    colour: Colour = "ink" if state == "works" else "red"
    name = literal(unit.name)
    edge = box(x - unit.width / 2, y - HALF, unit.width, 2 * HALF)
    shapes: list[Shape] = []
    if symbol == "block":
        shapes.append(Line(edge, colour, 1.5, "solid" if state == "works" else "dashed", "paper"))
    if marked:
        shapes.append(Line(edge, "gold", 3.5, fill="gold", opacity=0.25))
    reach = HALF if upright else unit.width / 2
    through = [(x, y - reach), (x, y + reach)] if upright else [(x - reach, y), (x + reach, y)]
    side = x + (unit.width / 2 + 4 if symbol == "block" or marked else 15)
    if symbol == "block":
        if state != "works":
            cross = [edge[0], edge[2], (np.nan, np.nan), edge[1], edge[3]]
            shapes.append(Line(through, "red", 4) if state == "short" else Line(cross, "red", 1.5))
            clear = width(name, FONT) + 6
            shapes.append(Line(box(x - clear / 2, y - 7, clear, 14), None, fill="paper"))
        shapes.append(Text(x, y, name, "middle"))
        tag = edge[0]
    else:
        body = outline(_OUTLINES[symbol], x, y, unit.heading)
        if state == "works":
            shapes += [Line(through, *wire), Line(body, "ink", 1.8, fill="paper")]
        elif state == "short":
            shapes += [Line(body, "red", 1.8, fill="paper"), Line(through, "red", 4)]
        else:
            shapes.append(Line(body, "red", 1.5, "dotted", "paper"))
        name += "" if state == "works" else f" {state}"
        at = Text(side, y - 7, name) if upright else Text(x, y - 22, name, "middle")
        shapes.append(replace(at, colour=colour))
        tag = (side, y - 26) if upright else (x - width(name, FONT) / 2 - CORNER, y - 28)
    if shared:
        shapes.append(corner(*tag))
    if label:
        place = (side, y + 7) if upright else (x, y + HALF + 9)
        anchor: Literal["start", "middle"] = "start" if upright else "middle"
        shapes.append(Text(*place, label, anchor, "grey" if state == "works" else "red", SMALL))
    return shapes
