"""Exercise 6.5: Two fans share a load."""

from math import exp

from relwidgets.checking import Exercise, Mistake, Number, Pick, Probability
from relwidgets.course.sheets.phrasing import with_values
from relwidgets.course.sheets.sheet_6 import sheet
from relwidgets.course.sheets.sheet_6.common import (
    exponential_assumed,
    last_stage_lost,
    stages_averaged,
    two_equal_stages,
)


def load_ignored(value: float) -> Mistake:
    message = "That takes the fans as independent. The survivor's rate goes up."
    return Mistake(value, "dependence ignored", message)


def one_arrow(value: float) -> Mistake:
    message = "While both fans run, either may fail, so that state is left twice as fast."
    return Mistake(value, "λ for 2λ", message)


@sheet.exercise("6.5", "Two fans share a load", reread=(12, "Load sharing"))
def fans(pick: Pick) -> Exercise:
    rate, alone = pick("λ", [0.1, 0.08, 0.12, 0.15]), pick("alone", [0.5, 0.45, 0.7])
    drive, t = pick("drive", [0.05, 0.04, 0.06]), pick("t", [4, 3, 5])
    both = 2 * rate

    def one_left(first: float) -> float:
        return first / (alone - first) * (exp(-first * t) - exp(-alone * t))

    life, p2, p1 = 1 / both + 1 / alone, exp(-both * t), one_left(both)
    stays = 1 / (both + drive), 1 / (alone + drive)
    whole = stays[0] + both * stays[0] * stays[1]
    work = with_values(rate=rate, both=both, alone=alone, drive=drive, t=t, p2=p2, p1=p1)
    return Exercise(
        "Two fans keep an isolation room below the pressure of the corridor. While both run, each "
        f"fails at the constant rate of {rate} per year. One alone is enough, but it must run "
        f"faster, and then fails at {alone} per year. Nothing is repaired.",
        Number(
            "Find the mean time until both fans have failed.",
            life,
            unit="years",
            mistakes=[load_ignored(1.5 / rate), last_stage_lost(1 / both)],
            rarer=[
                one_arrow(1 / rate + 1 / alone),
                Mistake(1 / (both + alone), "rates added", "Add the mean stays, not the rates."),
                Mistake(1.5 / alone, "full load throughout", "At first the fans share the load."),
                Mistake(1 / both + 0.5 / alone, "2λ for λ", "In the last stage only one fan runs."),
            ],
            hints=[
                "Draw the states 2, 1 and 0, and write the rate on each arrow.",
                "The mean stay in a state is one over the rate of leaving it. Add the two stays.",
            ],
            solution=work(
                r"""
                Let the state be the number of fans that run. State 2 is left at the rate
                $2 \cdot @rate = @both$, since either fan may fail, and state 1 at $@alone$. The
                mean stays add:
                $$T_s = \frac{1}{@both} + \frac{1}{@alone} = @life\ \text{years}$$
                """,
                life=life,
            ),
        ),
        Probability(
            f"Find the probability that at least one fan still runs after {t} years.",
            p2 + p1,
            mistakes=[
                load_ignored(1 - (1 - exp(-rate * t)) ** 2),
                Mistake(p2, "a term left out", "That is the chance that both still run."),
            ],
            rarer=[
                Mistake(p1, "exactly m for at least m"),
                one_arrow(exp(-rate * t) + one_left(rate)),
                one_arrow(p2 + p1 / 2),
                exponential_assumed(exp(-t / life)),
                stages_averaged(two_equal_stages(2 * t / life)),
                Mistake(
                    p2 + (1 - p2) * exp(-alone * t / 2),
                    "midpoint for the mean",
                    "That has the first fan fail halfway. Integrate over the moment when it does.",
                ),
                Mistake(
                    1 - (1 - p2) * (1 - exp(-alone * t)),
                    "stages taken as parallel",
                    "The second stage begins only when the first has ended.",
                ),
                Mistake(p2 - p1, "a sign lost", "The probability of one fan left is positive."),
            ],
            hints=[
                "$R = P_2 + P_1$. To be in state 2, the pair must never have left it.",
                "For $P_1$, the pair leaves state 2 at a moment $u$ and stays in state 1 for the "
                "remaining $t - u$. Integrate over $u$.",
            ],
            solution=work(
                r"""
                Both fans still run with probability $P_2 = e^{-@both \cdot @t} = @p2$. For one to
                run, the other failed at some moment $u$, and the survivor has lasted since:
                $$P_1 = \int_0^{@t} @both\,e^{-@both u}\,e^{-@alone (@t - u)}\,du$$
                $$P_1 = \frac{@both}{@alone - @both} \cdot (@p2 - e^{-@alone \cdot @t}) = @p1$$
                $$R = P_2 + P_1 = @p2 + @p1 = @r$$
                """,
                r=p2 + p1,
            ),
        ),
        Number(
            f"Both fans also need one drive unit, which fails independently at {drive} per year. "
            "Find the mean time until the ventilation stops, for either reason.",
            whole,
            unit="years",
            mistakes=[
                Mistake(
                    sum(stays),
                    "second stage taken as sure",
                    "If the drive fails while both fans run, there is no second stage.",
                ),
                Mistake(life, "an element left out", "That leaves out the drive unit."),
            ],
            rarer=[
                Mistake(
                    1 / (1 / life + drive),
                    "exponential law assumed",
                    "Rates add in series, but the pair's rate is not a constant 1/T_s.",
                ),
                Mistake(
                    life + 1 / drive, "mean lives added", "The drive can only shorten the life."
                ),
                Mistake(
                    stays[0] + both * stays[0] / alone,
                    "drive forgotten in one state",
                    "The drive can fail while one fan runs, too.",
                ),
            ],
            hints=[
                "The pair is one block, in series with the drive. Multiply their $R(t)$.",
                "Write the pair's $R(t)$ from (b) as two exponentials. After multiplying, "
                "integrate each from 0 to infinity.",
            ],
            solution=work(
                r"""
                The pair is one block, in series with the drive. Write (b) for any $t$, and collect
                it into two exponentials:
                $$P_2 + P_1 = \frac{@alone\,e^{-@both t} - @both\,e^{-@alone t}}{@alone - @both}$$
                Multiply by the drive's $e^{-@drive t}$:
                $$R(t) = \frac{@alone\,e^{-@first t} - @both\,e^{-@second t}}{@alone - @both}$$
                The mean life is the area under $R$, and each $e^{-kt}$ has the area $1/k$:
                $$T_s = \frac{@alone/@first - @both/@second}{@gap} = @whole\ \text{years}$$
                """,
                first=both + drive,
                second=alone + drive,
                gap=alone - both,
                whole=whole,
            ),
        ),
        topic="standby",
    )
