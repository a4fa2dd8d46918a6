"""What a form sends to the page."""

import json

import ipywidgets
import pytest

import relwidgets as rw
from relwidgets.checking import Exercise, Number, Sheet
from relwidgets.checking.diagnosis.candidates import candidates
from relwidgets.course.sheets.loader import builtin_names, load
from relwidgets.widgets.forms.memory import Memory
from relwidgets.widgets.forms.sheet import FormSheet

pytestmark = pytest.mark.usefixtures("workbook")


def act(form, action, part, **more):
    form.receive({"do": action, "part": part, **more})
    assert form.problem == ""
    return form.parts[part]


@pytest.mark.parametrize("name", builtin_names())
def test_every_exercise_has_a_form_that_takes_its_answers_and_holds_none(name):
    sheet = FormSheet(load(name), "student-001")
    for id in sheet.sheet.exercises:
        form = sheet.form(id)
        sent = json.dumps([form.exercise, form.parts])
        if "Work it step by step" in form.exercise["tools"]:
            form.receive({"do": "tool", "label": "Work it step by step"})
            assert (form.problem, bool(form.tool)) == ("", True), id
        for part in form.exercise["parts"]:
            question = sheet.question(part["id"])
            assert json.dumps(question.worked()[-30:])[1:-1] not in sent
            sheet.check(part["id"], question.answer)
            state = form.parts[part["id"]]
            assert state["status"] == "correct"
            if state["text"]:  # what the box shows of an answer given in code is right too
                assert act(form, "check", part["id"], text=state["text"])["status"] == "correct"


def test_the_slips_are_worked_out_while_the_student_types():
    form = FormSheet(load(3), "student-001").form("3.12")
    candidates.cache_clear()
    form.receive({"do": "preview", "key": "3.12a", "text": "0,1"})
    assert candidates.cache_info().misses == 1
    assert act(form, "check", "3.12a", text="0,123456")["status"] == "wrong"
    assert candidates.cache_info().misses == 1 <= candidates.cache_info().hits


def test_the_solution_takes_a_confirmation_until_the_answer_is_right():
    sheet = FormSheet(load(1))
    form = sheet.form("1.2")
    assert act(form, "solution", "1.2")["solution"]["offer"] == {"other": True}
    other = act(form, "solution", "1.2", which="other")["solution"]["html"]
    assert "0.670" not in other
    assert sheet.standing() == {}
    assert "0.670" in act(form, "check", "1.2", text="0.6703")["solution"]["html"]
    assert sheet.standing_score().points == 1


def test_a_handout_without_solutions_offers_only_other_numbers(workbook):
    (workbook / ".relwidgets").mkdir()
    (workbook / ".relwidgets/manifest.json").write_text('{"solutions": false}', encoding="utf-8")
    for student in ("", False):
        form = rw.sheet(1, student).form("1.2")
        act(form, "check", "1.2", text="0.6703")
        panel = act(form, "solution", "1.2")["solution"]
        assert "other numbers" in panel["title"]
        form.receive({"do": "solution", "part": "1.2", "which": "own"})
        assert "keeping the solutions" in form.problem
        assert "0.670" not in json.dumps(form.parts["1.2"]["solution"])


def test_an_ungraded_form_reports_each_verdict_and_explains_after_an_attempt():
    sheet, heard = FormSheet(load(1), graded=False), []
    form = sheet.form("1.2", on_verdict=heard.append)
    assert "Have a go first" in act(form, "solution", "1.2")["solution"]["html"]
    act(form, "check", "1.2", text="")
    assert "0.670" in act(form, "check", "1.2", text="0.3297")["solution"]["html"]
    assert [(r.exercise, r.status, r.mistake) for r in heard] == [("1.2", "wrong", "Q for R")]


def test_another_like_this_gets_the_exercise_and_its_section():
    form = FormSheet(load(1), another=lambda x, at: ipywidgets.Label(f"{x.topic} {at}")).form("1.2")
    form.receive({"do": "tool", "label": "Another like this"})
    opened = ipywidgets.widget_serialization["from_json"](f"IPY_MODEL_{form.tool['widget']}", None)
    assert opened.value == "laws lecture 2, “The Weibull law”"


def test_a_fault_in_a_teachers_sheet_is_shown_in_place():
    sheet = Sheet("lab", "A test")
    sheet.exercise("1", "One")(lambda pick: Exercise("", Number("", 1, solution=lambda: 1 / 0)))
    form = FormSheet(sheet, solutions="free").form("1")
    form.receive({"do": "solution", "part": "1"})
    assert "ZeroDivisionError" in form.problem
    act(form, "check", "1", text="1")
    assert form.parts["1"]["status"] == "correct"


@pytest.mark.parametrize("id", [0.1, "99.1", "0.99", ""])
def test_an_unknown_quiz(id):
    with pytest.raises(ValueError, match=r"in quotes|no question|no exercise"):
        rw.quiz(id)


class Brittle(Number):
    """Its code fails in judging "13", and in echoing "14"."""

    def judge(self, answer):
        return 1 / 0 if answer == {"text": "13"} else super().judge(answer)

    def preview(self, text):
        return 1 / 0 if text == "14" else super().preview(text)


def brittle_sheet():
    sheet = Sheet("lab", "A test")
    sheet.exercise("1", "One")(lambda pick: Exercise("", Brittle("", 1)))
    sheet.exercise("2", "Two")(lambda pick: Exercise("", Number("", 2)))
    return FormSheet(sheet, memory=Memory("lab", "sheet-lab"))


@pytest.mark.parametrize(("text", "status"), [("13", "unreadable"), ("14", "wrong")])
def test_an_answer_that_breaks_a_question_is_kept_and_so_are_later_ones(text, status):
    sheet = brittle_sheet()
    assert act(sheet.form("1"), "check", "1", text=text)["status"] == status
    act(sheet.form("2"), "check", "2", text="2")
    again = brittle_sheet()
    assert again.form("1").parts["1"]["text"] == text
    assert again.standing_score().points == 1


def test_a_form_that_fails_to_draw_a_verdict_says_so_and_recovers(monkeypatch):
    form, sent = FormSheet(load(1)).form("1.2"), []
    form.send = sent.append
    with monkeypatch.context() as patch:
        patch.setattr("relwidgets.widgets.forms.form.as_typed", lambda *_: 1 / 0)
        form.receive({"do": "check", "part": "1.2", "text": "0.6703"})
    assert [(m["part"], "ZeroDivisionError" in m["note"]) for m in sent] == [("1.2", True)]
    assert act(form, "check", "1.2", text="0.6703")["status"] == "correct"


def test_an_id_whose_numbers_cannot_be_made_changes_nothing():
    declared = Sheet("lab", "A test")
    declared.exercise("1", "One")(lambda pick: Exercise("", Number("", 1 / pick("x", [1, 0, 0]))))
    sheet = FormSheet(declared)
    form = sheet.form("1")
    with pytest.raises(ZeroDivisionError):
        sheet.set_student("s-1")
    assert sheet.student is None
    assert act(form, "check", "1", text="1")["status"] == "correct"


def test_asking_for_a_solution_again_and_again_leaves_the_form_open(monkeypatch):
    monkeypatch.setattr("relwidgets.widgets.forms.sheet.in_notebook", lambda: True)
    monkeypatch.setattr(FormSheet, "_show_form", lambda *_: None)
    sheet = FormSheet(load(1))
    form = sheet.form("1.2")
    for _ in range(5):
        sheet.solution("1.2")
    sheet.check("1.2", 0.6703)
    assert form.parts["1.2"]["status"] == "correct"
