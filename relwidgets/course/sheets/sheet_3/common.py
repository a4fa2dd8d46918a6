"""What several exercises of sheet 3 share."""

from collections.abc import Callable, Iterable
from math import comb
from typing import Any

from relwidgets.checking import Choice, Exercise, Mistake
from relwidgets.course.sheets.structures import SWAPPED, bridge
from relwidgets.systems.building import parallel, series
from relwidgets.systems.structure import ALWAYS

ONE_WAY = {
    "course": series(bridge("b", "a", ALWAYS, "c", "d", one_way=True), "e"),
    "e in the link": bridge("b", "a", "e", "c", "d", one_way=True),
    "e after c": bridge("b", "a", ALWAYS, series("c", "e"), "d", one_way=True),
    "e after d": bridge("b", "a", ALWAYS, "c", series("d", "e"), one_way=True),
    "e beside d": bridge("b", "a", ALWAYS, "c", parallel("d", "e"), one_way=True),
    "e beside c": bridge("b", "a", ALWAYS, parallel("c", "e"), "d", one_way=True),
}


def exactly(counts: Iterable[int], n: int, p: float) -> float:
    """The probability that the number of working elements, out of n, is one of ``counts``."""
    return sum(comb(n, k) * p**k * (1 - p) ** (n - k) for k in counts)


def at_least(m: int, n: int, p: float) -> float:
    return exactly(range(m, n + 1), n, p)


def counting_slips() -> list[Mistake]:
    """Each value is a function of (m, n, p)."""
    return [
        Mistake(lambda m, n, p: exactly([m], n, p), "exactly m for at least m"),
        Mistake(
            lambda m, n, p: at_least(m + 1, n, p),
            "more than m for at least m",
            "That leaves out the case in which just enough elements work.",
        ),
        Mistake(
            lambda m, n, p: exactly(range(m, n), n, p),
            "last term left out",
            "That leaves out the case in which all work. Python's range(a, b) stops before b.",
        ),
        Mistake(
            lambda m, n, p: sum(p**k * (1 - p) ** (n - k) for k in range(m, n + 1)),
            "binomial coefficient left out",
            "In how many ways can the working elements be chosen? You counted one.",
        ),
    ]


def rarer_counting_slips() -> list[Mistake]:
    """Each value is a function of (m, n, p)."""
    return [
        Mistake(
            lambda m, n, p: exactly(range(m + 1), n, p),
            "at most m for at least m",
            "That counts m working elements or fewer, not m or more.",
        ),
        Mistake(
            lambda m, n, p: at_least(m, n, 1 - p),
            "p and q swapped",
            "That is the probability that at least m fail. The power k belongs to p.",
        ),
        Mistake(
            lambda m, n, p: at_least(n - m, n, p),
            "failures counted for m",
            "m is the number that must work, not the number that may fail.",
        ),
        Mistake(
            lambda m, n, p: at_least(m - 1, n, p),
            "one term too many",
            "That includes the case with one element too few.",
        ),
        Mistake(
            lambda m, n, p: p**m,
            "m particular elements",
            "That needs m particular elements. Any m will do.",
        ),
        Mistake(
            lambda m, n, p: sum(comb(n, k) * p**k for k in range(m, n + 1)),
            "failed elements left out",
            "Each term also needs the probability that the others have failed.",
        ),
        Mistake(
            lambda m, n, p: comb(n, m) * p**m,
            "failed elements left out",
            "That adds sets of m that overlap. Count each state once.",
        ),
    ]


def extreme_case(m: str, answer: str, other: str, hint: str, solution: str) -> Exercise:
    neither = "It is one of the two. Say in words when this system works."
    return Exercise(
        "A system works while at least $m$ of its $n$ elements do.",
        Choice(
            f"Which kind of system is it when $m = {m}$?",
            answer,
            ["series", "parallel", "neither"],
            mistakes=[Mistake(other, SWAPPED), Mistake("neither", "special case missed", neither)],
            hints=[hint, f"Put $m = {m}$ in the sum of 3.1 and compare it with lecture 4's rules."],
            solution=solution,
        ),
        topic="m_of_n",
        like="alike",
    )


def total(works: Callable[[Any], Any], fails: Callable[[Any], Any]) -> Callable[[Any], Any]:
    """R(p) by decomposition, from the reliabilities given a working and a failed pivot."""
    return lambda p: p * works(p) + (1 - p) * fails(p)
