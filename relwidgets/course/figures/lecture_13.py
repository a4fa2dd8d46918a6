"""Lecture 13: systems that are repaired."""

from math import ceil, sqrt

import numpy as np
from numpy.typing import ArrayLike

from relwidgets.arguments import Array
from relwidgets.drawing.axis import Axis
from relwidgets.drawing.lettering import chance, number
from relwidgets.drawing.marks import Bars, Curve, Mark, Points, Rule
from relwidgets.drawing.plot import Plot
from relwidgets.drawing.scene import Scene
from relwidgets.drawing.states import StateDiagram
from relwidgets.lifetimes.families import Exponential
from relwidgets.repair.markov import Markov
from relwidgets.widgets.common import hours, per_hour
from relwidgets.widgets.controls import Seed, Slider
from relwidgets.widgets.explorer import explorer

WATCH = Axis("time t, h", 0, 400)
FLEET, SHOWN, CHANGES = 200, 5, 100  # at the highest rates, 100 changes outlast the watch
MACHINES, NEEDED = 6, 4


def _failure_rate(low: float, high: float, start: float) -> Slider:
    return Slider("λ", "failure rate", low, high, start, unit="h⁻¹", log=True)


def _repair_rate(low: float, high: float, start: float) -> Slider:
    return Slider("μ", "repair rate", low, high, start, unit="h⁻¹", log=True)


def _workshop(units: int, needed: int, crews: int, failure: float, repair: float) -> Markov:
    """Like units that share their repair crews. A state is the number of units that work."""
    rates = {}
    for up in range(units, 0, -1):
        rates[up, up - 1] = up * failure
        rates[up - 1, up] = min(units - up + 1, crews) * repair
    return Markov(rates, start=units, working=range(needed, units + 1))


@explorer(
    "Up and down",
    failure=_failure_rate(0.002, 0.05, 0.01),
    repair=_repair_rate(0.005, 0.5, 0.03),
    seed=Seed(1),
)
def up_and_down(failure: float, repair: float, seed: int) -> Scene:
    """On the left, five machines go up and down at random. On the right, the share of 200 that are
    up follows A(t), which levels off, while R(t) falls to zero."""
    spells = Exponential(1).sample(FLEET * CHANGES, seed).reshape(FLEET, -1, 2) / (failure, repair)
    changes = spells.reshape(FLEET, -1).cumsum(axis=1)
    histories: list[Mark] = []
    for row, moments in enumerate(changes[:SHOWN], 1):
        seen = moments[moments < WATCH.high]
        heights = row + np.where(np.arange(seen.size + 2) % 2, -0.25, 0.25)
        histories += [
            Curve(heights, np.r_[0, seen, 2 * WATCH.high], width=1.8, steps=True),
            Points(seen[::2], row - 0.25, "cross", 3.5, colour="red"),
        ]
    times = np.linspace(0, WATCH.high, 101)
    changed = np.searchsorted(np.sort(changes[:, ::2], axis=None), times)
    changed -= np.searchsorted(np.sort(changes[:, 1::2], axis=None), times)
    unit = _workshop(1, 1, 1, failure, repair)
    curves: list[Mark] = [
        Curve(1 - changed / FLEET, times, width=1.2, colour="grey", label=f"{FLEET} machines"),
        Curve(unit.availability, label="A(t)"),
        Curve(Exponential(failure).reliability, dash="dashed", colour="red", label="R(t)"),
    ]
    machines = Axis("five machines: high is up", 0.4, SHOWN + 0.6, whole=True)
    return Scene(
        [[Plot(WATCH, machines, histories, 290), Plot(WATCH, Axis("share", 0, 1), curves, 290)]],
        {
            "mean time up, 1/λ": hours(1 / failure, 3),
            "MTTR, 1/μ": hours(1 / repair, 3),
            "steady A": chance(repair / (failure + repair)),
            "it settles in 3/(λ + μ)": hours(3 / (failure + repair), 3),
        },
    )


@explorer(
    "Probability flows between the states",
    t=Slider("t", "time", 0, 100, 0, step=0.5, unit="h"),
    failure=_failure_rate(0.001, 0.2, 0.05),
    repair=_repair_rate(0.01, 1, 0.1),
    crews=Slider("r", "repair crews", 1, 2, 1, step=1),
)
def state_flow(t: float, failure: float, repair: float, crews: int) -> Scene:
    """Three tanks, for two, one and no working compressors, fill and drain through the arrows of
    the state diagram. Below, their levels settle as time passes."""
    pair = _workshop(2, 1, crews, failure, repair)
    time = Axis("time t, h", 0, 100)
    now, course = pair.probabilities(t), pair.probabilities(time.samples())
    marks: list[Mark] = [
        Curve(course[2], time.samples(), label="P_2"),
        Curve(course[1], time.samples(), "dotted", colour="green", label="P_1"),
        Curve(course[0], time.samples(), "dashed", colour="red", label="P_0"),
        Rule(x=t),
        Points(t, list(now.values()), colour="ink", radius=3.5),
    ]
    labels = {(2, 1): "2λ", (1, 0): "λ", (1, 2): "μ", (0, 1): "μ" if crews == 1 else "2μ"}
    flows = {f"flow from {a} to {b}": per_hour(x * now[a]) for (a, b), x in pair.rates.items()}
    return Scene(
        [StateDiagram(pair, labels, now, 100), Plot(time, Axis("probability", 0, 1), marks, 230)],
        {"A(t) = P_2 + P_1": chance(now[2] + now[1]), **flows},
    )


@explorer(
    "Six dialysis machines, of which four are needed",
    crews=Slider("r", "repair crews", 1, MACHINES, 1, step=1),
    failure=_failure_rate(0.001, 0.02, 0.002),
    repair=_repair_rate(0.01, 0.2, 0.02),
)
def repair_crews(crews: int, failure: float, repair: float) -> Scene:
    """On the left, the steady probability of each number of working machines. On the right, the
    hours a year with too few of them: a second crew helps much, and further ones little."""
    counts = np.arange(1, MACHINES + 1)
    wards = [_workshop(MACHINES, NEEDED, count, failure, repair) for count in counts.tolist()]
    steady = [ward.probabilities() for ward in wards]
    short = np.array([8760 * sum(p[up] for up in range(NEEDED)) for p in steady])
    p, states = steady[crews - 1], np.arange(MACHINES + 1)
    shares = np.array([p[up] for up in states])
    bars: list[Mark] = [
        Bars(states[:NEEDED], shares[:NEEDED], colour="red"),
        Bars(states[NEEDED:], shares[NEEDED:]),
        Rule(x=NEEDED - 0.5, text="enough"),
    ]
    by_crews: list[Mark] = [
        Curve(short, counts, width=1.5, colour="red"),
        Points(counts, short, "ring", colour="red"),
        Points(crews, short[crews - 1], radius=6, colour="red"),
    ]
    working = Axis("machines that work", -0.6, MACHINES + 0.6, whole=True)
    hired = Axis("repair crews r", 0.5, MACHINES + 0.5, whole=True)
    busy = shares @ np.minimum(MACHINES - states, crews) / crews
    return Scene(
        [
            [
                Plot(working, Axis("steady probability", 0, 1), bars),
                Plot(hired, Axis("hours a year with too few"), by_crews),
            ]
        ],
        {
            "unavailability U": number(short[crews - 1] / 8760),
            "too few, in a year": hours(short[crews - 1], 3),
            "share of time a crew is busy": number(busy, 3),
        },
    )


def _mean_unavailability(failure: float, interval: ArrayLike, test: float) -> Array:
    """Over one cycle: ``interval`` on duty, in which it may be dead, and then the test."""
    duty = np.asarray(interval, dtype=float)
    return 1 + np.expm1(-failure * duty) / failure / (duty + test)


@explorer(
    "A generator that fails unseen",
    interval=Slider("τ", "time between tests", 24, 8760, 4380, step=1, unit="h", log=True),
    test=Slider("d", "length of a test", 0, 8, 0, step=0.5, unit="h"),
    failure=_failure_rate(1e-6, 1e-4, 1e-5),
)
def periodic_tests(interval: float, test: float, failure: float) -> Scene:
    """On the left, the chance that the generator is dead climbs between tests and drops to zero at
    each. On the right is its mean against the interval: if tests take time, it has a minimum."""
    law, mean = Exponential(failure), float(_mean_unavailability(failure, interval, test))
    span = min(17520, 20 * interval)
    cycle = np.linspace(0, interval, 12)
    starts = (interval + test) * np.arange(ceil(span / interval) + 1)
    teeth = np.tile(law.unreliability(cycle), starts.size)
    saw: list[Mark] = [
        Curve(teeth, np.add.outer(starts, cycle).ravel(), width=1.8),
        Rule(y=mean, text="mean", colour="red"),
    ]
    means: list[Mark] = [
        Curve(lambda x: _mean_unavailability(failure, x, test), colour="red"),
        Points(interval, mean, colour="red"),
    ]
    height = Axis("dead while on duty", reach=1.15 * max(mean, teeth.max()))
    best = hours(sqrt(2 * test / failure), 3) if test else "the shortest"
    intervals = Axis("time between tests τ, h", 24, 8760, log=True)
    return Scene(
        [
            [
                Plot(Axis("time t, h", 0, span), height, saw),
                Plot(intervals, Axis("mean unavailability", 1e-5, 1, log=True), means),
            ]
        ],
        {
            "mean unavailability": number(mean, 5),
            "λτ/2" + " + d/τ" * (test > 0): number(failure * interval / 2 + test / interval, 5),
            "unprotected, in a year": hours(8760 * mean, 3),
            "best τ" + ", √(2d/λ)" * (test > 0): best,
        },
    )
