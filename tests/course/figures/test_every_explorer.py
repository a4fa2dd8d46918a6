import random
import re
from pathlib import Path

import pytest

from relwidgets.drawing import lettering
from relwidgets.drawing.shapes import Group, Text
from relwidgets.drawing.svg import svg
from tests.course.figures.moves import NAMES, OWN_SYSTEM, ends, open_figure, random_move, settings

pytestmark = [pytest.mark.filterwarnings("error"), pytest.mark.parametrize("name", NAMES)]
LECTURES = Path(__file__).parents[3] / "lectures"


def text_boxes(shapes, x=0, y=0, scale=1):
    for shape in shapes:
        if isinstance(shape, Group):
            moved = (x + scale * shape.x, y + scale * shape.y, scale * shape.scale)
            yield from text_boxes(shape.shapes, *moved)
        elif isinstance(shape, Text) and shape.text:
            width = scale * lettering.width(shape.text, shape.size)
            left = x + scale * shape.x - width * {"start": 0, "middle": 0.5, "end": 1}[shape.anchor]
            yield shape.text, left, left + width, y + scale * shape.y


def frame(figure, first):
    """The picture as SVG, once it is known to be sound and as tall as the first one."""
    picture = svg(figure.picture, "")
    assert not re.search(r"\b(nan|inf|undefined)\b", picture + figure.scene.summary()), figure
    assert (figure.picture.height, bool(figure.scene.note)) == first, f"the page jumps: {figure}"
    for text, left, right, y in text_boxes(figure.picture.shapes):
        inside = left > -6 and right < figure.picture.width + 8 and 0 < y < figure.picture.height
        assert inside, f"{text!r} is cut off in {figure}"
    return picture


def opened(name):
    figure = open_figure(name)
    return figure, (figure.picture.height, bool(figure.scene.note))


def test_each_control_changes_the_picture_and_reset_restores_it(name):
    figure, first = opened(name)
    start = frame(figure, first)
    for key, control in figure.controls.items():
        pictures = {start}
        for value in ends(control):
            figure.set(**{key: value})
            pictures.add(frame(figure, first))
            figure.reset()
        assert len(pictures) > 1 or not settings(control), f"{key} changes nothing"
    for key in figure.hotspots():
        before = dict(figure.values)
        figure.click(key)
        assert frame(figure, first) != start or figure.values == before, f"{key} changes nothing"
        figure.reset()
    assert frame(figure, first) == start


def test_seeded_combinations(name):
    figure, first = opened(name)
    rng = random.Random(name)
    for _ in range(80):
        random_move(figure, rng)
        frame(figure, first)


def test_has_numbers_a_text_alternative_and_a_lecture(name):
    figure = open_figure(name)
    assert figure.scene.results
    assert figure.description != figure.title
    lectures = "".join(path.read_text(encoding="utf-8") for path in LECTURES.glob("*.ipynb"))
    assert ("rw.explore(" if name in OWN_SYSTEM else f"explorers.{name}(") in lectures
