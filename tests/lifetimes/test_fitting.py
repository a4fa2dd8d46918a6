import math

import numpy as np
import pytest
from pytest import approx
from scipy import stats

import relwidgets as rw

pytestmark = pytest.mark.filterwarnings("error")
FAMILIES = [rw.Exponential, rw.Rayleigh, rw.Weibull, rw.LogNormal]
IN_SCIPY = {
    rw.Exponential: (stats.expon, lambda law: (0, 1 / law.rate)),
    rw.Rayleigh: (stats.rayleigh, lambda law: (0, law.k**-0.5)),
    rw.Weibull: (stats.weibull_min, lambda law: (law.m, 0, law.eta)),
    rw.LogNormal: (stats.lognorm, lambda law: (law.sigma, 0, math.exp(law.mu))),
}


@pytest.mark.parametrize(
    ("name", "failed", "running", "m", "eta", "credit"),
    [
        ("ball_bearings", 23, 0, 2.10206, 81.8783, "Lieblein"),
        ("generator_fans", 12, 58, 1.05845, 26296.8, "Nelson"),
        ("aarset_devices", 50, 0, 0.94904, 44.9125, "Aarset"),
        ("dialysis_catheters", 58, 18, 0.88858, 128.032, "McGilchrist"),
    ],
)
def test_published_data(name, failed, running, m, eta, credit):
    data = rw.dataset(name)
    assert (data.failures.size, data.censored.size) == (failed, running)
    assert credit in repr(data)
    law = rw.fit(rw.Weibull, data.failures, censored=data.censored).law
    assert (law.m, law.eta, law.t0) == approx((m, eta, law.eta**law.m), rel=1e-5)


@pytest.mark.parametrize("family", FAMILIES)
@pytest.mark.parametrize(
    ("failures", "censored"),
    [
        ([1, 2, 3, 4, 5], [6] * 100),
        ([10] * 40 + [20] * 50 + [30] * 9, [30] * 20),
        ([5, 8, 13], [1, 9]),
        ([0.01, 0.02, 0.05, 0.3], [0.04]),
        ([10, 10, 10], [12]),
        ([3], [1, 7]),
    ],
    ids=["mostly running", "ties", "earliest censored", "negative mu", "tied then running", "one"],
)
def test_agrees_with_scipy(family, failures, censored):
    theirs, parameters = IN_SCIPY[family]

    def score(values):
        return theirs.logpdf(failures, *values).sum() + theirs.logsf(censored, *values).sum()

    result = rw.fit(family, failures, censored=censored)
    best = theirs.fit(stats.CensoredData(failures, right=censored), floc=0)
    assert result.log_likelihood == approx(score(parameters(result.law)))
    assert result.log_likelihood >= score(best) - 1e-9
    assert parameters(result.law) == approx(best, rel=5e-3)
    for name, (low, high) in result.intervals.items():
        assert low < getattr(result.law, name) < high


@pytest.mark.parametrize("family", FAMILIES)
@pytest.mark.parametrize("factor", [3600, 1 / 8760, 1e-12, 1e12])
def test_the_unit_of_time_does_not_matter(family, factor):
    data = rw.dataset("generator_fans")
    hours, other = (rw.fit(family, data.failures * f, data.censored * f) for f in (1, factor))
    assert other.law.time_to([0.9, 0.1]) == approx(factor * hours.law.time_to([0.9, 0.1]))
    for name, scale in {"m": 1, "sigma": 1, "eta": factor, "rate": 1 / factor}.items():
        if name in hours.intervals:
            assert np.divide(other.intervals[name], scale) == approx(hours.intervals[name])


def test_a_steep_law_in_seconds_says_that_t0_overflows():
    result = rw.fit(rw.Weibull, rw.Weibull.from_scale(80, 3e8).sample(200, seed=0))
    assert (result.law.m, result.law.eta) == approx((80, 3e8), rel=0.15)
    assert "Use η" in repr(result)


@pytest.mark.parametrize("family", FAMILIES)
def test_awkward_samples_reach_the_maximum(family):
    rng = np.random.default_rng(1)
    theirs, parameters = IN_SCIPY[family]
    for _ in range(40):
        spread = 10 ** rng.uniform(-3, 0.5)
        failures = np.exp(rng.normal(0, spread, rng.integers(2, 9)))
        censored = np.exp(rng.normal(rng.normal(), 1, rng.choice([0, 1, 5, 80])))
        result = rw.fit(family, failures, censored)
        best = np.array(parameters(result.law), dtype=float)
        for nudged in best * (1 + 1e-4 * rng.normal(size=(3, best.size))):
            score = theirs.logpdf(failures, *nudged).sum() + theirs.logsf(censored, *nudged).sum()
            assert score <= result.log_likelihood + 1e-9
        assert all(low <= high for low, high in result.intervals.values())


@pytest.mark.parametrize(
    ("family", "failures", "censored", "message"),
    [
        (rw.Weibull, [10, 10, 10], None, "no finite Weibull.*all the failures"),
        (rw.LogNormal, [0.3, 0.1 + 0.2], None, "no finite log-normal"),
        (rw.Weibull, [9], [1, 5, 9], "the only failure is at the largest time"),
        (rw.Weibull, [], [1000, 2000], r"no failures.*below 0\.000999"),
        (rw.Weibull, [], None, "empty"),
        (rw.Exponential, [1, -2], None, "failures must be.*-2"),
        (rw.Rayleigh, [1, math.nan], None, "failures must be.*nan"),
        (rw.Weibull, [1, 2], [math.inf], "censored must be.*inf"),
        (rw.Weibull, [0, 1, 2], None, "time 0"),
        (rw.Exponential, [0, 0], None, "Every time is 0"),
        (rw.Weibull, [1e-200], [1e100] * 100, "no usable"),
        (rw.Weibull, [5, 6, 7], [0, 1, 0], "not a flag"),
        (rw.Weibull, [5, 6, 7], [False] * 3, "not a flag"),
        (rw.Weibull, [[1, 2], [3, 4]], None, "flat list"),
        (rw.Weibull, ["1,5"], None, "failures must be"),
        (rw.Weibull(2, 1), [1, 2], None, "family must be"),
        (rw.Weibull, rw.dataset("ball_bearings"), [3], "must be left out"),
    ],
)
def test_refusals_name_the_cause(family, failures, censored, message):
    with pytest.raises(ValueError, match=message):
        rw.fit(family, failures, censored)


def test_time_zero():
    assert rw.fit(rw.Exponential, [0, 4]).law.rate == 0.5
    with_zero, without = (rw.fit(rw.Weibull, [1, 2, 4], c) for c in ([0, 5], [5]))
    assert with_zero.intervals == without.intervals


def test_cautions():
    assert rw.fit(rw.Weibull, rw.dataset("ball_bearings")).cautions == []
    assert "One failure" in rw.fit(rw.Weibull, [1], [2]).cautions[0]
    assert "coincide" in rw.fit(rw.LogNormal, [10] * 9 + [10.001]).cautions[0]
    assert "far beyond" in rw.fit(rw.Exponential, [1] * 5, [2] * 1000).cautions[0]


def test_laws_are_ranked_by_aic():
    ranking = rw.compare_laws(rw.dataset("generator_fans"))
    assert [type(f.law) for f in ranking] == [rw.Exponential, rw.LogNormal, rw.Weibull, rw.Rayleigh]
    assert ranking[0].aic == approx(2 - 2 * 12 * (math.log(12 / 344_440) - 1))
    assert ranking[2].aic == approx(4 - 2 * ranking[2].log_likelihood)


def test_a_comparison_says_which_laws_it_left_out():
    ranking = rw.compare_laws([10, 10, 10])
    assert (len(ranking), list(ranking.refused)) == (2, ["Weibull", "LogNormal"])
    assert "no finite Weibull" in repr(ranking)
    with pytest.raises(ValueError, match="no failures"):
        rw.compare_laws([], [5])


@pytest.mark.parametrize("flags", [[2, 2, 1, 2], [1, 1, 1, 1], [0] * 4, np.array([0.0, 2, 1, 2])])
def test_flags_for_censored_times_are_noticed(flags):
    with pytest.warns(UserWarning, match="look like flags") as caught:
        assert rw.compare_laws([120, 340, 500, 610], flags)[0].data.times.size == 8
    assert len(caught) == 1


@pytest.mark.filterwarnings("error")
def test_a_test_that_ends_at_time_1_or_2_has_no_flags():
    assert rw.fit(rw.Exponential, [0.5, 1.5], [2, 2]).law.rate == approx(2 / 6)
    assert rw.fit(rw.Exponential, [0.2, 0.8], [1, 1]).law.rate == approx(2 / 3)


def test_a_family_that_cannot_be_fitted_is_named():
    class Gompertz(rw.Law): ...

    with pytest.raises(ValueError, match="Gompertz cannot be fitted"):
        rw.fit(Gompertz, [1, 2])


def test_a_curve_or_a_file_is_not_taken_for_times():
    with pytest.warns(UserWarning, match="look like probabilities"):
        rw.fit(rw.Weibull, [100, 200, 300], [0.9, 0.7, 0.4])
    with pytest.raises(ValueError, match="read_failures"):
        rw.fit(rw.Weibull, "pumps.csv")


def test_a_fit_follows_an_assigned_level():
    fit = rw.fit(rw.Weibull, [10, 20, 35])
    wide, fit.confidence = fit.intervals, 0.5
    assert wide != fit.intervals == rw.fit(rw.Weibull, [10, 20, 35], confidence=0.5).intervals
    with pytest.raises(ValueError, match="confidence must be"):
        fit.confidence = 95


def test_durations_are_fitted_in_days_and_dates_are_refused():
    dates = np.array(["2022-01-11", "2022-01-21"], "datetime64[us]")
    with pytest.warns(UserWarning, match="in days"):
        assert rw.fit(rw.Exponential, dates - np.datetime64("2022-01-01")).law.mttf() == approx(15)
    with pytest.raises(ValueError, match="list of times"):
        rw.fit(rw.Exponential, dates)


def test_a_pair_with_no_end_is_pointed_to_the_censored_times():
    with pytest.raises(ValueError, match="has not failed in censored"):
        rw.fit(rw.Weibull, between=[(0, 6), (12, None)])
