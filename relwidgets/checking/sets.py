"""Questions that ask for all minimal paths or all minimal cuts."""

from collections.abc import Collection, Iterable
from dataclasses import dataclass
from functools import cached_property
from typing import Any, ClassVar

from relwidgets.checking.answers import Answer
from relwidgets.checking.question import Question, either, named, settle
from relwidgets.checking.reading.forks import Fork, every_reading
from relwidgets.checking.reading.groups import groups, members
from relwidgets.checking.reading.tree import latex_upright
from relwidgets.checking.reading.words import plain
from relwidgets.checking.result import Result, Unreadable

Sets = list[frozenset[str]]


@dataclass
class _Sets(Question):
    """``answer`` holds the minimal sets. ``elements`` adds any that belong to none of them."""

    elements: Collection[str] = ()

    expects: ClassVar[str] = 'sets of elements, such as "{a,b}, {a,c}"'
    noun: ClassVar[str]
    test: ClassVar[str]

    def prompt(self) -> str:
        return f'{self.text} *(Sets, written like `"{{x,y}}, {{x,z}}"`)*'

    @cached_property
    def _names(self) -> dict[str, str]:
        names = set(map(str, self.elements)).union(*_frozen(self.answer))
        return {plain(name): name for name in sorted(names)}

    def preview(self, text: str) -> str:
        return either(
            r",\ ".join(rf"\{{{latex_upright(_written(s)[1:-1])}\}}" for s in given)
            for given in self._readings({"text": text})
        )

    def _value(self, answer: Answer) -> set[frozenset[str]]:
        return set(settle(self._readings(answer), self._verdict)[0])

    def _judge(self, answer: Answer) -> Result:
        return settle(self._readings(answer), self._verdict)[1]

    def _readings(self, answer: Answer) -> list[Sets]:
        def read(fork: Fork) -> Sets:
            given = list(dict.fromkeys(map(self._read_set, self._groups(answer, fork))))
            if not given or not all(given):
                raise Unreadable(f"There is an empty set here. Give {self.expects}.")
            return given

        return every_reading(read)

    def _verdict(self, given: Sets) -> Result:
        read_as = ", ".join(map(_written, given))
        true = _frozen(self.answer)
        if set(given) == true:
            return Result("correct", "", read_as)
        faults = self._faults(given, true)
        for mistake in self.known_mistakes:
            if set(given) == _frozen(mistake.value):
                return named(mistake, read_as, faults)
        return Result("wrong", faults, read_as)

    def _faults(self, given: Sets, true: set[frozenset[str]]) -> str:
        faults = [
            f"{_written(s)} is a {self.noun}, but is not minimal: it can spare an element."
            if any(minimal < s for minimal in true)
            else f"{_written(s)} is not a {self.noun}: {self.test}."
            for s in given
            if s not in true
        ][:3]
        if missing := len(true.difference(given)):
            verb = " is" if missing == 1 else "s are"
            faults.append(f"{missing} minimal {self.noun}{verb} missing.")
        return " ".join(faults)

    def _groups(self, answer: Answer, fork: Fork) -> list[Any]:
        """One piece of the answer for each set."""
        if "text" in answer:
            return groups(answer["text"], self._names, fork)
        data = answer.get("data", [answer.get("number")])
        items = _items(data)
        if items is None or "calls" in answer:
            raise self._wrong_type(answer)
        if isinstance(data, dict) and all(plain(str(item)) in self._names for item in items):
            return [items]
        return [
            group
            for item in items
            for group in (groups(item, self._names, fork) if isinstance(item, str) else [item])
        ]

    def _read_set(self, group: Any) -> frozenset[str]:
        items = _items(group)
        pieces = [group] if items is None else items
        if not all(type(piece) in (str, int) for piece in pieces):
            raise self._wrong_type()
        failed = self.noun == "cut"
        return frozenset(name for x in pieces for name in members(str(x), self._names, failed))


@dataclass
class Paths(_Sets):
    """All the minimal paths of a system, in any order (lecture 7).

    Parameters
    ----------
    text : str
        The question, as Markdown.
    answer : list of sets
        As ``system.minimal_paths()`` gives them.
    elements : collection of str
        Any elements that are in no minimal path.
    mistakes, rarer, hints, reread, solution, follows
        As for every question: see ``checking.question.Question``.

    Examples
    --------
    >>> from relwidgets import parallel, series
    >>> paths = series("a", parallel("b", "c")).minimal_paths()
    >>> Paths("List them.", paths).judge({"text": "ab, ac"}).status
    'correct'
    """

    noun: ClassVar[str] = "path"
    test: ClassVar[str] = "with only these elements working, the system does not work"


@dataclass
class Cuts(_Sets):
    """All the minimal cuts of a system, in any order (lecture 7).

    Parameters
    ----------
    text : str
        The question, as Markdown.
    answer : list of sets
        As ``system.minimal_cuts()`` gives them.
    elements : collection of str
        Any elements that are in no minimal cut.
    mistakes, rarer, hints, reread, solution, follows
        As for every question: see ``checking.question.Question``.

    Examples
    --------
    >>> from relwidgets import parallel, series
    >>> cuts = series("a", parallel("b", "c")).minimal_cuts()
    >>> Cuts("List them.", cuts).judge({"text": "a, bc"}).status
    'correct'
    """

    noun: ClassVar[str] = "cut"
    test: ClassVar[str] = "with only these elements failed, the system still works"


def _items(data: Any) -> list[Any] | None:
    items = data.get("set") if isinstance(data, dict) else data
    return items if isinstance(items, list) else None


def _frozen(sets: Iterable[Iterable[Any]]) -> set[frozenset[str]]:
    return {frozenset(map(str, members)) for members in sets}


def _written(members: frozenset[str]) -> str:
    return "{" + ", ".join(sorted(members, key=lambda name: (len(name), name))) + "}"
