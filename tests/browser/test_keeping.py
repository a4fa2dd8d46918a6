"""No answer typed in a form is lost, whatever happens to the notebook, its kernel or its page."""

import os
import shutil
import subprocess
import time

import pytest
from playwright.sync_api import expect

from relwidgets.checking.marker import Marker
from relwidgets.classroom.workbook import hand_out
from relwidgets.course.sheets.loader import load
from tests.browser import forms
from tests.browser.lab import PANEL, PATIENCE, NotebookPage, serve
from tests.classroom.grading.submissions import command, table

STUDENT, OTHER = "Žák-008", "student-001"
PATH = "exercises/short.ipynb"
CELLS = [
    'import relwidgets as rw\nsheet = rw.sheet(1, student="")',
    'sheet.ask("1.1")',
    'sheet.ask("1.2")',
    "sheet.score()",
]


def right(id, student=STUDENT):
    return f"{Marker(load(1), student).question(id).answer:.6g}".replace(".", ",")


@pytest.fixture
def tab(browser, server):
    """Opens a page and runs its notebook. Afterwards the workbook is as it was."""
    pages, before = [], set((server.folder / "exercises").iterdir())

    def tab(path=PATH):
        pages.append(NotebookPage(browser, server, path))
        pages[-1].run_all()
        return pages[-1]

    forms.write(server.folder / PATH, *CELLS)
    yield tab
    for page in pages:
        page.close()
    for path in set((server.folder / "exercises").glob("*.ipynb")) - before:
        path.unlink()
    shutil.rmtree(server.folder / ".relwidgets/journal", ignore_errors=True)


def work(notebook):
    forms.type_id(notebook, STUDENT)
    forms.answer(notebook, "1.1a", right("1.1a"))
    forms.answer(notebook, "1.2", "0,001", "Not right yet")
    return notebook


def has_the_work(notebook):
    expect(forms.header(notebook).get_by_label("Student id")).to_have_value(STUDENT)
    expect(forms.header(notebook)).to_contain_text("1 of 26 correct")
    expect(forms.box(notebook, "1.1a")).to_have_value(right("1.1a"))
    expect(forms.verdict(notebook, "1.1a")).to_contain_text("Correct")
    expect(forms.box(notebook, "1.2")).to_have_value("0,001")
    expect(notebook.cell(notebook.find("score"))).to_contain_text("1 of 26 correct")


def graded(notebook, folder, file=None):
    assert command("grade", file or notebook.save(), "--out", folder).exit_code == 0
    [row], answers = table(folder / "grades.csv"), table(folder / "answers.csv")
    return row["student"], {a["exercise"]: a["status"] for a in answers if a["status"] != "blank"}


def test_text_is_kept_while_the_cursor_is_still_in_its_box(tab, server):
    notebook = tab()
    forms.box(notebook, "1.2").fill("0,85")
    deadline, journal = time.monotonic() + PATIENCE, server.folder / ".relwidgets/journal"
    while not any(b"0,85" in file.read_bytes() for file in journal.glob("drafts-*/*")):
        assert time.monotonic() < deadline
        notebook.page.wait_for_timeout(100)
    expect(forms.box(notebook, "1.2")).to_be_focused()
    expect(forms.box(tab(), "1.2")).to_have_value("0,85")


def test_a_crash_before_saving_and_then_a_restart(tab, server, tmp_path):
    crashed = work(tab())
    forms.box(crashed, "1.1c").fill("17 000")  # typed, and left without Enter
    forms.answer(crashed, "1.2", "0,001", "Not right yet")
    crashed.page.evaluate(
        f"void {PANEL}.sessionContext.session.kernel.requestExecute("
        "{code: 'import os; os._exit(1)'})"
    )
    crashed.close()
    assert STUDENT not in (server.folder / PATH).read_text(encoding="utf-8")
    notebook = tab()
    has_the_work(notebook)
    expect(forms.box(notebook, "1.1c")).to_have_value("17 000")
    expect(forms.verdict(notebook, "1.1c")).to_contain_text("Press Enter")

    notebook.page.evaluate(f"{PANEL}.sessionContext.restartKernel()")
    expect(notebook.cell(1).locator(".rw-form")).to_have_css("opacity", "0.5")
    forms.answer(notebook, "1.1b", "0,5", "Run All Cells")
    notebook.wait_until_ready()
    notebook.run_all()
    has_the_work(notebook)
    assert graded(notebook, tmp_path) == (STUDENT, {"1.1a": "correct", "1.2": "wrong"})


def test_a_reload_then_cleared_outputs_then_a_rename(tab, tmp_path):
    notebook = work(tab())
    notebook.save()
    notebook.page.reload()
    notebook.wait_until_ready()
    still = notebook.cell(1)
    expect(still).to_contain_text("1.1a ✓ correct")
    expect(still).to_contain_text("Exercise 1.1")
    expect(still).not_to_contain_text("widget")
    notebook.run_all()
    has_the_work(notebook)

    notebook.command("notebook:clear-all-cell-outputs")
    notebook.save()
    notebook.page.evaluate(f"{PANEL}.context.rename('mine.ipynb')")
    notebook.path = "exercises/mine.ipynb"
    forms.restart_and_run_all(notebook)
    has_the_work(notebook)
    assert graded(notebook, tmp_path) == (STUDENT, {"1.1a": "correct", "1.2": "wrong"})


def test_the_notebook_alone_on_another_machine(tab, server):
    notebook = work(tab())
    notebook.save().replace(server.folder / "exercises/copied.ipynb")
    notebook.close()
    shutil.rmtree(server.folder / ".relwidgets/journal")
    moved = tab("exercises/copied.ipynb")
    has_the_work(moved)
    moved.command("notebook:clear-all-cell-outputs")
    moved.save()
    forms.restart_and_run_all(moved)
    has_the_work(moved)


def test_an_upgrade(tab, server, tmp_path, monkeypatch):
    def upgrade(*cells):
        forms.write(tmp_path / "course" / PATH, *cells)
        return hand_out(server.folder, courses=[tmp_path / "course"])

    monkeypatch.setenv("JUPYTER_DATA_DIR", str(tmp_path))
    upgrade(*CELLS)
    old = work(tab())
    saved = old.save().read_bytes()
    old.close()
    assert any("short.new.ipynb" in note for note in upgrade(*CELLS, 'sheet.ask("1.3")'))
    assert (server.folder / PATH).read_bytes() == saved
    has_the_work(tab("exercises/short.new.ipynb"))


def test_two_tabs_and_two_ids(tab, tmp_path):
    first = work(tab())
    second = tab()
    forms.answer(second, "1.1b", right("1.1b"))
    forms.answer(first, "1.1c", right("1.1c"))
    expect(forms.header(first)).to_contain_text("3 of 26 correct")
    expect(forms.header(second)).to_contain_text("3 of 26 correct")
    due = dict.fromkeys(["1.1a", "1.1b", "1.1c"], "correct") | {"1.2": "wrong"}
    assert graded(first, tmp_path / "both") == (STUDENT, due)

    forms.type_id(first, OTHER)
    expect(forms.header(first)).to_contain_text("0 of 26 correct")
    expect(forms.header(first)).to_contain_text(f"The answers of {STUDENT} are kept")
    expect(forms.box(first, "1.1a")).to_have_value("")
    forms.answer(first, "1.2", right("1.2", OTHER))
    expect(forms.header(first)).not_to_contain_text(STUDENT)
    assert graded(first, tmp_path / "other") == (OTHER, {"1.2": "correct"})
    forms.type_id(first, STUDENT)
    expect(forms.header(first)).to_contain_text("3 of 26 correct")
    expect(forms.box(first, "1.2")).to_have_value("0,001")


def test_a_journal_that_cannot_be_written_to(tab, server, tmp_path):
    blocked = server.folder / ".relwidgets/journal"
    blocked.write_bytes(b"")  # Unlike a permission, this stops an administrator too.
    try:
        notebook = tab()
        expect(forms.header(notebook)).to_contain_text("read-only")
        forms.answer(notebook, "1.1a", right("1.1a", None))
        expect(forms.verdict(notebook, "1.1a")).to_contain_text("not kept unless you save")
        notebook.run_all()
        expect(forms.verdict(notebook, "1.1a")).to_contain_text("Correct")
        assert graded(notebook, tmp_path)[1] == {"1.1a": "correct"}
    finally:
        blocked.unlink()


@pytest.mark.skipif(os.name == "nt", reason="folders have no read-only mode there")
def test_a_read_only_workbook_opens_and_its_download_has_the_answers(browser, tmp_path):
    folder = tmp_path / "můj sešit é"
    forms.write(folder / PATH, *CELLS)
    bound_by_permissions = [] if os.geteuid() else ["setpriv", "--bounding-set=-dac_override"]
    subprocess.run(["chmod", "-R", "a-w", folder], check=True)
    try:
        with serve(tmp_path, bound_by_permissions) as server:
            notebook = NotebookPage(browser, server, PATH)
            notebook.run_all()
            expect(forms.header(notebook)).to_contain_text("File ▸ Download")
            forms.answer(notebook, "1.1a", right("1.1a", None))
            file = notebook.download(tmp_path)
            notebook.close()
    finally:
        subprocess.run(["chmod", "-R", "u+w", folder], check=True)
    assert "could not be updated" in server.printed()[0]
    assert file.name == "short.ipynb"
    assert "widget-view" not in file.read_text(encoding="utf-8")
    assert graded(notebook, tmp_path / "results", file)[1] == {"1.1a": "correct"}
