"""The usual way to make a live figure: ``interact``, and a new pyplot figure for every move."""

import ipywidgets
import matplotlib.pyplot as plt
import numpy as np
from matplotlib.transforms import Affine2D

from relwidgets.drawing import marks
from relwidgets.drawing.lettering import as_plain
from relwidgets.drawing.plot import Plot
from relwidgets.drawing.style import COLOURS, WIDTH
from relwidgets.widgets.controls import Slider
from tests.benchmarks.painting import paint
from tests.course.figures.moves import open_figure, settings


def two_states(figure):
    """One control and two neighbouring values of it, or None where clicks are the only input."""
    by_kind = sorted(figure.controls.items(), key=lambda item: not isinstance(item[1], Slider))
    for name, control in by_kind:
        values, now = settings(control), figure.values[name]
        if len(values) > 1 and now is not None:
            i = min(range(len(values)), key=lambda i: values[i] != now and distance(values[i], now))
            return name, values[i], values[i + 1 if i + 1 < len(values) else i - 1]
    return None


def distance(a, b):
    return abs(a - b) if isinstance(a, float | int) else 1


def flipper(figure):
    """A function that moves the figure to and fro, as its first input does."""
    if states := two_states(figure):
        return lambda i: figure.set(**{states[0]: states[1 + i % 2]})
    spots = list(figure.hotspots())
    if spots:
        return lambda _: figure.click(spots[0])
    return lambda _: figure.set()


def redraw(scene):
    """The same scene with pyplot, at its default density: a quarter of a dense screen's pixels."""
    rows, height = scene.grid(), scene.picture().height
    figure = plt.figure(figsize=(WIDTH / 100, height / 100), dpi=100)
    y = 0
    for r, row in enumerate(rows):
        for c, panel in enumerate(row):
            if isinstance(panel, Plot):
                plot(figure.add_subplot(len(rows), len(row), r * len(row) + c + 1), panel)
            else:
                moved = Affine2D().translate(c * WIDTH / len(row), y - height)
                place = moved.scale(1 / WIDTH, -1 / height) + figure.transFigure
                paint(figure, panel.shapes(WIDTH / len(row)), place, 0.72)
        y += max(panel.height for panel in row)
    figure.text(1, 0.9, scene.summary().replace("; ", "\n"), va="top", parse_math=False)
    if not figure.axes:  # the inline backend shows no figure that has no axes
        figure.add_axes((0, 0, 1, 1)).set_axis_off()
    return figure


def plot(axes, panel):
    for mark in panel.marks:
        look = {"color": COLOURS[mark.colour][0], "label": as_plain(mark.label)}
        match mark:
            case marks.Curve():
                axes.plot(mark.x, mark.y, ls=mark.dash, **look)
            case marks.Band():
                axes.fill_between(mark.x, mark.low, mark.high, alpha=mark.opacity, **look)
            case marks.Bars():
                axes.bar(mark.x, mark.y, mark.width, **look)
            case marks.Points():
                axes.plot(*map(np.ravel, np.broadcast_arrays(mark.x, mark.y)), "o", **look)
            case marks.Note():
                axes.text(mark.x, mark.y, as_plain(mark.text))
            case marks.Rule():
                axes.axhline(mark.y, **look) if mark.x is None else axes.axvline(mark.x, **look)
    for name, axis in ("x", panel.x), ("y", panel.y):
        axes.set(**{f"{name}scale": "log" if axis.log else "linear"})
        axes.set(**{f"{name}label": as_plain(axis.label), f"{name}lim": (axis.low, axis.high)})
    axes.grid()
    if any(mark.label for mark in panel.marks):
        axes.legend(loc="upper right")


def with_interact(name):
    figure = open_figure(name)
    flip = flipper(figure)

    @ipywidgets.interact(i=ipywidgets.IntSlider(max=1))
    def _(i):
        flip(i)
        redraw(figure.scene)
        plt.show()
