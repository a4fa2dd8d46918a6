"""Lecture 10's upload button, in real JupyterLab."""

from playwright.sync_api import expect

import relwidgets as rw
from tests.browser.lab import PATIENCE


def test_a_students_file_becomes_a_law(open_notebook, tmp_path):
    fans = rw.dataset("generator_fans")
    rows = [f"{t:.0f},0;1" for t in fans.failures] + [f"{t:.0f},0;0" for t in fans.censored]
    file = tmp_path / "větráky_2.csv"
    file.write_text("\n".join(["Záznamy", "", "Čas [h];Stav", *rows]), encoding="cp1250")

    notebook = open_notebook("lectures/10_failure_data.ipynb")
    notebook.run_all()
    assert notebook.errors() == []
    figure = notebook.explorer(-1)

    def upload():
        with notebook.page.expect_file_chooser() as chooser:
            figure.get_by_role("button", name="Upload a file").click()
        chooser.value.set_files(file)

    def shows(text):
        expect(figure.locator(".rw-frame")).to_contain_text(text, timeout=PATIENCE * 1000)

    upload()
    shows("větráky_2.csv, row 4: '1' in column 'Stav' could mean failed or still running")
    figure.get_by_role("button", name="Reset").click()
    shows("An example")
    upload()  # the very same file again
    shows("Give failed=1")

    figure.get_by_role("textbox").fill("failed=1")
    figure.get_by_role("textbox").press("Enter")
    shows("12 failed, 58 still running")
    shows("rw.Weibull.from_scale(m=1.05845, eta=26296.8)")

    output = notebook.edit("mine.law.time_to", "print(round(mine.law.eta))")
    expect(output).to_contain_text("26297", timeout=PATIENCE * 1000)
