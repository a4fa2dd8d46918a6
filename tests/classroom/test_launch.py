from pathlib import Path

import pytest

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
