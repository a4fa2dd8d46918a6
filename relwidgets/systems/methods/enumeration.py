"""Enumeration: list all 2ⁿ states, and add the probabilities of those in which the system works."""

from collections import Counter
from itertools import compress, product
from typing import Any

import numpy as np

from relwidgets.systems import limits
from relwidgets.systems.logic import Logic
from relwidgets.systems.methods import formulas
from relwidgets.systems.methods.board import MOST_TERMS, Board, opposite
from relwidgets.systems.methods.formulas import Expression, Written, join, sign
from relwidgets.systems.methods.working import StateTable, Step, Working
from relwidgets.systems.simulation import outcomes_of

State = tuple[bool, ...]


def enumerate_states(system: Logic, p: Any) -> Working:
    names, n = system.elements, len(system.elements)
    if n > limits.TABLE_ELEMENTS:
        raise limits.TooLarge(
            f"The state table of {n} elements has 2^{n} rows, and the limit is "
            f"2^{limits.TABLE_ELEMENTS} = {2**limits.TABLE_ELEMENTS}. system.reliability(p) is "
            "exact without a table, and system.reduce(p) or system.decompose(p=p) show steps."
        )
    board = Board(system, p)
    states = list(product([True, False], repeat=n))
    works = outcomes_of(system, np.array(states, dtype=bool)).tolist()
    chances = [board.one]
    for name in names:
        chances = [chance * side[name] for chance in chances for side in (board.p, board.q)]
    value = board.add(compress(chances, works))

    listing = Step(
        f"Each element works (1, with probability p) or has failed (0, with q = 1 − p), so there "
        f"are {len(states)} states. For each, see whether the signal gets through, and multiply "
        "the elements' probabilities.",
        system=system,
        caption="The system",
        table=_table(board, names, states, works, chances),
    )
    good = list(compress(states, works))
    text = (
        f"The system works in {len(good)} of the {len(states)} states. No two states can happen "
        "together, so add their probabilities."
    )
    sides = []
    if n > 1 and board.alike(names):
        text += " States with equally many working elements are equally likely."
        sides = [] if board.symbolic else [_by_count(good, n, sign("p"))]
        sides.append(_by_count(good, n, board.factor(board.p[names[0]])))
    elif board.symbolic and (len(good) <= MOST_TERMS or len(value) > MOST_TERMS):
        sides = [formulas.total((1, _factors(names, state)) for state in good)]
    elif len(good) <= MOST_TERMS:
        sides = [formulas.total((1, [board.factor(x)]) for x in compress(chances, works))]
    lines = formulas.equation(sign("R"), *sides, *board.answer(value))
    return Working("Enumeration of the states", (listing, Step(text, lines)), board.finish(value))


def _factors(names: tuple[str, ...], state: State) -> Expression:
    return [formulas.symbol("p" if up else "q", x) for x, up in zip(names, state, strict=True)]


def _by_count(states: list[State], n: int, p: Written) -> Expression:
    counts = sorted(Counter(map(sum, states)).items(), reverse=True)
    return formulas.total((times, [p] * k + [opposite(p)] * (n - k)) for k, times in counts)


def _table(
    board: Board, names: tuple[str, ...], states: list[State], works: list[bool], chances: list[Any]
) -> StateTable:
    rows = []
    for state, up, chance in zip(states, works, chances, strict=True):
        formula = join(_factors(names, state), " ").text
        value = () if board.symbolic else (board.factor(chance).text,)
        rows.append((*("01"[x] for x in state), "works" if up else "fails", formula, *value))
    header = (*names, "System", "Probability", *(() if board.symbolic else ("Value",)))
    return StateTable(header, tuple(rows), tuple(frozenset(compress(names, x)) for x in states))
