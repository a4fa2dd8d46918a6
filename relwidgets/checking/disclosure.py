"""What a worked solution gives away, and finding one that does not."""

import re
from collections.abc import Collection, Iterator
from functools import partial
from itertools import count, islice

from relwidgets.checking import tolerance
from relwidgets.checking.carrying import built_on
from relwidgets.checking.numeric import Count, Number, Probability
from relwidgets.checking.question import Question
from relwidgets.checking.sheet import Declaration, Variant
from relwidgets.checking.variants import chooser

TRIES = 40
_NUMBER = re.compile(r"(\d+(?:\\,\d{3})*(?:\.\d+)?)(?:\s*\\(?:cdot|times)\s*10\^\{?(-?\d+))?")


def given_away(variant: Variant, part: str) -> list[str]:
    """The parts whose answers can be read off the solution of ``part``, which is among them."""
    text, sources = variant.parts[part].worked(), built_on(variant, part)
    return [id for id in variant.parts if id in (part, *sources) or _is_printed(variant, id, text)]


def other_numbers(
    declaration: Declaration, own: Variant, part: str, secret: Collection[str]
) -> Variant | None:
    """A variant whose solution of ``part`` has another answer than ``own``, or None.

    It prints none of the numbers that answer the parts ``secret``. If there is a choice, it does
    not build on any of their answers either.
    """
    usable = None
    for other in _others(declaration, own):
        if other.parts.keys() != own.parts.keys() or _fits(own.parts[part], other.parts[part]):
            continue
        text = other.parts[part].worked()
        if any(_is_printed(own, id, text) for id in secret):
            continue
        sources = set(built_on(other, part)).intersection(secret)
        if not any(_fits(own.parts[id], other.parts[id]) for id in sources):
            return other
        usable = usable or other
    return usable


def _others(declaration: Declaration, own: Variant) -> Iterator[Variant]:
    """Other variants, in a fixed order: those of made-up ids first, as they differ the most."""
    choosers = map(partial(chooser, sheet="", exercise=declaration.id), map(str, count()))
    seen = {id(own)}
    for variants in (map(declaration.variant, choosers), declaration.variants()):
        for variant in islice(variants, TRIES):
            if id(variant) not in seen:
                seen.add(id(variant))
                yield variant


def _fits(own: Question, other: Question) -> bool:
    """Whether the answer to ``other`` would do for ``own``, or nearly."""
    return own.judge(own.encode(other.answer)).status in ("correct", "imprecise")


def _is_printed(variant: Variant, part: str, text: str) -> bool:
    """Whether a part's number stands in ``text``, and not just because the statement has it."""
    question = variant.parts[part]
    if not isinstance(question, Number) or isinstance(question, Count):
        return False  # a small whole number stands in any text
    stated = variant.exercise.statement + " ".join(q.text for q in variant.parts.values())
    return any(
        tolerance.close(number, abs(float(question.answer)), isinstance(question, Probability))
        for number in _numbers(text) - _numbers(stated) - set(range(13))
    )


def _numbers(text: str) -> set[float]:
    found = _NUMBER.findall(text)
    return {float(digits.replace(r"\,", "") + f"e{power or 0}") for digits, power in found}
