"""Lecture 8: how many three-state elements are best, and in which arrangement."""

import math

import numpy as np

from relwidgets.arguments import Array
from relwidgets.drawing.axis import Axis
from relwidgets.drawing.lettering import chance, number
from relwidgets.drawing.marks import Band, Bars, Curve, Mark, Note, Points, Rule
from relwidgets.drawing.plot import Plot
from relwidgets.drawing.scene import Scene
from relwidgets.drawing.style import Colour
from relwidgets.systems.three_state import best_count, break_even_count
from relwidgets.widgets.controls import Selector, Slider
from relwidgets.widgets.explorer import explorer
from relwidgets.widgets.system_parts import mode_sliders, sum_at_most_one

MOST = 12


def _group(q_z: float, q_p: float, n: Array | int, arrangement: str) -> tuple[Array, Array, Array]:
    """R, Q_z and Q_p of n identical elements."""
    cured, caused = (q_z, q_p) if arrangement == "series" else (q_p, q_z)
    every, none = np.power(float(cured), n), np.power(1.0 - caused, n)
    r = np.where(q_z + q_p < 1 - 1e-12, none - every, 0.0)
    return (r, every, 1 - none) if arrangement == "series" else (r, 1 - none, every)


def _best(q_z: float, q_p: float, arrangement: str) -> tuple[tuple[int, ...], str]:
    """The best n, if there is one, and a sentence about it."""
    try:
        best = best_count(q_z, q_p, arrangement)
    except ValueError as reason:
        return (), str(reason)
    if len(best) == 2:
        return best, f"n_0 is a whole number, so n = {best[0]} and n = {best[1]} tie."
    if best == (1,):
        return best, f"One element is best: in {arrangement}, a second one only does harm."
    beyond = " That lies beyond the right edge of the plot." if best[0] > MOST else ""
    return best, f"R rises up to n = {best[0]}, and falls after it.{beyond}"


@explorer(
    "How many elements are best?",
    adjust=sum_at_most_one,
    **mode_sliders(0.6, 0.2),
    n=Slider("n", "elements", 1, MOST, 1, step=1),
    arrangement=Selector("joined in", ["series", "parallel"]),
)
def best_number(q_z: float, q_p: float, n: int, arrangement: str) -> Scene:
    """Bars give R for each number of elements, with a ring on the best. Beside them, one kind
    of failure grows rarer with every element while the other grows more common."""
    counts = np.arange(1.0, MOST + 1)
    r, short, gap = _group(q_z, q_p, counts, arrangement)
    best, note = _best(q_z, q_p, arrangement)
    peaks = _group(q_z, q_p, np.array(best), arrangement)[0]
    bars = [
        Bars(counts, r, opacity=0.4),
        Bars([n], [r[n - 1]], opacity=1, label="your n"),
        Points(best, peaks, "ring", 6, colour="ink", label="best"),
    ]
    modes = [
        Curve(short, counts, colour="red", label="short Q_z"),
        Curve(gap, counts, "dashed", colour="green", label="open Q_p"),
        Rule(x=n, dash="dotted"),
        Points(n, short[n - 1], colour="red"),
        Points(n, gap[n - 1], colour="green"),
    ]
    ticks = {float(k): str(k) for k in range(1, MOST + 1)}
    across = Axis(f"elements in {arrangement}, n", 0.4, MOST + 0.6, ticks=ticks)
    plots = [
        Plot(across, Axis("reliability R of the group", 0, 1), bars, 290),
        Plot(across, Axis("chance of each failure", 0, 1), modes, 290),
    ]
    results = {
        "short Q_z": chance(short[n - 1]),
        "open Q_p": chance(gap[n - 1]),
        "R": chance(r[n - 1]),
        "n_0": number(break_even_count(q_z, q_p, arrangement)) if best else "none",
        "best n": " or ".join(map(str, best)) or "none",
        "R at the best n": chance(peaks[0]) if best else "none",
    }
    return Scene([plots], results, note)


def border(n: int) -> tuple[Array, Array]:
    """The (q_z, q_p) at which n and n + 1 elements in series tie, that is, where n0 = n.

    With x = q_z / (1 − q_p), that condition reads q_p = xⁿ (1 − q_z). Solve the two together.
    """
    x = np.linspace(0, 1, 40)
    total = np.sum([x**k for k in range(n + 1)], axis=0)
    return 1 - 1 / total, x**n / total


def _map() -> list[Mark]:
    """Series wins below the diagonal. Parallel is its mirror image."""
    marks: list[Mark] = []
    sides: list[tuple[int, Colour]] = [(1, "blue"), (-1, "red")]
    for way, colour in sides:
        for n in range(1, 5):
            q_z, q_p = border(n)
            x, y = (np.r_[q_z, 1, 0], np.r_[q_p, 0, 0])[::way]  # the region where more than n win
            marks.append(Band(y, 0, x, 0.11, colour=colour))
            marks.append(Curve(y[:-2], x[:-2], colour=colour, width=1))
        for text, place in {"2": (0.44, 0.33), "3": (0.655, 0.26), "4": (0.72, 0.195)}.items():
            across, up = place[::way]
            marks.append(Note(across, up, text))
    return [
        *marks,
        Curve([0, 0.5], [0, 0.5], colour="ink", width=1.5),
        Curve([1, 0], [0, 1], colour="grey", width=1.5),
        Note(0.76, 0.055, "5 or more in series"),
        Note(0.01, 0.77, "5 or more", "start"),
        Note(0.01, 0.72, "in parallel", "start"),
        Note(0.3, 0.2, "series", colour="blue"),
        Note(0.19, 0.3, "parallel", colour="red"),
        Note(0.72, 0.7, "impossible: q_z + q_p > 1", colour="grey"),
    ]


_MAP = _map()


@explorer("Series or parallel, and how many?", adjust=sum_at_most_one, **mode_sliders(0.6, 0.2))
def best_arrangement(q_z: float, q_p: float) -> Scene:
    """A map over q_z and q_p. Series is best where shorts are the likelier failure, parallel
    where opens are, and the best number grows with the distance from the diagonal."""
    arrangement = "series" if q_z >= q_p else "parallel"
    best, note = _best(q_z, q_p, arrangement)
    choice, r = "none", math.nan
    if best:
        choice = f"{' or '.join(map(str, best))} in {arrangement}"
        r = float(_group(q_z, q_p, best[0], arrangement)[0])
        likelier = "Shorts" if q_z > q_p else "Opens"
        note = f"{likelier} are the likelier failure, and joining in {arrangement} cures them."
    if best and q_z == q_p:
        choice, note = "one element", "A second element, joined either way, leaves R as it is."
    axes = Axis("short circuit q_z", 0, 1), Axis("open circuit q_p", 0, 1)
    results = {
        "best": choice,
        "its R": chance(r) if best else "none",
        "R of one element": chance(float(_group(q_z, q_p, 1, arrangement)[0])),
    }
    here = Points(q_z, q_p, "cross", 7, colour="ink", label="your element")
    return Scene([Plot(*axes, [*_MAP, here], 380)], results, note)
