"""Exercise 2.10: A Weibull plot by hand."""

from math import log
from typing import Any

from relwidgets.checking import Exercise, Mistake, Number, Pick
from relwidgets.course.sheets.phrasing import added, table, with_values
from relwidgets.course.sheets.sheet_2 import sheet
from relwidgets.course.sheets.sheet_2.common import eta_for_t0, listing
from relwidgets.course.sheets.usual import mean_for_quantile
from relwidgets.lifetimes.data import FailureData
from relwidgets.lifetimes.families import Weibull


def through(t1: float, q1: float, t2: float, q2: float) -> Weibull:
    """The law whose line passes through two points (t, Q) of the plot."""
    m = log(log(1 - q2) / log(1 - q1)) / log(t2 / t1)
    return Weibull(m, -(t1**m) / log(1 - q1))


@sheet.exercise("2.10", "A Weibull plot by hand", reread=(10, "The Weibull plot"))
def by_hand(pick: Pick) -> Exercise:
    times = pick(
        "times",
        [
            (11, 19, 24, 30, 33, 39, 43, 50, 56, 70),
            (6, 13, 19, 27, 32, 41, 49, 61, 76, 102),
            (14, 21, 25, 27, 31, 33, 37, 39, 44, 50),
            (4, 8, 10, 14, 16, 19, 23, 26, 32, 41),
            (21, 33, 43, 49, 57, 62, 71, 78, 90, 106),
        ],
    )
    i, j = pick("points", [(2, 9), (2, 8), (3, 9), (3, 10)])
    n, early, late = len(times), times[i - 1], times[j - 1]
    low, high = (-log(1 - (rank - 0.5) / n) for rank in (i, j))
    law = through(early, (i - 0.5) / n, late, (j - 0.5) / n)
    m = law.m

    def figure() -> Any:
        import numpy as np

        from relwidgets.drawing.estimates import weibull_paper
        from relwidgets.drawing.marks import Curve

        line = Curve(law.cumulative_hazard, colour="red", dash="dashed", label="the line")
        return weibull_paper(FailureData(np.array(times, float), np.array([]), "days"), [line], 260)

    x1, x2, y1, y2 = log(early), log(late), log(low), log(high)
    work = with_values(x1=x1, x2=x2, y1=y1, y2=y2, m=m, t0=law.t0, ln=f"{log(law.t0):.5f}")
    places = "That puts failure i at another height. Here it stands at Q = (i − 0.5)/N."
    misplaced = [
        through(early, q(i), late, q(j))
        for q in (
            lambda i: i / n,
            lambda i: i / (n + 1),
            lambda i: (i - 0.3) / (n + 0.4),
            lambda i: (i - 1) / n,
        )
        if q(j) < 1
    ]

    def points() -> str:
        rows = [(i, early, (i - 0.5) / n, x1, y1), (j, late, (j - 0.5) / n, x2, y2)]
        return table(["$i$", "$t$", "$Q$", r"$x = \ln t$", r"$y = \ln(-\ln(1 - Q))$"], rows)

    return Exercise(
        f"Ten membranes of a blood pump are run to failure. They last {listing(times)} days. On "
        f"the Weibull plot, failure number $i$ of $N$ stands at $Q = (i - 0.5)/N$. A line is "
        f"drawn through the points of the failures at {early} and {late} days. Keep time in days, "
        "and keep all the digits from one part to the next.",
        Number(
            "Find the shape $m$ of that line's law.",
            m,
            mistakes=[
                Mistake(1 / m, "slope upside down", "A slope is the rise over the run."),
                Mistake(
                    log((j - 0.5) / (i - 0.5)) / log(late / early),
                    "ln Q for ln(−ln R)",
                    "The height of a point is not ln Q. It takes two logarithms of R.",
                ),
                Mistake(
                    log(high / low) / (late - early), "t for ln t", "The time axis is logarithmic."
                ),
            ],
            rarer=[
                *(Mistake(x.m, "another plotting position", places) for x in misplaced),
                Mistake(
                    (high - low) / (x2 - x1), "one logarithm short", "It takes two logarithms of R."
                ),
                Mistake(
                    log(log((j - 0.5) / n) / log((i - 0.5) / n)) / (x2 - x1),
                    "Q for R",
                    "The height is ln(−ln R), with R = 1 − Q.",
                ),
            ],
            hints=[
                r"Each point has $x = \ln t$ and $y = \ln(-\ln R)$, with $R = 1 - Q$.",
                "$m$ is the slope, $(y_2 - y_1)/(x_2 - x_1)$.",
            ],
            solution=work(
                r"""
                Two logarithms turn $R = e^{-t^m/t_0}$ into a straight line:
                $\ln(-\ln R) = m \ln t - \ln t_0$. The two failures are numbers @i and @j of ten,
                so their points are

                @points

                The shape is the line's slope:
                $$m = \frac{y_2 - y_1}{x_2 - x_1} = \frac{@rise}{@x2 - @x1} = @m$$
                """,
                i=i,
                j=j,
                points=points,
                rise=added([y2, -y1]),
            ),
        ),
        Number(
            "Find $t_0$ of the course's form.",
            law.t0,
            unit="days^m",
            mistakes=[
                eta_for_t0(law.eta),
                Mistake(log(law.t0), "ln t0 for t0", "That is ln t0. One step is left."),
                Mistake(1 / law.t0, "sign of the intercept", "The line is y = mx − ln t0."),
            ],
            rarer=[
                *(Mistake(x.t0, "another plotting position", places) for x in misplaced),
                Mistake(
                    early**m * low,
                    "sign of y",
                    "The first point's y is negative, and is subtracted.",
                ),
                Mistake(
                    early**m, "y left out", "That is t^m at the first point. Its height enters too."
                ),
                Mistake(-log(law.t0), "ln t0 for t0", "That is the intercept, −ln t0."),
            ],
            hints=[r"The line is $y = mx - \ln t_0$.", "Put in either point, and solve for $t_0$."],
            solution=work(
                r"""
                The line is $y = mx - \ln t_0$. Put in the first point and $m$ from (a), with all
                their digits, since the exponential magnifies any rounding:
                $$\ln t_0 = m x_1 - y_1 = @m \cdot @x1 - (@y1) = @ln$$
                $$t_0 = e^{@ln} = @t0\ \mathrm{days}^m$$
                """
            ),
            follows=lambda a: early**a / low,
        ),
        Number(
            "By what age have 63.2% of such membranes failed, according to the line?",
            law.eta,
            unit="days",
            mistakes=[
                Mistake(law.t0, "t0 taken as the scale η", "That is t0, which is not an age."),
                Mistake(law.time_to(0.632), "Q for R", "By then 63.2% survive."),
            ],
            rarer=[
                mean_for_quantile(law.mttf()),
                Mistake(
                    law.t0 / m, "quotient for a root", "To undo the power m, take the power 1/m."
                ),
                Mistake(log(law.eta), "ln t for t", "That is x = ln t. One step is left."),
                Mistake(law.time_to(0.5), "median for the scale", "By then half have failed."),
                Mistake(
                    sum(times) / n,
                    "mean for a quantile",
                    "That is the mean of the data. Use the line.",
                ),
            ],
            hints=["There $R = e^{-1}$, so $y = 0$.", r"That age is the scale $\eta = t_0^{1/m}$."],
            solution=work(
                r"""
                $Q = 63.2\%$ means $R = 36.8\%$, which is $e^{-1}$. So $t^m/t_0 = 1$, where the
                line crosses $y = 0$. That age is the scale $\eta$. With (a) and (b),
                $$\eta = t_0^{1/m} = @t0^{1/@m} = @eta\ \mathrm{days}$$
                """,
                eta=law.eta,
            ),
            follows=lambda a, b: b ** (1 / a),
        ),
        figure=figure,
        topic="laws",
    )
