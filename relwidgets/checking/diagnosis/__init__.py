"""Finding the one slip behind a wrong answer that matches no listed mistake.

The exercise is solved again in many ways, each with a single slip (``candidates``). If exactly one
kind of slip gives the student's answer, and would hardly do so by chance (``matching``), it is
offered as a guess. The verdict never depends on it.
"""

from dataclasses import replace

from relwidgets.checking.answers import Answer
from relwidgets.checking.result import Result
from relwidgets.checking.sheet import Declaration, Variant


def diagnose(
    declaration: Declaration, variant: Variant, part: str, answer: Answer, result: Result
) -> Result:
    """``result``, with a guess at the slip if it is wrong, unnamed, and one slip explains it."""
    if result.status != "wrong" or result.mistake:
        return result
    from relwidgets.checking.diagnosis.matching import fitting
    from relwidgets.checking.diagnosis.reruns import Rerunnable

    slips = fitting(Rerunnable(variant.exercise, declaration, variant), part, answer)
    if len({slip.name for slip in slips}) != 1:
        return result
    first = slips[0]
    places = list(dict.fromkeys(slip.place for slip in slips if slip.what == first.what))
    # With equal elements the same slip fits in several places.
    place = " or ".join(places) if len(places) <= 4 else f"{places[0]}, or one like it"
    guess = f"A guess: you may have {first.what.format(place)}. That would give your answer."
    keeps_advice = not isinstance(first.value, float)  # which set or which input is at fault
    return replace(
        result, advice=f"{guess} {result.advice}" if keeps_advice else guess, mistake=first.name
    )


def prepare(declaration: Declaration, variant: Variant, part: str) -> None:
    """Solve a part in its wrong ways ahead of time, so that its first verdict does not wait."""
    from relwidgets.checking.diagnosis.candidates import candidates
    from relwidgets.checking.diagnosis.reruns import Rerunnable

    candidates(Rerunnable(variant.exercise, declaration, variant), part)
