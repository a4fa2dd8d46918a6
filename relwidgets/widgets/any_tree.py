"""A fault tree as a live figure, beside the block diagram of the same system."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from typing import Any

from relwidgets.drawing.diagrams.diagram import Diagram
from relwidgets.drawing.lettering import chance, number
from relwidgets.drawing.scene import Panel, Scene
from relwidgets.drawing.style import WIDTH
from relwidgets.drawing.trees.diagram import TreeDiagram
from relwidgets.systems.fault_tree import FaultTree
from relwidgets.systems.limits import TooLarge
from relwidgets.widgets import system_parts as parts
from relwidgets.widgets.controls import Clicked, Slider, toggled
from relwidgets.widgets.explorer import Explorer


def clickable_tree(tree: FaultTree, failed: tuple[str, ...], **look: Any) -> TreeDiagram:
    """A click makes an event occur, or takes it back: needs ``Clicked`` as "failed"."""
    clicks = {name: {"failed": toggled(failed, name)} for name in tree.events}
    occurred = [name for name in failed if name in tree.events]
    return TreeDiagram(tree, occurred=occurred, clicks=clicks, **look)


def tree_verdict(tree: FaultTree, failed: Sequence[str]) -> str:
    occurs = tree.occurs(name for name in failed if name in tree.events)
    return "occurs" if occurs else "does not occur"


def tree_figure(tree: FaultTree, q: Any) -> Explorer:
    system = parts.own_system(tree.system)
    sliders = parts.chance_sliders(system, system._own(q), "q", "each event")
    widest = dict.fromkeys(tree.events, "0.00088")
    beside = False
    with suppress(TooLarge):  # then the tree stands alone
        beside = max(TreeDiagram(tree, labels=widest).width, Diagram(system).width) < 0.62 * WIDTH
    room = 0.62 * WIDTH if beside else WIDTH
    height = max(220, TreeDiagram(tree, labels=widest, room=room).height)

    def draw(failed: tuple[str, ...], **values: float) -> Scene:
        """A fault tree with each basic event's probability under it, and the block diagram of the
        same system. Events that have occurred are crossed out in both, and thick lines show how
        far the failure climbs the tree."""
        each = parts.slider_chances(system, values, "q")
        labels = {name: number(value, 2) for name, value in each.items()}
        panels: list[Panel] = [
            clickable_tree(tree, failed, labels=labels, height=height, room=room)
        ]
        with suppress(TooLarge):
            tall = height if beside else parts.height_of(system)
            panels.append(parts.two_state_diagram(system, failed, height=tall))
        return Scene(
            [panels] if beside else panels,
            {
                "Q, of the top event": chance(tree.probability(each), 6),
                "as drawn, the top event": tree_verdict(tree, failed),
                "Q given the failures": chance(
                    tree.probability(each | dict.fromkeys(failed, 1)), 6
                ),
            },
        )

    controls = {name: _for_rare_events(slider) for name, slider in sliders.items()}
    clicked: Mapping[str, Clicked] = {"failed": Clicked("occurred", tree.events)}
    return Explorer("Click an event, and watch the failure climb", draw, {**controls, **clicked})


def _for_rare_events(slider: Slider) -> Slider:
    """A logarithmic slider, unless it starts at 0."""
    low = min(1e-4, slider.start / 100)
    return replace(slider, low=low, log=True) if low else slider
