"""Sheet 3 against the syllabus, the course's handouts and brute force."""

import pytest

import relwidgets as rw
from relwidgets.course.sheets.loader import load

SHEET = rw.sheet(3, student=False)


def variants(id):
    return list(load(3).exercises[id].variants())


@pytest.mark.parametrize(
    ("id", "answer"),
    [
        ("3.2", "parallel"),
        ("3.3", "series"),
        ("3.4", 0.9963),
        ("3.5a", "1 − (1−q_p)³"),
        ("3.5b", "q_z³"),
        ("3.5c", "(1−q_p)³ − q_z³"),
        ("3.5c", "p³ + 3q_z p² + 3q_z² p"),
        ("3.5c", lambda q_z, q_p: (1 - q_p) ** 3 - q_z**3),
        ("3.6a", "q_p³"),
        ("3.6b", "1 − (1−q_z)³"),
        ("3.6c", "(1−q_z)³ − q_p³"),
        ("3.7a", 0.142898),
        ("3.7b", 0.00250655),
        ("3.7c", 0.854596),
        ("3.7c", 0.8545),
        ("3.8a", "623/864"),
        ("3.8b", "p³(3 − 2p)"),
        ("3.9a", "p(1 − (1−p)²)"),
        ("3.9b", "p³"),
        ("3.9c", "p³(3 − 2p)"),
        ("3.10", "p⁷ − p⁶ + p⁵ − 6p⁴ + 6p³"),
    ],
)
def test_the_syllabus_values(id, answer):
    assert SHEET.judge(id, answer)


@pytest.mark.parametrize(
    ("id", "printed"),
    [
        ("3.5c", "p³ + 3q_z p² + 3q_z p²"),
        ("3.5c", "(1-qz-qp)^3 + 6qz(1-qz-qp)^2"),
        ("3.8a", 0.6563),
        ("3.10", "p(1 - (1-p²)²) + (1-p)(2p³ - p⁶)"),
        ("3.10", "p(2p - p²)² + (1-p)(2p³ + p⁶)"),
        ("3.13a", "log(q_s/(1-q_p)) / log(q_p/(1-q_s))"),
    ],
)
def test_the_handouts_slips_are_recognised(id, printed):
    result = SHEET.judge(id, printed)
    assert result.status == "wrong"
    assert "handout" in result.message


@pytest.mark.parametrize(
    ("id", "answer", "mistake"),
    [
        ("3.4", 0.0486, "exactly m for at least m"),
        ("3.5a", "1 - (1-qz)^3", "q_z and q_p swapped"),
        ("3.5a", "qp^3", "series and parallel swapped"),
        ("3.8b", "1 - (1-p^3)^3", "overlapping paths taken as independent"),
        ("3.8b", "p (2p - p^2)^2", "a one-way link taken as two-way"),
        ("3.10", "(2p - p^2)^2 (1 - (1-p)^3)", "a one-way link taken as two-way"),
    ],
)
def test_slips_worked_on_paper_are_named(id, answer, mistake):
    assert SHEET.judge(id, answer).mistake == mistake


@pytest.mark.parametrize("id", ["3.4", "3.7", "3.8", "3.9", "3.10", "3.12"])
def test_diagrams_differ_in_more_than_their_names(id):
    figures = [variant.exercise.figure for variant in variants(id)]
    systems = {figure().system if callable(figure) else figure for figure in figures}
    assert len({round(system.reliability(0.61), 12) for system in systems}) == len(systems) >= 5
