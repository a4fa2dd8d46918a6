"""Exercise 4.4: A transport incubator."""

from math import exp, log, prod

from relwidgets.checking import Exercise, Mistake, Number, Pick, Probability
from relwidgets.course.sheets.phrasing import added, with_values
from relwidgets.course.sheets.sheet_4 import sheet
from relwidgets.course.sheets.sheet_4.common import (
    misprinted_exponential,
    parallel_life,
)
from relwidgets.course.sheets.structures import SWAPPED, drawn, swapped
from relwidgets.course.sheets.usual import (
    added_for_union,
    density_for_chance,
    h_for_q,
    linear_r,
    median_for_mean,
    rate_for_chance,
)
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
    heater = rates["heater"]
    work = with_values(heater=heater, t=t, total=total, rates=lambda: added(rates.values()))
    multiplied_rates = (
        "That multiplies the rates. It is the reliabilities that multiply; rates add."
    )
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
            rarer=[
                linear_r(1 - heater * t),
                h_for_q(heater * t),
                density_for_chance(heater * p["heater"]),
                Mistake(
                    (1 - heater) ** t,
                    "rate for a probability",
                    "That takes the rate as the probability of failing in each hour, "
                    "which is only nearly so.",
                ),
                rate_for_chance(1 - heater),
                Mistake(
                    exp(-total * t), "system for an element", "That is for the whole incubator."
                ),
            ],
            hints=["Which law has a constant rate?", r"$R = e^{-\lambda t}$."],
            solution=work(
                r"""
                A constant failure rate means the exponential law. The rate is per hour and the
                time is in hours, so
                $$R = e^{-\lambda t} = e^{-@heater \cdot @t} = @r$$
                """,
                r=p["heater"],
            ),
        ),
        Probability(
            "What is the probability that the incubator does?",
            system.reliability(p),
            mistakes=[
                Mistake(swapped(system).reliability(p), SWAPPED),
                linear_r(1 - total * t),
            ],
            rarer=[
                Mistake(exp(-prod(rates.values()) * t), "rates multiplied", multiplied_rates),
                Mistake(
                    exp(-total / 3 * t),
                    "rates averaged",
                    "Each part adds its own risk. Do not average.",
                ),
                Mistake(
                    sum(p.values()) / 3,
                    "reliabilities averaged",
                    "That is the average. All must last.",
                ),
                Mistake(exp(-total), "time left out", "That is for a single hour."),
                Mistake(
                    p["heater"], "weakest element for the system", "That is for the heater alone."
                ),
                added_for_union(sum(p.values()) - 2),
                h_for_q(total * t),
            ],
            hints=["Put each $R_i(t)$ in the series rule.", "The exponents add, and so the rates."],
            solution=work(
                r"""
                All three parts are needed, so they are in series and their reliabilities
                multiply. In a product of exponentials the rates add:
                $$\lambda = @rates = @total\ \mathrm{h^{-1}}$$
                $$R = e^{-\lambda t} = e^{-@total \cdot @t} = @r$$
                """,
                r=exp(-total * t),
            ),
            follows=lambda a: a * p["fan"] * p["sensor"],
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
            rarer=[
                Mistake(1 / prod(rates.values()), "rates multiplied", multiplied_rates),
                Mistake(
                    3 / total, "rates averaged", "Each part adds its own risk. Do not average."
                ),
                Mistake(parallel_life(list(rates.values())), SWAPPED),
                median_for_mean(log(2) / total),
            ],
            hints=["Which law does the whole incubator follow?", r"$T_s = 1 / \sum \lambda_i$."],
            solution=work(
                r"""
                In series the rates add, so the incubator itself follows an exponential law, with
                $$\lambda = @rates = @total\ \mathrm{h^{-1}}$$
                Its mean life is one over that rate. It is shorter than that of any one part, as
                it must be in series:
                $$T_s = \frac{1}{@total} = @mean\ \mathrm{h}$$
                """,
                mean=1 / total,
            ),
            follows=lambda b: -t / log(b),
        ),
        figure=drawn(system, {name: f"{rate} /h" for name, rate in rates.items()}),
        tutor={"system": system, "p": p},
        topic="in_time",
        like="all_needed",
    )
