"""What the figures of lectures 12 and 13 draw, against formulas written out here."""

import numpy as np
import pytest
from numpy import exp
from scipy import integrate, linalg, special, stats

from relwidgets.drawing.marks import Band, Bars, Curve, Points
from tests.course.figures.test_drawn_curves import figures, holds, lies_on, plots


def marks(plot, kind):
    return [mark for mark in plot.marks if isinstance(mark, kind)]


@pytest.mark.parametrize("seed", range(6))
def test_time_lines_spend_the_same_lives(seed):
    (plot,) = plots(figures.time_lines(spares=4, dormant=0.08, seed=seed))
    starts, ends, _ = np.reshape(marks(plot, Curve)[1].x, (3, 5, 3)).transpose(2, 0, 1)
    spent = starts * [[0], [0.4], [1]] + ends - starts
    assert spent == pytest.approx(np.tile(spent[0], (3, 1)))
    assert (ends[0], ends[2]) == (pytest.approx(spent[0].cumsum()), pytest.approx(spent[0]))
    assert (ends - starts).sum(axis=1) == pytest.approx(ends.max(axis=1))  # one runs at a time
    assert marks(plot, Points)[0].x == pytest.approx(ends.ravel())


def test_standby_or_parallel():
    def one(t):
        return exp(-0.2 * t)

    (plot,) = plots(figures.standby_or_parallel(spares=2, switch=0.5))
    cold = [one, lambda t: 1 - (1 - one(t)) ** 3, lambda t: one(t) * (1 + t / 10 + t**2 / 200)]
    holds(plot, "R(t)", cold)
    (plot,) = plots(figures.standby_or_parallel(switch=1, dormant=0.05))
    pair = [one, lambda t: 1 - (1 - one(t)) ** 2, lambda t: one(t) * (5 - 4 * exp(-0.05 * t))]
    holds(plot, "R(t)", pair)


def test_sum_of_lives():
    (plot,) = plots(figures.sum_of_lives(lamps=9, law="chance, m = 1"))
    exact = stats.gamma(9, scale=1000).pdf
    holds(plot, "f(t)", [exact, stats.truncnorm(-3, np.inf, 9000, 3000).pdf])
    (band,) = marks(plot, Band)
    assert band.x[0] == 8760
    assert lies_on(band, exact)

    def two_worn(t):
        x = t / 1000
        bell = np.sqrt(np.pi / 2) * exp(-(x**2) / 2) * special.erf(x / np.sqrt(2))
        return (x * exp(-(x**2)) + (x**2 - 1) * bell) / 1000

    holds(*plots(figures.sum_of_lives(lamps=2)), "f(t)", [two_worn, None])


def test_load_sharing():
    figure = figures.load_sharing(strain=4, t=5)
    curves = [lambda t: 2 * exp(-0.2 * t) - exp(-0.4 * t), lambda t: exp(-0.4 * t) * (1 + 0.4 * t)]
    holds(*plots(figure), "R(t)", curves)
    tanks = figure.scene.grid()[0][0].probabilities
    assert (tanks[2], tanks[1]) == pytest.approx((exp(-1), exp(-1) - exp(-2)))


@pytest.mark.parametrize(("failure", "repair"), [(0.01, 0.03), (0.05, 0.5)])
def test_up_and_down(failure, repair):
    def available(t):
        return (repair + failure * exp(-(failure + repair) * t)) / (failure + repair)

    left, right = plots(figures.up_and_down(failure=failure, repair=repair))
    holds(right, "share", [None, available, lambda t: exp(-failure * t)])
    fleet = marks(right, Curve)[0]
    assert abs(np.mean(fleet.y - available(fleet.x))) < 0.02
    for history, crosses in zip(marks(left, Curve), marks(left, Points), strict=True):
        assert history.x[1:-1][np.diff(history.y)[:-1] < 0] == pytest.approx(crosses.x)


@pytest.mark.parametrize("crews", [1, 2])
def test_state_flow(crews):
    q = np.array([[-0.04, 0.04, 0], [0.1, -0.12, 0.02], [0, 0.1 * crews, -0.1 * crews]])
    figure = figures.state_flow(t=7, failure=0.02, crews=crews)
    (plot,) = plots(figure)
    for i, curve in enumerate(marks(plot, Curve)):
        assert curve.y == pytest.approx([linalg.expm(q * t)[0, i] for t in curve.x])
    tanks = figure.scene.grid()[0][0].probabilities
    assert [tanks[2], tanks[1], tanks[0]] == pytest.approx(linalg.expm(q * 7)[0])
    assert marks(plot, Points)[0].y == pytest.approx(linalg.expm(q * 7)[0])


def test_repair_crews():
    def by_working(crews):
        weights = np.cumprod([1, *((7 - down) * 0.1 / min(down, crews) for down in range(1, 7))])
        return weights[::-1] / weights.sum()

    left, right = plots(figures.repair_crews(crews=2))
    assert np.concatenate([bars.y for bars in marks(left, Bars)]) == pytest.approx(by_working(2))
    holds(right, "hours", [np.vectorize(lambda crews: 8760 * by_working(crews)[:4].sum())])


def test_periodic_tests():
    @np.vectorize
    def mean(interval):
        return (integrate.quad(lambda t: 1 - exp(-1e-4 * t), 0, interval)[0] + 4) / (interval + 4)

    left, right = plots(figures.periodic_tests(interval=2000, test=4, failure=1e-4))
    holds(left, "dead", [lambda t: 1 - exp(-1e-4 * (t % 2004))])
    holds(right, "mean", [mean])
