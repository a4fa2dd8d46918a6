"""Axes and phrases that many figures share."""

from relwidgets.drawing.axis import Axis
from relwidgets.drawing.lettering import amount, chance, number

RELIABILITY = Axis("reliability R(t)", 0, 1)
DENSITY = Axis("failure density f(t), h⁻¹")
HAZARD = Axis("failure rate λ(t), h⁻¹")


def time_axis(reach: float) -> Axis:
    return Axis("time t, h", reach=reach)


def hours(value: float, digits: int = 5) -> str:
    return f"{number(value, digits)} h"


def years(value: float) -> str:
    return amount(value, "years")


def per_hour(value: float) -> str:
    return f"{number(value)} h⁻¹"


def percent(share: float) -> str:
    """Near 100 % it gains digits, as a probability does."""
    digits = len(chance(share, 3).removeprefix("0.")) if share > 0.99 else 3
    return f"{number(100 * share, max(digits, 3))} %"
