"""Exercise 1.10: From the density."""

from math import log, sqrt

from relwidgets.checking import Exercise, Mistake, Number, Pick, Probability
from relwidgets.course.sheets.phrasing import with_values
from relwidgets.course.sheets.sheet_1 import sheet
from relwidgets.course.sheets.usual import density_for_chance


@sheet.exercise("1.10", "From the density", reread=(1, "Mean life, spread and guaranteed life"))
def from_density(pick: Pick) -> Exercise:
    end = pick("end", [10, 8, 12, 15])
    t1 = pick("t1", [4, 3, 5])
    t2 = pick("t2", [7, 6])
    mean, second_moment = 2 * end / 3, end**2 / 2
    variance = second_moment - mean**2
    square = end**2
    q1, q2, f2 = t1**2 / square, t2**2 / square, 2 * t2 / square
    work = with_values(end=end, square=square, t1=t1, t2=t2, q1=q1, q2=q2, f2=f2, mean=mean)
    return Exercise(
        f"No pacemaker battery of a certain type outlives {end} years. Until then its failure "
        f"density is $f(t) = 2t/{end**2}$, with $t$ in years.",
        Probability(
            f"What is the probability that a new battery fails between {t1} and {t2} years of age?",
            (t2**2 - t1**2) / end**2,
            mistakes=[
                Mistake(
                    t2**2 / end**2, "start of the interval ignored", "Leave out earlier failures."
                )
            ],
            rarer=[
                Mistake(
                    (q2 - q1) / (1 - q1),
                    "conditional for plain probability",
                    "That is for a battery known to have reached the interval. This one is new.",
                ),
                density_for_chance(f2 - 2 * t1 / square),
                Mistake(
                    (t2 - t1) ** 2 / square,
                    "square of the difference",
                    "Square each age first, then subtract.",
                ),
                Mistake(2 * (q2 - q1), "factor 1/2 lost", "The integral of 2t is t²."),
                Mistake(
                    (t2 - t1) / end,
                    "uniform law assumed",
                    "The density is not level: it grows with t.",
                ),
                Mistake(
                    q2 * (1 - q1),
                    "ends taken as independent",
                    "Subtract Q at the two ends; do not multiply.",
                ),
                Mistake(q1 - q2, "ends swapped", "Subtract the earlier Q from the later one."),
            ],
            hints=["It is an area under $f$.", r"Integrate to get $Q(t)$; then $Q(t_2) - Q(t_1)$."],
            reread=(1, "The failure density"),
            solution=work(
                r"""
                A probability is an area under the density. The area up to the age $t$ is
                $$Q(t) = \int_0^t \frac{2\tau}{@square}\,d\tau = \frac{t^2}{@square}$$
                The battery is new, so nothing is given, and the area between the two ages is the
                answer:
                $$Q(@t2) - Q(@t1) = \frac{@t2^2 - @t1^2}{@square} = @q$$
                """,
                q=q2 - q1,
            ),
        ),
        Number(
            f"Find the failure rate at {t2} years.",
            2 * t2 / (end**2 - t2**2),
            unit="1/year",
            mistakes=[
                Mistake(2 * t2 / end**2, "f for λ", "That is f. λ counts only the survivors."),
            ],
            rarer=[
                Mistake(
                    f2 / q2,
                    "Q for R",
                    "Divide by the share that survives, not by the share that failed.",
                ),
                Mistake(f2 * (1 - q2), "fR for f/R", "Divide f by R; do not multiply."),
                Mistake((1 - q2) / f2, "λ upside down", "That is R/f."),
                Mistake(f2 / (1 - f2), "1 − f for R", "R is 1 less the area under f, not 1 − f."),
                Mistake(1 / mean, "1/T_s for λ", "λ = 1/T_s needs a constant rate."),
                Mistake(
                    -log(1 - q2) / t2,
                    "mean rate for the rate",
                    "That is the rate's average up to that age.",
                ),
            ],
            hints=["How many batteries are left by then?", r"$\lambda = f/R$, with $R = 1 - Q$."],
            reread=(1, "The failure rate"),
            solution=work(
                r"""
                The rate counts failures among the survivors: $\lambda = f/R$. At @t2 years,
                $$f = \frac{2 \cdot @t2}{@square} = @f2, \qquad R = 1 - \frac{@t2^2}{@square}
                  = @r$$
                Not all batteries are left by then, so the rate is above the density:
                $$\lambda(@t2) = \frac{@f2}{@r} = @rate\ \text{per year}$$
                """,
                r=1 - q2,
                rate=f2 / (1 - q2),
            ),
        ),
        Number(
            "Find the variance $D$ of the lifetime.",
            variance,
            unit="years²",
            mistakes=[
                Mistake(second_moment, "mean not subtracted", "That is the mean of T², not D."),
                Mistake(sqrt(variance), "σ for D", "That is the standard deviation, √D."),
            ],
            rarer=[
                Mistake(
                    second_moment - mean, "mean not squared", "Subtract the square of the mean."
                ),
                Mistake(mean, "T_s for D", "That is the mean life."),
                Mistake(
                    mean**2,
                    "exponential law assumed",
                    "D = T_s² holds for the exponential law only.",
                ),
                Mistake(
                    square / 12, "uniform law assumed", "The density is not level: it grows with t."
                ),
                Mistake(
                    square / 4, "midpoint for the mean", "The mean is not half of the longest life."
                ),
            ],
            hints=[r"First find $T_s = \int t f\,dt$.", r"$D = \int t^2 f\,dt - T_s^2$."],
            solution=work(
                r"""
                The variance is the mean of $T^2$ less the square of the mean. Both are integrals
                over the battery's whole life:
                $$T_s = \int_0^{@end} t\,\frac{2t}{@square}\,dt
                  = \frac{2 \cdot @end^3}{3 \cdot @square} = @mean$$
                $$E(T^2) = \int_0^{@end} t^2\,\frac{2t}{@square}\,dt
                  = \frac{@end^4}{2 \cdot @square} = @second$$
                Subtract:
                $$D = @second - @mean^2 = @variance\ \mathrm{years^2}$$
                """,
                second=second_moment,
                variance=variance,
            ),
        ),
        topic="laws",
    )
