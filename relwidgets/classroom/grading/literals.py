"""Reading ``rw.sheet(...)`` and ``sheet.check(...)`` in a cell's source. Nothing is run."""

import ast
import re
import warnings
from typing import Any, NamedTuple

from relwidgets.checking.answers import printable

NEEDS_RUNNING = object()
"""Stands for an answer that is not a literal, such as a variable or a sum."""

_CALL = re.compile(r"(?:\.\s*check|\bsheet)\s*\(")
_BROKEN_CHECK = re.compile(r"""[^#]*?\.check\(\s*["']([^"']{1,40})["']""")
_LONGEST = 20_000  # characters that are parsed in one piece


class Opening(NamedTuple):
    sheet: str  # a number, or the path of a teacher's file
    student: str | None


class Check(NamedTuple):
    exercise: str
    answer: Any


def is_relevant(source: str) -> bool:
    return _CALL.search(source) is not None


def calls(source: str) -> tuple[list[Opening], list[Check]]:
    """The sheets that a cell opens, and the answers that it checks.

    >>> calls('%time\\ns = rw.sheet(3, student="s1")\\ns.check("3.4", "0,99")')
    ([Opening(sheet='3', student='s1')], [Check(exercise='3.4', answer='0,99')])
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
        found = [node for node in ast.walk(tree) if isinstance(node, ast.Call)]
        for call in sorted(found, key=lambda call: (call.lineno, call.col_offset)):
            name = getattr(call.func, "attr", None) or getattr(call.func, "id", None)
            if name == "sheet":
                openings += _opening(*_arguments(call, "number", "student"))
            elif name == "check":
                checks += _check(*_arguments(call, "id", "answer"))
    return openings, checks


def _tree(code: str) -> ast.Module | None:
    if len(code) > _LONGEST:
        return None
    try:
        with warnings.catch_warnings(action="ignore"):
            return ast.parse(code)
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        return None


def _arguments(call: ast.Call, *names: str) -> list[Any]:
    named = {keyword.arg: keyword.value for keyword in call.keywords}
    nodes = call.args + [named[name] for name in names[len(call.args) :] if name in named]
    return [_literal(node) for node in nodes]


def _literal(node: ast.expr) -> Any:
    try:
        return ast.literal_eval(node)
    except (ValueError, TypeError, RecursionError, OverflowError):
        return NEEDS_RUNNING


def _as_text(value: Any) -> str:
    is_text = type(value) is str or (type(value) is int and abs(value) < 10**30)
    return printable(str(value)).strip() if is_text else ""


def _opening(sheet: Any = None, student: Any = None, *_: Any) -> list[Opening]:
    return [Opening(_as_text(sheet), _as_text(student) or None)] if _as_text(sheet) else []


def _check(exercise: Any = None, answer: Any = ..., *more: Any) -> list[Check]:
    if not isinstance(exercise, str) or answer is ... or answer is None:
        return []
    if more:
        answer = NEEDS_RUNNING if NEEDS_RUNNING in (answer, *more) else (answer, *more)
    return [Check(printable(exercise), answer)]
