"""Choosing the element to decompose on."""

from relwidgets.systems import values
from relwidgets.systems.conditioning import given, simplified
from relwidgets.systems.importance import birnbaum
from relwidgets.systems.logic import Linked, Logic
from relwidgets.systems.simplify import occurrences


def tangle(simple: Logic) -> int:
    """How much is in the way of a reduction: links of networks, and extra copies of elements."""
    links = sum(len(part.links) for part in simple.walk() if isinstance(part, Linked))
    return links + sum(times - 1 for times in occurrences(simple).values())


def suggest(system: Logic) -> str:
    """The pivot whose two cases come closest to series and parallel.

    Among equals the least important wins: it is the cross-link rather than a main branch.
    """
    simple = simplified(system)
    if not simple.elements:
        if not system.elements:
            raise ValueError("This system has no element to decompose on.")
        return system.elements[0]
    if tangle(simple) > 60:  # too many to try each; no single pivot untangles it anyway
        return occurrences(simple).most_common(1)[0][0]
    importance = birnbaum(simple, values.read(simple.elements, 0.5))
    best, least = "", float("inf")
    for name in sorted(simple.elements, key=importance.__getitem__):
        left = tangle(given(simple, working=name)) + tangle(given(simple, failed=name))
        if left < least:
            best, least = name, left
        if not least:
            break
    return best
