"""The chain rule, for elements that do not fail independently."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any

from relwidgets.systems import values


@dataclass(frozen=True)
class Chances:
    reliability: Any
    unreliability: Any


def dependent_series(p: Iterable[Any]) -> Chances:
    """R = P(A) · P(B | A) · P(C | A and B) ⋯, from the list of those factors.

    Each is the chance that an element works, given that all those before it work.

    >>> dependent_series([0.5, 0.75]).reliability
    0.375
    """
    return Chances(*_chain("p", p))


def dependent_parallel(q: Iterable[Any]) -> Chances:
    """Q = P(A fails) · P(B fails | A has failed) ⋯, from the list of those factors.

    Each is the chance that an element fails, given that all those before it have failed.

    >>> dependent_parallel([0.1, 0.5]).unreliability
    0.05
    """
    return Chances(*reversed(_chain("q", q)))


def _chain(argument: str, factors: Any) -> tuple[Any, Any]:
    """The product of the factors, and 1 − product as a sum that keeps its digits."""
    listed = isinstance(factors, Iterable) and not isinstance(factors, str | set | Mapping)
    given = {str(k): factor for k, factor in enumerate(factors, 1)} if listed else {}
    if not given:
        raise ValueError(
            f"{argument} must be a list of probabilities, one for each element in turn, such as "
            f"[0.9, 0.95], not {factors!r}."
        )
    (read,) = values.read_all(list(given), **{argument: given})
    product, rest = read.one, read.one * 0
    for name in given:
        product, rest = product * read.p[name], rest + product * read.q[name]
    return read.finish(product), read.finish(rest)
