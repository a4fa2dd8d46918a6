"""A live figure in a notebook, and the decorator that declares one."""

import inspect
from collections.abc import Callable, Mapping
from typing import Any

from relwidgets.drawing import lettering, png
from relwidgets.widgets.controls import Control
from relwidgets.widgets.figure import Adjust, Draw, LiveFigure


class Explorer(LiveFigure):
    """Shows as sliders and a picture in a notebook; ``set`` moves them from Python.

    ``draw`` takes the controls' values by name, and nothing from the notebook. The first
    paragraph of its docstring is the picture's text alternative.
    """

    def _repr_mimebundle_(self, **_: Any) -> tuple[dict[str, Any], dict[str, Any]]:
        """The widgets, and beside them a still and a line of text for readers with no kernel."""
        from relwidgets.widgets.view import View

        with self.lock:
            footnote = f"{self._settings()}. A still picture: run the cell to bring it to life."
            if self.awaits_guess:
                footnote = "Run the cell and make your guess, and the picture will appear."
            data, metadata = png.bundle(self.visible()[0].still(self.title, footnote), repr(self))
            return {**View(self).box._repr_mimebundle_(), **data}, metadata


def explorer(
    title: str, adjust: Adjust | None = None, **controls: Control
) -> Callable[[Draw], Callable[..., Explorer]]:
    """Turn a drawing function into one that opens a live figure, at any starting values."""

    def declare(draw: Draw) -> Callable[..., Explorer]:
        def open_figure(**start: Any) -> Explorer:
            return Explorer(title, draw, controls, start, adjust)

        open_figure.__name__ = open_figure.__qualname__ = draw.__name__
        open_figure.__module__ = draw.__module__
        open_figure.__doc__ = _help(title, draw, controls)
        parameters = [
            inspect.Parameter(name, inspect.Parameter.KEYWORD_ONLY, default=control.start)
            for name, control in controls.items()
        ]
        vars(open_figure)["__signature__"] = inspect.Signature(parameters)
        return open_figure

    return declare


def _help(title: str, draw: Draw, controls: Mapping[str, Control]) -> str:
    """A figure's docstring. The lecture that shows it is named by the docstring of its file."""
    lines = [f"A live figure: {title}", "", inspect.getdoc(draw) or "", ""]
    lines += ["Parameters", "----------"]
    for name, control in controls.items():
        lines += [name, "    " + lettering.as_plain(control.help()).strip()]
    lines += ["", "Returns", "-------", "Explorer", "    The figure, opened at those values."]
    if draw.__module__.startswith("relwidgets."):
        call = "".join(f"{name}={c.start!r}" for name, c in list(controls.items())[:1])
        lines += ["", "Notes", "-----", inspect.getdoc(inspect.getmodule(draw)) or "", ""]
        lines += ["Examples", "--------", ">>> import relwidgets as rw"]
        lines += [f">>> rw.explorers.{draw.__name__}({call}).title", repr(title)]
    return "\n".join(lines)
