"""Practice in minimal paths and cuts, and in what they say about R."""

from collections.abc import Sequence
from math import prod

from relwidgets.checking import Cuts, Exercise, Mistake, Paths, Probability, Structure
from relwidgets.course.practice.diagrams import (
    INDEPENDENT,
    bridged,
    chances,
    nested,
    setting,
    shared,
)
from relwidgets.course.practice.stories import DEVICES
from relwidgets.course.sheets.phrasing import added, braced, multiplied, steps, table, with_values
from relwidgets.course.sheets.structures import (
    ARROWS,
    arrow_ignored,
    drawn,
    inclusion_exclusion,
    inexact,
    listed,
    overlap_ignored,
    two_way,
)
from relwidgets.systems.building import from_cuts, from_paths
from relwidgets.systems.system import System
from relwidgets.widgets.practice.topic import Dice, Topic

topic = Topic("paths_cuts", "Paths and cuts", lecture=7)
HEADING = "Minimal paths and cuts"
EXCHANGED = "paths and cuts swapped"
GOOD = (0.9, 0.92, 0.93, 0.94, 0.95, 0.96, 0.97, 0.98, 0.99)


def by_size(sets: Sequence[frozenset[str]], noun: str) -> str:
    """The sets in a table, from the smallest up, and then as they are typed."""
    sizes = sorted({len(x) for x in sets})
    rows = [(str(size), braced(x for x in sets if len(x) == size)) for size in sizes]
    return f"{table(['Size', f'Minimal {noun}s'], rows)}\n\n`{braced(sets)}`"


def all_paths(system: System) -> Paths:
    paths = system.minimal_paths()
    return Paths(
        "Find all the minimal paths.",
        paths,
        rarer=[
            Mistake(system.minimal_cuts(), EXCHANGED),
            arrow_ignored(two_way(system).minimal_paths()),
        ],
        hints=[
            "Trace each route from left to right, and note the elements on it.",
            f"Keep a set only if it can spare no element. There are {len(paths)}.",
        ],
        solution="Follow every route from left to right. Write an element once, even if the route "
        f"meets it twice, and drop a set that contains another.\n\n{by_size(paths, 'path')}",
    )


def all_cuts(system: System) -> Cuts:
    cuts = system.minimal_cuts()
    return Cuts(
        "Find all the minimal cuts.",
        cuts,
        rarer=[
            Mistake(system.minimal_paths(), EXCHANGED),
            arrow_ignored(two_way(system).minimal_cuts()),
        ],
        hints=[
            "Can one failure stop everything? Then try pairs, and then threes.",
            f"A cut takes an element from every minimal path. There are {len(cuts)} minimal ones.",
        ],
        solution=f"A cut must break every minimal path: {braced(system.minimal_paths())}. Try "
        "single elements, then pairs, and so on, and pass over a set that contains a smaller "
        f"cut.\n\n{by_size(cuts, 'cut')}",
    )


def cut_sum(
    text: str, cuts: Sequence[frozenset[str]], q: dict[str, float], exact: float
) -> Probability:
    """The question for the plain sum over the minimal cuts, which bounds Q = ``exact``."""
    terms = [prod(q[x] for x in sorted(cut)) for cut in cuts]
    rows = [(braced([cut]), f"${multiplied(q[x] for x in sorted(cut))}$", term)
            for cut, term in zip(cuts, terms, strict=True)]  # fmt: skip
    return Probability(
        text,
        sum(terms),
        rarer=[
            Mistake(exact, "the exact value for a bound", "That is exact. The plain sum is asked."),
            Mistake(
                sum(prod(1 - q[x] for x in cut) for cut in cuts),
                "p for q",
                "A cut is about failures, so multiply the probabilities of failing.",
            ),
            *(
                Mistake(sum(terms) - x, "a cut left out", "One cut's term is missing.")
                for x in terms
            ),
        ],
        hints=["A cut occurs if all its elements fail: multiply their $q$.", "Add those products."],
        solution=with_values(rows=table(["Cut", "Product", "Value"], rows), total=sum(terms))(
            "Multiply the probabilities of failure within each cut, and add the cuts.\n\n@rows\n\n"
            "A state in which two cuts occur is counted twice, so the sum errs on the safe side: "
            + (f"$$S_1 = {added(terms)} = @total$$" if len(terms) < 6 else "$$S_1 = @total$$")
        ),
    )


def exactly(system: System, p: dict[str, float], by_cuts: bool) -> Probability:
    noun, letter = ("cut", "Q") if by_cuts else ("path", "R")
    sets = system.minimal_cuts() if by_cuts else system.minimal_paths()
    sums = inclusion_exclusion(sets, {x: 1 - p[x] for x in p} if by_cuts else p)
    unsigned = sum(map(abs, sums))
    signs = "The sums alternate in sign: add the first, subtract the second, and so on."
    return Probability(
        "Find the exact reliability $R$ by inclusion and exclusion.",
        system.reliability(p),
        rarer=[
            overlap_ignored(system, p),
            *inexact(system, p),
            Mistake(1 - unsigned if by_cuts else unsigned, "signs not alternating", signs),
        ],
        hints=[
            f"${letter} = S_1 - S_2 + S_3$, over the {noun}s taken one, two and three at a time.",
            f"Where two {noun}s share an element, its probability enters their product only once.",
        ],
        solution=lambda: steps((system.by_cuts if by_cuts else system.by_paths)(p)),
        reread=(7, "Inclusion and exclusion"),
    )


@topic.kind(1, HEADING)
def of_groups(dice: Dice) -> Exercise:
    system = nested(dice, dice([4, 5]))
    return Exercise(
        setting(dice),
        all_paths(system),
        all_cuts(system),
        figure=drawn(system),
        tutor={"system": system},
    )


@topic.kind(2, HEADING)
def of_a_shared_element(dice: Dice) -> Exercise:
    system, common = shared(dice, 5)
    note = f"Element {common} is one unit that serves in two places."
    return bounded(dice, system, note)


@topic.kind(2, HEADING)
def of_a_bridge(dice: Dice) -> Exercise:
    one_way = dice([True, False])
    note = ARROWS if one_way else "The cross link can be passed in both directions."
    return bounded(dice, bridged(dice, dice([0, 1, 1]), one_way), note)


def bounded(dice: Dice, system: System, note: str) -> Exercise:
    p = chances(dice, system, GOOD)
    q = {name: round(1 - x, 9) for name, x in p.items()}
    asked = "Find the upper bound on $Q$ that the plain sum over the minimal cuts gives."
    return Exercise(
        f"{setting(dice)} {note} The reliabilities are {listed(p)}.",
        all_paths(system),
        all_cuts(system),
        cut_sum(asked, system.minimal_cuts(), q, system.unreliability(p)),
        figure=drawn(system, p),
        tutor={"system": system, "p": p},
    )


def three_sets(dice: Dice) -> list[frozenset[str]]:
    """Three sets, none within another, that overlap, and use the first four or five letters."""
    letters = "abcde"[: dice([4, 5])]
    while True:
        sets = [frozenset(dice.some(letters, dice([2, 2, 3]))) for _ in range(3)]
        is_minimal = sum(a <= b for a in sets for b in sets) == 3
        if is_minimal and len(frozenset().union(*sets)) == len(letters):
            return sorted(sets, key=lambda names: (len(names), sorted(names)))


@topic.kind(3, HEADING)
def from_the_sets(dice: Dice) -> Exercise:
    sets, are_cuts, device = three_sets(dice), dice([True, False]), dice(DEVICES)
    built, other = (from_cuts, from_paths) if are_cuts else (from_paths, from_cuts)
    system = built(sets)
    p = chances(dice, system)
    noun, within, between = (
        ("cut", "parallel", "series") if are_cuts else ("path", "series", "parallel")
    )
    rule = (
        "fails when all the modules of a cut fail" if are_cuts else "works while a whole path works"
    )
    return Exercise(
        f"{device.opening} A study of its modules finds the minimal {noun}s {braced(sets)}. "
        f"The reliabilities are {listed(p)}. {INDEPENDENT}",
        Structure(
            f"Draw a reliability block diagram of the {device.name}. A module may be used again.",
            system,
            subject=f"the {device.name}",
            mistakes=[Mistake(other(sets), EXCHANGED)],
            hints=[
                f"The {device.name} {rule}. Which kind of group behaves like that?",
                f"Put each {noun}'s modules in {within}, and these groups in {between}.",
            ],
            solution=f"The {device.name} {rule}, so each {noun} is a {within} group. Any one "
            f"{noun} is enough for that, so the groups are in {between}:\n\n`{system!r}`",
        ),
        exactly(system, p, are_cuts),
        tutor={"system": system, "p": p},
    )


@topic.kind(3, HEADING)
def by_inclusion_and_exclusion(dice: Dice) -> Exercise:
    def three_overlap(sets: Sequence[frozenset[str]]) -> bool:
        return len(sets) == 3 and sum(map(len, sets)) > len(frozenset().union(*sets))

    system = nested(dice, dice([4, 5]))
    while not any(map(three_overlap, (system.minimal_cuts(), system.minimal_paths()))):
        system = shared(dice, dice([5, 6]))[0]
    p, by_cuts = chances(dice, system), three_overlap(system.minimal_cuts())
    return Exercise(
        f"{setting(dice)} The reliabilities are {listed(p)}.",
        all_cuts(system) if by_cuts else all_paths(system),
        exactly(system, p, by_cuts),
        figure=drawn(system, p),
        tutor={"system": system, "p": p},
    )
