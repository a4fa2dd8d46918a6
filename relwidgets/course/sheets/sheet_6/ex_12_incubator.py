"""Exercise 6.12: From a tree to a block diagram."""

from math import comb, fsum

from relwidgets.checking import Exercise, Mistake, Pick, Probability, Structure
from relwidgets.course.sheets.phrasing import added, sketch, with_values
from relwidgets.course.sheets.sheet_6 import sheet
from relwidgets.course.sheets.sheet_6.common import binomial_term
from relwidgets.course.sheets.sheet_6.trees import (
    any_occurs,
    cut_sum,
    drawn,
    gate_by_gate,
    sum_for_exact,
    swapped,
)
from relwidgets.systems.building import m_of_n, parallel, series
from relwidgets.systems.gates import AND, AT_LEAST, OR
from relwidgets.systems.system import System

PROBES = ["probe 1", "probe 2", "probe 3", "probe 4"]
HEATING = {
    "two heaters": AND("heater 1", "heater 2", name="no heat"),
    "one with a fan": AND(OR("heater 1", "fan", name="no warm air"), "heater 2", name="no heat"),
}


def same_count(value: object) -> Mistake:
    message = "The gate counts the probes that fail, and a vote in a diagram those that work."
    return Mistake(value, "failures counted as survivors", message)


def one_off(value: object) -> Mistake:
    message = "The vote is off by one. How many probes may fail without setting off the gate?"
    return Mistake(value, "vote off by one", message)


@sheet.exercise("6.12", "From a tree to a block diagram", reread=(14, "Trees and block diagrams"))
def incubator(pick: Pick) -> Exercise:
    k, cold = pick("k", [2, 3]), HEATING[pick("heating", list(HEATING))]
    probe, heater = pick("probe", [0.06, 0.08, 0.09, 0.12]), pick("heater", [0.05, 0.04, 0.07])
    tree = OR(AT_LEAST(k, *PROBES, name="no valid reading"), cold, name="control lost")
    q = {x: {"probe": probe, "heater": heater, "fan": 0.03}[x.split()[0]] for x in tree.events}
    m, heat = len(PROBES) - k + 1, cold.system

    def needing(probes: int) -> System:
        return series(m_of_n(probes, *PROBES), heat)

    def fails(system: System) -> float:
        return system.unreliability(q={x: q[x] for x in system.elements})

    def exactly(j: int) -> float:
        return comb(4, j) * probe**j * (1 - probe) ** (4 - j)

    def top(failures: int) -> float:
        return 1 - (1 - sum(map(exactly, range(failures, 5)))) * (1 - no_heat)

    def joined(vote: float) -> list[float]:
        """The top event from the voting gate's value, with each OR gate exact or added up."""
        heats = no_heat, cut_sum(cold.minimal_cuts(), q)
        return [rule([vote, x]) for x in heats for rule in (any_occurs, fsum)]

    blind, no_heat = sum(map(exactly, range(k, 5))), fails(heat)
    exact = top(k)
    work = with_values(k=k, m=m, spare=k - 1, blind=blind, no_heat=no_heat, exact=exact)
    return Exercise(
        "The fault tree shows how an infant incubator loses control of its temperature. A basic "
        "event is the failure of the part that it names, and all are independent. The voting gate "
        f"occurs when at least {k} of the 4 probes have failed. A probe fails with probability "
        f"{probe}{', the fan with 0.03,' * ('fan' in q)} and a heater with {heater}.",
        Structure(
            "Draw the block diagram that works exactly when the top event does not occur.",
            needing(m),
            subject="the incubator",
            mistakes=[
                same_count(needing(k)),
                Mistake(
                    parallel(m_of_n(m, *PROBES), swapped(cold).system),
                    "AND and OR swapped",
                    "The tree speaks of failure. Where any failure is enough, all are needed.",
                ),
                Mistake(
                    series(m_of_n(m, *PROBES), swapped(cold).system),
                    "heating misread",
                    "Look again at the gates under “no heat”. An AND of failures is redundancy.",
                ),
            ],
            rarer=[one_off(needing(m - 1)), one_off(needing(m + 1))],
            hints=[
                "An OR of failures becomes a series, and an AND of failures becomes a parallel.",
                "How many probes may fail without setting off the gate? All the others must work. "
                "Draw the probes in parallel, click all four, type $m$, and press **Make a vote**.",
            ],
            solution=work(
                """
                An OR of failures is a series, and an AND of failures is a parallel. The voting
                gate stays quiet with up to @spare of the 4 probes down, that is, while at
                least @m work. With – for series and ∥ for parallel:

                **@m of (@probes) – (@heat)**
                """,
                probes=", ".join(PROBES),
                heat=lambda: sketch(heat),
            ),
        ),
        Probability(
            "Find the exact probability of the top event.",
            exact,
            mistakes=[same_count(top(m))],
            rarer=[
                *(
                    Mistake(
                        value,
                        "exactly k for at least k",
                        f"The gate occurs for every number of failed probes from {k} to 4.",
                    )
                    for short in (exactly(k), blind - exactly(4))
                    for value in joined(short)
                ),
                Mistake(
                    any_occurs([probe**k] * comb(4, k) + [no_heat]),
                    "overlapping cuts taken as independent",
                    "The sets of failed probes share probes, so they are not independent.",
                ),
                Mistake(
                    1 - (1 - probe**k) * (1 - no_heat),
                    "combinations left out",
                    f"There are several ways to choose the {k} probes that fail.",
                ),
                sum_for_exact(comb(4, k) * probe**k + cut_sum(cold.minimal_cuts(), q)),
                *(
                    Mistake(x, "probabilities added", "An OR gate's inputs can occur together.")
                    for x in joined(blind)
                ),
                Mistake(
                    blind * no_heat, "AND and OR swapped", "Either branch causes the top event."
                ),
                Mistake(blind, "a branch left out", "That is only the voting gate."),
                one_off(top(k + 1)),
                one_off(top(k - 1)),
            ],
            hints=[
                "No event stands twice, so work gate by gate.",
                rf"For the voting gate, add $\binom{{4}}{{j}} q^j (1 - q)^{{4 - j}}$ for $j = {k}$ "
                "to $4$.",
            ],
            reread=(14, "Events and gates"),
            solution=work(
                r"""
                No event stands twice, so work gate by gate.

                *no valid reading* (at least @k of 4):
                $$@terms = @blind$$

                @heating

                *control lost* (OR):
                $$1 - (1 - @blind) \cdot (1 - @no_heat) = @exact$$
                """,
                terms=lambda: added(binomial_term(4, j, probe) for j in range(k, 5)),
                heating=lambda: gate_by_gate(cold, q),
            ),
            follows=lambda a: fails(a),
        ),
        figure=drawn(tree, q),
        tutor={"system": tree.system, "p": {x: round(1 - q[x], 9) for x in q}},
        topic="fault_trees",
        like="to_a_block_diagram",
    )
