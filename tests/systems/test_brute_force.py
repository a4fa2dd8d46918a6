"""Every method against brute force, on seeded random structures."""

import itertools
import math
import random
from fractions import Fraction

import networkx as nx
import numpy as np
import pytest
import sympy

import relwidgets as rw
from relwidgets.systems.routes import carrying
from tests.systems.examples import chance, good_states, random_system, subsets, works

SEEDS = range(80)


@pytest.fixture(params=SEEDS, scope="module")
def case(request):
    system, rng = random_system(request.param), random.Random(request.param)
    p = {name: Fraction(rng.randint(1, 9), 10) for name in system.elements}
    return system, good_states(system), p, rng


def test_reliability_in_every_arithmetic(case):
    system, good, p, _ = case
    exact = chance(good, p)
    assert {up for up in subsets(system.elements) if system.works(up)} == good
    assert (system.reliability(p), system.unreliability(p)) == (exact, 1 - exact)
    floats = {name: [float(value), 1] for name, value in p.items()}
    assert system.reliability(floats) == pytest.approx([float(exact), float(bool(good))])
    symbols = {name: sympy.Symbol(name) for name in p}
    numbers = {symbols[name]: sympy.S(value) for name, value in p.items()}
    assert system.reliability(symbols).xreplace(numbers) == exact


@pytest.mark.filterwarnings("ignore:.* is given more than once")
def test_repr_builds_the_same_system(case):
    system, good, *_ = case
    names = ["series", "parallel", "m_of_n", "network", "ALWAYS", "NEVER"]
    rebuilt = eval(repr(system), {name: getattr(rw, name) for name in names})
    assert rebuilt == system
    assert good_states(rebuilt) == good


def test_paths_cuts_and_bounds(case):
    system, good, p, rng = case
    everything, groups = frozenset(p), subsets(system.elements)
    stops = {down for down in groups if everything - down not in good}
    paths = {up for up in good if not any(up - {x} in good for x in up)}
    cuts = {down for down in stops if not any(down - {x} in stops for x in down)}
    assert system.minimal_paths() == [group for group in groups if group in paths]
    assert system.minimal_cuts() == [group for group in groups if group in cuts]
    for group in rng.choices(groups, k=10):
        assert (system.is_path(group), system.is_cut(group)) == (group in good, group in stops)
        assert system.is_path(group, minimal=True) == (group in paths)
        assert system.is_cut(group, minimal=True) == (group in cuts)
    up = [math.prod(p[x] for x in path) for path in paths]
    down = [math.prod(1 - p[x] for x in cut) for cut in cuts]
    assert system.bounds(p) == (1 - sum(down), sum(up))
    lower, upper = system.bounds(p, "product")
    assert (lower, upper) == (math.prod(1 - x for x in down), 1 - math.prod(1 - x for x in up))
    assert lower <= chance(good, p) <= upper


def test_importance(case):
    system, good, p, _ = case
    floats = {name: float(value) for name, value in p.items()}
    expected = {x: chance(good, floats | {x: 1}) - chance(good, floats | {x: 0}) for x in p}
    assert system.importance(floats) == pytest.approx(expected)
    assert system.importance(p) == pytest.approx(expected)


def test_three_state(case):
    system, good, p, _ = case
    q_z, q_p = {x: float(p[x]) / 2 for x in p}, {x: float(1 - p[x]) / 3 for x in p}
    modes = [[(x, "z", q_z[x]), (x, "p", q_p[x]), (x, "", 1 - q_z[x] - q_p[x])] for x in p]
    totals = [0, 0, 0]
    for state in itertools.product(*modes):
        short = frozenset(x for x, mode, _ in state if mode == "z") in good
        conducts = frozenset(x for x, mode, _ in state if mode != "p") in good
        totals[1 if short else 0 if conducts else 2] += math.prod(x[2] for x in state)
    found = system.three_state(q_z, q_p)
    assert [found.reliability, found.short, found.open] == pytest.approx(totals)


def test_lifetime(case):
    system, good, p, _ = case
    laws = {x: rw.Weibull.from_scale(0.3 + 2 * float(p[x]), 1 + k) for k, x in enumerate(p)}
    law, t = system.lifetime(laws), np.array([0.1, 1, 3])

    def r(t):
        return chance(good, {x: laws[x].reliability(t) for x in p}) + 0 * t

    assert law.reliability(t) == pytest.approx(r(t))
    assert law.density(t) == pytest.approx((r(t - 1e-5) - r(t + 1e-5)) / 2e-5, rel=1e-5, abs=1e-9)


def test_simulation(case):
    system, good, p, _ = case
    lower, upper = system.simulate(p, 2000, confidence=0.99999).interval
    assert lower <= chance(good, p) <= upper


def test_conditional_systems(case):
    system, good, p, rng = case
    for _ in range(4):
        chosen = rng.sample(list(p), rng.randint(0, min(2, len(p))))
        up = {x for x in chosen if rng.random() < 0.6}
        rest = system.given(up, set(chosen) - up)
        free = [x for x in p if x not in chosen]
        assert all(works(rest, x) == (x | up in good) for x in subsets(free))
        assert not set(rest.elements) & set(chosen)


def test_written_methods(case):
    system, good, p, rng = case
    workings = [system.enumerate(p), system.decompose(p=p)]
    workings.append(system.decompose(rng.sample(list(p), min(2, len(p))), p))
    if len(system.minimal_paths()) < 9 > len(system.minimal_cuts()):
        workings += [system.by_paths(p), system.by_cuts(p)]
    reduction = system.reduce(p)
    if reduction.reliability is None:
        assert "stalls" in reduction.steps[-1].text
    else:
        workings.append(reduction)
    for working in workings:
        assert working.reliability == chance(good, p), working.title
        assert all(line.width <= 100 for step in working.steps for line in step.lines)


@pytest.mark.parametrize("seed", range(60))
@pytest.mark.parametrize("kind", [nx.Graph, nx.DiGraph, nx.MultiDiGraph])
def test_elements_on_nodes(kind, seed):
    rng, graph = random.Random(seed), kind()
    graph.add_nodes_from("sabcdet")
    graph.add_edges_from(rng.choices("sabcdet", k=2) for _ in range(rng.randint(5, 16)))
    system = rw.from_graph(graph, "s", "t")
    good = {up for up in subsets("abcde") if nx.has_path(graph.subgraph({*up, *"st"}), "s", "t")}
    assert good_states(system) == good
    rest = system.given(working="a")
    assert all(works(rest, up) == (up | {"a"} in good) for up in subsets("bcde"))
    third = Fraction(1, 3)
    assert system.reliability(third) == chance(good, dict.fromkeys("abcde", third))


@pytest.mark.parametrize("seed", range(40))
def test_the_lit_links_are_those_on_a_simple_route(seed):
    rng = random.Random(seed)
    edges = {str(k): tuple(rng.sample(range(7), 2)) for k in range(11)} | {"x": (0, 6)}
    system = rw.network(edges, 0, 6)
    up = {name for name in edges if rng.random() < 0.75}
    graph = nx.MultiGraph([(*edges[name], name, {}) for name in up])
    graph.add_nodes_from([0, 6])
    steps = {step for route in nx.all_simple_edge_paths(graph, 0, 6) for step in route}
    lit = [(system.links[k[0]], way) for k, way in carrying(system, up).items() if k]
    assert {link.part.name for link, _ in lit} == {name for *_, name in steps}
    assert all((*link[1:3][::way], link.part.name) in steps for link, way in lit)
