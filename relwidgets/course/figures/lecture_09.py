"""Lecture 9: product bounds over a mission, simulation, and where to put redundancy."""

import math

import numpy as np

from relwidgets.course.figures.lecture_07 import bracket, bracket_results
from relwidgets.drawing.axis import Axis
from relwidgets.drawing.diagrams.diagram import Diagram
from relwidgets.drawing.lettering import chance, number
from relwidgets.drawing.marks import Band, Curve, Mark, Points, Rule
from relwidgets.drawing.plot import Plot
from relwidgets.drawing.scene import Scene
from relwidgets.systems.building import parallel, series
from relwidgets.systems.limits import TooLarge
from relwidgets.systems.system import System
from relwidgets.widgets.common import RELIABILITY, time_axis
from relwidgets.widgets.controls import Clicked, Seed, Slider
from relwidgets.widgets.explorer import Explorer, explorer
from relwidgets.widgets.system_parts import (
    BRIDGE,
    own_system,
    p_slider,
    two_state_diagram,
    works_without,
)

PAIRS = series(parallel("A", "B"), parallel("C", "D"))
CHAINS = parallel(series("A", "C"), series("B", "D"))
MOST_TRIALS = 100_000


def product_bounds(system: System = BRIDGE, *, rate: float = 0.01, t: float = 10) -> Explorer:
    """A system of exponential elements over a mission, between its Esary–Proschan bounds.

    Parameters
    ----------
    system : System
        Your own system; the lecture's if left out.
    rate : float
        The failure rate of every element, per hour.
    t : float
        The length of the mission, in hours.

    Returns
    -------
    Explorer
        The live figure. Lecture 9 teaches what it shows.

    Examples
    --------
    >>> import relwidgets as rw
    >>> rw.explorers.product_bounds(rate=0.01, t=10).scene.results["exact R"]
    '0.980559'
    """
    exposure = np.r_[np.geomspace(1e-4, 0.1, 30), np.linspace(0.12, 4, 80), 5, 7, 10, 1000]  # λt
    p = np.exp(-exposure)
    curves = np.array([own_system(system).reliability(p), *system.bounds(p, "product")])

    def draw(rate: float, t: float) -> Scene:
        """R(t) falls between two bounds, close to the lower at first and to the upper later.
        Beside it, Q(t) on logarithmic axes shows how far apart they are on a short mission."""
        each = math.exp(-rate * t)
        r, cursor = system.reliability(each), Rule(x=t, text="t", row=1, dash="dotted")
        left = [*bracket(exposure / rate, *curves), cursor, Points(t, r)]
        right = [*bracket(exposure / rate, *(1 - curves)), cursor, Points(t, 1 - r)]
        logarithmic = Axis("time t, h", 1, 1000, log=True), Axis("Q(t)", 1e-8, 1, log=True)
        plots = [
            Plot(time_axis(max(t, 2 / rate)), RELIABILITY, left, 320),
            Plot(*logarithmic, right, 320),
        ]
        bounds = bracket_results(r, *system.bounds(each, "product"))
        return Scene([plots], {"each element, p = e^{−λt}": chance(each, 6), **bounds})

    controls = {
        "rate": Slider("λ", "failure rate", 1e-4, 0.1, rate, unit="h⁻¹", log=True),
        "t": Slider("t", "mission time", 1, 1000, t, unit="h", log=True),
    }
    return Explorer("Product bounds over a mission", draw, controls, {"rate": rate, "t": t})


def _window(r: float) -> Axis:
    """An axis that ends at 1, and is short enough to show how far R lies below 1."""
    low = max(low for low in (0, 0.5, 0.8, 0.9, 0.96, 0.99) if not low or 1 - low >= 3 * (1 - r))
    return Axis("reliability R", low, 1)


def simulation(
    system: System = BRIDGE, *, p: float = 0.9, trials: int = 1000, seed: int = 1
) -> Explorer:
    """A simulation of a system closing in on R. It also takes one too tangled for an exact R.

    Parameters
    ----------
    system : System
        Your own system; the lecture's if left out.
    p : float
        The reliability of every element, at the start.
    trials : int
        From 10 to 100 000.
    seed : int
        Each gives another run.

    Returns
    -------
    Explorer
        The live figure. Lecture 9 teaches what it shows.

    Examples
    --------
    >>> import relwidgets as rw
    >>> rw.explorers.simulation(trials=100).scene.results["exact R"]
    '0.97848'
    """
    try:
        solvable = own_system(system).reliability(1) is not None
    except TooLarge:
        solvable = False

    def draw(p: float, trials: int, seed: int) -> Scene:
        """The share of trials in which the system worked wanders at first and then settles on
        the exact R, inside a 95% confidence band that narrows as the trials add up."""
        run = system.simulate(p, trials, seed)
        n, estimate, lower, upper = run.running(np.unique(np.geomspace(1, trials, 120).round()))
        marks: list[Mark] = [
            Band(upper, lower, n, label="95% interval"),
            Curve(estimate, n, width=1.8, label="estimate"),
            Curve([lower[-1], upper[-1]], [trials, trials], width=3),
            Points(trials, run.reliability),
        ]
        results = {
            "trials that failed": f"{number(run.failures, 6)} of {number(trials, 6)}",
            "estimate of R": chance(run.reliability, 5),
            "95% interval": f"{chance(lower[-1])} to {chance(upper[-1])}",
        }
        r = system.reliability(p) if solvable else run.reliability
        if solvable:
            marks.append(Rule(y=r, colour="red", label="exact"))
            results["exact R"] = chance(r, 5)
            results["inside the interval?"] = "yes" if lower[-1] <= r <= upper[-1] else "no"
        across = Axis("number of trials N", 10, MOST_TRIALS, log=True)
        return Scene([Plot(across, _window(r), marks, 320)], results)

    controls = {
        "p": p_slider(),
        "trials": Slider("N", "trials", 10, MOST_TRIALS, trials, step=1, log=True),
        "seed": Seed(seed),
    }
    start = {"p": p, "trials": trials, "seed": seed}
    return Explorer("A simulation closes in", draw, controls, start)


@explorer("The same four elements, joined in two ways", failed=Clicked("failed", PAIRS.elements))
def two_designs(failed: tuple[str, ...]) -> Scene:
    """On the left each element of a chain has its own spare; on the right the whole chain has
    one. An element that is clicked fails in both, and the working routes are lit."""
    designs = {"each element doubled": PAIRS, "whole chain doubled": CHAINS}
    diagrams: list[Diagram] = [
        two_state_diagram(system, failed, caption=name.capitalize(), height=170)
        for name, system in designs.items()
    ]
    verdicts = {k: "works" if works_without(x, failed) else "fails" for k, x in designs.items()}
    return Scene([diagrams], verdicts)


@explorer(
    "Double each element, or the whole chain?",
    p=p_slider(),
    n=Slider("n", "chain length", 1, 30, 2, step=1),
)
def where_to_double(p: float, n: int) -> Scene:
    """R against the length of a chain. It falls slowly with each element doubled, much faster
    with the whole chain doubled, and fastest with no spares."""
    counts = np.arange(1, 31)
    bare = p**counts
    pairs, chains = (p * (2 - p)) ** counts, bare * (2 - bare)  # 1 − (1 − x)² would lose a tiny x
    curves = [
        Curve(pairs, counts, label="each element doubled"),
        Curve(chains, counts, "dashed", colour="red", label="whole chain doubled"),
        Curve(bare, counts, "dotted", colour="grey", label="no spares"),
    ]
    now = {curve.label: float(np.asarray(curve.y)[n - 1]) for curve in curves}
    dots = [Points(n, now[curve.label], colour=curve.colour) for curve in curves]
    across = Axis("elements in the chain, n", 0, 30, whole=True)
    return Scene(
        [Plot(across, Axis("R", 0, 1), [*curves, Rule(x=n, dash="dotted"), *dots], 290)],
        {name: chance(r) for name, r in now.items()},
    )
