"""Declaring exercises and collecting them on a sheet."""

import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from string import ascii_lowercase
from typing import Any

from relwidgets.checking.question import Question, Section
from relwidgets.checking.variants import Chooser, Pick


class Exercise:
    """A Markdown statement and its questions. Several questions become parts a, b, c.

    ``figure`` is anything that a notebook can display, such as a system, or a function that
    returns such a thing, which is then called only when the exercise is shown. ``tutor`` holds
    the arguments of ``rw.tutor`` for this exercise's system, as in ``{"system": s, "p": 0.9}``.
    ``topic`` is the topic of ``rw.practice`` that has more problems like it.
    """

    def __init__(
        self,
        statement: str,
        *questions: Question,
        figure: Any = None,
        tutor: Mapping[str, Any] | None = None,
        topic: str | None = None,
    ) -> None:
        if not 0 < len(questions) <= 26 or not all(isinstance(q, Question) for q in questions):
            raise ValueError("An Exercise takes a statement and then 1 to 26 questions.")
        self.statement = statement
        self.questions = questions
        self.figure = figure
        self.tutor = tutor
        self.topic = topic


@dataclass
class Variant:
    """An exercise with one set of numbers. ``parts`` holds its questions by id."""

    exercise: Exercise
    numbers: dict[str, Any]
    parts: dict[str, Question]


@dataclass
class Declaration:
    """An exercise before its numbers are picked."""

    id: str
    title: str
    reread: tuple[int, str] | None
    function: Callable[[Pick], Exercise]
    # A class shares few variants, so each is built once: after the choices made so far comes
    # either the name and size of the next pick, or the finished variant.
    _tree: dict[tuple[int, ...], tuple[str, int] | Variant] = field(default_factory=dict)

    def variant(self, choose: Chooser) -> Variant:
        path: tuple[int, ...] = ()
        while isinstance(node := self._tree.get(path), tuple):
            path += (choose(*node),)
        return node or self._build(choose)

    def variants(self, path: tuple[int, ...] = ()) -> Iterator[Variant]:
        """Every variant that any id can get."""
        if path not in self._tree:
            choices = iter(path)
            self._build(lambda name, size: next(choices, 0))
        node = self._tree[path]
        if isinstance(node, Variant):
            yield node
        else:
            for index in range(node[1]):
                yield from self.variants((*path, index))

    def _build(self, choose: Chooser) -> Variant:
        pick = Pick(choose)
        exercise = self.function(pick)
        if not isinstance(exercise, Exercise):
            raise ValueError(f"The function of {self.id} must return an Exercise: {exercise!r}.")
        letters = ascii_lowercase if len(exercise.questions) > 1 else [""]
        parts = {self.id + letters[i]: q for i, q in enumerate(exercise.questions)}
        path: tuple[int, ...] = ()
        for name, size, index in pick.steps:
            self._tree[path] = name, size
            path += (index,)
        variant = self._tree[path] = Variant(exercise, pick.values, parts)
        return variant

    def section(self, question: Question) -> Section | None:
        place = question.reread or self.reread
        return Section(*place) if place else None


class Sheet:
    """The exercises of one file. Records carry ``name``, and students' numbers depend on it."""

    def __init__(self, name: str, title: str) -> None:
        if not isinstance(name, str) or not re.fullmatch(r"\w[\w.-]{0,39}", name):
            raise ValueError(f"name must be a short word such as 'lab-1', not {name!r}.")
        self.name = name
        self.title = title
        self.exercises: dict[str, Declaration] = {}

    def exercise(
        self, id: str, title: str, reread: tuple[int, str] | None = None
    ) -> Callable[[Callable[[Pick], Exercise]], Callable[[Pick], Exercise]]:
        """Add the decorated function. ``reread`` is a lecture's number and a heading in it."""
        if not isinstance(id, str) or not re.fullmatch(r"[A-Za-z0-9._-]*[0-9]", id):
            raise ValueError(f"id must be text that ends in a digit, such as '2.1', not {id!r}.")
        if id.casefold() in map(str.casefold, self.exercises):
            raise ValueError(f"Sheet {self.name} already has an exercise {id}.")

        def add(function: Callable[[Pick], Exercise]) -> Callable[[Pick], Exercise]:
            self.exercises[id] = Declaration(id, title, reread, function)
            return function

        return add

    def __repr__(self) -> str:
        return f"Sheet({self.name!r}, {self.title!r})"


def tex(value: float) -> str:
    r"""A number for a statement, to stand between dollar signs.

    >>> print(tex(0.85), tex(2.5e-5), tex(1e-6), tex(17520))
    0.85 {2.5 \cdot 10^{-5}} {10^{-6}} 17\,520
    """
    if value and not 1e-3 <= abs(value) < 1e7:
        digits, exponent = f"{value:.9e}".split("e")
        factor = "" if float(digits) == 1 else rf"{float(digits):.10g} \cdot "
        return f"{{{factor}10^{{{int(exponent)}}}}}"  # the braces keep it on one line
    return f"{value:,.10g}".replace(",", r"\," if abs(value) >= 1e4 else "")
