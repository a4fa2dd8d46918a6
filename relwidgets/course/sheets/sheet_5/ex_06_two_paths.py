"""Exercise 5.6: Find the slip: two paths."""

from functools import partial
from math import prod

from relwidgets.checking import Exercise, Mistake, Pick
from relwidgets.course.sheets import slips
from relwidgets.course.sheets.sheet_5 import sheet
from relwidgets.course.sheets.structures import listed
from relwidgets.systems.building import parallel, series


@sheet.exercise("5.6", "Find the slip: two paths", reread=(7, "Inclusion and exclusion"))
def two_paths(pick: Pick) -> Exercise:
    p = {"a": pick("a", [0.8, 0.7, 0.75]), "b": pick("b", [0.6, 0.5, 0.65])}
    p["c"] = pick("c", [0.55, 0.45, 0.4])
    system = series("a", parallel("b", "c"))
    first, second, both = p["a"] * p["b"], p["a"] * p["c"], prod(p.values())
    return slips.find_the_slip(
        rf"These independent elements have {listed(p)}, and $q = 1 - p$. Find $R$ from the minimal "
        r"paths $T_1 = \{a, b\}$ and $T_2 = \{a, c\}$.",
        partial(slips.paths, p["a"], p["b"], p["c"]),
        slips.PATHS,
        pick("slip", list(slips.PATHS)),
        (
            "Which elements must work for one path, and which for both? Is a state counted twice?",
            "Check by reduction: b and c are in parallel, and a is in series with them.",
        ),
        figure=system,
        data={f"p_{x}": p[x] for x in p},
        rarer=[
            Mistake(both, "both paths needed", "That is for both paths working. One is enough."),
            Mistake(first + second + both, "a sign lost", "The overlap is subtracted."),
            Mistake(
                first + second - 2 * both,
                "exactly one for at least one",
                "The overlap is subtracted once.",
            ),
            Mistake(
                first + second - p["b"] * p["c"],
                "shared element left out",
                "Both paths need a too.",
            ),
            Mistake(system.bounds(p)[0], "a bound for the exact value"),
        ],
        tutor={"system": system, "p": p},
        topic="paths_cuts",
        like="by_inclusion_and_exclusion",
    )
