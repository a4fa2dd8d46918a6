"""A student's own lifetime law as a live figure."""

import copy
import math

from relwidgets.drawing.axis import Axis
from relwidgets.drawing.lettering import chance, literal, number
from relwidgets.drawing.marks import Curve, Points, Rule
from relwidgets.drawing.plot import Plot
from relwidgets.drawing.scene import Scene
from relwidgets.lifetimes.law import Law
from relwidgets.widgets.common import RELIABILITY
from relwidgets.widgets.controls import Slider
from relwidgets.widgets.explorer import Explorer

_SYMBOLS = {"rate": "λ", "t0": "t_0", "eta": "η", "mu": "μ", "sigma": "σ"}


def horizon(law: Law, *elements: Law) -> float:
    """A round time by which the law's units, or else its elements, have almost all failed."""
    ends = [law.time_to(0.02)]
    if not 0 < ends[0] < math.inf:
        lasting = law.reliability(math.inf)
        level = lasting + 0.02 * (law.reliability(0) - lasting)
        ends = [own.time_to(0.02) for own in elements] + ([law.time_to(level)] if level else [])
    reach = max((end for end in ends if 0 < end < math.inf), default=1.0)
    return Axis("", reach=reach).settled(None).high


def time_slider(end: float) -> Slider:
    step = end / (200 if end != 200 else 400)  # a step of 1 would refuse a typed 2.5
    return Slider("t", "time", 0, end, end / 5, step=step)


def law_figure(given: Law) -> Explorer:
    end = horizon(given)
    time = Axis("time t", 0, end)

    def draw(t: float, **parameters: float) -> Scene:
        """R(t) above, and the failure density and the failure rate below, each with a dot at
        time t."""
        law = copy.copy(given)
        for name, value in parameters.items():
            setattr(law, name, value)
        mean, r, f, rate = law.mttf(), law.reliability(t), law.density(t), law.hazard(t)
        guides = [Rule(x=mean, text="T_s"), Rule(x=t, text="t", row=1, dash="dotted")]
        # A rate that falls from infinity is cut off; NaN leaves the height to the curve.
        top = 1.2 * law.hazard(end / 100) if math.isinf(law.hazard(0)) else math.nan
        density = [Curve(law.density, colour="red"), Points(t, f, colour="red")]
        hazard = [Curve(law.hazard, colour="green"), Points(t, rate, colour="green")]
        return Scene(
            [
                Plot(time, RELIABILITY, [Curve(law.reliability), *guides, Points(t, r)], 200),
                [
                    Plot(time, Axis("failure density f(t)", reach=top), density, 190),
                    Plot(time, Axis("failure rate λ(t)", reach=top), hazard, 190),
                ],
            ],
            {
                "R(t)": chance(r),
                "Q(t)": chance(law.unreliability(t)),
                "f(t)": number(f),
                "λ(t)": number(rate),
                "T_s": number(mean, 5),
                "median t_{0.5}": number(law.time_to(0.5), 5),
            },
        )

    return Explorer("Your lifetime law", draw, {**_sliders(given), "t": time_slider(end)})


def _sliders(law: Law) -> dict[str, Slider]:
    """For each number among the parameters, a range around it, as far as the law takes that."""
    sliders = {}
    for name in law._kept():
        value = getattr(law, name)
        log = name != "mu"  # which is a logarithm already
        if isinstance(value, float) and (value > 0 or not log):
            near = (value / 3, value * 3) if log else (value - 1, value + 1)
            low, high = (_or_own(law, name, float(f"{x:.3g}")) for x in near)
            if low < high:
                label = _SYMBOLS.get(name, literal(name))
                sliders[name] = Slider(label, "", low, high, value, log=log)
    return sliders


def _or_own(law: Law, name: str, value: float) -> float:
    try:
        setattr(copy.copy(law), name, value)
    except ValueError:
        return getattr(law, name)
    return value
