"""What the tutor and the editor say. The text is ``lettering``'s, with names set in bold."""

import re
from collections.abc import Collection, Iterable
from dataclasses import dataclass

from relwidgets.drawing import lettering
from relwidgets.systems.names import natural
from relwidgets.wording import in_words

_NAME = re.compile("⟦(.*?)⟧")


@dataclass(frozen=True)
class Remark:
    """A reply to one move. It is true if the move was accepted.

    ``status`` is that of a ``Result``, or "hint", or "" for a plain note. The picture crosses out
    the ``failed`` elements and lights what route is left, unless that is None.
    """

    text: str = ""
    status: str = ""
    failed: Collection[str] | None = None

    def __bool__(self) -> bool:
        return self.status in ("correct", "hint", "")

    def __str__(self) -> str:
        return plain(self.text)

    def __repr__(self) -> str:
        return f"<{self.status or 'note'}: {self}>"


class Objection(ValueError):
    """A move that cannot be made, and why."""

    def __init__(self, text: str, failed: Collection[str] | None = None, status: str = "wrong"):
        super().__init__(plain(text))
        self.remark = Remark(text, status, failed)


def first(text: str) -> Objection:
    """For a move that is not wrong, but needs something else to be done first."""
    return Objection(text, status="early")


def named(names: str | Iterable[str]) -> str:
    """One name or several, for a sentence.

    >>> plain(named({"x10", "x_1", "x2"}))
    'x2, x10 and x_1'
    """
    listed = [names] if isinstance(names, str) else sorted(names, key=natural)
    return in_words(f"⟦{lettering.literal(name)}⟧" for name in listed)


def braced(names: Iterable[str]) -> str:
    return lettering.literal("{" + ", ".join(sorted(names, key=natural)) + "}")


def html(text: str) -> str:
    return _NAME.sub(r"<b>\1</b>", lettering.as_html(text))


def unmarked(text: str) -> str:
    """For a caption, which has no bold."""
    return _NAME.sub(r"\1", text)


def plain(text: str) -> str:
    return lettering.as_plain(unmarked(text))
