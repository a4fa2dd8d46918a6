"""From the workbook, JupyterLite and Pyodide to one folder that any web server can host."""

import hashlib
import json
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Callable, Mapping, Sequence
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from relwidgets.classroom import workbook
from relwidgets.classroom.folder import OutputFolder
from relwidgets.classroom.launch import START_PAGE
from relwidgets.classroom.notebooks import write_atomically
from relwidgets.classroom.site import runtime, wheels

SITE = OutputFolder(".relwidgets-site.json", "DIR")
KERNEL_NEEDS = ["ipython", "jedi", "micropip", "sqlite3", "ssl"]
COMPILED = ["matplotlib", "numpy", "pillow", "scipy"]
EXTENSIONS = ["@jupyterlite/pyodide-kernel-extension", "@jupyter-widgets/jupyterlab-manager"]
EXTENSIONS += ["anywidget"]
PYODIDE = "static/pyodide"


def build_site(
    out: Path,
    pyodide: Path | None = None,
    solutions: bool = True,
    courses: Sequence[Path] = (),
    say: Callable[[str], None] = print,
) -> None:
    """Build the site in ``out``, which is replaced as a whole or not at all."""
    if not (find_spec("jupyterlite_core") and find_spec("jupyterlite_pyodide_kernel")):
        raise ValueError(
            'Building a site needs the extra [site]. In the download, run: pip install ".[site]"'
        )
    SITE.require_ours(out)
    notebooks = workbook.handouts(courses, solutions)
    say(f"Checking the files of Pyodide {runtime.VERSION}")
    core = runtime.official(runtime.CORE, pyodide)
    lock = json.loads(core[0].read_bytes())
    wanted = [*KERNEL_NEEDS, *COMPILED]
    lock["packages"] = runtime.with_dependencies(lock["packages"], wanted)
    packages = runtime.official(
        {entry["file_name"]: entry["sha256"] for entry in lock["packages"].values()}, pyodide
    )
    say("Building JupyterLite")
    with SITE.replacing(out) as new:
        _jupyterlite(new, notebooks)
        say("Packing the Python packages")
        (new / PYODIDE).mkdir(parents=True)
        for path in [*core[1:], *packages]:
            shutil.copyfile(path, new / PYODIDE / path.name)
        lock["packages"] |= wheels.add_all(new / PYODIDE, {"solutions": solutions})
        _configure(new, lock)
        (new / ".nojekyll").touch()  # or GitHub Pages leaves some files out


def _jupyterlite(site: Path, notebooks: Mapping[str, bytes]) -> None:
    with tempfile.TemporaryDirectory() as scratch:
        for name, content in notebooks.items():
            write_atomically(Path(scratch, "files", name), content)
        settings = {
            "apps": ["lab"],
            "output_dir": str(site),
            "no_sourcemaps": True,
            "no_unused_shared_packages": True,
            "ignore_contents": [],
            "ignore_sys_prefix": ["federated_extensions"],  # only those named next
            "federated_extensions": [str(path) for path in _extensions()],
        }
        config = json.dumps({"LiteBuildConfig": settings})
        Path(scratch, "jupyter_lite_config.json").write_text(config, encoding="utf-8")
        run = subprocess.run(
            [sys.executable, "-X", "utf8", "-m", "jupyterlite_core", "build"],
            cwd=scratch,
            capture_output=True,
            encoding="utf-8",
            errors="replace",
        )
    if run.returncode:
        raise ValueError(f"JupyterLite could not build the site:\n{run.stderr[-2000:]}")


def _extensions() -> list[Path]:
    from jupyter_core.paths import jupyter_path

    found = [Path(__file__).parents[1] / "labextension"]
    for name in EXTENSIONS:
        places = [Path(root, name) for root in jupyter_path("labextensions")]
        if not any(map(Path.is_dir, places)):
            raise ValueError(f"The JupyterLab extension {name} is missing. Reinstall relwidgets.")
        found.append(next(filter(Path.is_dir, places)))
    return found


def _configure(site: Path, lock: Mapping[str, Any]) -> None:
    """Point the kernel at the site's own Pyodide, and at nothing else."""
    content = json.dumps(lock).encode("ascii")
    lock_path = f"{PYODIDE}/pyodide-lock.{hashlib.sha256(content).hexdigest()[:10]}.json"
    (site / lock_path).write_bytes(content)
    path = site / "jupyter-lite.json"
    whole = json.loads(path.read_bytes())
    config = whole["jupyter-config-data"]
    config |= {"appName": "Reliability workbook", "relwidgetsStart": START_PAGE}
    config["exposeAppInBrowser"] = True
    plugins = config.setdefault("litePluginSettings", {})
    plugins.setdefault(f"{EXTENSIONS[0]}:kernel", {}).update(
        pyodideUrl=f"./{PYODIDE}/pyodide.js",
        disablePyPIFallback=True,
        # Named here, they download while Python starts.
        loadPyodideOptions={"lockFileURL": lock_path, "packages": [*KERNEL_NEEDS, "relwidgets"]},
    )
    path.write_text(json.dumps(whole, indent=2), encoding="utf-8")
