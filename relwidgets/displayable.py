"""The one door from the mathematics to the notebook's screen."""


class Displayable:
    """Shows itself in a notebook, without knowing how: ``drawing.notebook.show`` does."""

    def _ipython_display_(self) -> None:
        from relwidgets.drawing.notebook import show

        show(self)
