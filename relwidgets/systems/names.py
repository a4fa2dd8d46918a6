"""The names of elements: how they are read, ordered and listed in messages."""

import difflib
import re
from collections.abc import Collection, Iterable
from functools import lru_cache
from numbers import Integral
from typing import Any


def name_of(value: Any) -> str:
    """A name is text. A whole number or a tuple stands for its text, so 1 and "1" are the same."""
    if isinstance(value, str) and value.strip():
        return str(value)
    if isinstance(value, (int, tuple, Integral)) and not isinstance(value, bool):
        return str(value)
    raise ValueError(
        f'An element is given by its name, such as "pump" or 3, not {value!r}. '
        "Probabilities and laws come later: system.reliability(0.9), system.lifetime(law)."
    )


@lru_cache(maxsize=4096)
def natural(name: str) -> tuple[list[Any], str]:
    """A sorting key that puts "x2" before "x10"."""
    pieces: list[Any] = re.split(r"(\d+)", name.casefold())
    pieces[1::2] = map(int, pieces[1::2])
    return pieces, name


def listing(names: Iterable[Any], most: int = 12) -> str:
    shown = [repr(name) for name in names]
    more = f" and {len(shown) - most} more" if len(shown) > most else ""
    return ", ".join(shown[:most]) + more if shown else "none"


def known(argument: str, names: Any, elements: Collection[str]) -> list[str]:
    """One name or several, as a list, provided that each is among ``elements``."""
    single = isinstance(names, str) or not isinstance(names, Iterable)
    result = [name_of(name) for name in ([names] if single else names)]
    valid = set(elements)
    for name in result:
        if name not in valid:
            folded = {element.casefold(): element for element in elements}
            close = difflib.get_close_matches(name.casefold(), folded, n=1)
            guess = f" Did you mean {folded[close[0]]!r}?" if close else ""
            raise ValueError(
                f"{argument} names {name!r}, which is not an element of this system.{guess} "
                f"Its elements are {listing(elements)}."
            )
    return result
