"""Where the running notebook is, and the workbook around it."""

import json
import os
from pathlib import Path

from relwidgets import browser

FOLDER = ".relwidgets"
MOST_NEIGHBOURS = 30
MOST_BYTES = 50_000_000
DAMAGE = (OSError, ValueError, LookupError, TypeError, AttributeError, RecursionError)
"""What reading a file that is no sound notebook may raise."""


def notebook() -> Path | None:
    """The running notebook's file. None in JupyterLite, and for a while after a rename."""
    name = os.environ.get("JPY_SESSION_NAME", "")
    candidates = (Path(name), Path.cwd() / Path(name).name) if name.endswith(".ipynb") else ()
    return next((path.resolve() for path in candidates if path.is_file()), None)


def notebook_name() -> str | None:
    """The running notebook's file name, if it is known."""
    return path.name if (path := notebook()) else None


def folder() -> Path:
    """The folder of the running notebook."""
    return path.parent if (path := notebook()) else Path.cwd()


def neighbours(folder: Path) -> list[Path]:
    """The notebooks to search when the running one's name is not known."""
    return sorted(folder.glob("*.ipynb"))[:MOST_NEIGHBOURS]


def content(path: Path) -> bytes:
    """A saved notebook, or nothing if it is too large to search."""
    return path.read_bytes() if path.stat().st_size < MOST_BYTES else b""


def workbook(start: Path | None = None) -> Path:
    """The top of the workbook that holds a folder. Outside any, the folder stands for itself."""
    start = start or folder()
    for parent in (start, *start.parents):
        if os.path.isfile(parent / FOLDER / "manifest.json"):  # noqa: PTH113 (it never raises)
            return parent
    return start.parent if start.name in ("lectures", "exercises", "solutions") else start


def has_solutions() -> bool | None:
    """Whether the workbook was handed out with its solutions; None if it does not say."""
    if "solutions" in (site := browser.settings()):  # web servers hide the manifest's folder
        return site["solutions"]
    try:
        manifest = (workbook() / FOLDER / "manifest.json").read_text(encoding="utf-8-sig")
        return bool(json.loads(manifest)["solutions"])
    except (OSError, ValueError, LookupError, TypeError):
        return None
