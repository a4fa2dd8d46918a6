"""Which answer counts, and against whose numbers."""

import json
import math

import pytest

from relwidgets.checking.records import MIME
from relwidgets.classroom.grading.catalogue import Catalogue
from relwidgets.classroom.grading.marking import mark
from relwidgets.classroom.grading.sources import Source
from tests.classroom.grading.submissions import (
    ROOT,
    answered,
    cell,
    check,
    cleared,
    notebook,
    opening,
)

BEARING = math.exp(-(10**2) / 250)  # 1.2 with the common numbers


def graded(content, **options):
    content = content if isinstance(content, bytes) else notebook(*content)
    return mark(Source("a.ipynb", content), Catalogue(**options))


def handout(student="", **typed):
    """The real sheet 1 with an id and a check typed in, but not run."""
    text = (ROOT / "exercises/sheet_1.ipynb").read_text(encoding="utf-8")
    cells = json.loads(text)["cells"]
    for each in (each for each in cells if each["cell_type"] == "code"):
        each["source"] = "".join(each["source"]).replace('student=""', f"student={student!r}")
    if "answer" in typed:
        cells.append(cell(f'sheet.check("1.2", {typed["answer"]})'))
    return cells


def test_answers_are_judged_against_the_students_own_numbers():
    grade = graded(answered("student-1"))
    assert (grade.status, grade.student, grade.points, grade.flags) == (
        "graded",
        "student-1",
        3,
        {},
    )
    assert graded([opening(None), check(None, "1.2", BEARING)]).points == 1
    assert graded([opening("student-1"), check("student-1", "1.2", BEARING)]).points == 0


def test_an_edited_verdict_gains_nothing():
    wrong, right = check(None, "1.2", 0.5), check(None, "1.2")
    data = wrong["outputs"][0]["data"]
    data.update({kind: right["outputs"][0]["data"][kind] for kind in ("text/html", "text/plain")})
    data[MIME].update(status="correct", points=1)
    assert graded([wrong]).marks["1.2"].status == "wrong"


@pytest.mark.parametrize(
    "change",
    [
        lambda content: b"\xef\xbb\xbf" + content,
        lambda content: content.replace(b"\n", b"\r\n"),
        lambda content: content.decode("utf-8").encode("utf-16"),
        lambda content: content.replace(b"Numbers for", b"Numbers f\xf6r", 1),
        lambda content: notebook(*json.loads(content)["cells"][::-1]),
        lambda content: notebook(*json.loads(content)["cells"] * 2),
        lambda content: notebook(*json.loads(content)["cells"][1:]),
        lambda content: notebook(
            *(
                part
                for c in json.loads(content)["cells"]
                for part in (cell(c["source"]), cell("", c["outputs"]))
            )
        ),
    ],
    ids=["mark", "CRLF", "UTF-16", "stray byte", "reordered", "copied", "opening deleted", "split"],
)
def test_saving_and_rearranging_change_nothing(change):
    grade = graded(change(answered("žák-1")))
    assert (grade.student, grade.points, grade.flags) == ("žák-1", 3, {})


@pytest.mark.parametrize(("first", "last", "points"), [(0.5, BEARING, 1), (BEARING, 0.5, 0)])
def test_the_last_run_counts_wherever_it_stands(first, last, points):
    # The kernel was restarted in between, so the later run has the lower count.
    earlier = check(None, "1.2", first) | {"execution_count": 40}
    later = check(None, "1.2", last) | {"execution_count": 2}
    assert graded([earlier, later]).points == graded([later, earlier]).points == points
    for each in (earlier, later):
        each["outputs"][0]["metadata"] = {}
    assert graded([earlier, later]).points == graded([later, earlier]).points == 1 - points


def test_running_a_blank_cell_afterwards_undoes_nothing():
    assert graded([check(None, "1.2"), check(None, "1.2", ...)]).points == 1


def test_a_saved_run_outranks_source_that_was_not_run():
    run = check(None, "1.2", 0.5) | {"source": f'sheet.check("1.2", {BEARING})'}
    assert graded([run]).points == 0


def test_cleared_outputs_are_read_from_the_source():
    grade = graded(cleared(answered("student-1")))
    assert (grade.student, grade.points) == ("student-1", 3)
    assert list(grade.flags) == ["read from source"]
    assert graded([cell(f'sheet.check("1.2", {BEARING})')]).points == 1


@pytest.mark.parametrize(
    ("typed", "status"),
    [
        ("0.6703", "correct"),
        ('"67,03 %"', "correct"),
        ("answer=0.6703", "correct"),
        ("0.5", "wrong"),
        ("0,6703", "unreadable"),
        ("R", "not run"),
        ("exp(-0.4)", "not run"),
        ("0,0670", "not run"),  # a syntax error
        ("(" * 500, "not run"),
        ("...", "blank"),
    ],
    ids=lambda text: text[:12],
)
def test_a_cell_that_was_typed_but_never_run(typed, status):
    assert graded(handout(answer=typed)).marks["1.2"].status == status


def test_only_real_calls_are_read_from_the_source():
    call = f'sheet.check("1.2", {BEARING})'
    assert graded([opening(None), cell(f"# {call}"), cell(f"x = '{call}'")]).points == 0
    assert graded([opening(None), cell(f"%time\nif True print\n{call}")]).points == 1


def test_untouched_and_unrun_sheets():
    untouched, unrun = graded(handout()), graded(handout("student-1", answer="R"))
    assert (untouched.status, untouched.points, len(untouched.marks)) == ("no answers", 0, 26)
    assert (unrun.status, unrun.student) == ("not run", "student-1")
    assert "1.2" in unrun.flags["cells not run"]


def test_solutions_are_graded_and_flagged():
    grade = graded((ROOT / "solutions/sheet_3.ipynb").read_bytes())
    assert grade.points == len(grade.marks)
    assert set(grade.flags) == {"no student id", "solutions notebook"}


def test_a_lecture_and_the_practice_sheet_are_not_sheets():
    assert graded((ROOT / "lectures/01_measures.ipynb").read_bytes()).status == "not a sheet"
    assert graded(answered(None, ["0.1"], sheet=0)).status == "not a sheet"


def test_answers_checked_under_another_id_are_judged_with_the_students_own_numbers():
    cells = [check(None, "1.2"), opening("student-1"), check("student-1", "1.1a")]
    grade = graded(cells)
    assert (grade.student, grade.points) == ("student-1", 1)
    assert grade.flags["several ids"].endswith("the score is 2.")
    assert not graded([opening("Student-1"), check(" STUDENT-1", "1.2")]).flags


def test_two_sheets_in_one_notebook():
    cells = [check("s1", "1.1a"), check("s1", "1.2"), check("s1", "3.4", sheet=3)]
    most, chosen = graded(cells), graded(cells, only=["3"])
    assert (most.sheet.name, most.points, list(most.flags)) == ("1", 2, ["several sheets"])
    assert (chosen.sheet.name, chosen.points) == ("3", 1)
    assert graded(cells[:2], only=["3"]).status == "other sheet"


def test_a_function_is_graded_from_its_recorded_values():
    def at_least(m, n, p):
        return sum(math.comb(n, k) * p**k * (1 - p) ** (n - k) for k in range(m, n + 1))

    assert graded([check(None, "3.1", at_least, sheet=3)]).points == 1
    wrong = check(None, "3.1", lambda m, n, p: at_least(m, n, p) - p**n, sheet=3)
    assert graded([wrong]).marks["3.1"].result.mistake == "last term left out"


def test_nothing_in_a_submission_is_run_or_imported(tmp_path):
    trace, trap = tmp_path / "ran", tmp_path / "trap.py"
    touch = f"open({str(trace)!r}, 'w')"
    trap.write_text(touch, encoding="utf-8")
    named = check(None, "1.2")
    named["outputs"][0]["data"][MIME]["sheet"] = str(trap)
    assert graded([named]).status == "unknown sheet"
    assert graded([cell(f"rw.sheet({str(trap)!r})")]).status == "unknown sheet"
    code = cell(f'{touch}\nsheet.check("1.2", {touch})\nsheet.check("1.1a", {touch!r})')
    assert graded([opening(None), code]).points == 0
    assert not trace.exists()


@pytest.mark.parametrize("junk", [None, 7, "x", [], [7], {}, {"number": "x"}, {"calls": [7]}])
def test_junk_anywhere_in_a_notebook_costs_no_other_answer(junk):
    places = [
        *([key] for key in ("source", "outputs", "metadata", "execution_count", "cell_type")),
        *(["outputs", 0, key] for key in ("data", "metadata")),
        *(["outputs", 0, "data", MIME, key] for key in ("student", "exercise", "answer")),
        ["outputs", 0, "data", MIME],
    ]
    for *path, key in places:
        target = damaged = check(None, "1.1a")
        for step in path:
            target = target[step]
        target[key] = junk
        assert graded([damaged, check("s1", "1.2"), junk]).marks["1.2"].result, (path, key)


def test_a_record_of_an_unknown_exercise_is_flagged():
    stray = check("s1", "1.1a") | {"source": ""}
    stray["outputs"][0]["data"][MIME]["exercise"] = "1.99"
    grade = graded([stray, check("s1", "1.2")])
    assert (grade.points, list(grade.flags)) == (1, ["stray records"])
