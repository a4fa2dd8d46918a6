"""The pieces of a laid-out diagram, in pixels.

Each piece knows the ``position`` of the part that it belongs to: the indices that lead to that
part from the whole system. That is how the pieces of a working route are found and lit.
"""

from collections.abc import Hashable, Iterable
from dataclasses import dataclass, field
from typing import Self

Position = tuple[int, ...]

HALF = 15  # half the height of an element
LEAD = 12  # the wire on each side of an element
GAP = 12  # between one row and the next


@dataclass(frozen=True)
class Piece:
    x: float
    y: float
    position: Position

    def moved(self, x: float, y: float) -> Self:
        _, _, *rest = vars(self).values()  # quicker than dataclasses.replace
        return type(self)(self.x + x, self.y + y, *rest)


@dataclass(frozen=True)
class Wire(Piece):
    dx: float = 0
    dy: float = 0


@dataclass(frozen=True)
class Arrow(Piece):
    heading: complex = 1  # 1 is right and 1j is down


@dataclass(frozen=True)
class Bus(Piece):
    """An upright wire through its taps, each a (height, position of the part that joins there)."""

    taps: tuple[tuple[float, Position], ...] = ()


@dataclass(frozen=True)
class Unit(Piece):
    """An element, by its centre."""

    name: str = ""
    width: float = 0
    heading: complex = 1


@dataclass(frozen=True)
class Voter(Piece):
    text: str = ""


@dataclass(frozen=True)
class Junction(Piece):
    """Unseen, but for the editor. ``name`` is a network's own, or the index of the part before."""

    name: Hashable = 0


@dataclass
class Block:
    """A part whose input is at (0, 0) and whose output is at (width, 0)."""

    width: float
    above: float = 0
    below: float = 0
    pieces: list[Piece] = field(default_factory=list)

    def add(self, pieces: Iterable[Piece], x: float = 0, y: float = 0) -> None:
        self.pieces += (piece.moved(x, y) for piece in pieces) if x or y else pieces

    def span(
        self, part: "Block", position: Position, ends: tuple[float, float], y: float, share: float
    ) -> float:
        """Wire a part in between two x, this share of the way along. Returns where it starts."""
        left, right = ends
        start = left + share * (right - left - part.width)
        end = start + part.width
        self.add([Wire(left, y, position, start - left), Wire(end, y, position, right - end)])
        self.add(part.pieces, start, y)
        self.above, self.below = max(self.above, part.above - y), max(self.below, part.below + y)
        return start
