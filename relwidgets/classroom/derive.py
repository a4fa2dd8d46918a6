"""An exercise sheet is its solutions with the solving taken out. Cell tags say what goes.

============  =========================================================================
``solution``  The cell is dropped.
``work``      The cell becomes room to work. A function keeps its ``def`` and docstring.
``answer``    Only the ``sheet.check("id", ...)`` lines remain, with the answer blank. Those
              of parts that a ``sheet.ask`` shows go too, unless they check a function.
``example``   The cell is kept although it checks an answer.
============  =========================================================================

Solutions fix their numbers with ``student=False``; the sheet gets ``student=""`` to fill in.
"""

import ast
import copy
import re
from string import ascii_lowercase

from relwidgets.classroom.notebooks import Cell, Notebook, tags, tidy

ROOM = {"code": "# Room to work.", "markdown": "*Room for your reasoning.*", "raw": ""}
TITLE_SUFFIX = re.compile(r"^(#+ .*?): solutions[ \t]*$", re.IGNORECASE | re.MULTILINE)


def derive(solutions: Notebook) -> Notebook:
    """Return the student's version of a solutions notebook, not yet run."""
    sheet = copy.deepcopy(solutions)
    code = [_tree(cell["source"]) for cell in sheet["cells"] if _is_kept_code(cell)]
    cells = []
    for number, cell in enumerate(sheet["cells"], start=1):
        if "solution" in tags(cell):
            continue
        try:
            cell["source"] = _student_source(cell, code)
        except ValueError as error:
            raise ValueError(f"cell {number} {error}") from None
        if "answer" in tags(cell) and not cell["source"]:
            continue
        if cell["cell_type"] == "code":
            cell["source"] = re.sub(r"\bstudent\s*=\s*False\b", 'student=""', cell["source"])
            cell.update(outputs=[], execution_count=None)
        elif "work" in tags(cell):
            cell.pop("attachments", None)
        cells.append(cell)
    sheet["cells"] = cells
    _retitle(cells)
    tidy(sheet)
    return sheet


def _retitle(cells: list[Cell]) -> None:
    for cell in cells:
        if cell["cell_type"] == "markdown" and re.search(r"(?m)^#+ ", cell["source"]):
            cell["source"] = TITLE_SUFFIX.sub(r"\1", cell["source"], count=1)
            return


def _is_kept_code(cell: Cell) -> bool:
    return cell["cell_type"] == "code" and "solution" not in tags(cell)


def _student_source(cell: Cell, notebook: list[ast.Module]) -> str:
    source = cell["source"]
    code = source if cell["cell_type"] == "code" else ""
    if "answer" in tags(cell):
        if not _checks(code):
            raise ValueError("is tagged 'answer' but holds no valid sheet.check(\"id\", answer)")
        in_code = [call for call in _checks(code) if not _has_form(call, notebook)]
        return "\n".join(_blanked(code, call) for call in in_code)
    if "work" in tags(cell):
        functions = [node for node in _tree(code).body if isinstance(node, ast.FunctionDef)]
        return "\n\n\n".join(_outline(code, node) for node in functions) or ROOM[cell["cell_type"]]
    if "example" not in tags(cell) and any(map(_is_answered, _checks(code))):
        raise ValueError("would give an answer away: tag it 'answer', 'solution' or 'example'")
    return source


def _tree(code: str) -> ast.Module:
    """Parse a cell, reading IPython's ``%magic`` and ``!shell`` lines as comments."""
    for text in (code, re.sub(r"(?m)^[%!]", "#", code)):
        try:
            return ast.parse(text)
        except SyntaxError:
            continue
    return ast.Module(body=[], type_ignores=[])


def _checks(code: str) -> list[ast.Call]:
    return _calls(_tree(code), "check")


def _calls(tree: ast.Module, method: str) -> list[ast.Call]:
    """The calls of a method that begin with a literal id."""
    calls = [
        node
        for node in ast.walk(tree)
        if isinstance(node, ast.Call)
        and isinstance(node.func, ast.Attribute)
        and node.func.attr == method
        and node.args
        and isinstance(node.args[0], ast.Constant)
    ]
    return sorted(calls, key=lambda call: (call.lineno, call.col_offset))


def _has_form(check: ast.Call, notebook: list[ast.Module]) -> bool:
    """Whether the student can give this check's answer in a form. A function needs a cell."""
    asked = {_id(call) for tree in notebook for call in _calls(tree, "ask")}
    defined = {n.name for tree in notebook for n in tree.body if isinstance(n, ast.FunctionDef)}
    is_function = any(isinstance(x, ast.Lambda) or ast.unparse(x) in defined for x in _given(check))
    return not is_function and bool({_id(check), _id(check).rstrip(ascii_lowercase)} & asked)


def _id(call: ast.Call) -> str:
    return str(ast.literal_eval(call.args[0])).strip().casefold()


def _given(call: ast.Call) -> list[ast.expr]:
    return [*call.args[1:], *(keyword.value for keyword in call.keywords)]


def _is_answered(call: ast.Call) -> bool:
    return any(ast.unparse(answer) not in ("...", "None") for answer in _given(call))


def _blanked(code: str, call: ast.Call) -> str:
    method, exercise = (ast.get_source_segment(code, node) for node in (call.func, call.args[0]))
    return f"{method}({exercise}, ...)"


def _outline(code: str, function: ast.FunctionDef) -> str:
    """Return the function's first line and docstring, with ``...`` for its body."""
    returns = f" -> {ast.unparse(function.returns)}" if function.returns else ""
    lines = [f"def {function.name}({ast.unparse(function.args)}){returns}:"]
    if ast.get_docstring(function) is not None:
        lines.append(f"    {ast.get_source_segment(code, function.body[0])}")
    return "\n".join([*lines, "    ..."])
