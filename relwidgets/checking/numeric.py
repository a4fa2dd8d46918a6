"""Questions whose answer is one number."""

from dataclasses import dataclass
from typing import ClassVar

from relwidgets.checking import tolerance
from relwidgets.checking.answers import Answer, number
from relwidgets.checking.mistakes import Mistake
from relwidgets.checking.quantities import read_number
from relwidgets.checking.question import Question, named
from relwidgets.checking.result import Result


@dataclass
class Number(Question):
    """Correct within 0.5%. An answer in another unit of time is converted to ``unit``."""

    unit: str = ""

    expects: ClassVar[str] = 'a number, such as 1250.5 or "1 250,5"'
    is_probability: ClassVar[bool] = False

    def prompt(self) -> str:
        return f"{self.text} *(Unit: {self.unit})*" if self.unit else self.text

    def preview(self, text: str) -> str:
        return rf"\text{{{self._read({'text': text})[1]}}}".replace("%", r"\%")

    def _value(self, answer: Answer) -> float:
        return self._read(answer)[0]

    def _read(self, answer: Answer) -> tuple[float, str]:
        if "text" in answer:
            value = number(read_number(answer["text"], self.unit))
        elif "number" in answer:
            value = answer["number"]
        else:
            raise self._wrong_type(answer)
        return value, f"{tolerance.written(value)} {self.unit}".strip()

    def _judge(self, answer: Answer) -> Result:
        value, read_as = self._read(answer)
        true = float(self.answer)
        mistakes = self._nearest_mistakes(value)
        if tolerance.close(value, true, self.is_probability):
            for mistake in mistakes:
                # Rounding on the way can hit four digits of some rare slip by chance.
                digits = 4 if mistake in self.mistakes else 5
                if tolerance.betrays(value, float(mistake.value), true, digits):
                    return named(mistake, read_as)
            return Result("correct", "", read_as)
        # A mistake made to full precision is surer evidence than a rounding; a rounded one is not.
        for mistake in mistakes:
            if tolerance.close(value, float(mistake.value), self.is_probability):
                return named(mistake, read_as)
        if tolerance.rounds_to(true, value):
            return Result("imprecise", self._more_digits(), read_as)
        for mistake in mistakes:
            if tolerance.rounds_to(float(mistake.value), value, digits=2):
                return named(mistake, read_as)
        return Result("wrong", self._advice(value, true), read_as)

    def _stands_out(self, mistake: Mistake, known: list[Mistake]) -> bool:
        value, true = float(mistake.value), float(self.answer)
        if tolerance.error(value, true, False) < 1e-9 or tolerance.rounds_to(true, value):
            return False
        return all(tolerance.error(value, float(other.value), False) > 1e-9 for other in known)

    def _nearest_mistakes(self, value: float) -> list[Mistake]:
        return sorted(self.known_mistakes, key=lambda mistake: abs(value - float(mistake.value)))

    def _more_digits(self) -> str:
        return "Right so far, but rounded too far. Give more digits: at least three significant."

    def _advice(self, value: float, true: float) -> str:
        if tolerance.error(value, true, self.is_probability) < 0.04:
            return "Close, but not close enough. Did you round a value on the way?"
        if value * true < 0:
            return "The sign is wrong. Look for a lost minus."
        return "That is not the value. Check the formula first, then the numbers and their units."


@dataclass
class Probability(Number):
    """Correct within 0.5% of the smaller of R and 1 − R.

    The opposite probability and a percentage without its sign are always recognised.
    """

    expects: ClassVar[str] = 'a probability, such as 0.25, "0,25" or "25 %"'
    is_probability: ClassVar[bool] = True

    def _nearest_mistakes(self, value: float) -> list[Mistake]:
        true = float(self.answer)
        usual = [Mistake(1 - true, "Q for R"), Mistake(100 * true, "percentage without its sign")]
        return super()._nearest_mistakes(value) + usual

    def _more_digits(self) -> str:
        if self.answer <= 0.5:
            return super()._more_digits()
        return (
            "Right so far, but rounded too far. Give more digits: near 1 it is the distance "
            "from 1 that matters, so keep three significant digits after the leading nines."
        )

    def _advice(self, value: float, true: float) -> str:
        if 0 <= value <= 1:
            return super()._advice(value, true)
        percent = " If you mean a percentage, write the % sign." if 1 < value <= 100 else ""
        return "A probability lies between 0 and 1." + percent


@dataclass
class Count(Number):
    """A whole number, which must be exact."""

    expects: ClassVar[str] = "a whole number"

    def _stands_out(self, mistake: Mistake, known: list[Mistake]) -> bool:
        return Question._stands_out(self, mistake, known)

    def _judge(self, answer: Answer) -> Result:
        value, read_as = self._read(answer)
        if value == self.answer:
            return Result("correct", "", read_as)
        for mistake in self.known_mistakes:
            if value == mistake.value or (
                mistake.value % 1 and tolerance.close(value, mistake.value, probability=False)
            ):
                return named(mistake, read_as)
        advice = "The answer is a whole number." if value % 1 else "That is not the right count."
        return Result("wrong", advice, read_as)
