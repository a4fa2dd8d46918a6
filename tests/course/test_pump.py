"""The infusion pump, against formulas written out by hand and against a simulated fleet."""

from math import exp

import numpy as np
import pytest
from scipy.integrate import quad
from scipy.linalg import expm

import relwidgets as rw
from relwidgets.course.pump import RATE_P, RATE_Z, ValveChain, valve_modes

BETTER = {"battery": 2, "sensor": 4, "motor": 2, "valve": 2}


def test_the_prototype_by_hand():
    s = 0.05 * exp(-4) + 0.95 * exp(-0.04)
    power = 1 - (1 - exp(-0.1)) * (1 - exp(-0.2))
    r = power * exp(-0.02) * (3 * s**2 - 2 * s**3) * exp(-0.0625) * exp(-0.05)
    pump = rw.InfusionPump()
    assert (pump.cost, pump.life.reliability(2000)) == (300, pytest.approx(r))
    importance = pump.system.importance(pump.chances(2000))
    assert importance["M1"] == pytest.approx(r / exp(-0.0625))
    assert importance["B1"] == pytest.approx((1 - exp(-0.1)) * r / power)


@pytest.mark.parametrize("beta", [0, 0.2])
@pytest.mark.parametrize("n", [1, 2, 3, 6])
def test_valves_against_a_markov_chain(n, beta):
    """In state k, k valves work and the rest are stuck open. Every other move is a failure."""
    rate, rates = RATE_Z + RATE_P, np.zeros((n + 1, n + 1))
    for k in range(1, n + 1):
        rates[k, k] = -(k * (1 - beta) + beta) * rate
        rates[k, k - 1] = k * (1 - beta) * RATE_Z
    chain = ValveChain(n, beta)
    for t in (0, 10, 2000, 40_000, 400_000):
        states = expm(rates * t)[n]
        assert chain.reliability(t) == pytest.approx(states[1:].sum(), rel=1e-9)
        assert chain.density(t) == pytest.approx(-(states @ rates)[1:].sum(), rel=1e-7)


def test_more_valves_can_do_harm():
    r = [rw.InfusionPump(valve=n).life.reliability(2000) for n in range(1, 7)]
    assert r[1] > r[2] > r[3] > r[4] > r[0] > r[5]
    assert valve_modes(1e9) == pytest.approx((0.8, 0.2))


@pytest.mark.parametrize("counts", [BETTER, {"battery": 3, "controller": 2, "valve": 3}])
def test_common_causes_against_a_simulated_fleet(counts):
    beta, t, size, rng = 0.3, 4000, 200_000, np.random.default_rng(11)
    pump = rw.InfusionPump(**counts, common_cause=beta)

    def working(hazard, n):
        own = rng.exponential(size=(n, size)) > (1 - beta) * hazard
        return (own & (rng.exponential(size=size) > beta * hazard)).sum(axis=0)

    shock = rng.exponential(1 / (beta * 2.5e-5), size)
    stuck, blocked = (rng.exponential(1 / (0.7 * x), (pump.valve, size)) for x in (2e-5, 5e-6))
    sound = np.minimum(np.minimum(stuck, blocked), shock) > t
    works = (
        ((rng.exponential(2e4, size) > t) | (working(0.8, pump.battery) > 0))
        & (working(0.04, pump.controller) > 0)
        & (working(-np.log(0.05 * exp(-8) + 0.95 * exp(-0.08)), pump.sensor) > 1)
        & (working(0.25, pump.motor) > 0)
        & sound.any(axis=0)
        & ~(blocked < np.minimum(stuck, t)).any(axis=0)
    )
    assert pump.life.reliability(t) == pytest.approx(works.mean(), abs=0.004)


def test_it_is_a_law_like_any_other():
    life = rw.InfusionPump(**BETTER, common_cause=0.1).life
    assert life.mttf() == pytest.approx(quad(life.reliability, 0, 60_000)[0])
    assert quad(life.density, 0, 3000)[0] == pytest.approx(life.unreliability(3000))


def test_a_fitted_law_drops_in():
    fans = rw.fit(rw.Exponential, rw.dataset("generator_fans")).law
    pump = rw.InfusionPump()
    ratio = pump.changed(laws={"motor": fans}).life.reliability(2000) / pump.life.reliability(2000)
    assert ratio == pytest.approx(exp(-2000 * 12 / 344_440) / exp(-0.0625))


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"motor": 0}, "motor must be a whole number from 1 to 3"),
        ({"sensor": 2.5}, "from 2 to 4"),
        ({"valve": True}, "valve"),
        ({"motors": 2}, "not 'motors'"),
        ({"common_cause": 1}, "common_cause"),
        ({"laws": rw.Exponential(1)}, "must name the part"),
        ({"laws": {"valve": rw.Exponential(1)}}, "two ways"),
        ({"laws": {"motor": rw.fit(rw.Exponential, [1, 2])}}, r"\.law of a fit"),
    ],
)
def test_bad_designs(changes, words):
    with pytest.raises(ValueError, match=words):
        rw.InfusionPump().changed(**changes)
