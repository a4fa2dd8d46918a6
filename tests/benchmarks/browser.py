"""What a student waits for, timed inside real JupyterLab: from an input to the painted picture."""

import os
import statistics
import tempfile
import time
from pathlib import Path

import nbformat
from nbformat import v4

from relwidgets.widgets.controls import Slider
from tests.benchmarks.baseline import two_states
from tests.benchmarks.table import Row
from tests.browser.lab import NotebookPage, chromium, serve
from tests.course.figures.moves import FILES, NAMES, open_figure

ROOT = str(Path(__file__).parents[2])
USUAL_START = """import matplotlib.pyplot as plt, numpy as np, scipy.stats
from ipywidgets import interact

@interact(rate=(1, 10))
def _(rate):
    t, law = np.linspace(0, 3, 200), scipy.stats.expon(scale=1 / rate)
    for axes, y in zip(plt.subplots(3)[1], [law.sf(t), law.pdf(t), law.pdf(t) / law.sf(t)]):
        axes.plot(t, y)
    plt.show()"""
BARE_WIDGET = """import ipywidgets as w  # figure
slider, text = w.IntSlider(), w.HTML(_dom_classes=["rw-picture"])
slider.observe(lambda change: setattr(text, "value", str(change.new)), "value")
w.VBox([slider, text])"""
OUR_START = "import relwidgets as rw\nrw.explorers.exponential()"

# Notes the time of the last input, and of the first screen refresh after each new picture.
WATCH = """() => {
    const clock = window.clock = {input: 0, painted: []};
    for (const type of ['keydown', 'mouseup', 'change'])
        addEventListener(type, event => { clock.input = event.timeStamp }, true);
    const holder = node => node.closest ? node : node.parentElement ?? document.body;
    new MutationObserver(async changes => {
        const image = changes.flatMap(change => [...change.addedNodes])
            .map(node => node.matches?.('img') ? node : node.querySelector?.('img')).find(Boolean);
        if (image) await image.decode().catch(() => {});
        else if (!changes.some(change => holder(change.target).closest('.rw-picture')
            || [...change.addedNodes].some(node => node.querySelector?.('.rw-picture')))) return;
        requestAnimationFrame(() => clock.painted.push(performance.now()));
    }).observe(document.body,
        {childList: true, attributes: true, characterData: true, subtree: true});
}"""
NEXT_PAINT = """async () => {
    for (let waits = 0; !clock.painted.length; waits++) {
        if (waits > 1200) throw new Error("no new picture within a minute");
        await new Promise(done => setTimeout(done, 50));
    }
    return clock.painted[0] - clock.input;
}"""


def notebook(server, browser, name, sources):
    cells = [v4.new_code_cell(source) for source in sources]
    document = v4.new_notebook(cells=cells)
    document.metadata.kernelspec = {"name": "python3", "display_name": "Python 3"}
    (server.folder / name).write_text(nbformat.writes(document), encoding="utf-8")
    page = NotebookPage(browser, server, name)
    page.page.evaluate(WATCH)
    return page


def latencies(*inputs, rounds=12):
    """The median for each (page, input). They take turns, so a slow spell weighs on all alike."""

    def timed(page, act, i):
        page.wait_for_timeout(100)
        page.evaluate("clock.painted = []")
        act(i)
        return page.evaluate(NEXT_PAINT)

    times = [[timed(page, act, i) for page, act in inputs] for i in range(rounds + 1)]
    return [statistics.median(column) for column in zip(*times[1:], strict=True)]


def arrow_keys(page, handle, first=0):
    handle.focus()
    return lambda i: page.keyboard.press(["ArrowRight", "ArrowLeft"][(i + first) % 2])


def first_input(page, cell, figure):
    states = two_states(figure)
    if states and isinstance(figure.controls[states[0]], Slider):
        return arrow_keys(page, cell.locator(".noUi-handle").first, states[2] < states[1])
    if states and cell.locator(".widget-toggle-button").count():
        return lambda _: cell.locator(".widget-toggle-button:not(.mod-active)").first.click()
    if states and cell.locator("select").count():
        return lambda i: cell.locator("select").first.select_option(states[2 - i % 2])
    if figure.hotspots():
        cell.locator("[data-key]").first.focus()
        return lambda _: page.keyboard.press("Enter")

    def upload(i):
        with page.expect_file_chooser() as chooser:
            cell.locator(".widget-upload").click()
        content = FILES[0][1] + b"%d,failed\n" % (60 + i)
        chooser.value.set_files({"name": "pumps.csv", "mimeType": "text/csv", "buffer": content})

    return upload


def after_a_drag(page, handle):
    """From letting go, after two seconds of sweeping to and fro, to the last picture."""
    handle.hover()
    track = handle.locator("xpath=ancestor::*[contains(@class, 'noUi-base')]").bounding_box()
    page.evaluate("clock.painted = []")
    page.mouse.down()
    start = time.monotonic()
    while (spent := time.monotonic() - start) < 2:
        page.mouse.move(track["x"] + track["width"] * abs((spent + 0.5) % 2 - 1), track["y"])
    page.mouse.up()
    page.wait_for_timeout(1000)
    return max(page.evaluate("clock.painted.at(-1) - clock.input"), 0)


def figures(server, browser, names):
    setup = f"import sys; sys.path.insert(0, {ROOT!r})\n"
    setup += "from tests.benchmarks.baseline import open_figure, with_interact"
    cells = [setup, "# figure", "# end"]
    labs = ours, usual, bare = [notebook(server, browser, f"{i}.ipynb", cells) for i in range(3)]
    for lab in labs:
        lab.run_all()
    bare_keys = arrow_keys(bare.page, bare.edit("# figure", BARE_WIDGET).locator(".noUi-handle"))
    rows, floors, drags = [], [], {}
    for name in names:
        cell = ours.edit("# figure", f"open_figure({name!r})  # figure")
        cell.locator(".rw-picture").wait_for()
        redrawn = usual.edit("# figure", f"with_interact({name!r})  # figure")
        redrawn.locator("img").wait_for()
        *times, floor = latencies(
            (ours.page, first_input(ours.page, cell, open_figure(name))),
            (usual.page, arrow_keys(usual.page, redrawn.locator(".noUi-handle"))),
            (bare.page, bare_keys),
        )
        rows.append(Row(name, *times, "ms", 5))
        floors.append(floor)
        if cell.locator(".noUi-handle").count():
            drags[name] = after_a_drag(ours.page, cell.locator(".noUi-handle").first)
    typical, floor = statistics.median(row.ours for row in rows), statistics.median(floors)
    rows.append(Row("the median figure; baseline a bare text widget", typical, floor, "ms", 0))
    for lab in labs:
        lab.close()
    worst = max(drags, key=drags.get)
    return [*rows, Row(f"last frame after a drag, at worst ({worst})", drags[worst], 150, "ms", 1)]


def first_figure(server, browser, source):
    lab = notebook(server, browser, "start.ipynb", [source, ""])
    lab.page.wait_for_timeout(1500)
    lab.cell(0).locator(".cm-content").click()
    lab.page.keyboard.press("Shift+Enter")
    waited = lab.page.evaluate(NEXT_PAINT)
    lab.close()
    return waited


def run():
    names = list(filter(None, os.environ.get("FIGURES", "").split(","))) or NAMES
    with (
        tempfile.TemporaryDirectory() as scratch,
        serve(Path(scratch)) as server,
        chromium() as browser,
    ):
        rows = figures(server, browser, names)
        starts = [
            [first_figure(server, browser, source) for source in (OUR_START, USUAL_START)]
            for _ in range(3)
        ]
    ours, usual = map(statistics.median, zip(*starts, strict=True))
    return [*rows, Row("fresh kernel to the first figure of lecture 2", ours, usual, "ms", 1)]
