"""Taking the answers out of a saved notebook: the records in its outputs, the calls in its code."""

import json
import re
from dataclasses import dataclass, field
from typing import Any

from relwidgets.checking.records import NewerRecord, Record, RecordError, read_record
from relwidgets.classroom.grading import literals
from relwidgets.classroom.grading.grade import Refusal, Status
from relwidgets.files.decoding import decode

MAX_NESTING = 100
MAX_VALUES = 3_000_000
MAX_ID = 1000  # characters
MAX_CODE = 1_000_000  # characters, in all the cells that open a sheet or check an answer

_PADDING = b"\0\xef\xbb\xbf\xff\xfe \t\r\n"  # white space and byte-order marks, in any encoding
_SIGNATURES = {
    rb"%PDF": "It is a PDF. Ask for the .ipynb file.",
    rb"(?i)\s*<(!doctype|html)": "It is a web page. Ask for the .ipynb file.",
    rb"Rar!|7z\xbc\xaf|\x1f\x8b": "It is an archive, but not a zip. Unpack it first.",
}


@dataclass
class Submission:
    records: list[Record] = field(default_factory=list)  # in the order in which they were run
    openings: list[literals.Opening] = field(default_factory=list)
    checks: list[literals.Check] = field(default_factory=list)
    damaged: int = 0  # records that could not be read
    has_solutions: bool = False


def read(content: bytes) -> Submission:
    """Raises ``Refusal`` for what is no notebook."""
    submission = Submission()
    runs: list[tuple[int, int, Record]] = []
    code = []
    for cell in _cells(_document(content)):
        metadata = cell.get("metadata")
        if isinstance(metadata, dict) and "solution" in _list(metadata.get("tags")):
            submission.has_solutions = True
        count = cell.get("execution_count")
        count = count if isinstance(count, int) else 0
        runs += [(record.time or 0, count, record) for record in _records(cell, submission)]
        if cell.get("cell_type") == "code" and literals.is_relevant(source := _source(cell)):
            code.append((count, source))
    if sum(len(source) for _, source in code) > MAX_CODE:
        raise Refusal(Status.TOO_LARGE, f"Its answer cells hold over {MAX_CODE:,} characters.")
    if any(len(record.student or "") > MAX_ID for *_, record in runs):
        raise Refusal(Status.TOO_LARGE, f"Its student id has over {MAX_ID:,} characters.")
    # Counts restart with the kernel, so they only serve where the times were stripped.
    submission.records = [record for *_, record in sorted(runs, key=lambda run: run[:2])]
    for _, source in sorted(code, key=lambda cell: cell[0] or float("inf")):
        openings, checks = literals.calls(source)
        submission.openings += openings
        submission.checks += checks
    return submission


def _document(content: bytes) -> Any:
    first = content.lstrip(_PADDING)[:1]
    if not first:
        raise Refusal(Status.EMPTY, "There is nothing in it. The upload may have failed.")
    if first not in b"{[":
        known = (why for start, why in _SIGNATURES.items() if re.match(start, content))
        raise Refusal(Status.NOT_A_NOTEBOOK, next(known, "It is not a Jupyter notebook."))
    if sum(map(content.count, (b",", b"[", b"{"))) > MAX_VALUES:
        raise Refusal(Status.TOO_LARGE, f"It holds over {MAX_VALUES:,} values or lines.")
    return _parsed(_text(content))


def _parsed(text: str) -> Any:
    too_deep = Refusal(Status.TOO_DEEP, f"Its JSON is nested over {MAX_NESTING} levels deep.")
    try:
        document = json.loads(text, strict=False)
    except RecursionError:
        raise too_deep from None
    except json.JSONDecodeError as error:
        if not text.startswith("{"):
            raise Refusal(Status.NOT_A_NOTEBOOK, "It is not a Jupyter notebook.") from None
        if error.msg.startswith("Unterminated") or (
            error.msg != "Extra data" and not re.search(r"[,\]}]", text[error.pos :])
        ):
            raise Refusal(Status.TRUNCATED, "It is cut short. Ask for it again.") from None
        raise Refusal(Status.DAMAGED, f"Its JSON is broken at line {error.lineno}.") from None
    except ValueError:
        raise Refusal(Status.DAMAGED, "It holds a number too long to read.") from None
    if _is_too_deep(document):
        raise too_deep
    return document


def _text(content: bytes) -> str:
    try:
        text = decode(content)[0]
    except ValueError:  # a stray byte, or it is cut short within a letter
        text = content.decode(json.detect_encoding(content), "replace")
    return text.strip("\0 \t\r\n")


def _is_too_deep(document: Any) -> bool:
    level = [document]
    for _ in range(MAX_NESTING):
        level = [
            child
            for parent in level
            for child in (parent.values() if isinstance(parent, dict) else parent)
            if type(child) in (dict, list)
        ]
    return bool(level)


def _cells(document: Any) -> list[dict[str, Any]]:
    if not isinstance(document, dict) or not {"cells", "nbformat"} & document.keys():
        raise Refusal(Status.NOT_A_NOTEBOOK, "It is JSON, but not a Jupyter notebook.")
    if not isinstance(document.get("cells"), list):
        raise Refusal(Status.DAMAGED, "It has no list of cells, as notebook format 4 does.")
    return [cell for cell in document["cells"] if isinstance(cell, dict)]


def _list(value: Any) -> list[Any]:
    return value if isinstance(value, list) else []


def _source(cell: dict[str, Any]) -> str:
    source = cell.get("source")
    if isinstance(source, str):
        return source
    return "".join(line for line in _list(source) if isinstance(line, str))


def _records(cell: dict[str, Any], submission: Submission) -> list[Record]:
    records = []
    for output in _list(cell.get("outputs")):
        try:
            if isinstance(output, dict) and (record := read_record(output)):
                records.append(record)
        except NewerRecord as error:
            raise Refusal(Status.NEWER_RELEASE, str(error)) from None
        except RecordError:
            submission.damaged += 1
    return records
