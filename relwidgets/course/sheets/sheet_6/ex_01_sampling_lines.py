"""Exercise 6.1: A box of sampling lines."""

from itertools import count
from math import ceil, exp, factorial, log

from relwidgets.checking import Count, Exercise, Mistake, Number, Pick, Probability
from relwidgets.course.sheets.phrasing import added, table, with_values
from relwidgets.course.sheets.sheet_6 import sheet
from relwidgets.course.sheets.sheet_6.common import (
    exponential_assumed,
    hot_for_cold,
    one_unit_only,
    spares_miscounted,
)


@sheet.exercise("6.1", "A box of sampling lines", reread=(12, "Any number of spares"))
def sampling_lines(pick: Pick) -> Exercise:
    rate, t = pick("λ", [0.02, 0.025, 0.03, 0.015]), pick("t", [72, 60, 84])
    n, target = pick("spares", [2, 3]), pick("target", [0.995, 0.998])
    x, p = rate * t, exp(-rate * t)

    def terms(spares: int) -> list[float]:
        return [x**j / factorial(j) for j in range(spares + 1)]

    def r(spares: int) -> float:
        return p * sum(terms(spares))

    enough = next(spares for spares in count() if r(spares) >= target)
    work = with_values(rate=rate, t=t, n=n, x=x, p=p, target=target)
    return Exercise(
        "The sampling line of a capnograph is blocked by moisture at the constant rate "
        rf"$\lambda = {rate}\ \mathrm{{h^{{-1}}}}$ while it is in use. One line is fitted, and "
        f"{n} spares lie in a box, where they cannot fail. A blocked line is replaced at once, "
        f"and the change never goes wrong. A patient is to be monitored for {t} h.",
        Number(
            "Find the mean time until the last of the lines is blocked.",
            (n + 1) / rate,
            unit="h",
            mistakes=[
                spares_miscounted(n / rate),
                hot_for_cold(sum(1 / (k * rate) for k in range(1, n + 2))),
                one_unit_only(1 / rate),
            ],
            rarer=[
                Mistake(1 / ((n + 1) * rate), "rates added", "The lives add here, not the rates."),
                Mistake((n + 1) * rate, "rate for mean life", "A line's mean life is 1/λ, not λ."),
            ],
            hints=[
                "The lines serve one after another. How many are there in all?",
                r"The mean of a sum of lives is the sum of their means, $1/\lambda$ each.",
            ],
            reread=(12, "Cold, warm and hot spares"),
            solution=work(
                r"""
                The spares are cold, so the lives add, and so do their means, $1/\lambda$ each.
                The $n = @n$ spares and the one that is fitted make @units lines:
                $$T_s = \frac{n + 1}{\lambda} = \frac{@units}{@rate} = @life\ \mathrm{h}$$
                """,
                units=n + 1,
                life=(n + 1) / rate,
            ),
        ),
        Probability(
            "Find the probability that the lines last for the whole of the monitoring.",
            r(n),
            mistakes=[spares_miscounted(r(n - 1)), one_unit_only(p)],
            rarer=[
                hot_for_cold(1 - (1 - p) ** (n + 1)),
                spares_miscounted(r(n + 1)),
                exponential_assumed(exp(-x / (n + 1))),
                Mistake(
                    p * terms(n)[-1],
                    "exactly n for at most n",
                    "That is the chance of using every spare. Fewer blockages will do as well.",
                ),
                Mistake(
                    p * sum(x**j for j in range(n + 1)),
                    "factorials left out",
                    "The term for j blockages is divided by j!.",
                ),
                Mistake(r(n) - p, "a term left out", "There may also be no blockage at all."),
            ],
            hints=[
                "One line is in use at any moment, so blockages arrive at a steady rate. How many "
                "of them can you afford?",
                rf"Add the Poisson probabilities $e^{{-\lambda t}} (\lambda t)^j/j!$ for $j = 0$ "
                f"to ${n}$.",
            ],
            solution=work(
                r"""
                One line is in use at any moment, so the number of blockages is Poisson, with the
                mean $\lambda t = @rate \cdot @t = @x$. The lines last if there are at most @n:
                $$R = e^{-\lambda t} \sum_{j=0}^{@n} \frac{(\lambda t)^j}{j!}$$
                $$R = @p \cdot (@terms) = @r$$
                """,
                terms=lambda: added(terms(n)),
                r=r(n),
            ),
        ),
        Count(
            "What is the smallest number of spares in the box that makes this probability at "
            f"least {target}?",
            enough,
            mistakes=[
                spares_miscounted(enough + 1),
                Mistake(enough - 1, "target just missed", "That falls just short of the target."),
            ],
            rarer=[
                Mistake(ceil(x), "mean for a quantile", "That covers only the mean demand."),
                hot_for_cold(ceil(log(1 - target) / log(1 - p)) - 1),
            ],
            hints=[
                "Each further spare adds one term to the sum in (b).",
                rf"The $j$-th term is the one before it times $\lambda t/j$. Stop at {target}.",
            ],
            solution=work(
                r"""
                Each further spare adds the next Poisson term,
                $e^{-@x} \cdot @x^n/n!$, to the sum:

                @rows

                The first to reach $@target$ is $n = @enough$.
                """,
                rows=lambda: table(["Spares $n$", "$R$"], [(k, r(k)) for k in range(enough + 1)]),
                enough=enough,
            ),
        ),
        topic="standby",
        like="cold_spares",
    )
