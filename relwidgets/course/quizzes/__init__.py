"""The lectures' short questions: a lecture a file, each declared as an exercise is."""

import importlib
import pkgutil
from functools import cache

from relwidgets.checking.sheet import Sheet
from relwidgets.widgets.forms.memory import Memory
from relwidgets.widgets.forms.sheet import FormSheet, in_notebook


def quiz(id: str) -> None:
    """Show one of a lecture's short questions as a form. It is checked, and never graded.

    Parameters
    ----------
    id
        The lecture's number and the question's, such as "2.1". Lecture 0 has the first.

    Examples
    --------
    >>> quiz("0.1")  # doctest: +ELLIPSIS
    **Check yourself.** ...
    """
    if not isinstance(id, str):  # As a number, 2.10 would be 2.1.
        raise ValueError(f'id must be text in quotes, such as "2.1", not {id!r}.')
    lecture = id.replace(",", ".").partition(".")[0].strip()
    if lecture not in map(str, lectures()):
        known = ", ".join(map(str, lectures()))
        raise ValueError(f"There is no question {id[:40]!r}. The lectures with some are {known}.")
    _opened(int(lecture)).ask(id)


def lectures() -> list[int]:
    """The numbers of the lectures that have questions."""
    names = (module.name for module in pkgutil.iter_modules(__path__))
    return sorted(int(name[8:]) for name in names if name.startswith("lecture_"))


def questions(lecture: int) -> Sheet:
    """The declarations of one lecture's questions."""
    return importlib.import_module(f"{__name__}.lecture_{lecture:02}").sheet


@cache
def _opened(lecture: int) -> FormSheet:
    sheet = questions(lecture)
    memory = Memory(sheet.name, sheet.name) if in_notebook() else None
    return FormSheet(sheet, graded=False, memory=memory, label="Check yourself")
