"""Exercise 2.10: A Weibull plot by hand."""

from math import log
from typing import Any

from relwidgets.checking import Exercise, Mistake, Number, Pick
from relwidgets.course.sheets.sheet_2 import sheet
from relwidgets.course.sheets.sheet_2.common import eta_for_t0, listing
from relwidgets.lifetimes.data import FailureData
from relwidgets.lifetimes.families import Weibull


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
    m = log(high / low) / log(late / early)
    law = Weibull(m, early**m / low)

    def figure() -> Any:
        import numpy as np

        from relwidgets.drawing.estimates import weibull_paper
        from relwidgets.drawing.marks import Curve

        line = Curve(law.cumulative_hazard, colour="red", dash="dashed", label="the line")
        return weibull_paper(FailureData(np.array(times, float), np.array([]), "days"), [line], 260)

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
            hints=[
                r"Each point has $x = \ln t$ and $y = \ln(-\ln R)$, with $R = 1 - Q$.",
                "$m$ is the slope, $(y_2 - y_1)/(x_2 - x_1)$.",
            ],
        ),
        Number(
            "Find $t_0$ of the course's form.",
            law.t0,
            mistakes=[
                eta_for_t0(law.eta),
                Mistake(log(law.t0), "ln t0 for t0", "That is ln t0. One step is left."),
                Mistake(1 / law.t0, "sign of the intercept", "The line is y = mx − ln t0."),
            ],
            hints=[r"The line is $y = mx - \ln t_0$.", "Put in either point, and solve for $t_0$."],
        ),
        Number(
            "By what age have 63.2% of such membranes failed, according to the line?",
            law.eta,
            unit="days",
            mistakes=[
                Mistake(law.t0, "t0 taken as the scale η", "That is t0, which is not an age."),
                Mistake(law.time_to(0.632), "Q for R", "By then 63.2% survive."),
            ],
            hints=["There $R = e^{-1}$, so $y = 0$.", r"That age is the scale $\eta = t_0^{1/m}$."],
        ),
        figure=figure,
    )
