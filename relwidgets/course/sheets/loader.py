"""Finding a sheet: a built-in one by its number, or a teacher's own by its path."""

import importlib
import os
import pkgutil
import runpy
from numbers import Integral
from pathlib import Path
from typing import Any

from relwidgets.checking.answers import printable
from relwidgets.checking.sheet import Sheet
from relwidgets.checking.variants import normalise_id
from relwidgets.course.practice import another
from relwidgets.widgets.forms.memory import Memory
from relwidgets.widgets.forms.sheet import FormSheet, in_notebook
from relwidgets.widgets.page import place

PRACTICE = "0"
"""The sheet of lecture 0, which counts for nothing."""


def sheet(number: int | str | os.PathLike[str], student: str | int | None = None) -> FormSheet:
    """Open an exercise sheet, show its header, and bring back the answers given so far.

    Parameters
    ----------
    number
        The sheet's number, or the path of a teacher's own .py file.
    student
        An id, which gives that student's numbers. Without one, the id typed in the header is
        used, or the JupyterHub login, or else the common numbers. False always gives those.

    Returns
    -------
    FormSheet
        ``ask`` shows an exercise as a form; see also ``check``, ``solution`` and ``score``.
        Lecture 0 shows their use.

    Examples
    --------
    >>> sheet(3, student="s-17").ids[:5]
    ['3.1', '3.2', '3.3', '3.4', '3.5a']
    """
    declared, given = load(number), _student(student)
    is_common = student is False  # as in the solutions, whose answers are nobody's own
    book = f"{'common' if is_common else 'sheet'}-{declared.name}"
    memory = Memory(declared.name, book) if in_notebook() else None
    if memory:
        memory.read_saved(from_others=not is_common)
    has_solutions = memory.has_solutions if memory else place.has_solutions()
    solutions = "withheld" if has_solutions is False else "free" if is_common else "confirm"
    login = None if is_common else os.environ.get("JUPYTERHUB_USER")
    opened = FormSheet(declared, given or login, solutions, memory=memory, another=another)
    if not (given or is_common):
        opened.accept_id()
    opened.announce()
    return opened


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


def _student(student: Any) -> str | None:
    if student is False:
        return None
    if student is None or student is ...:
        student = ""
    if student is True or not isinstance(student, str | Integral):
        raise ValueError(f"student must be an id in quotes, not {student!r}.")
    student = printable(str(student))
    return student if normalise_id(student) else None
