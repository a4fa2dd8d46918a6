"""Lecture 10: fitting a law, how sure the fit is, and which law to fit."""

from functools import cache

import numpy as np

from relwidgets.drawing.axis import Axis
from relwidgets.drawing.estimates import both_plots, reliability_plot, staircase, weibull_paper
from relwidgets.drawing.lettering import number
from relwidgets.drawing.marks import Curve, Points
from relwidgets.drawing.plot import Plot
from relwidgets.drawing.scene import Scene
from relwidgets.explorers.controls import Choice, Slider, Switch
from relwidgets.explorers.explorer import explorer
from relwidgets.explorers.measures import PUMP, YEARS
from relwidgets.lifetimes.data import FailureData, dataset
from relwidgets.lifetimes.families import Exponential, LogNormal, Rayleigh, Weibull
from relwidgets.lifetimes.fitting import Fit, fit
from relwidgets.lifetimes.law import Law
from relwidgets.lifetimes.likelihood import log_likelihood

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
    "Aarset's devices": dataset("aarset_devices"),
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
    test=Slider("no.", "repeat the test", 1, 40, 1, step=1),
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
    )


@cache
def _published_fits(data: str) -> dict[str, Fit]:
    return {name: fit(family, PUBLISHED[data]) for name, family in FAMILIES.items()}


@explorer("Which law?", data=Choice("data", list(PUBLISHED)), law=Choice("law", list(FAMILIES)))
def which_law(data: str, law: str) -> Scene:
    """Published failure data with the best law of the chosen family, as R(t) and on Weibull
    paper. The four families are listed by their AIC, the lowest first, and then the chosen law's
    mean life."""
    fits = _published_fits(data)
    ranked = sorted(fits, key=lambda name: fits[name].aic)
    results = {f"AIC, {name}": f"{fits[name].aic:.1f}" for name in ranked}
    results["T_s by this law"] = number(fits[law].law.mttf())
    plots = both_plots(PUBLISHED[data], fits[law].law, law)
    return Scene([plots], results, " ".join(PUBLISHED[data].notes))
