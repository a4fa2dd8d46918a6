"""What was answered, as JSON. An answer is a dict with exactly one of these keys:

``blank``       None
``number``      a finite number
``text``        the text as typed; a sympy formula as it prints
``data``        lists and dicts of numbers and text; a set of plain values is {"set": [...]}
``calls``       for a function, a list of {"input": [...], "value": …} or {"input", "error"}
``unreadable``  why the answer could not be stored

``check`` judges this form and not the Python object, so grading it later gives the same verdict.
"""

import math
from collections.abc import Mapping
from decimal import Decimal
from numbers import Real
from typing import Any

import numpy as np

from relwidgets.checking.result import Unreadable

Answer = dict[str, Any]

MAX_TEXT = 1000
MAX_ITEMS = 1000
MAX_NESTING = 6


def encode(value: Any) -> Answer:
    """The stored form of anything but a function. Raises ``Unreadable`` if there is none."""
    if value is None or value is ... or (isinstance(value, str) and value.strip() in ("", "...")):
        return {"blank": None}
    if _is_sympy(value) and getattr(value, "free_symbols", None):
        value = str(value.doit())
    stored = _data(value, MAX_NESTING, [MAX_ITEMS])
    kind = "text" if isinstance(stored, str) else "number" if is_number(stored) else "data"
    return {kind: stored}


def number(value: Any) -> float:
    """A real number of any type as a float, less the last digits, which vary between machines."""
    if isinstance(value, np.ndarray) and value.ndim == 0:
        value = value.item()
    if isinstance(value, bool | np.bool_):
        raise Unreadable("True and False are not answers here.")
    try:
        if not (isinstance(value, Real | Decimal) or _is_sympy(value)):
            raise TypeError
        result = float(value)
    except (TypeError, ValueError):
        raise Unreadable(f"A value of type {type(value).__name__} is not an answer here.") from None
    except OverflowError:
        result = math.inf
    if not abs(result) < 1e300:
        raise Unreadable("This is NaN or infinite. Look for a division by zero or an overflow.")
    if result.is_integer():
        return int(result) if abs(result) < 1e15 else result
    return result if 0.999999 < result < 1 else float(f"{result:.12g}")


def is_number(value: Any) -> bool:
    return type(value) in (int, float) and abs(value) < 1e300


def validate(answer: Any) -> None:
    """Raise ``Unreadable`` unless ``answer``, which may come from any file, has the stored form."""
    if isinstance(answer, dict) and len(answer) == 1:
        [(kind, value)] = answer.items()
        if kind in ("text", "number", "data"):
            if kind in encode(value) and (kind != "number" or is_number(value)):
                return
        elif kind == "unreadable" and isinstance(value, str):
            raise Unreadable(printable(value[:MAX_TEXT]))
        elif kind == "blank" or (kind == "calls" and isinstance(value, list)):
            return
    raise Unreadable("The stored answer is damaged. Run its cell again and save.")


def printable(text: str) -> str:
    """Text that can be saved as UTF-8."""
    return text.encode("utf-8", "replace").decode("utf-8")


def _is_sympy(value: Any) -> bool:
    return any(cls.__name__ == "Expr" and "sympy" in cls.__module__ for cls in type(value).__mro__)


def _data(value: Any, depth: int, room: list[int]) -> Any:
    room[0] -= 1
    if depth < 0 or room[0] < 0:
        raise Unreadable("This answer is too large or too deeply nested.")
    if isinstance(value, str):
        if len(value) > MAX_TEXT:
            raise Unreadable(f"This text is too long: the limit is {MAX_TEXT} characters.")
        return printable(value)
    if isinstance(value, Mapping):
        # In the order in which a saved notebook keeps them.
        items = sorted(value.items(), key=lambda item: str(item[0]))
        return {_data(str(k), depth, room): _data(v, depth - 1, room) for k, v in items}
    if isinstance(value, list | tuple) or (isinstance(value, np.ndarray) and value.ndim):
        return [_data(item, depth - 1, room) for item in value]
    if isinstance(value, set | frozenset):
        return {"set": sorted((_data(item, depth - 1, room) for item in value), key=repr)}
    if value is ...:
        raise Unreadable("Part of this answer is still “...”.")
    if depth < MAX_NESTING and isinstance(value, bool | None):
        return value
    return number(value)
