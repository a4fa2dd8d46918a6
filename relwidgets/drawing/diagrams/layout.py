"""Where everything goes in a block diagram: series side by side, parallel one above another."""

import math
from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise

from relwidgets.drawing import lettering
from relwidgets.drawing.diagrams.blocks import (
    GAP,
    LEAD,
    Block,
    Bus,
    Junction,
    Position,
    Unit,
    Voter,
    Wire,
)
from relwidgets.drawing.diagrams.networks import network_block
from relwidgets.drawing.style import FONT
from relwidgets.systems.structure import Constant, Element, MOfN, Network, Parallel, Series
from relwidgets.systems.system import System

LONGEST = 760  # a longer chain continues on the next line
VOTER = 17  # its radius


@dataclass(frozen=True)
class Footprint:
    """What each element takes up."""

    width: float
    above: float
    below: float
    one_line: bool = False  # however long a chain is


def _width(name: str, least: float) -> float:
    """In a few standard sizes, so that names of about one length get equal blocks."""
    need = max(least, 12 + lettering.width(lettering.literal(name), FONT))
    return 40 + 24 * max(math.ceil((need - 40) / 24), 0)


@lru_cache(maxsize=256)
def lay_out(system: System, room: Footprint, position: Position = ()) -> Block:
    parts = [lay_out(part, room, (*position, i)) for i, part in enumerate(system.parts)]
    match system:
        case Element():
            width = _width(system.name, room.width)
            whole = width + 2 * LEAD
            leads = [Wire(x, 0, position, LEAD) for x in (0, whole - LEAD)]
            unit = Unit(whole / 2, 0, position, system.name, width)
            return Block(whole, room.above, room.below, [*leads, unit])
        case Constant(value=True):
            return Block(36, 6, 6, [Wire(0, 0, position, 36)])
        case Constant():
            stubs = [Wire(x, 0, position, 10) for x in (0, 30)]
            return Block(40, 6, 6, [*stubs, *(Wire(x, -6, position, 0, 12) for x in (10, 30))])
        case Series():
            return _chain(parts, position, room.one_line)
        case Parallel():
            return _stack(parts, position)
        case MOfN():
            return _vote(parts, position, f"{system.m}/{len(parts)}")
        case Network():
            return network_block(system, parts, position)
    raise TypeError(f"There is no layout for {type(system).__name__}.")


def _chain(parts: list[Block], position: Position, one_line: bool) -> Block:
    total = sum(part.width for part in parts)
    target = total / math.ceil(total / LONGEST)
    lines = [Block(0)]
    for i, part in enumerate(parts):
        line = lines[-1]
        full = line.width >= target or line.width + part.width > LONGEST
        if line.width and full and not one_line:
            lines.append(line := Block(0))
        line.span(part, (*position, i), (line.width, line.width + part.width), 0, 0)
        line.width += part.width
        line.add([Junction(line.width, 0, position, i)] if i < len(parts) - 1 else [])
    return lines[0] if len(lines) == 1 else _fold(lines, position)


def _fold(lines: list[Block], position: Position) -> Block:
    """Lines of a long chain, each joined to the next by a wire that runs back between them."""
    right = LEAD + max(line.width for line in lines)
    block, y = Block(right + 2 * LEAD), 0.0
    block.add([Wire(0, 0, position, LEAD), Wire(right + LEAD, 0, position, LEAD)])
    for line, after in zip(lines, [*lines[1:], None], strict=True):
        block.span(line, position, (LEAD, right), y, 0)
        if after:
            back = y + line.below + GAP
            drop = GAP + after.above
            block.add([Wire(right, y, position, 0, back - y), Wire(LEAD, back, position, 0, drop)])
            block.add([Wire(LEAD, back, position, right - LEAD)])
            y = back + drop
    block.add([Wire(right, y, position, LEAD), Wire(right + LEAD, 0, position, 0, y)])
    return block


def _rows(parts: list[Block], position: Position) -> tuple[Block, list[tuple[float, Position]]]:
    """Parts one above another, fed from a bus on the left, with the input at mid height."""
    ys = [0.0]
    for upper, lower in pairwise(parts):
        ys.append(ys[-1] + upper.below + GAP + lower.above)
    middle = ys[len(ys) // 2] if len(ys) % 2 else ys[-1] / 2
    taps = [(y - middle, (*position, i)) for i, y in enumerate(ys)]
    block = Block(LEAD + max(part.width for part in parts))
    for part, (y, own) in zip(parts, taps, strict=True):
        block.span(part, own, (LEAD, block.width), y, 0.5)
    block.add([Wire(0, 0, position, LEAD), Bus(LEAD, 0, position, (*taps, (0, position)))])
    return block, taps


def _stack(parts: list[Block], position: Position) -> Block:
    block, taps = _rows(parts, position)
    block.add(
        [Bus(0, 0, position, (*taps, (0, position))), Wire(0, 0, position, LEAD)], block.width
    )
    block.width += LEAD
    return block


def _vote(parts: list[Block], position: Position, text: str) -> Block:
    """The parts meet in a circle that says how many of them must work."""
    block, taps = _rows(parts, position)
    centre = block.width + VOTER
    block.add(Wire(block.width, y, own, VOTER) for y, own in taps)
    block.add([Bus(centre, 0, position, (*taps, (0, position))), Voter(centre, 0, position, text)])
    block.add([Wire(centre, 0, position, VOTER + LEAD)])
    block.width = centre + VOTER + LEAD
    block.above, block.below = max(block.above, VOTER), max(block.below, VOTER)
    return block
