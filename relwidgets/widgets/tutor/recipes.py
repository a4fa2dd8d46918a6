"""The formula of each kind of step: what is asked, why, and the slips that are made in it."""

from collections.abc import Sequence
from itertools import combinations
from math import comb, prod
from typing import Any

from relwidgets.systems.building import m_of_n
from relwidgets.systems.methods import formulas
from relwidgets.systems.methods.board import opposite
from relwidgets.systems.methods.formulas import Written, join
from relwidgets.widgets.tutor.amounts import Amount, Ask, Recipe

_SWAPPED = "series and parallel swapped"
_EVENT = {"R": ("works", "work"), "Q_z": ("is short", "are short"), "Q_p": ("is open", "are open")}


def _factor(value: Amount) -> Written:
    text = f"({value.text})" if " " in value.text else value.text
    return Written(text, text)


def _at_least(m: int, chances: list[Any]) -> Any:
    return m_of_n(m, range(len(chances))).reliability(dict(enumerate(chances)))


def _any_of(terms: Sequence[Written]) -> Written:
    return join(formulas.complement(formulas.product(map(opposite, terms))))


def _vote(m: int, inputs: Sequence[Amount]) -> Recipe:
    """At least m of the inputs' events."""
    n, factors = len(inputs), list(map(_factor, inputs))
    counts = range(m, n + 1)
    if m == n:
        text = join(formulas.product(factors)).text
    elif m == 1:
        text = _any_of(factors).text
    elif len(set(factors)) == 1:
        yes, no = factors[0], opposite(factors[0])
        text = join(formulas.total((comb(n, k), [yes] * k + [no] * (n - k)) for k in counts)).text
    elif n <= 4:
        ways = (chosen for k in counts for chosen in combinations(range(n), k))
        terms = ([x if i in up else opposite(x) for i, x in enumerate(factors)] for up in ways)
        text = join(formulas.total((1, term) for term in terms)).text
    else:
        text = " + ".join(f"P(exactly {k})" for k in counts)
    return Recipe(lambda chances: _at_least(m, chances), text)


def merging(label: str, quantity: str, m: int, inputs: Sequence[Amount]) -> Ask:
    """For a group that passes the signal while at least m of its blocks do."""
    n, (event, plural) = len(inputs), _EVENT[quantity]
    if quantity == "Q_p":  # it is open once fewer than m blocks are left that are not
        m = n - m + 1
    slips = []
    if m == n:
        reason = f"The group {event} only if every block {event}, so multiply."
        added = (
            "Chances are added for cases that exclude one another. Here all must happen at once."
        )
    elif m == 1:
        reason = (
            f"The group {event} if any block {event}. Multiply to find the chance that none "
            f"{'does' if quantity == 'R' else 'is'}, and take that from 1."
        )
        added = f"A plain sum counts twice the states in which several blocks {plural} at once."
    else:
        reason = f"The group {event} if at least {m} of its {n} blocks {plural}: add up the ways."
        exactly = "exactly m for at least m"
        slips.append(Recipe(lambda x: _at_least(m, x) - _at_least(m + 1, x), name=exactly))
    if m in (1, n):
        slips.append(Recipe(sum, name="probabilities added", message=added))
        message = "" if quantity == "R" else f"That is the rule of the other mode. {reason}"
        slips.append(_vote(n - m + 1, inputs)._replace(name=_SWAPPED, message=message))
    return Ask(label, reason, inputs, [_vote(m, inputs)], slips)


def reading(label: str, reason: str, value: Amount) -> Ask:
    """For a case that has nothing left to merge."""
    return Ask(label, reason, [value], [Recipe(lambda x: x[0], value.text)])


def combining(label: str, quantity: str, pivot: Amount, wire: Amount, gap: Amount) -> Ask:
    """The decomposition formula. For Q_p the pivot's value is the chance of the gap."""
    inputs = [pivot, gap, wire] if quantity == "Q_p" else [pivot, wire, gap]
    chance, yes, no = map(_factor, inputs)
    text = join(formulas.total([(1, [chance, yes]), (1, [opposite(chance), no])])).text
    reason = {
        "R": "Exactly one case happens. Multiply each case's R by its chance, and add.",
        "Q_z": "For a short circuit, the pivot counts as a wire only if it is short itself.",
        "Q_p": "For an open circuit, the pivot counts as a gap only if it is open itself.",
    }[quantity]
    slips = [
        Recipe(
            lambda x: (1 - x[0]) * x[1] + x[0] * x[2],
            name="weights swapped",
            message="Each case has the other one's weight.",
        ),
        Recipe(
            lambda x: x[1] + x[2],
            name="weights left out",
            message="The cases are added without weights. How likely is each of them?",
        ),
        Recipe(
            lambda x: x[0] * x[1],
            name="a case left out",
            message="That is one case only. The other one counts too.",
        ),
    ]
    return Ask(
        label, reason, inputs, [Recipe(lambda x: x[0] * x[1] + (1 - x[0]) * x[2], text)], slips
    )


def remainder(short: Amount, gap: Amount) -> Ask:
    text = f"1 − {_factor(short).text} − {_factor(gap).text}"
    reason = "The circuit works unless it is short or open, and it cannot be both."
    slip = Recipe(
        lambda x: (1 - x[0]) * (1 - x[1]),
        name="modes taken as independent",
        message="Short and open are not independent: they exclude each other.",
    )

    def rest(modes: list[Any]) -> Any:
        value = 1 - sum(modes)
        return abs(round(value, 15)) if isinstance(value, float) else value  # 0, and not ±1e-16

    return Ask("R", reason, [short, gap], [Recipe(rest, text)], [slip])


def bounding(label: str, groups: Sequence[Sequence[Amount]], reason: str, failing: bool) -> Ask:
    """The chance that some group's events all happen is at most this, by either bound.

    If ``failing``, the events are the opposite of the amounts', and so is the result.
    """

    def turned(x: Any) -> Any:
        return 1 - x if failing else x

    def chances(inputs: list[Any]) -> list[Any]:
        stream = iter(inputs)
        return [prod(turned(next(stream)) for _ in group) for group in groups]

    factors = [[opposite(_factor(x)) if failing else _factor(x) for x in group] for group in groups]
    total = formulas.total((1, group) for group in factors)
    text = join(formulas.complement(formulas.bracket(total)) if failing else total).text
    recipes = [
        Recipe(lambda x: turned(sum(chances(x))), text, "plain sum"),
        Recipe(lambda x: turned(1 - prod(1 - c for c in chances(x))), name="product bound"),
    ]
    reason += (
        f" Find the chance of that for each, and add them up{'. Take the sum from 1' * failing}."
    )
    other_side = "That is a bound on Q, the chance of failing. Take it from 1."
    slips = [Recipe(lambda x: sum(chances(x)), name="Q for R", message=other_side)] * failing
    return Ask(label, reason, [x for group in groups for x in group], recipes, slips)
