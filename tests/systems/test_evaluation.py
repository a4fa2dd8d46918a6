"""Large systems, small probabilities, bad input and the limits."""

import random
from fractions import Fraction

import networkx as nx
import numpy as np
import pytest
import sympy
from pytest import approx
from scipy import stats

import relwidgets as rw
from tests.systems.examples import BRIDGE, bridge, grid, on_edges


@pytest.mark.parametrize("n, r", [(4, 0.975046349577), (6, 0.975644995285), (8, 0.975661264482)])
def test_grids_in_any_order_of_edges(n, r):
    ordered, shuffled = grid(n), grid(n, seed=1)
    assert ordered.reliability(0.9) == approx(r, abs=1e-12)
    assert shuffled.reliability(0.9) == approx(r, abs=1e-12)
    assert shuffled._diagram.width < 2 * ordered._diagram.width


def test_paths_and_cuts_of_a_grid():
    paths = grid(4).minimal_paths()
    assert (len(paths), len(grid(4).minimal_cuts())) == (184, 348)
    assert rw.from_paths(paths).reliability(0.9) == approx(0.975046349577, abs=1e-12)


def test_small_results_keep_their_digits():
    assert rw.m_of_n(50, range(100)).unreliability(0.9) == approx(
        6.32325684213e-25, rel=1e-11, abs=0
    )
    assert bridge().unreliability(q=1e-20) == approx(2e-40, rel=1e-12, abs=0)
    assert rw.parallel("a", "b").importance(q=1e-20)["a"] == approx(1e-20, rel=1e-12, abs=0)
    assert rw.series(1, 2).three_state(1e-20, 1e-20).open == approx(2e-20, rel=1e-12, abs=0)


def test_a_thousand_elements():
    assert rw.series(range(1000)).reliability(0.999) == approx(0.999**1000)
    assert rw.m_of_n(500, range(1000)).reliability(0.5) == approx(stats.binom.sf(499, 1000, 0.5))
    chain = on_edges(nx.path_graph(1001), 0, 1000, seed=1)
    assert chain.reliability(0.999) == approx(0.999**1000)
    assert len(chain.minimal_cuts()) == 1000


def test_a_thousand_levels_of_nesting():
    system, r = rw.series("x"), 0.6
    for k in range(1200):
        system = rw.series(system, k) if k % 2 else rw.parallel(system, k)
        r = r * 0.6 if k % 2 else 1 - (1 - r) * 0.4
    assert system.reliability(0.6) == approx(r)
    assert system.works({1198, 1199})
    assert system.simplified() == system


def test_wide_but_easy_networks():
    tree = nx.balanced_tree(2, 8)
    steps = nx.shortest_path_length(tree, 300, 500)
    assert on_edges(tree, 300, 500).reliability(0.9) == approx(0.9**steps)

    mirrored = nx.compose(tree, nx.relabel_nodes(tree, {k: -1 - k for k in range(255)}))
    r = 1.0
    for _ in range(8):
        r = 1 - (1 - 0.81 * r) ** 2
    assert on_edges(mirrored, 0, -1, seed=1).reliability(0.9) == approx(r)


def test_shuffled_paths():
    pairs = [{k, k + 1} for k in range(199)]
    random.Random(0).shuffle(pairs)
    # The strings of 200 bits with no two ones together are counted by a Fibonacci number.
    expected = Fraction(int(sympy.fibonacci(202)), 2**200)
    assert rw.from_paths(pairs).unreliability(Fraction(1, 2)) == expected


def test_a_name_used_twice_is_one_element():
    assert rw.parallel("a", rw.series("a", "b")).reliability({"a": 0.3, "b": 0.8}) == 0.3
    with pytest.warns(UserWarning, match="more than once"):
        assert rw.series(1, "1", np.int64(1)).elements == ("1",)
    assert rw.series("x10", "x2", "X3", 7).elements == ("7", "x2", "X3", "x10")


def test_kinds_of_result():
    system, (t, p) = rw.parallel("a", "b"), sympy.symbols("t p")
    assert (system.reliability(1), system.reliability(0)) == (1, 0)
    assert type(system.reliability(np.float32(0.5))) is float
    assert system.reliability({"a": Fraction(1, 3), "b": 0}) == Fraction(1, 3)
    assert system.reliability({"a": [[0], [0.5]], "b": [0, 1]}).tolist() == [[0, 1], [0.5, 1]]
    assert system.reliability([]).shape == (0,)
    assert system.reliability(sympy.exp(-t)) == 2 * sympy.exp(-t) - sympy.exp(-2 * t)
    assert str(system.reliability({"a": 0.9, "b": p})) == "0.1*p + 0.9"
    assert system.importance(p) == {"a": 1 - p, "b": 1 - p}


def test_an_unreachable_sink():
    apart = rw.network({"a": ("s", "u"), "b": ("v", "t")})
    against = rw.network({"a": ("t", "s")}, directed=True)
    for system in apart, against:
        assert system.reliability(0.9) == system.by_paths(0.9).reliability == 0
        assert (system.minimal_paths(), system.minimal_cuts()) == ([], [set()])
        assert system.simplified() == rw.NEVER


def test_one_way_elements_by_name():
    assert {"2", "3", "4"} not in rw.network(BRIDGE, directed=[3]).minimal_paths()
    assert {"1", "3", "5"} in rw.network(BRIDGE, directed=[3]).minimal_paths()


@pytest.mark.parametrize("arrangement", ["series", "parallel"])
def test_best_count_against_a_search(arrangement):
    for z, o in [(i, j) for i in range(20) for j in range(1, 20 - i)]:
        cured, caused = Fraction(z, 20), Fraction(o, 20)
        r = {n: (1 - caused) ** n - cured**n for n in range(1, 60)}
        highest = max(r.values())
        best = tuple(n for n in r if r[n] == highest)
        given = (z / 20, o / 20) if arrangement == "series" else (o / 20, z / 20)
        assert rw.best_count(*given, arrangement) == best


def test_simulation_is_repeatable_and_honest():
    run = bridge().simulate(0.9, 5000, seed=3)
    exact = stats.binomtest(5000 - run.failures, 5000).proportion_ci()
    assert run.interval == approx(tuple(exact))
    shorter = bridge().simulate(0.9, 700, seed=3)
    assert [x[0] for x in run.running([700])] == [700, shorter.reliability, *shorter.interval]
    flawless = bridge().simulate(0.999999, 1000)
    assert flawless.failures == 0
    assert flawless.interval == approx((0.025 ** (1 / 1000), 1))


@pytest.mark.parametrize(
    "call, message",
    [
        (lambda: bridge().reliability(1.5), "p must be a probability from 0 to 1, not 1.5"),
        (lambda: bridge().reliability([0.5, np.nan]), "not nan"),
        (lambda: bridge().reliability("0,9"), "decimal point"),
        (lambda: bridge().reliability((0, 9)), "decimal point"),
        (lambda: bridge().reliability(), "either p"),
        (lambda: bridge().reliability(0.9, q=0.1), "either p"),
        (lambda: bridge().reliability(rw.Exponential(1)), "lifetime"),
        (lambda: bridge().reliability({1: 0.9}), "no value for '2', '3', '4', '5'"),
        (lambda: rw.series("pump").reliability({"pmup": 0.9}), "Did you mean 'pump'"),
        (lambda: rw.series("a").reliability({"a": -1}), r"p\['a'\] must be"),
        (lambda: rw.series(1, 2).reliability({1: [0, 1], 2: [0, 1, 1]}), "same shape"),
        (lambda: bridge().three_state(0.6, 0.5), r"q_z \+ q_p must be at most 1"),
        (lambda: bridge().bounds(0.9, "exact"), "method must be"),
        (lambda: bridge().lifetime(0.9), "lifetime law"),
        (lambda: bridge().simulate(0.9, 0), "trials"),
        (lambda: bridge().given(working=1, failed=1), "both working and failed"),
        (lambda: rw.m_of_n(3, "a", "b"), "at most n = 2"),
        (lambda: rw.series(0.9, 0.8), "given by its name"),
        (lambda: rw.parallel(), "at least one part"),
        (lambda: rw.network(BRIDGE, source="x"), "source must be one of the nodes"),
        (lambda: rw.network(BRIDGE, "s", "s"), "different"),
        (lambda: rw.network({"a": "st"}), "two junctions"),
        (lambda: rw.network(BRIDGE, directed=[6]), "directed names '6'"),
        (lambda: rw.from_graph(nx.path_graph(3), "s", 2), "source must be"),
        (lambda: rw.from_graph({}), "networkx graph"),
        (lambda: rw.from_paths(["ab", "ac"]), "list of sets"),
        (lambda: rw.best_count(0.1, 0), "every further element raises R"),
        (lambda: rw.best_count(0, 0), "every n gives R = 1"),
        (lambda: rw.best_count(0.7, 0.3), "every n gives R = 0"),
        (lambda: rw.best_count(0.1, 0.1, "serial"), "arrangement"),
    ],
)
def test_bad_input_is_named(call, message):
    with pytest.raises(ValueError, match=message):
        call()


@pytest.mark.parametrize(
    "call, advice",
    [
        (lambda: rw.series(range(40)).enumerate(0.9), "reliability"),
        (lambda: grid(8).minimal_paths(), "reliability"),
        (lambda: grid(4).by_cuts(0.9), "bounds"),
        (lambda: grid(8).decompose(p=0.9), "given"),
        (lambda: on_edges(nx.complete_graph(30), 0, 1).reliability(0.9), "simulate"),
        (lambda: on_edges(nx.complete_graph(80), 0, 1).reliability(0.9), "simulate"),
        (lambda: bridge().simulate(0.9, 10**12), "at most"),
    ],
)
def test_too_much_work_is_refused_with_advice(call, advice):
    with pytest.raises(rw.TooLarge, match=advice):
        call()


def test_simulation_works_past_the_exact_limit():
    assert on_edges(nx.complete_graph(30), 0, 1).simulate(0.9, 100).reliability == 1


def shuffled_grid(side):
    edges = list(nx.grid_2d_graph(side, side).edges)
    random.Random(0).shuffle(edges)
    return rw.network(dict(enumerate(edges)), (0, 0), (side - 1, side - 1))


@pytest.mark.parametrize(("side", "kind", "count"), [(5, "paths", 8512), (4, "cuts", 348)])
def test_a_long_list_of_sets_gives_its_networks_reliability(side, kind, count):
    grid = shuffled_grid(side)
    sets = getattr(grid, f"minimal_{kind}")()
    listed = getattr(rw, f"from_{kind}")([*sets, sets[0] | sets[1]])
    p = {name: 0.5 + k / 100 for k, name in enumerate(grid.elements)}
    assert len(sets) == count
    assert listed.reliability(p) == pytest.approx(grid.reliability(p), rel=1e-12)
    assert getattr(listed, f"minimal_{kind}")() == sets


def test_a_long_list_with_no_pattern_is_refused():
    rng = random.Random(0)
    system = rw.from_paths(rng.sample(range(40), 12) for _ in range(3000))
    with pytest.raises(rw.TooLarge, match="3,000 sets"):
        system.reliability(0.9)
