"""Assigned parameters, seeds, and tails too long to have a mean."""

import itertools
import math
import pickle
import warnings

import numpy as np
import pytest
from pytest import approx

import relwidgets as rw
from relwidgets.lifetimes import law as law_module

ONE, TWO = rw.Exponential(1), rw.Exponential(2)
TIMES = [0.3, 2, 15]


@pytest.mark.parametrize(
    ("build", "name", "old", "new", "bad"),
    [
        (rw.Exponential, "rate", 1, 0.2, -1),
        (rw.Rayleigh, "k", 1, 0.2, 0),
        (lambda x: rw.Weibull(2, x), "t0", 250, 500, "500"),
        (lambda x: rw.Weibull(x, 250), "m", 2, 3, 0),
        (lambda x: rw.Weibull.from_scale(x, 9), "m", 2, 3, math.nan),
        (lambda x: rw.Weibull(2, eta=x), "t0", 10, None, -1),
        (lambda x: rw.Weibull(2, eta=x), "eta", 10, 20, -1),
        (lambda x: rw.Weibull(2, 250, location=x), "location", 0, 1, -1),
        (lambda x: rw.LogNormal(1, x), "sigma", 1, 2, -2),
        (rw.Mixture, "parts", [(1, ONE)], [(0.5, ONE), (0.5, TWO)], [(0.5, ONE)]),
        (lambda x: rw.PiecewiseHazard([0, 5], x), "rates", [1, 2], [0.1, 0.3], [1]),
        (rw.Rayleigh(0.01).after, "burn_in", 1, 7, -1),
        (rw.parallel("a", "b").lifetime, "laws", ONE, {"a": ONE, "b": TWO}, {"a": ONE}),
    ],
)
def test_a_law_follows_and_validates_an_assigned_parameter(build, name, old, new, bad):
    law = build(old)
    law.mttf()
    setattr(law, name, 400 if new is None else new)
    wanted = build(20 if new is None else new)
    with pytest.raises(ValueError):
        setattr(law, name, bad)
    for each in law, pickle.loads(pickle.dumps(law)):
        assert repr(each) == repr(wanted)
        assert each.reliability(TIMES) == approx(wanted.reliability(TIMES), rel=1e-12)
        assert each.mttf() == approx(wanted.mttf())


def test_a_law_follows_the_laws_and_the_lists_that_it_is_made_of():
    inner = rw.Rayleigh(1)
    survivor, life = inner.after(1), rw.series("a", "b").lifetime(inner)
    inner.k = 2
    life.laws["b"] = ONE
    assert survivor.cumulative_hazard(1) == approx(2**2 - 1)
    assert life.cumulative_hazard(3) == approx(9 + 3)
    flat = rw.PiecewiseHazard([0, 1], [1, 1])
    flat.rates[1] = 3
    assert flat.cumulative_hazard(2) == approx(2 + 4)


def test_a_number_assigned_to_no_parameter_gets_a_warning():
    with pytest.warns(UserWarning, match="t_0 does not change this law.* m, t0"):
        rw.Weibull(2, 250).t_0 = 500


def test_weibull_takes_either_t0_or_eta():
    assert rw.Weibull(m=1.5, eta=1000).reliability(1000) == approx(1 / math.e)
    for scales in {}, {"t0": 1, "eta": 1}:
        with pytest.raises(TypeError, match="either t0 or eta"):
            rw.Weibull(2, **scales)


def test_only_the_second_unseeded_sample_gets_a_warning(monkeypatch):
    monkeypatch.setattr(law_module, "_unseeded", itertools.count(1))
    counts = []
    for seed in {"seed": 0}, {}, {"seed": None}, {}, {}:
        with warnings.catch_warnings(record=True, action="always") as caught:
            sample = ONE.sample(3, **seed)
        counts.append(len(caught))
    assert counts == [0, 0, 0, 1, 0]
    assert sample == approx(np.random.default_rng(0).standard_exponential(3))


def test_one_generator_gives_independent_samples():
    rng, law = np.random.default_rng(1), rw.Exponential(0.01)
    assert np.minimum(law.sample(20_000, rng), law.sample(20_000, rng)).mean() == approx(50, 0.03)


class Lomax(rw.Law):
    """R = (1 + t/scale)^−a, with mean scale/(a − 1) and variance mean² · a/(a − 2)."""

    def __init__(self, a, scale=1.0):
        self.a, self.scale = a, scale

    def _cumulative_hazard(self, t):
        return self.a * np.log1p(t / self.scale)

    def _hazard(self, t):
        return self.a / (self.scale + t)


@pytest.mark.parametrize("scale", [1e-6, 1, 1e6])
@pytest.mark.parametrize("a", [0.3, 1, 1.01, 1.5, 2, 2.02, 3])
def test_a_long_tail_has_its_true_moments_even_if_infinite(a, scale):
    mean = scale / (a - 1) if a > 1 else math.inf
    variance = mean**2 * a / (a - 2) if a > 2 else math.inf
    for law in Lomax(a, scale), rw.series("a", "b").lifetime(Lomax(a / 2, scale)):
        assert (law.mttf(), law.variance()) == approx((mean, variance), rel=1e-6)


def test_a_corner_changed_in_place_is_checked():
    law = rw.PiecewiseHazard([0, 2], [1, 1])
    law.rates[1] = -5
    with pytest.raises(ValueError, match="0 or more"):
        law.reliability(2)
