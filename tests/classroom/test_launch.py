import re
from pathlib import Path

import pytest
from traitlets.config import Config

from relwidgets.classroom import launch, workbook
from relwidgets.classroom.notebooks import WIDGET_VIEW
from tests.classroom.courses import code, relwidgets


@pytest.mark.parametrize(
    ("words", "folder", "extra"),
    [
        ([], "relwidgets-workbook", []),
        (["--", "--no-browser"], "relwidgets-workbook", ["--no-browser"]),
        (["~/můj sešit", "--", "--port", "8890"], "můj sešit", ["--port", "8890"]),
    ],
)
def test_lab_passes_on_what_follows_the_dashes(tmp_path, monkeypatch, words, folder, extra):
    calls = []
    for name in "HOME", "USERPROFILE":
        monkeypatch.setenv(name, str(tmp_path))
    monkeypatch.setattr(workbook, "hand_out", lambda folder: ["A note."])
    monkeypatch.setattr(launch, "launch", lambda *call: calls.append(call))
    assert "A note." in relwidgets("lab", *words).output
    assert calls == [(tmp_path.resolve() / folder, extra)]


@pytest.mark.parametrize(
    ("extra", "ours"),
    [
        (["--ip", "::1"], "--ServerApp.ip="),
        (["--ServerApp.ip=::1"], "--ServerApp.ip="),
        (["--ServerApp.token=abc"], "--IdentityProvider.token="),
        (["--notebook-dir=elsewhere"], "--ServerApp.root_dir="),
    ],
)
def test_the_users_options_replace_ours(extra, ours):
    assert any(word.startswith(ours) for word in launch.arguments(Path(), []))
    line = launch.arguments(Path(), extra)
    assert not any(word.startswith(ours) for word in line[: -len(extra)])
    assert line[-len(extra) :] == extra


def test_saving_drops_a_widget_only_where_a_still_replaces_it():
    view = {WIDGET_VIEW: {"model_id": "1"}, "text/plain": "T_s = 250"}
    cells = [code("ours", shows={**view, "image/png": "AAAA"}), code("theirs", shows=view)]
    launch.keep_stills(model={"type": "notebook", "content": {"cells": cells}}, path="a.ipynb")
    launch.keep_stills(model={"type": "file", "content": "text"}, path="a.txt")
    assert set(cells[0].outputs[0].data) == {"image/png", "text/plain"}
    assert cells[1].outputs[0].data == view


def test_the_hub_page_configures_what_lab_does(tmp_path, monkeypatch):
    page = (Path(__file__).parents[2] / "docs/classroom-hub.md").read_text(encoding="utf-8")
    config = Config()
    exec(re.search(r"```python\n(.*?)```", page, re.DOTALL)[1], {"c": config})
    assert set(config.Spawner.args) < set(launch.arguments(Path(), []))

    for name in "HOME", "USERPROFILE", "JUPYTER_DATA_DIR":
        monkeypatch.setenv(name, str(tmp_path))
    init = config.Spawner.cmd[2].partition(";")[0].split()
    assert relwidgets(*init[1:]).exit_code == 0
    start_page = config.Spawner.default_url.removeprefix("/lab/tree/")
    assert Path(config.Spawner.notebook_dir, start_page).expanduser().is_file()
