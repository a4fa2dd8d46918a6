"""Exercise 4.9: Working from the cuts."""

from math import prod
from typing import Any

from relwidgets.checking import Cuts, Exercise, Mistake, Pick, Probability
from relwidgets.course.sheets.phrasing import (
    added,
    braced,
    digits,
    multiplied,
    steps,
    table,
    with_values,
)
from relwidgets.course.sheets.sheet_4 import sheet
from relwidgets.course.sheets.sheet_4.common import (
    BOUND,
    SETS_SWAPPED,
    cuts_found,
    exact_for_bound,
    other_bound,
    product_for_sum,
)
from relwidgets.course.sheets.structures import (
    ARROWS,
    arrow_ignored,
    bridge,
    drawn,
    inclusion_exclusion,
    listed,
    overlap_ignored,
    stopped_early,
    two_way,
)
from relwidgets.systems.building import network, parallel, series
from relwidgets.systems.structure import ALWAYS, Network
from relwidgets.systems.system import System

THREE_CUTS = {
    "cross-feed": bridge("a", "b", ALWAYS, "c", "d", one_way=True),
    "cross-feed, e beside b": bridge("a", parallel("b", "e"), ALWAYS, "c", "d", one_way=True),
    "a beside three": parallel("a", series("b", "c", "d")),
    "a beside two": series(parallel("a", series("b", "c")), parallel("d", "e")),
}


def arrows_reversed(system: System) -> System:
    if not isinstance(system, Network):
        return system
    turned = [x._replace(tail=x.head, head=x.tail) if x.directed else x for x in system.links]
    return network(turned, system.source, system.sink)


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
    arrow, turned = undirected != system, arrows_reversed(system)
    shared = "Some cuts share an element, so they are not independent. That is only a bound."
    q, cuts = {x: 1 - p[x] for x in p}, system.minimal_cuts()
    sums = inclusion_exclusion(cuts, q)
    work = with_values(cuts=braced(cuts), lower=lower, total=sums[0])

    def plain_sum(sets: Any, chance: Any = q) -> float:
        return sum(prod(chance[x] for x in sorted(names)) for names in sets)

    def rows() -> str:
        factors = [[q[x] for x in sorted(cut)] for cut in cuts]
        cells = zip(cuts, factors, strict=True)
        return table(
            ["Cut", "Has failed with"],
            [(braced([c]), f"${multiplied(x)} = {digits(prod(x))}$") for c, x in cells],
        )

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
            rarer=[
                Mistake(
                    turned.minimal_cuts(),
                    "arrow reversed",
                    "That reads the arrow the wrong way round.",
                )
                if arrow
                else None
            ],
            hints=[
                "List the minimal paths first.",
                "A cut holds an element of every path. Try every pair, then larger sets.",
            ],
            reread=(7, "Minimal paths and cuts"),
            solution=work(
                r"""
                @search
                """,
                search=lambda: cuts_found(system),
            ),
        ),
        Probability(
            "Find the lower bound on $R$ that a plain sum over these cuts gives.",
            lower,
            mistakes=[
                exact_for_bound(exact),
                product_for_sum(product[0]),
                Mistake(1 - lower, "Q for R", "That sum bounds Q, not R."),
            ],
            rarer=[
                other_bound(system.bounds(p)[1]),
                Mistake(
                    1 - plain_sum(cuts, p),
                    "p for q",
                    "A cut fails with the product of its elements' 1 − p.",
                ),
                Mistake(1 - plain_sum(system.minimal_paths()), SETS_SWAPPED),
                *(
                    Mistake(
                        lower + plain_sum([cut]),
                        "a cut left out",
                        "One minimal cut is missing from the sum.",
                    )
                    for cut in cuts
                ),
            ],
            hints=[
                "A cut has failed when all of its elements have.",
                r"Multiply the $q_i = 1 - p_i$ within each cut; $R \ge 1 - \sum Q(\text{cut})$.",
            ],
            reread=(7, "Bounds from plain sums"),
            solution=work(
                r"""
                A cut has failed when all its elements have, so multiply their $q_i = 1 - p_i$:

                @rows

                The plain sum counts a state once for each cut that has failed in it, so it can
                only overstate $Q$:
                $$Q \le @terms = @total$$
                $$R \ge 1 - @total = @lower$$
                """,
                rows=rows,
                terms=lambda: added(plain_sum([cut]) for cut in cuts),
            ),
            follows=lambda a: 1 - plain_sum(a),
        ),
        Probability(
            "Find the exact $R$, by inclusion and exclusion over the cuts.",
            exact,
            mistakes=[
                Mistake(lower, BOUND),
                Mistake(product[0], "overlapping cuts taken as independent", shared),
            ],
            rarer=[
                stopped_early(1 - sums[0] - sums[1]),
                Mistake(
                    1 - sums[0] + sums[1] - sums[2],
                    "signs not alternating",
                    "The terms for pairs of cuts are subtracted from Q.",
                ),
                Mistake(
                    1 - sums[0] - sums[1] + sums[2],
                    "signs not alternating",
                    "The term for all three cuts is added back to Q.",
                ),
                overlap_ignored(system, p),
            ],
            hints=[
                "The sum in (b) counts twice every state in which two cuts have failed.",
                "For $Q$, subtract each pair of cuts from that sum and add back the triple. A "
                "shared element counts once in each term.",
            ],
            solution=work(
                r"""
                @steps
                """,
                steps=lambda: steps(system.by_cuts(p)),
            ),
            follows=lambda a: 1 - sum(inclusion_exclusion(list(a), q)),
        ),
        figure=drawn(system, p),
        tutor={"system": system, "p": p},
        topic="paths_cuts",
        like="by_inclusion_and_exclusion",
    )
