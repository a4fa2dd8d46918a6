"""Lecture 10: from the student's own file to a fitted law."""

import ast
import inspect
import math
from collections.abc import Mapping
from typing import Any

from relwidgets.course.figures.lecture_10 import FAMILIES, PUBLISHED, span
from relwidgets.drawing.estimates import both_plots
from relwidgets.drawing.lettering import literal, number
from relwidgets.drawing.panels import Lines
from relwidgets.drawing.scene import Scene
from relwidgets.lifetimes.data import FailureData
from relwidgets.lifetimes.families import Weibull
from relwidgets.lifetimes.files.reader import read_failures
from relwidgets.lifetimes.fitting import Fit, compare_laws, fit
from relwidgets.lifetimes.law import Law
from relwidgets.widgets.controls import Selector, Typed, Upload
from relwidgets.widgets.explorer import Explorer

File = tuple[str, bytes] | None
_BEST = "lowest AIC"
_SYMBOLS = {"rate": "λ", "t0": "t_0", "eta": "η", "mu": "μ", "sigma": "σ"}
_OPTIONS = [x for x in inspect.signature(read_failures).parameters if x not in ("source", "name")]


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


def as_code(law: Law) -> str:
    """A line that makes this law again in another notebook."""
    if isinstance(law, Weibull):
        # In this form, rounding m does not move the scale.
        return f"rw.Weibull.from_scale(m={law.m:.6g}, eta={law.eta:.6g})"
    return f"rw.{type(law).__name__}({', '.join(f'{k}={v:.6g}' for k, v in vars(law).items())})"


class OwnData(Explorer):
    """After an upload, ``data``, ``fit`` and ``law`` hold what the figure shows."""

    def __init__(self, start: Mapping[str, Any]) -> None:
        self._read: tuple[tuple[File, str], FailureData] | None = None
        self._outcome: Fit | str = ""
        controls = {
            "file": Upload("Upload a file", ".csv,.tsv,.txt,.xlsx"),
            "law": Selector("law", [*FAMILIES, _BEST]),
            "options": Typed("options", "only if asked for, such as failed=1"),
        }
        super().__init__("Your own data", self._draw, controls, start, self._new_file)

    @property
    def fit(self) -> Fit:
        if isinstance(self._outcome, str):
            raise ValueError(f"No law has been fitted. {self._outcome}")
        return self._outcome

    @property
    def law(self) -> Law:
        return self.fit.law

    @property
    def data(self) -> FailureData:
        return self._data(self.values["file"], self.values["options"])

    def _new_file(self, values: Mapping[str, Any], moved: str) -> Mapping[str, Any]:
        """Options that settled one file could silently misread the next."""
        before = self.values
        stale = moved == "file" and before["file"] and values["options"] == before["options"]
        return {"options": ""} if stale else {}

    def _data(self, file: File, options: str) -> FailureData:
        if file is None:
            if read_options(options):
                raise ValueError("The options are for reading a file. Upload one first.")
            return PUBLISHED["dialysis catheters"]
        if not self._read or self._read[0] != (file, options):
            data = read_failures(file[1], name=file[0], **read_options(options))
            self._read = (file, options), data
        return self._read[1]

    def _draw(self, file: File, law: str, options: str) -> Scene:
        """The uploaded failure data with the law fitted to them, as R(t) and on Weibull paper;
        or the reason why the file cannot be read or fitted."""
        try:
            data = self._data(file, options)
            result = compare_laws(data)[0] if law == _BEST else fit(FAMILIES[law], data)
        except ValueError as error:
            self._outcome = str(error)
            advice = "If the message names an option, type it into the box above and press Enter."
            panel = Lines(f"{literal(error)}\n\n{advice}", 350)
            return Scene([panel], {"law": "none yet"}, literal(error))
        self._outcome = result
        name = next(name for name, family in FAMILIES.items() if isinstance(result.law, family))
        source = file[0] if file else "An example, until you upload a file"
        account = " ".join([f"{source}. {data.summary()}.", *data.notes])
        note = " ".join([*result.cautions, f"To use this law elsewhere: {as_code(result.law)}"])
        plots = both_plots(data, result.law, name)
        return Scene([plots, Lines(literal(account), 60)], _results(result), literal(note))


def _results(result: Fit) -> dict[str, str]:
    results = {}
    for name, ends in result.intervals.items():
        symbol, value = _SYMBOLS.get(name, name), getattr(result.law, name)
        if name == "t0" and not 0 < value < math.inf:
            results[symbol] = "out of range"
        else:
            results |= {symbol: number(value), f"95% interval for {symbol}": span(ends)}
    return results | {"mean life T_s": number(result.law.mttf()), "AIC": number(result.aic, 5)}


def own_data(**start: Any) -> OwnData:
    """An upload button that takes a CSV, TSV or xlsx file to a fitted law and its plots.

    Keep the figure under a name, ``mine = rw.explorers.own_data()``, and ``mine.law`` is that law.
    """
    return OwnData(start)
