"""Axes and phrases that many figures share."""

from relwidgets.drawing.axis import Axis
from relwidgets.drawing.lettering import number

RELIABILITY = Axis("reliability R(t)", 0, 1)
DENSITY = Axis("failure density f(t), h⁻¹")
HAZARD = Axis("failure rate λ(t), h⁻¹")


def time_axis(reach: float) -> Axis:
    return Axis("time t, h", reach=reach)


def hours(value: float) -> str:
    return f"{number(value, 5)} h"


def per_hour(value: float) -> str:
    return f"{number(value)} h⁻¹"


def percent(share: float) -> str:
    return f"{number(100 * share, 3)} %"
