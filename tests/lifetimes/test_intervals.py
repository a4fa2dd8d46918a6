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
    times = rw.LogNormal(-2, 0.7).sample(n, seed=0)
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


def test_students_interval_holds_to_its_digits_for_two_units():
    assert rw.fit(rw.LogNormal, [100, 200]).intervals["mu"] == approx((0.5481, 9.3554), abs=1e-4)


def test_the_exponential_band_follows_from_the_chi_square_interval():
    rates = np.array(stats.chi2.interval(0.95, 6))[::-1] / (2 * 15)
    low, high = rw.fit(rw.Exponential, [1, 2, 4], [4, 4]).band([0, 3, np.inf])
    assert approx(np.array([[1, 1], np.exp(-3 * rates), [0, 0]])) == np.array([low, high]).T


def test_the_log_normal_band_is_that_of_the_noncentral_student_law():
    logs = np.log([3, 5, 6, 11, 20])
    seen = (logs.mean() - np.log(4)) / stats.sem(logs)
    shifts = stats.norm.ppf(rw.fit(rw.LogNormal, np.exp(logs)).band(4)) * np.sqrt(5)
    assert stats.nct.sf(seen, 4, shifts) == approx([0.025, 0.975], abs=1e-5)


def test_the_weibull_band_covers_about_95_per_cent():
    law, hits = rw.Weibull(2, 25), []
    for seed in range(400):
        lives = np.sort(law.sample(12, seed))
        low, high = rw.fit(rw.Weibull, lives[:6], [lives[5]] * 6).band(law.time_to([0.95, 0.4]))
        hits.append((low < [0.95, 0.4]) & (high > [0.95, 0.4]))
    assert np.mean(hits, axis=0) == approx([0.95, 0.95], abs=0.03)


def test_one_failure_leaves_the_band_open():
    assert rw.fit(rw.Weibull, [5], [9]).band(7) == (0, 1)
