"""Fetching Pyodide, from a server on loopback with made-up files."""

import hashlib
import socket

import platformdirs
import pytest

from relwidgets.classroom.site import runtime
from tests.browser.site import host
from tests.classroom.courses import relwidgets

CONTENT = {"a.whl": b"first" * 30_000, "b.whl": b"second"}
HASHES = {name: hashlib.sha256(content).hexdigest() for name, content in CONTENT.items()}


@pytest.fixture
def mirror(tmp_path, monkeypatch):
    (folder := tmp_path / "mirror").mkdir()
    for name, content in CONTENT.items():
        (folder / name).write_bytes(content)
    monkeypatch.setattr(platformdirs, "user_cache_path", lambda *_, **__: tmp_path / "cache")
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    with host(folder) as (url, sent):
        monkeypatch.setenv(runtime.MIRROR, url)
        yield folder, sent


def test_files_are_fetched_once_with_progress_and_a_damaged_one_again(mirror, capsys):
    paths = runtime.official(HASHES)
    assert [path.read_bytes() for path in paths] == list(CONTENT.values())
    assert "a.whl: 100%" in capsys.readouterr().err
    paths[1].write_bytes(b"damaged")
    assert runtime.official(HASHES)[1].read_bytes() == b"second"
    assert [path.name for path in mirror[1]] == ["a.whl", "b.whl", "b.whl"]


def test_a_file_with_another_hash_is_not_kept(mirror, tmp_path):
    (mirror[0] / "b.whl").write_bytes(b"tampered")
    with pytest.raises(ValueError, match=r"b\.whl does not have the official hash"):
        runtime.official(HASHES)
    assert [path.name for path in (tmp_path / "cache").glob("*/*")] == ["a.whl"]


def test_a_local_copy_is_checked_and_nothing_is_fetched(mirror):
    folder, sent = mirror
    assert runtime.official(HASHES, folder) == [folder / "a.whl", folder / "b.whl"]
    (folder / "b.whl").write_bytes(b"another version")
    with pytest.raises(ValueError, match=r"b\.whl is not the file of Pyodide"):
        runtime.official(HASHES, folder)
    with pytest.raises(ValueError, match=r"c\.whl is missing"):
        runtime.official({"c.whl": ""}, folder)
    assert sent == []


def test_a_failed_download_says_why_and_leaves_no_site(mirror, tmp_path, monkeypatch):
    result = relwidgets("site", tmp_path / "out/site")
    assert result.exit_code == 1
    assert "pyodide-lock.json: HTTP Error 404" in result.output
    with socket.socket() as closed:  # bound but not listening, so it refuses
        closed.bind(("127.0.0.1", 0))
        monkeypatch.setenv(runtime.MIRROR, f"http://127.0.0.1:{closed.getsockname()[1]}")
        assert "refused" in relwidgets("site", tmp_path / "out/site").output
    assert not (tmp_path / "out").exists()


def test_a_folder_with_other_files_is_not_replaced(tmp_path):
    (tmp_path / "thesis.txt").write_text("mine", encoding="utf-8")
    result = relwidgets("site", tmp_path)
    assert result.exit_code == 1
    assert "thesis.txt" in result.output
