"""Declaring a lecture's questions briefly. Everybody gets the same numbers."""

from collections.abc import Mapping
from string import ascii_uppercase
from typing import Any

from relwidgets.checking import Choice, Exercise, Mistake, Sheet
from relwidgets.checking.question import Question

RIGHT = ""


def add(sheet: Sheet, id: str, section: str, question: Question, figure: Any = None) -> None:
    """Add the question that closes the lecture's section with the heading ``section``."""
    exercise = Exercise("", question, figure=figure)
    sheet.exercise(id, section, reread=(int(id.partition(".")[0]), section))(lambda pick: exercise)


def choice(text: str, replies: Mapping[str, str], solution: str) -> Choice:
    """``replies`` maps each option to what is said to a student who picks it, or to ``RIGHT``."""
    options = dict(zip(ascii_uppercase, replies, strict=False))
    [answer] = [label for label, option in options.items() if replies[option] == RIGHT]
    mistakes = [Mistake(label, x, replies[x]) for label, x in options.items() if label != answer]
    return Choice(text, answer, options, mistakes=mistakes, solution=solution)
