"""Lecture 3: mixed populations, burn-in, and the bathtub."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from relwidgets.drawing.axis import Axis
from relwidgets.drawing.lettering import chance
from relwidgets.drawing.marks import Band, Curve, Note, Points, Rule
from relwidgets.drawing.plot import Plot
from relwidgets.drawing.scene import Scene
from relwidgets.lifetimes.families import Exponential, Weibull
from relwidgets.lifetimes.mixture import Mixture
from relwidgets.lifetimes.piecewise import PiecewiseHazard
from relwidgets.widgets.common import HAZARD, RELIABILITY, hours, per_hour, percent, time_axis
from relwidgets.widgets.controls import Slider
from relwidgets.widgets.explorer import explorer

WEAK, SOUND = 0.2, 0.004  # the failure rates of the sensors in the box


def _batch(c1: float, rate1: float, rate2: float) -> Mixture:
    return Mixture([(c1, Exponential(rate1)), (1 - c1, Exponential(rate2))])


def _rate(symbol: str, meaning: str, low: float, high: float, start: float) -> Slider:
    return Slider(symbol, meaning, low, high, start, unit="h⁻¹", log=True)


@explorer(
    "Two kinds of unit in one box",
    c1=Slider("c_1", "share of kind 1", 0, 1, 0.5),
    t=Slider("t", "time", 0, 100, 10, step=0.5, unit="h"),
    rate1=_rate("λ_1", "rate of kind 1", 0.001, 1, WEAK),
    rate2=_rate("λ_2", "rate of kind 2", 0.001, 1, SOUND),
)
def mixture(c1: float, t: float, rate1: float, rate2: float) -> Scene:
    """The mixture's R(t) lies between those of the two kinds. Its failure rate starts between
    their rates and falls towards the smaller."""
    law, time = _batch(c1, rate1, rate2), Axis("time t, h", 0, 100)
    first, second = Exponential(rate1), Exponential(rate2)
    r, rate = law.reliability(t), law.hazard(t)
    survival = [
        Curve(first.reliability, colour="red", dash="dashed", width=1.5, label="kind 1"),
        Curve(second.reliability, colour="green", dash="dotted", width=2, label="kind 2"),
        Curve(law.reliability, label="mixture"),
        Points(t, r),
    ]
    rates = [
        Curve(first.hazard, colour="red", dash="dashed", width=1.5, label="λ_1"),
        Curve(second.hazard, colour="green", dash="dotted", width=2, label="λ_2"),
        Curve(law.hazard, label="mixture's λ(t)"),
        Points(t, rate),
    ]
    return Scene(
        [[Plot(time, RELIABILITY, survival, 290), Plot(time, HAZARD, rates, 290)]],
        {
            "R(t)": chance(r),
            "λ(t)": per_hour(rate),
            "kind 1 among the survivors": percent(c1 * first.reliability(t) / r),
            "mean life T_s": hours(law.mttf()),
        },
    )


@explorer(
    "Burn-in: what it costs and what it buys",
    b=Slider("b", "burn-in", 0, 50, 5, step=0.5, unit="h"),
    c1=Slider("c_1", "share weak", 0, 0.9, 0.5),
    mission=Slider("t", "mission", 1, 100, 24, step=0.5, unit="h"),
)
def burn_in(b: float, c1: float, mission: float) -> Scene:
    """Against the burn-in time, the reliability of a shipped unit rises to a ceiling, while the
    share scrapped goes on growing."""
    law = _batch(c1, WEAK, SOUND)
    weak = c1 * Exponential(WEAK).reliability(b) / law.reliability(b)  # of those shipped
    shipped, scrapped = law.after(b).reliability(mission), law.unreliability(b)
    ceiling = Exponential(SOUND).reliability(mission)
    gain = [
        Curve(lambda x: law.reliability(x + mission) / law.reliability(x)),
        Rule(y=ceiling, text="sound units alone"),
        Points(b, shipped),
    ]
    loss = [
        Curve(law.unreliability, colour="red"),
        Rule(y=c1, text="share weak", row=int(c1 > 0.1)),
        Points(b, scrapped, colour="red"),
    ]
    time = Axis("burn-in time b, h", 0, 50)
    return Scene(
        [
            [
                Plot(time, Axis("reliability shipped, R(t | b)", 0, 1), gain),
                Plot(time, Axis("share scrapped, Q(b)", 0, 1), loss),
            ]
        ],
        {
            "R(t), no burn-in": chance(law.reliability(mission)),
            "R(t | b), shipped": chance(shipped),
            "scrapped": percent(scrapped),
            "T_s of a shipped unit": hours(_batch(weak, WEAK, SOUND).mttf()),
        },
    )


@explorer(
    "Three causes make a bathtub",
    floor=Slider("λ_c", "chance", 0.01, 0.1, 0.04, step=0.005, unit="yr⁻¹"),
    faults=Slider("λ_1", "faults, at 1 year", 0.005, 0.1, 0.04, step=0.005, unit="yr⁻¹"),
    eta=Slider("η", "life under wear", 8, 20, 12, step=0.5, unit="years"),
)
def three_causes(floor: float, faults: float, eta: float) -> Scene:
    """A falling rate of early failures, a level rate of chance failures and a rising rate of
    wear-out. Their sum has the outline of a bathtub."""
    early, wear = Weibull(0.5, 0.5 / faults), Weibull.from_scale(5, eta)
    start, end = (faults / floor) ** 2, eta * (floor * eta / 5) ** 0.25  # where each equals floor
    marks = [
        Curve(early.hazard, colour="red", dash="dashed", width=1.5, label="I early"),
        Curve([floor, floor], [0, 12], colour="grey", width=1.5, label="II chance"),
        Curve(wear.hazard, colour="green", dash="dotted", width=2, label="III wear-out"),
        Curve(lambda t: early.hazard(t) + floor + wear.hazard(t), label="their sum"),
    ]
    axes = Axis("time t, years", 0, 12, whole=True), Axis("failure rate λ(t), per year", 0, 0.4)
    span = [f"{t:.1f} years" if start < end else "none" for t in (start, end)]
    return Scene([Plot(*axes, marks)], {"region II begins": span[0], "region II ends": span[1]})


def _early_above_floor(values: Mapping[str, Any], moved: str) -> Mapping[str, Any]:
    low = values["early"] < values["floor"]
    return dict.fromkeys(("early", "floor"), values[moved]) if low else {}


@explorer(
    "A bathtub made of straight lines",
    _early_above_floor,
    early=_rate("λ_0", "rate when new", 1e-5, 1e-3, 1e-4),
    t1=Slider("t_1", "end of region I", 100, 4000, 1000, step=100, unit="h"),
    floor=_rate("λ_c", "rate in region II", 1e-5, 1e-3, 2e-5),
    t2=Slider("t_2", "start of region III", 5000, 20000, 10000, step=250, unit="h"),
    k=Slider("k", "wear", 1e-9, 1e-6, 2e-8, unit="h⁻²", log=True),
    beta=Slider("β", "reliability", 0.05, 1, 0.9),
)
def bathtub(early: float, t1: float, floor: float, t2: float, k: float, beta: float) -> Scene:
    """The failure rate falls, stays level and rises; the area under it up to t_β is shaded. Below,
    R(t) with a dot where it has fallen to β."""
    law = PiecewiseHazard([0, t1, t2, t2 + 1000], [early, floor, floor, floor + 1000 * k])
    t = law.time_to(beta)
    time, top = time_axis(max(1.5 * t2, t)), 1.25 * max(early, 2 * floor, law.hazard(t))
    guides = [Rule(x=t1, text="t_1"), Rule(x=t2, text="t_2", row=1)]
    corners = np.r_[0, t1, t2, t2 + np.geomspace(10, 1e7, 13)]
    names = zip((t1 / 2, (t1 + t2) / 2, (t2 + time.reach) / 2), ("I", "II", "III"), strict=True)
    rates = [
        Band(law.hazard, x=np.minimum(corners, t), colour="red", label="area = −ln β"),
        Curve(law.hazard, corners, colour="green"),
    ]
    falling = [
        Curve(law.reliability),
        Curve([beta, beta, 0], [0, t, t], colour="red", dash="dashed", width=1.5),
        *(Note(x, 0.1, name, colour="grey") for x, name in names),
        Rule(x=t1),
        Rule(x=t2),
        Points(t, beta, colour="red"),
    ]
    return Scene(
        [
            Plot(time, Axis(HAZARD.label, reach=top), [*rates, *guides], 200),
            Plot(time, RELIABILITY, falling, 190),
        ],
        {
            "t_β": hours(t),
            "t_β lies in region": "I" if t <= t1 else "II" if t <= t2 else "III",
            "R(t_1)": chance(law.reliability(t1)),
            "R(t_2)": chance(law.reliability(t2)),
            "mean life T_s": hours(law.mttf()),
        },
    )
