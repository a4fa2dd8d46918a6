"""Random block diagrams, small enough to solve by hand, and the slips that any of them invites."""

from collections.abc import Callable, Iterator, Sequence
from itertools import count, pairwise
from math import prod
from string import ascii_lowercase
from typing import Any

from relwidgets.checking import Mistake, Probability
from relwidgets.course.sheets.phrasing import steps
from relwidgets.course.sheets.structures import SWAPPED, bridge, overlap_ignored, swapped
from relwidgets.course.sheets.usual import added_for_union
from relwidgets.systems.building import parallel, series
from relwidgets.systems.structure import MOfN, Parallel, Series
from relwidgets.systems.system import System
from relwidgets.widgets.practice.topic import Dice

CHANCES = (0.6, 0.65, 0.7, 0.75, 0.8, 0.85, 0.9, 0.92, 0.95, 0.98)
INDEPENDENT = "The elements fail independently."
MOST_ROWS = 4
SETTINGS = [
    "An alarm from a bedside monitor must reach the nurses' station through these relays.",
    "Oxygen flows from the store to the operating theatre through these regulators.",
    "A scan travels from the CT scanner to the radiologist through these network switches.",
    "Power reaches the intensive care unit through these breakers and cables.",
    "Purified water reaches the dialysis ward through these pumps and filters.",
    "Blood samples travel to the laboratory through these sections of pneumatic tube.",
    "An ambulance sends a patient's ECG ahead to the hospital through these radio links.",
    "Coolant reaches the magnet of an MRI scanner through these pumps and chillers.",
    "A surgeon's commands reach the arm of a robot through these controllers.",
    "Suction reaches the emergency room through these vacuum pumps and traps.",
]


def setting(dice: Dice) -> str:
    return f"{dice(SETTINGS)} One working route from left to right is enough. {INDEPENDENT}"


def chances(dice: Dice, system: System, choices: Sequence[float] = CHANCES) -> dict[str, float]:
    """A different value for each element."""
    return dict(zip(sorted(system.elements), dice.some(choices, len(choices)), strict=False))


def nested(dice: Dice, size: int, names: Iterator[str] | None = None) -> System:
    """Series and parallel groups in one another. From three elements up, there are both."""

    def shape(size: int, is_series: bool, is_top: bool = False) -> Any:
        if size == 1:
            return None
        most = min(3, size - (is_top and size > 2))
        cuts = [0, *sorted(dice.some(range(1, size), dice(range(1, most)))), size]
        return is_series, [shape(b - a, not is_series) for a, b in pairwise(cuts)]

    def rows(node: Any) -> int:
        return 1 if node is None else (max if node[0] else sum)(map(rows, node[1]))

    def built(node: Any) -> System:
        if node is None:
            return series(next(letters))
        return (series if node[0] else parallel)(*map(built, node[1]))

    letters = names or iter(ascii_lowercase)
    shapes = (shape(size, dice([True, True, False]), is_top=True) for _ in count())
    return built(next(node for node in shapes if rows(node) <= MOST_ROWS))


def bridged(dice: Dice, more: int, one_way: bool = False) -> System:
    """A bridge of 5 + ``more`` elements. Each further one doubles an arm, or stands outside."""
    letters = iter(ascii_lowercase)
    places = dice.some([0, 1, 3, 4, "before", "after"], more)
    before = [next(letters)] if "before" in places else []
    arms = [nested(dice, 1 + (arm in places), letters) for arm in range(5)]
    after = [next(letters)] if "after" in places else []
    return series(*before, bridge(*arms, one_way=one_way), *after)


def shared(dice: Dice, size: int) -> tuple[System, str]:
    """Two groups that have one element in common, and that element."""
    while True:
        cut = dice(range(2, size))
        left, right = list(ascii_lowercase[:cut]), list(ascii_lowercase[cut:size])
        common = dice(left)
        right.insert(dice(range(len(right) + 1)), common)
        groups = [nested(dice, len(names), iter(names)) for names in (left, right)]
        if type(groups[0]) is type(groups[1]):
            system = (parallel if isinstance(groups[0], Series) else series)(*groups)
            cases = system.given(working=common), system.given(failed=common)
            if len(set().union(*system.minimal_paths())) == size and all(x.elements for x in cases):
                return system, common


def one_group_swapped(system: System) -> Iterator[System]:
    """Each system that differs in one group, a series for a parallel or the other way round."""
    if isinstance(system, Series | Parallel):
        parts = system.parts
        same, other = (series, parallel) if isinstance(system, Series) else (parallel, series)
        yield other(*parts)
        for i, part in enumerate(parts):
            yield from (same(*parts[:i], x, *parts[i + 1 :]) for x in one_group_swapped(part))


def block_by_block(system: System, p: dict[str, float], either: Callable[..., float]) -> float:
    """R by the series rule and the rule ``either`` for a parallel group, each block on its own."""
    if not isinstance(system, Series | Parallel):
        return float(system.reliability(narrowed(p, system)))
    values = [block_by_block(part, p, either) for part in system.parts]
    return prod(values) if isinstance(system, Series) else either(values)


def copies_independent(system: System, p: dict[str, float]) -> float:
    """R as if each place where a shared element is drawn held an element of its own."""
    return block_by_block(system, p, lambda values: 1 - prod(1 - x for x in values))


def reduction_slips(system: System, p: dict[str, float]) -> list[Mistake]:
    unfinished = "A parallel group's product of q is its chance of failing. Take it from 1."
    return [
        *(
            Mistake(x.reliability(p), SWAPPED)
            for x in (swapped(system), *one_group_swapped(system))
        ),
        overlap_ignored(system, p),
        added_for_union(block_by_block(system, p, sum)),
        Mistake(
            block_by_block(system, p, lambda values: prod(1 - x for x in values)),
            "a group's Q for its R",
            unfinished,
        ),
    ]


def reduced(text: str, system: System, p: dict[str, float], *slips: Mistake) -> Probability:
    """The question for the reliability of a system that reduces. ``slips`` come first."""
    votes = any(isinstance(part, MOfN) for part in system.walk())
    return Probability(
        text,
        system.reliability(p),
        rarer=[*slips, *reduction_slips(system, p)],
        hints=[
            "Begin with the innermost group. Replace it by one block, and look again.",
            r"In series $R = p_1 p_2$. In parallel both must fail: $R = 1 - (1 - p_1)(1 - p_2)$.",
            *["Two of three alike: all work, or exactly two do, so $R = p^3 + 3p^2(1 - p)$."]
            * votes,
        ],
        solution=lambda: steps(system.reduce(p)),
    )


def narrowed(p: dict[str, float], system: System) -> dict[str, float]:
    """The values of only those elements that a system has."""
    return {name: p[name] for name in system.elements}
