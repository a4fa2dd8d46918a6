"""A fault tree in the standard symbols, with the way of a failure to the top lit."""

from collections import Counter
from collections.abc import Collection, Iterator, Mapping
from dataclasses import KW_ONLY, dataclass, field
from typing import Any

import numpy as np

from relwidgets.drawing import lettering
from relwidgets.drawing.marks import markers
from relwidgets.drawing.scene import Panel
from relwidgets.drawing.shapes import Dots, Group, Hotspot, Line, Shape, Text, box
from relwidgets.drawing.style import SMALL, WIDTH, Colour
from relwidgets.drawing.trees.layout import GATE, LINE, RADIUS, Event, Place, lay_out, widest
from relwidgets.systems.fault_tree import FaultTree
from relwidgets.systems.limits import TooLarge
from relwidgets.systems.logic import Single
from relwidgets.systems.names import known

MOST_SYMBOLS = 100
MARGIN = 8
KEY = "one event in several places"  # beside the mark of a repeated event

# Outlines of gates, with x from −1 to 1 across and y from 0 at the output to 1 at the inputs.
_X = np.sin(np.linspace(-np.pi / 2, np.pi / 2, 25))
_HOLLOW = 0.18  # of an OR gate's foot
_DOME = np.r_[np.c_[_X, 0.6 - 0.6 * np.sqrt(1 - _X**2)], [(1, 1), (-1, 1), (-1, 0.6)]]
_ARCH = np.c_[_X, 1 - np.sqrt((4 - (abs(_X) + 1) ** 2) / 3)]
_SHIELD = np.r_[_ARCH, np.c_[-_X, 1 - _HOLLOW * (1 - _X**2)]]


@dataclass
class TreeDiagram(Panel):
    """``labels`` stand under basic events, by name; ``occurred`` are those that are crossed out.

    ``clicks``, ``caption`` and ``height`` are as for a ``Diagram``. ``room`` is the width to fit.
    """

    tree: FaultTree
    _: KW_ONLY
    labels: Mapping[str, Any] = field(default_factory=dict)
    occurred: Collection[str] = ()
    clicks: Mapping[str, Mapping[str, Any]] = field(default_factory=dict)
    caption: str = ""
    height: float = 0
    room: float = WIDTH

    def __post_init__(self) -> None:
        size: int = self.tree.fold(lambda _, sizes: 1 + sum(sizes))
        if size > MOST_SYMBOLS:
            raise TooLarge(f"A drawing holds {MOST_SYMBOLS} gates and events; this has {size}.")
        labelled = known("labels", self.labels, self.tree.events)
        self.labels = dict(zip(labelled, map(str, self.labels.values()), strict=True))
        self.occurred = known("occurred", self.occurred, self.tree.events)
        self._root = root = lay_out(self.tree, self.labels, 1.08 * self.room - 2 * MARGIN)
        drawn = Counter(x.event.name for x, _, _ in _placed(root) if isinstance(x.event, Single))
        self._repeated = [name for name in self.tree.events if drawn[name] > 1]
        self._top, self._foot = 26 if self.caption else 0, 20 if self._repeated else 0
        self._size = root.width + 2 * MARGIN, root.height + 2 * MARGIN
        self.width = max(
            min(self._size[0], self.room),
            lettering.width(self.caption, 13) + 16,
            lettering.width(KEY, SMALL) + 40 if self._repeated else 0,
        )
        tall = self._size[1] * min(1, self.room / self._size[0])
        self.height = self.height or self._top + tall + self._foot

    def description(self) -> str:
        """The tree in words, for a reader who cannot see it."""

        def words(event: Event, inputs: list[str]) -> str:
            name = lettering.literal(event.name)
            if isinstance(event, Single):
                return name + (f" ({self.labels[event.name]})" if event.name in self.labels else "")
            count = {"AND": "all", "OR": "any"}.get(event.gate, f"at least {event.k}")
            return f"{name}{', if ' * bool(name)}{count} of [{'; '.join(inputs)}]"

        notes = {"In several places": self._repeated, "Occurred": self.occurred}
        listed = (f". {k}: {lettering.literal(', '.join(v))}" for k, v in notes.items() if v)
        return f"{self.caption or 'Fault tree'}: {self.tree.fold(words)}{''.join(listed)}"

    def shapes(self, width: float) -> list[Shape]:
        root, room = self._root, self.height - self._top - self._foot
        scale = min(1.15, width / self._size[0], room / self._size[1])
        x, y = (width + scale * (root.left - root.right)) / 2, self._top + scale * MARGIN
        shapes: list[Shape] = [Text(8, 12, self.caption), Group(self._drawn(), x, y, scale)]
        if self._repeated:
            x, y = (width - lettering.width(KEY, SMALL)) / 2, y + scale * root.height + 17
            shapes += _circle(x - 4, y, 7, "ink", repeated=True)
            shapes.append(Text(x + 10, y, KEY, colour="grey", size=SMALL))
        return shapes

    def _occurs(self, event: Event) -> bool:
        return event.fold(
            lambda x, inputs: (
                x.name in self.occurred if isinstance(x, Single) else sum(inputs) >= x.k
            )
        )

    def _drawn(self) -> list[Shape]:
        wires: list[Line] = []
        symbols: list[Shape] = []
        for place, x, y in _placed(self._root):
            if isinstance(place.event, Single):
                symbols += self._basic(place, x, y)
                continue
            occurs = self._occurs(place.event)
            symbols += _gate(place, place.event, x, y, occurs)
            middle = (0, place.gate_top + GATE[1] / 2)  # the symbols hide the wires' ends
            wires.append(_wire(np.add([(0, 0), middle], (x, y)), occurs))
            for below, wire in place.inputs:
                wires.append(_wire(np.add([middle, *wire], (x, y)), self._occurs(below.event)))
        return [*sorted(wires, key=lambda wire: wire.width), *symbols]

    def _basic(self, place: Place, x: float, y: float) -> list[Shape]:
        name = place.event.name
        occurs, top = name in self.occurred, y - RADIUS * place.sideways
        centre = x + RADIUS * place.sideways, top + RADIUS
        shapes = _circle(*centre, RADIUS, "red" if occurs else "ink", name in self._repeated)
        shapes += markers([centre], "cross", "red", 6) if occurs else []
        rows: list[tuple[str, Colour]] = [(line, "ink") for line in place.lines]
        rows += [(place.label, "grey")] if place.label else []
        for k, (line, colour) in enumerate(rows):
            if place.sideways:
                at = y + LINE * k - 4 * (len(rows) > 1)
                shapes.append(Text(x + 2 * RADIUS + 5, at, line, "start", colour, SMALL))
            else:
                shapes.append(
                    Text(x, y + 2 * RADIUS + 10 + LINE * k, line, "middle", colour, SMALL)
                )
        if name in self.clicks:
            label = f"{name}, {'has' if occurs else 'has not'} occurred"
            area = x - place.left - 3, top - 3, place.width + 6, place.height + 6
            shapes.append(Hotspot(name, label, self.clicks[name], *area))
        return shapes


def _placed(place: Place, x: float = 0, y: float = 0) -> Iterator[tuple[Place, float, float]]:
    yield place, x, y
    for below, wire in place.inputs:
        yield from _placed(below, x + wire[-1][0], y + wire[-1][1])


def _wire(points: Any, lit: bool) -> Line:
    return Line(points, "red", 4) if lit else Line(points, "ink", 1.4)


def _circle(x: float, y: float, radius: float, colour: Colour, repeated: bool) -> list[Shape]:
    """A basic event. A repeated one has a thick second ring."""
    rings: list[tuple[Colour, float]] = [(colour, 1), ("paper", 1 - 1.6 / radius)]
    rings += [("purple", 0.74), ("paper", 0.48)] if repeated else []
    return [Dots([(x, y)], paint, share * radius) for paint, share in rings]


def _gate(place: Place, tree: FaultTree, x: float, y: float, occurs: bool) -> list[Shape]:
    """The box with the event's name, if it has one, and the gate under it."""
    top = y + place.gate_top
    outlines: list[Any] = [(_DOME if tree.gate == "AND" else _SHIELD) * GATE * (0.5, 1) + (x, top)]
    if place.lines:
        width = widest(place.lines) + 14
        outlines.append(box(x - width / 2, y, width, LINE * len(place.lines) + 8))
    shapes: list[Shape] = [Line(outline, fill="paper") for outline in outlines]
    if occurs:
        shapes += [Line(outline, "red", 3, fill="red", opacity=0.2) for outline in outlines]
    for k, line in enumerate(place.lines):
        shapes.append(Text(x, y + 4 + LINE * (k + 0.5), line, "middle", size=SMALL))
    sign = f"≥ {tree.k}" if tree.gate == "AT_LEAST" else tree.gate
    return [*shapes, Text(x, top + (21 if tree.gate == "AND" else 18), sign, "middle", size=11)]
