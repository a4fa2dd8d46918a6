"""Working a sheet's forms as a student does."""

import nbformat
from playwright.sync_api import expect

from tests.browser.lab import PANEL


def write(path, *sources):
    cells = list(map(nbformat.v4.new_code_cell, sources))
    spec = {"name": "python3", "display_name": "Python 3", "language": "python"}
    path.parent.mkdir(parents=True, exist_ok=True)
    nbformat.write(nbformat.v4.new_notebook(cells=cells, metadata={"kernelspec": spec}), path)


def part(notebook, id):
    """Scroll to a part's form."""
    exercise = id.rstrip("abcdefghijklmnopqrstuvwxyz")
    return notebook.cell(notebook.find(f'("{exercise}")')).locator(f"[data-part='{id}']")


def box(notebook, id):
    return part(notebook, id).get_by_label(f"Answer to {id}", exact=True)


def verdict(notebook, id):
    return part(notebook, id).get_by_role("status").last


def answer(notebook, id, text, expected="Correct"):
    box(notebook, id).fill(text)
    notebook.page.keyboard.press("Enter")
    expect(verdict(notebook, id)).to_contain_text(expected)


def header(notebook):
    return notebook.cell(notebook.find("rw.sheet(")).locator(".rw-header")


def type_id(notebook, id):
    header(notebook).get_by_label("Student id").fill(id)
    notebook.page.keyboard.press("Enter")
    expect(header(notebook)).to_contain_text(f"Numbers for {id}.")


def restart_and_run_all(notebook):
    notebook.page.evaluate(f"{PANEL}.sessionContext.restartKernel()")
    notebook.wait_until_ready()
    notebook.run_all()
    assert notebook.errors() == []
