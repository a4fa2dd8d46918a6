"""The time until a chain first leaves its working states."""

from functools import cached_property

import numpy as np

from relwidgets.arguments import Array
from relwidgets.lifetimes import numerics
from relwidgets.lifetimes.law import Law
from relwidgets.repair import quantiles
from relwidgets.repair.elimination import mean_times
from relwidgets.repair.flow import Flow
from relwidgets.repair.ordering import Sparse
from relwidgets.repair.steady import closed_classes


class FirstFailure(Law):
    """The law that ``Markov.lifetime`` returns.

    ``rates`` joins the working states, and ``failing`` is each one's rate into failure. All the
    failed states are merged into one that is never left, whose probability is Q(t).
    """

    def __init__(self, rates: Sparse, failing: Array, start: Array, name: str) -> None:
        from scipy.sparse import bmat, csr_array

        self._rates, self._failing, self._start, self._name = rates, failing, start, name
        blocks = [[rates, csr_array(failing[:, None])], [None, csr_array((1, 1))]]
        sums = np.zeros((start.size + 1, 3))  # R, Q and f
        sums[:-1, 0], sums[-1, 1], sums[:-1, 2] = 1, 1, failing
        self._flow = Flow(csr_array(bmat(blocks)), np.r_[start, 0], sums)

    def _computed(self, t: Array) -> tuple[Array, Array]:
        r, q, f = self._flow.at(t).T
        return np.where(q < 0.5, -np.log1p(-q), -np.log(r)), f / r

    @cached_property
    def _last(self) -> tuple[float, float, float]:
        """t, H and λ where R is about to lose its digits. The rate is held from there on."""
        level = np.array([-np.log(self._flow.floor)])
        t = numerics.invert(lambda t: self._computed(t)[0], level)
        h, rate = self._computed(t)
        return t[0], h[0], rate[0]

    def _both(self, t: Array) -> tuple[Array, Array]:
        h, rate = self._computed(t)
        if (beyond := h > -np.log(self._flow.floor)).any():
            end, reached, last_rate = self._last
            h[beyond] = reached + last_rate * (t[beyond] - end) if end < np.inf else np.inf
            rate[beyond] = last_rate if end < np.inf else 0
        return h, rate

    def _cumulative_hazard(self, t: Array) -> Array:
        return self._both(t)[0]

    def _hazard(self, t: Array) -> Array:
        return self._both(t)[1]

    def _time_at(self, h: Array) -> Array:
        return quantiles.times_at(self, h)

    @cached_property
    def _moments(self) -> tuple[float, float]:
        """T_s is the sum of the mean times in the states, and one more solution gives E T²."""
        if (closed_classes(self._flow.rates)[:-1] >= 0).any():
            return np.inf, np.inf
        with np.errstate(all="ignore"):
            times_from = mean_times(self._rates, self._failing)
            times = times_from(self._start)
            mean = times.sum()
            variance = mean * (2 * times_from(times / mean).sum() - mean)
        return (float(mean), float(variance)) if mean < np.inf else (np.inf, np.inf)

    def mttf(self) -> float:
        return self._moments[0]

    def variance(self) -> float:
        return self._moments[1]

    def __reduce__(self) -> tuple[type, tuple[Sparse, Array, Array, str]]:
        return FirstFailure, (self._rates, self._failing, self._start, self._name)

    def __repr__(self) -> str:
        return f"{self._name}.lifetime()"
