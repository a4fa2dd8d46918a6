import ast
import shutil
import subprocess
import sys
from collections import defaultdict
from pathlib import Path

ROOT = Path(__file__).parents[1]


def lint_imports(folder):
    code = "import sys, importlinter.cli as cli; sys.exit(cli.lint_imports(no_cache=True))"
    return subprocess.run(
        [sys.executable, "-X", "utf8", "-c", code],
        cwd=folder,
        capture_output=True,
        encoding="utf-8",
    )


def test_imports_keep_to_the_contracts_in_pyproject():
    run = lint_imports(ROOT)
    assert run.returncode == 0, run.stdout + run.stderr


def test_a_late_import_that_closes_a_circle_deep_in_a_folder_is_caught(tmp_path):
    shutil.copy(ROOT / "pyproject.toml", tmp_path)
    skip = shutil.ignore_patterns("__pycache__")
    copy = shutil.copytree(ROOT / "relwidgets", tmp_path / "relwidgets", ignore=skip)
    with (copy / "systems/methods/formulas.py").open("a", encoding="utf-8") as file:
        file.write("def late():\n    from relwidgets.systems.methods import board\n")
    run = lint_imports(tmp_path)
    assert run.returncode == 1
    assert "No cycles are allowed in relwidgets.systems.methods" in run.stdout


def test_no_two_classes_share_a_name():
    files = defaultdict(list)
    for path in (ROOT / "relwidgets").rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.ClassDef):
                files[node.name.lstrip("_")].append(path.relative_to(ROOT).as_posix())
    assert "Weibull" in files
    assert {name: paths for name, paths in files.items() if len(paths) > 1} == {}


def test_a_bare_system_draws_itself_with_nothing_else_imported():
    code = (
        "import sys, relwidgets; assert 'numpy' not in sys.modules\n"
        "from relwidgets.systems.building import series\n"
        "from IPython import InteractiveShell, display\n"
        "from IPython.utils.capture import capture_output\n"
        "InteractiveShell.instance()\n"
        "with capture_output() as shown: display.display(series('a', 'b'))\n"
        "print('image/png' in shown.outputs[0].data)"
    )
    assert subprocess.check_output([sys.executable, "-c", code], encoding="utf-8") == "True\n"


def test_the_first_lines_of_a_notebook_load_nothing_slow():
    code = (
        "import sys, relwidgets as rw; rw.Weibull(2, 250).mttf(); rw.series(1, 2).reliability(0.9);"
        "print({'scipy', 'sympy', 'matplotlib', 'networkx', 'ipywidgets'} & set(sys.modules))"
    )
    assert subprocess.check_output([sys.executable, "-c", code], encoding="utf-8") == "set()\n"
