"""``relwidgets lab``: JupyterLab on the student's copy, private and with no use of the network."""

import os
import secrets
from collections.abc import Sequence
from pathlib import Path
from typing import Any
from urllib.parse import urlencode, urljoin

from relwidgets.classroom.notebooks import bundles
from relwidgets.widgets.page import WIDGET_VIEW
from relwidgets.widgets.page.place import FOLDER

START_PAGE = "lectures/00_start_here.ipynb"
NEWS_PLUGIN = "@jupyterlab/apputils-extension:announcements"
BUSY_ICON_PLUGIN = "@jupyterlab/application-extension:faviconbusy"
STILLS = {"image/png", "text/markdown", "text/html"}


def keep_stills(model: dict[str, Any], **_: Any) -> None:
    """A Jupyter pre-save hook: store each live figure or form as the still that is beside it.

    A saved widget outlives its kernel and reopens as "model not found". JupyterHub
    configurations name this function, so it must stay where it is.
    """
    if model.get("type") == "notebook" and model.get("content"):
        for data in bundles(model["content"]):
            if data.keys() & STILLS:
                data.pop(WIDGET_VIEW, None)


def _quieter(handler: Any, page_config: dict[str, Any]) -> dict[str, Any]:
    """Switch off the pop-up that offers Jupyter's news, with its check for updates; and the
    tab's busy icon, which flickers and is fetched anew on every move of a slider."""
    disabled = [*page_config.get("disabledExtensions", []), NEWS_PLUGIN, BUSY_ICON_PLUGIN]
    return {**page_config, "disabledExtensions": disabled}


def _settings(folder: Path) -> dict[str, str]:
    """Our options. They outrank the user's Jupyter configuration files."""
    start = f"/lab/tree/{START_PAGE}" if (folder / START_PAGE).exists() else "/lab"
    # The open tabs are remembered with the workbook, or else in Jupyter's own folder.
    tabs = {"LabApp.workspaces_dir": str(folder / FOLDER / "workspaces")}
    return {
        **(tabs if os.access(folder, os.W_OK) else {}),
        "Application.log_level": "ERROR",
        "ServerApp.ip": "127.0.0.1",
        "IdentityProvider.token": os.environ.get("JUPYTER_TOKEN") or secrets.token_hex(24),
        "ServerApp.root_dir": str(folder),
        "ServerApp.allow_root": "True",
        "ServerApp.kernel_spec_manager_class": "relwidgets.classroom.kernel.ThisPython",
        "FileContentsManager.pre_save_hook": f"{__name__}.keep_stills",
        "LabApp.default_url": start,
        "LabApp.news_url": "None",
        "LabApp.check_for_updates_class": "jupyterlab.NeverCheckForUpdate",
        "LabApp.extension_manager": "readonly",
        "LanguageServerManager.autodetect": "False",
    }


def arguments(folder: Path, extra: Sequence[str]) -> list[str]:
    """Return JupyterLab's command line: ``extra``, and our options where it is silent."""
    from jupyter_server.serverapp import aliases

    given = {word.lstrip("-").partition("=")[0] for word in extra if word.startswith("-")}
    given |= {aliases[name] for name in given if name in aliases}
    if given & {"ServerApp.token", "NotebookApp.token"}:
        given.add("IdentityProvider.token")
    if "debug" in given:
        given.add("Application.log_level")
    ours = [f"--{name}={value}" for name, value in _settings(folder).items() if name not in given]
    return [*ours, *extra]


def launch(folder: Path, extra: Sequence[str]) -> None:
    """Serve ``folder`` until the student stops JupyterLab.

    The server runs in this process, so Ctrl+C reaches it and no process list shows the token.
    """
    from jupyterlab.labapp import LabApp

    os.chdir(folder)
    server = LabApp.initialize_server(argv=arguments(folder, extra))
    server.identity_provider.token_generated = False  # Or Jupyter prints its own six lines.
    query = urlencode({"token": token}) if (token := server.identity_provider.token) else ""
    link = urljoin(server.connection_url, f"{server.default_url}?{query}")
    print(f"If your browser does not open by itself, go to:\n  {link}", flush=True)
    server.web_app.settings["page_config_hook"] = _quieter
    server.start()
