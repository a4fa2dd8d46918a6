"""Drives the real ``relwidgets lab`` in headless Chromium.

with serve(scratch) as server, chromium() as browser:
    notebook = NotebookPage(browser, server, "lectures/00_start_here.ipynb")
    notebook.run_all()
"""

import contextlib
import json
import os
import shutil
import subprocess
import sys
import time
import urllib.request
from dataclasses import dataclass
from pathlib import Path
from urllib.parse import quote

BROWSERS = (
    "chromium",
    "chromium-browser",
    "google-chrome",
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
    "C:/Program Files/Google/Chrome/Application/chrome.exe",
)
QUIET = [
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
]
PATIENCE = 180  # seconds; a busy CI machine is slow
PANEL = "window.jupyterapp.shell.currentWidget"


def find_chromium():
    return next(filter(None, map(shutil.which, BROWSERS)), None)


@contextlib.contextmanager
def chromium():
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=find_chromium(), args=QUIET)
        with contextlib.closing(browser):
            yield browser


@dataclass
class Server:
    folder: Path
    url: str
    token: str
    log: Path

    def printed(self):
        """The lines in the student's window so far."""
        return self.log.read_text("utf-8", "replace").splitlines()

    def api(self, path, method="GET", body=None):
        request = urllib.request.Request(
            f"{self.url}api/{quote(path)}",
            data=None if body is None else json.dumps(body).encode(),
            method=method,
            headers={"Authorization": f"token {self.token}"},
        )
        direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
        with direct.open(request, timeout=PATIENCE) as response:
            return json.loads(response.read() or "null")


def awkward_user(scratch):
    """The environment of a user with a broken ``python3`` kernel and the token switched off."""
    decoy = scratch / "data/kernels/python3"
    decoy.mkdir(parents=True, exist_ok=True)
    spec = {"argv": ["no-such-python"], "display_name": "Decoy", "language": "python"}
    (decoy / "kernel.json").write_text(json.dumps(spec), encoding="utf-8")
    (scratch / "config").mkdir(exist_ok=True)
    config = json.dumps({"IdentityProvider": {"token": ""}, "ServerApp": {"ip": "localhost"}})
    (scratch / "config/jupyter_server_config.json").write_text(config, encoding="utf-8")
    return {
        **{key: value for key, value in os.environ.items() if not key.startswith("JUPYTER")},
        "JUPYTER_PATH": str(scratch / "data"),
        "JUPYTER_DATA_DIR": str(scratch / "data"),
        "JUPYTER_CONFIG_DIR": str(scratch / "config"),
        "JUPYTER_RUNTIME_DIR": str(scratch / "runtime"),
        "IPYTHONDIR": str(scratch / "ipython"),
    }


@contextlib.contextmanager
def serve(scratch, runner=(), **variables):
    """Start ``relwidgets lab`` on a new copy of the workbook under the folder ``scratch``."""
    scratch.mkdir(exist_ok=True)
    folder, log = scratch / "můj sešit é", scratch / "lab.log"
    command = [*runner, sys.executable, "-c", "from relwidgets.cli import main; main()", "lab"]
    command += [str(folder), "--", "--no-browser", "--port=0", "--expose-app-in-browser"]
    with log.open("wb") as output:
        process = subprocess.Popen(
            command,
            env=awkward_user(scratch) | variables,
            cwd=scratch,
            stdin=subprocess.DEVNULL,
            stdout=output,
            stderr=subprocess.STDOUT,
        )
    try:
        server = _wait_for_server(process, folder, scratch / "runtime", log)
        yield server
        server.api("shutdown", "POST")  # On Windows, terminate() would orphan the kernels.
        process.wait(PATIENCE)
    finally:
        process.terminate()
        try:
            process.wait(30)
        except subprocess.TimeoutExpired:
            process.kill()


def _wait_for_server(process, folder, runtime, log):
    deadline = time.monotonic() + PATIENCE
    while process.poll() is None and time.monotonic() < deadline:
        for path in runtime.glob("jpserver-*.json"):
            # The file appears before it is complete, and before the port listens.
            with contextlib.suppress(ValueError, OSError):
                info = json.loads(path.read_text(encoding="utf-8"))
                server = Server(folder, info["url"], info["token"], log)
                server.api("status")
                return server
        time.sleep(0.1)
    raise RuntimeError("relwidgets lab did not start:\n" + log.read_text("utf-8", "replace"))


class NotebookPage:
    """One notebook in a 1280 × 800 window. ``page`` is the Playwright page.

    With no ``path``, it is whichever notebook the server opens by itself.
    """

    def __init__(self, browser, server, path=None, scale=1):
        self.server = server
        self.requests = []
        size = {"width": 1280, "height": 800}
        self.page = browser.new_page(viewport=size, device_scale_factor=scale)
        self.page.set_default_timeout(PATIENCE * 1000)
        self.page.on("request", lambda request: self.requests.append(request.url))
        where = f"lab/tree/{quote(path)}?reset&" if path else "?"
        self.page.goto(f"{server.url}{where}token={server.token}")
        self.wait_until_ready()
        self.path = self.page.evaluate(f"{PANEL}.context.path")

    def wait_until_ready(self):
        self.page.wait_for_function(
            f"window.jupyterapp && {PANEL}?.sessionContext?.session?.kernel?.status === 'idle'"
        )
        self.page.locator("#jupyterlab-splash").wait_for(state="detached")

    def command(self, name, **arguments):
        """Execute a JupyterLab command, as its menu item does, and wait for it to finish."""
        script = "async ([name, args]) => { await window.jupyterapp.commands.execute(name, args) }"
        self.page.evaluate(script, [name, arguments])

    def run_all(self):
        self.command("notebook:run-all-cells")
        self.wait_until_ready()

    def cells(self):
        """The cells as they would be saved now, each with its source as one string."""
        return self.page.evaluate(f"{PANEL}.context.model.toJSON().cells")

    def errors(self):
        """The exceptions and warnings among the outputs."""
        outputs = [output for cell in self.cells() for output in cell.get("outputs", [])]
        return [
            f"{output['ename']}: {output['evalue']}" if "ename" in output else output["text"]
            for output in outputs
            if output["output_type"] == "error" or output.get("name") == "stderr"
        ]

    def cell(self, index):
        """Scroll to a cell, make it the active one and return its locator."""
        self.page.evaluate(
            f"""async index => {{
                const notebook = {PANEL}.content;
                notebook.deselectAll();
                notebook.activeCellIndex = index;
                await notebook.scrollToItem(index, 'start');
            }}""",
            index,
        )
        return self.page.locator(f".jp-Cell[data-windowed-list-index='{index}']:visible")

    def find(self, text):
        """The index of the first code cell that contains ``text``."""
        for index, cell in enumerate(self.cells()):
            if cell["cell_type"] == "code" and text in cell["source"]:
                return index
        raise LookupError(f"no code cell of {self.path} contains {text!r}")

    def edit(self, containing, source):
        """Retype the code cell ``containing`` some text, run it and return its output's locator."""
        cell = self.cell(self.find(containing))
        cell.locator(".cm-content").click()
        self.page.keyboard.press("ControlOrMeta+a")
        self.page.keyboard.insert_text(source)
        self.command("notebook:run-cell")
        return cell.locator(".jp-OutputArea")

    def explorer(self, number=0):
        """Scroll to one of the live figures and return its locator."""
        live = [
            index
            for index, cell in enumerate(self.cells())
            if any(
                "image/png" in o.get("data", {}) and "widget-view" in str(list(o["data"]))
                for o in cell.get("outputs", [])
            )
        ]
        explorer = self.cell(live[number]).locator(".rw-explorer").first
        explorer.wait_for()
        return explorer

    def drag(self, handle, pixels, steps=8):
        """Drag a slider's handle to the right, or to the left if ``pixels`` is negative."""
        handle.hover()
        box = handle.bounding_box()
        x, y = box["x"] + box["width"] / 2, box["y"] + box["height"] / 2
        self.page.mouse.down()
        self.page.mouse.move(x + pixels, y, steps=steps)
        self.page.mouse.up()

    def save(self):
        """Save the notebook and return its file."""
        self.page.evaluate(f"{PANEL}.context.save()")
        return self.server.folder / self.path

    def download(self, folder):
        """File ▸ Download, into a folder. Returns the file."""
        with self.page.expect_download() as download:
            self.press_download()
        download.value.save_as(path := folder / download.value.suggested_filename)
        return path

    def press_download(self):
        self.command("docmanager:download")

    def set_theme(self, name):
        """Switch to the "Light" or the "Dark" theme."""
        self.command("apputils:change-theme", theme=f"JupyterLab {name}")
        themed = self.page.locator(f"body[data-jp-theme-name='JupyterLab {name}']")
        themed.wait_for(state="attached")
        self.wait_until_ready()

    def close(self):
        """Close the window and stop the notebook's kernel."""
        self.page.context.close()
        for session in self.server.api("sessions"):
            if session["path"] == self.path:
                self.server.api(f"sessions/{session['id']}", "DELETE")
