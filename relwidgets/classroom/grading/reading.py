"""Taking the answers out of a saved notebook: the records in its outputs, the calls in its code."""

import json
import math
import re
from dataclasses import dataclass, field
from itertools import zip_longest
from typing import Any, NamedTuple

from relwidgets.checking.records import NewerRecord, Record, RecordError, ran_as, read_records
from relwidgets.classroom.grading import literals
from relwidgets.classroom.grading.grade import Refusal, Status
from relwidgets.files.decoding import decode

MAX_NESTING = 100
MAX_VALUES = 3_000_000
MAX_ID = 1000  # characters
MAX_CODE = 1_000_000  # characters, in all the cells that open a sheet or check an answer

_QUOTED = re.compile(r"(?ms)^ {0,3}(```|~~~).*?^ {0,3}\1|`[^`\n]*`")  # code that prose speaks of
_PADDING = b"\0\xef\xbb\xbf\xff\xfe \t\r\n"  # white space and byte-order marks, in any encoding
_SIGNATURES = {
    rb"%PDF": "It is a PDF. Ask for the .ipynb file.",
    rb"(?i)\s*<(!doctype|html)": "It is a web page. Ask for the .ipynb file.",
    rb"Rar!|7z\xbc\xaf|\x1f\x8b": "It is an archive, but not a zip. Unpack it first.",
}


class AnswerCell(NamedTuple):
    """A cell that calls ``check``, or did at its last run, or would if it were code."""

    checks: list[literals.Check]
    records: list[Record]
    is_code: bool
    was_run: bool
    is_edited: bool  # known only from records that note their cell


@dataclass
class Submission:
    """``headers`` are the openings as they were last run, the notebook's own first."""

    records: list[Record] = field(default_factory=list)  # in the order in which they were run
    headers: list[literals.Opening] = field(default_factory=list)
    openings: list[literals.Opening] = field(default_factory=list)  # as they are written
    checks: list[literals.Check] = field(default_factory=list)
    cells: list[AnswerCell] = field(default_factory=list)
    damaged: int = 0  # records that could not be read
    has_solutions: bool = False
    has_forms: bool = False


def read(content: bytes) -> Submission:
    """Raises ``Refusal`` for what is no notebook."""
    submission = Submission()
    runs: list[tuple[int, int, Record]] = []
    checks: list[tuple[float, literals.Check]] = []
    room = MAX_CODE
    for cell in _cells(_document(content)):
        metadata = cell.get("metadata")
        if isinstance(metadata, dict) and "solution" in _list(metadata.get("tags")):
            submission.has_solutions = True
        count = cell.get("execution_count")
        count = count if isinstance(count, int) else 0
        records, source = _records(cell, submission), _source(cell)
        runs += [(record.time or 0, count, record) for record in records]
        is_code = cell.get("cell_type") == "code"
        openings: list[literals.Opening] = []
        found: list[literals.Check] = []
        submission.has_forms |= is_code and ".ask(" in source
        if literals.is_relevant(source):
            if (room := room - len(source)) < 0:
                reason = f"Its answer cells hold over {MAX_CODE:,} characters."
                raise Refusal(Status.TOO_LARGE, reason)
            openings, found = literals.calls(source if is_code else _QUOTED.sub("", source))
        edited = bool(records) and any(ran_as(out, source) is False for out in cell["outputs"])
        if found or edited:
            submission.cells.append(AnswerCell(found, records, is_code, bool(count), edited))
        if is_code:
            checks += [(count or math.inf, check) for check in found]
            submission.openings += openings
        submission.headers += _headers(records, openings if is_code else [])
    ids = [o.student for o in submission.openings] + [record.student for *_, record in runs]
    if any(len(id or "") > MAX_ID for id in ids):
        raise Refusal(Status.TOO_LARGE, f"Its student id has over {MAX_ID:,} characters.")
    # Counts restart with the kernel, so they only serve where the times were stripped.
    submission.records = [record for *_, record in sorted(runs, key=lambda run: run[:2])]
    submission.checks = [check for _, check in sorted(checks, key=lambda check: check[0])]
    submission.headers.sort(key=lambda header: header.variable != "sheet")
    return submission


def _headers(records: list[Record], written: list[literals.Opening]) -> list[literals.Opening]:
    """What one cell opened when it was run; failing that, or any id in that, what it says now."""
    opened = [record for record in records if not record.exercise]
    headers = []
    for record, opening in zip_longest(opened, written):
        if record is None:
            headers.append(opening)
        else:
            student = record.student or (opening and opening.student)
            headers.append(
                literals.Opening(record.sheet, student, opening.variable if opening else "")
            )
    return headers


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
            records += read_records(output) if isinstance(output, dict) else []
        except NewerRecord as error:
            raise Refusal(Status.NEWER_RELEASE, str(error)) from None
        except RecordError:
            submission.damaged += 1
    return records
