"""Exercise 2.1: Two batches of electrodes."""

from math import exp

from relwidgets.checking import Exercise, Mistake, Number, Pick, Probability
from relwidgets.course.sheets.phrasing import with_values
from relwidgets.course.sheets.sheet_2 import sheet
from relwidgets.course.sheets.sheet_2.common import PER_HOUR, two_kinds
from relwidgets.course.sheets.usual import density_for_chance
from relwidgets.lifetimes.families import Exponential


def rates_averaged(value: float) -> Mistake:
    message = "That averages the two rates. No unit has that rate: each is of one kind for life."
    return Mistake(value, "rates averaged", message)


def shares_swapped(value: float) -> Mistake:
    return Mistake(
        value, "shares swapped", "Each share belongs to one kind. Which goes with which?"
    )


def kinds_miscombined(c1: float, bad: float, good: float) -> list[Mistake]:
    """Wrong ways to get the box's value from those of the two batches."""
    both = "That counts one batch only. The electrode may be from either."
    weights = "Weight each batch by its share of the box."
    return [
        *(Mistake(x, "one kind only", both) for x in (bad, good, c1 * bad, (1 - c1) * good)),
        *(Mistake(x, "shares left out", weights) for x in (bad + good, (bad + good) / 2)),
        Mistake(c1 * bad + good, "shares left out", weights),
    ]


@sheet.exercise("2.1", "Two batches of electrodes", reread=(3, "Mixtures"))
def electrodes(pick: Pick) -> Exercise:
    c1 = pick("c1", [0.2, 0.1, 0.25, 0.3])
    rate1 = pick("rate1", [0.05, 0.06, 0.08, 0.1])
    rate2 = pick("rate2", [0.002, 0.001, 0.0025])
    t = pick("t", [48, 24, 72])
    law, swapped = two_kinds(c1, rate1, rate2), two_kinds(c1, rate2, rate1)
    averaged = Exponential(law.hazard(0))
    c2, r1, r2 = 1 - c1, exp(-rate1 * t), exp(-rate2 * t)
    work = with_values(c1=c1, c2=c2, rate1=rate1, rate2=rate2, t=t, r1=r1, r2=r2)
    return Exercise(
        rf"In a box of ECG electrodes, {100 * c1:g}% come from a batch whose gel dries out, and "
        rf"fail at the constant rate $\lambda_1 = {rate1}{PER_HOUR}$. The others have the constant "
        rf"rate $\lambda_2 = {rate2}{PER_HOUR}$. You take one at random.",
        Probability(
            f"What is the probability that it lasts {t} hours?",
            law.reliability(t),
            mistakes=[
                rates_averaged(averaged.reliability(t)),
                shares_swapped(swapped.reliability(t)),
            ],
            rarer=[
                *kinds_miscombined(c1, r1, r2),
                Mistake(
                    r1 * r2,
                    "kinds put in series",
                    "An electrode is of one kind, and runs only that risk.",
                ),
                Mistake(
                    r1 + r2 - r1 * r2,
                    "kinds put in parallel",
                    "There is only one electrode, of one kind.",
                ),
                Mistake(
                    exp(-t / law.mttf()),
                    "exponential law assumed",
                    "A mixture's rate is not constant.",
                ),
                rates_averaged(exp(-(rate1 + rate2) / 2 * t)),
                density_for_chance(law.density(t)),
            ],
            hints=[
                "What would the answer be if you knew its batch?",
                r"Weight the two cases: $R = c_1 e^{-\lambda_1 t} + c_2 e^{-\lambda_2 t}$.",
            ],
            solution=work(
                r"""
                If the batch were known, the law would be exponential:
                $$R_1 = e^{-@rate1 \cdot @t} = @r1, \qquad R_2 = e^{-@rate2 \cdot @t} = @r2$$
                The electrode is from the bad batch with probability $c_1 = @c1$, and from the
                good one with $c_2 = @c2$. Weight each case by its probability:
                $$R = c_1 R_1 + c_2 R_2 = @c1 \cdot @r1 + @c2 \cdot @r2 = @r$$
                """,
                r=law.reliability(t),
            ),
        ),
        Number(
            "What is its mean time to failure $T_s$?",
            law.mttf(),
            unit="h",
            mistakes=[
                rates_averaged(averaged.mttf()),
                shares_swapped(swapped.mttf()),
                Mistake(
                    1,
                    "the handout's f under the integral",
                    "That is the area under f, which is the same for every law. The handout "
                    "(Czech slides) has f under this integral by mistake. Which "
                    "function belongs there?",
                ),
            ],
            rarer=[
                *kinds_miscombined(c1, 1 / rate1, 1 / rate2),
                Mistake(
                    1 / (rate1 + rate2),
                    "kinds put in series",
                    "An electrode is of one kind, and runs only that risk.",
                ),
                Mistake(
                    law.hazard(0),
                    "λ for T_s",
                    "That is the failure rate of a new electrode, not a time.",
                ),
                rates_averaged(2 / (rate1 + rate2)),
            ],
            hints=[
                "$T_s$ is the area under $R(t)$. Integrate term by term.",
                r"$T_s = c_1/\lambda_1 + c_2/\lambda_2$.",
            ],
            solution=work(
                r"""
                The mean life is the area under
                $R(t) = c_1 e^{-\lambda_1 t} + c_2 e^{-\lambda_2 t}$, and the area under
                $e^{-\lambda t}$ is $1/\lambda$. So it is the mean lives that are weighted, never
                the rates:
                $$T_s = \frac{c_1}{\lambda_1} + \frac{c_2}{\lambda_2} = \frac{@c1}{@rate1}
                  + \frac{@c2}{@rate2} = @mean\ \mathrm{h}$$
                """,
                mean=law.mttf(),
            ),
        ),
        topic="bathtub",
        like="mixture",
    )
