"""One student's copy of a sheet, with their answers so far: what a notebook calls ``sheet``."""

from collections import Counter
from dataclasses import replace
from html import escape
from typing import Any

from relwidgets import arguments
from relwidgets.checking import disclosure, output, records
from relwidgets.checking.answers import Answer
from relwidgets.checking.fingerprint import fingerprint, still_fits
from relwidgets.checking.marker import Marker
from relwidgets.checking.records import Record
from relwidgets.checking.released import as_released
from relwidgets.checking.result import Result
from relwidgets.checking.score import Score
from relwidgets.checking.sheet import Sheet, Variant

NO_POINT = "You saw the solution first, so this part earns no point."
CHANGED = "This exercise has changed since you answered it. Read it again, and answer again."
WITHHELD = "Your teacher is keeping the solutions for your own numbers for later."
NO_OTHER = "There are no other numbers for this part that would not give your own answer away."
UNWRITTEN = "No solution is written for this part."


class Worksheet(Marker):
    """A sheet as a student works on it, in code. ``rw.sheet`` adds the forms to it.

    Parameters
    ----------
    sheet
        The exercises.
    student
        The id that picks the numbers; None for the common ones.
    solutions
        "confirm": one's own solution costs the point, until the part is answered rightly.
        "free": it is always shown. "withheld": only that for other numbers is.
        "attempt": it is shown after any attempt.
    """

    def __init__(
        self, sheet: Sheet, student: str | None = None, solutions: str = "confirm"
    ) -> None:
        super().__init__(sheet, student)
        self.solutions = solutions
        self._records: list[Record] = []
        self._hints_seen: Counter[str] = Counter()

    def show(self, id: str) -> None:
        """Show an exercise ("1.1") or one part of it ("1.1a"), with its diagram and no form."""
        output.publish_markdown(self.statement(id))
        output.publish_figure(self.variant(id).exercise.figure)

    def hint(self, id: str, level: int | None = None) -> None:
        """Show one more hint each time, or the first ``level`` hints.

        For an exercise with parts, the hints are for the first part that is not yet correct.
        """
        ids = self.parts(id)
        part = next((part for part in ids if not self.result(part)), ids[-1])
        seen = self.hints(part, more=True)
        hints = self.question(part).hints
        shown = seen if level is None else hints[: arguments.count("level", level, 1)]
        lines = [f"**Hint {n} of {len(hints)} for {part}.** {x}" for n, x in enumerate(shown, 1)]
        if len(shown) < len(hints):
            lines.append("*Ask again for the next hint.*")
        elif section := self.section(part):
            lines.append(f"*The method is in {section}.*")
        output.publish_markdown("\n\n".join(lines) or f"There are no hints for {part}.")

    def check(self, id: str, answer: Any = ..., *more: Any) -> Result:
        """Judge an answer, show the feedback, and store the answer in the cell's output.

        Parameters
        ----------
        id
            One part, such as "1.1a".
        answer
            A number, a function, or text as it would be typed in the form. ``...`` erases nothing.

        Returns
        -------
        Result
            True only if the answer is correct.

        Examples
        --------
        >>> import relwidgets as rw
        >>> sheet = rw.sheet(0, student=False)
        >>> bool(sheet.check("0.1", "92,5 %"))  # doctest: +ELLIPSIS
        0.1 ✓ correct. Read as 0.925...
        True
        """
        part = self._part(id)
        record = self._record(part, self.question(part).encode((answer, *more) if more else answer))
        self._keep(record)
        result = self._verdict(record)
        result._show(*records.as_output(record))
        return result

    def solution(self, id: str, *, other: bool = False, confirm: bool = False) -> None:
        """Show the working of an exercise ("1.1") or of one part, with this student's numbers.

        Parameters
        ----------
        other
            Show it for other numbers instead, which costs nothing.
        confirm
            Show one's own even for a part that is not yet right. That is recorded for the
            teacher, and the part earns no point.

        Examples
        --------
        >>> import relwidgets as rw
        >>> rw.sheet(0, student="s-1").solution("0.1")  # doctest: +ELLIPSIS
        **Solution of 0.1.** ...
        """
        closed = []
        for part in self.parts(id):
            if not self.question(part).solution:
                output.publish_markdown(f"**Solution of {part}.** {UNWRITTEN}")
            elif other or self.solutions == "withheld":
                self._show_other(part)
            else:
                for record in self.reveal(part) if confirm else ():
                    data, metadata = records.as_output(record)
                    note = f"*You chose to see the solution, so {record.exercise} earns no point.*"
                    output.publish(output.as_markdown(note) | data, metadata)
                if self.is_open(part):
                    worked = self.question(part).worked()
                    output.publish_markdown(_headed(f"**Solution of {part}.**", worked))
                else:
                    closed.append(part)
        if closed:
            self._offer(id, closed)

    def score(self) -> Score:
        """Show what is done and what to reread. ``points`` of the result is the number right."""
        score = self.standing_score()
        score._show()
        return score

    def announce(self) -> None:
        """In a notebook, say whose numbers these are, and store that for the teacher."""
        if output.shell() is not None:
            data, metadata = records.as_output(Record(self.name, self.student))
            output.publish(self.heading() | data, metadata)

    def heading(self) -> dict[str, Any]:
        """The sheet's title and whose numbers these are, as the data of an output."""
        title, student = f"Sheet {self.name}: {self.sheet.title}.", self.student or ""
        whose = "Numbers for " if student else "No student id, so these are the common numbers."
        html = f"<b>{escape(title)}</b> {whose}{student and output.code(student)}"
        return {"text/plain": f"{title} {whose}{student}", "text/html": output.panel(html)}

    def statement(self, id: str, variant: Variant | None = None) -> str:
        """An exercise or a part as Markdown, with this student's numbers or those of a variant."""
        declaration, variant = self.declaration(id), variant or self.variant(id)
        lines = [f"**{self._title(id)}.** {variant.exercise.statement}"]
        for part in self.parts(id):
            label = f"**({part[-1]})** " if part != declaration.id else ""
            lines.append(label + variant.parts[part].prompt())
        return "\n\n".join(lines)

    def standing(self) -> dict[str, Record]:
        """The record that stands for each part that this student has worked on."""
        stands = records.standing(self._records, self.name, self.student)
        return {id: stands[id] for id in self.ids if id in stands} if stands else {}

    def result(self, id: str, guess: bool = True) -> Result:
        """The verdict on the answer that stands for a part, whether checked in code or a form."""
        record = self.standing().get(self._part(id))
        return self._verdict(record or Record(self.name, self.student, self._part(id)), guess)

    def standing_score(self) -> Score:
        """The score, without showing it."""
        stands = self.standing()
        results = {id: self._judge_record(record, guess=False) for id, record in stands.items()}
        return self.tally(results, [id for id, record in stands.items() if record.revealed])

    def hints(self, part: str, more: bool = False) -> list[str]:
        """The hints of a part that were seen so far, after taking one ``more``."""
        self._hints_seen[part] += more
        return list(self.question(part).hints[: self._hints_seen[part]])

    def is_open(self, part: str) -> bool:
        """Whether a part's own solution may be shown with no further cost."""
        if self.solutions in ("free", "withheld"):
            return self.solutions == "free"
        if self._is_revealed(part):
            return True
        status = self.result(part, guess=False).status
        is_attempt = status in ("wrong", "imprecise")
        return status == "correct" or (is_attempt and self.solutions == "attempt")

    def at_stake(self, part: str) -> list[str]:
        """The parts that would lose their point if the solution of this one were seen now."""
        if self.is_open(part):
            return []
        return [x for x in disclosure.given_away(self.variant(part), part) if not self.is_open(x)]

    def reveal(self, part: str) -> list[Record]:
        """Record that the student chose to see a solution. Returns the new records."""
        if self.solutions == "withheld":
            raise ValueError(WITHHELD)
        made = [self._record(id, None, True)._replace(revealed=True) for id in self.at_stake(part)]
        self._keep(*made)
        return made

    def other_numbers(self, part: str) -> Variant | None:
        """A variant whose solution of this part gives none of the student's answers away."""
        own = self.variant(part)
        secret = [id for id in own.parts if id == part or not self.result(id, guess=False)]
        return disclosure.other_numbers(self.declaration(part), own, part, secret)

    def _title(self, id: str) -> str:
        return f"Exercise {self.declaration(id).id}"

    def _record(self, part: str, answer: Answer | None, form: bool = False) -> Record:
        numbers = fingerprint(self.variant(part), part)
        seen = self._is_revealed(part)
        return Record(self.name, self.student, part, answer, self._now(), numbers, form, seen)

    def _now(self) -> int:
        """Later than every known record, even if that came from a machine whose clock is ahead."""
        now = records.as_output(Record(self.name, None))[1][records.MIME]["time"]
        return max([now, *((record.time or 0) + 1 for record in self._records)])

    def _keep(self, *made: Record) -> None:
        self._records += made

    def _is_revealed(self, part: str) -> bool:
        record = self.standing().get(part)
        return record is not None and record.revealed

    def _fits(self, record: Record) -> bool:
        part = record.exercise or ""
        return still_fits(record.numbers, fingerprint(self.variant(part), part))

    def _judge_record(self, record: Record, **how: Any) -> Result:
        part = record.exercise or ""
        if not record.is_answer:
            return self.judge_stored(part, {"blank": None})
        if not self._fits(record):
            return Result("blank", CHANGED, exercise=part)
        return as_released(self, record, self.judge_stored(part, record.answer, **how))

    def _verdict(self, record: Record, guess: bool = True) -> Result:
        earlier = {id: stands.answer for id, stands in self.standing().items()}
        result = self._judge_record(record, guess=guess, earlier=earlier)
        if record.revealed and self.solutions != "attempt":
            result = replace(result, advice=f"{result.advice} {NO_POINT}".strip())
        return result

    def _show_other(self, part: str) -> None:
        if variant := self.other_numbers(part):
            output.publish_markdown(f"*With other numbers:*\n\n{self.statement(part, variant)}")
            output.publish_figure(variant.exercise.figure)
            worked = variant.parts[part].worked()
            output.publish_markdown(_headed(f"**Solution of {part}, for these numbers.**", worked))
        else:
            why = f" {WITHHELD}" if self.solutions == "withheld" else ""
            output.publish_markdown(f"**Solution of {part}.** {NO_OTHER}{why}")

    def _offer(self, id: str, closed: list[str]) -> None:
        output.publish_markdown(self._terms(id, closed))

    def _terms(self, id: str, closed: list[str]) -> str:
        return (
            f"**Solution of {', '.join(closed)}.** It is free once you have answered rightly. "
            f'To see it for other numbers, run `sheet.solution("{id}", other=True)`. '
            f'To see your own now, run `sheet.solution("{id}", confirm=True)`: '
            "that is recorded for your teacher, and earns no point."
        )


def _headed(heading: str, text: str) -> str:
    """The heading runs into a first sentence, but not into a table, a list or a formula."""
    return heading + (" " if text[:1].isalpha() else "\n\n") + text
