"""What several exercises of sheet 4 share."""

from collections.abc import Callable, Iterable, Sequence
from itertools import combinations
from typing import Any

from relwidgets.checking import Mistake
from relwidgets.course.sheets.phrasing import braced
from relwidgets.course.sheets.structures import SWAPPED, bridge
from relwidgets.systems.building import parallel, series
from relwidgets.systems.system import System

YEAR = 8760


BOUND, SETS_SWAPPED = "a bound for the exact value", "paths and cuts swapped"


OVERLAP = "overlapping paths taken as independent"

BRIDGE = bridge(1, 2, 3, 4, 5)


def exact_for_bound(value: Any) -> Mistake:
    return Mistake(value, "the exact value for a bound", "That is R itself, not the bound.")


def other_bound(value: Any) -> Mistake:
    message = "That is the other bound. The cuts bound R from below, and the paths from above."
    return Mistake(value, "lower and upper bound swapped", message)


def product_for_sum(value: Any) -> Mistake:
    message = "That is the product bound of lecture 9. This question asks for a plain sum."
    return Mistake(value, "product bound for sum bound", message)


def rates_added(value: Any) -> Mistake:
    return Mistake(value, SWAPPED, "Rates add only in series, where any one failure is the end.")


def misprinted_exponential(value: float) -> Mistake:
    message = "The handout (Ukrainian notes) takes e^(−0.1) for 0.92. Compute it yourself."
    return Mistake(value, "the handout's e^(−0.1)", message)


def parallel_life(rates: Sequence[float], join: Callable = sum, neighbours: bool = False) -> float:
    """T_s of exponential elements in parallel. The options give the handout's wrong versions.

    >>> round(parallel_life([0.1, 0.2, 0.3]) * 6, 9)
    73.0
    """
    return sum(
        (-1) ** (size + 1) / join(rates[i] for i in subset)
        for size in range(1, len(rates) + 1)
        for subset in combinations(range(len(rates)), size)
        if not neighbours or subset[-1] - subset[0] < size
    )


def cuts_of(paths: Iterable[Iterable[str]]) -> list[frozenset[str]]:
    """The minimal cuts of the system that has these paths."""
    return parallel(*(series(*sorted(path)) for path in paths)).minimal_cuts()


def cuts_found(system: System) -> str:
    """The search for the minimal cuts, size by size, as a worked solution."""
    paths, cuts = system.minimal_paths(), system.minimal_cuts()
    lines = []
    for size in range(1, len(cuts[-1]) + 1):
        found = braced(cut for cut in cuts if len(cut) == size)
        lines.append(f"- {size} element{'s' * (size > 1)}: {found or 'none breaks every path'}.")
    return (
        "A cut must break every path, so it must hold an element of each of the minimal paths "
        f"{braced(paths)}. Try the smallest sets first, and skip any set that holds a cut found "
        "before, since it would not be minimal:\n\n" + "\n".join(lines) + "\n\n"
        f"Every other cut holds one of these. So the minimal cuts are\n\n{braced(cuts)}"
    )
