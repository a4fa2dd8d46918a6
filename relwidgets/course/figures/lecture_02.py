"""Lecture 2: each lifetime law's R, f and λ together, and the Poisson counts."""

import math
from dataclasses import replace

import numpy as np

from relwidgets.drawing.axis import Axis
from relwidgets.drawing.lettering import chance, number
from relwidgets.drawing.marks import Bars, Curve, Points, Rule
from relwidgets.drawing.plot import Plot
from relwidgets.drawing.scene import Scene
from relwidgets.lifetimes.families import Exponential, LogNormal, Rayleigh, Weibull
from relwidgets.lifetimes.law import Law
from relwidgets.widgets.common import DENSITY, HAZARD, RELIABILITY, hours, per_hour, time_axis
from relwidgets.widgets.controls import Slider
from relwidgets.widgets.explorer import explorer


def law_scene(law: Law, t: float, reach: float, more: dict[str, str] | None = None) -> Scene:
    """R above, f and λ below, each with a dot at time t.

    The axes follow the dots only so far as the curves keep their shape.
    """
    time = time_axis(min(max(reach, t), 3 * reach))
    r, rate, mean = law.reliability(t), law.hazard(t), law.mttf()
    dot = [t] if t <= time.reach else []  # a dot beyond the frame must not stretch its height
    guides = [Rule(x=mean, text="T_s"), Rule(x=t, text="t", row=1, dash="dotted")]
    density = [Curve(law.density, colour="red"), Points(dot, law.density(dot), colour="red")]
    hazard = [Curve(law.hazard, colour="green"), Points(dot, law.hazard(dot), colour="green")]
    top = _early_rate(law, reach)
    return Scene(
        [
            Plot(time, RELIABILITY, [Curve(law.reliability), *guides, Points(t, r)], 200),
            [
                Plot(time, replace(DENSITY, reach=top), density, 190),
                Plot(time, replace(HAZARD, reach=top), hazard, 190),
            ],
        ],
        {
            "R(t)": chance(r),
            "Q(t)": chance(law.unreliability(t)),
            "λ(t)": per_hour(rate),
            "mean life T_s": hours(mean, 6),
            "spread √D": hours(math.sqrt(law.variance())),
            **(more or {}),
        },
    )


def _early_rate(law: Law, reach: float) -> float:
    """Where to cut off a rate that falls from infinity; NaN, which is nowhere, for any other."""
    if isinstance(law, Weibull) and law.m < 1:
        return 1.2 * law.hazard(law.location + (reach - law.location) / 100)
    return math.nan


def _cursor(low: float, high: float, start: float) -> Slider:
    return Slider("t", "time", low, high, start, unit="h", log=True)


@explorer(
    "The exponential law",
    rate=Slider("λ", "failure rate", 1e-6, 1e-2, 1e-4, unit="h⁻¹", log=True),
    t=_cursor(10, 1e6, 5000),
)
def exponential(rate: float, t: float) -> Scene:
    """R(t) and the density decay exponentially; the failure rate is a level line."""
    law = Exponential(rate)
    return law_scene(law, t, law.time_to(0.06), {"median t_{0.5}": hours(law.time_to(0.5))})


@explorer(
    "The Rayleigh law",
    k=Slider("k", "wear", 1e-10, 1e-6, 0.5e-8, unit="h⁻²", log=True),
    t=_cursor(100, 3e5, 8760),
)
def rayleigh(k: float, t: float) -> Scene:
    """R(t) starts level and then falls; the density has one hump; the failure rate climbs in a
    straight line."""
    law = Rayleigh(k)
    return law_scene(law, t, law.time_to(0.02))


@explorer(
    "The Weibull law, R(t) = exp(−(t − γ)^m / t_0)",
    m=Slider("m", "shape", 0.5, 5, 2, step=0.05),
    t0=Slider("t_0", "time parameter", 1, 1e4, 250, unit="h^m", log=True),
    t=_cursor(0.1, 1e4, 10),
    location=Slider("γ", "failure-free time", 0, 20, 0, step=0.5, unit="h"),
)
def weibull(m: float, t0: float, t: float, location: float) -> Scene:
    """R(t), the density and the failure rate, which falls for m below 1, is level at m = 1 and
    rises above it."""
    law = Weibull(m, t0, location)
    return law_scene(law, t, law.time_to(0.03), {"scale η = t_0^{1/m}": hours(law.eta)})


@explorer(
    "The log-normal law",
    mu=Slider("μ", "mean of ln T", 3, 9, 6, step=0.05),
    sigma=Slider("σ", "spread of ln T", 0.1, 2, 0.5, step=0.05),
    t=_cursor(1, 1e5, 300),
)
def log_normal(mu: float, sigma: float, t: float) -> Scene:
    """R(t), a density with a long right tail, and a failure rate that rises and then falls."""
    law = LogNormal(mu, sigma)
    reach = max(law.time_to(0.1), 3 * math.exp(mu))
    return law_scene(law, t, reach, {"median e^μ": hours(math.exp(mu))})


@explorer(
    "How many failures, and how many spares?",
    rate=Slider("λ", "failure rate", 1e-5, 1e-3, 3e-4, unit="h⁻¹", log=True),
    t=_cursor(100, 20000, 8760),
    spares=Slider("s", "spares", 0, 30, 3, step=1),
)
def poisson(rate: float, t: float, spares: int) -> Scene:
    """Bars give the chance of each number of failures. The dark bars, up to the number of spares,
    add up to the chance that the spares last."""
    mean, i = rate * t, np.arange(60)
    chances = math.exp(-mean) * np.cumprod(np.r_[1, mean / i[1:]])
    enough = i <= spares
    marks = [
        Bars(i[enough], chances[enough], opacity=1, label="spares last"),
        Bars(i[~enough], chances[~enough], colour="red", opacity=0.45, label="spares run out"),
        Rule(x=spares + 0.5, text="s"),
    ]
    count = Axis("number of failures i", -0.6, reach=max(mean + 3 * mean**0.5, 7), whole=True)
    up = Axis("probability P(i)", high=1 if chances.max() > 0.5 else math.nan)
    return Scene(
        [Plot(count, up, marks)],
        {
            "mean count λt": number(mean),
            "no failure, P(0)": chance(chances[0]),
            "the spares last": chance(min(chances[enough].sum(), 1)),
        },
    )
