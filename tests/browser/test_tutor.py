"""The tutor and the editor, worked through by a student who makes mistakes."""

import json
import shutil

import pytest
from playwright.sync_api import expect

from tests.browser import forms
from tests.browser.lab import NotebookPage

PATH = "exercises/steps.ipynb"
BRIDGE = """import relwidgets as rw
bridge = rw.network({1: ("s", "u"), 2: ("s", "v"), 3: ("u", "v"), 4: ("u", "t"), 5: ("v", "t")})"""


@pytest.fixture
def notebook(browser, server):
    forms.write(
        server.folder / PATH, BRIDGE, "rw.tutor(bridge, 0.9)", "editor = rw.editor()", "editor.code"
    )
    page = NotebookPage(browser, server, PATH)
    page.run_all()
    yield page
    page.close()
    (server.folder / PATH).unlink()
    shutil.rmtree(server.folder / ".relwidgets/journal", ignore_errors=True)


class Card:
    def __init__(self, notebook, code):
        self.root = notebook.cell(notebook.find(code)).locator(".rw-card")
        self.keys = notebook.page.keyboard

    def spot(self, name):
        return self.root.locator("svg").get_by_role("button", name=name)

    def choose(self, *names):
        for name in names:
            spot = self.root.locator(f'svg [aria-label="{name}"], svg [data-key="{name}"]')
            spot.click()
            expect(
                self.root.locator(f'svg [aria-label^="{name},"][aria-label$=chosen]')
            ).to_be_visible()

    def press(self, button, says):
        self.root.get_by_role("button", name=button, exact=True).click()
        self.says(says)

    def type(self, text, says):
        """Into whatever has the keyboard."""
        expect(self.root.locator("input:focus")).to_be_visible()
        self.keys.press("ControlOrMeta+a")
        self.keys.type(text + "\n")
        self.says(says)

    def key(self, key, says):
        self.keys.press(key)
        self.says(says)

    def says(self, text):
        expect(self.root.get_by_role("status")).to_contain_text(text)

    def merge(self, names, kind, value):
        self.choose(*names.split())
        self.press(kind, "Yes")
        self.type(value, "Right")


def test_a_bridge_by_decomposition(notebook):
    tutor = Card(notebook, "rw.tutor")
    tutor.press("Series", "First click two or more blocks")
    height = tutor.root.bounding_box()["height"]
    tutor.choose("1", "4")
    tutor.press("Series", "Not in series. With 4 failed")
    expect(tutor.spot("4, failed")).to_be_visible()
    tutor.press("Choose none", "")
    tutor.press("Hint", "so decompose")
    tutor.choose("1")
    tutor.press("Pivot", "The pivot 1")
    tutor.press("Undo", "taken back")
    tutor.choose("3")
    tutor.press("Pivot", "3 works, and so is a plain wire")
    tutor.press("3 has failed", "so is a gap")
    tutor.choose("1", "4")
    tutor.press("Series", "Yes")
    tutor.type("0,99", "changed places")
    tutor.type("0,81", "Right")
    tutor.merge("2 5", "Series", "0.9^2")
    tutor.merge("I II", "Parallel", "0.964")
    tutor.merge("4 5", "Parallel", "99 %")
    tutor.merge("1 2", "Parallel", ".99")
    tutor.merge("IV V", "Series", "0.9801")
    tutor.type("0.9801 + 0.964", "without weights")
    tutor.type("0.9*0.9801 + 0.1*0.964", "you are done")
    expect(tutor.root).to_contain_text("Solved: R = 0.97848")
    assert tutor.root.bounding_box()["height"] == height and notebook.errors() == []


def test_a_bridge_is_drawn_by_keyboard_and_survives_run_all(notebook):
    editor = Card(notebook, "rw.editor")
    editor.root.get_by_role("button", name="In series").focus()
    height = editor.root.bounding_box()["height"]
    editor.key("Enter", "Added a")
    editor.key("s", "Added b in series")
    editor.key("l", "First click two junctions")
    editor.keys.press("n")
    editor.key("p", "Added c in parallel")
    editor.key("s", "Added d in series")
    editor.spot("junction of a, b").focus()
    editor.keys.press("Space")
    expect(editor.spot("junction of a, b, chosen")).to_be_focused()
    editor.keys.press("ArrowDown")
    editor.keys.press("Enter")
    editor.key("l", "Added e as a two-way link")
    expect(editor.root).to_contain_text("R = 0.97848")
    editor.key("Delete", "Deleted")
    editor.key("u", "taken back")
    editor.root.get_by_label("p =").focus()
    editor.type("0,5", "p = 0.5")
    assert editor.root.bounding_box()["height"] == height and len(notebook.cells()) == 4

    def has_the_bridge():
        forms.restart_and_run_all(notebook)
        expect(Card(notebook, "rw.editor").root).to_contain_text("R = 0.5")
        assert '"e": ("u", "v")' in notebook.cells()[3]["outputs"][0]["data"]["text/plain"]

    has_the_bridge()  # from the journal, since nothing is saved yet
    saved = json.loads(notebook.save().read_text(encoding="utf-8"))
    assert "widget-view" not in json.dumps(saved["cells"])
    assert all("image/png" in cell["outputs"][-1]["data"] for cell in saved["cells"][1:3])
    shutil.rmtree(notebook.server.folder / ".relwidgets/journal")
    has_the_bridge()  # from the saved file

    editor = Card(notebook, "rw.editor")
    editor.press("Work it step by step", "")
    editor.choose("e")
    editor.press("Pivot", "makes two cases")
    editor.press("Back to the drawing", "as you left it")
    editor.root.get_by_label("Name of the new block").click()
    for name in "pump", "valve":  # each is typed over the name that is suggested
        editor.keys.type(name + "\n")
        editor.says(f"Added {name} in series")
