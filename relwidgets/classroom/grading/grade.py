"""What is known of one handed-in file. The statuses and flags are public: scripts read them."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from enum import StrEnum
from functools import cache
from typing import NamedTuple

from relwidgets.checking.answers import Answer
from relwidgets.checking.marker import Marker
from relwidgets.checking.result import Result
from relwidgets.checking.score import Score
from relwidgets.checking.sheet import Sheet
from relwidgets.classroom.grading.layouts import Layout, Origin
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
    SHEET_CHANGED = "sheet changed"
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
    EDITED = "edited after its last run"
    IN_TEXT = "answer in a Markdown cell"
    CHANGED = "numbers changed"
    REVEALED = "solution seen"
    NOT_HANDED_IN = "not handed in"


def some(items: Iterable[str], most: int = 8) -> str:
    """A list for a note, cut short if it is long."""
    items = list(items)
    return ", ".join(items[:most]) + (f" and {len(items) - most} more" if items[most:] else "")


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
    revealed: bool = False  # the student saw their own solution first

    @property
    def point(self) -> int:
        return int(bool(self.result) and not self.revealed)

    @property
    def status(self) -> str:
        if self.revealed:
            return "solution seen"
        return "not run" if self.not_run else self.result.status


_UNSETTLED = Origin(Layout.PLAIN, "")
common = cache(Marker)  # of a sheet, with the common numbers


@dataclass(eq=False)
class Grade:
    file: str
    status: Status
    reason: str = ""
    sheet: Sheet | None = None
    student: str | None = None  # as typed in the notebook
    marks: dict[str, PartMark] = field(default_factory=dict)
    flags: dict[Flag, str] = field(default_factory=dict)
    opened_as: str | None = None  # the id in the sheet's opening cell
    checked_as: set[str] = field(default_factory=set)  # other ids that stand in for that one
    times: frozenset[int] = frozenset()  # of the answers
    corrected: list[str] = field(default_factory=list)  # parts whose key is not the student's
    # These take the whole batch to settle.
    origin: Origin = _UNSETTLED
    owners: list[Person] = field(default_factory=list)  # several for a group
    credited: list[Person] = field(default_factory=list)  # the owners for whom this file counts
    decided: bool = False  # by the teacher
    doubt: str = ""  # why it is left to the teacher
    candidates: list[Person] = field(default_factory=list)
    latest: bool = True  # of the versions of one upload
    counts: bool = False
    page: str = ""

    @property
    def points(self) -> int:
        return sum(mark.point for mark in self.marks.values())

    @property
    def answers(self) -> list[Answer | None]:
        return [mark.answer for mark in self.marks.values()]

    @property
    def revealed(self) -> list[str]:
        return [id for id, mark in self.marks.items() if mark.revealed]

    @property
    def score(self) -> Score:
        assert self.sheet is not None
        results = {id: mark.result for id, mark in self.marks.items()}
        return common(self.sheet).tally(results, self.revealed)

    @property
    def is_work(self) -> bool:
        """Whether anything would be lost without it, unlike an untouched sheet."""
        return self.status in (Status.GRADED, Status.NOT_RUN)

    @property
    def name(self) -> str:
        return "; ".join(filter(None, (person.name for person in self.owners))) or self.origin.name

    @property
    def rank(self) -> tuple[bool, bool, bool, int, int]:
        """Of a student's files for one sheet, the one of highest rank counts."""
        answered, last = self.status == Status.GRADED, max(self.times, default=0)
        return Flag.SOLUTIONS not in self.flags, answered, self.latest, self.points, last

    @property
    def notes(self) -> str:
        return " ".join(
            filter(None, dict.fromkeys([self.reason, self.doubt, *self.flags.values()]))
        )
