"""What a notebook calls ``sheet``: a worksheet that shows forms.

The widgets are imported only when one is shown, so that grading never loads them.
"""

import re
from collections.abc import Callable
from typing import TYPE_CHECKING, Any

from relwidgets.checking import output
from relwidgets.checking.result import Result
from relwidgets.checking.score import Score
from relwidgets.widgets.forms.keeping import KeptSheet
from relwidgets.widgets.page import LOCK

if TYPE_CHECKING:
    from relwidgets.widgets.forms.form import Form


def in_notebook() -> bool:
    return hasattr(output.shell(), "kernel")


class FormSheet(KeptSheet):
    """What ``rw.sheet`` returns: ``ask`` shows a form, which shares its state with ``check``.

    ``show``, ``hint``, ``solution`` and ``score`` do the rest. The parameters are ``KeptSheet``'s.
    """

    _cell: str | None = None  # the one that opened it

    def ask(self, id: str) -> None:
        """Show an exercise with its diagram, and a form for each part.

        Parameters
        ----------
        id
            An exercise, such as "3.7", or one part of it, such as "3.7a".

        Examples
        --------
        Outside a notebook there is only the text. Lecture 0 shows the form.

        >>> import relwidgets as rw
        >>> rw.sheet(0, student=False).ask("0.1")  # doctest: +ELLIPSIS
        **Exercise 0.1.** A hospital bought 200 thermometers. After a year, 15 of them...
        """
        if in_notebook():
            self._show_form(self.form(id))
        else:
            self.show(id)

    def form(self, id: str, on_verdict: Callable[[Result], None] | None = None) -> "Form":
        """The form that ``ask`` shows, as a widget to put inside another.

        ``on_verdict`` is called with the result of each answer; its ``exercise`` is the part.
        """
        return self._form("form", id, on_verdict)

    def show(self, id: str) -> None:
        """Show an exercise ("1.1") or one part of it ("1.1a"), with its diagram and no form."""
        if not in_notebook():
            return super().show(id)
        from relwidgets.widgets.forms.stills import Statement

        with LOCK:
            self._follow(f"statement {id}", Statement(self, id))

    def score(self) -> Score:
        """Show what is done and what to reread. ``points`` of the result is the number right."""
        if not in_notebook():
            return super().score()
        from relwidgets.widgets.forms.stills import ScoreStill

        with LOCK:
            self._catch_up()
            return self._follow("score", ScoreStill(self)).score

    def announce(self) -> None:
        """In a notebook, show the header: the id and the progress."""
        if not in_notebook():
            return super().announce()
        from relwidgets.widgets.forms.header import Header

        with LOCK:
            self.opening = self.opening._replace(time=self._now())
            self._follow("header", Header(self))
        self._watch_names()

    def _watch_names(self) -> None:
        """When an opening cell is run again, the forms already on the page follow the new sheet."""
        shell = output.shell()
        before = {name: x for name, x in shell.user_ns.items() if isinstance(x, FormSheet)}

        def after_cell(run: Any) -> None:
            shell.events.unregister("post_run_cell", after_cell)
            # Where cells have no ids, one is known by its code, less the id that is typed in it.
            self._cell = run and (run.info.cell_id or re.sub(r'".*"', "", run.info.raw_cell))
            for name, old in before.items():
                if shell.user_ns.get(name) is self and self._succeeds(old):
                    self.take_over(old)

        shell.events.register("post_run_cell", after_cell)

    def _succeeds(self, old: "FormSheet") -> bool:
        is_same_sheet = (old.name, old.ids) == (self.name, self.ids)
        return is_same_sheet and (old._cell == self._cell or old.student == self.student)

    def _form(
        self, purpose: str, id: str, on_verdict: Callable[[Result], None] | None = None
    ) -> "Form":
        """Only newer forms with the same purpose make an old one close."""
        from relwidgets.widgets.forms.form import Form

        with LOCK:
            return self._follow(f"{purpose} {id}", Form(self, id, on_verdict))

    def _show_form(self, form: "Form", text: str = "") -> None:
        from relwidgets.widgets.forms.stills import FormStills

        with LOCK:
            self._catch_up()
            form.stills = FormStills(form, text)

    def _offer(self, id: str, closed: list[str]) -> None:
        if not in_notebook():
            return super()._offer(id, closed)
        form = self._form("solution", id)
        for part in closed:
            form.on_solution(part)
        self._show_form(form, self._terms(id, closed))
