"""Failure data beside a law: as a Kaplan–Meier staircase, and on Weibull paper."""

import math
from collections.abc import Sequence

import numpy as np
from numpy.typing import ArrayLike, NDArray

from relwidgets.drawing.axis import Axis
from relwidgets.drawing.lettering import literal, number
from relwidgets.drawing.marks import Curve, Mark, Points
from relwidgets.drawing.plot import Plot
from relwidgets.drawing.scene import Scene
from relwidgets.lifetimes.data import FailureData, as_data
from relwidgets.lifetimes.empirical import kaplan_meier
from relwidgets.lifetimes.families import Weibull
from relwidgets.lifetimes.fitting import fit
from relwidgets.lifetimes.law import Law


def time_label(data: FailureData) -> str:
    return f"time t, {literal(data.unit)}" if data.unit else "time t"


def _thinned(size: int, most: int = 240) -> NDArray[np.intp]:
    """Which of many points to draw: all of those near the ends, and evenly spread ones between."""
    if size <= most:
        return np.arange(size)
    end = np.geomspace(1, size, most // 4).astype(np.intp) - 1
    return np.unique(np.r_[end, size - 1 - end, np.arange(0, size, 2 * size // most)])


def staircase(data: FailureData, label: str = "data") -> Curve:
    """The Kaplan–Meier estimate, up to the longest time observed."""
    estimate = kaplan_meier(data)
    times = np.r_[0, estimate.times[_thinned(estimate.times.size)], data.times.max()]
    return Curve(estimate.reliability(times), times, steps=True, width=2, label=label)


def reliability_plot(data: FailureData, marks: Sequence[Mark], height: float = 290) -> Plot:
    time = Axis(time_label(data), 0, 1.05 * data.times.max())
    return Plot(time, Axis("R(t)", 0, 1), [staircase(data), *marks], height)


def weibull_paper(data: FailureData, marks: Sequence[Mark], height: float = 290) -> Plot:
    """H = −ln R against t, both on logarithmic scales. The ticks name Q rather than H."""
    estimate = kaplan_meier(data)
    shown = _thinned(estimate.times.size)
    times, heights = estimate.times[shown], -np.log(estimate.midpoints()[shown])
    seen = times[times > 0] if times.any() else data.times[data.times > 0]
    across = _log_time_axis(time_label(data), seen.min() / 2, 2 * data.times.max())
    low, high = heights.min() / 2, max(2 * heights.max(), 1.3)
    up = Axis("Q(t), %", low, high, log=True, ticks=_percent_ticks(low, high))
    return Plot(across, up, [*marks, Points(times, heights, radius=3, label="data")], height)


def _log_time_axis(label: str, low: float, high: float) -> Axis:
    if high > 60 * low:
        return Axis(label, low, high, log=True)
    # So short an axis may hold a single power of ten, which is no scale to read a slope from.
    decade = 10.0 ** math.floor(math.log10(low))
    times = [step * decade for step in (1, 2, 5, 10, 20, 50, 100, 200, 500)]
    crowded = high > 12 * low and not 0.01 < low < high < 10_000
    return Axis(label, low, high, log=True, ticks={t: number(t) for t in times[:: 1 + crowded]})


def _percent_ticks(low: float, high: float) -> dict[float, str]:
    """Round percentages, the most wanted first, for as long as they find room."""
    ticks: dict[float, str] = {}
    for percent in (63.2, 10, 1, 0.1, 0.01, 0.001, 0.0001, 99, 30, 3, 0.3, 90):
        at = -math.log1p(-percent / 100)
        if all(abs(math.log(at / other)) > math.log(high / low) / 13 for other in ticks):
            ticks[at] = f"{percent:g}"
    return ticks


def both_plots(data: FailureData, law: Law, label: str) -> list[Plot]:
    """The law against the data: R(t), and the Weibull plot."""
    return [
        plot(data, [Curve(function, colour="red", dash="dashed", label=label)])
        for plot, function in (
            (reliability_plot, law.reliability),
            (weibull_paper, law.cumulative_hazard),
        )
    ]


def weibull_plot(failures: ArrayLike | FailureData, censored: ArrayLike | None = None) -> Scene:
    """Show failure data on Weibull paper, where the fitted Weibull law is a straight line."""
    data = as_data(failures, censored)
    law = fit(Weibull, data).law
    line = Curve(law.cumulative_hazard, colour="red", dash="dashed", label="fitted Weibull law")
    results = {"slope m": number(law.m), "t_0": number(law.t0), "η": number(law.eta)}
    return Scene([weibull_paper(data, [line], 320)], results)
