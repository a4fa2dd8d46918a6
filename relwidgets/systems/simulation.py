"""Estimating R by drawing the states of the elements at random."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from relwidgets import arguments
from relwidgets.arguments import Array
from relwidgets.systems import limits, values
from relwidgets.systems.logic import Logic


@dataclass(frozen=True, eq=False, repr=False)
class Simulation:
    """The result of ``System.simulate``: an estimate of R, and how far to trust it.

    The interval is Clopper and Pearson's. It covers R with at least the stated confidence, and does
    not shrink to a point when no failure happens to be drawn. Taught in lecture 9.

    Attributes
    ----------
    outcomes : array of bool
        Whether the system worked in each trial.
    confidence : float
        Of the interval.
    trials, failures : int
        How many trials there were, and in how many the system failed.
    reliability : float
        The share of the trials in which it worked.
    interval : (float, float)
        The confidence interval of R.

    Examples
    --------
    >>> import relwidgets as rw
    >>> run = rw.parallel("a", "b").simulate(0.5, trials=1000)
    >>> run.trials, run.interval[0] < 0.75 < run.interval[1]
    (1000, True)
    """

    outcomes: NDArray[np.bool_]
    confidence: float

    @property
    def trials(self) -> int:
        """The number of trials."""
        return len(self.outcomes)

    @property
    def failures(self) -> int:
        """The number of trials in which the system failed."""
        return self.trials - int(self.outcomes.sum())

    @property
    def reliability(self) -> float:
        """The share of the trials in which the system worked."""
        return (self.trials - self.failures) / self.trials

    @property
    def interval(self) -> tuple[float, float]:
        """(lower, upper): the confidence interval of R."""
        lower, upper = self._interval(self.trials - self.failures, self.trials)
        return float(lower), float(upper)

    def running(self, at: ArrayLike | None = None) -> tuple[Any, Array, Array, Array]:
        """The estimate as it stood after the first n trials.

        Taught in lecture 9.

        Parameters
        ----------
        at : list of int, optional
            The values of n. By default up to 200, evenly spaced on a logarithmic axis.

        Returns
        -------
        (n, estimate, lower, upper)
            Four arrays of one length.

        Examples
        --------
        >>> import relwidgets as rw
        >>> run = rw.parallel("a", "b").simulate(0.5, trials=1000)
        >>> n, estimate, lower, upper = run.running([10, 1000])
        >>> float(estimate[-1]) == run.reliability
        True
        """
        if at is None:
            at = np.unique(np.geomspace(1, self.trials, 200).round())
        allowed = f"whole numbers from 1 to {self.trials}"
        n = arguments.numbers(
            "at", at, allowed, lambda n: (n >= 1) & (n <= self.trials) & (n == n.round())
        ).astype(int)
        worked = self.outcomes.cumsum()[n - 1]
        return n, worked / n, *self._interval(worked, n)

    def _interval(self, worked: Any, n: Any) -> tuple[Array, Array]:
        from scipy.special import betaincinv

        tail = (1 - self.confidence) / 2
        lower = betaincinv(np.maximum(worked, 1), n - worked + 1, tail)
        upper = betaincinv(worked + 1, np.maximum(n - worked, 1), 1 - tail)
        return np.where(worked == 0, 0.0, lower), np.where(worked == n, 1.0, upper)

    def __repr__(self) -> str:
        lower, upper = self.interval
        digits = max(4, len(str(self.trials)))
        return (
            f"R ≈ {self.reliability:.{digits}f}, {100 * self.confidence:g}% interval "
            f"{lower:.{digits}f} to {upper:.{digits}f} "
            f"({self.failures} of {self.trials} trials failed)"
        )


def simulate(
    system: Logic, p: Any, q: Any, trials: int, seed: Any, confidence: float
) -> Simulation:
    letter, given = values.either(p, q)
    chances = [
        arguments.probability(f"{letter} for element {name!r}", value)
        for name, value in values.by_name(letter, given, system.elements).items()
    ]
    trials = arguments.count("trials", trials, least=1)
    confidence = arguments.number("confidence", confidence, "between 0 and 1", lambda c: 0 < c < 1)
    most = min(limits.TRIALS, 100 * limits.TRIALS // max(1, len(chances)))
    if trials > most:
        raise limits.TooLarge(f"trials must be at most {most:,} for this system, not {trials:,}.")
    rng = arguments.generator(seed)

    # Drawn trial by trial, so that a longer run with the same seed continues a shorter one.
    levels, outcomes = np.array(chances) if q is None else 1 - np.array(chances), []
    step = max(64, 4_000_000 // max(1, len(chances)))
    for start in range(0, trials, step):
        size = min(step, trials - start)
        drawn = rng.random((size, len(chances))) < levels
        outcomes.append(outcomes_of(system, drawn))
    return Simulation(np.concatenate(outcomes), confidence)


def outcomes_of(system: Logic, states: NDArray[np.bool_]) -> NDArray[np.bool_]:
    """Whether the system works in each row of a table with one column for each element."""
    packed = np.packbits(states.T, axis=1, bitorder="little")
    bits = (int.from_bytes(row.tobytes(), "little") for row in packed)
    result = system._outcomes(dict(zip(system.elements, bits, strict=True)), len(states))
    raw = np.frombuffer(result.to_bytes(len(states) // 8 + 1, "little"), dtype=np.uint8)
    return np.unpackbits(raw, count=len(states), bitorder="little").astype(bool)
