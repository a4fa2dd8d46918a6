"""The made-up infusion pump of lecture 11 and sheet 5. Time is in hours, money in euros.

Every figure is illustrative. Grades on sheet 5 depend on them, so none may change.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import KW_ONLY, dataclass, field, replace
from functools import cached_property, lru_cache
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from relwidgets import arguments
from relwidgets.arguments import Array
from relwidgets.lifetimes.families import Exponential, Rayleigh, Weibull
from relwidgets.lifetimes.law import Law
from relwidgets.lifetimes.mixture import Mixture
from relwidgets.systems.building import m_of_n, parallel, series
from relwidgets.systems.system import System
from relwidgets.typos import watched

LAWS: Mapping[str, Law] = {
    "mains": Exponential(5e-5),
    "battery": Rayleigh(1e-7),
    "controller": Exponential(1e-5),
    "sensor": Mixture([(0.05, Exponential(2e-3)), (0.95, Exponential(2e-5))]),
    "motor": Weibull.from_scale(2, 8000),
}
RATE_Z, RATE_P = 2e-5, 5e-6  # at which a working valve sticks open, and blocks
PRICES = {"mains": 35, "battery": 40, "controller": 90, "sensor": 15, "motor": 70, "valve": 20}
# The fewest of each part that make a pump, and the most that fit in its case.
ROOM = {"battery": (0, 3), "controller": (1, 3), "sensor": (2, 4), "motor": (1, 3), "valve": (1, 6)}


def valve_modes(t: ArrayLike, rate_z: float = RATE_Z, rate_p: float = RATE_P) -> tuple[Any, Any]:
    """q_z(t) and q_p(t) of one valve. The two failures compete: it stays as the first leaves it."""
    rate = rate_z + rate_p
    failed = Exponential(rate).unreliability(t)
    return failed * rate_z / rate, failed * rate_p / rate


@dataclass
class ValveChain(Law):
    """n valves on one tube work until one blocks or all are stuck open: R = (1 − q_p)ⁿ − q_zⁿ.

    A share of both rates is a common cause, which strikes all the valves that still work.
    """

    n: int
    common_cause: float = 0.0

    def _terms(self, t: Array) -> tuple[Array, Array, Array]:
        """a = 1 − q_p, b = q_z and (aⁿ − bⁿ) / (a − b), which keeps its digits as a nears b."""
        q_z, q_p = valve_modes((1 - self.common_cause) * t)
        a, b = np.asarray(1 - q_p), np.asarray(q_z)
        return a, b, np.sum([a**i * b ** (self.n - 1 - i) for i in range(self.n)], axis=0)

    def _cumulative_hazard(self, t: Array) -> Array:
        return np.maximum((RATE_Z + RATE_P) * t - np.log(self._terms(t)[2]), 0)

    def _hazard(self, t: Array) -> Array:
        a, b, ratio = self._terms(t)
        own = self.n * (RATE_P * a ** (self.n - 1) + RATE_Z * b ** (self.n - 1)) / ratio
        return self.common_cause * (RATE_Z + RATE_P) + (1 - self.common_cause) * own


@dataclass
class _Share(Law):
    """A share of another law's failure rate."""

    law: Law
    share: float

    def _cumulative_hazard(self, t: Array) -> Array:
        return self.share * self.law._cumulative_hazard(t)

    def _hazard(self, t: Array) -> Array:
        return self.share * self.law._hazard(t)

    def _corners(self) -> list[float]:
        return self.law._corners()


class PumpPart(NamedTuple):
    """What an element of the diagram stands for: a part, or the common cause of its copies."""

    part: str
    common: bool = False


@dataclass(frozen=True)
class InfusionPump:
    """A design of the made-up infusion pump: how many of each part it has.

    There is always one mains supply. Time is in hours, and money in euros. Taught in lecture 11.

    Parameters
    ----------
    battery : int
        0 to 3, in parallel with the mains.
    controller, motor : int
        1 to 3 of each, in parallel.
    sensor : int
        2 to 4, of which two must work.
    valve : int
        1 to 6 on one tube. They work until one blocks or all are stuck open.
    common_cause : number
        β, from 0 to below 1: the share of a part's failure rate that strikes all its copies at
        once.
    laws : mapping
        Other lifetime laws for parts, as in ``laws={"motor": fitted}``.

    Attributes
    ----------
    system : System
        The block diagram.
    life : Law
        The lifetime law of the whole pump.
    cost : int
        In euros.
    counts : dict
        The number of each part.

    Examples
    --------
    >>> import relwidgets as rw
    >>> pump = rw.InfusionPump(motor=2)
    >>> pump.cost, round(pump.life.reliability(2000), 4)
    (370, 0.8937)
    """

    _: KW_ONLY
    battery: int = 1
    controller: int = 1
    sensor: int = 3
    motor: int = 1
    valve: int = 1
    common_cause: float = 0.0
    laws: Mapping[str, Law] = field(default_factory=dict)

    def __post_init__(self) -> None:
        for part in ROOM:
            object.__setattr__(self, part, _count(part, getattr(self, part)))
        allowed = "a share from 0 up to, but not including, 1"
        arguments.number("common_cause", self.common_cause, allowed, lambda x: 0 <= x < 1)
        object.__setattr__(self, "laws", _laws(self.laws))

    def changed(
        self,
        *,
        battery: int | None = None,
        controller: int | None = None,
        sensor: int | None = None,
        motor: int | None = None,
        valve: int | None = None,
        common_cause: float | None = None,
        laws: Mapping[str, Law] | None = None,
        **unknown: Any,
    ) -> InfusionPump:
        """Another design, the same as this one but for some changes.

        Taught in lecture 11.

        Parameters
        ----------
        battery, controller, sensor, motor, valve, common_cause, laws : optional
            As for ``InfusionPump``. What is left out stays.

        Returns
        -------
        InfusionPump

        Examples
        --------
        >>> import relwidgets as rw
        >>> rw.InfusionPump().changed(motor=2).cost
        370
        """
        if unknown:
            raise ValueError(
                f"You can change {', '.join(ROOM)}, common_cause and laws, not {min(unknown)!r}."
            )
        counts = zip(ROOM, (battery, controller, sensor, motor, valve), strict=True)
        changes: dict[str, Any] = dict(counts, common_cause=common_cause, laws=laws)
        return replace(self, **{name: x for name, x in changes.items() if x is not None})

    @property
    def counts(self) -> dict[str, int]:
        """The number of each part."""
        return {part: getattr(self, part) for part in ROOM}

    @property
    def cost(self) -> int:
        """The price of all the parts, in euros."""
        return PRICES["mains"] + sum(PRICES[part] * n for part, n in self.counts.items())

    @property
    def system(self) -> System:
        """The block diagram. M1 and M2 are motors, and M* is their common cause."""
        return self._layout[0]

    @cached_property
    def life(self) -> Law:
        """The lifetime law of the whole pump."""
        return self.system.lifetime(self._element_laws)

    @watched
    def chances(self, t: ArrayLike) -> dict[str, Any]:
        """The reliability of each element of ``system`` at a time.

        Taught in lecture 11.

        Parameters
        ----------
        t : number or array
            In hours.

        Returns
        -------
        dict
            By name, ready for ``system.reliability`` or ``system.importance``.

        Examples
        --------
        >>> import relwidgets as rw
        >>> round(rw.InfusionPump().chances(2000)["mains"], 4)
        0.9048
        """
        return {name: law.reliability(t) for name, law in self._element_laws.items()}

    @property
    def _layout(self) -> tuple[System, Mapping[str, PumpPart]]:
        return _lay_out(*self.counts.values(), common=self.common_cause > 0)

    @cached_property
    def _element_laws(self) -> dict[str, Law]:
        laws, beta, blocks = {**LAWS, **self.laws}, self.common_cause, self._layout[1]

        def law(part: str, common: bool) -> Law:
            if part == "valve":
                return ValveChain(self.valve, beta)
            if PumpPart(part, True) not in blocks.values():
                return laws[part]
            return _Share(laws[part], beta if common else 1 - beta)

        return {name: law(*block) for name, block in blocks.items()}


@lru_cache(maxsize=256)
def _lay_out(
    battery: int, controller: int, sensor: int, motor: int, valve: int, common: bool
) -> tuple[System, Mapping[str, PumpPart]]:
    """The diagram for these counts, and what each of its elements stands for."""
    valves = f"{valve} valve{'s' * (valve > 1)}"
    blocks = {"mains": PumpPart("mains"), valves: PumpPart("valve")}

    def group(part: str, n: int, needed: int = 1) -> list[System]:
        letter = part[0].upper()
        names = [f"{letter}{i + 1}" for i in range(n)]
        blocks.update(dict.fromkeys(names, PumpPart(part)))
        copies = parallel(*names) if needed == 1 else m_of_n(needed, *names)
        if not common or n == 1:
            return [copies]
        blocks[f"{letter}*"] = PumpPart(part, common=True)
        return [copies, series(f"{letter}*")]

    power = parallel("mains", series(*group("battery", battery))) if battery else "mains"
    rest = [*group("controller", controller), *group("sensor", sensor, 2), *group("motor", motor)]
    return series(power, *rest, valves), blocks


def _count(part: str, value: Any) -> int:
    least, most = ROOM[part]
    allowed = f"a whole number from {least} to {most}"
    return int(arguments.number(part, value, allowed, lambda n: n in range(least, most + 1)))


def _laws(laws: Any) -> dict[str, Law]:
    if not isinstance(laws, Mapping):
        raise ValueError(f'laws must name the part, as in laws={{"motor": law}}, not {laws!r}.')
    for part, law in laws.items():
        if part not in LAWS:
            why = " A valve has two ways to fail, which one law cannot describe." * (
                part == "valve"
            )
            raise ValueError(f"laws may name {', '.join(LAWS)}, not {part!r}.{why}")
        if not isinstance(law, Law):
            raise ValueError(
                f"laws[{part!r}] must be a lifetime law, such as rw.Exponential(1e-5) or the "
                f".law of a fit, not a value of type {type(law).__name__}."
            )
    return dict(laws)
