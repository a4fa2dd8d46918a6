"""What the first release's docs and built-in sheets imported, a teacher's copy imports too."""

import importlib
from pathlib import Path

import pytest

import relwidgets as rw
from relwidgets import aliases

LINES = Path(__file__).with_name("released_imports.txt").read_text(encoding="utf-8").splitlines()


@pytest.mark.parametrize("line", LINES)
def test_a_released_import_works(line):
    found = {}
    exec(line, found)
    assert set(line.split(" import ")[1].split(", ")) <= set(found)


@pytest.mark.parametrize("old", aliases.MOVED)
def test_an_old_module_shows_its_new_home(old):
    module = importlib.import_module(f"relwidgets.{old}")
    home = importlib.import_module(f"relwidgets.{aliases.MOVED[old]}")
    renamed = aliases.RENAMED.get(old, {})
    assert module.__all__
    for name in [x for x in module.__all__ if f"{old}.{x}" not in aliases.MOVED]:
        assert getattr(module, name) is getattr(home, renamed.get(name, name))


def test_a_name_that_left_its_module_is_found_there():
    from relwidgets.lifetimes.data import dataset

    assert dataset is rw.dataset


def test_an_unknown_name_is_still_an_import_error():
    with pytest.raises(ImportError):
        importlib.import_module("relwidgets.sheets.sheet_9")
    with pytest.raises(ImportError):
        from relwidgets.lifetimes.data import nothing  # noqa: F401
