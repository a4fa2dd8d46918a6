"""Simulated students, for the flag that accuses."""

import math
import random
from functools import cache

from relwidgets.checking.marker import Marker
from relwidgets.checking.numeric import Number
from relwidgets.classroom.grading.borrowing import flag_borrowed
from relwidgets.classroom.grading.grade import Flag, Grade, PartMark, Status
from relwidgets.course.sheets.loader import load


@cache
def _numeric_parts(sheet):
    common = Marker(load(sheet))
    return [part for part in common.ids if isinstance(common.question(part), Number)]


def _graded(student, sheet, values):
    marker, marks = Marker(load(sheet), student), {}
    for part, value in values.items():
        answer = marker.question(part).encode(value)
        marks[part] = PartMark(marker.question(part).judge(answer), student, answer, "output")
    return Grade(student, Status.GRADED, student=student, opened_as=student, marks=marks)


def _misread(marker, part, chance):
    """The right method with one given number read wrongly, which gives a classmate's answer."""
    own = marker.variant(part).numbers
    for _ in range(4):
        other = Marker(marker.sheet, str(chance.randrange(200))).variant(part)
        if sum(str(own.get(name)) != str(value) for name, value in other.numbers.items()) == 1:
            return other.parts[part].answer
    return marker.question(part).answer * 2


def honest(student, sheet):
    """Alone, and as often wrong as right. One in twenty works with the common numbers, and one in
    fifty with those of a mistyped id, which is corrected at the end."""
    chance = random.Random(f"{student} {sheet}")
    skill, digits, lapse = (
        chance.betavariate(2, 2),
        chance.choice([2, 3, 4, 6, 12]),
        chance.random(),
    )
    typo = student[:-1] + chance.choice("0123456789")
    marker = Marker(load(sheet), None if lapse < 0.05 else typo if lapse < 0.07 else student)
    values = {}
    for part in _numeric_parts(sheet):
        question = marker.question(part)
        right, slip = float(question.answer), chance.randrange(7)
        if chance.random() < skill:
            value = right
        elif slip < 2 and question.known_mistakes:
            value = chance.choice(question.known_mistakes).value
        elif slip == 2:  # rounded on the way
            value = right * (1 + chance.gauss(0, 0.02))
        elif slip == 3:  # a factor lost, or a wrong unit
            value = right * chance.choice([2, 0.5, 10, 0.1, 24, 1 / 24, math.log(10)])
        elif slip == 4 and 0 < right < 1:  # a wrong exponent
            value = right ** chance.choice([2, 0.5, 3, 1.5])
        elif slip == 5:
            value = _misread(marker, part, chance)
        else:
            value = chance.random() if 0 < right < 1 else right * chance.lognormvariate(0, 0.5)
        values[part] = float(f"{float(value):.{digits}g}")
    return _graded(student, sheet, values)


def copier(student, source, sheet):
    """Retypes, to four digits, the right answers for a classmate's numbers."""
    right = Marker(load(sheet), source).question
    values = {part: float(f"{float(right(part).answer):.4g}") for part in _numeric_parts(sheet)}
    return _graded(student, sheet, values)


def accused(sheet, size, copiers):
    """How many of ``size`` honest students are flagged, and how many of the copiers."""
    ids = [str(521000 + number) for number in range(size)]
    grades = [honest(id, sheet) for id in ids]
    cheats = [copier(f"copier-{n}", ids[n], sheet) for n in range(copiers)]
    flag_borrowed(load(sheet), grades + cheats)
    return [sum(Flag.OTHERS_NUMBERS in g.flags for g in group) for group in (grades, cheats)]
