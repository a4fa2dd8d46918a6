"""A student's own file in a live figure: lists to choose its columns from, and its first rows."""

import ast
import inspect
import math
from collections.abc import Mapping
from typing import Any

from relwidgets.drawing.lettering import literal
from relwidgets.drawing.panels import Lines, Table
from relwidgets.drawing.scene import Panel
from relwidgets.lifetimes.data import FailureData
from relwidgets.lifetimes.files import reader
from relwidgets.lifetimes.files.columns import Column
from relwidgets.lifetimes.files.records import Reading, Records
from relwidgets.widgets.controls import Menu

File = tuple[str, bytes]
AUTOMATIC, NONE = "automatic", "(none)"
_LABELS = {
    "time": "time",
    "status": "status",
    "failed": "a failure is marked",
    "count": "count",
    "lower": "lower",
    "upper": "upper",
    "inspected": "inspected",
    "start": "start",
    "end": "end",
}
_ALWAYS = ("time", "status", "count")  # the other lists appear when they are used or asked for
_OPTIONS = [
    x for x in inspect.signature(reader.read_failures).parameters if x not in ("source", "name")
]
_ROWS, _COLUMNS, _HEIGHT = 5, 6, 150


def menus() -> dict[str, Menu]:
    return {name: Menu(label, [AUTOMATIC], AUTOMATIC) for name, label in _LABELS.items()}


def read_options(text: str) -> dict[str, Any]:
    """Keyword arguments as typed, such as ``failed=1, decimal=','``. Nothing is executed."""
    typed = text.translate(str.maketrans("‘’‚“”„", "'''\"\"\"")).strip().rstrip(".")
    try:
        call = ast.parse(f"f({typed})", mode="eval").body
        if not isinstance(call, ast.Call) or call.args or not isinstance(call.func, ast.Name):
            raise ValueError
        options = {str(word.arg): ast.literal_eval(word.value) for word in call.keywords}
    except (SyntaxError, ValueError, TypeError, RecursionError, MemoryError):
        raise ValueError(
            f"The options {text!r} cannot be read. Write name=value, with text in quotation marks "
            "and commas between options, as in: failed=1, decimal=','"
        ) from None
    if unknown := [name for name in options if name not in _OPTIONS]:
        raise ValueError(f"There is no option {unknown[0]!r}. There are: {', '.join(_OPTIONS)}.")
    return options


class Attempt:
    """One try at reading a file. It keeps as much as was learnt before any ``problem``."""

    def __init__(self, file: File, typed: str, chosen: Mapping[str, str]) -> None:
        self.data: FailureData | None = None
        self.problem, self._chosen = "", chosen
        self._reading: Reading | None = None
        self._records: Records | None = None
        try:
            options = {"source": file[1], "name": file[0], **read_options(typed)}
            self._reading = reader.open_table(options)
            if arguments := self._arguments():
                options |= arguments
                self._reading = reader.open_table(options)
            self._records = reader.read_records(self._reading, options)
            self.data = reader.as_failure_data(self._reading, self._records)
        except ValueError as error:
            self.problem = str(error)

    def _columns(self) -> dict[str, Column]:
        """By the names that the lists show."""
        columns = self._reading.columns.all if self._reading else []
        headings = [AUTOMATIC, NONE, "", *(column.heading for column in columns)]
        return {
            c.heading if headings.count(c.heading) == 1 else f"column {c.index + 1}": c
            for c in columns
        }

    def _arguments(self) -> dict[str, Any]:
        columns, found = self._columns(), dict[str, Any]()
        for name, choice in self._chosen.items():
            if choice == NONE:
                found[name] = False
            elif choice != AUTOMATIC:
                is_column = name != "failed" and choice in columns
                found[name] = columns[choice].index + 1 if is_column else choice
        return found

    def options(self, name: str) -> list[str]:
        """What one of the lists offers."""
        roles = self._reading.columns.roles if self._reading else {}
        columns, choice = self._columns(), self._chosen[name]
        wanted = choice != AUTOMATIC or f"{name}=" in self.problem
        offered: list[str] = []
        if name == "failed":
            offered = sorted(roles["status"].values)[:20] if wanted and "status" in roles else []
        elif len(columns) > 1 and (wanted or name in _ALWAYS or name in roles):
            offered = [*columns, *[NONE] * (name != "time")]
        return list(dict.fromkeys([AUTOMATIC, *offered, choice]))

    def preview(self) -> Panel:
        """The first rows, with what each column was used for and what each row was taken to say."""
        if not self._reading:
            return Lines("", _HEIGHT)
        roles = {column.index: role for role, column in self._reading.columns.roles.items()}
        named = self._columns()
        shown = sorted(named, key=lambda name: named[name].index not in roles)[:_COLUMNS]
        columns = {name: column for name, column in named.items() if name in shown}
        rows = [["used as", *(roles.get(c.index, "–") for c in columns.values()), ""]]
        for i, row in enumerate(self._reading.columns.table.rows[:_ROWS]):
            cells = [_short(column.cells[i]) for column in columns.values()]
            rows.append([str(row.number), *cells, self._meaning(i)])
        return Table(["row", *map(_short, columns), "read as"], rows, chosen=0, height=_HEIGHT)

    def _meaning(self, i: int) -> str:
        parts = []
        for cohort in self._records.cohorts if self._records else []:
            low, high, units = cohort.low[i], cohort.high[i], cohort.units[i]
            if low == high:
                fate = f"failed at {low:g}"
            elif math.isinf(high):
                fate = f"running at {low:g}"
            else:
                fate = f"failed between {low:g} and {high:g}" if low else f"failed before {high:g}"
            parts += [f"{units} {fate}"] if units else []
        return ", ".join(parts) or ("no units" if self._records else "?")


def _short(text: str) -> str:
    text = " ".join(text.split())
    return literal(text if len(text) <= 20 else text[:19] + "…")
