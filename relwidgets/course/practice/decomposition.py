"""Practice in decomposition: diagrams that do not reduce until one element's state is given."""

from relwidgets.checking import Exercise, Mistake, Probability
from relwidgets.course.practice.diagrams import (
    bridged,
    chances,
    copies_independent,
    setting,
    shared,
)
from relwidgets.course.sheets.phrasing import case, with_values
from relwidgets.course.sheets.structures import (
    ARROWS,
    arrow_ignored,
    cases_swapped,
    drawn,
    listed,
    overlap_ignored,
    pivot_slips,
    two_way,
    weighted_too_soon,
    weights_swapped,
)
from relwidgets.systems.simplify import repeated
from relwidgets.systems.structure import Element, Parallel, Series
from relwidgets.systems.system import System
from relwidgets.widgets.practice.topic import Dice, Topic

topic = Topic("decomposition", "Decomposition", lecture=5)
HEADING = "Decomposition"


def reduces(system: System) -> bool:
    """Whether it is series and parallel groups alone, with no element in two places."""
    is_plain = all(isinstance(part, Series | Parallel | Element) for part in system.walk())
    return is_plain and not repeated(system)


def pivots(system: System) -> list[str]:
    """The elements that leave a diagram that reduces, whether they work or not."""
    return [
        x
        for x in sorted(system.elements)
        if reduces(system.given(working=x)) and reduces(system.given(failed=x))
    ]


def one_case(system: System, p: dict[str, float], pivot: str, works: bool) -> Probability:
    given, other = p | {pivot: int(works)}, p | {pivot: int(not works)}
    r, thing = system.reliability(given), "a plain wire" if works else "a gap"
    state = {"working" if works else "failed": [pivot]}
    return Probability(
        f"Find $R$ of the whole, given that {pivot} {'works' if works else 'has failed'}.",
        r,
        rarer=[
            cases_swapped(system.reliability(other)),
            weighted_too_soon(r * (p[pivot] if works else 1 - p[pivot])),
            Mistake(system.reliability(p), "pivot left in place", "That is R with nothing given."),
            arrow_ignored(two_way(system).reliability(given)),
            overlap_ignored(system, given),
        ],
        hints=[
            f"Draw the diagram again with {thing} wherever {pivot} stands.",
            "Drop each element that no longer matters. The rest is series and parallel groups.",
        ],
        solution=with_values(case=lambda: case(system, p, "R_1" if works else "R_0", **state))(
            f"Put {thing} in place of {pivot}. @case"
        ),
    )


def whole(system: System, p: dict[str, float], pivot: str, is_guided: bool) -> Probability:
    """The question for R. Unless it ``is_guided`` by earlier parts, the student finds a pivot."""
    weight, r = p[pivot], system.reliability(p)
    works, fails = (system.reliability(p | {pivot: state}) for state in (1, 0))
    twice = "That takes the two places of one element as independent. They work or fail together."
    work = with_values(pivot=pivot, p=weight, q=1 - weight, works=works, fails=fails, r=r)
    cases = "Decompose on @pivot.\n\n**If it works.** @wire\n\n**If it has failed.** @gap\n\n"
    return Probability(
        "Find the reliability $R$ of the whole.",
        r,
        rarer=[
            weights_swapped(weight * fails + (1 - weight) * works),
            Mistake(copies_independent(system, p), "a shared element taken as two", twice),
            arrow_ignored(two_way(system).reliability(p)),
            overlap_ignored(system, p),
            *pivot_slips(weight, works, fails),
        ],
        hints=[
            *["Which element, made a wire or a gap, leaves only series and parallel groups?"]
            * (not is_guided),
            f"The pivot, {pivot}, works or has failed. How likely is each case?",
            f"$R = p_{pivot} R_1 + (1 - p_{pivot}) R_0$, where $R_1$ holds if {pivot} works and "
            "$R_0$ if it has failed.",
        ],
        solution=work(
            cases * (not is_guided)
            + r"Weight the cases by their chances: $$R = @p \cdot @works + @q \cdot @fails = @r$$",
            wire=lambda: case(system, p, "R_1", working=[pivot]),
            gap=lambda: case(system, p, "R_0", failed=[pivot]),
        ),
        follows=(lambda a, b: weight * a + (1 - weight) * b) if is_guided else None,
    )


def exercise(dice: Dice, system: System, pivot: str, note: str, is_guided: bool = True) -> Exercise:
    p = chances(dice, system)
    cases = [one_case(system, p, pivot, works) for works in (True, False) if is_guided]
    return Exercise(
        f"{setting(dice)} {note} The reliabilities are {listed(p)}.",
        *cases,
        whole(system, p, pivot, is_guided),
        figure=drawn(system, p, highlight=[pivot] * is_guided),
        tutor={"system": system, "p": p},
    )


def over_a_bridge(dice: Dice, more: int, one_way: bool, is_guided: bool = True) -> Exercise:
    while not (found := pivots(system := bridged(dice, more, one_way))):
        continue
    note = ARROWS if one_way else "The cross link can be passed in both directions."
    pivot = dice(found) if more or one_way else "c"  # the easiest has the lecture's: its cross link
    return exercise(dice, system, pivot, note, is_guided)


@topic.kind(1, HEADING)
def shared_element(dice: Dice) -> Exercise:
    system, pivot = shared(dice, dice([4, 5]))
    return exercise(dice, system, pivot, f"Element {pivot} is one unit that serves in two places.")


@topic.kind(1, HEADING)
def plain_bridge(dice: Dice) -> Exercise:
    return over_a_bridge(dice, 0, one_way=False)


@topic.kind(2, HEADING)
def larger_bridge(dice: Dice) -> Exercise:
    return over_a_bridge(dice, dice([1, 2]), one_way=False)


@topic.kind(2, HEADING)
def one_way_bridge(dice: Dice) -> Exercise:
    return over_a_bridge(dice, dice([0, 1, 1]), one_way=True)


@topic.kind(3, HEADING)
def own_pivot(dice: Dice) -> Exercise:
    return over_a_bridge(dice, 2, one_way=dice([True, False]), is_guided=False)


@topic.kind(3, HEADING)
def own_pivot_shared(dice: Dice) -> Exercise:
    system, pivot = shared(dice, dice([6, 7]))
    note = "An element that is drawn twice is one unit."
    return exercise(dice, system, pivot, note, is_guided=False)
