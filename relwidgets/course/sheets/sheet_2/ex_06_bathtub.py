"""Exercise 2.6: A dialysis pump's bathtub."""

from math import exp, log, sqrt
from typing import Any

from relwidgets.checking import Exercise, Mistake, Number, Pick, Probability, tex
from relwidgets.course.sheets.sheet_2 import sheet
from relwidgets.course.sheets.sheet_2.common import PER_HOUR
from relwidgets.lifetimes.piecewise import PiecewiseHazard


@sheet.exercise("2.6", "A dialysis pump's bathtub", reread=(3, "A bathtub of straight lines"))
def bathtub(pick: Pick) -> Exercise:
    start = pick("start", [2e-4, 1.5e-4, 2.5e-4])
    floor = pick("floor", [1e-5, 1.5e-5, 2e-5])
    t1 = pick("t1", [500, 400, 600])
    t2 = pick("t2", [8000, 9000])
    beta = pick("beta", [0.7, 0.6])
    k, early, middle = 1e-8, 200, 5000
    law = PiecewiseHazard([0, t1, t2, t2 + 1000], [start, floor, floor, floor + 1000 * k])
    left = -log(beta) - law.cumulative_hazard(t2)

    def into_wear(area: float) -> float:
        return (sqrt(floor**2 + 2 * k * area) - floor) / k

    def not_integrated(t: float) -> Mistake:
        message = "exp(−λt) needs a rate that has been constant from the start. Use the area."
        return Mistake(1 - exp(-law.hazard(t) * t), "rate not integrated", message)

    def area_only(t: float) -> Mistake:
        return Mistake(law.cumulative_hazard(t), "H for Q", "That is the area H, not yet Q.")

    def dropped(value: float) -> Mistake:
        message = "To reach a region, a pump must survive the earlier ones. Their area counts too."
        return Mistake(value, "earlier regions dropped", message)

    def figure() -> Any:
        from relwidgets.drawing.axis import Axis
        from relwidgets.drawing.marks import Curve, Rule
        from relwidgets.drawing.plot import Plot

        times = [0, t1, t2, 16_000]
        marks = [Curve(law.hazard(times), times), Rule(x=t1, text="t_1"), Rule(x=t2, text="t_2")]
        return Plot(Axis("time t, h", 0, times[-1]), Axis("failure rate λ(t), h⁻¹"), marks, 200)

    return Exercise(
        rf"The failure rate of a dialysis pump falls in a straight line from ${tex(start)}"
        rf"{PER_HOUR}$ at $t = 0$ to ${tex(floor)}{PER_HOUR}$ at $t_1 = {t1}$ h. It stays there "
        rf"until $t_2 = {t2}$ h, and then climbs with the slope ${tex(k)}\ \mathrm{{h^{{-2}}}}$.",
        Probability(
            f"What is the probability that a new pump fails within {early} h?",
            law.unreliability(early),
            mistakes=[
                not_integrated(early),
                Mistake(1 - exp(-start * early), "fall ignored", "The rate falls from the start."),
                area_only(early),
            ],
            hints=[
                r"$Q = 1 - e^{-H}$, where $H$ is the area under $\lambda$ so far.",
                rf"Find $\lambda({early})$ on the falling line. The area is a trapezium.",
            ],
        ),
        Probability(
            f"What is the probability that a new pump fails within {middle} h?",
            law.unreliability(middle),
            mistakes=[
                not_integrated(middle),
                dropped(1 - exp(-floor * (middle - t1))),
                area_only(middle),
            ],
            hints=[
                "Split the area at $t_1$.",
                r"$H = H(t_1) + \lambda_c\,(t - t_1)$: a trapezium and a rectangle.",
            ],
        ),
        Number(
            rf"Find the time $t_\beta$ at which $R$ has fallen to $\beta = {beta}$.",
            law.time_to(beta),
            unit="h",
            mistakes=[
                dropped(t2 + into_wear(-log(beta))),
                Mistake(into_wear(left), "time counted from t2", "That is the time since t2."),
                Mistake(t2 + left / floor, "wear-out ignored", "The rate is not level after t2."),
                Mistake(
                    t2 + sqrt(2 * left / k),
                    "floor dropped in wear-out",
                    "After t2 the rate climbs from the floor, not from zero.",
                ),
            ],
            hints=[
                r"The area must reach $-\ln\beta$. How much of that is left at $t_2$?",
                r"Call it $A$. With $x = t - t_2$, solve $\lambda_c x + kx^2/2 = A$.",
            ],
        ),
        figure=figure,
    )
