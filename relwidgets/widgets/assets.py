"""The scripts and style sheets that widgets send to the page."""

from importlib.resources import files

from relwidgets.drawing.svg import colour_variables


def text_of(*paths: str) -> str:
    """These files of ``relwidgets/widgets``, one after another."""
    widgets = files("relwidgets.widgets")
    return "\n".join(widgets.joinpath(path).read_text(encoding="utf-8") for path in paths)


def themed(selector: str, *paths: str) -> str:
    """A style sheet: the colours of both themes inside ``selector``, and then these files."""
    return (
        f"{selector}{{{colour_variables()}}}"
        f"[data-jp-theme-light=false] {selector}{{{colour_variables(dark=True)}}}\n"
        + text_of(*paths)
    )
