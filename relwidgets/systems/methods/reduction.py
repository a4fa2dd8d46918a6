"""Reduction: replace a series or parallel group by one block, until a single block is left."""

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from functools import partial
from itertools import combinations
from typing import Any

from relwidgets.systems import limits
from relwidgets.systems.conditioning import simplified
from relwidgets.systems.logic import WIRE, InParallel, InSeries, Linked, Logic, Single, Voting
from relwidgets.systems.methods import formulas
from relwidgets.systems.methods.board import Board, Writer, opposite
from relwidgets.systems.methods.formulas import Expression, Written, bold, join, sign
from relwidgets.systems.methods.pivots import suggest
from relwidgets.systems.methods.working import Step, Working
from relwidgets.systems.simplify import kind_of, occurrences, repeated


def reduce(system: Logic, p: Any) -> Working:
    check_length(system)
    board, current = Board(system, p), simplified(system)
    steps = _redrawing(system, current)
    for step, after in merges(current, board):
        steps.append(step)
        current = after
    if current.parts:
        return Working("Reduction", (*steps, _stall(current, system)), None)
    if isinstance(current, Single):
        value, text = board.p[current.name], "One block is left. Its reliability is the system's."
        symbol = [board.symbols[current.name]]
    else:
        value, text, symbol = board.one * int(current == WIRE), verdict(current), None
    lines = formulas.equation(sign("R"), symbol, *board.answer(value))
    steps.append(Step(text, lines, current, "The whole system", frozenset(current.elements)))
    return Working("Reduction", tuple(steps), board.finish(value))


def check_length(system: Logic) -> None:
    if len(system.elements) > limits.WORKED_ELEMENTS:
        raise limits.TooLarge(
            f"Steps are written out for up to {limits.WORKED_ELEMENTS} elements, and this system "
            f"has {len(system.elements)}. system.reliability(p) gives R without the steps."
        )


def verdict(constant: Logic) -> str:
    if constant == WIRE:
        return "A plain wire joins the input to the output, so the system is sure to work."
    return "No route leads from the input to the output, so the system cannot work."


def _redrawing(system: Logic, simpler: Logic) -> list[Step]:
    """Say what has been rubbed out, if anything, before the first group is merged."""
    before, after = occurrences(system), occurrences(simpler)
    idle = [name for name in system.elements if name not in after]
    fewer = [name for name in simpler.elements if after[name] < before[name]]
    sentences = []
    if fewer:
        sentences.append(
            f"A name drawn twice is still one element, and the rules need independent blocks. "
            f"So first redraw the diagram with the same paths and fewer copies of {bold(fewer)}."
        )
    if idle:
        sentences.append(f"Leave out {bold(idle)}: whether the system works never depends on it.")
        if len(idle) > 1:
            sentences[-1] = sentences[-1].removesuffix("it.") + "them."
    marked = frozenset(idle + fewer)
    return [Step(" ".join(sentences), (), system, "As given", marked)] if marked else []


def merges(system: Logic, board: Board) -> Iterator[tuple[Step, Logic]]:
    """Each merge that is possible, with the system that it leaves."""
    while found := _next_group(system):
        holder, group = found
        names = [part._own_name() or "" for part in group.parts]
        p, q = chances(group, board)
        block = board.block(p, q)
        if isinstance(group, Voting):
            rule = f"At least {group.m} of {bold(names)} must work, so add up the ways they can."
            lines = _voting_lines(group.m, names, block, board)
        else:
            rule = f"Blocks {bold(names)} are in " + _RULES[kind_of(group)].format(
                "both" if len(names) == 2 else "all"
            )
            lines = board.equation(board.symbols[block], partial(written, group), p)
        text = f"{rule} Replace them by one block, {bold([block])}."
        step = Step(text, lines, system, f"The marked group becomes {block}", frozenset(names))
        system = _replaced(system, holder, group, Single(block))
        yield step, system


_RULES: dict[type, str] = {
    InSeries: "series: {} must work, so multiply their reliabilities.",
    InParallel: "parallel: the group fails only if {} fail, so multiply their chances of failing.",
}


def _next_group(system: Logic) -> tuple[Logic, Logic] | None:
    """A part, and its members that may be merged: single blocks that stand nowhere else.

    A part that is drawn several times may be merged in all its places at once.
    """
    counts = occurrences(system)
    copies: Counter[Logic] = Counter([system])
    stack = [system]
    while stack:
        inner = [part for part in stack.pop().parts if part.parts]
        copies.update(inner)
        stack += inner
    partly = None
    for part in system.walk():
        free = tuple(
            x for x in part.parts if isinstance(x, Single) and counts[x.name] == copies[part]
        )
        if isinstance(part, InSeries | InParallel | Voting) and free == part.parts:
            return part, part
        if isinstance(part, InSeries | InParallel) and len(free) > 1:
            partly = partly or (part, kind_of(part)(free))
    return partly


def _replaced(system: Logic, holder: Logic, group: Logic, block: Single) -> Logic:
    def rebuild(part: Logic, inner: list[Logic]) -> Logic:
        if part == holder:
            if holder == group:
                return block
            inner = [block if x == group.parts[0] else x for x in inner if x not in group.parts[1:]]
        if isinstance(part, Linked):
            return Linked(part._relinked(inner), part.source, part.sink)
        if isinstance(part, Voting):
            return Voting(part.m, tuple(inner))
        return kind_of(part)(tuple(inner)) if inner else part

    return system.fold(rebuild)


def chances(system: Logic, board: Board) -> tuple[Any, Any]:
    """R and Q of independent blocks in series, in parallel or m-of-n."""

    def combine(part: Logic, inner: list[tuple[Any, Any]]) -> tuple[Any, Any]:
        if isinstance(part, Single):
            return board.p[part.name], board.q[part.name]
        if isinstance(part, Voting):
            exactly = _exactly(inner, board)
            return board.add(exactly[part.m :]), board.add(exactly[: part.m])
        side = 1 if isinstance(part, InSeries) else -1  # parallel is series with R and Q exchanged
        every, not_every = board.one, board.one * 0
        for yes, no in (pair[::side] for pair in inner):
            every, not_every = board.multiply([every, yes]), not_every + every * no
        return (every, not_every) if side == 1 else (not_every, every)

    return system.fold(combine)


def _exactly(pairs: Sequence[tuple[Any, Any]], board: Board) -> list[Any]:
    """The chances that exactly 0, 1, 2, … of the blocks work, taking in one block at a time."""
    exactly, zero = [board.one], board.one * 0
    for p, q in pairs:
        exactly = [
            board.multiply([same, q]) + board.multiply([fewer, p])
            for same, fewer in zip([*exactly, zero], [zero, *exactly], strict=True)
        ]
    return exactly


def written(system: Logic, write: Writer) -> Expression:
    """The formula of a series-parallel system."""

    def combine(part: Logic, inner: list[Expression]) -> Expression:
        if isinstance(part, Single):
            return [write(part.name)]
        if isinstance(part, InParallel):
            return formulas.complement(formulas.product(opposite(join(x)) for x in inner))
        return formulas.product(
            join(formulas.bracket(x) if isinstance(member, InParallel) else x)
            for member, x in zip(part.parts, inner, strict=True)
        )

    return system.fold(combine)


def _voting_lines(m: int, names: list[str], block: str, board: Board) -> tuple[Written, ...]:
    n, left, result = len(names), board.symbols[block], board.p[block]
    counts = range(m, n + 1)
    exact = formulas.total(
        (1, [sign("P(") + formulas.words(f"{k} work") + sign(")")]) for k in counts
    )
    if board.alike(names):  # the binomial law
        p = board.factor(board.p[names[0]])
        terms = ((math.comb(n, k), [p] * k + [opposite(p)] * (n - k)) for k in counts)
        return formulas.equation(left, exact, formulas.total(terms), board.write(result))
    if n > 4:
        exactly = _exactly([(board.p[x], board.q[x]) for x in names], board)[m:]
        if board.symbolic:
            return formulas.equation(left, exact, *board.answer(result))
        numbers = formulas.total((1, [board.factor(value)]) for value in exactly)
        return formulas.equation(left, exact, numbers, board.write(result))

    def states(write: Writer) -> Expression:
        ways = (up for k in counts for up in combinations(names, k))
        return formulas.total(
            (1, [write(x) if x in up else opposite(write(x)) for x in names]) for up in ways
        )

    return board.equation(left, states, result)


def obstacle(stalled: Logic) -> tuple[str, list[str]]:
    """Why no more can be merged, and the blocks that are in the way."""
    if twice := repeated(stalled):
        return (
            f"{bold(twice)} {'stands' if len(twice) == 1 else 'each stand'} in more than one "
            "place, so the branches do not fail independently, and the series and parallel rules "
            "would give a wrong R."
        ), twice
    network = next(part for part in stalled.walk() if isinstance(part, Linked))
    inner = [x for x in network.links if not {x.tail, x.head} & {network.source, network.sink}]
    text = (
        "No two blocks are in series, since the signal can branch or join at every junction "
        "between them, and no two are in parallel, since none share both ends and a direction."
    )
    if not any(link.directed for link in network.links):
        text = text.replace(" and a direction", "")
    if len(inner) == 1 and len(network.links) == 5:
        names = list(inner[0].part.elements)
        across = " with ".join(map(formulas.called, names)) or "a one-way wire"
        return f"{text} This is a bridge: {across} links one branch to the other.", names
    return text, list(network.elements)


def _stall(stalled: Logic, original: Logic) -> Step:
    reason, names = obstacle(stalled)
    pivot = suggest(original)
    advice = f"Decomposition gets past this: try the pivot {bold([pivot])}."
    text = f"Here the reduction stalls. {reason} {advice}"
    return Step(text, (), stalled, "No further reduction", frozenset(names))
