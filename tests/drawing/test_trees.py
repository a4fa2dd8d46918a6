"""Fault trees as drawings and as live figures."""

import itertools
import random

import numpy as np
import pytest

import relwidgets as rw
from relwidgets.drawing import notebook
from relwidgets.drawing.shapes import Dots, Hotspot, Line, Text, flatten
from relwidgets.drawing.trees.diagram import KEY, TreeDiagram
from relwidgets.widgets.forms.pictures import Figure
from tests.course.figures.test_every_explorer import text_boxes

LIGHT = rw.AND("mains", rw.OR("generator", "relay", name="no backup"), name="no light")
Q = {"mains": 0.03, "generator": 0.02, "relay": 0.05}
WORDS = ["the", "upstream", "pressure", "sensor", "drifts", "battery", "is", "flat", "watchdog"]


def wordy_tree(seed, events=12):
    rng = random.Random(seed)
    pool = [" ".join([*rng.sample(WORDS, rng.randint(1, 5)), str(k)]) for k in range(events)]
    while len(pool) > 1:
        inputs = [
            pool.pop(rng.randrange(len(pool))) for _ in range(min(len(pool), rng.randint(2, 4)))
        ]
        name = " ".join(rng.sample(WORDS, rng.randint(0, 4)))
        pool.append(rng.choice([rw.AND, rw.OR])(inputs, name=name))
    return pool[0]


@pytest.mark.parametrize("seed", range(25))
def test_a_dozen_long_names_are_legible_and_apart(seed):
    tree = wordy_tree(seed, 12 + 18 * (seed > 20))
    diagram = TreeDiagram(tree, labels=dict.fromkeys(tree.events, 0.015))
    shapes = diagram.shapes(diagram.width)
    assert diagram.width <= 660
    assert shapes[1].scale > 0.8
    boxes = list(text_boxes(shapes))
    for text, left, right, y in boxes:
        assert 0 <= left < right <= diagram.width, text
        assert 0 < y < diagram.height, text
    for a, b in itertools.combinations(boxes, 2):
        assert a[2] <= b[1] or b[2] <= a[1] or abs(a[3] - b[3]) > 11, (a, b)
    wires = [x.points for x in flatten(shapes) if isinstance(x, Line) and x.fill is None]
    for text, left, right, y in text_boxes([x for x in shapes[1].shapes if ends_a_basic_event(x)]):
        for ends in (pair for wire in wires for pair in itertools.pairwise(wire)):
            (x0, y0), (x1, y1) = np.min(ends, axis=0), np.max(ends, axis=0)
            assert x1 < left or x0 > right or y1 < y - 6 or y0 > y + 6, text


def ends_a_basic_event(shape):
    return isinstance(shape, Text) and shape.text[-1].isdigit()


def drawn(diagram, kind):
    return [x for x in flatten(diagram.shapes(660)) if isinstance(x, kind)]


def test_a_repeated_event_is_marked_in_each_place_and_explained():
    def marks(tree):
        diagram = TreeDiagram(tree)
        rings = sum(x.colour == "purple" for x in drawn(diagram, Dots))
        return rings, KEY in [x.text for x in drawn(diagram, Text)]

    assert marks(rw.AND(rw.OR("a", "power"), rw.OR("b", "power"))) == (3, True)
    assert marks(LIGHT) == (0, False)


@pytest.mark.parametrize(
    ("occurred", "gates"), [([], 0), (["mains"], 0), (["relay"], 1), (["relay", "mains"], 2)]
)
def test_a_failure_climbs_as_far_as_the_gates_let_it(occurred, gates):
    lines = drawn(TreeDiagram(LIGHT, occurred=occurred), Line)
    assert sum(x.fill == "red" for x in lines) == 2 * gates  # a gate and the box above it


def test_a_tree_is_a_figure_with_a_text_alternative():
    assert notebook.pictured(LIGHT)[1] == (
        "Fault tree: no light, if all of [mains; no backup, if any of [generator; relay]]"
    )
    html = Figure(rw.AT_LEAST(2, "<b>", "dose_table", "c")).html()
    assert "&lt;b&gt;" in html
    assert ">dose_table<" in html
    assert "≥ 2" in html


def test_a_tree_too_large_to_draw_says_so(monkeypatch):
    shown = []
    monkeypatch.setattr(notebook, "publish_display_data", shown.append)
    notebook.show(rw.OR(range(200)))
    assert "this has 201" in shown[0]["text/plain"]


def test_explore_clicks_events_in_the_tree_and_in_the_block_diagram():
    figure = rw.explore(LIGHT, Q)
    [[tree, blocks]] = figure.scene.grid()
    assert (tree.tree, blocks.system) == (LIGHT, LIGHT.system)
    assert {x.key for x in drawn(tree, Hotspot)} == {x.key for x in drawn(blocks, Hotspot)} == {*Q}
    assert list(figure.scene.results.values()) == ["0.00207", "does not occur", "0.00207"]
    figure.click("mains")
    assert list(figure.scene.results.values()) == ["0.00207", "does not occur", "0.069"]
    figure.click("relay")
    assert list(figure.scene.results.values()) == ["0.00207", "occurs", "1"]
    assert figure.scene.grid()[0][1].states == {"mains": "failed", "relay": "failed"}


def test_explore_takes_q_in_any_size_and_laws():
    assert rw.explore(LIGHT, q=1e-9).scene.results["Q, of the top event"] == "2·10⁻¹⁸"
    assert rw.explore(LIGHT, Q | {"relay": 0}).scene.results["Q, of the top event"] == "0.0006"
    assert rw.explore(LIGHT, laws=rw.Exponential(1)).scene.results["T_s"] == "1.1667"
    assert len(rw.explore(wordy_tree(1)).scene.grid()) == 2
    with pytest.raises(ValueError, match="q= is for a fault tree"):
        rw.explore(LIGHT.system, q=0.1)
