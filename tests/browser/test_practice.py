"""Practice in JupyterLab, by keyboard: a slip, the return to it, and a restart."""

import re

from playwright.sync_api import expect

import relwidgets as rw
from tests.browser import forms


def test_a_slip_is_returned_to_and_mastery_survives_a_restart(open_notebook):
    notebook = open_notebook("exercises/practice.ipynb")
    notebook.run_all()
    keys, card = notebook.page.keyboard, notebook.cell(1).locator(".rw-practice")
    code, tile = card.locator(".rw-practice-foot code"), card.get_by_role("button", name="laws")

    def problem():
        found = rw.problem("laws", int(re.search(r"seed=(\d+)", code.inner_text())[1]))
        card.get_by_label(f"Answer to {found.ids[0]}").wait_for()
        return found

    def answer(id, value, verdict):
        card.get_by_label(f"Answer to {id}").fill(f"{value:.6f}".replace(".", ","))
        keys.press("Enter")
        expect(card.locator(f"[data-part='{id}']")).to_contain_text(verdict)

    first = problem()
    slip = first.question(first.ids[0]).known_mistakes[0]
    answer(first.ids[0], slip.value, slip.message)
    expect(tile).to_contain_text("1 slip to revisit")
    card.get_by_role("button", name="Next problem").focus()
    keys.press("Enter")
    reason = card.get_by_role("status", name="Your problem")
    expect(reason).to_contain_text(slip.name)
    expect(reason).to_be_focused()
    second = problem()
    keys.press("Tab")
    expect(card.get_by_label(f"Answer to {second.ids[0]}")).to_be_focused()
    answer(second.ids[0], second.question(second.ids[0]).answer, "Correct")

    forms.restart_and_run_all(notebook)
    notebook.cell(1)
    expect(code).to_have_text(repr(second))
    expect(tile).to_contain_text("8%")
    answer(second.ids[1], second.question(second.ids[1]).answer, "Correct")
    expect(card).to_contain_text("Solved")
    expect(tile).to_contain_text("17% · at the easy level")
    saved = notebook.save().read_text(encoding="utf-8")
    assert "Lifetime laws: 17%" in saved
    assert "widget-view" not in saved
    assert "relwidgets.answer" not in saved
