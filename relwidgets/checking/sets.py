"""Questions that ask for all minimal paths or all minimal cuts."""

import re
from collections.abc import Collection, Iterable
from dataclasses import dataclass
from functools import cached_property
from typing import Any, ClassVar

from relwidgets.checking.answers import Answer
from relwidgets.checking.question import Question, named
from relwidgets.checking.result import Result, Unreadable, quote
from relwidgets.checking.tokens import plain

_BRACKETED = re.compile(r"[{(\[]([^{}()\[\]]*)[})\]]")
_BETWEEN_SETS = re.compile(r"(?:[\s,;.{}()\[\]]|and\b|[^\W\d]\w*\s*=)*")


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

    def _value(self, answer: Answer) -> set[frozenset[str]]:
        return set(map(self._read_set, self._groups(answer)))

    def _judge(self, answer: Answer) -> Result:
        given = list(dict.fromkeys(map(self._read_set, self._groups(answer))))
        if not given or not all(given):
            raise Unreadable(f"There is an empty set here. Give {self.expects}.")
        read_as = ", ".join(map(_written, given))
        true = _frozen(self.answer)
        if set(given) == true:
            return Result("correct", "", read_as)
        faults = self._faults(given, true)
        for mistake in self.known_mistakes:
            if set(given) == _frozen(mistake.value):
                return named(mistake, read_as, faults)
        return Result("wrong", faults, read_as)

    def _faults(self, given: list[frozenset[str]], true: set[frozenset[str]]) -> str:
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

    def _groups(self, answer: Answer) -> list[Any]:
        """One piece of the answer for each set."""
        if "text" in answer:
            return _split(answer["text"])
        data = answer.get("data", [answer.get("number")])
        items = _items(data)
        if items is None or "calls" in answer:
            raise self._wrong_type(answer)
        if isinstance(data, dict) and all(plain(str(item)) in self._names for item in items):
            return [items]
        return [
            group for item in items for group in (_split(item) if isinstance(item, str) else [item])
        ]

    def _read_set(self, group: Any) -> frozenset[str]:
        items = _items(group)
        pieces = [group] if items is None else items
        if not all(type(piece) in (str, int) for piece in pieces):
            raise Unreadable(f"That is not the kind of answer asked for. Give {self.expects}.")
        return frozenset(name for piece in pieces for name in self._read_names(str(piece)))

    def _read_names(self, text: str) -> Iterable[str]:
        """The names in ``a, b``, ``a-b`` or ``ab``."""
        choices = "|".join(map(re.escape, sorted(self._names, key=len, reverse=True)))
        for name, unknown in re.findall(
            rf"({choices})|[\s,;'\"*·+&>→–−-]|(\w+|.)", plain(text), re.DOTALL
        ):
            if unknown:
                raise Unreadable(
                    f"There is no element {quote(unknown)}. "
                    f"The elements are {', '.join(self._names.values())}."
                )
            if name:
                yield self._names[name]


@dataclass
class Paths(_Sets):
    """All minimal paths: ``Paths(text, system.minimal_paths())``."""

    noun: ClassVar[str] = "path"
    test: ClassVar[str] = "with only these elements working, the system does not work"


@dataclass
class Cuts(_Sets):
    """All minimal cuts: ``Cuts(text, system.minimal_cuts())``."""

    noun: ClassVar[str] = "cut"
    test: ClassVar[str] = "with only these elements failed, the system still works"


def _split(text: str) -> list[str]:
    """Sets are set apart by brackets; failing that by the strongest separator present."""
    if groups := _BRACKETED.findall(text):
        if not _BETWEEN_SETS.fullmatch(_BRACKETED.sub(" ", text)):
            raise Unreadable('Put every set in its own brackets, as in "{a,b}, {c}".')
        return groups
    text = text.strip().rstrip(".")
    separators = (r"[;+\n]", ", ", r"\s", ",")
    separator = next((s for s in separators if re.search(s, text)), ",")
    if separator == ", " and not re.search(r"(?<!\w)\w,\w(?!\w)", text):
        separator = ","  # "ab,ac, ad" is three sets, but "1,4, 2,5" is two
    return [group for group in re.split(separator, text) if group.strip()]


def _items(data: Any) -> list[Any] | None:
    items = data.get("set") if isinstance(data, dict) else data
    return items if isinstance(items, list) else None


def _frozen(sets: Iterable[Iterable[Any]]) -> set[frozenset[str]]:
    return {frozenset(map(str, members)) for members in sets}


def _written(members: frozenset[str]) -> str:
    return "{" + ", ".join(sorted(members, key=lambda name: (len(name), name))) + "}"
