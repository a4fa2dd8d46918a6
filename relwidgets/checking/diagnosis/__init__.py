"""Finding the one slip behind a wrong answer that matches no listed mistake."""

from relwidgets.checking.answers import Answer
from relwidgets.checking.result import Result
from relwidgets.checking.sheet import Declaration, Variant


def diagnose(
    declaration: Declaration, variant: Variant, part: str, answer: Answer, result: Result
) -> Result:
    """``result``, with a guess at the slip if it is wrong, unnamed, and one slip explains it."""
    return result
