"""Exercise 6.7: Water for dialysis."""

from dataclasses import replace
from itertools import combinations

from relwidgets.checking import Exercise, Mistake, Number, Pick, Probability, Structure
from relwidgets.course.sheets.phrasing import sketch, table, with_values
from relwidgets.course.sheets.sheet_6 import sheet
from relwidgets.course.sheets.sheet_6.common import YEAR, ratio_for_share, up_for_down
from relwidgets.course.sheets.sheet_6.trees import (
    cut_sum,
    less_pairs,
    stopped_at_pairs,
    sum_for_exact,
)
from relwidgets.course.sheets.usual import added_for_union
from relwidgets.systems.building import parallel, series
from relwidgets.systems.system import System

PUMPS, FILTERS = ("pump 1", "pump 2"), ("filter 1", "filter 2")
LINES = parallel(*map(series, PUMPS, FILTERS))

# The story, the diagram after the softener, the reason for it, and its availability in p and f.
PLANTS = {
    "two lines": (
        "Pump 1 feeds only filter 1, and pump 2 only filter 2. One pump with its filter gives "
        "enough water.",
        LINES,
        "A pump is of use only with its own filter, so each such line is a series pair. One line "
        "is enough, so the lines are in parallel.",
        r"\left[1 - (1 - @p \cdot @f)^2\right]",
    ),
    "any pump, any filter": (
        "Both pumps feed one pipe, which leads to both filters. Any one pump with any one "
        "filter gives enough water.",
        series(parallel(*PUMPS), parallel(*FILTERS)),
        "Either pump can feed either filter, so the pumps are a parallel pair, and so are the "
        "filters. Both pairs are needed.",
        r"\left[1 - (1 - @p)^2\right] \cdot \left[1 - (1 - @f)^2\right]",
    ),
    "both filters": (
        "Both pumps feed one pipe, which leads to both filters, side by side. One pump gives "
        "enough water, but a filter passes only half of what is needed.",
        series(parallel(*PUMPS), *FILTERS),
        "One pump is enough, so the pumps are in parallel. The filters are piped side by side, "
        "but both are needed, so in the diagram they are in series.",
        r"\left[1 - (1 - @p)^2\right] \cdot @f^2",
    ),
}
MISREAD = {
    "two lines": "That ties each pump to one filter. Which filters can a pump feed?",
    "any pump, any filter": "That lets any one pump and any one filter do. Does the story?",
    "both filters": "That needs both filters. Is one enough?",
}


@sheet.exercise("6.7", "Water for dialysis", reread=(13, "Independent repair"))
def water(pick: Pick) -> Exercise:
    plant = pick("plant", list(PLANTS))
    story, rest, reason, formula = PLANTS[plant]
    times = {
        "softener": pick("softener", [(2000, 10), (2500, 24)]),
        "pump": pick("pump", [(900, 60), (600, 48), (1200, 100)]),
        "filter": pick("filter", [(500, 20), (400, 24), (800, 40)]),
    }
    shares = {kind: up / (up + down) for kind, (up, down) in times.items()}
    system = series("softener", rest)
    others = {name: series("softener", x[1]) for name, x in PLANTS.items() if name != plant}

    def available(drawn: System, by_kind: dict[str, float] = shares) -> float:
        # The logger has no figures, so a diagram that needs it cannot be followed.
        return drawn.reliability({x: by_kind[x.split()[0]] for x in drawn.elements})

    def misread(value: object, name: str) -> Mistake:
        return Mistake(value, f"plant read as: {name}", MISREAD[name])

    def rows() -> str:
        cells = [(x, f"${a}/{a + b}$", shares[x]) for x, (a, b) in times.items()]
        return table(["Element", "Time up in a cycle", "$A_i$"], cells)

    a, cuts = available(system), system.minimal_cuts()
    down = {x: 1 - shares[x.split()[0]] for x in system.elements}
    rough = [(x, 1 - mttr / mttf) for x, (mttf, mttr) in times.items()]
    # Each of these has U for its value.
    shortcuts = [
        added_for_union(down["softener"] + 1 - available(rest)),
        sum_for_exact(cut_sum(cuts, down)),
        # With three cuts that share nothing, the pairs already give U to six places.
        *([stopped_at_pairs(less_pairs(cuts, down))] if len(cuts) > 3 else []),
        *(
            ratio_for_share(1 - available(system, shares | dict(some)))
            for size in (1, 2, 3)
            for some in combinations(rough, size)
        ),
    ]
    work = with_values(s=shares["softener"], p=shares["pump"], f=shares["filter"], a=a)
    return Exercise(
        "All the water for a dialysis ward passes through a softener, and then through pumps and "
        f"filters, of which there are two each. {story} On its way out the water passes a logger, "
        "whose failure loses the records but does not affect the water. Every element fails and "
        "is repaired independently of the others, even while the plant is down.\n\n"
        + table(["Element", "MTTF (h)", "MTTR (h)"], [(x, *pair) for x, pair in times.items()]),
        Structure(
            "Draw the reliability block diagram for a supply of enough water.",
            system,
            elements=["logger"],
            subject="the plant",
            mistakes=[
                *(misread(other, name) for name, other in others.items()),
                Mistake(
                    series(system, "logger"),
                    "the piping for the logic",
                    "The water passes the logger, but does the supply need it?",
                ),
                Mistake(rest, "an element left out", "All the water must be softened."),
                Mistake(
                    series("softener", *PUMPS, *FILTERS),
                    "redundancy left out",
                    "That needs every element, but the plant can do without some.",
                ),
            ],
            hints=[
                "Draw what is needed, and not how the pipes run. Which single failures stop the "
                "supply? Those elements are in series with all the rest.",
                "Suppose that pump 1 and filter 2 are down. Is there enough water? And if only "
                "filter 2 is?",
            ],
            reread=(4, "The diagram is not the wiring"),
            solution=work(
                """
                All the water needs the softener, so it is in series with the rest. The logger
                makes no difference, and is left out. @reason With – for series and ∥ for parallel:

                **softener – @sketch**
                """,
                reason=reason,
                sketch=lambda: f"({sketch(rest)})" if rest is LINES else sketch(rest),
            ),
        ),
        Probability(
            "Find the exact availability of the supply in the long run.",
            a,
            mistakes=[up_for_down(1 - a)],
            rarer=[
                *(misread(available(other), name) for name, other in others.items()),
                Mistake(available(rest), "an element left out", "The softener is needed too."),
                *(replace(slip, value=1 - slip.value) for slip in shortcuts),
                Mistake(
                    shares["softener"] * (shares["pump"] * shares["filter"]) ** 2,
                    "redundancy left out",
                    "That needs every element to be up.",
                ),
                Mistake(
                    shares["softener"] * shares["pump"] * shares["filter"],
                    "redundancy left out",
                    "That needs every element of a plant with one pump and one filter.",
                ),
            ],
            hints=[
                r"First find each element's $A_i = \text{MTTF}/(\text{MTTF} + \text{MTTR})$. Keep "
                "six digits.",
                "Repairs are independent, so reduce your diagram with $A_i$ in place of $p_i$.",
            ],
            solution=work(
                r"""
                Each element is up for its own share of the time:

                @rows

                Repairs are independent, so these take the place of the $p_i$ in the diagram:
                $$A = @s \cdot @formula$$
                $$A = @a$$
                """,
                formula=work(formula),
                rows=rows,
            ),
            follows=lambda a: available(a),
        ),
        Number(
            f"By (b), for how many hours of a year ({YEAR} h) is the ward short of water, on "
            "average?",
            YEAR * (1 - a),
            unit="h",
            mistakes=[
                up_for_down(YEAR * a),
                Mistake(365 * (1 - a), "days for hours", "That is the number of days."),
            ],
            rarer=[
                *(replace(slip, value=YEAR * slip.value) for slip in shortcuts),
                Mistake(1 - a, "share for hours", "That is the share of the time. Give hours."),
                Mistake(
                    YEAR * sum(down.values()),
                    "redundancy left out",
                    "That adds up every element's time down. Not all of it stops the supply.",
                ),
            ],
            hints=[
                "In the long run, a probability of being down is also a share of the time.",
                "Multiply the hours of a year by $U = 1 - A$, with all the digits of (b).",
            ],
            reread=(13, "Availability is not reliability"),
            solution=work(
                r"""
                The unavailability $U = 1 - A$ is the share of the time that the plant is down:
                $$@year \cdot U = @year \cdot @u = @hours\ \mathrm{h}$$
                """,
                year=YEAR,
                u=1 - a,
                hours=YEAR * (1 - a),
            ),
            follows=lambda b: YEAR * (1 - b),
        ),
        tutor={"system": system, "p": {x: 1 - down[x] for x in down}},
        topic="availability",
        like="large_device",
    )
