"""Reading ``rw.sheet(...)`` and ``sheet.check(...)`` in a cell's source. Nothing is run."""

import ast
import operator
import re
import warnings
from collections import Counter
from functools import lru_cache
from typing import Any, NamedTuple

from relwidgets.checking.answers import printable

NEEDS_RUNNING = object()
"""Stands for an answer that is not a literal, such as a variable or a sum."""

_CALL = re.compile(r"(?:\.\s*check|\bsheet)\s*\(")
_BROKEN_CHECK = re.compile(r"""[^#]*?\.check\(\s*["']([^"']{1,40})["']""")
_OPERATORS = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: operator.pow,
}
_LONGEST = 20_000  # characters that are parsed in one piece


class Opening(NamedTuple):
    sheet: str  # a number, or the path of a teacher's file
    student: str | None
    variable: str = ""  # that it is assigned to


class Check(NamedTuple):
    """``answer`` is a literal. ``value`` is also known for sums, and names that the cell sets."""

    exercise: str
    answer: Any
    value: Any = NEEDS_RUNNING
    variable: str = ""  # whose method is called


def is_relevant(source: str) -> bool:
    return _CALL.search(source) is not None


@lru_cache(maxsize=256)  # a class has many cells alike
def calls(source: str) -> tuple[list[Opening], list[Check]]:
    """The sheets that a cell opens, and the answers that it checks.

    >>> [opening], [check] = calls('%time\\ns = rw.sheet(3, "s1")\\ns.check("3.4", "0,99")')
    >>> tuple(opening), check[:2]
    (('3', 's1', 's'), ('3.4', '0,99'))
    >>> [check] = calls('q = 0.5\\nsheet.check("3.4", 1 - q**2)')[1]
    >>> check.answer is NEEDS_RUNNING, check.value
    (True, 0.75)
    """
    openings: list[Opening] = []
    checks: list[Check] = []
    whole = _tree(source) or _tree(re.sub(r"(?m)^[%!]", "#", source))
    for line in [source] if whole else filter(is_relevant, source.splitlines()):
        tree = whole or _tree(line.strip())
        if tree is None:
            if broken := _BROKEN_CHECK.match(line):
                checks.append(Check(printable(broken[1]), NEEDS_RUNNING))
            continue
        nodes = list(ast.walk(tree))
        targets = {id(n.value): n.targets[0] for n in nodes if isinstance(n, ast.Assign)}
        found = [node for node in nodes if isinstance(node, ast.Call)]
        for call in sorted(found, key=lambda call: (call.lineno, call.col_offset)):
            name = getattr(call.func, "attr", None) or getattr(call.func, "id", None)
            if name == "sheet":
                variable = getattr(targets.get(id(call)), "id", "")
                openings += _opening(
                    variable, *map(_literal, _arguments(call, "number", "student"))
                )
            elif name == "check":
                given = _arguments(call, "id", "answer")
                variable = getattr(getattr(call.func, "value", None), "id", "")
                for exercise, answer in _check(*map(_literal, given)):
                    value = answer
                    if answer is NEEDS_RUNNING and len(given) == 2 and len(found) < 100:
                        value = _value(given[1], _names(tree, nodes, call))
                    checks.append(Check(exercise, answer, value, variable))
    return openings, checks


def _names(tree: ast.Module, nodes: list[ast.AST], call: ast.Call) -> dict[str, Any]:
    """The names that a cell sets just once, to a plain value, above a call."""
    stored = Counter(n.id for n in nodes if isinstance(n, ast.Name) and type(n.ctx) is ast.Store)
    stored.update(node.arg for node in nodes if isinstance(node, ast.arg))
    names: dict[str, Any] = {}
    for line in tree.body:
        if isinstance(line, ast.Assign) and line.lineno <= call.lineno:
            name, value = getattr(line.targets[0], "id", ""), _value(line.value, names)
            if stored[name] == 1 and type(value) in (int, float, str):  # a list may be changed
                names[name] = value
    return names


def _value(node: ast.expr, names: dict[str, Any], depth: int = 0) -> Any:
    if isinstance(node, ast.Name):
        return names.get(node.id, NEEDS_RUNNING)
    if not (isinstance(node, ast.BinOp) and type(node.op) in _OPERATORS and depth < 50):
        return _literal(node)
    sides = [_value(side, names, depth + 1) for side in (node.left, node.right)]
    if not all(type(side) in (int, float) for side in sides):
        return NEEDS_RUNNING
    try:
        return float(_OPERATORS[type(node.op)](*map(float, sides)))
    except (ArithmeticError, TypeError):
        return NEEDS_RUNNING


def _tree(code: str) -> ast.Module | None:
    if len(code) > _LONGEST:
        return None
    try:
        with warnings.catch_warnings(action="ignore"):
            return ast.parse(code)
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        return None


def _arguments(call: ast.Call, *names: str) -> list[ast.expr]:
    named = {keyword.arg: keyword.value for keyword in call.keywords}
    return call.args + [named[name] for name in names[len(call.args) :] if name in named]


def _literal(node: ast.expr) -> Any:
    try:
        return ast.literal_eval(node)
    except (ValueError, TypeError, RecursionError, OverflowError):
        return NEEDS_RUNNING


def _as_text(value: Any) -> str:
    is_text = type(value) is str or (type(value) is int and abs(value) < 10**30)
    return printable(str(value)).strip() if is_text else ""


def _opening(variable: str, sheet: Any = None, student: Any = None, *_: Any) -> list[Opening]:
    return (
        [Opening(_as_text(sheet), _as_text(student) or None, variable)] if _as_text(sheet) else []
    )


def _check(exercise: Any = None, answer: Any = ..., *more: Any) -> list[tuple[str, Any]]:
    if not isinstance(exercise, str) or answer is ... or answer is None:
        return []
    if more:
        answer = NEEDS_RUNNING if NEEDS_RUNNING in (answer, *more) else (answer, *more)
    return [(printable(exercise), answer)]
