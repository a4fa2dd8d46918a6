"""Exercise 1.10: From the density."""

from math import sqrt

from relwidgets.checking import Exercise, Mistake, Number, Pick, Probability
from relwidgets.course.sheets.sheet_1 import sheet


@sheet.exercise("1.10", "From the density", reread=(1, "Mean life, spread and guaranteed life"))
def from_density(pick: Pick) -> Exercise:
    end = pick("end", [10, 8, 12, 15])
    t1 = pick("t1", [4, 3, 5])
    t2 = pick("t2", [7, 6])
    mean, second_moment = 2 * end / 3, end**2 / 2
    variance = second_moment - mean**2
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
            hints=["It is an area under $f$.", r"Integrate to get $Q(t)$; then $Q(t_2) - Q(t_1)$."],
            reread=(1, "The failure density"),
        ),
        Number(
            f"Find the failure rate at {t2} years.",
            2 * t2 / (end**2 - t2**2),
            unit="1/year",
            mistakes=[
                Mistake(2 * t2 / end**2, "f for λ", "That is f. λ counts only the survivors."),
            ],
            hints=["How many batteries are left by then?", r"$\lambda = f/R$, with $R = 1 - Q$."],
            reread=(1, "The failure rate"),
        ),
        Number(
            "Find the variance $D$ of the lifetime.",
            variance,
            unit="years²",
            mistakes=[
                Mistake(second_moment, "mean not subtracted", "That is the mean of T², not D."),
                Mistake(sqrt(variance), "σ for D", "That is the standard deviation, √D."),
            ],
            hints=[r"First find $T_s = \int t f\,dt$.", r"$D = \int t^2 f\,dt - T_s^2$."],
        ),
    )
