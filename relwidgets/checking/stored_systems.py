"""A system as plain JSON, which can be read back from any file without running anything.

Version 1 is ``{"system": 1, "parts": [...]}``. The list is flat, and each group follows the parts
that it takes, as on a stack:

``"pump"``                     an element
``true``, ``false``            a plain wire, a gap
``["series", n]``              the last n parts in series; likewise "parallel"
``["vote", n, m]``             at least m of the last n parts
``["network", n, link, ...]``  the last n parts, each with a link ``[from, to, one-way]``;
                               junction 0 is the input and junction 1 the output
"""

from collections.abc import Callable
from typing import Any

from relwidgets.checking.result import Unreadable
from relwidgets.systems.structure import Constant, Element, Link, MOfN, Network, Parallel, Series
from relwidgets.systems.system import System

VERSION = 1
MOST_PARTS = 160  # blocks and groups together


def store(system: System) -> dict[str, Any]:
    """The stored form. Raises ``Unreadable`` if the system is too large to have one.

    >>> from relwidgets import parallel, series
    >>> store(series("a", parallel("b", "c")))
    {'system': 1, 'parts': ['a', 'b', 'c', ['parallel', 2], ['series', 2]]}
    """

    def items(part: System, inner: list[list[Any]]) -> list[Any]:
        found = [*(item for own in inner for item in own), _item(part)]
        if len(found) > MOST_PARTS:
            raise Unreadable(f"This system is too large: the limit is {MOST_PARTS} parts.")
        return found

    return {"system": VERSION, "parts": system.fold(items)}


def _item(part: System) -> Any:
    count = len(part.parts)
    match part:
        case Element():
            return part.name
        case Constant():
            return part.value
        case MOfN():
            return ["vote", count, part.m]
        case Network():
            number = {x: k for k, x in enumerate([part.source, part.sink, *part.junctions[1:-1]])}
            links = ([number[x.tail], number[x.head], bool(x.directed)] for x in part.links)
            return ["network", count, *links]
    return ["series" if isinstance(part, Series) else "parallel", count]


def restore(data: Any, name: Callable[[str], str] = str) -> System:
    """The system that was stored, with each name passed through ``name``; or ``Unreadable``."""
    match data:
        case {"system": int(version)} if version > VERSION:
            raise Unreadable("This diagram was stored by a later release. Upgrade relwidgets.")
        case {"system": 1, "parts": list(items)} if len(items) <= MOST_PARTS:
            stack: list[System] = []
            for item in items:
                match item:
                    case str() if item.strip():
                        stack.append(Element(name(item)))
                    case bool():
                        stack.append(Constant(item))
                    case [kind, int(count), *more] if 0 < count <= len(stack):
                        stack[-count:] = [_group(kind, tuple(stack[-count:]), more)]
                    case _:
                        raise _damaged()
            if len(stack) == 1:
                return stack[0]
    raise _damaged()


def _group(kind: Any, parts: tuple[System, ...], more: list[Any]) -> System:
    match kind, more:
        case "series", []:
            return Series(parts)
        case "parallel", []:
            return Parallel(parts)
        case "vote", [int(m)] if 0 <= m <= len(parts):
            return MOfN(m, parts)
        case "network", _ if len(more) == len(parts):
            return Network(tuple(map(_link, parts, more)), "s", "t")
    raise _damaged()


def _link(part: System, stored: Any) -> Link:
    match stored:
        case [int(tail), int(head), bool(directed)]:
            return Link(part, junction_name(tail), junction_name(head), directed)
    raise _damaged()


def junction_name(number: int) -> str:
    """s and t for the input and the output; then u, v, w, u1, v1, …"""
    round_, letter = divmod(number - 2, 3)
    return "st"[number] if number in (0, 1) else f"{'uvw'[letter]}{round_ or ''}"


def _damaged() -> Unreadable:
    return Unreadable("The stored diagram is damaged. Check your answer again and save.")
