"""``relwidgets init``: give a student a copy of the workbook and keep it up to date.

No work is ever overwritten. A file that the student has not edited is refreshed. One that
they have edited stays, and the newer version is put beside it as ``NAME.new.ipynb``.
"""

import contextlib
import itertools
import re
from collections.abc import Iterator, Sequence
from pathlib import Path, PurePosixPath

from relwidgets.classroom.manifest import Fingerprint, Manifest, NewerManifestError
from relwidgets.classroom.notebooks import files_in, parse, serialise, write_atomically

WORKBOOK_FOLDERS = ("lectures", "exercises", "solutions")
COURSE_FOLDERS = (*WORKBOOK_FOLDERS, "sheets", "data")
SOLUTIONS_LINK = re.compile(
    r"\[([^\[\]]*)\]\((?:\.\./)+solutions(?:/(?:[^()]|\([^()]*\))*)?\)"
    r"""|<a\s[^>]*href=["'](?:\.\./)+solutions[/"'][^>]*>(.*?)</a>"""
)


def default_folder() -> Path:
    return Path.home() / "relwidgets-workbook"


def original() -> Path:
    """The folder with the notebooks: inside an installed package, or at the top of a checkout."""
    package = Path(__file__).resolve().parents[1]
    return package / "workbook" if (package / "workbook").is_dir() else package.parent


def hand_out(
    folder: Path, solutions: bool | None = None, courses: Sequence[Path] = ()
) -> list[str]:
    """Create or update the copy in ``folder``, and return what its owner should be told.

    ``solutions=None`` repeats the choice made last time. ``courses`` are teachers' own folders.
    """
    folder = folder.resolve()
    _refuse_unfit(folder, [original(), *courses])
    try:
        manifest = Manifest.load(folder)
    except NewerManifestError:
        return ["A newer relwidgets made this copy, so it is left as it is. Upgrade to update it."]
    if solutions is not None:
        manifest.solutions = solutions
    files = handouts(courses, manifest.solutions)
    manifest.save(folder)  # First, so that an interrupted copy remembers about the solutions.
    try:
        notes = [_deliver(folder, name, content, manifest) for name, content in files.items()]
        if solutions is False:
            notes += _withdraw_solutions(folder, manifest)
    finally:
        manifest.save(folder)
    _trust(files)
    return [note for note in notes if note]


def _refuse_unfit(folder: Path, sources: Sequence[Path]) -> None:
    if folder.exists() and not folder.is_dir():
        raise ValueError(f"{folder} is a file, not a folder")
    is_checkout = (folder / "pyproject.toml").exists() and (folder / "relwidgets/cli.py").exists()
    if is_checkout or any(
        folder == source or any(folder.is_relative_to(source / name) for name in COURSE_FOLDERS)
        for source in map(Path.resolve, sources)
    ):
        raise ValueError(
            f"{folder} holds the original notebooks. "
            f"Name another folder for the copy, such as {default_folder()}"
        )


def handouts(courses: Sequence[Path], solutions: bool) -> dict[str, bytes]:
    """Return the content of every file to hand out, by its path within the copy."""
    files = _read(original(), WORKBOOK_FOLDERS)
    for course in courses:
        added = _read(course, COURSE_FOLDERS)
        for name in added:
            if name.casefold() in map(str.casefold, files):
                raise ValueError(
                    f"{course / name} has the name of a file in the workbook: rename it"
                )
            is_solved_sheet = re.fullmatch(r"solutions/[^/]+\.ipynb", name)
            if is_solved_sheet and name.replace("solutions", "exercises", 1) not in added:
                raise ValueError(f"{course / name} has no sheet yet: run relwidgets build {course}")
        files |= added
    if solutions:
        return files
    return {
        name: _without_solutions(content) if name.endswith(".ipynb") else content
        for name, content in files.items()
        if not name.startswith("solutions/")
    }


def _read(source: Path, folders: Sequence[str]) -> dict[str, bytes]:
    paths = [path for name in folders for path in files_in(source / name)]
    if not paths:
        raise ValueError(f"{source} has nothing to hand out in {'/, '.join(folders)}/")
    files = {}
    for path in paths:
        files[path.relative_to(source).as_posix()] = content = path.read_bytes()
        if path.suffix == ".ipynb":
            try:
                parse(content)
            except ValueError as error:
                raise ValueError(f"{path}: {error}") from None
    return files


def _without_solutions(content: bytes) -> bytes:
    """The notebook says so itself, for when it is taken out of the workbook and its manifest."""
    notebook = parse(content)
    notebook["metadata"]["relwidgets"] = {"solutions": False}
    for cell in notebook["cells"]:
        if cell["cell_type"] == "markdown":
            cell["source"] = SOLUTIONS_LINK.sub(r"\1\2 (not in this copy)", cell["source"])
    return serialise(notebook)


def _places(name: str) -> Iterator[str]:
    """Yield where a file may go: under its own name, else beside it, where its links still work."""
    path = PurePosixPath(name)
    yield name
    for number in itertools.count(1):
        yield str(path.with_suffix(f".new{number if number > 1 else ''}{path.suffix}"))


def _fingerprint(path: Path) -> Fingerprint | None:
    """Return None for what cannot be read: it may still hold work that can be rescued."""
    try:
        return Fingerprint.of(path.name, path.read_bytes())
    except (OSError, ValueError, TypeError, AttributeError):
        return None


def _deliver(folder: Path, name: str, content: bytes, manifest: Manifest) -> str:
    """Put one file in the first place where it overwrites no work. Return a note, or ''."""
    new = Fingerprint.of(name, content)
    damaged = False
    for place in _places(name):
        path, given = folder / place, manifest.files.get(place)
        was_given = given is not None and given.written == new.written
        if not path.exists():
            if place != name and was_given and not damaged:
                return ""  # The student has seen the newer version and removed or renamed it.
            write_atomically(path, content)
            manifest.files[place] = new
            note = ""
            break
        present = _fingerprint(path)
        if present is None:
            damaged = damaged or place == name
        elif given != new and (present.adds_nothing_to(given) or present.adds_nothing_to(new)):
            note = ""
            if present != new:
                write_atomically(path, content)
                note = f"Updated {name}."
            manifest.files[place] = new
            break
        elif was_given or present.written == new.written:
            if not was_given:
                manifest.files[place] = new
            note = ""
            break
    if place == name:
        return note
    if damaged:
        return f"{name} cannot be read and is left as it is. A fresh one is {place}."
    return f"Kept your {name}. The newer version is {place}."


def _withdraw_solutions(folder: Path, manifest: Manifest) -> list[str]:
    """Remove the solutions handed out earlier, except those with work in them."""
    notes = []
    for path in files_in(folder / "solutions"):
        name = path.relative_to(folder).as_posix()
        present = _fingerprint(path)
        if present and present.adds_nothing_to(manifest.files.get(name)):
            path.unlink()
            del manifest.files[name]
        else:
            notes.append(f"Kept {name}, which has been worked in. Remove it before handing out.")
    if any((folder / "solutions/.ipynb_checkpoints").glob("*")):
        notes.append(
            "solutions/.ipynb_checkpoints holds saved copies. Remove it before handing out."
        )
    with contextlib.suppress(OSError):
        (folder / "solutions").rmdir()
    return notes


def _trust(files: dict[str, bytes]) -> None:
    """Sign the notebooks as handed out, or JupyterLab strips the styles from their outputs.

    A signature fits only that exact content, so nothing else in the folder becomes trusted.
    """
    import sqlite3

    from jupyter_core.paths import jupyter_data_dir
    from nbformat.sign import NotebookNotary

    with contextlib.suppress(OSError, sqlite3.Error):  # Unsigned, they are only plainer until run.
        Path(jupyter_data_dir()).mkdir(parents=True, exist_ok=True)
        notary = NotebookNotary(data_dir=jupyter_data_dir())
        with contextlib.closing(notary.store):
            for name, content in files.items():
                if name.endswith(".ipynb"):
                    notary.sign(parse(content))
