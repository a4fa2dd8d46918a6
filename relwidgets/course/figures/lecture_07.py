"""Lecture 7: paths and cuts, and the bounds from their plain sums."""

from typing import Any

import numpy as np

from relwidgets.arguments import Array
from relwidgets.drawing.axis import Axis
from relwidgets.drawing.diagrams.diagram import Diagram
from relwidgets.drawing.lettering import chance, literal
from relwidgets.drawing.marks import Band, Curve, Mark, Points, Rule
from relwidgets.drawing.plot import Plot
from relwidgets.drawing.scene import Scene
from relwidgets.drawing.style import WIDTH
from relwidgets.systems.system import System
from relwidgets.widgets.controls import Clicked, toggled
from relwidgets.widgets.explorer import Explorer
from relwidgets.widgets.system_parts import BRIDGE, height_of, own_system, p_slider

_IF_NOT = {
    "path": "Not a path: with only these working, no signal gets through.",
    "cut": "Not a cut: with only these failed, the signal finds a way round.",
}


def _judged(system: System, chosen: list[str], kind: str) -> tuple[str, str]:
    """Whether the set is a "path" or a "cut": a short verdict, and the reason for it."""
    test = system.is_path if kind == "path" else system.is_cut
    if not test(chosen):
        return "no", _IF_NOT[kind]
    for name in chosen:
        if test(set(chosen) - {name}):
            reason = f"A {kind}, but not minimal: it can spare element {literal(name)}."
            return "yes, not minimal", reason
    return "yes, minimal", f"A minimal {kind}: take any element out, and it is a {kind} no longer."


def path_or_cut(system: System = BRIDGE, *, chosen: Any = None) -> Explorer:
    """Click a set of a system's elements, and learn whether it is a path or a cut.

    Parameters
    ----------
    system : System
        Your own system; the lecture's if left out.
    chosen : list of names
        The set to open with.

    Returns
    -------
    Explorer
        The live figure. Lecture 7 teaches what it shows.

    Examples
    --------
    >>> import relwidgets as rw
    >>> rw.explorers.path_or_cut(chosen=[1, 4]).scene.results["a path?"]
    'yes, minimal'
    """
    names, tall = own_system(system).elements, min(height_of(system), 240)
    side_by_side = 0.8 * Diagram(system).width <= WIDTH / 2

    def draw(chosen: tuple[str, ...]) -> Scene:
        """A block diagram whose elements can be chosen. Below it are two tests: the system with
        only the chosen elements working, and with only the chosen elements failed."""
        inside = [name for name in names if name in chosen]
        outside = [name for name in names if name not in chosen]
        clicks = {name: {"chosen": toggled(chosen, name)} for name in names}
        tests = [
            Diagram(system, states=dict.fromkeys(failed, "failed"), caption=text, height=tall + 26)
            for text, failed in [
                ("Path test: only the chosen work", outside),
                ("Cut test: only the chosen have failed", inside),
            ]
        ]
        caption = "Click to choose"
        top = Diagram(system, highlight=chosen, clicks=clicks, caption=caption, height=tall + 26)
        (path, why_path), (cut, why_cut) = (_judged(system, inside, k) for k in ("path", "cut"))
        return Scene(
            [top, tests] if side_by_side else [top, *tests],
            {"the set": literal("{" + ", ".join(inside) + "}"), "a path?": path, "a cut?": cut},
            f"{why_path} {why_cut}",
        )

    first = ("1", "3", "4") if system == BRIDGE else ()
    start = {} if chosen is None else {"chosen": chosen}
    return Explorer("A path, or a cut?", draw, {"chosen": Clicked("chosen", names, first)}, start)


def bracket(x: Array, exact: Array, lower: Array, upper: Array) -> list[Mark]:
    """An exact curve and its two bounds, which look the same in every figure."""
    return [
        Curve(upper, x, "dashed", colour="red", label="from paths"),
        Curve(exact, x, width=1.8, label="exact"),
        Curve(lower, x, "dotted", 3.2, colour="green", label="from cuts"),
    ]


def bracket_results(exact: float, lower: float, upper: float) -> dict[str, str]:
    return {
        "upper bound, from paths": chance(upper, 6),
        "exact R": chance(exact, 6),
        "lower bound, from cuts": chance(round(lower, 14), 6),
    }


def sum_bounds(system: System = BRIDGE, *, p: float = 0.9) -> Explorer:
    """A system's R against p, between the bounds 1 − ΣQ(cut) and ΣP(path).

    Parameters
    ----------
    system : System
        Your own system; the lecture's if left out.
    p : float
        The reliability of every element, at the start.

    Returns
    -------
    Explorer
        The live figure. Lecture 7 teaches what it shows.

    Examples
    --------
    >>> import relwidgets as rw
    >>> rw.explorers.sum_bounds(p=0.9).scene.results["so R lies in"]
    '0.978 to 1'
    """
    grid = np.linspace(0, 1, 101)
    curves = bracket(grid, own_system(system).reliability(grid), *system.bounds(grid))
    scenery = [
        Band(2, 1, [0, 1], 0.15, colour="grey", label="outside [0, 1]"),
        Band(0, -1, [0, 1], 0.15, colour="grey"),
    ]

    def draw(p: float) -> Scene:
        """The exact R rises with p between two bounds. The upper one is close at small p and
        may climb past 1; the lower one is close at large p and may fall below 0."""
        r, (lower, upper) = system.reliability(p), system.bounds(p)
        dots = [
            Points(p, upper, "ring", colour="red"),
            Points(p, lower, "ring", colour="green"),
            Points(p, r, radius=3.5),
        ]
        marks = [*scenery, *curves, Rule(x=p, text="p", dash="dotted"), *dots]
        plot = Plot(Axis("reliability of each element p", 0, 1), Axis("R", -1, 2), marks, 340)
        known = f"{chance(max(round(lower, 14), 0), 6)} to {chance(min(upper, 1), 6)}"
        return Scene([plot], {**bracket_results(r, lower, upper), "so R lies in": known})

    return Explorer("Bounds from plain sums", draw, {"p": p_slider()}, {"p": p})
