"""Judging a design of the infusion pump against a target and a budget, for sheet 5."""

import re
from dataclasses import dataclass
from itertools import product
from typing import Any

from relwidgets.checking.result import quote
from relwidgets.course.pump import ROOM, InfusionPump
from relwidgets.lifetimes.families import Weibull

FORM = '{"battery": 1, "controller": 1, "sensor": 3, "motor": 1, "valve": 1}'
TYPED = "battery 1, controller 1, sensor 3, motor 1, valve 1"
TARGET_MISSED, OVER_BUDGET = "target missed", "over budget"
INDEPENDENCE, TOO_MANY_VALVES = "common causes ignored", "too many valves"
_PARTS = {part: part for part in ROOM} | {f"{part}s": part for part in ROOM}
_PARTS["batteries"] = "battery"


@dataclass(frozen=True)
class Brief:
    """What the customer asks for. The motor is a Weibull law with m = 2 and the scale ``eta``."""

    t: int
    common_cause: float
    eta: int
    budget: int
    target: float

    def pump(self, design: Any) -> InfusionPump:
        motor = Weibull.from_scale(2, self.eta)
        return InfusionPump(
            **_counts(design), common_cause=self.common_cause, laws={"motor": motor}
        )

    def missed(self, design: Any) -> dict[str, str]:
        """The limits that a design misses, each with what to tell the student."""
        pump, missed = self.pump(design), {}
        r = pump.life.reliability(self.t)
        if pump.cost > self.budget:
            missed[OVER_BUDGET] = (
                f"It misses the budget: it costs €{pump.cost}, which is "
                f"€{pump.cost - self.budget} too much."
            )
        if r < self.target:
            name, reason = self._reason(pump, r)
            # Rounded down, so that a near miss never reads as the target itself.
            shown = int(r * 1e4) / 1e4
            missed[name] = (
                f"It misses the target: R({self.t} h) = {shown:.4f}, below {self.target}.{reason}"
            )
        if len(missed) == 1:
            [(name, message)] = missed.items()
            met = "reaches the target" if name == OVER_BUDGET else "is within the budget"
            missed[name] = f"{message} It {met}."
        return missed

    def _reason(self, pump: InfusionPump, r: float) -> tuple[str, str]:
        if pump.valve > 1 and pump.changed(valve=pump.valve - 1).life.reliability(self.t) > r:
            return TOO_MANY_VALVES, " Your last valve does more harm than good."
        if pump.changed(common_cause=0).life.reliability(self.t) >= self.target:
            return INDEPENDENCE, " With independent parts it would pass, but they are not."
        return TARGET_MISSED, ""

    def example(self) -> dict[str, int]:
        """One design that passes. Dear ones are the likeliest to, so they are tried first."""
        counts = product(*(range(least, most + 1) for least, most in ROOM.values()))
        pumps = (self.pump(dict(zip(ROOM, row, strict=True))) for row in counts)
        affordable = [pump for pump in pumps if pump.cost <= self.budget]
        for pump in sorted(affordable, key=lambda pump: (abs(pump.valve - 2), -pump.cost)):
            if pump.life.reliability(self.t) >= self.target:
                return pump.counts
        raise ValueError(f"No design meets {self}.")


def _pairs(text: str) -> list[tuple[str, Any]]:
    """Names and numbers in turn, whichever comes first: “motor 2, valves = 2” or “2 motors”."""
    pieces = re.findall(r"[-−]?\d+(?:[.,]\d+)?|[^\W\d]+", text)
    pieces = [x for x in pieces if x.casefold() not in ("and", "x", "dict")]
    names = [x for x in pieces if not x[-1].isdigit()]
    numbers = [x for x in pieces if x[-1].isdigit()]
    if len(names) != len(numbers) or names not in (pieces[::2], pieces[1::2]):
        return []
    values = (float(x.replace(",", ".").replace("−", "-")) for x in numbers)
    return list(zip(names, values, strict=True))


def _counts(design: Any) -> dict[str, Any]:
    """From a dict, or from text. Every part must be there."""
    if isinstance(design, str):
        given = _pairs(design)
    else:
        given = list(design.items()) if isinstance(design, dict) else []
    if not given:
        raise ValueError(f"Give the number of each part, in the form {TYPED}.")
    counts: dict[str, Any] = {}
    for name, n in given:
        part = _PARTS.get(name.strip().casefold())
        if part is None:
            raise ValueError(f"You can choose {', '.join(ROOM)}, but not {quote(name)}.")
        if part in counts:
            raise ValueError(f"The number of {part} is given twice.")
        counts[part] = n
    if absent := [part for part in ROOM if part not in counts]:
        raise ValueError(f"The design has no number for {', '.join(absent)}. The form is {TYPED}.")
    return counts
