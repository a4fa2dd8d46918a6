"""Questions about a lifetime that several topics ask, and the slips that they share."""

from collections.abc import Callable
from math import exp, factorial
from typing import Any

from relwidgets.checking import Mistake, Probability, tex
from relwidgets.course.sheets.phrasing import with_values
from relwidgets.course.sheets.usual import h_for_q, linear_r, minus_lost
from relwidgets.widgets.practice.topic import Dice

YEAR = 8760
ELECTRONICS = [
    "the power supply of a bedside monitor",
    "the control board of an infusion pump",
    "the amplifier of an ECG recorder",
    "the radio of a telemetry transmitter",
    "the charger of a defibrillator",
    "the display of an anaesthesia machine",
    "the network card of an ultrasound scanner",
]
WEARING = [
    "the bearing of a laboratory centrifuge",
    "the blower of a ventilator",
    "the tube of an X-ray machine",
    "the lamp of an endoscope",
    "the blood pump of a dialysis machine",
    "the compressor of an oxygen concentrator",
    "the cold head of an MRI scanner",
]


def hours(t: float) -> str:
    return rf"{tex(t)}\ \mathrm{{h}}"


def per_hour(rate: float, power: int = 1) -> str:
    return rf"{tex(rate)}\ \mathrm{{h^{{-{power}}}}}"


def rounded(value: float, digits: int = 2) -> float:
    """A value that is fit to be given in a statement."""
    return float(f"{value:.{digits}g}")


def poisson(a: float, last: int) -> list[float]:
    """The probabilities of 0 to ``last`` failures, where ``a`` are expected."""
    return [exp(-a) * a**k / factorial(k) for k in range(last + 1)]


def opening(words: str) -> str:
    return words[0].upper() + words[1:]


def exponential_assumed(value: Any) -> Mistake:
    message = "That takes the failure rate as constant. Here it changes with age."
    return Mistake(value, "exponential law assumed", message)


def rate_not_integrated(value: Any) -> Mistake:
    message = "That multiplies the last rate by the time. The exponent is the area under the rate."
    return Mistake(value, "rate not integrated", message)


def half_lost(value: Any) -> Mistake:
    return Mistake(value, "factor 1/2 lost", "A factor of one half is missing from the exponent.")


def rate_for_mean(value: Any) -> Mistake:
    return Mistake(value, "λ for T_s", "That is a rate. A mean life is a time: invert it.")


def rates_averaged(value: Any) -> Mistake:
    return Mistake(
        value, "rates averaged", "That uses the mean of the rates, which is no rule here."
    )


def survival(
    dice: Dice, span: str, area: float, working: str, hint: str, *slips: Callable[[Any], Any]
) -> Probability:
    """The question for R or for Q over a ``span``, where H is ``area`` by the LaTeX ``working``.

    Each of ``slips`` takes the function from an area to the answer, and returns a mistake.
    """
    is_r = dice([True, False])
    answer = (lambda h: exp(-h)) if is_r else (lambda h: 1 - exp(-h))
    return Probability(
        f"Find the probability that it {'survives' if is_r else 'fails within'} {span}.",
        answer(area),
        rarer=[
            *(slip(answer) for slip in slips),
            linear_r(1 - area) if is_r else h_for_q(area),
            minus_lost(answer(-area)),
        ],
        hints=["$R = e^{-H}$, where $H$ is the area under the failure rate; $Q = 1 - R$.", hint],
        solution=with_values(working=working, h=area, answer=answer(area))(
            "The area under the failure rate is $$H = @working = @h$$ So "
            + ("$$R = e^{-H} = e^{-@h} = @answer$$" if is_r else "$$Q = 1 - e^{-@h} = @answer$$")
        ),
    )


def lasts_on(text: str, before: float, after: float, fresh: float, how: str) -> Probability:
    """The question for going on from R = ``before`` to R = ``after``, which ``how`` works out.

    ``fresh`` is the R of a new unit over as long a span.
    """
    return Probability(
        text,
        after / before,
        rarer=[
            Mistake(
                after, "survival so far ignored", "It is known to have lasted so far. Use that."
            ),
            Mistake(fresh, "no memory assumed", "That is for a new one, but here the age matters."),
            Mistake(1 - before + after, "difference for a ratio", "A condition calls for a ratio."),
            Mistake(before / after, "ratio upside down", "The later age goes above the line."),
        ],
        hints=[
            "Of those that reach the first age, what share reach the second?",
            "Divide $R$ at the later age by $R$ at the earlier one.",
        ],
        solution=with_values(how=how, before=before, after=after, answer=after / before)(
            r"@how Of those that reach the earlier age, the share that reach the later is "
            r"$$P = \frac{@after}{@before} = @answer$$"
        ),
    )
