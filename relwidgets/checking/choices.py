"""Questions answered by a choice among options, or by a design of the student's own."""

import copy
import json
from collections.abc import Callable, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field
from functools import cached_property
from typing import Any, ClassVar

from relwidgets.checking.answers import Answer
from relwidgets.checking.question import Question, named
from relwidgets.checking.reading.options import Options
from relwidgets.checking.result import Result, Unreadable


@dataclass
class Choice(Question):
    """One of several options, named by its label or in its own words. Two at once are refused.

    Parameters
    ----------
    text : str
        The question, as Markdown.
    answer : str
        The right option's label.
    options : list of str, or dict
        Short words, or a mapping from short labels to longer Markdown.
    synonyms : dict
        Other names for an option, by label. A closing * stands for any ending.
    mistakes, rarer, hints, reread, solution, follows
        As for every question: see ``checking.question.Question``.

    Examples
    --------
    >>> region = Choice("Which region?", "III", ["I", "II", "III"], synonyms={"III": ["wear*"]})
    >>> [region.judge({"text": text}).status for text in ("3", "wear-out", "II", "I, II")]
    ['correct', 'correct', 'wrong', 'unreadable']
    """

    options: Sequence[str] | Mapping[str, str]
    _: KW_ONLY
    synonyms: Mapping[str, Sequence[str]] = field(default_factory=dict)

    expects: ClassVar[str] = "one of the options, in quotes"

    def prompt(self) -> str:
        if isinstance(self.options, Mapping):
            lines = (f'- `"{label}"`: {text}' for label, text in self.options.items())
            return "\n".join([self.text, "", *lines])
        listed = ", ".join(f'`"{option}"`' for option in self.options)
        return f"{self.text} *(One of {listed})*"

    @cached_property
    def _reader(self) -> Options:
        long = self.options if isinstance(self.options, Mapping) else {}
        described = {str(label): long.get(label, "") for label in self.options}
        return Options(described, self.synonyms, self.text, self.statement)

    def _value(self, answer: Answer) -> str:
        if "text" not in answer and "number" not in answer:
            raise self._wrong_type()
        text = str(answer.get("text", answer.get("number"))).strip()
        return text if text in self.options else self._reader.chosen(text)

    def _judge(self, answer: Answer) -> Result:
        chosen = self._value(answer)
        if chosen == str(self.answer):
            return Result("correct", "", chosen)
        for mistake in self.known_mistakes:
            if chosen == str(mistake.value):
                return named(mistake, chosen)
        return Result("wrong", "That is not the one. Test it against the definition.", chosen)


@dataclass
class Design(Question):
    """An open question, which any design within the limits passes (lecture 11).

    Parameters
    ----------
    text : str
        The question, as Markdown.
    answer : any
        Just one design that passes.
    missed : function
        Gets the student's lists, dicts, numbers and text. It returns {name: message} for each
        limit that the design misses, and raises ValueError for what is no design at all.
    mistakes, rarer, hints, reread, solution, follows
        As for every question: see ``checking.question.Question``.

    Examples
    --------
    >>> pumps = Design("How many?", 2, lambda n: {"dear": "Too dear."} if n > 3 else {})
    >>> pumps.judge({"number": 3}).status, pumps.judge({"number": 4}).advice
    ('correct', 'Too dear.')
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
