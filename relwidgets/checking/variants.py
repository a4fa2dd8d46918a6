"""Own numbers: how a student's id chooses among a teacher's values.

Grades depend on this file. Any change to what it computes changes every student's numbers.
"""

import hashlib
import json
import unicodedata
from collections.abc import Callable, Sequence
from typing import Any, TypeVar

T = TypeVar("T")
Chooser = Callable[[str, int], int]


def normalise_id(student: str | None) -> str | None:
    """One spelling of an id, whatever its letter case, spaces or Unicode form; None if blank.

    >>> normalise_id("  STUDENT-7 "), normalise_id(" ")
    ('student-7', None)
    """
    text = unicodedata.normalize("NFKC", unicodedata.normalize("NFKD", student or "").casefold())
    visible = "".join(c for c in text if unicodedata.category(c) != "Cf")
    return " ".join(visible.split()) or None


def chooser(student: str | None, sheet: str, exercise: str) -> Chooser:
    """Each value has a hash of its own, so adding an exercise or a value shifts no other."""
    student = normalise_id(student)

    def choose(name: str, size: int) -> int:
        if student is None:
            return 0
        key = json.dumps([student, sheet, exercise, name]).encode("ascii")
        return int.from_bytes(hashlib.sha256(key).digest(), "big") % size

    return choose


class Pick:
    """Given to an exercise's function, which calls it for each value that differs by student.

    Parameters
    ----------
    choose : function
        From a value's name and the length of its list, the place in that list.

    Examples
    --------
    >>> Pick(chooser(None, "lab", "1"))("p", [0.9, 0.8])
    0.9
    """

    def __init__(self, choose: Chooser) -> None:
        self._choose = choose
        self.steps: list[tuple[str, int, int]] = []
        self.values: dict[str, Any] = {}

    def __call__(self, name: str, values: Sequence[T]) -> T:
        """This student's one of ``values``. With no student it is the first."""
        if name in self.values:
            raise ValueError(f"{name!r} is picked twice in one exercise; give each its own name.")
        if not isinstance(values, Sequence) or isinstance(values, str) or not values:
            raise ValueError(f"The values of {name!r} must be a list, not {values!r}.")
        index = self._choose(name, len(values))
        self.steps.append((name, len(values), index))
        self.values[name] = values[index]
        return values[index]
