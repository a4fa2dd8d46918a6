"""A group of running units, with spares that wait to take their places."""

import math

import numpy as np

from relwidgets import arguments
from relwidgets.arguments import Array
from relwidgets.lifetimes.families import Exponential, Weibull
from relwidgets.lifetimes.law import Law
from relwidgets.lifetimes.mixture import Mixture
from relwidgets.lifetimes.parameters import assignable
from relwidgets.lifetimes.sums import Gamma
from relwidgets.repair import limits, quantiles
from relwidgets.repair.convolution import LifeSums
from relwidgets.systems.limits import TooLarge
from relwidgets.typos import watched

_PROBES = np.geomspace(1e-20, 1e20, 41)


@watched
def standby(
    law: Law, spares: int = 1, needed: int = 1, dormant_rate: float = 0, switch: float = 1
) -> "Standby":
    """The life of a group in which a waiting spare replaces each unit that fails.

    Nothing is repaired. Lecture 12 teaches it.

    Parameters
    ----------
    law : Law
        The life of one unit while it runs. Any law will do for cold spares behind one running
        unit; ``needed`` above 1 and ``dormant_rate`` above 0 need an exponential one.
    spares : int
        How many units wait at the start, up to 1000.
    needed : int
        How many units must run at once.
    dormant_rate : float
        The failure rate of a waiting spare, per unit of time: 0 is cold, the running rate is hot.
    switch : float
        The probability that a changeover succeeds. One that fails ends the group's life.

    Returns
    -------
    Law
        A law like any other, which can be an element's in ``system.lifetime``.

    Examples
    --------
    >>> round(standby(Exponential(0.2), switch=0.9).reliability(5), 6)
    0.698971
    >>> round(standby(Weibull.from_scale(m=2, eta=1000)).reliability(1500), 6)
    0.634187
    >>> round(standby(Exponential(2e-6), spares=2, needed=4, dormant_rate=2e-7).mttf())
    365999
    """
    return Standby(law, spares, needed, dormant_rate, switch)


@assignable
class Standby(Law):
    """The law that ``standby`` returns."""

    def __init__(
        self, law: Law, spares: int, needed: int, dormant_rate: float, switch: float
    ) -> None:
        if not isinstance(law, Law):
            raise ValueError(
                f"law must be the lifetime law of one unit, such as rw.Exponential(0.2), not "
                f"{law!r}. For a spare system, give system.lifetime(laws)."
            )
        self.law = law
        self.spares = arguments.count("spares", spares)
        self.needed = arguments.count("needed", needed, least=1)
        self.dormant_rate = arguments.non_negative("dormant_rate", dormant_rate)
        self.switch = arguments.probability("switch", switch)
        self._cached: tuple[bytes, Law] | None = None
        self._steep: list[float] = []
        self._refuse_unsupported()

    def _refuse_unsupported(self) -> None:
        general = _constant_rate(self.law) is None
        if general and (self.needed > 1 or self.dormant_rate):
            asked = f"needed={self.needed}" if self.needed > 1 else "a dormant_rate above 0"
            raise ValueError(
                f"standby supports {asked} only for an exponential law, not for {self.law!r}: "
                "the units' ages would then matter. Any law works with needed=1 and cold spares, "
                "and hot spares are rw.m_of_n(...).lifetime(law)."
            )
        if self.spares > limits.SPARES or (
            general and self.switch < 1 and self.spares > limits.SWITCHED_SPARES
        ):
            raise TooLarge(
                f"standby takes up to {limits.SPARES} spares, or {limits.SWITCHED_SPARES} if the "
                f"law is not exponential and the switch may fail, not {self.spares}. The sum of "
                "so many lives is close to a normal law, rw.Normal."
            )

    def _life(self) -> Law:
        """The group's law: built on first use, and again once the unit's law has been changed."""
        with np.errstate(all="ignore"):
            stamp = self.law._cumulative_hazard(_PROBES).tobytes()
            if self._cached is None or self._cached[0] != stamp:
                self._refuse_unsupported()
                self._cached = stamp, self._build()
        return self._cached[1]

    def _build(self) -> Law:
        law, rate = self.law, _constant_rate(self.law)
        if rate is not None:
            total = self.needed * rate
            if not total * self.switch * self.spares:
                return Exponential(total)
            return _ExponentialGroup(total, self.spares, self.dormant_rate, self.switch)
        if isinstance(law, Gamma):
            return Mixture((c, Gamma(k * law.shape, law.rate)) for k, c in self._used().items())
        lives = LifeSums(law)
        parts = [(c, lives.sum_of(k)) for k, c in self._used().items()]
        self._steep = [t for _, part in parts for t in lives.steep_places(part)]
        return Mixture(parts) if len(parts) > 1 else parts[0][1]

    def _used(self) -> dict[int, float]:
        """The probability that the group gets through just so many units."""
        chances = {k + 1: self.switch**k * (1 - self.switch) for k in range(self.spares)}
        chances[self.spares + 1] = self.switch**self.spares
        return {k: chance for k, chance in chances.items() if chance > 0}

    def _cumulative_hazard(self, t: Array) -> Array:
        return self._life()._cumulative_hazard(t)

    def _hazard(self, t: Array) -> Array:
        return self._life()._hazard(t)

    def _time_at(self, h: Array) -> Array:
        return quantiles.times_at(self._life(), h)

    def _corners(self) -> list[float]:
        return [*self._life()._corners(), *self._steep]

    def mttf(self) -> float:
        if _constant_rate(self.law) is not None:
            return self._life().mttf()
        return self.law.mttf() * sum(k * chance for k, chance in self._used().items())

    def variance(self) -> float:
        if _constant_rate(self.law) is not None:
            return self._life().variance()
        used, mean = self._used(), self.law.mttf()
        count = sum(k * chance for k, chance in used.items())
        spread = sum(chance * (k - count) ** 2 for k, chance in used.items())
        return count * self.law.variance() + (spread * mean * mean if spread else 0)

    def __repr__(self) -> str:
        usual = {"spares": None, "needed": 1, "dormant_rate": 0, "switch": 1}
        given = (f"{x}={getattr(self, x):g}" for x in usual if getattr(self, x) != usual[x])
        return f"standby({self.law!r}, {', '.join(given)})"


def _constant_rate(law: Law) -> float | None:
    """λ, if the law is exponential under any of its names."""
    if isinstance(law, Exponential) or (isinstance(law, Gamma) and law.shape == 1):
        return law.rate
    return 1 / law.eta if isinstance(law, Weibull) and law.m == 1 and not law.location else None


class _ExponentialGroup(Law):
    """Running units that fail at ``rate`` in all, and spares that each fail at ``dormant``.

    The failures that meet a bad changeover come at a constant rate, and are fatal at any time:
    they are an element in series. The others come at the rate a. With y = (1 − e^(−νt)) / ν for
    the dormant rate ν, or y = t for cold spares, those leave the group working with probability

        e^(−at) Σ a (a + ν) … (a + (k − 1)ν) y^k / k!,   k = 0 … spares.
    """

    def __init__(self, rate: float, spares: int, dormant: float, switch: float) -> None:
        self._rate, self._spares, self._dormant = rate, spares, dormant
        self._fatal, self._a = rate * (1 - switch), rate * switch
        self._cold = dormant * spares < 1e-17 * self._a

    def _log_terms(self, t: Array) -> tuple[Array, Array]:
        """The logarithms of the sum above, and of its last term."""
        y = t if self._cold else -np.expm1(-self._dormant * t) / self._dormant
        log_y, term, total = np.log(np.minimum(y, 1e300)), np.zeros_like(t), np.zeros_like(t)
        for k in range(self._spares):
            term = term + log_y + math.log((self._a + k * self._dormant) / (k + 1))
            total = np.logaddexp(total, term)
        return total, term

    def _cumulative_hazard(self, t: Array) -> Array:
        from scipy.special import betainc, gammainc

        h = self._a * t - self._log_terms(t)[0]
        # Early on that difference has lost its digits, and Q has a formula of its own.
        early = (h < 0.5) & (self._dormant * t < 5 + math.log(self._spares))
        if self._cold:
            q = gammainc(self._spares + 1, self._a * t[early])
        else:
            lost = -np.expm1(-self._dormant * t[early])
            q = betainc(self._spares + 1, self._a / self._dormant, lost)
        h[early] = -np.log1p(-q)
        return h + self._fatal * t if self._fatal else h

    def _hazard(self, t: Array) -> Array:
        # In the derivative of R, every term cancels but the last.
        total, last = self._log_terms(t)
        return self._fatal + (self._a + self._spares * self._dormant) * np.exp(last - total)

    def _moments(self) -> tuple[float, float]:
        """The mean and the variance, as spares are added one by one."""
        mean = variance = 0.0
        for waiting in range(self._spares + 1):
            leaving = self._rate + waiting * self._dormant
            stay, ends = 1 / leaving, self._fatal / leaving
            variance = stay * stay + (1 - ends) * (variance + ends * mean * mean)
            mean = stay + (1 - ends) * mean
        return mean, variance

    def mttf(self) -> float:
        return self._moments()[0]

    def variance(self) -> float:
        return self._moments()[1]
