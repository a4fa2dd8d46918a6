"""The wrong systems that are solved when a diagram is misread in one place."""

from collections.abc import Iterator
from dataclasses import replace

from relwidgets.checking.diagnosis import slip
from relwidgets.checking.diagnosis.slip import Guess
from relwidgets.systems.building import from_paths
from relwidgets.systems.logic import Logic
from relwidgets.systems.structure import ALWAYS, NEVER, MOfN, Network, Parallel, Series
from relwidgets.systems.system import System
from relwidgets.wording import in_words

MAX_SETS = 8


def misreadings(system: System, with_sets: bool = True) -> Iterator[Guess]:
    """Each wrong system once, under its plainest explanation.

    >>> from relwidgets import parallel, series
    >>> [g.value for g in misreadings(series("a", parallel("b", "c"))) if g.place == "element b"]
    [series("a", parallel("c"))]
    """
    seen = {frozenset(system.minimal_paths())}
    for guess in (
        *_in_one_place(system),
        *_throughout(system),
        *(_a_set_missed(system) if with_sets else ()),
    ):
        paths = frozenset(guess.value.minimal_paths())
        if paths not in seen and paths and all(paths):
            seen.add(paths)
            yield guess


def named(part: Logic) -> str:
    """An element or a group, as a sentence names it."""
    *first, last = part.elements
    if first:
        return f"the group of {in_words(part.elements)}"
    return f"element {last}" if len(last) < 3 else f"“{last}”"


def replaced(system: System, old: System, new: System) -> System:
    return system.fold(lambda part, parts: new if part is old else _with_parts(part, parts))


def _with_parts(system: System, parts: list[System]) -> System:
    if all(a is b for a, b in zip(parts, system.parts, strict=True)):
        return system
    if isinstance(system, Network):
        return replace(system, links=system._relinked(parts))
    return replace(system, parts=tuple(parts))  # type: ignore[type-var]


def _in_one_place(system: System) -> Iterator[Guess]:
    for group in system.walk():
        for guess in _of_group(group) if group.elements else ():
            yield guess._replace(value=replaced(system, group, guess.value))


def _of_group(group: System) -> Iterator[Guess]:
    parts, place = group.parts, named(group)
    if isinstance(group, Network):
        yield from _of_network(group)
    elif isinstance(group, MOfN):
        for m in {1, len(parts), group.m - 1, group.m + 1} & set(range(1, len(parts) + 1)):
            what = f"asked for {m} working in {{}}, where {group.m} are needed"
            yield Guess("a wrong m in m of n", what, MOfN(m, parts), place)
    elif isinstance(group, Series | Parallel):
        other, kind = (Parallel, "parallel") if isinstance(group, Series) else (Series, "series")
        yield Guess(slip.SWAPPED, f"taken {{}} to be in {kind}", other(parts), place)
    for index, part in enumerate(() if isinstance(group, Network) else parts):
        if part.elements:
            rest = replace(group, parts=parts[:index] + parts[index + 1 :])  # type: ignore[type-var]
            if getattr(rest, "m", 0) <= len(rest.parts):
                yield Guess(slip.LEFT_OUT, "left out {}", rest, named(part))


def _of_network(network: Network) -> Iterator[Guess]:
    for index, link in enumerate(network.links):
        place = named(link.part) if link.part.elements else "the plain link"
        changes = [
            (slip.LEFT_OUT, "left out {}", link._replace(part=NEVER)),
            (slip.LEFT_OUT, "left out {}, as if it were a plain wire", link._replace(part=ALWAYS)),
        ]
        if link.directed:
            turned = link._replace(tail=link.head, head=link.tail)
            changes += [
                (
                    "a one-way link taken as two-way",
                    "ignored the arrow on {}",
                    link._replace(directed=False),
                ),
                ("an arrow reversed", "followed the arrow on {} backwards", turned),
            ]
        for name, what, changed in changes:
            links = (*network.links[:index], changed, *network.links[index + 1 :])
            yield Guess(name, what, replace(network, links=links), place)


def _throughout(system: System) -> Iterator[Guess]:
    def dual(part: System, parts: list[System]) -> System:
        if isinstance(part, Series | Parallel):
            return (Parallel if isinstance(part, Series) else Series)(tuple(parts))
        return _with_parts(part, parts)

    def two_way(part: System, parts: list[System]) -> System:
        part = _with_parts(part, parts)
        if isinstance(part, Network):
            return replace(part, links=tuple(link._replace(directed=False) for link in part.links))
        return part

    yield Guess(slip.SWAPPED, "exchanged series and parallel throughout", system.fold(dual))
    yield Guess("a one-way link taken as two-way", "ignored the arrows", system.fold(two_way))
    yield Guess(
        slip.SWAPPED, "taken all the elements to be in series", from_paths([system.elements])
    )
    apart = from_paths([name] for name in system.elements)
    yield Guess(slip.SWAPPED, "taken all the elements to be in parallel", apart)
    yield Guess(
        "paths and cuts swapped", "taken the cuts for paths", from_paths(system.minimal_cuts())
    )


def _a_set_missed(system: System) -> Iterator[Guess]:
    paths, cuts = system.minimal_paths(), system.minimal_cuts()
    for path in paths if 1 < len(paths) <= MAX_SETS else ():
        rest = from_paths(other for other in paths if other != path)
        yield Guess("a path or cut missed", "missed one minimal path", rest)
    for cut in cuts if 1 < len(cuts) <= MAX_SETS else ():
        rest = Series(tuple(from_paths([x] for x in other) for other in cuts if other != cut))
        yield Guess("a path or cut missed", "missed one minimal cut", rest)
