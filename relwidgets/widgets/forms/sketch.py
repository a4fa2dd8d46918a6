"""The editor, as the input of a question that is answered with a diagram."""

import json
from collections.abc import Callable
from contextlib import suppress

from relwidgets.checking import Structure
from relwidgets.checking.answers import Answer
from relwidgets.checking.result import Result


class Sketch:
    """``draft`` is a drawing that was never checked; ``on_edit`` is given each new one."""

    def __init__(
        self, question: Structure, answer: Answer | None, draft: str, on_edit: Callable[[str], None]
    ) -> None:
        from relwidgets.widgets.desk import Desk
        from relwidgets.widgets.editor.model import Editing
        from relwidgets.widgets.editor.view import EditorView

        self._question, self._answer, self._on_edit = question, answer, on_edit
        with suppress(ValueError):
            answer = json.loads(draft)
        self.editor = Editing(names=question.names)  # so that Start again empties it
        self.editor.system = question.drawn(answer)
        self.widget = Desk(EditorView(self.editor, self._edited), self.editor.watchers)

    def show(self, answer: Answer | None, result: Result) -> None:
        """Take up an answer that was given elsewhere, and mark what is wrong with it."""
        if answer != self._answer and (system := self._question.drawn(answer)):
            self._answer = answer
            if answer != self._question.encode(self.editor.system):
                self.editor.system = system
        if answer == self._question.encode(self.editor.system):
            self.editor.mark(result)

    def _edited(self) -> str:
        self._on_edit(json.dumps(self._question.encode(self.editor.system)))
        return ""  # the form gives any warning
