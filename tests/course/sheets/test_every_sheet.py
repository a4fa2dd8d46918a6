"""What must hold of every built-in sheet. New sheets are found by their file names."""

import json
import re
from pathlib import Path

import pytest

import relwidgets as rw
from relwidgets.checking import verify
from relwidgets.checking.records import read_record
from relwidgets.course.sheets.loader import PRACTICE, builtin_names, load
from tests.course.sheets import pins

ROOT = Path(__file__).parents[3]
GRADED = [name for name in builtin_names() if name != PRACTICE]
STUDENTS = [False, *(f"student-{number}" for number in range(200))]
every_sheet = pytest.mark.parametrize("name", builtin_names())
every_graded_sheet = pytest.mark.parametrize("name", GRADED)


def cells(path):
    return json.loads(path.read_text(encoding="utf-8"))["cells"]


def records(path):
    outputs = [output for cell in cells(path) for output in cell.get("outputs", [])]
    return [record for record in map(read_record, outputs) if record and record.exercise]


@every_sheet
def test_200_students(name):
    tried = set()
    for student in STUDENTS:
        sheet = rw.sheet(name, student)
        for part in sheet.ids:
            question = sheet.question(part)
            if id(question) in tried:  # ids with equal numbers share one question
                continue
            tried.add(id(question))
            where = f"{part} for {student}"
            assert sheet.judge(part, question.answer), where
            for nonsense in ("banana?", "$%&", True, float("nan"), object()):
                assert sheet.judge(part, nonsense).status == "unreadable", where
            assert sheet.judge(part, ...).status == "blank", where
            advice = {}
            for mistake in question.known_mistakes:
                result = sheet.judge(part, mistake.value)
                assert (result.status, result.mistake) == ("wrong", mistake.name), where
                assert mistake.message in result.message, where
                advice[mistake.name] = result.advice
            assert len(set(advice.values())) == len(advice) > 0, where


@every_sheet
def test_every_variant_of_any_id(name):
    verify(load(name))


@every_sheet
def test_pinned_variants(name):
    pinned = pins.read(name)
    for student in pins.STUDENTS:
        sheet = rw.sheet(name, student)
        assert {f"{student} {id}" for id in sheet.ids} <= pinned.keys(), pins.__doc__
    for key, pin in pinned.items():
        student, id = key.split()
        sheet = rw.sheet(name, student)
        assert pin["numbers"].items() <= pins.numbers(sheet, id).items(), key
        assert sheet.judge_stored(id, pin["answer"]), key


@every_graded_sheet
def test_size_and_ids(name):
    sheet = load(name)
    assert sheet.name == name
    assert list(sheet.exercises) == [f"{name}.{n + 1}" for n in range(len(sheet.exercises))]
    assert len(sheet.exercises) >= 10


@every_graded_sheet
def test_sections_to_reread_exist(name):
    sheet = rw.sheet(name, False)
    for id in sheet.ids:
        lecture, heading = sheet.section(id)
        [path] = (ROOT / "lectures").glob(f"{lecture:02}_*.ipynb")
        text = "\n".join("".join(c["source"]) for c in cells(path) if c["cell_type"] == "markdown")
        assert heading in re.findall(r"^#+ +(.*?) *$", text, re.MULTILINE), id


@every_graded_sheet
def test_saved_solutions_score_in_full(name):
    sheet = rw.sheet(name, False)
    saved = records(ROOT / "solutions" / f"sheet_{name}.ipynb")
    score = sheet.tally({r.exercise: sheet.judge_stored(r.exercise, r.answer) for r in saved})
    assert score.points == score.max_points, str(score)


@every_graded_sheet
def test_saved_exercises_ask_everything_and_answer_nothing(name):
    path = ROOT / "exercises" / f"sheet_{name}.ipynb"
    sources = "".join(
        "".join(cell["source"]) for cell in cells(path) if cell["cell_type"] == "code"
    )
    assert re.findall(r'sheet\.ask\("(.*?)"\)', sources) == list(load(name).exercises)
    assert all(record.answer == {"blank": None} for record in records(path))


def test_the_diagram_differs_by_student_in_five_exercises():
    def diagram(variant):
        figure = variant.exercise.figure
        figure = figure() if callable(figure) else figure
        return figure if isinstance(figure, rw.System) else getattr(figure, "system", None)

    varied = [
        id
        for name in GRADED
        for id in load(name).exercises
        if len({diagram(rw.sheet(name, student).variant(id)) for student in STUDENTS[:8]}) > 1
    ]
    assert len(varied) >= 5, varied
