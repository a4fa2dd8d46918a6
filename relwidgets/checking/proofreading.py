"""Proof-reading a sheet: every variant that any id can get is tried, so none is left to luck."""

from collections.abc import Iterator
from itertools import islice
from typing import Any

from relwidgets.checking import tolerance
from relwidgets.checking.choices import Design
from relwidgets.checking.mistakes import COMMON, Mistake
from relwidgets.checking.numeric import Count, Number, Probability
from relwidgets.checking.question import Question
from relwidgets.checking.result import Result
from relwidgets.checking.sheet import Declaration, Sheet

MAX_VARIANTS = 5000
NONSENSE = "no idea @#?"


def verify(sheet: Sheet) -> None:
    """Raise ValueError, naming the exercises and their numbers, if anything is amiss.

    Parameters
    ----------
    sheet : Sheet
        Each of its variants is tried: the answer must pass, each mistake must differ from it and
        from the others, and there must be two hints.

    Examples
    --------
    >>> from relwidgets.course.sheets.loader import load
    >>> verify(load(0))
    """
    found = [
        problem
        for declaration in sheet.exercises.values()
        for problem in islice(_problems(declaration), 5)
    ]
    if found:
        raise ValueError("\n".join([f"Sheet {sheet.name} needs mending:", *found]))


def _problems(declaration: Declaration) -> Iterator[str]:
    variants = list(islice(declaration.variants(), MAX_VARIANTS + 1))
    if len(variants) > MAX_VARIANTS:
        yield f"{declaration.id} has over {MAX_VARIANTS} variants; shorten its lists."
        return
    for variant in variants:
        if variant.parts.keys() != variants[0].parts.keys():
            yield f"{declaration.id} with {variant.numbers}: the parts differ between students."
        for id, question in variant.parts.items():
            for fault in _faults(question):
                yield f"{id} with {variant.numbers}: {fault}."


def _faults(question: Question) -> Iterator[str]:
    def judge(value: Any) -> Result:
        return question.judge(question.encode(value))

    if isinstance(question.hints, str) or len(question.hints) < 2:
        yield "it needs a list of at least two hints"
    if not question.known_mistakes:
        yield "it needs at least one mistake"
    if not (result := judge(question.answer)):
        yield f"its own answer is {result.status} ({result.message})"
        return
    if judge(NONSENSE).status != "unreadable":
        yield "nonsense is not reported as unreadable"
    if isinstance(question, Probability) and not 0 <= question.answer <= 1:
        yield f"its answer {question.answer} is not a probability"
    for mistake in question.known_mistakes:
        result = judge(mistake.value)
        if result:
            if not _near_miss(question, mistake):
                yield f"the mistake {mistake.name!r} gives the right answer"
        elif result.mistake != mistake.name and mistake in question.mistakes:
            yield f"the mistake {mistake.name!r} is taken for {result.mistake or result.message!r}"
        if not (mistake.message or isinstance(question, Design)):
            yield f"the mistake {mistake.name!r} needs a message, or a name from {list(COMMON)}"
    if isinstance(question, Number) and not isinstance(question, Count):
        yield from _look_alikes(question)


def _near_miss(question: Question, mistake: Mistake) -> bool:
    """Whether a mistake's number differs from the answer, though by less than the tolerance."""
    if not isinstance(question, Number):
        return False
    error = tolerance.error(float(mistake.value), float(question.answer), question.is_probability)
    return 1e-9 < error <= tolerance.TOLERANCE


def _look_alikes(question: Number) -> Iterator[str]:
    """Mistakes that differ, but by less than a student's rounding."""
    mistakes = [m for m in question.mistakes if m and not _near_miss(question, m)]
    for index, a in enumerate(mistakes):
        for b in mistakes[:index]:
            if a.name != b.name and tolerance.close(
                float(a.value), float(b.value), question.is_probability
            ):
                yield f"the mistakes {a.name!r} and {b.name!r} cannot be told apart"
