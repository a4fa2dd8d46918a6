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
        from relwidgets.widgets.editor import Editor

        self._question, self._answer, self._on_edit = question, answer, on_edit
        with suppress(ValueError):
            answer = json.loads(draft)
        self.editor = Editor(question.drawn(answer), names=question.names)
        self.widget = self.editor.widget()
        self._drawn = self.editor.system
        self.editor.watchers.append(self._edited)

    def show(self, answer: Answer | None, result: Result) -> None:
        """Take up an answer that was given elsewhere, and mark what is wrong with it."""
        if answer != self._answer and (system := self._question.drawn(answer)):
            self._answer, self._drawn = answer, system
            if answer != self._question.encode(self.editor.system):
                self.editor.system = system
        if answer == self._question.encode(self.editor.system):
            self.editor.mark(result)

    def _edited(self) -> None:
        if self.editor.system != self._drawn:
            self._drawn = self.editor.system
            self._on_edit(json.dumps(self._question.encode(self._drawn)))
