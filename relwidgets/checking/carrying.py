"""An error carried forward: a later part that is right for the student's own earlier answers."""

import inspect
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from relwidgets.checking.answers import Answer
from relwidgets.checking.functions import Formula
from relwidgets.checking.question import Question
from relwidgets.checking.result import Result
from relwidgets.checking.sheet import Variant

CARRIED = "error carried forward"


def built_on(variant: Variant, part: str) -> list[str]:
    """The ids of the earlier parts that a part's ``follows`` names."""
    follows = variant.parts[part].follows
    names = inspect.signature(follows).parameters if follows else ()
    return [id for id in variant.parts if id < part and id[-1] in names]


def carried_forward(
    variant: Variant, part: str, answers: Mapping[str, Answer | None], result: Result
) -> Result:
    """``result``, with other advice if the part's only fault comes from an earlier answer.

    ``answers`` holds the stored answers by part. An unanswered part counts with its right value.
    """
    if result.status != "wrong":
        return result
    values, faulty = {}, []
    try:
        for id in built_on(variant, part):
            question = variant.parts[id]
            given = answers.get(id) or {"blank": None}
            status = question.judge(given).status
            if status in ("wrong", "imprecise"):
                faulty.append(f"({id[-1]})")
            is_usable = status in ("wrong", "imprecise", "correct") and "calls" not in given
            values[id[-1]] = question.value(given) if is_usable else right_value(question)
        if not (faulty and following(variant.parts[part], values).judge(answers[part] or {})):
            return result
    except (ArithmeticError, LookupError, TypeError, ValueError):  # as from a root of −1
        return result
    earlier, is_ = " and ".join(faulty), "is" if len(faulty) == 1 else "are"
    advice = (
        f"Your method is right: this follows from your own {earlier}, which {is_} not right yet. "
        f"Mend {earlier}, then work this part again."
    )
    return replace(result, advice=advice, mistake=CARRIED)


def right_value(question: Question) -> Any:
    """The right answer, in the form that ``follows`` takes."""
    if isinstance(question, Formula) and callable(question.answer):
        call = question._by_name(question.answer)
        return lambda **point: call({name: point[name] for name in question.variables})
    return question.value(question.encode(question.answer))


def following(question: Question, values: dict[str, Any]) -> Question:
    """The question whose right answer is the one that follows from ``values``."""
    follows = question.follows
    assert follows is not None
    if not isinstance(question, Formula):
        return replace(question, answer=follows(**values), mistakes=(), rarer=())
    names = inspect.signature(follows).parameters

    def at(*given: float, **point: float) -> float:
        point |= dict(zip(question.variables, given, strict=False))
        known = {name: _at(value, point) for name, value in values.items()}
        return follows(**{name: x for name, x in (point | known).items() if name in names})

    at.__signature__ = inspect.Signature(  # type: ignore[attr-defined]
        [inspect.Parameter(name, inspect.Parameter.KEYWORD_ONLY) for name in question.variables]
    )
    return replace(question, answer=at, mistakes=(), rarer=())


def _at(value: Any, point: dict[str, float]) -> Any:
    return value(**point) if callable(value) else value
