"""Lecture 5: reduction, decomposition, m-of-n and enumeration, on any system."""

from collections.abc import Mapping
from math import comb
from typing import Any

import numpy as np

from relwidgets import arguments
from relwidgets.drawing.axis import Axis
from relwidgets.drawing.diagrams.diagram import Diagram
from relwidgets.drawing.diagrams.symbols import State
from relwidgets.drawing.lettering import chance, literal, wrap
from relwidgets.drawing.marks import Bars, Curve, Points, Rule
from relwidgets.drawing.panels import Lines, Table
from relwidgets.drawing.plot import Plot
from relwidgets.drawing.scene import Panel, Scene
from relwidgets.drawing.style import FONT, WIDTH
from relwidgets.systems.building import parallel, series
from relwidgets.systems.methods.board import Board
from relwidgets.systems.methods.reduction import merges
from relwidgets.systems.methods.working import Step
from relwidgets.systems.system import System
from relwidgets.widgets import system_parts as parts
from relwidgets.widgets.controls import Clicked, Slider
from relwidgets.widgets.explorer import Explorer, explorer

NESTED = series("a", parallel(series("b", parallel("c", "d")), series("e", "f")), "g")
TELEMETRY = series(parallel("A", series("B", "C")), "D")


def reduction(system: System = NESTED, p: Any = 0.9, *, step: int = 0) -> Explorer:
    """Step through the reduction of a system.

    Parameters
    ----------
    system : System
        Your own system; the lecture's if left out.
    p : float or mapping
        The reliability of every element, or of each by its name.
    step : int
        The step to open at; 0 is the system as given.

    Returns
    -------
    Explorer
        The live figure. Lecture 5 teaches what it shows.

    Examples
    --------
    >>> import relwidgets as rw
    >>> figure = rw.explorers.reduction(rw.series("a", "b"), 0.9, step=2)
    >>> figure.scene.results["R of the system"]
    '0.81'
    """
    system = parts.own_system(system)
    each = parts.slider_chances(system, _starts(parts.chance_sliders(system, p)))
    opening = Step("Look for blocks that are purely in series or in parallel.", system=system)
    working = system.reduce(each)
    steps = [opening, *working.steps]
    board = Board(system, each)
    for _ in merges(system.simplified(), board):  # it writes each new block on the board
        pass
    shown = [step.system or system for step in steps]
    labels = [{x: chance(board.finish(board.p[x]), 5) for x in s.elements} for s in shown]
    height = max(parts.height_of(s, labels=own) for s, own in zip(shown, labels, strict=True))
    formulas = ["\n".join(line.text for line in step.lines) for step in steps]
    room = 4 + 21 * max(len(wrap(formula, FONT + 1, WIDTH - 16)) for formula in formulas)
    answers = ["not yet known"] * len(working.steps)
    answers.append("not found" if working.reliability is None else chance(working.reliability, 6))

    def draw(step: int) -> Scene:
        """A block diagram with one group marked, and the formula that makes it a single block."""
        now, blocks = steps[step], shown[step]
        diagram = Diagram(blocks, labels=labels[step], highlight=now.highlight, height=height)
        return Scene(
            [diagram, Lines(formulas[step], room)],
            {"blocks left": str(len(blocks.elements)), "R of the system": answers[step]},
            literal(now.plain),
        )

    slider = Slider("step", "", 0, len(steps) - 1, 0, step=1)
    return Explorer("Reduction, step by step", draw, {"step": slider}, {"step": step})


def _starts(sliders: Mapping[str, Slider]) -> dict[str, float]:
    return {name: slider.start for name, slider in sliders.items()}


def decomposition(
    system: System = TELEMETRY, p: Any = 0.9, most: int = 1, *, pivots: Any = None, **start: float
) -> Explorer:
    """Click a pivot, and see the diagrams that remain when it works and when it has failed.

    Parameters
    ----------
    system : System
        Your own system; the lecture's if left out.
    p : float or mapping
        The reliability of every element, or of each by its name.
    most : int
        1, or 2 to make the last two elements clicked both pivots.
    pivots : name or list of names
        The pivot to open with; a good one if left out.
    **start
        With a mapping ``p``, other starting values for its sliders, by their names.

    Returns
    -------
    Explorer
        The live figure. Lecture 5 teaches what it shows.

    Examples
    --------
    >>> import relwidgets as rw
    >>> figure = rw.explorers.decomposition(rw.parallel("a", "b"), 0.9, pivots="a")
    >>> figure.scene.results["R given a failed"]
    '0.9'
    """
    system = parts.own_system(system)
    most = int(arguments.number("most", most, "1 or 2 pivots", lambda x: x in {1, 2}))
    height = max(parts.height_of(system), 110) + 10
    across = 2 if Diagram(system).width <= 0.7 * WIDTH else 1  # wide cases go one under another
    case = max(height + 16, 150) if most == 1 else max(height - 10, 130)
    heights = (height, case * 2 * most / across)

    def draw(pivots: tuple[str, ...], **values: float) -> Scene:
        """A block diagram with its pivot marked. Below it are the diagrams that remain when the
        pivot works and when it has failed, and the weighted sum of their reliabilities."""
        each = parts.slider_chances(system, values)
        return parts.decomposition_scene(system, pivots, each, most, heights, across)

    clicked = Clicked("pivot", system.elements, (system.suggest_pivot(),))
    controls = {**parts.chance_sliders(system, p), "pivots": clicked}
    first = start if pivots is None else {**start, "pivots": pivots}
    return Explorer("Click an element to make it a pivot", draw, controls, first)


def _m_at_most_n(values: Mapping[str, Any], moved: str) -> Mapping[str, Any]:
    clash = moved in {"m", "n"} and values["m"] > values["n"]
    return dict.fromkeys(("m", "n"), values[moved]) if clash else {}


@explorer(
    "At least m of n",
    _m_at_most_n,
    m=Slider("m", "must work", 1, 20, 2, step=1),
    n=Slider("n", "elements", 1, 20, 3, step=1),
    p=parts.p_slider(),
)
def voting(m: int, n: int, p: float) -> Scene:
    """Bars give the chance that exactly k of n elements work; those from m upwards add up to R.
    Beside them is R against p, with a diagonal for a single element."""
    k, chances = np.arange(n + 1), np.linspace(0, 1, 101)
    ways = np.array([comb(n, i) for i in k])

    def exactly(p: Any) -> Any:
        return ways * p**k * (1 - p) ** (n - k)

    bars = exactly(p)
    r, q = min(bars[m:].sum(), 1), min(bars[:m].sum(), 1)
    counts = [
        Bars(k[:m], bars[:m], colour="red", opacity=0.35, label="fails"),
        Bars(k[m:], bars[m:], label="works"),
        Rule(x=m - 0.5),
    ]
    curves = [
        Curve([0, 1], [0, 1], "dashed", 1.5, colour="grey", label="one"),
        Curve(exactly(chances[:, None])[:, m:].sum(axis=1), chances, label=f"{m} of {n}"),
        Points(p, r),
    ]
    working = Axis("elements working, k", -0.5, n + 0.5, whole=True)
    return Scene(
        [
            [
                Plot(working, Axis("P(exactly k)", 0, 1), counts, 280),
                Plot(Axis("element reliability p", 0, 1), Axis("system R", 0, 1), curves, 280),
            ]
        ],
        {"exactly m work": chance(bars[m], 6), "R, at least m": chance(r, 6), "Q": chance(q, 6)},
    )


def state_table(
    system: System = TELEMETRY, p: Any = 0.9, *, row: int = 1, **start: float
) -> Explorer:
    """The table of all states, with the chosen row shown on the diagram.

    Parameters
    ----------
    system : System
        Your own system; the lecture's if left out.
    p : float or mapping
        The reliability of every element, or of each by its name.
    row : int
        The row to open at, from 1.
    **start
        With a mapping ``p``, other starting values for its sliders, by their names.

    Returns
    -------
    Explorer
        The live figure. Lecture 5 teaches what it shows.

    Examples
    --------
    >>> import relwidgets as rw
    >>> figure = rw.explorers.state_table(rw.parallel("a", "b"), 0.9, row=4)
    >>> figure.scene.results["this row's probability"]
    '0.01'
    """
    system = parts.own_system(system)
    names, table = system.elements, system.enumerate(0.5).steps[0].table
    assert table is not None
    states = table.working
    works = np.array([row[len(names)] == "works" for row in table.rows])
    up = np.array([[name in state for name in names] for state in states])
    row_of = {state: row for row, state in enumerate(states, 1)}
    beside = Diagram(system).width <= 400 and len(names) <= 5
    page = min(16 if beside else 8, len(states))
    tall = max(20 * page + 28, 180)
    height = tall if beside else parts.height_of(system)
    header = ["row", *map(literal, names), "system", "probability"]

    def draw(row: int, **values: float) -> Scene:
        """A table of the states of the elements, 1 for working and 0 for failed, with their
        probabilities. The chosen row is shown on the block diagram."""
        each = np.array(list(parts.slider_chances(system, values).values()))
        chances = np.where(up, each, 1 - each).prod(axis=1)
        state, first = states[row - 1], (row - 1) // page * page
        shown = range(first, first + page)
        rows = [[str(i + 1), *table.rows[i][: len(names) + 1], chance(chances[i])] for i in shown]
        listing = Table(header, rows, row - 1 - first, [{"row": i + 1} for i in shown], tall)
        failed: dict[str, State] = {name: "failed" for name in names if name not in state}
        clicks = {name: {"row": row_of[state ^ {name}]} for name in names}
        panels: list[Panel] = [
            Diagram(system, states=failed, clicks=clicks, height=height),
            listing,
        ]
        counted = chances * works
        return Scene(
            [panels] if beside else panels,
            {
                "in this row the system": "works" if works[row - 1] else "has failed",
                "this row's probability": chance(chances[row - 1], 6),
                "working rows so far": chance(min(counted[:row].sum(), 1), 6),
                f"R, all {works.sum()} working rows": chance(min(counted.sum(), 1), 6),
            },
        )

    slider = Slider("row", "", 1, len(states), 1, step=1)
    controls = {**parts.chance_sliders(system, p), "row": slider}
    return Explorer("Every state: click a row or an element", draw, controls, {**start, "row": row})
