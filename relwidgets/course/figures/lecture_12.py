"""Lecture 12: spares that wait."""

from math import sqrt

import numpy as np

from relwidgets.arguments import Array
from relwidgets.drawing.axis import Axis
from relwidgets.drawing.lettering import chance, number
from relwidgets.drawing.marks import Band, Curve, Mark, Points, Rule
from relwidgets.drawing.plot import Plot
from relwidgets.drawing.scene import Scene
from relwidgets.drawing.states import StateDiagram
from relwidgets.lifetimes.families import Exponential, Weibull
from relwidgets.lifetimes.sums import Normal
from relwidgets.repair.convolution import LifeSums
from relwidgets.repair.markov import Markov
from relwidgets.repair.spares import standby
from relwidgets.widgets.common import RELIABILITY, hours, years
from relwidgets.widgets.controls import Seed, Selector, Slider
from relwidgets.widgets.explorer import explorer

FILTER = Exponential(0.2)
PUMP_RATE = 0.1  # per year, while two share the load
LAMPS = {
    "wear, m = 2": LifeSums(Weibull.from_scale(2, 1000)),
    "chance, m = 1": LifeSums(Weibull.from_scale(1, 1000)),
    "early failures, m = 0.7": LifeSums(Weibull.from_scale(0.7, 1000)),
}


def _dormant(start: float) -> Slider:
    return Slider("λ_d", "rate while waiting", 0, FILTER.rate, start, step=0.005, unit="h⁻¹")


def _turns(lives: Array, wear: float) -> tuple[Array, Array]:
    """When each unit stops waiting, and when it fails. An hour of waiting costs ``wear`` hours."""
    called, failed, now = np.zeros_like(lives), np.zeros_like(lives), 0.0
    for i, life in enumerate(lives):
        if life > wear * now:
            called[i], now = now, now + life - wear * now
            failed[i] = now
        else:
            called[i] = failed[i] = life / wear
    return called, failed


def _segments(starts: Array, ends: Array, rows: Array) -> tuple[Array, Array]:
    """Level lines as one curve's heights and places."""
    return np.repeat(rows, 3), np.column_stack([starts, ends, ends * np.nan]).ravel()


@explorer(
    "The same filters as cold, warm and hot spares",
    spares=Slider("n", "spares", 1, 4, 2, step=1),
    dormant=_dormant(0.05),
    seed=Seed(5),
)
def time_lines(spares: int, dormant: float, seed: int) -> Scene:
    """Three groups of time lines, one line a filter. A cold spare starts its life when the last
    filter fails. A warm one has lost some of it by then, and a hot one may have failed already."""
    lives = FILTER.sample(5, seed)[: spares + 1]
    groups = {"cold": (2.5, 0.0), "warm": (1.5, dormant), "hot": (0.5, FILTER.rate)}
    rows = np.concatenate([y + np.linspace(0.28, -0.28, lives.size) for y, _ in groups.values()])
    turns = [_turns(lives, rate / FILTER.rate) for _, rate in groups.values()]
    called, failed = (np.concatenate(times) for times in zip(*turns, strict=True))
    marks: list[Mark] = [
        Curve(*_segments(0 * called, called, rows), "dotted", 2, colour="grey", label="waiting"),
        Curve(*_segments(called, failed, rows), width=5, label="in use"),
        Points(failed, rows, "cross", colour="red", label="fails"),
        Rule(y=1, dash="solid"),
        Rule(y=2, dash="solid"),
    ]
    results = {}
    for (name, (_, rate)), (_, ends) in zip(groups.items(), turns, strict=True):
        results[f"{name}: this draw"] = hours(ends.max(), 3)
        results[f"{name}: mean, T_s"] = hours(standby(FILTER, spares, dormant_rate=rate).mttf(), 3)
    names = Axis("one line a filter", 0, 3, ticks={y: name for name, (y, _) in groups.items()})
    time = Axis("time t, h", reach=max(30, 1.03 * failed.max()))
    return Scene([Plot(time, names, marks, 320)], results)


@explorer(
    "Standby against parallel",
    spares=Slider("n", "spares", 1, 10, 1, step=1),
    switch=Slider("s", "a changeover works", 0, 1, 0.9),
    dormant=_dormant(0),
    t=Slider("t", "time", 0, 20, 5, step=0.1, unit="h"),
)
def standby_or_parallel(spares: int, switch: float, dormant: float, t: float) -> Scene:
    """R(t) of one filter, of several in parallel, and of as many in standby. With a switch that
    may fail, parallel is the better at first, and standby overtakes it later."""
    group = standby(FILTER, spares, dormant_rate=dormant, switch=switch)
    together = standby(FILTER, spares, dormant_rate=FILTER.rate)  # hot spares that need no switch
    marks: list[Mark] = [
        Curve(FILTER.reliability, dash="dotted", colour="grey", label="one filter"),
        Curve(together.reliability, dash="dashed", colour="red", label="parallel"),
        Curve(group.reliability, label="standby"),
        Points(t, together.reliability(t), "ring", colour="red"),
        Points(t, group.reliability(t)),
    ]
    return Scene(
        [Plot(Axis("time t, h", 0, 20), RELIABILITY, marks, 280)],
        {
            "R(t), standby": chance(group.reliability(t)),
            "R(t), parallel": chance(together.reliability(t)),
            "T_s, standby": hours(group.mttf(), 4),
            "T_s, parallel": hours(together.mttf(), 4),
        },
    )


@explorer(
    "Lamps used one after another",
    lamps=Slider("k", "lamps in all", 1, 20, 1, step=1),
    law=Selector("a lamp fails by", list(LAMPS)),
)
def sum_of_lives(lamps: int, law: str) -> Scene:
    """The density of the total life of several lamps, beside a normal bell with the same mean and
    variance. The more lamps, the closer they agree. The shaded area lies beyond one year."""
    one, total = LAMPS[law].law, LAMPS[law].sum_of(lamps)
    mean, sd = lamps * one.mttf(), sqrt(lamps * one.variance())
    bell = Normal(mean, sd)
    time = Axis("total life, h", reach=mean + 4 * sd)
    beyond = np.linspace(8760, max(mean + 8 * sd, 9000), 100)
    marks: list[Mark] = [
        Band(total.density, x=beyond, opacity=0.2),
        Curve(total.density, label="exact"),
        Curve(bell.density, dash="dashed", colour="red", label="normal"),
        Rule(x=8760, text="one year"),
    ]
    return Scene(
        [Plot(time, Axis("density f(t), h⁻¹"), marks, 280)],
        {
            "mean, T_s": hours(mean),
            "standard deviation": hours(sd, 4),
            "R(one year), exact": chance(total.reliability(8760), 3),
            "R(one year), normal": chance(bell.reliability(8760), 3),
        },
    )


@explorer(
    "Two pumps that share a load",
    strain=Slider("c", "strain when alone", 1, 8, 3, step=0.1),
    t=Slider("t", "time", 0, 20, 5, step=0.1, unit="years"),
)
def load_sharing(strain: float, t: float) -> Scene:
    """Probability drains from the state with two pumps, through that with one, into that with
    none. Below, R(t) of the sharing pair is compared with the same pumps in cold standby."""
    alone = strain * PUMP_RATE
    pair = Markov({(2, 1): 2 * PUMP_RATE, (1, 0): alone}, start=2, working={2, 1})
    cold = standby(Exponential(alone))
    marks: list[Mark] = [
        Curve(pair.availability, label="sharing"),
        Curve(cold.reliability, dash="dashed", colour="red", label="one runs, one waits"),
        Points(t, cold.reliability(t), "ring", colour="red"),
        Points(t, pair.availability(t)),
    ]
    labels = {(2, 1): f"2λ = {number(2 * PUMP_RATE)}", (1, 0): f"cλ = {number(alone)}"}
    return Scene(
        [
            StateDiagram(pair, labels, pair.probabilities(t), 96),
            Plot(Axis("time t, years", 0, 20), RELIABILITY, marks, 230),
        ],
        {
            "R(t), sharing": chance(pair.availability(t)),
            "R(t), one waits": chance(cold.reliability(t)),
            "T_s, sharing": years(1 / (2 * PUMP_RATE) + 1 / alone),
            "T_s, one waits": years(cold.mttf()),
        },
    )
