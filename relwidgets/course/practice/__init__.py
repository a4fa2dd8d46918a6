"""Endless practice: a topic a file, each with its kinds of problem from easy to hard."""

import importlib
import random
from functools import cache
from typing import TYPE_CHECKING

from relwidgets import arguments
from relwidgets.checking import Exercise
from relwidgets.checking.question import Section
from relwidgets.widgets.forms.sheet import in_notebook
from relwidgets.widgets.page import LOCK
from relwidgets.widgets.practice.topic import Problem, Topic

if TYPE_CHECKING:
    from relwidgets.widgets.practice.card import PracticeCard

NAMES = (
    "laws",
    "bathtub",
    "reduction",
    "m_of_n",
    "decomposition",
    "in_time",
    "paths_cuts",
    "three_state",
    "standby",
    "availability",
    "fault_trees",
)
"""The topics, in the order of the lectures. Each is a file here."""


def practice(topic: str | None = None) -> None:
    """Show endless problems, with hints and worked solutions. They are never graded.

    The problems get harder as you get them right, and return to what you got wrong, on the sheets
    too. Your mastery of each topic is kept in the workbook. Every lecture's end leads here.

    Parameters
    ----------
    topic
        "laws", "bathtub", "reduction", "m_of_n", "decomposition", "in_time", "paths_cuts",
        "three_state", "standby", "availability" or "fault_trees". By default, a mix.

    See Also
    --------
    problem : one problem, by its seed.

    Examples
    --------
    Outside a notebook there is only the text of a problem.

    >>> practice("three_state")  # doctest: +ELLIPSIS
    **Three-state elements · ...
    """
    name = None if topic is None else _named(topic).name
    if not in_notebook():
        return problem(name or random.choice(NAMES)).ask()
    from relwidgets.widgets.practice.card import PracticeCard

    with LOCK:
        PracticeCard(topics(), name).show()


def problem(topic: str, seed: int | None = None) -> Problem:
    """One problem of ``practice``, as a sheet with one exercise. It does not count for mastery.

    Its answers last only until the kernel restarts; ``practice`` keeps its own.

    Parameters
    ----------
    topic
        As for ``practice``.
    seed
        A whole number from 0 up. The same seed gives the same problem on every machine, and
        successive seeds take the topic's kinds of problem in turn. By default, any.

    Returns
    -------
    Problem
        It has a sheet's ``ids``, ``question``, ``judge``, ``ask``, ``hint`` and ``solution``, which
        lecture 0 shows, and a ``level`` from 1 to 3. As the last line of a cell it shows its form.

    Examples
    --------
    >>> one = problem("reduction", seed=7)
    >>> one.ids
    ['P7a', 'P7b']
    >>> one.judge("P7b", one.question("P7b").answer).status
    'correct'
    """
    seed = random.randrange(100_000) if seed is None else arguments.count("seed", seed, 0)
    made = Problem(_named(topic), seed)
    made.solutions = "free"
    return made


def another(exercise: Exercise, section: Section | None) -> "PracticeCard":
    """The card that "Another like this" opens under an exercise that cites this section."""
    from relwidgets.widgets.practice.card import PracticeCard

    name, _, like = (exercise.like or "").rpartition(".")
    topic = _named(name or exercise.topic or "")
    if like and like not in (names := [kind.name for kind in topic.kinds]):
        raise ValueError(f"like must be one of {', '.join(map(repr, names))}, not {like!r}.")
    kinds = [
        kind
        for kind in topic.kinds
        if (kind.name == like if like else section == (topic.lecture, kind.heading))
    ]
    return PracticeCard(topics(), topic.name, like=kinds)


@cache
def topics() -> dict[str, Topic]:
    return {name: importlib.import_module(f"{__name__}.{name}").topic for name in NAMES}


def _named(topic: str) -> Topic:
    name = "_".join(topic.casefold().replace("-", " ").split()) if isinstance(topic, str) else ""
    if name not in NAMES:
        raise ValueError(f"topic must be one of {', '.join(map(repr, NAMES))}, not {topic!r}.")
    return topics()[name]
