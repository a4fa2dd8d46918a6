"""Exercise 4.12: A ventilator over the years."""

from math import exp

from relwidgets.checking import Exercise, Formula, Mistake, Number, Pick, Probability
from relwidgets.course.sheets.sheet_4 import sheet
from relwidgets.course.sheets.sheet_4.common import OVERLAP, YEAR, parallel_life, rates_added
from relwidgets.course.sheets.structures import overlap_ignored, weights_swapped
from relwidgets.lifetimes.families import Exponential
from relwidgets.systems.building import parallel, series

FOUR_PARTS = {
    "course": series(parallel("A", series("B", "C")), "D"),
    "three branches": series(parallel("A", "B", "C"), "D"),
    "two shared": series("A", parallel("B", "C"), "D"),
    "a bypass": parallel("A", series(parallel("B", "C"), "D")),
}


@sheet.exercise("4.12", "A ventilator over the years", reread=(6, "Any system in time"))
def ventilator(pick: Pick) -> Exercise:
    diagram = pick("diagram", list(FOUR_PARTS))
    system = FOUR_PARTS[diagram]
    millionths = pick("rates", [(40, 20, 30, 10), (30, 50, 20, 15), (25, 40, 60, 20)])
    years = pick("years", [2, 1.5, 3])
    rates = {name: value / 1e6 for name, value in zip("ABCD", millionths, strict=True)}
    p = {name: exp(-rate * years * YEAR) for name, rate in rates.items()}
    life = system.lifetime({name: Exponential(rate) for name, rate in rates.items()}).mttf()
    path_rates = [sum(rates[name] for name in sorted(path)) for path in system.minimal_paths()]

    def r(a: float, b: float, c: float, d: float) -> float:
        return system.reliability({"A": a, "B": b, "C": c, "D": d})

    handout = Mistake(
        "(A + B - A B) C + A D (1 - C)",
        "the handout's missing factor",
        "The case that C works lacks a factor, as in the middle line of the course's handout. "
        "Could your system work with D failed?",
    )
    return Exercise(
        "A ventilator of four independent modules runs day and night and is not repaired. The "
        f"constant failure rates of A, B, C and D are {', '.join(map(str, millionths))} per "
        "million hours, in that order. A year has 8760 hours.",
        Formula(
            "Write each module's reliability as its letter. Find $R$ by decomposition on C.",
            r,
            dict.fromkeys("ABCD", (0, 1)),
            mistakes=[
                handout if diagram == "course" else None,
                weights_swapped(lambda a, b, c, d: r(a, b, 1 - c, d)),
            ],
            hints=[
                "Draw the diagram with a wire in place of C, and again with a gap.",
                r"$R = P(S \mid C)\,C + P(S \mid \text{not } C)\,(1 - C)$.",
            ],
            reread=(5, "Decomposition"),
        ),
        Probability(
            f"Find the ventilator's reliability after {years} years.",
            system.reliability(p),
            mistakes=[
                Mistake(r(*(exp(-rate * years) for rate in rates.values())), "years for hours"),
                overlap_ignored(system, p),
            ],
            hints=[
                "Find each module's reliability at that age.",
                r"Put $e^{-\lambda_i t}$, with $t$ in hours, for each letter in (a).",
            ],
        ),
        Number(
            "Find its mean time to failure.",
            life,
            unit="h",
            mistakes=[
                Mistake(life / YEAR, "years for hours"),
                Mistake(life / 1e6, "millions left out", "The rates are per million hours."),
                Mistake(parallel_life(path_rates), OVERLAP),
                Mistake(
                    sum(1 / rate for rate in path_rates),
                    "mean lives added",
                    "That adds the paths' mean lives. The terms of R with a minus count too.",
                ),
                rates_added(1 / sum(rates.values())),
            ],
            hints=[
                "Multiply out (a), so that each term becomes a single exponential.",
                "Integrate term by term: each gives 1 over the sum of its modules' rates.",
            ],
        ),
        figure=system,
    )
