"""Lecture 11's figures show the numbers that the lecture works out by hand."""

from math import exp

import pytest

import relwidgets as rw
from relwidgets.drawing.shapes import Group

BETTER = {"battery": 2, "sensor": 4, "motor": 2, "valve": 2}


def ranked(figure):
    values = figure.scene.rows[1][1].values
    return sorted(values, key=values.get, reverse=True)


@pytest.mark.parametrize(("t", "best"), [(2000, 2), (19_000, 2), (20_000, 3)])
def test_valves(t, best):
    failed = 1 - exp(-2.5e-5 * t)
    r = {n: (1 - 0.2 * failed) ** n - (0.8 * failed) ** n for n in range(1, 7)}
    scene = rw.explorers.valves_in_time(n=3, t=t).scene
    assert float(scene.results["R of n valves"]) == pytest.approx(r[3], abs=1e-4)
    [marked] = [mark.x for mark in scene.rows[0][1].marks if getattr(mark, "text", "") == "best"]
    assert marked == best == max(r, key=r.get)


def test_a_click_shows_an_elements_two_cases():
    figure = rw.explorers.weak_element()
    figure.click("M1")
    results = figure.scene.results
    assert (results["R if it has failed"], results["difference I"]) == ("0", "0.897")
    assert ranked(figure)[0] == "M1"
    figure.set(t=500)
    assert ranked(figure)[:3] == ["1 valve", "C1", "M1"]


def test_diagram_cost_curve_and_ranking_follow_the_design():
    figure = rw.explorers.design()
    assert list(figure.scene.results.values()) == ["0.8427", "✗ missed", "€300", "✓ €150 left"]
    assert ranked(figure)[0] == "M1"
    figure.set(**BETTER)
    assert list(figure.scene.results.values()) == ["0.9509", "✓ met", "€445", "✓ €5 left"]
    assert {"B2", "S4", "M2", "2 valves"} < set(figure.scene.rows[0][0].system.elements)
    assert ranked(figure)[:3] == ["2 valves", "C1", "M1"]
    figure.set(common_cause=0.1, controller=2)
    assert list(figure.scene.results.values()) == ["0.9505", "✓ met", "€535", "✗ €85 over"]


def test_an_own_law_and_brief():
    pump = rw.InfusionPump(motor=2, laws={"motor": rw.Exponential(1e-3)})
    figure = rw.explorers.design(pump, t=1000, target=0.5, budget=360)
    rest = rw.InfusionPump().life.reliability(1000) / exp(-1 / 64)
    results = figure.scene.results
    assert float(results["R(1000 h)"]) == pytest.approx(rest * (1 - (1 - exp(-1)) ** 2), abs=1e-4)
    assert (results["target 0.5"], results["budget €360"]) == ("✓ met", "✗ €10 over")


def test_the_fullest_diagram_stays_readable():
    figure = rw.explorers.design(battery=3, controller=3, motor=3, sensor=4, common_cause=0.1)
    [drawing] = [x for x in figure.scene.rows[0][0].shapes(660) if isinstance(x, Group)]
    assert drawing.scale > 0.72


@pytest.mark.parametrize("given", [{"pump": rw.Exponential(1)}, {"t": 0}, {"target": 95}])
def test_bad_arguments(given):
    with pytest.raises(ValueError, match=next(iter(given))):
        rw.explorers.design(**given)
