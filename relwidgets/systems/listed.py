"""The decision diagram of a long list of paths or cuts.

Such a list no longer shows which elements are neighbours, so a good order has to be found from
the sets themselves. Sets that begin alike are then combined once, and not one by one.
"""

import numpy as np
from numpy.typing import NDArray

from relwidgets.systems import limits
from relwidgets.systems.combining import NodeTable
from relwidgets.systems.decision import DecisionDiagram
from relwidgets.systems.logic import InParallel, InSeries, Logic

_LONG, _VERY_LONG = 200, 2000  # sets; between the two, the general way is still worth a try


def diagram(system: Logic) -> DecisionDiagram | None:
    """None if the system is no such list, or is better left to the general way."""
    if len(system.parts) < _LONG or (member := _members(system)) is None:
        return None
    order = _order(member)
    try:
        paths = _any_of(member[order], [system.elements[k] for k in order])
    except limits.TooLarge:
        if len(system.parts) < _VERY_LONG:
            return None
        raise limits.TooLarge(
            f"These {len(system.parts):,} sets overlap in too many ways to evaluate exactly. "
            "If they are those of a network, build it with rw.network. system.simulate(p) "
            "estimates R at any size."
        ) from None
    return paths if isinstance(system, InParallel) else paths.dual()


def _members(system: Logic) -> NDArray[np.bool_] | None:
    """Which element (a row) is in which set (a column)."""
    n = len(system.elements)
    if not isinstance(system, InSeries | InParallel) or n * n * len(system.parts) > 1e8:
        return None
    inner = InSeries if isinstance(system, InParallel) else InParallel
    row: dict[str | None, int] = {name: k for k, name in enumerate(system.elements)}
    member = np.zeros((n, len(system.parts)), dtype=bool)
    for column, part in enumerate(system.parts):
        names = [x._own_name() for x in (part.parts if isinstance(part, inner) else [part])]
        if not all(names):
            return None
        member[[row[name] for name in names], column] = True
    return member


def _order(member: NDArray[np.bool_]) -> list[int]:
    """Always decide next the element that leaves the fewest different lists of remainders.

    A set's remainder is known by a sum of random codes, and a list by a sum of their squares.
    """
    codes = np.random.default_rng(0).integers(1 << 50, size=len(member))
    remainders, lists = codes @ member, np.zeros(member.shape[1], dtype=np.intp)
    waiting, order = list(range(len(member))), []

    def split(k: int) -> tuple[NDArray[np.intp], NDArray[np.intp]]:
        """Each set's new list, and one of each kind among those lists."""
        new = 2 * lists + member[k]
        left = remainders - codes[k] * member[k]
        marks = np.bincount(new, (left * left >> 32) + 1)
        return new, np.unique(marks, return_index=True)[1]

    while waiting:
        order.append(k := min(waiting, key=lambda k: len(split(k)[1])))
        waiting.remove(k)
        new, distinct = split(k)
        kept = np.isin(new, distinct)
        remainders = (remainders - codes[k] * member[k])[kept]
        lists, member = np.unique(new[kept], return_inverse=True)[1], member[:, kept]
    return order


def _any_of(member: NDArray[np.bool_], names: list[str]) -> DecisionDiagram:
    """From the last element to the first, join the sets that differ only from there on."""
    table = NodeTable(names, limits.LISTED_NODES)
    rows = np.packbits(member.T, axis=1, bitorder="little")
    rest = {int.from_bytes(row.tobytes(), "little"): 1 for row in rows}  # by a set's beginning
    for level in reversed(range(len(names))):
        bit = 1 << level
        for longer in [beginning for beginning in rest if beginning >= bit]:
            without = rest.get(longer - bit, 0)
            either = table.choose(without, rest.pop(longer), 1)
            rest[longer - bit] = table.node(level, without, either)
    return table.diagram(rest[0])
