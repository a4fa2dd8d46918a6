"""A system as a block diagram, with the route of the signal lit."""

from collections import Counter
from collections.abc import Collection, Mapping
from dataclasses import KW_ONLY, dataclass, field
from typing import Any, get_args

from relwidgets.drawing import lettering
from relwidgets.drawing.diagrams import symbols
from relwidgets.drawing.diagrams.blocks import (
    HALF,
    Arrow,
    Block,
    Bus,
    Piece,
    Position,
    Unit,
    Voter,
    Wire,
)
from relwidgets.drawing.diagrams.layout import LONGEST, VOTER, Footprint, lay_out
from relwidgets.drawing.diagrams.symbols import State, Symbol
from relwidgets.drawing.marks import markers
from relwidgets.drawing.scene import Panel
from relwidgets.drawing.shapes import Dots, Group, Hotspot, Line, Shape, Text
from relwidgets.drawing.style import SMALL, Colour
from relwidgets.systems.limits import TooLarge
from relwidgets.systems.names import known
from relwidgets.systems.routes import carrying
from relwidgets.systems.system import System

MOST_BLOCKS = 80
MARGIN = 22  # for the terminals
KEY = "one element in several places"  # beside the mark of a shared element


@dataclass
class Diagram(Panel):
    """A system's reliability block diagram, laid out automatically (lecture 4).

    A system shows as its plain diagram by itself; this class adds symbols, labels and states. An
    element that is drawn in several places has a filled corner.

    Parameters
    ----------
    system : System
        Up to 80 blocks.
    symbol : {"block", "diode", "resistor", "valve"} or mapping
        How the elements are drawn: one for all, or by name.
    labels : mapping
        Text to stand under some elements, by name. ``R_s`` has a subscript.
    highlight : collection of str
        The elements to mark.
    states : mapping, optional
        "works", "failed", "short" or "open", by name; an element that is left out works. Given
        this, even empty, the route of the signal is lit.
    clicks : mapping
        In a live figure: by element, the values that a click on it gives the controls.
    caption : str
        A line above the diagram.
    height : float
        In pixels. With 0 the diagram takes what it needs.
    one_line : bool
        Whether a long chain stays on one line, and does not fold.

    Examples
    --------
    >>> import relwidgets as rw
    >>> system = rw.series("a", rw.parallel("b", "c"))
    >>> rw.Diagram(system, labels={"a": 0.99}, states={"b": "failed"}).description()
    'Block diagram: series("a", parallel("b", "c")); a: 0.99'
    """

    system: System
    _: KW_ONLY
    symbol: Symbol | Mapping[str, Symbol] = "block"
    labels: Mapping[str, str] = field(default_factory=dict)
    highlight: Collection[str] = ()
    states: Mapping[str, State] | None = None
    clicks: Mapping[str, Mapping[str, Any]] = field(default_factory=dict)
    caption: str = ""
    height: float = 0
    one_line: bool = False

    def __post_init__(self) -> None:
        names = self.system.elements
        check_size(self.system)
        given = dict.fromkeys(names, self.symbol) if isinstance(self.symbol, str) else self.symbol
        if strange := set(given.values()) - set(get_args(Symbol)):
            raise ValueError(f"symbol must be one of {get_args(Symbol)}, not {strange.pop()!r}.")
        self.symbols = dict(zip(known("symbol", given, names), given.values(), strict=True))
        labelled = known("labels", self.labels, names)
        self.labels = dict(zip(labelled, map(str, self.labels.values()), strict=True))
        self.highlight = known("highlight", self.highlight, names)
        widest = max((lettering.width(x, SMALL) for x in self.labels.values()), default=0)
        named_above = set(given.values()) - {"block"}
        room = Footprint(
            max(round(widest) - 20, 40),
            HALF + (14 if named_above else 0),
            HALF + (14 if self.labels else 0),
            self.one_line,
        )
        self._block = self._laid_out(room)
        drawn = Counter(piece.name for piece in self._block.pieces if isinstance(piece, Unit))
        self._shared = [name for name in names if drawn[name] > 1]
        self._top, self._foot = 26 if self.caption else 0, 16 if self._shared else 0
        self.width = max(
            self._block.width + 2 * MARGIN,
            lettering.width(self.caption, 13) + 16,
            lettering.width(KEY, SMALL) + 32 if self._shared else 0,
        )
        self._tall = self._block.above + self._block.below + 20
        self.height = self.height or self._top + self._tall + self._foot

    def _laid_out(self, room: Footprint) -> Block:
        width = lay_out(self.system, room).width
        if width > LONGEST:  # a network that is really a long chain can be folded
            simpler = self.system.simplified()
            if simpler.elements == self.system.elements and lay_out(simpler, room).width < width:
                self.system = simpler
        return lay_out(self.system, room)

    def description(self) -> str:
        """The diagram in words, for a reader who cannot see it.

        >>> import relwidgets as rw
        >>> rw.Diagram(rw.parallel("a", "b"), caption="Two pumps").description()
        'Two pumps: parallel("a", "b")'
        """
        labels = "".join(f"; {name}: {label}" for name, label in self.labels.items())
        if self._shared:
            labels += f"; drawn in several places: {lettering.literal(', '.join(self._shared))}"
        return f"{self.caption or 'Block diagram'}: {lettering.literal(self.system)}{labels}"

    def shapes(self, width: float) -> list[Shape]:
        """The lines and texts of the diagram, centred in a picture ``width`` pixels wide.

        >>> import relwidgets as rw
        >>> rw.Diagram(rw.parallel("a", "b"), caption="Two pumps").shapes(400)[0].text
        'Two pumps'
        """
        block, room = self._block, self.height - self._top - self._foot
        scale = min(1.25, width / (block.width + 2 * MARGIN), room / self._tall)
        x = (width - scale * block.width) / 2
        y = self._top + room / 2 + scale * (block.above - block.below) / 2
        shapes: list[Shape] = [Text(8, 12, self.caption), Group(self._drawn(), x, y, scale)]
        if self._shared:
            x, y = (width - lettering.width(KEY, SMALL)) / 2, y + scale * (block.below + 10) + 6
            shapes += [symbols.corner(x - 8, y - 6), Text(x + 8, y, KEY, colour="grey", size=SMALL)]
        return shapes

    def _route(self) -> tuple[Collection[Position], Colour]:
        """A short circuit all the way through, if there is one; else all that carries signal."""
        if self.states is None:
            return (), "ink"
        states = {name: self.states.get(name, "works") for name in self.system.elements}
        shorted = [name for name, state in states.items() if state == "short"]
        if shorted and self.system.works(shorted):
            return carrying(self.system, shorted), "red"
        passing = [name for name, state in states.items() if state in {"works", "short"}]
        return carrying(self.system, passing), "blue"

    def _drawn(self) -> list[Shape]:
        lit, glow = self._route()
        end = self._block.width
        pieces = [Wire(-12, 0, (), 12), Wire(end, 0, (), 12), *self._block.pieces]
        plain: Colour = "ink" if self.states is None else "grey"
        shapes: list[Shape] = [
            Line(_strokes(pieces, None), plain, 1.4),
            Line(_strokes(pieces, lit), glow, 4),
            Dots(
                [point for bus in pieces if isinstance(bus, Bus) for point in _joints(bus)],
                radius=3,
            ),
            *markers([(-14, 0), (end + 14, 0)], "ring", "ink", 4.5),
        ]
        for piece in pieces:
            wire: tuple[Colour, float] = (glow, 4) if piece.position in lit else (plain, 1.4)
            if isinstance(piece, Arrow):
                head = symbols.outline([-5 - 5j, 6, -5 + 5j], piece.x, piece.y, piece.heading)
                shapes.append(Line(head, None, fill="ink"))
            elif isinstance(piece, Voter):
                shapes += markers([(piece.x, piece.y)], "ring", "ink", VOTER)
                shapes.append(Text(piece.x, piece.y, piece.text, "middle", size=SMALL))
            elif isinstance(piece, Unit):
                shapes += self._unit(piece, wire)
        return shapes

    def _unit(self, unit: Unit, wire: tuple[Colour, float]) -> list[Shape]:
        name, state = unit.name, (self.states or {}).get(unit.name, "works")
        symbol, marked = self.symbols.get(name, "block"), name in self.highlight
        label, shared = self.labels.get(name, ""), name in self._shared
        shapes = symbols.element(unit, symbol, state, label, wire, marked=marked, shared=shared)
        if name in self.clicks:
            label = f"{name}, {state}{', chosen' if marked else ''}"
            area = (unit.x - unit.width / 2 - 4, unit.y - HALF - 4, unit.width + 8, 2 * HALF + 8)
            shapes.append(Hotspot(name, label, self.clicks[name], *area))
        return shapes


def check_size(system: System) -> None:
    size = system.fold(lambda _, parts: sum(parts) + (len(parts) < 2))
    if size > MOST_BLOCKS:
        raise TooLarge(f"A diagram holds up to {MOST_BLOCKS} blocks; this system has {size}.")


def _strokes(pieces: list[Piece], only: Collection[Position] | None) -> list[tuple[float, float]]:
    """All the wires, or only those of some parts, as one interrupted line."""
    points, lift = [], (float("nan"), float("nan"))
    for piece in pieces:
        x, y = piece.x, piece.y
        if isinstance(piece, Wire) and (only is None or piece.position in only):
            points += [(x, y), (x + piece.dx, y + piece.dy), lift]
        elif isinstance(piece, Bus):
            heights = [height for height, own in piece.taps if only is None or own in only]
            points += [(x, y + min(heights)), (x, y + max(heights)), lift] if heights else []
    return points


def _joints(bus: Bus) -> list[tuple[float, float]]:
    """A dot where three wires or more meet, so that a mere crossing is not taken for a joint."""
    heights = [round(height, 1) for height, _ in bus.taps]
    low, high = min(heights), max(heights)
    meeting = {h: heights.count(h) + (h > low) + (h < high) for h in heights}
    return [(bus.x, bus.y + height) for height, wires in meeting.items() if wires > 2]
