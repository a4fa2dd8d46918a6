"""What is written, and what never is."""

import csv
import math
import re
from html.parser import HTMLParser
from pathlib import Path

import openpyxl
import pytest

import relwidgets as rw
from relwidgets.checking import Structure
from relwidgets.checking.worksheet import Worksheet
from relwidgets.classroom.grading import spreadsheets
from relwidgets.course.sheets.loader import load
from tests.classroom.grading.submissions import (
    ROOT,
    Run,
    answered,
    archive,
    check,
    command,
    notebook,
    opening,
    table,
    write,
)


def snapshot(folder):
    return {path: path.is_file() and path.read_bytes() for path in folder.rglob("*")}


def rows(path, **dialect):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.reader(file, **dialect))


class Page(HTMLParser):
    def __init__(self, path):
        super().__init__()
        self.tags, self.links, self.words = set(), [], []
        self.feed(path.read_text(encoding="utf-8"))
        self.text = " ".join(" ".join(self.words).split())

    def handle_starttag(self, tag, attributes):
        self.tags.add(tag)
        self.links += [value for name, value in attributes if name in ("href", "src")]

    def handle_data(self, data):
        self.words.append(data)


def test_the_tables(tmp_path):
    cells = [opening("007"), check("007", "1.2"), check("007", "1.1a", "0,123")]
    run = Run(tmp_path, {"a.ipynb": notebook(*cells)}, roster="id,name\n007,Žák Їжак")
    content = (run.out / "grades.csv").read_bytes()
    assert content.startswith(b"\xef\xbb\xbffile,student,sheet,points,max_points,status,")
    assert "\r\na.ipynb,007,1,1,26,graded,Žák Їжак,".encode() in content
    answers = {row["exercise"]: row for row in run.table("answers")}
    assert len(answers) == 26
    assert (answers["1.1a"]["answer"], answers["1.1a"]["status"]) == ("0,123", "wrong")
    assert [id for id, row in answers.items() if row["points"] == "1"] == ["1.2"]
    book = openpyxl.load_workbook(run.out / "grades.xlsx")
    assert list(book["grades"].values)[1][:7] == (
        "a.ipynb",
        "007",
        "1",
        1,
        26,
        "graded",
        "Žák Їжак",
    )
    points = dict(zip(*book["sheet 1"].values, strict=True))
    assert (points["student"], points["1.2"], points["1.10a"]) == ("007", 1, 0)


@pytest.mark.parametrize(
    "text",
    ["=1+1", "+A1", "-A1", "@SUM(A1)", "\t=1", "a;=1", 'a;"=1', "a\r\n=1", "<img src=x>\x00\x1b"],
)
def test_a_students_text_stays_text(tmp_path, text):
    content = notebook(opening(text), check(text, "1.2", text), check(text, "1.1a", [text]))
    files = {"a.zip": archive({f"{text}_1_assignsubmission_file/{text}.ipynb": content})}
    run = Run(tmp_path, files | {"=a.ipynb": answered("s1")})
    assert run.exit_code == 0
    cells = [
        cell
        for path in run.out.glob("*.csv")
        for delimiter in ",;"
        for row in rows(path, delimiter=delimiter)
        for cell in row
    ]
    assert not [cell for cell in cells if cell.strip().startswith(("=", "+", "-", "@"))]
    book = openpyxl.load_workbook(run.out / "grades.xlsx")
    assert {cell.data_type for sheet in book for row in sheet for cell in row} == {"s", "n"}
    for path in run.out.rglob("*.html"):
        assert not Page(path).tags & {"img", "script"}


def test_every_student_gets_a_page_of_their_own(tmp_path):
    ids = ["../../a", "a", "A/", "CON", "???", "x" * 300]
    run = Run(tmp_path, {f"{n}.ipynb": answered(id) for n, id in enumerate(ids)})
    pages = [run.out / page for page in run.column("feedback").values()]
    assert {page.parent for page in pages} == {run.out / "feedback"}
    assert len({page.name.lower() for page in pages} - {"con.html"}) == len(ids)
    assert all("3 of 26 points" in Page(page).text for page in pages)


def test_the_report_and_the_feedback_name_the_mistake_and_the_section(tmp_path):
    reliability = math.exp(-(10**2) / 250)
    answers = [1 - reliability, 1 - reliability, math.exp(-10 / 250), reliability]
    files = {f"{n}.ipynb": notebook(check(None, "1.2", x)) for n, x in enumerate(answers)}
    run = Run(tmp_path, files)
    report = Page(run.out / "report.html")
    section = "lecture 2, “The Weibull law”"
    assert f"Q for R 2 1.2 {section} shape m left out 1 1.2" in report.text
    assert "A centrifuge bearing 1.2 25%" in report.text
    assert "above each bar" in report.text and "Spread of scores 3 0 1 1 2 3" in report.text
    assert all(link[0] == "#" or (run.out / link).is_file() for link in report.links)
    feedback = Page(run.out / run["0.ipynb"]["feedback"]).text
    assert "opposite event" in feedback and "“The Weibull law”, for 1.2" in feedback
    assert "0.67" not in feedback


def test_moodle_gets_only_users_that_it_knows(tmp_path):
    roster = '"First name","Last name","ID number",Institution,"Email address"\n'
    roster += "Žák,První,S1,,One@example.org\nŽák,Druhý,S2,,two@example.org\n"
    run = Run(tmp_path, {"a.ipynb": answered("s1"), "b.ipynb": answered("typo")}, roster=roster)
    assert rows(run.out / "moodle_sheet_1.csv") == [
        ["ID number", "Username", "Email address", "Full name", "Sheet 1"],
        ["S1", "s1", "One@example.org", "Žák První", "3"],
    ]
    assert "Left out of the gradebook files" in Page(run.out / "report.html").text


def test_a_moodle_grading_worksheet_places_anonymous_files(tmp_path):
    roster = "Identifier,Full name,Email address,Grade\nParticipant 41,Žák,a@example.org,\n"
    run = Run(tmp_path, {"Participant_41_assignsubmission_file/a": answered(None)}, roster=roster)
    assert run.table("moodle_sheet_1")[0]["Email address"] == "a@example.org"


def test_canvas_gets_the_columns_of_its_own_export(tmp_path):
    headings = ["Student", "ID", "SIS User ID", "SIS Login ID", "Section"]
    roster = ",".join(headings) + ",Quiz (5)\n    Points Possible,,,,,10\n"
    roster += '"První, Žák",77,S1,zak1,Lab A,9\n"Student, Test",78,,0a1b,Lab A,\n'
    files = {"prvnížák_LATE_77_90210_sheet_1.ipynb": answered("zak1")}
    run = Run(tmp_path, files, roster=roster)
    assert rows(run.out / "canvas_sheet_1.csv") == [
        [*headings, "Sheet 1"],
        ["Points Possible", "", "", "", "", "26"],
        ["První, Žák", "77", "S1", "zak1", "Lab A", "3"],
    ]
    assert run.table("missing") == []
    assert Run(tmp_path, files).table("canvas_sheet_1")[1]["ID"] == "77"


def test_results_inside_the_input_are_replaced_and_not_graded(tmp_path):
    write(tmp_path, {"a.ipynb": answered("s1"), "b.ipynb": answered("s2"), "list.csv": b"id\ns1"})
    options = ["--roster", tmp_path / "list.csv", "--out"]
    assert command("grade", tmp_path, *options, tmp_path / "out").exit_code == 0
    (tmp_path / "b.ipynb").unlink()
    for out in (tmp_path / "out", tmp_path / "second"):
        assert command("grade", tmp_path, *options, out).exit_code == 0
        assert [row["file"] for row in table(out / "grades.csv")] == ["a.ipynb"]
        assert [page.name for page in out.glob("feedback/*")] == ["s1.html"]


@pytest.mark.parametrize("out", ["in", "in/a.ipynb", ".", "mine", "results"])
def test_a_folder_with_anything_else_in_it_is_left_alone(tmp_path, out):
    Run(tmp_path, {"a.ipynb": answered("s1")})
    write(tmp_path, {"mine/grades.csv": b"mine", "results/feedback/notes.txt": b"mine"})
    before = snapshot(tmp_path)
    result = command("grade", tmp_path / "in", "--out", tmp_path / out)
    assert (result.exit_code, snapshot(tmp_path)) == (1, before)
    assert "--out" in result.output


@pytest.mark.parametrize("moment", ["writing", "swapping"])
def test_an_interrupted_run_leaves_the_earlier_results(tmp_path, monkeypatch, moment):
    Run(tmp_path, {"a.ipynb": answered("s1")})
    write(tmp_path / "in", {"b.ipynb": answered("s2")})
    before, rename = snapshot(tmp_path), Path.rename

    def interrupt(path, target):
        if moment == "writing" or path.suffix == ".partial":
            raise KeyboardInterrupt
        return rename(path, target)

    victim = (spreadsheets, "write_workbook") if moment == "writing" else (Path, "rename")
    monkeypatch.setattr(*victim, interrupt)
    assert (Run(tmp_path, {}).exit_code, snapshot(tmp_path)) == (1, before)


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["nowhere"], "no file or folder nowhere"),
        (["empty"], "no files to grade"),
        (["in", "--only", "77"], "--only must be one of 1"),
        (["in", "--sheet", "3"], ".py file"),
        (["in", "--sheet", "broken.py"], "SyntaxError"),
    ],
)
def test_a_mistake_in_the_command_is_named(tmp_path, monkeypatch, arguments, cause):
    monkeypatch.chdir(write(tmp_path, {"in/a.ipynb": answered("s1"), "broken.py": b"def"}))
    Path("empty").mkdir()
    result = command("grade", *arguments, "--out", "out")
    assert (result.exit_code, Path("out").exists()) == (1, False)
    assert cause in result.output


def test_a_teachers_own_sheet(tmp_path):
    page = (ROOT / "docs/writing-exercises.md").read_text(encoding="utf-8")
    source = re.search(r"```python\n(.*?)```", page, re.DOTALL)[1]
    lab = str(write(tmp_path, {"lab.py": source.encode()}) / "lab.py")
    typed = 'sheet = rw.sheet("../sheets/lab.py")\nsheet.check("L1a", "0,99")'
    files = {
        "run.ipynb": answered("s1", ["L1a", "L1b"], sheet=lab),
        "typed.ipynb": notebook({"cell_type": "code", "source": typed}),
    }
    assert set(Run(tmp_path, files).column("status").values()) == {"unknown sheet"}
    run = Run(tmp_path, files, "--sheet", lab)
    assert run.column("points") == {"run.ipynb": "2", "typed.ipynb": "1"}
    assert run.table("moodle_sheet_lab")[0]["Sheet lab"] == "2"
    assert "Sheet lab: 2 of 2" in command("progress", tmp_path / "in", "--sheet", lab).output


def test_a_drawn_answer_is_listed_as_its_system(tmp_path):
    sheet = Worksheet(load(6), "s1")
    part = next(id for id in sheet.ids if isinstance(sheet.question(id), Structure))
    a, b = sheet.question(part).names[:2]
    file = notebook(opening("s1", 6), check("s1", part, rw.series(a, b), sheet=6))
    answers = {row["exercise"]: row for row in Run(tmp_path, {"s.ipynb": file}).table("answers")}
    assert answers[part]["answer"] == f'series("{a}", "{b}")'
