"""What is known of one handed-in file. The statuses and flags are public: scripts read them."""

from dataclasses import dataclass, field
from enum import StrEnum
from typing import NamedTuple

from relwidgets.checking.answers import Answer
from relwidgets.checking.result import Result
from relwidgets.checking.sheet import Sheet
from relwidgets.classroom.grading.roster import Person


class Status(StrEnum):
    GRADED = "graded"
    NO_ANSWERS = "no answers"
    NOT_RUN = "not run"
    # The rest get no points.
    EMPTY = "empty"
    TRUNCATED = "truncated"
    DAMAGED = "damaged"
    NOT_A_NOTEBOOK = "not a notebook"
    NOT_A_SHEET = "not a sheet"
    UNKNOWN_SHEET = "unknown sheet"
    OTHER_SHEET = "other sheet"
    NEWER_RELEASE = "newer release"
    TOO_LARGE = "too large"
    TOO_DEEP = "nested too deeply"
    CANNOT_OPEN = "cannot be opened"
    CHECKER_FAILED = "checker failed"


class Flag(StrEnum):
    NO_ID = "no student id"
    NOT_ON_ROSTER = "id not on roster"
    FILE_NAME = "id disagrees with file name"
    DUPLICATE = "duplicate id"
    SEVERAL_IDS = "several ids"
    OTHERS_NUMBERS = "fits another student's numbers"
    SOLUTIONS = "solutions notebook"
    SEVERAL_SHEETS = "several sheets"
    FROM_SOURCE = "read from source"
    NOT_RUN = "cells not run"
    STRAY_RECORDS = "stray records"


class Refusal(Exception):
    """A file cannot be graded. The text says why, and what to do."""

    def __init__(self, status: Status, reason: str) -> None:
        super().__init__(reason)
        self.status = status


class PartMark(NamedTuple):
    """One part of an exercise, and the id under which its answer was checked."""

    result: Result
    student: str | None = None
    answer: Answer | None = None
    origin: str = ""  # "output" or "source"; empty if there is no answer
    not_run: bool = False

    @property
    def status(self) -> str:
        return "not run" if self.not_run else self.result.status


@dataclass(eq=False)
class Grade:
    file: str
    status: Status
    reason: str = ""
    sheet: Sheet | None = None
    student: str | None = None  # as typed in the notebook
    marks: dict[str, PartMark] = field(default_factory=dict)
    flags: dict[Flag, str] = field(default_factory=dict)
    time: int = 0  # of the last answer
    # These take the whole batch to settle.
    person: Person | None = None
    name: str = ""
    owner: str = ""  # equal for the files of one student
    counts: bool = False
    page: str = ""

    @property
    def points(self) -> int:
        return sum(bool(mark.result) for mark in self.marks.values())

    @property
    def is_anonymous(self) -> bool:
        return not (self.student or self.name or self.person)

    @property
    def rank(self) -> tuple[bool, int, bool, int]:
        """Of a student's files for one sheet, the one of highest rank counts."""
        answered = self.status == Status.GRADED
        return Flag.SOLUTIONS not in self.flags, self.points, answered, self.time

    @property
    def notes(self) -> str:
        return " ".join(filter(None, [self.reason, *self.flags.values()]))
