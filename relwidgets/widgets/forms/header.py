"""The head of a sheet: whose numbers these are, and how far the student has come."""

from typing import Any

import traitlets

from relwidgets.checking import records
from relwidgets.checking.score import MARKS
from relwidgets.widgets.forms.keeping import KeptSheet
from relwidgets.widgets.forms.stills import kept
from relwidgets.widgets.page.card import Card, script, style
from relwidgets.widgets.page.still import Still


class Header(Card):
    """Shows itself when made. Its output holds the opening record, with a copy of every answer."""

    state = traitlets.Dict().tag(sync=True)
    _esm = script("forms/header.js")
    _css = style("forms/header.css")

    def __init__(self, sheet: KeptSheet) -> None:
        self.sheet, self._still = sheet, Still()
        super().__init__(state=self._state())
        self._save()

    def refresh(self) -> None:
        if self.sheet.opening != self._opening:
            self._save()
        self.state = self._state()

    def on_student(self, id: str) -> None:
        if not self.sheet.id_is_fixed:
            self.sheet.set_student(id)

    def _state(self) -> dict[str, Any]:
        sheet, score = self.sheet, self.sheet.standing_score()
        return {
            "title": f"Sheet {sheet.name}: {sheet.sheet.title}",
            "student": sheet.student or "",
            "is_fixed": sheet.id_is_fixed,
            "left_behind": None if sheet.standing() else sheet.left_behind,
            "warning": sheet.memory.warning if sheet.memory else "",
            "summary": f"{score.points} of {score.max_points} correct",
            "marks": MARKS,
            "exercises": [{id: score.status(id) for id in ids} for _, ids in score.rows()],
        }

    def _save(self) -> None:
        """Only when the id changes, since the page draws the widget anew with its output."""
        self._opening = self.sheet.opening
        data, metadata = records.as_output(self._opening)
        metadata[records.MIME] |= kept(self.sheet)
        self._still.show(self.bundle() | self.sheet.heading() | data, metadata)
