"""What is left of a system once some of its elements are known to work or to have failed."""

from collections.abc import Iterable
from contextlib import suppress
from typing import Any

from relwidgets.systems.compiler import diagram_of
from relwidgets.systems.limits import TooLarge
from relwidgets.systems.logic import GAP, WIRE, Linked, Logic
from relwidgets.systems.names import known, listing
from relwidgets.systems.simplify import rebuilt, repeated


def given(system: Logic, working: Iterable[Any] = (), failed: Iterable[Any] = ()) -> Logic:
    up, down = known("working", working, system.elements), known("failed", failed, system.elements)
    if both := [name for name in up if name in down]:
        raise ValueError(f"{listing(both)} cannot be both working and failed.")
    result = rebuilt(system, dict.fromkeys(up, WIRE) | dict.fromkeys(down, GAP))
    # A repeated name or a one-way link can make an element needless in a way that no rule sees.
    links = (link for part in result.walk() if isinstance(part, Linked) for link in part.links)
    if repeated(result) or any(link.directed for link in links):
        with suppress(TooLarge):
            relevant = {layer.name for layer in diagram_of(result).layers}
            result = rebuilt(result, {x: GAP for x in result.elements if x not in relevant})
    return result


def simplified(system: Logic) -> Logic:
    return given(system)
