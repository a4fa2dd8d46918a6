"""Exercise 5.10: The weak element of a monitor."""

from relwidgets.checking import Choice, Exercise, Mistake, Number, Pick
from relwidgets.course.sheets.sheet_5 import sheet
from relwidgets.course.sheets.structures import listed
from relwidgets.systems.building import parallel, series

MONITORS = {
    "spare chain": series("a", parallel("b", series("c", "d"))),
    "two pairs": series(parallel("a", "b"), parallel("c", "d")),
    "bypass": parallel("d", series("a", parallel("b", "c"))),
    "inner pair": series("a", parallel("b", "c"), "d"),
}


@sheet.exercise("5.10", "The weak element of a monitor", reread=(11, "Finding the weak element"))
def monitor(pick: Pick) -> Exercise:
    system = MONITORS[pick("diagram", list(MONITORS))]
    chances = pick("p", [(0.9, 0.7, 0.6, 0.85), (0.95, 0.55, 0.8, 0.75), (0.85, 0.65, 0.7, 0.9)])
    prices = pick("prices", [(90, 20, 25, 60), (30, 50, 10, 80), (120, 15, 60, 25)])
    p, price = dict(zip("abcd", chances, strict=True)), dict(zip("abcd", prices, strict=True))
    importance, r = system.importance(p), system.reliability(p)
    gain = {x: system.reliability({**p, x: 1 - (1 - p[x]) ** 2}) - r for x in p}
    best = max(p, key=lambda x: gain[x] / price[x])
    new = 0.95

    def lure(x: str) -> Mistake:
        if x == max(p, key=gain.__getitem__):
            return Mistake(x, "price ignored", "That spare gains the most, but at what price?")
        if x == min(p, key=p.__getitem__):
            why = "That is the least reliable element. How much does the system depend on it?"
            return Mistake(x, "importance ignored", why)
        return Mistake(x, "not the best buy", "Another spare gains more for each euro.")

    return Exercise(
        f"The independent elements of a patient monitor have {listed(p)}.",
        Number(
            "Find the Birnbaum importance $I_b$ of element b.",
            importance["b"],
            mistakes=[
                Mistake(
                    system.reliability({**p, "b": 1}),
                    "failed case not subtracted",
                    "That is R with b working. Without b the system may still work.",
                ),
                Mistake(
                    importance["b"] * (1 - p["b"]),
                    "potential for importance",
                    "That is what a perfect b would gain. Compare a working b with a failed one.",
                ),
                Mistake(r / p["b"], "series rule for any element", "I = R/p holds only in series."),
            ],
            hints=[
                "Decompose on b.",
                r"$I_b = R(\text{b works}) - R(\text{b has failed})$.",
            ],
        ),
        Number(
            f"By how much does $R$ rise if b is replaced by a part with $p_b = {new}$?",
            system.reliability({**p, "b": new}) - r,
            mistakes=[
                Mistake(new - p["b"], "importance ignored", "That is b's gain, not the system's."),
                Mistake(
                    system.reliability({**p, "b": new}), "new R for its rise", "That is the new R."
                ),
            ],
            hints=[
                "$R$ is a straight line in $p_b$.",
                r"Its slope is $I_b$: $\Delta R = I_b\,\Delta p_b$.",
            ],
        ),
        Choice(
            "Instead, you may give one element an identical, independent spare in parallel. A "
            f"spare for a, b, c or d costs {', '.join(f'€{x}' for x in prices[:3])} or "
            f"€{prices[3]}, in that order. Which raises $R$ the most per euro?",
            best,
            list(p),
            mistakes=[lure(x) for x in p if x != best],
            hints=[
                "A spare raises an element's reliability from $p$ to $1 - q^2$, that is, by $pq$.",
                r"Find $I\,p\,q$ for each element, and divide by its price.",
            ],
            reread=(11, "Spending the budget"),
        ),
        figure=system,
    )
