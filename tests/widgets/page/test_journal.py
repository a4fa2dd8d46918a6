import subprocess
import sys

from relwidgets.widgets.page.card import markdown
from relwidgets.widgets.page.journal import Journal

WRITER = """import pathlib, sys
from relwidgets.widgets.page.journal import Journal
for i in range(300):
    assert Journal("j", pathlib.Path(sys.argv[1])).append({"n": i, "text": "ž\\n" * 3000})"""


def test_two_kernels_at_once_lose_nothing(tmp_path):
    writers = [subprocess.Popen([sys.executable, "-c", WRITER, tmp_path]) for _ in range(2)]
    assert [writer.wait() for writer in writers] == [0, 0]
    assert sorted(e["n"] for e in Journal("j", tmp_path).entries()) == sorted(2 * [*range(300)])


def test_damage_costs_only_its_own_line(tmp_path):
    journal = Journal("j", tmp_path)
    journal.append({"n": 1})
    [file] = journal.folder.iterdir()
    file.write_bytes(file.read_bytes() + b'\r\n[1]\n\xff\x00\n{"time": "x"}\n{"time": 3, "n"')
    (journal.folder / "later.v2.txt").write_bytes(b'{"time": 1, "n": 9}')
    journal.append({"n": 2})
    assert [entry["n"] for entry in journal.entries()] == [1, 2]


def test_what_cannot_be_written_waits_until_it_can(tmp_path):
    (tmp_path / ".relwidgets").write_bytes(b"")
    journal = Journal("j", tmp_path)
    assert not journal.is_writable()
    assert not journal.append({"n": 1})
    assert len(Journal("j", tmp_path).entries()) == 1
    (tmp_path / ".relwidgets").unlink()
    assert journal.append({"n": 2})
    assert journal.is_writable()
    assert next(journal.folder.iterdir()).read_bytes().count(b'"n"') == 2


def test_markdown_keeps_formulas_code_and_markup_apart():
    html = markdown("| $|x_1|$ | `$a$` |\n|-|-|\n| \\$5 | <i>$$a*b*c$$ |")
    for piece in (r"\(|x_1|\)", "<code>$a$</code>", "<span>$</span>5", r"&lt;i&gt;\[a*b*c\]"):
        assert piece in html
