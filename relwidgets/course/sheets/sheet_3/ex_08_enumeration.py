"""Exercise 3.8: Enumeration."""

from collections import Counter
from fractions import Fraction
from functools import cache
from itertools import combinations
from math import prod

from relwidgets.checking import Exercise, Formula, Mistake, Pick, Probability
from relwidgets.course.sheets.phrasing import added, any_p, braced, expanded, table, with_values
from relwidgets.course.sheets.sheet_3 import sheet
from relwidgets.course.sheets.sheet_3.common import ONE_WAY
from relwidgets.course.sheets.structures import (
    ANY_P,
    ARROWS,
    arrow_ignored,
    drawn,
    inexact,
    listed,
    overlap_ignored,
    two_way,
)
from relwidgets.systems.system import System


@cache
def working_states(system: System) -> list[tuple[str, ...]]:
    """The working elements of each state in which the system works, the fullest first."""
    states = (up for size in range(5, 0, -1) for up in combinations("abcde", size))
    return [up for up in states if system.works(up)]


@sheet.exercise("3.8", "Enumeration", reread=(5, "Enumeration"))
def enumeration(pick: Pick) -> Exercise:
    diagram = pick("diagram", list(ONE_WAY))
    course = "3/4 5/6 2/3 2/3 7/8"
    values = pick(
        "p", [course, "2/3 3/4 4/5 1/2 5/6", "4/5 2/3 3/4 3/5 9/10", "5/6 3/5 3/4 2/3 4/5"]
    )
    system = ONE_WAY[diagram]
    p = dict(zip("abcde", map(Fraction, values.split()), strict=True))
    handout = Mistake(
        p["a"] * p["e"],
        "the handout's 0.6563",
        "The handout (Czech exercise sheet) prints 0.6563, but that is only the probability "
        "that a and e work. Add up the working states yourself.",
    )
    common = prod(x.denominator for x in p.values())
    work = with_values(paths=lambda: braced(system.minimal_paths()), r=system.reliability(p))

    def rows() -> str:
        factors = ([p[x] if x in up else 1 - p[x] for x in p] for up in working_states(system))
        cells = (
            (", ".join(up), " · ".join(map(str, row)), int(prod(row) * common))
            for up, row in zip(working_states(system), factors, strict=True)
        )
        return table(["Working", "Product for a, b, c, d, e", f"Times {common}"], cells)

    def by_size() -> str:
        sizes = Counter(map(len, working_states(system)))
        return table(["Working elements $k$", *map(str, sizes)], [["States", *sizes.values()]])

    def terms() -> str:
        sizes = Counter(map(len, working_states(system)))
        powers = {k: {5: "", 4: "(1-p)"}.get(k, f"(1-p)^{5 - k}") for k in sizes}
        return added(f"{n if n > 1 else ''}p^{k}{powers[k]}" for k, n in sizes.items())

    return Exercise(
        f"Solve this system of five independent elements by listing its states. {ARROWS}",
        Probability(
            f"Find $R$ when the elements' reliabilities are {listed(p)}.",
            system.reliability(p),
            mistakes=[
                overlap_ignored(system, p),
                arrow_ignored(two_way(system).reliability(p)),
                handout if (diagram, values) == ("course", course) else None,
            ],
            rarer=[
                Mistake(
                    len(working_states(system)) / 32,
                    "states taken as equally likely",
                    "That counts the working states. They are not equally likely.",
                ),
                Mistake(
                    prod(p.values()),
                    "all elements needed",
                    "That is for one state only, in which all five work.",
                ),
                *inexact(system, {x: float(p[x]) for x in p}),
            ],
            hints=[
                "There are $2^5 = 32$ states. In which of them does the signal get through?",
                "A state's probability is a product: $p_i$ for each working element and "
                "$1 - p_i$ for each failed one. Add those of the working states.",
                "To spare your hand, let Python list the states: "
                "`for a, b, c, d, e in product([0, 1], repeat=5):`.",
            ],
            solution=work(
                r"""
                The signal gets through when all the elements of one of these routes work: @paths.
                No route may run against the arrow. Of the $2^5 = 32$ states, those below hold a
                route. A state's probability has a factor $p_i$ for each working element and
                $1 - p_i$ for each failed one; all have the common denominator $@common$.

                @rows

                The states exclude one another, so their probabilities add:
                $$R = \frac{@total}{@common} = @decimal$$
                """,
                rows=rows,
                common=common,
                total=system.reliability(p) * common,
                decimal=float(system.reliability(p)),
            ),
        ),
        Formula(
            "Find $R$ when every element has the reliability $p$.",
            system.reliability,
            ANY_P,
            mistakes=[overlap_ignored(system), arrow_ignored(two_way(system).reliability)],
            rarer=[
                Mistake(
                    lambda p: system.bounds(p)[1],
                    "a bound for the exact value",
                    "That adds the routes, which can work together. It is only an upper bound.",
                ),
                Mistake(
                    lambda p: sum(p ** len(up) for up in working_states(system)),
                    "failed elements left out",
                    "Each state also needs a factor 1 − p for each failed element.",
                ),
            ],
            hints=[
                "The working states are those of (a). Sort them by how many elements work.",
                "Each state with $k$ working elements adds $p^k (1-p)^{5-k}$.",
            ],
            solution=work(
                r"""
                The working states are those that hold one of the routes @paths, as in (a). A
                state with $k$ working elements now has the probability $p^k (1-p)^{5-k}$, so it
                is enough to count them:

                @sizes

                Add them up:
                $$R = @terms$$
                That will do as an answer. Multiplied out, it is
                $$R = @formula$$
                """,
                sizes=by_size,
                terms=terms,
                formula=lambda: expanded(system.reliability(any_p())),
            ),
        ),
        figure=drawn(system, p),
        tutor={"system": system, "p": p},
        topic="decomposition",
        like="one_way_bridge",
    )
