"""Choosing the element to decompose on."""

from relwidgets.systems.simplify import occurrences
from relwidgets.systems.structure import Network
from relwidgets.systems.system import System


def tangle(simplified: System) -> int:
    """How much is in the way of a reduction: links of networks, and extra copies of elements."""
    links = sum(len(part.links) for part in simplified.walk() if isinstance(part, Network))
    return links + sum(times - 1 for times in occurrences(simplified).values())


def suggest(system: System) -> str:
    """The pivot whose two cases come closest to series and parallel.

    Among equals the least important wins: it is the cross-link rather than a main branch.
    """
    simplified = system.simplified()
    if not simplified.elements:
        if not system.elements:
            raise ValueError("This system has no element to decompose on.")
        return system.elements[0]
    if tangle(simplified) > 60:  # too many to try each; no single pivot untangles it anyway
        return occurrences(simplified).most_common(1)[0][0]
    importance = simplified.importance(0.5)
    best, least = "", float("inf")
    for name in sorted(simplified.elements, key=importance.__getitem__):
        left = tangle(simplified.given(working=name)) + tangle(simplified.given(failed=name))
        if left < least:
            best, least = name, left
        if not least:
            break
    return best
