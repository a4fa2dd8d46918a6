"""Markov chains, against product forms, many-digit arithmetic and a simulation of their own."""

import pickle
from functools import reduce
from itertools import product

import mpmath
import numpy as np
import pytest
from scipy import special, stats

import relwidgets as rw
from relwidgets.repair import limits
from relwidgets.repair.ordering import Ordering

pytestmark = pytest.mark.filterwarnings("error")
PAIR = {(2, 1): 0.002, (1, 0): 0.001, (1, 2): 0.1, (0, 1): 0.1}


def close(expected, rel=1e-10, abs=0):
    return pytest.approx(expected, rel=rel, abs=abs)


def column(chain, t):
    return np.array([p for _, p in sorted(chain.probabilities(t).items())])


def row_of_states(up, down, working):
    rates = {(i, i + 1): x for i, x in enumerate(up)} | {(i + 1, i): x for i, x in enumerate(down)}
    return rw.Markov(rates, 0, range(working))


def fleets(*kinds):
    """Independent fleets of (units, λ, μ), and their exact probabilities: binomial products."""
    rates = {}
    for state in product(*(range(n + 1) for n, _, _ in kinds)):
        for k, (n, failure, repair) in enumerate(kinds):
            for step, rate in ((1, (n - state[k]) * failure), (-1, state[k] * repair)):
                if rate:
                    rates[state, (*state[:k], state[k] + step, *state[k + 1 :])] = rate

    def exact(t):
        each = []
        for n, a, b in kinds:
            down, j = -a * np.expm1(-(a + b) * t), np.arange(n + 1)
            logs = special.xlogy(j, down) + special.xlogy(n - j, b + a * np.exp(-(a + b) * t))
            ways = special.gammaln(n + 1) - special.gammaln(j + 1) - special.gammaln(n - j + 1)
            each.append(np.exp(ways + logs - n * np.log(a + b)))
        return reduce(np.kron, each)

    return rw.Markov(rates, (0,) * len(kinds), {a for a, _ in rates if sum(a) < 3}), exact


def test_the_values_of_lecture_13():
    pair = rw.Markov(PAIR, 2, {2, 1})
    assert pair.unavailability() == close(1.96040e-4, 1e-5)
    assert rw.Markov(PAIR | {(0, 1): 0.2}, 2, {2, 1}).unavailability() == close(9.80296e-5, 1e-6)
    assert pair.lifetime().mttf() == close(51_500)
    assert pair.availability([[0], [np.inf]]) == close(np.array([[1], [1 - 1.96040e-4]]), 1e-8)


@pytest.mark.parametrize("seed", range(8))
def test_random_stiff_chains_against_many_digits(seed):
    rng = np.random.default_rng(seed)
    rates = 10 ** rng.uniform(-9, 0, (6, 6)) * (rng.random((6, 6)) < 0.3)
    chain = rw.Markov({(i, j): rates[i, j] for i in range(6) for j in range(6) if i != j}, 0, [0])
    with mpmath.workdps(150):
        q = mpmath.matrix(rates.tolist())
        for i in range(6):
            q[i, i] -= sum(q[i, :])
        for t in (1e-4, 3, 1e5, 1e10, np.inf):
            exact = [float(x) for x in mpmath.expm(q * min(t, 1e60))[0, :]]
            assert column(chain, t) == close(exact, abs=1e-80)


def test_against_a_simulation():
    rates = {(0, 1): 1.0, (1, 0): 2.0, (1, 2): 0.5, (2, 0): 0.7, (0, 2): 0.1}
    chain, rng = rw.Markov(rates, 0, {0, 1}), np.random.default_rng(0)
    firsts, up = [], 0
    for _ in range(2000):
        state, now, first = 0, 0.0, None
        while first is None or now < 3:
            stay, after = min(
                (rng.exponential(1 / x), b) for (a, b), x in rates.items() if a == state
            )
            up += now <= 3 < now + stay and state != 2
            state, now = after, now + stay
            first = now if first is None and state == 2 else first
        firsts.append(first)
    assert up / 2000 == pytest.approx(chain.availability(3), abs=0.03)
    assert stats.kstest(firsts, chain.lifetime().unreliability).pvalue > 0.01
    assert stats.ks_2samp(firsts, chain.lifetime().sample(2000, seed=1)).pvalue > 0.01


def test_closed_classes_and_unreachable_states():
    rates = {
        ("new", "a"): 1e-9,
        ("new", "scrap"): 3e-9,
        ("a", "b"): 1,
        ("b", "a"): 4,
        ("x", "a"): 1,
    }
    chain = rw.Markov(rates, "new", {"new", "a", "b"})
    assert chain.probabilities() == close({"new": 0, "a": 0.2, "scrap": 0.75, "b": 0.05, "x": 0})
    assert chain.probabilities([1, 2])["x"].tolist() == [0, 0]
    life = chain.lifetime()
    assert life.reliability(np.inf) == close(0.25)
    assert life.mttf() == life.time_to(0.2) == np.inf
    mixed = rw.Markov(rates, {"new": 0.5, "x": 0.5}, "a")
    assert mixed.availability(np.inf) == close(0.5)
    immortal = rw.Markov({("up", "down"): 0}, "up", "up").lifetime()
    assert immortal.reliability([1e9, np.inf]).tolist() == [1, 1]


def test_the_time_to_first_failure_is_a_full_law():
    life = rw.Markov({(2, 1): 2e-9, (1, 2): 1, (1, 0): 1e-9}, 2, {2, 1}).lifetime()
    mean = (3e-9 + 1) / 2e-18
    assert (life.mttf(), life.variance()) == close((mean, mean**2))
    assert life.unreliability(1e-6) == close(1e-30, 1e-6)
    assert life.cumulative_hazard([mean, 1e4 * mean]) == close([1, 1e4])
    assert life.hazard([0, 1e3, np.inf]) == close([0, 1 / mean, 1 / mean])
    assert rw.parallel("a", "b").lifetime(life).mttf() == close(1.5 * mean)
    assert pickle.loads(pickle.dumps(life)).reliability(mean) == close(np.exp(-1))


@pytest.mark.parametrize(
    "kinds",
    [
        [(9999, 1e-9, 1)],
        [(24, 1e-3, 1), (24, 1e-9, 1e-8)],
        [(1, 1e-9 * (k + 1), 10.0**-k) for k in range(9)],
        [(1, 1, 1), (120, 1e-9, 0)],
    ],
    ids=["row", "grid", "cube", "unrepaired"],
)
def test_large_stiff_chains(kinds):
    chain, exact = fleets(*kinds)
    t = np.r_[np.geomspace(1e-3, 1e11, 15), np.inf]
    expected = np.array([exact(x) for x in t]).T
    np.testing.assert_allclose(column(chain, t), expected, rtol=1e-6, atol=1e-26)
    assert rw.Law.mttf(chain.lifetime()) == close(chain.lifetime().mttf(), 1e-7)


def test_a_long_row_of_stages():
    life = row_of_states([2.0] * 1500, [], 1500).lifetime()
    t = np.array([620, 750, 850])
    assert life.unreliability(t) == close(stats.gamma.cdf(t, 1500, scale=0.5), 1e-8)
    assert (life.mttf(), life.variance()) == close((750, 375))


def test_valleys_deeper_than_floats_can_hold():
    """Between the two ends lies a state with a probability of 10⁻⁹⁰⁰."""
    up, down = [1e-9] * 100 + [1] * 99 + [3], [1] * 100 + [1e-9] * 100
    steady = row_of_states(up, down, 1).probabilities()
    assert (steady[0], steady[200]) == close((0.25, 0.75), 1e-8)
    leaky = dict(row_of_states(up[:100], down[:100], 1).rates) | {(100, "a"): 1, (100, "b"): 3}
    assert rw.Markov(leaky, 0, "a").availability() == close(0.25)


def test_equations():
    steps = rw.Markov(PAIR, 2, {2, 1}).equations().steps
    assert [line.text for line in steps[0].lines] == [
        "dP_2/dt = 0.1 P_1 − 0.002 P_2",
        "dP_1/dt = 0.002 P_2 + 0.1 P_0 − 0.101 P_1",
        "dP_0/dt = 0.001 P_1 − 0.1 P_0",
    ]
    assert steps[-1].lines[0].text == "A = P_2 + P_1 = 0.999804"


@pytest.mark.parametrize(
    ("rates", "start", "working", "message"),
    [
        ({}, 0, [0], "rates must give each arrow's rate"),
        ({"up": 1}, "up", ["up"], "An arrow is a pair"),
        ({(1, 1): 1}, 1, [1], "from a state to itself"),
        ({(1, 0): -1}, 1, [1], r"The rate of \(1, 0\) must be"),
        (PAIR, "2", [2], "start names '2', which is not a state"),
        (PAIR, {2: 0.5}, [2], "must sum to 1"),
        (PAIR, 2, [2, 3], "working names 3"),
        (PAIR, 0, [2, 1], "starts in 0, which is not a working state"),
    ],
)
def test_errors(rates, start, working, message):
    with pytest.raises(ValueError, match=message):
        rw.Markov(rates, start, working).lifetime()


def test_limits():
    with pytest.raises(rw.TooLarge, match="up to 50,000 states"):
        row_of_states([1] * 50_000, [], 1)
    with pytest.raises(rw.TooLarge, match="up to 40 states"):
        row_of_states([1] * 40, [], 1).equations()


def ring(size):
    return rw.Markov({(i, (i + 1) % size): 1 for i in range(size)}, 0, range(100))


def on_a_ring(size, t):
    """So many steps have been taken, less the whole rounds."""
    steps = np.arange(int(2 * t))
    return stats.poisson.pmf(steps[steps % size < 100], t).sum()


def test_probability_that_goes_round_and_round(monkeypatch):
    monkeypatch.setattr(limits, "CIRCLING", 5e6)
    assert ring(250).availability(9000) == close(on_a_ring(250, 9000), 1e-9)
    long = ring(1200)
    for t in (1e5, [1e12, 1e6]):
        with pytest.raises(rw.TooLarge, match="can be followed only up to"):
            long.availability(t)
    expected = [1 / 12, on_a_ring(1200, 1250), 1 / 12, 1 / 12]
    assert long.availability([1e10, 1250, 1e300, np.inf]) == close(expected, 1e-9)
    assert long.availability(1e9) == close(1 / 12)
    # A row is as long a journey, but it ends.
    life = row_of_states([1] * 3000, [], 3000).lifetime()
    assert life.reliability(3100) == close(stats.gamma.sf(3100, 3000), 1e-7)


def test_chains_too_tangled_to_eliminate(monkeypatch):
    kinds = [(1, 1e-5 * (k + 1), 1) for k in range(8)]
    mean = fleets(*kinds)[0].lifetime().mttf()
    monkeypatch.setattr(limits, "ELIMINATION", 0)
    monkeypatch.setattr(limits, "SQUARED_STATES", 0)
    monkeypatch.setattr(limits, "JUMPS", 5_000_000)
    chain, exact = fleets(*kinds)
    for t in (3, 1e9, np.inf):
        assert column(chain, t) == close(exact(t), 1e-7, abs=1e-26)
    assert chain.lifetime().mttf() == close(mean)
    stiff, exact = fleets(*kinds, (1, 1e-9, 1e-9))
    assert column(stiff, 100) == close(exact(100), 1e-7, abs=1e-26)
    for t in (1e9, np.inf):
        with pytest.raises(rw.TooLarge, match="too densely connected"):
            stiff.availability(t)


def test_times_asked_for_in_any_order():
    chain, exact = fleets((15, 1e-3, 1), (15, 1e-6, 1e-5))
    for t in (1e6, 2, np.inf, 1e300, 3e4, 0):
        assert column(chain, t) == close(exact(t), 1e-6, abs=1e-26)


def test_the_work_does_not_depend_on_the_order_of_the_arrows():
    rates = fleets(*[(1, 1, 1)] * 9)[0]._arrays[0]
    order = np.random.default_rng(0).permutation(512)
    assert Ordering(rates[order][:, order]).band.work == close(Ordering(rates).band.work, 0.05)


def test_a_state_that_differs_from_another_in_its_case_alone_draws_a_warning():
    with pytest.warns(UserWarning, match="No arrow leads to 'Down'"):
        rw.Markov({("up", "down"): 0.01, ("Down", "up"): 0.1}, "up", {"up"})
