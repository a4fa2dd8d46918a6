"""Finding the system and the numbers from which a question's answer comes.

No sheet has to say. Whatever is at hand is tried, and kept only if it gives the right answer.
"""

import re
from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from functools import partial
from itertools import combinations, compress, islice, permutations, product
from numbers import Real
from typing import Any, NamedTuple

import numpy as np

from relwidgets.arguments import Array
from relwidgets.checking.diagnosis.reruns import Rerunnable
from relwidgets.checking.functions import Formula
from relwidgets.checking.question import Question
from relwidgets.checking.reading.words import plain
from relwidgets.lifetimes.law import Law
from relwidgets.systems.system import System

MAX_ELEMENTS = 12  # beyond what is solved by hand
MAX_TRIES = 80  # for each system

Chances = dict[str, Array]
"""Each element's reliability. A row is a point of a formula, and a column is a case or a time."""


def exact_r(system: System, p: Chances) -> Array:
    """R, from a table that may hold other elements too."""
    if not system.elements:
        return np.asarray(float(system.works(())))
    return np.asarray(system.reliability({name: p[name] for name in system.elements}))


def _bound(method: str, side: int) -> Callable[[System, Chances], Array]:
    return lambda system, p: system.bounds({x: p[x] for x in system.elements}, method)[side]


class Model(NamedTuple):
    """The answer is ``offset`` plus the sum of ``solve(system, p)`` times ``weights``.

    That covers R, Q, a three-state R (two cases) and a mean life (many ``times``, integrated).
    """

    system: System
    p: Chances
    weights: Any = (1.0,)
    offset: float = 0.0
    times: Any = None
    solve: Callable[[System, Chances], Array] = exact_r
    whole: "Model | None" = None  # the system that this one is left of, given some elements' states

    @property
    def is_exact(self) -> bool:
        return self.solve is exact_r

    def finish(self, reliability: Any) -> Array:
        """The answer at each point, from the system's reliability in each case."""
        shape = next(iter(self.p.values())).shape
        return self.offset + np.broadcast_to(reliability, shape) @ np.asarray(self.weights)

    def answer(self, system: System | None = None, p: Chances | None = None) -> Array:
        """The answer, or what it would be with another system or other reliabilities."""
        return self.finish(self.solve(self.system if system is None else system, p or self.p))


class Lives(NamedTuple):
    """Each element's R(t), and a life of the usual length among them."""

    reliability: Mapping[str, Callable[[Array], Any]]
    typical: float

    @classmethod
    def of_rates(cls, rates: Mapping[str, Array]) -> "Lives":
        curves = {x: partial(lambda rate, t: np.exp(-rate * t), rate) for x, rate in rates.items()}
        return cls(curves, 1 / float(np.median(list(rates.values()))))

    def at(self, t: Array) -> Chances:
        return {name: np.atleast_2d(curve(t)) for name, curve in self.reliability.items()}


def systems(source: Rerunnable, question: Question, working: list[Any]) -> list[System]:
    """The systems that an exercise shows or works with, the likeliest first."""
    exercise = source.exercise
    shown = [
        (exercise.tutor or {}).get("system"),
        getattr(exercise.figure, "system", exercise.figure),
    ]
    found = [getattr(question.answer, "__self__", None), *shown, *working]
    usable = (x for x in found if isinstance(x, System) and 1 < len(x.elements) <= MAX_ELEMENTS)
    return list(dict.fromkeys(usable))[:5]


def find_model(
    source: Rerunnable, question: Question, true: Array, working: list[Any]
) -> Model | None:
    tutor = source.exercise.tutor or {}
    for system in systems(source, question, working):
        if isinstance(question, Formula):
            found = _in_variables(system, question)
        else:
            at_hand = [tutor.get(name) for name in ("p", "q_z", "q_p")] + working
            found = _in_numbers(system, at_hand, source, getattr(question, "unit", ""))
        for model in islice(found, MAX_TRIES):
            with suppress(ValueError):
                if fit := _fitted(model, question.text, true):
                    return fit
    return None


def _fitted(model: Model, text: str, true: Array) -> Model | None:
    """The model, or a bound or a case of it if the question speaks of one, that gives ``true``."""

    def agrees(values: Array) -> Any:
        return np.isclose(values, true, rtol=1e-7, atol=1e-14).all(axis=-1)

    bounds = product(("sum", "product"), (0, 1)) if "bound" in text else ()
    for solve in exact_r, *(_bound(*which) for which in bounds):
        if agrees((found := model._replace(solve=solve)).answer()):
            return found
    if not re.search(r"given|has failed|have failed|found", text, re.IGNORECASE):
        return None
    # Equal elements give equal cases, so those that the question names come first.
    names = sorted(model.p, key=lambda name: not re.search(rf"\b{re.escape(name)}\b", text))
    cases = [
        dict(zip(chosen, states, strict=True))
        for chosen in (*combinations(names, 1), *combinations(names, 2))
        for states in product((1.0, 0.0), repeat=len(chosen))
    ]
    known = {x: np.array([case.get(x, np.nan) for case in cases])[:, None, None] for x in names}
    p = {x: np.where(np.isnan(known[x]), model.p[x], known[x]) for x in names}
    for case in compress(cases, agrees(model.offset + exact_r(model.system, p) @ model.weights)):
        left = model.system.given([x for x in case if case[x]], [x for x in case if not case[x]])
        if left.elements:
            fixed = {x: np.full_like(model.p[x], state) for x, state in case.items()}
            whole = model._replace(p=model.p | fixed)
            return model._replace(
                system=left, p={x: model.p[x] for x in left.elements}, whole=whole
            )
    return None


def _either_way(system: System, p: Chances, times: Any = None) -> Iterator[Model]:
    """R and Q."""
    yield Model(system, p, times=times)
    yield Model(system, p, (-1.0,), 1.0, times)


def _three_state(system: System, q_z: Chances, q_p: Chances) -> Iterator[Model]:
    """R, Q_z and Q_p, from the chances that the circuit conducts and that it is short."""
    p = {x: np.hstack([1 - q_p[x], q_z[x]]) for x in q_z}
    yield Model(system, p, (1.0, -1.0))
    yield Model(system, p, (0.0, 1.0))
    yield Model(system, p, (-1.0, 0.0), 1.0)


def _mean_life(system: System, lives: Lives, factor: float = 1.0) -> Model:
    """The area under R, by the trapezium rule in ln t, which is exact to many digits."""
    times = lives.typical * np.exp(np.arange(-25, 25, 0.1))
    return Model(system, lives.at(times), 0.1 * times * factor, times=times)


def _in_variables(system: System, question: Formula) -> Iterator[Model]:
    columns = {
        plain(name): np.array([[point[name]] for point in question.points], dtype=float)
        for name in question.variables
    }

    def by_element(*letters: str) -> Iterator[Chances]:
        for letter in letters:
            keys = {name: letter + plain(name) for name in system.elements}
            if all(key in columns for key in keys.values()):
                yield {name: columns[key] for name, key in keys.items()}
            elif letter in columns:
                yield dict.fromkeys(system.elements, columns[letter])

    for q_z, q_p in zip(by_element("qz"), by_element("qp"), strict=False):
        yield from _three_state(system, q_z, q_p)
    for p in by_element("", "p", "r", "qz"):
        yield from _either_way(system, p)
    for q in by_element("q", "qp"):
        yield from _either_way(system, {name: 1 - x for name, x in q.items()})
    for rates in by_element("λ", "l", "lambda", "lam"):
        lives = Lives.of_rates(rates)
        if (t := columns.get("t")) is not None:
            yield from _either_way(system, lives.at(t), t)
        else:
            yield _mean_life(system, lives)


def _in_numbers(
    system: System, at_hand: list[Any], source: Rerunnable, unit: str
) -> Iterator[Model]:
    tables = [
        {name: np.array([[float(x)]]) for name, x in table.items()}
        for table in _by_element(system, at_hand, Real)
    ]
    chances = [table for table in tables if all(0 < x <= 1 for x in table.values())]
    if not unit:
        if "short" in source.text:
            for q_z, q_p in permutations(chances[:4], 2):
                yield from _three_state(system, q_z, q_p)
        for p in chances[:8]:
            yield from _either_way(system, p)
            yield from _either_way(system, {name: 1 - x for name, x in p.items()})
    if not source.is_timed():
        return
    factors = dict.fromkeys([1.0, *(factor for _, factor in source.conversions())])
    spans = dict.fromkeys(float(x) for x in at_hand if isinstance(x, Real))
    for lives, factor in product(_lives(system, at_hand, tables), factors):
        if unit:
            yield _mean_life(system, lives, factor)
        for t in () if unit else (span * factor for span in spans):
            if t > 0.01 and 1e-5 < t / lives.typical < 10:
                yield from _either_way(system, lives.at(np.array([[t]])), t)


def _lives(system: System, at_hand: list[Any], tables: list[Chances]) -> Iterator[Lives]:
    """From laws, or from numbers taken as constant rates or, if they are large, as means."""
    for laws in _by_element(system, at_hand, Law):
        typical = laws[system.elements[0]].time_to(0.5)
        yield Lives({name: law.reliability for name, law in laws.items()}, typical)
    for table in tables:
        if all(x > 0 for x in table.values()):
            are_rates = all(x < 10 for x in table.values())
            yield Lives.of_rates(table if are_rates else {k: 1 / x for k, x in table.items()})


def _by_element(system: System, at_hand: list[Any], kind: Any) -> Iterator[dict[str, Any]]:
    """Each way to give every element a value of one kind: by name, in order, or all alike."""
    names = system.elements
    drawn = tuple(
        dict.fromkeys(
            part.elements[0] for part in system.walk() if not part.parts and part.elements
        )
    )
    singles = [x for x in at_hand if isinstance(x, kind)]
    tables = [{str(k): v for k, v in x.items()} for x in at_hand if isinstance(x, Mapping)]
    rows = [x for x in at_hand if isinstance(x, tuple | list) and len(x) == len(names)]
    tables += (dict.fromkeys(names, x) for x in singles)
    tables += (
        dict(zip(order, row, strict=False))
        for row in [*rows, singles, singles[1:]]
        for order in (names, drawn)
    )
    seen = []
    for table in tables:
        values = [table.get(name) for name in names]
        if all(isinstance(x, kind) for x in values) and values not in seen:
            seen.append(values)
            yield dict(zip(names, values, strict=True))
