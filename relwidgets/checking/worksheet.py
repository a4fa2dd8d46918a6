"""One student's copy of a sheet: the object that a notebook calls ``sheet``."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import replace
from functools import cached_property
from html import escape
from string import ascii_lowercase
from typing import Any

from relwidgets import arguments
from relwidgets.checking import output, records
from relwidgets.checking.answers import Answer
from relwidgets.checking.question import Question, Section
from relwidgets.checking.result import Result
from relwidgets.checking.score import Score
from relwidgets.checking.sheet import Declaration, Sheet, Variant
from relwidgets.checking.variants import chooser, normalise_id


class Worksheet:
    """A sheet with one student's numbers, or with the common ones if ``student`` is None.

    ``show``, ``hint``, ``check`` and ``score`` are for the student. The other methods show
    nothing and remember nothing, and serve for grading.
    """

    def __init__(self, sheet: Sheet, student: str | None = None) -> None:
        self.sheet = sheet
        self.name = sheet.name
        self.student = student.strip() if student and normalise_id(student) else None
        self._variants: dict[str, Variant] = {}
        self._found: dict[str, tuple[Declaration, list[str]]] = {}
        self._results: dict[str, Result] = {}
        self._hints_seen: Counter[str] = Counter()

    def show(self, id: str) -> None:
        """Show an exercise ("1.1") or one part of it ("1.1a"), with its diagram."""
        declaration, ids = self._find(id)
        exercise = self._variant(declaration).exercise
        lines = [f"**Exercise {declaration.id}.** {exercise.statement}"]
        for part in ids:
            label = f"**({part[-1]})** " if part != declaration.id else ""
            lines.append(label + self.question(part).prompt())
        output.publish_markdown("\n\n".join(lines))
        if exercise.figure is not None and output.shell() is not None:
            from IPython.display import display

            display(exercise.figure() if callable(exercise.figure) else exercise.figure)

    def hint(self, id: str, level: int | None = None) -> None:
        """Show one more hint each time, or the first ``level`` hints.

        For an exercise with parts, the hints are for the first part that is not yet correct.
        """
        ids = self._find(id)[1]
        part = next((part for part in ids if not self._results.get(part)), ids[-1])
        hints = self.question(part).hints
        self._hints_seen[part] += 1
        seen = self._hints_seen[part] if level is None else arguments.count("level", level, 1)
        lines = [
            f"**Hint {number} of {len(hints)} for {part}.** {hint}"
            for number, hint in enumerate(hints[:seen], 1)
        ]
        if seen < len(hints):
            lines.append("*Ask again for the next hint.*")
        elif section := self.section(part):
            lines.append(f"*The method is in {section}.*")
        output.publish_markdown("\n\n".join(lines) or f"There are no hints for {part}.")

    def check(self, id: str, answer: Any = ..., *more: Any) -> Result:
        """Judge an answer, show the feedback, and store the answer in the cell's output."""
        part = self._part(id)
        stored = self.question(part).encode((answer, *more) if more else answer)
        result = self._results[part] = self.judge_stored(part, stored)
        result._show(*records.as_output(records.Record(self.name, self.student, part, stored)))
        return result

    def score(self) -> Score:
        """Show what is done and what to reread, going by the checks run since the sheet opened."""
        score = self.tally(self._results)
        score._show()
        return score

    @cached_property
    def ids(self) -> list[str]:
        """The id of everything that can be answered, in order: "1.1a", "1.1b", …"""
        return [id for d in self.sheet.exercises.values() for id in self._variant(d).parts]

    def question(self, id: str) -> Question:
        return self.variant(id).parts[self._part(id)]

    def variant(self, id: str) -> Variant:
        return self._variant(self._find(id)[0])

    def section(self, id: str) -> Section | None:
        """Where the lectures teach what a question needs."""
        return self._find(id)[0].section(self.question(id))

    def judge(self, id: str, answer: Any) -> Result:
        """The verdict that ``check`` would give."""
        return self.judge_stored(id, self.question(id).encode(answer))

    def judge_stored(self, id: str, answer: Answer | None) -> Result:
        """The verdict on the ``answer`` of a record. A damaged one is unreadable."""
        part, answer = self._part(id), answer or {}
        result = self.question(part).judge(answer)
        if result.status == "wrong" and self.student and not result.mistake:
            common = Worksheet(self.sheet).question(part)
            if common is not self.question(part) and common.judge(answer):
                result.advice = (
                    "That fits the common numbers, but your id gives you your own: run "
                    f'sheet.show("{part}") again to see them.'
                )
        return replace(result, exercise=part, reread=str(self.section(part) or ""))

    def tally(self, results: Mapping[str, Result]) -> Score:
        """The score for results by id. Those that are left out count as not answered."""
        declarations = {id: self._find(id)[0] for id in self.ids}
        return Score(
            f"Sheet {self.name}",
            {id: replace(results.get(id, Result("blank")), exercise=id) for id in self.ids},
            {id: f"{d.id} {d.title}" for id, d in declarations.items()},
        )

    def announce(self) -> None:
        """In a notebook, say whose numbers these are, and store that for the teacher."""
        if output.shell() is None:
            return
        title = f"Sheet {self.name}: {self.sheet.title}."
        whose = (
            "Numbers for " if self.student else "No student id, so these are the common numbers."
        )
        student = self.student or ""
        html = f"<b>{escape(title)}</b> {whose}{student and output.code(student)}"
        data, metadata = records.as_output(records.Record(self.name, self.student))
        shown = {"text/plain": f"{title} {whose}{student}", "text/html": output.panel(html)}
        output.publish(shown | data, metadata)

    def _variant(self, declaration: Declaration) -> Variant:
        if declaration.id not in self._variants:
            choose = chooser(self.student, self.name, declaration.id)
            self._variants[declaration.id] = declaration.variant(choose)
        return self._variants[declaration.id]

    def _find(self, id: str) -> tuple[Declaration, list[str]]:
        """The exercise that an id names, and the ids of the parts that it means."""
        if not isinstance(id, str):
            # As a number, 3.10 would be 3.1.
            raise ValueError(
                f"id must be text in quotes, not {id!r}: one of {', '.join(self.ids)}."
            )
        if id not in self._found:
            self._found[id] = self._search(id)
        return self._found[id]

    def _search(self, id: str) -> tuple[Declaration, list[str]]:
        key = "".join(id.split()).casefold().replace(",", ".")
        stem = key.rstrip(ascii_lowercase)
        for declaration in self.sheet.exercises.values():
            if declaration.id.casefold() == stem:
                parts = self._variant(declaration).parts
                if ids := [part for part in parts if key in (stem, part.casefold())]:
                    return declaration, ids
        raise ValueError(
            f"Sheet {self.name} has no exercise {id[:40]!r}. Its ids are {', '.join(self.ids)}."
        )

    def _part(self, id: str) -> str:
        ids = self._find(id)[1]
        if len(ids) > 1:
            raise ValueError(f"Exercise {id} has parts. Name one of {', '.join(ids)}.")
        return ids[0]

    def __repr__(self) -> str:
        return f"<Sheet {self.name}: {self.sheet.title}; student={self.student!r}>"
