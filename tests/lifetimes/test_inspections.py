"""Units that were found failed at an inspection."""

import numpy as np
import pytest
from pytest import approx
from scipy import optimize, stats

import relwidgets as rw

pytestmark = pytest.mark.filterwarnings("error")

# Meeker and Escobar (1998): heat-exchanger tubes.
TUBES = {
    "between": [(0, 1)] * 4 + [(1, 2)] * 5 + [(2, 3)] * 2,
    "censored": [1] * 99 + [2] * 95 + [3] * 95,
}
MIXED = {
    "failures": [3, 8, 9.5],
    "censored": [0, 4, 12, 12],
    "between": [(0, 5), (2, 7), (6, 11), (6, 11)],
}


def log_likelihood(law, failures=(), censored=(), between=()):
    low, high = np.transpose(between)
    found = np.log(law.cdf(high) - law.cdf(low))
    return law.logpdf(failures).sum() + law.logsf(censored).sum() + found.sum()


def test_the_published_fit_of_the_tubes():
    result = rw.fit(rw.Weibull, **TUBES)
    assert (result.law.m, result.law.eta) == approx((1.34552, 23.6199), rel=5e-6)
    assert result.log_likelihood == approx(-54.4147, abs=5e-5)
    assert "300 units: 11 failed (11 found at an inspection)" in repr(result)


@pytest.mark.parametrize("scale", [1e-9, 1, 1e12])
@pytest.mark.parametrize(
    ("family", "theirs"),
    [
        (rw.Exponential, stats.expon),
        (rw.Rayleigh, stats.rayleigh),
        (rw.Weibull, stats.weibull_min),
        (rw.LogNormal, stats.lognorm),
    ],
)
def test_fits_agree_with_scipy_in_any_unit(family, theirs, scale):
    data = stats.CensoredData(MIXED["failures"], right=[4, 12, 12], interval=MIXED["between"])
    expected = theirs(*theirs.fit(data, floc=0))
    law = rw.fit(family, **{name: np.multiply(x, scale) for name, x in MIXED.items()}).law
    assert law.time_to([0.9, 0.2]) / scale == approx(expected.isf([0.9, 0.2]), rel=2e-4)


@pytest.mark.parametrize("data", [TUBES, MIXED], ids=["tubes", "mixed"])
def test_each_limit_is_where_the_profile_likelihood_has_fallen_by_half_chi_square(data):
    result = rw.fit(rw.Weibull, **data, confidence=0.9)

    def fall(law_at, start):
        best = optimize.minimize_scalar(
            lambda x: -log_likelihood(law_at(np.exp(x)), **data), np.log([start, 1.1 * start])
        )
        return 2 * (result.log_likelihood + best.fun)

    m, eta = result.law.m, result.law.eta
    laws = [(lambda s, x=x: stats.weibull_min(x, scale=s), eta) for x in result.intervals["m"]]
    laws += [(lambda c, x=x: stats.weibull_min(c, scale=x), m) for x in result.intervals["eta"]]
    laws += [
        (lambda c, r=r: stats.weibull_min(c, scale=5 / (-np.log(r)) ** (1 / c)), m)
        for r in result.band(5)
    ]
    assert [fall(*law) for law in laws] == approx([stats.chi2.ppf(0.9, 1)] * 6, rel=5e-3)


def test_one_inspection_has_the_binomial_likelihood_interval():
    result = rw.fit(rw.Exponential, censored=[2] * 15, between=[(0, 2)] * 5)
    falls = 2 * (stats.binom.logpmf(15, 20, 0.75) - stats.binom.logpmf(15, 20, result.band(2)))
    assert falls == approx([stats.chi2.ppf(0.95, 1)] * 2, rel=1e-5)
    assert result.intervals["rate"] == approx(-np.log(result.band(2))[::-1] / 2)


def test_data_that_allow_a_flat_law_leave_its_scale_open():
    result = rw.fit(rw.Weibull, censored=[1, 1, 1, 2, 2], between=[(0, 1), (0, 2), (0, 2)])
    assert result.intervals["m"][0] == 0 and result.intervals["eta"][1] == np.inf


def test_a_pair_may_be_a_failure_or_a_running_unit():
    law = rw.fit(rw.Weibull, between=[(3, 3), (5, 5), (7, np.inf)]).law
    assert law.m == rw.fit(rw.Weibull, [3, 5], [7]).law.m


@pytest.mark.parametrize(
    ("data", "message"),
    [
        ({"between": [(0, 6), (6, 12)]}, "may fail at 6"),
        ({"between": [(0, 6)], "censored": [6, 6]}, "may fail at 6"),
        ({"between": [(0, 6), (0, 9)]}, "ever seen working"),
        ({"between": [(0, 1), (0, 1), (0, 2)], "censored": [1, 2, 2]}, "ever wider"),
        ({"between": [(6, 2)]}, r"earlier first, not \(6, 2\)"),
        ({"between": [0, 6]}, "list of pairs"),
        ({"between": [(0, 1, 5)]}, "list of pairs"),
        ({"between": [(-1, 5)]}, "between must be"),
        ({"between": [(1, np.nan)]}, "between must be"),
    ],
)
def test_no_estimate_has_a_reason(data, message):
    with pytest.raises(ValueError, match=message):
        rw.fit(rw.Weibull, **data)


def test_laws_are_compared_on_inspections():
    ranking = rw.compare_laws(**TUBES)
    assert len(ranking) == 4
    rate = ranking[0].law.rate
    assert ranking[0].aic == approx(2 - 2 * log_likelihood(stats.expon(scale=1 / rate), **TUBES))


def test_inspections_that_are_left_out_are_noticed():
    data = rw.fit(rw.Weibull, **MIXED).data
    with pytest.warns(UserWarning, match="between=data.between"):
        rw.fit(rw.Weibull, data.failures, censored=data.censored)
    assert rw.fit(rw.Weibull, data.failures, data.censored, between=data.between).data.failed == 7


def test_the_staircase_of_regular_inspections_is_the_product_of_their_shares():
    estimate = rw.kaplan_meier(**TUBES)
    assert estimate.steps == approx(np.cumprod([296 / 300, 192 / 197, 95 / 97]))
    assert (estimate.at_risk, estimate.failed) == (approx([300, 197, 97]), approx([4, 5, 2]))
    assert (estimate.starts.tolist(), estimate.times.tolist()) == ([0, 1, 2], [1, 2, 3])


def test_the_staircase_of_single_inspections_pools_the_shares_that_are_out_of_order():
    estimate = rw.kaplan_meier(
        between=[(0, 1)] + [(0, 2)] * 3 + [(0, 3)] * 2, censored=[1, 1, 1, 2, 3, 3]
    )
    assert estimate.reliability([1, 2, 3]) == approx([3 / 4, 3 / 8, 3 / 8])


def test_the_staircase_of_overlapping_inspections_is_the_most_likely():
    rng = np.random.default_rng(3)
    low = rng.integers(0, 9, 60)
    high = low + rng.integers(1, 5, 60)
    covers = (low[:, None] < np.arange(1, 13)) & (np.arange(1, 13) <= high[:, None])
    shares = np.full(12, 1 / 12)
    for _ in range(20_000):
        shares *= (covers / (covers @ shares)[:, None]).mean(axis=0)
    r = rw.kaplan_meier(between=zip(low, high, strict=True)).reliability
    assert r(low) - r(high) == approx(covers @ shares, abs=1e-4)
