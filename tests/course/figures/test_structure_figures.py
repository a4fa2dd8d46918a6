"""The figures of lectures 7 to 9, against the textbook's formulas and brute force."""

import math
from fractions import Fraction
from itertools import combinations, product

import numpy as np
import pytest
from scipy.stats import binomtest

import relwidgets as rw
from relwidgets import explorers
from relwidgets.course.figures.lecture_08 import border
from relwidgets.systems import limits

MONITOR = rw.series("a", rw.parallel("b", "c"))
OF_ANY_SYSTEM = ["path_or_cut", "sum_bounds", "product_bounds", "simulation"]


def shown(figure, name):
    return float(figure.scene.results[name].replace("−", "-"))


def bounds_of(figure):
    names = ["lower bound, from cuts", "exact R", "upper bound, from paths"]
    return [shown(figure, name) for name in names]


def verdict(chosen, minimal_sets):
    if chosen in minimal_sets:
        return "yes, minimal"
    return "yes, not minimal" if any(x <= chosen for x in minimal_sets) else "no"


def test_every_set_of_the_bridge_is_judged_rightly():
    paths = [set(x) for x in ["14", "25", "135", "234"]]
    cuts = [set(x) for x in ["12", "45", "135", "234"]]
    figure = explorers.path_or_cut()
    for size in range(6):
        for chosen in combinations("12345", size):
            figure.set(chosen=chosen)
            assert figure.scene.results["a path?"] == verdict(set(chosen), paths)
            assert figure.scene.results["a cut?"] == verdict(set(chosen), cuts)


def test_clicks_build_a_set_and_the_note_names_what_it_can_spare():
    figure = explorers.path_or_cut(rw.series("main_board", rw.parallel("b", "c")))
    for name in ["main_board", "b", "c", "c"]:
        figure.click(name)
    assert "the set = {b, main_board}" in repr(figure)
    assert figure.scene.note.startswith("A minimal path")
    assert figure.scene.note.endswith("A cut, but not minimal: it can spare element b.")


@pytest.mark.parametrize("p", [0, 0.1, 0.5, 0.9, 1])
def test_plain_sums_are_shown_even_outside_0_to_1(p):
    expected = [-1 + 3 * p - p**2, 2 * p**2 - p**3, 2 * p**2]
    assert bounds_of(explorers.sum_bounds(MONITOR, p=p)) == pytest.approx(expected, abs=1e-6)


def test_product_bounds_of_the_mission_and_of_another_system():
    assert bounds_of(explorers.product_bounds()) == [0.980278, 0.980559, 0.997793]
    p = math.exp(-0.002 * 300)
    expected = [2 * p**2 - p**3, 2 * p**2 - p**3, 2 * p**2 - p**4]
    figure = explorers.product_bounds(MONITOR, rate=0.002, t=300)
    assert bounds_of(figure) == pytest.approx(expected, abs=1e-6)


def test_the_drawn_bounds_follow_the_failure_rate():
    upper, _, lower, *_ = explorers.product_bounds(rate=0.05).scene.grid()[0][0].marks
    p = np.exp(-0.05 * upper.x)
    assert upper.y == pytest.approx(1 - (1 - p**2) ** 2 * (1 - p**3) ** 2, abs=1e-12)
    assert lower.y == pytest.approx((1 - (1 - p) ** 2) ** 2 * (1 - (1 - p) ** 3) ** 2, abs=1e-12)


@pytest.mark.parametrize("name", OF_ANY_SYSTEM)
def test_a_figure_refuses_what_is_not_a_system(name):
    with pytest.raises(ValueError, match="system must be"):
        getattr(explorers, name)(0.9)


def by_enumeration(q_z, q_p, n, arrangement):
    chances = {"works": 1 - q_z - q_p, "short": q_z, "open": q_p}
    one_is_enough = "open" if arrangement == "series" else "short"
    totals = dict.fromkeys(chances, 0)
    for states in product(chances, repeat=n):
        alike = states[0] if len(set(states)) == 1 else "works"
        outcome = one_is_enough if one_is_enough in states else alike
        totals[outcome] += math.prod(chances[state] for state in states)
    return list(totals.values())


@pytest.mark.parametrize("arrangement", ["series", "parallel"])
@pytest.mark.parametrize(("q_z", "q_p", "n"), [(0.6, 0.2, 2), (0.2, 0.3, 5), (0.7, 0.3, 3)])
def test_a_group_of_three_state_elements(q_z, q_p, n, arrangement):
    figure = explorers.best_number(q_z=q_z, q_p=q_p, n=n, arrangement=arrangement)
    results = [shown(figure, name) for name in ["R", "short Q_z", "open Q_p"]]
    assert results == pytest.approx(by_enumeration(q_z, q_p, n, arrangement), abs=1e-4)


@pytest.mark.parametrize(
    ("q_z", "q_p", "best", "note"),
    [
        (0.6, 0.2, "3", "up to n = 3"),
        (0.1, 0.1, "1 or 2", "tie"),
        (0, 0.2, "1", "One element"),
        (0.95, 0.01, "40", "beyond the right edge"),
        (0.2, 0, "none", "every further element raises R"),
        (0.9, 0.1, "none", "no element works"),
    ],
)
def test_the_best_number_and_why(q_z, q_p, best, note):
    scene = explorers.best_number(q_z=q_z, q_p=q_p).scene
    assert scene.results["best n"] == best
    assert note in scene.note


@pytest.mark.parametrize("name", ["best_number", "best_arrangement"])
def test_the_other_failure_mode_gives_way(name):
    figure = getattr(explorers, name)()
    figure.set(q_z=0.93)
    assert (figure.values["q_z"], figure.values["q_p"]) == (0.93, 0.07)
    figure.set(q_p=0.5)
    assert (figure.values["q_z"], figure.values["q_p"]) == (0.5, 0.5)


def test_the_map_names_the_winner_of_an_exact_search():
    figure = explorers.best_arrangement()
    for z, o in product(range(1, 100, 11), range(2, 100, 13)):
        q_z, q_p = Fraction(z, 100), Fraction(o, 100)
        if q_z + q_p < 1 and q_z != q_p:
            rivals = {f"{n} in series": (1 - q_p) ** n - q_z**n for n in range(1, 80)}
            rivals |= {f"{n} in parallel": (1 - q_z) ** n - q_p**n for n in range(1, 80)}
            figure.set(q_z=z / 100, q_p=o / 100)
            assert figure.scene.results["best"] == max(rivals, key=rivals.get)
            assert shown(figure, "its R") == pytest.approx(float(max(rivals.values())), abs=1e-4)


@pytest.mark.parametrize("n", [1, 2, 3, 4])
def test_neighbours_tie_on_the_borders_of_the_map(n):
    q_z, q_p = border(n)
    assert (1 - q_p) ** n - q_z**n == pytest.approx((1 - q_p) ** (n + 1) - q_z ** (n + 1))
    assert (q_z[0], q_p[0], q_z[-1] + q_p[-1]) == pytest.approx((0, 0, 1))


@pytest.mark.parametrize(("p", "failures"), [(0.9, 20), (0.99, 0)])  # as lecture 9 quotes them
def test_the_simulation_shows_the_exact_binomial_interval(p, failures):
    results = explorers.simulation(p=p).scene.results
    assert results["trials that failed"] == f"{failures} of 1000"
    ends = [float(x) for x in results["95% interval"].split(" to ")]
    assert ends == pytest.approx(binomtest(1000 - failures, 1000).proportion_ci(), abs=1e-4)


def test_a_system_too_tangled_for_an_exact_r_is_still_simulated(monkeypatch):
    monkeypatch.setattr(limits, "FRONTIER", 2)
    tangle = rw.network({u + v: (u, v) for u, v in combinations("sabcdt", 2)})
    figure = explorers.simulation(tangle, p=1)
    assert "exact R" not in figure.scene.results
    assert shown(figure, "estimate of R") == 1


def test_only_crossed_failures_tell_the_two_designs_apart():
    sets = [x for size in range(5) for x in combinations("ABCD", size)]
    verdicts = {x: list(explorers.two_designs(failed=x).scene.results.values()) for x in sets}
    different = {x: pair for x, pair in verdicts.items() if pair[0] != pair[1]}
    assert different == {("A", "D"): ["works", "fails"], ("B", "C"): ["works", "fails"]}


def test_doubling_agrees_with_the_systems_built_in_full():
    a, b = [f"a{k}" for k in range(7)], [f"b{k}" for k in range(7)]
    pairs = rw.series(*map(rw.parallel, a, b))
    systems = [pairs, rw.parallel(rw.series(*a), rw.series(*b)), rw.series(*a)]
    results = explorers.where_to_double(p=0.8, n=7).scene.results.values()
    expected = [system.reliability(0.8) for system in systems]
    assert [float(x) for x in results] == pytest.approx(expected, abs=1e-4)


def test_a_spare_chain_doubles_even_a_tiny_reliability():
    results = explorers.where_to_double(p=0.1, n=30).scene.results
    assert (results["no spares"], results["whole chain doubled"]) == ("10⁻³⁰", "2·10⁻³⁰")
