"""A topic of practice: the kinds of problem that it has, and the problem that a seed gives."""

import random
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple, TypeVar

from relwidgets.checking import Exercise, Probability, Sheet
from relwidgets.checking.question import Question
from relwidgets.checking.result import Result
from relwidgets.widgets.forms.memory import Memory
from relwidgets.widgets.forms.sheet import FormSheet

T = TypeVar("T")
LEVELS = {1: "easy", 2: "medium", 3: "hard"}


class Dice:
    """Random choices, the same everywhere: of its generator, Python keeps only ``random`` fixed."""

    def __init__(self, seed: str) -> None:
        self._random = random.Random(seed).random

    def __call__(self, values: Sequence[T]) -> T:
        """One of the values."""
        return values[int(self._random() * len(values))]

    def some(self, values: Sequence[T], count: int) -> list[T]:
        """Several of the values, none twice, in any order."""
        return sorted(values, key=lambda _: self._random())[:count]


Maker = Callable[[Dice], Exercise]


class Kind(NamedTuple):
    """One kind of problem. ``heading`` is where the topic's lecture teaches it."""

    level: int
    heading: str
    make: Maker

    @property
    def name(self) -> str:
        return self.make.__name__


@dataclass
class Topic:
    """Kinds of problem, which the seeds take in turn. ``lecture`` is the one to read."""

    name: str
    title: str
    lecture: int
    kinds: list[Kind] = field(default_factory=list)

    def kind(self, level: int, heading: str) -> Callable[[Maker], Maker]:
        """A decorator that adds a kind: a function from ``Dice`` to an ``Exercise``."""

        def add(make: Maker) -> Maker:
            self.kinds.append(Kind(level, heading, make))
            return make

        return add

    def kind_of(self, seed: int) -> Kind:
        return self.kinds[seed % len(self.kinds)]

    def seed_for(self, kind: Kind, dice: Dice) -> int:
        """One of the seeds that give a problem of this kind."""
        return dice(range(self.kinds.index(kind), 100_000, len(self.kinds)))

    def exercise(self, seed: int) -> Exercise:
        exercise = self.kind_of(seed).make(Dice(f"{self.name} {seed}"))
        exercise.topic = self.name
        return exercise


class Problem(FormSheet):
    """A sheet of one exercise, which is never graded. As the last line of a cell it shows its form.

    ``id`` names the exercise, and ``level`` is 1, 2 or 3. ``book`` names a journal for its answers.
    """

    def __init__(self, topic: Topic, seed: int, book: str | None = None) -> None:
        kind, exercise = topic.kind_of(seed), topic.exercise(seed)
        self.topic, self.seed, self.level, self.id = topic, seed, kind.level, f"P{seed}"
        sheet = Sheet(f"{topic.name}-{seed}"[:40], topic.title)
        sheet.exercise(self.id, topic.title, (topic.lecture, kind.heading))(lambda pick: exercise)
        super().__init__(
            sheet,
            graded=False,
            memory=Memory(sheet.name, book) if book else None,
            label=f"{topic.title} · {LEVELS[kind.level]}",
        )

    def ask(self, id: str | None = None) -> None:
        """Show the problem, or the part ``id``, as a form."""
        super().ask(id or self.id)

    def check(self, id: str, answer: Any = ..., *more: Any) -> Result:
        """Judge an answer to the part ``id`` and show the feedback. No record is left to grade."""
        result = self.submit(self._part(id), (answer, *more) if more else answer)
        result._show()
        return result

    def _ipython_display_(self) -> None:
        self.ask()

    def __repr__(self) -> str:
        return f'rw.problem("{self.topic.name}", seed={self.seed})'


def traps(question: Question) -> list[str]:
    """The names of the slips that a question would catch."""
    names = {mistake.name for mistake in question.known_mistakes}
    return sorted(names | {"Q for R"} if isinstance(question, Probability) else names)
