"""The editor's diagram, in which each block, vote, plain wire and junction can be chosen."""

from collections import defaultdict
from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from statistics import fmean
from typing import NamedTuple

from relwidgets.drawing.diagrams.blocks import HALF, Block, Junction, Position, Unit, Voter, Wire
from relwidgets.drawing.diagrams.diagram import Diagram
from relwidgets.drawing.diagrams.layout import VOTER, Footprint, lay_out
from relwidgets.drawing.shapes import Dots, Hotspot, Line, Shape, Text, box
from relwidgets.drawing.style import SMALL
from relwidgets.systems.structure import Constant, Network
from relwidgets.systems.system import System
from relwidgets.widgets.editor.wiring import INPUT, OUTPUT, Joint, placed, unfold

Chosen = Position | Joint


class Spot(NamedTuple):
    """Something to choose, by its centre. ``label`` is for a screen reader."""

    what: Chosen
    label: str
    x: float
    y: float
    width: float = 18
    height: float = 24


@dataclass
class Canvas(Diagram):
    chosen: Sequence[Chosen] = ()

    def _laid_out(self, room: Footprint) -> Block:
        return lay_out(self.system, room)  # never redrawn, or the positions would change

    def spots(self) -> Iterator[Spot]:
        if not self.system.elements:
            return
        yield Spot(INPUT, "input junction", -14, 0, 22)
        for piece in self._block.pieces:
            centre = piece.x, piece.y
            if isinstance(piece, Unit):
                yield Spot(piece.position, piece.name, *centre, piece.width + 4, 2 * HALF + 4)
            elif isinstance(piece, Voter):
                yield Spot(piece.position, f"vote {piece.text}", *centre, 2 * VOTER, 2 * VOTER)
            elif isinstance(piece, Junction):
                joint = Joint(piece.position, piece.name)
                yield Spot(joint, f"junction of {', '.join(_meeting(self.system)[joint])}", *centre)
        for position, part in placed(self.system):
            if isinstance(part, Constant):
                wires = [x for x in self._block.pieces if isinstance(x, Wire)]
                own = [(x.x + x.dx / 2, x.y + x.dy / 2) for x in wires if x.position == position]
                x, y = map(fmean, zip(*own, strict=True))
                yield Spot(position, "plain wire" if part.value else "gap", x, y, 22, 18)
        yield Spot(OUTPUT, "output junction", self._block.width + 14, 0, 22)

    def _drawn(self) -> list[Shape]:
        spots = list(self.spots())
        rings = [(spot.x, spot.y) for spot in spots if isinstance(spot.what, Joint)]
        shapes = [*super()._drawn(), Dots(rings, "blue", 5), Dots(rings, "paper", 3)]
        for what, label, x, y, width, height in spots:
            area, is_chosen = (x - width / 2, y - height / 2, width, height), what in self.chosen
            if is_chosen and isinstance(what, Joint):
                number = str(self.chosen.index(what) + 1)  # a one-way link leads from 1 to 2
                shapes += [
                    Dots([(x, y)], "gold", 8.5),
                    Text(x, y, number, "middle", "paper", SMALL),
                ]
            elif is_chosen:
                shapes.append(Line(box(*area), "gold", 3.5, fill="gold", opacity=0.25))
            shapes.append(Hotspot(repr(what), label + ", chosen" * is_chosen, {}, *area))
        return shapes


@lru_cache(maxsize=8)
def _meeting(system: System) -> dict[Hashable, list[str]]:
    """By junction, what meets there. The branches of votes are wired by themselves."""
    found = defaultdict(list)
    pieces: list[tuple[System, Position]] = [(system, ())]
    for piece in pieces:
        for part, left, right, _, at in unfold(*piece):
            for junction in left, right:
                found[junction].append(" ".join(part.elements) or "a wire")
            branches = [(inner, (*at, k)) for k, inner in enumerate(part.parts) if inner.parts]
            pieces += [(part, at)] if isinstance(part, Network) else branches
    return found
