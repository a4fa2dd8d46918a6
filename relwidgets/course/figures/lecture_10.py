"""Lecture 10: what failure records say, fitting a law to them, and how sure the fit is."""

from dataclasses import replace
from functools import cache

import numpy as np

from relwidgets.course.datasets import dataset
from relwidgets.course.figures.lecture_01 import PUMP, YEARS
from relwidgets.drawing.axis import Axis
from relwidgets.drawing.estimates import (
    band,
    both_plots,
    reliability_plot,
    staircase,
    weibull_paper,
)
from relwidgets.drawing.lettering import chance, number
from relwidgets.drawing.marks import Bars, Curve, Mark, Points, Rule
from relwidgets.drawing.plot import Plot
from relwidgets.drawing.scene import Scene
from relwidgets.lifetimes.data import FailureData, as_data
from relwidgets.lifetimes.empirical import KaplanMeier, LifeTable, kaplan_meier, life_table
from relwidgets.lifetimes.families import Exponential, LogNormal, Rayleigh, Weibull
from relwidgets.lifetimes.fitting import Fit, fit
from relwidgets.lifetimes.law import Law
from relwidgets.lifetimes.likelihood import log_likelihood
from relwidgets.widgets.controls import Seed, Selector, Slider, Switch
from relwidgets.widgets.explorer import explorer

EIGHT_SENSORS = as_data([3, 7, 10, 15], [5, 8, 12, 18])
AARSET = dataset("aarset_devices")


def _counted(lives: np.ndarray, width: float) -> LifeTable:
    """The table of an inspector who calls every ``width`` until the last unit has failed."""
    failed = np.bincount(np.ceil(lives / width).astype(int) - 1)
    return life_table(width * np.arange(failed.size + 1), failed)


def _rate_bars(table: LifeTable) -> Bars:
    widths = np.diff(table.edges)
    return Bars(table.edges[1:] - widths / 2, table.hazard, 0.94 * widths, 0.55, label="counted")


@explorer(
    "R and λ from counts",
    n=Slider("N", "pumps", 20, 10_000, 100, step=1, log=True),
    width=Slider("Δt", "interval", 0.1, 3, 1, step=0.1, unit="years"),
    seed=Seed(4),
)
def counts(n: int, width: float, seed: int) -> Scene:
    """Dots show the share of a fleet still working at each inspection, close to the true R(t).
    Beside them, bars show the failure rate counted in each interval, around the true λ(t)."""
    table = _counted(PUMP.sample(n, seed), width)
    shares = [
        Curve(PUMP.reliability, colour="red", dash="dashed", label="true"),
        Points(table.edges, np.r_[1, table.reliability], radius=3, label="counted"),
    ]
    rates = [Curve(PUMP.hazard, colour="red", dash="dashed", label="true"), _rate_bars(table)]
    i = min(int(4.05 // width), table.failed.size - 1)
    start, end = table.edges[i : i + 2]
    return Scene(
        [
            [
                Plot(YEARS, Axis("R(t)", 0, 1), shares, 280),
                Plot(YEARS, Axis("λ(t), per year", 0, 1.5), rates, 280),
            ]
        ],
        {
            "one interval": f"{number(start)} to {number(end)} years",
            "failed in it": f"{table.failed[i]:.0f} of {table.working[i]:.0f}",
            "counted λ": f"{number(table.hazard[i], 3)} per year",
            "true λ at its middle": f"{number(PUMP.hazard((start + end) / 2), 3)} per year",
        },
    )


def _histories(data: FailureData, t: float) -> list[Mark]:
    """A line for each unit up to age t, ending in a cross if it failed or a ring if it left."""
    order = np.argsort(data.times)
    ends, failed, rows = data.times[order], order < data.failures.size, np.arange(order.size) + 1
    lines = np.column_stack([0 * ends, np.minimum(ends, t), np.nan * ends]).ravel()
    broke, left = failed & (ends <= t), ~failed & (ends <= t)
    return [
        Curve(np.repeat(rows, 3), lines, colour="grey", width=2),
        Points(ends[broke], rows[broke], "cross", 5.5, colour="red", label="failed"),
        Points(ends[left], rows[left], "ring", 5, label="censored"),
        Rule(x=t),
    ]


def _steps(estimate: KaplanMeier, t: float, label: str) -> Curve:
    times = np.r_[0, estimate.times[estimate.times <= t], t]
    return Curve(estimate.reliability(times), times, steps=True, label=label)


@explorer(
    "Eight sensors, four of them censored",
    t=Slider("t", "age", 0, 18, 11, step=0.5, unit="months"),
    shortcuts=Switch("show two wrong shortcuts"),
)
def censoring(t: float, shortcuts: bool) -> Scene:
    """Each sensor's history is a line that ends in a failure or in censoring. Beside them, the
    Kaplan–Meier estimate of R steps down at each failure and ignores the other endings."""
    data, estimate = EIGHT_SENSORS, kaplan_meier(EIGHT_SENSORS)
    marks: list[Mark] = [_steps(estimate, t, "K–M"), Points(t, estimate.reliability(t))]
    factors = [f"{n - 1}/{n}" for n in estimate.at_risk[estimate.times <= t]]
    results = {
        "at risk just after t": f"{np.count_nonzero(data.times > t)} of 8",
        "the product": " · ".join(factors) or "1",
        "Kaplan–Meier R(t)": chance(estimate.reliability(t), 3),
    }
    if shortcuts:
        dropped, as_failed = kaplan_meier(data.failures), kaplan_meier(data.times)
        marks += [
            replace(_steps(dropped, t, "left out"), colour="red", dash="dashed"),
            replace(_steps(as_failed, t, "as failed"), colour="purple", dash="dotted"),
        ]
        results["censored left out"] = chance(dropped.reliability(t), 3)
        results["censored as failed"] = chance(as_failed.reliability(t), 3)
    months = Axis("age t, months", 0, 20)
    sensors = Axis("sensor", 0.3, 8.7, ticks={i: str(i) for i in range(1, 9)})
    plots = [
        Plot(months, sensors, _histories(data, t), 280),
        Plot(months, Axis("R(t)", 0, 1), marks, 280),
    ]
    return Scene([plots], results)


@explorer(
    "Aarset's 50 devices",
    m=Slider("m", "shape", 0.3, 4, 0.95, step=0.05),
    width=Slider("Δt", "interval", 5, 30, 15, step=1),
)
def aarset(m: float, width: int) -> Scene:
    """The counted failure rate of Aarset's devices is high, then low, then very high. The rate
    of a Weibull law only falls or only rises, and its R(t) misses the data's staircase."""
    law = Weibull(m, t0=float(np.mean(AARSET.failures**m)))  # the best t0 for this m
    rate = Curve(
        law.hazard, np.geomspace(0.1, 90, 100), colour="red", dash="dashed", label="Weibull"
    )
    bars = _rate_bars(_counted(AARSET.failures, width))
    curve = Curve(law.reliability, colour="red", dash="dashed", label="Weibull")
    rates = Plot(
        Axis("time t", 0, 90), Axis("λ(t), logarithmic", 0.002, 0.5, log=True), [bars, rate], 290
    )
    return Scene(
        [[rates, reliability_plot(AARSET, [curve])]],
        {
            "best t_0 for this m": number(law.t0),
            "η": number(law.eta),
            "ln L": number(log_likelihood(law, AARSET), 5),
            "R(90) by this law": chance(law.reliability(90), 3),
            "devices that reached 90": f"{np.count_nonzero(AARSET.times >= 90)} of 50",
        },
    )


FAMILIES: dict[str, type[Law]] = {
    "Weibull": Weibull,
    "exponential": Exponential,
    "Rayleigh": Rayleigh,
    "log-normal": LogNormal,
}
PUBLISHED = {
    "generator fans": dataset("generator_fans"),
    "ball bearings": dataset("ball_bearings"),
    "dialysis catheters": dataset("dialysis_catheters"),
    "Aarset's devices": AARSET,
    "heat-exchanger tubes": dataset("heat_exchanger_tubes"),
}
# In this unit t = 1 lies among the points, so that m tilts the line without throwing it off them.
BEARINGS = FailureData(PUBLISHED["ball bearings"].failures / 100, np.empty(0), "10⁸ revolutions")


def span(ends: tuple[float, float]) -> str:
    return f"{number(ends[0], 3)} to {number(ends[1], 3)}"


@explorer(
    "Fit the ball bearings by eye",
    m=Slider("m", "shape", 0.5, 5, 1, step=0.05),
    t0=Slider("t_0", "parameter", 0.1, 3, 2, step=0.01),
    reveal=Switch("reveal the best fit"),
)
def fit_by_eye(m: float, t0: float, reveal: bool) -> Scene:
    """The lives of 23 ball bearings as a staircase of R(t) and as points on Weibull paper, with
    the curve and the straight line of the Weibull law that the sliders set."""
    law = Weibull(m, t0)
    curves = [Curve(law.reliability, colour="red", dash="dashed", label="yours")]
    lines = [Curve(law.cumulative_hazard, colour="red", dash="dashed", label="yours")]
    results = {"your η": number(law.eta), "your ln L": f"{log_likelihood(law, BEARINGS):.2f}"}
    if reveal:
        best = fit(Weibull, BEARINGS)
        curves.append(Curve(best.law.reliability, colour="ink", width=1.3, label="best"))
        lines.append(Curve(best.law.cumulative_hazard, colour="ink", width=1.3, label="best"))
        results |= {
            "best m": number(best.law.m),
            "best t_0": number(best.law.t0),
            "best η": number(best.law.eta),
            "best ln L": f"{best.log_likelihood:.2f}",
        }
    results = {name: value.replace("-", "−") for name, value in results.items()}
    return Scene([[reliability_plot(BEARINGS, curves), weibull_paper(BEARINGS, lines)]], results)


def _life_test(n: int, running: int, seed: int) -> FailureData:
    """n pumps start together. The test stops at a failure, when ``running`` per cent are left."""
    lives = np.sort(PUMP.sample(n, seed))
    r = max(2, round(n * (100 - running) / 100))
    return FailureData(lives[:r], np.full(n - r, lives[r - 1]), "years")


@explorer(
    "How sure is the fit?",
    n=Slider("N", "pumps tested", 5, 400, 20, step=1, log=True),
    running=Slider("c", "censored", 0, 95, 0, step=1, unit="%"),
    test=Seed(1, "test"),
)
def confidence(n: int, running: int, test: int) -> Scene:
    """A simulated life test with its fitted and its true R(t). Beside it, the estimates of m and
    η with their 95% intervals form a cross, and a ring marks the true values."""
    data = _life_test(n, running, test)
    result = fit(Weibull, data)
    law, (m_ends, eta_ends) = result.law, (result.intervals[name] for name in ("m", "eta"))
    curves = [
        staircase(data),
        Curve(law.reliability, colour="red", dash="dashed", label="fit"),
        Curve(PUMP.reliability, colour="ink", width=1.3, label="true"),
    ]
    cross = [
        Curve([law.eta, law.eta], m_ends, colour="red", label="95% intervals"),
        Curve(eta_ends, [law.m, law.m], colour="red"),
        Points(law.m, law.eta, colour="red", radius=3.5),
        Points(PUMP.m, PUMP.eta, "ring", colour="ink", label="true"),
    ]
    m_axis, eta_axis = Axis("shape m", 0, 5), Axis("η, years", 2, 20, log=True)
    plots = [Plot(YEARS, Axis("R(t)", 0, 1), curves, 290), Plot(m_axis, eta_axis, cross, 290)]
    return Scene(
        [plots],
        {
            "failures r": f"{data.failures.size} of {n}",
            "m (true: 2)": number(law.m, 3),
            "interval for m": span(m_ends),
            "η (true: 5)": number(law.eta, 3),
            "interval for η": span(eta_ends),
            "t_0 (true: 25)": number(law.t0, 3),
        },
        f"Test {test}. At 1.62 years, where the true R is 0.9, the interval for R is "
        f"{span(result.band(PUMP.time_to(0.9)))}.",
    )


@explorer(
    "When did they fail?",
    width=Slider("Δt", "time between inspections", 0.1, 4, 2, step=0.1, unit="years"),
    seed=Seed(1),
)
def inspections(width: float, seed: int) -> Scene:
    """The true R(t) of 200 pumps that are inspected at intervals, with two fits. One uses the
    intervals, and stays near the truth. The other dates each failure when it was found, and lies
    to the right of it."""
    calls = np.ceil(PUMP.sample(200, seed) / width)
    honest = fit(Weibull, between=width * np.column_stack([calls - 1, calls])).law
    late = fit(Weibull, width * calls).law
    times = width * np.arange(calls.max() + 1)
    marks = [
        Points(times, [(calls > k).mean() for k in range(times.size)], radius=3, label="counted"),
        Curve(PUMP.reliability, colour="ink", width=1.3, label="true"),
        Curve(honest.reliability, colour="red", dash="dashed", label="fitted to the intervals"),
        Curve(late.reliability, colour="purple", dash="dotted", label="failed when found"),
    ]
    results = {
        f"{symbol}, {name}": number(getattr(law, parameter), 3)
        for symbol, parameter in (("η", "eta"), ("m", "m"))
        for name, law in (("true", PUMP), ("from the intervals", honest), ("when found", late))
    }
    return Scene([Plot(YEARS, Axis("R(t)", 0, 1), marks, 300)], results)


@cache
def _fans() -> tuple[Fit, Axis, Mark]:
    result, hours = fit(Weibull, PUBLISHED["generator fans"]), Axis("time t, hours", 0, 40_000)
    return result, hours, band(result, hours)


@explorer("How sure is R(t)?", t=Slider("t", "age", 0, 40_000, 8000, step=500, unit="h"))
def confidence_band(t: float) -> Scene:
    """The fans' fitted R(t) lies in a shaded band of 95% intervals. The band is narrow at young
    ages, and opens wide beyond the 11 500 hours that the records reach."""
    result, hours, shade = _fans()
    r, ends = result.law.reliability(t), result.band(t)
    marks = [
        shade,
        staircase(result.data),
        Curve(result.law.reliability, colour="red", dash="dashed", label="Weibull fit"),
        Rule(x=result.data.times.max(), text="the records end"),
        Curve(ends, [t, t], colour="ink"),
        Points(t, r, colour="ink"),
    ]
    results = {"R(t)": chance(r, 3), "95% interval": span(ends)}
    return Scene([Plot(hours, Axis("R(t)", 0, 1), marks, 300)], results)


@cache
def _published_plots(data: str, law: str) -> list[Plot]:
    return both_plots(_published_fits(data)[law], law)


@cache
def _published_fits(data: str) -> dict[str, Fit]:
    return {name: fit(family, PUBLISHED[data]) for name, family in FAMILIES.items()}


@explorer("Which law?", data=Selector("data", list(PUBLISHED)), law=Selector("law", list(FAMILIES)))
def which_law(data: str, law: str) -> Scene:
    """Published failure data with the best law of the chosen family, as R(t) and on Weibull
    paper. The four families are listed by their AIC, the lowest first, and then the chosen law's
    mean life."""
    fits = _published_fits(data)
    ranked = sorted(fits, key=lambda name: fits[name].aic)
    results = {f"AIC, {name}": f"{fits[name].aic:.1f}" for name in ranked}
    results["T_s by this law"] = number(fits[law].law.mttf())
    return Scene([_published_plots(data, law)], results, " ".join(PUBLISHED[data].notes))
