"""Answers saved by the first release, whose students were told "correct" and have moved on."""

import re
from dataclasses import replace

from relwidgets.checking.marker import Marker
from relwidgets.checking.numeric import BOTH_FIT
from relwidgets.checking.records import Record
from relwidgets.checking.result import Result

_LABEL = re.compile(r"\s*[^\W\d]\w*(\([^()]*\))?\s*[=≈]")


def as_released(marker: Marker, record: Record, result: Result) -> Result:
    """A right value keeps its point, though today it would be sent back to be typed again.

    That is one with too few digits to rule out a wrong method, or one under another letter.
    """
    if result or record.numbers or record.form:
        return result
    if result.advice == BOTH_FIT:
        return replace(result, status="correct", advice="")
    text = record.answer.get("text") if isinstance(record.answer, dict) else None
    if result.status == "unreadable" and isinstance(text, str) and (value := _LABEL.match(text)):
        bare = {"text": text[value.end() :]}
        return marker.judge_stored(result.exercise, bare, guess=False) or result
    return result
