"""The verdict on one answer, and how it looks."""

from dataclasses import dataclass
from html import escape
from typing import Literal

from relwidgets.checking import output

Status = Literal["correct", "imprecise", "wrong", "unreadable", "blank"]

LABELS = {
    "correct": "✓ correct",
    "imprecise": "≈ more digits needed",
    "wrong": "✗ not right yet",
    "unreadable": "? could not be read",
    "blank": "○ not answered yet",
}
COLOURS = {
    "correct": "#009e73",
    "imprecise": "#e69f00",
    "wrong": "#d55e00",
    "unreadable": "#cc79a7",
    "blank": "#888888",
}


class Unreadable(ValueError):
    """An answer that cannot be judged. The text tells the student how to write it."""


@dataclass
class Result(output.ShownOnce):
    """True only when correct. ``mistake`` is the name of a recognised mistake, or None."""

    status: Status
    advice: str = ""
    read_as: str = ""
    mistake: str | None = None
    exercise: str = ""
    reread: str = ""

    def __bool__(self) -> bool:
        return self.status == "correct"

    @property
    def message(self) -> str:
        """The answer as it was read, and what a tutor would say to it, as plain text."""
        echo = f"Read as {self.read_as}. " if self.read_as else ""
        return (echo + self.advice).strip() or "Not answered yet."

    def _next_step(self) -> str:
        if self.status != "wrong":
            return ""
        reread = f", or reread {self.reread}" if self.reread else ""
        return f'Try sheet.hint("{self.exercise}"){reread}.'

    def text(self) -> str:
        message = self.message if self.status != "blank" else self.advice
        heading = f"{self.exercise} {LABELS[self.status]}. {message}"
        return f"{heading.strip()}\n{self._next_step()}".strip()

    def html(self) -> str:
        heading = f"<b>{escape(self.exercise)} {LABELS[self.status]}.</b>"
        if self.read_as:
            heading += f" Read as {output.code(self.read_as)}"
        lines = [heading, escape(self.advice), escape(self._next_step())]
        return output.panel("<br>".join(filter(None, lines)), COLOURS[self.status])


def quote(text: object, limit: int = 40) -> str:
    """A piece of the student's text, short enough to sit in a sentence."""
    text = str(text)
    return f"“{text[:limit]}…”" if len(text) > limit else f"“{text}”"
