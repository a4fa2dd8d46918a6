import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from nbformat.sign import NotebookNotary

from relwidgets.classroom import workbook
from relwidgets.classroom.links import dead_links
from tests.classroom.courses import change, code, read, relwidgets, sources, text, write

SHEET = "exercises/sheet.ipynb"
NEWER = "exercises/sheet.new.ipynb"
RECORD = "application/vnd.relwidgets.answer.v1+json"
LINKS = "See [the solutions](../solutions/sheet.ipynb#A-(b)), <a href='../solutions/'>all</a>."


@pytest.fixture
def release(tmp_path, monkeypatch):
    """A function that installs a release of a three-notebook workbook."""
    source = tmp_path / "package"
    monkeypatch.setattr(workbook, "original", lambda: source)
    monkeypatch.setenv("JUPYTER_DATA_DIR", str(tmp_path / "jupyter"))

    def release(version, shown="blank"):
        write(source / "lectures/a.ipynb", text(version), text(LINKS))
        write(source / SHEET, text(version), code("check(...)", shows={RECORD: {"a": shown}}))
        write(source / "solutions/sheet.ipynb", text(version), text("# A (b)"))
        write(source / "lectures/.ipynb_checkpoints/a.ipynb", text("stale"))
        return source

    release("v1")
    return release


@pytest.fixture
def copy(release, tmp_path):
    folder = tmp_path / "můj sešit"
    assert init(folder) == []
    return folder


def init(folder, *options):
    """Run the command and return its notes."""
    run = relwidgets("init", folder, *options)
    assert run.exit_code == 0, run.output
    return run.output.splitlines()[:-1]


def contents(folder):
    files = (path for path in folder.rglob("*") if path.is_file())
    return {p.relative_to(folder).as_posix(): p.read_bytes() for p in files if p.suffix != ".json"}


def answer(notebook):
    notebook.cells[1].source = "check(42)"


def only_run(notebook):
    notebook.cells[1].execution_count = 7
    blank = {"sheet": "1", "student": "hub-login", "exercise": "1.1", "answer": {"blank": None}}
    notebook.cells[1].outputs[0].data[RECORD] = blank
    notebook.cells.append(code(""))


def leave_a_record(notebook):
    record = {"sheet": "1", "student": None, "exercise": "1.1", "answer": {"text": "42"}}
    notebook.cells[1].outputs[0].data[RECORD] = record


def leave_a_later_record(notebook):
    notebook.cells[1].outputs[0].data["application/vnd.relwidgets.answer.v2+json"] = {}


def test_the_copy_has_the_notebooks_and_they_are_trusted(copy, tmp_path):
    assert set(contents(copy)) == {"lectures/a.ipynb", SHEET, "solutions/sheet.ipynb"}
    notary = NotebookNotary(data_dir=str(tmp_path / "jupyter"))
    assert notary.check_signature(read(copy / SHEET))
    change(copy / SHEET, leave_a_record)
    init(copy)
    assert not notary.check_signature(read(copy / SHEET))
    notary.store.close()


@pytest.mark.parametrize("work", [answer, only_run, leave_a_record])
def test_running_again_touches_nothing(copy, work):
    change(copy / SHEET, work)
    (copy / "exercises/notes.txt").write_bytes(b"mine")
    before = contents(copy)
    assert init(copy) == []
    assert contents(copy) == before


def test_an_upgrade_refreshes_a_notebook_that_was_only_run(copy, release):
    change(copy / SHEET, only_run)
    (copy / SHEET).write_bytes(
        b"\xef\xbb\xbf" + (copy / SHEET).read_bytes().replace(b"\n", b"\r\n")
    )
    source = release("v2")
    assert f"Updated {SHEET}." in init(copy)
    assert (copy / SHEET).read_bytes() == (source / SHEET).read_bytes()


@pytest.mark.parametrize("work", [answer, leave_a_record, leave_a_later_record])
def test_an_upgrade_keeps_work_and_says_where_the_newer_version_is(copy, release, work):
    change(copy / SHEET, work)
    mine = (copy / SHEET).read_bytes()
    for version in "v2", "v3":
        release(version)
        assert f"Kept your {SHEET}. The newer version is {NEWER}." in init(copy)
        assert (copy / SHEET).read_bytes() == mine
        assert sources(copy / NEWER)[0] == version


def test_work_in_the_newer_version_is_kept_too(copy, release):
    for version, place in ("v2", SHEET), ("v3", NEWER):
        change(copy / place, answer)
        release(version)
        init(copy)
    assert sources(copy / NEWER) == ["v2", "check(42)"]
    assert sources(copy / "exercises/sheet.new2.ipynb") == ["v3", "check(...)"]


def test_new_outputs_alone_do_not_disturb_an_edited_notebook(copy, release):
    change(copy / SHEET, answer)
    release("v1", shown="reworded")
    init(copy)
    assert sources(copy / SHEET) == ["v1", "check(42)"]
    assert not (copy / NEWER).exists()


def test_a_dismissed_newer_version_stays_away_and_a_deleted_notebook_returns(copy, release):
    change(copy / SHEET, answer)
    release("v2")
    init(copy)
    (copy / NEWER).unlink()
    assert init(copy) == []
    assert not (copy / NEWER).exists()
    (copy / SHEET).unlink()
    init(copy)
    assert sources(copy / SHEET)[0] == "v2"


@pytest.mark.parametrize("remains", [b"", b'{"cells": [', b"[]", b'{"nbformat": 4, "cells": [1]}'])
def test_a_damaged_notebook_is_kept_beside_a_fresh_one(copy, remains):
    (copy / SHEET).write_bytes(remains)
    assert init(copy) == [f"{SHEET} cannot be read and is left as it is. A fresh one is {NEWER}."]
    assert (copy / SHEET).read_bytes() == remains
    assert sources(copy / NEWER)[0] == "v1"


def test_the_students_own_file_of_the_same_name_is_kept(release, tmp_path):
    write(tmp_path / "home" / SHEET, text("Mine"))
    assert NEWER in init(tmp_path / "home")[0]
    assert sources(tmp_path / "home" / SHEET) == ["Mine"]


@pytest.mark.parametrize("remains", [b"", b"\xff", b"[]", b'{"version": 1, "files": {"a": 1}}'])
def test_a_damaged_manifest_loses_no_work_and_is_made_again(release, tmp_path, remains):
    copy = tmp_path / "copy"
    init(copy, "--no-solutions")
    change(copy / SHEET, answer)
    (copy / ".relwidgets/manifest.json").write_bytes(remains)
    init(copy)
    release("v2")
    assert "Updated lectures/a.ipynb." in init(copy)
    assert sources(copy / SHEET) == ["v1", "check(42)"]
    assert not (copy / "solutions").exists()


def test_a_copy_from_a_later_release_is_left_alone(copy, release):
    (copy / ".relwidgets/manifest.json").write_text(json.dumps({"version": 2}), encoding="utf-8")
    release("v2")
    assert "A newer relwidgets" in init(copy)[0]
    assert sources(copy / SHEET)[0] == "v1"


def test_an_interrupted_update_is_completed_next_time(copy, release, monkeypatch):
    source = release("v2")
    write_bytes = Path.write_bytes

    def disk_fills(path, content):
        if "sheet" in path.name:
            write_bytes(path, content[:10])
            raise OSError(28, "No space left on device", str(path))
        write_bytes(path, content)

    with monkeypatch.context() as patch:
        patch.setattr(Path, "write_bytes", disk_fills)
        run = relwidgets("init", copy)
    assert (run.exit_code, run.output.count("\n")) == (1, 1)
    assert "No space left" in run.output
    assert sources(copy / SHEET)[0] == "v1"
    init(copy)
    shutil.rmtree(source / "lectures/.ipynb_checkpoints")
    assert contents(copy) == contents(source)


def test_no_solutions_is_remembered_and_leaves_no_dead_link(copy):
    init(copy, "--no-solutions")
    init(copy)
    lecture = copy / "lectures/a.ipynb"
    assert not (copy / "solutions").exists()
    assert sources(lecture)[1] == "See the solutions (not in this copy), all (not in this copy)."
    init(copy, "--solutions")
    assert sources(lecture)[1] == LINKS
    assert list(dead_links(lecture, read(lecture))) == []


def test_no_solutions_keeps_solutions_with_work_in_them(copy):
    change(copy / "solutions/sheet.ipynb", answer)
    assert "Kept solutions/sheet.ipynb" in init(copy, "--no-solutions")[-1]
    assert sources(copy / "solutions/sheet.ipynb")[1] == "check(42)"


@pytest.fixture
def course(tmp_path):
    for name in "solutions", "exercises":
        write(tmp_path / "course" / name / "lab.ipynb", text(name))
    (tmp_path / "course/sheets/__pycache__").mkdir(parents=True)
    for name in "sheets/lab.py", "sheets/__pycache__/lab.pyc", "grades.csv":
        (tmp_path / "course" / name).write_bytes(b"v1")
    return tmp_path / "course"


def test_a_teachers_course_is_handed_out_and_updated(copy, course):
    init(copy, "--no-solutions", "--add", course)
    init(copy)
    assert set(contents(copy)) == {
        "lectures/a.ipynb",
        SHEET,
        "exercises/lab.ipynb",
        "sheets/lab.py",
    }
    (course / "sheets/lab.py").write_bytes(b"v2")
    assert init(copy, "--add", course) == ["Updated sheets/lab.py."]


@pytest.mark.parametrize(
    ("damage", "message"),
    [
        (lambda c: (c / "exercises/lab.ipynb").unlink(), "run relwidgets build"),
        (lambda c: write(c / "exercises/Sheet.ipynb"), "rename it"),
        (lambda c: (c / "exercises/lab.ipynb").write_bytes(b""), "lab.ipynb: not a readable"),
        (lambda c: [shutil.rmtree(p) for p in c.iterdir() if p.is_dir()], "nothing to hand out"),
    ],
)
def test_an_unfit_course_is_refused_before_anything_is_written(release, course, damage, message):
    damage(course)
    run = relwidgets("init", course.parent / "copy", "--add", course)
    assert run.exit_code == 1
    assert message in run.output
    assert not (course.parent / "copy").exists()


def test_the_originals_are_never_taken_for_a_copy(release, course, tmp_path):
    clone = tmp_path / "clone"
    (clone / "relwidgets").mkdir(parents=True)
    (clone / "relwidgets/cli.py").touch()
    (clone / "pyproject.toml").touch()
    for folder in workbook.original(), workbook.original() / "lectures/mine", course, clone:
        run = relwidgets("init", folder, "--add", course)
        assert run.exit_code == 1
        assert "holds the original notebooks" in run.output
    assert "is a file" in relwidgets("init", course / "grades.csv").output


def test_a_console_that_lacks_the_folders_letters_gets_no_traceback(tmp_path):
    (tmp_path / "зошит").touch()
    run = subprocess.run(
        [sys.executable, "-c", "from relwidgets.cli import main; main()", "init", "зошит"],
        cwd=tmp_path,
        env={**os.environ, "PYTHONIOENCODING": "cp1252"},
        capture_output=True,
    )
    assert run.stderr.strip().endswith(rb"\u0442 is a file, not a folder")
