"""The editor's operations. Each takes a system and what is chosen in it, and returns a new one."""

from collections import Counter
from collections.abc import Callable, Collection, Hashable, Mapping, Sequence
from dataclasses import replace

from relwidgets.drawing.diagrams.blocks import Position
from relwidgets.systems.routes import useful_arcs
from relwidgets.systems.structure import ALWAYS, Link, MOfN, Network, Parallel, Series
from relwidgets.systems.system import System
from relwidgets.widgets.editor.wiring import INPUT, OUTPUT, Joint, Strand, fold, placed, unfold
from relwidgets.widgets.remarks import first

_NEW = "a new junction"
_APART = (
    "The chosen blocks must form one piece, with one way in and one way out. Choose a single "
    "block, or neighbours in a row, or branches that lie side by side."
)


def part_at(system: System, position: Position) -> System:
    for k in position:
        system = system.parts[k]
    return system


def substituted(system: System, new: Mapping[Position, System], at: Position = ()) -> System:
    """The system with other parts at some positions."""
    if at in new or not system.parts:
        return new.get(at, system)
    parts = [substituted(part, new, (*at, k)) for k, part in enumerate(system.parts)]
    if isinstance(system, Network):
        links = (x._replace(part=part) for x, part in zip(system.links, parts, strict=True))
        return replace(system, links=tuple(links))
    assert isinstance(system, Series | Parallel | MOfN)
    return replace(system, parts=tuple(parts))


def _inside(position: Position, outer: Position) -> bool:
    return position[: len(outer)] == outer


def _scope(system: System, positions: Collection[Position], at: Position = ()) -> Position:
    """The innermost separately wired part that holds all these: the whole, or a vote's branch."""
    for strand in unfold(part_at(system, at), at):
        branches = [(*strand.position, k) for k in range(len(strand.part.parts))]
        for inner in [strand.position] if isinstance(strand.part, Network) else branches:
            if all(_inside(position, inner) for position in positions):
                return _scope(system, positions, inner)
    return at


def _rewired(
    system: System, positions: Collection[Position], edit: Callable[[list[Strand]], list[Strand]]
) -> System:
    at = _scope(system, positions)
    return substituted(system, {at: fold(edit(unfold(part_at(system, at), at)))})


def _piece(strands: list[Strand], chosen: Collection[Position]) -> tuple[list[Strand], Strand]:
    """The chosen strands, and one that spans them from their way in to their way out."""
    own = []
    for strand in strands:
        blocks = [at for at, part in placed(strand.part, strand.position) if not part.parts]
        taken = [any(_inside(block, position) for position in chosen) for block in blocks]
        if any(taken) and not all(taken):
            raise first("Choose a vote as a whole, by its circle, or stay within one branch of it.")
        own += [strand] * all(taken)
    outer = {INPUT, OUTPUT, *(end for x in strands if x not in own for end in (x.left, x.right))}
    depth = Counter(x.right for x in own)
    depth.subtract(x.left for x in own)
    ends = sorted((end for end in depth if end in outer), key=depth.__getitem__)
    if len(ends) != 2:
        raise first(_APART)
    ways = {x.way for x in own}
    return own, Strand(ALWAYS, ends[0], ends[1], ways.pop() if len(ways) == 1 else 0)


def _spliced(strands: list[Strand], own: list[Strand], at: Hashable, new: Strand) -> list[Strand]:
    """Cut some strands loose from a junction, and let ``new`` lead from them to it."""
    moved = {at: _NEW}
    return [
        x._replace(left=moved.get(x.left, x.left), right=moved.get(x.right, x.right))
        if x in own
        else x
        for x in strands
    ] + [new]


def in_series(system: System, chosen: Collection[Position], new: System) -> System:
    def edit(strands: list[Strand]) -> list[Strand]:
        own, span = _piece(strands, chosen)
        return _spliced(strands, own, span.right, span._replace(part=new, left=_NEW))

    return _rewired(system, chosen, edit)


def at_junction(system: System, joint: Joint, new: System) -> System:
    """In series, between all that comes to the junction from the left and all that leaves it."""
    if joint in (INPUT, OUTPUT):
        return fold(unfold(Series((new, system) if joint == INPUT else (system, new))))

    def edit(strands: list[Strand]) -> list[Strand]:
        arriving = [x for x in strands if x.right == joint]
        return _spliced(strands, arriving, joint, Strand(new, _NEW, joint))

    return _rewired(system, [joint.position], edit)


def in_parallel(system: System, chosen: Collection[Position], new: System) -> System:
    def edit(strands: list[Strand]) -> list[Strand]:
        own, span = _piece(strands, chosen)
        after = strands.index(own[-1]) + 1
        return [*strands[:after], span._replace(part=new), *strands[after:]]

    return _rewired(system, chosen, edit)


def linked(system: System, start: Joint, end: Joint, new: System, one_way: bool) -> System:
    if _scope(system, [start.position]) != _scope(system, [end.position]):
        raise first("A link cannot lead into a branch of a vote, or out of one.")
    strand = Strand(new, start, end, int(one_way))
    return _rewired(system, [start.position], lambda strands: [*strands, strand])


def voting(system: System, chosen: Collection[Position], vote: Callable[[System], MOfN]) -> System:
    """The chosen piece, which is a series, a parallel or a vote, becomes ``vote(piece)``."""

    def edit(strands: list[Strand]) -> list[Strand]:
        own, span = _piece(strands, chosen)
        piece = fold([x._replace(way=x.way - span.way) for x in own], span.left, span.right)
        if not isinstance(piece, Series | Parallel | MOfN):
            raise first("For a vote, first add its blocks in parallel, and then choose them all.")
        new = span._replace(part=vote(piece))
        return [new if x == own[0] else x for x in strands if x not in own[1:]]

    return _rewired(system, chosen, edit)


def without(system: System, chosen: Collection[Position], at: Position = ()) -> System | None:
    """A block in series leaves a wire, and any other takes its branch along. None if all go."""
    strands: list[Strand] = []
    doomed = set()
    for strand in unfold(system, at):
        part = None if strand.position in chosen else _pruned(strand, chosen)
        strands.append(strand if part is None else strand._replace(part=part))
        doomed |= {strand.position} if part is None else set()
    if len(doomed) == len(strands):
        return None
    while gone := next((x for x in strands if x.position in doomed), None):
        rest = [x for x in strands if x is not gone]
        if _on_routes(rest) < _on_routes(strands) - {gone.position}:
            keep, drop = gone.left, gone.right
            moved = {keep: drop} if drop in (INPUT, OUTPUT) else {drop: keep}
            rest = [
                x._replace(left=moved.get(x.left, x.left), right=moved.get(x.right, x.right))
                for x in rest
            ]
        strands = rest
    return fold(strands) if _on_routes(strands) else None


def _pruned(strand: Strand, chosen: Collection[Position]) -> System | None:
    part, at = strand.part, strand.position
    if isinstance(part, MOfN):
        branches = (without(x, chosen, (*at, k)) for k, x in enumerate(part.parts))
        left = tuple(x for x in branches if x is not None)
        return MOfN(min(part.m, len(left)), left) if len(left) > 1 else next(iter(left), None)
    return without(part, chosen, at) if part.parts else part


def _on_routes(strands: Sequence[Strand]) -> set[Position]:
    """The strands that lie on a route from the input to the output, arrows apart."""
    links = [Link(x.part, x.left, x.right) for x in strands]
    arcs = useful_arcs(links, INPUT, OUTPUT)
    return {x.position for x, link in zip(strands, links, strict=True) if arcs & {*link.arcs()}}
