"""What must hold of every lecture's short questions."""

import json
import re
from pathlib import Path

import pytest

from relwidgets.checking import Number
from relwidgets.checking.worksheet import Worksheet
from relwidgets.course import quizzes

LECTURES = sorted((Path(__file__).parents[3] / "lectures").glob("*.ipynb"))[1:]
pytestmark = pytest.mark.parametrize("path", LECTURES, ids=lambda path: path.stem)


def opened(path):
    return Worksheet(quizzes.questions(int(path.name[:2])))


def test_each_section_asks_and_each_question_is_asked(path):
    sections, asked = {}, []
    for cell in json.loads(path.read_text(encoding="utf-8"))["cells"]:
        source = "".join(cell["source"])
        if cell["cell_type"] == "markdown" and source.startswith("## "):
            asked = sections.setdefault(source[3:].partition("\n")[0], [])
        asked += re.findall(r'rw\.quiz\("(.*?)"\)', source) if cell["cell_type"] == "code" else []
    assert {heading for heading, ids in sections.items() if not ids} <= {"Summary", "What next"}
    everything = [id for ids in sections.values() for id in ids]
    assert sorted(everything) == sorted(opened(path).sheet.exercises)


def test_answers_pass_and_mistakes_are_named(path):
    sheet = opened(path)
    for id in sheet.ids:
        question = sheet.question(id)
        assert sheet.judge(id, question.answer), id
        for mistake in question.known_mistakes:
            result = sheet.judge(id, mistake.value)
            assert (result.status, result.mistake) == ("wrong", mistake.name), id
            assert result.advice, id


def test_the_explanation_reaches_the_answer(path):
    sheet = opened(path)
    for id in sheet.ids:
        question = sheet.question(id)
        assert question.worked(), id
        if isinstance(question, Number):
            printed = re.findall(r"\d+(?:\.\d+)?", question.worked().replace(r"\,", ""))
            assert any(sheet.judge(id, float(x)) for x in printed[-3:]), id
