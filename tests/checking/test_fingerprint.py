"""Stored answers depend on these values, on every machine and in every release."""

import numpy as np
import pytest

import relwidgets as rw
from relwidgets.checking import Exercise, Mistake, Probability, Sheet
from relwidgets.checking.fingerprint import Change, compare, fingerprint
from relwidgets.checking.marker import Marker
from relwidgets.checking.records import Record, standing


def made(p=0.9, text="Find R.", answer=0.123455, figure=None, word="a pump", **options):
    sheet = Sheet("lab", "Lab")

    @sheet.exercise("L1", "One")
    def exercise(pick):
        pick("p", [(p, word)])
        return Exercise("Given.", Probability(text, answer, **options), figure=figure)

    return fingerprint(Marker(sheet).variant("L1"), "L1")


def test_version_1_is_pinned():
    assert made() == "1:13eb1204:856e3b32:2672c564"


@pytest.mark.parametrize(
    "options",
    [
        {"p": np.float64(0.9)},
        {"answer": 0.123455 * (1 + 1e-13)},
        {"answer": 0.123455 * (1 - 1e-11)},
        {"word": "a fan"},
        {"hints": ["Think."], "solution": "So.", "mistakes": [Mistake(0.5, "Q for R")]},
    ],
)
def test_what_does_not_enter_it(options):
    assert made(**options) == made()


@pytest.mark.parametrize(
    ("before", "after", "change"),
    [
        ({}, {"text": "Find R; a month is 730 h."}, Change.NONE),
        ({}, {"p": 0.8}, Change.NUMBERS),
        ({}, {"text": "Find Q.", "answer": 0.9}, Change.NUMBERS),
        ({}, {"answer": 0.9}, Change.KEY),
        ({"answer": 0.999999}, {"answer": 0.9999999}, Change.KEY),
        ({"figure": rw.series(1, 2)}, {"figure": rw.parallel(1, 2), "answer": 0.9}, Change.NUMBERS),
        ({"figure": list}, {"figure": list, "answer": 0.9}, Change.NUMBERS),
    ],
)
def test_what_a_change_means(before, after, change):
    assert compare(made(**before), made(**after)) == change


def test_another_version_is_not_guessed_at():
    assert compare("2:abc", made()) == Change.UNKNOWN


def test_a_solution_seen_sticks_to_its_id_and_part_in_any_order():
    seen = Record("1", "S1", "1.2", None, 1, revealed=True)
    answers = [Record("1", id, "1.2", {"number": 1}, 2) for id in ("s1", "s2")]
    for records in ([seen, *answers], [*answers, seen]):
        assert standing(records, "1", "s1") == {"1.2": answers[0]._replace(revealed=True)}
        assert standing(records, "1", "s2") == {"1.2": answers[1]}
