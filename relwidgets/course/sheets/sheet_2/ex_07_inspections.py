"""Exercise 2.7: Counting at inspections."""

from relwidgets.checking import Exercise, Mistake, Number, Pick, Probability
from relwidgets.course.sheets.sheet_2 import sheet
from relwidgets.lifetimes.empirical import life_table


@sheet.exercise("2.7", "Counting at inspections", reread=(10, "Counts per interval"))
def inspections(pick: Pick) -> Exercise:
    units = pick("units", [250, 200, 300, 400])
    failed = pick(
        "failed", [(15, 25, 50, 56), (12, 22, 36, 48), (44, 30, 24, 18), (20, 28, 34, 38)]
    )
    width = pick("width", [500, 250, 400, 2000])
    edges = [i * width for i in range(5)]
    table = life_table(edges, failed, units)
    spans = " | ".join(f"{edge}–{edge + width}" for edge in edges[:-1])
    return Exercise(
        f"A laboratory starts {units} new flow sensors together, replaces none, and counts the "
        f"failures every {width} h.\n\n| Interval, h | {spans} |\n|---|---|---|---|---|\n"
        f"| Failed | {' | '.join(map(str, failed))} |",
        Probability(
            f"Estimate $R({edges[3]})$.",
            table.reliability[2],
            mistakes=[
                Mistake(
                    1 - failed[2] / units, "earlier failures left out", "Count from the start."
                ),
                Mistake(
                    table.reliability[1], "start of the interval", "That is one count earlier."
                ),
            ],
            hints=["How many sensors still work then?", r"$\hat R = n(t)/N$."],
        ),
        Number(
            "Estimate the failure rate in the third interval, from the mean number at work in it.",
            table.hazard[2],
            unit="1/h",
            mistakes=[
                Mistake(table.density[2], "f for λ", "That is f. λ counts only those at work."),
                Mistake(
                    failed[2] / table.working[2] / width,
                    "number at the start for the mean",
                    "Some books divide by the number at the interval's start. Use the mean number.",
                ),
                Mistake(table.hazard[2] * width, "width left out", "A rate is per hour."),
            ],
            hints=[
                "A rate is failures divided by time at work.",
                r"$\hat\lambda = \Delta n/(\bar n\,\Delta t)$, where $\bar n$ is the mean of the "
                "numbers working at the interval's two ends.",
            ],
        ),
    )
