"""Practice in elements that can fail in two ways: short or open."""

from math import floor, log, prod
from string import ascii_lowercase
from typing import NamedTuple

from relwidgets.checking import Count, Exercise, Mistake, Probability, Structure
from relwidgets.course.practice.diagrams import nested, one_group_swapped
from relwidgets.course.sheets.diodes import mode_forgotten, two_states_assumed
from relwidgets.course.sheets.phrasing import (
    digits,
    multiplied,
    sketch,
    table,
    with_values,
)
from relwidgets.course.sheets.structures import SWAPPED, drawn, swapped
from relwidgets.course.sheets.usual import best_slips, both_modes_multiplied
from relwidgets.systems.building import parallel, series
from relwidgets.systems.structure import Series
from relwidgets.systems.system import System
from relwidgets.widgets.practice.topic import Dice, Topic
from relwidgets.wording import in_words

topic = Topic("three_state", "Three-state elements", lecture=8)
MODES = "q_z and q_p swapped"
SMALL = (0.02, 0.04, 0.05, 0.08, 0.1, 0.12, 0.15, 0.2)


class Part(NamedTuple):
    """A kind of element, its symbol, and what a short and an open circuit mean for it."""

    noun: str
    symbol: str
    short: str
    open: str
    uses: tuple[str, ...]


VALVE = Part("valve", "valve", "sticks so that it always lets the flow through", "blocks the flow",
    ("switch the oxygen to a ventilator", "meter the dose of an infusion pump",
     "admit steam to a steriliser", "release the cuff of a blood pressure monitor"))  # fmt: skip
PARTS = [
    VALVE,
    Part("diode", "diode", "conducts both ways", "does not conduct at all",
        ("rectify the charging current of a defibrillator", "feed the tube of an X-ray machine",
         "keep a wheelchair's battery from draining into its charger")),
    Part("contact", "block", "welds shut", "no longer makes contact",
        ("switch the heater of an incubator", "switch the beam of a surgical laser")),
]  # fmt: skip


def story(dice: Dice, part: Part, subject: str, q_z: float, q_p: float) -> str:
    return (
        f"{subject} {dice(part.uses)}. With probability $q_z = {q_z}$ a {part.noun} {part.short} "
        f"(a *short*), and with probability $q_p = {q_p}$ it {part.open} (an *open circuit*). "
        f"The {part.noun}s fail independently."
    )


def _worked(system: System, q: float, is_short: bool, lines: list[str]) -> float:
    """The probability of one mode. Each group adds its line, from the inside out."""
    if len(system.elements) == 1:
        return q
    values = [_worked(part, q, is_short, lines) for part in system.parts]
    needs_all = isinstance(system, Series) == is_short
    value = prod(values) if needs_all else 1 - prod(1 - x for x in values)
    rule = (
        multiplied(values) if needs_all else "1 - " + "".join(f"(1 - {digits(x)})" for x in values)
    )
    lines.append(
        f"**{sketch(system)}** is {'short' if is_short else 'open'} if "
        f"{'each' if needs_all else 'any one'} of its parts is:\n\n"
        f"$$Q_{'z' if is_short else 'p'} = {rule} = {digits(value)}$$"
    )
    return value


def one_mode(system: System, q_z: float, q_p: float, is_short: bool) -> Probability:
    def chance(system: System, q_z: float = q_z, q_p: float = q_p) -> float:
        found = system.three_state(q_z, q_p)
        return float(found.short if is_short else found.open)

    lines = ["Work from the inside out (– stands for series, ∥ for parallel)."]
    _worked(system, q_z if is_short else q_p, is_short, lines)
    every, one = ("series", "parallel") if is_short else ("parallel", "series")
    word, letter = ("short", "z") if is_short else ("open", "p")
    return Probability(
        f"Find the probability $Q_{letter}$ that the whole is {word}.",
        chance(system),
        rarer=[
            Mistake(chance(system, q_p, q_z), MODES),
            *(Mistake(chance(x), SWAPPED) for x in (swapped(system), *one_group_swapped(system))),
        ],
        hints=[
            f"Only $q_{letter}$ matters here. Which elements must be {word} for the whole to be?",
            f"A {every} group is {word} only if all its parts are; a {one} group, if any one is.",
        ],
        solution="\n\n".join(lines),
    )


def circuit(dice: Dice, system: System) -> Exercise:
    part, (q_z, q_p) = dice(PARTS), dice.some(SMALL, 2)
    found = system.three_state(q_z, q_p)
    return Exercise(
        story(dice, part, f"These {part.noun}s", q_z, q_p),
        one_mode(system, q_z, q_p, is_short=True),
        one_mode(system, q_z, q_p, is_short=False),
        Probability(
            "Find the reliability $R$ of the whole.",
            found.reliability,
            rarer=[
                both_modes_multiplied((1 - found.short) * (1 - found.open)),
                *map(mode_forgotten, (1 - found.short, 1 - found.open)),
                two_states_assumed(system.reliability(1 - q_z - q_p)),
            ],
            hints=[
                "The whole is short, or open, or it works.",
                "The three probabilities add to 1.",
            ],
            solution=with_values(z=found.short, p=found.open, r=found.reliability)(
                "It cannot be both short and open, so $$R = 1 - Q_z - Q_p = 1 - @z - @p = @r$$"
            ),
            follows=lambda a, b: 1 - a - b,
        ),
        figure=drawn(system, symbol=part.symbol),
        tutor={"system": system, "q_z": q_z, "q_p": q_p, "symbol": part.symbol},
    )


@topic.kind(1, "Two ways to fail")
def one_group(dice: Dice) -> Exercise:
    return circuit(dice, dice([series, parallel])(*ascii_lowercase[: dice([2, 3])]))


@topic.kind(2, "Any structure")
def groups(dice: Dice) -> Exercise:
    return circuit(dice, nested(dice, dice([3, 4])))


@topic.kind(2, "Any structure")
def not_the_wiring(dice: Dice) -> Exercise:
    pipes, (q_z, q_p) = nested(dice, dice([3, 4])), dice.some(SMALL, 2)
    stops = swapped(pipes)
    copied = "That is the piping. To stop the flow, one sound valve in a row is enough."
    routes = in_words(" – ".join(sorted(path)) for path in pipes.minimal_paths())
    return Exercise(
        f"{story(dice, VALVE, 'These valves', q_z, q_p)} The picture shows the piping.",
        Structure(
            "In an emergency all the valves are told to close. Draw the reliability block "
            "diagram for *stopping* the flow, in which a valve works if it closes.",
            stops,
            subject="the shut-off",
            mistakes=[Mistake(pipes, "the wiring taken as the diagram", copied)],
            hints=[
                "Of two valves in a row, how many must close? And of two side by side?",
                "Each series group of the piping becomes parallel, and each parallel one series.",
            ],
            solution=f"Each route must be closed: {routes}. In a row one valve is enough, and side "
            f"by side all are needed. So series and parallel change places:\n\n`{stops!r}`",
        ),
        one_mode(pipes, q_z, q_p, is_short=True),
        figure=drawn(pipes, symbol="valve"),
        tutor={"system": pipes, "q_z": q_z, "q_p": q_p, "symbol": "valve"},
    )


@topic.kind(3, "Any structure")
def deep_groups(dice: Dice) -> Exercise:
    return circuit(dice, nested(dice, dice([5, 6])))


@topic.kind(3, "The best number of elements")
def best_number(dice: Dice) -> Exercise:
    part, in_series = dice(PARTS), dice([True, False])
    one, every = dice([0.01, 0.02, 0.03, 0.05]), dice([0.15, 0.25, 0.3, 0.35, 0.4])
    q_z, q_p = (every, one) if in_series else (one, every)
    a, b = ("q_p", "q_z") if in_series else ("q_z", "q_p")
    n0 = log(one / (1 - every)) / log(every / (1 - one))
    n, rule = floor(n0) + 1, f"R = (1 - {a})^n - {b}^n"
    r = {k: (1 - one) ** k - every**k for k in range(1, n + 2)}
    work = with_values(n=n, one=one, every=every, r=r[n], rows=table(["$n$", "$R$"], r.items()))
    subject = f"Some {part.noun}s, all in {'series' if in_series else 'parallel'}, are to"
    return Exercise(
        story(dice, part, subject, q_z, q_p),
        Count(
            "How many give the highest reliability?",
            n,
            rarer=[
                Mistake(n - 1, "n0 rounded down", "One more still raises R."),
                Mistake(n + 1, "one too many", "R has already begun to fall there."),
                Mistake(n0, "n0 for n", "That is n0. Elements come in whole numbers."),
                Mistake(1, MODES),
            ],
            hints=[
                "Each further element makes one way of failing rarer, and the other more common.",
                f"${rule}$. Try $n = 1, 2, 3, \\dots$ until it falls.",
            ],
            solution=work(
                f"One way of failing needs every element, and the other only one, so ${rule}$. "
                "It rises and then falls:\n\n@rows\n\nThe best is $n = @n$."
            ),
        ),
        Probability(
            "Find that highest reliability.",
            r[n],
            rarer=best_slips(one, every, n, n0),
            hints=["$R = 1 - Q_z - Q_p$.", f"Put your $n$ into ${rule}$."],
            solution=work(f"With the $n$ of (a), $${rule} = (1 - @one)^@n - @every^@n = @r$$"),
            follows=lambda a: (1 - one) ** a - every**a,
        ),
    )
