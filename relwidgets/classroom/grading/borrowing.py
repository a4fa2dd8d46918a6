"""Noticing answers that were worked out for a classmate's numbers.

A false accusation does real harm, and in a large class almost any wrong number fits someone. So
only what no honest student does is evidence: tests/benchmarks/honesty.py measures that. A listed
mistake is none, nor is a fit to the common numbers, which the lectures and solutions show, nor to
an id that a slip of the finger gives.
"""

from collections import Counter
from collections.abc import Iterable, Sequence

from relwidgets.checking import tolerance
from relwidgets.checking.marker import Marker
from relwidgets.checking.numeric import Count, Number
from relwidgets.checking.result import Unreadable, quote
from relwidgets.checking.sheet import Sheet
from relwidgets.checking.variants import normalise_id
from relwidgets.classroom.grading.grade import Flag, Grade, some
from relwidgets.classroom.grading.spelling import is_slip

EXERCISES = 4  # that must fit one classmate. The parts of one exercise share their numbers.


class _Class:
    """Everybody's right answers on one sheet."""

    def __init__(self, sheet: Sheet, ids: Iterable[str]) -> None:
        self.common = Marker(sheet)
        self._markers = [Marker(sheet, id) for id in ids]
        self._answers: dict[str, dict[float, list[str]]] = {}

    def are_enough(self, parts: Iterable[str]) -> bool:
        return len({self.common.declaration(part).id for part in parts}) >= EXERCISES

    def fitting(self, part: str, value: float) -> list[str]:
        """Whose right answer this is, in every digit given and in three at least."""
        if part not in self._answers:
            self._answers[part] = {}
            for marker in self._markers:
                right = float(marker.question(part).answer)
                self._answers[part].setdefault(right, []).append(marker.student or "")
        question = self.common.question(part)
        assert isinstance(question, Number)
        if tolerance.close(value, float(question.answer), question.is_probability):
            return []
        return [
            id
            for right, ids in self._answers[part].items()
            if tolerance.close(value, right, question.is_probability)
            if tolerance.rounds_to(right, float(f"{value:.8g}"), 3)
            for id in ids
        ]


def flag_borrowed(sheet: Sheet, grades: Sequence[Grade]) -> None:
    """Flag the files of one sheet that hold a classmate's cells, or a classmate's results."""
    users = Counter(normalise_id(grade.student) for grade in grades)
    everyone = _Class(
        sheet, {normalise_id(g.student): g.student for g in grades if g.student}.values()
    )
    for grade in grades:
        if note := _pasted(grade, users) or _retyped(grade, everyone):
            grade.flags[Flag.OTHERS_NUMBERS] = note


def _is_other(grade: Grade, id: str) -> bool:
    own = [grade.opened_as or grade.student or "", *(x for p in grade.owners for x in p.ids)]
    keys = [normalise_id(x) or "" for x in own] if not grade.doubt else [own[0].casefold()]
    key = normalise_id(id) or ""
    return not any(key == x or is_slip(key, x) for x in keys)


def _pasted(grade: Grade, users: Counter[str | None]) -> str | None:
    for id in sorted(grade.checked_as):
        key = normalise_id(id)
        if users[key] > (key == normalise_id(grade.student)) and _is_other(grade, id):
            return f"Some answers were checked with the id of {quote(id)}."
    return None


def _retyped(grade: Grade, everyone: _Class) -> str | None:
    wrong = _unexplained(grade, everyone.common)
    if not everyone.are_enough(wrong):
        return None
    fits: dict[str, list[str]] = {}
    for part, value in wrong.items():
        for id in everyone.fitting(part, value):
            fits.setdefault(id, []).append(part)
    suspects = [x for x in fits if 2 * len(fits[x]) > len(wrong) and everyone.are_enough(fits[x])]
    if not suspects or not all(_is_other(grade, id) for id in suspects):
        return None
    best = max(suspects, key=lambda id: len(fits[id]))
    equals = sum(fits[id] == fits[best] for id in suspects) - 1
    shared = f" (and of {equals} more)" if equals else ""
    return f"Wrong here, but right for the numbers of {quote(best)}{shared}: {some(fits[best])}."


def _unexplained(grade: Grade, common: Marker) -> dict[str, float]:
    """The wrong numbers that no listed mistake gives. A count has too few values to tell."""
    values = {}
    for part, mark in grade.marks.items():
        if mark.status == "wrong" and mark.answer and not mark.result.mistake:
            question = common.question(part)
            if isinstance(question, Number) and not isinstance(question, Count):
                try:
                    values[part] = float(question.value(mark.answer))
                except Unreadable:
                    continue
    return values
