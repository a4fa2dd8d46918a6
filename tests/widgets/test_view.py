import base64
import io
import threading

import ipywidgets as widgets
import pytest
from PIL import Image

import relwidgets as rw
from relwidgets.drawing.panels import Lines
from relwidgets.drawing.scene import Scene
from relwidgets.widgets.controls import Slider
from relwidgets.widgets.explorer import Explorer
from relwidgets.widgets.view import View

RATE = Slider("λ", "rate", 1e-6, 1e5, 1, unit="h", log=True)


def descendants(widget, kind):
    inner = [x for child in getattr(widget, "children", ()) for x in descendants(child, kind)]
    return [widget, *inner] if isinstance(widget, kind) else inner


def parts(figure):
    view = View(figure)
    kinds = widgets.SelectionSlider, widgets.Text, widgets.Button
    return view.screen, *(descendants(view.box, kind) for kind in kinds)


def test_slider_box_and_picture_follow_one_another():
    figure = rw.explorers.weibull()
    screen, sliders, boxes, (reset,) = parts(figure)
    start = screen.frame
    assert "0.6703" in start
    sliders[0].value = 1.0
    assert boxes[0].value == "1"
    assert "250 h" in screen.frame
    boxes[1].value = "123,45"
    assert (figure.values["t0"], sliders[1].value, boxes[1].value) == (123.45, 120, "123.45")
    reset.click()
    assert (screen.frame, sliders[0].value, boxes[1].value) == (start, 2, "250")


def test_a_slider_pushes_the_one_that_must_give_way():
    _, (early, late), _, _ = parts(rw.explorers.interval())
    early.value = 9.0
    assert late.value == 9


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("0,002", 0.002),
        (" 2E-3 ", 0.002),
        ("2,5·10^−3", 0.0025),
        ("2.5 x 10^-3", 0.0025),
        ("10^-3", 0.001),
        ("8 760 h", 8760),
    ],
)
def test_typed_values(text, value):
    assert RATE.read(text) == value


@pytest.mark.parametrize(
    ("text", "message"),
    [("8,760", "8.76 or 8760"), ("", "needs a number"), ("-1", "from 1e-06"), ("nan", "from")],
)
def test_a_bad_typed_value_is_explained_in_place_and_changes_nothing(text, message):
    figure = Explorer("", lambda x: Scene([Lines(str(x))]), {"x": RATE})
    screen, _, (box,), _ = parts(figure)
    box.value = text
    assert message in screen.problem
    assert figure.values == {"x": 1}
    box.value = "2"
    assert not screen.problem


def test_an_exception_while_drawing_is_shown_in_place():
    figure = Explorer("", lambda x: Scene([Lines(str(1 / (x - 2)))]), {"x": RATE})
    screen, (slider,), _, _ = parts(figure)
    slider.value = 2.0
    assert "ZeroDivisionError" in screen.problem


def test_two_figures_share_nothing():
    first, second = rw.explorers.weibull(), rw.explorers.weibull(m=3)
    first.set(m=1)
    assert (second.values["m"], rw.explorers.weibull().values["m"]) == (3, 2)
    with pytest.raises(ValueError, match="no 'eta'; it has m, t0"):
        first.set(eta=2)


def test_a_move_waits_for_the_frame_that_is_being_drawn():
    figure = rw.explorers.weibull()
    with figure.lock:
        mover = threading.Thread(target=figure.set, kwargs={"m": 3})
        mover.start()
        mover.join(0.1)
        assert figure.values["m"] == 2
    mover.join()
    assert figure.values["m"] == 3


def test_the_output_carries_a_dense_still_and_a_line_of_text():
    data, metadata = rw.explorers.rayleigh()._repr_mimebundle_()
    assert set(data) == {"application/vnd.jupyter.widget-view+json", "image/png", "text/plain"}
    assert "t = 8760 h" in data["text/plain"]
    assert "R(t) = 0.8254" in data["text/plain"]
    image = Image.open(io.BytesIO(base64.b64decode(data["image/png"])))
    assert image.width == 2 * metadata["image/png"]["width"]
