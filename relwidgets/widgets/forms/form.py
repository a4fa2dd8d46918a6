"""One exercise as a form: its statement and diagram, and for each part an input and its buttons."""

from collections.abc import Callable, Mapping
from typing import Any

import traitlets

from relwidgets.checking import Choice, Count, Cuts, Formula, Function, Number, Paths, worksheet
from relwidgets.checking.question import Question
from relwidgets.checking.records import Record
from relwidgets.checking.result import LABELS, Result
from relwidgets.checking.sheet import Variant
from relwidgets.widgets.forms.keeping import Follower, KeptSheet
from relwidgets.widgets.forms.pictures import Figure
from relwidgets.widgets.page.card import Card, markdown, script, style

EMPTY = "Give an answer first."
TRY_FIRST = "Have a go first. Any answer, right or wrong, opens the explanation."


class Form(Card):
    """``exercise`` is what stays while the id does; ``parts`` holds each part's state."""

    exercise = traitlets.Dict().tag(sync=True)
    parts = traitlets.Dict().tag(sync=True)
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
        self._panels: dict[str, str] = {}  # by part: "own", "other" or "offer"
        self._turns = dict.fromkeys(sheet.parts(id), 0)
        self._state: object = None
        super().__init__(**self._changes())

    def refresh(self) -> None:
        """Bring the form, and the outputs that are saved for it, up to date with the sheet."""
        self._draw()
        if self.stills:
            self.stills.refresh()

    def preview(self, key: str, text: str) -> str:
        return self.sheet.question(key).preview(text)

    def on_check(self, part: str, text: Any) -> None:
        self._turns[part] += 1
        result = self.sheet.submit(part, text, self._draw)
        if result.status == "blank":
            self.send({"part": part, "note": EMPTY})
        elif self._on_verdict:
            self._on_verdict(result)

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
            self._panels[part] = which or "own"
        else:
            del self._panels[part]
        self._draw()

    def _draw(self) -> None:
        with self.hold_sync():
            for name, value in self._changes().items():
                setattr(self, name, value)

    def _changes(self) -> dict[str, Any]:
        sheet, changes = self.sheet, {}
        variant, ids = sheet.variant(self.id), sheet.parts(self.id)
        if variant is not self._variant or sheet.student != self._student:
            self._panels.clear()
            self._variant, self._student = variant, sheet.student
            changes["exercise"] = self._exercise(variant, ids)
        stands = sheet.standing()
        warning = sheet.memory.warning() if sheet.memory and any(map(stands.get, ids)) else ""
        progress = [(stands.get(id), sheet.hints(id), self._turns.get(id)) for id in variant.parts]
        if changes or self._state != (state := [progress, dict(self._panels), warning]):
            self._state = None if changes else state
            self.results = {id: sheet.result(id) for id in ids}
            changes["parts"] = {id: self._part(id, stands.get(id), warning) for id in ids}
        return changes

    def _exercise(self, variant: Variant, ids: list[str]) -> dict[str, Any]:
        figure = Figure(variant.exercise.figure)
        parts = [
            {
                "id": id,
                "letter": id[-1] if len(variant.parts) > 1 else "",
                "prompt": markdown(variant.parts[id].text),
                "draft": self._draft(id),
                "has_hints": bool(variant.parts[id].hints),
                "has_solution": bool(variant.parts[id].solution),
                **_input(variant.parts[id], figure),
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
        }

    def _draft(self, part: str) -> dict[str, Any] | None:
        memory, record = self.sheet.memory, self.sheet.standing().get(part)
        text = memory and memory.draft(self.sheet.student, part, (record and record.time) or 0)
        return {"text": text, "reading": self.reading(part, text)} if text else None

    def _part(self, id: str, record: Record | None, warning: str) -> dict[str, Any]:
        result, question, hints = self.results[id], self.sheet.question(id), self.sheet.hints(id)
        text = _as_typed(question, record, result)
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
            "solution": self._solution(id) if id in self._panels else None,
        }

    def _solution(self, part: str) -> dict[str, Any]:
        """The panel's text, and which solutions its buttons offer."""
        sheet, is_open = self.sheet, self.sheet.is_open(part)
        if is_open and self._panels[part] == "own":
            return {"html": markdown(sheet.question(part).worked()), "title": "Solution"}
        if sheet.solutions == "attempt":
            return {"html": markdown(TRY_FIRST)}
        other, is_withheld = sheet.other_numbers(part), sheet.solutions == "withheld"
        if other and (is_withheld or self._panels[part] == "other"):
            question = other.parts[part]
            html = markdown(other.exercise.statement) + Figure(other.exercise.figure).html()
            return {
                "title": "The same with other numbers",
                "html": f"{html}{markdown(question.text)}<hr>{markdown(question.worked())}",
            }
        if is_withheld:
            return {"html": markdown(f"{worksheet.NO_OTHER} {worksheet.WITHHELD}")}
        stake = " and ".join(sheet.at_stake(part))
        free = "The working for other numbers is free." if other else worksheet.NO_OTHER
        terms = (
            f"{free} Your own is free once your answer is right. If you look at it now, "
            f"your teacher will see that, and **{stake} will earn no point**."
        )
        return {"html": markdown(terms), "offer": {"other": other is not None}}


def _input(question: Question, figure: Figure) -> dict[str, Any]:
    """Which input suits a question, and what that needs to know."""
    match question:
        case Choice():
            options = question.options
            texts = options if isinstance(options, Mapping) else dict.fromkeys(options, "")
            listed = [{"value": str(key), "html": markdown(text)} for key, text in texts.items()]
            return {"kind": "choice", "options": listed}
        case Paths() | Cuts():
            diagram = figure.clickable({str(name) for one in question.answer for name in one})
            return {"kind": "sets", "noun": question.noun, "diagram": diagram}
        case Function():
            return {"kind": "cell"}
        case Formula():
            return {"kind": "text", "placeholder": f"A formula in {', '.join(question.variables)}"}
        case Number():
            what = "A probability" if question.is_probability else "A number"
            what = "A whole number" if isinstance(question, Count) else what
            return {"kind": "text", "placeholder": what, "unit": question.unit}
    return {"kind": "text", "wide": True}


def _as_typed(question: Question, record: Record | None, result: Result) -> str:
    """The answer that stands, as its input shows it."""
    answer = record.answer if record and isinstance(record.answer, dict) else {}
    if isinstance(question, Choice) or "data" in answer:
        return result.read_as
    return str(answer.get("text", answer.get("number", "")))
