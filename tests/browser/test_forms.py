"""A sheet's forms under a student's hands: by mouse, by keyboard alone, and in both themes."""

import math
import re

from playwright.sync_api import expect

from tests.browser import forms
from tests.classroom.grading.submissions import command, table

# The places of a form's parts, and its cell's height. Other forms may still be appearing meanwhile.
LAYOUT = """part => {
    const cell = part.closest('.jp-Cell');
    return [cell.offsetHeight, ...[...cell.querySelectorAll('.rw-part')].map(x => x.offsetTop)];
}"""


def test_numbers_an_error_carried_forward_and_a_solution(open_notebook, tmp_path):
    sheet = open_notebook("exercises/sheet_1.ipynb")
    sheet.run_all()
    assert sheet.errors() == []
    right = math.exp(-0.5e-8 * 8760**2 / 2)

    forms.box(sheet, "1.1a").press_sequentially("3/4")
    expect(forms.part(sheet, "1.1a").locator(".rw-preview mjx-container")).to_be_visible()
    layout = forms.part(sheet, "1.1a").evaluate(LAYOUT)
    forms.answer(sheet, "1.1a", "3/4", "Not right yet")
    forms.answer(sheet, "1.1b", "25 %", "follows from your own (a)")
    forms.answer(sheet, "1.1c", "<b>no idea</b>" * 9, "Could not be read")
    forms.answer(sheet, "1.1a", f"{right:.4f}".replace(".", ","))
    expect(forms.verdict(sheet, "1.1b")).not_to_contain_text("follows")
    assert forms.part(sheet, "1.1a").evaluate(LAYOUT) == layout

    part = forms.part(sheet, "1.2")
    part.get_by_role("button", name="Solution").click()
    expect(part).to_contain_text("1.2 will earn no point")
    part.get_by_role("button", name="Show mine").click()
    expect(part.get_by_role("region").locator("mjx-container").first).to_be_visible()
    forms.answer(sheet, "1.2", "0,6703", "earns no point")
    expect(forms.header(sheet)).to_contain_text("1 of 26 correct")

    sheet.edit("# Room to work.", f'sheet.check("1.1b", {1 - right:.4f})')
    expect(forms.box(sheet, "1.1b")).to_have_value(f"{1 - right:.4f}")
    expect(sheet.cell(sheet.find("sheet.score"))).to_contain_text("2 of 26 correct")
    assert command("grade", sheet.save(), "--out", tmp_path).exit_code == 0
    assert table(tmp_path / "grades.csv")[0]["points"] == "2"


def test_the_keyboard_alone_and_the_dark_theme(open_notebook, server):
    cells = 'import relwidgets as rw\nsheet = rw.sheet(4, student="")', 'sheet.ask("4.1")'
    forms.write(server.folder / "keys.ipynb", *cells, 'rw.quiz("0.1")')
    sheet = open_notebook("keys.ipynb")
    sheet.run_all()
    keys = sheet.page.keyboard

    def press(name):
        """Go by Tab, forwards or back, to the button of that name in part (a), and press it."""
        target = part.get_by_role("button", name=name, exact=True)
        is_ahead = "x => document.activeElement.compareDocumentPosition(x) & 4"
        for _ in range(20):
            if target.evaluate("x => x === document.activeElement"):
                return keys.press("Enter")
            keys.press("Tab" if target.evaluate(is_ahead) else "Shift+Tab")
        raise AssertionError(f"Tab never reaches {name}")

    part = forms.part(sheet, "4.1a")
    part.get_by_role("button").first.focus()
    for path in ("14", "25", "135", "2341"):
        press("Next path")
        for element in path:
            press(f"Element {element}")
    press("Element 1")  # takes it out again
    keys.type("dd")  # JupyterLab's keys for deleting the cell
    expect(forms.box(sheet, "4.1a")).to_have_value("{1, 4}, {2, 5}, {1, 3, 5}, {2, 3, 4}")
    press("Check")
    expect(forms.verdict(sheet, "4.1a")).to_have_text(re.compile("Correct"))
    press("Hint")
    expect(part).to_contain_text("Hint 1.")

    form = sheet.cell(1)
    form.get_by_role("button", name="Work it step by step").press("Enter")
    expect(form.locator(".rw-tool svg [data-key]").first).to_be_visible()

    part = forms.part(sheet, "0.1")
    part.get_by_role("button").first.focus()
    press("at 8 years")
    expect(forms.verdict(sheet, "0.1")).to_contain_text("Eight years is the mean")
    press("Solution")
    expect(part).to_contain_text("pull the mean up")

    block = sheet.cell(1).locator(".rw-picture text").first
    light = block.evaluate("x => getComputedStyle(x).fill")
    try:
        sheet.set_theme("Dark")
        assert (light, block.evaluate("x => getComputedStyle(x).fill")) == (
            "rgb(31, 35, 40)",
            "rgb(236, 236, 236)",
        )
    finally:
        sheet.set_theme("Light")


def test_a_drawing_is_checked_and_comes_back(open_notebook, server):
    forms.write(server.folder / "draw.ipynb", "import relwidgets as rw", 'rw.quiz("4.2")')
    lecture = open_notebook("draw.ipynb")
    lecture.run_all()
    part = forms.part(lecture, "4.2")
    blocks = part.locator("svg text")

    def add(how, name):
        part.get_by_role("button", name=how, exact=True).click()
        expect(blocks.filter(has_text=name).first).to_be_visible()

    add("In series", "battery")
    add("In parallel", "mains")
    part.get_by_role("button", name="Check").click()
    expect(forms.verdict(lecture, "4.2")).to_contain_text("With the motor failed")
    part.get_by_role("button", name="Choose none").click()
    add("In series", "motor")
    forms.restart_and_run_all(lecture)
    expect(blocks.filter(has_text="motor").first).to_be_visible()
    part.get_by_role("button", name="Check").click()
    expect(forms.verdict(lecture, "4.2")).to_contain_text("Correct")
    assert "relwidgets.answer" not in lecture.save().read_text(encoding="utf-8")
