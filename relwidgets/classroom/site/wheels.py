"""Wheels for the browser, packed from what is installed here, so that both run the same code."""

import hashlib
import io
import json
import zipfile
from collections.abc import Mapping, Sequence
from importlib import metadata
from pathlib import Path
from typing import Any

import relwidgets
from relwidgets import browser
from relwidgets.classroom.site.runtime import Packages
from relwidgets.drawing import lettering

PURE = {
    "anywidget": ["ipywidgets", "psygnal", "typing-extensions"],
    "comm": ["traitlets"],
    "et-xmlfile": [],
    "ipywidgets": ["comm", "ipython"],
    "lazy-loader": ["packaging"],
    "mistune": [],
    "mpmath": [],
    "networkx": [],
    "openpyxl": ["et-xmlfile"],
    "psygnal": ["typing-extensions"],
    "sympy": ["mpmath"],
    "typing-extensions": [],
}
"""The pure Python packages that notebooks use, with what each needs."""
OURS_NEEDS = ["anywidget", "lazy-loader", "mistune", "numpy", "pillow"]
"""What every notebook needs at once. ``browser`` fetches the rest when it is first imported."""

_UNUSED_FOLDERS = {"..", "__pycache__", "tests", "benchmarks", "nbextension", "labextension"}
_COMPILED = {".so", ".pyd", ".dylib"}  # only speed-ups: each has its Python beside it


def add_all(folder: Path, settings: Mapping[str, Any]) -> Packages:
    """Write the wheels in ``folder``, and return their entries for Pyodide's lock."""
    entries = {
        name: _wheel(folder, name, metadata.version(name), _installed(name), needs)
        for name, needs in PURE.items()
    }
    ours = _wheel(folder, "relwidgets", relwidgets.__version__, _ours(settings), OURS_NEEDS)
    return {**entries, "relwidgets": ours}


def _installed(name: str) -> dict[str, bytes]:
    files = metadata.files(name)
    if not files:
        raise ValueError(f"{name} was installed without a list of its files. Install it with pip.")
    return {
        file.as_posix(): file.read_binary()
        for file in files
        if not (_UNUSED_FOLDERS & set(file.parts) or file.suffix in _COMPILED)
        and (not file.parts[0].endswith("-info") or "LICEN" in file.name.upper())
    }


def _ours(settings: Mapping[str, Any]) -> dict[str, bytes]:
    package, font = Path(relwidgets.__file__).parent, lettering.font_file()
    files = {
        path.relative_to(package.parent).as_posix(): path.read_bytes()
        for path in package.rglob("*")
        if path.is_file()
        and not {"classroom", "workbook", "__pycache__"} & set(path.relative_to(package).parts)
    }
    for path in (font, font.with_name("LICENSE_DEJAVU")):
        files[f"relwidgets/drawing/{path.name}"] = path.read_bytes()
    return {**files, f"relwidgets/{browser.SETTINGS}": json.dumps(settings).encode("ascii")}


def _wheel(
    folder: Path, name: str, version: str, files: Mapping[str, bytes], needs: Sequence[str]
) -> dict[str, Any]:
    stem = f"{name.replace('-', '_')}-{version}"
    about = {
        "METADATA": f"Metadata-Version: 2.1\nName: {name}\nVersion: {version}\n",
        "WHEEL": "Wheel-Version: 1.0\nRoot-Is-Purelib: true\nTag: py3-none-any\n",
        "RECORD": "",
    }
    everything = {**files, **{f"{stem}.dist-info/{k}": v.encode("utf-8") for k, v in about.items()}}
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        for path, content in sorted(everything.items()):  # with no dates, so equal builds are equal
            archive.writestr(zipfile.ZipInfo(path), content, zipfile.ZIP_DEFLATED)
    digest = hashlib.sha256(packed.getvalue()).hexdigest()
    # The hash in the name keeps a browser from using a wheel that it cached from an older site.
    file_name = f"{stem}-0{digest[:10]}-py3-none-any.whl"
    (folder / file_name).write_bytes(packed.getvalue())
    return {
        "name": name,
        "version": version,
        "file_name": file_name,
        "sha256": digest,
        "imports": [name.replace("-", "_")],
        "depends": list(needs),
        "install_dir": "site",
        "package_type": "package",
    }
