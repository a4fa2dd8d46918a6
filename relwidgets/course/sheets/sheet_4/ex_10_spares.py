"""Exercise 4.10: Where to put the spares."""

from relwidgets.checking import Exercise, Mistake, Pick, Probability
from relwidgets.course.sheets.sheet_4 import sheet
from relwidgets.course.sheets.structures import drawn
from relwidgets.systems.building import series


@sheet.exercise("4.10", "Where to put the spares", reread=(9, "Where to put redundancy"))
def spares(pick: Pick) -> Exercise:
    p = {
        "probe": pick("probe", [0.8, 0.7, 0.75]),
        "cable": pick("cable", [0.9, 0.85, 0.65]),
        "monitor": pick("monitor", [0.95, 0.92, 0.98]),
    }
    chain = series(*p)
    doubled = {name: 1 - (1 - value) ** 2 for name, value in p.items()}
    each, whole = chain.reliability(doubled), 1 - chain.unreliability(p) ** 2
    *worse, best = sorted(chain.reliability(p | {name: doubled[name]}) for name in p)
    level = "That is for the other design. Can a part of one chain work with parts of the other?"
    return Exercise(
        "A pulse oximeter is a probe, a cable and a monitor in series, with the reliabilities "
        f"{', '.join(map(str, p.values()))}, in that order. A spare is like the part that it "
        "backs up, and runs in parallel. All parts are independent.",
        Probability(
            "Find $R$ when a second complete oximeter is put beside the first.",
            whole,
            mistakes=[Mistake(each, "element and chain redundancy swapped", level)],
            hints=["Draw the diagram.", "Reduce each chain first, then the two in parallel."],
        ),
        Probability(
            "Find $R$ when instead each of the three parts has its own spare beside it.",
            each,
            mistakes=[Mistake(whole, "element and chain redundancy swapped", level)],
            hints=["Draw the diagram.", "Reduce each pair first, then the three in series."],
        ),
        Probability(
            "There is money for one spare part only. What is the highest $R$ that it can buy?",
            best,
            mistakes=[
                Mistake(r, "spare in the wrong place", "The spare can do more good elsewhere.")
                for r in worse
            ],
            hints=[
                "By what factor does a spare raise the reliability of one part?",
                "It turns $p$ into $p\\,(2 - p)$. Choose the part with the largest factor.",
            ],
        ),
        figure=drawn(chain, p),
    )
