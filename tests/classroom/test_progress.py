import shutil

from relwidgets.checking.records import as_fields, read_record
from relwidgets.widgets.page.journal import Journal
from tests.classroom.grading.submissions import (
    ROOT,
    cell,
    check,
    command,
    form,
    notebook,
    opening,
    write,
)


def workbook(folder):
    for part in ("exercises", "solutions"):
        shutil.copytree(ROOT / part, folder / part)
    return folder


def test_the_solutions_are_not_progress(tmp_path):
    shutil.copy(workbook(tmp_path) / "solutions/sheet_3.ipynb", tmp_path / "exercises/copy.ipynb")
    output = command("progress", tmp_path).output
    assert "Sheet 1: not started" in output and "Sheet 3: not started" in output
    assert "In all: 0 of" in output and "Sheet 0" not in output


def test_what_is_done_and_what_to_reread(tmp_path, monkeypatch):
    cells = [check("s1", "1.1a"), check("s1", "1.2", 0.123), cell('sheet.check("1.1b", Q)')]
    shutil.copy(workbook(tmp_path) / "exercises/sheet_1.ipynb", tmp_path / "exercises/a.new.ipynb")
    write(tmp_path / "exercises", {"sheet_1.ipynb": notebook(*cells), "sheet_3.ipynb": b"{"})
    before = {path: path.read_bytes() for path in tmp_path.rglob("*.*")}
    monkeypatch.chdir(tmp_path)
    result = command("progress")
    assert result.exit_code == 0
    for line in (
        "Sheet 1: 1 of 26 correct",
        "Reread lecture 2, “The Weibull law” for 1.2.",
        "Run the cells of 1.1b, then save.",
        "From exercises/sheet_1.ipynb, with the numbers of s1.",
        "exercises/sheet_3.ipynb: truncated.",
        "In all: 1 of",
    ):
        assert line in result.output
    assert {path: path.read_bytes() for path in tmp_path.rglob("*.*")} == before


def test_a_folder_that_is_no_workbook(tmp_path):
    for folder in (tmp_path, tmp_path / "nowhere"):
        result = command("progress", folder)
        assert result.exit_code == 1 and str(folder.resolve()) in result.output


def test_an_answer_that_only_the_journal_holds_counts_and_is_pointed_out(tmp_path, monkeypatch):
    content = notebook(opening("s1"), check("s1", "1.1a"))
    write(tmp_path / "exercises", {"sheet_1.ipynb": content})
    unsaved = [read_record(form(id, "1.2")["outputs"][0]) for id in ("s1", "s2")]
    unsaved.append(read_record(form("s2", "1.1c")["outputs"][0]))
    Journal("sheet-1", tmp_path).append(*map(as_fields, unsaved))
    output = command("progress", tmp_path).output
    assert "Sheet 1: 2 of 26" in output and "Not yet in the saved notebook: 1.2." in output
    assert "under the id" not in output


def test_a_practice_id_left_in_the_header_is_pointed_out(tmp_path):
    write(tmp_path / "exercises", {"sheet_1.ipynb": notebook(opening("x"), form("x", "1.2"))})
    own = [read_record(form("s1", part)["outputs"][0]) for part in ("1.1a", "1.2")]
    Journal("sheet-1", tmp_path).append(*map(as_fields, own))
    assert "You answered more under the id s1." in command("progress", tmp_path).output
