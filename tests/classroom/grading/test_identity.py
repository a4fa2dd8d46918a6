"""Rosters, owners and flags."""

import io

import openpyxl
import pytest

from relwidgets.checking.worksheet import Worksheet
from relwidgets.classroom.grading.roster import read_roster
from relwidgets.course.sheets.loader import load
from tests.classroom.grading.submissions import (
    ROOT,
    Run,
    answered,
    archive,
    check,
    cleared,
    notebook,
    opening,
    write,
)

ROSTER = "id,name\ns101,Žák První\ns102,Студент Другий\ns103,Žákyně Třetí\n"


def moodle(name, number, file="sheet_1.ipynb"):
    return f"{name}_{number}_assignsubmission_file/{file}"


def people(tmp_path, content, **options):
    path = write(tmp_path, {"roster": content}) / "roster"
    return [(person.label, person.name) for person in read_roster(path, **options).people]


def workbook(**sheets):
    book, buffer = openpyxl.Workbook(write_only=True), io.BytesIO()
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    book.save(buffer)
    return buffer.getvalue()


@pytest.mark.parametrize(
    ("content", "name"),
    [
        ("id,name\n101,Žák První\n".encode(), "Žák První"),
        ("student,name\n101,Žák První\n".encode("utf-8-sig"), "Žák První"),
        ("Name\tStudent ID\r\nŽák První\t101\r\n".encode("utf-16"), "Žák První"),
        ("Seznam;;\n;;\nPříjmení;Jméno;UČO\n\nPrvní;Žák;101\n".encode("cp1250"), "Žák První"),
        ("Група 1\n№;ПІБ;Логін\n1;Студент Їжак;101\n".encode("cp1251"), "Студент Їжак"),
        ("id,name\n101,Žák\nid,name\n101,Žák\n---\n1 student in all\n".encode(), "Žák"),
        (workbook(A=[["Lab 1"], [], ["Student", "ID"], ["Žák První", 101]]), "Žák První"),
        (b"101\n", ""),
        (b"id,name\n101.0,A\n", "A"),
    ],
    ids=["plain", "mark", "UTF-16", "cp1250", "cp1251", "repeats", "xlsx", "bare", "float"],
)
def test_rosters_as_they_are_saved(tmp_path, content, name):
    assert people(tmp_path, content) == [("101", name)]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"name,grade\nA,1\n", "no column of student ids"),
        (b"s1,A\ns2,B\n", "no column of student ids"),
        ("id,name\ns1,Žák Příkladný\n".encode() + b"s2,\xe9", "row 3 is not utf-8"),
        (b"id,name\n", "lists no students"),
        (b"id,name\ns1,A\nS1,B\n", "rows 2 and 3"),
        (workbook(A=[["id"], [1]], B=[["id"], [2]]), "--roster-worksheet 'A'"),
    ],
    ids=["no ids", "no headings", "stray byte", "nobody", "clash", "worksheets"],
)
def test_a_roster_that_cannot_be_used_stops_the_run(tmp_path, content, cause):
    run = Run(tmp_path, {"a.ipynb": answered("s1")}, roster=content)
    assert (run.exit_code, run.out.exists()) == (1, False)
    assert cause in run.output


def test_the_roster_adds_names_and_shows_who_is_missing(tmp_path):
    files = {"a.ipynb": answered(" S101"), moodle("Другий Студент", 7): b""}
    run = Run(tmp_path, files, roster=ROSTER)
    assert (run["a.ipynb"]["name"], run["a.ipynb"]["flags"]) == ("Žák První", "")
    missing = {row["student"]: row["handed_in"] for row in run.table("missing")}
    assert missing == {"s102": f"{moodle('Другий Студент', 7)} (empty)", "s103": ""}
    assert "Missing (2): Студент Другий; Žákyně Třetí." in run.output


def test_an_id_may_be_any_that_the_roster_knows(tmp_path):
    roster = "id,login,email\n123,ab1,a@example.org\n124,ab2,b@example.org\n5,ab3,cc@example.org"
    files = {"a.ipynb": answered("00123"), "b.ipynb": answered("AB2"), "c.ipynb": answered("cc")}
    run = Run(tmp_path, files, roster=roster)
    assert list(run.column("roster_id").values()) == ["123", "124", "5"]
    assert not any(run.column("flags").values())


def test_flags_take_no_points_away(tmp_path):
    files = {
        moodle("Zak Prvni", 1): answered(None),
        moodle("Студент Другий", 2): answered("s120"),
        "s103.ipynb": answered("s103"),
        "s103 (1).ipynb": answered("S103"),
    }
    run = Run(tmp_path, files, roster=ROSTER)
    assert [(run[file]["roster_id"], run[file]["flags"]) for file in files] == [
        ("s101", "no student id"),
        ("s102", "id not on roster; id disagrees with file name"),
        ("s103", "duplicate id"),
        ("s103", "duplicate id"),
    ]
    assert set(run.column("points").values()) == {"3"}
    assert (run.exit_code, run.table("missing")) == (0, [])


@pytest.mark.parametrize(
    ("file", "flagged"),
    [
        ("s102.ipynb", True),
        ("s999/sheet_1.ipynb", True),
        ("sheet_1_learner-b.ipynb", True),
        ("Sheet1_S101_final.ipynb", False),
        ("my homework (2).ipynb", False),
        (moodle("Žák První", 102), False),
    ],
)
def test_the_file_name_without_a_roster(tmp_path, file, flagged):
    run = Run(tmp_path, {file: answered("s101"), "b.ipynb": answered("learner-b")})
    assert run[file]["flags"] == ("id disagrees with file name" if flagged else "")


def test_the_best_of_a_students_files_counts(tmp_path):
    files = {
        moodle("Žák První", 1, "a.ipynb"): answered("s101"),
        moodle("Žák První", 1, "b.ipynb"): answered("s101", ["1.2"]),
        moodle("Žák První", 1, "c.new.ipynb"): (ROOT / "exercises/sheet_1.ipynb").read_bytes(),
        moodle("Žák První", 1, "d.ipynb"): (ROOT / "solutions/sheet_1.ipynb").read_bytes(),
        moodle("Žák První", 1, "e.ipynb"): (ROOT / "exercises/sheet_3.ipynb").read_bytes(),
        "loose.new.ipynb": (ROOT / "exercises/sheet_1.ipynb").read_bytes(),
    }
    run = Run(tmp_path, files)
    assert [run[file]["counts"] for file in files] == ["yes", "no", "no", "no", "yes", "no"]
    assert [row["Sheet 1"] for row in run.table("moodle_sheet_1")] == ["3"]
    assert not (run.out / "moodle_sheet_3.csv").exists()
    assert len(list(run.out.glob("feedback/*"))) == 1


def test_a_copied_file_belongs_to_whoever_uploaded_it(tmp_path):
    own, copy = moodle("Žák První", 1), moodle("Žákyně Třetí", 3)
    files = {own: answered("s101", ["1.2"]), copy: answered("s101")}
    run = Run(tmp_path, files, roster=ROSTER)
    assert run[copy]["flags"] == "id disagrees with file name; duplicate id"
    points = {row["ID number"]: row["Sheet 1"] for row in run.table("moodle_sheet_1")}
    assert points == {"s101": "1", "s103": "3"}
    # Without the roster nothing tells which of the two the id belongs to.
    run = Run(tmp_path, files)
    assert run.table("moodle_sheet_1") == []
    assert "Left out of the gradebook files, for want of a sure id: 2." in run.output


def test_a_stray_sheet_makes_only_its_student_missing(tmp_path):
    files = {f"{n}.ipynb": answered(f"s{n}") for n in (101, 102, 104)}
    run = Run(tmp_path, files | {"x.ipynb": answered("s103", ["3.4"], sheet=3)}, roster=ROSTER)
    assert [(row["student"], row["sheet"]) for row in run.table("missing")] == [("s103", "1")]


def test_a_hub_login_is_recovered_when_the_outputs_are_cleared(tmp_path):
    content = cleared(answered("s101")).replace(b"s101", b"")
    run = Run(tmp_path, {"home.zip": archive({"s101/sheet_1.ipynb": content})}, roster=ROSTER)
    [row] = run.table("grades")
    assert (row["student"], row["points"]) == ("s101", "3")


def test_answers_that_fit_another_students_numbers(tmp_path):
    ids = ["1.1a", "1.1c", "1.2", "1.4a", "1.6a", "1.7a"]

    def copied(student, source):
        right = Worksheet(load(1), source).question
        typed = [check(student, id, f"{right(id).answer:.4g}") for id in ids]
        return notebook(opening(student), *typed)

    files = {f"{n}.ipynb": answered(f"honest-{n}", ids) for n in range(20)}
    for n in range(20):
        right = Worksheet(load(1), f"weak-{n}").question
        guesses = [check(f"weak-{n}", id, f"{right(id).answer * 0.93:.3g}") for id in ids]
        files[f"w{n}.ipynb"] = notebook(*guesses)
    files["retyped.ipynb"] = copied("borrower-1", "honest-7")
    files["common.ipynb"] = copied("borrower-2", None)
    files["pasted.ipynb"] = notebook(opening("borrower-3"), check("honest-3", "1.2"))
    run = Run(tmp_path, files)
    flagged = {file for file, flags in run.column("flags").items() if "another student" in flags}
    assert flagged == {"retyped.ipynb", "pasted.ipynb"}
    assert "honest-7" in run["retyped.ipynb"]["notes"]
    assert "honest-7" not in (run.out / run["retyped.ipynb"]["feedback"]).read_text("utf-8")
