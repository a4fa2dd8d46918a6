"""Exercise 6.11: No shock."""

from relwidgets.checking import Cuts, Exercise, Mistake, Pick, Probability
from relwidgets.course.sheets.phrasing import with_values
from relwidgets.course.sheets.sheet_6 import sheet
from relwidgets.course.sheets.sheet_6.trees import (
    any_occurs,
    chances,
    cut_sum,
    cuts_added,
    cuts_derived,
    cuts_left_out,
    cuts_multiplied,
    drawn,
    exact_for_sum,
    gate_by_gate,
    gates_swapped,
    input_chances,
    less_pairs,
    partly_added,
    partly_exact,
    stopped_at_pairs,
    sum_for_exact,
    swapped,
)
from relwidgets.systems.gates import AND, OR

NO_RESERVE = OR("battery", "charger", name="no reserve")
NO_LINE = OR("mains", "cord", name="no line power")
TREES = {
    "charger": OR(AND("mains", NO_RESERVE, name="no power"), "relay", name="no shock"),
    "cord": OR(AND(NO_LINE, "battery", name="no power"), "relay", name="no shock"),
    "paddles": OR(
        AND("mains", "battery", name="no power"),
        AND("pads", "paddles", name="no contact"),
        "relay",
        name="no shock",
    ),
}


@sheet.exercise("6.11", "No shock", reread=(14, "Events and gates"))
def defibrillator(pick: Pick) -> Exercise:
    tree = TREES[pick("tree", list(TREES))]
    given = {
        "mains": pick("mains", [0.2, 0.15, 0.3]),
        "battery": pick("battery", [0.08, 0.06, 0.09]),
        "relay": pick("relay", [0.015, 0.012, 0.02]),
    } | {"charger": 0.05, "cord": 0.07, "pads": 0.09, "paddles": 0.04}
    q = {x: given[x] for x in tree.events}
    cuts, paths, exact = tree.minimal_cuts(), tree.system.minimal_paths(), tree.probability(q)
    total, work = cut_sum(cuts, q), with_values()
    mixed = partly_added(input_chances(tree, q))
    too_high = "The inputs of an OR gate can occur together, so their sum is too high."
    return Exercise(
        "The fault tree shows why a defibrillator may give no shock when it is needed. A basic "
        "event is the failure or absence of the thing that it names. They are independent, with "
        f"these probabilities: {chances(q)}.",
        Probability(
            "Find the exact probability of the top event.",
            exact,
            mistakes=[gates_swapped(swapped(tree).probability(q))],
            rarer=[
                sum_for_exact(total),
                stopped_at_pairs(less_pairs(cuts, q)),
                *(Mistake(x, "probabilities added", too_high) for x in mixed),
                Mistake(
                    (exact - q["relay"]) / (1 - q["relay"]),
                    "an element left out",
                    "The relay alone can cause the top event too.",
                ),
                Mistake(
                    any_occurs(q.values()),
                    "redundancy left out",
                    "That lets any one event do it. An AND gate needs all its inputs.",
                ),
            ],
            hints=[
                "No event stands twice in this tree, so work gate by gate from the bottom.",
                r"An AND gate gives $\prod q_i$, and an OR gate $1 - \prod (1 - q_i)$.",
            ],
            solution=work(
                """
                No event stands twice, so the inputs of every gate are independent. An AND gate
                multiplies them. An OR gate stays quiet only if none of them occurs.

                @gates
                """,
                gates=lambda: gate_by_gate(tree, q),
            ),
        ),
        Cuts(
            "List the minimal cuts.",
            cuts,
            mistakes=[
                Mistake(paths, "paths and cuts swapped"),
                Mistake(
                    [{x} for x in q],
                    "redundancy left out",
                    "Under an AND gate, one event alone is not enough.",
                ),
            ],
            hints=[
                "A cut is a set of basic events that together cause the top event. Does any one "
                "do it alone?",
                "An AND gate needs one cause from each of its inputs. List every way to pick them.",
            ],
            reread=(14, "Minimal cuts and the rare-event sum"),
            solution=lambda: cuts_derived(tree),
        ),
        Probability(
            "Find the rare-event sum for the top event.",
            total,
            mistakes=[Mistake(cut_sum(paths, q), "paths and cuts swapped")],
            rarer=[
                exact_for_sum(exact),
                cuts_multiplied(cuts, q),
                *map(partly_exact, mixed),
                *cuts_left_out(cuts, q),
                Mistake(sum(q.values()), "events for cuts", "Add up the cuts, not the events."),
            ],
            hints=[
                "A cut occurs when all of its events do.",
                "Multiply within each minimal cut, and add the products.",
            ],
            reread=(14, "Minimal cuts and the rare-event sum"),
            solution=work(
                """
                Multiply within each minimal cut, and add. Two cuts can occur together, and the sum
                then counts both, so it errs on the safe side.

                @cuts
                """,
                cuts=lambda: cuts_added(cuts, q),
            ),
            follows=lambda b: cut_sum(b, q),
        ),
        figure=drawn(tree, q),
        tutor={"system": tree.system, "p": {x: round(1 - q[x], 9) for x in q}},
        topic="fault_trees",
        like="small_tree",
    )
