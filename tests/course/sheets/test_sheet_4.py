"""Sheet 4 against the syllabus, the course's handouts and formulas worked on paper."""

from math import exp

import pytest

import relwidgets as rw
from relwidgets.course.sheets.loader import load

SHEET = rw.sheet(4, student=False)
P = exp(-0.1)
SINGLES = "1/λ1 + 1/λ2 + 1/λ3"


def variants(id):
    return list(load(4).exercises[id].variants())


@pytest.mark.parametrize(
    ("id", "answer"),
    [
        ("4.1a", "{1,4}, {2,5}, {1,3,5}, {2,3,4}"),
        ("4.1b", [{1, 2}, {4, 5}, {1, 3, 5}, {2, 3, 4}]),
        ("4.2", 0.97848),
        ("4.3a", 0.980278),
        ("4.3b", 0.997793),
        ("4.4a", 0.9048),
        ("4.8a", "2p² − p³"),
        ("4.8b", "−1 + 3p − p²"),
        ("4.8c", "2p²"),
        ("4.12a", "AD + BCD − ABCD"),
    ],
)
def test_the_syllabus_values(id, answer):
    assert SHEET.judge(id, answer)


@pytest.mark.parametrize(
    ("id", "printed"),
    [
        ("4.2", 0.981),
        ("4.3a", 0.978),
        ("4.3a", (1 - 0.08**2) ** 2 * (1 - 0.08**3) ** 2),
        ("4.3b", 0.9976),
        ("4.3b", 1 - (1 - 0.92**2) ** 2 * (1 - 0.92**3) ** 2),
        ("4.3b", 1 - (1 - P * P) * (1 - P * P) * (1 - P * P * P) * (1 - P * P)),
        ("4.4a", 0.92),
        ("4.5b", f"{SINGLES} - 1/(λ1 λ2) - 1/(λ2 λ3) + 1/(λ1 λ2 λ3)"),
        ("4.5b", f"{SINGLES} - 1/(λ1+λ2) - 1/(λ2+λ3) + 1/(λ1+λ2+λ3)"),
        ("4.5c", 11.5 - 1 / 0.05 - 1 / 0.1 + 1 / 0.02),
        ("4.8a", "2p² − p⁴"),
        ("4.8b", "−1 + 3p + p²"),
        ("4.11b", 1 - (1 - 0.9 * 0.8) * (1 - 0.6 * 0.7)),
        ("4.11b", (1 - 0.1 * 0.2) * (1 - 0.4 * 0.3)),
        ("4.12a", "(A + B − AB)C + AD(1 − C)"),
    ],
)
def test_the_handouts_slips_are_recognised(id, printed):
    result = SHEET.judge(id, printed)
    assert result.status == "wrong"
    assert "handout" in result.message


@pytest.mark.parametrize(
    ("id", "answer", "mistake"),
    [
        ("4.1a", "12, 45, 135, 234", "paths and cuts swapped"),
        ("4.2", 0.978141, "a bound for the exact value"),
        ("4.2", 0.997349, "overlapping paths taken as independent"),
        ("4.3a", 0.980559, "the exact value for a bound"),
        ("4.3a", 0.980164, "sum bound for product bound"),
        ("4.3b", 3.119, "sum bound for product bound"),
        ("4.4c", 283.3, "mean lives averaged"),
        ("4.7a", 0.974, "one of three"),
        ("4.7b", 4.756, "years for hours"),
        ("4.10c", 0.7524, "spare in the wrong place"),
        ("4.12c", 36_667, "mean lives added"),
        ("4.9a", "ab, cd", "a one-way link taken as two-way"),
    ],
)
def test_slips_worked_on_paper_are_named(id, answer, mistake):
    assert SHEET.judge(id, answer).mistake == mistake


@pytest.mark.parametrize(("id", "rounded"), [("4.2", 0.98), ("4.2", 0.978), ("4.4a", 0.9)])
def test_rounding_is_not_taken_for_a_mistake(id, rounded):
    assert SHEET.judge(id, rounded).status == "imprecise"


@pytest.mark.parametrize("id", ["4.1", "4.8", "4.9", "4.12", "4.13"])
def test_diagrams_differ_in_more_than_their_names(id):
    figures = [variant.exercise.figure for variant in variants(id)]
    systems = {figure().system if callable(figure) else figure for figure in figures}
    assert len({round(system.reliability(0.61), 12) for system in systems}) == len(systems) >= 4


def test_the_hints_of_4_9_may_speak_of_one_triple_of_cuts():
    assert {len(variant.parts["4.9a"].answer) for variant in variants("4.9")} == {3}
