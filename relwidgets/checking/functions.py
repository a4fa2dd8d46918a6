"""Questions judged by values at several inputs: formulas and Python functions."""

import hashlib
import inspect
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, ClassVar

from relwidgets.checking.answers import Answer
from relwidgets.checking.question import either, settle
from relwidgets.checking.reading.asked import Asked, asked_by
from relwidgets.checking.reading.forks import two_ways
from relwidgets.checking.reading.formulas import formulas, unknown_variable
from relwidgets.checking.reading.tokens import spellings
from relwidgets.checking.reading.tree import Expression
from relwidgets.checking.reading.words import plain
from relwidgets.checking.result import Result, Unreadable
from relwidgets.checking.sampled import Point, Sampled, Values

# Where in its range each variable is tried. Stored answers hold the values of functions at the
# points made from these, so neither the shares nor their shuffling may ever change.
_SHARES = (0.37, 0.71, 0.13, 0.89, 0.53, 0.29, 0.61, 0.03, 0.97, 0.19, 0.79, 0.43)


@dataclass
class Function(Sampled):
    """The student writes a Python function. One that never ends is stopped after two seconds.

    Parameters
    ----------
    text : str
        The question, as Markdown.
    answer : function
        The student's must agree with it, within 0.5%.
    inputs : list of tuples
        The arguments with which both are tried.
    mistakes, rarer, hints, reread, solution, follows
        As for every question: see ``checking.question.Question``.

    Examples
    --------
    >>> pair = Function("Write R(p).", lambda p: 1 - (1 - p) ** 2, [(0.5,), (0.9,)])
    >>> pair.judge(pair.encode(lambda p: 2 * p - p * p)).status
    'correct'
    """

    inputs: Sequence[Sequence[Any]]

    expects: ClassVar[str] = "the name of your function, without quotes or brackets"

    @cached_property
    def points(self) -> list[Point]:
        names = inspect.signature(self.answer).parameters
        return [dict(zip(names, values, strict=True)) for values in self.inputs]

    def _values(self, model: Any) -> Values:
        return [float(model(*point.values())) for point in self.points]

    def _encode(self, value: Any) -> Answer:
        if not callable(value):
            return super()._encode(value)
        return self._record_calls(value, lambda point: value(*point.values()))

    def _judge(self, answer: Answer) -> Result:
        if "calls" not in answer:
            raise self._wrong_type(answer)
        return self._judge_calls(answer["calls"])


@dataclass
class Formula(Sampled):
    """A formula, in any equivalent form. It is compared with the answer at twelve or more points.

    Parameters
    ----------
    text : str
        The question, as Markdown.
    answer : str or function
        Text, or a function of some of the variables.
    variables : dict
        Each variable's range, as (low, high), or a ``range`` of whole numbers. With p among them
        the student may write q for 1 − p, and q_z + q_p is always kept below 1.
    where : function, optional
        Of some of the variables. Only points at which it is true are tried.
    mistakes, rarer, hints, reread, solution, follows
        As for every question: see ``checking.question.Question``.

    Examples
    --------
    >>> Formula("Find R.", "2p - p^2", {"p": (0, 1)}).judge({"text": "R = 1 − q²"}).message
    'Read as 1 − (1 − p)^2.'
    """

    variables: Mapping[str, tuple[float, float] | range]
    where: Callable[..., bool] | None = None

    expects: ClassVar[str] = 'a formula in quotes, such as "1 - (1-p)^2"'

    def __post_init__(self) -> None:
        if not 0 < len({min(spellings(name)) for name in self.variables}) == len(self.variables):
            raise ValueError(
                "variables must be one or more names that differ by more than letter case, "
                f"not {list(self.variables)}."
            )

    def prompt(self) -> str:
        return f"{self.text} *(A formula in {', '.join(f'`{v}`' for v in self.variables)})*"

    @cached_property
    def points(self) -> list[Point]:
        allowed = self._by_name(self.where) if self.where else lambda point: True
        points: list[Point] = []
        for round_ in range(100):
            columns = [_column(name, span, round_) for name, span in self.variables.items()]
            for row in zip(*columns, strict=True):
                point = dict(zip(self.variables, row, strict=True))
                if point.get("q_z", 0) + point.get("q_p", 0) < 0.995 and allowed(point):
                    points.append(point)
            if len(points) >= len(_SHARES):
                return points
        raise ValueError("where holds at too few points within the ranges of the variables.")

    def _by_name(self, function: Callable[..., Any]) -> Callable[[Point], Any]:
        """Call a function with the variables that its parameters name, in any order or spelling."""
        known = {spelling: name for name in self.variables for spelling in spellings(name)}
        try:
            parameters = list(inspect.signature(function).parameters.values())
        except (TypeError, ValueError):
            raise Unreadable("Write the function with def or lambda.") from None
        if len(self.variables) == 1 and len(parameters) == 1:
            return lambda point: function(*point.values())
        keywords = {}
        for parameter in parameters:
            if plain(parameter.name) in known:
                keywords[parameter.name] = known[plain(parameter.name)]
            elif parameter.default is parameter.empty:
                raise unknown_variable(parameter.name, self.variables)
        return lambda point: function(**{key: point[name] for key, name in keywords.items()})

    def preview(self, text: str) -> str:
        return either(reading.latex for reading in self.readings(text))

    def readings(self, text: str) -> tuple[Expression, ...]:
        """Each formula that ``text`` can mean, as a tree. Raises ``Unreadable`` if there is none.

        >>> [tree.text for tree in Formula("", "k", {"k": (1, 2)}).readings("1/2k")]
        ['1/2·k', '1/(2·k)']
        """
        return formulas(text, tuple(self.variables), self._asked)

    def true_value(self, point: Point) -> float | None:
        """The right answer's value at a ``point``, which maps variables to numbers; None if none.

        >>> Formula("", "p^2", {"p": (0, 1)}).true_value({"p": 0.5})
        0.25
        """
        if not callable(self.answer):
            return self.readings(str(self.answer))[0].value(point)
        try:
            return float(self._true_function(point))
        except (ArithmeticError, ValueError, TypeError):
            return None

    @cached_property
    def _true_function(self) -> Callable[[Point], Any]:
        return self._by_name(self.answer)

    @cached_property
    def _asked(self) -> Asked:
        return asked_by(self.text, "formula", statement=self.statement)

    def _values(self, model: Any) -> Values:
        if callable(model):
            call = self._by_name(model)
            return [float(call(point)) for point in self.points]
        first, *others = self.readings(str(model))
        if others:
            raise two_ways(reading.text for reading in (first, *others))
        return [first.value(point) for point in self.points]

    def _encode(self, value: Any) -> Answer:
        if callable(value) and not hasattr(value, "free_symbols"):
            return self._record_calls(value, self._by_name(value))
        return super()._encode(value)

    def _judge(self, answer: Answer) -> Result:
        return self._judge_calls(answer["calls"]) if "calls" in answer else self._settled(answer)[1]

    def _value(self, answer: Answer) -> Callable[..., float]:
        compute = (
            self._at_points(answer["calls"])
            if "calls" in answer
            else self._settled(answer)[0].compute
        )
        return lambda *values, **named: compute(
            dict(zip(self.variables, values, strict=False)) | named
        )

    def _at_points(self, calls: list[Any]) -> Callable[[Point], float]:
        """A student's Python function, which is known only where it was tried."""
        values = self._stored_values(calls)

        def look_up(point: Point) -> float:
            if isinstance(values, Result) or point not in self.points:
                raise Unreadable("The function's value there is not known.")
            return values[self.points.index(point)]

        return look_up

    def _settled(self, answer: Answer) -> tuple[Expression, Result]:
        if "text" not in answer and "number" not in answer:
            raise self._wrong_type(answer)
        return settle(self.readings(str(answer.get("text", answer.get("number")))), self._verdict)

    def _verdict(self, reading: Expression) -> Result:
        values = [reading.value(point) for point in self.points]
        if all(value is None for value in values):
            problem = "This has no value that can be computed: too large or undefined."
            return Result("unreadable", problem)
        return self._compare(values, reading.text)


def _column(name: str, span: tuple[float, float] | range, round_: int) -> list[float]:
    """Values across a variable's range, in an order unrelated to that of other variables."""

    def rank(share: float) -> bytes:
        return hashlib.sha256(f"{name} {round_} {share}".encode()).digest()

    shares = sorted(_SHARES, key=rank)
    if isinstance(span, range):
        return [span[int(share * len(span))] for share in shares]
    low, high = span
    return [float(f"{low + share * (high - low):.4g}") for share in shares]
