"""An exercise's figure: as SVG inside a form, and as a still for the saved notebook."""

from collections.abc import Collection
from dataclasses import replace
from html import escape
from typing import Any

from relwidgets.checking import output
from relwidgets.displayable import Displayable
from relwidgets.systems.system import System


def as_svg(thing: Any) -> str:
    """A system, a diagram, a plot or a scene as HTML, in the theme's colours; else ""."""
    from relwidgets.drawing.notebook import pictured
    from relwidgets.drawing.svg import svg

    if (drawn := pictured(thing)) is None:
        return ""
    return f'<div class="rw-picture" style="max-width:{drawn[0].width:.0f}px">{svg(*drawn)}</div>'


class Figure:
    """An exercise's ``figure``, which may be None, or anything that a notebook can display."""

    def __init__(self, figure: Any) -> None:
        self.thing = figure() if callable(figure) else figure
        system = getattr(self.thing, "system", self.thing)
        self.system = system if isinstance(system, System) else None

    def html(self) -> str:
        if isinstance(self.thing, Displayable):
            return as_svg(self.thing)
        data = (self.still() or [{}])[0]
        for kind in ("image/png", "image/jpeg"):
            if kind in data:
                return (
                    f'<img class="rw-foreign" src="data:{kind};base64,{data[kind]}" alt="Figure">'
                )
        rich = data.get("image/svg+xml") or data.get("text/html") or data.get("text/latex")
        if "text/markdown" in data and not rich:
            from relwidgets.widgets.page.card import markdown

            return markdown(data["text/markdown"])
        return rich or (f"<pre>{escape(data['text/plain'])}</pre>" if "text/plain" in data else "")

    def clickable(self, names: Collection[str]) -> str:
        """The diagram with a button on each block; "" unless it has all of these elements."""
        from relwidgets.drawing.diagrams.diagram import Diagram

        system = self.system
        if not (system and set(names) <= set(system.elements) and self.html()):
            return ""
        diagram = self.thing if isinstance(self.thing, Diagram) else Diagram(system)
        return as_svg(replace(diagram, clicks={name: {} for name in system.elements}))

    def still(self) -> tuple[dict[str, Any], dict[str, Any]] | None:
        """The data and metadata of one output; None for nothing, or for what shows itself."""
        if isinstance(self.thing, Displayable):
            from relwidgets.drawing.notebook import still

            return still(self.thing)
        if self.thing is None or hasattr(self.thing, "_ipython_display_") or not output.shell():
            return None
        from base64 import b64encode

        data, metadata = output.shell().display_formatter.format(self.thing)
        text = {k: b64encode(v).decode("ascii") for k, v in data.items() if isinstance(v, bytes)}
        return data | text, metadata
