"""The record that ``check`` leaves in a cell's output, and from which a notebook is graded.

An output's ``data[MIME]`` is {"sheet", "student", "exercise", "answer"}; ``answers`` describes the
last. Opening a sheet leaves a record without an exercise or an answer. The time of the run is in
the output's ``metadata[MIME]``, where it does not make equal runs differ.

Three more fields may be there, and a record without them means what it always did: "numbers", the
fingerprint of what was shown; "form", if the answer was typed in a form and so is not in the cell's
source; and "revealed", if the student saw their own solution before answering rightly.

An output may also keep copies of other records, each with its "time", in the list
``metadata[MIME]["kept"]``, so that deleting a form's cell loses no answer. The output of a check
notes a hash of the cell that ran as ``metadata[MIME]["cell"]``, which shows a later edit.
"""

import hashlib
import re
import time
from collections.abc import Iterable, Mapping
from contextlib import suppress
from typing import Any, NamedTuple

from relwidgets.checking.answers import Answer, printable
from relwidgets.checking.output import shell
from relwidgets.checking.variants import normalise_id

VERSION = 1
MIME = f"application/vnd.relwidgets.answer.v{VERSION}+json"
_ANY_VERSION = re.compile(r"application/vnd\.relwidgets\.answer\.v(\d{1,9})\+json")

_last_time = 0


class RecordError(ValueError):
    """An output holds a record that cannot be read."""


class NewerRecord(RecordError):
    """An output holds a record from a later release."""


class Record(NamedTuple):
    """``time`` is in microseconds since 1970, or None where it was stripped."""

    sheet: str
    student: str | None
    exercise: str | None = None
    answer: Answer | None = None
    time: int | None = None
    numbers: str | None = None
    form: bool = False
    revealed: bool = False

    @property
    def is_answer(self) -> bool:
        """False for the opening of a sheet, a blank check, and a mere look at the solution."""
        return bool(self.exercise) and self.answer not in (None, {"blank": None})


def standing(records: Iterable[Record], sheet: str, student: str | None) -> dict[str, Record]:
    """The record that stands for each part. The score, progress and grading all go by this.

    The latest answer stands, and a blank check erases none. Once any record of a part is
    ``revealed``, so is the one that stands: that part earns no point, whatever the answer.

    Parameters
    ----------
    records
        In any order, repeats allowed. Of equal times, or where there are none, the last wins.
    sheet, student
        The sheet's name, and the id in any spelling. Records of others are passed over.

    Returns
    -------
    dict
        By part. A part that was revealed and never answered has a record that is no answer.

    Examples
    --------
    >>> first = Record("3", "S1", "3.4", {"number": 0.99}, time=1)
    >>> blank = Record("3", "s1", "3.4", {"blank": None}, time=2)
    >>> standing([blank, first], "3", "s1") == {"3.4": first}
    True
    """
    records = [record for record in records if record.sheet == sheet]
    key = normalise_id(student)
    spellings = {id for id in {record.student for record in records} if normalise_id(id) == key}
    stands: dict[str, Record] = {}
    for record in sorted(records, key=lambda record: (record.is_answer, record.time or 0)):
        part = record.exercise
        if part and record.student in spellings and (record.is_answer or record.revealed):
            seen = part in stands and stands[part].revealed
            stands[part] = record._replace(revealed=True) if seen else record
    return stands


def as_fields(record: Record) -> dict[str, Any]:
    """A record as JSON, with its time. The optional fields are there only if they are set."""
    return {k: v for k, v in record._asdict().items() if v or k in Record._fields[:4]}


def from_fields(fields: Any) -> Record:
    """The record that ``as_fields`` stored. Raises ``RecordError`` if it is damaged."""
    fields = fields if isinstance(fields, Mapping) else {}
    sheet, student, exercise = map(fields.get, ("sheet", "student", "exercise"))
    if not (
        isinstance(sheet, str)
        and isinstance(student, str | None)
        and isinstance(exercise, str | None)
    ):
        raise RecordError("A stored answer is damaged: its sheet, student or exercise is not text.")
    return Record(
        printable(sheet),
        student and printable(student),
        exercise and printable(exercise),
        fields.get("answer"),
        _time(fields.get("time")),
        numbers if isinstance(numbers := fields.get("numbers"), str) else None,
        bool(fields.get("form")),
        bool(fields.get("revealed")),
    )


def as_output(record: Record) -> tuple[dict[str, Any], dict[str, Any]]:
    """The data and the metadata that store ``record``, with its own time or else the present."""
    global _last_time
    # A coarse clock, as on Windows, must not give two runs the same time.
    _last_time = max(time.time_ns() // 1000, _last_time + 1)
    fields = as_fields(record)
    noted = {"time": fields.pop("time", _last_time)}
    if record.is_answer and not record.form and (source := _running_cell()):
        noted["cell"] = _hash_of_code(source)
    return {MIME: fields}, {MIME: noted}


def ran_as(output: Any, source: str) -> bool | None:
    """Whether an output came from a cell with this source, or None if it does not say."""
    noted = _noted(output, "cell")
    return noted == _hash_of_code(source) if noted else None


def _running_cell() -> str:
    try:
        return str(shell().get_parent()["content"]["code"])
    except (AttributeError, LookupError, TypeError):  # no kernel, or a widget's callback
        return ""


def _hash_of_code(source: str) -> str:
    """Spaces and comments aside."""
    code = re.sub(r"#.*|\s", "", source)
    return hashlib.sha256(code.encode("utf-8", "replace")).hexdigest()[:8]


def read_record(output: Mapping[str, Any]) -> Record | None:
    """The record in one output of a saved cell, or None if it holds none."""
    data = output.get("data")
    if not isinstance(data, Mapping):
        return None
    if MIME not in data:
        for version in filter(None, map(_ANY_VERSION.fullmatch, data)):
            raise NewerRecord(
                f"The answers are stored in version {version[1]}, and this release reads "
                f"version {VERSION}. Upgrade relwidgets."
            )
        return None
    return from_fields(data[MIME])._replace(time=_time(_noted(output, "time")))


def read_records(output: Mapping[str, Any]) -> list[Record]:
    """The copies that an output keeps, less any that are damaged, and last its own record."""
    own, kept = read_record(output), _noted(output, "kept")
    records = []
    for fields in kept if isinstance(kept, list) else []:
        with suppress(RecordError):
            records.append(from_fields(fields))
    return [*records, own] if own else records


def _noted(output: Mapping[str, Any], name: str) -> Any:
    try:
        return output["metadata"][MIME].get(name)
    except (LookupError, TypeError, AttributeError):
        return None


def _time(value: Any) -> int | None:
    try:
        return int(value)
    except (TypeError, ValueError, OverflowError):
        return None
