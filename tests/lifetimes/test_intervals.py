import numpy as np
import pytest
from pytest import approx
from scipy import stats

import relwidgets as rw
from tests.benchmarks.fitting import PLANS, coverage

pytestmark = pytest.mark.filterwarnings("error")


@pytest.mark.parametrize("confidence", [0.8, 0.95])
def test_one_parameter_laws_have_the_chi_square_interval(confidence):
    quantiles = np.array(stats.chi2.interval(confidence, 6))
    rate, k = (
        rw.fit(family, [1, 2, 4], [4, 4], confidence=confidence).intervals
        for family in (rw.Exponential, rw.Rayleigh)
    )
    assert rate["rate"] == approx(quantiles / (2 * 15))
    assert k["k"] == approx(quantiles / 53)


@pytest.mark.parametrize("n", [2, 3, 10, 5000])
def test_a_complete_log_normal_sample_has_students_interval(n):
    times = rw.LogNormal(-2, 0.7).sample(n)
    logs, found = np.log(times), rw.fit(rw.LogNormal, times).intervals
    half = stats.t.ppf(0.975, n - 1) * stats.sem(logs)
    assert np.subtract(found["mu"], logs.mean()) == approx([-half, half], rel=0.01)
    sigma = np.sqrt(n * logs.var() / stats.chi2.ppf([0.975, 0.025], n - 1))
    assert found["sigma"] == approx(sigma, abs=0.01 * np.ptp(sigma))


def test_two_weibull_failures_have_a_logistic_pivot():
    # m · ln(t2/t1) is the absolute value of a standard logistic variable.
    expected = stats.logistic.ppf([0.5125, 0.9875]) / np.log(3)
    assert rw.fit(rw.Weibull, [1, 3]).intervals["m"] == approx(expected, rel=0.01)


def test_many_censored_times_give_the_large_sample_interval():
    law = rw.LogNormal(1, 0.5)
    lives, ends = law.sample(20_000, 1), law.sample(20_000, 2)
    result = rw.fit(rw.LogNormal, lives[lives <= ends], ends[lives > ends])
    for name, (low, high) in result.intervals.items():
        assert (low + high) / 2 == approx(getattr(result.law, name), abs=0.03 * (high - low))


@pytest.mark.parametrize("plan", list(PLANS)[:4])
@pytest.mark.parametrize(
    ("law", "trials"),
    [
        (rw.Exponential(0.01), 1000),
        (rw.Rayleigh(3), 1000),
        (rw.Weibull(2, 250), 400),
        (rw.LogNormal(-1, 0.7), 200),
    ],
    ids=str,
)
def test_intervals_cover_about_95_per_cent(law, trials, plan):
    slack = 0.01 + 2.5 * (0.95 * 0.05 / trials) ** 0.5
    for share in coverage(law, plan, trials).values():
        assert share == approx(0.95, abs=slack)
