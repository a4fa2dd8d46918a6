"""A first visit to the web site, on loopback: from its address to a widget that can be moved."""

import os
import statistics
import tempfile
import time
from pathlib import Path

from tests.benchmarks.browser import OUR_START
from tests.benchmarks.table import Row
from tests.browser import site
from tests.browser.lab import chromium

BARE = "import ipywidgets\nipywidgets.IntSlider()"


def visit(browser, url, sent, name):
    """Seconds and megabytes until the slider shows."""
    sent.clear()
    start = time.perf_counter()
    notebook = site.SitePage(browser, url, f"lectures/{name}.ipynb")
    notebook.command("notebook:run-all-cells")
    notebook.page.locator(".noUi-handle").first.wait_for()
    if name == "ours":
        notebook.page.locator(".rw-picture").wait_for()
    waited = time.perf_counter() - start
    notebook.close()
    return waited, sum(path.stat().st_size for path in set(sent) if path.is_file()) / 1e6


def run():
    if not os.environ.get(site.PYODIDE):
        print(f"Skipped: set {site.PYODIDE} to a folder that holds Pyodide.")
        return []
    with tempfile.TemporaryDirectory() as scratch:
        course, built = Path(scratch, "course"), Path(scratch, "site")
        site.write(course / "lectures/ours.ipynb", OUR_START)
        site.write(course / "lectures/bare.ipynb", BARE)
        site.build(built, "--add", course)
        with site.host(built) as (url, sent), chromium() as browser:
            runs = [[visit(browser, url, sent, x) for x in ("ours", "bare")] for _ in range(3)]
    ours, bare = ([*map(statistics.median, zip(*x, strict=True))] for x in zip(*runs, strict=True))
    return [
        Row("address to a live figure; baseline a bare slider", ours[0], bare[0], "s", 1 / 1.3),
        Row("sent by then, uncompressed", ours[1], bare[1], "MB", 0),
    ]
