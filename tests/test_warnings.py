"""A caution is an ordinary warning in a program, and one plain sentence in a notebook."""

import nbformat
import pytest
from jupyter_client import AsyncKernelManager
from nbclient import NotebookClient

from relwidgets import arguments
from relwidgets.classroom.kernel import ThisPython


def test_in_a_program_it_points_at_the_callers_line():
    with pytest.warns(UserWarning, match="Mind the gap") as caught:
        arguments.warn("Mind the gap.")
    assert caught[0].filename == __file__


def test_a_notebook_shows_the_sentence_alone_and_once_in_each_run_of_a_cell():
    loop = "for _ in range(3):\n    arguments.warn('Mind the gap.')"
    sources = [
        "import warnings\nfrom relwidgets import arguments",
        loop,
        loop,
        "warnings.warn('Not ours.')",
        "warnings.simplefilter('ignore')\n" + loop,
    ]
    notebook = nbformat.v4.new_notebook(cells=list(map(nbformat.v4.new_code_cell, sources)))
    manager = AsyncKernelManager(kernel_name="python3", kernel_spec_manager=ThisPython())
    NotebookClient(notebook, km=manager, timeout=120).execute(cleanup_kc=True)
    _, first, again, other, silenced = (
        "".join(output.text for output in cell.outputs) for cell in notebook.cells
    )
    assert first == again == "Mind the gap.\n"
    assert "UserWarning: Not ours." in other
    assert not silenced
