"""What systems and fault trees share: parts within parts, to any depth, and their text."""

from __future__ import annotations

import json
from abc import abstractmethod
from collections.abc import Callable, Iterator
from functools import cached_property
from typing import Any, TypeVar

T = TypeVar("T")


class Nested:
    """Immutable, and written as the call that builds it. Nothing here recurses."""

    parts: tuple[Nested, ...]

    @abstractmethod
    def _call(self, parts: list[str]) -> str:
        """The call that builds it, from the text of its parts."""

    def walk(self) -> Iterator[Any]:
        """Go through the nested parts, to any depth.

        Returns
        -------
        iterator of System
            Every part once, each after its own parts, and last the system itself.

        Examples
        --------
        >>> import relwidgets as rw
        >>> list(rw.parallel("a", "b").walk())
        [series("a"), series("b"), parallel("a", "b")]
        """
        seen, stack = {id(self)}, [(self, iter(self.parts))]
        while stack:
            for part in stack[-1][1]:
                if id(part) not in seen:
                    seen.add(id(part))
                    if part.parts:
                        stack.append((part, iter(part.parts)))
                        break
                    yield part
            else:
                yield stack.pop()[0]

    def fold(self, combine: Callable[[Any, list[T]], T]) -> T:
        """Compute something from the inside out, to any depth.

        Parameters
        ----------
        combine : function
            Called with each part and the list of the results of its own parts.

        Returns
        -------
        any
            The result for the whole system.

        Examples
        --------
        >>> import relwidgets as rw
        >>> system = rw.series("a", rw.parallel("b", "c"))
        >>> system.fold(lambda part, depths: 1 + max(depths, default=0))
        3
        """
        done: dict[int, T] = {}
        for system in self.walk():
            done[id(system)] = combine(system, [done[id(part)] for part in system.parts])
        return done[id(self)]

    @cached_property
    def _text(self) -> str:
        # The parts' own texts are cached first, innermost first, so that nothing recurses.
        missing = [self]
        for system in missing:
            missing += (part for part in system.parts if "_text" not in vars(part) and part.parts)
        for system in reversed(missing):
            vars(system)["_text"] = system._call([part._text for part in system.parts])
        return vars(self)["_text"]

    def __repr__(self) -> str:
        return self._text

    def __eq__(self, other: object) -> bool:
        """Equal systems are built alike. To compare their logic, compare their minimal paths."""
        return isinstance(other, Nested) and self._text == other._text

    def __hash__(self) -> int:
        return hash(self._text)


def quoted(value: Any) -> str:
    return json.dumps(value, ensure_ascii=False) if isinstance(value, str) else repr(value)
