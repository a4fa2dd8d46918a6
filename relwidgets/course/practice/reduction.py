"""Practice in series and parallel groups: from a diagram, and from a story."""

from collections.abc import Sequence

from relwidgets.checking import Exercise, Formula, Mistake, Probability
from relwidgets.course.practice.diagrams import (
    CHANCES,
    INDEPENDENT,
    chances,
    narrowed,
    nested,
    one_group_swapped,
    reduced,
    setting,
)
from relwidgets.course.practice.stories import Story, by_sort
from relwidgets.course.sheets.phrasing import any_p, case, steps, with_values
from relwidgets.course.sheets.structures import (
    ANY_P,
    SWAPPED,
    cases_swapped,
    drawn,
    listed,
    overlap_ignored,
    weighted_too_soon,
)
from relwidgets.systems.system import System
from relwidgets.widgets.practice.topic import Dice, Topic

topic = Topic("reduction", "Series and parallel", lecture=5)


def from_diagram(dice: Dice, size: int) -> Exercise:
    system = nested(dice, size)
    p = chances(dice, system)
    return Exercise(
        f"{setting(dice)} Their reliabilities are {listed(p)}.",
        reduced("Find the reliability $R$ of the whole.", system, p),
        without_one(dice, system, p),
        figure=drawn(system, p),
        tutor={"system": system, "p": p},
    )


def without_one(dice: Dice, system: System, p: dict[str, float]) -> Probability:
    name = dice([x for x in p if not system.is_cut([x])])
    rest = system.given(failed=name)
    r = rest.reliability(p)
    return Probability(
        f"Element {name} is taken out for service, which leaves a gap. Find $R$ meanwhile.",
        r,
        rarer=[
            cases_swapped(system.reliability(p | {name: 1})),
            weighted_too_soon((1 - p[name]) * r),
            *(Mistake(x.reliability(narrowed(p, x)), SWAPPED) for x in one_group_swapped(rest)),
        ],
        hints=[
            f"Draw the diagram again with a gap in place of {name}.",
            f"Whatever is in series with {name} is now of no use. Reduce what is left.",
        ],
        solution=with_values(case=lambda: case(system, p, "R", failed=[name]))(
            f"No route can pass through {name}. @case"
        ),
    )


def from_story(dice: Dice, ways: Sequence[str], has_extra: bool = False) -> Exercise:
    story = Story(dice, ways, has_extra)
    p = story.values(dice, (*CHANCES[3:], 0.99))
    misread = [Mistake(m.value.reliability(p), m.name, m.message) for m in story.misreadings()]
    return Exercise(
        f"{story.text}\n\nThe probability of lasting until the next service is "
        f"{by_sort({name: str(x) for name, x in p.items()})}. {INDEPENDENT}",
        story.drawing(),
        reduced(f"Find the reliability $R$ of the {story.device.name}.", story.system, p, *misread),
        tutor={"system": story.system, "p": p},
    )


@topic.kind(1, "Reduction")
def small_diagram(dice: Dice) -> Exercise:
    return from_diagram(dice, dice([3, 4, 4]))


@topic.kind(1, "Reduction")
def short_story(dice: Dice) -> Exercise:
    return from_story(dice, ["either", dice(["one", "both"])])


@topic.kind(2, "Reduction")
def larger_diagram(dice: Dice) -> Exercise:
    return from_diagram(dice, dice([5, 6]))


@topic.kind(2, "Reduction")
def formula(dice: Dice) -> Exercise:
    system, p = nested(dice, dice([4, 5])), dice(CHANCES)
    overlap = overlap_ignored(system)
    has_overlap = abs(overlap.value(0.5) - system.reliability(0.5)) > 1e-9
    number = reduced(f"Find $R$ for $p = {p}$.", system, dict.fromkeys(system.elements, p))
    number.hints = ["Use your formula of (a).", f"Put ${p}$ wherever it has $p$."]
    number.follows = lambda a: a(p=p)
    return Exercise(
        f"{setting(dice)} Each has the same reliability $p$.",
        Formula(
            "Find the reliability $R$ of the whole as a formula. You need not multiply it out.",
            system.reliability,
            ANY_P,
            mistakes=[
                *(Mistake(x.reliability, SWAPPED) for x in one_group_swapped(system)),
                overlap if has_overlap else None,
            ],
            hints=[
                "Work from the inside out, as you would with numbers.",
                "Two elements give $p^2$ in series, and $1 - (1 - p)^2$ in parallel.",
            ],
            solution=lambda: steps(system.reduce(any_p())),
        ),
        number,
        figure=drawn(system),
        tutor={"system": system},
    )


@topic.kind(3, "Reduction")
def long_story(dice: Dice) -> Exercise:
    return from_story(dice, ["reserve", "either", dice(["one", "both", "reserve"])], has_extra=True)


@topic.kind(3, "Reduction")
def deep_diagram(dice: Dice) -> Exercise:
    return from_diagram(dice, dice([7, 8]))
