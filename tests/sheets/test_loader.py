import re
from pathlib import Path

import pytest

import relwidgets as rw
from relwidgets.checking.mistakes import COMMON

PAGE = (Path(__file__).parents[2] / "docs" / "writing-exercises.md").read_text(encoding="utf-8")
SHEET_FILE, USAGE = re.findall(r"```python\n(.*?)```", PAGE, re.DOTALL)


def test_the_example_of_the_docs(tmp_path, monkeypatch):
    for folder in ("sheets", "solutions"):
        (tmp_path / folder).mkdir()
    (tmp_path / "sheets" / "lab.py").write_text(SHEET_FILE, encoding="utf-8")
    monkeypatch.chdir(tmp_path / "solutions")
    names = {}
    exec(USAGE, names)
    assert (names["sheet"].name, names["sheet"].score().points) == ("lab", 2)
    assert rw.sheet(Path("../sheets/lab.py"), False).check("l1a", 0.81).mistake in COMMON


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
