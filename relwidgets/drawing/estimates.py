"""Failure data beside a law: as a Kaplan–Meier staircase, and on Weibull paper."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from relwidgets.drawing.axis import Axis
from relwidgets.drawing.lettering import literal, number
from relwidgets.drawing.marks import Band, Curve, Mark, Points
from relwidgets.drawing.plot import Plot
from relwidgets.drawing.scene import Scene
from relwidgets.lifetimes.data import FailureData, Spans, Times, as_data
from relwidgets.lifetimes.empirical import kaplan_meier
from relwidgets.lifetimes.families import Weibull
from relwidgets.lifetimes.fitting import Fit, fit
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
    shown = _thinned(estimate.times.size)
    if data.between.size:  # a slope across each gap, as nobody saw where in it R fell
        times = np.column_stack([estimate.starts, estimate.times])[shown].ravel()
        heights = np.column_stack([np.r_[1, estimate.steps[:-1]], estimate.steps])[shown].ravel()
        times, heights = np.r_[0, times, data.times.max()], np.r_[1, heights, heights[-1]]
        return Curve(heights, times, width=2, label=label)
    times = np.r_[0, estimate.times[shown], data.times.max()]
    return Curve(estimate.reliability(times), times, steps=True, width=2, label=label)


def reliability_plot(data: FailureData, marks: Sequence[Mark], height: float = 290) -> Plot:
    time = Axis(time_label(data), 0, 1.05 * data.times.max())
    return Plot(time, Axis("R(t)", 0, 1), [staircase(data), *marks], height)


def weibull_paper(
    data: FailureData, marks: Sequence[Mark], height: float = 290, law: Law | None = None
) -> Plot:
    """H = −ln R against t, both on logarithmic scales. The ticks name Q rather than H."""
    estimate = kaplan_meier(data)
    shown = _thinned(estimate.times.size)
    # An inspection measures Q itself, and no jump; but Q = 1 lies off the paper.
    measured = (estimate.starts < estimate.times) & (estimate.steps > 1e-9)
    levels = np.where(measured, estimate.steps, estimate.midpoints())
    times, heights = estimate.times[shown], -np.log(levels[shown])
    seen = times[times > 0] if times.any() else data.times[data.times > 0]
    last = 2 * data.times.max()
    if law:  # on to the scale η, unless that would squeeze the points into a corner
        last = max(last, min(1.3 * law.time_to(1 / math.e), 20 * last))
    across = _log_time_axis(time_label(data), seen.min() / 2, last)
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


def band(result: Fit, axis: Axis, on_paper: bool = False) -> Band:
    """The fit's confidence band along a time axis: of R, or on Weibull paper of H."""
    times = axis.samples()[np.r_[0:24:4, 24:199:8, 199]]
    low, high = result.band(times)
    if on_paper:
        low, high = -np.log(np.clip([high, low], 1e-300, 1 - 1e-15))
    label = f"{100 * result.confidence:g}% band"
    return Band(high, low, times, opacity=0.15, colour="red", label=label)


def _banded(plot: Plot, result: Fit) -> Plot:
    return replace(plot, marks=[*plot.marks, band(result, plot.x, on_paper=plot.y.log)])


def both_plots(result: Fit, label: str) -> list[Plot]:
    """A fitted law and its band against the data: R(t), and the Weibull plot."""
    curve, line = (
        Curve(function, colour="red", dash="dashed", label=label)
        for function in (result.law.reliability, result.law.cumulative_hazard)
    )
    plots = (
        reliability_plot(result.data, [curve]),
        weibull_paper(result.data, [line], law=result.law),
    )
    return [_banded(plot, result) for plot in plots]


def weibull_plot(
    failures: Times | FailureData = (),
    censored: Times | None = None,
    *,
    between: Spans | None = None,
    confidence: float | None = None,
) -> Scene:
    """Show failure data on Weibull paper, where a Weibull law is a straight line (lecture 10).

    A failure is plotted half-way up its step of Q. Inspections are plotted at the estimate of Q.

    Parameters
    ----------
    failures, censored, between
        The data, as for ``rw.fit``.
    confidence : float, optional
        The level of a confidence band to draw around the line, such as 0.95.

    Returns
    -------
    Scene
        A picture of the points and the fitted line, with its m, t0 and η.

    Examples
    --------
    >>> weibull_plot([1, 2, 3, 4, 5], censored=[6] * 100).results["η"]
    '71.83'
    """
    data = as_data(failures, censored, between)
    result = fit(Weibull, data, confidence=0.95 if confidence is None else confidence)
    law = result.law
    line = Curve(law.cumulative_hazard, colour="red", dash="dashed", label="fitted Weibull law")
    plot = weibull_paper(data, [line], 320, law)
    results = {"slope m": number(law.m), "t_0": number(law.t0), "η": number(law.eta)}
    return Scene([plot if confidence is None else _banded(plot, result)], results)
