"""The gamma and normal laws, against scipy.stats and 50-digit arithmetic."""

import mpmath
import numpy as np
import pytest
from scipy import stats

import relwidgets as rw

pytestmark = pytest.mark.filterwarnings("error")
PAIRS = [(rw.Gamma(k, 0.2), stats.gamma(k, scale=5)) for k in (0.3, 1, 2.5, 400)]
PAIRS += [
    (rw.Normal(m, s), stats.truncnorm(-m / s, np.inf, m, s)) for m, s in [(0, 2), (9, 4), (1e3, 9)]
]


@pytest.mark.parametrize(("law", "known"), PAIRS, ids=[repr(law) for law, _ in PAIRS])
def test_against_scipy(law, known):
    levels = np.array([0.999, 0.9, 0.5, 0.01, 1e-6])
    t = known.isf(levels)
    assert law.reliability(t) == pytest.approx(levels, rel=1e-8)
    assert law.density(t) == pytest.approx(known.pdf(t), rel=1e-9)
    assert law.time_to(levels) == pytest.approx(t, rel=1e-8)
    assert (law.mttf(), law.variance()) == pytest.approx((known.mean(), known.var()))
    assert stats.kstest(law.sample(2000, seed=1), known.cdf).pvalue > 0.01
    assert law.reliability([0, np.inf]).tolist() == [1, 0]


@pytest.mark.parametrize("t", [1e-30, 1e-6, 0.2, 30, 3000, 1e7])
def test_both_tails_keep_their_digits(t):
    with mpmath.workdps(200):
        x = mpmath.mpf(t)
        gamma = (
            mpmath.gammainc(2.5, x, regularized=True),
            x**1.5 * mpmath.exp(-x) / mpmath.gamma(2.5),
        )
        normal = mpmath.ncdf(3 - x) / mpmath.ncdf(3), mpmath.npdf(3 - x) / mpmath.ncdf(3)
        for law, (r, f) in ((rw.Gamma(2.5, 1), gamma), (rw.Normal(3, 1), normal)):
            h = float(-mpmath.log(r))
            assert law.cumulative_hazard(t) == pytest.approx(h, rel=1e-11, abs=0)
            assert law.hazard(t) == pytest.approx(float(f / r), rel=1e-11, abs=0)


def test_parameters_are_checked_and_can_be_assigned():
    law = rw.Gamma(2, 1)
    law.rate = 4
    assert (law.mttf(), law.hazard(np.inf)) == (0.5, 4)
    with pytest.raises(ValueError, match="shape must be"):
        law.shape = 0
    with pytest.raises(ValueError, match="sd must be"):
        rw.Normal(5, -1)
