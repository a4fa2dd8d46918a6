"""The one hook from the mathematics to the screen. ``drawing.hook`` supplies what hangs on it."""

from collections.abc import Callable

show: Callable[[object], None] = print


class Displayable:
    """Shows itself in a notebook, without knowing how."""

    def _ipython_display_(self) -> None:
        show(self)
