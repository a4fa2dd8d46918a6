"""``rw.editor``: the editor in a notebook."""

from collections.abc import Callable
from typing import TYPE_CHECKING, Any

from relwidgets.checking import output
from relwidgets.drawing.diagrams.diagram import Diagram
from relwidgets.drawing.lettering import chance
from relwidgets.drawing.scene import Scene
from relwidgets.systems.system import System
from relwidgets.widgets.editor import keeping
from relwidgets.widgets.editor.model import USUAL_P, Editing
from relwidgets.widgets.page.still import Still

if TYPE_CHECKING:
    from relwidgets.widgets.desk import Desk

STILL = "**Draw a system.** A still picture: run the cell to draw."


class Editor(Editing, output.ShownOnce):
    """What ``rw.editor`` returns. Making one shows nothing, and keeps nothing."""

    _keeper: keeping.Keeper | None = None

    def widget(self, on_rest: Callable[[], None] | None = None) -> "Desk":
        """A new view of this editor, to put inside another widget."""
        from relwidgets.widgets.desk import Desk
        from relwidgets.widgets.editor.view import EditorView

        return Desk(EditorView(self, self._keep), self.watchers, on_rest)

    def _keep(self) -> str:
        return self._keeper.keep(self.drawing) if self._keeper else ""

    def text(self) -> str:
        return f"<Editor: {self.code}>"

    __repr__ = text

    def _show(self, *_: Any, **__: Any) -> None:
        """Two outputs. The still is apart, since replacing an output would rebuild its widget."""
        from relwidgets.drawing import png

        if self._keeper is None:
            self._keeper = keeping.Keeper(keeping.key_in_cell(output.shell(), self._history[0]))
            if drawing := self._keeper.recall():
                self.load(drawing, "This is the drawing as you left it.")
        still, keeper, painted = Still(), self._keeper, None

        def paint() -> None:
            nonlocal painted
            if painted is not self.drawing:
                painted = self.drawing
                diagram = Diagram(self.system, labels={x: chance(p, 6) for x, p in self.p.items()})
                data, metadata = png.bundle(Scene([diagram]).still(), self.code)
                still.show(data, metadata | ({keeping.MIME: keeper.entry} if keeper.entry else {}))

        desk = self.widget(paint).add_class("rw-with-still")
        self._shown_in = output.shell().execution_count
        output.publish(desk.bundle() | output.as_markdown(STILL))
        paint()


def editor(system: System | None = None, p: Any = USUAL_P) -> Editor:
    """Draw a system with the mouse or the keyboard, and see its R, paths and cuts (lecture 4).

    What is drawn comes back when the cell is run again.

    Parameters
    ----------
    system : System, optional
        The drawing to start from, of up to 80 blocks. By default it is empty.
    p : float or mapping
        The probability that an element works: one for all, or one for each name.

    Returns
    -------
    Editor
        It shows itself in a notebook. Its ``system`` is what is drawn, ``p`` holds the elements'
        values, and ``code`` is the line that builds the system. Each button is also a method.

    Examples
    --------
    >>> import relwidgets as rw
    >>> editor = rw.editor(rw.series("mains", "motor"))
    >>> _ = editor.choose("mains"), editor.parallel("battery")
    >>> editor.code
    'rw.series(rw.parallel("mains", "battery"), "motor")'
    >>> round(editor.system.reliability(editor.p), 6)
    0.891
    """
    made = Editor(system, p)
    if output.shell() is not None:
        made._show()
    return made
