"""Putting things on the student's screen: in a notebook, or else as plain text."""

import sys
from html import escape
from typing import Any


def shell() -> Any:
    """The running IPython shell, or None. Asking does not import IPython."""
    ipython = sys.modules.get("IPython")
    return ipython.get_ipython() if ipython else None


def publish(bundle: dict[str, Any], metadata: dict[str, Any] | None = None, **how: Any) -> None:
    """Show one output, given in several forms by MIME type. ``how`` is for IPython's display."""
    if shell() is None:
        encoding = getattr(sys.stdout, "encoding", None) or "utf-8"
        print(bundle["text/plain"].encode(encoding, "backslashreplace").decode(encoding))
    else:
        from IPython.display import display

        display(bundle, raw=True, metadata=metadata, **how)


def as_markdown(text: str) -> dict[str, Any]:
    return {"text/markdown": text, "text/plain": text}


def publish_markdown(text: str) -> None:
    publish(as_markdown(text))


def publish_figure(figure: Any) -> None:
    """Show an exercise's ``figure``, if it has one and this is a notebook."""
    if figure is not None and shell() is not None:
        from IPython.display import display

        display(figure() if callable(figure) else figure)


def panel(html: str, colour: str = "#888888") -> str:
    """A bar of colour beside text in the theme's own colour, so it suits light and dark."""
    style = f"border-left: 5px solid {colour}; padding: 4px 10px; line-height: 1.5"
    return f'<div class="tex2jax_ignore mathjax_ignore" style="{style}">{html}</div>'


def code(text: str) -> str:
    return f"<code>{escape(text)}</code>"


class ShownOnce:
    """Shows itself when made, and so keeps quiet as the last value of that same cell."""

    _shown_in: int | None = None

    def text(self) -> str:
        raise NotImplementedError

    def html(self) -> str:
        raise NotImplementedError

    def _bundle(self) -> dict[str, Any]:
        return {"text/plain": self.text(), "text/html": self.html()}

    def _show(
        self,
        extra: dict[str, Any] | None = None,
        metadata: dict[str, Any] | None = None,
        **how: Any,
    ) -> None:
        self._shown_in = getattr(shell(), "execution_count", None)
        publish(self._bundle() | (extra or {}), metadata, **how)

    def _ipython_display_(self) -> None:
        if self._shown_in != shell().execution_count:
            self._show()

    def __str__(self) -> str:
        return self.text()
