"""Lecture 11: the infusion pump's valves, its weak elements, and its design."""

from typing import Any

import numpy as np

from relwidgets import arguments
from relwidgets.course.pump import ROOM, InfusionPump, ValveChain, valve_modes
from relwidgets.drawing.axis import Axis
from relwidgets.drawing.diagrams.diagram import Diagram
from relwidgets.drawing.lettering import chance, number
from relwidgets.drawing.marks import Curve, Points, Rule
from relwidgets.drawing.panels import Ranking
from relwidgets.drawing.plot import Plot
from relwidgets.drawing.scene import Scene
from relwidgets.systems.three_state import best_count
from relwidgets.widgets.controls import Clicked, Selector, Slider
from relwidgets.widgets.explorer import Explorer, explorer

MISSION = 2000
BIRNBAUM, POTENTIAL = "importance I", "potential I·q"


@explorer(
    "Valves on one tube",
    n=Slider("n", "valves", *ROOM["valve"], 1, step=1),
    t=Slider("t", "mission", 1000, 40_000, MISSION, step=1000, unit="h"),
)
def valves_in_time(n: int, t: float) -> Scene:
    """The reliability of n valves against time, beside that of one valve; and the reliability at
    the end of the mission against n, with the best n marked."""
    q_z, q_p = valve_modes(t)
    counts = np.arange(1, ROOM["valve"][1] + 1)
    r = (1 - q_p) ** counts - q_z**counts
    best = best_count(q_z, q_p)[0]
    in_time = Plot(
        Axis("time t, h", 0, 40_000, ticks={0: "0", 20_000: "20 000", 40_000: "40 000"}),
        Axis("R(t)", 0, 1),
        [
            Curve(ValveChain(n).reliability, label="n valves"),
            Curve(ValveChain(1).reliability, colour="grey", dash="dashed", label="one"),
            Rule(x=t),
            Points(t, r[n - 1]),
        ],
    )
    floor = np.floor(r.min() * 20 - 0.2) / 20
    against_n = Plot(
        Axis("number of valves n", 0.5, counts[-1] + 0.5, whole=True),
        Axis("R at the end of the mission", floor, min(1, np.ceil(r.max() * 20 + 1) / 20)),
        [
            Curve(r, counts, width=1.2),
            Rule(x=best, text="best"),
            Points(counts, r, "ring"),
            Points(n, r[n - 1], radius=6),
        ],
    )
    results = {
        "one valve: q_z": chance(q_z),
        "one valve: q_p": chance(q_p),
        "free flow Q_z": chance(q_z**n, 3),
        "blocked Q_p": chance(1 - (1 - q_p) ** n, 3),
        "R of n valves": chance(r[n - 1]),
    }
    return Scene([[in_time, against_n]], results)


def _own_pump(pump: Any) -> InfusionPump:
    if not isinstance(pump, InfusionPump | None):
        raise ValueError(f"pump must be a design such as rw.InfusionPump(motor=2), not {pump!r}.")
    return pump or InfusionPump()


def _rankings(pump: InfusionPump, p: dict[str, float]) -> dict[str, dict[str, float]]:
    """Both measures. Copies of a part are alike, so the first stands for all."""
    importance = pump.system.importance(p)
    shown = {name: value for name, value in importance.items() if name[-1] not in "234"}
    return {BIRNBAUM: shown, POTENTIAL: {name: i * (1 - p[name]) for name, i in shown.items()}}


def weak_element(
    pump: InfusionPump | None = None, *, t: float = MISSION, chosen: Any = "mains"
) -> Explorer:
    """The Birnbaum importance and the improvement potential of a pump's elements.

    Parameters
    ----------
    pump : InfusionPump
        The design to start from; the prototype if left out.
    t : float
        The length of the mission, in hours.
    chosen : name
        The element to open with.

    Returns
    -------
    Explorer
        The live figure. Lecture 11 teaches what it shows.

    Examples
    --------
    >>> import relwidgets as rw
    >>> rw.explorers.weak_element(chosen="M1").scene.results["difference I"]
    '0.897'
    """
    device = _own_pump(pump)
    system = device.system
    clicks = {name: {"chosen": (name,)} for name in system.elements}

    def draw(t: float, chosen: tuple[str, ...]) -> Scene:
        """The pump's block diagram, with one element chosen, above two rankings of its elements:
        by Birnbaum importance and by improvement potential."""
        name, p = (chosen or ("mains",))[-1], device.chances(t)
        works, failed = (system.reliability({**p, name: state}) for state in (1.0, 0.0))
        rankings = [Ranking(title, values, 190) for title, values in _rankings(device, p).items()]
        results = {
            f"p of {name}": chance(p[name]),
            "R if it works": chance(works),
            "R if it has failed": chance(failed),
            "difference I": number(works - failed),
            "R of the pump": chance(system.reliability(p)),
        }
        diagram = Diagram(system, highlight=[name], clicks=clicks, height=160, one_line=True)
        return Scene([diagram, rankings], results)

    controls = {
        "t": Slider("t", "mission", 100, 8000, MISSION, step=100, unit="h"),
        "chosen": Clicked("chosen", system.elements, ("mains",)),
    }
    return Explorer("Which element matters most?", draw, controls, {"t": t, "chosen": chosen})


def design(
    pump: InfusionPump | None = None,
    *,
    t: float = MISSION,
    target: float = 0.95,
    budget: float = 450,
    battery: int | None = None,
    controller: int | None = None,
    sensor: int | None = None,
    motor: int | None = None,
    valve: int | None = None,
    common_cause: float | None = None,
    rank: str = BIRNBAUM,
) -> Explorer:
    """Change a pump until it reaches a target within a budget.

    Parameters
    ----------
    pump : InfusionPump
        The design to start from; the prototype if left out. Its ``laws`` are kept.
    t : float
        The length of the mission, in hours.
    target : float
        The reliability to reach.
    budget : float
        In euros.
    battery, controller, sensor, motor, valve : int
        How many of each to open with; as in ``pump`` if left out.
    common_cause : float
        The share β of failures that strike all copies of a part; as in ``pump`` if left out.
    rank : str
        "importance I" or "potential I·q".

    Returns
    -------
    Explorer
        The live figure. Lecture 11 teaches what it shows.

    Examples
    --------
    >>> import relwidgets as rw
    >>> rw.explorers.design(motor=2).scene.results["cost"]
    '€370'
    """
    first = _own_pump(pump)
    t, budget = arguments.positive("t", t), arguments.positive("budget", budget)
    target = arguments.probability("target", target)
    times = np.linspace(0, 2 * t, 81)
    prototype = InfusionPump(common_cause=first.common_cause, laws=first.laws).life.reliability(
        times
    )
    ticks = {x: number(x, 5) for x in (0, t, 2 * t)}

    def draw(rank: str, **choices: Any) -> Scene:
        """The pump's block diagram, its reliability against time beside that of the prototype
        with the target marked, and a ranking of its elements."""
        device = first.changed(**choices)
        p = device.chances(times)
        curve = device.system.reliability(p)
        r = curve[times.size // 2]
        plot = Plot(
            Axis("time t, h", 0, 2 * t, ticks=ticks),
            Axis("R(t)", 0.8 if min(r, target) >= 0.8 else 0, 1),
            [
                Curve(curve, times, label="yours"),
                Curve(prototype, times, colour="grey", dash="dashed", label="prototype"),
                Rule(y=target, text="target", dash="dotted", colour="red"),
                Points(t, r),
            ],
            200,
        )
        at_end = {name: float(values[times.size // 2]) for name, values in p.items()}
        ranking = Ranking(rank, _rankings(device, at_end)[rank], 200)
        spare = budget - device.cost
        results = {
            f"R({number(t, 5)} h)": chance(r),
            f"target {target:g}": "✓ met" if r >= target else "✗ missed",
            "cost": f"€{device.cost}",
            f"budget €{budget:g}": f"✓ €{spare:g} left" if spare >= 0 else f"✗ €{-spare:g} over",
        }
        diagram = Diagram(device.system, height=180, one_line=True)
        return Scene([diagram, [plot, ranking]], results)

    controls = {
        part: Slider("batteries" if part == "battery" else f"{part}s", "", *ROOM[part], n, step=1)
        for part, n in first.counts.items()
    }
    beta = Slider("β", "common cause", 0, max(0.5, first.common_cause), first.common_cause)
    more = {"common_cause": beta, "rank": Selector("rank by", [BIRNBAUM, POTENTIAL])}
    given: dict[str, Any] = {"battery": battery, "controller": controller, "sensor": sensor}
    given |= {"motor": motor, "valve": valve, "common_cause": common_cause, "rank": rank}
    start = {name: value for name, value in given.items() if value is not None}
    return Explorer("Design the pump", draw, {**controls, **more}, start)
