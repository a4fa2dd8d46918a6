"""The card of the tutor and of the editor: a diagram to click, with buttons and boxes below.

Python writes each region of the page as HTML, and the page replaces those that have changed.
"""

from collections.abc import Callable, Mapping
from functools import lru_cache
from html import escape
from typing import Any, NamedTuple

import traitlets

from relwidgets.checking.result import LABELS
from relwidgets.drawing.diagrams.diagram import Diagram
from relwidgets.drawing.lettering import as_plain
from relwidgets.drawing.shapes import Picture
from relwidgets.drawing.svg import svg
from relwidgets.widgets import remarks
from relwidgets.widgets.page.card import Card, script, style
from relwidgets.widgets.remarks import Remark

WIDTH = 620  # of the picture; the column beside it has the rest
_HEADS = {status: label[0] for status, label in LABELS.items()} | {
    "hint": "Hint:",
    "early": "Not yet.",
}


class TextBox(NamedTuple):
    """A box to type in. Enter presses the key ``enter``; a new ``turn`` puts ``text`` back."""

    label: str
    enter: str
    turn: object
    text: str = ""
    placeholder: str = ""


class Presenter:
    """What a desk shows. ``skeleton`` has a data-region or a data-box for each changing part."""

    def frame(self) -> dict[str, Any]:
        """ "skeleton", "regions" and "boxes" by name, and perhaps the box to "focus" on."""
        raise NotImplementedError

    def press(self, key: str, texts: Mapping[str, str]) -> None:
        raise NotImplementedError

    def follow_up(self) -> bool:
        """Do what can wait until a press has its frame. True if that frame is then out of date."""
        return False

    def preview(self, key: str, text: str) -> str:
        return ""


class Desk(Card):
    frame = traitlets.Dict().tag(sync=True)
    _esm = script("patch.js", "desk.js")
    _css = style("desk.css")

    def __init__(
        self,
        presenter: Presenter,
        watchers: list[Callable[[], None]],
        on_rest: Callable[[], None] | None = None,
    ) -> None:
        """``on_rest`` is called when the student pauses, for what is too slow for each move."""
        self.presenter, self.on_rest, self._pressing = presenter, on_rest, False
        super().__init__(frame=self._frame())
        watchers.append(self.show)

    def show(self) -> None:
        if not self._pressing:  # a press may make several moves, and shows only where they end
            self.frame = self._frame()

    def _frame(self) -> dict[str, Any]:
        frame = self.presenter.frame()
        boxes = {key: box._asdict() for key, box in frame["boxes"].items()}
        return frame | {"boxes": boxes, "rests": bool(self.on_rest)}

    def on_press(self, key: str, texts: Mapping[str, str]) -> None:
        self._pressing = True
        try:
            self.presenter.press(key, texts)
        finally:
            self._pressing = False
            self.show()
        if self.presenter.follow_up():
            self.show()

    def preview(self, key: str, text: str) -> str:
        return self.presenter.preview(key, text)


@lru_cache(maxsize=256)
def button(
    key: str,
    label: str,
    look: str = "",
    *,
    shortcut: str = "",
    ready: bool = True,
    pressed: bool | None = None,
) -> str:
    """``label`` is a remark's text. One that is not ``ready`` is dim, and says why when pressed."""
    more = f' aria-keyshortcuts="{shortcut}" title="Key: {shortcut}"' if shortcut else ""
    more += "" if pressed is None else f' aria-pressed="{str(pressed).lower()}"'
    classes = " ".join(filter(None, ["rw-button", look, "" if ready else "rw-dim"]))
    return (
        f'<button class="{classes}" data-key="{escape(key)}"{more}>{remarks.html(label)}</button>'
    )


def height_for(diagram: Diagram, least: float) -> float:
    """The picture keeps the height that its first diagram needs."""
    return min(max(diagram.height * min(1, WIDTH / diagram.width), least), 400)


def picture(diagram: Diagram) -> str:
    whole = Picture(diagram.shapes(WIDTH), WIDTH, diagram.height)
    return svg(whole, as_plain(diagram.description()))


def feedback(remark: Remark, turn: int) -> str:
    """``turn`` makes a repeated remark new, so that a screen reader says it again."""
    head = f"<b>{_HEADS[remark.status]}</b> " if remark.status in _HEADS else "<b></b>"
    return (
        f'<div class="rw-feedback" data-status="{remark.status}" data-turn="{turn}">'
        f"{head}{remarks.html(remark.text)}</div>"
    )
