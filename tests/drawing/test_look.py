import io
import itertools
from xml.etree import ElementTree

import numpy as np
import pytest
from matplotlib.colors import to_rgb
from matplotlib.font_manager import FontProperties
from matplotlib.textpath import TextToPath
from matplotlib.ticker import MaxNLocator
from PIL import Image

from relwidgets.drawing import lettering
from relwidgets.drawing.axis import Axis
from relwidgets.drawing.marks import Curve
from relwidgets.drawing.plot import Plot
from relwidgets.drawing.png import DENSITY, png
from relwidgets.drawing.scene import Scene
from relwidgets.drawing.shapes import Picture, Text
from relwidgets.drawing.style import COLOURS
from relwidgets.drawing.svg import svg


def luminance(colour):
    rgb = np.array(to_rgb(colour))
    linear = np.where(rgb <= 0.04045, rgb / 12.92, ((rgb + 0.055) / 1.055) ** 2.4)
    return linear @ (0.2126, 0.7152, 0.0722)


@pytest.mark.parametrize("dark", [False, True])
def test_colours_meet_the_wcag_contrast_for_their_use(dark):
    for name in set(COLOURS) - {"paper", "faint"}:
        low, high = sorted(luminance(COLOURS[x][dark]) + 0.05 for x in (name, "paper"))
        assert high / low >= (3 if name == "gold" else 4.5), name  # gold is never text


@pytest.mark.parametrize(
    ("value", "text"),
    [(0, "0"), (17724.54, "17\u00a0725"), (0.99996, "1"), (-1e-5, "−10⁻⁵"), (9.9999e-5, "0.0001")],
)
def test_numbers(value, text):
    assert lettering.number(value) == text


def test_a_users_text_stays_text():
    name = '<b a="1">&_x^{2}\\'
    drawn = svg(Picture([Text(0, 0, lettering.literal(name))], 9, 9), name)
    tree = ElementTree.fromstring(drawn)
    assert "".join(tree.itertext()) == tree.get("aria-label") == name
    assert lettering.as_html("T_s <i>") == "T<sub>s</sub> &lt;i&gt;"


def test_ticks_are_round_inside_and_few():
    assert list(Axis("", 0, 1).marks(5).values()) == ["0", "0.2", "0.4", "0.6", "0.8", "1"]
    assert list(Axis("", 1e-6, 1, log=True).marks(3).values()) == ["10⁻⁶", "10⁻⁴", "10⁻²", "1"]
    for high, most in itertools.product([3e-9, 0.15, 12, 8e7], [2, 5, 9]):
        assert 2 <= len(Axis("", 0, high).marks(most)) <= most + 1


def test_ticks_are_matplotlibs():
    ranges = [(0, 1), (0, 12), (0, 1.5e-4), (0.8, 1), (-1, 2), (0.5, 6.5), (0, 40_000)]
    for (low, high), most, whole in itertools.product(ranges, range(2, 13), [False, True]):
        ticks = MaxNLocator(most, steps=[1, 2, 5, 10], integer=whole).tick_values(low, high)
        inside = [x for x in ticks if low - 1e-12 <= x <= high + 1e-12]
        assert list(Axis("", low, high, whole=whole).marks(most)) == pytest.approx(inside)


def test_widths_are_matplotlibs():
    font = FontProperties(family="DejaVu Sans", size=100)
    for text in ("reliability", "λ(t) ≈ 0.5", "надійність"):
        width = TextToPath().get_text_width_height_descent(text, font, False)[0]
        assert lettering.width(text, 100) == pytest.approx(width, rel=0.04)  # theirs is of the ink


def test_a_still_shows_the_curve_in_its_place_and_cuts_it_at_the_frame():
    plot = Plot(Axis("x", 0, 2), Axis("y", 0, 1), [Curve(lambda x: x)])
    image = Image.open(io.BytesIO(png(Scene([plot]).settled().picture()))).convert("RGB")
    distance = np.abs(np.asarray(image) / 255 - to_rgb(COLOURS["blue"][0])).sum(axis=2)
    y, x = (pixels / DENSITY for pixels in np.nonzero(distance < 0.2))
    assert (x.min(), y.max(), x.max(), y.min()) == pytest.approx((60, 216, 352, 27), abs=4)
