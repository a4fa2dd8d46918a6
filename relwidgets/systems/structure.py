"""The kinds of system, as plain immutable data. ``building`` has the calls that make them."""

import json
from collections import defaultdict
from collections.abc import Hashable, Iterable
from dataclasses import dataclass
from functools import cached_property, reduce
from operator import and_, or_
from typing import Any, NamedTuple

from relwidgets.systems.system import System


@dataclass(frozen=True, eq=False, repr=False)
class Element(System):
    name: str
    parts = ()

    def _own_name(self) -> str:
        return self.name

    def _passes(self, parts: list[int], everywhere: int) -> int:
        return everywhere  # when it works

    def _call(self, parts: list[str]) -> str:
        return _quoted(self.name)

    def __repr__(self) -> str:
        return f"series({self._text})"


@dataclass(frozen=True, eq=False, repr=False)
class Constant(System):
    """A plain wire, ``ALWAYS``, or a gap, ``NEVER``."""

    value: bool
    parts = ()

    def _passes(self, parts: list[int], everywhere: int) -> int:
        return everywhere if self.value else 0

    def _call(self, parts: list[str]) -> str:
        return "ALWAYS" if self.value else "NEVER"


ALWAYS, NEVER = Constant(True), Constant(False)


@dataclass(frozen=True, eq=False, repr=False)
class Series(System):
    parts: tuple[System, ...]

    def _passes(self, parts: list[int], everywhere: int) -> int:
        return reduce(and_, parts, everywhere)

    def _call(self, parts: list[str]) -> str:
        return f"series({', '.join(parts)})"


@dataclass(frozen=True, eq=False, repr=False)
class Parallel(System):
    parts: tuple[System, ...]

    def _passes(self, parts: list[int], everywhere: int) -> int:
        return reduce(or_, parts, 0)

    def _call(self, parts: list[str]) -> str:
        return f"parallel({', '.join(parts)})"


@dataclass(frozen=True, eq=False, repr=False)
class MOfN(System):
    """Works while at least m of its parts do."""

    m: int
    parts: tuple[System, ...]

    def _passes(self, parts: list[int], everywhere: int) -> int:
        at_least = [everywhere] + [0] * self.m
        for part in parts:
            for k in range(self.m, 0, -1):
                at_least[k] |= at_least[k - 1] & part
        return at_least[self.m]

    def _call(self, parts: list[str]) -> str:
        return f"m_of_n({self.m}, {', '.join(parts)})"


class Link(NamedTuple):
    """A part between two junctions. If ``directed``, it leads from tail to head only."""

    part: System
    tail: Hashable
    head: Hashable
    directed: bool = False

    def arcs(self) -> list[tuple[Hashable, Hashable]]:
        forward = [(self.tail, self.head)]
        return forward if self.directed else [*forward, (self.head, self.tail)]


@dataclass(frozen=True, eq=False, repr=False)
class Network(System):
    """Works while working links lead from the source to the sink. Junctions never fail."""

    links: tuple[Link, ...]
    source: Hashable
    sink: Hashable

    @cached_property
    def parts(self) -> tuple[System, ...]:  # type: ignore[override]
        return tuple(link.part for link in self.links)

    @property
    def junctions(self) -> tuple[Hashable, ...]:
        """The source, the inner junctions in order of appearance, and the sink."""
        ends = dict.fromkeys(end for link in self.links for end in (link.tail, link.head))
        inner = (end for end in ends if end not in (self.source, self.sink))
        return (self.source, *inner, self.sink)

    def _passes(self, parts: list[int], everywhere: int) -> int:
        onward = defaultdict(list)
        for link, part in zip(self.links, parts, strict=True):
            for tail, head in link.arcs():
                onward[tail].append((head, part))
        reached = defaultdict(int, {self.source: everywhere})
        wave = {self.source}
        while wave:
            tails, wave = wave, set()
            for tail in tails:
                for head, part in onward[tail]:
                    if news := reached[tail] & part & ~reached[head]:
                        reached[head] |= news
                        wave.add(head)
        return reached[self.sink]

    def _call(self, parts: list[str]) -> str:
        rows = list(zip(parts, self.links, strict=True))
        one_way = [text for text, link in rows if link.directed]
        named = len(set(parts)) == len(parts) and all(isinstance(x, Element) for x in self.parts)
        directed = ", directed=True" if one_way and len(one_way) == len(rows) else ""
        if named:
            pairs = (f"{text}: ({_all_quoted(link[1:3])})" for text, link in rows)
            edges = "{" + ", ".join(pairs) + "}"
            if one_way and not directed:
                directed = f", directed=[{', '.join(one_way)}]"
        else:
            last = {True: 3 if directed else 4, False: 3}
            items = (f"({text}, {_all_quoted(x[1 : last[x.directed]])})" for text, x in rows)
            edges = f"[{', '.join(items)}]"
        ends = f"source={_quoted(self.source)}, sink={_quoted(self.sink)}"
        return f"network({edges}, {ends}{directed})"


def _quoted(value: Any) -> str:
    return json.dumps(value, ensure_ascii=False) if isinstance(value, str) else repr(value)


def _all_quoted(values: Iterable[Any]) -> str:
    return ", ".join(map(_quoted, values))
