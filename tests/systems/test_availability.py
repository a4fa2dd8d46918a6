import math

import numpy as np
import pytest
from pytest import approx
from scipy.linalg import expm

import relwidgets as rw

BRIDGE = rw.network({1: ("s", "u"), 2: ("s", "v"), 3: ("u", "v"), 4: ("u", "t"), 5: ("v", "t")})
FAILING = {1: 0.3, 2: 0.1, 3: 0.5, 4: 0.2, 5: 0.4}
MENDING = {1: 1.0, 2: 0.0, 3: 2.0, 4: 0.7, 5: 0.5}


def bridge_works(a, b, c, d, e):
    return a & d | b & e | a & c & e | b & c & d


def test_one_element_and_a_pair_have_their_closed_forms():
    t, rates = np.array([[0, 5], [40, np.inf]]), {"failure_rate": 0.01, "repair_rate": 0.09}
    a = 0.9 + 0.1 * np.exp(-0.1 * t)
    assert rw.series("a").availability(t, **rates) == approx(a)
    assert rw.parallel("a", "b").unavailability(t, **rates) == approx((1 - a) ** 2)
    assert rw.series("a", "b").availability(**rates) == approx(0.81)


def test_a_bridge_agrees_with_the_chain_of_all_its_states():
    generator = np.zeros((32, 32))
    for state in range(32):
        for k in range(5):
            generator[state, state ^ 1 << k] = (FAILING if state >> k & 1 else MENDING)[k + 1]
    generator -= np.diag(generator.sum(axis=1))
    up = bridge_works(*(np.arange(32) >> k & 1 for k in range(5)))
    for t in 0.2, 3, 50:
        found = BRIDGE.availability(t, failure_rate=FAILING, repair_rate=MENDING)
        assert found == approx(expm(generator * t)[31] @ up, rel=1e-10)


def test_a_bridge_agrees_with_simulated_histories():
    rng, n, t, states = np.random.default_rng(0), 40_000, 3, []
    for k in FAILING:
        spells = rng.exponential(size=(n, 12, 2)) / [FAILING[k], MENDING[k] or 1e-30]
        states.append((spells.reshape(n, -1).cumsum(axis=1) < t).sum(axis=1) % 2 == 0)
    found = BRIDGE.availability(t, failure_rate=FAILING, repair_rate=MENDING)
    assert found == approx(bridge_works(*states).mean(), abs=4 * math.sqrt(0.25 / n))


def test_a_tiny_value_keeps_its_digits():
    three = rw.parallel("a", "b", "c")
    assert three.unavailability(failure_rate=1e-9, repair_rate=1) == approx(1e-27, 1e-8, 0)
    assert three.unavailability(1e-12, failure_rate=1, repair_rate=1) == approx(1e-36, 1e-8, 0)
    assert three.availability(100, failure_rate=1, repair_rate=0) == approx(
        3 / math.e**100, 1e-9, 0
    )


def test_rates_of_zero():
    assert BRIDGE.availability(failure_rate=0, repair_rate=0) == 1
    assert BRIDGE.availability(failure_rate=1, repair_rate=0) == 0


@pytest.mark.parametrize(
    ("t", "failing", "mending", "message"),
    [
        (-1, 1, 1, "t must be a time"),
        (1, -1, 1, "failure_rate must be"),
        (1, 1, {**MENDING, 3: math.inf}, r"repair_rate\['3'\] must be"),
        (1, {1: 1}, 1, "failure_rate has no value for '2'"),
    ],
)
def test_a_bad_argument_is_named(t, failing, mending, message):
    with pytest.raises(ValueError, match=message):
        BRIDGE.availability(t, failure_rate=failing, repair_rate=mending)
