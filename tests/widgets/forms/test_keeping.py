"""What is kept of a sheet, and whose it is. tests/browser/test_keeping.py has the real events."""

import json
import shutil
from pathlib import Path

import pytest

from relwidgets.checking import records
from relwidgets.checking.records import Record
from relwidgets.classroom.workbook import hand_out
from relwidgets.widgets.forms.memory import Memory, attempts, journalled
from relwidgets.widgets.page.journal import Journal

SAMPLE = Path(__file__).with_name("sample.v1.txt")


def save(path, *saved, metadata=None):
    outputs = [dict(zip(("data", "metadata"), records.as_output(r), strict=True)) for r in saved]
    notebook = {"cells": [{"outputs": outputs}], "metadata": metadata or {}}
    Path(path).write_text(json.dumps(notebook), encoding="utf-8")


def answers(sheet):
    return {id: record.answer for id, record in sheet.standing().items()}


def test_a_journal_of_version_1_opens_whole(visit, workbook):
    (workbook / ".relwidgets/journal/sheet-1").mkdir(parents=True)
    shutil.copy(SAMPLE, workbook / ".relwidgets/journal/sheet-1")
    sheet = visit()
    score = sheet.standing_score()
    assert sheet.student == "Žák-7"
    assert [score.status(id) for id in ("1.1a", "1.1b", "1.1c", "1.2")] == [
        "correct",
        "wrong",
        "blank",
        "revealed",
    ]
    assert [(a["exercise"], a["mistake"], a["topic"]) for a in attempts()][-1] == (
        "1.1b",
        "Q for R",
        "laws",
    )
    assert len(journalled(workbook, "1")) >= 4


@pytest.mark.parametrize(("sheet", "student"), [("0", "anyone"), ("2", None)])
def test_trying_something_out_hides_none_of_the_students_attempts(workbook, sheet, student):
    for name, id in ("1", "s1"), (sheet, student):
        entry = {"sheet": name, "student": id, "status": "wrong"}
        Journal(f"sheet-{name}", workbook).append(entry)
    assert [entry["student"] for entry in attempts(workbook=workbook)][:1] == ["s1"]


def test_run_all_does_not_undo_a_later_answer_in_the_form(visit):
    first = visit()
    first.check("1.2", 0.5)
    first.submit("1.2", "0,6703")
    again = visit()
    assert "later answer in the form stands" in again.check("1.2", 0.5).advice
    assert again.result("1.2")
    again.check("1.2", 0.5)  # now it is meant
    assert not again.result("1.2")
    assert answers(visit()) == {"1.2": {"number": 0.5}}


def test_a_blank_erases_nothing(visit):
    sheet = visit()
    sheet.submit("1.2", "0,6703")
    assert sheet.submit("1.2", " ").status == sheet.check("1.2", ...).status == "blank"
    assert visit().result("1.2")


def test_checks_in_code_alone_write_nothing(visit, workbook):
    visit().check("1.2", 0.6703)
    assert not (workbook / ".relwidgets").exists()


def test_an_id_typed_late_keeps_only_what_does_not_depend_on_it(visit):
    sheet = visit(3)
    common = sheet.variant("3.4")
    sheet.submit("3.2", "parallel")
    sheet.submit("3.4", "0.9963")
    sheet.set_student("Žák-008")
    assert sheet.variant("3.4") is not common
    assert list(answers(sheet)) == ["3.2"]
    sheet.set_student("somebody else")
    assert answers(sheet) == {}
    with pytest.raises(ValueError, match="at most"):
        sheet.set_student("x" * 1001)


def test_each_notebook_has_its_own_id(visit, monkeypatch):
    visit().set_student("first")
    save("b.ipynb")
    monkeypatch.setenv("JPY_SESSION_NAME", "b.ipynb")
    assert visit().student is None
    visit().set_student("second")
    monkeypatch.setenv("JPY_SESSION_NAME", "a.ipynb")
    assert visit().student == "first"


def test_a_file_brought_from_home_outranks_the_last_id_on_this_computer(visit):
    for student in ("owner", "visitor"):
        visit().set_student(student)
    save("a.ipynb", Record("1", "owner", time=5, form=True))
    assert visit().student == "owner"


def test_without_the_notebooks_name_its_folder_is_searched(visit, monkeypatch):
    monkeypatch.delenv("JPY_SESSION_NAME")
    typed = Record("1", "s1", "1.2", {"text": "0,5"}, form=True)
    save("uploaded.ipynb", Record("1", "s1", form=True), typed)
    save("in code.ipynb", Record("1", "s1", "1.1a", {"number": 0.5}))
    Path("broken.ipynb").write_bytes(b'{"cells": [7')
    assert answers(visit()) == {"1.2": {"text": "0,5"}}


def test_a_new_answer_outranks_one_from_a_clock_that_is_ahead(visit):
    save("a.ipynb", Record("1", None, "1.2", {"text": "0,5"}, time=10**17, form=True))
    visit().submit("1.2", "0,6703")
    assert visit().result("1.2")


def test_an_answer_to_other_numbers_stays_in_sight_and_earns_nothing(visit):
    save("a.ipynb", Record("1", None, "1.2", {"text": "0,6703"}, 5, "1:x:x:x", form=True))
    sheet = visit()
    state = sheet.form("1.2").parts["1.2"]
    assert (state["text"], sheet.standing_score().points) == ("0,6703", 0)
    assert "has changed" in state["message"]


@pytest.mark.parametrize("answer", [7, {"text": 7}, {"data": {"set": 1}}, {"calls": 1}, {}])
def test_a_damaged_answer_breaks_no_form(visit, answer):
    ids = ("4.1a", "4.2", "4.5b")
    save("a.ipynb", *(Record("4", None, id, answer, form=True) for id in (*ids, "4.99")))
    sheet = visit(4)
    assert {sheet.form(id).parts[id]["status"] for id in ids} == {"unreadable"}


def test_a_notebook_remembers_that_it_came_without_solutions(workbook, monkeypatch):
    monkeypatch.setenv("JUPYTER_DATA_DIR", str(workbook / "jupyter"))
    hand_out(workbook / "copy", solutions=False)
    shutil.copy(workbook / "copy/exercises/sheet_1.ipynb", "a.ipynb")
    memory = Memory("1", "sheet-1")
    memory.read_saved(from_others=True)
    assert memory.has_solutions is False
