"""Practice in systems whose elements have lifetimes."""

from collections import Counter
from itertools import combinations
from math import exp, prod

from relwidgets.checking import Exercise, Mistake, Number, Probability, tex
from relwidgets.course.practice.diagrams import (
    INDEPENDENT,
    chances,
    nested,
    one_group_swapped,
    reduced,
    setting,
)
from relwidgets.course.practice.lives import (
    exponential_assumed,
    hours,
    lasts_on,
    per_hour,
    rate_for_mean,
    rates_averaged,
    survival,
)
from relwidgets.course.practice.stories import Story, by_sort
from relwidgets.course.sheets.phrasing import added, digits, steps, table, with_values
from relwidgets.course.sheets.structures import SWAPPED, drawn
from relwidgets.course.sheets.usual import linear_r
from relwidgets.systems.system import System
from relwidgets.widgets.practice.topic import Dice, Topic

topic = Topic("in_time", "Systems in time", lecture=6)
RATES = (1e-5, 2e-5, 3e-5, 4e-5, 5e-5, 8e-5, 1e-4)
NO_REPAIR = f"{INDEPENDENT} Nothing is repaired."


def exponentials(system: System, rates: dict[str, float]) -> dict[float, int]:
    """R(t) multiplied out: for each rate r, the factor before exp(−rt)."""
    paths, terms = system.minimal_paths(), Counter[float]()
    for size in range(1, len(paths) + 1):
        for some in combinations(paths, size):
            terms[round(sum(rates[x] for x in frozenset().union(*some)), 12)] -= (-1) ** size
    return {rate: factor for rate, factor in sorted(terms.items()) if factor}


def mean_life(system: System, rates: dict[str, float]) -> Number:
    def mean(system: System) -> float:
        return sum(factor / rate for rate, factor in exponentials(system, rates).items())

    terms = exponentials(system, rates)
    if len(terms) == 1:
        hints = ["In series the rates add.", r"A constant rate has the mean life $1/\lambda$."]
        working = "The whole has a constant rate, the sum of the elements' rates, so"
    else:
        hints = [
            "The mean life is the area under $R(t)$. Multiply $R(t)$ out into exponentials.",
            r"The area under $e^{-rt}$ is $1/r$. Keep each term's factor and sign.",
        ]
        working = (
            r"Write $R(t)$ as in (a), with $e^{-\lambda t}$ for each element, and multiply it out. "
            "In a product the rates add. That leaves these terms $c\\,e^{-rt}$:\n\n@rows\n\n"
            "The area under each is $c/r$, so"
        )
    areas = [factor / rate for rate, factor in terms.items()]
    fractions = [rf"{'-' * (c < 0)}\frac{{{abs(c)}}}{{{tex(r)}}}" for r, c in terms.items()]
    new_line = "$$\n$$T_s" if len(terms) > 4 else ""
    lives = "Mean lives do not add: the elements all age at the same time."
    return Number(
        "Find the mean life $T_s$ of the whole.",
        mean(system),
        "h",
        rarer=[
            Mistake(sum(1 / x for x in rates.values()), "mean lives added", lives),
            Mistake(sum(map(abs, areas)), "signs not alternating", "Some terms are subtracted."),
            *(Mistake(mean(x), SWAPPED) for x in one_group_swapped(system)),
            rates_averaged(len(rates) / sum(rates.values())),
            rate_for_mean(1 / mean(system)),
        ],
        hints=hints,
        solution=with_values(
            rows=table(["$c$", "$r$, per hour"], [(c, r) for r, c in terms.items()]),
            areas=added(fractions),
            mean=mean(system),
        )(rf"{working} $$T_s = @areas{new_line} = @mean\ \mathrm{{h}}$$"),
    )


def at_age(system: System, t: float, areas: dict[str, float], *slips: Mistake) -> Probability:
    """The question for R(t), where each element's rate has built up one of ``areas`` by then."""
    p = {name: exp(-h) for name, h in areas.items()}
    rough = system.reliability({name: max(0, 1 - h) for name, h in areas.items()})
    asked = f"Find the probability that the whole survives ${hours(t)}$."
    question = reduced(asked, system, p, *slips, linear_r(rough))
    question.hints = [
        "First find each element's own reliability at that age. Then it is a problem in numbers.",
        *question.hints,
    ]
    question.solution = with_values(
        rows=table(["Element", "$H$", "$p = e^{-H}$"], [(x, areas[x], p[x]) for x in p]),
        steps=lambda: steps(system.reduce(p)),
    )("First find the area $H$ under each element's rate, up to that age.\n\n@rows\n\n@steps")
    return question


def listed_rates(rates: dict[str, float]) -> str:
    return ", ".join(rf"$\lambda_{name} = {per_hour(rate)}$" for name, rate in rates.items())


def over_a_diagram(dice: Dice, rates: dict[str, float]) -> str:
    return f"{setting(dice)} Nothing is repaired. The rates are constant: {listed_rates(rates)}."


def told(story: Story, rates: dict[str, float]) -> str:
    listing = by_sort({name: per_hour(x) for name, x in rates.items()})
    return f"{story.text}\n\nThe failure rates are constant: {listing}. {NO_REPAIR}"


def with_rates(
    text: str, system: System, rates: dict[str, float], t: float, figure: object = None
) -> Exercise:
    return Exercise(
        text,
        at_age(system, t, {name: rate * t for name, rate in rates.items()}),
        mean_life(system, rates),
        figure=figure,
        tutor={"system": system, "p": {name: exp(-rate * t) for name, rate in rates.items()}},
    )


@topic.kind(1, "Series systems in time")
def all_needed(dice: Dice) -> Exercise:
    story, t = Story(dice, ["one", "both", dice(["one", "both"])]), dice([500, 1000, 2000, 3000])
    rates = story.values(dice, RATES)
    total = sum(rates.values())
    once = "Where there are two of a part and both are needed, its rate counts twice."
    return Exercise(
        told(story, rates),
        survival(
            dice,
            f"${hours(t)}$",
            total * t,
            rf"({added(rates.values())})\, t$$" "\n\n" rf"$$H = {digits(total)} \cdot {tex(t)}",
            "Every part is needed, so they are in series, and their rates add.",
            lambda answer: rates_averaged(answer(total / len(rates) * t)),
            lambda answer: Mistake(
                answer(sum({*rates.values()}) * t), "one element for the group", once
            ),
            lambda answer: Mistake(
                answer(prod(rates.values()) * t), "rates multiplied", "Rates add."
            ),
        ),
        mean_life(story.system, rates),
        tutor={"system": story.system, "p": {x: exp(-rate * t) for x, rate in rates.items()}},
    )


@topic.kind(2, "Parallel systems in time")
def small_diagram(dice: Dice) -> Exercise:
    system = nested(dice, dice([3, 4]))
    rates = chances(dice, system, RATES)
    text = over_a_diagram(dice, rates)
    return with_rates(text, system, rates, dice([2000, 4000, 5000, 8000]), figure=drawn(system))


@topic.kind(2, "Parallel systems in time")
def redundant_story(dice: Dice) -> Exercise:
    story = Story(dice, ["either", dice(["one", "both"])])
    rates = story.values(dice, RATES)
    return with_rates(told(story, rates), story.system, rates, dice([2000, 4000, 5000, 8000]))


@topic.kind(3, "Two of three against one")
def vote_story(dice: Dice) -> Exercise:
    story = Story(dice, ["vote", dice(["one", "either"])])
    rates = story.values(dice, RATES)
    return with_rates(told(story, rates), story.system, rates, dice([2000, 3000, 4000]))


@topic.kind(3, "Any system in time")
def one_wears(dice: Dice) -> Exercise:
    system, t, more = nested(dice, dice([3, 4])), dice([2000, 3000, 4000]), dice([1000, 2000])
    rates = chances(dice, system, RATES)
    worn, k = dice(list(rates)), dice([2e-8, 3e-8, 4e-8, 5e-8])

    def areas(t: float) -> dict[str, float]:
        return {x: k * t**2 / 2 if x == worn else rate * t for x, rate in rates.items()}

    def p(t: float) -> dict[str, float]:
        return {name: exp(-h) for name, h in areas(t).items()}

    before, after, fresh = (system.reliability(p(x)) for x in (t, t + more, more))
    listing = listed_rates({x: rate for x, rate in rates.items() if x != worn})
    later = ", ".join(f"$p_{x} = {digits(value)}$" for x, value in p(t + more).items())
    return Exercise(
        f"{setting(dice)} Nothing is repaired. Element {worn} wears, and fails at the rate $kt$, "
        f"with $k = {per_hour(k, 2)}$. The other rates are constant: {listing}.",
        at_age(
            system, t, areas(t), exponential_assumed(system.reliability(p(t) | {worn: exp(-k * t)}))
        ),
        lasts_on(
            f"The whole still works at ${hours(t)}$. Find the probability that it lasts another "
            f"${hours(more)}$.",
            before,
            after,
            fresh,
            f"At the later age the elements have {later}. The steps of (a) then give "
            f"$R = {digits(after)}$.",
        ),
        figure=drawn(system),
        tutor={"system": system, "p": p(t)},
    )
