"""Sheet 6: slips made on paper, drawn answers, and what the solutions claim in words."""

from math import exp

import pytest

import relwidgets as rw
from relwidgets.checking.carrying import CARRIED, carried_forward
from relwidgets.course.sheets.loader import load

PROBES = [f"probe {i}" for i in range(1, 5)]
HEATERS = rw.parallel("heater 1", "heater 2")
PAIRS = rw.series("softener", rw.parallel("pump 1", "pump 2"), rw.parallel("filter 1", "filter 2"))


@pytest.mark.parametrize(
    ("id", "answer", "mistake"),
    [
        ("6.1a", "100 h", "units and spares confused"),
        ("6.2a", 0.92 * exp(-0.45) * 1.45, "switch in series"),
        ("6.3a", 720, "standard deviations added"),
        ("6.5a", "15 years", "dependence ignored"),
        ("6.6a", "600/610", "waiting left out"),
        ("6.7a", PAIRS, "plant read as: any pump, any filter"),
        ("6.8a", "0,108", "approximation for the exact value"),
        ("6.9b", "(10/11)^3", "independent repair assumed"),
        ("6.10b", "(3 lambda + mu)/(2 lambda^2)", "the pair's formula"),
        ("6.11a", 0.041, "a bound for the exact value"),
        ("6.12a", rw.series(rw.m_of_n(2, *PROBES), HEATERS), "failures counted as survivors"),
        ("6.13b", "0.145 * (1 - 0.94 * 0.99)", "repeated event taken as two"),
        ("6.14b", "0.03 * 0.035", "dependence ignored"),
    ],
)
def test_slips_worked_on_paper_are_named(id, answer, mistake):
    assert rw.sheet(6, False).judge(id, answer).mistake == mistake


def test_a_fault_tree_stands_for_its_diagram():
    channels = rw.AND(rw.OR("film", "sensor 1", "clamp"), rw.OR("film", "sensor 2", "brake"))
    assert rw.sheet(6, False).judge("6.14a", channels)


@pytest.mark.parametrize(("drawn", "is_carried"), [(PAIRS, True), (PAIRS.parts[1], False)])
def test_a_number_may_follow_from_a_wrong_drawing(drawn, is_carried):
    variant = rw.sheet(6, False).variant("6.7")
    a, b, _ = variant.parts.values()
    answers = {"6.7a": a.encode(drawn), "6.7b": b.encode("200/201 (1 - 1/16^2) (1 - 1/26^2)")}
    result = carried_forward(variant, "6.7b", answers, b.judge(answers["6.7b"]))
    assert (result.status, result.mistake == CARRIED) == ("wrong", is_carried)


def test_the_worse_but_different_sensor_always_wins():
    for variant in load(6).exercises["6.14"].variants():
        assert variant.parts["6.14c"].answer < variant.parts["6.14b"].answer
