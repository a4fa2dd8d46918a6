"""What a form offers under its parts: the tutor, and another problem like it."""

from collections.abc import Callable
from functools import partial
from typing import Any

from relwidgets.checking.sheet import Exercise
from relwidgets.widgets.forms.keeping import KeptSheet
from relwidgets.widgets.forms.pictures import Figure


def tools_for(sheet: KeptSheet, exercise: Exercise, figure: Figure) -> dict[str, Callable[[], Any]]:
    """By the label of its button, a function that makes each tool's widget."""
    tools: dict[str, Callable[[], Any]] = {}
    if exercise.topic and sheet.another:
        tools["Another like this"] = partial(sheet.another, exercise.topic)
    return tools
