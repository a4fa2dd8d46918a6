"""Exercise 4.12: A ventilator over the years."""

from collections import Counter
from collections.abc import Callable
from functools import cache
from itertools import combinations
from math import exp, prod

from relwidgets.checking import Exercise, Formula, Mistake, Number, Pick, Probability
from relwidgets.course.sheets.phrasing import added, sketch, table, with_values
from relwidgets.course.sheets.sheet_4 import sheet
from relwidgets.course.sheets.sheet_4.common import BOUND, OVERLAP, YEAR, parallel_life, rates_added
from relwidgets.course.sheets.structures import overlap_ignored, weights_swapped
from relwidgets.course.sheets.usual import linear_r, one_case_only, weights_left_out
from relwidgets.lifetimes.families import Exponential
from relwidgets.systems.building import parallel, series
from relwidgets.systems.structure import Series
from relwidgets.systems.system import System

FOUR_PARTS = {
    "course": series(parallel("A", series("B", "C")), "D"),
    "three branches": series(parallel("A", "B", "C"), "D"),
    "two shared": series("A", parallel("B", "C"), "D"),
    "a bypass": parallel("A", series(parallel("B", "C"), "D")),
}


def rate_by_blocks(system: System, rates: dict[str, float]) -> float:
    """The rate that comes of taking every parallel group for an exponential element."""
    if not system.parts:
        return rates[system.elements[0]]
    inner = [rate_by_blocks(part, rates) for part in system.parts]
    return sum(inner) if isinstance(system, Series) else 1 / parallel_life(inner)


@cache
def multiplied_out(system: System) -> list[tuple[int, str]]:
    """Each term of R, as its sign and its modules' letters."""
    paths, signs = system.minimal_paths(), Counter[str]()
    for size in range(1, len(paths) + 1):
        for some in combinations(paths, size):
            signs["".join(sorted(frozenset().union(*some)))] -= (-1) ** size
    return [(sign, letters) for letters, sign in signs.items() if sign]


def formula(system: System) -> str:
    return added("-" * (sign < 0) + letters for sign, letters in multiplied_out(system))


def area_under(r: Callable[..., float], rates: dict[str, float]) -> float:
    """The mean life that a formula for R in the modules' letters leads to."""
    from scipy.integrate import quad

    def at(t: float) -> float:
        return r(**{name: exp(-rate * t) for name, rate in rates.items()})

    return quad(at, 0, 30 / min(rates.values()), full_output=True)[0]


@sheet.exercise("4.12", "A ventilator over the years", reread=(6, "Any system in time"))
def ventilator(pick: Pick) -> Exercise:
    diagram = pick("diagram", list(FOUR_PARTS))
    system = FOUR_PARTS[diagram]
    millionths = pick("rates", [(40, 20, 30, 10), (30, 50, 20, 15), (25, 40, 60, 20)])
    years = pick("years", [2, 1.5, 3])
    rates = {name: value / 1e6 for name, value in zip("ABCD", millionths, strict=True)}
    p = {name: exp(-rate * years * YEAR) for name, rate in rates.items()}
    life = system.lifetime({name: Exponential(rate) for name, rate in rates.items()}).mttf()
    path_rates = [sum(rates[name] for name in sorted(path)) for path in system.minimal_paths()]

    def r(a: float, b: float, c: float, d: float) -> float:
        return system.reliability({"A": a, "B": b, "C": c, "D": d})

    handout = Mistake(
        "(A + B - A B) C + A D (1 - C)",
        "the handout's missing factor",
        "The case that C works lacks a factor, as in the middle line of the handout (Czech "
        "slides). Could your system work with D failed?",
    )
    t = years * YEAR
    work = with_values(
        years=years, t=t, life=life, r=system.reliability(p), formula=formula(system)
    )

    terms = [(sign, x, 1e6 * sum(rates[name] for name in x)) for sign, x in multiplied_out(system)]

    def areas() -> str:
        rows = [
            (f"${'+' if sign > 0 else '-'}{x}$", rate, sign * 1e6 / rate) for sign, x, rate in terms
        ]
        return table(["Term", "Rate per million hours", "Area, h"], rows)

    return Exercise(
        "A ventilator of four independent modules runs day and night and is not repaired. The "
        f"constant failure rates of A, B, C and D are {', '.join(map(str, millionths))} per "
        "million hours, in that order. A year has 8760 hours.",
        Formula(
            "Write each module's reliability as its letter. Find $R$ by decomposition on C.",
            r,
            dict.fromkeys("ABCD", (0, 1)),
            mistakes=[
                handout if diagram == "course" else None,
                weights_swapped(lambda a, b, c, d: r(a, b, 1 - c, d)),
            ],
            rarer=[
                one_case_only(lambda a, b, c, d: r(a, b, 1, d)),
                one_case_only(lambda a, b, c, d: c * r(a, b, 1, d)),
                weights_left_out(lambda a, b, c, d: r(a, b, 1, d) + r(a, b, 0, d)),
                weights_left_out(lambda a, b, c, d: c * r(a, b, 1, d) + r(a, b, 0, d)),
            ],
            hints=[
                "Draw the diagram with a wire in place of C, and again with a gap.",
                r"$R = P(S \mid C)\,C + P(S \mid \text{not } C)\,(1 - C)$.",
            ],
            reread=(5, "Decomposition"),
            solution=work(
                r"""
                Write – for series and ∥ for parallel, and reduce each case by those two rules.
                **If C works**, it is a wire, and what is left is @wire:
                $$P(S \mid C) = @works$$
                **If C has failed**, it is a gap, and what is left is @gap:
                $$P(S \mid \text{not } C) = @fails$$
                Weight the cases by $C$ and $1 - C$:
                $$R = (@works)\,C + (@fails)(1 - C)$$
                That will do as an answer. Multiplied out, it is
                $$R = @formula$$
                """,
                wire=lambda: sketch(system.given(working="C")),
                gap=lambda: sketch(system.given(failed="C")),
                works=lambda: formula(system.given(working="C")),
                fails=lambda: formula(system.given(failed="C")),
            ),
        ),
        Probability(
            f"Find the ventilator's reliability after {years} years.",
            system.reliability(p),
            mistakes=[
                Mistake(r(*(exp(-rate * years) for rate in rates.values())), "years for hours"),
                overlap_ignored(system, p),
            ],
            rarer=[
                Mistake(prod(p.values()), "all elements needed", "That puts all four in series."),
                Mistake(
                    exp(-t / life),
                    "exponential law assumed",
                    "The ventilator's rate is not constant.",
                ),
                linear_r(r(*(1 - rate * t for rate in rates.values())))
                if max(rates.values()) * t < 1
                else None,
                Mistake(system.bounds(p)[1], BOUND),
            ],
            hints=[
                "Find each module's reliability at that age.",
                r"Put $e^{-\lambda_i t}$, with $t$ in hours, for each letter in (a).",
            ],
            solution=work(
                r"""
                The rates are per million hours, and the time is $t = @years \cdot 8760 = @t$ h.
                Each module's reliability is $e^{-\lambda t}$:

                @modules

                Put these into (a), $R = @formula$, term by term:
                $$R = @terms$$
                $$R = @r$$
                """,
                modules=lambda: table(
                    ["Module", r"$\lambda t$", "Reliability"], [(x, rates[x] * t, p[x]) for x in p]
                ),
                terms=lambda: added(sign * exp(-rate * t / 1e6) for sign, _, rate in terms),
            ),
            follows=lambda a: a(**p),
        ),
        Number(
            "Find its mean time to failure.",
            life,
            unit="h",
            mistakes=[
                Mistake(life / YEAR, "years for hours"),
                Mistake(life / 1e6, "millions left out", "The rates are per million hours."),
                Mistake(parallel_life(path_rates), OVERLAP),
                Mistake(
                    sum(1 / rate for rate in path_rates),
                    "mean lives added",
                    "That adds the paths' mean lives. The terms of R with a minus count too.",
                ),
                rates_added(1 / sum(rates.values())),
            ],
            rarer=[
                Mistake(
                    1 / rate_by_blocks(system, rates),
                    "exponential law assumed",
                    "That gives a parallel group the constant rate 1/T_s. Its rate is "
                    "not constant.",
                ),
                Mistake(
                    sum(1 / rate for rate in rates.values()),
                    "mean lives added",
                    "The modules age side by side.",
                ),
                Mistake(
                    sum(1e6 / rate for _, _, rate in terms),
                    "signs not alternating",
                    "Each area keeps the sign of its term.",
                ),
            ],
            hints=[
                "Multiply out (a), so that each term becomes a single exponential.",
                "Integrate term by term: each gives 1 over the sum of its modules' rates.",
            ],
            solution=work(
                r"""
                $T_s$ is the area under $R = @formula$. Each term is a product of exponentials, so
                it is one exponential with the sum of its modules' rates. Its area is one over
                that sum:

                @areas

                Add the areas, with their signs:
                $$T_s = @terms$$
                $$T_s = @life\ \mathrm{h}$$
                """,
                areas=areas,
                terms=lambda: added(sign * 1e6 / rate for sign, _, rate in terms),
            ),
            follows=lambda a: area_under(a, rates),
        ),
        figure=system,
        tutor={"system": system, "p": p},
        topic="in_time",
        like="small_diagram",
    )
