"""Running an exercise's function again: to see its working, or with one picked number altered."""

import io
import re
import sys
import warnings
from collections.abc import Iterator, Mapping, Sequence
from contextlib import redirect_stdout
from dataclasses import dataclass, field
from itertools import permutations
from numbers import Real
from types import FrameType
from typing import Any, TypeVar

from relwidgets.checking import python_slips
from relwidgets.checking.diagnosis import slip
from relwidgets.checking.diagnosis.slip import LN10, Guess
from relwidgets.checking.reading.units import looked_up
from relwidgets.checking.reading.words import HOURS
from relwidgets.checking.sheet import Declaration, Exercise, Variant
from relwidgets.checking.variants import Pick
from relwidgets.systems.system import System

T = TypeVar("T")

MAX_NUMBERS = 8  # an exercise with more picked numbers holds data, not parameters
RUN_LIMIT = 0.5  # seconds; an absurd input may keep a teacher's loop going
_HOURS = {x: looked_up(x, HOURS) for x in ("minutes", "hours", "days", "weeks", "months", "years")}


@dataclass(frozen=True)
class Rerunnable:
    """A variant with the function that made it. Two are equal if they are the same exercise."""

    exercise: Exercise
    declaration: Declaration = field(compare=False)
    variant: Variant = field(compare=False)

    @property
    def text(self) -> str:
        return " ".join([self.exercise.statement, *(q.prompt() for q in self.exercise.questions)])

    @property
    def picked(self) -> list[float]:
        """The picks that are plain numbers."""
        return [float(x) for x in self.variant.numbers.values() if isinstance(x, Real)]

    def is_timed(self) -> bool:
        """Whether the exercise is about lifetimes."""
        return bool(self._units()) or self.has_law()

    def has_law(self) -> bool:
        """Whether it speaks of a law of the lifetime, and so of an exponent."""
        cues = r"\b(?:rates?|mean|mt[tb]f|hazard|lambda|weibull|rayleigh|exp)|λ|e\^"
        return bool(re.search(cues, self.text, re.IGNORECASE))

    def conversions(self) -> Iterator[tuple[str, float]]:
        """Each way of mixing up two units of time that the exercise names, with its factor."""
        for a, b in permutations(self._units(), 2):
            yield " and ".join(sorted((a, b), key=_HOURS.__getitem__)), _HOURS[a] / _HOURS[b]

    def _units(self) -> list[str]:
        text = re.sub(r"(?<![\w\\])h\b", "hour", self.text)
        return [unit for unit in _HOURS if re.search(rf"\b{unit}?\b", text)]

    def working(self) -> list[Any]:
        """The function's variables, and the systems and tables that it passes to others."""
        frames: list[FrameType] = []
        passed: list[Any] = []
        code = getattr(self.declaration.function, "__code__", None)

        def catch(frame: FrameType, event: str, argument: Any) -> None:
            if event != "call" or not frame.f_back:
                return
            if frame.f_code is code:
                frames.append(frame)
            elif frame.f_code is Exercise.__init__.__code__:  # it may leave the work to a helper
                frames.append(frame.f_back)
            elif frame.f_back.f_code is code:
                for value in frame.f_locals.values():  # a decorator has them all in one tuple
                    arguments = value if isinstance(value, tuple) else [value]
                    passed.extend(x for x in arguments if isinstance(x, System | dict))

        outer = sys.getprofile()
        if code and not outer:  # a profiler that is at work must be left alone
            sys.setprofile(catch)
            try:
                self._run(self.variant.numbers)
            finally:
                sys.setprofile(outer)
        found = [*self.variant.numbers.values()]
        for frame in dict.fromkeys(frames):
            found += frame.f_locals.values()
            found += (frame.f_globals.get(name) for name in frame.f_code.co_names)
        return found + passed

    def misread(self) -> Iterator[Guess]:
        """The questions that the function builds when one picked number is put in wrongly."""
        numbers = list(_numbers(self.variant.numbers))
        for path, x in numbers if len(numbers) <= MAX_NUMBERS else ():
            for guess in self._alterations(x):
                if run := self._run(_altered(self.variant.numbers, path, guess.value)):
                    yield guess._replace(value=run.questions, place=f"{x:g}")

    def _alterations(self, x: float) -> Iterator[Guess]:
        for factor in 10, 0.1:
            yield Guess(slip.TEN, "lost or gained a factor of ten in {}", x * factor)
        for constant in 0.0, 1.0:
            yield Guess("a number left out", "left the {} out of the calculation", constant)
        if 0 < x < 1:
            yield Guess(slip.P_FOR_Q, "mixed up {} and its complement", 1 - x)
        if x > 0 and self.is_timed():
            yield Guess(slip.LOG, "taken log₁₀ of {} where ln is meant", x ** (1 / LN10))
            yield Guess(slip.INVERSE, "mixed up {} and its inverse, as a rate and a mean", 1 / x)
            for units, factor in self.conversions():
                yield Guess(slip.TIME, f"mixed {units} without converting", x * factor)

    def _run(self, numbers: Mapping[str, Any]) -> Exercise | None:
        function = self.declaration.function
        try:
            with warnings.catch_warnings(action="ignore"), redirect_stdout(io.StringIO()):  # noqa: SIM117
                with python_slips.time_limit(function, RUN_LIMIT):
                    return function(_Given(numbers))
        except (Exception, python_slips.Endless):  # it was not written for such numbers
            return None


class _Given(Pick):
    """Picks the values that it is given, whether they are on the teacher's lists or not."""

    def __init__(self, numbers: Mapping[str, Any]) -> None:
        self._numbers = numbers

    def __call__(self, name: str, values: Sequence[T]) -> T:
        return self._numbers[name]


def _numbers(picked: Any, path: tuple[Any, ...] = ()) -> Iterator[tuple[tuple[Any, ...], float]]:
    """Each number in nested tuples and dicts, with the keys that lead to it."""
    if isinstance(picked, dict | tuple | list):
        for key, item in picked.items() if isinstance(picked, dict) else enumerate(picked):
            yield from _numbers(item, (*path, key))
    elif isinstance(picked, Real) and not isinstance(picked, bool):
        yield path, float(picked)


def _altered(picked: Any, path: tuple[Any, ...], value: float) -> Any:
    if not path:
        return value
    copy = dict(picked) if isinstance(picked, dict) else list(picked)
    copy[path[0]] = _altered(picked[path[0]], path[1:], value)
    return tuple(copy) if isinstance(picked, tuple) else copy
