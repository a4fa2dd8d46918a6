"""What the tutor and the editor both are: a history of states, some chosen parts, and a reply."""

from collections.abc import Callable
from typing import Generic, TypeVar

from relwidgets.widgets.remarks import Remark

State = TypeVar("State")
Part = TypeVar("Part")


class Moves(Generic[State, Part]):
    """Each move ends in ``say``, which calls the ``watchers``."""

    def __init__(self, start: State) -> None:
        self._history = [start]
        self.chosen: tuple[Part, ...] = ()
        self.remark, self.turn = Remark(), 0  # a remark that is made again has a new turn
        self.watchers: list[Callable[[], None]] = []

    @property
    def can_undo(self) -> bool:
        return len(self._history) > 1

    def undo(self) -> Remark:
        """Take back the last step, or a restart."""
        if not self.can_undo:
            return self.say(Remark("There is nothing to undo."))
        self._history.pop()
        return self._arrive(self._history[-1], Remark("The last step is taken back."))

    def restart(self) -> Remark:
        """Go back to the start."""
        remark = Remark("Back at the start. Undo brings your work back.")
        return self._arrive(self._history[0], remark)

    def say(self, remark: Remark) -> Remark:
        """Show a remark under the diagram."""
        self.remark, self.turn = remark, self.turn + (remark is not self.remark)
        for watcher in self.watchers:
            watcher()
        return remark

    def _arrive(self, state: State, remark: Remark, chosen: tuple[Part, ...] = ()) -> Remark:
        if state != self._history[-1]:
            self._history.append(state)
        self.chosen = chosen
        return self.say(remark)
