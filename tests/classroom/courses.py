"""Small notebooks for the tests of building and handing out."""

import nbformat
from click.testing import CliRunner
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook, new_output

from relwidgets.cli import main

SLIDE = {"slideshow": {"slide_type": "slide"}}


def text(source, *tags):
    return new_markdown_cell(source, metadata={"tags": list(tags), **SLIDE})


def code(source, *tags, shows=None):
    """A code cell that looks as if it had been run."""
    outputs = [new_output("display_data", data=shows)] if shows else []
    metadata = {"tags": list(tags), **SLIDE}
    return new_code_cell(source, metadata=metadata, execution_count=1, outputs=outputs)


def write(path, *cells):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(nbformat.writes(new_notebook(cells=list(cells))), encoding="utf-8")
    return path


def read(path):
    return nbformat.read(path, as_version=4)


def sources(path):
    return [cell.source for cell in read(path).cells]


def change(path, how):
    notebook = read(path)
    how(notebook)
    nbformat.write(notebook, path)


def relwidgets(*arguments):
    return CliRunner().invoke(main, [str(word) for word in arguments], catch_exceptions=False)
