"""The tutor under an exercise, where it must not do the student's work."""

import re
from collections.abc import Mapping
from typing import Any

from relwidgets.checking import Choice, Count, Number, Structure
from relwidgets.checking.question import Question
from relwidgets.drawing.diagrams.diagram import Diagram
from relwidgets.systems.system import System
from relwidgets.widgets.desk import Desk
from relwidgets.widgets.forms.keeping import KeptSheet
from relwidgets.widgets.forms.pictures import Figure
from relwidgets.widgets.tutor.model import Tutoring
from relwidgets.widgets.tutor.view import TutorView
from relwidgets.wording import in_words

SHUT = """<div class="rw-desk" role="status"><b>Do {} first.</b> The steps start from a diagram
that would give the answer away. They open here once {}.</div>"""
# By the terms of a sheet whose solutions are not simply to be had:
OPENS = {"confirm": "yours is right, or you have seen the solution", "withheld": "yours is right"}


class Steps(TutorView):
    """Shut while its first picture would answer a part. It tells no result while a point is open.

    ``arguments`` are those of ``rw.tutor``. It follows the sheet as a form does.
    """

    def __init__(
        self, sheet: KeptSheet, id: str, arguments: Mapping[str, Any], figure: Figure
    ) -> None:
        super().__init__(Tutoring(**arguments))
        self.sheet, self._parts = sheet, sheet.variant(id).parts
        is_blocks = isinstance(figure.thing, System | Diagram)  # a fault tree has a system too
        is_pictured = is_blocks and figure.system == self.tutor.system
        self._shown = [x for x, q in self._parts.items() if self._answers(q, is_pictured)]
        self.tutor.may_tell = self._may_tell
        self.desk = Desk(self, self.tutor.watchers)
        sheet._follow(f"steps {id}", self)

    def refresh(self) -> None:
        self.desk.show()

    def close(self) -> None:
        self.desk.close()

    def frame(self) -> dict[str, Any]:
        if not (waiting := [part for part in self._shown if not self._is_settled(part)]):
            return super().frame()
        names = in_words(f"({x[-1]})" if len(self._parts) > 1 else "the exercise" for x in waiting)
        when = OPENS.get(self.sheet.solutions, "you have checked an answer")
        return {"skeleton": SHUT.format(names, when), "regions": {}, "boxes": {}}

    def _is_settled(self, part: str) -> bool:
        """Whether the part is right, or was tried and has no secret left."""
        sheet = self.sheet
        is_open = part in sheet.standing() and sheet.is_open(part)
        return is_open or bool(sheet.result(part, guess=False))

    def _may_tell(self) -> bool:
        return self.sheet.solutions not in OPENS or all(map(self._is_settled, self._parts))

    def _answers(self, question: Question, is_pictured: bool) -> bool:
        """Whether the tutor's diagram, its number of blocks or a value under one is the answer."""
        blocks = self.tutor.givens.blocks
        if isinstance(question, Structure):
            return not is_pictured
        if isinstance(question, Count | Choice):
            options, answer = getattr(question, "options", ()), question.answer
            words = str(options[answer] if isinstance(options, Mapping) else answer)
            return not is_pictured and str(len(blocks)) in re.findall(r"\d+", words)
        values = {x.exact for block in blocks.values() for x in block if isinstance(x.exact, float)}
        pairs = ((x, 1 - x) for x in values)
        unstated = (x for x in pairs if not any(f"{y:g}" in question.statement for y in x))
        return isinstance(question, Number) and any(
            question.judge(question.encode(value)) for pair in unstated for value in pair
        )
