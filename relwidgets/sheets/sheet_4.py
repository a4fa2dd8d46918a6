"""Sheet 4: systems in time, paths, cuts and bounds (lectures 6, 7 and 9)."""

from collections.abc import Callable, Sequence
from itertools import combinations
from math import exp, log, prod
from typing import Any

from relwidgets.checking import (
    Cuts,
    Exercise,
    Formula,
    Mistake,
    Number,
    Paths,
    Pick,
    Probability,
    Sheet,
    tex,
)
from relwidgets.lifetimes.families import Exponential
from relwidgets.sheets.structures import (
    ANY_P,
    ARROWS,
    SWAPPED,
    arrow_ignored,
    bridge,
    cases_swapped,
    drawn,
    listed,
    overlap_ignored,
    swapped,
    two_way,
    weighted_too_soon,
    weights_swapped,
)
from relwidgets.systems.building import m_of_n, network, parallel, series
from relwidgets.systems.structure import ALWAYS
from relwidgets.systems.system import System

sheet = Sheet("4", "Systems in time, paths, cuts and bounds")

YEAR = 8760
BOUND, SETS_SWAPPED = "a bound for the exact value", "paths and cuts swapped"
OVERLAP = "overlapping paths taken as independent"

BRIDGE = bridge(1, 2, 3, 4, 5)
BRIDGES = {
    "bridge": BRIDGE,
    "one-way link": bridge(1, 2, 3, 4, 5, one_way=True),
    "6 at the end": series(BRIDGE, 6),
    "6 after 4": bridge(1, 2, 3, series(4, 6), 5),
    "6 beside 2": bridge(1, parallel(2, 6), 3, 4, 5),
    "one-way link, 6 after 2": bridge(1, series(2, 6), 3, 4, 5, one_way=True),
}
SHARED = {
    "course": series("a", parallel("b", "c")),
    "three branches": series("a", parallel("b", "c", "d")),
    "two shared": series("a", parallel("b", "c"), "d"),
    "a longer branch": series("a", parallel(series("b", "c"), "d")),
    "a bypass": parallel(series("a", parallel("b", "c")), "d"),
}
THREE_CUTS = {
    "cross-feed": bridge("a", "b", ALWAYS, "c", "d", one_way=True),
    "cross-feed, e beside b": bridge("a", parallel("b", "e"), ALWAYS, "c", "d", one_way=True),
    "a beside three": parallel("a", series("b", "c", "d")),
    "a beside two": series(parallel("a", series("b", "c")), parallel("d", "e")),
}
FOUR_PARTS = {
    "course": series(parallel("A", series("B", "C")), "D"),
    "three branches": series(parallel("A", "B", "C"), "D"),
    "two shared": series("A", parallel("B", "C"), "D"),
    "a bypass": parallel("A", series(parallel("B", "C"), "D")),
}
LADDERS = {
    "plain": ("a", "b", "c"),
    "g after b": ("a", series("b", "g"), "c"),
    "g after c": ("a", "b", series("c", "g")),
    "g beside a": (parallel("a", "g"), "b", "c"),
}


def exact_for_bound(value: Any) -> Mistake:
    return Mistake(value, "the exact value for a bound", "That is R itself, not the bound.")


def other_bound(value: Any) -> Mistake:
    message = "That is the other bound. The cuts bound R from below, and the paths from above."
    return Mistake(value, "lower and upper bound swapped", message)


def product_for_sum(value: Any) -> Mistake:
    message = "That is the product bound of lecture 9. This question asks for a plain sum."
    return Mistake(value, "product bound for sum bound", message)


def sum_for_product(value: Any) -> Mistake:
    message = "That is the plain sum of lecture 7. This question asks for the product bound."
    return Mistake(value, "sum bound for product bound", message)


def rates_added(value: Any) -> Mistake:
    return Mistake(value, SWAPPED, "Rates add only in series, where any one failure is the end.")


def linear_reliability(value: float) -> Mistake:
    message = "That takes an element's R as 1 − λt, which is too rough unless λt is tiny."
    return Mistake(value, "λt for Q", message)


def misprinted_exponential(value: float) -> Mistake:
    message = "The course's handout takes e^(−0.1) for 0.92, which it is not. Compute it yourself."
    return Mistake(value, "the handout's e^(−0.1)", message)


def parallel_life(rates: Sequence[float], join: Callable = sum, neighbours: bool = False) -> float:
    """T_s of exponential elements in parallel. The options give the handout's wrong versions.

    >>> round(parallel_life([0.1, 0.2, 0.3]) * 6, 9)
    73.0
    """
    return sum(
        (-1) ** (size + 1) / join(rates[i] for i in subset)
        for size in range(1, len(rates) + 1)
        for subset in combinations(range(len(rates)), size)
        if not neighbours or subset[-1] - subset[0] < size
    )


@sheet.exercise("4.1", "Paths and cuts of a bridge", reread=(7, "Minimal paths and cuts"))
def paths_and_cuts(pick: Pick) -> Exercise:
    system = BRIDGES[pick("diagram", list(BRIDGES))]
    paths, cuts, undirected = system.minimal_paths(), system.minimal_cuts(), two_way(system)
    way = "both ways" if undirected == system else "only in the direction of its arrow"

    def link_missed(sets: list[frozenset[str]]) -> Mistake:
        message = "None of your sets holds the middle link. Does it never matter?"
        return Mistake([s for s in sets if "3" not in s], "the middle link overlooked", message)

    return Exercise(
        f"An alarm reaches the nurses' station through this network. Element 3 passes it {way}.",
        Paths(
            "List all its minimal paths.",
            paths,
            mistakes=[
                Mistake(cuts, SETS_SWAPPED),
                link_missed(paths),
                arrow_ignored(undirected.minimal_paths()) if undirected != system else None,
            ],
            hints=[
                "Trace every route from input to output that visits no junction twice.",
                "Take the routes that avoid element 3, then those that cross it in each "
                "direction that is allowed.",
            ],
        ),
        Cuts(
            "List all its minimal cuts.",
            cuts,
            mistakes=[
                Mistake(paths, SETS_SWAPPED),
                link_missed(cuts),
                arrow_ignored(undirected.minimal_cuts()) if undirected != system else None,
            ],
            hints=[
                "Draw lines from top to bottom that part the input from the output. Some slant.",
                "A cut holds an element of every minimal path. Try single elements, then pairs, "
                "and so on, skipping any set that holds a smaller cut.",
            ],
        ),
        figure=system,
    )


@sheet.exercise("4.2", "The bridge, exactly", reread=(9, "Decomposing the bridge"))
def exact_bridge(pick: Pick) -> Exercise:
    p = pick("p", [0.9, 0.7, 0.72, 0.75, 0.78, 0.8, 0.82, 0.85, 0.88])
    lower, upper = BRIDGE.bounds(p, "product")
    shared = "The paths share elements and are not independent, so that is only an upper bound."
    one_case = "That is for one state of element 3. It can be in either."
    handout = "The course's handout prints this value, but it is wrong. Work it out yourself."
    return Exercise(
        f"The five elements of this bridge are independent, and each has the reliability "
        f"$p = {p}$. Element 3 passes the signal both ways.",
        Probability(
            "Find the exact reliability of the bridge, to five decimal places.",
            BRIDGE.reliability(p),
            mistakes=[
                Mistake(lower, BOUND),
                Mistake(upper, OVERLAP, shared),
                Mistake(BRIDGE.given(failed="3").reliability(p), "one case only", one_case),
                Mistake(BRIDGE.given(working="3").reliability(p), "one case only", one_case),
                Mistake(0.981, "the handout's 0.981", handout) if p == 0.9 else None,
            ],
            hints=[
                "No two elements are in series or in parallel. Which element is to blame?",
                "Decompose on element 3: put a wire in its place, then a gap. Weight the two "
                "results by $p$ and $1 - p$.",
            ],
        ),
        figure=BRIDGE,
    )


@sheet.exercise("4.3", "Bounds for a mission", reread=(9, "Product bounds"))
def bridge_bounds(pick: Pick) -> Exercise:
    rate = pick("rate", [0.01, 0.012, 0.015, 0.02])
    t = pick("t", [10, 12, 14, 16])
    p = Exponential(rate).reliability(t)
    lower, upper = BRIDGE.bounds(p, "product")
    exact, rough = BRIDGE.reliability(p), BRIDGE.bounds(1 - rate * t, "product")
    sums = BRIDGE.bounds(p)

    def handout(printed: float, side: int) -> list[Mistake]:
        message = "The course's handout prints this bound, but it does not follow from these data."
        slips = [
            Mistake(printed, "the handout's bound", message),
            misprinted_exponential(BRIDGE.bounds(0.92, "product")[side]),
            misprinted_exponential(0.92),
        ]
        return slips if (rate, t) == (0.01, 10) else []

    return Exercise(
        rf"Each element of the bridge of 4.2 has the constant failure rate $\lambda = {rate}\ "
        rf"\mathrm{{h^{{-1}}}}$, and they are independent. A mission lasts {t} h. Give the product "
        "(Esary–Proschan) bounds on the bridge's reliability, to six decimal places. Keep as many "
        "in $p$ and $q$.",
        Probability(
            "Find the lower bound.",
            lower,
            mistakes=[
                exact_for_bound(exact),
                other_bound(upper),
                sum_for_product(sums[0]),
                linear_reliability(rough[0]),
                *handout(0.978, 0),
            ],
            hints=[
                "First find one element's $p$ and $q$ for the mission. Then list the minimal cuts.",
                r"Treat the cuts as if they were independent: $\prod (1 - Q(\text{cut}))$, where a "
                "cut of $k$ elements has $Q = q^k$.",
            ],
        ),
        Probability(
            "Find the upper bound.",
            upper,
            mistakes=[
                exact_for_bound(exact),
                other_bound(lower),
                sum_for_product(sums[1]),
                linear_reliability(rough[1]),
                Mistake(
                    1 - (1 - p**2) ** 3 * (1 - p**3),
                    "the handout's short path",
                    "One of your paths lacks an element, as in the last factor of the course's "
                    "handout. Does each path really reach from input to output?",
                ),
                *handout(0.9976, 1),
            ],
            hints=[
                "List the minimal paths.",
                r"Treat them as if they were independent: $1 - \prod (1 - P(\text{path}))$, where "
                "a path of $k$ elements has $P = p^k$.",
            ],
        ),
        figure=BRIDGE,
    )


@sheet.exercise("4.4", "A transport incubator", reread=(6, "Series systems in time"))
def incubator(pick: Pick) -> Exercise:
    rates = {
        "heater": pick("heater", [0.01, 0.008, 0.012, 0.015]),
        "fan": pick("fan", [0.004, 0.003, 0.005]),
        "sensor": pick("sensor", [0.002, 0.001]),
    }
    t = pick("t", [10, 8, 12])
    system, total = series(*rates), sum(rates.values())
    p = {name: exp(-rate * t) for name, rate in rates.items()}
    return Exercise(
        "A transport incubator needs its heater, its fan and its sensor. They fail "
        f"independently, at the constant rates {', '.join(map(str, rates.values()))} per hour, in "
        f"that order. A transfer lasts {t} h.",
        Probability(
            "What is the probability that the heater lasts the transfer?",
            p["heater"],
            mistakes=[
                Mistake(1 - p["heater"], "Q for R"),
                Mistake(exp(-rates["heater"]), "time left out", "That is for a single hour."),
                misprinted_exponential(0.92) if (rates["heater"], t) == (0.01, 10) else None,
            ],
            hints=["Which law has a constant rate?", r"$R = e^{-\lambda t}$."],
        ),
        Probability(
            "What is the probability that the incubator does?",
            system.reliability(p),
            mistakes=[
                Mistake(swapped(system).reliability(p), SWAPPED),
                linear_reliability(1 - total * t),
            ],
            hints=["Put each $R_i(t)$ in the series rule.", "The exponents add, and so the rates."],
        ),
        Number(
            "Find the incubator's mean time to failure.",
            1 / total,
            unit="h",
            mistakes=[
                Mistake(
                    sum(1 / rate for rate in rates.values()),
                    "mean lives added",
                    "Mean lives do not add: a series system cannot outlive any of its parts.",
                ),
                Mistake(
                    1 / rates["heater"],
                    "weakest element for the system",
                    "That is for the weakest part alone. Sometimes another fails first.",
                ),
                Mistake(
                    sum(1 / rate for rate in rates.values()) / len(rates),
                    "mean lives averaged",
                    "That is the average of the parts' mean lives. The first failure is the end.",
                ),
                Mistake(total, "λ for T_s", "That is the incubator's failure rate, not a time."),
            ],
            hints=["Which law does the whole incubator follow?", r"$T_s = 1 / \sum \lambda_i$."],
        ),
        figure=drawn(system, {name: f"{rate} /h" for name, rate in rates.items()}),
    )


def life_slips(evaluate: Callable[[Callable[..., float]], Any]) -> list[Mistake]:
    """Wrong mean lives of three in parallel. ``evaluate`` gets each as a function of the rates."""
    products = (
        "The course's handout multiplies the rates like this, but 1/(λ1 λ2) is not even a time. "
        "What is the product of two exponentials?"
    )
    pairs = "A pair is missing: the course's handout takes neighbours only, but every pair counts."

    def slip(**options: Any) -> Any:
        return evaluate(lambda l1, l2, l3: parallel_life([l1, l2, l3], **options))

    return [
        Mistake(slip(join=prod, neighbours=True), "the handout's products of rates", products),
        Mistake(slip(join=prod), "the handout's products of rates", products),
        Mistake(slip(neighbours=True), "the handout's neighbours only", pairs),
        Mistake(
            evaluate(lambda l1, l2, l3: 1 / l1 + 1 / l2 + 1 / l3),
            "mean lives added",
            "That is for spares that wait unused. These run, and age, side by side.",
        ),
        rates_added(evaluate(lambda l1, l2, l3: 1 / (l1 + l2 + l3))),
    ]


@sheet.exercise("4.5", "Three vacuum pumps", reread=(6, "Parallel systems in time"))
def vacuum_pumps(pick: Pick) -> Exercise:
    rates = pick("λ1", [0.2, 0.1, 0.15]), pick("λ2", [0.25, 0.3]), pick("λ3", [0.4, 0.35, 0.45])
    t = pick("t", [4, 3, 5])
    system = parallel(1, 2, 3)
    p = {name: exp(-rate * t) for name, rate in zip("123", rates, strict=True)}
    return Exercise(
        "Three pumps run side by side to keep up a hospital's suction, and one is enough. They "
        r"fail independently, at the constant rates $\lambda_1$, $\lambda_2$ and $\lambda_3$, and "
        rf"are not repaired. In (a) and (c), $\lambda_1 = {rates[0]}$, $\lambda_2 = {rates[1]}$ "
        rf"and $\lambda_3 = {rates[2]}$ per year.",
        Probability(
            f"What is the probability that there is still suction after {t} years?",
            system.reliability(p),
            mistakes=[
                rates_added(exp(-sum(rates) * t)),
                Mistake(system.unreliability(p), "Q for R"),
            ],
            hints=["When is there no suction?", r"$Q(t) = \prod (1 - e^{-\lambda_i t})$."],
        ),
        Formula(
            "Find the mean time to failure $T_s$ for any rates. You may type `L1` for `λ1`.",
            lambda l1, l2, l3: parallel_life([l1, l2, l3]),
            dict.fromkeys(["λ1", "λ2", "λ3"], (0.05, 2)),
            mistakes=life_slips(lambda life: life),
            hints=[
                "$T_s$ is the area under $R(t)$. Multiply out the brackets of $R(t)$ first.",
                "There is one exponential for each non-empty set of pumps, and the area under "
                "$e^{-at}$ is $1/a$.",
            ],
        ),
        Number(
            "Find $T_s$ for these pumps.",
            parallel_life(rates),
            unit="years",
            mistakes=[
                *life_slips(lambda life: life(*rates)),
                Mistake(parallel_life(rates) * YEAR, "years for hours"),
            ],
            hints=[
                "It must exceed the best pump's mean life, yet fall short of the sum of all three.",
                "Put the rates into your formula from (b).",
            ],
        ),
        figure=system,
    )


@sheet.exercise("4.6", "A pair that ages", reread=(6, "The failure rate of a system"))
def supplies(pick: Pick) -> Exercise:
    a, b = pick("λ1", [0.2, 0.1, 0.15, 0.25]), pick("λ2", [0.5, 0.4, 0.6])
    t = pick("t", [2, 1.5, 2.5])
    system = parallel(1, 2)
    law = system.lifetime({1: Exponential(a), 2: Exponential(b)})
    constant = Mistake(
        1 / parallel_life([a, b]), "1/T_s for λ", "λ = 1/T_s needs a constant rate. Is this one?"
    )
    return Exercise(
        "An anaesthesia machine has two independent power supplies in parallel, which are not "
        rf"repaired. Their failure rates are constant: $\lambda_1 = {a}$ and $\lambda_2 = {b}$ "
        "per year.",
        Number(
            f"Find the failure rate of the pair at the age of {t} years.",
            law.hazard(t),
            unit="1/year",
            mistakes=[
                rates_added(a + b),
                Mistake(law.density(t), "f for λ", "That is f. λ counts only the survivors."),
            ],
            hints=[
                "Write the pair's $R(t)$ as a sum of three exponentials.",
                r"Differentiate it for $f = -dR/dt$. Then $\lambda = f/R$.",
            ],
        ),
        Number(
            "To what value does that rate tend at a great age?",
            min(a, b),
            unit="1/year",
            mistakes=[
                rates_added(a + b),
                Mistake(max(a, b), "the wrong survivor", "Which supply tends to fail first?"),
                constant,
            ],
            hints=[
                "If a very old pair still works, what is probably left of it?",
                "In both $f$ and $R$, keep only the exponential that falls most slowly.",
            ],
        ),
        figure=system,
    )


@sheet.exercise("4.7", "Two sensors of three", reread=(6, "Two of three against one"))
def voting(pick: Pick) -> Exercise:
    rate = pick("rate", [2e-5, 1e-5, 1.2e-5, 1.5e-5, 2.5e-5])
    years = pick("years", [2, 1.5, 2.5])
    system, p = m_of_n(2, 1, 2, 3), exp(-rate * years * YEAR)
    life, crossing = 1 / (3 * rate) + 1 / (2 * rate), log(2) / rate

    def other_groups(alone: float, any_one: float, all_three: float) -> list[Mistake]:
        return [
            Mistake(alone, "one element for the group", "That is for a single sensor."),
            Mistake(any_one, "one of three", "One sensor is not enough."),
            Mistake(all_three, "three of three", "The group survives its first failure."),
        ]

    return Exercise(
        "A dialysis machine runs day and night, and needs at least two of its three pressure "
        rf"sensors. They fail independently, each at the constant rate ${tex(rate)}\ "
        r"\mathrm{h^{-1}}$, and are not repaired. A year has 8760 hours.",
        Probability(
            f"Find the reliability of the group after {years} years.",
            system.reliability(p),
            mistakes=[
                Mistake(system.reliability(exp(-rate * years)), "years for hours"),
                Mistake(3 * p**2 * (1 - p), "exactly m for at least m"),
                *other_groups(p, 1 - (1 - p) ** 3, p**3),
                overlap_ignored(system, p),
            ],
            hints=[
                "Find one sensor's reliability $p$ at that age.",
                "Add the probabilities that exactly two and that all three work.",
            ],
        ),
        Number(
            "Find the group's mean time to failure.",
            life,
            unit="h",
            mistakes=[
                Mistake(life / YEAR, "years for hours"),
                *other_groups(1 / rate, parallel_life([rate] * 3), 1 / (3 * rate)),
            ],
            hints=[
                "Write $R$ as a polynomial in $p$.",
                r"Put $p = e^{-\lambda t}$ and integrate: the area under $p^k$ is $1/(k\lambda)$.",
            ],
        ),
        Number(
            "From what age on is the group less reliable than a single sensor?",
            crossing / YEAR,
            unit="years",
            mistakes=[
                Mistake(crossing, "years for hours"),
                Mistake(life / YEAR, "mean life for the crossing", "That is the group's T_s."),
                Mistake(0.5, "p for the age", "That is a sensor's reliability then. At what age?"),
            ],
            hints=[
                "For which $p$ between 0 and 1 is the group exactly as reliable as one sensor?",
                r"Solve $R(p) = p$, and then $e^{-\lambda t} = p$ for $t$.",
            ],
        ),
        figure=system,
    )


@sheet.exercise("4.8", "Paths that overlap", reread=(7, "Bounds from plain sums"))
def overlapping(pick: Pick) -> Exercise:
    diagram = pick("diagram", list(SHARED))
    system, course = SHARED[diagram], diagram == "course"

    def bound(side: int, method: str = "sum") -> Callable[[float], float]:
        return lambda p: system.bounds(p, method)[side]

    shared = (
        "The paths share an element, so they are not independent and the rule for a parallel "
        "system does not apply to them. The course's handout makes this slip too."
    )
    sign = "The course's handout has this in one line. Expand the bracket again: a sign is wrong."
    return Exercise(
        "The elements of this oxygen supply are independent, and each has the reliability $p$. "
        "In your answers, write `(1-p)` for $q$.",
        Formula(
            "Find $R$ from the minimal paths, by inclusion and exclusion.",
            system.reliability,
            ANY_P,
            mistakes=[
                Mistake(bound(1, "product"), OVERLAP, shared if course else ""),
                Mistake(bound(1), BOUND),
            ],
            hints=[
                "List the minimal paths. How many elements must work for two of them to work?",
                "Add the paths' probabilities, subtract those of each pair, and add that of any "
                "triple. A shared element counts once in each term.",
            ],
            reread=(7, "Inclusion and exclusion"),
        ),
        Formula(
            "Find the lower bound on $R$ that a plain sum gives.",
            bound(0),
            ANY_P,
            mistakes=[
                Mistake("-1 + 3p + p^2", "the handout's sign", sign) if course else None,
                Mistake(lambda p: 1 - bound(0)(p), "Q for R", "That sum bounds Q, not R."),
                other_bound(bound(1)),
                exact_for_bound(system.reliability),
            ],
            hints=[
                "List the minimal cuts. The system fails when at least one of them has.",
                r"$R \ge 1 - \sum Q(\text{cut})$, and a cut of $k$ elements has $Q = (1-p)^k$.",
            ],
        ),
        Formula(
            "Find the upper bound that a plain sum gives.",
            bound(1),
            ANY_P,
            mistakes=[
                other_bound(bound(0)),
                exact_for_bound(system.reliability),
                product_for_sum(bound(1, "product")),
            ],
            hints=["Stop the calculation of (a) early.", r"$R \le \sum P(\text{path})$."],
        ),
        figure=system,
    )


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


@sheet.exercise("4.11", "An unequal bridge", reread=(9, "Decomposing the bridge"))
def unequal_bridge(pick: Pick) -> Exercise:
    p = {
        "1": pick("p1", [0.9, 0.85, 0.95]),
        "2": pick("p2", [0.8, 0.9]),
        "3": pick("p3", [0.75, 0.65, 0.85]),
        "4": pick("p4", [0.6, 0.65]),
        "5": pick("p5", [0.7, 0.55]),
    }
    works, fails = BRIDGE.reliability(p | {"3": 1}), BRIDGE.reliability(p | {"3": 0})
    pairs = parallel(series(1, 2), series(4, 5)).reliability({i: p[i] for i in "1245"})
    handout = (
        "That groups 1 with 2 and 4 with 5, as the course's handout wrongly does for this case. "
        "With a gap in place of 3, which elements follow one another?"
    )
    return Exercise(
        "Two generators (1, 2) feed an operating theatre through two lines (4, 5). A tie (3) "
        f"carries power either way. They are independent, with the reliabilities {listed(p)}.",
        Probability(
            "Find the reliability of the supply given that the tie works.",
            works,
            mistakes=[cases_swapped(fails), weighted_too_soon(p["3"] * works)],
            hints=[
                "Draw the diagram with a wire in place of 3. Its two ends become one junction.",
                "Reduce what lies to the left of that junction, then what lies to the right.",
            ],
        ),
        Probability(
            "Find it given that the tie has failed.",
            fails,
            mistakes=[
                Mistake(pairs, "the handout's pairs", handout),
                Mistake(works, "the handout's pairs", handout),
                weighted_too_soon((1 - p["3"]) * fails),
            ],
            hints=[
                "Draw the diagram with a gap in place of 3.",
                "Reduce each route that is left, then join the routes in parallel.",
            ],
        ),
        Probability(
            "Find the reliability $R$ of the supply.",
            BRIDGE.reliability(p),
            mistakes=[
                weights_swapped(BRIDGE.reliability(p | {"3": 1 - p["3"]})),
                overlap_ignored(BRIDGE, p),
            ],
            hints=["How likely is each case?", "Weight (a) by $p_3$ and (b) by $1 - p_3$."],
        ),
        figure=drawn(BRIDGE, p),
    )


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
        "The case that C works lacks a factor, as in the middle line of the course's handout. "
        "Could your system work with D failed?",
    )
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
            hints=[
                "Draw the diagram with a wire in place of C, and again with a gap.",
                r"$R = P(S \mid C)\,C + P(S \mid \text{not } C)\,(1 - C)$.",
            ],
            reread=(5, "Decomposition"),
        ),
        Probability(
            f"Find the ventilator's reliability after {years} years.",
            system.reliability(p),
            mistakes=[
                Mistake(r(*(exp(-rate * years) for rate in rates.values())), "years for hours"),
                overlap_ignored(system, p),
            ],
            hints=[
                "Find each module's reliability at that age.",
                r"Put $e^{-\lambda_i t}$, with $t$ in hours, for each letter in (a).",
            ],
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
            hints=[
                "Multiply out (a), so that each term becomes a single exponential.",
                "Integrate term by term: each gives 1 over the sum of its modules' rates.",
            ],
        ),
        figure=system,
    )


def ladder(first: Any, middle: Any, last: Any) -> System:
    """A chain of these three parts above the chain d–e–f, tied to it by x and y."""
    upper = [(first, "s", 1), (middle, 1, 2), (last, 2, "t")]
    lower = [("d", "s", 3), ("e", 3, 4), ("f", 4, "t")]
    return network([*upper, ("x", 1, 3), ("y", 2, 4), *lower])


@sheet.exercise("4.13", "Two pivots", reread=(9, "Two pivots"))
def two_pivots(pick: Pick) -> Exercise:
    system = ladder(*LADDERS[pick("diagram", list(LADDERS))])
    p, tie = pick("p", [0.8, 0.7, 0.75, 0.85]), pick("tie", [0.7, 0.6, 0.65])
    values = dict.fromkeys(system.elements, p) | {"x": tie, "y": tie}
    both, only_x, only_y, neither = (
        system.reliability(values | {"x": x, "y": y}) for x in (1, 0) for y in (1, 0)
    )
    exact = system.reliability(values)
    one_left_out = "Two pivots have four cases. Do the weights of yours add up to 1?"
    return Exercise(
        "Images travel from a CT scanner to the archive along two lines. The ties x and y pass "
        f"them either way, and each has the reliability {tie}. Every other element has the "
        f"reliability {p}. All are independent. Decompose on x and y together.",
        Probability(
            "Find the reliability given that both ties work.",
            both,
            mistakes=[cases_swapped(neither), weighted_too_soon(tie**2 * both)],
            hints=["Draw wires in place of x and y.", "That leaves three stages in series."],
        ),
        Probability(
            "Find it given that x works and y has failed.",
            only_x,
            mistakes=[
                Mistake(both, "failed element taken as a wire", "A failed tie is a gap."),
                weighted_too_soon(tie * (1 - tie) * only_x),
            ],
            hints=[
                "Draw a wire in place of x and a gap in place of y.",
                "Reduce what lies to the left of x, then the two chains to the right of it.",
            ],
        ),
        Probability(
            "Find the reliability $R$ of the whole network.",
            exact,
            mistakes=[
                Mistake(exact - tie * (1 - tie) * only_x, "a case left out", one_left_out),
                Mistake(exact - tie * (1 - tie) * only_y, "a case left out", one_left_out),
                Mistake(tie**2 * both + (1 - tie) ** 2 * neither, "a case left out", one_left_out),
                weights_swapped(system.reliability(values | dict.fromkeys("xy", 1 - tie))),
                overlap_ignored(system, values),
            ],
            hints=[
                "Two cases remain: only y works, and neither does.",
                "Weight each of the four results by the probability of its state of x and y.",
            ],
        ),
        figure=drawn(system, highlight=["x", "y"]),
    )
