"""A student's first session, in the JupyterLab that ``relwidgets lab`` starts."""

import json
import sys
import time
import urllib.error
from dataclasses import replace

import pytest
from playwright.sync_api import expect

from relwidgets.classroom.launch import NEWS_PLUGIN
from relwidgets.classroom.notebooks import WIDGET_VIEW
from tests.browser import forms
from tests.browser.lab import PATIENCE


def test_lab_opens_the_start_page_privately_and_offline(open_notebook, server):
    earlier = len(server.printed())  # Other tests crash kernels on this server.
    notebook = open_notebook()
    assert notebook.path == "lectures/00_start_here.ipynb"
    assert notebook.page.evaluate("id => window.jupyterapp.hasPlugin(id)", NEWS_PLUGIN) is False
    assert all(cell["metadata"].get("trusted", True) for cell in notebook.cells())

    assert server.url.startswith("http://127.0.0.1:")
    assert server.printed()[3].endswith(f"?token={server.token}")
    with pytest.raises(urllib.error.HTTPError, match="403"):
        replace(server, token="").api("contents")
    assert sys.executable in server.api("kernelspecs")["kernelspecs"]["python3"]["spec"]["argv"]

    notebook.run_all()
    assert notebook.errors() == []
    forms.answer(notebook, "0.2", "p·p")
    assert server.printed()[earlier:] == []
    assert [url for url in notebook.requests if not url.startswith((server.url, "blob:"))] == []


def test_a_kernel_that_is_stopped_while_it_starts_prints_no_traceback(server):
    earlier = len(server.printed())
    kernel = server.api("kernels", "POST", {"name": "python3"})
    time.sleep(0.1)
    server.api(f"kernels/{kernel['id']}", "DELETE")
    assert "KeyboardInterrupt" not in "".join(server.printed()[earlier:])


def test_a_cell_can_be_interrupted_even_inside_one_long_operation(open_notebook, server):
    forms.write(server.folder / "stuck.ipynb", 'open("begun", "xb").close(); pow(9, 9**9)')
    notebook = open_notebook("stuck.ipynb")
    notebook.page.evaluate("void window.jupyterapp.commands.execute('notebook:run-all-cells')")
    deadline = time.monotonic() + PATIENCE
    while not (server.folder / "begun").exists() and time.monotonic() < deadline:
        notebook.page.wait_for_timeout(100)
    notebook.command("notebook:interrupt-kernel")
    expect(notebook.cell(0)).to_contain_text("KeyboardInterrupt")


def test_a_slider_moves_the_curve_and_a_saved_lecture_reopens_with_stills(open_notebook):
    lecture = open_notebook("lectures/02_lifetime_laws.ipynb")
    lecture.run_all()
    assert lecture.errors() == []

    explorer = lecture.explorer(0)
    picture, results = explorer.locator(".rw-picture"), explorer.locator(".rw-results")
    explorer.get_by_role("button", name="Skip").click()
    expect(results).not_to_contain_text("?")
    drawn, numbers = picture.screenshot(), results.text_content()
    lecture.drag(explorer.locator(".noUi-handle").first, 40)
    expect(results).not_to_have_text(numbers)
    assert picture.screenshot() != drawn

    assert WIDGET_VIEW in json.dumps(lecture.cells())
    assert WIDGET_VIEW not in lecture.save().read_text(encoding="utf-8")
    lecture.page.reload()
    lecture.wait_until_ready()
    expect(lecture.cell(lecture.find("rw.explorers.")).locator("img")).to_be_visible()
