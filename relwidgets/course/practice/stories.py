"""Hospital devices, told in words. The dice decide how each of a device's needs is met."""

from collections.abc import Sequence
from typing import NamedTuple

from relwidgets.checking import Mistake, Structure
from relwidgets.course.sheets.structures import SWAPPED
from relwidgets.systems.building import m_of_n, parallel, series
from relwidgets.systems.structure import MOfN
from relwidgets.systems.system import System
from relwidgets.widgets.practice.topic import Dice
from relwidgets.wording import in_words


class Need(NamedTuple):
    """Something that a device must do, the part that does it, and two that together can instead."""

    purpose: str
    part: str
    reserve: tuple[str, str] | None = None


class Device(NamedTuple):
    """``extra`` is a part that the device can do without."""

    name: str
    opening: str
    extra: str
    needs: Sequence[Need]


TO_VOTE = "For two of three, add the three in parallel, choose them all, and press *Make a vote*."
POWER = Need("to get its power", "adapter", ("battery", "inverter"))
DEVICES = [
    Device("ventilator", "A ventilator breathes for a patient in intensive care.", "printer", [
        POWER,
        Need("to move the air", "blower", ("cylinder", "regulator")),
        Need("to measure the flow", "sensor"),
        Need("to time the breaths", "processor"),
    ]),
    Device("incubator", "An incubator keeps a premature baby warm.", "scale", [
        POWER,
        Need("to make heat", "heater", ("mattress", "thermostat")),
        Need("to stir the air", "fan"),
        Need("to read the temperature", "probe"),
    ]),
    Device("dialysis machine", "A dialysis machine cleans a patient's blood.", "card reader", [
        Need("to get clean water", "purifier", ("tank", "booster")),
        Need("to move the blood", "pump", ("crank", "clutch")),
        Need("to catch air bubbles", "detector"),
        Need("to warm the fluid", "heater"),
    ]),
    Device("blood bank", "A blood bank holds its stock at 4 °C.", "door light", [
        Need("to get its power", "feeder", ("generator", "starter")),
        Need("to stay cold", "compressor", ("chiller", "coil")),
        Need("to spread the cold air", "fan"),
        Need("to read the temperature", "probe"),
    ]),
    Device("heart monitor", "A heart monitor watches a patient through the night.", "printer", [
        POWER,
        Need("to pick up the signal", "lead"),
        Need("to find the beats", "processor"),
        Need("to call the nurse", "buzzer", ("radio", "pager")),
    ]),
    Device("steriliser", "A steam steriliser prepares the surgeons' instruments.", "labeller", [
        Need("to raise steam", "boiler", ("steam main", "reducer")),
        Need("to draw out the air", "pump", ("ejector", "water tap")),
        Need("to watch the pressure", "gauge"),
        Need("to run the cycle", "timer"),
    ]),
    Device("oxygen plant", "An oxygen plant supplies the wards of a rural hospital.", "logger", [
        Need("to get its power", "feeder", ("solar panel", "inverter")),
        Need("to take in air", "compressor", ("blower", "booster")),
        Need("to remove the nitrogen", "sieve"),
        Need("to check the purity", "analyser"),
    ]),
    Device("image archive", "An image archive serves scans to the operating theatres.", "burner", [
        POWER,
        Need("to store the scans", "disk"),
        Need("to answer requests", "server"),
        Need("to reach the theatres", "cable", ("router", "antenna")),
    ]),
]  # fmt: skip


class Stage(NamedTuple):
    """One need as it is met: in words, as a system, in the solution, and as it may be misread."""

    sentence: str
    system: System
    reason: str
    misread: System | None = None
    slip: str = SWAPPED


def _stage(need: Need, way: str) -> Stage:
    part, start = need.part, f"{need.purpose.capitalize()}, it"
    two, three = ([f"{part} {i + 1}" for i in range(n)] for n in (2, 3))
    if way == "either":
        said = f"{start} has two {part}s, and either is enough."
        reason = f"Either {part} is enough, so the two are in parallel."
        return Stage(said, parallel(*two), reason, series(*two))
    if way == "both":
        said = f"{start} has two {part}s side by side, and needs both."
        reason = f"Both {part}s are needed, so they are in series, however they are mounted."
        return Stage(said, series(*two), reason, parallel(*two))
    if way == "vote":
        said = f"{start} has three {part}s, and needs at least two."
        reason = f"The {part}s make a 2-of-3 vote."
        return Stage(said, m_of_n(2, *three), reason, parallel(*three), "a vote taken as parallel")
    if way == "reserve" and need.reserve:
        pair = "the {} and the {}".format(*need.reserve)
        said = f"{start} uses the {part}, or else {pair} together."
        reason = f"{pair.capitalize()} are in series, and that chain is parallel to the {part}."
        misread = parallel(part, *need.reserve)
        return Stage(said, parallel(part, series(*need.reserve)), reason, misread)
    return Stage(f"{start} relies on one {part}.", series(part), f"The {part} is a single block.")


class Story:
    """A device with one need for each of ``ways``: "one", "either", "both", "vote" or "reserve".

    ``has_extra`` mentions a part that does not matter.
    """

    def __init__(self, dice: Dice, ways: Sequence[str], has_extra: bool = False) -> None:
        self.device = device = dice(DEVICES)
        free, met = dice.some(device.needs, len(device.needs)), {}
        for way in sorted(ways, key=lambda way: way != "reserve"):
            need = next(x for x in free if x not in met and (x.reserve or way != "reserve"))
            met[need] = way
        self.stages = [_stage(need, met[need]) for need in device.needs if need in met]
        self.system = series(*(stage.system for stage in self.stages))
        self.extra = [device.extra] * has_extra
        aside = [f"It also has a {extra}, which it can do without." for extra in self.extra]
        self.text = " ".join([device.opening, *(stage.sentence for stage in self.stages), *aside])

    def values(self, dice: Dice, choices: Sequence[float]) -> dict[str, float]:
        """A value for each element, the same for those of one sort."""
        sorts = list(dict.fromkeys(map(sort_of, self.system.elements)))
        drawn = dict(zip(sorts, dice.some(choices, len(sorts)), strict=True))
        return {name: drawn[sort_of(name)] for name in self.system.elements}

    def misreadings(self) -> list[Mistake]:
        """The systems that come of misreading one sentence."""
        found, systems = [], [stage.system for stage in self.stages]
        for i, stage in enumerate(self.stages):
            if stage.misread:
                wrong = series(*systems[:i], stage.misread, *systems[i + 1 :])
                found.append(Mistake(wrong, stage.slip, f"Read this again: “{stage.sentence}”"))
        return found

    def drawing(self) -> Structure:
        """The question that asks for the diagram."""
        name = self.device.name
        needless = f"The {name} works without that part, so it has no place in the diagram."
        return Structure(
            f"Draw the reliability block diagram of the {name}.",
            self.system,
            elements=self.extra,
            subject=f"the {name}",
            mistakes=[
                *self.misreadings(),
                *(Mistake(series(self.system, x), "a needless part", needless) for x in self.extra),
            ],
            hints=[
                "Take one sentence at a time, and ask: if this part alone fails, does all stop?",
                "Parts that are all needed go in series. Parts of which one is enough go in "
                "parallel. Each sentence gives one group, and the groups are in series.",
                *[TO_VOTE] * any(isinstance(stage.system, MOfN) for stage in self.stages),
            ],
            solution=" ".join(
                [
                    *(stage.reason for stage in self.stages),
                    *(f"The {x} is not needed, so it stays out." for x in self.extra),
                    f"The {name} must meet every need, so these are joined in series:",
                ]
            )
            + f"\n\n`{self.system!r}`",
        )


def sort_of(name: str) -> str:
    return name.rstrip(" 123")


def by_sort(values: dict[str, str]) -> str:
    """The elements' values for a sentence.

    >>> by_sort({"fan 1": "0.9", "fan 2": "0.9", "probe": "0.8"})
    '$0.9$ for each fan and $0.8$ for the probe'
    """
    whose = {x: f"the {x}" if x == sort_of(x) else f"each {sort_of(x)}" for x in values}
    return in_words(dict.fromkeys(f"${values[x]}$ for {whose[x]}" for x in values))
