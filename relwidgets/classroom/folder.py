"""An output folder: replaced as a whole or not at all, and never at the cost of other files."""

import contextlib
import glob
import json
import os
import shutil
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

_LITTER = (".DS_Store", "Thumbs.db", "desktop.ini", "~$", ".~lock.", "._")


@dataclass(frozen=True)
class OutputFolder:
    """The file ``marker`` lists what a command wrote. ``argument`` names the folder to its user."""

    marker: str
    argument: str

    def written_in(self, folder: Path) -> set[Path]:
        """The files that an earlier run put in a folder."""
        try:
            return {folder / name for name in json.loads((folder / self.marker).read_bytes())}
        except (OSError, ValueError, TypeError, RecursionError):
            return set()

    def is_edited(self, path: Path) -> bool:
        """Whether a file of the results was saved again after the run that wrote it."""
        try:
            return path.stat().st_mtime_ns > path.with_name(self.marker).stat().st_mtime_ns
        except OSError:
            return False

    def require_ours(self, folder: Path) -> None:
        if not folder.exists():
            return
        if not folder.is_dir():
            raise ValueError(f"{self.argument} must be a folder, but {folder} is a file.")
        ours = self.written_in(folder)
        for path in folder.rglob("*"):
            is_content = path.is_symlink() or not path.is_dir()
            if (
                is_content
                and path not in ours
                and not path.name.startswith((self.marker, *_LITTER))
            ):
                raise ValueError(
                    f"{folder} holds {path.relative_to(folder)}, which this command did not write. "
                    f"It replaces the whole folder, so move that or give another {self.argument}."
                )
        if Path.cwd().resolve().is_relative_to(folder):
            raise ValueError(
                f"The whole folder would be replaced, so run this from outside {folder}."
            )

    @contextlib.contextmanager
    def replacing(self, folder: Path) -> Iterator[Path]:
        """A new folder to write in, which takes the place of ``folder`` once it is complete."""
        new, old = (
            folder.with_name(f".{folder.name}.{os.getpid()}.{x}") for x in ("partial", "old")
        )
        for left in folder.parent.glob(f".{glob.escape(folder.name)}.[0-9]*.partial"):
            shutil.rmtree(left, ignore_errors=True)  # by a run that was killed
        new.mkdir(parents=True)
        try:
            yield new
            names = [path.relative_to(new).as_posix() for path in new.rglob("*") if path.is_file()]
            (new / self.marker).write_text(json.dumps(names), encoding="utf-8")
            self.require_ours(folder)
            _swap(new, folder, old)
        finally:
            shutil.rmtree(new, ignore_errors=True)


def _swap(new: Path, folder: Path, old: Path) -> None:
    try:
        if folder.exists():
            shutil.copymode(folder, new)
            folder.rename(old)
        new.rename(folder)
    except PermissionError:
        raise ValueError(
            f"{folder} cannot be replaced. Close any of its files, as in Excel, and try again."
        ) from None
    finally:
        if old.exists() and not folder.exists():
            old.rename(folder)
        shutil.rmtree(old, ignore_errors=True)
