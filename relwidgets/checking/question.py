"""What every kind of question shares."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Sequence
from dataclasses import KW_ONLY, dataclass, field
from functools import cached_property
from typing import Any, ClassVar, NamedTuple, TypeVar

from relwidgets.checking import answers
from relwidgets.checking.answers import Answer
from relwidgets.checking.mistakes import Mistake
from relwidgets.checking.python_slips import COMMA
from relwidgets.checking.reading.forks import two_ways
from relwidgets.checking.result import Result, Unreadable
from relwidgets.wording import in_words

T = TypeVar("T")

_BEST_FIRST = ("correct", "imprecise", "wrong", "unreadable")


class Section(NamedTuple):
    """A place to reread: a lecture's number and one of its headings."""

    lecture: int
    heading: str

    def __str__(self) -> str:
        return f"lecture {self.lecture}, “{self.heading}”"


@dataclass
class Question(ABC):
    """One thing to answer. A kind of question supplies ``_judge``.

    Parameters
    ----------
    text : str
        The question, as Markdown.
    answer : any
        The right answer, in the form that the kind of question takes.
    mistakes : list of Mistake
        It may hold None, for a mistake that applies to some numbers only.
    rarer : list of Mistake
        More of them. Each is dropped for numbers where it looks like the answer or an earlier one.
    hints : list of str
        Markdown, from a nudge to the method.
    reread : (int, str), optional
        A lecture's number and a heading in it, in place of the exercise's.
    solution : str or function
        The working as Markdown, or a function that returns it.
    follows : function, optional
        Gives this answer from the earlier parts that its arguments name: ``lambda a, b: a + b``.
    """

    text: str
    answer: Any
    _: KW_ONLY
    mistakes: Sequence[Mistake | None] = ()
    rarer: Sequence[Mistake | None] = ()
    hints: Sequence[str] = ()
    reread: tuple[int, str] | None = None
    solution: str | Callable[[], str] = ""
    follows: Callable[..., Any] | None = None

    # Its exercise sets this, so that an answer may use the statement's words.
    statement: str = field(default="", init=False, repr=False, compare=False)

    expects: ClassVar[str]

    @cached_property
    def known_mistakes(self) -> list[Mistake]:
        known = list(filter(None, self.mistakes))
        for mistake in filter(None, self.rarer):
            if self._stands_out(mistake, known):
                known.append(mistake)
        return known

    def _stands_out(self, mistake: Mistake, known: list[Mistake]) -> bool:
        """Whether a rarer mistake can be told from the answer and from those before it."""
        return all(mistake.value != value for value in (self.answer, *(m.value for m in known)))

    def prompt(self) -> str:
        """The question as Markdown, with whatever the student must know about the form.

        >>> from relwidgets.checking import Number
        >>> Number("Find the mean.", 50, "h").prompt()
        'Find the mean. *(Unit: h)*'
        """
        return self.text

    def worked(self) -> str:
        """The worked solution as Markdown; empty if the sheet's author wrote none.

        >>> from relwidgets.checking import Number
        >>> Number("", 50, solution=lambda: "Half of 100.").worked()
        'Half of 100.'
        """
        return self.solution() if callable(self.solution) else self.solution

    def encode(self, value: Any) -> Answer:
        """The form in which ``value`` is stored and judged.

        >>> from relwidgets.checking import Number
        >>> Number("", 50).encode("50 h")
        {'text': '50 h'}
        """
        try:
            return self._encode(value)
        except Unreadable as problem:
            return {"unreadable": str(problem)}

    def judge(self, answer: Answer) -> Result:
        """The verdict on a stored ``answer``, however damaged it is.

        >>> from relwidgets.checking import Number
        >>> Number("", 48, "h").judge({"text": "2 days"}).status
        'correct'
        """
        try:
            answers.validate(answer)
            return Result("blank") if "blank" in answer else self._judge(answer)
        except Unreadable as problem:
            return Result("unreadable", str(problem))

    def preview(self, text: str) -> str:
        """How typed text is read, as LaTeX without dollar signs; "" if there is nothing to show.

        It tells nothing of the verdict: text with two readings shows both. Raises ``Unreadable``.

        >>> from relwidgets.checking import Number
        >>> Number("", 50).preview("2^3")
        '{2}^{3} = 8'
        """
        return ""

    def value(self, answer: Answer) -> Any:
        """What a stored answer says, right or wrong, in the form that ``follows`` takes.

        That is a number, a function of a formula's variables, an option, or a set of sets.
        Raises ``Unreadable`` if the answer is blank or has no single meaning.

        >>> from relwidgets.checking import Number
        >>> Number("", 50, "h").value({"text": "3 days"})
        72
        """
        answers.validate(answer)
        return self._value(answer)

    def _value(self, answer: Answer) -> Any:
        raise Unreadable("This kind of answer has no value to go on with.")

    def _encode(self, value: Any) -> Answer:
        if callable(value) and not hasattr(value, "free_symbols"):
            raise Unreadable(f"This is a function, not its result. Give {self.expects}.")
        return answers.encode(value)

    @abstractmethod
    def _judge(self, answer: Answer) -> Result: ...

    def _wrong_type(self, answer: Answer | None = None) -> Unreadable:
        data = (answer or {}).get("data")
        if isinstance(data, list) and len(data) > 1 and all(map(answers.is_number, data)):
            seen = in_words([*data[:-1][:5], data[-1]])
            return Unreadable(
                f"Python saw several numbers, {seen}. {COMMA}, or put the whole answer in quotes."
            )
        return Unreadable(f"That is not the kind of answer asked for. Give {self.expects}.")


def named(mistake: Mistake, read_as: str, detail: str = "") -> Result:
    return Result("wrong", f"{mistake.message} {detail}".strip(), read_as, mistake.name)


def settle(readings: Sequence[T], verdict: Callable[[T], Result]) -> tuple[T, Result]:
    """Of an answer's readings, the one that is right, or else a known mistake, with its verdict."""
    judged = [(reading, verdict(reading)) for reading in readings]
    reading, result = min(
        judged, key=lambda pair: (_BEST_FIRST.index(pair[1].status), not pair[1].mistake)
    )
    echoes = dict.fromkeys(other.read_as for _, other in judged if other.read_as)
    if len(echoes) > 1 and result.status == "wrong" and not result.mistake:
        raise two_ways(echoes, "Neither is right, so check your working too.")
    return reading, result


def either(readings: Iterable[str]) -> str:
    """The LaTeX of each reading, side by side."""
    return r" \quad\text{or}\quad ".join(dict.fromkeys(readings))
