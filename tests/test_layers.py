import ast
import subprocess
import sys
from pathlib import Path

import pytest

PACKAGE = Path(__file__).parents[1] / "relwidgets"
LAYERS = ["lifetimes", "systems", "drawing", "explorers", "checking", "sheets", "classroom", "cli"]


def imported(path):
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            yield from (f"{node.module}.{alias.name}" for alias in node.names)


@pytest.mark.parametrize("layer", LAYERS[:-1])
def test_a_folder_imports_only_from_those_above_it(layer):
    banned = [f"relwidgets.{later}" for later in LAYERS[LAYERS.index(layer) + 1 :]]
    banned.append("matplotlib.pyplot")
    if layer in LAYERS[:2]:
        banned += ["matplotlib", "ipywidgets", "IPython"]
    for path in (PACKAGE / layer).rglob("*.py"):
        assert not [name for name in imported(path) if name.startswith(tuple(banned))], path


def test_the_first_lines_of_a_notebook_load_nothing_slow():
    code = (
        "import sys, relwidgets as rw; rw.Weibull(2, 250).mttf(); rw.series(1, 2).reliability(0.9);"
        "print({'scipy', 'sympy', 'matplotlib', 'networkx', 'ipywidgets'} & set(sys.modules))"
    )
    assert subprocess.check_output([sys.executable, "-c", code], encoding="utf-8") == "set()\n"
