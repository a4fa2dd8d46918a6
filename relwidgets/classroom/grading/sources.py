"""Finding the handed-in files in folders and zip archives. Nothing is ever unpacked to disk."""

import io
import os
import re
import zipfile
from collections.abc import Callable, Collection, Iterator, Sequence
from pathlib import Path
from typing import IO, NamedTuple

from relwidgets.classroom.grading.filenames import decode_names
from relwidgets.classroom.grading.grade import Refusal, Status

MB = 1_000_000
MAX_FILE_BYTES = 50 * MB
MAX_ARCHIVE_DEPTH = 4
MAX_MEMBERS = 100_000
MAX_INNER_MEMBERS = 5_000
# An archive may unpack to this much, plus so many times its own size.
FREE_EXPANSION, MAX_EXPANSION = 200 * MB, 50

_LITTER = {"__macosx", "__pycache__", "thumbs.db", "desktop.ini"}
_OFFICE_PARTS = {"[Content_Types].xml", "mimetype"}
_UTF8_NAME, _ENCRYPTED = 0x800, 0x1


class Source(NamedTuple):
    name: str
    content: bytes | Refusal


class _Room:
    """What one archive may still unpack, the archives within it included."""

    def __init__(self, packed: int, members: int) -> None:
        self.size, self.members = FREE_EXPANSION + MAX_EXPANSION * packed, members


def find(paths: Sequence[Path], skip: Collection[Path] = ()) -> dict[Path, str]:
    """The files under ``paths``, each once, named from the folder that holds them all."""
    roots = [path.expanduser().resolve() for path in paths]
    found: list[Path] = []
    for path, root in zip(paths, roots, strict=True):
        if not root.exists():
            raise ValueError(f"There is no file or folder {path}")
        found += _walk(root) if root.is_dir() else [root]
    folders = [root if root.is_dir() else root.parent for root in roots]
    base = os.path.commonpath(folders) if len({f.anchor for f in folders}) == 1 else None
    found = [path for path in found if path not in skip]
    names = [(path.relative_to(base) if base else path).as_posix() for path in found]
    spelt = decode_names([os.fsencode(name) for name in names])
    return dict(zip(found, spelt, strict=True))


def _walk(root: Path) -> list[Path]:
    found: list[Path] = []
    closed: list[OSError] = []
    for folder, folders, files in os.walk(root, onerror=closed.append):
        folders[:] = [name for name in folders if not _is_litter(name)]
        links = [name for name in folders if Path(folder, name).is_symlink()]
        beside = set(files)
        found += [Path(folder, name) for name in files + links if not _is_ignored(name, beside)]
    return sorted(found + [Path(error.filename) for error in closed])


def _is_litter(part: str) -> bool:
    hidden = part.startswith(".") and part not in (".", "..") and not part.endswith(".ipynb")
    return hidden or part.startswith(("._", ".~", "~$")) or part.lower() in _LITTER


def _is_ignored(name: str, beside: Collection[str]) -> bool:
    """A checkpoint outside its folder is graded if it is all that the student handed in."""
    original = re.sub(r"-checkpoint(?=\.ipynb$)", "", name)
    return any(map(_is_litter, name.split("/"))) or (original != name and original in beside)


def unpack(path: Path, name: str, expect: Callable[[int], object] = int) -> Iterator[Source]:
    """The file itself or, for an archive, every file within it.

    ``expect`` is told how many files each archive holds, for a progress bar.
    """
    try:
        if not path.is_file():
            reason = "It is a closed folder, a link or a device. Name its real files as a PATH."
            yield _refused(name, Status.CANNOT_OPEN, reason)
            return
        size = path.stat().st_size
        with path.open("rb") as file:
            if _is_archive(file.read(4)):
                yield from _members(file, name, [_Room(size, MAX_MEMBERS)], expect)
            elif size > MAX_FILE_BYTES:
                yield _oversized(name, size)
            else:
                file.seek(0)
                yield Source(name, file.read(MAX_FILE_BYTES))
    except OSError as error:
        yield _refused(name, Status.CANNOT_OPEN, f"{error.strerror or error}.")


def _is_archive(content: bytes) -> bool:
    return content.startswith((b"PK\x03\x04", b"PK\x05\x06"))


def _refused(name: str, status: Status, reason: str) -> Source:
    return Source(name, Refusal(status, reason))


def _oversized(name: str, size: int) -> Source:
    reason = f"It has {size / MB:,.1f} MB, and the limit is {MAX_FILE_BYTES // MB} MB."
    return _refused(name, Status.TOO_LARGE, reason)


def _members(
    file: IO[bytes], name: str, rooms: list[_Room], expect: Callable[[int], object]
) -> Iterator[Source]:
    try:
        archive = zipfile.ZipFile(file)
        members = _listed(archive, rooms)
    except Refusal as refusal:
        yield Source(name, refusal)
        return
    except (zipfile.BadZipFile, ValueError, NotImplementedError, OverflowError):
        yield _refused(name, Status.TRUNCATED, "This zip archive is cut short or damaged.")
        return
    expect(len(members))
    admitted = _admit([member for _, member in members], rooms)
    for inner, member in members:
        inner = f"{name}/{inner}"
        if member.file_size > MAX_FILE_BYTES:
            yield _oversized(inner, member.file_size)
        elif member not in admitted:
            reason = "Its archive expands past the limit. If you trust it, unpack it yourself."
            yield _refused(inner, Status.TOO_LARGE, reason)
        elif isinstance(content := _extract(archive, member), bytes) and _is_archive(content):
            room = _Room(member.compress_size, MAX_INNER_MEMBERS)
            yield from _members(io.BytesIO(content), inner, [*rooms, room], expect)
        else:
            yield Source(inner, content)


def _listed(archive: zipfile.ZipFile, rooms: list[_Room]) -> list[tuple[str, zipfile.ZipInfo]]:
    if not _OFFICE_PARTS.isdisjoint(archive.namelist()):
        raise Refusal(Status.NOT_A_NOTEBOOK, "It is an office document.")
    if len(rooms) > MAX_ARCHIVE_DEPTH:
        raise Refusal(Status.TOO_DEEP, f"Archives may be nested {MAX_ARCHIVE_DEPTH} deep.")
    members = archive.infolist()
    if len(members) > (limit := min(room.members for room in rooms)):
        reason = f"This archive has {len(members):,} entries, and there is room for {limit:,}."
        raise Refusal(Status.TOO_LARGE, reason)
    for room in rooms:
        room.members -= len(members)
    names = [name.replace("\\", "/") for name in decode_names(list(map(_raw_name, members)))]
    beside = set(names)
    kept = [
        (name, member)
        for name, member in zip(names, members, strict=True)
        if not name.endswith("/") and not _is_ignored(name, beside)
    ]
    if not kept:
        raise Refusal(Status.EMPTY, "This archive holds no files, or only checkpoints.")
    return sorted(kept, key=lambda item: item[0])


def _raw_name(member: zipfile.ZipInfo) -> bytes:
    """Unless a name is marked as UTF-8, zipfile takes it for the American code page."""
    if member.flag_bits & _UTF8_NAME:
        return member.orig_filename.encode("utf-8")
    return member.orig_filename.encode("cp437")


def _admit(members: list[zipfile.ZipInfo], rooms: list[_Room]) -> set[zipfile.ZipInfo]:
    """Smallest first, so that one student's huge files do not crowd out the class."""
    admitted = set()
    for member in sorted(members, key=lambda member: member.file_size):
        if member.file_size > min(MAX_FILE_BYTES, *(room.size for room in rooms)):
            break
        admitted.add(member)
        for room in rooms:
            room.size -= member.file_size
    return admitted


def _extract(archive: zipfile.ZipFile, member: zipfile.ZipInfo) -> bytes | Refusal:
    if member.flag_bits & _ENCRYPTED:
        return Refusal(Status.CANNOT_OPEN, "Its archive has a password.")
    # zipfile puts no bound on what the other methods expand to.
    if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        return Refusal(Status.CANNOT_OPEN, "It is compressed in an unusual way. Unpack it first.")
    try:
        with archive.open(member) as file:
            return file.read(member.file_size + 1)
    except Exception:  # a damaged archive can fail anywhere in zipfile or zlib
        return Refusal(Status.DAMAGED, "Its archive is damaged at this file.")
