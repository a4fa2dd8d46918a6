"""The law of a sum of independent lives, for any law of one life.

Q(t) = ∫ f₁(u) Q₂(t − u) du, and likewise R. Whichever of the two is small is integrated, in
logarithms, so both tails keep their digits. The results are kept as ln H against ln t, which is
nearly straight for every law, and so a sum is as quick to use as a formula.
"""

import numpy as np
from numpy.typing import NDArray

from relwidgets.arguments import Array
from relwidgets.lifetimes.law import Law
from relwidgets.repair import chebyshev, quantiles

Mask = NDArray[np.bool_]
TOLERANCE = 5e-9  # of the table; each piece of an integral gets a share of it
# A law's landmarks: the values of H at which pieces end. The one in the middle is the median.
_LEVELS = np.array([1e-140, 1e-30, 1e-6, 0.01, np.log(2), 6, 60, 1e3])
_MEDIAN = 4
_NODES, _WEIGHTS = chebyshev.nodes(32), chebyshev.weights(32)


class LifeSums:
    """The sums of so many lives of one law. Each is built from its two halves, once."""

    def __init__(self, law: Law) -> None:
        self.law = law
        corners = np.unique([0.0, *law._corners()])
        with np.errstate(all="ignore"):
            self.origin = corners[law._cumulative_hazard(corners) == 0].max(initial=0)
            self.marks = np.minimum(law._time_at(_LEVELS), 1e300)
        self._sums: dict[int, Law] = {1: law}

    def sum_of(self, count: int) -> Law:
        if count not in self._sums:
            halves = self.sum_of(count // 2), self.sum_of(count - count // 2)
            with np.errstate(all="ignore"):
                self._sums[count] = Convolution(self, count, *halves)
        return self._sums[count]

    def steep_places(self, part: Law) -> list[float]:
        """Times around each fall of R that is so abrupt that an integral might step over it."""
        times = part.edges if isinstance(part, Convolution) else self.marks
        close = np.flatnonzero(times[1:] < 1.05 * times[:-1])
        return [*times[close], *times[close + 1]]

    def marks_of(self, part: Law) -> Array:
        return part.marks if isinstance(part, Convolution) else self.marks


class Convolution(Law):
    """``count`` lives, as the sum of ``first`` and ``second``. None ends before ``origin``."""

    def __init__(self, lives: LifeSums, count: int, first: Law, second: Law) -> None:
        self._lives, self._count, self._halves = lives, count, (first, second)
        self._origin = count * lives.origin
        self._at_start = -np.log1p(-(lives.law.unreliability(0) ** count))  # all may be dead
        corners = np.unique(np.add.outer(*([0.0, *half._corners()] for half in self._halves)))
        corners = corners[corners >= self._origin]
        self._kinks = corners if corners.size <= 50 else corners[:1]  # many kinks are gentle ones
        marks = lives.marks_of(first) + lives.marks_of(second)
        self._median = marks[_MEDIAN]
        ages = np.maximum(marks - self._origin, max(1e-280, 1e-10 * self._origin))
        # A law may end for certain, with H = ∞, so the table stops just short of the last mark.
        ages[-1] -= 1e-4 * (ages[-1] - ages[_MEDIAN])
        ages[0] = min(ages[0], ages[-1] * (1 - 1e-9))  # for a law that never fails
        kinks = np.clip(self._kinks - self._origin, ages[0], ages[-1])
        edges = np.unique(np.log(np.minimum(np.r_[ages, kinks], ages[-1])))
        self._table = chebyshev.Interpolant(self._log_hazard, edges)
        self._end = self._origin + ages[-1:]
        self.edges = self._origin + np.exp(self._table.edges)
        self.marks = self._origin + np.exp(self._table.roughly_at(np.log(_LEVELS)))

    def _log_hazard(self, x: Array) -> tuple[Array, Array]:
        """ln H at the ages e^x, and the error that the rounding of t and H leaves in it."""
        age = np.exp(x)
        t, allowed = self._origin + age, TOLERANCE + 1e-14 * self._origin / age
        batches = np.array_split(np.arange(t.size), 1 + t.size // 200)
        h = np.concatenate([self._integrated(t[i], allowed[i]) for i in batches])
        return np.log(np.clip(h, 1e-305, 1e300)), allowed

    def _integrated(self, t: Array, allowed: Array) -> Array:
        """H(t). Each half has its share of t: one or the other falls short of it, or neither."""
        first, second = self._halves
        early, marks = t < self._median, self._lives.marks_of
        share = t * (self._count // 2 / self._count)
        one = other = _short_first(first, marks(first), second, t, share, early, allowed)
        if second is not first:
            other = _short_first(second, marks(second), first, t, t - share, early, allowed)
        either = np.logaddexp(one, other)
        h1, h2 = first._cumulative_hazard(share), second._cumulative_hazard(t - share)
        q = np.exp(either) - np.expm1(-h1) * np.expm1(-h2)  # "both short" was counted twice
        return np.where(early, -np.log1p(-q), -np.logaddexp(either, -h1 - h2))

    def _remote(self, t: Array) -> tuple[Array, Array]:
        """H, but for a constant, and λ past the table, where R < exp(−1000).

        So long a life is owed to one unit alone or to all in equal shares, whichever is likelier.
        """
        law, count = self._lives.law, self._count
        alone, shared = law._cumulative_hazard(t), count * law._cumulative_hazard(t / count)
        rates = law._hazard(t), law._hazard(t / count)
        return np.minimum(alone, shared), np.where(alone < shared, *rates)

    def hazards(self, t: Array) -> tuple[Array, Array]:
        """H and λ, from one look at the table."""
        x = np.log(np.clip(t - self._origin, 0, self._end - self._origin))
        log_h, slope = self._table.with_slope(x)
        h, rate = np.exp(log_h), np.exp(log_h - x) * np.maximum(slope, 0)
        unborn = t <= self._origin
        h[unborn], rate[unborn] = self._at_start, 0
        if (remote := t > self._end).any():
            beyond, rate[remote] = self._remote(t[remote])
            h[remote] += beyond - self._remote(self._end)[0]
        return h, rate

    def _cumulative_hazard(self, t: Array) -> Array:
        return self.hazards(t)[0]

    def _hazard(self, t: Array) -> Array:
        rate = self.hazards(t)[1]
        if (start := t == self._origin).any():  # H starts as a power of the age
            low = np.array([self._table.low])
            log_h, power = self._table.with_slope(low)
            rate[start] = np.exp(log_h - low) * np.float64(0) ** (np.round(power, 4) - 1)
            if self._at_start:  # or at once, where all but one unit were dead
                law, count = self._lives.law, self._count
                others = count * law.unreliability(0) ** (count - 1)
                rate[start] = others * law.density(0) * np.exp(self._at_start)
        return rate

    def _time_at(self, h: Array) -> Array:
        return quantiles.times_at(self, h)

    def _corners(self) -> list[float]:
        return self._kinks.tolist()


def _short_first(
    first: Law, marks: Array, second: Law, t: Array, share: Array, early: Mask, allowed: Array
) -> Array:
    """ln ∫ f₁(u) g(t − u) du from 0 to ``share``; g is the second law's Q if ``early``, else R.

    The pieces of all the times are worked together, and each is split until it is accurate.
    """
    least, most = 1e-14 * t[:, None], share[:, None]
    fixed = np.tile([*marks[3:-1], *first._corners()], (t.size, 1))
    cuts = np.c_[least, most * [1e-6, 0.01, 1], fixed, t[:, None] - second._corners()]
    cuts = np.sort(np.clip(cuts, least, most))

    def enough(guess: Array) -> Array:
        return guess + np.log(allowed / 25 * np.where(early, 1, np.maximum(-guess, 1)))

    # g is monotone, so the ends of a piece bound its integral, and often closely enough.
    h = first._cumulative_hazard(cuts.ravel()).reshape(cuts.shape)
    log_g = _log_chance(second, t[:, None] - cuts, early)
    chance = np.log(-np.expm1(h[:, :-1] - h[:, 1:])) - h[:, :-1]
    low = np.fmax(chance + np.minimum(log_g[:, :-1], log_g[:, 1:]), -np.inf)
    high = chance + np.maximum(log_g[:, :-1], log_g[:, 1:])
    total = np.log(-np.expm1(-h[:, 0])) + log_g[:, 0]  # below the first cut, g is constant
    guess = np.logaddexp(total, np.logaddexp.reduce(low, axis=1))
    bounded = high + np.log(-np.expm1(low - high)) < enough(guess)[:, None]
    total = np.logaddexp(total, np.logaddexp.reduce(np.where(bounded, low, -np.inf), axis=1))
    owner, place = np.nonzero((cuts[:, :-1] < cuts[:, 1:]) & ~bounded)
    left, right = cuts[owner, place], cuts[owner, place + 1]
    while owner.size:
        value, error = _pieces(first, second, t[owner], early[owner], left, right)
        guess = total.copy()
        np.logaddexp.at(guess, owner, value)
        rough = (error > enough(guess)[owner]) & (right > left * (1 + 1e-14))
        rough &= np.bincount(owner, rough)[owner] < 100  # so many are chasing rounding noise
        np.logaddexp.at(total, owner[~rough], value[~rough])
        ways = 2 if rough.sum() > 30 else 6  # a round costs more than a few pieces do
        owner, left, right = owner[rough].repeat(ways), left[rough, None], right[rough, None]
        cuts = np.hstack([left * (right / left) ** (np.arange(ways) / ways), right])
        left, right = cuts[:, :-1].ravel(), cuts[:, 1:].ravel()
    return total


def _pieces(
    first: Law, second: Law, t: Array, early: Mask, left: Array, right: Array
) -> tuple[Array, Array]:
    """The logarithms of ∫ f₁(u) g(t − u) du on each piece, and of an estimate of its error.

    Where R₁ falls gently, the integral is taken as the exact chance of the piece times the mean of
    g under the weights f₁. That stays right where f₁ is infinite, or peaks between the nodes.
    """
    half = np.log(right / left) / 2
    u = left[:, None] * np.exp(half[:, None] * (1 + _NODES))
    u[:, -1] = right
    h, rate = (x.reshape(u.shape) for x in _hazards(first, u.ravel()))
    gone = h - h[:, :1]
    log_f = np.log(rate * u) - gone
    log_f[~np.isfinite(log_f)] = -1e300
    log_g = np.maximum(_log_chance(second, t[:, None] - u, early), -1e300)

    peak = log_f.max(axis=1)
    log_f -= peak[:, None]
    top = (log_fg := log_f + log_g).max(axis=1)
    f, fg = np.exp(log_f), np.exp(log_fg - top[:, None])
    share = np.fmax(-np.expm1(-gone[:, -1]), 0)
    log_seen = peak + np.log(half * (seen := f @ _WEIGHTS))
    unseen = np.fmin(np.abs(np.exp(log_seen) / share - 1), 1)
    spread = -np.expm1(-np.abs(log_g[:, 0] - log_g[:, -1]))

    gentle = gone[:, -1] < 3
    total = fg @ _WEIGHTS
    value = np.where(gentle, np.log(share), log_seen) - h[:, 0] + top + np.log(total / seen)
    unresolved = chebyshev.roughness(fg - f * (gentle * total / seen)[:, None]) / total / 10
    error = value + np.log(unresolved + gentle * unseen * spread)
    worst = np.log(share * spread) - h[:, 0] + np.maximum(log_g[:, 0], log_g[:, -1])
    return value, np.where((unseen > 1e-3) & (h[:, 0] < 30), np.maximum(error, worst), error)


def _hazards(law: Law, t: Array) -> tuple[Array, Array]:
    if isinstance(law, Convolution):
        return law.hazards(t)
    return law._cumulative_hazard(t), law._hazard(t)


def _log_chance(law: Law, t: Array, failed: Mask) -> Array:
    """ln Q in the rows of t that are marked ``failed``, and ln R in the others."""
    logs = -law._cumulative_hazard(t.ravel()).reshape(t.shape)
    logs[failed] = np.log(-np.expm1(logs[failed]))
    return logs
