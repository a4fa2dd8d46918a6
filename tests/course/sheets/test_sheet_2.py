"""Sheet 2's answers against scipy, and the slips that students make on it."""

from math import log

import numpy as np
import pytest

import relwidgets as rw
from relwidgets.course.sheets.loader import load


def variants(id):
    return list(load(2).exercises[id].variants())


def test_the_printed_likelihoods_leave_no_doubt_about_the_best_law():
    winners = set()
    for variant in variants("2.11"):
        failures, running, end = variant.numbers.values()
        fits = rw.compare_laws(failures, censored=[end] * running)
        aic = {type(f.law).__name__.lower(): f.aic for f in fits}
        first, second = sorted(["exponential", "rayleigh", "weibull"], key=aic.get)[:2]
        assert variant.parts["2.11b"].answer == pytest.approx(aic["exponential"])
        assert variant.parts["2.11c"].answer.lower() == first
        assert aic[second] - aic[first] > 0.03, variant.numbers
        winners.add(first)
    assert len(winners) == 3


def test_the_guaranteed_life_is_in_wear_out_and_has_its_area():
    for variant in variants("2.6"):
        start, floor, t1, t2, beta = variant.numbers.values()
        t = variant.parts["2.6c"].answer
        times, rates = [0, t1, t2, t], np.array([start, floor, floor, floor + 1e-8 * (t - t2)])
        assert t > t2
        assert np.diff(times) @ (rates[1:] + rates[:-1]) / 2 == pytest.approx(-log(beta))


@pytest.mark.parametrize(
    ("id", "given", "mistake"),
    [
        ("2.1b", 1 / (0.2 * 0.05 + 0.8 * 0.002), "rates averaged"),
        ("2.4b", 0.02, "one kind only"),
        ("2.6b", 0.0975, "H for Q"),
        ("2.8a", 4520, "T_s for λ"),
        ("2.8a", 4 / 2080, "censored units left out"),
        ("2.9b", "0,6", "censored units kept at risk"),
        ("2.10b", 42.3, "t0 taken as the scale η"),
        ("2.11a", 120.5 / 7, "censored units counted as failed"),
    ],
)
def test_the_classic_mistakes(id, given, mistake):
    assert rw.sheet(2, False).judge(id, given).mistake == mistake


def test_the_rule_of_three_passes():
    assert rw.sheet(2, False).judge("2.8b", 3 / 2e-5 / 20)


@pytest.mark.parametrize(
    ("id", "given", "option"),
    [
        ("2.2a", "infant mortality", "I"),
        ("2.2a", "early failures", "I"),
        ("2.2a", "wear-out", "III"),
        ("2.2a", "opotřebení", "III"),
        ("2.2b", "burn-in", "A"),
        ("2.2b", "заміна", "C"),
    ],
)
def test_regions_and_remedies_by_their_names(id, given, option):
    assert rw.sheet(2, False).judge(id, given).read_as == option
