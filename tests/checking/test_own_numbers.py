"""Answers for two students' own numbers. They are model-written and model-labelled."""

import json
from pathlib import Path

import pytest

from relwidgets.checking.marker import Marker
from relwidgets.course.sheets.loader import load

CASES = json.loads((Path(__file__).parent / "written/own_numbers.json").read_text(encoding="utf-8"))


@pytest.mark.parametrize(("student", "id", "answer"), CASES["right"])
def test_a_right_answer_passes(student, id, answer):
    assert Marker(load(id[0]), student).judge(id, answer).status == "correct"


@pytest.mark.parametrize(("student", "id", "answer", "slip", "told"), CASES["not right"])
def test_a_wrong_answer_is_told_its_own_slip(student, id, answer, slip, told):
    """``told`` is the mistake's name, or how the advice starts if the answer cannot be read."""
    result = Marker(load(id[0]), student).judge(id, answer)
    assert not result, slip
    assert (result.mistake or result.advice).startswith(told), slip
