"""What a notebook shows and stores, in a real kernel."""

import json

import nbformat
import pytest
from nbclient import NotebookClient

import relwidgets as rw
from relwidgets.checking.records import MIME, NewerRecord, RecordError, read_record

CELLS = {
    "open": 'import relwidgets as rw\nsheet = rw.sheet(1, student=" <i>Id-1</i> ")',
    "common": "sheet = rw.sheet(1, student=False)",
    "show": 'sheet.show("1.1b")',
    "last": 'sheet.check("1.2", "0,67")',
    "first": 'sheet.check("1.1a", 0.5)\nx = 1',
    "assert": 'result = sheet.check("1.2", 0.6703)\nassert result',
    "again": "result",
    "markup": 'sheet.check("1.5a", "<script>alert(1)</script>")',
    "score": "sheet.score()",
}


@pytest.fixture(scope="module")
def outputs():
    notebook = nbformat.v4.new_notebook(cells=list(map(nbformat.v4.new_code_cell, CELLS.values())))
    NotebookClient(notebook, timeout=60).execute()
    saved = json.loads(nbformat.writes(notebook))
    return {name: cell["outputs"] for name, cell in zip(CELLS, saved["cells"], strict=True)}


def test_a_notebook_shows_each_thing_once_and_stores_what_was_answered(outputs):
    assert {name: len(shown) for name, shown in outputs.items()} == dict.fromkeys(CELLS, 1)
    records = {name: read_record(shown[0]) for name, shown in outputs.items()}
    assert records["open"][:4] == ("1", "<i>Id-1</i>", None, None)
    assert outputs["last"][0]["data"][MIME] == {
        "sheet": "1",
        "student": None,
        "exercise": "1.2",
        "answer": {"text": "0,67"},
        "numbers": records["last"].numbers,
    }
    assert records["again"] is None
    assert records["last"].time < records["first"].time < records["assert"].time
    assert "825" not in json.dumps(outputs["first"][0]["data"])

    def shown(name, kind):
        return "".join(outputs[name][0]["data"][kind])

    assert "&lt;script&gt;" in shown("markup", "text/html")
    assert "<script" not in shown("markup", "text/html")
    assert "<i>" not in shown("open", "text/html")
    assert "**(b)**" in shown("show", "text/markdown")
    assert "**(a)**" not in shown("show", "text/markdown")
    assert "1 of 26 correct" in shown("score", "text/html")


def test_outputs_that_hold_no_good_record():
    assert read_record({"output_type": "stream", "text": "hello"}) is None
    with pytest.raises(NewerRecord, match="version 2"):
        read_record({"data": {MIME.replace("v1", "v2"): {}}})
    for fields in (None, [], {"sheet": 1}, {"sheet": "1", "exercise": ["1.2"]}):
        with pytest.raises(RecordError):
            read_record({"data": {MIME: fields}})
    assert read_record({"data": {MIME: {"sheet": "1"}}, "metadata": {MIME: 5}}).time is None


@pytest.mark.parametrize(
    "answer",
    [
        None,
        "correct",
        {"status": "correct"},
        {"number": 0.67032, "status": "correct"},
        {"number": True},
        {"number": "0.67032"},
        {"number": float("nan")},
        {"text": 0.67032},
        {"text": "1" * 10**6},
        {"data": None},
        {"calls": 7},
        {"calls": [None, {"input": 1}]},
        {"unreadable": 3},
    ],
    ids=lambda answer: str(answer)[:30],
)
def test_a_damaged_record_is_unreadable(answer):
    sheet = rw.sheet(1)
    assert {sheet.judge_stored(id, answer).status for id in sheet.ids} == {"unreadable"}
