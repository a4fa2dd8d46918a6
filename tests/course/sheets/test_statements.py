"""What is graded is what the student reads: each exercise is solved from its words and diagram."""

from copy import copy
from numbers import Real

import pytest

import relwidgets as rw
from relwidgets.checking import Design
from relwidgets.course.sheets.loader import load
from tests.course.sheets.by_hand import lifetimes, repair, systems, trees  # noqa: F401  (solvers)
from tests.course.sheets.by_hand.reading import SOLVERS, Text

STUDENTS = [False, "novak17", "shevchenko4", "žák-003", "студент-004", "521007"]
EXERCISES = [id for name in range(7) for id in load(name).exercises]

SOLVED_IN = {
    "h": "1.1c 2.1b 2.5c 2.6c 2.8b 4.4c 4.7b 4.12c 6.1a 6.3a 6.6c 6.7c 6.8b 6.10c",
    "1/h": "1.4a 2.4b 2.7b 2.8a",
    "1/h²": "1.5b",
    "days": "2.10c",
    "months": "1.7a",
    "years": "1.6b 1.6c 1.11c 4.5c 4.7c 5.9b 6.4a 6.5a 6.5c",
    "1/year": "1.10b 4.6a 4.6b",
    "years²": "1.10c 2.11a",
}


def hold_to_its_words(id, exercise, reworded=lambda text: text):
    statement = Text(reworded(exercise.statement), exercise.figure)
    parts = [
        Text(reworded(q.prompt()), options=getattr(q, "options", None)) for q in exercise.questions
    ]
    for letter, part in zip("abc", parts, strict=False):
        for unit, ids in SOLVED_IN.items():
            assert id + letter not in ids.split() or f"Unit: {unit})" in part
    for question, answer in zip(exercise.questions, SOLVERS[id](statement, *parts), strict=True):
        verdicts = answer if isinstance(question, Design) else None
        if verdicts is not None:
            assert set(verdicts.values()) == {True, False}
            assert {x: bool(question.judge(question.encode(x))) for x in verdicts} == verdicts
            continue
        assert question.judge(question.encode(answer)), question.text
        if isinstance(answer, Real):  # far closer than a student has to be
            assert answer == pytest.approx(float(question.answer), rel=3e-4), question.text


@pytest.mark.parametrize("id", EXERCISES)
def test_the_checker_agrees_with_the_statement(id):
    exercises = {rw.sheet(id[0], student).variant(id).exercise for student in STUDENTS}
    for exercise in exercises:
        hold_to_its_words(id, exercise)


@pytest.mark.parametrize(
    ("id", "old", "new"),
    [
        ("1.1", "one year", "half a year"),
        (
            "1.3",
            "40 fail, and in the second year another 18",
            "18 fail, and in the second year another 40",
        ),
        ("1.4", "lasts 5 years", "lasts 5 months"),
        (
            "2.5",
            "for 48 h in an oven, where both kinds fail 20",
            "for 20 h in an oven, where both kinds fail 48",
        ),
        ("3.7", "q_p = 0.2$ and $q_z = 0.05", "q_p = 0.05$ and $q_z = 0.2"),
        ("4.5", "Unit: years", "Unit: h"),
        ("4.7", "after 2 years", "after 3 years"),
        ("4.12", "40, 20, 30, 10", "20, 40, 30, 10"),
        ("5.5", "within 2 years", "within 1.5 years"),
        ("5.13", "€520", "€500"),
        ("6.1", "2 spares", "3 spares"),
        ("6.7", "Pump 1 feeds only filter 1", "Both pumps feed one pipe"),
        ("6.8", "180 days", "18 days"),
        ("6.10", "three vacuum pumps", "four vacuum pumps"),
        ("6.14", "sensor 2 only the brake", "sensor 2 only the clamp"),
    ],
)
def test_a_planted_swap_or_span_is_caught(id, old, new):
    exercise = rw.sheet(id[0], False).variant(id).exercise
    with pytest.raises(AssertionError):
        hold_to_its_words(id, exercise, lambda text: text.replace(old, new))


def test_a_planted_label_or_diagram_is_caught():
    exercise = copy(rw.sheet(4, False).variant("4.11").exercise)
    diagram = exercise.figure()
    diagram.labels["1"], diagram.labels["2"] = diagram.labels["2"], diagram.labels["1"]
    for exercise.figure in (diagram, rw.series(rw.parallel(1, 2), 3, rw.parallel(4, 5))):
        with pytest.raises(AssertionError):
            hold_to_its_words("4.11", exercise)
