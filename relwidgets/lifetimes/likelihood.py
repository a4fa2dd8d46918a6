"""The parameters under which the data are most likely.

A failure at t adds ln f(t) = ln λ(t) − H(t) to the log-likelihood, and a unit still running at t
adds ln R(t) = −H(t). For each law, setting the derivatives to zero leaves at most one equation
in one unknown, with a single root. All work is done on ln t, so the unit of time is irrelevant.
"""

import math
from collections.abc import Callable

import numpy as np

from relwidgets.arguments import Array
from relwidgets.lifetimes.data import FailureData
from relwidgets.lifetimes.families import Exponential, LogNormal, Rayleigh, Weibull
from relwidgets.lifetimes.law import Law
from relwidgets.lifetimes.numerics import normal_hazard


def log_likelihood(law: Law, data: FailureData) -> float:
    with np.errstate(divide="ignore"):
        rates = np.log(law.hazard(data.failures))
    spent = law.cumulative_hazard(np.r_[data.failures, data.censored]).sum()
    found = log_chance_between(*law.cumulative_hazard(data.between.T)).sum()
    return -math.inf if np.isinf(spent) else float(rates.sum() - spent + found)


def log_chance_between(before: Array, after: Array) -> Array:
    """ln(R(from) − R(to)), given H at the two times."""
    with np.errstate(divide="ignore", invalid="ignore"):
        return np.where(np.isinf(before), -np.inf, np.log(-np.expm1(before - after)) - before)


def best_exponential(data: FailureData) -> Exponential:
    """λ = failures / total time at work."""
    if not data.times.any():
        raise ValueError("Every time is 0, so the failure rate has no finite estimate.")
    return Exponential(data.failures.size / data.times.sum())


def best_rayleigh(data: FailureData) -> Rayleigh:
    """k = 2 · failures / Σt²."""
    refuse_zero(data, "Rayleigh")
    return Rayleigh(2 * data.failures.size / (data.times**2).sum())


def best_weibull(data: FailureData) -> Weibull:
    """For any m the best t0 is Σt^m / failures. What remains is an equation for m."""
    failed, running = log_times(data, "Weibull")
    last = max(failed.max(), running.max(initial=-np.inf))
    x = np.concatenate([failed, running]) - last  # so that t^m cannot overflow
    mean = failed.mean() - last

    def slope(m: float) -> float:
        powers = np.exp(m * x)
        return 1 / m + mean - (powers * x).sum() / powers.sum()

    m = _root(slope, start=-1 / mean)
    return weibull_law(m, last + math.log(np.exp(m * x).sum() / failed.size) / m)


def weibull_law(m: float, log_eta: float) -> Weibull:
    if abs(log_eta) > 700:
        raise ValueError(
            "There is no usable Weibull estimate: the law is so wide that η would lie outside "
            "1e-300 to 1e300. Check the times, or fit rw.Exponential."
        )
    return Weibull.from_scale(m, math.exp(log_eta))


def best_log_normal(data: FailureData) -> LogNormal:
    """Write (ln t − μ)/σ as bx − a, where x is ln t less the failures' mean and b = 1/σ."""
    failed, running = log_times(data, "log-normal")
    centre, r = failed.mean(), failed.size
    squares = ((failed - centre) ** 2).sum()
    x, units = np.unique(running - centre, return_counts=True)

    def best_a(b: float) -> float:
        return best_shift(b * x[None, :], units, r)[0][0]

    def slope(b: float) -> float:
        return r / b - b * squares - (units * x * normal_hazard(b * x - best_a(b))).sum()

    b = _root(slope, start=1 / max(np.ptp(failed), x.max(initial=0)))
    return LogNormal(centre + best_a(b) / b, 1 / b)


def best_shift(bx: Array, units: np.ndarray, r: int) -> tuple[Array, Array]:
    """The log-normal's best a for each row of bx, and the log-likelihood's curvature there.

    The slope in a is convex and falling, so Newton's method from 0 cannot overshoot.
    """
    a = np.zeros(len(bx))
    for _ in range(100):
        z = bx - a[:, None]
        hazard = normal_hazard(z)
        curvature = r + (units * np.clip(hazard * (hazard - z), 0, 1)).sum(axis=1)
        step = ((units * hazard).sum(axis=1) - r * a) / curvature
        a += step
        if np.all(np.abs(step) < 1e-11 * (1 + a)):
            break
    return a, curvature


def log_times(data: FailureData, family: str) -> tuple[Array, Array]:
    """ln t of the failed and the running units, if they can settle two parameters."""
    refuse_zero(data, family)
    first = data.failures.min()
    if first >= data.times.max() * (1 - 1e-12):
        which = "the only failure is" if data.failures.size == 1 else "all the failures are"
        raise ValueError(
            f"There is no finite {family} estimate: {which} at the largest time, {first:g}, so "
            "an ever narrower law fits ever better. Collect more failures, or fit rw.Exponential."
        )
    # A unit that has run for no time says nothing: R(0) = 1 under every law.
    return np.log(data.failures), np.log(data.censored[data.censored > 0])


def refuse_zero(data: FailureData, family: str) -> None:
    if not data.failures.all():
        raise ValueError(
            f"A failure at time 0 leaves no {family} estimate. Count units that were dead on "
            "arrival separately, or give the time more precisely."
        )


def _root(falling: Callable[[float], float], start: float) -> float:
    """Where a falling function of a positive number crosses zero."""
    from scipy.optimize import brentq

    low = high = start
    while falling(low) <= 0:
        low, high = low / 2, low
    while falling(high) > 0:
        low, high = high, high * 2
    return brentq(falling, low, high, xtol=1e-13 * low)
