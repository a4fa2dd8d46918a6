"""What the sheets on systems share: diagrams, and the wrong systems that students solve instead."""

from collections.abc import Callable, Mapping, Sequence
from itertools import accumulate, combinations
from math import prod
from typing import Any

from relwidgets.checking import Mistake
from relwidgets.course.sheets.usual import cases_averaged, one_case_only, weights_left_out
from relwidgets.systems.building import network, parallel, series
from relwidgets.systems.structure import Network, Parallel, Series
from relwidgets.systems.system import System

SWAPPED = "series and parallel swapped"
ANY_P = {"p": (0, 1)}
ARROWS = "A link with an arrow passes the signal that way only; any other passes it both ways."


def bridge(*parts: Any, one_way: bool = False) -> System:
    """Five parts: upper and lower left, the link (down if one-way), upper and lower right."""
    ends = [("s", "u"), ("s", "v"), ("u", "v", one_way), ("u", "t"), ("v", "t")]
    return network([(part, *end) for part, end in zip(parts, ends, strict=True)])


def drawn(system: System, labels: Mapping[str, Any] | None = None, **options: Any) -> Callable:
    """A ``figure`` that loads the drawing code only when it is shown, so never during grading."""

    def figure() -> Any:
        from relwidgets.drawing.diagrams.diagram import Diagram

        return Diagram(system, labels=labels or {}, **options)

    return figure


def listed(p: Mapping[str, Any]) -> str:
    """The elements' reliabilities, for a statement.

    >>> listed({"a": 0.9, "b": 0.8})
    '$p_{a} = 0.9$, $p_{b} = 0.8$'
    """
    return ", ".join(f"$p_{{{name}}} = {value}$" for name, value in p.items())


def swapped(system: System) -> System:
    """Every series group made parallel, and every parallel group a series.

    >>> swapped(series("a", parallel("b", "c")))
    parallel("a", series("b", "c"))
    """
    if isinstance(system, Series | Parallel):
        other = parallel if isinstance(system, Series) else series
        return other(*map(swapped, system.parts))
    return system


def two_way(system: System) -> System:
    """The same diagram without its arrows."""
    if isinstance(system, Network):
        return network([link[:3] for link in system.links], system.source, system.sink)
    if isinstance(system, Series | Parallel):
        return type(system)(tuple(map(two_way, system.parts)))
    return system


def overlap_ignored(system: System, p: Any = None) -> Mistake:
    """The minimal paths treated as a parallel system: a number, or without ``p`` a formula."""

    def value(p: Any) -> Any:
        return system.bounds(p, "product")[1]

    return Mistake(value if p is None else value(p), "overlapping paths taken as independent")


def arrow_ignored(value: Any) -> Mistake:
    message = "That lets the signal run against an arrow. Follow each route again."
    return Mistake(value, "a one-way link taken as two-way", message)


def cases_swapped(value: Any) -> Mistake:
    message = "The cases have changed places. A working pivot is a wire; a failed one is a gap."
    return Mistake(value, "the pivot's cases swapped", message)


def weighted_too_soon(value: Any) -> Mistake:
    message = "The pivot's state is given here, so its probability does not enter yet."
    return Mistake(value, "joint for conditional probability", message)


def weights_swapped(value: Any) -> Mistake:
    message = "Each case must be weighted by its own probability. Which one goes with which?"
    return Mistake(value, "the pivot's weights swapped", message)


def pivot_slips(p: Any, works: Any, fails: Any) -> list[Mistake]:
    """Wrong ways to join the two cases of a pivot of reliability ``p``, in numbers."""
    return [
        *map(one_case_only, (works, fails, p * works, (1 - p) * fails)),
        *map(weights_left_out, (works + fails, p * works + fails, p * (works + fails))),
        cases_averaged((works + fails) / 2),
    ]


def inclusion_exclusion(sets: Sequence[frozenset[str]], chance: Mapping[str, Any]) -> list[Any]:
    """The signed sums S₁, −S₂, S₃, … over paths or cuts, given each element's p or q.

    >>> inclusion_exclusion([frozenset("ab"), frozenset("ac")], dict.fromkeys("abc", 0.5))
    [0.5, -0.125]
    """
    return [
        (-1) ** (size + 1)
        * sum(
            prod(chance[x] for x in sorted(frozenset().union(*some)))
            for some in combinations(sets, size)
        )
        for size in range(1, len(sets) + 1)
    ]


def stopped_early(value: Any) -> Mistake:
    message = "That stops inclusion and exclusion before its last terms, so it is only a bound."
    return Mistake(value, "inclusion–exclusion cut short", message)


def inexact(system: System, p: Any) -> list[Mistake]:
    """The bounds that get taken for R: from the cuts' product, and from sums that stop early."""
    works = p if isinstance(p, Mapping) else dict.fromkeys(system.elements, p)
    by_paths = inclusion_exclusion(system.minimal_paths(), works)
    by_cuts = inclusion_exclusion(system.minimal_cuts(), {x: 1 - works[x] for x in works})
    shared = "Some cuts share an element, so they are not independent. That is only a bound."
    return [
        Mistake(system.bounds(p, "product")[0], "overlapping cuts taken as independent", shared),
        *(Mistake(r, "a bound for the exact value") for r in (by_paths[0], 1 - by_cuts[0])),
        *map(stopped_early, accumulate(by_paths[:-1])),
        *(stopped_early(1 - q) for q in accumulate(by_cuts[:-1])),
    ]
