"""Every file gets a row, whatever it is and wherever it is packed."""

import os
import zipfile

import pytest

from relwidgets.classroom.grading import sources
from tests.classroom.grading.submissions import (
    Run,
    answered,
    archive,
    cell,
    command,
    notebook,
    table,
    write,
)


def nested(content, depth):
    return nested(archive({"x": content}), depth - 1) if depth else content


def test_a_bad_file_gets_a_status_and_the_rest_are_graded(tmp_path):
    good = answered("student-1")
    cases = {
        "good.ipynb": (good, "graded"),
        "renamed.ipynb.txt": (good, "graded"),
        "empty.ipynb": (b"", "empty"),
        "blank.ipynb": (b"\xef\xbb\xbf \r\n", "empty"),
        "broken.ipynb": (good.replace(b'"cells":', b'"cells"'), "damaged"),
        "print.pdf": (b"%PDF-1.7\n\xff\xfe", "not a notebook"),
        "page.ipynb": (b"<!DOCTYPE html><p>", "not a notebook"),
        "list.ipynb": (b"[1, 2]", "not a notebook"),
        "other.json": (b'{"a": 1}', "not a notebook"),
        "essay.docx": (archive({"[Content_Types].xml": "", "word/a.xml": ""}), "not a notebook"),
        "newer.ipynb": (good.replace(b"answer.v1+", b"answer.v2+"), "newer release"),
        "later.ipynb": (notebook(cell("rw.sheet(99)")), "unknown sheet"),
        "deep.ipynb": (b'{"cells": ' + b"[" * 101 + b"]" * 101 + b"}", "nested too deeply"),
        "deeper.ipynb": (b'{"cells": ' + b"[" * 200_000, "nested too deeply"),
        "wide.ipynb": (b'{"cells": [' + b"[]," * 2_000_000 + b"[]]}", "too large"),
        "wordy.ipynb": (notebook(cell('sheet.check("1.2", 1)\n' * 50_000)), "too large"),
        "cut.zip": (archive({"a.ipynb": good})[:-30], "truncated"),
        "nothing.zip": (archive({}), "empty"),
    }
    run = Run(tmp_path, {name: content for name, (content, _) in cases.items()})
    assert run.column("status") == {name: status for name, (_, status) in cases.items()}
    assert run.exit_code == 3
    assert "Graded 2 of 18 files." in run.output
    for row in run.table("grades"):
        assert row["points"] == ("3" if row["status"] == "graded" else "")
        assert row["notes"]
    assert {name: (tmp_path / "in" / name).read_bytes() for name in cases} == {
        name: content for name, (content, _) in cases.items()
    }


def test_a_notebook_cut_anywhere_is_truncated(tmp_path):
    whole = answered("žák-1", ["1.2"])
    files = {f"{size}.ipynb": whole[:size] for size in range(1, len(whole), 7)}
    assert set(Run(tmp_path, files).column("status").values()) == {"truncated"}


def test_litter_is_ignored_but_a_lone_checkpoint_is_graded(tmp_path):
    litter = [
        "a/.ipynb_checkpoints/s-checkpoint.ipynb",
        "a/s-checkpoint.ipynb",
        "__MACOSX/a/s.ipynb",
        "a/._s.ipynb",
        ".DS_Store",
        "Thumbs.db",
    ]
    kept = ["a/s.ipynb", "b/s-checkpoint.ipynb"]
    files = dict.fromkeys(litter + kept, answered("student-1"))
    run = Run(tmp_path, files | {"all.zip": archive(files)})
    assert set(run.column("file")) == {*kept, *(f"all.zip/{name}" for name in kept)}
    assert run.exit_code == 0


def test_archives_within_archives(tmp_path):
    good = answered("student-1")
    run = Run(tmp_path, {"four.zip": nested(good, 4), "five.zip": nested(good, 5)})
    assert run.column("status") == {
        "four.zip/x/x/x/x": "graded",
        "five.zip/x/x/x/x": "nested too deeply",
    }


def test_an_archive_writes_nothing(tmp_path):
    names = ["../../out.ipynb", f"{tmp_path}/absolute.ipynb", "..\\..\\back.ipynb"]
    run = Run(tmp_path, {"a.zip": archive(dict.fromkeys(names, answered(None)))})
    assert list(run.column("points").values()) == ["3"] * 3
    assert {path.name for path in tmp_path.iterdir()} == {"in", "results"}
    assert not list(tmp_path.rglob("*.ipynb"))


def test_oversized_files_are_refused_unread(tmp_path):
    (tmp_path / "in").mkdir()
    with (tmp_path / "in/huge.ipynb").open("wb") as file:
        file.truncate(sources.MAX_FILE_BYTES + 1)
    packed = archive({"huge.ipynb": bytes(sources.MAX_FILE_BYTES + 1), "a.ipynb": answered("s1")})
    assert Run(tmp_path, {"a.zip": packed}).column("status") == {
        "huge.ipynb": "too large",
        "a.zip/huge.ipynb": "too large",
        "a.zip/a.ipynb": "graded",
    }


def test_expansion_is_limited_without_crowding_out_the_class(tmp_path, monkeypatch):
    monkeypatch.setattr(sources, "FREE_EXPANSION", 100_000)
    monkeypatch.setattr(sources, "MAX_INNER_MEMBERS", 30)
    bomb = archive({f"{number}.ipynb": b" " * 400_000 for number in range(20)})
    crowd = archive({f"{number}.ipynb": b"" for number in range(31)})
    packed = archive({"bomb.zip": bomb, "crowd.zip": crowd, "z.ipynb": answered("s1")})
    statuses = Run(tmp_path, {"a.zip": packed}).column("status")
    assert statuses.pop("a.zip/z.ipynb") == "graded"
    assert statuses.pop("a.zip/crowd.zip") == "too large"
    assert len(statuses) == 20
    assert list(statuses.values()).count("too large") >= 19


def test_members_that_cannot_be_unpacked(tmp_path):
    stored = archive({"a.ipynb": answered("s1")}, zipfile.ZIP_STORED)
    locked = bytearray(stored)
    locked[stored.index(b"PK\x01\x02") + 8] |= 1
    files = {
        "locked.zip": locked,
        "flipped.zip": stored.replace(b"cells", b"calls"),
        "bzip.zip": archive({"a.ipynb": answered("s1")}, zipfile.ZIP_BZIP2),
    }
    assert Run(tmp_path, files).column("status") == {
        "locked.zip/a.ipynb": "cannot be opened",
        "flipped.zip/a.ipynb": "damaged",
        "bzip.zip/a.ipynb": "cannot be opened",
    }


@pytest.mark.parametrize(
    ("name", "encoding"),
    [
        ("Žluťoučký Kůň/řešení.ipynb", "cp852"),
        ("Žluťoučký Kůň/řešení.ipynb", "cp1250"),
        ("Žluťoučký Kůň/řešení.ipynb", "utf-8"),
        ("Студент Перший/задача.ipynb", "cp866"),
        ("Студент П'ятий/розв'язання_їжак.ipynb", "cp1251"),
    ],
)
def test_names_in_an_archive_that_does_not_state_their_encoding(tmp_path, name, encoding):
    raw = name.encode(encoding)
    packed = archive({"?" * len(raw): answered("s1")}).replace(b"?" * len(raw), raw)
    assert list(Run(tmp_path, {"a.zip": packed}).column("file")) == [f"a.zip/{name}"]


@pytest.mark.skipif(not hasattr(os, "mkfifo"), reason="needs named pipes and links")
def test_what_is_no_file_gets_a_row_and_hangs_nothing(tmp_path):
    folder = write(tmp_path / "in", {"a.ipynb": answered("s1")})
    os.mkfifo(folder / "pipe.ipynb")
    (folder / "loop").symlink_to(folder)
    (folder / "gone.ipynb").symlink_to(folder / "nowhere")
    assert (
        list(Run(tmp_path, {}).column("status").values()) == ["graded"] + ["cannot be opened"] * 3
    )


def test_a_file_named_twice_is_graded_once(tmp_path):
    write(tmp_path, {"a/s.ipynb": answered("s1"), "b/s.ipynb": answered("s2")})
    paths = [tmp_path / "a", tmp_path / "a/s.ipynb", tmp_path / "b/s.ipynb"]
    assert command("grade", *paths, "--out", tmp_path / "out").exit_code == 0
    assert [row["file"] for row in table(tmp_path / "out/grades.csv")] == ["a/s.ipynb", "b/s.ipynb"]
