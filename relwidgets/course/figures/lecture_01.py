"""Lectures 0 and 1: what R, f and λ mean, on a fleet of infusion pumps."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from relwidgets.drawing.axis import Axis
from relwidgets.drawing.lettering import chance, number
from relwidgets.drawing.marks import Band, Curve, Points, Rule
from relwidgets.drawing.panels import Crowd
from relwidgets.drawing.plot import Plot
from relwidgets.drawing.scene import Scene
from relwidgets.lifetimes.families import Exponential, Weibull
from relwidgets.widgets.common import RELIABILITY, percent, years
from relwidgets.widgets.controls import Seed, Slider
from relwidgets.widgets.explorer import explorer

PUMP = Weibull(m=2, t0=25)  # R(t) = exp(−t²/25), t in years
YEARS = Axis("time t, years", 0, 12, whole=True)


def _age(symbol: str, meaning: str, start: float) -> Slider:
    return Slider(symbol, meaning, 0, 12, start, step=0.1, unit="years")


@explorer(
    "Will it still work?",
    mean=Slider("T_s", "mean life", 1, 20, 8, step=0.5, unit="years"),
    t=_age("t", "time in use", 2),
)
def first_look(mean: float, t: float) -> Scene:
    """The chance that a device still works, falling with time; a dot marks the chosen time."""
    law = Exponential(1 / mean)
    marks = [Curve(law.reliability), Rule(x=t, text="t"), Points(t, law.reliability(t))]
    return Scene(
        [Plot(YEARS, Axis("chance that it still works", 0, 1), marks, 240)],
        {
            "still works at t": percent(law.reliability(t)),
            "has failed by t": percent(law.unreliability(t)),
        },
    )


@explorer(
    "A fleet of pumps grows old",
    t=_age("t", "time", 3),
    n=Slider("N", "pumps", 10, 1000, 100, step=1, log=True),
    seed=Seed(4),
)
def population(t: float, n: int, seed: int) -> Scene:
    """A fleet of pumps as dots that turn into crosses as they fail. Beside it, the share still
    working falls in steps around the smooth curve R(t)."""
    lives = PUMP.sample(n, seed)
    failed = np.sort(lives[lives <= t])
    share = 1 - failed.size / n
    steps = Curve(
        np.r_[1 - np.arange(failed.size + 1) / n, share],
        np.r_[0, failed, t],
        steps=True,
        label="this fleet",
    )
    marks = [Curve(PUMP.reliability, colour="ink", dash="dashed", width=1.5, label="R(t)"), steps]
    plot = Plot(YEARS, Axis("share working", 0, 1), [*marks, Points(t, share)], 290)
    return Scene(
        [[Crowd(f"the fleet after {years(t)}", lives > t, 290), plot]],
        {
            "still working, n(t)": f"{n - failed.size} of {n}",
            "their share, n(t)/N": chance(share),
            "R(t)": chance(PUMP.reliability(t)),
            "Q(t)": chance(PUMP.unreliability(t)),
        },
    )


def _in_order(values: Mapping[str, Any], moved: str) -> Mapping[str, Any]:
    return dict.fromkeys(("t1", "t2"), values[moved]) if values["t1"] > values["t2"] else {}


@explorer(
    "Failing between two times", _in_order, t1=_age("t_1", "from", 2), t2=_age("t_2", "to", 4)
)
def interval(t1: float, t2: float) -> Scene:
    """The area under the density from t_1 to t_2 is shaded. Beside it, R(t) drops by the same
    amount between those times."""
    r1, r2 = PUMP.reliability([t1, t2])
    guides = [Rule(x=t1, text="t_1"), Rule(x=t2, text="t_2", row=1)]
    area = Band(PUMP.density, x=np.linspace(t1, t2, 60), colour="red", opacity=0.35)
    drop = Curve([r1, r1, r2], [t1, t2, t2], colour="red", dash="dotted", width=1.5)
    fall = [drop, Curve([r1, r2], [t2, t2], colour="red", width=5), Curve(PUMP.reliability)]
    density = Axis("failure density f(t), per year", 0, 0.2)
    return Scene(
        [
            [
                Plot(YEARS, density, [area, Curve(PUMP.density, colour="red"), *guides], 280),
                Plot(YEARS, RELIABILITY, [*fall, Points([t1, t2], [r1, r2])], 280),
            ]
        ],
        {
            "R(t_1)": chance(r1),
            "R(t_2)": chance(r2),
            "area = R(t_1) − R(t_2)": chance(r1 - r2),
            "the same, for a pump that works at t_1": chance(1 - r2 / r1),
        },
    )


@explorer("One life, three curves", t=_age("t", "age", 3))
def three_curves(t: float) -> Scene:
    """R(t) falls from 1 to 0. The density f(t) rises and falls again, while the failure rate
    λ(t), their ratio, goes on rising."""
    r, f, rate = PUMP.reliability(t), PUMP.density(t), PUMP.hazard(t)
    rates = [
        Curve(PUMP.density, colour="red", dash="dashed", label="f(t)"),
        Curve(PUMP.hazard, colour="green", label="λ(t)"),
        Rule(x=t, text="t"),
        Points(t, f, colour="red"),
        Points(t, rate, colour="green"),
    ]
    falling = [Curve(PUMP.reliability), Rule(x=t, text="t"), Points(t, r)]
    return Scene(
        [[Plot(YEARS, RELIABILITY, falling), Plot(YEARS, Axis("failures per year", 0, 1), rates)]],
        {
            "R(t)": chance(r),
            "f(t)": f"{number(f)} per year",
            "λ(t) = f/R": f"{number(rate)} per year",
        },
    )


@explorer("The mean life and the guaranteed life", beta=Slider("β", "reliability", 0.01, 1, 0.9))
def mean_life(beta: float) -> Scene:
    """The area under R(t) is shaded: it equals the mean life. A dot marks the time at which R
    has fallen to β."""
    t, mean = PUMP.time_to(beta), PUMP.mttf()
    marks = [
        Band(PUMP.reliability, opacity=0.15, label="area = T_s"),
        Curve(PUMP.reliability),
        Curve(
            [beta, beta, 0], [0, t, t], colour="red", dash="dashed", width=1.5, label="β and t_β"
        ),
        Rule(x=mean, text="T_s"),
        Points(t, beta, colour="red"),
    ]
    return Scene(
        [Plot(YEARS, RELIABILITY, marks)],
        {
            "t_β": years(t),
            "T_s": years(mean),
            "R(T_s)": chance(PUMP.reliability(mean)),
            "spread √D": years(PUMP.variance() ** 0.5),
        },
    )
