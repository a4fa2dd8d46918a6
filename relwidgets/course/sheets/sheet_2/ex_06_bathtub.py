"""Exercise 2.6: A dialysis pump's bathtub."""

from math import exp, log, sqrt
from typing import Any

from relwidgets.checking import Exercise, Mistake, Number, Pick, Probability, tex
from relwidgets.course.sheets.phrasing import with_values
from relwidgets.course.sheets.sheet_2 import sheet
from relwidgets.course.sheets.sheet_2.common import PER_HOUR
from relwidgets.course.sheets.usual import added_for_union, linear_r, rate_for_chance
from relwidgets.lifetimes.piecewise import PiecewiseHazard


def shape_misread(area: float, why: str) -> Mistake:
    """The Q that a wrong area under the rate leads to."""
    return Mistake(1 - exp(-area), "area misread", why)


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
        message = (
            "That is the area of a rectangle as high as the last rate. But the rate was higher "
            "at first, and the area above that rectangle counts too."
        )
        return Mistake(1 - exp(-law.hazard(t) * t), "early failures' triangle left out", message)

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

    now, h_early = law.hazard(early), law.cumulative_hazard(early)
    h1, h_middle, h2 = (law.cumulative_hazard(t) for t in (t1, middle, t2))
    work = with_values(start=start, floor=floor, t1=t1, t2=t2, k=k, h1=h1, h2=h2, left=left)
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
            rarer=[
                shape_misread(
                    (start - now) * early / 2,
                    "That takes only the triangle above the present rate.",
                ),
                shape_misread(
                    (start + floor) * early / 2, "The rate has not yet reached its floor by then."
                ),
                shape_misread(start * early / 2, "The rate has not fallen to zero by then."),
                shape_misread(h1, "That takes all of region I. Stop at the time asked."),
                shape_misread(floor * early, "The rate is still above its floor."),
                shape_misread(
                    2 * h_early, "A trapezium's area has the mean of its heights, not their sum."
                ),
                shape_misread(
                    2 * start * early - h_early, "The rate falls: its slope is negative."
                ),
                shape_misread(
                    start * early * (1 - early / t1 / 2),
                    "The line falls to the floor, not to zero.",
                ),
                rate_for_chance(now),
            ],
            hints=[
                r"$Q = 1 - e^{-H}$, where $H$ is the area under $\lambda$ so far.",
                rf"Find $\lambda({early})$ on the falling line. The area is a trapezium.",
            ],
            solution=work(
                r"""
                $Q = 1 - e^{-H}$, where $H$ is the area under the rate so far. At @t h the rate is
                still on its falling line:
                $$\lambda(@t) = @start - (@start - @floor) \cdot \frac{@t}{@t1}
                  = @now\ \mathrm{h^{-1}}$$
                The area is a trapezium, the mean of its two heights times its width:
                $$H = \frac{@start + @now}{2} \cdot @t = @h$$
                $$Q = 1 - e^{-@h} = @q$$
                """,
                t=early,
                now=now,
                h=h_early,
                q=law.unreliability(early),
            ),
        ),
        Probability(
            f"What is the probability that a new pump fails within {middle} h?",
            law.unreliability(middle),
            mistakes=[
                not_integrated(middle),
                dropped(1 - exp(-floor * (middle - t1))),
                area_only(middle),
            ],
            rarer=[
                shape_misread(
                    h_middle - floor * t1,
                    "Region I is a triangle on a rectangle. That takes only the triangle.",
                ),
                shape_misread(
                    h_middle - floor * t1 / 2,
                    "Region I is a trapezium: the rate does not fall to zero.",
                ),
                shape_misread(h_middle + floor * t1, "The level stretch begins at t1, not at 0."),
                shape_misread(
                    h_middle + floor * t1 / 2,
                    "Above the floor, the triangle's height is less than λ(0).",
                ),
                shape_misread(
                    h_middle + h1, "A trapezium's area has the mean of its heights, not their sum."
                ),
                shape_misread(h_middle - h1 + start * t1, "The rate falls during region I."),
                shape_misread(h1, "That is region I alone. The pump can fail after t1 too."),
                shape_misread(h2, "That takes all of region II. Stop at the time asked."),
                added_for_union(2 - exp(-h1) - exp(h1 - h_middle)),
            ],
            hints=[
                "Split the area at $t_1$.",
                r"$H = H(t_1) + \lambda_c\,(t - t_1)$: a trapezium and a rectangle.",
            ],
            solution=work(
                r"""
                At @t h the pump is in region II, and has had to survive region I. Split the area
                under the rate at $t_1$, into a trapezium and a rectangle:
                $$H(t_1) = \frac{@start + @floor}{2} \cdot @t1 = @h1$$
                $$H(@t) = @h1 + @floor \cdot (@t - @t1) = @h$$
                $$Q = 1 - e^{-@h} = @q$$
                """,
                t=middle,
                h=h_middle,
                q=law.unreliability(middle),
            ),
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
            rarer=[
                Mistake(
                    law.time_to(1 - beta), "Q for R", "By then that share has failed, not survived."
                ),
                Mistake(
                    -log(beta) / floor, "exponential law assumed", "This rate is not constant."
                ),
                dropped(t2 + into_wear(left + h1)),
                dropped(t2 + into_wear(left + h2 - h1)),
                Mistake(
                    t2 + (sqrt(floor**2 + 4 * k * left) - floor) / (2 * k),
                    "factor 1/2 lost",
                    "The slope adds a triangle: kx²/2.",
                ),
                Mistake(
                    t2 + into_wear(left) + 2 * floor / k,
                    "sign in the root",
                    "Check the sign of λ_c in the quadratic formula.",
                ),
                linear_r(t2 + into_wear(1 - beta - h2)) if 1 - beta > h2 else None,
            ],
            hints=[
                r"The area must reach $-\ln\beta$. How much of that is left at $t_2$?",
                r"Call it $A$. With $x = t - t_2$, solve $\lambda_c x + kx^2/2 = A$.",
            ],
            solution=work(
                r"""
                $R = e^{-H}$ falls to $\beta$ when the area under the rate reaches
                $-\ln @beta = @area$. Up to $t_2$, a trapezium and a rectangle give
                $$H(t_2) = \frac{@start + @floor}{2} \cdot @t1 + @floor \cdot (@t2 - @t1) = @h2$$
                That is too little, so the time lies in region III, with $A = @area - @h2 = @left$
                left. In $x$ more hours the floor $\lambda_c$ adds a rectangle and the slope $k$ a
                triangle: $\lambda_c x + kx^2/2 = A$. The positive root is
                $$x = \frac{\sqrt{\lambda_c^2 + 2kA} - \lambda_c}{k} = \frac{@root - @floor}{@k}
                  = @x\ \mathrm{h}$$
                Count from the start of the pump's life:
                $$t_\beta = @t2 + @x = @t\ \mathrm{h}$$
                """,
                beta=beta,
                area=-log(beta),
                root=sqrt(floor**2 + 2 * k * left),
                x=into_wear(left),
                t=law.time_to(beta),
            ),
        ),
        figure=figure,
        topic="bathtub",
        like="wear_out",
    )
