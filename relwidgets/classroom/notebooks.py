"""Reading, tidying and writing notebook files."""

import hashlib
import json
import os
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from relwidgets.widgets.page import WIDGET_VIEW

Notebook = dict[str, Any]
Cell = dict[str, Any]

RECORD_PREFIX = "application/vnd.relwidgets."
KERNELSPEC = {"display_name": "Python 3 (ipykernel)", "language": "python", "name": "python3"}
LANGUAGE = {"file_extension": ".py", "name": "python", "pygments_lexer": "ipython3"}
VOLATILE_METADATA = ("widgets", "signature", "vscode", "jupytext")
VOLATILE_CELL_METADATA = ("execution", "ExecuteTime", "collapsed", "scrolled", "trusted")


def parse(content: bytes) -> Notebook:
    """Return the notebook in ``content``, with each multi-line text as one string."""
    from nbformat.v4 import to_notebook_json

    try:
        document = json.loads(content.decode("utf-8-sig"))
        if document["nbformat"] != 4:
            raise ValueError(f"its format is {document['nbformat']!r}, not 4")
        notebook = to_notebook_json(document)
        for cell in notebook.cells:
            if not (isinstance(cell.source, str) and isinstance(cell.cell_type, str)):
                raise TypeError
    except ValueError as error:
        raise ValueError(f"not a readable notebook: {error}") from None
    except (AttributeError, KeyError, TypeError, RecursionError):
        raise ValueError("not a readable notebook: its parts are missing or misshapen") from None
    return notebook


def serialise(notebook: Notebook) -> bytes:
    """Return the notebook as Jupyter lays it out, in UTF-8 with LF line ends."""
    from nbformat import from_dict
    from nbformat.v4 import writes_json

    return (writes_json(from_dict(notebook)) + "\n").encode("utf-8")


def write_atomically(path: Path, content: bytes) -> None:
    """Write a file so that an interruption leaves either the old content or the new."""
    path.parent.mkdir(parents=True, exist_ok=True)
    partial = path.with_name(f".{path.name}.{os.getpid()}.partial")
    try:
        partial.write_bytes(content)
        partial.replace(path)
    finally:
        partial.unlink(missing_ok=True)


def files_in(folder: Path) -> list[Path]:
    """List the files under ``folder``, leaving out checkpoints, caches and hidden files."""
    return sorted(
        path
        for path in folder.rglob("*")
        if path.is_file()
        and not any(part.startswith((".", "__")) for part in path.relative_to(folder).parts)
    )


def bundles(notebook: Notebook) -> Iterator[dict[str, Any]]:
    """Yield the data of every rich output, as a mapping from MIME type to content."""
    for cell in notebook.get("cells", []):
        for output in cell.get("outputs", []):
            if "data" in output:
                yield output["data"]


def tags(cell: Cell) -> list[str]:
    return cell.get("metadata", {}).get("tags", [])


def tidy(notebook: Notebook) -> None:
    """Remove all that differs between two runs, or that means nothing without a kernel."""
    notebook["nbformat_minor"] = 5
    for key in VOLATILE_METADATA:
        notebook["metadata"].pop(key, None)
    notebook["metadata"].update(kernelspec=KERNELSPEC, language_info=LANGUAGE)
    for data in bundles(notebook):
        data.pop(WIDGET_VIEW, None)
    seen: Counter[str] = Counter()
    for cell in notebook["cells"]:
        for key in VOLATILE_CELL_METADATA:
            cell["metadata"].pop(key, None)
        for output in cell.get("outputs", []):  # An answer's time is in its output's metadata.
            for key in [key for key in output.get("metadata", {}) if key.startswith(RECORD_PREFIX)]:
                del output["metadata"][key]
        seen[cell["source"]] += 1
        identity = f"{seen[cell['source']]} {cell['source']}"
        cell["id"] = hashlib.sha256(identity.encode("utf-8")).hexdigest()[:12]
