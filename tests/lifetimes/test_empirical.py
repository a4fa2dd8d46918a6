import numpy as np
import pytest
from pytest import approx
from scipy import stats

import relwidgets as rw

pytestmark = pytest.mark.filterwarnings("error")


@pytest.mark.parametrize("name", ["generator_fans", "dialysis_catheters", "aarset_devices"])
def test_kaplan_meier_agrees_with_scipy(name):
    data = rw.dataset(name)
    t = np.r_[0, data.times, data.times + 0.05]
    expected = stats.ecdf(stats.CensoredData(data.failures, right=data.censored)).sf.evaluate(t)
    assert rw.kaplan_meier(data.failures, censored=data.censored).reliability(t) == approx(expected)


def test_no_failures_leave_the_estimate_at_one():
    assert rw.kaplan_meier([], [3, 4]).reliability(2) == 1


def test_plotting_positions_of_a_complete_sample():
    assert 1 - rw.kaplan_meier([4, 1, 3, 2]).midpoints() == approx((np.arange(1, 5) - 0.5) / 4)


def test_life_table():
    table = rw.life_table([0, 10, 30, 40], [20, 30, 0], units=100)
    assert table.reliability == approx([0.8, 0.5, 0.5])
    assert table.density == approx([0.02, 0.015, 0])
    assert table.hazard == approx([20 / 900, 30 / 1300, 0])


def test_no_rate_once_no_unit_is_left():
    assert rw.life_table([0, 1, 2], [5, 0]).hazard == approx([2, np.nan], nan_ok=True)


@pytest.mark.parametrize(
    ("edges", "failed", "units", "message"),
    [
        ([0, 1], [1, 2], None, "one more entry"),
        ([0, 2, 2], [1, 2], None, "increase"),
        ([0, 1], [1.5], None, "whole"),
        ([0, 1], [5], 4, "units must be.*5 or more"),
    ],
)
def test_life_table_refusals(edges, failed, units, message):
    with pytest.raises(ValueError, match=message):
        rw.life_table(edges, failed, units)
