"""``rw.tutor``: the tutor in a notebook."""

from collections.abc import Mapping
from dataclasses import replace
from typing import TYPE_CHECKING, Any

from relwidgets.checking import output
from relwidgets.drawing.diagrams.symbols import Symbol
from relwidgets.drawing.scene import Scene
from relwidgets.systems.system import System
from relwidgets.widgets import remarks
from relwidgets.widgets.tutor.model import WHOLE, Tutoring

if TYPE_CHECKING:
    from relwidgets.widgets.desk import Desk

STILL = "A still picture: run the cell to work through it."


class Tutor(Tutoring, output.ShownOnce):
    """What ``rw.tutor`` returns. Making one shows nothing."""

    def widget(self) -> "Desk":
        """A new view of this tutor, to put inside another widget."""
        from relwidgets.widgets.desk import Desk
        from relwidgets.widgets.tutor.view import TutorView

        return Desk(TutorView(self), self.watchers)

    def text(self) -> str:
        lines = [*self.route.lines, (self.task or self.route).prompt]
        return "\n".join([f"Step by step: {self.system!r}", *map(remarks.plain, lines)])

    __repr__ = text

    def _show(self, *_: Any, **__: Any) -> None:
        from relwidgets.drawing import png
        from relwidgets.widgets.tutor.view import TutorView

        still = Scene([replace(TutorView(self).diagram(), clicks={})]).still("Step by step", STILL)
        data, metadata = png.bundle(still, self.text())
        self._shown_in = output.shell().execution_count
        output.publish(self.widget().bundle() | data, metadata)


def tutor(
    system: System,
    p: Any = None,
    *,
    q_z: Any = None,
    q_p: Any = None,
    symbol: Symbol | Mapping[str, Symbol] = "block",
    title: str = WHOLE,
) -> Tutor:
    """Solve a system yourself, on any route, and have each step checked.

    Merge blocks in series, in parallel or in a vote, and decompose on any pivot (lecture 5); or
    collect the minimal paths and cuts and bound R (lectures 7 and 9).

    Parameters
    ----------
    system : System
        Up to 30 elements.
    p : float, str or mapping, optional
        The probability that an element works: one for all, or one for each name. A letter or a
        sympy symbol makes every value a formula. Left out, it is the letter p.
    q_z, q_p : float, str or mapping, optional
        In place of p, the probabilities of a short and of an open circuit (lecture 8).
    symbol : {"block", "diode", "resistor", "valve"} or mapping
        How the elements are drawn.
    title : str
        A few words above the diagram, which say what the system is.

    Returns
    -------
    Tutor
        It shows itself in a notebook. Each of its buttons is also a method.

    Examples
    --------
    >>> import relwidgets as rw
    >>> steps = rw.tutor(rw.series("a", rw.parallel("b", "c")), 0.9)
    >>> steps.series("a", "b").status
    'wrong'
    >>> print(steps.parallel("b", "c"), steps.answer("0,99"))
    Yes, b and c are in parallel. Right. Block I now stands for b and c.
    >>> print(steps.series("a", "I"), steps.answer("0.9 * 0.99"))
    Yes, a and I are in series. Right: R = 0.891, and you are done.
    """
    made = Tutor(system, p, q_z=q_z, q_p=q_p, symbol=symbol, title=title)
    if output.shell() is not None:
        made._show()
    return made
