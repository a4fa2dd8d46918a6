"""Each diagram is read back from its geometry alone, as an eye would, and must be its system."""

import itertools
import random

import networkx as nx
import pytest
from IPython.core.interactiveshell import InteractiveShell
from IPython.utils.capture import capture_output

import relwidgets as rw
from relwidgets.drawing.diagrams.blocks import HALF, Arrow, Bus, Unit, Wire
from relwidgets.drawing.diagrams.layout import Footprint, lay_out
from relwidgets.drawing.shapes import Line, flatten

ROOM = Footprint(40, HALF, HALF)
BRIDGE = rw.network({1: ("s", "u"), 2: ("s", "v"), 3: ("u", "v"), 4: ("u", "t"), 5: ("v", "t")})


def snap(x, y):
    return round(x + 1e-4, 2), round(y + 1e-4, 2)


def segments(block):
    """(one end, the other end, element name or None)."""
    for p in block.pieces:
        if isinstance(p, Wire):
            yield snap(p.x, p.y), snap(p.x + p.dx, p.y + p.dy), None
        elif isinstance(p, Bus):
            heights = [p.y + y for y, _ in p.taps]
            yield snap(p.x, min(heights)), snap(p.x, max(heights)), None
        elif isinstance(p, Unit):
            dx, dy = (0, HALF) if p.heading.imag else (p.width / 2, 0)
            yield snap(p.x - dx, p.y - dy), snap(p.x + dx, p.y + dy), p.name


def read_back(block):
    """Wires join where one ends on another. An arrow makes its own spot one-way."""
    drawn = list(segments(block))
    arrows = {snap(p.x, p.y): p.heading for p in block.pieces if isinstance(p, Arrow)}
    points = {end for a, b, _ in drawn for end in (a, b)} | set(arrows)
    links = []
    for a, b, name in drawn:
        (left, top), (right, bottom) = sorted([a, b])
        on = sorted(p for p in points if left <= p[0] <= right and top <= p[1] <= bottom)
        assert name is None or len(on) == 2, f"a wire ends inside {name}"
        for u, v in itertools.pairwise(on):
            heading = arrows.get(u) or arrows.get(v) or 0j
            ends = (v, u) if heading.real + heading.imag < 0 else (u, v)
            links.append((name or rw.ALWAYS, *ends, bool(heading)))
    return rw.network(links, snap(0, 0), snap(block.width, 0))


def random_system(rng, names, depth=0):
    kind = rng.choice(["network"] * (3 if not depth else 1) + ["series", "parallel"])
    if depth == 2 or (depth and rng.random() < 0.85):
        return rng.choice(["e", "e", "long element "]) + str(next(names))
    if kind != "network":
        count = rng.randint(2, 3 if depth else 9)
        return getattr(rw, kind)([random_system(rng, names, depth + 1) for _ in range(count)])
    nodes, one_way = rng.randint(3, 4 if depth else 8), rng.choice([0, 0, 0.4, 1])
    pairs = [(0, 2), (2, 1)]
    pairs += [rng.choices(range(nodes), k=2) for _ in range(rng.randint(1, 2 * nodes - 3))]
    parts = [random_system(rng, names, 2 if one_way else depth + 1) for _ in pairs]
    links = [(part, *ends, rng.random() < one_way) for part, ends in zip(parts, pairs, strict=True)]
    return rw.network(links, 0, 1) if not (depth and one_way) else parts[0]


@pytest.mark.parametrize("seed", range(120))
def test_the_picture_is_the_system_and_nothing_overlaps(seed):
    rng = random.Random(seed)
    system = random_system(rng, itertools.count())
    block = lay_out(system, ROOM)
    seen = read_back(block)
    assert seen.elements == system.elements
    p = {name: rng.uniform(0.2, 0.8) for name in system.elements}
    assert seen.reliability(p) == pytest.approx(system.reliability(p), rel=1e-12)
    units = [piece for piece in block.pieces if isinstance(piece, Unit)]
    for a, b in itertools.combinations(units, 2):
        assert abs(a.x - b.x) > (a.width + b.width) / 2 or abs(a.y - b.y) > 2 * HALF
    for unit, (a, b, name) in itertools.product(units, segments(block)):
        (left, top), (right, bottom) = sorted([a, b])
        across = left < unit.x + unit.width / 2 - 1 and right > unit.x - unit.width / 2 + 1
        down = top < unit.y + HALF - 1 and bottom > unit.y - HALF + 1
        assert name or not (across and down), f"a wire runs through {unit.name}"
        assert -block.above <= top <= bottom <= block.below + 0.02


def places(system):
    return {p.name: (p.x, p.y) for p in lay_out(system, ROOM).pieces if isinstance(p, Unit)}


def test_the_bridge_looks_like_a_bridge():
    at = places(BRIDGE)
    (left, top), (right, bottom) = at["1"], at["5"]
    assert left < right
    assert top < bottom
    assert (at["2"], at["4"]) == ((left, bottom), (right, top))
    assert at["3"] == ((left + right) / 2, 0)


def test_a_ladder_has_two_straight_rails():
    edges = dict(enumerate(nx.grid_2d_graph(2, 7).edges))
    assert len({y for _, y in places(rw.network(edges, (0, 0), (1, 6))).values()}) == 3


def test_a_long_chain_folds_to_fit_the_page():
    chain = rw.network({i: (i, i + 1) for i in range(20)}, 0, 20)
    assert rw.Diagram(chain).width < 830
    assert rw.Diagram(rw.series(range(20))).width < 830


def test_only_a_working_route_is_lit():
    def lit(*failed):
        shapes = rw.Diagram(BRIDGE, states=dict.fromkeys(failed, "failed")).shapes(400)
        (line,) = [s for s in flatten(shapes) if isinstance(s, Line) and s.width == 4]
        return {y for _, y in line.points if y == y}

    top, bottom = places(BRIDGE)["1"][1], places(BRIDGE)["2"][1]
    assert {top, bottom} <= lit()
    assert max(lit("2", "5")) == 0
    assert min(lit("2", "5")) == top
    assert lit("1", "2") == set()


def shown(thing):
    InteractiveShell.instance()
    with capture_output() as captured:
        thing._ipython_display_()
    InteractiveShell.clear_instance()
    return [output.data for output in captured.outputs]


def test_what_a_notebook_shows():
    (picture,) = shown(BRIDGE)
    assert "image/png" in picture
    assert repr(BRIDGE) in picture["text/plain"]
    assert "this system has 1000" in shown(rw.series(range(1000)))[0]["text/plain"]
    steps = shown(BRIDGE.decompose("3", 0.9))
    assert sum("image/png" in output for output in steps) >= 2
    assert "0.97848" in steps[-1]["text/markdown"]


def test_bad_arguments_are_named():
    with pytest.raises(ValueError, match="symbol must be one of"):
        rw.Diagram(BRIDGE, symbol="triode")
    with pytest.raises(ValueError, match="labels names '7'"):
        rw.Diagram(BRIDGE, labels={7: "x"})


@pytest.mark.parametrize("symbol", ["block", "diode"])
def test_each_copy_of_a_shared_element_is_marked_and_a_key_says_why(symbol):
    def corners(diagram):
        shapes = list(flatten(diagram.shapes(600)))
        key = [x.text for x in shapes if "several places" in getattr(x, "text", "")]
        return sum(getattr(x, "fill", None) == "purple" for x in shapes) - len(key), len(key)

    shared = rw.Diagram(rw.from_paths([["a", "c"], ["c", "d"], ["c", "e"]]), symbol=symbol)
    assert corners(shared) == (3, 1)
    assert shared.description().endswith("drawn in several places: c")
    assert corners(rw.Diagram(rw.parallel("a", "b"), symbol=symbol)) == (0, 0)


def test_a_junction_between_two_rungs():
    ends = ["su", "sv", "uw", "wv", "ut", "vt"]
    system = rw.network(dict(zip("abcdef", map(tuple, ends), strict=True)))
    assert read_back(lay_out(system, ROOM)).minimal_paths() == system.minimal_paths()
