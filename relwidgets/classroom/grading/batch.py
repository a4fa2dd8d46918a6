"""Grading a whole class."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from statistics import median
from typing import NamedTuple

from relwidgets.checking.result import quote
from relwidgets.checking.sheet import Sheet
from relwidgets.classroom.grading.borrowing import flag_borrowed
from relwidgets.classroom.grading.catalogue import Catalogue
from relwidgets.classroom.grading.decisions import Decision, by_file
from relwidgets.classroom.grading.evidence import likeness, mentioned, the_one
from relwidgets.classroom.grading.grade import Grade, Status, some
from relwidgets.classroom.grading.identity import identify
from relwidgets.classroom.grading.marking import mark
from relwidgets.classroom.grading.roster import Person, Roster
from relwidgets.classroom.grading.sources import Source


class Standing(NamedTuple):
    """The files that count on one sheet, one for each student."""

    sheet: Sheet
    grades: list[Grade]

    @property
    def students(self) -> int:
        """Every member of a group counts."""
        return sum(len(grade.credited) or 1 for grade in self.grades)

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
    decisions: Sequence[Decision] = ()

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
            for person in grade.owners or grade.candidates:
                files[person].append(grade)
        placed = {(p, g.sheet.name) for g in self.grades if g.sheet for p in g.credited}
        return [
            Missing(person, name, files[person])
            for name in self.catalogue.only or usual or [""]
            for person in (self.roster.people if self.roster.listed else ())
            if (person, name) not in placed
        ]

    @property
    def ungraded(self) -> list[Grade]:
        return [grade for grade in self.grades if not grade.marks]

    @property
    def flagged(self) -> list[Grade]:
        return [grade for grade in self.grades if grade.flags]

    @property
    def doubtful(self) -> list[Grade]:
        return [grade for grade in self.grades if grade.doubt]

    @property
    def layout(self) -> str:
        """What was recognised, as a sentence."""
        kinds = Counter(
            f"{origin.layout}{', anonymous' if origin.account and not origin.name else ''}"
            for origin in (grade.origin for grade in self.grades)
        )
        found = (f"{kind} ({counted(size, 'file')})" for kind, size in kinds.most_common())
        return f"Layout: {'; '.join(found)}."

    @property
    def notes(self) -> list[str]:
        """What the teacher should hear of the whole run."""
        notes = list(self.roster.notes)
        if any(grade.status == Status.SHEET_CHANGED for grade in self.grades):
            notes.append(
                "The sheet has changed since it was handed out, so some files got no grade. Grade "
                "with the sheet that the students had. Or give --allow-changed, and answers to "
                "other numbers earn no point."
            )
        strangers = dict.fromkeys(
            quote(grade.origin.name)
            for grade in self.grades
            if grade.origin.name and not grade.decided
            for person in grade.credited
            if person.name and not person.is_called(grade.origin.name)
            if likeness(grade.origin.name, self.roster)[person] < 2
            if person not in self.roster.by_group(grade.origin.name)
        )
        if strangers:
            notes.append(
                f"These uploaders' names are not on the roster: {some(strangers, 3)}. Each file "
                "went to one student. If they are groups, give the roster a column 'group'."
            )
        unchecked = (
            grade.origin.name
            and not (grade.decided or person.name or person.moodle or person.canvas)
            for grade in self.grades
            for person in grade.credited
        )
        if self.roster.listed and any(unchecked):
            notes.append(
                "No names were read from the roster, so files went by their ids, and a classmate's "
                "id may pass. Give it a column 'name', and they go to their uploaders."
            )
        if parts := dict.fromkeys(part for grade in self.grades for part in grade.corrected):
            notes.append(
                f"The right answer to {', '.join(parts)} has changed since the students checked "
                "theirs, though the question has not. The new one was used."
            )
        return notes

    def summary(self) -> list[str]:
        total = len(self.grades)
        lines = [self.layout, f"Graded {total - len(self.ungraded)} of {counted(total, 'file')}."]
        lines += [
            f"Sheet {s.sheet.name}: {counted(s.students, 'student')}, "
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
        if self.doubtful:
            lines.append(
                f"Left out of the gradebook files, for want of a sure id: {len(self.doubtful)}. "
                "Complete identities.csv, and give it with --identities."
            )
        return lines + self.notes


def counted(number: int, noun: str) -> str:
    return f"{number} {noun}{'' if number == 1 else 's'}"


def _answered(standing: Standing) -> int:
    return sum(grade.status != Status.NO_ANSWERS for grade in standing.grades)


def grade_all(
    sources: Iterable[Source],
    catalogue: Catalogue,
    roster: Roster,
    decisions: Sequence[Decision] = (),
) -> Batch:
    """One file at a time is in memory."""

    def logins(file: str) -> list[str]:
        person = the_one(mentioned(file, roster))
        return person.ids if person else []

    grades = [mark(source, catalogue, logins) for source in sources]
    decided = by_file(decisions, [grade.file for grade in grades])
    batch = Batch(grades, identify(grades, roster, decided), catalogue, decisions)
    for sheet, _ in batch.standings:
        flag_borrowed(sheet, [grade for grade in grades if grade.sheet is sheet and grade.marks])
    return batch
