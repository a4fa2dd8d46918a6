"""Practice in mixtures, burn-in and the bathtub curve."""

from collections.abc import Callable
from itertools import pairwise
from math import exp, log, log10, sqrt
from typing import Any, NamedTuple

from relwidgets.checking import Exercise, Mistake, Number, Probability, tex
from relwidgets.course.practice.lives import (
    WEARING,
    half_lost,
    hours,
    lasts_on,
    opening,
    per_hour,
    rate_for_mean,
    rate_not_integrated,
    rates_averaged,
    rounded,
    survival,
)
from relwidgets.course.sheets.phrasing import added, digits, with_values
from relwidgets.course.sheets.usual import log10_for_ln
from relwidgets.widgets.practice.topic import Dice, Topic

topic = Topic("bathtub", "The bathtub curve", lecture=3)
BATCHES = [
    ("oxygen sensors", "a leaky membrane"),
    ("pump controllers", "a cracked solder joint"),
    ("defibrillator capacitors", "a flaw in the foil"),
    ("ultrasound probes", "a badly glued lens"),
    ("hearing-aid receivers", "damp under the seal"),
    ("oximeter cables", "a loose crimp"),
]


class MixedLot(NamedTuple):
    """A share ``c`` of weak units among sound ones, with the rate of each."""

    c: float
    weak: float
    sound: float
    text: str

    def r(self, t: float, c: float | None = None) -> float:
        c = self.c if c is None else c
        return c * exp(-self.weak * t) + (1 - c) * exp(-self.sound * t)

    def line(self, t: float) -> str:
        terms = (
            rf"{digits(share)}\, e^{{-{digits(rate * t)}}}"
            for share, rate in ((self.c, self.weak), (1 - self.c, self.sound))
        )
        return f"$$R({tex(t)}) = {' + '.join(terms)} = {digits(self.r(t))}$$"


def batch(dice: Dice) -> MixedLot:
    (units, flaw), percent = dice(BATCHES), dice([5, 8, 10, 15, 20, 25])
    weak, sound = dice([0.002, 0.004, 0.005, 0.01]), dice([2e-5, 4e-5, 5e-5, 1e-4])
    text = (
        f"In a batch of {units}, ${percent}$% have {flaw}, and fail at the constant rate "
        rf"$\lambda_1 = {per_hour(weak)}$. The rest fail at $\lambda_2 = {per_hour(sound)}$. "
        "They all look alike."
    )
    return MixedLot(percent / 100, weak, sound, text)


def shares_left_out(value: float) -> Mistake:
    return Mistake(value, "shares left out", "Weight each kind by its share of the batch.")


def shares_swapped(value: float) -> Mistake:
    return Mistake(value, "shares swapped", "The shares have changed places. Which kind is rare?")


def one_kind(value: float) -> Mistake:
    return Mistake(value, "one kind only", "That covers one kind of unit. The batch has two.")


def any_unit(units: MixedLot, text: str, t: float) -> Probability:
    c, weak, sound, _ = units
    return Probability(
        text,
        units.r(t),
        rarer=[
            rates_averaged(exp(-(c * weak + (1 - c) * sound) * t)),
            shares_swapped(units.r(t, 1 - c)),
            *map(shares_left_out, (units.r(t, 0.5), 2 * units.r(t, 0.5))),
            *map(one_kind, (units.r(t, 0), units.r(t, 1), (1 - c) * units.r(t, 0))),
        ],
        hints=[
            "The unit is either weak or sound. Find $R$ for each case.",
            r"Weight them by their shares: $R = c_1 e^{-\lambda_1 t} + c_2 e^{-\lambda_2 t}$.",
        ],
        solution=with_values()(
            f"The unit is of one kind or the other. Weight each $R$ by its share: {units.line(t)}"
        ),
    )


@topic.kind(1, "Mixtures")
def mixture(dice: Dice) -> Exercise:
    units, t = batch(dice), dice([200, 300, 500, 800])
    c, weak, sound, _ = units
    mean = c / weak + (1 - c) / sound
    return Exercise(
        f"{units.text} One is taken at random.",
        any_unit(units, f"Find the probability that it survives ${hours(t)}$.", t),
        Number(
            "Find its mean life $T_s$.",
            mean,
            "h",
            rarer=[
                rates_averaged(1 / (c * weak + (1 - c) * sound)),
                shares_swapped((1 - c) / weak + c / sound),
                *map(shares_left_out, (1 / weak + 1 / sound, (1 / weak + 1 / sound) / 2)),
                one_kind(1 / sound),
                rate_for_mean(c * weak + (1 - c) * sound),
            ],
            hints=[r"Each kind has the mean life $1/\lambda$.", "Weight those, and not the rates."],
            solution=with_values(c=c, rest=1 - c, weak=weak, sound=sound, mean=mean)(r"""
                The mean is the area under $R$, so it has the same weights:
                $$T_s = \frac{@c}{@weak} + \frac{@rest}{@sound} = @mean\ \mathrm{h}$$"""),
        ),
    )


@topic.kind(2, "Burn-in")
def burn_in(dice: Dice) -> Exercise:
    units = batch(dice)
    test, use = rounded(dice([1, 1.5, 2]) / units.weak), dice([500, 1000, 2000])
    return Exercise(
        f"{units.text} The maker runs every one for ${hours(test)}$, and ships those that survive.",
        any_unit(units, "Find the share of the batch that is shipped.", test),
        lasts_on(
            f"Find the probability that a shipped one lasts another ${hours(use)}$.",
            units.r(test),
            units.r(test + use),
            units.r(use),
            f"A shipped unit is already old. For the whole batch,\n\n{units.line(test)}\n\n"
            f"{units.line(test + use)}\n\n",
        ),
    )


class Tub(NamedTuple):
    """A rate from ``start`` down to ``floor`` at ``t1``. After ``t2`` it doubles in ``rise``."""

    start: float
    floor: float
    t1: float
    t2: float
    rise: float

    def corners(self) -> tuple[list[float], list[float]]:
        times = [0, self.t1, self.t2, self.t2 + 4 * self.rise]
        return times, [self.start, self.floor, self.floor, 5 * self.floor]

    def rate(self, t: float) -> float:
        early = (self.start - self.floor) * max(0, 1 - t / self.t1)
        return self.floor + early + self.floor * max(0, t - self.t2) / self.rise

    def spans(self, t: float) -> list[tuple[float, float]]:
        """Where each region begins and ends, up to the age t."""
        return list(pairwise([*(x for x in (0, self.t1, self.t2) if x < t), t]))

    def pieces(self, t: float) -> list[float]:
        """The area under the rate in each of those."""
        return [(self.rate(a) + self.rate(b)) / 2 * (b - a) for a, b in self.spans(t)]

    def figure(self) -> Any:
        from relwidgets.drawing.axis import Axis
        from relwidgets.drawing.marks import Curve, Rule
        from relwidgets.drawing.plot import Plot

        times, rates = self.corners()
        marks = [Curve(rates, times), Rule(x=self.t1, text="t_1"), Rule(x=self.t2, text="t_2")]
        return Plot(Axis("time t, h", 0, times[-1]), Axis("failure rate λ(t), h⁻¹"), marks, 200)

    def text(self, dice: Dice) -> str:
        (*_, end), (*_, top) = self.corners()
        return (
            f"{opening(dice(WEARING))} has a bathtub curve of straight lines. Its failure "
            f"rate falls from ${per_hour(self.start)}$ when new to ${per_hour(self.floor)}$ at "
            f"$t_1 = {hours(self.t1)}$, and stays there until $t_2 = {hours(self.t2)}$. "
            f"Then it rises, and reaches ${per_hour(top)}$ at ${hours(end)}$."
        )

    def survival(self, dice: Dice, t: float) -> Probability:
        pieces = self.pieces(t)
        area, misread = (
            sum(pieces),
            "Check the shape of each piece: a sloping top makes a trapezium.",
        )
        slips: list[Callable[[Any], Mistake]] = [
            lambda answer: earlier_dropped(answer(pieces[-1])),
            lambda answer: rate_not_integrated(answer(self.rate(t) * t)),
            lambda answer: Mistake(
                answer(area - self.floor * self.t1 / 2), "area misread", misread
            ),
            lambda answer: half_lost(answer(area + (self.start - self.floor) * self.t1 / 2)),
        ]
        rows = [
            rf"\frac{{{digits(self.rate(a))} + {digits(self.rate(b))}}}{{2}} \cdot {tex(b - a)}"
            if self.rate(a) != self.rate(b)
            else rf"{digits(self.floor)} \cdot {tex(b - a)}"
            for a, b in self.spans(t)
        ]
        return survival(
            dice,
            f"${hours(t)}$",
            area,
            f"{' + '.join(rows)}$$\n\n$$H = {added(pieces)}",
            "Cut the area at the corners. Each piece is its mean height times its width.",
            *slips,
        )


def bathtub(dice: Dice) -> Tub:
    floor = dice([1e-5, 2e-5, 3e-5, 4e-5])
    times = dice([500, 1000, 2000]), dice([6000, 8000, 10_000]), dice([1000, 1500, 2000])
    return Tub(dice([3, 4, 5, 6]) * floor, floor, *times)


def earlier_dropped(value: float) -> Mistake:
    message = "The area starts at age 0. The earlier regions count too."
    return Mistake(value, "earlier regions dropped", message)


@topic.kind(2, "A bathtub of straight lines")
def useful_life(dice: Dice) -> Exercise:
    tub = bathtub(dice)
    t, more = dice([3000, 3500, 4000]), dice([1000, 1500, 2000])
    before, after, fresh = (exp(-sum(tub.pieces(x))) for x in (t, t + more, more))
    how = (
        f"At the earlier age $R = {digits(before)}$, from (a). The rate is flat from there on, so "
        rf"at the later age $R = {digits(before)} \cdot e^{{-{digits(tub.floor * more)}}} = "
        f"{digits(after)}$."
    )
    asked = f"One has run for ${hours(t)}$. Find the probability that it lasts another"
    return Exercise(
        tub.text(dice),
        tub.survival(dice, t),
        lasts_on(f"{asked} ${hours(more)}$.", before, after, fresh, how),
        figure=tub.figure,
    )


@topic.kind(3, "A bathtub of straight lines")
def wear_out(dice: Dice) -> Exercise:
    tub = bathtub(dice)
    floor, slope, used = tub.floor, tub.floor / tub.rise, sum(tub.pieces(tub.t2))
    beta = round(exp(-sum(tub.pieces(tub.t2 + dice([2.5, 3, 3.5]) * tub.rise))), 2)
    left = -log(beta) - used

    def age(area: float, slope: float = slope) -> float:
        return tub.t2 + (sqrt(floor**2 + 2 * slope * max(area, 0)) - floor) / slope

    work = with_values(beta=beta, h=-log(beta), used=used, left=left, floor=floor, slope=slope)
    return Exercise(
        tub.text(dice),
        tub.survival(dice, tub.t2 + dice([1, 2]) * tub.rise),
        Number(
            f"Find the age at which the reliability has fallen to ${beta}$.",
            age(left),
            "h",
            rarer=[
                Mistake(age(left) - tub.t2, "time counted from t2", "That is the time after t2."),
                Mistake(tub.t2 + left / floor, "wear-out ignored", "After t2 the rate rises."),
                earlier_dropped(age(-log(beta))),
                half_lost(age(left, 2 * slope)),
                log10_for_ln(age(-log10(beta) - used)) if -log10(beta) > used else None,
            ],
            hints=[
                rf"The area must reach $-\ln {beta}$. How much of that is used up by $t_2$?",
                "In the $x$ hours after $t_2$ come a rectangle and a triangle. Solve for $x$.",
            ],
            solution=work(
                r"""
                The area must reach $-\ln @beta = @h$. By $t_2$ it is $@used$, so $@left$ remains.
                After $t_2$ the rate rises by $@slope$ each hour, and $x$ more hours add
                $$@floor \, x + @slope \, \frac{x^2}{2} = @left$$
                The positive root is $x = @x$, so $$t = @t2 + @x = @t\ \mathrm{h}$$""",
                x=age(left) - tub.t2,
                t2=tub.t2,
                t=age(left),
            ),
        ),
        figure=tub.figure,
    )
