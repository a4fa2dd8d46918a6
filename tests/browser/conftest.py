"""One JupyterLab serves all the browser tests."""

import os
import shutil

import pytest
from playwright.sync_api import expect

from tests.browser import lab

expect.set_options(timeout=lab.PATIENCE * 1000)


@pytest.fixture(scope="module")  # Playwright holds an event loop, which other tests need.
def browser():
    if not lab.find_chromium():
        reason = f"no Chromium or Chrome found; looked for {', '.join(lab.BROWSERS)}"
        (pytest.fail if os.environ.get("CI") == "true" else pytest.skip)(reason)
    with lab.chromium() as browser:
        yield browser


@pytest.fixture(scope="session")
def server(tmp_path_factory):
    with lab.serve(tmp_path_factory.mktemp("lab")) as server:
        yield server


@pytest.fixture
def open_notebook(browser, server):
    """Open a notebook of the student's copy. Afterwards its file and the journal are as before."""
    opened = []

    def open_notebook(path=None):
        notebook = lab.NotebookPage(browser, server, path)
        opened.append((notebook, (server.folder / notebook.path).read_bytes()))
        return notebook

    yield open_notebook
    for notebook, content in reversed(opened):
        notebook.close()
        (server.folder / notebook.path).write_bytes(content)
    shutil.rmtree(server.folder / ".relwidgets/journal", ignore_errors=True)
