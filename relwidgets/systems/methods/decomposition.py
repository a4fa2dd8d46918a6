"""Decomposition: R = p·R(the pivot works) + (1 − p)·R(the pivot has failed)."""

from collections.abc import Sequence
from itertools import product
from typing import Any

from relwidgets.systems import limits
from relwidgets.systems.conditioning import given
from relwidgets.systems.logic import WIRE, Fixed, Linked, Logic, Single, Voting
from relwidgets.systems.methods import formulas, reduction
from relwidgets.systems.methods.board import Board, opposite
from relwidgets.systems.methods.formulas import Expression, Written, bold, join, sign
from relwidgets.systems.methods.pivots import suggest, tangle
from relwidgets.systems.methods.working import Step, Working
from relwidgets.systems.names import known


def decompose(system: Logic, pivot: Any, p: Any) -> Working:
    reduction.check_length(system)
    if isinstance(pivot, float | dict):
        raise ValueError(
            f"pivot must be the name of an element, not {pivot!r}. To have the pivot chosen for "
            "you, write system.decompose(p=...)."
        )
    board = Board(system, p)
    pivots = [suggest(system)] if pivot is None else known("pivot", pivot, system.elements)
    if isinstance(pivot, set | frozenset):
        pivots.sort(key=system.elements.index)
    if len(pivots) not in (1, 2) or len(set(pivots)) < len(pivots):
        raise ValueError(f"pivot must be one element or two different ones, not {pivot!r}.")
    writer = _Decomposition(board)
    value = writer.split(system, pivots, "", suggested=pivot is None)
    title = f"Decomposition on {' and '.join(pivots)}"
    return Working(title, tuple(writer.steps), board.finish(value))


class _Decomposition:
    """Cases are numbered 1, 2, …, and the cases of case 1 are 1.1, 1.2, …"""

    def __init__(self, board: Board) -> None:
        self.board = board
        self.steps: list[Step] = []

    def split(self, system: Logic, pivots: list[str], case: str, suggested: bool = False) -> Any:
        """Write the cases of these pivots, work each one out, and put them together."""
        board = self.board
        states = list(product([True, False], repeat=len(pivots)))
        labels = [f"{case}.{k}".lstrip(".") for k in range(1, len(states) + 1)]

        def weighted(chances: Sequence[Written], results: Sequence[Written]) -> Expression:
            return formulas.total(
                (1, [*(x if up else opposite(x) for x, up in zip(chances, state, strict=True)), r])
                for state, r in zip(states, results, strict=True)
            )

        rule = weighted([board.symbols[x] for x in pivots], [_symbol(x) for x in labels])
        lines = formulas.equation(_symbol(case), rule)
        caption = f"The pivot{'s' * (len(pivots) - 1)}: {' and '.join(pivots)}"
        text = _opening(system, pivots, case, suggested)
        self.steps.append(Step(text, lines, system, caption, frozenset(pivots)))

        fixed = [dict(zip(pivots, state, strict=True)) for state in states]
        results = [self.work_out(system, *each) for each in zip(fixed, labels, strict=True)]
        value = board.add(
            board.multiply([*((board.p if up else board.q)[x] for x, up in state.items()), result])
            for state, result in zip(fixed, results, strict=True)
        )
        numbers = None
        if board.numbers:
            chances = [board.factor(board.p[name]) for name in pivots]
            numbers = weighted(chances, [board.factor(result) for result in results])
        ending = board.answer(value) if board.numbers or not case else []
        text = "Weight each case by its probability, and add."
        text = f"Back to case {case}. {text}" if case else text
        self.steps.append(Step(text, formulas.equation(_symbol(case), rule, numbers, *ending)))
        return value

    def work_out(self, whole: Logic, state: dict[str, bool], case: str) -> Any:
        """R of one case: by reduction, and where that stalls by another decomposition."""
        up, down = [x for x in state if state[x]], [x for x in state if not state[x]]
        system, board, left = given(whole, up, down), self.board, _symbol(case)
        if len(self.steps) > limits.WORKED_STEPS or tangle(system) > 30:
            raise limits.TooLarge(
                f"This decomposition is too long to write (the limit is {limits.WORKED_STEPS} "
                "steps). system.given(working=..., failed=...) gives the diagram of one case, "
                "and system.reliability(p) gives R without the steps."
            )
        condition = " and ".join(f"{formulas.called(x)} {_DOES[state[x]]}" for x in state)
        text = f"**Case {case}:** {condition}. {_changes(whole, system, up, down)}".strip()
        caption = f"Case {case}: {formulas.unmarked(condition)}"
        lines: tuple[Written, ...] = ()
        rest = system
        if isinstance(system, Fixed):
            value = board.one * int(system.value)
            text = f"{text} {reduction.verdict(system)}"
            lines = formulas.equation(left, board.write(value))
        elif _fits_one_line(system, board):
            value, _ = reduction.chances(system, board)
            lines = board.equation(left, lambda write: reduction.written(system, write), value)
        else:
            merged: list[str] = []
            for step, after in reduction.merges(system, board):
                lines += step.lines
                merged += set(after.elements) - set(rest.elements)
                rest = after
            if len(merged) == 1:
                text += f" Merge its one simple group into block {bold(merged)}."
            elif merged:
                text += f" Merge its groups one by one, naming the blocks {bold(merged)}."
            if not isinstance(rest, Single):
                self.steps.append(Step(text, lines, system, caption))
                return self.split(rest, [suggest(rest)], case)
            value = board.p[rest.name]
            lines += board.equation(left, lambda write: [write(rest.name)], value)
        self.steps.append(Step(text, lines, system, caption))
        return value


_DOES = {True: "works", False: "has failed"}


def _symbol(case: str) -> Written:
    return formulas.symbol("R", f"case {case}") if case else sign("R")


def _fits_one_line(system: Logic, board: Board) -> bool:
    if tangle(system) or any(isinstance(part, Voting) for part in system.walk()):
        return False
    return join(reduction.written(system, board.symbols.__getitem__)).width <= 60


def _opening(system: Logic, pivots: list[str], case: str, suggested: bool) -> str:
    if case:
        return f"Case {case} still does not reduce, so decompose it in turn, on {bold(pivots)}."
    if len(pivots) == 2:
        return (
            f"Take {bold(pivots)} as pivots. Each works or has failed, which makes four cases. "
            "Exactly one of them happens, so R is their weighted sum."
        )
    why = ": no other leaves simpler diagrams" if suggested and tangle(system) <= 60 else ""
    return (
        f"Take {bold(pivots)} as the pivot{why}. Either it works (case 1) or it has failed "
        "(case 2), so R is the weighted sum of the two."
    )


def _changes(whole: Logic, system: Logic, up: list[str], down: list[str]) -> str:
    """What became of the diagram, and why."""
    if any(isinstance(part, Voting) and {*up, *down} & {*part.elements} for part in whole.walk()):
        sentences = ["Count that in, and see how many of the others must still work."]
    elif len(up + down) == 1:
        sentences = ["Put a wire in its place." if up else "Leave a gap in its place."]
    else:
        sentences = ["A working pivot becomes a wire, and a failed one a gap."]
    links = (x for part in system.walk() if isinstance(part, Linked) for x in part.links)
    if up and any(link.part == WIRE for link in links):
        sentences.append("A one-way wire stays an arrow: joining its ends could invent a path.")
    idle = [name for name in whole.elements if name not in (*system.elements, *up, *down)]
    if idle and not isinstance(system, Fixed):
        sentences.append(f"Now {bold(idle)} no longer matter{'s' * (len(idle) == 1)}.")
    return " ".join(sentences)
