"""Noticing wrong answers that are right for somebody else's numbers.

In a large class almost any wrong number fits someone. So each fit gets a rough chance of being an
accident, and a file is flagged only if the fits to one student are together an unlikely accident.
"""

import json
import math
from collections.abc import Iterable, Sequence
from decimal import Decimal

import numpy as np

from relwidgets.checking import tolerance
from relwidgets.checking.answers import Answer
from relwidgets.checking.choices import Choice, Design
from relwidgets.checking.numeric import Count, Number
from relwidgets.checking.quantities import read_number
from relwidgets.checking.question import Question
from relwidgets.checking.result import quote
from relwidgets.checking.sheet import Sheet
from relwidgets.checking.variants import normalise_id
from relwidgets.checking.worksheet import Worksheet
from relwidgets.classroom.grading.grade import Flag, Grade

ACCIDENT = 0.02  # that a wrong answer lands within the tolerance of one other right answer
UNLIKELY = 0.05


class _Class:
    """Everybody's questions on one sheet. The first student is None: the common numbers."""

    def __init__(self, sheet: Sheet, ids: Iterable[str | None]) -> None:
        self.students = list({normalise_id(typed): typed for typed in [None, *ids]}.values())
        self.questions: dict[str, list[Question]] = {}
        self.whose: dict[str, np.ndarray] = {}
        self._known: dict[tuple[str, str], np.ndarray] = {}
        worksheets = [Worksheet(sheet, student) for student in self.students]
        for part in worksheets[0].ids:
            # With few possible answers, or many right ones, a fit means nothing.
            if not isinstance(worksheets[0].question(part), Choice | Count | Design):
                questions = [worksheet.question(part) for worksheet in worksheets]
                _, first, whose = np.unique(
                    [id(question) for question in questions], return_index=True, return_inverse=True
                )
                self.questions[part], self.whose[part] = [questions[i] for i in first], whose

    def chances(self, part: str, answer: Answer) -> np.ndarray:
        """For each student, the chance of so good a fit by accident; 1 if it does not fit."""
        key = part, json.dumps(answer)
        if key not in self._known:
            self._known[key] = np.array(_chances(self.questions[part], answer))
        return self._known[key][self.whose[part]]


def flag_borrowed(sheet: Sheet, grades: Sequence[Grade], roster_ids: Iterable[str]) -> None:
    everyone = _Class(sheet, [*roster_ids, *(grade.student for grade in grades)])
    classmates = set(map(normalise_id, everyone.students)) - {None}
    for grade in grades:
        if note := _pasted(grade, classmates) or _retyped(grade, everyone):
            grade.flags[Flag.OTHERS_NUMBERS] = note


def _pasted(grade: Grade, classmates: set[str | None]) -> str | None:
    if Flag.SEVERAL_IDS in grade.flags:
        for mark in grade.marks.values():
            key = normalise_id(mark.student)
            if key in classmates and key != normalise_id(grade.student):
                return f"Some answers were checked with the id of {quote(mark.student)}."
    return None


def _retyped(grade: Grade, everyone: _Class) -> str | None:
    wrong = {
        part: mark.answer
        for part, mark in grade.marks.items()
        if mark.status == "wrong" and not mark.result.mistake
        if mark.answer and part in everyone.questions
    }
    if not wrong:
        return None
    chances = np.array([everyone.chances(part, answer) for part, answer in wrong.items()])
    ways = np.array([float(math.comb(len(wrong), k)) for k in range(len(wrong) + 1)])
    accident = chances.prod(axis=0) * ways[(chances < 1).sum(axis=0)]
    # Any of the others might have fitted. The common numbers are a likelier source than most.
    others = max(len(everyone.students) - 2, 1)
    accident[0] *= min(others, 10)
    accident[1:] *= others
    best = int(accident.argmin())
    if accident[best] > UNLIKELY:
        return None
    parts = [part for part, chance in zip(wrong, chances[:, best], strict=True) if chance < 1]
    equals = int((chances == chances[:, [best]]).all(axis=0).sum()) - 1
    whose = f"the numbers of {quote(everyone.students[best])}" if best else "the common numbers"
    shared = f" (and of {equals} more)" if equals and best else ""
    return f"Wrong here, but right for {whose}{shared}: {', '.join(parts)}."


def _chances(questions: list[Question], answer: Answer) -> list[float]:
    numbers = [question for question in questions if isinstance(question, Number)]
    if len(numbers) < len(questions):
        return [ACCIDENT if question.judge(answer) else 1 for question in questions]
    try:
        value = float(answer["number"] if "number" in answer else _read(answer, numbers[0]))
    except ValueError:
        return [1] * len(questions)
    # Agreement to many digits is rarer by accident than agreement to three.
    precision = 10.0 ** -len(Decimal(repr(value)).normalize().as_tuple().digits)
    errors = [tolerance.error(value, float(q.answer), q.is_probability) for q in numbers]
    return [
        ACCIDENT * min(max(error, precision, 1e-9) / tolerance.TOLERANCE, 1)
        if error <= tolerance.TOLERANCE
        else 1
        for error in errors
    ]


def _read(answer: Answer, question: Number) -> float:
    return float(read_number(answer.get("text", ""), question.unit))
