"""Supplies the hook in ``displayable``. Nothing is loaded until something is shown."""

from relwidgets import displayable


def install() -> None:
    displayable.show = _show


def _show(thing: object) -> None:
    from relwidgets.drawing import notebook  # brings numpy and IPython, so not at import

    notebook.show(thing)
