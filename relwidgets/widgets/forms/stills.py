"""The outputs beside the widgets: what is saved, graded, and read where there is no kernel."""

from html import escape
from typing import Any

from relwidgets.checking import output, records
from relwidgets.checking.result import COLOURS, LABELS
from relwidgets.checking.sheet import Variant
from relwidgets.widgets.forms.form import Form
from relwidgets.widgets.forms.keeping import KeptSheet
from relwidgets.widgets.forms.pictures import Figure
from relwidgets.widgets.page.still import Still


def kept(sheet: KeptSheet) -> dict[str, Any]:
    """Metadata with a copy of every answer, so that none depends on its own cell's output."""
    stands = sheet.standing() if sheet.graded else {}
    return {"kept": list(map(records.as_fields, stands.values()))}


class Statement:
    """An exercise's text and its figure, which follow the id."""

    def __init__(self, sheet: KeptSheet, id: str) -> None:
        self.sheet, self.id = sheet, id
        self._text, self._figure = Still(), Still()
        self._variant: Variant | None = None
        self.refresh()

    def refresh(self) -> None:
        variant, is_new = self.sheet.variant(self.id), self._variant is None
        if variant is not self._variant:
            self._variant = variant
            self._text.show(self._data())
            figure = Figure(variant.exercise.figure)
            if still := figure.still():
                self._figure.show(*still)
            elif is_new:
                self._show_live(figure)

    def close(self) -> None:
        """An output needs no closing."""

    def _data(self) -> dict[str, Any]:
        return output.as_markdown(self.sheet.statement(self.id))

    def _show_live(self, figure: Figure) -> None:
        output.publish_figure(figure.thing)


class FormStills(Statement):
    """A form's outputs: the widget with the statement behind it, the figure, and each answer.

    While the widget lives, its style sheet hides the others.
    """

    def __init__(self, form: Form, text: str = "") -> None:
        self.form, self.text = form, text
        self._answers = {part: Still() for part in form.sheet.parts(form.id)}
        self._live: Figure | None = None
        super().__init__(form.sheet, form.id)
        if self._live:
            super()._show_live(self._live)

    def refresh(self) -> None:
        self.sheet = self.form.sheet
        super().refresh()
        stands = self.sheet.standing()
        for part, still in self._answers.items():
            record = stands.get(part)
            if record is None or not (record.form or record.revealed):
                still.show({"text/html": '<div class="rw-saved"></div>', "text/plain": ""})
                continue
            result = self.form.results[part]
            text = f"{part} {LABELS[result.status]}. {result.message}"
            html = output.panel(escape(text), COLOURS[result.status])
            data, metadata = records.as_output(record) if self.sheet.graded else ({}, {})
            shown = {"text/html": f'<div class="rw-saved">{html}</div>', "text/plain": text}
            still.show(shown | data, metadata)

    def _data(self) -> dict[str, Any]:
        text = self.text or f"{self.sheet.statement(self.id)}\n\n*Run this cell to answer.*"
        return self.form.bundle() | output.as_markdown(text)

    def _show_live(self, figure: Figure) -> None:
        self._live = figure  # after the answers, where the style sheet does not hide it


class ScoreStill:
    """The table of ``sheet.score()``, which follows the forms."""

    def __init__(self, sheet: KeptSheet) -> None:
        self.sheet, self.score, self._still = sheet, sheet.standing_score(), Still()
        self.score._shown_in = output.shell().execution_count
        self._still.show(self.score._bundle(), {records.MIME: kept(sheet)})

    def refresh(self) -> None:
        if self.sheet.is_in_use:
            self._still.show(
                self.sheet.standing_score()._bundle(), {records.MIME: kept(self.sheet)}
            )

    def close(self) -> None:
        """An output needs no closing."""
