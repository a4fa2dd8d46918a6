"""The workbook's own notebooks. nbval, which reruns them, is switched on in pyproject.toml."""

import subprocess
import sys
import tarfile
import zipfile
from pathlib import Path

from relwidgets.classroom.links import dead_links
from relwidgets.classroom.notebooks import files_in
from tests.classroom.courses import read, relwidgets, write

ROOT = Path(__file__).parents[2]
FOLDERS = ("lectures", "exercises", "solutions")


def test_build_check_passes():
    run = relwidgets("build", "--check", ROOT)
    assert run.exit_code == 0, run.output


def test_a_copy_without_solutions_has_no_dead_links(tmp_path, monkeypatch):
    monkeypatch.setenv("JUPYTER_DATA_DIR", str(tmp_path / ".jupyter"))
    assert relwidgets("init", tmp_path, "--no-solutions").exit_code == 0
    notebooks = [path for path in files_in(tmp_path) if path.suffix == ".ipynb"]
    assert {path.parent.name for path in notebooks} == {"lectures", "exercises"}
    assert [(p.name, link) for p in notebooks for link in dead_links(p, read(p))] == []


def test_the_wheel_carries_the_notebooks_and_data_but_no_checkpoints(tmp_path):
    """The wheel is built from the sdist, as pip would build it."""
    build = [sys.executable, "-m", "hatchling", "build", "-d", str(tmp_path), "-t"]
    subprocess.run([*build, "sdist"], cwd=ROOT, check=True)
    with tarfile.open(next(tmp_path.glob("*.tar.gz"))) as sdist:
        sdist.extraction_filter = getattr(tarfile, "data_filter", None)
        sdist.extractall(tmp_path / "source")
    (source,) = (tmp_path / "source").iterdir()
    write(source / "lectures/.ipynb_checkpoints/stale.ipynb")
    subprocess.run([*build, "wheel"], cwd=source, check=True)
    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        names = set(wheel.namelist())

    def files(*folders):
        return {p.relative_to(ROOT).as_posix() for name in folders for p in files_in(ROOT / name)}

    assert "relwidgets/workbook/lectures/00_start_here.ipynb" in names
    assert {f"relwidgets/workbook/{name}" for name in files(*FOLDERS)} <= names
    assert files("relwidgets") | {"relwidgets/__init__.pyi"} <= names
    assert not [name for name in names if "checkpoints" in name or "__pycache__" in name]
