from itertools import combinations

import numpy as np
import pytest

import relwidgets as rw
from relwidgets.drawing.notebook import pictured
from relwidgets.drawing.shapes import Line, Text, flatten
from relwidgets.drawing.states import StateDiagram
from relwidgets.drawing.svg import svg


@pytest.mark.parametrize("size", [2, 3, 5, 16])
def test_every_arrow_ends_at_its_state_and_no_boxes_overlap(size):
    rates = {(i, i + 1): 0.5 + i for i in range(size - 1)} | {(size - 1, 0): 0.25}
    shapes = list(flatten(StateDiagram(rw.Markov(rates, 0, [0])).shapes(660)))
    texts = {x.text: np.array([x.x, x.y]) for x in shapes if isinstance(x, Text)}
    assert {f"{rate:g}" for rate in rates.values()} <= texts.keys()
    places = [texts[str(state)] for state in range(size)]
    assert all((abs(a - b) > (80, 44)).any() for a, b in combinations(places, 2))
    lines = [x for x in shapes if isinstance(x, Line)]
    tips = [x.points[0] for x in lines if x.fill == "grey"]
    nearest = [np.linalg.norm(places - tip, axis=1).argmin() for tip in tips]
    assert nearest == [head for _, head in rates]
    assert sum(x.dash == "dashed" for x in lines) == size - 1


def test_names_stay_text_and_the_picture_is_described():
    picture, words = pictured(StateDiagram(rw.Markov({("a_b", "<i>"): 2}, "a_b", "a_b")))
    assert words == "A state diagram: a_b to <i> at 2. Working: a_b."
    assert "<i>" not in svg(picture, words)


def test_a_large_chain_is_not_drawn():
    with pytest.raises(rw.TooLarge, match="up to 16 states"):
        StateDiagram(rw.Markov({(i, i + 1): 1 for i in range(16)}, 0, [0]))
