"""The chain rule, for elements that do not fail independently."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any

from relwidgets.systems import values
from relwidgets.typos import watched


@dataclass(frozen=True)
class Chances:
    """The result of the chain rule.

    Taught in lecture 4.

    Attributes
    ----------
    reliability, unreliability
        R and Q of the system. Neither is found by subtraction.

    Examples
    --------
    >>> import relwidgets as rw
    >>> rw.dependent_series([0.5, 0.75])
    Chances(reliability=0.375, unreliability=0.625)
    """

    reliability: Any
    unreliability: Any


@watched
def dependent_series(p: Iterable[Any]) -> Chances:
    """A series of dependent elements: R = P(A) · P(B | A) · P(C | A and B) ⋯

    Taught in lecture 4.

    Parameters
    ----------
    p : list of probabilities
        For each element in turn, that it works, given that all those before it work.

    Returns
    -------
    Chances
        With ``.reliability`` and ``.unreliability``.

    Examples
    --------
    >>> import relwidgets as rw
    >>> rw.dependent_series([0.5, 0.75]).reliability
    0.375
    """
    return Chances(*_chain("p", p))


@watched
def dependent_parallel(q: Iterable[Any]) -> Chances:
    """Dependent elements in parallel: Q = P(A fails) · P(B fails | A has failed) ⋯

    Taught in lecture 4.

    Parameters
    ----------
    q : list of probabilities
        For each element in turn, that it fails, given that all those before it have failed.

    Returns
    -------
    Chances
        With ``.reliability`` and ``.unreliability``.

    Examples
    --------
    >>> import relwidgets as rw
    >>> rw.dependent_parallel([0.1, 0.5]).unreliability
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
