"""Standby groups, against closed forms, quadrature and a simulation of their own."""

import mpmath
import numpy as np
import pytest
from scipy import integrate, special, stats

import relwidgets as rw

pytestmark = pytest.mark.filterwarnings("error")
weibull = rw.Weibull.from_scale


def close(expected, rel=1e-8):
    return pytest.approx(expected, rel=rel, abs=0)


def disguised(law):
    """The same law, but not known by its class, so that it is convolved numerically."""
    return rw.Mixture([(1, law)])


def test_the_values_of_lecture_12():
    one = rw.Exponential(0.2)
    groups = rw.standby(one), rw.standby(one, switch=0.9), rw.standby(one, dormant_rate=0.2)
    assert [round(g.reliability(5), 6) for g in groups] == [0.735759, 0.698971, 0.600424]
    assert [g.mttf() for g in groups] == close([10, 9.5, 7.5])
    implant = rw.standby(rw.Exponential(2e-6), spares=2, needed=4, dormant_rate=2e-7)
    assert round(implant.reliability(131_400), 6) == 0.904963


@pytest.mark.parametrize("dormant", [0, 1e-22, 1e-9, 0.3, 1, 1e4])
@pytest.mark.parametrize("switch", [1, 0.7, 0])
def test_exponential_groups_against_their_chain_in_many_digits(dormant, switch):
    group = rw.standby(rw.Exponential(1), 3, 2, dormant, switch)
    with mpmath.workdps(80):
        rates = mpmath.zeros(4)
        for lost in range(4):
            waiting = (3 - lost) * mpmath.mpf(dormant)
            rates[lost, lost] = -2 - waiting
            if lost < 3:
                rates[lost, lost + 1] = 2 * mpmath.mpf(switch) + waiting
        for t in (1e-9, 0.01, 2, 900):
            p = mpmath.expm(rates * t)[0, :]
            assert group.cumulative_hazard(t) == close(float(-mpmath.log(sum(p))), 1e-10)
            assert group.hazard(t) == close(float(-sum(p * rates) / sum(p)), 1e-10)
        mean, square = sum((-(rates**-1))[0, :]), 2 * sum((rates**-2)[0, :])
    assert (group.mttf(), group.variance()) == close((float(mean), float(square - mean**2)))
    assert group.reliability([0, np.inf]).tolist() == [1, 0]


@pytest.mark.parametrize(("shape", "spares"), [(0.1, 1), (0.5, 2), (3, 12), (200, 1)])
def test_convolution_against_the_gamma_law_far_into_both_tails(shape, spares):
    group = rw.standby(disguised(rw.Gamma(shape, 1e-3)), spares)
    exact = stats.gamma(shape * (spares + 1), scale=1e3)
    small = np.geomspace(1e-40, 0.5, 30)
    assert group.unreliability(exact.ppf(small)) == close(small)
    assert group.reliability(exact.isf(small**5)) == close(small**5, 1e-6)
    t = np.r_[exact.ppf(small), exact.isf(small)]
    assert group.hazard(t) == close(exact.pdf(t) / exact.sf(t), 1e-7)
    assert group.hazard([1e30, np.inf]) == close([1e-3, 1e-3])


def test_two_rayleigh_lives_have_a_formula():
    x = np.array([0.1, 1.5, 4, 20])
    r = np.exp(-(x**2)) + x * np.sqrt(np.pi / 2) * np.exp(-(x**2) / 2) * special.erf(x / np.sqrt(2))
    assert rw.standby(weibull(2, 1000)).reliability(1000 * x) == close(r, 1e-7)
    assert rw.standby(weibull(2, 1000, 300)).reliability(600 + 1000 * x) == close(r, 1e-7)
    assert rw.standby(weibull(0.5, 1)).hazard(0) == close(np.pi / 4, 1e-6)


@pytest.mark.parametrize("t", [1e-3, 5, 300, 1e6])
def test_log_normal_against_quadrature(t):
    one = stats.lognorm(2, scale=np.exp(3))

    def half(g):
        inner = lambda z: stats.norm.pdf(z) * g(t - np.exp(3 + 2 * z))  # noqa: E731
        return integrate.quad(inner, -20, (np.log(t / 2) - 3) / 2, epsabs=0, epsrel=1e-10)[0]

    group = rw.standby(rw.LogNormal(3, 2))
    assert group.unreliability(t) == close(2 * half(one.cdf) - one.cdf(t / 2) ** 2)
    assert group.reliability(t) == close(2 * half(one.sf) + one.sf(t / 2) ** 2)


AWKWARD = [
    weibull(0.3, 10),
    weibull(0.5, 100, location=50),
    weibull(2, 1, location=1e4),
    rw.Gamma(2.5, 1),
    rw.Normal(1000, 1),
    rw.Mixture([(0.3, rw.Exponential(10)), (0.7, weibull(8, 1e5))]),
    rw.Mixture([(0.5, rw.Exponential(0.01)), (0.5, weibull(0.5, 10, 100))]),
    rw.PiecewiseHazard([0, 5, 6, 7, 20, 21], [0, 0, 1, 0, 0, 1]),
    rw.m_of_n(2, "a", "b", "c").lifetime(weibull(0.7, 10)),
    rw.standby(weibull(2, 1)),
]


@pytest.mark.parametrize("law", AWKWARD, ids=lambda law: repr(law)[:40])
def test_any_law_against_simulation_and_its_moments(law):
    group, size = rw.standby(law, spares=2, switch=0.8), 3000
    changed = np.random.default_rng(2).random((2, size)) < 0.8
    used = np.vstack([np.ones(size), changed.cumprod(axis=0)])
    lives = (law.sample(3 * size, seed=1).reshape(3, size) * used).sum(axis=0)
    assert stats.kstest(lives, group.unreliability).pvalue > 0.001
    assert stats.ks_2samp(lives, group.sample(size, seed=3)).pvalue > 0.001
    assert group.mttf() == close(2.44 * law.mttf())
    inside = rw.series("group").lifetime(group)  # which integrates R
    assert (inside.mttf(), inside.variance()) == close((group.mttf(), group.variance()), 1e-7)
    assert group.reliability(t := group.time_to(0.37)) == close(0.37)
    assert group.after(t).reliability(t / 1e3) == close(group.reliability(1.001 * t) / 0.37)


def test_a_law_of_ones_own_with_kinks_and_an_end():
    class Uniform(rw.Law):
        def _hazard(self, t):
            return 1 / np.maximum(1 - t, 0)

        def _cumulative_hazard(self, t):
            return -np.log1p(-np.minimum(t, 1))

    r = rw.standby(Uniform(), spares=2).reliability([0.5, 1.5, 2.5, 4])
    assert r == close([47 / 48, 1 / 2, 1 / 48, 0])


def test_units_that_may_never_fail():
    group = rw.standby(rw.Mixture([(0.5, rw.Exponential(0)), (0.5, rw.Exponential(1))]))
    assert group.unreliability([2, np.inf]) == close([(1 - 3 * np.exp(-2)) / 4, 1 / 4])
    assert group.mttf() == group.time_to(0.5) == np.inf
    assert rw.standby(rw.Exponential(0), dormant_rate=1).reliability(np.inf) == 1


def test_it_follows_assigned_parameters_and_those_of_its_unit():
    group = rw.standby(unit := rw.Weibull(2, 1))
    before = group.reliability(2)
    unit.t0 = 100
    assert group.reliability(20) == close(before)
    group.spares = 0
    assert group.reliability(20) == close(np.exp(-4))
    with pytest.raises(ValueError, match="only for an exponential law"):
        group.needed = 2


@pytest.mark.parametrize(
    ("law", "options", "message"),
    [
        (0.2, {}, "law must be the lifetime law"),
        (weibull(2, 1), {"dormant_rate": 0.1}, "dormant_rate above 0 only for an exponential"),
        (weibull(2, 1), {"spares": 101, "switch": 0.5}, "up to 1000 spares, or 100"),
        (rw.Exponential(1), {"spares": 1.5}, "spares must be a whole number"),
        (rw.Exponential(1), {"needed": 0}, "needed must be a whole number, 1 or more"),
        (rw.Exponential(1), {"switch": 90}, "switch must be a probability"),
    ],
)
def test_errors(law, options, message):
    with pytest.raises(ValueError, match=message):
        rw.standby(law, **options)


def test_units_that_may_be_dead_from_the_start():
    """The sound ones among the three are binomial, and their lives add up to an Erlang law."""
    unit = rw.series("a", "b").lifetime({"a": rw.Exponential(0.1), "b": 0.5})
    t = np.array([0, 1e-9, 5])
    expected = sum(stats.binom.pmf(k, 3, 0.5) * stats.gamma.sf(0.1 * t, k) for k in (1, 2, 3))
    assert rw.standby(unit, spares=2).reliability(t) == pytest.approx(expected, rel=1e-7)
    assert rw.standby(unit, spares=2).hazard(0) == pytest.approx(3 / 8 * 0.1 / (7 / 8))
