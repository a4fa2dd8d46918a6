import csv
import re
from pathlib import Path

import nbformat
import pytest
from click.testing import CliRunner
from nbclient import NotebookClient

import relwidgets as rw
from relwidgets.checking.mistakes import COMMON
from relwidgets.cli import main

PAGE = (Path(__file__).parents[3] / "docs" / "writing-exercises.md").read_text(encoding="utf-8")
SHEET_FILE, USAGE = re.findall(r"```python\n(.*?)```", PAGE, re.DOTALL)[:2]


def test_the_example_of_the_docs(tmp_path, monkeypatch):
    for folder in ("sheets", "solutions"):
        (tmp_path / folder).mkdir()
    (tmp_path / "sheets" / "lab.py").write_text(SHEET_FILE, encoding="utf-8")
    monkeypatch.chdir(tmp_path / "solutions")
    names = {}
    exec(USAGE, names)
    assert (names["sheet"].name, names["sheet"].score().points) == ("lab", 2)
    assert rw.sheet(Path("../sheets/lab.py"), False).check("l1a", 0.81).mistake in COMMON


def test_a_teachers_sheet_is_built_handed_out_and_graded(tmp_path, monkeypatch):
    for folder in ("sheets", "solutions", "submissions"):
        (tmp_path / folder).mkdir()
    monkeypatch.chdir(tmp_path)
    Path("sheets/lab.py").write_text(SHEET_FILE, encoding="utf-8")
    code = nbformat.v4.new_code_cell
    cells = [
        nbformat.v4.new_markdown_cell("# Alarms: solutions"),
        code('import relwidgets as rw\nsheet = rw.sheet("../sheets/lab.py", student=False)'),
        code('sheet.show("L1")'),
        code("R = 1 - 0.1**2", metadata={"tags": ["work"]}),
        code('sheet.check("L1a", R)', metadata={"tags": ["answer"]}),
        code('sheet.check("L1b", "2p - p^2")', metadata={"tags": ["answer"]}),
    ]
    nbformat.write(nbformat.v4.new_notebook(cells=cells), "solutions/lab.ipynb")
    built = CliRunner().invoke(main, ["build", "solutions/lab.ipynb"])
    assert built.exit_code == 0, built.output

    handout = nbformat.read("exercises/lab.ipynb", 4)
    assert "2p - p^2" not in str(handout)
    handout.cells[1].source = handout.cells[1].source.replace('""', '"student-001"')
    handout.cells[-1].source = handout.cells[-1].source.replace("...", '"p(2-p)"')
    NotebookClient(handout, resources={"metadata": {"path": "exercises"}}).execute()
    nbformat.write(handout, "submissions/lab.ipynb")

    command = ["grade", "submissions", "--out", "results", "--sheet", "sheets/lab.py"]
    graded = CliRunner().invoke(main, command)
    assert graded.exit_code == 0, graded.output
    [row] = csv.DictReader(Path("results/grades.csv").read_text("utf-8-sig").splitlines())
    found = [row[key] for key in ("student", "sheet", "points", "max_points")]
    assert found == ["student-001", "lab", "1", "2"]


def test_the_docs_list_the_common_mistakes():
    assert [name for name in COMMON if f"`{name}`" not in PAGE] == []


@pytest.mark.parametrize(
    ("source", "cause"),
    [
        (None, "no sheet file"),
        ("x = 1", "must define sheet"),
        (SHEET_FILE.replace('"lab"', '"3"'), "kept for the built-in"),
        (SHEET_FILE.replace('"L1"', '"L"'), "ends in a digit"),
    ],
    ids=["missing", "no sheet", "taken name", "bad id"],
)
def test_a_bad_sheet_file(tmp_path, source, cause):
    if source:
        (tmp_path / "lab.py").write_text(source, encoding="utf-8")
    with pytest.raises(ValueError, match=cause):
        rw.sheet(tmp_path / "lab.py")


@pytest.mark.parametrize("number", [99, -1, 1.5, True, None, "loader"])
def test_an_unknown_sheet_lists_the_known_ones(number):
    with pytest.raises(ValueError, match="one of 0, 1"):
        rw.sheet(number)


@pytest.mark.parametrize("student", [True, 1.5, ["id"]])
def test_a_bad_student(student):
    with pytest.raises(ValueError, match="student must be"):
        rw.sheet(1, student)
