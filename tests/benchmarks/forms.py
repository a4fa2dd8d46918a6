"""What forms cost, inside real JupyterLab: a verdict, Run All on a sheet, and a kernel's memory.

The baseline of the last two is the same sheet in release 1.0, which had no forms.
"""

import statistics
import tempfile
from pathlib import Path

import numpy as np
import psutil

from tests.benchmarks import released
from tests.benchmarks.table import Row
from tests.browser import forms
from tests.browser.lab import PANEL, NotebookPage, chromium, serve

SHEETS = (1, 4)  # the one with no diagram, and the one with most
BARE_WIDGET = """import ipywidgets as w
box, text = w.Text(continuous_update=False), w.HTML(_dom_classes=["bare"])
box.observe(lambda change: setattr(text, "value", change.new), "value")
w.VBox([box, text])"""

# From the next Enter to the first screen refresh after the node has changed.
WATCH = """node => {
    window.waited = new Promise(done => addEventListener("keydown", ({timeStamp}) => {
        const changes = new MutationObserver(() => {
            changes.disconnect();
            requestAnimationFrame(() => done(performance.now() - timeStamp));
        });
        changes.observe(node, {childList: true, subtree: true});
    }, {capture: true, once: true}));
}"""
# Until every cell has run and every form is drawn.
RUN_ALL = f"""async () => {{
    const start = performance.now(), frame = () => new Promise(requestAnimationFrame);
    await jupyterapp.commands.execute("notebook:run-all-cells");
    const cells = {PANEL}.content.widgets;
    const asks = cells.filter(cell => cell.model.sharedModel.source.includes(".ask("));
    while (!asks.every(cell => cell.outputArea.node.querySelector(".rw-part"))) await frame();
    await frame();
    return performance.now() - start;
}}"""


def run_all(browser, server, path):
    """Milliseconds from a fresh kernel, and then the kernel's megabytes."""
    notebook = NotebookPage(browser, server, path)
    notebook.page.wait_for_timeout(1000)
    waited = notebook.page.evaluate(RUN_ALL)
    assert notebook.errors() == []
    id = notebook.page.evaluate(f"{PANEL}.sessionContext.session.kernel.id")
    [kernel] = [p for p in psutil.Process().children(recursive=True) if id in str(p.cmdline())]
    megabytes = kernel.memory_info().rss / 1e6
    notebook.close()
    return waited, megabytes


def enter(page, box, shown, text):
    box.fill(text)
    page.wait_for_timeout(400)
    shown.evaluate(WATCH)
    page.keyboard.press("Enter")
    return page.evaluate("waited")


def verdicts(browser, server, rounds=10):
    """On a whole sheet, with the bare widget in a cell of the same notebook. They take turns."""
    sheet = NotebookPage(browser, server, "exercises/sheet_1.ipynb")
    sheet.run_all()
    bare = sheet.edit("# Room to work.", BARE_WIDGET)
    inputs = {
        "a wrong number": ("1.2", "0,{}1"),
        "a wrong formula": ("1.9a", "e^(-at - bt^{})"),
    }
    times = {name: [] for name in [*inputs, "bare"]}
    for i in range(1, rounds + 2):
        for name, (id, text) in inputs.items():
            box, verdict = forms.box(sheet, id), forms.verdict(sheet, id)
            times[name].append(enter(sheet.page, box, verdict, text.format(i)))
        sheet.cell(sheet.find("w.VBox"))
        box, echo = bare.locator("input"), bare.locator(".bare")
        times["bare"].append(enter(sheet.page, box, echo, str(i)))
    sheet.close()
    medians = {name: statistics.median(column[1:]) for name, column in times.items()}
    return [
        Row(f"Enter to the verdict on {name}", medians[name], medians["bare"], "ms", 1 / 2)
        for name in inputs
    ]


def run():
    rows = []
    with (
        tempfile.TemporaryDirectory() as scratch,
        serve(Path(scratch, "new")) as server,
        serve(Path(scratch, "old"), **released.checkout(Path(scratch))) as old,
        chromium() as browser,
    ):
        for number in SHEETS:
            path = f"exercises/sheet_{number}.ipynb"
            turns = [[run_all(browser, each, path) for each in (server, old)] for _ in range(3)]
            times, sizes = np.min(turns, axis=0).T
            rows.append(Row(f"Run All on sheet {number}", *times, "ms", 1 / 1.5))
            rows.append(Row(f"the kernel's memory after sheet {number}", *sizes, "MB", 1 / 1.2))
        return [*verdicts(browser, server), *rows]
