"""What the exercises on fault trees share."""

from collections.abc import Callable, Iterable, Mapping
from itertools import combinations
from math import prod
from typing import Any

from relwidgets.checking import Mistake
from relwidgets.course.sheets.phrasing import added, braced, digits, multiplied, table
from relwidgets.systems.fault_tree import FaultTree
from relwidgets.systems.gates import AND, OR
from relwidgets.wording import in_words

Sets = Iterable[frozenset[str]]


def gates_swapped(value: Any) -> Mistake:
    message = "AND and OR have changed places. An AND gate needs every input; an OR gate, any one."
    return Mistake(value, "AND and OR swapped", message)


def sum_for_exact(value: float) -> Mistake:
    message = "That adds events that can occur together. It is the rare-event sum, a little high."
    return Mistake(value, "a bound for the exact value", message)


def exact_for_sum(value: float) -> Mistake:
    message = "That is the exact probability. The rare-event sum simply adds up the cuts."
    return Mistake(value, "the exact value for a bound", message)


def cuts_multiplied(cuts: Sets, q: Mapping[str, float]) -> Mistake:
    message = "That is 1 − ∏(1 − P) over the cuts. The rare-event sum simply adds them up."
    return Mistake(any_occurs(cut_sum([cut], q) for cut in cuts), "product for the sum", message)


def partly_exact(value: float) -> Mistake:
    message = "That takes the exact rule for a part of the tree. Simply add up all the cuts."
    return Mistake(value, "product for the sum", message)


def stopped_at_pairs(value: float) -> Mistake:
    message = "That stops inclusion and exclusion at the pairs of cuts. Go on to the last term."
    return Mistake(value, "inclusion and exclusion cut short", message)


def cuts_left_out(cuts: Sets, q: Mapping[str, float]) -> list[Mistake]:
    message = "One minimal cut is missing from the sum."
    total = cut_sum(cuts, q)
    return [Mistake(total - cut_sum([cut], q), "a cut left out", message) for cut in cuts]


def swapped(tree: Any) -> Any:
    """A tree of AND and OR gates, with each read as the other."""
    if not tree.parts:
        return tree.name
    return (OR if tree.gate == "AND" else AND)(*map(swapped, tree.parts))


def cut_sum(cuts: Sets, q: Mapping[str, float]) -> float:
    """The rare-event sum over any sets, such as a student's own."""
    return sum(prod(q[x] for x in sorted(cut)) for cut in cuts)


def less_pairs(cuts: Sets, q: Mapping[str, float]) -> float:
    """The first two sums of inclusion and exclusion, S1 − S2."""
    return cut_sum(cuts, q) - cut_sum((a | b for a, b in combinations(cuts, 2)), q)


def any_occurs(inputs: Iterable[float]) -> float:
    """The exact rule for an OR gate with independent inputs."""
    return 1 - prod(1 - x for x in inputs)


def partly_added(inputs: list[float]) -> list[float]:
    """What an OR gate gives if some of its inputs are added, and the rest joined exactly."""
    splits = [(x, inputs[:i] + inputs[i + 1 :]) for i, x in enumerate(inputs)]
    return [y for x, rest in splits for y in (x + any_occurs(rest), any_occurs([x, sum(rest)]))]


def input_chances(gate: Any, q: Mapping[str, float]) -> list[float]:
    """The probability of each input of a gate."""
    return [
        x.probability({e: q[e] for e in x.events}) if x.parts else q[x.name] for x in gate.parts
    ]


def chances(q: Mapping[str, float]) -> str:
    """Basic events and their probabilities, for a sentence."""
    return in_words(f"{name} ${digits(value)}$" for name, value in q.items())


def drawn(tree: FaultTree, q: Mapping[str, float]) -> Callable[[], Any]:
    """The tree with each probability under its event, drawn only when it is shown."""

    def figure() -> Any:
        from relwidgets.drawing.trees.diagram import TreeDiagram

        return TreeDiagram(tree, labels=dict(q))

    return figure


def gate_by_gate(tree: Any, q: Mapping[str, float]) -> str:
    """The working from the bottom up, for AND and OR gates with no repeated event."""
    inputs = input_chances(tree, q)
    if tree.gate == "AND":
        rule, value = multiplied(inputs), prod(inputs)
    else:
        rule = "1 - " + multiplied(f"(1 - {digits(x)})" for x in inputs)
        value = any_occurs(inputs)
    below = [gate_by_gate(x, q) for x in tree.parts if x.parts]
    return "\n\n".join([*below, f"*{tree.name}* ({tree.gate}):", f"$${rule} = {digits(value)}$$"])


def cuts_derived(tree: FaultTree) -> str:
    """The minimal cuts, gate by gate, as a worked solution."""

    def rows(gate: Any) -> list[tuple[str, str, str]]:
        below = [row for x in gate.parts if x.parts for row in rows(x)]
        return [*below, (gate.name, gate.gate, braced(gate.minimal_cuts()))]

    return (
        "Multiply the tree out, from the bottom up. An OR gate is a sum: it collects the cuts of "
        "its inputs. An AND gate is a product: it joins one cut from each input, in every way. "
        "Write no event twice in a set, and drop any set that holds a smaller "
        f"one.\n\n{table(['Event', 'Gate', 'Its cuts'], rows(tree))}\n\n"
        f"So the minimal cuts are\n\n{braced(tree.minimal_cuts())}"
    )


def cuts_added(cuts: Sets, q: Mapping[str, float]) -> str:
    """The rare-event sum as a table of the cuts, and its total."""
    factors = [(braced([cut]), [q[x] for x in sorted(cut)]) for cut in cuts]
    rows = [(cut, f"${multiplied(x)}$", prod(x)) for cut, x in factors]
    return (
        f"{table(['Minimal cut', 'Product', 'Probability'], rows)}\n\n"
        rf"$$Q \approx {added(row[2] for row in rows)} = {digits(cut_sum(cuts, q))}$$"
    )
