"""Fault trees against brute force, closed forms and a simulation that shares none of their code."""

import itertools
import math
import random
from fractions import Fraction

import numpy as np
import pytest
import sympy

import relwidgets as rw

pytestmark = pytest.mark.filterwarnings("ignore:.*given more than once")

LIGHT = rw.AND("mains", rw.OR("generator", "relay"), name="no light")
Q = {"mains": 0.03, "generator": 0.02, "relay": 0.05}
BRIDGE = {1: ("s", "u"), 2: ("s", "v"), 3: ("u", "v"), 4: ("u", "t"), 5: ("v", "t")}


def plan(rng, depth=3):
    """A name, or (k, inputs)."""
    if depth == 0 or (depth < 3 and rng.random() < 0.3):
        return rng.choice("abcdef")
    n = rng.randint(1, 4)
    return rng.choice([1, n, rng.randint(1, n)]), [plan(rng, depth - 1) for _ in range(n)]


def built(node):
    if isinstance(node, str):
        return node
    k, inputs = node[0], list(map(built, node[1]))
    return (
        rw.OR(inputs) if k == 1 else rw.AND(*inputs) if k == len(inputs) else rw.AT_LEAST(k, inputs)
    )


def happens(node, state):
    return (
        state[node] if isinstance(node, str) else sum(happens(x, state) for x in node[1]) >= node[0]
    )


def as_plan(tree):
    return tree.fold(lambda event, inputs: (event.k, inputs) if hasattr(event, "k") else event.name)


def states(names):
    for bits in itertools.product([False, True], repeat=len(names)):
        yield dict(zip(names, bits, strict=True))


def brute(node, q):
    bad = (state for state in states(list(q)) if happens(node, state))
    return sum(math.prod(q[x] if on else 1 - q[x] for x, on in state.items()) for state in bad)


def test_the_lamp():
    assert LIGHT.probability(Q) == pytest.approx(0.03 * (1 - 0.98 * 0.95))
    assert LIGHT.gate_by_gate(Q) == pytest.approx(0.00207)
    assert LIGHT.rare_event_sum(Q) == pytest.approx(0.0021)
    assert LIGHT.minimal_cuts() == [{"generator", "mains"}, {"mains", "relay"}]
    assert eval(repr(LIGHT), {"AND": rw.AND, "OR": rw.OR}) == LIGHT != LIGHT.system


@pytest.mark.parametrize("seed", range(30))
def test_random_trees_with_repeated_events_against_brute_force(seed):
    rng = random.Random(seed)
    node = plan(rng)
    tree = built(node)
    q = {x: Fraction(rng.randint(1, 9), 10) for x in tree.events}
    assert tree.probability(q) == brute(node, q)
    assert tree.importance(q) == {x: brute(node, q | {x: 1}) - brute(node, q | {x: 0}) for x in q}
    cuts = [{x for x in s if s[x]} for s in states(tree.events) if happens(node, s)]
    least = [cut for cut in cuts if not any(other < cut for other in cuts)]
    assert set(tree.minimal_cuts()) == set(map(frozenset, least))
    assert tree.rare_event_sum(q) == sum(math.prod(q[x] for x in cut) for cut in least)
    assert all(map(tree.occurs, cuts)) and not any(tree.occurs(sorted(x)[1:]) for x in least)
    assert brute(as_plan(tree.system.fault_tree()), q) == brute(node, q)


def test_against_a_simulation():
    node = (2, [(1, ["a", "power"]), (1, ["b", "power"]), (2, ["c", (1, ["a", "d"])])])
    q = {"a": 0.2, "b": 0.3, "c": 0.4, "d": 0.1, "power": 0.05}
    rng, n = np.random.default_rng(1), 400_000
    share = happens(node, {x: rng.random(n) < q[x] for x in q}).mean()
    error = 4 * math.sqrt(share * (1 - share) / n)
    assert (
        abs(built(node).probability(q) - share) < error < abs(built(node).gate_by_gate(q) - share)
    )


def test_tiny_values_keep_their_digits():
    for method in LIGHT.probability, LIGHT.rare_event_sum, LIGHT.gate_by_gate:
        assert method(1e-100) == pytest.approx(2e-200, rel=1e-12, abs=0)
    assert LIGHT.importance(1e-30)["mains"] == pytest.approx(2e-30, rel=1e-12, abs=0)


def test_arrays_and_symbols():
    vote, q = rw.AT_LEAST(2, "a", "b", "c"), sympy.Symbol("q")
    assert vote.probability(q) == vote.gate_by_gate(q) == 3 * q**2 - 2 * q**3
    assert vote.rare_event_sum(q) == 3 * q**2
    assert vote.probability(np.array([0, 0.1, 0.5, 1])) == pytest.approx([0, 0.028, 0.5, 1])


@pytest.mark.parametrize(
    "system",
    [
        rw.network(BRIDGE),
        rw.network(BRIDGE, directed=True),
        rw.network(BRIDGE | {6: ("u", "dead end"), rw.m_of_n(2, 1, 7, 8): ("s", "t")}),
        rw.series("a", rw.parallel(rw.network(BRIDGE), "b", rw.NEVER)),
        rw.network({"a": ("s", "u"), "b": ("v", "t")}),
        rw.m_of_n(0, "a", "b"),
        rw.m_of_n(2, "a", "b", rw.ALWAYS),
        rw.series("a"),
        rw.ALWAYS,
        rw.NEVER,
    ],
    ids=lambda system: repr(system)[:30],
)
def test_the_gates_of_any_system_fire_exactly_when_it_has_failed(system):
    tree = system.fault_tree("down")
    assert (tree.system, tree.name) == (system, "down")
    for state in states(system.elements):
        assert happens(as_plan(tree), state) != system.works(x for x in state if not state[x])


def test_a_converted_tree_reads_as_the_system_does():
    system = rw.series("a", rw.parallel("b", "c"), rw.m_of_n(3, 1, 2, 3, 4))
    assert system.fault_tree() == rw.OR("a", rw.AND("b", "c"), rw.AT_LEAST(2, 1, 2, 3, 4))
    ladder = rw.network({"a": ("s", "u"), "b": ("u", "t"), "c": ("u", "t")})
    assert ladder.fault_tree() == rw.OR("a", rw.AND("b", "c"))
    assert rw.AND(ladder, "d").system == rw.parallel(ladder, "d")


def test_the_gates_of_a_grid_have_its_348_minimal_cuts():
    cells = list(itertools.product(range(4), repeat=2))
    edges = [(a, b) for a, b in itertools.combinations(cells, 2) if math.dist(a, b) == 1]
    grid = rw.network(dict(enumerate(edges)), cells[0], cells[-1])
    cuts = built(as_plan(grid.fault_tree())).minimal_cuts()
    assert (len(cuts), cuts) == (348, grid.minimal_cuts())


def test_a_gate_given_twice_warns_in_any_order():
    with pytest.warns(UserWarning, match="more than once"):
        rw.AND(rw.OR("a", "b"), rw.OR("b", "a"))


def test_a_deep_tree():
    tree = rw.OR(0)
    for k in range(1, 1200):
        tree = rw.OR(tree, k)
    assert tree.gate_by_gate(1e-3) == pytest.approx(1 - 0.999**1200)
    assert repr(tree.system.fault_tree()).count("OR") == 1199


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (rw.AND, "at least one input"),
        (lambda: rw.OR(0.1, 0.2), "Probabilities come later"),
        (lambda: rw.AT_LEAST(3, "a", "b"), "at most n = 2"),
        (lambda: rw.AT_LEAST(0, "a", "b"), "1 or more"),
        (lambda: rw.AT_LEAST("a", "b"), "k must be"),
        (lambda: rw.OR("a", name=3), "name must be text"),
        (lambda: LIGHT.probability({"mains": 0.1}), "no value for 'generator', 'relay'"),
        (lambda: LIGHT.probability(1.5), "q must be a probability"),
        (lambda: LIGHT.occurs("main"), "Did you mean 'mains'"),
    ],
)
def test_bad_input_is_named(call, words):
    with pytest.raises(ValueError, match=words):
        call()


def test_what_is_left_of_a_system_takes_the_names_that_were_dropped():
    left = rw.m_of_n(2, "a", "b", "c").given(failed="a")
    assert left.works(["a", "b", "c"]) and not left.works(["a", "b"])
    assert left.is_cut(["a", "b"]) and not left.is_cut(["a"])
    assert left.given(working="b").given(working="c").works(["a"])
    with pytest.raises(ValueError, match="'z'"):
        left.works(["z"])
