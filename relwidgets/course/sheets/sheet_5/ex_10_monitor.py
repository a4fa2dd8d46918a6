"""Exercise 5.10: The weak element of a monitor."""

from relwidgets.checking import Choice, Exercise, Mistake, Number, Pick
from relwidgets.course.sheets.phrasing import case, table, with_values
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

    def best_buy(gain: dict[str, float]) -> str:
        return max(p, key=lambda x: gain[x] / price[x])

    best, new = best_buy(gain), 0.95

    def lure(x: str) -> Mistake:
        if x == max(p, key=gain.__getitem__):
            return Mistake(x, "price ignored", "That spare gains the most, but at what price?")
        if x == min(p, key=p.__getitem__):
            why = "That is the least reliable element. How much does the system depend on it?"
            return Mistake(x, "importance ignored", why)
        return Mistake(x, "not the best buy", "Another spare gains more for each euro.")

    up, down = ({x: system.reliability(p | {x: state}) for x in p} for state in (1, 0))
    work = with_values(up=up["b"], down=down["b"], slope=importance["b"], p=p["b"], new=new)
    other = "That is the importance of another element."

    def ranking() -> str:
        rows = [(x, up[x], down[x], importance[x], gain[x], 100 * gain[x] / price[x]) for x in p]
        return table(
            ["Element", "$R$ if it works", "$R$ if not", "$I$", r"$I\,p\,q$", "Per €100"], rows
        )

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
            rarer=[
                Mistake(
                    down["b"],
                    "failed case only",
                    "That is R with b failed. Subtract it from R with b working.",
                ),
                Mistake(r, "R for importance", "That is R itself."),
                Mistake(
                    -importance["b"],
                    "cases swapped",
                    "Subtract the failed case from the working one.",
                ),
                Mistake(
                    r - down["b"],
                    "loss for importance",
                    "That compares the present b with a failed one. Compare a working b "
                    "with a failed one.",
                ),
                Mistake(
                    importance["b"] * (1 - p["b"]) / (1 - r),
                    "criticality for importance",
                    "That is the share of the system's failures that b decides.",
                ),
                *(
                    Mistake(
                        importance["b"] * (1 - p["b"]) / (1 - p[x]),
                        "own q for the partner's",
                        "That has b's own q in it. But b matters when its partner has failed.",
                    )
                    for x in "ac"
                    if system.is_cut({"b", x}) or system.is_cut({"b", x, "d"})
                ),
                *(Mistake(importance[x], "another element", other) for x in "acd"),
            ],
            hints=[
                "Decompose on b.",
                r"$I_b = R(\text{b works}) - R(\text{b has failed})$.",
            ],
            solution=work(
                r"""
                The importance is the difference that b makes:
                $I_b = R(\text{b works}) - R(\text{b has failed})$.

                **If b works**, it is a wire. @wire

                **If b has failed**, it is a gap. @gap

                Subtract:
                $$I_b = R_1 - R_0 = @up - @down = @slope$$
                """,
                wire=lambda: case(system, p, "R_1", working="b"),
                gap=lambda: case(system, p, "R_0", failed="b"),
            ),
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
            rarer=[
                Mistake(
                    importance["b"] * new,
                    "new p for its rise",
                    "Multiply by the rise in p_b, not by its new value.",
                ),
                Mistake(
                    up["b"] - r, "potential for the rise", "That is what a perfect b would gain."
                ),
                Mistake(
                    importance["b"] * (new - p["b"]) / r,
                    "relative rise",
                    "That is the rise as a share of R. Give the difference.",
                ),
                Mistake(
                    r * (new / p["b"] - 1),
                    "series rule for any element",
                    "R is proportional to p_b only if b is in series.",
                ),
                Mistake(
                    importance["b"],
                    "importance for the rise",
                    "That is the slope. Multiply it by the rise in p_b.",
                ),
            ],
            hints=[
                "$R$ is a straight line in $p_b$.",
                r"Its slope is $I_b$: $\Delta R = I_b\,\Delta p_b$.",
            ],
            solution=work(
                r"""
                $R$ is a straight line in $p_b$, since $R = p_b R_1 + (1 - p_b)\,R_0$. Its slope
                $R_1 - R_0$ is the importance found in (a). So
                $$\Delta R = I_b\,\Delta p_b = @slope \cdot (@new - @p) = @rise$$
                """,
                rise=importance["b"] * (new - p["b"]),
            ),
            follows=lambda a: a * (new - p["b"]),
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
            solution=work(
                r"""
                A spare raises an element's reliability from $p$ to $1 - q^2$, that is, by $p\,q$.
                The system then gains $I\,p\,q$. Find each importance $I$ as in (a), and divide
                the gain by the price:

                @ranking

                The last column is largest for element **@best**.
                """,
                ranking=ranking,
                best=best,
            ),
            follows=lambda a: best_buy(gain | {"b": a * p["b"] * (1 - p["b"])}),
        ),
        figure=system,
        tutor={"system": system, "p": p},
        topic="decomposition",
    )
