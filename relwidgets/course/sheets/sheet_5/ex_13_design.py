"""Exercise 5.13: Design the pump."""

from relwidgets.checking import Design, Exercise, Mistake, Pick, tex
from relwidgets.course.pump import PRICES, ROOM, InfusionPump
from relwidgets.course.sheets.pump_brief import (
    OVER_BUDGET,
    TARGET_MISSED,
    TOO_MANY_VALVES,
    TYPED,
    Brief,
)
from relwidgets.course.sheets.sheet_5 import sheet
from relwidgets.course.sheets.sheet_5.designing import designed

# Time, β, the motor's η, budget and target. For each, at least three designs pass.
BRIEFS = [
    (2500, 0.05, 7000, 520, 0.915),
    (2000, 0.05, 5000, 520, 0.925),
    (2500, 0.1, 5000, 520, 0.875),
    (3000, 0.05, 5000, 500, 0.83),
    (3500, 0.1, 7000, 520, 0.825),
    (3000, 0.1, 10000, 520, 0.89),
    (1500, 0.05, 15000, 510, 0.965),
    (2500, 0.05, 15000, 510, 0.93),
    (1000, 0.1, 20000, 500, 0.975),
    (2000, 0.1, 20000, 510, 0.945),
    (1500, 0.05, 30000, 490, 0.965),
    (2500, 0.1, 30000, 510, 0.93),
]


@sheet.exercise("5.13", "Design the pump", reread=(11, "Spending the budget"))
def design(pick: Pick) -> Exercise:
    brief = Brief(*pick("brief", BRIEFS))
    prototype = InfusionPump()
    rows = [
        ["Part", *ROOM],
        ["---"] * (len(ROOM) + 1),
        ["Price, €", *(str(PRICES[part]) for part in ROOM)],
        ["How many", *(f"{least} to {most}" for least, most in ROOM.values())],
    ]
    table = "\n".join(f"| {' | '.join(row)} |" for row in rows)
    return Exercise(
        f"A home-care service wants the infusion pump of lecture 11 to last **{brief.t} h** with a "
        f"reliability of **at least {brief.target}**, for **at most €{brief.budget}**. It "
        "prescribes a motor whose records fit a Weibull law with $m = 2$ and the scale "
        rf"$\eta = {tex(brief.eta)}$ h, and the common-cause share $\beta = {brief.common_cause}$. "
        f"All else is as in the lecture, and the one mains supply costs €{PRICES['mains']}.\n\n"
        f"{table}\n\nYou may calculate by hand, with `rw.InfusionPump`, or in the live figure. "
        "To open that, copy these lines into a cell and fill in the dots:\n\n```python\n"
        "motor = rw.Weibull.from_scale(m=..., eta=...)\n"
        'pump = rw.InfusionPump(common_cause=..., laws={"motor": motor})\n'
        "rw.explorers.design(pump, t=..., target=..., budget=...)\n```",
        Design(
            f"Give the number of each part, in the form `{TYPED}`. That is the prototype, drawn "
            "below. Any design that meets both limits passes.",
            brief.example(),
            brief.missed,
            mistakes=[
                Mistake(prototype.counts, TARGET_MISSED),
                Mistake({**dict.fromkeys(ROOM, 2), "sensor": 4}, OVER_BUDGET),
                Mistake(prototype.changed(valve=6).counts, TOO_MANY_VALVES),
            ],
            hints=[
                "Start from the prototype. Which element has the largest improvement potential?",
                "Try one more of each part, and buy the one that gains the most per euro. Then "
                "rank them again: each purchase changes the order.",
                "If the money runs out just short of the target, trade one purchase for another. "
                "Some spares gain almost nothing, and a valve can do harm.",
            ],
            solution=lambda: designed(brief),
        ),
        figure=prototype.system,
        tutor={"system": prototype.system, "title": "The prototype"},
        topic="reduction",
    )
