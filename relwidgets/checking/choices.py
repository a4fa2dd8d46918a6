"""Questions answered by a choice among options, or by a design of the student's own."""

import copy
import json
import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, ClassVar

from relwidgets.checking.answers import Answer
from relwidgets.checking.question import Question, named
from relwidgets.checking.result import Result, Unreadable, quote
from relwidgets.checking.tokens import plain

_FILLERS = {"a", "an", "the", "in", "system", "law", "line", "step", "option"}


@dataclass
class Choice(Question):
    """``options`` are short words, or a mapping from short labels to longer Markdown."""

    options: Sequence[str] | Mapping[str, str]

    expects: ClassVar[str] = "one of the options, in quotes"

    def prompt(self) -> str:
        if isinstance(self.options, Mapping):
            lines = (f'- `"{label}"`: {text}' for label, text in self.options.items())
            return "\n".join([self.text, "", *lines])
        listed = ", ".join(f'`"{option}"`' for option in self.options)
        return f"{self.text} *(One of {listed})*"

    def _judge(self, answer: Answer) -> Result:
        if "text" not in answer and "number" not in answer:
            raise self._wrong_type(answer)
        chosen = self._option(str(answer.get("text", answer.get("number"))))
        if chosen == str(self.answer):
            return Result("correct", "", chosen)
        for mistake in self.known_mistakes:
            if chosen == str(mistake.value):
                return named(mistake, chosen)
        return Result("wrong", "That is not the one. Test it against the definition.", chosen)

    def _option(self, text: str) -> str:
        options = list(map(str, self.options))
        for simplify in (plain, _gist):
            matches = [option for option in options if simplify(option) == simplify(text.strip())]
            if len(matches) == 1:
                return matches[0]
        raise Unreadable(f"{quote(text)} is not one of the options: {', '.join(options)}.")


@dataclass
class Design(Question):
    """An open question. ``answer`` is just one design that passes.

    ``missed`` gets the student's lists, dicts, numbers and text. It returns {name: message} for
    each limit that the design misses, and raises ValueError for what is no design at all.
    """

    missed: Callable[[Any], Mapping[str, str]]

    expects: ClassVar[str] = "a design in the form that the question shows"

    def _judge(self, answer: Answer) -> Result:
        [(kind, design)] = answer.items()
        if kind == "calls":
            raise self._wrong_type(answer)
        try:
            missed = self.missed(copy.deepcopy(design))
        except ValueError as problem:
            raise Unreadable(str(problem)) from None
        except (TypeError, LookupError, AttributeError, ArithmeticError):
            raise self._wrong_type(answer) from None
        read_as = json.dumps(design, ensure_ascii=False, sort_keys=True)
        if not missed:
            return Result("correct", "This design meets every limit.", read_as)
        return Result("wrong", " ".join(missed.values()), read_as, next(iter(missed)))


def _gist(text: str) -> str:
    """Without punctuation and filler words, so that “a parallel system.” is “parallel”."""
    words = re.findall(r"[^\s.,;:!()'\"–-]+", plain(text))
    return "".join([word for word in words if word not in _FILLERS] or words[-1:])
