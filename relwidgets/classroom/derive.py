"""An exercise sheet is its solutions with the solving taken out. Cell tags say what goes.

============  =========================================================================
``solution``  The cell is dropped.
``work``      The cell becomes room to work. A function keeps its ``def`` and docstring.
``answer``    Only the ``sheet.check("id", ...)`` lines remain, with the answer blank.
``example``   The cell is kept although it checks an answer.
============  =========================================================================

Solutions fix their numbers with ``student=False``; the sheet gets ``student=""`` to fill in.
"""

import ast
import copy
import re

from relwidgets.classroom.notebooks import Cell, Notebook, tags, tidy

ROOM = {"code": "# Room to work.", "markdown": "*Room for your reasoning.*", "raw": ""}
TITLE_SUFFIX = re.compile(r"^(#+ .*?): solutions[ \t]*$", re.IGNORECASE | re.MULTILINE)


def derive(solutions: Notebook) -> Notebook:
    """Return the student's version of a solutions notebook, not yet run."""
    sheet = copy.deepcopy(solutions)
    cells = []
    for number, cell in enumerate(sheet["cells"], start=1):
        if "solution" in tags(cell):
            continue
        try:
            cell["source"] = _student_source(cell)
        except ValueError as error:
            raise ValueError(f"cell {number} {error}") from None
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


def _student_source(cell: Cell) -> str:
    source = cell["source"]
    code = source if cell["cell_type"] == "code" else ""
    if "answer" in tags(cell):
        if not _checks(code):
            raise ValueError("is tagged 'answer' but holds no valid sheet.check(\"id\", answer)")
        return "\n".join(_blanked(code, call) for call in _checks(code))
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
    calls = [
        node
        for node in ast.walk(_tree(code))
        if isinstance(node, ast.Call)
        and isinstance(node.func, ast.Attribute)
        and node.func.attr == "check"
        and node.args
        and isinstance(node.args[0], ast.Constant)
    ]
    return sorted(calls, key=lambda call: (call.lineno, call.col_offset))


def _is_answered(call: ast.Call) -> bool:
    answers = [*call.args[1:], *(keyword.value for keyword in call.keywords)]
    return any(ast.unparse(answer) not in ("...", "None") for answer in answers)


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
