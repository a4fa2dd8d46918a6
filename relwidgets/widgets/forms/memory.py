"""Bringing a sheet's answers back: from the saved notebook, and from the journal.

Running a cell erases its outputs, and an answer typed in a form is not in the cell's source. The
saved file still holds it then, and travels with the student. The journal has what was never saved.

An entry of the journal "sheet-NAME" is a record's fields (``records.as_fields``) and "notebook",
the file's name. An answer also has "status", "mistake" and "topic", as judged at the time.
An entry of "drafts-sheet-NAME" has "student", "exercise" and "text": typed, and never checked.
"""

import json
import os
import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from pathlib import Path
from typing import Any

from relwidgets.checking import records
from relwidgets.checking.records import Record, RecordError
from relwidgets.checking.variants import normalise_id
from relwidgets.widgets.page import journal, place
from relwidgets.widgets.page.journal import Entry, Journal


class Memory:
    """What is kept of one sheet, for the running notebook. ``book`` names the journal."""

    def __init__(self, sheet: str, book: str) -> None:
        self.sheet = sheet
        self.journal, self._drafts = Journal(book), Journal(f"drafts-{book}")
        self.notebook = place.notebook_name()
        self.saved: list[Record] = []
        self.has_solutions = place.has_solutions()
        self._folder = place.folder()
        self._known: set[tuple[Any, ...]] = set()  # what the journal has
        self._written = 0  # when the notebook's file was
        self._unchecked = self._drafts.entries()
        self.warning = self._warning()

    def read_saved(self, from_others: bool) -> None:
        """Take in the notebook's file; ``from_others`` also trusts files that may be it."""
        if not journal.is_on():
            return
        if self.notebook:
            file = (self._folder / self.notebook).stat()
            self._written = max(file.st_mtime_ns, file.st_ctime_ns) // 1000  # a copy keeps mtime
            names = {self.notebook, _before_upgrade(self.notebook) if from_others else None}
            self.saved = [r for name in names if name for r in self._saved_in(self._folder / name)]
            return
        for path in place.neighbours(self._folder):
            found = self._saved_in(path)
            if from_others and any(record.form for record in found):  # code needs no restoring
                self.saved += found

    def news(self) -> list[Record]:
        """The journal's records that were neither read nor written through this object yet."""
        fresh = [e for e in self.journal.entries() if _key(e) not in self._known]
        self._known.update(map(_key, fresh))
        return [record for record in _records(fresh) if record.sheet == self.sheet]

    def lacks(self, record: Record) -> bool:
        return _key(record._asdict()) not in self._known

    def write(self, *entries: Entry) -> None:
        if not entries:
            return
        self._known.update(map(_key, entries))
        self.journal.append(*({"time": 0, **e, "notebook": self.notebook} for e in entries))
        self.warning = self._warning()

    def typed_id(self) -> Record | None:
        """The opening with the id that was last typed in this notebook's header.

        Another notebook's does not count, as it may be another student's. One that is gone does,
        if nothing else is known: this may be it, renamed.
        """
        entries = [e for e in self.journal.entries() if e.get("form") and not e.get("exercise")]
        own = _latest(record for record in self.saved if record.form and not record.exercise)
        if not self.notebook:
            return _latest([*filter(None, [own]), *_records(entries)])
        names = (self.notebook, _before_upgrade(self.notebook))
        named = _records(entry for entry in entries if entry.get("notebook") in names)
        if own:  # The journal may know better only of the same file, and since it was written.
            is_same = normalise_id(own.student) in [normalise_id(r.student) for r in named]
            return _latest([own, *(r for r in named if is_same and (r.time or 0) > self._written)])
        present = {path.name for path in self._folder.glob("*.ipynb")}
        return _latest(named or _records(e for e in entries if e.get("notebook") not in present))

    def keep_draft(self, student: str | None, part: str, text: str) -> None:
        """Note text that was typed in a form and left unchecked."""
        self._drafts.append({"student": student, "exercise": part, "text": text})
        self._unchecked = self._drafts.entries()

    def draft(self, student: str | None, part: str, after: int) -> str:
        """The text that was last left unchecked, if that was ``after`` some time."""
        for entry in reversed(self._unchecked):
            if (_whose(entry), entry.get("exercise")) == (normalise_id(student), part):
                return str(entry.get("text", "")) if entry["time"] > after else ""
        return ""

    def _warning(self) -> str:
        """What is not kept, if anything."""
        can_save = os.access(self._folder, os.W_OK)
        if not self.journal.is_writable():
            keep = "save the notebook" if can_save else "choose File ▸ Download"
            return f"This folder is read-only: answers are not kept unless you {keep}."
        if not can_save and journal.is_on():
            return "This folder is read-only: to hand this notebook in, choose File ▸ Download."
        return ""

    def _saved_in(self, path: Path) -> list[Record]:
        try:
            notebook = json.loads(place.content(path))
            found = [record for record in _in_outputs(notebook) if record.sheet == self.sheet]
            if found and self.has_solutions is None:
                self.has_solutions = notebook["metadata"].get("relwidgets", {}).get("solutions")
        except place.DAMAGE:
            return []
        return found


def journalled(workbook: Path, sheet: str) -> list[Record]:
    """The records of one sheet in a workbook's journal, under every id, oldest first."""
    return _records(Journal(f"sheet-{sheet}", place.workbook(workbook.resolve())).entries())


def attempts(student: str | None = None, workbook: Path | None = None) -> list[Entry]:
    """Every answer to a sheet that the journal holds for one id or with none, oldest first.

    Parameters
    ----------
    student
        The id; by default the one that answered last, outside the start page.
    workbook
        The workbook's folder; by default that of the running notebook.

    Returns
    -------
    list of dict
        Each has "sheet", "exercise", "student", "time", "status", "mistake" (a name, or None),
        "topic" (of ``rw.practice``, or None), and "revealed" if the solution was seen first.
    """
    books = sorted(Journal("", workbook).folder.glob("sheet-*"))
    found = [e for book in books for e in Journal(book.name, workbook).entries() if "status" in e]
    found.sort(key=lambda entry: entry["time"])
    ids = (_whose(entry) for entry in reversed(found) if entry.get("sheet") != "0")
    wanted = normalise_id(student) or next(filter(None, ids), None)
    return [entry for entry in found if _whose(entry) in (wanted, None)]


def _before_upgrade(name: str) -> str:
    """An upgrade leaves sheet_3.ipynb with its answers, and puts sheet_3.new.ipynb beside it."""
    return re.sub(r"\.new\d*(?=\.ipynb$)", "", name)


def _latest(found: Iterable[Record]) -> Record | None:
    return max(found, key=lambda record: record.time or 0, default=None)


def _whose(entry: Entry) -> str | None:
    return normalise_id(str(entry.get("student") or ""))


def _key(fields: Entry) -> tuple[Any, ...]:
    return fields.get("time") or 0, str(fields.get("student")), str(fields.get("exercise"))


def _records(entries: Iterable[Entry]) -> list[Record]:
    found = []
    for entry in entries:
        with suppress(RecordError):
            found.append(records.from_fields(entry))
    return found


def _in_outputs(notebook: Any) -> Iterator[Record]:
    for cell in notebook["cells"]:
        for output in cell.get("outputs", []):
            with suppress(RecordError):
                yield from records.read_records(output)
