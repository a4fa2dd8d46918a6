"""The fingerprint of what a student was shown, which a record keeps as ``numbers``.

Version 1 is ``1:PICKED:SHOWN:KEY``: short hashes of the numbers that the id picked, of the text
with its diagram, and of the right answer. No single hash would do. A number written straight into
a statement looks like wording, and only a new right answer tells them apart; yet a new right
answer alone is a corrected key, by which old answers should be judged. So never compare two
fingerprints with ``==``: ask ``compare``.

Grades depend on this file. Any change to what it computes needs a new version.
"""

import hashlib
import json
from collections.abc import Iterator, Mapping
from enum import Enum
from functools import lru_cache
from numbers import Real
from typing import Any

import numpy as np

from relwidgets.checking.sheet import Variant
from relwidgets.systems.system import System

VERSION = 1


class Change(Enum):
    """What happened to a question between an answer and now. Wording alone is ``NONE``."""

    NONE = "none"
    KEY = "the right answer was corrected"
    NUMBERS = "the numbers or the diagram changed"
    UNKNOWN = "the fingerprint is of another version"


@lru_cache(maxsize=4096)  # a class shares few variants, and a score asks for every part
def fingerprint(variant: Variant, part: str) -> str:
    """The fingerprint of one part of an exercise, the same on every machine.

    Parameters
    ----------
    variant
        The exercise with one student's numbers: ``worksheet.variant(part)``.
    part
        The id of the part, such as "3.7a".

    Returns
    -------
    str
        The value for ``Record.numbers``. Hints, mistakes and solutions do not enter it.
    """
    question, figure = variant.parts[part], variant.exercise.figure
    key = _rounded(question.encode(question.answer))
    # Any other figure is costly to draw and cannot be compared, so the answer stands in for it.
    diagram = repr(figure) if isinstance(figure, System) else figure is not None and key
    shown = [variant.exercise.statement, question.prompt(), diagram]
    picked = list(_numbers(variant.numbers))
    return ":".join([str(VERSION), _hash(picked), _hash(shown), _hash(key)])


def compare(stored: str | None, present: str) -> Change:
    """How a question has changed since a record was made.

    Parameters
    ----------
    stored
        ``Record.numbers``. A record without one is taken to fit.
    present
        The ``fingerprint`` of the same part for the same id, as the sheet is now.

    Examples
    --------
    >>> [compare(old, "1:a:b:c").name for old in (None, "1:a:X:c", "1:a:b:X", "1:a:X:X")]
    ['NONE', 'NONE', 'KEY', 'NUMBERS']
    """
    if stored is None:
        return Change.NONE
    then, now = stored.split(":"), present.split(":")
    if then[0] != now[0] or len(then) != len(now):
        return Change.UNKNOWN
    picked, shown, key = (a != b for a, b in zip(then[1:], now[1:], strict=True))
    if picked or (shown and key):
        return Change.NUMBERS
    return Change.KEY if key else Change.NONE


def still_fits(stored: str | None, present: str) -> bool:
    """Whether an answer may be judged by the sheet as it is now. The arguments are ``compare``'s.

    >>> still_fits("1:a:X:c", "1:a:b:c"), still_fits("1:X:b:c", "1:a:b:c")
    (True, False)
    """
    return compare(stored, present) in (Change.NONE, Change.KEY)


def is_reworded(stored: str | None, present: str) -> bool:
    """Whether the text alone has changed. That matters where it sets limits, as for a design.

    >>> [is_reworded(old, "1:a:b:c") for old in (None, "1:a:b:c", "1:a:X:c", "1:X:X:c")]
    [False, False, True, False]
    """
    return stored not in (None, present) and compare(stored, present) == Change.NONE


def _hash(value: Any) -> str:
    return hashlib.sha256(json.dumps(value, sort_keys=True).encode("ascii")).hexdigest()[:8]


def _numbers(picked: Any) -> Iterator[str]:
    """The numbers among picked values. Picked text is wording."""
    if isinstance(picked, Mapping):
        picked = [picked[name] for name in sorted(picked, key=str)]
    if isinstance(picked, list | tuple | np.ndarray):
        for item in picked:
            yield from _numbers(item)
    elif isinstance(picked, Real):
        yield f"{float(picked):.10g}"


def _rounded(answer: Any) -> Any:
    """A stored answer without the digits that differ between machines."""
    if isinstance(answer, dict):
        return {name: _rounded(value) for name, value in answer.items()}
    if isinstance(answer, list):
        return [_rounded(item) for item in answer]
    if type(answer) not in (int, float):
        return answer
    # In two steps, so that a tie such as 0.123455 falls the same way whatever noise is on it.
    value = float(f"{answer:.9g}")
    return f"1-{1 - value:.5g}" if 0.5 < value < 1 else f"{value + 0.0:.5g}"
