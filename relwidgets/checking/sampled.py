"""What formulas and functions share: they are judged by their values at several inputs."""

import copy
import math
from abc import abstractmethod
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from relwidgets.checking import answers, python_slips, tolerance
from relwidgets.checking.answers import Answer
from relwidgets.checking.mistakes import Mistake
from relwidgets.checking.question import Question, named
from relwidgets.checking.result import Result, Unreadable

Point = dict[str, Any]
Values = Sequence[float | None]


@dataclass
class Sampled(Question):
    @property
    @abstractmethod
    def points(self) -> list[Point]:
        """The inputs at which answers are compared."""

    @abstractmethod
    def _values(self, model: Any) -> Values:
        """The values at those inputs of the teacher's answer, or of a mistake."""

    @cached_property
    def _true(self) -> list[float]:
        values = self._values(self.answer)
        if None in values:
            raise ValueError(f"The answer has no value at {_at(self.points[values.index(None)])}.")
        return [value for value in values if value is not None]

    @cached_property
    def _worked_out(self) -> dict[int, Values]:
        return {}

    def _mistaken(self) -> Iterator[tuple[Mistake, Values]]:
        """The mistakes with their values, each worked out only once it is reached."""
        for index, mistake in enumerate(self.known_mistakes):
            if index not in self._worked_out:
                self._worked_out[index] = self._values(mistake.value)
            yield mistake, self._worked_out[index]
        if _are_probabilities(self._true):
            yield Mistake(None, "Q for R"), [1 - value for value in self._true]

    @cached_property
    def _stored_inputs(self) -> list[Any]:
        return [answers.encode(list(point.values()))["data"] for point in self.points]

    def _record_calls(self, function: Any, call: Callable[[Point], Any]) -> Answer:
        if function is self.answer:  # for every fingerprint, so its values are found only once
            pairs = zip(self._stored_inputs, self._true, strict=True)
            return {"calls": [{"input": list(at), **_outcome(float, y)} for at, y in pairs]}
        calls = []
        try:
            for point, inputs in zip(self.points, self._stored_inputs, strict=True):
                with python_slips.time_limit(function, python_slips.TIME_LIMIT):
                    calls.append({"input": list(inputs), **_outcome(call, point)})
        except python_slips.Endless:
            stopped = "ran too long, and was stopped. Look for a loop that never ends"
            calls.append({"input": list(inputs), "error": stopped})
        blank = all(call.get("value", 0) is None for call in calls)
        return {"blank": None} if blank else {"calls": calls}

    def _judge_calls(self, calls: list[Any]) -> Result:
        values = self._stored_values(calls)
        if isinstance(values, Result):
            return values
        return self._compare(values, f"a function, tried on {len(values)} inputs")

    def _stored_values(self, calls: list[Any]) -> list[float] | Result:
        """The function's value at each point, or the verdict on its first failure."""
        values = []
        for point, inputs in zip(self.points, self._stored_inputs, strict=True):
            call = next((c for c in calls if isinstance(c, dict) and c.get("input") == inputs), {})
            if "error" in call or call.get("value", 0) is None:
                problem = answers.printable(str(call.get("error", "returned nothing"))[:300])
                return Result("wrong", f"For {_at(point)} your function {problem}.", "a function")
            if not answers.is_number(call.get("value")):
                raise Unreadable("The stored values are for other inputs. Run the cell again.")
            values.append(call["value"])
        return values

    def _compare(self, values: Values, read_as: str) -> Result:
        index = _first_difference(values, self._true)
        if index is None:
            # A mistake may lie inside the tolerance.
            for mistake, mistaken in () if _identical(values, self._true) else self._mistaken():
                if _identical(values, mistaken):
                    return named(mistake, read_as)
            return Result("correct", "", read_as)
        value = values[index]
        gives = "has no value" if value is None else f"gives {tolerance.written(value)}"
        detail = f"For {_at(self.points[index])} yours {gives}, which is not right."
        for mistake, mistaken in self._mistaken():
            if _first_difference(values, mistaken) is None:
                return named(mistake, read_as, detail)
        return Result("wrong", detail, read_as)


def _outcome(call: Callable[[Any], Any], point: Point | float) -> dict[str, Any]:
    try:
        value = call(copy.deepcopy(point))
    except (Exception, SystemExit) as error:
        return {"error": answers.printable(python_slips.explained(error))}
    if isinstance(value, tuple):
        return {"error": f"returned several values. {python_slips.COMMA}"}
    try:
        return {"value": None if value is None or value is ... else answers.number(value)}
    except Unreadable:
        what = value if isinstance(value, float) else f"a value of type {type(value).__name__}"
        return {"error": f"returned {what}, not a finite number"}


def _first_difference(values: Values, true: Values) -> int | None:
    finite = [value for value in true if value is not None]
    probability = _are_probabilities(finite)
    # Equal formulas differ by the rounding of floats, which is all there is of 1 − (1 − 1e-20).
    noise = 1e-13 * max(map(abs, finite), default=0)
    for index, (a, b) in enumerate(zip(values, true, strict=True)):
        if a is None or b is None:
            if a is not b:
                return index
        elif abs(a - b) > noise and not tolerance.close(a, b, probability):
            return index
    return None


def _identical(values: Values, others: Values) -> bool:
    """Whether two functions have the same values, but for the rounding of floats."""
    return all(
        a is b if a is None or b is None else math.isclose(a, b, rel_tol=1e-8, abs_tol=1e-13)
        for a, b in zip(values, others, strict=True)
    )


def _are_probabilities(values: Sequence[float]) -> bool:
    return all(-1e-13 <= value <= 1 + 1e-13 for value in values)


def _at(point: Point) -> str:
    return ", ".join(f"{name} = {value}" for name, value in point.items())
