"""Drawing a system without Python."""

from relwidgets.widgets.editor.shown import Editor

__all__ = ["Editor"]
