"""What a form offers under its parts: the tutor, and another problem like it."""

from collections.abc import Callable, Mapping
from functools import partial
from typing import Any

from relwidgets.checking import Structure
from relwidgets.checking.sheet import Exercise
from relwidgets.widgets.forms.keeping import KeptSheet
from relwidgets.widgets.forms.pictures import Figure


def tools_for(sheet: KeptSheet, exercise: Exercise, figure: Figure) -> dict[str, Callable[[], Any]]:
    """By the label of its button, a function that makes each tool's widget."""
    tools: dict[str, Callable[[], Any]] = {}
    if arguments := exercise.tutor or _from_figure(sheet, exercise, figure):
        tools["Work it step by step"] = partial(_tutor, arguments)
    if exercise.topic and sheet.another:
        tools["Another like this"] = partial(sheet.another, exercise.topic)
    return tools


def _from_figure(sheet: KeptSheet, exercise: Exercise, figure: Figure) -> dict[str, Any]:
    """Not for a lecture's quick question, nor where the figure may be the wiring of a story."""
    is_story = any(isinstance(question, Structure) for question in exercise.questions)
    return {"system": figure.system} if figure.system and not (sheet.label or is_story) else {}


def _tutor(arguments: Mapping[str, Any]) -> Any:
    from relwidgets.widgets.tutor import Tutor

    return Tutor(**arguments).widget()
