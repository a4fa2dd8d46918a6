"""Whose each file is, and which files count. docs/teachers.md has the rule in five lines."""

import re
from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import pairwise

from relwidgets.checking.result import quote
from relwidgets.classroom.grading.evidence import Claim, Strength, disagreement, weigh
from relwidgets.classroom.grading.grade import Flag, Grade, Status
from relwidgets.classroom.grading.layouts import recognise
from relwidgets.classroom.grading.roster import Person, Roster
from relwidgets.classroom.grading.spelling import id_key, is_slip, spellings

Decisions = Mapping[str, list[Person]]  # the teacher's word, by file


def identify(grades: Sequence[Grade], roster: Roster, decisions: Decisions) -> Roster:
    """Give each file its owners or its doubt, and choose those that count.

    Returns the class: the roster, or without one the students whom the files name.
    """
    typed = {g.file: g.student or ("" if g.sheet else None) for g in grades}
    origins = recognise(typed, roster)
    for grade in grades:
        grade.origin = origins[grade.file]
    known = _completed(roster, grades, decisions)
    claims = weigh(grades, known)
    if unlisted := _with_another_kind_of_id(claims, known):
        known.notes.append("The roster lacks the ids that were typed, so files went by uploader.")
    for grade in grades:
        if grade.file in decisions:
            people = [known.by_id(person.label) or person for person in decisions[grade.file]]
            claims[grade], grade.decided = Claim(people, Strength.TEACHER), True
        elif grade.student and grade not in unlisted:
            if known.listed and not known.by_id(grade.student):
                note = f"The id {quote(grade.student)} is not on the roster."
                grade.flags[Flag.NOT_ON_ROSTER] = note
            if others := claims[grade].others:
                grade.flags[Flag.FILE_NAME] = disagreement(grade, others[0])
        people, _, doubt, _ = claims[grade]
        grade.owners, grade.candidates = ([], people) if doubt else (people, [])
        grade.doubt = doubt if grade.is_work else ""
    _flag_duplicates(grades)
    for name in {grade.sheet.name for grade in grades if grade.sheet}:
        files = [g for g in grades if g.marks and g.sheet and g.sheet.name == name]
        _choose({grade: claims[grade] for grade in files}, known)
    return known


def _with_another_kind_of_id(claims: Mapping[Grade, Claim], roster: Roster) -> set[Grade]:
    """A roster may lack the ids that nearly all uploaders typed. That accuses none of them."""
    logins = [g for g in claims if g.student and claims[g].strength > Strength.ID_AND_NAME]
    unlisted = {grade for grade in logins if roster.listed and not roster.by_id(grade.student)}
    return unlisted if len(unlisted) > max(2, 0.8 * len(logins)) else set()


def _completed(roster: Roster, grades: Sequence[Grade], decisions: Decisions) -> Roster:
    """Where the roster gives no ids, an uploader has the one typed, if nobody else typed it."""
    if roster.has_ids:
        return roster
    undecided = [grade for grade in grades if grade.file not in decisions]
    uploads = {grade.origin.account: grade.origin for grade in undecided if grade.origin.account}
    ids: dict[str, dict[str, str]] = defaultdict(dict)
    for grade in undecided:
        if grade.student:
            ids[grade.origin.account][id_key(grade.student)] = grade.student
    # One student has a new number in each assignment, but then hands in another sheet.
    users, typists = Counter[str](), defaultdict(set)
    for grade in (grade for grade in undecided if grade.origin.account):
        name = grade.origin.name or grade.origin.account
        typists[id_key(grade.student), name].add((grade.sheet, grade.origin.account))
    for (key, _), uses in typists.items():
        users[key] += max(Counter(sheet for sheet, _ in uses).values())
    people, given = {person: person for person in roster.people}, set()
    for account, origin in uploads.items():
        own = [id if users[key] == 1 else "" for key, id in ids[account].items()]
        id = own[0] if len(own) == 1 else ""
        if listed := roster.by_number(origin.layout.lower(), origin.number):
            people[listed] = replace(listed, id=id)
        elif origin.name and not roster.people and not (id and id_key(id) in given):
            given.add(id_key(id))
            numbers = {origin.layout.lower(): origin.number} if origin.number else {}
            person = Person(id, origin.name, **numbers)
            people[person] = person
    if roster.people:
        return Roster(people.values(), roster.notes)
    hidden = (ids[account] for account in ids if not (account and uploads[account].name))
    others = {key: Person(id) for typed in hidden for key, id in typed.items()}
    # An id that was corrected without running the answers again, or a classmate's pasted cells.
    files = Counter(id_key(grade.student) for grade in undecided)
    for grade in undecided:
        id, opened = grade.student or "", grade.opened_as
        if opened and not grade.origin.name and (is_slip(id, opened) or files[id_key(id)] > 1):
            others.setdefault(id_key(opened), Person(opened))
    others |= {id_key(p.label): p for owners in decisions.values() for p in owners}
    taken = {id_key(person.id) for person in people}
    return Roster([*people, *(p for key, p in others.items() if key not in taken)], listed=False)


def _choose(claims: Mapping[Grade, Claim], roster: Roster) -> None:
    """Settle one sheet."""
    files = defaultdict(list)
    unclaimed = defaultdict(list)
    for grade in claims:
        if grade.origin.handed_in or grade.decided:
            for person in grade.owners:
                files[person].append(grade)
            if grade.doubt and not grade.candidates:
                unclaimed[grade.origin.account or id_key(grade.student) or grade].append(grade)
    absent = [person for person in roster.people if person not in files]
    placed = {p for p in files for g in files[p] if g.is_work and not _rivals(claims[g])}
    unplaced = set(roster.people) - placed
    for person, theirs in files.items():
        own = _own(person, {grade: claims[grade].strength for grade in theirs}, absent)
        # One word of a name is weak evidence, but enough if that student has no other file.
        for grade in own:
            if grade.is_work and (named := [p for p in _rivals(claims[grade]) if p in unplaced]):
                grade.doubt, grade.candidates = disagreement(grade, named[0]), [*named, person]
        if own := [grade for grade in own if not grade.candidates]:
            best = max(own, key=lambda grade: grade.rank)
            best.counts = True
            best.credited.append(person)
            if best.is_work and not person.label:
                best.doubt = "No id is surely this uploader's. Give one, or grade with --roster."
    # These are somebody's, so they belong in the class's figures, though in no gradebook.
    for group in unclaimed.values():
        max(group, key=lambda grade: grade.rank).counts = True
    for grade in claims:
        if grade.doubt and not grade.counts:
            named = [p for p in _rivals(claims[grade]) if p.name and p.label]
            grade.owners, grade.candidates = [], grade.candidates or [*named, *grade.owners]
        if not (grade.origin.handed_in or grade.counts):
            grade.flags[Flag.NOT_HANDED_IN] = "It is a working copy, which was not turned in."
            if grade.is_work and any(person not in files for person in grade.owners):
                grade.doubt, grade.candidates = grade.flags[Flag.NOT_HANDED_IN], grade.owners
        if grade.doubt and len(grade.candidates) < 2:
            name = grade.origin.name
            near = (
                p for p in absent if p.is_mistyped_as(grade.student) or (name and p.is_called(name))
            )
            grade.candidates = list(dict.fromkeys([*grade.candidates, *near]))


def _rivals(claim: Claim) -> list[Person]:
    return [person for person in dict.fromkeys(claim.others) if person not in claim.people]


def _own(person: Person, files: Mapping[Grade, Strength], absent: list[Person]) -> list[Grade]:
    """Of the files that point to one student, those that are surely theirs."""
    top = max(files.values())
    own = [grade for grade in files if files[grade] == top]
    work = [grade for grade in files if grade.is_work]
    reason = f"A file that is more surely that of {person} counts instead."
    if top == Strength.TEACHER and not _has_namesake(person, absent):
        sure = (g for g in work if Strength.ID_AND_NAME <= files[g] < top)
        own += [grade for grade in sure if person.has_id(grade.student)]
    elif top < Strength.TEACHER and (namesakes := _namesakes(person, own)):
        own = [grade for grade in own if grade.origin.account not in namesakes]
        reason = f"Several uploaders have the name of {person}, and this one has another id."
    elif len(work) > 1 and _may_be_several(person, own, top, work, absent):
        own = [] if any(grade.answers != work[0].answers for grade in work) else work[:1]
        reason = f"Several files have the id of {person}, and they may not be one student's."
    for grade in work:
        is_passed_over = top == Strength.TEACHER and files[grade] == Strength.LOGIN
        if grade not in own and not is_passed_over:
            grade.doubt = reason
    return own


def _namesakes(person: Person, files: list[Grade]) -> set[str]:
    """Of several accounts with one student's name, those that nothing else ties to the student."""
    accounts = {grade.origin.account for grade in files if person.is_called(grade.origin.name)}
    tied = {
        grade.origin.account
        for grade in files
        if person.has_id(grade.student) or grade.origin.number in {person.moodle, person.canvas}
    }
    return accounts - tied if len(accounts) > 1 else set()


def _has_namesake(person: Person, others: list[Person]) -> bool:
    return any(spellings(other.name) & spellings(person.name) for other in others)


def _may_be_several(
    person: Person, own: list[Grade], top: Strength, work: list[Grade], absent: list[Person]
) -> bool:
    """Whether files with one id may come from several students. ``own`` are the strongest."""
    if top > Strength.ID_AND_NAME:
        return False
    if len({grade.origin.account for grade in own} - {""}) > 1:
        return True
    if top == Strength.ID_AND_NAME:
        return _has_namesake(person, absent)
    folders = {g.origin.chosen.split("/")[0] for g in own if "/" in g.origin.chosen and g.is_work}
    if len(folders) > 1 and top < Strength.ID_IN_NAME and not own[0].origin.account:
        return True
    # Saves of one notebook share the times of some answers. Other files may be the work of
    # somebody who has none, and who mistyped or copied the id.
    is_one = frozenset.intersection(*(grade.times for grade in work))
    is_labelled = top == Strength.ID_IN_NAME and set(work) <= set(own)
    names = [set(filter(str.istitle, re.findall(r"[^\W\d_]{3,}", g.origin.chosen))) for g in work]
    is_signed_apart = any(a - b and b - a for a, b in pairwise(names))  # Novak_du1, Bily_du1
    is_sure = is_one or is_labelled or all(grade.origin.account for grade in work)
    return (bool(absent) or is_signed_apart) and not is_sure


def _flag_duplicates(grades: Sequence[Grade]) -> None:
    groups: dict[tuple[str, object, object], list[Grade]] = defaultdict(list)
    last: dict[object, int] = defaultdict(int)  # version of a Teams upload
    for grade in sorted(grades, key=lambda grade: -grade.origin.version):
        upload = grade.origin.account, grade.origin.task, grade.sheet, *grade.owners
        if grade.origin.handed_in and grade.origin.version < last[upload]:
            grade.reason, grade.latest = grade.reason or "A later version was handed in.", False
            continue
        if grade.status == Status.GRADED:
            last[upload] = grade.origin.version
        is_spare = grade.status == Status.NO_ANSWERS and not grade.student
        if grade.marks and grade.origin.handed_in and not is_spare:
            if grade.student:
                groups["The same id is in", grade.sheet, id_key(grade.student)].append(grade)
            for person in grade.owners:
                groups["The same student handed in", grade.sheet, person].append(grade)
    for (words, *_), files in groups.items():
        for grade in files if len(files) > 1 else []:
            other = files[1] if grade is files[0] else files[0]
            more = f" and {len(files) - 2} more" if len(files) > 2 else ""
            grade.flags.setdefault(Flag.DUPLICATE, f"{words} {other.file}{more}.")
