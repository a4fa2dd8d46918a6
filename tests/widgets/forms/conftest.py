import pytest

from relwidgets.checking import output
from relwidgets.course.sheets import loader
from relwidgets.widgets.forms.memory import Memory
from relwidgets.widgets.forms.sheet import FormSheet


@pytest.fixture
def workbook(tmp_path, monkeypatch):
    """An empty workbook, in which the notebook exercises/a.ipynb is running."""
    (tmp_path / "exercises").mkdir()
    (tmp_path / "exercises/a.ipynb").write_text('{"cells": []}', encoding="utf-8")
    monkeypatch.chdir(tmp_path / "exercises")
    monkeypatch.setenv("JPY_SESSION_NAME", "exercises/a.ipynb")
    monkeypatch.delenv("JUPYTERHUB_USER", raising=False)
    monkeypatch.setattr(output, "shell", lambda: None)
    return tmp_path


@pytest.fixture
def visit(workbook):
    """Opens a sheet as a new kernel would."""

    def visit(number=1):
        memory = Memory(str(number), f"sheet-{number}")
        memory.read_saved(from_others=True)
        sheet = FormSheet(loader.load(number), memory=memory)
        sheet.accept_id()
        return sheet

    return visit
