"""The figures of lectures 4 to 9 and of sheets 3 and 4."""

import math
from fractions import Fraction

import pytest
import sympy
from pytest import approx

import relwidgets as rw
from tests.systems.examples import bridge, exercise_3_8, exercise_3_10

p, q_z, q_p = sympy.symbols("p q_z q_p")
A, B, C, D = sympy.symbols("A B C D")


def sets(text):
    return [set(word) for word in text.split()]


def same(found, expected):
    return sympy.expand(found - expected) == 0


def test_series_and_parallel():
    assert rw.series(1, 2).reliability({1: 0.9, 2: 0.8}) == approx(0.72)
    assert rw.parallel(1, 2).reliability({1: 0.5, 2: 0.6}) == approx(0.8)
    assert rw.parallel(1, 2, 3).reliability({1: 0.5, 2: 0.6, 3: 0.1}) == approx(0.82)
    assert rw.m_of_n(2, *"abcd").reliability(0.9) == approx(0.9963)


def test_chain_rule():
    # Of 100 pairs, 90 have A working, and 87 of those have B working too.
    assert rw.dependent_series([Fraction(90, 100), Fraction(87, 90)]).reliability == Fraction(
        87, 100
    )
    assert rw.dependent_parallel([0.1, 0.7]).reliability == approx(0.93)
    assert rw.dependent_series([A, B]).unreliability == 1 - A * B
    for bad in [], 0.9, [0.9, 1.5]:
        with pytest.raises(ValueError, match=r"^p\b"):
            rw.dependent_series(bad)


def test_lecture_5_decomposition():
    system, names = rw.from_paths(sets("AD BCD")), {"A": A, "B": B, "C": C, "D": D}
    assert system.reliability(names) == A * D + B * C * D - A * B * C * D
    assert system.given(working="C") == rw.series(rw.parallel("A", "B"), "D")
    assert system.given(failed="C") == rw.series("A", "D")
    assert system.decompose("C", names).reliability == system.reliability(names)


def test_parallel_exponentials():
    law = rw.parallel(1, 2, 3).lifetime({k: rw.Exponential(k / 10) for k in (1, 2, 3)})
    assert law.reliability(20) == approx(0.153276, abs=5e-7)
    assert law.mttf() == approx(73 / 6, rel=1e-11)


def test_paths_cuts_and_sum_bounds():
    system = rw.series("a", rw.parallel("b", "c"))
    assert (system.minimal_paths(), system.minimal_cuts()) == (sets("ab ac"), sets("a bc"))
    assert system.reliability(p) == system.by_paths(p).reliability == 2 * p**2 - p**3
    assert system.bounds(p) == (-1 + 3 * p - p**2, 2 * p**2)


def test_bridge():
    system, q = bridge(), 1 - p
    assert system.minimal_paths() == sets("14 25 135 234")
    assert system.minimal_cuts() == sets("12 45 135 234")
    assert system.reliability(p) == 2 * p**2 + 2 * p**3 - 5 * p**4 + 2 * p**5
    lower, upper = system.bounds(p, "product")
    assert same(lower, (1 - q**2) ** 2 * (1 - q**3) ** 2)
    assert same(upper, 1 - (1 - p**2) ** 2 * (1 - p**3) ** 2)
    for value, expected in [
        (0.9, (0.978141, 0.997349, 0.97848)),
        (math.exp(-0.1), (0.980278, 0.997793, 0.980559)),
    ]:
        found = (*system.bounds(value, "product"), system.reliability(value))
        assert found == approx(expected, abs=5e-7)
    assert system.three_state(q_z=0.2, q_p=0.1).reliability == approx(0.88984)


def test_redundancy_of_elements_beats_that_of_the_chain():
    values = {"A": 0.9, "B": 0.8, "C": 0.7, "D": 0.6}
    assert rw.series(rw.parallel(*"AB"), rw.parallel(*"CD")).reliability(values) == approx(0.8624)
    assert rw.parallel(rw.series(*"AC"), rw.series(*"BD")).reliability(values) == approx(0.8076)


def test_diodes():
    assert rw.series("d").three_state(0.6, 0.2).reliability == approx(0.2)
    pair = rw.parallel(1, 2).three_state(q_z=0.6, q_p=0.2)
    assert (pair.short, pair.open, pair.reliability) == approx((0.84, 0.04, 0.12))
    assert rw.series(1, 2, 3).three_state(0.6, 0.2).reliability == approx(0.296)
    assert rw.break_even_count(0.6, 0.2) == approx(2.409, abs=5e-4)
    assert (rw.best_count(0.6, 0.2), rw.best_count(0.6, 0.2, "parallel")) == ((3,), (1,))
    assert rw.best_count(0.1, 0.1) == rw.best_count(0.1, 0.1, "parallel") == (1, 2)


def test_exercises_3_5_to_3_7():
    chain, bank = (build(1, 2, 3).three_state(q_z, q_p) for build in (rw.series, rw.parallel))
    assert same(chain.open, 1 - (1 - q_p) ** 3) and chain.short == q_z**3
    assert same(chain.reliability, (1 - q_p) ** 3 - q_z**3)
    assert bank.open == q_p**3 and same(bank.short, 1 - (1 - q_z) ** 3)
    assert same(bank.reliability, (1 - q_z) ** 3 - q_p**3)
    chains = rw.parallel(rw.series(*"abcde"), rw.series(*"fghi"), rw.series(*"jk"))
    found = chains.three_state(q_z=0.05, q_p=0.2)
    expected = (0.142898, 0.00250655, 0.854596)
    assert (found.open, found.short, found.reliability) == approx(expected, rel=4e-6)


def test_exercises_3_8_and_3_9():
    system = exercise_3_8()
    values = dict(zip("abcde", map(Fraction, ["3/4", "5/6", "2/3", "2/3", "7/8"]), strict=True))
    assert system.minimal_paths() == sets("ade bce bde")
    assert system.minimal_cuts() == sets("e ab bd cd")
    assert system.enumerate(values).reliability == Fraction(623, 864)
    assert system.given(working="b") == rw.series(rw.parallel("c", "d"), "e")
    assert system.given(failed="b") == rw.series("a", "d", "e")
    for pivot in "abcde":
        assert same(system.decompose(pivot, p).reliability, p**3 * (3 - 2 * p))


def test_exercise_3_10():
    system = exercise_3_10()
    assert system.given(working="d") == rw.series(rw.parallel("a", "e"), rw.parallel("c", "g"))
    assert system.given(failed="d") == rw.parallel(rw.series(*"abc"), rw.series(*"efg"))
    assert system.decompose("d", p).reliability == p**7 - p**6 + p**5 - 6 * p**4 + 6 * p**3
