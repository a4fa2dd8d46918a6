"""How each kind of ``Displayable`` object appears in a notebook."""

from functools import singledispatch

from IPython.display import publish_display_data

from relwidgets.drawing import lettering
from relwidgets.drawing.plot import Plot
from relwidgets.drawing.png import bundle
from relwidgets.drawing.scene import Panel, Scene
from relwidgets.drawing.shapes import Picture


@singledispatch
def show(thing: object) -> None:
    publish_display_data({"text/plain": repr(thing)})


def _publish(picture: Picture, description: str) -> None:
    data, metadata = bundle(picture, lettering.as_plain(description))
    publish_display_data(data, metadata)


@show.register
def _scene(scene: Scene) -> None:
    plots = [panel for row in scene.grid() for panel in row if isinstance(panel, Plot)]
    parts = [f"{plot.y.label} against {plot.x.label}" for plot in plots]
    description = ". ".join(filter(None, [*parts, scene.summary(), scene.note]))
    _publish(scene.settled().still(), description or "A figure")


@show.register
def _panel(panel: Panel) -> None:
    show(Scene([panel]))
