"""How a system is put together, as plain immutable data that knows only when a signal passes.

The mathematics in this folder works on these. ``system.System`` stands above it and offers it as
methods, and ``structure`` joins the two into the classes that a user meets.
"""

from __future__ import annotations

from abc import abstractmethod
from collections import defaultdict
from collections.abc import Hashable, Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property, reduce
from operator import and_, or_
from typing import Any, NamedTuple

from relwidgets.systems.names import known, natural
from relwidgets.systems.nested import Nested, quoted


class Logic(Nested):
    """A system, or any part of one."""

    parts: tuple[Logic, ...]

    @abstractmethod
    def _passes(self, parts: list[int], everywhere: int) -> int:
        """Whether the signal passes, from whether the parts pass it: one bit for each trial."""

    def _own_name(self) -> str | None:
        return None

    @cached_property
    def elements(self) -> tuple[str, ...]:
        """The names of the elements, in natural order: "x2" comes before "x10"."""
        names = {name for part in self.walk() if (name := part._own_name())}
        return tuple(sorted(names, key=natural))

    def _outcomes(self, states: Mapping[str, int], trials: int = 1) -> int:
        """Many trials at once: bit k of each integer says "works in trial k"."""
        everywhere = (1 << trials) - 1

        def passes(system: Logic, parts: list[int]) -> int:
            name = system._own_name()
            return states.get(name, 0) if name else system._passes(parts, everywhere)

        return self.fold(passes)

    def works(self, working: Iterable[Any]) -> bool:
        """Whether the system works when these elements work and all others have failed.

        Taught in lecture 4.

        Parameters
        ----------
        working : a name or names
            The elements that work.

        Returns
        -------
        bool

        Examples
        --------
        >>> import relwidgets as rw
        >>> system = rw.series("a", rw.parallel("b", "c"))
        >>> system.works({"a", "c"}), system.works({"b", "c"})
        (True, False)
        """
        return bool(self._outcomes(dict.fromkeys(self._named("working", working), 1)))

    def _named(self, argument: str, names: Any) -> set[str]:
        return set(known(argument, names, self.elements))


@dataclass(frozen=True, eq=False, repr=False)
class Single(Logic):
    name: str
    parts = ()

    def _own_name(self) -> str:
        return self.name

    def _passes(self, parts: list[int], everywhere: int) -> int:
        return everywhere  # when it works

    def _call(self, parts: list[str]) -> str:
        return quoted(self.name)

    def __repr__(self) -> str:
        return f"series({self._text})"


@dataclass(frozen=True, eq=False, repr=False)
class Fixed(Logic):
    """A plain wire, or a gap."""

    value: bool
    parts = ()

    def _passes(self, parts: list[int], everywhere: int) -> int:
        return everywhere if self.value else 0

    def _call(self, parts: list[str]) -> str:
        return "ALWAYS" if self.value else "NEVER"


WIRE, GAP = Fixed(True), Fixed(False)


@dataclass(frozen=True, eq=False, repr=False)
class InSeries(Logic):
    parts: tuple[Logic, ...]

    def _passes(self, parts: list[int], everywhere: int) -> int:
        return reduce(and_, parts, everywhere)

    def _call(self, parts: list[str]) -> str:
        return f"series({', '.join(parts)})"


@dataclass(frozen=True, eq=False, repr=False)
class InParallel(Logic):
    parts: tuple[Logic, ...]

    def _passes(self, parts: list[int], everywhere: int) -> int:
        return reduce(or_, parts, 0)

    def _call(self, parts: list[str]) -> str:
        return f"parallel({', '.join(parts)})"


@dataclass(frozen=True, eq=False, repr=False)
class Voting(Logic):
    """Works while at least m of its parts do."""

    m: int
    parts: tuple[Logic, ...]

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

    part: Logic
    tail: Hashable
    head: Hashable
    directed: bool = False

    def arcs(self) -> list[tuple[Hashable, Hashable]]:
        forward = [(self.tail, self.head)]
        return forward if self.directed else [*forward, (self.head, self.tail)]


@dataclass(frozen=True, eq=False, repr=False)
class Linked(Logic):
    """Works while working links lead from the source to the sink. Junctions never fail."""

    links: tuple[Link, ...]
    source: Hashable
    sink: Hashable

    @cached_property
    def parts(self) -> tuple[Logic, ...]:  # type: ignore[override]
        return tuple(link.part for link in self.links)

    def _relinked(self, parts: Iterable[Logic]) -> tuple[Link, ...]:
        """The links, with these parts in the place of their own."""
        return tuple(x._replace(part=new) for x, new in zip(self.links, parts, strict=True))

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
        named = len(set(parts)) == len(parts) and all(isinstance(x, Single) for x in self.parts)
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
        ends = f"source={quoted(self.source)}, sink={quoted(self.sink)}"
        return f"network({edges}, {ends}{directed})"


def _all_quoted(values: Iterable[Any]) -> str:
    return ", ".join(map(quoted, values))
