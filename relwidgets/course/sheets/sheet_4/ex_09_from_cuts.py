"""Exercise 4.9: Working from the cuts."""

from relwidgets.checking import Cuts, Exercise, Mistake, Pick, Probability
from relwidgets.course.sheets.sheet_4 import sheet
from relwidgets.course.sheets.sheet_4.common import (
    BOUND,
    SETS_SWAPPED,
    exact_for_bound,
    product_for_sum,
)
from relwidgets.course.sheets.structures import (
    ARROWS,
    arrow_ignored,
    bridge,
    drawn,
    listed,
    two_way,
)
from relwidgets.systems.building import parallel, series
from relwidgets.systems.structure import ALWAYS

THREE_CUTS = {
    "cross-feed": bridge("a", "b", ALWAYS, "c", "d", one_way=True),
    "cross-feed, e beside b": bridge("a", parallel("b", "e"), ALWAYS, "c", "d", one_way=True),
    "a beside three": parallel("a", series("b", "c", "d")),
    "a beside two": series(parallel("a", series("b", "c")), parallel("d", "e")),
}


@sheet.exercise("4.9", "Working from the cuts", reread=(7, "Inclusion and exclusion"))
def from_cuts(pick: Pick) -> Exercise:
    system = THREE_CUTS[pick("diagram", list(THREE_CUTS))]
    values = pick(
        "p",
        [
            (0.8, 0.9, 0.85, 0.7, 0.75),
            (0.7, 0.8, 0.75, 0.85, 0.6),
            (0.75, 0.7, 0.8, 0.9, 0.65),
            (0.85, 0.75, 0.7, 0.8, 0.7),
        ],
    )
    p = dict(zip(system.elements, values, strict=False))
    exact, lower, product = system.reliability(p), system.bounds(p)[0], system.bounds(p, "product")
    undirected = two_way(system)
    arrow = undirected != system
    shared = "Some cuts share an element, so they are not independent. That is only a bound."
    return Exercise(
        "The cooling circuit of an MRI scanner has independent elements with the reliabilities "
        f"{listed(p)}. {ARROWS if arrow else ''}",
        Cuts(
            "List its minimal cuts.",
            system.minimal_cuts(),
            mistakes=[
                Mistake(system.minimal_paths(), SETS_SWAPPED),
                arrow_ignored(undirected.minimal_cuts()) if arrow else None,
            ],
            hints=[
                "List the minimal paths first.",
                "A cut holds an element of every path. Try every pair, then larger sets.",
            ],
            reread=(7, "Minimal paths and cuts"),
        ),
        Probability(
            "Find the lower bound on $R$ that a plain sum over these cuts gives.",
            lower,
            mistakes=[
                exact_for_bound(exact),
                product_for_sum(product[0]),
                Mistake(1 - lower, "Q for R", "That sum bounds Q, not R."),
            ],
            hints=[
                "A cut has failed when all of its elements have.",
                r"Multiply the $q_i = 1 - p_i$ within each cut; $R \ge 1 - \sum Q(\text{cut})$.",
            ],
            reread=(7, "Bounds from plain sums"),
        ),
        Probability(
            "Find the exact $R$, by inclusion and exclusion over the cuts.",
            exact,
            mistakes=[
                Mistake(lower, BOUND),
                Mistake(product[0], "overlapping cuts taken as independent", shared),
            ],
            hints=[
                "The sum in (b) counts twice every state in which two cuts have failed.",
                "For $Q$, subtract each pair of cuts from that sum and add back the triple. A "
                "shared element counts once in each term.",
            ],
        ),
        figure=drawn(system, p),
    )
