"""Every answer that one slip leads to. They are worked out on first need, and kept."""

import re
import warnings
from collections.abc import Iterator
from contextlib import suppress
from functools import lru_cache
from typing import Any

import numpy as np

from relwidgets.checking import tolerance
from relwidgets.checking.diagnosis import arithmetic, slip
from relwidgets.checking.diagnosis.diagrams import misreadings
from relwidgets.checking.diagnosis.methods import system_slips
from relwidgets.checking.diagnosis.models import find_model, systems
from relwidgets.checking.diagnosis.reruns import Rerunnable
from relwidgets.checking.diagnosis.slip import Guess
from relwidgets.checking.functions import Formula
from relwidgets.checking.numeric import Count, Number
from relwidgets.checking.sets import Cuts, Paths
from relwidgets.systems.building import from_paths

_OF_FAILING = re.compile(r"\$Q|unreliab|(?<!not )\b(?:fails?|breaks?|dies|stops|loses)\b", re.I)


@lru_cache(maxsize=256)
def candidates(source: Rerunnable, part: str) -> list[Guess]:
    question, found = source.variant.parts[part], []
    # A small whole number fits something too often.
    if isinstance(question, Count) or not isinstance(question, Number | Formula | Paths | Cuts):
        return []
    # A teacher's exercise may hold anything, and a guess is never worth an error in place of the
    # verdict. What was found before the error still holds.
    with warnings.catch_warnings(action="ignore"), suppress(Exception):
        if isinstance(question, Number):
            guesses = _for_number(source, question)
        elif isinstance(question, Formula):
            guesses = _for_formula(source, question)
        else:
            guesses = _for_sets(source, question)
        for guess in guesses:
            found.append(guess)
    return found


@lru_cache(maxsize=64)
def _working(source: Rerunnable) -> list[Any]:
    return source.working()


@lru_cache(maxsize=64)
def _misread(source: Rerunnable) -> list[Guess]:
    """With every part's answer in place of the questions, which are large."""
    return [g._replace(value=[q.answer for q in g.value]) for g in source.misread()]


def _for_number(source: Rerunnable, question: Number) -> Iterator[Guess]:
    true = float(question.answer)
    for guess in _numbers(source, question, true):
        with suppress(TypeError, ValueError):
            value = float(np.squeeze(guess.value))
            if np.isfinite(value) and not tolerance.close(value, true, question.is_probability):
                yield guess._replace(value=value)


def _numbers(source: Rerunnable, question: Number, true: float) -> Iterator[Guess]:
    index = next(i for i, q in enumerate(source.exercise.questions) if q is question)
    if question.is_probability:
        yield from arithmetic.in_a_probability(true)
    else:
        yield from arithmetic.in_a_number(true, source)
    if model := find_model(source, question, np.array([true]), _working(source)):
        yield from system_slips(model, source)
        return
    for guess in _misread(source):
        if index < len(guess.value) and isinstance(guess.value[index], float | int):
            yield guess._replace(value=guess.value[index])
    if not question.is_probability:
        yield from arithmetic.in_combining(true, _working(source))
    elif source.has_law() and 0 < true < 1:
        yield from arithmetic.in_an_exponent(true, bool(_OF_FAILING.search(question.text)), source)


def _for_formula(source: Rerunnable, question: Formula) -> Iterator[Guess]:
    true = np.array([question.true_value(point) for point in question.points], float)
    if model := find_model(source, question, true, _working(source)):
        yield from system_slips(model, source)
        yield Guess(slip.INVERSE, "given the inverse of what is asked for", 1 / true)
    else:
        yield from arithmetic.in_a_formula(question)


def _for_sets(source: Rerunnable, question: Any) -> Iterator[Guess]:
    def sets(system: Any, of_paths: bool = isinstance(question, Paths)) -> set[frozenset[str]]:
        return set(system.minimal_paths() if of_paths else system.minimal_cuts())

    true = {frozenset(map(str, members)) for members in question.answer}
    others = set(from_paths(true).minimal_cuts())  # the cuts of paths, or the paths of cuts
    yield Guess("paths and cuts swapped", "mixed up paths and cuts", others)
    for system in systems(source, question, _working(source)):
        if sets(system) == true:
            for guess in misreadings(system, with_sets=False):
                if (wrong := sets(guess.value)) != others:
                    yield guess._replace(value=wrong)
            return
