"""What makes the kernel of a site built by ``relwidgets site`` behave as the desktop's does."""

import importlib
import io
import json
import sys
import sysconfig
from importlib.machinery import ModuleSpec, PathFinder
from pathlib import Path
from typing import Any

SETTINGS = "site.json"  # the site's wheel has it beside this file
ON_DEMAND = {"matplotlib", "networkx", "openpyxl", "scipy", "sympy"}


def settings() -> dict[str, Any]:
    """What the site was built with. Empty anywhere else."""
    path = Path(__file__).with_name(SETTINGS)
    return json.loads(path.read_bytes()) if sys.platform == "emscripten" and path.exists() else {}


def install() -> None:
    if settings():
        import logging

        logging.getLogger("matplotlib.font_manager").setLevel(logging.ERROR)  # "building the cache"
        sys.meta_path.insert(sys.meta_path.index(PathFinder) + 1, _FetchOnImport())
        _send_json(sys.modules["IPython"].get_ipython())


def _send_json(shell: Any) -> None:
    """Send outputs and widgets' messages as JSON. The kernel would turn each None into
    JavaScript's undefined, which vanishes from a saved answer."""
    from js import JSON

    def converted(value: Any) -> Any:
        try:
            return JSON.parse(json.dumps(value, allow_nan=False))
        except (TypeError, ValueError):
            return value

    publish, send = shell.display_pub.publish, shell.send_comm
    shell.send_comm = lambda kind, content, *more: send(kind, converted(content), *more)
    shell.display_pub.publish = lambda data, metadata=None, **more: publish(
        converted(data), converted(metadata or {}), **more
    )


class _FetchOnImport:
    """Fetches a large package when it is first imported.

    Pyodide does that only for the imports written in a cell, and only asynchronously, which is no
    use inside a function or a callback. Its kernel runs in a worker, which may wait for a request.
    """

    def find_spec(self, name: str, path: Any = None, target: Any = None) -> ModuleSpec | None:
        if name not in ON_DEMAND:
            return None
        _load(name)
        importlib.invalidate_caches()
        return PathFinder.find_spec(name)


def _load(name: str) -> None:
    """Unpack a package of the site's lock, and what it needs. The version of Pyodide is pinned."""
    import ctypes
    import zipfile

    import pyodide_js

    entry = getattr(pyodide_js._api.lockfile_packages, name)
    if hasattr(pyodide_js.loadedPackages, entry.name):
        return
    for needed in entry.depends:
        _load(needed)
    with zipfile.ZipFile(io.BytesIO(_fetch(pyodide_js._api.config.indexURL, entry))) as archive:
        is_wheel = entry.install_dir == "site"
        archive.extractall(sysconfig.get_path("purelib") if is_wheel else "/usr/lib")
        for library in [] if is_wheel else archive.namelist():  # OpenBLAS, for scipy
            ctypes.CDLL(f"/usr/lib/{library}", ctypes.RTLD_GLOBAL)
            loaded = pyodide_js._module.LDSO.loadedLibsByName
            setattr(loaded, library, getattr(loaded, f"/usr/lib/{library}"))
    setattr(pyodide_js.loadedPackages, entry.name, "default channel")


def _fetch(base: str, entry: Any) -> bytes:
    from js import XMLHttpRequest
    from pyodide.ffi import JsException

    request = XMLHttpRequest.new()
    request.open("GET", base + entry.file_name, False)
    request.responseType = "arraybuffer"
    try:
        request.send()
        if request.status == 200:
            return request.response.to_bytes()
    except JsException:
        pass
    raise ImportError(
        f"{entry.name} could not be fetched from this site. Check your connection and run the "
        "cell again. If that does not help, save and reload the page."
    )
