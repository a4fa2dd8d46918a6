"""Keeping a drawing through Run All, as answers are kept: in the notebook and in the journal.

Version 1 of an entry is {"key", "time", "system", "p", "notebook"}. The system is in the form of
``checking.stored_systems``. The key is a digest of the cell, of the editor's number in that cell,
and of the drawing that it opened with. The latest entry with an editor's key is its drawing.
"""

import hashlib
import json
import time
from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from typing import Any

from relwidgets.checking import answers
from relwidgets.checking.stored_systems import restore, store
from relwidgets.drawing.diagrams.diagram import check_size
from relwidgets.widgets.editor.model import Drawing
from relwidgets.widgets.page import journal, place
from relwidgets.widgets.page.journal import Entry, Journal

MIME = "application/vnd.relwidgets.drawing.v1+json"
READ_ONLY = (
    "This folder is read-only: the drawing is kept only if you save or download the notebook."
)

_opened: Counter[object] = Counter()  # editors in the cell that is running


def key_in_cell(shell: Any, start: Drawing) -> str:
    """What tells an editor from all others, and is the same when its cell is run again."""
    request = getattr(shell, "parent_header", None)
    request = request or getattr(getattr(shell, "kernel", None), "_parent_header", None)  # Pyodide
    cell = (request or {}).get("metadata", {}).get("cellId") or shell.user_ns["_ih"][-1]
    run = cell, shell.execution_count
    if run not in _opened:
        _opened.clear()
    _opened[run] += 1
    text = json.dumps([cell, _opened[run], repr(start.system), sorted(start.p.items())])
    return hashlib.sha256(text.encode()).hexdigest()[:20]


class Keeper:
    def __init__(self, key: str) -> None:
        self.key, self.journal, self.notebook = key, Journal("drawings"), place.notebook_name()
        self.entry: Entry | None = None  # the latest, for the cell's output

    def keep(self, drawing: Drawing) -> str:
        """Write a drawing down. Returns a warning if that fails."""
        now = max(time.time_ns() // 1000, self.entry["time"] + 1 if self.entry else 0)
        fields = {"system": store(drawing.system), "p": dict(drawing.p), "notebook": self.notebook}
        self.entry = {"key": self.key, "time": now, **fields}
        return "" if self.journal.append(self.entry) else READ_ONLY

    def recall(self) -> Drawing | None:
        """The latest drawing that can be read, if any."""
        entries = [*self._saved(), *filter(self._is_from_here, self.journal.entries())]
        own = [x for x in entries if x.get("key") == self.key and type(x.get("time")) is int]
        for entry in sorted(own, key=lambda entry: entry["time"], reverse=True):
            with suppress(ValueError, LookupError, AttributeError):
                check_size(system := restore(entry["system"]))
                p = {x: v for x, v in entry["p"].items() if answers.is_number(v) and 0 <= v <= 1}
                self.entry = entry
                return Drawing(system, p)
        return None

    def _is_from_here(self, entry: Entry) -> bool:
        """Not if it is from a copy of this notebook. One that is gone may be this one, renamed."""
        name = entry.get("notebook")
        if entry.get("key") != self.key or not self.notebook or name in (None, self.notebook):
            return True
        return all(path.name != name for path in place.folder().glob("*.ipynb"))

    def _saved(self) -> Iterator[Entry]:
        """The entries in the saved notebook; where that is not known, in those of its folder."""
        own = place.notebook()
        paths = [own] if own else place.neighbours(place.folder())
        for path in paths if journal.is_on() else ():
            with suppress(*place.DAMAGE):
                content = place.content(path)
                for cell in json.loads(content)["cells"] if self.key.encode() in content else ():
                    found = (x.get("metadata", {}).get(MIME) for x in cell.get("outputs", []))
                    yield from (entry for entry in found if isinstance(entry, dict))
