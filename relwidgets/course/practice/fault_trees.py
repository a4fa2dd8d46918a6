"""Practice in fault trees: gates, cuts, the matching block diagram, and a repeated event."""

from math import prod
from typing import Any

from relwidgets.checking import Cuts, Exercise, Mistake, Probability, Structure
from relwidgets.course.practice.diagrams import chances, nested, one_group_swapped, shared
from relwidgets.course.practice.paths_cuts import by_size, cut_sum
from relwidgets.course.practice.stories import Story, by_sort
from relwidgets.course.sheets.phrasing import digits, multiplied, with_values
from relwidgets.course.sheets.structures import swapped, weights_swapped
from relwidgets.course.sheets.usual import one_case_only
from relwidgets.systems.structure import Series
from relwidgets.systems.system import System
from relwidgets.widgets.practice.topic import Dice, Topic
from relwidgets.wording import in_words

topic = Topic("fault_trees", "Fault trees", lecture=14)
RARE = (0.02, 0.03, 0.04, 0.05, 0.06, 0.08, 0.1, 0.12, 0.15, 0.2)
GATES = "AND and OR swapped"
WHICH = "An AND gate needs all its inputs to occur; for an OR gate one is enough."
HARMS = [
    ("overdose", "an infusion pump gives too much of a drug"),
    ("no alarm", "a patient's heart stops and no alarm sounds"),
    ("no oxygen", "the oxygen to a ward is cut off"),
    ("no shock", "a defibrillator fails to deliver its shock"),
    ("overheating", "an incubator grows too hot"),
    ("air in the line", "a bubble passes a dialysis machine's guards"),
    ("beam stays on", "a radiotherapy beam is not switched off"),
]


def pictured(system: System, name: str, q: dict[str, float]) -> Any:
    def figure() -> Any:
        from relwidgets.drawing.trees.diagram import TreeDiagram

        return TreeDiagram(system.fault_tree(name), labels=q)

    return figure


def harm(dice: Dice, system: System) -> tuple[str, dict[str, float], dict[str, Any]]:
    """A statement, the probabilities of the basic events, and the exercise's figure and tutor."""
    (name, words), q = dice(HARMS), chances(dice, system, RARE)
    listing = ", ".join(f"$q_{x} = {value}$" for x, value in q.items())
    text = (
        f"A risk analysis asks how it can happen that {words}. The basic events of its tree are "
        f"independent, with the probabilities {listing}."
    )
    return text, q, {"figure": pictured(system, name, q), "tutor": tutored(system, q)}


def tutored(system: System, q: dict[str, float]) -> dict[str, Any]:
    return {"system": system, "p": {name: round(1 - x, 9) for name, x in q.items()}}


def climbed(system: System, q: dict[str, float]) -> str:
    """The working of a tree with no repeated event, gate by gate from the bottom."""
    lines: list[str] = []

    def gate(part: System) -> tuple[str, float]:
        if len(part.elements) == 1:
            return part.elements[0], q[part.elements[0]]
        names, values = zip(*map(gate, part.parts), strict=True)
        if isinstance(part, Series):
            kind, value = "OR", 1 - prod(1 - x for x in values)
            rule = "1 - " + "".join(f"(1 - {digits(x)})" for x in values)
        else:
            kind, value, rule = "AND", prod(values), multiplied(values)
        number = len(lines) + 1
        lines.append(
            f"Gate {number} is the {kind} of {in_words(names)}:\n\n$${rule} = {digits(value)}$$"
        )
        return f"gate {number}", value

    name, value = gate(system)
    return "\n\n".join(lines) or f"Only {name} is left, with ${digits(value)}$."


def top_event(system: System, q: dict[str, float]) -> Probability:
    rare = "That adds at the OR gates. It is close, but counts twice what can occur together."
    return Probability(
        "Find the exact probability of the top event.",
        system.unreliability(q=q),
        rarer=[
            Mistake(system.fault_tree().rare_event_sum(q), "probabilities added", rare),
            *(
                Mistake(x.unreliability(q=q), GATES, WHICH)
                for x in (swapped(system), *one_group_swapped(system))
            ),
        ],
        hints=[
            "No event is repeated, so climb the tree gate by gate, from the bottom.",
            "AND gives $q_1 q_2$. OR gives $1 - (1 - q_1)(1 - q_2)$.",
        ],
        solution=lambda: f"No event is repeated, so climb from the bottom.\n\n{climbed(system, q)}",
    )


def tree_cuts(system: System) -> Cuts:
    cuts = system.minimal_cuts()
    return Cuts(
        "Find the minimal cuts: the smallest sets of basic events that cause the top event.",
        cuts,
        rarer=[Mistake(system.minimal_paths(), GATES, WHICH)],
        hints=[
            "Go down from the top. An OR gate offers a choice; an AND gate needs every input.",
            f"Write an event once in a set, and drop a set that holds another. {len(cuts)} remain.",
        ],
        solution="Go down from the top. An OR gate makes one set for each input, and an AND gate "
        "puts its inputs into the same set. Write no event twice in a set, and drop any set that "
        f"contains another.\n\n{by_size(cuts, 'cut')}",
        reread=(14, "Minimal cuts and the rare-event sum"),
    )


@topic.kind(1, "Events and gates")
def small_tree(dice: Dice) -> Exercise:
    system = nested(dice, dice([3, 4]))
    text, q, shown = harm(dice, system)
    return Exercise(text, top_event(system, q), tree_cuts(system), **shown)


@topic.kind(2, "Trees and block diagrams")
def to_a_block_diagram(dice: Dice) -> Exercise:
    system = nested(dice, dice([4, 5, 6]))
    text, q, shown = harm(dice, system)
    copied = "The tree tells of failures. If one failure is enough (OR), the blocks are in series."
    return Exercise(
        f"{text} Each is the failure of the part with the same letter.",
        Structure(
            "Draw the block diagram that has failed exactly when the top event occurs.",
            system,
            subject="the device",
            mistakes=[Mistake(swapped(system), GATES, copied)],
            hints=[
                "Under an OR gate one failure is enough. Which kind of group fails like that?",
                "An OR gate becomes a series group, and an AND gate a parallel one.",
            ],
            solution="One failure stops a series group, so that is an OR gate. A parallel group "
            f"stops only when all of it has failed, so that is an AND gate:\n\n`{system!r}`",
        ),
        top_event(system, q),
        **shown,
    )


@topic.kind(2, "Minimal cuts and the rare-event sum")
def from_a_story(dice: Dice) -> Exercise:
    story = Story(dice, [dice(["reserve", "vote"]), "either", "one"])
    system, q = story.system, story.values(dice, (0.001, 0.002, 0.005, 0.01, 0.02, 0.03))
    name = story.device.name
    return Exercise(
        f"{story.text}\n\nThe probability of failing before the next service is "
        f"{by_sort({x: str(value) for x, value in q.items()})}. The failures are independent. "
        f"In this tree the top event is that the {name} fails.",
        tree_cuts(system),
        cut_sum(
            "Estimate the probability of the top event by the rare-event sum.",
            system.minimal_cuts(),
            q,
            system.unreliability(q=q),
        ),
        figure=pictured(system, f"{name} fails", q),
        tutor=tutored(system, q),
    )


@topic.kind(3, "A repeated event")
def repeated_event(dice: Dice) -> Exercise:
    system, event = shared(dice, dice([4, 5, 6]))
    text, q, shown = harm(dice, system)
    occurs, not_ = system.given(failed=event), system.given(working=event)
    high, low = (x.unreliability(q=q) for x in (occurs, not_))
    twice = "That climbs gate by gate, which takes the repeated event as two independent ones."
    rare = "That is the rare-event sum, which is a little too high. The exact value is asked."
    tree, exact = system.fault_tree(), system.unreliability(q=q)
    work = with_values(x=event, q=q[event], p=1 - q[event], high=high, low=low, exact=exact)
    return Exercise(
        f"{text} Event {event} stands in two places, and is one and the same event.",
        tree_cuts(system),
        Probability(
            "Find the exact probability of the top event.",
            exact,
            rarer=[
                Mistake(tree.gate_by_gate(q), "repeated event taken as two", twice),
                Mistake(tree.rare_event_sum(q), "a bound for the exact value", rare),
                weights_swapped((1 - q[event]) * high + q[event] * low),
                *map(one_case_only, (q[event] * high, (1 - q[event]) * low)),
            ],
            hints=[
                f"Two branches share {event}, so they are not independent. Decompose on it.",
                f"Solve the tree with $q_{event} = 1$ and with $q_{event} = 0$. Weight the two.",
            ],
            solution=work(
                "Once it is known whether event @x occurs, a smaller tree is left, with no event "
                "repeated. If @x occurs, so does an OR gate above it, and an AND gate needs only "
                "its other inputs. If it does not, an AND gate above it cannot occur, and an OR "
                "gate needs one of its other inputs. Number the gates that remain from the bottom."
                "\n\n"
                "**If it occurs.** @yes\n\n**If it does not.** @no\n\nWeight the two cases: "
                r"$$Q = @q \cdot @high + @p \cdot @low = @exact$$",
                yes=lambda: climbed(occurs, q),
                no=lambda: climbed(not_, q),
            ),
        ),
        **shown,
    )
