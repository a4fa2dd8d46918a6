import math
import random
from fractions import Fraction

import pytest

import relwidgets as rw
from relwidgets.drawing.svg import svg
from relwidgets.widgets.system_parts import BRIDGE
from relwidgets.widgets.view import View
from tests.course.figures.moves import random_move

pytestmark = pytest.mark.filterwarnings("error")
PAIR = rw.parallel("a", "b")


def shown(figure, name):
    return float(figure.scene.results[name])


def test_a_few_elements_get_a_slider_each_and_one_for_all():
    figure = rw.explore(BRIDGE)
    assert (shown(figure, "R"), shown(figure, "Q")) == (0.97848, 0.02152)
    figure.set(p_3=1)
    assert shown(figure, "R") == 0.9801
    figure.set(p=0.5)
    assert (shown(figure, "R"), figure.values["p_3"]) == (0.5, 0.5)


def test_many_elements_share_a_slider_unless_a_mapping_is_given():
    chain = rw.series(range(8))
    assert list(rw.explore(chain).controls) == ["p", "failed"]
    figure = rw.explore(chain, dict.fromkeys(range(8), 1))
    figure.set(p_2=0.5, p_7=0.4)
    assert shown(figure, "R") == 0.2


def test_a_click_fails_an_element_and_another_mends_it():
    figure = rw.explore(PAIR, {"a": Fraction(1, 2), "b": 0.6})
    seen = []
    for name in "aba":
        figure.click(name)
        seen.append((figure.scene.results["as drawn"], shown(figure, "R given the failures")))
    assert seen == [("works", 0.6), ("has failed", 0), ("works", 0.5)]
    assert shown(figure, "R") == 0.8


def test_laws_give_the_reliability_in_time():
    laws = {"a": rw.Exponential(0.1), "b": rw.Exponential(0.2)}
    for figure in rw.explore(PAIR, laws=laws), rw.explore(PAIR, laws):
        figure.set(t=2.5)
        figure.click("a")
        a, b = math.exp(-0.25), math.exp(-0.5)
        assert shown(figure, "R(t)") == pytest.approx(a + b - a * b, abs=1e-6)
        assert shown(figure, "R(t) given the failures") == pytest.approx(b, abs=1e-6)
        assert shown(figure, "T_s") == pytest.approx(10 + 5 - 1 / 0.3, abs=1e-3)


@pytest.mark.parametrize("rate", [1e-9, 0.02, 0.04, 1e3])
def test_the_time_slider_spans_the_life_at_any_scale(rate):
    figure = rw.explore(rw.series("a"), laws=rw.Exponential(rate))
    slider = figure.controls["t"]
    assert 3.9 < slider.high * rate < 8
    assert len(slider.stops) > 100
    figure.set(t=0.123 / rate)
    assert shown(figure, "R(t)") == pytest.approx(math.exp(-0.123), abs=1e-6)


def test_clicks_go_round_three_states():
    figure = rw.explore(rw.series("a"), q_z=0.6, q_p=0.2, symbol="diode")
    seen = []
    for _ in range(3):
        figure.click("a")
        seen.append(figure.scene.results["as drawn"])
    assert seen == ["short circuit", "open circuit", "works"]


def test_three_state_values_and_their_sum():
    figure = rw.explore(PAIR, q_z=0.6, q_p=0.2)
    assert [shown(figure, name) for name in ("R", "Q_z", "Q_p")] == [0.12, 0.84, 0.04]
    figure.set(q_p=0.7)
    assert (figure.values["q_z"], shown(figure, "R")) == (0.3, 0)
    figure = rw.explore(PAIR, q_z={"a": 0.1, "b": 0.5}, q_p=0.2)
    figure.set(q_z_a=0.9)
    assert (figure.values["q_p_a"], figure.values["q_p_b"]) == (0.1, 0.2)
    assert shown(figure, "Q_z") == 0.95


@pytest.mark.parametrize(
    "values",
    [
        {},
        {"laws": rw.Weibull(m=0.5, t0=3)},
        {"laws": rw.PiecewiseHazard([0, 1], [1, 0])},  # some live for ever
        {"q_z": 0.1, "q_p": 0.2, "symbol": "valve"},
    ],
)
@pytest.mark.parametrize(
    "system",
    [
        BRIDGE,
        rw.m_of_n(2, "<b>", "my_pump", rw.series("č 1", "<b>")),
        rw.parallel("a", rw.ALWAYS),
        rw.series("a", rw.NEVER),
    ],
)
def test_any_system_survives_any_moves(system, values):
    figure, rng = rw.explore(system, **values), random.Random(1)
    view, height = View(figure), figure.picture.height
    for _ in range(15):
        random_move(figure, rng)
        assert figure.picture.height == height
        assert "undefined" not in figure.scene.summary()
        assert "nan" not in svg(figure.picture, "").replace("dominant", "")
    assert "&lt;b&gt;" in view.screen.frame or "<b>" not in system.elements


@pytest.mark.parametrize(
    ("arguments", "named", "message"),
    [
        (["a"], {}, "system must be a system"),
        ([PAIR, 1.5], {}, "p must be a probability"),
        ([PAIR, "0,9"], {}, "decimal point"),
        ([PAIR, {"a": 0.9}], {}, "no value for 'b'"),
        ([PAIR, {"a": 0.9, "B": 0.9}], {}, "Did you mean 'b'"),
        ([PAIR], {"q_z": 0.1}, "both q_z= and q_p="),
        ([PAIR], {"q_z": 0.7, "q_p": 0.7}, r"q_z \+ q_p"),
        ([PAIR, 0.9], {"laws": rw.Exponential(1)}, "Give one of these"),
        ([PAIR], {"laws": 0.1}, "lifetime law"),
        ([PAIR], {"symbol": "lamp"}, "symbol must be"),
        ([rw.series(range(200))], {}, "up to 80 blocks"),
    ],
)
def test_bad_input_names_its_cause(arguments, named, message):
    with pytest.raises(ValueError, match=message):
        rw.explore(*arguments, **named)
