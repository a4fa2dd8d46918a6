"""Opening a sheet for a student, with its kept answers and its way to practice."""

import os
from numbers import Integral
from typing import Any

from relwidgets.checking.answers import printable
from relwidgets.checking.variants import normalise_id
from relwidgets.course.practice import another
from relwidgets.course.sheets.loader import load
from relwidgets.widgets.forms.memory import Memory
from relwidgets.widgets.forms.sheet import FormSheet, in_notebook
from relwidgets.widgets.page import place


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


def _student(student: Any) -> str | None:
    if student is False:
        return None
    if student is None or student is ...:
        student = ""
    if student is True or not isinstance(student, str | Integral):
        raise ValueError(f"student must be an id in quotes, not {student!r}.")
    student = printable(str(student))
    return student if normalise_id(student) else None
