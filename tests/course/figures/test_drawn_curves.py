"""What is drawn, in the units of its axes, against scipy and formulas written out here."""

from math import comb

import numpy as np
import pytest
from numpy import exp
from scipy import integrate, stats

import relwidgets as rw
from relwidgets.drawing.marks import Band, Bars, Curve, Points
from relwidgets.drawing.plot import Plot

figures = rw.explorers


def plots(figure):
    return [panel for row in figure.scene.grid() for panel in row if isinstance(panel, Plot)]


def lies_on(mark, function, rel=1e-6):
    x, y = np.broadcast_arrays(mark.x, mark.high if isinstance(mark, Band) else mark.y)
    x, y = np.ravel(x).astype(float), np.ravel(y)
    inside = x > 0  # a rate may start at infinity
    return bool(inside.any()) and y[inside] == pytest.approx(function(x[inside]), rel, 1e-12)


def holds(plot, axis, curves, dots=None, kinds=(Curve, Bars)):
    """The plot's curves are these, in order; None is a guide. Each dot lies on one of them."""
    assert axis in plot.y.label
    drawn = [mark for mark in plot.marks if isinstance(mark, kinds)]
    for mark, function in zip(drawn, curves, strict=True):
        assert function is None or lies_on(mark, function), (plot.y.label, mark.label)
    for mark in plot.marks:
        if isinstance(mark, Points):
            assert any(lies_on(mark, f) for f in dots or filter(None, curves)), plot.y.label


def rate_of(law):
    return lambda t: exp(law.logpdf(t) - law.logsf(t))


def bridge(p):
    return 2 * p**2 + 2 * p**3 - 5 * p**4 + 2 * p**5


PUMP = stats.weibull_min(2, scale=5)


@pytest.mark.parametrize(
    ("name", "values", "law"),
    [
        ("exponential", {"rate": 3e-4}, stats.expon(scale=1 / 3e-4)),
        ("rayleigh", {"k": 4e-8}, stats.rayleigh(scale=5000)),
        ("weibull", {"m": 3, "t0": 1000, "location": 2}, stats.weibull_min(3, 2, 10)),
        ("weibull", {"m": 0.5, "t0": 4}, stats.weibull_min(0.5, scale=16)),
        ("log_normal", {"mu": 5, "sigma": 0.8}, stats.lognorm(0.8, scale=exp(5))),
    ],
)
def test_a_laws_three_panels(name, values, law):
    r, f, rate = plots(getattr(figures, name)(**values))
    holds(r, "R(t)", [law.sf])
    holds(f, "f(t)", [law.pdf])
    holds(rate, "λ(t)", [rate_of(law)])


def test_lectures_0_and_1():
    holds(*plots(figures.first_look(mean=5)), "still works", [lambda t: exp(-t / 5)])
    left, right = plots(figures.three_curves(t=4))
    holds(left, "R(t)", [PUMP.sf])
    holds(right, "per year", [PUMP.pdf, rate_of(PUMP)])
    assert [m.label for m in right.marks if isinstance(m, Curve)] == ["f(t)", "λ(t)"]
    left, right = plots(figures.interval(t1=1, t2=6))
    holds(left, "f(t)", [PUMP.pdf, PUMP.pdf], kinds=(Band, Curve))
    assert left.marks[0].x[[0, -1]].tolist() == [1, 6]
    holds(right, "R(t)", [None, None, PUMP.sf])
    holds(*plots(figures.mean_life(beta=0.7)), "R", [PUMP.sf, PUMP.sf, None], kinds=(Band, Curve))


def test_a_large_fleet_stays_near_its_law():
    smooth, steps, _ = plots(figures.population(t=12, n=1000))[0].marks
    assert lies_on(smooth, PUMP.sf)
    assert np.abs(steps.y - PUMP.sf(steps.x)).max() < 1.63 / 1000**0.5  # Kolmogorov's 99%


def test_poisson():
    law = stats.poisson(4)
    [plot] = plots(figures.poisson(rate=4e-4, t=10_000, spares=5))
    holds(plot, "P(i)", [law.pmf, law.pmf])
    assert plot.marks[0].y.sum() == pytest.approx(law.cdf(5))


def test_mixture_and_burn_in():
    def r(t, rates=(0.3, 0.01), power=0):
        return sum(c * x**power * exp(-x * t) for c, x in zip((0.2, 0.8), rates, strict=True))

    left, right = plots(figures.mixture(c1=0.2, rate1=0.3, rate2=0.01))
    holds(left, "R(t)", [lambda t: exp(-0.3 * t), lambda t: exp(-0.01 * t), r])
    holds(right, "λ(t)", [lambda t: 0.3, lambda t: 0.01, lambda t: r(t, power=1) / r(t)])
    box = (0.2, 0.004)
    left, right = plots(figures.burn_in(c1=0.2, mission=30))
    holds(left, "shipped", [lambda b: r(b + 30, box) / r(b, box)])
    holds(right, "scrapped", [lambda b: 1 - r(b, box)])


def test_bathtubs():
    causes = [lambda t: 0.03 / t**0.5, lambda t: 0.05, lambda t: 5 * t**4 / 1e5]
    [plot] = plots(figures.three_causes(floor=0.05, faults=0.03, eta=10))
    holds(plot, "λ(t)", [*causes, lambda t: sum(cause(t) for cause in causes)])

    def rate(t):
        return np.interp(t, [0, 1000], [1e-4, 2e-5]) + 2e-8 * np.maximum(t - 10_000, 0)

    @np.vectorize
    def r(t):
        return exp(-integrate.quad(rate, 0, t, points=[x for x in (1000, 10_000) if x < t])[0])

    top, bottom = plots(figures.bathtub(beta=0.6))
    holds(top, "λ(t)", [rate, rate], kinds=(Band, Curve))
    assert r(top.marks[0].x.max()) == pytest.approx(0.6)
    holds(bottom, "R(t)", [r, None])


def test_lectures_4_and_5():
    by_n, by_p = plots(figures.how_many(p=0.7, n=4))
    assert lies_on(by_n.marks[1], lambda n: 1 - 0.3**n) and by_n.marks[1].label == "parallel"
    assert lies_on(by_n.marks[2], lambda n: 0.7**n) and by_n.marks[2].label == "series"
    holds(by_p, "R", [lambda p: p, lambda p: 1 - (1 - p) ** 4, lambda p: p**4])

    def both(rho):
        return 0.2 * (rho + (1 - rho) * 0.2)

    holds(*plots(figures.dependence(rho=0.3, q=0.2)), "Q", [lambda x: 0.4 - both(x), both])
    counts, by_p = plots(figures.voting(m=3, n=5, p=0.7))
    holds(counts, "exactly", [stats.binom(5, 0.7).pmf] * 2)
    assert counts.marks[1].x.tolist() == [3, 4, 5]
    holds(by_p, "R", [lambda p: p, lambda p: stats.binom.sf(2, 5, p)])


def test_lecture_6():
    own = [lambda t, rate=rate: exp(-rate * t) for rate in (0.1, 0.2, 0.3)]
    series, parallel = plots(figures.series_and_parallel(t=3))
    holds(series, "series", [*own, lambda t: exp(-0.6 * t)])
    holds(parallel, "parallel", [*own, lambda t: 1 - np.prod([1 - r(t) for r in own], axis=0)])

    def pair(t, power):
        return sum(s * x**power * exp(-x * t) for s, x in [(1, 0.1), (1, 0.3), (-1, 0.4)])

    f, rate = plots(figures.system_rate(rate1=0.1, rate2=0.3))
    holds(f, "f(t)", [lambda t: pair(t, 1)])
    holds(rate, "λ(t)", [lambda t: pair(t, 1) / pair(t, 0)])
    vote = [own[1], lambda t: stats.binom.sf(1, 3, own[1](t))]
    holds(*plots(figures.two_of_three(rate=0.2)), "R(t)", vote)
    life = rw.explore(rw.parallel("a", "b"), laws=rw.Exponential(0.2))
    holds(*plots(life), "R(t)", [lambda t: 1 - (1 - own[1](t)) ** 2])


def test_bounds():
    def sets(x):
        return 2 * x**2 + 2 * x**3

    holds(*plots(figures.sum_bounds(p=0.4)), "R", [sets, bridge, lambda p: 1 - sets(1 - p)])
    products = [
        lambda p: 1 - (1 - p**2) ** 2 * (1 - p**3) ** 2,
        bridge,
        lambda p: (1 - (1 - p) ** 2) ** 2 * (1 - (1 - p) ** 3) ** 2,
    ]
    r, q = plots(figures.product_bounds(rate=0.02))
    holds(r, "R(t)", [lambda t, f=f: f(exp(-0.02 * t)) for f in products])
    holds(q, "Q(t)", [lambda t, f=f: 1 - f(exp(-0.02 * t)) for f in products])


def test_three_states():
    r, modes = plots(figures.best_number(q_z=0.1, q_p=0.3, n=2, arrangement="parallel"))
    holds(r, "R", [lambda n: 0.9**n - 0.3**n] * 2)
    holds(modes, "failure", [lambda n: 1 - 0.9**n, lambda n: 0.3**n])
    borders = [m for m in plots(figures.best_arrangement())[0].marks if isinstance(m, Curve)]
    for n, (below, above) in enumerate(zip(borders[:4], borders[4:8], strict=True), 1):
        for cured, caused in [(below.x, below.y), (above.y, above.x)]:
            tie = [(1 - caused) ** k - cured**k for k in (n, n + 1)]
            assert tie[0] == pytest.approx(tie[1], abs=1e-12)


def test_lecture_9():
    designs = [lambda n: 0.96**n, lambda n: 1 - (1 - 0.8**n) ** 2, lambda n: 0.8**n]
    holds(*plots(figures.where_to_double(p=0.8, n=5)), "R", designs)
    band, estimate, *_ = plots(figures.simulation(p=0.7, trials=2000))[0].marks
    for n, share, low, high in zip(estimate.x, estimate.y, band.low, band.high, strict=True):
        exact = stats.binomtest(round(share * n), int(n)).proportion_ci()
        assert (low, high) == pytest.approx(exact, abs=1e-6)
    assert band.low[-1] < bridge(0.7) < band.high[-1]


def test_the_pump():
    def valves(t, n):
        failed = 1 - exp(-2.5e-5 * t)
        return (1 - 0.2 * failed) ** n - (0.8 * failed) ** n

    in_time, by_n = plots(figures.valves_in_time(n=3, t=9000))
    holds(in_time, "R(t)", [lambda t: valves(t, 3), lambda t: valves(t, 1)])
    holds(by_n, "R", [lambda n: valves(9000, n)])

    def pump(t, motors):
        power = 1 - (1 - exp(-5e-5 * t)) * (1 - exp(-1e-7 * t**2 / 2))
        s = 0.05 * exp(-2e-3 * t) + 0.95 * exp(-2e-5 * t)
        sensors = sum(comb(3, k) * s**k * (1 - s) ** (3 - k) for k in (2, 3))
        motor = 1 - (1 - exp(-((t / 8000) ** 2))) ** motors
        return power * exp(-1e-5 * t) * sensors * motor * valves(t, 1)

    holds(*plots(figures.design(motor=2)), "R(t)", [lambda t: pump(t, 2), lambda t: pump(t, 1)])


def test_a_wrong_curve_is_noticed():
    with pytest.raises(AssertionError):
        holds(plots(figures.rayleigh(k=4e-8))[2], "λ(t)", [stats.rayleigh(scale=5000).pdf])
