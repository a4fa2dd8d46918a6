"""Where a fault tree's gates and events go.

Inputs stand in a row under their gate. Where that is too wide, names wrap more tightly; then the
basic events of a gate hang in one column; and at last the gates at some depths do too.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache
from itertools import product
from typing import NamedTuple

from relwidgets.drawing import lettering
from relwidgets.drawing.style import SMALL
from relwidgets.systems.fault_tree import FaultTree
from relwidgets.systems.logic import Single

Event = FaultTree | Single
Point = tuple[float, float]

RADIUS = 11  # of a basic event
GATE = 40, 34  # the width and the height of its symbol
LINE = 15  # of text
COLUMN = 8  # events that hang in one column, while there is room for another
STEP = 10  # the length of a short wire, and the gap between neighbours


class Style(NamedTuple):
    text: float  # the width at which names wrap
    events_hang: bool = False
    gates_hang: range = range(0)  # at these depths


PLAIN = [*map(Style, (130, 95, 70)), *(Style(text, True) for text in (170, 120, 90, 70))]


@dataclass
class Place:
    """An event and all that is under it. It is entered at (0, 0), and reaches left and right."""

    event: Event
    lines: list[str]  # its name
    left: float
    right: float
    height: float
    label: str = ""
    sideways: bool = False  # a basic event with its name beside it, entered from the left
    inputs: tuple[Input, ...] = ()

    @property
    def gate_top(self) -> float:
        return LINE * len(self.lines) + 8 + STEP if self.lines else 0

    @property
    def width(self) -> float:
        return self.left + self.right


class Input(NamedTuple):
    place: Place
    wire: list[Point]  # from the foot of the gate to where the input is entered


def lay_out(tree: FaultTree, labels: Mapping[str, str], room: float) -> Place:
    """The plainest layout that fits ``room``; if gates must hang, the lowest that is legible."""

    def cost(place: Place) -> float:
        return place.height * max(1, place.width / room) ** 8  # shrinking by 8% doubles it

    tried = []
    for style in PLAIN:
        tried.append(_gate(tree, labels, style, 0))
        if tried[-1].width <= room:
            return tried[-1]
    depth: int = tree.fold(lambda _, depths: 1 + max(depths, default=-1))
    for level in range(1, min(depth, 6) + 1):
        for hang, text in product((range(level), range(level, depth)), (170, 110, 70)):
            tried += [_gate(tree, labels, Style(text, x, hang), 0) for x in (False, True)]
    return min(tried, key=cost)


@lru_cache(maxsize=1024)
def _wrapped(name: str, limit: float) -> list[str]:
    return lettering.wrap(lettering.literal(name), SMALL, limit) if name else []


def widest(lines: list[str]) -> float:
    return max((lettering.width(line, SMALL) for line in lines), default=0)


def _basic(event: Single, label: str, style: Style, sideways: bool) -> Place:
    lines = _wrapped(event.name, style.text)
    width, tall = widest([*lines, label]), LINE * (len(lines) + bool(label))
    if sideways:
        height = max(tall + 4, 2 * RADIUS)
        return Place(event, lines, 0, 2 * RADIUS + 5 + width, height, label, sideways)
    half = max(width / 2, RADIUS + 4)
    return Place(event, lines, half, half, 2 * RADIUS + 3 + tall, label)


def _gate(tree: FaultTree, labels: Mapping[str, str], style: Style, depth: int) -> Place:
    lines = _wrapped(tree.name, max(style.text, 90) if depth else 260)
    half = max(widest(lines) + 14, GATE[0]) / 2
    place = Place(tree, lines, half, half, 0)
    all_hang = depth in style.gates_hang
    events_hang = all_hang or (style.events_hang and sum(not x.parts for x in tree.parts) > 1)
    columns: list[list[Place]] = []
    hanging: list[Place] = []
    for part in tree.parts:
        if isinstance(part, Single):
            below = _basic(part, labels.get(part.name, ""), style, events_hang)
        else:
            below = _gate(part, labels, style, depth + 1)
        hanging = [] if len(hanging) == COLUMN and not all_hang else hanging
        column = hanging if all_hang or below.sideways else []
        columns += [] if column else [column]
        column.append(below)

    foot = place.height = place.gate_top + GATE[1]
    hung = [_column(x) if all_hang or x[0].sideways else _alone(x[0]) for x in columns]
    xs: list[float] = []
    edge = 0.0
    for left, right, _ in hung:
        xs.append(edge + left)
        edge += left + right + STEP
    for x, (left, right, inputs) in zip(xs, hung, strict=True):
        x, y = x - (xs[0] + xs[-1]) / 2, foot + STEP * (len(hung) > 1)
        place.left, place.right = max(place.left, left - x), max(place.right, x + right)
        for below, rest in inputs:
            wire = [(0, foot), (0, y), (x, y), *((x + dx, y + dy) for dx, dy in rest)]
            place.inputs += (Input(below, wire),)
            place.height = max(place.height, wire[-1][1] + below.height - RADIUS * below.sideways)
    return place


def _alone(place: Place) -> tuple[float, float, list[Input]]:
    return place.left, place.right, [Input(place, [(0, STEP + 2)])]


def _column(places: list[Place]) -> tuple[float, float, list[Input]]:
    """Inputs one under another, to the right of a stem: its reach left and right, and its wires."""
    inputs, y = [], float(STEP)
    for place in places:
        if place.sideways:
            wire: list[Point] = [(0, y + RADIUS), (STEP, y + RADIUS)]
        else:
            y += 4
            wire = [(0, y), (STEP + place.left, y), (STEP + place.left, y + STEP)]
            y += STEP
        inputs.append(Input(place, wire))
        y += place.height + 6
    return 4, STEP + max(place.width for place in places), inputs
