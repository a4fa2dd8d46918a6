"""Lecture 4: series and parallel systems, dependence, and a diagram that is not the wiring."""

from dataclasses import dataclass

import numpy as np

from relwidgets.drawing.axis import Axis
from relwidgets.drawing.lettering import chance
from relwidgets.drawing.marks import Curve, Mark, Points, Rule
from relwidgets.drawing.panels import Table
from relwidgets.drawing.plot import Plot
from relwidgets.drawing.scene import Panel, Scene
from relwidgets.drawing.shapes import Hotspot, Line, Shape, Text, box
from relwidgets.drawing.style import SMALL, Colour
from relwidgets.systems.building import parallel, series
from relwidgets.widgets import system_parts as parts
from relwidgets.widgets.controls import Clicked, Selector, Slider, toggled
from relwidgets.widgets.explorer import explorer

MONITOR = series(parallel("mains", "battery"), "sensor", "processor", parallel("buzzer", "lamp"))
BARRIER, FLOW = "stop the gas", "keep it flowing"
JOBS = {BARRIER: parallel("A", "B"), FLOW: series("A", "B")}


@explorer("Click an element to fail or mend it", failed=Clicked("failed", MONITOR.elements))
def signal(failed: tuple[str, ...]) -> Scene:
    """A bedside monitor as a block diagram: mains or battery, then the sensor, the processor, and
    buzzer or lamp. Failed elements are crossed out, and the route of the signal is drawn thick."""
    return Scene(
        [parts.two_state_diagram(MONITOR, failed, height=150)],
        {
            "failed elements": f"{len(failed)} of {len(MONITOR.elements)}",
            "the monitor": parts.two_state_verdict(MONITOR, failed),
        },
    )


@explorer("More elements", p=parts.p_slider(), n=Slider("n", "elements", 1, 20, 3, step=1))
def how_many(p: float, n: int) -> Scene:
    """The reliability of n identical elements, against n and against p. In series it lies below
    that of one element, and in parallel above it."""
    counts, chances = np.arange(1, 21), np.linspace(0, 1, 101)
    in_series, q_parallel = p**n, (1 - p) ** n

    def chosen(x: float) -> list[Mark]:
        return [Points(x, 1 - q_parallel, radius=6), Points(x, in_series, "ring", 6, colour="red")]

    against_n = [
        Rule(x=n),
        Points(counts, 1 - (1 - p) ** counts, radius=3, label="parallel"),
        Points(counts, p**counts, "ring", 3.5, colour="red", label="series"),
        *chosen(n),
    ]
    against_p = [
        Curve([0, 1], [0, 1], "dotted", 1.3, colour="grey"),
        Curve(1 - (1 - chances) ** n, chances, label="parallel"),
        Curve(chances**n, chances, "dashed", colour="red", label="series"),
        *chosen(p),
    ]
    up = Axis("system R", 0, 1)
    return Scene(
        [
            [
                Plot(Axis("number of elements n", 0, 20, whole=True), up, against_n, 280),
                Plot(Axis("element reliability p", 0, 1), up, against_p, 280),
            ]
        ],
        {
            "series, R = p^n": chance(in_series),
            "parallel, R = 1 − Q": chance(1 - q_parallel),
            "parallel, Q = q^n": chance(q_parallel),
        },
    )


@explorer(
    "Two elements that tend to fail together",
    rho=Slider("ρ", "dependence", 0, 1, 0),
    q=Slider("q", "each one fails", 0.001, 0.5, 0.1, log=True),
)
def dependence(rho: float, q: float) -> Scene:
    """The four states of two elements, beside the chance that the pair fails. As the dependence
    grows, that chance rises in parallel and falls in series, until both equal one element's."""
    p, rhos = 1 - q, np.array([0.0, 1.0])
    both, one = q * (q + rho * p), q * p * (1 - rho)
    states = [
        ("works", "works", p * (p + rho * q)),
        ("works", "failed", one),
        ("failed", "works", one),
        ("failed", "failed", both),
    ]
    marks = [
        Rule(y=q, dash="dotted"),
        Curve(1 - p * (p + rhos * q), rhos, "dashed", colour="red", label="series"),
        Curve(q * (q + rhos * p), rhos, label="parallel"),
        Points(rho, both + 2 * one, "ring", colour="red"),
        Points(rho, both),
    ]
    table = Table(["A", "B", "probability"], [(a, b, chance(x)) for a, b, x in states])
    return Scene(
        [[table, Plot(Axis("dependence ρ", 0, 1), Axis("Q of the pair"), marks)]],
        {
            "P(B fails | A failed)": chance(q + rho * p),
            "Q in parallel": chance(both),
            "that, divided by q²": f"{both / q**2:.4g}",
            "Q in series": chance(both + 2 * one),
        },
    )


@dataclass
class _Pipe(Panel):
    """Two valves on one pipe, which is filled as far as the gas gets."""

    job: str
    failed: tuple[str, ...]
    height: float = 170

    def shapes(self, width: float) -> list[Shape]:
        y, places = 94, {"A": 0.36 * width, "B": 0.66 * width}
        shut = [name for name in places if (name in self.failed) == (self.job == FLOW)]
        reached = places[shut[0]] if shut else width - 30
        shapes: list[Shape] = [
            Text(8, 12, "the pipe"),
            Line(box(24, y - 6, reached - 24, 12), None, fill="green", opacity=0.55),
            Line(box(24, y - 6, width - 54, 12), "ink", 1.2),
            Text(24, y + 20, "gas in", size=SMALL),
            Text(width - 30, y - 20, "no gas" if shut else "gas out", "end", size=SMALL),
        ]
        for name, x in places.items():
            failed = name in self.failed
            colour: Colour = "red" if failed else "ink"
            state = "shut" if name in shut else "open"
            state = f"stuck {state}" if failed else state
            bow = [(x - 20, y - 14), (x + 20, y + 14), (x + 20, y - 14), (x - 20, y + 14)]
            sets = {"failed": toggled(self.failed, name)}
            shapes += [
                Line(bow, colour, 1.8, fill=colour if name in shut else "paper"),
                Text(x, y - 28, name, "middle"),
                Text(x, y + 30, state, "middle", colour, SMALL),
                Hotspot(f"valve {name}", f"valve {name}, {state}", sets, x - 24, y - 20, 48, 40),
            ]
        return shapes


@explorer(
    "One pipe, two jobs: click a valve to fail it",
    job=Selector("the job is to", list(JOBS)),
    p=Slider("p", "a valve does it", 0, 1, 0.9),
    failed=Clicked("failed", ("A", "B")),
)
def valve_pair(job: str, p: float, failed: tuple[str, ...]) -> Scene:
    """Two valves one after the other on a pipe. Beside them is their reliability diagram: in
    parallel for stopping the gas, and in series for keeping it flowing."""
    system, labels = JOBS[job], dict.fromkeys("AB", chance(p))
    diagram = parts.two_state_diagram(
        system, failed, labels=labels, caption="its reliability diagram", height=170
    )
    return Scene(
        [[_Pipe(job, failed), diagram]],
        {
            "the valves are in": "parallel" if job == BARRIER else "series",
            "R": chance(system.reliability(p)),
            "as drawn, the job is": "done" if parts.works_without(system, failed) else "not done",
        },
    )
