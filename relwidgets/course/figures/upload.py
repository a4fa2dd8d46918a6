"""Lecture 10: from the student's own file to a fitted law."""

import inspect
import math
from collections.abc import Mapping
from typing import Any

from relwidgets.course.datasets import as_file
from relwidgets.course.figures.lecture_10 import FAMILIES, PUBLISHED, span
from relwidgets.drawing.estimates import both_plots
from relwidgets.drawing.lettering import literal, number
from relwidgets.drawing.panels import Lines
from relwidgets.drawing.scene import Scene
from relwidgets.lifetimes.data import FailureData
from relwidgets.lifetimes.families import Weibull
from relwidgets.lifetimes.fitting import Fit, compare_laws, fit
from relwidgets.lifetimes.law import Law
from relwidgets.widgets.controls import Selector, Typed, Upload
from relwidgets.widgets.explorer import Explorer
from relwidgets.widgets.own_file import AUTOMATIC, Attempt, File, menus

_BEST = "lowest AIC"
_SYMBOLS = {"rate": "λ", "t0": "t_0", "eta": "η", "mu": "μ", "sigma": "σ"}
_ADVICE = (
    "Choose columns from the lists above. If the message names another option, type it into the "
    "box and press Enter."
)


def as_code(law: Law) -> str:
    """A line that makes this law again in another notebook."""
    if isinstance(law, Weibull):
        # In this form, rounding m does not move the scale.
        return f"rw.Weibull.from_scale(m={law.m:.6g}, eta={law.eta:.6g})"
    values = [
        f"{name}={getattr(law, name):.6g}" for name in inspect.signature(type(law)).parameters
    ]
    return f"rw.{type(law).__name__}({', '.join(values)})"


class OwnData(Explorer):
    """After an upload, ``data``, ``fit`` and ``law`` hold what the figure shows."""

    def __init__(self, start: Mapping[str, Any]) -> None:
        self._menus, self._key = menus(), object()
        self._outcome: Fit | str = ""
        controls = {
            "file": Upload("Upload a file", ".csv,.tsv,.txt,.xlsx,.xls,.ods"),
            "law": Selector("law", [*FAMILIES, _BEST]),
            **self._menus,
            "options": Typed("options", "only if asked for, such as decimal=','"),
        }
        super().__init__("Your own data", self._draw, controls, start, self._new_file)

    @property
    def fit(self) -> Fit:
        """The fit that is shown, as ``rw.fit`` gives it."""
        if isinstance(self._outcome, str):
            raise ValueError(f"No law has been fitted. {self._outcome}")
        return self._outcome

    @property
    def law(self) -> Law:
        """The fitted law."""
        return self.fit.law

    @property
    def data(self) -> FailureData:
        """The records, as ``rw.read_failures`` gives them."""
        if not self._attempt.data:
            raise ValueError(self._attempt.problem)
        return self._attempt.data

    def _new_file(self, values: Mapping[str, Any], moved: str) -> Mapping[str, Any]:
        """Answers that settled one file, or one column, could silently misread the next."""
        before, stale = self.values, {}
        if moved == "file" and before["file"]:
            stale = {"options": "", **dict.fromkeys(self._menus, AUTOMATIC)}
        elif moved == "status":
            stale = {"failed": AUTOMATIC}
        return {name: blank for name, blank in stale.items() if values[name] == before[name]}

    def _read(self, file: File | None, options: str, chosen: dict[str, str]) -> None:
        if self._key == (file, options, chosen):
            return
        self._key = file, options, chosen
        self._attempt = Attempt(file or as_file("dialysis_catheters"), options, chosen)
        if not file and options.strip():
            self._attempt.data = None
            self._attempt.problem = "The options are for reading a file. Upload one first."
        elif not file:
            self._attempt.data = PUBLISHED["dialysis catheters"]
        for name, menu in self._menus.items():
            menu.options = self._attempt.options(name) if file else [chosen[name]]

    def _draw(self, file: File | None, law: str, options: str, **chosen: str) -> Scene:
        """The first rows of the uploaded file, and its failure data with the law fitted to them,
        as R(t) and on Weibull paper; or the reason why the file cannot be read or fitted."""
        self._read(file, options, chosen)
        preview = self._attempt.preview()
        try:
            data = self.data
            result = compare_laws(data)[0] if law == _BEST else fit(FAMILIES[law], data)
        except ValueError as error:
            self._outcome = str(error)
            advice = "" if self._attempt.data else _ADVICE
            panel = Lines(f"{literal(error)}\n\n{advice}", 350)
            return Scene([preview, panel], {"law": "none yet"}, literal(error))
        self._outcome = result
        name = next(name for name, family in FAMILIES.items() if isinstance(result.law, family))
        source = file[0] if file else "An example, until you upload a file"
        account = " ".join([f"{source}. {data.summary()}.", *data.notes])
        note = " ".join([*result.cautions, f"To use this law elsewhere: {as_code(result.law)}"])
        panels = [preview, Lines(literal(account), 60)]
        return Scene([*panels, both_plots(result, name)], _results(result), literal(note))


def _results(result: Fit) -> dict[str, str]:
    results = {}
    for name, ends in result.intervals.items():
        symbol, value = _SYMBOLS.get(name, name), getattr(result.law, name)
        if name == "t0" and not 0 < value < math.inf:
            results[symbol] = "out of range"
        else:
            results |= {symbol: number(value), f"95% interval for {symbol}": span(ends)}
    return results | {"mean life T_s": number(result.law.mttf()), "AIC": number(result.aic, 5)}


def own_data(
    *, file: File | None = None, law: str = "Weibull", options: str = "", **columns: str
) -> OwnData:
    """A live figure that takes your own table of failures to a fitted law (lecture 10).

    Parameters
    ----------
    file : (name, bytes), optional
        A CSV, xlsx, xls or ods file, as the upload button gives it.
    law : str
        "Weibull", "exponential", "Rayleigh", "log-normal" or "lowest AIC".
    options : str
        Arguments of ``rw.read_failures``, as typed into the figure's box.
    **columns : str
        Choices in its lists, such as ``time="Hours"``.

    Returns
    -------
    Explorer
        Keep it under a name: its ``data``, ``fit`` and ``law`` follow each upload.

    Examples
    --------
    >>> mine = own_data(file=("pumps.csv", b"hours\\n100\\n300"), law="exponential")
    >>> mine.law.mttf()
    200.0
    """
    return OwnData({"file": file, "law": law, "options": options, **columns})
