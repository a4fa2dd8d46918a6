"""Exercise 2.7: Counting at inspections."""

from math import prod

from relwidgets.checking import Exercise, Mistake, Number, Pick, Probability
from relwidgets.course.sheets.phrasing import added, with_values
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
    entered, lost = units - failed[0] - failed[1], failed[2]
    left = entered - lost
    mean = (entered + left) / 2
    work = with_values(units=units, width=width, entered=entered, lost=lost, left=left, mean=mean)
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
            rarer=[
                Mistake(table.reliability[3], "end of the test", "That is one count later."),
                Mistake(
                    left / entered,
                    "conditional for plain probability",
                    "That is for a sensor that entered the third interval. Count from the start.",
                ),
                Mistake(
                    mean / units,
                    "middle of the interval",
                    "Take the number at the interval's end, not the mean.",
                ),
                Mistake(
                    failed[3] / sum(failed),
                    "censored units left out",
                    "The sensors that never failed count too.",
                ),
                Mistake(
                    prod(1 - x / units for x in failed[:3]),
                    "intervals taken as independent",
                    "Each factor must count only the sensors that entered its interval.",
                ),
            ],
            hints=["How many sensors still work then?", r"$\hat R = n(t)/N$."],
            solution=work(
                r"""
                The third interval ends at @t h. By then $@counts = @total$ sensors have failed,
                and $@units - @total = @left$ still work. Count them against all that started:
                $$\hat R(@t) = \frac{@left}{@units} = @r$$
                """,
                t=edges[3],
                counts=added(failed[:3]),
                total=units - left,
                r=left / units,
            ),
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
            rarer=[
                Mistake(
                    lost / left / width,
                    "number at the end for the mean",
                    "Use the mean number at work, not the number at the interval's end.",
                ),
                Mistake(
                    lost / mean / edges[3],
                    "age for the width",
                    "Divide by the interval's width, not by the time since the start.",
                ),
                Mistake(
                    (units - left) / mean / width,
                    "earlier failures counted",
                    "Only this interval's failures count.",
                ),
                Mistake(
                    lost / (units - lost / 2) / width,
                    "earlier failures left out",
                    "Sensors that failed earlier are no longer at work.",
                ),
                Mistake(
                    lost / (2 * mean) / width,
                    "sum for the mean",
                    "Halve the sum of the numbers at the two ends.",
                ),
                *(
                    Mistake(
                        table.hazard[i], "another interval", "That is for a neighbouring interval."
                    )
                    for i in (1, 3)
                ),
            ],
            hints=[
                "A rate is failures divided by time at work.",
                r"$\hat\lambda = \Delta n/(\bar n\,\Delta t)$, where $\bar n$ is the mean of the "
                "numbers working at the interval's two ends.",
            ],
            solution=work(
                r"""
                The third interval starts with $@units - @first - @second = @entered$ sensors and
                ends with $@entered - @lost = @left$. The mean number at work in it is
                $$\bar n = \frac{@entered + @left}{2} = @mean$$
                A rate is failures divided by time at work:
                $$\hat\lambda = \frac{\Delta n}{\bar n\,\Delta t}
                  = \frac{@lost}{@mean \cdot @width} = @rate\ \mathrm{h^{-1}}$$
                """,
                first=failed[0],
                second=failed[1],
                rate=table.hazard[2],
            ),
            follows=lambda a: lost / (a * units + lost / 2) / width,
        ),
        topic="laws",
    )
