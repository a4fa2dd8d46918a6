"""One exercise as a form: its statement and diagram, and for each part an input and its buttons."""

from collections.abc import Callable
from functools import cache, partial
from typing import Any

import traitlets

from relwidgets.checking import Structure, diagnosis
from relwidgets.checking.records import Record
from relwidgets.checking.result import LABELS, Result
from relwidgets.checking.sheet import Variant
from relwidgets.widgets.forms.inputs import as_typed, input_for
from relwidgets.widgets.forms.keeping import Follower, KeptSheet
from relwidgets.widgets.forms.pictures import Figure
from relwidgets.widgets.forms.sketch import Sketch
from relwidgets.widgets.forms.tools import tools_for
from relwidgets.widgets.forms.working import panel
from relwidgets.widgets.page.card import Card, markdown, script, style
from relwidgets.wording import explained

EMPTY = "Give an answer first."


class Form(Card):
    """``exercise`` is what stays while the id does; ``parts`` holds each part's state."""

    exercise = traitlets.Dict().tag(sync=True)
    parts = traitlets.Dict().tag(sync=True)
    tool = traitlets.Dict().tag(sync=True)  # the one that is open: its label and its widget's id
    _esm = script("forms/inputs.js", "forms/form.js")
    _css = style("forms/form.css")

    def __init__(
        self, sheet: KeptSheet, id: str, on_verdict: Callable[[Result], None] | None = None
    ) -> None:
        self.sheet, self.id, self._on_verdict = sheet, id, on_verdict
        self.stills: Follower | None = None
        self.results: dict[str, Result] = {}
        self._variant: Variant | None = None
        self._student: str | None = None
        self._panels: dict[str, str] = {}  # by part, the solution wanted: "own" or "other"
        self._sketches: dict[str, Sketch] = {}
        self._turns = dict.fromkeys(sheet.parts(id), 0)
        self._state: object = None
        self._tools: dict[str, Callable[[], Any]] = {}
        super().__init__(**self._changes())

    def refresh(self) -> None:
        """Bring the form, and the outputs that are saved for it, up to date with the sheet."""
        with self.hold_sync():  # Outputs first: whoever saves on seeing a verdict has its record.
            self._draw()
            if self.stills:
                self.stills.refresh()

    def preview(self, key: str, text: str) -> str:
        return self.sheet.question(key).preview(text)

    def on_preview(self, key: str, text: str) -> None:
        super().on_preview(key, text)
        diagnosis.prepare(self.sheet.declaration(key), self.sheet.variant(key), key)  # as they type

    def on_check(self, part: str, text: str) -> None:
        self._turns[part] += 1
        answer = self._sketches[part].editor.system if part in self._sketches else text
        try:
            result = self.sheet.submit(part, answer, self.refresh)
        except Exception as error:
            if self.parts[part]["turn"] != self._turns[part]:  # or the page would go on waiting
                self.send({"part": part, "note": explained(error)})
            raise
        if result.status == "blank":
            self.send({"part": part, "note": EMPTY})
        elif self._on_verdict:
            self._on_verdict(result)

    def on_repeat(self) -> None:
        """The page has waited long for a verdict, which may have been lost on the way."""
        self.send_state("parts")

    def on_draft(self, part: str, text: str) -> None:
        if self.sheet.memory:
            self.sheet.memory.keep_draft(self.sheet.student, part, text)

    def on_hint(self, part: str) -> None:
        self.sheet.hints(part, more=True)
        self._draw()

    def on_solution(self, part: str, which: str = "") -> None:
        """Open or close the panel; or, from its buttons, show the "own" or the "other" solution."""
        if which == "own":
            self.sheet.reveal(part)
        if which or part not in self._panels:
            self.sheet.question(part).worked()  # If it is faulty, the form must not be left so.
            self._panels[part] = which or "own"
        else:
            del self._panels[part]
        self._draw()

    def on_tool(self, label: str) -> None:
        """Open a tool, as it was left; or close it."""
        is_open = self.tool.get("label") == label
        self.tool = {} if is_open else {"label": label, "widget": self._tools[label]().model_id}

    def _draw(self) -> None:
        with self.hold_sync():
            for name, value in self._changes().items():
                setattr(self, name, value)

    def _changes(self) -> dict[str, Any]:
        sheet = self.sheet
        changes: dict[str, Any] = {}
        variant, ids = sheet.variant(self.id), sheet.parts(self.id)
        if variant is not self._variant or sheet.student != self._student:
            self._panels.clear()
            self._variant, self._student = variant, sheet.student
            changes = {"exercise": self._exercise(variant, ids), "tool": {}}
        stands = sheet.standing()
        warning = sheet.memory.warning if sheet.memory and any(map(stands.get, ids)) else ""
        progress = [(stands.get(id), sheet.hints(id), self._turns.get(id)) for id in variant.parts]
        if self._state != (state := [progress, dict(self._panels), warning]) or changes:
            self._state = state
            self.results = {id: sheet.result(id) for id in ids}
            changes["parts"] = {id: self._part(id, stands.get(id), warning) for id in ids}
        return changes

    def _exercise(self, variant: Variant, ids: list[str]) -> dict[str, Any]:
        figure = Figure(variant.exercise.figure)
        tools = tools_for(self.sheet, self.id, figure)
        self._tools = {label: cache(make) for label, make in tools.items()}
        parts = [
            {
                "id": id,
                "letter": id[-1] if len(variant.parts) > 1 else "",
                "prompt": markdown(variant.parts[id].text),
                "has_hints": bool(variant.parts[id].hints),
                "has_solution": bool(variant.parts[id].solution),
                **self._input(id, figure),
            }
            for id in ids
        ]
        return {
            "student": self.sheet.student,
            "label": self.sheet.label,
            "name": self.sheet.declaration(self.id).id,
            "statement": markdown(variant.exercise.statement),
            "figure": "" if parts[0].get("diagram") else figure.html(),
            "parts": parts,
            "tools": list(tools),
        }

    def _input(self, part: str, figure: Figure) -> dict[str, Any]:
        """A part's input, with anything that was left in it unchecked."""
        sheet, question = self.sheet, self.sheet.question(part)
        record = sheet.standing().get(part) or Record(sheet.name, sheet.student)
        text = sheet.memory.draft(sheet.student, part, record.time or 0) if sheet.memory else ""
        draft = {"text": text, "reading": self.reading(part, text)} if text else None
        if not isinstance(question, Structure):
            return {**input_for(question, figure), "draft": draft}
        sketch = Sketch(question, record.answer, text, partial(self._redrawn, part))
        self._sketches[part] = sketch
        return {"kind": "drawing", "widget": sketch.widget.model_id, "draft": draft}

    def _redrawn(self, part: str, drawing: str) -> None:
        self.send({"part": part, "note": "Press Check when your diagram is ready."})
        self.on_draft(part, drawing)

    def _part(self, id: str, record: Record | None, warning: str) -> dict[str, Any]:
        result, question, hints = self.results[id], self.sheet.question(id), self.sheet.hints(id)
        text = as_typed(question, record, result)
        if id in self._sketches:
            self._sketches[id].show(record.answer if record else None, result)
        sign, words = LABELS[result.status].split(" ", 1)
        lines = [f"**Hint {number}.** {hint}" for number, hint in enumerate(hints, 1)]
        if hints and len(hints) == len(question.hints) and (section := self.sheet.section(id)):
            lines.append(f"*The method is in {section}.*")
        reading = self.reading(id, text) if result.read_as else {"latex": ""}
        shows_reading = result.read_as not in ("", text) and not reading.get("latex")
        return {
            "text": text,
            "reading": reading,
            "status": result.status,
            "verdict": "" if result.status == "blank" else f"{sign} {words.capitalize()}.",
            "message": result.message if shows_reading else result.advice,
            "warning": warning if record else "",
            "turn": self._turns.get(id, 0),
            "hints": markdown("\n\n".join(lines)),
            "hints_left": len(question.hints) - len(hints),
            "solution": panel(self.sheet, id, self._panels[id]) if id in self._panels else None,
        }
