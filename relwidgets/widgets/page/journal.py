"""What a student did, written down at once, so that it outlives a crash or cleared outputs.

Version 1: the journal NAME is the folder ``.relwidgets/journal/NAME`` of the workbook. Each writer
appends to a file of its own there, ``*.v1.txt``, so that two kernels never write to one file.
A line is a JSON object with a "time", in microseconds since 1970. A damaged line is passed over,
as are the files of other versions, and nothing is ever rewritten.
"""

import json
import os
import time
import uuid
from collections import defaultdict
from contextlib import suppress
from pathlib import Path
from typing import Any

from relwidgets.widgets.page import place

SUFFIX = ".v1.txt"  # JupyterLite hangs on writing a "*.json*" file that is not one JSON value
SWITCH = "RELWIDGETS_JOURNAL"
"""Set this variable to "off", and no file is read or written: a build starts from nothing."""

Entry = dict[str, Any]

_WRITER = f"{time.strftime('%Y-%m-%d')}-{uuid.uuid4().hex[:8]}"
_unwritten: dict[Path, list[Entry]] = defaultdict(list)  # these last as long as the kernel


def is_on() -> bool:
    return os.environ.get(SWITCH) != "off"


class Journal:
    """A list of entries that only grows, shared by all the notebooks of a workbook.

    Parameters
    ----------
    name
        Which journal, such as "sheet-3" or "practice".
    workbook
        The workbook's folder; by default that of the running notebook.

    Examples
    --------
    >>> import tempfile
    >>> with tempfile.TemporaryDirectory() as folder:
    ...     Journal("practice", Path(folder)).append({"topic": "laws"})
    ...     [entry["topic"] for entry in Journal("practice", Path(folder)).entries()]
    True
    ['laws']
    """

    def __init__(self, name: str, workbook: Path | None = None) -> None:
        self.folder = (workbook or place.workbook()) / place.FOLDER / "journal" / name
        self._files: dict[str, tuple[int, list[Entry]]] = {}
        self._time = 0

    def append(self, *entries: Entry) -> bool:
        """Add entries. Returns False if they cannot be written; each later call tries again."""
        waiting = _unwritten[self.folder]
        for entry in entries:
            self._time = max(time.time_ns() // 1000, self._time + 1)
            waiting.append({"time": self._time, **entry})
        if not (waiting and is_on()):
            return True
        try:
            self.folder.mkdir(parents=True, exist_ok=True)
            with (self.folder / (_WRITER + SUFFIX)).open("ab") as file:
                # A line end comes first, in case a full disk cut the last line short.
                file.write("".join(f"\n{json.dumps(entry)}" for entry in waiting).encode("ascii"))
        except OSError:
            return False
        waiting.clear()
        return True

    def entries(self) -> list[Entry]:
        """All entries, oldest first. Only the files that have grown are read again."""
        with suppress(OSError):
            for path in self.folder.glob(f"*{SUFFIX}") if is_on() else ():
                with suppress(OSError):
                    if (size := path.stat().st_size) != self._files.get(path.name, [None])[0]:
                        self._files[path.name] = size, _read(path)
        written = [entry for _, entries in self._files.values() for entry in entries]
        return sorted(written + _unwritten[self.folder], key=lambda entry: entry["time"])

    def is_writable(self) -> bool:
        """Whether entries are kept, as far as can be told without writing one."""
        if not is_on():
            return True
        nearest = next(p for p in (self.folder, *self.folder.parents) if os.path.exists(p))  # noqa: PTH110
        return not _unwritten[self.folder] and nearest.is_dir() and os.access(nearest, os.W_OK)


def _read(path: Path) -> list[Entry]:
    entries = []
    for line in path.read_bytes().splitlines():
        with suppress(ValueError, RecursionError):
            entry = json.loads(line)
            if isinstance(entry, dict) and type(entry.get("time")) is int:
                entries.append(entry)
    return entries
