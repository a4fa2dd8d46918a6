"""One student's numbers for a sheet, and the verdicts by them. Nothing is shown or remembered."""

from collections.abc import Collection, Mapping
from dataclasses import replace
from string import ascii_lowercase
from typing import Any

from relwidgets.checking.answers import Answer
from relwidgets.checking.carrying import carried_forward
from relwidgets.checking.diagnosis import diagnose
from relwidgets.checking.question import Question, Section
from relwidgets.checking.result import Result
from relwidgets.checking.score import Score
from relwidgets.checking.sheet import Declaration, Sheet, Variant
from relwidgets.checking.variants import chooser, normalise_id


class Marker:
    """A sheet with one student's numbers, or with the common ones if ``student`` is None."""

    def __init__(self, sheet: Sheet, student: str | None = None) -> None:
        self.sheet = sheet
        self.name = sheet.name
        self._use_numbers_of(student)

    def _use_numbers_of(self, student: str | None) -> None:
        self.student = student.strip() if student and normalise_id(student) else None
        self._variants: dict[str, Variant] = {}
        self._found: dict[str, tuple[Declaration, list[str]]] = {}

    @property
    def ids(self) -> list[str]:
        """The id of everything that can be answered, in order: "1.1a", "1.1b", …"""
        return [id for d in self.sheet.exercises.values() for id in self._variant(d).parts]

    def parts(self, id: str) -> list[str]:
        """The ids of the parts that "1.1" or "1.1a" means."""
        return self._find(id)[1]

    def declaration(self, id: str) -> Declaration:
        """The exercise that an id names, before its numbers are picked."""
        return self._find(id)[0]

    def question(self, id: str) -> Question:
        """One part, with this student's numbers."""
        return self.variant(id).parts[self._part(id)]

    def variant(self, id: str) -> Variant:
        """A whole exercise, with this student's numbers."""
        return self._variant(self.declaration(id))

    def section(self, id: str) -> Section | None:
        """Where the lectures teach what a question needs."""
        return self.declaration(id).section(self.question(id))

    def judge(self, id: str, answer: Any) -> Result:
        """The verdict that ``check`` would give."""
        return self.judge_stored(id, self.question(id).encode(answer))

    def judge_stored(
        self,
        id: str,
        answer: Answer | None,
        guess: bool = True,
        earlier: Mapping[str, Answer | None] | None = None,
    ) -> Result:
        """The verdict on the ``answer`` of a record. A damaged one is unreadable.

        Parameters
        ----------
        guess
            Whether to look for the slip behind a wrong answer that matches no listed mistake.
        earlier
            The stored answers to other parts, by id, to recognise an error carried forward.
            Like ``guess``, this changes only the advice.
        """
        part, answer, variant = self._part(id), answer or {}, self.variant(id)
        result = self.question(part).judge(answer)
        if earlier:
            result = carried_forward(variant, part, {**earlier, part: answer}, result)
        if result.status == "wrong" and not result.mistake:
            if guess:
                result = diagnose(self.declaration(id), variant, part, answer, result)
            if self._fits_common_numbers(part, answer):
                # A slip in one's own diagram can lead to the common answer too.
                other = f" Or else: {result.advice}" if result.mistake else ""
                result.advice = (
                    "That fits the common numbers, but your id gives you your own. "
                    f"Read the statement again.{other}"
                )
                result.mistake = None
        return replace(result, exercise=part, reread=str(self.section(part) or ""))

    def tally(self, results: Mapping[str, Result], revealed: Collection[str] = ()) -> Score:
        """The score for results by id. Those that are left out count as not answered.

        The parts in ``revealed``, whose solution was seen first, earn no point.
        """
        declarations = {id: self.declaration(id) for id in self.ids}
        return Score(
            f"Sheet {self.name}",
            {id: replace(results.get(id, Result("blank")), exercise=id) for id in declarations},
            {id: f"{d.id} {d.title}" for id, d in declarations.items()},
            frozenset(revealed),
        )

    def _fits_common_numbers(self, part: str, answer: Answer) -> bool:
        common = Marker(self.sheet).variant(self.declaration(part).id).parts.get(part)
        return bool(common and common is not self.question(part) and common.judge(answer))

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
