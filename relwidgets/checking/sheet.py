"""Declaring exercises and collecting them on a sheet."""

import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from string import ascii_lowercase
from typing import Any

from relwidgets.checking.question import Question, Section
from relwidgets.checking.variants import Chooser, Pick


class Exercise:
    """A statement and its questions, with one student's numbers in them.

    Parameters
    ----------
    statement : str
        The story and its data, as Markdown with ``$…$``.
    *questions : Question
        From 1 to 26. Several become the parts a, b, c, worth a point each.
    figure : optional
        Anything that a notebook can display, such as a system. If it is a function, it is called
        only when the exercise is shown, and so never during grading.
    tutor : mapping, optional
        The arguments of ``rw.tutor`` for this exercise's system, as in ``{"system": s, "p": 0.9}``.
        With them the form offers to work it step by step, and slips in the system are diagnosed.
    topic : str, optional
        The topic of ``rw.practice`` that has more problems like it.
    like : str, optional
        The kind of problem that "Another like this" sets: the name of a function in the topic's
        file in ``course/practice``, such as "weibull", or in another's, as "in_time.vote_story".

    Raises
    ------
    ValueError
        If there is no question, or something else stands in the place of one.

    See Also
    --------
    Sheet.exercise : puts it on a sheet. Lecture 0 shows how a student answers one.

    Examples
    --------
    >>> from relwidgets.checking import Probability
    >>> exercise = Exercise(
    ...     "A torch needs both of its batteries. Each works with probability 0.9.",
    ...     Probability("Find $R$.", 0.81, solution="Both must work: $R = 0.9^2 = 0.81$."),
    ...     topic="reduction",
    ... )
    >>> exercise.questions[0].worked()
    'Both must work: $R = 0.9^2 = 0.81$.'
    """

    def __init__(
        self,
        statement: str,
        *questions: Question,
        figure: Any = None,
        tutor: Mapping[str, Any] | None = None,
        topic: str | None = None,
        like: str | None = None,
    ) -> None:
        if not 0 < len(questions) <= 26 or not all(isinstance(q, Question) for q in questions):
            raise ValueError("An Exercise takes a statement and then 1 to 26 questions.")
        for question in questions:
            question.statement = statement
        self.statement = statement
        self.questions = questions
        self.figure = figure
        self.tutor = tutor
        self.topic = topic
        self.like = like


@dataclass(eq=False)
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
    """A numbered list of exercises, each of which gives every student their own numbers.

    Parameters
    ----------
    name : str
        A short word, such as "lab-1". Saved answers carry it and students' numbers depend on it,
        so keep it once the sheet is handed out. Plain numbers belong to the built-in sheets.
    title : str
        What the student sees above the exercises.

    Attributes
    ----------
    exercises : dict
        The exercises by id, in the order in which they were added.

    See Also
    --------
    relwidgets.sheet : opens a sheet's file for a student, as lecture 0 shows.
    verify : proof-reads every variant.

    Examples
    --------
    >>> from relwidgets.checking import Probability
    >>> sheet = Sheet("lab", "Redundant alarms")
    >>> @sheet.exercise("L1", "Two alarms", reread=(4, "Parallel systems"))
    ... def alarms(pick):
    ...     q = pick("q", [0.1, 0.2])
    ...     return Exercise(f"Each fails with {q}.", Probability("Find $Q$ of the pair.", q**2))
    >>> [variant.exercise.statement for variant in sheet.exercises["L1"].variants()]
    ['Each fails with 0.1.', 'Each fails with 0.2.']
    """

    def __init__(self, name: str, title: str) -> None:
        if not isinstance(name, str) or not re.fullmatch(r"\w[\w.-]{0,39}", name):
            raise ValueError(f"name must be a short word such as 'lab-1', not {name!r}.")
        self.name = name
        self.title = title
        self.exercises: dict[str, Declaration] = {}

    def exercise(
        self, id: str, title: str, reread: tuple[int, str] | None = None
    ) -> Callable[[Callable[[Pick], Exercise]], Callable[[Pick], Exercise]]:
        """A decorator that adds an exercise: a function from a ``Pick`` to an ``Exercise``.

        Parameters
        ----------
        id : str
            Text that ends in a digit, such as "2.1". Its parts are then "2.1a", "2.1b", …
        title : str
            A few words, shown in the score.
        reread : (int, str), optional
            The number of the lecture that teaches the method, and a heading in it.

        Returns
        -------
        callable
            The decorator, which leaves the function as it is.

        Raises
        ------
        ValueError
            If the id is malformed, or is already on the sheet in any letter case.

        Examples
        --------
        >>> from relwidgets.checking import Count
        >>> sheet = Sheet("lab", "Redundant alarms")
        >>> @sheet.exercise("L1", "Counting states")
        ... def states(pick):
        ...     n = pick("n", [3, 4, 5])
        ...     return Exercise(f"There are {n} alarms.", Count("How many states?", 2**n))
        >>> list(sheet.exercises)
        ['L1']
        """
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
    r"""A number as LaTeX, to stand between dollar signs in a statement.

    Parameters
    ----------
    value : float
        Any finite number. Up to ten significant digits are kept.

    Returns
    -------
    str
        A power of ten below 0.001 and from ten million up; otherwise the plain number, with thin
        spaces between its thousands from 10 000 up.

    Examples
    --------
    >>> print(tex(0.85), tex(2.5e-5), tex(1e-6), tex(17520))
    0.85 {2.5 \cdot 10^{-5}} {10^{-6}} 17\,520
    """
    if value and not 1e-3 <= abs(value) < 1e7:
        digits, exponent = f"{value:.9e}".split("e")
        factor = "" if float(digits) == 1 else rf"{float(digits):.10g} \cdot "
        return f"{{{factor}10^{{{int(exponent)}}}}}"  # the braces keep it on one line
    return f"{value:,.10g}".replace(",", r"\," if abs(value) >= 1e4 else "")
