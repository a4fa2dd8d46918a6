"""The practice card, worked as a student does, over several visits to one workbook."""

import shutil
from pathlib import Path

import pytest

import relwidgets as rw
from relwidgets.checking import Exercise, Number, Structure, output, records
from relwidgets.classroom.grading.catalogue import Catalogue
from relwidgets.classroom.progress import progress
from relwidgets.course.practice import NAMES, another, topics
from relwidgets.course.sheets import loader
from relwidgets.widgets.forms.memory import Memory
from relwidgets.widgets.forms.sheet import FormSheet
from relwidgets.widgets.practice.card import PracticeCard
from relwidgets.widgets.practice.history import History
from relwidgets.widgets.practice.topic import traps


@pytest.fixture(autouse=True)
def workbook(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv("JPY_SESSION_NAME", raising=False)
    monkeypatch.setattr(output, "shell", lambda: None)
    return tmp_path


def visit(topic=None):
    return PracticeCard(topics(), topic)


def do(card, action, **arguments):
    card.receive({"do": action, **arguments})
    assert card.problem == ""


def answer(card, part, value):
    do(card.form, "check", part=part, text=repr(float(value)))


def solve(card):
    for part in card.sheet.ids:
        answer(card, part, card.sheet.question(part).answer)


def tile(card, topic):
    return next(row for row in card.state["topics"] if row["name"] == topic)


def test_right_answers_lead_from_easy_to_hard_and_to_mastery():
    card, levels = visit("laws"), []
    for _ in range(6):
        levels.append(card.sheet.level)
        solve(card)
        assert card.state["is_solved"]
        do(card, "next")
    assert levels == [1, 1, 2, 2, 3, 3]
    assert (tile(visit(), "laws")["percent"], tile(visit(), "laws")["words"]) == (100, "mastered")


def test_easy_problems_fill_a_third_of_the_bar():
    card = visit("laws")
    for _ in range(4):
        do(card, "level", level=1)
        solve(card)
    assert tile(card, "laws")["percent"] == 33


def test_only_a_first_try_counts_and_a_hint_halves_it():
    card = visit("laws")
    a, b = card.sheet.ids
    do(card.form, "check", part=a, text="no idea")
    solve(card)
    solve(card)
    assert History().mastery()["laws"].steps == 2
    do(card, "next")
    a, b = card.sheet.ids
    do(card.form, "hint", part=a)
    answer(card, b, 1)
    solve(card)
    assert History().mastery()["laws"].steps == 2 - 1 + 0.5


def test_an_unfinished_problem_comes_back_with_its_answers():
    card = visit()
    assert not Path(".relwidgets").exists()
    do(card, "topic", name="bathtub")
    part = card.sheet.ids[0]
    answer(card, part, card.sheet.question(part).answer)
    again = visit()
    assert again.state["code"] == card.state["code"]
    assert again.form.parts[part]["status"] == "correct"
    solve(again)
    assert visit().state["code"] != card.state["code"]


def test_a_slip_on_a_sheet_is_set_again_until_it_is_avoided():
    name = "t0 taken as the scale η"
    sheet = FormSheet(loader.load(1), memory=Memory("1", "sheet-1"))
    part, slip = next(
        (id, m) for id in sheet.ids for m in sheet.question(id).known_mistakes if m.name == name
    )
    do(visit(), "topic", name="standby")  # shown, but not begun
    assert sheet.submit(part, slip.value).mistake == name
    card = visit()
    assert f"exercise {part[:-1]}" in card.state["reason"]
    assert name in card.state["reason"]
    assert any(name in traps(card.sheet.question(id)) for id in card.sheet.ids)
    assert tile(card, "laws")["is_due"]
    solve(card)
    assert not tile(card, "laws")["is_due"]


def test_every_other_problem_returns_to_a_slip():
    card = visit("standby")
    answer(card, card.sheet.ids[0], 0.0123)
    do(card, "topic", name=None)
    returns = []
    for _ in range(6):
        returns.append(bool(card.state["reason"]))
        assert card.sheet.topic.name == "standby" or not returns[-1]
        do(card, "next")
    assert returns == [True, False] * 3


def test_the_mix_moves_on_and_repeats_no_problem():
    card, seen = visit(), []
    for _ in range(25):
        seen.append((card.sheet.topic.name, card.sheet.seed))
        do(card, "next")
    assert seen[0][0] == NAMES[0]
    assert len(set(seen)) == 25
    assert len({topic for topic, _ in seen}) >= 3


def test_a_drawing_is_answered_in_the_editor():
    problem = rw.problem("reduction", seed=1)
    assert isinstance(problem.question("P1a"), Structure)
    form = problem.form("P1")
    assert form.exercise["parts"][0]["kind"] == "drawing"
    do(form, "solution", part="P1a")
    assert "<svg" in form.parts["P1a"]["solution"]["html"]


def like(sheet, id):
    return another(sheet.variant(id).exercise, sheet.section(sheet.parts(id)[0]))


def test_every_sheet_exercise_offers_another_like_it():
    for name in loader.builtin_names():
        sheet = rw.sheet(name, student=False)
        for id in sheet.sheet.exercises:
            card = like(sheet, id)
            assert bool(card.like) != ("just that kind" in card.state["reason"])
    do(rw.sheet(3, student=False).form("3.9"), "tool", label="Another like this")
    assert History().events("shown")[-1]["topic"] == "decomposition"


@pytest.mark.parametrize(
    ("id", "words"),
    [
        ("1.7", "log-normal"),
        ("1.8", "How many spares"),
        ("3.11", "told to close"),
        ("4.7", "needs at least two"),
        ("5.2", "How many give the highest"),
        ("6.13", "stands in two places"),
    ],
)
def test_another_is_the_same_kind_of_task_until_a_level_is_chosen(id, words):
    card, seen = like(rw.sheet(id[0], student=False), id), set()
    for _ in range(3):
        assert words in card.sheet.statement(card.sheet.id)
        seen.add(card.sheet.seed)
        do(card, "next")
    do(card, "level", level=1)
    assert len(seen) > 1 and card.sheet.level == 1


def test_a_teachers_exercise_is_matched_by_the_section_that_it_cites():
    exercise = Exercise("", Number("", 1), topic="bathtub")
    assert "shipped" in (card := another(exercise, (3, "Burn-in"))).sheet.statement(card.sheet.id)
    assert "just that kind" in another(exercise, None).state["reason"]
    exercise.like = "oven"
    with pytest.raises(ValueError, match="like must be one of 'mixture'"):
        another(exercise, None)


def test_a_check_in_code_leaves_nothing_to_grade(monkeypatch):
    shown = []
    monkeypatch.setattr(output, "publish", lambda *output, **_: shown.append(output))
    problem = rw.problem("laws", seed=0)
    assert problem.check("P0a", problem.question("P0a").answer)
    assert shown
    assert records.MIME not in str(shown)


def test_progress_passes_over_the_practice_notebook(workbook):
    exercises = Path(__file__).parents[3] / "exercises"
    for name in ("practice.ipynb", "sheet_1.ipynb"):
        shutil.copy(exercises / name, workbook)
    solve(visit("laws"))
    report = "\n".join(progress(workbook, Catalogue()))
    assert "In all: 0 of" in report
    assert "practice" not in report.lower()


def test_a_saved_journal_of_version_1_opens(workbook):
    """It also has a cut line, an entry of a later version, a damaged one and an unknown topic."""
    folder = workbook / ".relwidgets/journal/practice"
    folder.mkdir(parents=True)
    shutil.copy(Path(__file__).with_name("saved.v1.txt"), folder)
    card = visit()
    found = History().mastery()
    assert (found["laws"].steps, found["standby"].steps) == (1.5, 0)
    assert list(found["standby"].slips) == ["standby taken as parallel"]
    assert card.state["code"] == 'rw.problem("standby", seed=10)'
