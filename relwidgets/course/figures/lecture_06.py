"""Lecture 6: systems of exponential elements, as time passes."""

from itertools import combinations
from math import log

from relwidgets.drawing.axis import Axis
from relwidgets.drawing.lettering import chance, number
from relwidgets.drawing.marks import Band, Curve, Mark, Points, Rule
from relwidgets.drawing.plot import Plot
from relwidgets.drawing.scene import Scene
from relwidgets.lifetimes.families import Exponential
from relwidgets.systems.building import m_of_n, parallel, series
from relwidgets.widgets.common import RELIABILITY, years
from relwidgets.widgets.controls import Slider
from relwidgets.widgets.explorer import explorer

YEARS = Axis("time t, years", 0, 40)
ALL_THREE, ANY_OF_THREE = series(1, 2, 3), parallel(1, 2, 3)
PAIR, MAJORITY = parallel(1, 2), m_of_n(2, 1, 2, 3)


def _rate(symbol: str, meaning: str, start: float) -> Slider:
    return Slider(symbol, meaning, 0.05, 1, start, unit="yr⁻¹", log=True)  # T_s stays in sight


def _time(start: float) -> Slider:
    return Slider("t", "time", 0, 40, start, step=0.1, unit="years")


@explorer(
    "The same three elements, in series and in parallel",
    rate1=_rate("λ_1", "element 1", 0.1),
    rate2=_rate("λ_2", "element 2", 0.2),
    rate3=_rate("λ_3", "element 3", 0.3),
    t=_time(20),
)
def series_and_parallel(rate1: float, rate2: float, rate3: float, t: float) -> Scene:
    """R(t) of three elements in series lies below all of their own curves, and in parallel above
    them all. The shaded area under each system's curve is its mean life."""
    rates = (rate1, rate2, rate3)
    laws = {k: Exponential(rate) for k, rate in enumerate(rates, 1)}
    subsets = (subset for size in (1, 2, 3) for subset in combinations(rates, size))
    longest = sum((-1) ** (len(subset) + 1) / sum(subset) for subset in subsets)
    times = YEARS.samples()
    own = [Curve(x.reliability(times), times, "dashed", 1.2, colour="grey") for x in laws.values()]
    own[0].label = "elements"
    plots = []
    results: dict[str, str] = {}
    for name, system, mean in (
        ("series", ALL_THREE, 1 / sum(rates)),
        ("parallel", ANY_OF_THREE, longest),
    ):
        law = system.lifetime(laws)
        curve, r = law.reliability(times), law.reliability(t)
        marks = [Band(curve, x=times, opacity=0.15), *own, Curve(curve, times)]
        marks += [Rule(x=mean, text="T_s", colour="red"), Points(t, r)]
        plots.append(Plot(YEARS, Axis(f"R(t) in {name}", 0, 1), marks, 280))
        results |= {f"{name}, R(t)": chance(r, 6), f"{name}, T_s": years(mean)}
    return Scene([plots], results)


@explorer(
    "The failure rate of a parallel pair",
    rate1=_rate("λ_1", "element 1", 0.2),
    rate2=_rate("λ_2", "element 2", 0.2),
    t=_time(5),
)
def system_rate(rate1: float, rate2: float, t: float) -> Scene:
    """The density of a parallel pair rises from zero and falls again. Its failure rate also starts
    at zero, and ends at the smaller of the two elements' rates."""
    law = PAIR.lifetime({1: Exponential(rate1), 2: Exponential(rate2)})
    times, least = YEARS.samples()[::2], min(rate1, rate2)
    times[-1] = YEARS.high
    rates, rate, r = law.hazard(times), law.hazard(t), law.reliability(t)
    densities = [
        Curve(rates * law.reliability(times), times, colour="red"),
        Points(t, rate * r, colour="red"),
    ]
    hazards = [
        Curve(rates, times, colour="green"),
        Rule(y=least, text="the smaller λ", row=1 if rate1 != rate2 else 0),
        Points(t, rate, colour="green"),
    ]
    return Scene(
        [
            [
                Plot(YEARS, Axis("failure density f(t), per year"), densities),
                Plot(YEARS, Axis("failure rate λ(t), per year", reach=1.3 * least), hazards),
            ]
        ],
        {
            "R(t)": chance(r),
            "f(t)": f"{number(rate * r)} per year",
            "λ(t)": f"{number(rate)} per year",
        },
    )


@explorer("Two of three against one", rate=_rate("λ", "each element", 0.1), t=_time(1))
def two_of_three(rate: float, t: float) -> Scene:
    """R(t) of a two-of-three system starts above that of a single element, crosses it at R = 0.5,
    and stays below it from then on."""
    single = Exponential(rate)
    voted, crossing = MAJORITY.lifetime(single), log(2) / rate
    marks: list[Mark] = [
        Curve(single.reliability, dash="dashed", colour="red", label="one element"),
        Curve(voted.reliability, label="2 of 3"),
        Rule(x=crossing, text="they cross"),
        Points(t, single.reliability(t), "ring", colour="red"),
        Points(t, voted.reliability(t)),
    ]
    return Scene(
        [Plot(YEARS, RELIABILITY, marks, 280)],
        {
            "R(t), one element": chance(single.reliability(t)),
            "R(t), 2 of 3": chance(voted.reliability(t)),
            "they cross at": years(crossing),
            "T_s, one element": years(1 / rate),
            "T_s, 2 of 3": years(5 / (6 * rate)),
        },
    )
