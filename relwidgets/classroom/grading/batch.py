"""Grading a whole class."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from statistics import median
from typing import NamedTuple

from relwidgets.checking.sheet import Sheet
from relwidgets.classroom.grading.borrowing import flag_borrowed
from relwidgets.classroom.grading.catalogue import Catalogue
from relwidgets.classroom.grading.grade import Grade, Status
from relwidgets.classroom.grading.identity import identify, named_in
from relwidgets.classroom.grading.marking import mark
from relwidgets.classroom.grading.roster import Person, Roster
from relwidgets.classroom.grading.sources import Source


class Standing(NamedTuple):
    """The files that count on one sheet, one for each student."""

    sheet: Sheet
    grades: list[Grade]

    @property
    def max_points(self) -> int:
        return len(self.grades[0].marks)

    @property
    def median(self) -> float:
        return median(grade.points for grade in self.grades)


class Missing(NamedTuple):
    person: Person
    sheet: str
    instead: list[Grade]  # whatever else they handed in


@dataclass
class Batch:
    grades: list[Grade]
    roster: Roster
    catalogue: Catalogue

    @cached_property
    def standings(self) -> list[Standing]:
        """One for each sheet, the most answered first.

        A sheet that nobody touched has none: it came along with a whole workbook.
        """
        counting = defaultdict(list)
        for grade in self.grades:
            if grade.sheet and grade.counts:
                counting[grade.sheet].append(grade)
        standings = [Standing(*item) for item in counting.items()]
        standings = list(filter(_answered, standings)) or standings
        return sorted(standings, key=lambda standing: (-_answered(standing), standing.sheet.name))

    @cached_property
    def missing(self) -> list[Missing]:
        """One student's stray sheet does not make the rest of the class missing on it."""
        most = max(map(_answered, self.standings), default=0)
        usual = [s.sheet.name for s in self.standings if 2 * _answered(s) >= most]
        files = defaultdict(list)
        for grade in self.grades:
            files[grade.person].append(grade)
        return [
            Missing(person, name, files[person])
            for name in self.catalogue.only or usual or [""]
            for person in self.roster.people
            if not any(g.counts and g.sheet and g.sheet.name == name for g in files[person])
        ]

    @property
    def ungraded(self) -> list[Grade]:
        return [grade for grade in self.grades if not grade.marks]

    @property
    def flagged(self) -> list[Grade]:
        return [grade for grade in self.grades if grade.flags]

    def summary(self) -> list[str]:
        total = len(self.grades)
        lines = [f"Graded {total - len(self.ungraded)} of {counted(total, 'file')}."]
        lines += [
            f"Sheet {s.sheet.name}: {counted(len(s.grades), 'student')}, "
            f"median {s.median:g} of {s.max_points} points."
            for s in self.standings
        ]
        unanswered = (g for g in self.grades if g.marks and g.status != Status.GRADED)
        tallies = {
            "Not graded": Counter(str(grade.status) for grade in self.ungraded),
            "No points": Counter(str(grade.status) for grade in unanswered),
            "Flags": Counter(str(flag) for grade in self.grades for flag in grade.flags),
        }
        for heading, tally in tallies.items():
            if tally:
                lines.append(f"{heading}: {', '.join(f'{k} ({n})' for k, n in tally.items())}.")
        if people := list(dict.fromkeys(missing.person for missing in self.missing)):
            names = "; ".join(person.name or person.label for person in people[:5])
            lines.append(f"Missing ({len(people)}): {names}{'; …' if people[5:] else '.'}")
        return lines + self.roster.notes


def counted(number: int, noun: str) -> str:
    return f"{number} {noun}{'' if number == 1 else 's'}"


def _answered(standing: Standing) -> int:
    return sum(grade.status != Status.NO_ANSWERS for grade in standing.grades)


def grade_all(sources: Iterable[Source], catalogue: Catalogue, roster: Roster) -> Batch:
    """One file at a time is in memory."""
    grades = []
    for source in sources:
        person = named_in(source.name, roster)
        grades.append(mark(source, catalogue, person.ids if person else ()))
    identify(grades, roster)
    batch = Batch(grades, roster, catalogue)
    for sheet, _ in batch.standings:
        marked = [grade for grade in grades if grade.sheet is sheet and grade.marks]
        flag_borrowed(sheet, marked, filter(None, (person.label for person in roster.people)))
    return batch
