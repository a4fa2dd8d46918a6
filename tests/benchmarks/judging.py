"""What a guess at the slip adds to judging a wrong number, over all the built-in sheets."""

import time
from statistics import median

from relwidgets.checking import Number, Probability
from relwidgets.checking.marker import Marker
from relwidgets.course.sheets.loader import builtin_names, load
from tests.benchmarks.table import Row


def milliseconds(marker, id, answer, guess):
    start = time.perf_counter()
    marker.judge_stored(id, answer, guess=guess)
    return 1000 * (time.perf_counter() - start)


def run():
    without, first, later = [], [], []
    for marker in (Marker(load(name), "benchmark") for name in builtin_names()):
        for id in marker.ids:
            if type(question := marker.question(id)) in (Number, Probability):
                answer = {"number": 0.8137 * float(question.answer)}
                without.append(milliseconds(marker, id, answer, guess=False))
                first.append(milliseconds(marker, id, answer, guess=True))
                later.append(milliseconds(marker, id, answer, guess=True))
    return [
        Row("a later guess, against the verdict", median(later), median(without), "ms", 0.3),
        Row("a part's first guess, against the verdict", median(first), median(without), "ms", 0),
        Row("the slowest first guess, against the verdict", max(first), max(without), "ms", 0),
    ]
