"""The tutor under an exercise gives no answer away."""

import ipywidgets
import pytest

import relwidgets as rw
from relwidgets.checking import Exercise, Sheet, Structure
from relwidgets.course.practice import topics
from relwidgets.course.sheets.loader import load
from relwidgets.widgets.forms.sheet import FormSheet

pytestmark = pytest.mark.usefixtures("workbook")


def steps(sheet, id):
    form = sheet.form(id)
    form.receive({"do": "tool", "label": "Work it step by step"})
    assert form.problem == ""
    return ipywidgets.widget_serialization["from_json"](f"IPY_MODEL_{form.tool['widget']}", None)


def is_shut(desk):
    return "<svg" not in str(desk.frame)


def hints(tutor):
    return " ".join(str(tutor.hint()) for _ in range(4))


def test_practice_that_asks_for_a_drawing_keeps_it_until_it_is_tried():
    found = []
    for topic in topics().values():
        for seed, kind in enumerate(topic.kinds):
            if isinstance(topic.exercise(seed).questions[0], Structure):
                problem = rw.problem(topic.name, seed)
                desk, part = steps(problem, problem.id), problem.ids[0]
                found.append(is_shut(desk) == (kind.name != "not_the_wiring"))  # that shows pipes
                problem.submit(part, rw.series(problem.question(part).names[0]))
                assert not is_shut(desk)
    assert found == [True] * 6


@pytest.mark.parametrize("part", ["3.13b", "4.4a", "5.2a", "5.3b", "5.11a", "6.7a", "6.12a"])
def test_a_sheet_keeps_a_drawing_a_best_number_or_an_element_value_until_it_is_right(part):
    sheet = FormSheet(load(part[0]), "student-001")
    desk, question = steps(sheet, part[:-1]), sheet.question(part)
    sheet.submit(part, question.known_mistakes[0].value)
    assert is_shut(desk) and f"({part[-1]})" in desk.frame["skeleton"]
    sheet.submit(part, question.answer)
    assert f"({part[-1]})" not in desk.frame["skeleton"]


def test_a_fault_tree_as_the_figure_does_not_show_the_block_diagram():
    tree, declared = rw.OR("a", rw.AND("b", "c")), Sheet("lab", "")
    exercise = Exercise("", Structure("", tree.system, solution="So."), figure=tree)
    declared.exercise("1", "")(lambda pick: exercise)
    desk = steps(sheet := FormSheet(declared), "1")
    assert is_shut(desk)
    assert sheet.reveal("1") and not is_shut(desk)


@pytest.mark.parametrize("terms", ["confirm", "withheld"])
def test_hints_tell_no_value_while_a_point_is_open(terms):
    sheet = FormSheet(load(3), solutions=terms)
    tutor = steps(sheet, "3.4").presenter.tutor
    assert "press Vote" in hints(tutor) and tutor.vote(*tutor.system.elements)
    assert "add up the ways" in hints(tutor) and "0.9" not in hints(tutor)
    sheet.submit("3.4", 0.9963)
    assert "0.9963" in hints(tutor)


def test_nor_a_minimal_set_nor_the_exact_value_after_the_bounds():
    tutor = steps(FormSheet(load(4)), "4.2").presenter.tutor
    assert tutor.switch("sets") and "Click" not in hints(tutor) and "among" not in hints(tutor)
    assert len(tutor.path(*"12345").failed) == 1
    assert all(tutor.cut(*x) for x in ["12", "45", "135", "234"]) and tutor.answer(0.978)
    assert all(tutor.path(*x) for x in ["14", "25", "135", "234"])
    assert "0.978" not in str(tutor.answer("2*0.81 + 2*0.729")) and tutor.done
