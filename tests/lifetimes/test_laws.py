import math

import numpy as np
import pytest
from pytest import approx
from scipy import integrate, stats

import relwidgets as rw

pytestmark = pytest.mark.filterwarnings("error")

BATHTUB = rw.PiecewiseHazard([0, 1000, 10000, 11000], [1e-4, 2e-5, 2e-5, 4e-5])
HALVES = rw.Mixture([(0.5, rw.Exponential(1)), (0.5, rw.Exponential(0.001))])
TWINS = [
    (rw.Exponential(0.02), stats.expon(scale=50)),
    (rw.Rayleigh(0.04), stats.rayleigh(scale=5)),
    (rw.Weibull(2, 250), stats.weibull_min(2, scale=250**0.5)),
    (rw.Weibull(0.5, 3), stats.weibull_min(0.5, scale=9)),
    (rw.Weibull.from_scale(3.5, 40, location=7), stats.weibull_min(3.5, 7, 40)),
    (rw.LogNormal(-1, 0.7), stats.lognorm(0.7, scale=math.exp(-1))),
    (rw.PiecewiseHazard([0, 1], [0, 0.04]), stats.rayleigh(scale=5)),
    (rw.PiecewiseHazard([5], [0.02]), stats.expon(scale=50)),
    (rw.Exponential(0.02).after(1e4), stats.expon(scale=50)),
    (rw.Weibull(1, 50, location=9).after(2), stats.expon(7, 50)),
    (rw.Mixture([(0.3, rw.Rayleigh(0.04)), (0.7, rw.Weibull(2, 50))]), stats.rayleigh(scale=5)),
]


def near(value, rel=1e-9):
    return approx(value, rel=rel, abs=0)


def random_law(rng, depth=0):
    scale = 10 ** rng.uniform(-3, 9)
    match rng.integers(7 if depth < 2 else 5):
        case 0:
            return rw.Exponential(1 / scale)
        case 1:
            return rw.Rayleigh(scale**-2)
        case 2:
            return rw.Weibull.from_scale(rng.uniform(0.3, 8), scale)
        case 3:
            return rw.LogNormal(math.log(scale), rng.uniform(0.1, 2))
        case 4:
            return rw.PiecewiseHazard(np.cumsum(rng.random(4)) * scale, rng.random(4) / scale)
        case 5:
            return rw.Mixture([(c, random_law(rng, depth + 1)) for c in rng.dirichlet([1, 1, 1])])
    law = random_law(rng, depth + 1)
    return law.after(law.time_to(rng.uniform(0.05, 1)))


@pytest.mark.parametrize(("law", "twin"), TWINS)
def test_agrees_with_scipy(law, twin):
    t = twin.isf([0.999, 0.9, 0.5, 0.01, 1e-12])
    beta = twin.sf(t)  # Older scipy's log-normal isf is inexact in the tail.
    assert law.reliability(t) == near(beta)
    assert law.unreliability(t) == near(twin.cdf(t))
    assert law.density(t) == near(twin.pdf(t))
    assert law.hazard(t) == near(twin.pdf(t) / beta)
    assert law.time_to(beta) == near(t)
    assert (law.mttf(), law.variance()) == near((twin.mean(), twin.var()))
    assert stats.kstest(law.sample(2000, seed=1), twin.cdf).pvalue > 0.01


def test_syllabus_values():
    tyre, bearing = rw.Rayleigh(0.5e-8), rw.Weibull(m=2, t0=250)
    assert (tyre.reliability(8760), tyre.unreliability(8760)) == approx(
        (0.82544, 0.17456), abs=5e-6
    )
    assert tyre.mttf() == approx(17724.5, abs=0.05)
    assert (bearing.reliability(10), bearing.mttf()) == near((0.67032, 14.0125), 5e-6)


@pytest.mark.parametrize("law", [BATHTUB, BATHTUB.after(400), HALVES, HALVES.after(2)], ids=repr)
def test_agrees_with_numerical_integration(law):
    def area(function, end):
        corners = [c for c in (1, 10, 100, 600, 1000, 9600, 10000) if c < end]
        return integrate.quad(function, 0, end, points=corners, limit=200)[0]

    for t in 500, 5000, 15000:
        assert law.reliability(t) == near(math.exp(-area(law.hazard, t)), 1e-7)
    mean = area(lambda t: t * law.density(t), 2e5)
    assert law.mttf() == near(mean, 1e-7)
    assert law.variance() == near(area(lambda t: (t - mean) ** 2 * law.density(t), 2e5), 1e-7)


@pytest.mark.parametrize("seed", range(60))
def test_properties_of_random_laws(seed):
    rng = np.random.default_rng(seed)
    law, beta = random_law(rng), np.r_[rng.uniform(0.001, 0.999, 5), 1e-30]
    t = law.time_to(beta)
    assert law.reliability(t) == near(beta, 1e-7)
    assert law.density(t) == near(law.hazard(t) * beta, 1e-7)
    slope = (law.reliability(t * (1 - 1e-6)) - law.reliability(t * (1 + 1e-6))) / (2e-6 * t)
    assert law.density(t) * t == approx(slope * t, rel=1e-4, abs=1e-9)
    assert rw.Law.mttf(law) == near(law.mttf(), 1e-7)
    assert rw.Law.variance(law) == near(law.variance(), 1e-6)
    assert law.reliability([0, math.inf]).tolist() == [1, 0]
    assert not np.isnan([law.hazard([0, math.inf]), law.density([0, math.inf])]).any()


def test_a_tiny_q_keeps_its_digits():
    assert rw.Exponential(1e-15).unreliability(1) == near(1e-15)
    assert rw.Weibull(3, 1).unreliability(1e-5) == near(1e-15)
    assert rw.LogNormal(0, 1).unreliability(math.exp(stats.norm.ppf(1e-15))) == near(1e-15)
    assert HALVES.unreliability(2e-15) == near(1.001e-15)
    assert BATHTUB.unreliability(1e-11) == near(1e-15)
    assert rw.Rayleigh(1).after(10).unreliability(1e-16) == near(1e-15)


def test_hazard_where_reliability_underflows():
    assert HALVES.reliability(1e7) == 0
    assert HALVES.hazard([5e4, 1e7, 1e300, math.inf]) == near([0.001] * 4)
    assert HALVES.after(1e7).mttf() == near(1000, 1e-6)
    assert rw.LogNormal(0, 1).hazard(math.exp(100)) == near(100 / math.exp(100), 2e-4)


@pytest.mark.parametrize(
    ("law", "hazards", "densities"),
    [
        (rw.Exponential(2), [2, 2], [2, 0]),
        (rw.Exponential(0), [0, 0], [0, 0]),
        (rw.Rayleigh(2), [0, math.inf], [0, 0]),
        (rw.Weibull(0.5, 1), [math.inf, 0], [math.inf, 0]),
        (rw.Weibull(0.5, 1, location=1), [0, 0], [0, 0]),
        (rw.Weibull(1, 4), [0.25, 0.25], [0.25, 0]),
        (rw.LogNormal(0, 1), [0, 0], [0, 0]),
        (BATHTUB, [1e-4, math.inf], [1e-4, 0]),
        (rw.PiecewiseHazard([0, 1], [3, 1]), [3, 1], [3, 0]),
    ],
)
def test_limits_at_the_ends_of_time(law, hazards, densities):
    assert law.hazard([0, math.inf]) == near(hazards)
    assert law.density([0, math.inf]) == near(densities)
    assert law.time_to(1) == 0


@pytest.mark.parametrize("rate", [1e-9, 1e-4, 1, 1e3])
def test_any_time_scale(rate):
    law = rw.Mixture([(0.25, rw.Exponential(rate)), (0.75, rw.Exponential(rate))]).after(1 / rate)
    assert (law.mttf(), law.variance()) == near((1 / rate, rate**-2))
    assert law.time_to(0.9) == near(-math.log(0.9) / rate)


def test_some_units_may_never_fail():
    law = rw.PiecewiseHazard([0, 2], [1, 0])
    assert law.reliability(math.inf) == near(math.exp(-1))
    assert law.mttf() == law.variance() == law.time_to(0.1) == math.inf


def test_numbers_stay_numbers_and_arrays_keep_their_shape():
    assert type(HALVES.reliability(1)) is float
    assert HALVES.hazard(np.ones((2, 3))).shape == HALVES.time_to(np.ones((2, 3))).shape == (2, 3)
    assert HALVES.sample(0, seed=0).size == 0
    assert list(HALVES.sample(5, 0)) == list(HALVES.sample(5, 0)) != list(HALVES.sample(5, 1))


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: rw.Exponential(-1), "rate must be .* not -1"),
        (lambda: rw.Exponential("0,5"), "decimal point"),
        (lambda: rw.Exponential((0, 5)), "decimal point"),
        (lambda: rw.Rayleigh(math.nan), "k must be .* not nan"),
        (lambda: rw.Weibull(0, 1), "m must be"),
        (lambda: rw.Weibull(0.001, 1e5), "scale"),
        (lambda: rw.LogNormal(0, True), "sigma must be"),
        (lambda: rw.Mixture([(0.5, HALVES), (0.4, HALVES)]), "sum to 0.9"),
        (lambda: rw.Mixture([(HALVES, 1)]), "pairs"),
        (lambda: rw.PiecewiseHazard([0, 0], [1, 1]), "times must increase"),
        (lambda: rw.PiecewiseHazard([0, 1], [1]), "one length"),
        (lambda: rw.PiecewiseHazard([0, 1], [1, -1]), "rates must be .* not -1"),
        (lambda: HALVES.time_to(0), "beta must be"),
        (lambda: HALVES.time_to(90), "beta must be .* not 90"),
        (lambda: HALVES.reliability([1, math.nan]), "t must be .* not nan"),
        (lambda: HALVES.after(-1), "burn_in must be"),
        (lambda: HALVES.sample(2.5, 0), "n must be a whole number"),
    ],
)
def test_bad_arguments_are_named(call, message):
    with pytest.raises(ValueError, match=message):
        call()
