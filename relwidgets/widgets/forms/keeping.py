"""A worksheet whose answers also come from forms, and are kept from visit to visit."""

from collections import defaultdict
from collections.abc import Callable
from dataclasses import replace
from typing import Any, Protocol

from relwidgets.checking import records
from relwidgets.checking.answers import Answer, printable
from relwidgets.checking.marker import Marker
from relwidgets.checking.records import Record
from relwidgets.checking.result import Result
from relwidgets.checking.sheet import Sheet
from relwidgets.checking.variants import normalise_id
from relwidgets.checking.worksheet import Worksheet
from relwidgets.widgets.forms.memory import Memory
from relwidgets.widgets.page import LOCK
from relwidgets.widgets.page.journal import Entry
from relwidgets.wording import explained

MOST_COPIES = 3  # of one form: for a second tab, or the same exercise asked in two cells
LONGEST_ID = 1000
SUPERSEDED = "Your later answer in the form stands. Run this cell again to replace it."


class Follower(Protocol):
    """Something on the page that shows a sheet's state."""

    sheet: Any

    def refresh(self) -> None: ...
    def close(self) -> None: ...


class KeptSheet(Worksheet):
    """The one state behind a sheet's forms, its header and its checks in code.

    Parameters
    ----------
    sheet, student, solutions
        As for a ``Worksheet``.
    graded
        False for a lecture's questions and for practice: they leave no record in the notebook.
    memory
        Where answers are kept. With none, they last as long as this object.
    label
        A heading for each form, in place of the exercise's number.
    another
        Given an exercise and its section of a lecture, returns a widget with a problem like it.
    """

    def __init__(
        self,
        sheet: Sheet,
        student: str | None = None,
        solutions: str = "confirm",
        *,
        graded: bool = True,
        memory: Memory | None = None,
        label: str = "",
        another: Callable[..., Any] | None = None,
    ) -> None:
        super().__init__(sheet, student, solutions if graded else "attempt")
        self.graded, self.memory, self.label, self.another = graded, memory, label, another
        self.opening = Record(self.name, self.student)
        self.id_is_fixed = True
        self.left_behind: str | None = None  # the id before this one, if it had answers
        self._login: str | None = None
        self._followers: dict[str, list[Follower]] = defaultdict(list)
        self._checked: list[tuple[str, Answer | None]] = []
        if memory:
            self._records = [*memory.saved, *memory.news()]
            self._write()

    def _title(self, id: str) -> str:
        return self.label or super()._title(id)

    def accept_id(self) -> None:
        """Let the header's id replace the present one, beginning with the one last typed."""
        self.id_is_fixed, self._login = False, self.student
        if self.memory and (typed := self.memory.typed_id()):
            self._use_numbers_of(typed.student or self._login)
            self.opening = Record(self.name, self.student, time=self._now(), form=True)
            self._keep(self.opening)

    def set_student(self, id: str) -> None:
        """Change to another id's numbers and answers, as typing it in the header does."""
        if len(id) > LONGEST_ID:
            raise ValueError(f"An id has at most {LONGEST_ID} characters.")
        student = printable(id) if normalise_id(id) else self._login
        _ = Marker(self.sheet, student).ids  # If its numbers cannot be made, nothing must change.
        self.left_behind = self.student if self.standing() else None
        before = {} if self.student else self.standing()
        variants = {part: self.variant(part) for part in before}
        self._use_numbers_of(student)
        self._hints_seen.clear()
        self.opening = Record(self.name, self.student, time=self._now(), form=True)
        # Whoever forgot their id at first keeps what does not depend on it.
        own = self.standing()
        self._keep(
            self.opening,
            *(
                record._replace(student=self.student, form=True)
                for part, record in before.items()
                if part not in own and variants[part] is self.variant(part)
            ),
        )

    def submit(self, part: str, value: Any, first: Callable[[], None] = lambda: None) -> Result:
        """Take an answer from a form. ``first`` refreshes that form, ahead of the others."""
        record = self._record(part, self.question(part).encode(value), form=True)
        if record.is_answer:
            self._records.append(record)
            try:
                self._write()
                first()
            finally:
                self._keep()
        return self._verdict(record)

    def take_over(self, old: "KeptSheet") -> None:
        """Make the forms of an earlier opening, whose cells were not run again, follow this one."""
        with LOCK:
            for key, followers in old._followers.items():
                newer, self._followers[key] = self._followers[key], []
                for follower in (*followers, *newer):
                    follower.sheet = self
                    self._follow(key, follower)
            old._followers.clear()
            self._refresh()

    @property
    def is_in_use(self) -> bool:
        """Whether anything was typed in a form. Until then, code alone says all there is."""
        return any(record.form for record in self._records)

    def _follow(self, key: str, follower: Any) -> Any:
        copies = self._followers[key]
        copies.append(follower)
        if len(copies) > MOST_COPIES:
            copies.pop(0).close()
        return follower

    def _record(self, part: str, answer: Answer | None, form: bool = False) -> Record:
        record, stands = super()._record(part, answer, form), self.standing().get(part)
        if form or (part, answer) in self._checked:
            return record
        self._checked.append((part, answer))
        # Run All repeats an old check. That is no new answer, and must not undo a later one.
        if stands and stands.form and stands.is_answer:
            for old in self._records:
                if old[:4] == record[:4] and not old.form and old.time:
                    return record._replace(time=old.time)
        return record

    def _judge_record(self, record: Record, **how: Any) -> Result:
        """Kept answers are judged again and again, so a fault in judging one must stop no other."""
        try:
            return super()._judge_record(record, **how)
        except Exception as error:
            advice = explained(error, "This answer could not be judged")
            return Result("unreadable", advice, exercise=record.exercise or "")

    def _verdict(self, record: Record, guess: bool = True) -> Result:
        result, stands = super()._verdict(record, guess), self.standing().get(record.exercise or "")
        if record.is_answer and stands and stands.form and stands.answer != record.answer:
            return replace(result, advice=f"{result.advice} {SUPERSEDED}".strip())
        return result

    def _keep(self, *made: Record) -> None:
        with LOCK:
            self._records += made
            self._write()
            self._records += self.memory.news() if self.memory else []
            self._refresh()

    def _catch_up(self) -> None:
        """Take in what another tab has answered."""
        if self.memory and (news := self.memory.news()):
            self._keep(*news)

    def _write(self) -> None:
        if self.memory and self.is_in_use:
            worth = (r for r in self._records if r.is_answer or r.form)
            fresh = {r[:3] + r[4:5]: r for r in worth if self.memory.lacks(r)}
            self.memory.write(*map(self._entry, fresh.values()))

    def _entry(self, record: Record) -> Entry:
        entry = records.as_fields(record)
        if record.is_answer and record.student == self.student and record.exercise in self.ids:
            result, topic = self._verdict(record), self.variant(record.exercise).exercise.topic
            entry |= {"status": result.status, "mistake": result.mistake, "topic": topic}
        return entry

    def _refresh(self) -> None:
        """The header comes last, so that what it says is already in the outputs."""
        for followers in reversed(list(self._followers.values())):
            for follower in reversed(followers):
                follower.refresh()
