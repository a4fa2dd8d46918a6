"""Nothing is lost, or wrongly judged, without a word."""

import json
from types import SimpleNamespace
from unittest import mock

import openpyxl
import pytest

from relwidgets.checking.records import MIME
from relwidgets.checking.worksheet import Worksheet
from relwidgets.course.sheets.loader import load
from tests.classroom.grading.honest import accused
from tests.classroom.grading.submissions import (
    Run,
    answered,
    cell,
    check,
    command,
    form,
    notebook,
    opening,
    outputs,
    write,
)
from tests.classroom.grading.test_marking import graded

EDITED, IN_TEXT = "edited after its last run", "answer in a Markdown cell"
LAB = """\
import relwidgets as rw
from relwidgets.checking import Exercise, Number, Probability, Sheet
sheet = Sheet("lab", "Alarms")

@sheet.exercise("L1", "Two alarms")
def alarms(pick):
    p, system = pick("p", [0.9, 0.8]), rw.parallel("a", "b")
    question = Probability(f"Find R for p = {p}.", system.reliability(p), hints=["Multiply."])
    return Exercise("Two alarms.", question, figure=system)

@sheet.exercise("L2", "A mean")
def mean(pick):
    rate = 0.002
    return Exercise("A lamp.", Number(f"Its mean life for a rate of {rate}?", 1 / rate))
"""


@pytest.mark.parametrize(
    ("source", "flagged"),
    [
        ('sheet.check("1.2", 0.67)', True),
        ('sheet.check("1.2", "0,67")', True),
        ('R = 0.67\nsheet.check("1.2", R)', True),
        ('sheet.check("1.2", 1 - 0.33)', True),
        ('sheet.check( "1.2" , .50 )  # half', False),
        ('q = 1 / 2\nsheet.check("1.2", 1 - q)', False),
        ('R = 0.67\nR = 0.5\nsheet.check("1.2", R)', False),
        ('sheet.check("1.2", exp(x))', False),
    ],
)
def test_a_cell_edited_after_its_run(source, flagged):
    grade = graded([check("s1", "1.2", 0.5) | {"source": source, "execution_count": 3}])
    assert list(grade.flags) == [EDITED] * flagged
    assert grade.marks["1.2"].answer == {"number": 0.5}


def test_an_edit_that_needs_running_shows_in_the_hash_of_the_cell():
    ran = 'sheet.check("1.2", exp(-0.7))'
    kernel = SimpleNamespace(get_parent=lambda: {"content": {"code": ran}})
    with mock.patch("relwidgets.checking.records.shell", lambda: kernel):
        run = check("s1", "1.2", 0.4966)
    assert not graded([run | {"source": f"# again\n{ran} \n"}]).flags
    for edited in (ran.replace("7", "4"), f"# {ran}", "sheet.check(part, exp(-0.4))"):
        assert list(graded([run | {"source": edited}]).flags) == [EDITED]


def test_a_correction_in_a_new_cell_that_was_never_run():
    assert EDITED in graded([check("s1", "1.2", 0.5), cell('sheet.check("1.2", R)')]).flags


@pytest.mark.parametrize(
    ("text", "flagged"),
    [
        ('sheet.check("1.2", 0.67)', True),
        ('R = exp(-0.4)\nsheet.check("1.2", R)', True),
        ('sheet.check("1.2", ...)', False),
        ('Write `sheet.check("1.2", 0.5)`, or\n```python\nsheet.check("1.2", 0.5)\n```', False),
    ],
)
def test_an_answer_turned_into_markdown(text, flagged):
    grade = graded([check("s1", "1.1a"), {"cell_type": "markdown", "source": text}])
    assert (grade.points, list(grade.flags)) == (1, [IN_TEXT] * flagged)


def test_an_answer_in_a_form_is_no_edit():
    header = opening("s1") | {"source": 'sheet = rw.sheet(1, student="")'}
    grade = graded([header, check("s1", "1.2", 0.5), form("s1", "1.2")])
    assert (grade.student, grade.points, grade.flags) == ("s1", 1, {})


@pytest.mark.parametrize("other", [("practice", 1), (None, 1), ("s2", 1), ("s1", 3)])
def test_practice_in_a_second_sheet_costs_nothing(other):
    student, sheet = other
    extra = opening(student, sheet) | {"source": f"extra = rw.sheet({sheet}, {student!r})"}
    tries = [check(student, id, 0.123, sheet) for id in Worksheet(load(sheet)).ids[3:9]]
    own = [opening("s1"), check("s1", "1.2"), check("s1", "1.3a")]
    for cells in ([*own, extra], [*own, extra, *tries], [extra, *tries, *own]):
        grade = graded(cells)
        assert (grade.student, grade.sheet.name, grade.points) == ("s1", "1", 2)
        assert not grade.checked_as, "practice is no evidence of copying"


def test_the_answers_own_id_gives_the_numbers_and_the_corrected_id_the_owner(tmp_path):
    content = notebook(opening("s101"), check("s110", "1.1a"), check("s110", "1.2"))
    run = Run(tmp_path, {"a.ipynb": content}, roster="id\ns101")
    assert [(r["ID number"], r["Sheet 1"]) for r in run.table("moodle_sheet_1")] == [("s101", "2")]
    assert "several ids" in run["a.ipynb"]["flags"]


@pytest.mark.parametrize(
    ("old", "new", "points"),
    [
        ("[0.9, 0.8]", "[0.7, 0.6]", ""),
        ("0.002", "0.004", ""),
        ("rw.parallel", "rw.series", ""),
        ("Multiply.", "Take 1 minus both.", "2"),
        ("A lamp.", "A lamp burns; a month is 730 h.", "2"),
        ("1 / rate", "2 / rate", "1"),  # a corrected key
    ],
)
def test_a_sheet_that_changed_after_it_was_handed_out(tmp_path, old, new, points):
    lab = write(tmp_path, {"lab.py": LAB.encode()}) / "lab.py"
    content = answered("s1", ["L1", "L2"], sheet=str(lab))
    released = json.loads(content)
    for each in released["cells"]:
        each["outputs"][0]["data"][MIME].pop("numbers", None)
    files = {"new.ipynb": content}
    lab.write_text(LAB.replace(old, new), encoding="utf-8")
    run = Run(tmp_path, files, "--sheet", lab)
    assert (run["new.ipynb"]["points"], run.exit_code) == (points, 0 if points else 3)
    assert ("has changed" in run.output) == (points != "2")
    if not points:
        assert not list(run.out.glob("moodle*"))
        allowed = Run(tmp_path, files, "--sheet", lab, "--allow-changed")["new.ipynb"]
        assert (allowed["points"], allowed["flags"]) == ("1", "numbers changed")
        assert "Sheet lab: 1 of 2" in command("progress", tmp_path / "in", "--sheet", lab).output
        run = Run(tmp_path, {"old.ipynb": json.dumps(released).encode()}, "--sheet", lab)
        assert (run["old.ipynb"]["status"], run["old.ipynb"]["points"]) == ("graded", "1")


def test_the_score_progress_and_the_grade_agree(tmp_path):
    sheet = Worksheet(load(1), "s1")
    cells = [opening("s1")]
    for id, answer in [("1.1a", None), ("1.1a", ...), ("1.1c", None), ("1.1c", 5), ("1.3a", None)]:
        answer = sheet.question(id).answer if answer is None else answer
        cells.append(cell("", outputs(sheet.check, id, answer)))
    [seen] = sheet.reveal("1.2")
    cells.append(cell("", outputs(sheet.check, "1.2", sheet.question("1.2").answer)))
    assert seen.revealed and sheet.standing_score().points == 2
    run = Run(tmp_path, {"a.ipynb": notebook(*cells)})
    assert (run["a.ipynb"]["points"], run["a.ipynb"]["flags"]) == ("2", "solution seen")
    assert "Sheet 1: 2 of" in command("progress", tmp_path / "in").output
    [row] = [row for row in run.table("answers") if row["exercise"] == "1.2"]
    assert (row["points"], row["status"]) == ("0", "solution seen")
    points = dict(
        zip(*openpyxl.load_workbook(run.out / "grades.xlsx")["sheet 1"].values, strict=True)
    )
    assert (points["points"], points["1.2"], points["solution_seen"]) == (2, 0, "1.2")
    for page in ("report.html", "feedback/s1.html"):
        assert "so no point: 1.2" in (run.out / page).read_text(encoding="utf-8")


def test_an_id_that_looks_like_an_error_stays_text(tmp_path):
    run = Run(tmp_path, {"a.ipynb": answered("#N/A")})
    student = openpyxl.load_workbook(run.out / "grades.xlsx")["grades"]["B2"]
    assert (student.value, student.data_type) == ("#N/A", "s")


def test_the_limit_on_an_id_holds_in_the_source():
    statuses = [graded([cell(f'rw.sheet(1, "{"x" * n}")')]).status for n in (1000, 1001)]
    assert statuses == ["no answers", "too large"]


def test_none_of_3000_honest_students_is_accused_but_copiers_are():
    honest, copiers = accused(1, 3000, copiers=20)
    assert honest == 0 and copiers >= 18


@pytest.mark.parametrize(
    ("id", "answer", "points"),
    [("2.1b", 450, "1"), ("2.5a", 0.08, "1"), ("1.1b", "R = {}", "1"), ("1.1b", "R = 0.9", "0")],
)
def test_a_right_value_that_the_first_release_passed_keeps_its_point(tmp_path, id, answer, points):
    if isinstance(answer, str):
        answer = answer.format(Worksheet(load(1), "480111").question(id).answer)
    new, old = (check("480111", id, answer, int(id[0])) for _ in range(2))
    del old["outputs"][0]["data"][MIME]["numbers"]
    run = Run(tmp_path, {"new.ipynb": notebook(new), "old.ipynb": notebook(old)})
    assert run.column("points") == {"new.ipynb": "0", "old.ipynb": points}


def test_a_design_whose_limits_may_have_changed_is_flagged(tmp_path):
    source = LAB.replace("Exercise, ", "Design, Exercise, ") + (
        '\n@sheet.exercise("L3", "A budget")\ndef budget(pick):\n    most = 5\n'
        '    missed = lambda n: {"dear": "Too dear."} if n > most else {}\n'
        '    return Exercise(f"Use at most {most}.", Design("How many?", 3, missed))\n'
    )
    sheets = {"then.py": source.encode(), "now.py": source.replace("= 5", "= 4").encode()}
    then, now = (write(tmp_path, sheets) / name for name in sheets)
    files = {"a.ipynb": notebook(check("s1", "L3", 5, str(then)))}
    rows = (Run(tmp_path, files, "--sheet", sheet)["a.ipynb"] for sheet in (then, now))
    assert [(row["points"], row["flags"]) for row in rows] == [("1", ""), ("0", "numbers changed")]
