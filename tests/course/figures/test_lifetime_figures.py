"""The numbers beside the figures of lectures 0 to 3, against formulas and scipy."""

from math import exp, log, pi, sqrt

import pytest
from scipy import stats

import relwidgets as rw

CASES = [
    ("first_look", {"t": 8}, "still works at t", 100 / exp(1)),
    ("population", {"t": 5}, "R(t)", exp(-1)),
    ("interval", {}, "area = R(t_1) − R(t_2)", exp(-0.16) - exp(-0.64)),
    ("interval", {}, "the same, for a pump that works at t_1", 1 - exp(-0.48)),
    ("three_curves", {"t": 10}, "λ(t) = f/R", 0.8),
    ("mean_life", {"beta": 0.5}, "t_β", 5 * sqrt(log(2))),
    ("exponential", {"rate": 0.002}, "median t_{0.5}", log(2) / 0.002),
    ("rayleigh", {}, "mean life T_s", sqrt(pi) * 1e4),
    ("weibull", {"location": 5}, "R(t)", exp(-0.1)),
    ("log_normal", {}, "R(t)", stats.lognorm(0.5, scale=exp(6)).sf(300)),
    ("poisson", {"spares": 5}, "the spares last", stats.poisson(2.628).cdf(5)),
    ("poisson", {"rate": 1e-3, "t": 2e4, "spares": 30}, "the spares last", 0.98653),
    ("mixture", {}, "kind 1 among the survivors", 100 / (1 + exp(1.96))),
    ("burn_in", {"c1": 0, "b": 30}, "R(t | b), shipped", exp(-0.096)),
    ("three_causes", {"floor": 0.02}, "region II begins", 4),  # 0.04 / √4 = 0.02
    ("three_causes", {"floor": 0.05, "eta": 10}, "region II ends", 5.6),  # 0.5 · 0.562⁴ = 0.05
    ("bathtub", {}, "t_β", 1000 + (-log(0.9) - 0.06) / 2e-5),
]


@pytest.mark.parametrize(("name", "values", "result", "expected"), CASES)
def test_key_results(name, values, result, expected):
    shown = getattr(rw.explorers, name)(**values).scene.results[result]
    assert float(shown.replace("\u00a0", "").split()[0]) == pytest.approx(expected, rel=4e-3)


def test_axes_stand_still_until_the_curve_leaves_the_frame():
    figure = rw.explorers.exponential()

    def end(rate):
        figure.set(rate=rate, t=10)
        return figure.scene.grid()[0][0].x.high

    assert end(1e-4) == end(1.5e-4) == end(4e-4) == 30000
    assert end(1e-5) > 2.8e5
    assert end(1e-2) < 1500


def test_a_falling_weibull_rate_is_not_flattened_by_an_early_dot():
    rate = rw.explorers.weibull(m=0.5, t=0.1).scene.grid()[1][1]
    at_the_mean = 0.5 / 250 / sqrt(125_000)
    assert at_the_mean > rate.y.high / 10


def test_a_far_off_time_does_not_squash_the_curves():
    rate = rw.explorers.weibull(m=2, t0=250, t=1e4).scene.grid()[1][1]
    assert rate.x.high <= 100
    assert 2 * rate.x.high / 250 > rate.y.high / 2


def test_the_bathtub_shows_all_of_its_shaded_area():
    rate = rw.explorers.bathtub(beta=0.05).scene.grid()[0][0]
    assert rate.y.high >= sqrt(2e-5**2 + 2 * 2e-8 * (-log(0.05) - 0.24))


def test_the_figures_show_the_digits_that_the_lectures_quote():
    assert rw.explorers.rayleigh().scene.results["mean life T_s"] == "17\u00a0724.5 h"
    assert rw.explorers.weibull().scene.results["mean life T_s"] == "14.0125 h"


def test_a_share_near_one_does_not_pass_for_certainty():
    assert rw.explorers.first_look(mean=1, t=12).scene.results["has failed by t"] == "99.99939 %"
