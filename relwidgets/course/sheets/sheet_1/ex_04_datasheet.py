"""Exercise 1.4: A datasheet."""

from relwidgets.checking import Exercise, Mistake, Number, Pick, Probability, tex
from relwidgets.course.sheets.sheet_1 import sheet
from relwidgets.course.sheets.sheet_1.common import YEAR, age_ignored
from relwidgets.lifetimes.families import Exponential


@sheet.exercise("1.4", "A datasheet", reread=(2, "The exponential law"))
def datasheet(pick: Pick) -> Exercise:
    mttf = pick("mttf", [200_000, 125_000, 160_000, 250_000, 400_000])
    years = pick("years", [5, 3, 4, 6])
    used = pick("used", [8, 7, 9])
    law = Exponential(1 / mttf)
    r = law.reliability(years * YEAR)
    return Exercise(
        f"The datasheet of a patient monitor's power supply gives an MTTF of ${tex(mttf)}$ h. "
        "The failure rate is constant and the supply runs 8760 hours a year.",
        Number(
            r"Find the failure rate $\lambda$.",
            law.rate,
            unit="1/h",
            mistakes=[Mistake(law.rate * YEAR, "years for hours")],
            hints=["A rate is in 1/h and a mean life in h.", r"Solve $T_s = 1/\lambda$."],
        ),
        Probability(
            f"What is the probability that a new supply lasts {years} years?",
            r,
            mistakes=[
                Mistake(law.reliability(years), "years for hours"),
                Mistake(1 - law.rate * years * YEAR, "λt for Q", "Q ≈ λt only while λt is tiny."),
            ],
            hints=["Which law has a constant rate?", r"$R = e^{-\lambda t}$, with $t$ in hours."],
        ),
        Probability(
            f"One supply has run for {used} years. What is the probability that it lasts "
            f"{years} more?",
            r,
            mistakes=[age_ignored(law.reliability((used + years) * YEAR))],
            hints=[
                "Does a unit with a constant failure rate age?",
                "Write out $R(t_1 + t) / R(t_1)$ and see what cancels.",
            ],
        ),
    )
