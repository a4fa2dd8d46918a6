"""Builds the web site, hosts it on loopback under a path, and drives it in Chromium."""

import contextlib
import functools
import http.server
import os
import subprocess
import sys
import threading
from pathlib import Path
from urllib.parse import quote

from relwidgets.classroom import notebooks
from tests.browser import forms
from tests.browser.lab import PANEL, PATIENCE, NotebookPage

PYODIDE = "RELWIDGETS_PYODIDE"
"""The variable that names a local copy of Pyodide. Without it the site's tests are skipped."""

EXECUTE = f"""async code => {{
    const texts = [], future = {PANEL}.sessionContext.session.kernel.requestExecute({{code}});
    future.onIOPub = ({{header, content}}) => {{
        if (["display_data", "execute_result"].includes(header.msg_type))
            texts.push(content.data["text/plain"] ?? "");
        if (header.msg_type === "stream") texts.push(content.text);
        if (header.msg_type === "error") texts.push(content.traceback.join("\\n"));
    }};
    await future.done;
    return texts.join("");
}}"""


def write(path, *sources):
    """A notebook as a build leaves it, for JupyterLite finds its kernel by the language."""
    forms.write(path, *sources)
    notebook = notebooks.parse(path.read_bytes())
    notebooks.tidy(notebook)
    path.write_bytes(notebooks.serialise(notebook))


def build(folder, *options):
    command = [sys.executable, "-c", "from relwidgets.cli import main; main()", "site", str(folder)]
    subprocess.run([*command, "--pyodide", os.environ[PYODIDE], *map(str, options)], check=True)


@contextlib.contextmanager
def host(root):
    """Serve a folder as any static server would. Yields the address, and the files it has sent."""
    sent = []

    class Handler(http.server.SimpleHTTPRequestHandler):
        def copyfile(self, source, target):
            sent.append(Path(self.translate_path(self.path)))
            with contextlib.suppress(ConnectionError):
                super().copyfile(source, target)

        def log_message(self, *_):
            pass

    handler = functools.partial(Handler, directory=root)
    with http.server.ThreadingHTTPServer(("127.0.0.1", 0), handler) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        try:
            yield f"http://127.0.0.1:{server.server_port}/", sent
        finally:
            server.shutdown()


class SitePage(NotebookPage):
    """A first visit, with empty storage. With no ``path``, it opens the site's own address."""

    def __init__(self, browser, url, path=None):
        self.requests = []
        context = browser.new_context(viewport={"width": 1280, "height": 800})
        context.on("request", lambda request: self.requests.append(request.url))
        self.page = context.new_page()
        self.page.set_default_timeout(PATIENCE * 1000)
        self.page.goto(f"{url}lab/index.html?path={quote(path)}" if path else url)
        self.wait_until_ready()
        self.path = self.page.evaluate(f"{PANEL}.context.path")

    def wait_until_ready(self):
        self.page.wait_for_function(f"window.jupyterapp && !!{PANEL}?.sessionContext?.session")
        self.page.evaluate(f"{PANEL}.sessionContext.ready")
        self.execute("")  # Its status may stay "unknown" until it has run something.

    def execute(self, code):
        """Run code in the notebook's kernel, and return its output as plain text."""
        return self.page.evaluate(EXECUTE, code)

    def press_download(self):
        self.page.locator(".rw-site-bar button").click()

    def close(self):
        self.page.context.close()
