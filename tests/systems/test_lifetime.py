"""A system of laws is a law, on any time scale and at both ends of time."""

import math

import numpy as np
import pytest
from pytest import approx
from scipy import integrate

import relwidgets as rw
from tests.systems.examples import bridge

pytestmark = pytest.mark.filterwarnings("error")
PAIR = rw.parallel("a", "b")


@pytest.mark.parametrize("rate", [1e-12, 1, 1e9])
@pytest.mark.parametrize("m, n", [(1, 2), (2, 3), (5, 5), (20, 40)])
def test_m_of_n_exponentials_fail_in_stages(m, n, rate):
    law = rw.m_of_n(m, range(n)).lifetime(rw.Exponential(rate))
    stages = 1 / (rate * np.arange(m, n + 1))
    assert law.mttf() / stages.sum() == approx(1, rel=1e-10)
    assert law.variance() / (stages**2).sum() == approx(1, rel=1e-9)
    assert law.reliability(law.time_to([0.999, 0.5, 1e-6])) == approx([0.999, 0.5, 1e-6])
    assert law.hazard([1e5 / rate, np.inf]) / rate == approx([m, m])


@pytest.mark.parametrize("m", [0.2, 1.5, 200])
@pytest.mark.parametrize("n", [2, 30])
def test_weibulls_in_series_are_a_weibull(m, n):
    law = rw.series(range(n)).lifetime({k: rw.Weibull(m, 3.0 * n) for k in range(n)})
    single, t = rw.Weibull(m, 3), np.array([0, 1e-30, 0.5, 1, 20, np.inf])
    assert (law.mttf(), law.variance()) == approx((single.mttf(), single.variance()), rel=1e-8)
    for name in "reliability", "unreliability", "density", "hazard", "cumulative_hazard":
        assert getattr(law, name)(t) == approx(getattr(single, name)(t), rel=1e-10, abs=0)


def test_tails_of_a_parallel_pair():
    law = PAIR.lifetime({"a": rw.Exponential(1), "b": rw.Exponential(2)})
    assert law.unreliability(1e-30) == approx(2e-60, rel=1e-12, abs=0)
    assert law.hazard([0, 1e-30]) == approx([0, 4e-30], rel=1e-12, abs=0)
    assert law.reliability(5000) == law.density(5000) == 0
    assert (law.cumulative_hazard(5000), law.hazard(5000)) == approx((5000, 1))
    assert law.after(5000).mttf() == approx(1)


@pytest.mark.parametrize("m, limit", [(0.3, math.inf), (0.5, 1 / 4), (0.51, 0), (0.9, 0)])
def test_rate_at_zero_of_backed_up_early_failures(m, limit):
    """Q is (t^m / 2)² at first, so λ is m/2 · t^(2m − 1)."""
    pair = PAIR.lifetime(rw.Weibull(m, 2))
    assert pair.hazard(0) == pair.density(0) == approx(limit)
    laws = {"a": rw.Weibull(m, 2), "b": rw.Weibull(m, 2), "c": rw.Exponential(3)}
    assert rw.series(PAIR, "c").lifetime(laws).hazard(0) == approx(limit + 3)


def test_mixed_laws_against_quadrature():
    laws = {
        1: rw.Weibull(0.6, 3, location=2),
        2: rw.LogNormal(1, 0.8),
        3: rw.Exponential(0),
        4: rw.PiecewiseHazard([0, 2, 5], [0.5, 0.1, 0.3]),
        5: rw.Mixture([(0.3, rw.Rayleigh(1)), (0.7, rw.Exponential(0.1))]),
    }
    law = bridge().lifetime(laws)
    area = sum(integrate.quad(law.reliability, *x)[0] for x in [(0, 2), (2, 5), (5, np.inf)])
    assert law.mttf() == approx(area, rel=1e-7)
    assert law.sample(4000, 0).mean() == approx(area, abs=4 * math.sqrt(law.variance() / 4000))
    assert not np.isnan(law.hazard([0, 2, 1e6, 1e300, np.inf])).any()


def test_a_system_law_is_an_element_of_another_system():
    unit = rw.Exponential(0.1)
    nested = rw.series("pair", "c").lifetime({"pair": PAIR.lifetime(unit), "c": unit})
    assert nested.mttf() == approx(2 / 0.2 - 1 / 0.3)
    assert nested.hazard([0, np.inf]) == approx([0.1, 0.2])


def test_systems_that_never_fail_or_never_work():
    immortal = PAIR.lifetime({"a": rw.Exponential(0), "b": rw.Exponential(1)})
    assert immortal.mttf() == immortal.time_to(0.5) == math.inf
    assert immortal.hazard([0, 1, np.inf]).tolist() == [0, 0, 0]
    broken = rw.network({"a": ("t", "s")}, directed=True).lifetime(rw.Exponential(1))
    assert broken.mttf() == broken.variance() == broken.reliability(0) == broken.time_to(0.5) == 0
