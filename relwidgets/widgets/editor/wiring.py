"""A system as strands between junctions, where an edit is easy, and back to series and parallel.

Nothing here changes the logic or drops a block. A vote is one strand, whose branches are each
wired by themselves; so is a network that stands on a link of another.
"""

from collections import defaultdict
from collections.abc import Hashable, Iterator, Sequence
from functools import lru_cache
from itertools import combinations, pairwise
from typing import NamedTuple

from relwidgets.checking.stored_systems import junction_name
from relwidgets.drawing.diagrams.blocks import Position
from relwidgets.drawing.diagrams.ordering import left_to_right
from relwidgets.systems.structure import ALWAYS, Link, Network, Parallel, Series
from relwidgets.systems.system import System


class Joint(NamedTuple):
    """A junction: in a series the one after part ``name``, in a network the one so named."""

    position: Position
    name: Hashable


INPUT, OUTPUT = Joint((), ("input",)), Joint((), ("output",))


class Strand(NamedTuple):
    """A part as it is drawn. ``way`` is 1 or −1 if it leads only rightwards or only leftwards."""

    part: System
    left: Hashable
    right: Hashable
    way: int = 0
    position: Position = ()

    def starting_at(self, junction: Hashable) -> "Strand":
        if self.left == junction:
            return self
        return Strand(_mirrored(self.part), self.right, self.left, -self.way)

    def link(self) -> Link:
        tail, head = (self.right, self.left) if self.way < 0 else (self.left, self.right)
        return Link(self.part, tail, head, bool(self.way))


def unfold(system: System, position: Position = ()) -> list[Strand]:
    """The strands from ``INPUT`` to ``OUTPUT`` of a system that stands at this position."""
    return list(_unfolded(system, position))


@lru_cache(maxsize=32)
def _unfolded(system: System, position: Position) -> tuple[Strand, ...]:
    return tuple(_strands(Strand(system, INPUT, OUTPUT, 0, position), on_a_link=False))


def _strands(whole: Strand, on_a_link: bool) -> Iterator[Strand]:
    part, left, right, way, position = whole
    places: list[tuple[Hashable, Hashable, int]]
    if isinstance(part, Series):
        joints = [left, *(Joint(position, k) for k in range(len(part.parts) - 1)), right]
        places = [(*ends, way) for ends in pairwise(joints)]
    elif isinstance(part, Parallel):
        places = [(left, right, way)] * len(part.parts)
    elif isinstance(part, Network) and not on_a_link:
        order, on_a_link = left_to_right(part), True
        joint: dict[Hashable, Hashable] = {name: Joint(position, name) for name in order}
        joint |= {part.source: left, part.sink: right}
        places = [
            (joint[x.tail], joint[x.head], int(x.directed))
            if order.index(x.tail) <= order.index(x.head)
            else (joint[x.head], joint[x.tail], -x.directed)
            for x in part.links
        ]
    else:
        yield whole
        return
    for k, (inner, place) in enumerate(zip(part.parts, places, strict=True)):
        yield from _strands(Strand(inner, *place, (*position, k)), on_a_link)


def fold(strands: Sequence[Strand], start: Hashable = INPUT, end: Hashable = OUTPUT) -> System:
    """The system between two junctions: series and parallel groups, and a network for the rest."""
    left = list(strands)
    while merge := next(_merges(left, start, end), None):
        i, j, left[min(merge[:2])] = merge
        del left[max(i, j)]
    if not left:
        return ALWAYS
    only = left[0].starting_at(start)
    if len(left) == 1 and only.right == end and only.way >= 0:
        return only.part
    if waist := next(_waists(left, start, end), None):
        junction, before, after = waist
        return _group(Series, fold(before, start, junction), fold(after, junction, end))
    names: dict[Hashable, Hashable] = {start: "s", end: "t"}

    def name(junction: Hashable) -> Hashable:
        return names.setdefault(junction, junction_name(len(names)))

    links = (x._replace(tail=name(x.tail), head=name(x.head)) for x in map(Strand.link, left))
    return Network(tuple(links), "s", "t")


def _merges(strands: list[Strand], *ends: Hashable) -> Iterator[tuple[int, int, Strand]]:
    """Two strands that run the same way, side by side or end to end, and the one that they make."""
    meeting = defaultdict(list)
    for k, strand in enumerate(strands):
        meeting[strand.left].append(k)
        meeting[strand.right].append(k)
    for junction, here in meeting.items():
        for i, j in combinations(here, 2):
            a, b = strands[i], strands[j]
            if a.left == a.right or b.left == b.right:
                continue
            if {a.left, a.right} == {b.left, b.right}:
                if a.way == (b := b.starting_at(a.left)).way:
                    yield i, j, a._replace(part=_group(Parallel, a.part, b.part))
            elif len(here) == 2 and junction not in ends:
                a, b = (a, b) if a.right == junction else (b, a)
                a = a.starting_at(a.right if a.left == junction else a.left)
                if a.way == (b := b.starting_at(junction)).way:
                    yield i, j, a._replace(part=_group(Series, a.part, b.part), right=b.right)


def _waists(
    strands: list[Strand], start: Hashable, end: Hashable
) -> Iterator[tuple[Hashable, list[Strand], list[Strand]]]:
    """Each junction that every route passes, with the strands before it and those after it."""

    def reached(avoiding: Hashable) -> list[Hashable]:
        found = [start]
        for junction in found:
            onward = {x.starting_at(junction).right for x in strands if junction in x[1:3]}
            found += onward - {avoiding, *found}
        return found

    for waist in dict.fromkeys(x.right for x in strands if x.right not in (start, end)):
        if end not in (near := reached(waist)) and end in reached(avoiding=start):
            before = [x for x in strands if x.left in near or x.right in near]
            yield waist, before, [x for x in strands if x not in before]


def _group(kind: type[Series] | type[Parallel], *parts: System) -> System:
    members = [x for part in parts for x in (part.parts if isinstance(part, kind) else [part])]
    if kind is Series:  # where a plain wire is only a longer lead
        members = [x for x in members if x != ALWAYS] or [ALWAYS]
    return kind(tuple(members)) if len(members) > 1 else members[0]


def _mirrored(part: System) -> System:
    if isinstance(part, Series):
        return Series(tuple(map(_mirrored, reversed(part.parts))))
    return Parallel(tuple(map(_mirrored, part.parts))) if isinstance(part, Parallel) else part


def placed(system: System, position: Position = ()) -> Iterator[tuple[Position, System]]:
    """Every part with its position, the system itself first."""
    yield position, system
    for k, part in enumerate(system.parts):
        yield from placed(part, (*position, k))
