"""Two slips that Python takes for something else: a decimal comma, and ^ for a power.

``f(0,9)`` passes two numbers and ``10^6`` is 12, so the evidence is in the text of the call.
"""

import ast
import linecache
import sys
import warnings
from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache, wraps
from itertools import islice, pairwise
from types import CodeType, FrameType
from typing import Any, TypeVar, cast

from relwidgets import arguments

F = TypeVar("F", bound=Callable[..., Any])


def watched(function: F, unnamed: int = sys.maxsize) -> F:
    """Name either slip in the function's errors, and warn of a ^ that goes through.

    A comma goes through too if it pushes a number into an optional argument. For such a method,
    ``unnamed`` is how many arguments after self are usually given without their names.
    """

    @wraps(function)
    def call(*args: Any, **kwargs: Any) -> Any:
        __tracebackhide__ = True  # IPython and pytest leave this frame out
        frame = sys._getframe(1)
        if arguments.is_ours(frame):
            return function(*args, **kwargs)
        try:
            result = function(*args, **kwargs)
        except (TypeError, ValueError) as error:
            pairs = _commas(frame) or _whole_pairs(args)
            if not (isinstance(error, TypeError) and "argument" in str(error)):  # one too many
                pairs = [(a, b) for a, b in pairs if str(a) == "0" and str(b)[-1] != "0"]
            pairs.sort(key=lambda pair: str(pair[1]).endswith("0"))  # 7,0,5 is not 7.0 and 5
            if advice := _caret(frame) or (pairs and about_comma(*pairs[0])):
                error.args = (f"{str(error).rstrip('.')}. {advice}",)
            raise
        code = frame.f_code
        if advice := _caret(frame) or _split_list(code.co_filename, code, frame.f_lasti):
            arguments.warn(advice)
        elif len(args) - 1 > unnamed:
            _doubt_last(args[1:], _commas(frame))
        return result

    return cast(F, call)


def about_comma(whole: object, decimals: object) -> str:
    return (
        f"Python reads {whole},{decimals} as two numbers: if that is a decimal comma, "
        f"write {whole}.{decimals} with a point."
    )


def _doubt_last(given: Sequence[Any], pairs: list[tuple[Any, Any]]) -> None:
    """Weibull(1, 5, 1000) is far more often 1.5 and 1000 than a law with a location."""
    small = [(a, b) for a, b in _whole_pairs(given[:2]) if a < 10 and b < 100 and b <= given[-1]]
    for whole, decimals in pairs or small:
        if not str(decimals).endswith("0"):
            advice = about_comma(whole, decimals).removesuffix(".")
            arguments.warn(f"{advice}, and if it is not, give the last argument by its name.")
            return


def _whole_pairs(given: Sequence[Any]) -> list[tuple[Any, Any]]:
    return [(a, b) for a, b in pairwise(given) if type(a) is type(b) is int and b >= 0]


def _commas(frame: FrameType) -> list[tuple[Any, Any]]:
    """The numbers in the call that only a comma parts, with no space."""
    nodes = ast.walk(ast.Tuple(_passed(frame.f_code, frame.f_lasti)))
    return [pair for node in nodes for pair in _tight_pairs(frame.f_code, node) if pair]


def _tight_pairs(code: CodeType, node: ast.AST) -> list[tuple[str, str] | None]:
    """For each comma of a list, the whole numbers that touch it on both sides, if any do."""
    source, found = _source(code), []
    for a, b in pairwise(getattr(node, "elts", [])):
        tight = _is_number(a) and _is_number(b) and a.end_col_offset + 1 == b.col_offset
        pair = (_text(source, a), _text(source, b)) if tight and a.lineno == b.lineno else None
        found.append(pair if pair and "." not in "".join(pair) else None)
    return found


@lru_cache(maxsize=256)
def _split_list(file: str, code: CodeType, instruction: int) -> str:
    """In [17,88, 28,92] the commas with no space after them are decimal ones."""
    for node in _passed(code, instruction):
        gaps = _tight_pairs(code, node)
        if len(pairs := list(filter(None, gaps))) > 1 and not any(map(all, pairwise(gaps))):
            return about_comma(*pairs[0])
    return ""


def _caret(frame: FrameType) -> str:
    cells = frame.f_globals.get("_ih")  # what IPython has run so far
    earlier = tuple(cell for cell in cells[:-1] if "=" in cell) if cells else ()
    return _caret_at(frame.f_code.co_filename, frame.f_code, frame.f_lasti, earlier)


@lru_cache(maxsize=256)
def _caret_at(file: str, code: CodeType, instruction: int, earlier: tuple[str, ...]) -> str:
    """Look in the arguments, and in what was last assigned to each name that they use."""
    source = _source(code)
    if not any("^" in text for text in (source, *earlier)):
        return ""
    pending = [(source, node) for node in _passed(code, instruction)]
    line = min((node.lineno for _, node in pending), default=0)
    assigned = {name: (cell, x) for cell in earlier for name, x in _assignments(cell)}
    assigned |= {name: (source, x) for name, x in _assignments(source) if x.lineno <= line}
    assigned = {name: x for name, x in assigned.items() if name not in code.co_varnames}
    for text, expression in pending:
        for node in ast.walk(expression):
            if isinstance(node, ast.Name) and node.id in assigned:
                pending.append(assigned.pop(node.id))
            elif isinstance(getattr(node, "op", None), ast.BitXor) and any(
                map(_is_number, ast.walk(node))
            ):
                typed = _text(text, node)
                return f"In Python ^ is not a power: write {typed.replace('^', '**')}, not {typed}."
    return ""


def _assignments(source: str) -> Iterator[tuple[str, ast.expr]]:
    """Each name that is assigned outside any block, with its value, in their order."""
    for node in _tree(source).body:
        for inner in ast.walk(node):  # even a loop leaves nothing of an earlier value
            if isinstance(inner, ast.Name) and isinstance(inner.ctx, ast.Store):
                yield inner.id, inner
        match node:
            case ast.Assign([ast.Name(name)], value):
                yield name, value
            case ast.Assign([ast.Tuple(names)], ast.Tuple(values)):
                yield from zip(map(ast.unparse, names), values, strict=False)


def _passed(code: CodeType, instruction: int) -> list[ast.expr]:
    """The arguments of the call, or the value of the assignment, that this instruction makes."""
    _, line, _, column = next(islice(code.co_positions(), instruction // 2, None))
    for node in ast.walk(_tree(_source(code))):
        match node:
            case ast.Call() if (node.end_lineno, node.end_col_offset) == (line, column):
                return [*node.args, *(keyword.value for keyword in node.keywords)]
            case ast.Assign([to], value) if (to.end_lineno, to.end_col_offset) == (line, column):
                return [value]
    return []


def _source(code: CodeType) -> str:
    return "".join(linecache.getlines(code.co_filename))


@lru_cache(maxsize=256)
def _tree(source: str) -> ast.Module:
    try:
        with warnings.catch_warnings(action="ignore"):  # Python has given them once already
            return ast.parse(source)
    except (SyntaxError, ValueError):
        return ast.Module([], [])


def _text(source: str, node: ast.AST) -> str:
    return ast.get_source_segment(source, node) or ""


def _is_number(node: ast.AST) -> bool:
    return isinstance(node, ast.Constant) and type(node.value) in (int, float)
