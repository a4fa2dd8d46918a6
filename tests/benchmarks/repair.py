"""Building a standby group or a Markov chain and drawing its 500-point curve, beside its peers.

Standby is timed against RePyability 0.15. fiabilipy has no standby; its chains take one
``scipy.linalg.expm`` for each time, and that call alone is the baseline here. Chains of about
10,000 states, with rates nine orders apart, are followed through every time scale once.
"""

import time
from contextlib import suppress
from functools import partial
from itertools import product

import numpy as np
from scipy.linalg import expm

import relwidgets as rw
from tests.benchmarks.systems import milliseconds
from tests.benchmarks.table import Row

TIMES = np.linspace(0, 5000, 500)


def groups():
    """Name, our law and the peer's, spares, needed, dormant share of the rate 0.001, switch."""
    import surpyval

    constant = rw.Exponential(1e-3), surpyval.Exponential.from_params([1e-3])
    worn = rw.Weibull.from_scale(2, 1000), surpyval.Weibull.from_params([1000, 2])
    early = rw.Weibull.from_scale(0.7, 1000), surpyval.Weibull.from_params([1000, 0.7])
    skewed = rw.LogNormal(6, 0.8), surpyval.LogNormal.from_params([6, 0.8])
    yield "exponential, 2 cold spares", *constant, 2, 1, 0, 1
    yield "exponential, 2 cold spares, switch", *constant, 2, 1, 0, 0.9
    yield "exponential, 4 needed, 2 warm spares", *constant, 2, 4, 0.1, 1
    yield "Weibull m = 2, 1 spare", *worn, 1, 1, 0, 1
    yield "Weibull m = 2, 2 spares", *worn, 2, 1, 0, 1
    yield "Weibull m = 2, 5 spares, switch", *worn, 5, 1, 0, 0.9
    yield "Weibull m = 0.7, 3 spares", *early, 3, 1, 0, 1
    yield "log-normal, 2 spares", *skewed, 2, 1, 0, 1


def our_group(law, spares, needed, dormant, switch):
    return rw.standby(law, spares, needed, dormant * 1e-3, switch).reliability(TIMES)


def peer_group(law, spares, needed, dormant, switch):
    from repyability import StandbyModel

    units = [law] * (spares + needed)
    group = StandbyModel(units, needed, switching_probability=switch, dormancy_factor=dormant)
    return group.sf(TIMES)


def repaired_units(count):
    """The rates among the 2^count states of units in parallel, and the same as a matrix."""
    rates, matrix = {}, np.zeros((2**count, 2**count))
    for state, unit in product(range(2**count), range(count)):
        rate = 0.03 if state >> unit & 1 else 1e-3 * (unit + 1)
        rates[state, state ^ 1 << unit] = matrix[state, state ^ 1 << unit] = rate
    return rates, matrix - np.diag(matrix.sum(axis=1))


def our_chain(rates, size):
    return rw.Markov(rates, 0, range(size - 1)).availability(TIMES)


def peer_chain(matrix):
    return [expm(matrix * t)[0, :-1].sum() for t in TIMES]


def side_by_side(*fleets):
    """The rates among the states of independent fleets, each given as (units, λ, μ)."""
    rates = {}
    for state in product(*(range(units + 1) for units, _, _ in fleets)):
        for k, (units, failure, repair) in enumerate(fleets):
            for step, rate in (1, (units - state[k]) * failure), (-1, state[k] * repair):
                if rate:
                    rates[state, (*state[:k], state[k] + step, *state[k + 1 :])] = rate
    return rates


def large_chains():
    yield "a row", side_by_side((9999, 1e-9, 1))
    yield "a 100×100 grid", side_by_side((99, 1e-3, 1), (99, 1e-9, 1e-8))
    yield "a cubic lattice", side_by_side((21, 0.1, 1), (21, 1e-5, 1e-4), (20, 1e-9, 1e-8))
    yield "13 distinct units", side_by_side(*((1, 1e-9, 0.2**k) for k in range(13)))


def seconds_to_follow(rates, *expected):
    start, first = time.perf_counter(), next(iter(rates))[0]
    with suppress(*expected):
        rw.Markov(rates, first, [first]).availability(np.geomspace(1e-3, 1e11, 500))
    return time.perf_counter() - start


def run():
    rows = []
    for name, our_law, peer_law, *options in groups():
        ours, peer = partial(our_group, our_law, *options), partial(peer_group, peer_law, *options)
        np.testing.assert_allclose(ours(), peer(), atol=1e-4)
        rows.append(Row(f"{name}, against RePyability", *milliseconds(ours, peer), "ms", 1))
    for count in (2, 5):
        rates, matrix = repaired_units(count)
        ours, peer = partial(our_chain, rates, 2**count), partial(peer_chain, matrix)
        np.testing.assert_allclose(ours(), peer(), atol=1e-9)
        rows.append(Row(f"{2**count} states, against expm", *milliseconds(ours, peer), "ms", 1))
    for name, rates in large_chains():
        rows.append(Row(f"{name}, against 10 s", seconds_to_follow(rates), 10, "s", 1))
    ring = {(i, (i + 1) % 10_000): 1 for i in range(10_000)}
    taken = seconds_to_follow(ring, rw.TooLarge)
    return [*rows, Row("refusing a one-way ring, against 2 s", taken, 2, "s", 1)]
