"""How each kind of ``Displayable`` object appears in a notebook."""

import re
from functools import singledispatch
from typing import Any

from IPython.display import publish_display_data

from relwidgets.drawing import lettering
from relwidgets.drawing.diagrams.diagram import Diagram
from relwidgets.drawing.plot import Plot
from relwidgets.drawing.scene import Panel, Scene
from relwidgets.drawing.shapes import Picture
from relwidgets.drawing.states import StateDiagram
from relwidgets.drawing.trees.diagram import TreeDiagram
from relwidgets.repair.markov import Markov
from relwidgets.systems.fault_tree import FaultTree
from relwidgets.systems.limits import TooLarge
from relwidgets.systems.methods.working import Step, Working
from relwidgets.systems.system import System


@singledispatch
def show(thing: object) -> None:
    publish_display_data({"text/plain": repr(thing)})


def pictured(thing: object) -> tuple[Picture, str] | None:
    """A scene, a panel, a system or a tree as one picture, with its text alternative; else None."""
    if isinstance(thing, System | FaultTree):
        try:
            thing = Diagram(thing) if isinstance(thing, System) else TreeDiagram(thing)
        except TooLarge:
            return None
    if isinstance(thing, StateDiagram):
        return Scene([thing]).picture(), lettering.as_plain(thing.description())
    if isinstance(thing, Diagram | TreeDiagram):
        picture = Picture(thing.shapes(thing.width), thing.width, thing.height)
        return picture, lettering.as_plain(thing.description())
    scene = Scene([thing]) if isinstance(thing, Panel) else thing
    if not isinstance(scene, Scene):
        return None
    plots = [panel for row in scene.grid() for panel in row if isinstance(panel, Plot)]
    parts = [f"{plot.y.label} against {plot.x.label}" for plot in plots]
    description = ". ".join(filter(None, [*parts, scene.summary(), scene.note]))
    return scene.settled().still(), lettering.as_plain(description or "A figure")


def still(thing: object) -> tuple[dict[str, Any], dict[str, Any]] | None:
    """What is ``pictured``, as the data and the metadata of an output."""
    from relwidgets.drawing.png import bundle

    return bundle(*drawn) if (drawn := pictured(thing)) else None


@show.register
def _picture(thing: Scene | Panel) -> None:
    if drawn := still(thing):
        publish_display_data(*drawn)


@show.register
def _chain(chain: Markov) -> None:
    try:
        show(StateDiagram(chain))
    except TooLarge as error:
        publish_display_data({"text/plain": f"{chain!r}\n{error}"})


@show.register
def _tree(tree: FaultTree) -> None:
    try:
        show(TreeDiagram(tree))
    except TooLarge as error:
        publish_display_data({"text/plain": f"{error} It has {len(tree.events)} basic events."})


@show.register
def _system(system: System) -> None:
    _draw_if_small(system, Step(""))


def _draw_if_small(system: System, step: Step) -> None:
    try:
        show(Diagram(system, highlight=step.highlight, caption=lettering.literal(step.caption)))
    except TooLarge as error:
        publish_display_data({"text/plain": f"{error} It is {repr(system)[:300]} …"})


@show.register
def _working(working: Working) -> None:
    """Markdown for the words and formulas, broken only where a diagram comes between."""
    paragraphs = [f"**{working.title}**"]

    def flush() -> None:
        if text := "\n\n".join(paragraphs):
            publish_display_data({"text/markdown": text, "text/plain": text})
        paragraphs.clear()

    for number, step in enumerate(working.steps, 1):
        paragraphs.append(f"**Step {number}.** {step.text}")
        if step.system is not None:
            flush()
            _draw_if_small(step.system, step)
        if step.table:
            header = [_cell(lettering.literal(name)) for name in step.table.header]
            rows = [list(map(_cell, row)) for row in step.table.rows]
            rule = [":-:"] * len(step.table.header)
            paragraphs.append("\n".join(f"| {' | '.join(row)} |" for row in (header, rule, *rows)))
        if step.lines:
            paragraphs.append("  \n".join(rf"$\quad\displaystyle {x.latex}$" for x in step.lines))
    flush()


def _cell(text: str) -> str:
    """With its subscripts, and with nothing that Markdown or MathJax would take for its own."""
    return re.sub(r"[\\`*_\[\]|$~]", lambda m: f"&#{ord(m[0])};", lettering.as_html(text))
