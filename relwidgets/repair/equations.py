"""The equations of a Markov chain, written out as in lecture 13."""

from collections.abc import Collection, Mapping
from typing import Any

from relwidgets.systems.methods.formulas import (
    Expression,
    Written,
    equation,
    number,
    sign,
    symbol,
    total,
)
from relwidgets.systems.methods.working import Step, Working


def written(
    rates: Mapping[tuple[Any, Any], float],
    start: Mapping[Any, float],
    working: Collection[Any],
    steady: Mapping[Any, float],
) -> Working:
    """``steady`` has the limit of every state's probability, in the order of the states."""
    p = {state: symbol("P", state) for state in steady}

    def term(rate: float, state: Any) -> list[Written]:
        return [p[state]] if rate == 1 else [number(rate), p[state]]

    def change(state: Any) -> Expression:
        terms = [(1, term(rate, a)) for (a, b), rate in rates.items() if b == state and rate]
        if leaving := sum(rate for (a, _), rate in rates.items() if a == state):
            terms.append((-1, term(leaving, state)))
        return total(terms)

    changes = [line for x in p for line in equation(sign("d") + p[x] + sign("/dt"), change(x))]
    first = [p[x] + sign("(0) = ") + number(chance) for x, chance in start.items()]
    limits = [p[x] + sign(" = ") + number(chance) for x, chance in steady.items()]
    up = [state for state in p if state in working]
    available = min(sum(steady[state] for state in up), 1.0)
    steps = (
        Step(
            "Each state gains what flows in along its arrows, and loses what flows out.",
            tuple(changes),
        ),
        Step("At the start every other state has probability 0.", tuple(first)),
        Step(
            "In the long run every derivative is 0, and the probabilities still sum to 1.",
            tuple(limits),
        ),
        Step(
            "The steady availability is the sum over the working states.",
            equation(sign("A"), total((1, [p[x]]) for x in up), [number(available)]),
        ),
    )
    return Working("The equations of the chain", steps, available)
