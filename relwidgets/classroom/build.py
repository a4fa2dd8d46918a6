"""``relwidgets build``: rerun notebooks, derive exercises/ from solutions/, and check them."""

import os
import re
from collections.abc import Iterable, Iterator
from pathlib import Path

from relwidgets.classroom.derive import derive
from relwidgets.classroom.links import dead_links
from relwidgets.classroom.notebooks import (
    Cell,
    Notebook,
    bundles,
    files_in,
    parse,
    serialise,
    tidy,
    write_atomically,
)
from relwidgets.widgets.page import WIDGET_VIEW, journal

FOLDERS = ("lectures", "solutions", "exercises")
SIZE_LIMIT = 512_000  # bytes
CELL_TIME_LIMIT = 300  # seconds
SLIDE_TYPES = ("slide", "subslide", "fragment", "skip", "notes", "-")


def find(paths: Iterable[Path]) -> list[Path]:
    """List the notebooks that ``paths`` name, each sheet right after its solutions."""
    found: list[Path] = []
    for path in paths:
        for notebook in _notebooks_at(path.resolve()):
            source = _counterpart(notebook, "exercises", "solutions")
            if source and source.exists():
                notebook = source
            found += filter(None, [notebook, _counterpart(notebook, "solutions", "exercises")])
    return list(dict.fromkeys(found))


def _notebooks_at(path: Path) -> list[Path]:
    if not path.exists():
        raise ValueError(f"{path} does not exist")
    if path.is_file():
        if path.suffix != ".ipynb":
            raise ValueError(f"{path} is neither a notebook nor a course folder")
        return [path]
    folders = [path] if path.name in FOLDERS else [path / name for name in FOLDERS]
    notebooks = [file for folder in folders for file in files_in(folder) if file.suffix == ".ipynb"]
    if not notebooks:
        raise ValueError(f"{path} has no notebooks in lectures/, solutions/ or exercises/")
    return notebooks


def _counterpart(path: Path, here: str, there: str) -> Path | None:
    return path.parent.with_name(there) / path.name if path.parent.name == here else None


def build(path: Path) -> bool:
    """Run one notebook and store it. Return whether the file changed.

    A notebook that fails is left as it was.
    """
    source = _counterpart(path, "exercises", "solutions")
    if source and source.exists():
        notebook = derive(parse(source.read_bytes()))
    else:
        notebook = parse(path.read_bytes())
    path.parent.mkdir(exist_ok=True)
    notebook = _run(notebook, path.parent)
    tidy(notebook)
    content = serialise(notebook)
    if path.exists() and path.read_bytes() == content:
        return False
    write_atomically(path, content)
    return True


def _run(notebook: Notebook, folder: Path) -> Notebook:
    from jupyter_client.manager import AsyncKernelManager
    from nbclient import NotebookClient
    from nbclient.exceptions import CellExecutionError, CellTimeoutError, DeadKernelError
    from nbformat import from_dict

    from relwidgets.classroom.kernel import ThisPython

    started: list[int] = []
    client = NotebookClient(
        from_dict(notebook),
        km=AsyncKernelManager(kernel_name="python3", kernel_spec_manager=ThisPython()),
        timeout=CELL_TIME_LIMIT,
        record_timing=False,
        store_widget_state=False,
        coalesce_streams=True,
        on_cell_start=lambda cell, cell_index: started.append(cell_index + 1),
    )
    # On a hub the login is the default student id, and handouts must not carry the teacher's.
    environment = {key: value for key, value in os.environ.items() if key != "JUPYTERHUB_USER"}
    environment[journal.SWITCH] = "off"  # nor what the teacher typed in a form
    try:
        return client.execute(cwd=str(folder), env=environment, cleanup_kc=True)
    except CellExecutionError as error:
        opening = notebook["cells"][started[-1] - 1]["source"].strip().splitlines()[0]
        cause = re.sub(r"\s+", " ", f"{error.ename}: {error.evalue}")
        raise ValueError(f"cell {started[-1]} ({opening}) raised {cause}") from None
    except CellTimeoutError:
        raise ValueError(f"cell {started[-1]} ran for over {CELL_TIME_LIMIT} s") from None
    except DeadKernelError:
        raise ValueError(f"the kernel died in cell {started[-1]}") from None


def problems(path: Path) -> list[str]:
    """Say what makes a stored notebook unfit to hand out. Nothing is run."""
    if not path.exists():
        return ["is missing: run relwidgets build"]
    content = path.read_bytes()
    try:
        notebook = parse(content)
    except ValueError as error:
        return [str(error)]
    found = [*_mismatch(path, notebook), *dead_links(path, notebook)]
    if len(content) > SIZE_LIMIT:
        found.append(f"takes {len(content) // 1024} KB, over the limit of {SIZE_LIMIT // 1024} KB")
    if "widgets" in notebook["metadata"] or any(WIDGET_VIEW in data for data in bundles(notebook)):
        found.append("stores widget state: run relwidgets build")
    for number, cell in enumerate(notebook["cells"], start=1):
        faults = _cell_faults(cell, in_lecture=path.parent.name == "lectures")
        found += [f"cell {number} {fault}" for fault in faults]
    return found


def _mismatch(path: Path, notebook: Notebook) -> Iterator[str]:
    source = _counterpart(path, "exercises", "solutions")
    if source is None:
        return
    if not source.exists():
        yield "has no notebook of the same name in solutions/"
        return
    try:
        expected = derive(parse(source.read_bytes()))
    except ValueError as error:
        yield f"cannot be derived from its solutions: {error}"
        return
    if _written(expected) != _written(notebook):
        yield "does not match its solutions: edit those, then run relwidgets build"


def _written(notebook: Notebook) -> list[tuple[str, str]]:
    return [(cell["cell_type"], cell["source"]) for cell in notebook["cells"]]


def _cell_faults(cell: Cell, in_lecture: bool) -> Iterator[str]:
    if cell["cell_type"] == "code" and cell["source"].strip() and not cell.get("execution_count"):
        yield "was not run: run relwidgets build"
    for output in cell.get("outputs", []):
        if output["output_type"] == "error":
            yield f"shows an error: {output['ename']}"
        elif output.get("name") == "stderr":
            yield "shows a warning: " + output["text"].strip().partition("\n")[0]
    if in_lecture and cell["metadata"].get("slideshow", {}).get("slide_type") not in SLIDE_TYPES:
        yield "has no slide type in its slideshow metadata"
