"""A card on the page, and text to put in it."""

import re
from functools import cache
from html import escape
from typing import Any

import anywidget
import traitlets

from relwidgets.widgets import assets
from relwidgets.widgets.page import LOCK, WIDGET_VIEW
from relwidgets.wording import explained

_CODE_OR_MATHS = re.compile(
    r"(?P<code>(?P<ticks>`+).+?(?P=ticks)|\\\$)|\$\$(?P<block>.+?)\$\$|\$(?P<line>[^$]+?)\$",
    re.DOTALL,
)


@cache
def markdown(text: str) -> str:
    r"""Markdown as HTML, with its formulas left for the page to typeset. HTML in it stays text.

    >>> markdown("A *spare* for $a_1 < b_1$")
    '<p>A <em>spare</em> for \\(a_1 &lt; b_1\\)</p>\n'
    """
    formulas = []

    def set_aside(match: re.Match[str]) -> str:
        if match["code"]:
            return match[0].replace(r"\$", "\ue002") if match[0] == r"\$" else match[0]
        formulas.append(rf"\[{match['block']}\]" if match["block"] else rf"\({match['line']}\)")
        return f"\ue000{len(formulas) - 1}\ue001"

    html = _renderer()(_CODE_OR_MATHS.sub(set_aside, text)).replace("\ue002", "<span>$</span>")
    return re.sub("\ue000(\\d+)\ue001", lambda m: escape(formulas[int(m[1])], quote=False), html)


@cache
def _renderer() -> Any:
    import mistune

    return mistune.create_markdown(plugins=["table"])


def script(*paths: str) -> str:
    """A widget's module: ``page.js``, and then these files of ``relwidgets/widgets``."""
    return assets.text_of("page/page.js", *paths)


def style(*paths: str) -> str:
    """A widget's style sheet: the theme's colours, ``page.css``, and then these files."""
    return assets.themed(".rw-card", "page/page.css", *paths)


class Card(anywidget.AnyWidget):
    """A widget whose page sends ``{do: "name", ...}`` to call its method ``on_name(...)``."""

    problem = traitlets.Unicode().tag(sync=True)

    def __init__(self, **traits: Any) -> None:
        super().__init__(**traits)
        self.on_msg(lambda _, message, __: self.receive(message))

    def receive(self, message: dict[str, Any]) -> None:
        """Act on a message. An error is shown in place: no student reads the log."""
        arguments = {name: value for name, value in message.items() if name != "do"}
        with LOCK:
            try:
                self.problem = ""
                getattr(self, f"on_{message['do']}")(**arguments)
            except Exception as error:
                self.problem = explained(error)

    def bundle(self) -> dict[str, Any]:
        """The widget, as part of an output's data. Put what a reader should see beside it."""
        return {WIDGET_VIEW: {"version_major": 2, "version_minor": 0, "model_id": self.model_id}}

    def preview(self, key: str, text: str) -> str:
        """How the text in an answer box is read, as LaTeX. Raises ``Unreadable``."""
        return ""

    def reading(self, key: str, text: str) -> dict[str, str]:
        """What an answer box shows under its text."""
        try:
            return {"latex": self.preview(key, text) if text.strip() else ""}
        except Exception as error:
            return {"problem": explained(error, "This cannot be shown")}

    def on_preview(self, key: str, text: str) -> None:
        self.send({"preview": key, "text": text, **self.reading(key, text)})
