"""Exercise 4.4: A transport incubator."""

from math import exp

from relwidgets.checking import Exercise, Mistake, Number, Pick, Probability
from relwidgets.course.sheets.sheet_4 import sheet
from relwidgets.course.sheets.sheet_4.common import linear_reliability, misprinted_exponential
from relwidgets.course.sheets.structures import SWAPPED, drawn, swapped
from relwidgets.systems.building import series


@sheet.exercise("4.4", "A transport incubator", reread=(6, "Series systems in time"))
def incubator(pick: Pick) -> Exercise:
    rates = {
        "heater": pick("heater", [0.01, 0.008, 0.012, 0.015]),
        "fan": pick("fan", [0.004, 0.003, 0.005]),
        "sensor": pick("sensor", [0.002, 0.001]),
    }
    t = pick("t", [10, 8, 12])
    system, total = series(*rates), sum(rates.values())
    p = {name: exp(-rate * t) for name, rate in rates.items()}
    return Exercise(
        "A transport incubator needs its heater, its fan and its sensor. They fail "
        f"independently, at the constant rates {', '.join(map(str, rates.values()))} per hour, in "
        f"that order. A transfer lasts {t} h.",
        Probability(
            "What is the probability that the heater lasts the transfer?",
            p["heater"],
            mistakes=[
                Mistake(1 - p["heater"], "Q for R"),
                Mistake(exp(-rates["heater"]), "time left out", "That is for a single hour."),
                misprinted_exponential(0.92) if (rates["heater"], t) == (0.01, 10) else None,
            ],
            hints=["Which law has a constant rate?", r"$R = e^{-\lambda t}$."],
        ),
        Probability(
            "What is the probability that the incubator does?",
            system.reliability(p),
            mistakes=[
                Mistake(swapped(system).reliability(p), SWAPPED),
                linear_reliability(1 - total * t),
            ],
            hints=["Put each $R_i(t)$ in the series rule.", "The exponents add, and so the rates."],
        ),
        Number(
            "Find the incubator's mean time to failure.",
            1 / total,
            unit="h",
            mistakes=[
                Mistake(
                    sum(1 / rate for rate in rates.values()),
                    "mean lives added",
                    "Mean lives do not add: a series system cannot outlive any of its parts.",
                ),
                Mistake(
                    1 / rates["heater"],
                    "weakest element for the system",
                    "That is for the weakest part alone. Sometimes another fails first.",
                ),
                Mistake(
                    sum(1 / rate for rate in rates.values()) / len(rates),
                    "mean lives averaged",
                    "That is the average of the parts' mean lives. The first failure is the end.",
                ),
                Mistake(total, "λ for T_s", "That is the incubator's failure rate, not a time."),
            ],
            hints=["Which law does the whole incubator follow?", r"$T_s = 1 / \sum \lambda_i$."],
        ),
        figure=drawn(system, {name: f"{rate} /h" for name, rate in rates.items()}),
    )
