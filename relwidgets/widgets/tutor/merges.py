"""Which blocks may be merged, and the state that shows why others may not.

The test is on the logic and not on the drawing, so it holds for networks, one-way links and shared
elements alike. Blocks are in series if every minimal path takes all of them or none, and in
parallel if every minimal cut does.
"""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import lru_cache
from itertools import combinations
from math import comb

from relwidgets.systems.simplify import occurrences, rebuilt, repeated
from relwidgets.systems.structure import (
    ALWAYS,
    NEVER,
    Element,
    MOfN,
    Network,
    Parallel,
    Series,
    as_system,
)
from relwidgets.systems.system import System
from relwidgets.widgets.remarks import Objection, named


@lru_cache(maxsize=256)
def minimal_sets(system: System, kind: str) -> list[frozenset[str]]:
    return system.minimal_paths() if kind == "path" else system.minimal_cuts()


def needed(system: System, names: Sequence[str]) -> int | None:
    """The m for which these blocks act as one that needs any m of them, if there is one."""
    group = frozenset(names)
    if group.isdisjoint(repeated(system)):  # a wide vote has too many paths to list
        for part in system.simplified().walk():
            if isinstance(part, MOfN) and set(part.parts) == set(map(Element, group)):
                return part.m
    touching = [path for path in minimal_sets(system, "path") if path & group]
    sizes = {len(path & group) for path in touching}
    if len(sizes) != 1:
        return None
    m, rests = sizes.pop(), Counter(path - group for path in touching)
    return m if set(rests.values()) == {comb(len(group), m)} else None


def kind_of(m: int, n: int) -> str:
    return "series" if m == n else "parallel" if m == 1 else "vote"


def check(system: System, names: Sequence[str], kind: str, down: str) -> int:
    """The m of a merge in "series", in "parallel" or as a "vote"; or an ``Objection``."""
    m, group = needed(system, names), frozenset(names)
    if m and kind in ("vote", kind_of(m, len(names))):
        return m
    if idle := group.difference(*minimal_sets(system, "path")):
        raise Objection(
            f"Whether the system works never depends on {named(idle)}, so there is nothing to "
            "merge. Press Redraw to clear that away.",
            idle,
        )
    if kind == "vote":
        raise Objection(
            f"{named(names)} are not a vote by themselves. Choose all the branches that meet in "
            f"one circle, once each of them is a single block.{_shared(system, names)}"
        )
    why = _shared(system, names) or _in_a_vote(system, names)
    sets = minimal_sets(system, "path" if kind == "series" else "cut")
    witness = next(s for s in sets if s & group and not group <= s)
    inside, outside = group & witness, group - witness
    if kind == "series":
        raise Objection(
            f"Not in series. With {named(outside)} {down}, the signal still gets through "
            f"{named(inside)}: follow the thick line. In series, one gap stops them all.{why}",
            outside,
        )
    raise Objection(
        f"Not in parallel. With {named(witness)} {down} the system stops, and {named(outside)} "
        f"cannot take over from {named(inside)}. In parallel, any one can do the job.{why}",
        witness,
    )


def _shared(system: System, names: Sequence[str]) -> str:
    twice = set(repeated(system)).intersection(names)
    return f" Mind that the diagram has {named(twice)} in several places." if twice else ""


def _in_a_vote(system: System, names: Sequence[str]) -> str:
    votes = (part for part in system.walk() if isinstance(part, MOfN))
    several = any(sum(Element(name) in vote.parts for name in names) > 1 for vote in votes)
    return " These are branches of a vote." if several else ""


def merged(system: System, names: Sequence[str], m: int, block: str) -> System:
    """The system with one block in place of a group that may be merged."""
    if repeated(system) and not any(isinstance(part, Network) for part in system.walk()):
        # Where it can be, the rest is left as it is drawn: shared elements are the student's job.
        as_drawn = system.fold(lambda part, inner: _regrouped(part, inner, names, m, block))
        if set(names).isdisjoint(as_drawn.elements):
            return as_drawn
    # With m − 1 of the group working and all but one of the rest failed, that one decides.
    fixed = [Element(block), *[ALWAYS] * (m - 1), *[NEVER] * (len(names) - m)]
    return as_system(rebuilt(system, dict(zip(names, fixed, strict=True)))).simplified()


def _regrouped(
    part: System, inner: list[System], names: Sequence[str], m: int, block: str
) -> System:
    if not isinstance(part, Series | Parallel | MOfN):
        return part
    group = [x for x in inner if isinstance(x, Element) and x.name in names]
    if isinstance(part, MOfN):
        fits = part.m == m and len(inner) == len(group)
    else:
        fits = m == (len(names) if isinstance(part, Series) else 1)
    if fits and len(set(group)) == len(group) == len(names):
        inner = [Element(block) if x == group[0] else x for x in inner if x not in group[1:]]
        if len(inner) == 1:
            return inner[0]
    return replace(part, parts=tuple(inner))


@lru_cache(maxsize=8)
def can_redraw(system: System) -> bool:
    """Whether some block, or some copy of one, can be rubbed out."""
    return occurrences(system.simplified()).total() < occurrences(system).total()


def has_vote(system: System) -> bool:
    return any(isinstance(part, MOfN) for part in system.walk())


def possible(system: System) -> Iterator[tuple[Sequence[str], int]]:
    """Legal merges, each with its m: first the groups that are drawn as such, then pairs."""
    for part in system.simplified().walk():
        names = list(dict.fromkeys(x.name for x in part.parts if isinstance(x, Element)))
        if len(names) == len(part.parts) > 1 and (m := needed(system, names)):
            yield names, m
    for pair in combinations(system.elements, 2):
        if m := needed(system, pair):
            yield pair, m
