"""Exercise 5.8: Find the slip: a bridge."""

from functools import partial

from relwidgets.checking import Exercise, Pick
from relwidgets.course.sheets import slips
from relwidgets.course.sheets.sheet_5 import sheet
from relwidgets.course.sheets.structures import (
    bridge,
    inexact,
    listed,
    overlap_ignored,
    pivot_slips,
)


@sheet.exercise("5.8", "Find the slip: a bridge", reread=(9, "Decomposing the bridge"))
def bridged(pick: Pick) -> Exercise:
    outer = pick("outer", [(0.9, 0.8, 0.6, 0.7), (0.95, 0.85, 0.7, 0.6), (0.7, 0.6, 0.8, 0.9)])
    link = pick("link", [0.75, 0.8, 0.65, 0.85])
    p = dict(zip("12345", [*outer[:2], link, *outer[2:]], strict=True))
    system = bridge(1, 2, 3, 4, 5)
    works, fails = (system.reliability(p | {"3": state}) for state in (1, 0))
    return slips.find_the_slip(
        f"The independent elements of this bridge have {listed(p)}, and $q = 1 - p$. Element 3 "
        "passes the signal both ways. Find $R$ by decomposition on 3.",
        partial(slips.bridge, p),
        slips.BRIDGE,
        pick("slip", list(slips.BRIDGE)),
        (
            "Draw the diagram twice, with a wire and with a gap in place of 3.",
            "A wire leaves two parallel pairs in series. A gap leaves two chains in parallel.",
        ),
        figure=system,
        data={f"p_{x}": p[x] for x in p} | {f"q_{x}": 1 - p[x] for x in p},
        rarer=[*pivot_slips(link, works, fails), overlap_ignored(system, p), *inexact(system, p)],
        tutor={"system": system, "p": p},
        topic="decomposition",
        like="plain_bridge",
    )
