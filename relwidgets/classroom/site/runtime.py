"""Pyodide's official files: fetched or copied, and in either case held to their SHA-256."""

import hashlib
import http.client
import os
import urllib.request
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

from tqdm import tqdm

from relwidgets.classroom.notebooks import write_atomically

VERSION = "0.27.7"
LOCK = "pyodide-lock.json"  # it holds the hashes of all the packages
CORE = {
    LOCK: "9c45b916001a750f4102fc287494f3eab215909c7535c626a20db80fd6333e2c",
    "pyodide.js": "b4cb23a53aba19c221659b9fb40a2f18281d685691dc06647fb0afd0681baf98",
    "pyodide.asm.js": "6b4c90de5b7172873f04f21884d0e9d2274e305fe32116558fe3e4fbe3618d51",
    "pyodide.asm.wasm": "a50dd1843f805a0b7c45b61037ee0d7b26dfe85efe0e18ef95a34ad24e401f5f",
    "python_stdlib.zip": "16611534726e5d8ac2bd8f926410b2dcb8d6f49aa24913463533b457a2115c16",
}
# The hashes above are those of the core's JavaScript package, which has no wheels.
CORE_URL = f"https://cdn.jsdelivr.net/npm/pyodide@{VERSION}/"
PACKAGES_URL = f"https://cdn.jsdelivr.net/pyodide/v{VERSION}/full/"
MIRROR = "RELWIDGETS_PYODIDE_URL"
"""The variable that names another address, with all the files in one folder."""

Packages = dict[str, dict[str, Any]]


def official(files: Mapping[str, str], local: Path | None = None) -> list[Path]:
    """The paths of ``files`` (name: hash): in the folder ``local``, or else in the cache."""
    from platformdirs import user_cache_path

    folder = local or user_cache_path("relwidgets", appauthor=False) / f"pyodide-{VERSION}"
    for name, expected in files.items():
        path = folder / name
        if path.is_file() and hashlib.sha256(path.read_bytes()).hexdigest() == expected:
            continue
        if local:
            fault = "is not the file of" if path.is_file() else "is missing. The folder must hold"
            raise ValueError(f"{path} {fault} Pyodide {VERSION}.")
        write_atomically(path, _download(name, expected))
    return [folder / name for name in files]


def _download(name: str, expected: str) -> bytes:
    base = os.environ.get(MIRROR) or (CORE_URL if name in CORE else PACKAGES_URL)
    url, content = f"{base.rstrip('/')}/{name}", bytearray()
    advice = "Try again (finished files are kept), or give a local copy with --pyodide FOLDER."
    try:
        with urllib.request.urlopen(url, timeout=60) as response:
            size = response.length
            with tqdm(desc=name[:32], total=size, unit="B", unit_scale=True) as progress:
                while chunk := response.read(1 << 16):
                    content += chunk
                    progress.update(len(chunk))
    except (OSError, http.client.HTTPException) as error:
        reason = error if hasattr(error, "code") else getattr(error, "reason", error)
        raise ValueError(f"Could not download {url}: {reason}. {advice}") from None
    if hashlib.sha256(content).hexdigest() != expected:
        fault = "was cut short" if len(content) < (size or 0) else "does not have the official hash"
        raise ValueError(f"The download of {url} {fault}. {advice}")
    return bytes(content)


def with_dependencies(packages: Packages, names: Iterable[str]) -> Packages:
    """The entries of a lock for these packages and all that they need."""
    found: Packages = {}
    waiting = list(names)
    while waiting:
        if (name := waiting.pop().lower().replace("_", "-")) not in found:
            found[name] = packages[name]
            waiting += found[name]["depends"]
    return found
