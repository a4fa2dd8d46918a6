"""Sheet 3: systems and three-state elements (lectures 4, 5 and 8). 3.1–3.10 are the course's."""

from collections.abc import Callable, Iterable
from fractions import Fraction
from math import comb
from typing import Any

from relwidgets.checking import (
    Choice,
    Count,
    Exercise,
    Formula,
    Function,
    Mistake,
    Pick,
    Probability,
    Sheet,
)
from relwidgets.sheets.diodes import (
    MODES,
    MODES_AND_P,
    ModeFormula,
    mode_forgotten,
    outcome,
    two_states_assumed,
)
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
from relwidgets.systems.three_state import best_count, break_even_count

sheet = Sheet("3", "Systems and three-state elements")

MODES_SWAPPED = "q_z and q_p swapped"
DIODE = (
    "Each diode, independently, is short with probability $q_z$, open with probability $q_p$, "
    "and otherwise works. The circuit works while it is neither open nor short."
)
SWAPPED_DIODES = (
    "Series and parallel have changed places. Trace the current: how many diodes must be {} "
    "before the whole circuit is?"
)
ONE_WAY = {
    "course": series(bridge("b", "a", ALWAYS, "c", "d", one_way=True), "e"),
    "e in the link": bridge("b", "a", "e", "c", "d", one_way=True),
    "e after c": bridge("b", "a", ALWAYS, series("c", "e"), "d", one_way=True),
    "e after d": bridge("b", "a", ALWAYS, "c", series("d", "e"), one_way=True),
    "e beside d": bridge("b", "a", ALWAYS, "c", parallel("d", "e"), one_way=True),
    "e beside c": bridge("b", "a", ALWAYS, parallel("c", "e"), "d", one_way=True),
}
LOWER_CHAINS = {
    "course": ("e", "f", "g"),
    "h after f": ("e", series("f", "h"), "g"),
    "h beside f": ("e", parallel("f", "h"), "g"),
    "h before e": (series("h", "e"), "f", "g"),
    "h beside g": ("e", "f", parallel("g", "h")),
}
REDUCIBLE = {
    "two stages": series(parallel("a", series("b", "c")), parallel("d", "e"), "f"),
    "nested": series("a", parallel(series(parallel("b", "c"), "d"), series("e", "f"))),
    "bypass": parallel(series(parallel("a", "b"), "c", parallel("d", "e")), "f"),
    "three branches": series(parallel(series("a", "b"), "c", series("d", "e")), "f"),
    "two pairs": parallel(series(parallel("a", "b"), "c"), series("d", parallel("e", "f"))),
}


def exactly(counts: Iterable[int], n: int, p: float) -> float:
    """The probability that the number of working elements, out of n, is one of ``counts``."""
    return sum(comb(n, k) * p**k * (1 - p) ** (n - k) for k in counts)


def at_least(m: int, n: int, p: float) -> float:
    return exactly(range(m, n + 1), n, p)


def counting_slips() -> list[Mistake]:
    """Each value is a function of (m, n, p)."""
    return [
        Mistake(lambda m, n, p: exactly([m], n, p), "exactly m for at least m"),
        Mistake(
            lambda m, n, p: at_least(m + 1, n, p),
            "more than m for at least m",
            "That leaves out the case in which just enough elements work.",
        ),
        Mistake(
            lambda m, n, p: exactly(range(m, n), n, p),
            "last term left out",
            "That leaves out the case in which all work. Python's range(a, b) stops before b.",
        ),
        Mistake(
            lambda m, n, p: sum(p**k * (1 - p) ** (n - k) for k in range(m, n + 1)),
            "binomial coefficient left out",
            "In how many ways can the working elements be chosen? You counted one.",
        ),
    ]


@sheet.exercise("3.1", "At least m of n", reread=(5, "At least m of n"))
def m_of_n_function(pick: Pick) -> Exercise:
    inputs = [(3, 5, 0.6), (2, 3, 0.8), (1, 4, 0.3), (4, 4, 0.7), (1, 1, 0.25), (7, 12, 0.55)]
    return Exercise(
        "A system has $n$ independent elements, each of which works with probability $p$. It "
        "works while at least $m$ of them do.",
        Function(
            "Write a Python function of `(m, n, p)` that gives the system's reliability with "
            "`return`, not `print`. Give `check` the function's name, without quotes. "
            "(`comb(n, k)` is the binomial coefficient.)",
            at_least,
            inputs,
            mistakes=counting_slips(),
            hints=[
                "Start with the probability that exactly $k$ elements work. Which $k$ will do?",
                r"Exactly $k$ work with probability $\binom{n}{k} p^k (1-p)^{n-k}$.",
                "Start from `total = 0`, add one term in each round of "
                "`for k in range(m, n + 1):`, and end with `return total`.",
            ],
        ),
    )


def extreme_case(m: str, answer: str, other: str, hint: str) -> Exercise:
    neither = "It is one of the two. Say in words when this system works."
    return Exercise(
        "A system works while at least $m$ of its $n$ elements do.",
        Choice(
            f"Which kind of system is it when $m = {m}$?",
            answer,
            ["series", "parallel", "neither"],
            mistakes=[Mistake(other, SWAPPED), Mistake("neither", "special case missed", neither)],
            hints=[hint, f"Put $m = {m}$ in the sum of 3.1 and compare it with lecture 4's rules."],
        ),
    )


@sheet.exercise("3.2", "The case m = 1", reread=(5, "At least m of n"))
def one_of_n(pick: Pick) -> Exercise:
    return extreme_case("1", "parallel", "series", "How many elements must fail to stop it?")


@sheet.exercise("3.3", "The case m = n", reread=(5, "At least m of n"))
def n_of_n(pick: Pick) -> Exercise:
    return extreme_case("n", "series", "parallel", "How many failures can this system survive?")


@sheet.exercise("3.4", "A steel rope", reread=(5, "At least m of n"))
def rope(pick: Pick) -> Exercise:
    m, n = pick("strands", [(2, 4), (2, 5), (3, 5), (3, 6), (4, 6), (4, 7)])
    p = pick("p", [0.9, 0.7, 0.75, 0.8, 0.85])
    system = m_of_n(m, *range(1, n + 1))
    return Exercise(
        f"A steel rope has {n} strands and holds while at least {m} of them do. Each strand holds "
        f"with probability $p = {p}$, independently of the others.",
        Probability(
            "What is the probability that the rope holds?",
            system.reliability(p),
            mistakes=[
                Mistake(system.unreliability(p), "Q for R"),
                *(Mistake(x.value(m, n, p), x.name, x.message) for x in counting_slips()),
            ],
            hints=[
                "With which numbers of sound strands does the rope hold?",
                rf"Add $\binom{{{n}}}{{k}} p^k (1-p)^{{{n}-k}}$ for $k$ from {m} to {n}, or call "
                "your function from 3.1.",
            ],
        ),
        figure=system,
    )


def identical_diodes(n: int, arrangement: str, slip: Mistake | None = None) -> Exercise:
    in_series = arrangement == "series"
    system = (series if in_series else parallel)(*(f"D{i + 1}" for i in range(n)))
    one, every = "One {0} diode is enough", "It takes every diode to be {0}"
    rule = {
        one: "Find the probability that no diode is {0}, and take it from 1.",
        every: "The diodes are independent: multiply their probabilities of being {0}.",
    }

    def failure(symbol: str, mode: str, needs: str) -> Formula:
        return ModeFormula(
            f"Find ${symbol}$, the probability that the circuit is {mode}.",
            outcome(system, mode),
            MODES,
            mistakes=[
                Mistake(outcome(system, mode, exchange=True), MODES_SWAPPED),
                Mistake(outcome(swapped(system), mode), SWAPPED, SWAPPED_DIODES.format(mode)),
            ],
            hints=[
                f"Does one {mode} diode make the whole circuit {mode}, or must they all be?",
                f"{needs}. {rule[needs]}".format(mode),
            ],
        )

    return Exercise(
        f"A circuit has {n} identical diodes in {arrangement}. {DIODE}",
        failure("Q_p", "open", one if in_series else every),
        failure("Q_z", "short", every if in_series else one),
        ModeFormula(
            "Find its reliability $R$. You may write $p$ for $1 - q_z - q_p$.",
            outcome(system, "reliability"),
            MODES_AND_P,
            mistakes=[
                Mistake(
                    outcome(swapped(system), "reliability"),
                    MODES_SWAPPED,
                    "Either q_z (short) and q_p (open) have changed places, or series and "
                    "parallel have: both slips give this formula.",
                ),
                two_states_assumed(system.reliability),
                mode_forgotten(f"(1 - {'q_p' if in_series else 'q_z'})^{n}"),
                slip,
            ],
            hints=[
                "The circuit is open, short or working, and never two of these at once.",
                "$R = 1 - Q_p - Q_z$, with your answers to (a) and (b).",
            ],
        ),
        figure=drawn(system, symbol="diode"),
    )


@sheet.exercise("3.5", "Diodes in series", reread=(8, "Three-state elements in series"))
def diodes_in_series(pick: Pick) -> Exercise:
    n = pick("n", [3, 2, 4, 5, 6])
    handout = Mistake(
        "p^3 + 3 q_z p^2 + 3 q_z p^2",
        "the handout's repeated term",
        "The course's handout prints this, with one term twice. List the working states again: "
        "no diode short, one short, two short.",
    )
    return identical_diodes(n, "series", handout if n == 3 else None)


@sheet.exercise("3.6", "Diodes in parallel", reread=(8, "Three-state elements in parallel"))
def diodes_in_parallel(pick: Pick) -> Exercise:
    return identical_diodes(pick("n", [3, 2, 4, 5]), "parallel")


@sheet.exercise("3.7", "Chains of diodes", reread=(8, "Any structure"))
def diode_chains(pick: Pick) -> Exercise:
    lengths = pick("chains", [(5, 4, 2), (4, 3, 2), (5, 3, 2), (3, 2, 2), (4, 2), (5, 4, 3, 2)])
    q_p = pick("q_p", [0.2, 0.15, 0.25])
    q_z = pick("q_z", [0.05, 0.08, 0.1])
    chains = [[f"{row}{i + 1}" for i in range(n)] for row, n in zip("ABCD", lengths, strict=False)]
    system = parallel(*map(series, chains))
    true, exchanged = system.three_state(q_z, q_p), system.three_state(q_p, q_z)
    dual = swapped(system).three_state(q_z, q_p)
    return Exercise(
        f"Chains of {', '.join(map(str, lengths[:-1]))} and {lengths[-1]} diodes are joined in "
        f"parallel. {DIODE} Here $q_p = {q_p}$ and $q_z = {q_z}$.",
        Probability(
            "Find $Q_p$, the probability that the circuit is open.",
            true.open,
            mistakes=[
                Mistake(exchanged.open, MODES_SWAPPED),
                Mistake(dual.open, SWAPPED, SWAPPED_DIODES.format("open")),
            ],
            hints=[
                "Treat each chain as one three-state element. When is a chain open?",
                "A chain of $n$ is open with probability $1 - (1 - q_p)^n$. The circuit is open "
                "when every chain is.",
            ],
        ),
        Probability(
            "Find $Q_z$, the probability that it is short.",
            true.short,
            mistakes=[
                Mistake(exchanged.short, MODES_SWAPPED),
                Mistake(dual.short, SWAPPED, SWAPPED_DIODES.format("short")),
            ],
            hints=[
                "When is a chain short? How many short chains make the circuit short?",
                "A chain of $n$ is short with probability $q_z^n$. Find the probability that no "
                "chain is, and take it from 1.",
            ],
        ),
        Probability(
            "Find its reliability $R$.",
            true.reliability,
            mistakes=[
                Mistake(exchanged.reliability, MODES_SWAPPED),
                mode_forgotten(1 - true.open),
                two_states_assumed(system.reliability(1 - q_z - q_p)),
            ],
            hints=["The circuit has three states, like a diode.", "$R = 1 - Q_p - Q_z$."],
        ),
        figure=drawn(system, symbol="diode"),
    )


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
        "The course's handout prints this value, but it is only the probability that a and e "
        "work. Add up the working states yourself.",
    )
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
            hints=[
                "There are $2^5 = 32$ states. In which of them does the signal get through?",
                "A state's probability is a product: $p_i$ for each working element and "
                "$1 - p_i$ for each failed one. Add those of the working states.",
                "To spare your hand, let Python list the states: "
                "`for a, b, c, d, e in product([0, 1], repeat=5):`.",
            ],
        ),
        Formula(
            "Find $R$ when every element has the reliability $p$.",
            system.reliability,
            ANY_P,
            mistakes=[overlap_ignored(system), arrow_ignored(two_way(system).reliability)],
            hints=[
                "The working states are those of (a). Sort them by how many elements work.",
                "Each state with $k$ working elements adds $p^k (1-p)^{5-k}$.",
            ],
        ),
        figure=drawn(system, p),
    )


def total(works: Callable[[Any], Any], fails: Callable[[Any], Any]) -> Callable[[Any], Any]:
    """R(p) by decomposition, from the reliabilities given a working and a failed pivot."""
    return lambda p: p * works(p) + (1 - p) * fails(p)


@sheet.exercise("3.9", "Decomposition", reread=(5, "Decomposition"))
def decomposition(pick: Pick) -> Exercise:
    system = ONE_WAY[pick("diagram", list(ONE_WAY))]
    works, fails = system.given(working="b").reliability, system.given(failed="b").reliability
    return Exercise(
        "Solve this system by decomposition on b. (Without a student id it is the system of 3.8.) "
        f"The elements are independent, and each has the reliability $p$. {ARROWS}",
        Formula(
            "Find the system's reliability given that b works.",
            works,
            ANY_P,
            mistakes=[cases_swapped(fails), weighted_too_soon(lambda p: p * works(p))],
            hints=[
                "Draw the diagram again with a plain wire in place of b.",
                "Drop any element that the wire bypasses. The rest reduces by the series and "
                "parallel rules.",
            ],
        ),
        Formula(
            "Find its reliability given that b has failed.",
            fails,
            ANY_P,
            mistakes=[
                cases_swapped(works),
                weighted_too_soon(lambda p: (1 - p) * fails(p)),
                arrow_ignored(two_way(system).given(failed="b").reliability),
            ],
            hints=[
                "Draw the diagram again with a gap in place of b.",
                "Drop every element that the signal can no longer reach, and reduce the rest.",
            ],
        ),
        Formula(
            "Find its reliability $R$.",
            system.reliability,
            ANY_P,
            mistakes=[
                weights_swapped(total(fails, works)),
                Mistake(
                    lambda p: works(p) + fails(p),
                    "the pivot's weights left out",
                    "The two cases cannot simply be added: each happens only some of the time.",
                ),
                overlap_ignored(system),
                arrow_ignored(two_way(system).reliability),
            ],
            hints=[
                "Element b either works or has failed. How likely is each case?",
                r"$R = P(S \mid b)\,p + P(S \mid \text{not } b)\,(1 - p)$.",
            ],
        ),
        figure=drawn(system, highlight=["b"]),
    )


def cross_linked(first: Any, middle: Any, last: Any) -> System:
    """The chain a–b–c beside another. Element d leads past the middle of either."""
    upper = [("a", "s", 1), ("b", 1, 2), ("c", 2, "t")]
    lower = [(first, "s", 3), (middle, 3, 4), (last, 4, "t")]
    wires = [(ALWAYS, *ends, True) for ends in [(1, 5), (3, 5), (6, 2), (6, 4)]]
    return network([*upper, *wires, ("d", 5, 6), *lower])


@sheet.exercise("3.10", "Two chains and a cross-link", reread=(5, "Decomposition"))
def cross_link(pick: Pick) -> Exercise:
    diagram = pick("diagram", list(LOWER_CHAINS))
    system = cross_linked(*LOWER_CHAINS[diagram])
    works, fails = system.given(working="d").reliability, system.given(failed="d").reliability
    misprints = " The middle lines of the course's handout have such a slip, so do not copy them."
    handout = [
        Mistake(
            total(lambda p: 1 - (1 - p**2) ** 2, fails),
            "squares misplaced",
            "Check where the squares stand in the case that d works: two pairs in series are "
            "not two chains in parallel." + misprints,
        ),
        Mistake(
            total(works, lambda p: 2 * p**3 + p**6),
            "a sign lost",
            "Check the signs in the case that d has failed: is the state in which both chains "
            "work counted once?" + misprints,
        ),
    ]
    return Exercise(
        "Two chains are in parallel, and d leads from after a or e to before c or g. The elements "
        f"are independent, and each has the reliability $p$. {ARROWS}",
        Formula(
            "Find $R$ by decomposition on d.",
            system.reliability,
            ANY_P,
            mistakes=[
                weights_swapped(total(fails, works)),
                overlap_ignored(system),
                arrow_ignored(two_way(system).reliability),
                *(handout if diagram == "course" else []),
            ],
            hints=[
                "Draw two diagrams: one with a wire in place of d, and one with a gap.",
                "Drop every element that the wire bypasses. Both diagrams then reduce.",
                r"$R = P(S \mid d)\,p + P(S \mid \text{not } d)\,(1 - p)$. You need not expand it.",
            ],
        ),
        figure=drawn(system, highlight=["d"]),
    )


@sheet.exercise("3.11", "Two valves, two jobs", reread=(4, "The diagram is not the wiring"))
def valves(pick: Pick) -> Exercise:
    p = {"1": pick("p1", [0.95, 0.92, 0.96, 0.98]), "2": pick("p2", [0.9, 0.8, 0.85])}
    also = pick("also", [0.4, 0.3, 0.5, 0.6])
    both, either = series(*p).reliability(p), parallel(*p).reliability(p)
    wiring = "The valves are in series on the pipe, but the job decides the reliability diagram."
    return Exercise(
        "Two valves follow one another on an oxygen pipe. Each obeys a command, to open or to "
        f"close, with its own probability: {listed(p)}. A valve that does not obey stays as it "
        "was. In (a) and (b) they are independent.",
        Probability(
            "Both are closed, and are told to open. What is the probability that oxygen flows?",
            both,
            mistakes=[Mistake(either, SWAPPED)],
            hints=["How many valves must open?", "When all must work, multiply reliabilities."],
            reread=(4, "Series systems"),
        ),
        Probability(
            "Both are open, and are told to close. What is the probability that the flow stops?",
            either,
            mistakes=[Mistake(both, "the wiring taken as the diagram", wiring)],
            hints=[
                "How many valves must close?",
                "The flow goes on only if both fail. Find that probability and take it from 1.",
            ],
        ),
        Probability(
            "Repeat (b) for valves that the same dirt can jam: given that valve 1 fails to close, "
            f"valve 2 fails too with probability {also}.",
            1 - (1 - p["1"]) * also,
            mistakes=[
                Mistake(either, "dependence ignored", "That holds for independent valves only."),
                Mistake(
                    1 - also,
                    "conditional for joint probability",
                    "That is for the case that valve 1 has failed. How often does that happen?",
                ),
            ],
            hints=[
                "The flow still goes on only if both fail.",
                r"$Q = P(1 \text{ fails})\,P(2 \text{ fails} \mid 1 \text{ fails})$.",
            ],
            reread=(4, "Dependent elements"),
        ),
        figure=drawn(series(*p), p, symbol="valve", caption="The pipe"),
    )


@sheet.exercise("3.12", "An ECG telemetry link", reread=(5, "Reduction"))
def telemetry(pick: Pick) -> Exercise:
    system = REDUCIBLE[pick("diagram", list(REDUCIBLE))]
    values = pick(
        "p",
        [
            (0.8, 0.9, 0.85, 0.7, 0.75, 0.95),
            (0.9, 0.7, 0.8, 0.85, 0.6, 0.9),
            (0.85, 0.75, 0.9, 0.8, 0.7, 0.8),
            (0.75, 0.8, 0.7, 0.9, 0.85, 0.85),
        ],
    )
    p = dict(zip("abcdef", values, strict=True))
    wire = "A failed element is a gap in the diagram, not a wire."
    left = system.reliability(p | {"b": 0})
    return Exercise(
        "An ECG travels from a bed to the nurses' station through six independent elements, with "
        f"the reliabilities {listed(p)}.",
        Probability(
            "Find the reliability of the link by series and parallel reduction.",
            system.reliability(p),
            mistakes=[Mistake(swapped(system).reliability(p), SWAPPED), overlap_ignored(system, p)],
            hints=[
                "Find an innermost group that is purely series or purely parallel.",
                "Replace it by one block, worth $p_1 p_2$ in series or $1 - (1 - p_1)(1 - p_2)$ in "
                "parallel. Repeat until one block is left.",
            ],
        ),
        Probability(
            "Element b is found to have failed. What is the reliability of the link now?",
            left,
            mistakes=[
                Mistake(system.reliability(p | {"b": 1}), "failed element taken as a wire", wire),
                weighted_too_soon((1 - p["b"]) * left),
            ],
            hints=["Which routes are left without b?", "Reduce again, with $p_b = 0$."],
        ),
        figure=drawn(system, p),
    )


@sheet.exercise("3.13", "How many contacts?", reread=(8, "The best number of elements"))
def contacts(pick: Pick) -> Exercise:
    q_z = pick("q_z", [0.02, 0.01, 0.025, 0.04])
    q_p = pick("q_p", [0.25, 0.28, 0.35, 0.4, 0.45])
    [n] = best_count(q_z, q_p, "parallel")
    n0 = break_even_count(q_z, q_p, "parallel")
    system = parallel(*range(n))
    best = system.three_state(q_z, q_p)
    return Exercise(
        "The foot switch of a surgical drill has $n$ identical, independent contacts in parallel. "
        "A contact welds shut (short) with probability $q_z$ and corrodes (open) with probability "
        "$q_p$. The switch works while it is neither open nor short.",
        ModeFormula(
            "Find the real number $n_0$ at which $R(n + 1) = R(n)$. Write logarithms as `ln(x)`.",
            lambda q_z, q_p: break_even_count(q_z, q_p, "parallel"),
            MODES,
            mistakes=[Mistake(lambda q_z, q_p: break_even_count(q_z, q_p), MODES_SWAPPED)],
            hints=[
                "Write $R(n)$ as in 3.6, and set $R(n + 1) - R(n)$ to zero.",
                "Bring both $n$th powers to one side, as a single power, and take logarithms.",
            ],
        ),
        Count(
            f"Which $n$ gives the highest reliability for $q_z = {q_z}$ and $q_p = {q_p}$?",
            n,
            mistakes=[
                Mistake(best_count(q_z, q_p, "series")[0], MODES_SWAPPED),
                Mistake(int(n0), "n0 rounded down", "Compare R for this n and its neighbours."),
                Mistake(n0, "n0 for n", "That is n0. Contacts come in whole numbers."),
            ],
            hints=[
                "One more contact helps as long as $n < n_0$.",
                r"The best $n$ is $\lfloor n_0 \rfloor + 1$.",
            ],
        ),
        Probability(
            "What is that highest reliability?",
            best.reliability,
            mistakes=[
                mode_forgotten(1 - best.open),
                two_states_assumed(system.reliability(1 - q_z - q_p)),
            ],
            hints=["Find $Q_p$ and $Q_z$ for your $n$.", "$R = 1 - Q_p - Q_z$, as in 3.6."],
        ),
    )
