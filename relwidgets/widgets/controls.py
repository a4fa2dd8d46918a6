"""What a student can set. A control only describes itself; ``view.py`` makes its widget."""

import math
import re
from collections.abc import Sequence
from dataclasses import KW_ONLY, dataclass
from functools import cached_property
from typing import Any

from relwidgets import arguments
from relwidgets.drawing import lettering

# The stops of a logarithmic slider within one decade: evenly spread, yet round.
_DECADE = (10, 11, 12, 13, 15, 16, 18, 20, 22, 25, 28, 30, 33, 36, 40, 45, 50, 55, 60, 70, 80, 90)


class Control:
    label: str
    start: Any

    def checked(self, name: str, value: Any) -> Any:
        """``value`` if this control can take it; otherwise a ValueError."""
        return value

    def describe(self, value: Any) -> str:
        return f"{self.label}: {lettering.literal(value)}"

    def help(self) -> str:
        """What it takes, for the figure's docstring."""
        return self.label


@dataclass
class Slider(Control):
    """``label`` is the symbol. With ``step=1`` it gives whole numbers only, even if ``log``."""

    label: str
    meaning: str
    low: float
    high: float
    start: float
    _: KW_ONLY
    step: float = 0.01
    unit: str = ""
    log: bool = False

    @cached_property
    def stops(self) -> list[float]:
        """The values that dragging gives. A typed value may lie between them."""
        if self.log:
            powers = range(math.floor(math.log10(self.low)) - 1, math.ceil(math.log10(self.high)))
            values = [float(f"{digits}e{power}") for power in powers for digits in _DECADE]
        else:
            steps = range(math.ceil((self.high - self.low) / self.step))
            values = [float(f"{self.low + i * self.step:.10f}") for i in steps]
        inside = {self.low, self.high, *(v for v in values if self.low < v < self.high)}
        return sorted({round(v) for v in inside} if self.whole else inside)

    @property
    def whole(self) -> bool:
        return self.step == 1

    def checked(self, name: str, value: Any) -> float:
        kind = "a whole number" if self.whole else "a number"
        value = arguments.number(
            name,
            value,
            f"{kind} from {self.low:g} to {self.high:g}",
            lambda x: self.low <= x <= self.high and (x.is_integer() or not self.whole),
        )
        return int(value) if self.whole else value

    def read(self, text: str) -> float:
        """A typed value: ``0,002``, ``2e-3``, ``2·10^-3`` or ``8 760 h``."""
        bare = re.sub(r"\s", "", text.strip().removesuffix(self.unit))
        bare = re.sub(r"[·*x×]10(\^|\*\*)|(?<=^)10\^", lambda m: "e" if m[1] else "1e", bare)
        name = lettering.as_plain(self.label)
        if re.fullmatch(r"[1-9]\d{0,2},\d{3}", bare):
            readings = [float(bare.replace(",", mark)) for mark in (".", "")]
            if self.low <= readings[1] <= self.high:
                raise ValueError(
                    f"{text!r} could mean {readings[0]:g} or {readings[1]:g}. Type one of those."
                )
        try:
            value = float(bare.replace(",", ".").replace("−", "-"))
        except ValueError:
            raise ValueError(f"{name} needs a number such as 0.5 or 2e-3, not {text!r}.") from None
        return self.checked(name, value)

    def describe(self, value: float) -> str:
        return f"{self.label} = {lettering.amount(value, self.unit, 6)}"

    def help(self) -> str:
        return f"{self.meaning} {self.label}, from {self.low:g} to {self.high:g} {self.unit}"


@dataclass
class Seed(Control):
    """Which random numbers a figure uses. Its button, "Draw again", moves on to the next."""

    start: int = 0
    label: str = "draw"

    def checked(self, name: str, value: Any) -> int:
        return arguments.count(name, value)

    def help(self) -> str:
        return "a whole number; each gives another random draw"


@dataclass
class Selector(Control):
    """One of a few named options; the first, unless ``start`` says otherwise."""

    label: str
    options: Sequence[str]
    start: str = ""

    def __post_init__(self) -> None:
        self.start = self.start or self.options[0]

    def checked(self, name: str, value: Any) -> str:
        if value not in self.options:
            raise ValueError(f"{name} must be one of {list(self.options)}, not {value!r}.")
        return value

    def help(self) -> str:
        return f"{self.label}: one of {', '.join(map(repr, self.options))}"


@dataclass
class Menu(Control):
    """A drop-down list whose ``options`` the figure may change as it draws, so it is the figure
    that checks the value. A menu with nothing to choose is hidden."""

    label: str
    options: Sequence[str]
    start: str

    def checked(self, name: str, value: Any) -> str:
        return str(value)

    def describe(self, value: str) -> str:
        return "" if value == self.start else super().describe(value)


@dataclass
class Switch(Control):
    label: str
    start: bool = False

    def checked(self, name: str, value: Any) -> bool:
        if value not in {True, False}:
            raise ValueError(f"{name} must be True or False, not {value!r}.")
        return bool(value)

    def describe(self, value: bool) -> str:
        return f"{self.label}: {'yes' if value else 'no'}"

    def help(self) -> str:
        return f"{self.label}: True or False"


@dataclass
class Upload(Control):
    """A file from the student's computer: None, or its (name, bytes)."""

    label: str
    accept: str = ""
    start: tuple[str, bytes] | None = None

    def describe(self, value: tuple[str, bytes] | None) -> str:
        return super().describe(value[0] if value else "none")


@dataclass
class Typed(Control):
    """A line of text. ``example`` shows in the box while it is empty."""

    label: str
    example: str
    start: str = ""

    def checked(self, name: str, value: Any) -> str:
        if not isinstance(value, str):
            raise ValueError(f"{name} must be text such as {self.example!r}, not {value!r}.")
        return value

    def describe(self, value: str) -> str:
        return super().describe(value or "none")


@dataclass
class Clicked(Control):
    """A tuple of element names that has no widget: clicks on the picture set it."""

    label: str
    names: Sequence[str]
    start: tuple[str, ...] = ()

    def checked(self, name: str, value: Any) -> tuple[str, ...]:
        given = [str(x) for x in ([value] if isinstance(value, str | int) else value)]
        if strangers := [x for x in given if x not in self.names]:
            raise ValueError(f"{name} may name {list(self.names)}, not {strangers[0]!r}.")
        return tuple(dict.fromkeys(given))

    def describe(self, value: tuple[str, ...]) -> str:
        return super().describe(", ".join(value) or "none")

    def help(self) -> str:
        return f"{self.label}: a list of some of {', '.join(map(repr, self.names))}"


def toggled(names: tuple[str, ...], name: str) -> tuple[str, ...]:
    """``names`` with ``name`` taken out if it was there, and added if not."""
    return tuple(x for x in names if x != name) if name in names else (*names, name)
