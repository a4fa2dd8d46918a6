"""Finding a sheet: a built-in one by its number, or a teacher's own by its path."""

import importlib
import os
import pkgutil
import runpy
from pathlib import Path

from relwidgets.aliases import departed
from relwidgets.checking.sheet import Sheet

PRACTICE = "0"
"""The sheet of lecture 0, which counts for nothing."""

__getattr__ = departed(__name__)


def builtin_names() -> list[str]:
    """The names of the sheets that come with the workbook, in order: "0", "1", …"""
    modules = (module.name for module in pkgutil.iter_modules([str(Path(__file__).parent)]))
    return sorted((m.removeprefix("sheet_") for m in modules if m.startswith("sheet_")), key=int)


def load(source: int | str | os.PathLike[str]) -> Sheet:
    """The declarations of a sheet. A path is run as Python, so it must come from the user."""
    if isinstance(source, str | os.PathLike) and Path(source).suffix.lower() == ".py":
        return _from_file(Path(source))
    name, names = str(source).strip(), builtin_names()
    if name not in names:
        raise ValueError(
            f"sheet must be one of {', '.join(names)} or the path of a .py file, not {source!r}."
        )
    return importlib.import_module(f"relwidgets.course.sheets.sheet_{name}").sheet


def _from_file(path: Path) -> Sheet:
    if not path.is_file():
        raise ValueError(f"There is no sheet file {path} (looked for {path.resolve()}).")
    found = runpy.run_path(str(path)).get("sheet")
    if not isinstance(found, Sheet):
        raise ValueError(f'{path} must define sheet = Sheet("name", "Title").')
    if found.name.isdigit():
        raise ValueError(
            f"{path} names its sheet {found.name!r}, but numbers are kept for the built-in "
            f"sheets. Use a name such as 'lab-{found.name}'."
        )
    return found
