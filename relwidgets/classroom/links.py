"""The links in a notebook, and whether they lead anywhere."""

import html
import re
from collections.abc import Iterator
from html.parser import HTMLParser
from pathlib import Path
from urllib.parse import unquote, urlsplit

from relwidgets.classroom.notebooks import Cell, Notebook, parse

HEADINGS = ("h1", "h2", "h3", "h4", "h5", "h6")
CODE_OR_MATHS = re.compile(r"(`+).+?\1|(?<!\\)(?P<maths>\$\$.+?\$\$|\$[^$]+?\$)", re.DOTALL)


class _Page(HTMLParser):
    """The links and anchors of a rendered cell."""

    def __init__(self, cell: Cell) -> None:
        super().__init__()
        self.links: list[str] = []
        self.anchors: set[str] = set()
        self._heading = ""
        self.feed(_html(cell))

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        if tag in HEADINGS:
            self._heading = ""
        for name, value in attrs:
            if value and (tag, name) in (("a", "href"), ("img", "src")):
                self.links.append(value)
            elif value and (name == "id" or (tag, name) == ("a", "name")):
                self.anchors.add(value)

    def handle_data(self, data: str) -> None:
        self._heading += data

    def handle_endtag(self, tag: str) -> None:
        if tag in HEADINGS:  # JupyterLab's id is the heading's text with hyphens for spaces.
            self.anchors.add(self._heading.replace(" ", "-"))


def _html(cell: Cell) -> str:
    if cell["cell_type"] == "markdown":
        return _render(cell["source"])
    shown = [output.get("data", {}) for output in cell.get("outputs", [])]
    return "".join(
        data.get("text/html") or _render(data.get("text/markdown", "")) for data in shown
    )


def _render(markdown: str) -> str:
    """Render Markdown, keeping formulas out of its reach as JupyterLab does."""
    import mistune

    formulas: list[str] = []

    def set_aside(match: re.Match[str]) -> str:
        if not match["maths"]:
            return match[0]
        formulas.append(html.escape(match[0]))
        return f"@@{len(formulas) - 1}@@"

    page = str(mistune.html(CODE_OR_MATHS.sub(set_aside, markdown)))
    for number, formula in enumerate(formulas):
        page = page.replace(f"@@{number}@@", formula)
    return page


def _anchors(notebook: Notebook) -> set[str]:
    return {anchor for cell in notebook["cells"] for anchor in _Page(cell).anchors}


def dead_links(path: Path, notebook: Notebook) -> Iterator[str]:
    """Describe each relative link whose file or heading does not exist."""
    anchors = {path.resolve(): _anchors(notebook)}
    for number, cell in enumerate(notebook["cells"], start=1):
        for link in _Page(cell).links:
            url = urlsplit(link)
            if url.scheme or url.netloc:
                continue
            target = (path.parent / unquote(url.path) if url.path else path).resolve()
            if not target.exists():
                yield f"cell {number} links to {unquote(link)}, which does not exist"
            elif url.fragment and target.suffix == ".ipynb":
                if target not in anchors:
                    anchors[target] = _anchors_in_file(target)
                if unquote(url.fragment) not in anchors[target]:
                    yield f"cell {number} links to {unquote(link)}, but there is no such heading"


def _anchors_in_file(path: Path) -> set[str]:
    try:
        return _anchors(parse(path.read_bytes()))
    except ValueError:
        return set()
