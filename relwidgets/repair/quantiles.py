"""Inverting a costly law at very many levels, as a large sample does."""

import numpy as np

from relwidgets.arguments import Array
from relwidgets.lifetimes import numerics
from relwidgets.lifetimes.law import Law


def times_at(law: Law, h: Array) -> Array:
    """Newton's method on ln H against ln t, from a coarse table. Bisection takes what it misses."""
    t, missed = np.zeros_like(h), np.ones(h.size, dtype=bool)
    if h.size > 500:
        levels = np.geomspace(1e-6, 20, 100)
        marks = numerics.invert(law._cumulative_hazard, levels)
        t = np.exp(np.interp(np.log(h), np.log(levels), np.log(marks)))
        for _ in range(5):
            now = t[missed] = np.nan_to_num(t[missed], nan=1, posinf=1)
            reached = law._cumulative_hazard(now)
            step = np.log(h[missed] / reached) * reached / (now * law._hazard(now))
            t[missed] *= np.exp(step)
            missed[missed] = ~((np.abs(step) < 1e-9) & (np.abs(reached / h[missed] - 1) < 1e-6))
            if not missed.any():
                break
    t[missed] = numerics.invert(law._cumulative_hazard, h[missed])
    return t
