"""Exercise 6.13: A call that nobody gets."""

from relwidgets.checking import Cuts, Exercise, Mistake, Number, Pick, Probability
from relwidgets.course.sheets.phrasing import with_values
from relwidgets.course.sheets.sheet_6 import sheet
from relwidgets.course.sheets.sheet_6.trees import (
    chances,
    cut_sum,
    cuts_derived,
    drawn,
    gates_swapped,
    less_pairs,
    stopped_at_pairs,
    sum_for_exact,
    swapped,
)
from relwidgets.course.sheets.usual import cases_averaged, one_case_only, weights_left_out
from relwidgets.systems.gates import AND, OR

NO_SOUND, NO_LIGHT = OR("buzzer", "supply", name="no sound"), OR("lamp", "supply", name="no light")
NO_RADIO = AND("supply", "battery", name="no power to send")

# The inputs of the top gate, and the top event's probability with the supply failed, and sound.
TREES = {
    "battery": (
        [NO_SOUND, OR("pager", NO_RADIO, name="no message")],
        r"1 - (1 - @pager) \cdot (1 - @battery)",
        r"@buzzer \cdot @pager",
    ),
    "lamp": (
        [NO_SOUND, NO_LIGHT, OR("pager", "battery", name="no message")],
        r"1 - (1 - @pager) \cdot (1 - @battery)",
        r"@buzzer \cdot @lamp \cdot \left[1 - (1 - @pager) \cdot (1 - @battery)\right]",
    ),
    "lamp on battery": (
        [NO_SOUND, OR("lamp", AND("supply", "battery", name="lamp unpowered"), name="no light")],
        r"1 - (1 - @lamp) \cdot (1 - @battery)",
        r"@buzzer \cdot @lamp",
    ),
}


@sheet.exercise("6.13", "A call that nobody gets", reread=(14, "A repeated event"))
def call(pick: Pick) -> Exercise:
    inputs, if_failed, if_sound = TREES[pick("tree", list(TREES))]
    tree = AND(*inputs, name="call missed")
    given = {
        "supply": pick("supply", [0.05, 0.06, 0.08]),
        "buzzer": pick("buzzer", [0.1, 0.12, 0.15]),
        "battery": pick("battery", [0.2, 0.25, 0.35]),
    } | {"pager": 0.06, "lamp": 0.09}
    q = {x: given[x] for x in tree.events}
    supply, cuts = q["supply"], tree.minimal_cuts()
    failed, sound = (tree.probability(q | {"supply": x}) for x in (1, 0))
    exact, gain = supply * failed + (1 - supply) * sound, failed - sound
    rough = less_pairs(cuts, q | {"supply": 1}) - less_pairs(cuts, q | {"supply": 0})
    twice = "That takes the two places of the supply as two independent events. They are one."
    work = with_values(**q, failed=failed, sound=sound, exact=exact, gain=gain)
    return Exercise(
        "The fault tree shows how a patient's call for a nurse is missed. A basic event is the "
        "failure of the part that it names, and the same supply stands in two places. Different "
        f"events are independent, with these probabilities: {chances(q)}.",
        Cuts(
            "List the minimal cuts.",
            cuts,
            mistakes=[
                Mistake(tree.system.minimal_paths(), "paths and cuts swapped"),
                Mistake(
                    [cut for cut in cuts if "supply" not in cut] + [{"supply"}],
                    "shared part taken as fatal",
                    "The supply alone does not cause the top event. Follow it up the tree.",
                ),
            ],
            hints=[
                "Find the cuts of each input of the top gate. Then join one from each, in every "
                "way.",
                "A set that names the supply twice needs it only once. After that, drop each set "
                "that holds a smaller one.",
            ],
            reread=(14, "Minimal cuts and the rare-event sum"),
            solution=lambda: cuts_derived(tree),
        ),
        Probability(
            "Find the exact probability of the top event.",
            exact,
            mistakes=[Mistake(tree.gate_by_gate(q), "repeated event taken as two", twice)],
            rarer=[
                sum_for_exact(cut_sum(cuts, q)),
                stopped_at_pairs(less_pairs(cuts, q)),
                one_case_only(sound),
                one_case_only(supply * failed),
                weights_left_out(failed + sound),
                weights_left_out(supply * failed + sound),
                cases_averaged((failed + sound) / 2),
                Mistake(
                    (1 - supply) * failed + supply * sound,
                    "weights swapped",
                    "The case with the supply failed has the weight q, and the other 1 − q.",
                ),
                gates_swapped(swapped(tree).probability(q)),
            ],
            hints=[
                "Inputs of the top gate share an event, so you may not multiply them. Decompose "
                "on that event.",
                "Work the tree gate by gate with the supply's probability set to 1, and again with "
                "0. Weight the two results, and add.",
            ],
            solution=work(
                r"""
                Inputs of the top gate share the supply, so they are not independent. Once its
                state is known, no event is repeated. With the supply failed, *no sound* is
                certain, and the top event hangs on the rest of the tree:
                $$Q_1 = @if_failed = @failed$$
                With the supply working, it drops out of every OR gate, and no AND gate that needs
                its failure can occur:
                $$Q_0 = @if_sound = @sound$$
                Weight the two cases:
                $$Q = @supply \cdot @failed + (1 - @supply) \cdot @sound = @exact$$
                """,
                if_failed=work(if_failed),
                if_sound=work(if_sound),
            ),
        ),
        Number(
            "Find the Birnbaum importance of the supply.",
            gain,
            mistakes=[
                Mistake(
                    supply * gain,
                    "gain for importance",
                    "That is what a perfect supply would save: the importance times its own q.",
                ),
            ],
            rarer=[
                stopped_at_pairs(rough),
                Mistake(failed, "one case only", "Subtract the value with the supply sound."),
                Mistake(
                    failed - exact,
                    "present value for a case",
                    "Compare a failed supply with a sound one, and not with the present Q.",
                ),
                Mistake(
                    supply * gain / exact,
                    "criticality for importance",
                    "That is the criticality: the share of the risk that a perfect supply removes.",
                ),
                Mistake(failed / sound, "ratio for difference", "The importance is a difference."),
            ],
            hints=[
                "The importance is the slope of the top event's probability against the supply's.",
                "Subtract one case of your decomposition from the other.",
            ],
            reread=(14, "Which event matters most"),
            solution=work(
                r"""
                The top event's probability is a straight line in the supply's own, from $Q_0$ with
                the supply sound to $Q_1$ with it failed. The importance is the slope:
                $$I = Q_1 - Q_0 = @failed - @sound = @gain$$
                """
            ),
            follows=lambda b: (b - sound) / supply,
        ),
        figure=drawn(tree, q),
        tutor={"system": tree.system, "p": {x: round(1 - q[x], 9) for x in q}},
        topic="fault_trees",
        like="repeated_event",
    )
