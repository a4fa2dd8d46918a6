"""Questions whose answer is one number."""

import math
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import chain
from typing import ClassVar

from relwidgets.checking import python_slips, tolerance
from relwidgets.checking.answers import Answer, number
from relwidgets.checking.mistakes import Mistake
from relwidgets.checking.question import Question, either, named, settle
from relwidgets.checking.reading.asked import Asked, asked_by
from relwidgets.checking.reading.forks import two_ways
from relwidgets.checking.reading.quantities import Quantity, by_dots
from relwidgets.checking.reading.tree import latex_number, latex_upright
from relwidgets.checking.result import Result

APART = 3  # units of the second digit; nearer the answer, slips lie too thick for two digits
NO_DOTS = "Write thousands with a space, or with no mark."
BOTH_FIT = "These digits fit a wrong method as well as the right one. Give more of them."


@dataclass
class Number(Question):
    """A number, which is correct within 0.5%.

    A listed mistake that lies inside the tolerance is still named, if the answer has four or more
    digits and they are the mistake's. If fewer are exactly the mistake's, and are not the answer
    rounded to three or more, they earn no point either.

    Parameters
    ----------
    text : str
        The question, as Markdown.
    answer : float
        The right value, in ``unit``.
    unit : str
        Such as "h", "1/year", "years²" or "days^m". An answer in another unit of time is converted.
    mistakes, rarer, hints, reread, solution, follows
        As for every question: see ``checking.question.Question``.

    Examples
    --------
    >>> Number("Find the rate.", 5e-6, "1/h").judge({"text": "5000 FIT"}).message
    'Read as 5e-06 1/h.'
    """

    unit: str = ""

    expects: ClassVar[str] = 'a number, such as 1250.5 or "1 250,5"'
    is_probability: ClassVar[bool] = False
    _kind: ClassVar[str] = "number"

    def prompt(self) -> str:
        return f"{self.text} *(Unit: {self.unit})*" if self.unit else self.text

    def preview(self, text: str) -> str:
        unit = r"\ " + latex_upright(self.unit) if self.unit else ""
        shown = []
        for reading in chain(*by_dots(text, self._asked)):
            value = latex_number(tolerance.written(reading.value)) + unit
            is_sum = reading.typed.parts and reading.factor == 1 and reading.typed.kind != "-"
            shown.append(f"{reading.typed.latex} = {value}" if is_sum else value)
        return either(shown)

    @cached_property
    def _asked(self) -> Asked:
        return asked_by(self.text, self._kind, self.unit, self.statement)

    def _readings(self, answer: Answer) -> list[Quantity]:
        if "text" in answer:
            found, others = by_dots(answer["text"], self._asked)
            # Most dots are decimal points, so 16.920 is 16920 too only where that is nearer.
            if others:
                nearest = min(map(self._distance, found))
                others = tuple(other for other in others if self._distance(other) < nearest)
                if any(map(self._verdict, others)):  # it may as well be a thousand times too small
                    raise two_ways((self._written(x.value) for x in found + others), NO_DOTS)
                found += others
            return [reading._replace(value=number(reading.value)) for reading in found]
        if "number" not in answer:
            raise self._wrong_type(answer)
        return [Quantity.of(answer["number"])]

    def _distance(self, reading: Quantity) -> float:
        """From the answer, as a ratio."""
        sizes = abs(reading.value), abs(float(self.answer))
        return max(sizes) / min(sizes) if all(sizes) else math.inf

    def _settled(self, answer: Answer) -> tuple[Quantity, Result]:
        return settle(self._readings(answer), self._verdict)

    def _value(self, answer: Answer) -> float:
        return self._settled(answer)[0].value

    def _judge(self, answer: Answer) -> Result:
        result = self._settled(answer)[1]
        if result.status == "wrong" and "number" in answer:
            slip = python_slips.caret(answer["number"], float(self.answer))
            # A small whole number may as well be a listed mistake, or any other.
            if slip and not result.mistake:
                return named(slip, result.read_as)
        return result

    def _verdict(self, reading: Quantity) -> Result:
        value, true = reading.value, float(self.answer)
        read_as = self._written(value)
        if tolerance.close(value, true, self.is_probability):
            return self._inside_the_tolerance(reading, read_as)
        # A mistake made to full precision is surer evidence than a rounding; a rounded one is not.
        mistakes, digits = self._nearest_mistakes(value), tolerance.digits(value, reading.place)
        for mistake in mistakes:
            slip = float(mistake.value)
            room = tolerance.TOLERANCE / (3 if self._is_rare(mistake) else 1)
            error = tolerance.error(value, slip, self.is_probability)
            if abs(value - slip) < abs(true - slip) / 3 and error <= (room if digits > 2 else 1e-9):
                return self._named(mistake, read_as)
        if tolerance.rounds_to(true, value):
            return Result("imprecise", self._more_digits(), read_as)
        is_telling = digits == 2 and abs(value - true) > APART * reading.place
        for mistake in mistakes if digits > 1 else ():
            slip = float(mistake.value)
            if tolerance.rounds_to(slip, value, 3):
                return self._named(mistake, read_as)
            if is_telling and not self._is_rare(mistake) and tolerance.rounds_to(slip, value):
                result = self._named(mistake, read_as)
                return replace(result, advice=f"A guess, from two digits: {result.advice}")
        return self._unnamed(value, true)

    def _inside_the_tolerance(self, reading: Quantity, read_as: str) -> Result:
        """Correct, unless the digits are a listed mistake's and not the answer's."""
        value, true = reading.value, float(self.answer)
        off, place = abs(value - true), reading.place
        is_rounding = off <= place / 2 and tolerance.digits(value, place) > 2
        if is_rounding or off <= 1e-9 * abs(true):
            return Result("correct", "", read_as)
        # Rounding on the way might hit one of the many rarer slips. A short answer needs none.
        is_short = tolerance.digits(true) <= 4
        for mistake in *self._nearest_mistakes(value), *filter(None, self.rarer):
            slip, digits = float(mistake.value), 5 if self._is_rare(mistake) and not is_short else 4
            if tolerance.betrays(value, slip, true, digits, place):
                return self._named(mistake, read_as)
            if math.isclose(value, slip) and not tolerance.rounds_to(true, value, 3):
                if off < place:  # 0.006 may be the slip, or 0.00598 rounded
                    return Result("imprecise", BOTH_FIT, read_as)
                return self._named(mistake, read_as)
        return Result("correct", "", read_as)

    def _named(self, mistake: Mistake, read_as: str) -> Result:
        """Where other listed slips give the very same value, none of them is told as a fact."""
        messages = {mistake.name: mistake.message}
        for other in filter(None, (*self.mistakes, *self.rarer)):
            if tolerance.error(float(other.value), float(mistake.value), False) < 1e-9:
                messages.setdefault(other.name, other.message)
        first, *others = dict.fromkeys(messages.values())
        if others:
            first = " Or: ".join([f"More than one slip gives this. Either: {first}", *others[:2]])
        return Result("wrong", first, read_as, mistake.name)

    def _is_rare(self, mistake: Mistake) -> bool:
        """There are many rarer mistakes, so it takes a closer fit to name one."""
        return any(mistake is rare for rare in self.rarer)

    def _written(self, value: float) -> str:
        return f"{tolerance.written(value)} {self.unit}".strip()

    def _stands_out(self, mistake: Mistake, known: list[Mistake]) -> bool:
        value, true = float(mistake.value), float(self.answer)
        inside = tolerance.close(value, true, self.is_probability)
        if tolerance.rounds_to(true, value) or (
            inside and not tolerance.betrays(value, value, true, 5)
        ):
            return False
        return all(tolerance.error(value, float(other.value), False) > 1e-9 for other in known)

    def _nearest_mistakes(self, value: float) -> list[Mistake]:
        return sorted(self.known_mistakes, key=lambda mistake: abs(value - float(mistake.value)))

    def _more_digits(self) -> str:
        return "Right so far, but rounded too far. Give more digits: at least three significant."

    def _unnamed(self, value: float, true: float) -> Result:
        """The verdict on a wrong value that is no known mistake. It says only what is sure."""
        if tolerance.close(-value, true, self.is_probability):
            advice = "The size is right, but the sign is wrong. Look for a lost minus."
        elif self.is_probability and not 0 <= value <= 1:
            advice = "A probability lies between 0 and 1."
        elif value < 0 < true:
            advice = "That is below zero, and the answer is not."
        elif tolerance.error(value, true, self.is_probability) < 0.04:
            miss = "not within 0.5% of it"
            if self.is_probability and true > 0.5:
                miss = "its distance from 1 must be right to 0.5%"
            advice = (
                f"That is near the value, but {miss}. Check the formula, and each number that you "
                "put in it."
            )
        else:
            advice = "That is not the value. Check the formula, then the numbers and their units."
        return Result("wrong", advice, self._written(value))


@dataclass
class Probability(Number):
    """A probability, which is correct within 0.5% of the smaller of R and 1 − R.

    The opposite probability and a percentage without its sign are always recognised.

    Parameters
    ----------
    text : str
        The question, as Markdown.
    answer : float
        From 0 to 1.
    unit : str
        Left empty.
    mistakes, rarer, hints, reread, solution, follows
        As for every question: see ``checking.question.Question``.

    Examples
    --------
    >>> rope = Probability("Does the rope hold?", 0.9963)
    >>> [rope.judge({"text": text}).status for text in ("99,63 %", "0.996", "0.997")]
    ['correct', 'imprecise', 'wrong']
    """

    expects: ClassVar[str] = 'a probability, such as 0.25, "0,25" or "25 %"'
    is_probability: ClassVar[bool] = True
    _kind: ClassVar[str] = "probability"

    def _nearest_mistakes(self, value: float) -> list[Mistake]:
        return [*super()._nearest_mistakes(value), Mistake(1 - float(self.answer), "Q for R")]

    def _more_digits(self) -> str:
        if self.answer <= 0.5:
            return super()._more_digits()
        return (
            "Right so far, but rounded too far. Give more digits: near 1 it is the distance "
            "from 1 that matters, so keep three significant digits after the leading nines."
        )

    def _unnamed(self, value: float, true: float) -> Result:
        if tolerance.close(value / 100, true, True) or tolerance.rounds_to(true, value / 100, 2):
            return named(Mistake(value, "percentage without its sign"), self._written(value))
        return super()._unnamed(value, true)


@dataclass
class Count(Number):
    """A whole number, which must be exact.

    Parameters
    ----------
    text : str
        The question, as Markdown.
    answer : int
    unit : str
        A unit of time, if the number has one. A noun may follow a number that has none.
    mistakes, rarer, hints, reread, solution, follows
        As for every question: see ``checking.question.Question``.

    Examples
    --------
    >>> Count("How many spares?", 5).judge({"text": "five spares"}).status
    'correct'
    """

    expects: ClassVar[str] = "a whole number"
    _kind: ClassVar[str] = "count"

    def _stands_out(self, mistake: Mistake, known: list[Mistake]) -> bool:
        return Question._stands_out(self, mistake, known)

    def _verdict(self, reading: Quantity) -> Result:
        value, read_as = reading.value, self._written(reading.value)
        if value == self.answer:
            return Result("correct", "", read_as)
        for mistake in self.known_mistakes:
            if value == mistake.value or (
                mistake.value % 1 and tolerance.close(value, mistake.value, probability=False)
            ):
                return self._named(mistake, read_as)
        advice = "The answer is a whole number." if value % 1 else "That is not the right count."
        return Result("wrong", advice, read_as)
