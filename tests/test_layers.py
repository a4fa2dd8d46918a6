import subprocess
import sys
from pathlib import Path


def test_imports_keep_to_the_contracts_in_pyproject():
    code = "import sys, importlinter.cli as cli; sys.exit(cli.lint_imports(no_cache=True))"
    run = subprocess.run(
        [sys.executable, "-X", "utf8", "-c", code],
        cwd=Path(__file__).parents[1],
        capture_output=True,
        encoding="utf-8",
    )
    assert run.returncode == 0, run.stdout + run.stderr


def test_the_first_lines_of_a_notebook_load_nothing_slow():
    code = (
        "import sys, relwidgets as rw; rw.Weibull(2, 250).mttf(); rw.series(1, 2).reliability(0.9);"
        "print({'scipy', 'sympy', 'matplotlib', 'networkx', 'ipywidgets'} & set(sys.modules))"
    )
    assert subprocess.check_output([sys.executable, "-c", code], encoding="utf-8") == "set()\n"
