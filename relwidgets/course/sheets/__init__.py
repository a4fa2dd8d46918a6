"""The exercises: a sheet a folder, an exercise a file."""

import importlib
import pkgutil
import sys


def add_exercises(package: str) -> None:
    """Import the ``ex_*.py`` files of a sheet's folder, in the order of their names."""
    for name in sorted(
        module.name for module in pkgutil.iter_modules(sys.modules[package].__path__)
    ):
        if name.startswith("ex_"):
            importlib.import_module(f"{package}.{name}")
