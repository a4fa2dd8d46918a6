"""The numbers in the figures of lectures 4 to 6, against formulas, scipy and the syllabus."""

import math
import re

import pytest
from scipy import integrate, stats

import relwidgets as rw
from relwidgets import explorers
from relwidgets.drawing.shapes import Text, flatten
from relwidgets.widgets.system_parts import BRIDGE

ONE_WAY = rw.network(
    {1: ("s", "u"), 2: ("s", "v"), 3: ("u", "v"), 4: ("u", "t"), 5: ("v", "t")}, directed=[3]
)


def shown(figure, name):
    return float(figure.scene.results[name].split()[0])


def texts(figure):
    return [shape.text for shape in flatten(figure.picture.shapes) if isinstance(shape, Text)]


def test_the_monitor_survives_one_failure_in_each_pair():
    figure, seen = explorers.signal(), []
    for name in ("mains", "lamp", "buzzer", "lamp", "sensor"):
        figure.click(name)
        seen.append(figure.scene.results["the monitor"] == "works")
    assert seen == [True, True, False, True, False]


def test_identical_elements():
    figure = explorers.how_many(p=0.6, n=3)
    assert list(figure.scene.results.values()) == ["0.216", "0.936", "0.064"]


@pytest.mark.parametrize("rho", [0, 0.1, 0.6, 1])
def test_dependence_is_the_correlation_of_the_two_states(rho):
    figure = explorers.dependence(rho=rho, q=0.2)
    both = shown(figure, "Q in parallel")
    assert (both - 0.2**2) / (0.2 * 0.8) == pytest.approx(rho)
    assert shown(figure, "Q in series") == pytest.approx(0.2 + 0.2 - both)


@pytest.mark.parametrize(
    ("job", "reliability", "verdict", "valve"),
    [
        ("stop the gas", 0.99, "done", "stuck open"),
        ("keep it flowing", 0.81, "not done", "stuck shut"),
    ],
)
def test_one_failed_valve_under_each_job(job, reliability, verdict, valve):
    figure = explorers.valve_pair(job=job)
    figure.click("valve A")
    assert (shown(figure, "R"), figure.scene.results["as drawn, the job is"]) == (
        reliability,
        verdict,
    )
    assert {valve, "no gas"} <= set(texts(figure))


def test_a_reduction_ends_on_one_block_labelled_with_the_answer():
    figure = explorers.reduction(rw.series(1, rw.parallel(2, 3)), {1: 0.9, 2: 0.5, 3: 0.6})
    figure.set(step=2)
    assert "0.8" in texts(figure)
    figure.set(step=figure.controls["step"].high)
    assert (shown(figure, "blocks left"), shown(figure, "R of the system")) == (1, 0.72)
    assert "0.72" in texts(figure)


def test_a_reduction_says_that_it_stalls_on_the_bridge():
    assert "stalls" in explorers.reduction(BRIDGE, step=1).scene.note


def test_every_pivot_gives_the_same_reliability():
    figure = explorers.decomposition(ONE_WAY)
    for name in ONE_WAY.elements:
        figure.click(name)
        assert figure.values["pivots"] == (name,)
        assert shown(figure, "R") == pytest.approx(2 * 0.9**2 + 0.9**3 - 3 * 0.9**4 + 0.9**5)
    figure.click("3")
    assert shown(figure, "R given 3 works") == pytest.approx(3 * 0.9**2 - 2 * 0.9**3)


def test_two_pivots_make_four_cases():
    figure = explorers.decomposition(BRIDGE, most=2, pivots=1)
    height = figure.picture.height
    figure.click("2")
    assert [float(x) for x in figure.scene.results.values()] == [0.99, 0.981, 0.981, 0, 0.97848]
    assert figure.picture.height == height


@pytest.mark.parametrize(("m", "n", "p"), [(2, 4, 0.9), (1, 1, 0), (20, 20, 1), (10, 19, 0.3)])
def test_voting_is_binomial(m, n, p):
    figure = explorers.voting(m=m, n=n, p=p)
    assert shown(figure, "exactly m work") == pytest.approx(stats.binom.pmf(m, n, p), abs=1e-6)
    assert shown(figure, "R, at least m") == pytest.approx(stats.binom.sf(m - 1, n, p), abs=1e-6)


def test_m_never_passes_n():
    figure = explorers.voting()
    figure.set(m=7)
    assert figure.values["n"] == 7
    figure.set(n=4)
    assert figure.values["m"] == 4


def test_the_state_table_and_its_diagram_follow_each_other():
    figure = explorers.state_table(p={"A": 0.9, "B": 0.8, "C": 0.7, "D": 0.6})
    figure.click("A")
    assert figure.values["row"] == 9
    assert shown(figure, "this row's probability") == pytest.approx(0.1 * 0.8 * 0.7 * 0.6)
    assert shown(figure, "R, all 5 working rows") == pytest.approx(0.54 + 0.336 - 0.3024)
    figure.click("row 4")
    failed = [key for key, spot in figure.hotspots().items() if spot.label.endswith("failed")]
    assert sorted(failed) == ["C", "D"]
    assert figure.scene.results["in this row the system"] == "has failed"


def test_a_long_state_table_turns_its_pages():
    figure = explorers.state_table(rw.parallel(range(7)), 0.5, row=128)
    assert "row 128" in figure.hotspots()
    assert shown(figure, "R, all 127 working rows") == pytest.approx(127 / 128, abs=1e-6)


@pytest.mark.parametrize("name", ["reduction", "decomposition", "state_table"])
def test_methods_refuse_bad_input(name):
    with pytest.raises(ValueError, match="system must be"):
        getattr(explorers, name)(0.9)
    with pytest.raises(ValueError, match=re.escape("p must be a probability from 0 to 1, not 90")):
        getattr(explorers, name)(BRIDGE, 90)


def test_series_beside_parallel():
    figure = explorers.series_and_parallel()
    assert shown(figure, "parallel, R(t)") == 0.153276
    assert shown(figure, "parallel, T_s") == pytest.approx(73 / 6, abs=0.005)
    figure.set(rate1=0.05, rate2=0.7, t=1)
    area, _ = integrate.quad(
        lambda t: 1 - math.prod(1 - math.exp(-r * t) for r in (0.05, 0.7, 0.3)), 0, math.inf
    )
    assert shown(figure, "parallel, T_s") == pytest.approx(area, abs=0.005)
    assert shown(figure, "series, R(t)") == pytest.approx(math.exp(-1.05), abs=1e-6)


@pytest.mark.parametrize("t", [0, 3, 40])
def test_the_rate_of_an_identical_pair(t):
    p = math.exp(-0.2 * t)
    expected = 0.2 * (2 - 2 * p) / (2 - p)
    assert shown(explorers.system_rate(t=t), "λ(t)") == pytest.approx(expected, abs=1e-4)


def test_two_of_three_crosses_one_element_at_a_half():
    figure = explorers.two_of_three(rate=0.25)
    figure.set(t=shown(figure, "they cross at"))
    for name in ("R(t), one element", "R(t), 2 of 3"):
        assert shown(figure, name) == pytest.approx(0.5, abs=2e-4)
    assert shown(figure, "T_s, 2 of 3") == pytest.approx(1 / 0.75 + 1 / 0.5, abs=1e-3)
