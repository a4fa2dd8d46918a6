"""What a form offers under its parts: the tutor, and another problem like it."""

from collections.abc import Callable, Mapping
from functools import partial
from typing import Any

from relwidgets.checking import Structure
from relwidgets.checking.sheet import Exercise
from relwidgets.widgets.forms.keeping import KeptSheet
from relwidgets.widgets.forms.pictures import Figure


def tools_for(sheet: KeptSheet, id: str, figure: Figure) -> dict[str, Callable[[], Any]]:
    """By the label of its button, a function that makes each tool's widget."""
    tools: dict[str, Callable[[], Any]] = {}
    exercise = sheet.variant(id).exercise
    is_quiz = bool(sheet.label)
    if arguments := exercise.tutor or (not is_quiz and _undeclared(exercise, figure)):
        tools["Work it step by step"] = partial(_steps, sheet, id, arguments, figure)
    if exercise.topic and sheet.another:
        section = sheet.section(sheet.parts(id)[0])
        tools["Another like this"] = partial(sheet.another, exercise, section)
    return tools


def _undeclared(exercise: Exercise, figure: Figure) -> dict[str, Any]:
    """A system that is to be drawn comes before the figure's, which may be only the wiring."""
    to_draw = (x.answer for x in exercise.questions if isinstance(x, Structure))
    return {"system": system} if (system := next(to_draw, figure.system)) else {}


def _steps(sheet: KeptSheet, id: str, arguments: Mapping[str, Any], figure: Figure) -> Any:
    from relwidgets.widgets.forms.steps import Steps

    return Steps(sheet, id, arguments, figure).desk
