"""The record, kept inside a student's copy, of what was handed out."""

import hashlib
import json
from dataclasses import asdict, dataclass, field
from pathlib import Path

from relwidgets.classroom.notebooks import RECORD_PREFIX, bundles, parse, write_atomically
from relwidgets.widgets.page.place import FOLDER

VERSION = 1


class NewerManifestError(ValueError):
    """The copy was last updated by a later release, whose record this one cannot read."""


def _digest(value: object) -> str:
    content = value if isinstance(value, bytes) else json.dumps(value, sort_keys=True).encode()
    return hashlib.sha256(content).hexdigest()[:20]


def _is_blank(kind: str, value: object) -> bool:
    """Whether a record holds nothing of the student's, like those of an untouched sheet."""
    from relwidgets.checking.records import RecordError, read_record

    try:
        record = read_record({"data": {kind: value}})
    except RecordError:
        return False
    return record is not None and not (record.is_answer or record.form)


@dataclass(frozen=True)
class Fingerprint:
    """Digests of a file: its bytes, what is written in it, and the answers that it records."""

    content: str
    written: str
    records: list[str]

    @classmethod
    def of(cls, name: str, content: bytes) -> "Fingerprint":
        """Running or saving a notebook, or adding an empty cell, leaves ``written`` the same."""
        if not name.endswith(".ipynb"):
            return cls(_digest(content), _digest(content.replace(b"\r\n", b"\n")), [])
        notebook = parse(content)
        cells = [cell for cell in notebook["cells"] if cell["source"].strip()]
        written = [(cell["cell_type"], cell["source"].replace("\r\n", "\n")) for cell in cells]
        records = {
            _digest(value)
            for data in bundles(notebook)
            for kind, value in data.items()
            if kind.startswith(RECORD_PREFIX) and not _is_blank(kind, value)
        }
        return cls(_digest(content), _digest(written), sorted(records))

    def adds_nothing_to(self, original: "Fingerprint | None") -> bool:
        """Whether the file holds no work of the student's beyond ``original``."""
        return (
            original is not None
            and self.written == original.written
            and set(self.records) <= set(original.records)
        )


@dataclass
class Manifest:
    solutions: bool = True
    files: dict[str, Fingerprint] = field(default_factory=dict)

    @classmethod
    def load(cls, folder: Path) -> "Manifest":
        """Read a copy's manifest. Without one, every file that differs counts as edited."""
        try:
            stored = json.loads((folder / FOLDER / "manifest.json").read_text(encoding="utf-8-sig"))
            if stored["version"] > VERSION:
                raise NewerManifestError
            files = {name: Fingerprint(**entry) for name, entry in stored["files"].items()}
            return cls(bool(stored["solutions"]), files)
        except NewerManifestError:
            raise
        except (FileNotFoundError, ValueError, KeyError, TypeError, AttributeError):
            withheld = (folder / "exercises").is_dir() and not (folder / "solutions").is_dir()
            return cls(solutions=not withheld)

    def save(self, folder: Path) -> None:
        text = json.dumps({"version": VERSION, **asdict(self)}, indent=1, sort_keys=True)
        write_atomically(folder / FOLDER / "manifest.json", text.encode("utf-8"))
