"""Exercise 6.4: Modules that wait warm."""

from math import exp

from relwidgets.checking import Exercise, Mistake, Number, Pick, Probability
from relwidgets.course.sheets.phrasing import added, table, with_values
from relwidgets.course.sheets.sheet_6 import sheet
from relwidgets.course.sheets.sheet_6.common import (
    exponential_assumed,
    last_stage_lost,
    stages_averaged,
    two_equal_stages,
)


def taken_as_cold(value: float) -> Mistake:
    return Mistake(value, "cold spares for warm", "These spares can fail while they wait.")


def taken_as_hot(value: float) -> Mistake:
    return Mistake(value, "hot spares for warm", "A waiting module fails at its own, lower rate.")


def one_running(value: float) -> Mistake:
    message = "That has one module under load. Several are, and any of them may fail."
    return Mistake(value, "one running for several", message)


@sheet.exercise("6.4", "Modules that wait warm", reread=(12, "Warm spares, and several needed"))
def modules(pick: Pick) -> Exercise:
    m, n = pick("needed", [3, 2, 4]), pick("spares", [2, 3])
    rate, dormant = pick("λ", [0.1, 0.12, 0.15]), pick("λd", [0.03, 0.04, 0.05])
    t = pick("t", [3, 2, 4])

    def life(running: float, waiting: float) -> float:
        return sum(1 / (running + j * waiting) for j in range(n + 1))

    def with_one_spare(running: float, waiting: float) -> float:
        return exp(-running * t) * (1 + running / waiting * (1 - exp(-waiting * t)))

    load = m * rate
    stages = [load + j * dormant for j in range(n, -1, -1)]
    mean, r, p = life(load, dormant), with_one_spare(load, dormant), exp(-load * t)
    work = with_values(m=m, rate=rate, dormant=dormant, load=load, t=t, mean=mean, r=r, p=p)
    return Exercise(
        f"The uninterruptible supply of an operating theatre needs {m} power modules under load. "
        f"It has {n} more, which wait switched on. A module fails at the constant rate of {rate} "
        f"per year under load, and {dormant} per year while it waits. A waiting module that still "
        "works takes over at once, without fail. Nothing is repaired.",
        Number(
            "Find the mean life of the supply.",
            mean,
            unit="years",
            mistakes=[taken_as_cold(life(load, 0)), one_running(life(rate, dormant))],
            rarer=[
                taken_as_hot(life(load, rate)),
                stages_averaged((n + 1) ** 2 / sum(stages)),
                last_stage_lost(mean - 1 / load),
                Mistake(
                    mean - 1 / stages[0], "a stage left out", "One stage is missing: the first."
                ),
                Mistake(
                    (n + 1) / stages[0],
                    "rate not lowered after a failure",
                    "After each loss there is one waiting module fewer.",
                ),
                Mistake(
                    1 / stages[0], "first failure for the last", "The first loss is not the end."
                ),
                Mistake(
                    1 / sum(stages), "rates added", "Add the stages' mean times, not their rates."
                ),
            ],
            hints=[
                "Count the stages by the number $j$ of modules that still wait. At what rate is "
                "each stage left?",
                rf"A stage lasts $1/({m}\lambda + j\lambda_d)$ on average. Add from $j = {n}$ "
                "down to $0$.",
            ],
            solution=work(
                r"""
                While $j$ modules wait, one is lost at the rate $@m \cdot @rate + j \cdot @dormant$
                per year. Whichever it was, one fewer waits afterwards.

                @rows

                The loss at $j = 0$ stops the supply. The mean stays add:
                $$T_s = @stays = @mean\ \text{years}$$
                """,
                rows=lambda: table(
                    ["Waiting", "Rate of loss", "Mean stay"],
                    [(n - i, x, 1 / x) for i, x in enumerate(stages)],
                ),
                stays=lambda: added(1 / x for x in stages),
            ),
        ),
        Probability(
            f"A cheaper model also needs {m} such modules, but has only one that waits. Find its "
            f"reliability for {t} years.",
            r,
            mistakes=[
                taken_as_cold(p * (1 + load * t)),
                one_running(with_one_spare(rate, dormant)),
            ],
            rarer=[
                taken_as_hot(with_one_spare(load, rate)),
                one_running(p * (1 + rate / dormant * (1 - exp(-dormant * t)))),
                Mistake(p, "spare left out", "That is the chance that no spare is needed."),
                Mistake(r - p, "a term left out", "The spare may also never be needed."),
                Mistake(
                    p * (1 + load * t * exp(-dormant * t)),
                    "spare waits to the end",
                    "The spare must survive the wait only until it takes over.",
                ),
                Mistake(
                    p * (1 + load * t * exp(-dormant * t / 2)),
                    "midpoint for the mean",
                    "That has the spare wait for half the time. Integrate over when it is needed.",
                ),
                stages_averaged(two_equal_stages((load + dormant / 2) * t)),
                exponential_assumed(exp(-t / (1 / load + 1 / (load + dormant)))),
            ],
            hints=[
                "The loaded modules have no memory, so together they act as one unit. What is its "
                "rate, before the changeover and after it?",
                rf"Use the formula for one warm spare, with ${m}\lambda$ for every $\lambda$.",
            ],
            solution=work(
                r"""
                The loaded modules act as one unit with the rate $\Lambda = @m \cdot @rate = @load$
                per year, both before the changeover and after it. Either none of them fails, or
                one does at a moment $u$ to which the spare has survived, and no more do:
                $$R = e^{-\Lambda t} + \int_0^t \Lambda e^{-\Lambda u}\,e^{-\lambda_d u}\,
                  e^{-\Lambda (t - u)}\,du
                  = e^{-\Lambda t}\left[1 + \frac{\Lambda}{\lambda_d}(1 - e^{-\lambda_d t})\right]$$
                With $e^{-@load \cdot @t} = @p$ and $e^{-@dormant \cdot @t} = @waits$,
                $$R = @p \cdot \left[1 + \frac{@load}{@dormant} \cdot (1 - @waits)\right] = @r$$
                """,
                waits=exp(-dormant * t),
            ),
        ),
        topic="standby",
        like="warm_spare",
    )
