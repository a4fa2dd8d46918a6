"""Text with several meanings, such as 2,873 or 1/2k, is read in each of them."""

from collections.abc import Callable, Iterable
from typing import TypeVar

from relwidgets.checking.result import Unreadable

T = TypeVar("T")

Fork = Callable[[str], bool]
"""Asked, with a name for the doubt, wherever text has two meanings. True means the second."""


def every_reading(read: Callable[[Fork], T]) -> list[T]:
    """What ``read`` gives for each way of settling its doubts. A doubt that recurs is one doubt.

    >>> every_reading(lambda fork: 2873 if fork("comma") else 2.873)
    [2.873, 2873]
    """
    readings: list[T] = []
    problems: list[Unreadable] = []
    ways: list[dict[str, bool]] = [{}]
    for way in ways:

        def fork(doubt: str, way: dict[str, bool] = way) -> bool:
            if doubt not in way:
                ways.append(way | {doubt: True})
            return way.setdefault(doubt, False)

        try:
            readings.append(read(fork))
        except Unreadable as problem:
            problems.append(problem)
    if not readings:
        raise problems[0]
    return readings


def two_ways(readings: Iterable[str], advice: str = "Write the one that you mean.") -> Unreadable:
    return Unreadable(f"This could be read two ways: {' or '.join(readings)}. {advice}")
