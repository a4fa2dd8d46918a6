"""Fitting 100,000 records, beside scipy's own censored fit.

``python -m tests.benchmarks.fitting`` prints how often the 95% intervals cover the true value.
"""

import time
from contextlib import suppress

import numpy as np
from scipy import stats

import relwidgets as rw
from tests.benchmarks.table import Row

# Each plan gives the number of units and, from the law and their lives, when observation ends.
PLANS = {
    "5 units, all failed": (5, lambda law, lives, rng: np.inf),
    "20 units, stopped at the 4th failure": (20, lambda law, lives, rng: np.sort(lives)[3]),
    "20 units, stopped at R = 0.5": (20, lambda law, lives, rng: law.time_to(0.5)),
    "15 units, half lost at random": (15, lambda law, lives, rng: law.time_to(1 - rng.random(15))),
    "100 units, stopped at R = 0.95": (100, lambda law, lives, rng: law.time_to(0.95)),
}


def coverage(law, plan, trials):
    """For each parameter, the share of simulated tests with 2 or more failures that cover it."""
    n, ending = PLANS[plan]
    rng, hits = np.random.default_rng(2024), []
    while len(hits) < trials:
        lives = law.time_to(1 - rng.random(n))
        ends = np.broadcast_to(ending(law, lives, rng), n)
        failed = lives <= ends
        if failed.sum() >= 2:
            found = rw.fit(type(law), lives[failed], ends[~failed]).intervals
            hits.append([low <= getattr(law, name) <= high for name, (low, high) in found.items()])
    return dict(zip(found, np.mean(hits, axis=0), strict=True))


INSPECTIONS = {
    "30 units, inspected at R = 0.8, 0.6 and 0.4": lambda rng: np.tile([0.8, 0.6, 0.4], (30, 1)),
    "60 units, each inspected once": lambda rng: rng.uniform(0.1, 0.9, (60, 1)),
}


def inspect(law, levels, rng):
    """Inspect each unit at the ages where R has fallen to its row of ``levels``."""
    ages = np.pad(law.time_to(levels), [(0, 0), (1, 1)], constant_values=(0, np.inf))
    passed = (ages < law.time_to(1 - rng.random((len(ages), 1)))).sum(axis=1, keepdims=True)
    return np.take_along_axis(ages, passed + np.array([-1, 0]), axis=1)


def coverage_of_inspections(law, plan, trials):
    rng, hits = np.random.default_rng(2024), []
    while len(hits) < trials:
        with suppress(ValueError):  # these records have no estimate
            found = rw.fit(type(law), between=inspect(law, INSPECTIONS[plan](rng), rng)).intervals
            hits.append([low <= getattr(law, name) <= high for name, (low, high) in found.items()])
    return dict(zip(found, np.mean(hits, axis=0), strict=True))


def seconds(function, *arguments, **options):
    start = time.perf_counter()
    function(*arguments, **options)
    return time.perf_counter() - start


def fit_with_intervals(family, failures, censored):
    return rw.fit(family, failures, censored).intervals


def run():
    rows = []
    for law, theirs in (rw.Weibull(2, 250), stats.weibull_min), (rw.LogNormal(3, 1), stats.lognorm):
        lives, ends = law.sample(100_000, 1), law.sample(100_000, 2)
        failures, censored = lives[lives <= ends], ends[lives > ends]
        fit_with_intervals(type(law), failures[:10], censored[:10])  # imports
        ours = seconds(fit_with_intervals, type(law), failures, censored)
        baseline = seconds(theirs.fit, stats.CensoredData(failures, right=censored), floc=0)
        what = f"{type(law).__name__} fit and intervals, 100,000 records; scipy's fit alone"
        rows.append(Row(what, ours, baseline, "s", 1))
    rng = np.random.default_rng(1)
    spans = inspect(rw.Weibull(2, 250), -np.sort(-rng.random((20_000, 3))), rng)
    ours = seconds(lambda: rw.fit(rw.Weibull, between=spans).intervals)
    baseline = seconds(stats.weibull_min.fit, stats.CensoredData(interval=spans), floc=0)
    what = "Weibull fit and intervals, 20,000 inspected units; scipy's fit alone"
    return [*rows, Row(what, ours, baseline, "s", 1)]


if __name__ == "__main__":
    laws = rw.Exponential(0.01), rw.Weibull(2, 250), rw.LogNormal(-1, 0.7)
    print("| Test | λ | m | t0 | η | μ | σ |\n|---|" + "--:|" * 6)
    for plan in [*PLANS, *INSPECTIONS]:
        measure, trials = (coverage, 2000) if plan in PLANS else (coverage_of_inspections, 200)
        shares = [share for law in laws for share in measure(law, plan, trials).values()]
        print(f"| {plan} | " + " | ".join(f"{100 * share:.1f}" for share in shares) + " |")
