"""The web site, built for real and visited in Chromium."""

import json
import os
import re
import shutil
from pathlib import Path
from urllib.parse import urljoin

import openpyxl
import pytest
from playwright.sync_api import expect

import relwidgets as rw
from relwidgets.checking.marker import Marker
from relwidgets.course.sheets.loader import load
from tests.browser import forms, site
from tests.browser.test_tutor import Card
from tests.classroom.grading.submissions import command, table

pytestmark = pytest.mark.skipif(
    not os.environ.get(site.PYODIDE), reason=f"{site.PYODIDE} names no local copy of Pyodide"
)
ROOT = Path(__file__).parents[2]
TOOLS = ['rw.tutor(rw.series("a", "b"), 0.9)', "rw.editor()", 'rw.practice("laws")']
TOOLS.append("rw.explorers.own_data()")
STUDENT = "Žák-008"
OPEN = 'import relwidgets as rw\nsheet = rw.sheet({!r}, student="")'


@pytest.fixture(scope="module")
def published(tmp_path_factory):
    """A site under a path, with a teacher's own sheet and no solutions."""
    root, course = tmp_path_factory.mktemp("www"), tmp_path_factory.mktemp("course")
    site.write(course / "exercises/short.ipynb", OPEN.format(1), 'sheet.ask("1.1")')
    site.write(course / "exercises/lab.ipynb", OPEN.format("../sheets/lab.py"), 'sheet.ask("L1")')
    site.write(course / "exercises/tools.ipynb", "import relwidgets as rw", *TOOLS)
    (course / "sheets").mkdir()
    page = (ROOT / "docs/writing-exercises.md").read_text(encoding="utf-8")
    (course / "sheets/lab.py").write_text(
        page.split("```")[1].removeprefix("python"), encoding="utf-8"
    )

    def publish():
        site.build(root / "staff/reliability", "--no-solutions", "--add", course)

    publish()
    with site.host(root) as (url, sent):
        yield f"{url}staff/reliability/", sent, course, publish
    shutil.rmtree(root)


@pytest.fixture
def visit(browser, published):
    """Opens the site. Afterwards it must have asked no other host for anything."""
    url, pages = published[0], []

    def visit(path=None):
        pages.append(site.SitePage(browser, url, path))
        return pages[-1]

    yield visit
    for page in pages:
        page.close()
        allowed = (urljoin(url, "/"), "blob:", "data:")
        assert [x for x in page.requests if not x.startswith(allowed)] == []


def reload(notebook):
    notebook.page.on("dialog", lambda dialog: dialog.accept())
    notebook.page.reload()
    notebook.wait_until_ready()


def test_it_opens_on_the_start_page_whose_figure_needs_no_large_package(visit, published):
    published[1].clear()
    notebook = visit()
    assert notebook.path == "lectures/00_start_here.ipynb"
    expect(notebook.page.get_by_text("Your work is kept in this browser only.")).to_be_visible()
    notebook.run_all()
    assert notebook.errors() == []
    figure = notebook.cell(notebook.find("first_look")).locator(".rw-explorer")
    figure.get_by_role("button", name="Skip").click()
    expect(figure).to_contain_text("77.9 %")
    figure.locator(".rw-control input").last.fill("8")
    notebook.page.keyboard.press("Enter")
    expect(figure).to_contain_text("36.8 %")
    assert not [x for x in published[1] if re.match("scipy|sympy|matplotlib-3", x.name)]

    notebook.page.evaluate(f"{site.PANEL}.context.save()")
    reload(notebook)
    expect(notebook.cell(notebook.find("first_look")).locator("img")).to_be_visible()
    assert "widget-view" not in json.dumps(notebook.cells())


def test_work_outlives_a_reload_and_a_new_site_and_is_graded(visit, published, tmp_path):
    _, _, course, publish = published
    right = f"{Marker(load(1), STUDENT).question('1.1a').answer:.6g}".replace(".", ",")
    notebook = visit("exercises/short.ipynb")
    notebook.run_all()
    forms.type_id(notebook, STUDENT)
    forms.answer(notebook, "1.1a", right)
    site.write(course / "exercises/short.ipynb", OPEN.format(1), 'sheet.ask("1.1")', "# new")
    publish()
    reload(notebook)  # nothing was saved
    notebook.run_all()
    expect(forms.box(notebook, "1.1a")).to_have_value(right)
    file = notebook.download(tmp_path)
    assert command("grade", file, "--out", tmp_path / "out").exit_code == 0
    [row] = table(tmp_path / "out/grades.csv")
    assert (row["student"], row["points"]) == (STUDENT, "1")


def test_a_teachers_sheet_with_no_solutions(visit):
    notebook = visit("exercises/lab.ipynb")
    notebook.run_all()
    forms.answer(notebook, "L1b", "1 - q^2")
    expect(forms.part(notebook, "L1a").get_by_role("region")).to_be_hidden()
    notebook.edit('ask("L1")', 'sheet.check("L1a", ...)').get_by_text("not answered").wait_for()
    assert '"answer": {"blank": null}' in json.dumps(notebook.cells())
    assert notebook.execute("sheet.solutions") == "'withheld'"
    assert "solutions" not in notebook.execute("import os; os.listdir('..')")


def test_the_tutor_the_editor_practice_and_an_upload(visit, tmp_path):
    notebook = visit("exercises/tools.ipynb")
    notebook.run_all()
    assert notebook.errors() == []
    tutor = Card(notebook, "rw.tutor")
    tutor.merge("a b", "Series", "0,81")
    editor = Card(notebook, "rw.editor")
    editor.press("In series", "Added a")
    editor.press("In parallel", "Added b")
    expect(editor.root).to_contain_text("R = 0.99")

    card = notebook.cell(notebook.find("rw.practice")).locator(".rw-practice")
    seed = re.search(r"seed=(\d+)", card.locator(".rw-practice-foot code").inner_text())[1]
    problem = rw.problem("laws", int(seed))  # the same problem as on the desktop
    card.get_by_label(f"Answer to {problem.ids[0]}").fill(
        str(problem.question(problem.ids[0]).answer)
    )
    notebook.page.keyboard.press("Enter")
    expect(card).to_contain_text("Correct")

    book = openpyxl.Workbook()
    for row in [("hours", "status"), (120, "failed"), (340, "failed"), (500, "running")]:
        book.active.append(row)
    book.save(tmp_path / "pumps.xlsx")
    figure = notebook.cell(notebook.find("own_data")).locator(".rw-explorer")
    with notebook.page.expect_file_chooser() as chooser:
        figure.get_by_role("button", name="Upload a file").click()
    chooser.value.set_files(tmp_path / "pumps.xlsx")
    expect(figure).to_contain_text("2 failed, 1 still running")


def test_every_notebook_prints_what_it_does_on_the_desktop(visit):
    notebook = visit("lectures/00_start_here.ipynb")
    notebook.execute("import os; os.environ['RELWIDGETS_JOURNAL'] = 'off'")
    notebook.execute("import relwidgets; relwidgets.browser.settings = dict")  # with solutions
    for path in sorted([*ROOT.glob("lectures/*.ipynb"), *ROOT.glob("solutions/*.ipynb")]):
        for cell in json.loads(path.read_text(encoding="utf-8"))["cells"]:
            if cell["cell_type"] == "code":
                texts = (x.get("text") or x["data"].get("text/plain", "") for x in cell["outputs"])
                source = "".join(cell["source"])
                assert notebook.execute(source) == "".join(map("".join, texts)), (path.name, source)
