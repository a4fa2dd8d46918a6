"""Which slips give a student's answer, and would hardly do so by chance."""

from collections.abc import Iterator

import numpy as np

from relwidgets.checking import tolerance
from relwidgets.checking.answers import Answer
from relwidgets.checking.diagnosis import slip
from relwidgets.checking.diagnosis.candidates import candidates
from relwidgets.checking.diagnosis.reruns import Rerunnable
from relwidgets.checking.diagnosis.slip import Guess
from relwidgets.checking.functions import Formula
from relwidgets.checking.numeric import Number

# A fit counts only if few of the 2·REACH numbers that could be written around it fit any slip.
# That holds the share of random numbers that get a diagnosis to a few per cent.
REACH = 25
CROWD = 5
DRIFT = 3e-4  # how far rounding on the way moves a result, as a share of it


def fitting(source: Rerunnable, part: str, answer: Answer) -> list[Guess]:
    """The slips that explain a stored answer, which has been judged wrong."""
    question = source.variant.parts[part]
    if not (guesses := candidates(source, part)):
        return []
    try:
        given = question.value(answer)
        if isinstance(question, Formula):
            given = np.array([given(**point) for point in question.points])
    except (ArithmeticError, ValueError):
        return []
    if isinstance(question, Number):
        return _near(float(given), guesses, question.is_probability)
    if isinstance(question, Formula):
        values = np.reshape([guess.value for guess in guesses], (-1, len(given)))
        fits = np.isclose(values, given, rtol=1e-6, atol=1e-12).all(axis=1)
        return [guess for guess, fit in zip(guesses, fits, strict=True) if fit]
    return [guess for guess in guesses if guess.value == given]


def _near(given: float, guesses: list[Guess], probability: bool) -> list[Guess]:
    if abs(given) < 1e-100 or (probability and given == 1):  # no digits to go by
        return []
    for pool, room in _pools(given, guesses, probability):
        if fits := [guess for guess in pool if abs(guess.value - given) <= room]:
            around = {round((guess.value - given) / (2 * room)) for guess in pool}
            crowd = CROWD if pool is guesses else CROWD + 2  # an exact fit is better evidence
            return fits if sum(abs(step) <= REACH for step in around) <= crowd else []
    return []


def _pools(
    given: float, guesses: list[Guess], probability: bool
) -> Iterator[tuple[list[Guess], float]]:
    """Slips, and how far off the answer may be: exact, rounded, then rounded on the way."""
    place = tolerance.last_place(given)
    digits = tolerance.digits(given)
    exact = [g for g in guesses if abs((g.value / place + 0.5) % 1 - 0.5) < 1e-6]
    # One digit tells nothing, unless it is the answer's own in another place.
    yield [g for g in exact if digits > 1 or g.name == slip.TEN], place / 2
    if digits > 2:
        yield guesses, max(place * 0.5001, abs(given) * 1e-11)
        scale = min(given, 1 - given) if probability and 0 < given < 1 else abs(given)
        yield guesses, max(place * 0.5001, scale * DRIFT)
