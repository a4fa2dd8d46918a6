"""The editor and the tutor in real JupyterLab, beside a click on a live figure's diagram."""

import tempfile
from pathlib import Path

from tests.benchmarks.browser import latencies, notebook
from tests.benchmarks.table import Row
from tests.browser.lab import chromium, serve

SYSTEM = """import relwidgets as rw
from relwidgets.widgets.system_parts import BRIDGE
system = rw.series(BRIDGE, rw.m_of_n(2, "x", "y", "z"))"""
CALLS = [
    "rw.explore(system)",
    "rw.editor(system)",
    "rw.editor(system, 0.8)",
    "rw.tutor(system, 0.9)",
]
WHAT = [
    "editor: choose a block",
    "editor: add a block, with R, paths and cuts",
    "tutor: choose a block",
]


def run():
    with (
        tempfile.TemporaryDirectory() as scratch,
        serve(Path(scratch)) as server,
        chromium() as browser,
    ):
        lab = notebook(server, browser, "editor.ipynb", [SYSTEM, *CALLS, ""])
        lab.run_all()
        page = lab.page

        def on(index, key):
            def act(_):
                lab.cell(index).locator("svg [data-key]").nth(1).focus()
                page.wait_for_timeout(700)  # the editor's still is painted meanwhile
                page.evaluate("clock.painted = []")
                page.keyboard.press(key)

            return page, act

        inputs = on(1, "Enter"), on(2, "Enter"), on(3, "s"), on(4, "Enter")
        figure, *ours = latencies(*inputs, rounds=20)
        lab.close()
    return [Row(what, time, figure, "ms", 0.8) for what, time in zip(WHAT, ours, strict=True)]
