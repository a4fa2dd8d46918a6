"""Exercise 4.7: Two sensors of three."""

from math import exp, log

from relwidgets.checking import Exercise, Mistake, Number, Pick, Probability, tex
from relwidgets.course.sheets.sheet_4 import sheet
from relwidgets.course.sheets.sheet_4.common import YEAR, parallel_life
from relwidgets.course.sheets.structures import overlap_ignored
from relwidgets.systems.building import m_of_n


@sheet.exercise("4.7", "Two sensors of three", reread=(6, "Two of three against one"))
def voting(pick: Pick) -> Exercise:
    rate = pick("rate", [2e-5, 1e-5, 1.2e-5, 1.5e-5, 2.5e-5])
    years = pick("years", [2, 1.5, 2.5])
    system, p = m_of_n(2, 1, 2, 3), exp(-rate * years * YEAR)
    life, crossing = 1 / (3 * rate) + 1 / (2 * rate), log(2) / rate

    def other_groups(alone: float, any_one: float, all_three: float) -> list[Mistake]:
        return [
            Mistake(alone, "one element for the group", "That is for a single sensor."),
            Mistake(any_one, "one of three", "One sensor is not enough."),
            Mistake(all_three, "three of three", "The group survives its first failure."),
        ]

    return Exercise(
        "A dialysis machine runs day and night, and needs at least two of its three pressure "
        rf"sensors. They fail independently, each at the constant rate ${tex(rate)}\ "
        r"\mathrm{h^{-1}}$, and are not repaired. A year has 8760 hours.",
        Probability(
            f"Find the reliability of the group after {years} years.",
            system.reliability(p),
            mistakes=[
                Mistake(system.reliability(exp(-rate * years)), "years for hours"),
                Mistake(3 * p**2 * (1 - p), "exactly m for at least m"),
                *other_groups(p, 1 - (1 - p) ** 3, p**3),
                overlap_ignored(system, p),
            ],
            hints=[
                "Find one sensor's reliability $p$ at that age.",
                "Add the probabilities that exactly two and that all three work.",
            ],
        ),
        Number(
            "Find the group's mean time to failure.",
            life,
            unit="h",
            mistakes=[
                Mistake(life / YEAR, "years for hours"),
                *other_groups(1 / rate, parallel_life([rate] * 3), 1 / (3 * rate)),
            ],
            hints=[
                "Write $R$ as a polynomial in $p$.",
                r"Put $p = e^{-\lambda t}$ and integrate: the area under $p^k$ is $1/(k\lambda)$.",
            ],
        ),
        Number(
            "From what age on is the group less reliable than a single sensor?",
            crossing / YEAR,
            unit="years",
            mistakes=[
                Mistake(crossing, "years for hours"),
                Mistake(life / YEAR, "mean life for the crossing", "That is the group's T_s."),
                Mistake(0.5, "p for the age", "That is a sensor's reliability then. At what age?"),
            ],
            hints=[
                "For which $p$ between 0 and 1 is the group exactly as reliable as one sensor?",
                r"Solve $R(p) = p$, and then $e^{-\lambda t} = p$ for $t$.",
            ],
        ),
        figure=system,
    )
