"""Whom one file points to: by its uploader, by the id in it, and by its name."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from enum import IntEnum
from itertools import permutations
from typing import NamedTuple

from relwidgets.checking.result import quote
from relwidgets.classroom.grading.grade import Grade
from relwidgets.classroom.grading.layouts import Layout, Origin
from relwidgets.classroom.grading.roster import Person, Roster
from relwidgets.classroom.grading.spelling import id_key, spellings, squeezed, words_of
from relwidgets.files.tables import fold

_NOBODY = re.compile(r".{0,2}|\d{3,4}|sheet ?\d*|ipynb|zip|new|exercises|solutions")
_DATE = re.compile(r"[0-3]\d[01]\d(20)?[23]\d|(20)?[23]\d[01]\d[0-3]\d")
_EVERYDAY = 3  # A name in the files of so many other students is a teacher's, or a plain word.


class Strength(IntEnum):
    """How surely a file is somebody's. A weaker file never displaces a stronger one."""

    DOUBTFUL = 0
    HINT = 1  # a name with no id, or an id under another's surname
    ID = 2
    ID_IN_NAME = 3
    ID_AND_NAME = 4
    LOGIN_WITH_OTHERS_ID = 5
    LOGIN = 6
    TEACHER = 7


class Claim(NamedTuple):
    """The owners of a file or, if it is doubtful, its candidates and the reason.

    ``others`` are those whom its name points to, against the id in it.
    """

    people: list[Person]
    strength: Strength
    doubt: str = ""
    others: Sequence[Person] = ()


def weigh(grades: Sequence[Grade], roster: Roster) -> dict[Grade, Claim]:
    """The claim of each file."""
    names_tell = any(roster.by_name(grade.origin.name) for grade in grades)
    alike = [
        roster.by_id(grade.student) in likeness(grade.origin.name, roster)
        for grade in grades
        if grade.origin.name and not names_tell
    ]
    words_tell = 2 * sum(alike) > len(alike)
    claims = {grade: _claim(grade, roster, names_tell, words_tell) for grade in grades}
    for grade in _groups_named_alike(grades, roster):
        reason = f"Several groups are called {quote(grade.origin.name)}. Grade each course apart."
        claims[grade] = _doubt(reason, *claims[grade].people)
    hints = {g: c for g, c in claims.items() if not c.doubt and c.strength <= Strength.ID}
    uses = Counter(p for p, _ in {(p, g.student) for g, c in hints.items() for p in c.others})
    return claims | {
        grade: claim._replace(others=[p for p in claim.others if uses[p] < _EVERYDAY])
        for grade, claim in hints.items()
    }


def _groups_named_alike(grades: Sequence[Grade], roster: Roster) -> list[Grade]:
    """Moodle gives a group one number, so two numbers are the groups of two courses."""
    uploads = (grade for grade in grades if grade.origin.layout == Layout.MOODLE)
    teams = [grade for grade in uploads if roster.by_group(grade.origin.name)]
    numbers = Counter(name for name, _ in {(g.origin.name, g.origin.number) for g in teams})
    return [grade for grade in teams if numbers[grade.origin.name] > 1]


def disagreement(grade: Grade, other: Person) -> str:
    return f"The id is {quote(grade.student)}, but the file's name points to {other}."


def _claim(grade: Grade, roster: Roster, names_tell: bool, words_tell: bool) -> Claim:
    """``names_tell`` is False if the roster spells no uploader's name, as in another alphabet.

    ``words_tell`` says that most uploaders then share a word with the owner of the id they typed.
    """
    origin, typed = grade.origin, roster.by_id(grade.student)
    found = _uploader(origin, typed, roster)
    if found and not (found.doubt or typed) and _is_stranger(grade, found.people[0], roster):
        found = _doubt("Neither the uploader's whole name nor the id is listed.", *found.people)
    if found and not found.doubt:
        if typed in found.people or not (typed or roster.listed):
            return found
        strength = Strength.LOGIN_WITH_OTHERS_ID if typed else Strength.LOGIN
        return Claim(found.people, strength, others=found.people)
    uploader = [Person(name=origin.name)] if typed else []
    if found:
        return _doubt(found.doubt, *found.people, typed, others=uploader)
    shared = likeness(origin.name, roster)
    likelier = [person for person, words in shared.most_common() if words > shared[typed]]
    # One word says little if the roster spells names in full, or has none for this id.
    needed = 2 if names_tell or not (typed and typed.name) else 1
    if typed and likelier and shared[likelier[0]] >= needed:
        reason = f"The id is {quote(grade.student)}, but the uploader may be {likelier[0]}."
        return _doubt(reason, *likelier[:3], typed)
    is_unlike = names_tell or (words_tell and typed not in shared)
    if origin.name and is_unlike and not (typed and not typed.name):
        reason = f"The uploader, {quote(origin.name)}, is not on the roster."
        return _doubt(reason, typed, others=uploader)
    return _by_content(grade, typed, roster)


def likeness(name: str, roster: Roster) -> Counter[Person | None]:
    """How many words of an uploader's name each student has, in any alphabet."""
    words = words_of(name)
    if len(words) == 1:  # Canvas joins them, the surname first
        cuts = ((words[0][:k], words[0][k:]) for k in range(3, min(len(words[0]) - 2, 30)))
        words += [half for halves in cuts if roster.by_word(halves[0]) for half in halves]
    found = [person for word in dict.fromkeys(words) for person in roster.by_word(word)]
    initialled = {p for a, b in permutations(words[:5], 2) for p in roster.by_word(a[0] + b)}
    found += [p for p in initialled if any(len(word) == 1 for word in words_of(p.name))]
    return Counter(found)


def _is_stranger(grade: Grade, person: Person, roster: Roster) -> bool:
    """Whether a longer name than the student's comes with a well-formed id that is not theirs."""
    name, number, id = grade.origin.name, grade.origin.number, grade.student or ""
    is_tied = (number and number in (person.moodle, person.canvas)) or roster.by_group(name)
    if not name or is_tied or roster.by_name(name, whole=True):
        return False
    return bool(id) and _shape(id) == _shape(person.label) and not person.is_mistyped_as(id)


def _shape(id: str) -> str:
    return re.sub(r"\d", "0", fold(id))


def _doubt(reason: str, *candidates: Person | None, others: Sequence[Person] = ()) -> Claim:
    return Claim(list(dict.fromkeys(filter(None, candidates))), Strength.DOUBTFUL, reason, others)


def _uploader(origin: Origin, typed: Person | None, roster: Roster) -> Claim | None:
    """A number counts only with the right name: Moodle numbers its groups in the same way."""
    numbered = roster.by_number(origin.layout.lower(), origin.number)
    if numbered and (not origin.name or numbered.is_called(origin.name)):
        return Claim([numbered], Strength.LOGIN)
    if members := roster.by_group(origin.name):
        return Claim(members, Strength.LOGIN)
    named = roster.by_name(origin.name)
    if named and typed and typed not in named and squeezed(origin.name) in spellings(typed.name):
        named = [*named, typed]  # a namesake, whom the roster gives a title or a patronymic
    if numbered and origin.layout == Layout.CANVAS:
        # A group's upload has the group's name, and the number of one member.
        others = {*named, *roster.by_word(origin.name)} - {numbered}
        if numbered == typed or not others:
            return Claim([numbered], Strength.LOGIN)
        return _doubt("The name and the number in its name are two students'.", numbered, *named)
    if origin.layout == Layout.CANVAS:
        named = [person for person in named if not person.canvas]  # the number is not theirs
    if len(named) == 1:
        return Claim(named, Strength.LOGIN)
    shared = Counter() if named else likeness(origin.name, roster)
    is_transliterated = 1 < shared[typed] == max(shared.values())
    if typed and (typed in named or typed == numbered or is_transliterated):
        return Claim([typed], Strength.ID_AND_NAME)
    return _doubt(f"Several students are called {quote(origin.name)}.", *named) if named else None


def _by_content(grade: Grade, typed: Person | None, roster: Roster) -> Claim:
    student, chosen = grade.student, grade.origin.chosen
    mentions, hints = mentioned(chosen, roster), _hinted(chosen, roster)
    named = [person for people in mentions or hints for person in people]
    opener = roster.by_id(grade.opened_as)
    typed = typed or opener
    others = [person for people in mentions if typed not in people for person in people]
    if opener and opener != typed:
        reason = f"It is opened as {quote(grade.opened_as)}, but answered as {quote(student)}."
        return _doubt(reason, opener, typed, *named, others=others)
    if not typed:
        one = the_one(mentions or hints)
        if one and (one.is_mistyped_as(student) if student else mentions):
            return Claim([one], Strength.HINT, others=[one])
        if not student:
            return _doubt("It has no id, and its name points to no one student for sure.", *named)
        reason = f"The id {quote(student)} is not on the roster."
        return _doubt(reason, *named, *roster.by_name(student), others=others)
    alike = [] if mentions or not student else _like_ids(chosen, student)
    if not roster.listed:  # nothing then shows that such a word is nobody's id
        others += [p for p in alike if p.id[0] == typed.label[:1] and not _DATE.fullmatch(p.id)]
    if others:
        return _doubt(disagreement(grade, others[0]), *others, typed, others=others)
    is_named = [typed] in hints or any(
        typed in roster.by_name(phrase, whole=True) for phrase in _phrases(chosen)
    )
    others = [] if is_named else [p for people in hints if typed not in people for p in people]
    if grade.origin.account:  # a copy keeps its name, so that cannot tell two uploaders apart
        return Claim([typed], Strength.ID, others=others + alike)
    if is_named:
        return Claim([typed], Strength.ID_AND_NAME)
    strength = Strength.HINT if others else Strength.ID_IN_NAME if mentions else Strength.ID
    return Claim([typed], strength, others=others + alike)


def _hinted(path: str, roster: Roster) -> list[list[Person]]:
    """For each word of a path that is a first name or a surname, who has it."""
    split = "".join(f" {c}" if c.isupper() else c for c in path)  # "NovakFinal"
    words = dict.fromkeys(words_of(re.sub(r"\d", " ", f"{path} {split}")))
    return [
        people for word in words if not _NOBODY.fullmatch(word) and (people := roster.by_word(word))
    ]


def _like_ids(path: str, student: str) -> list[Person]:
    """The words of a path that differ from an id only in their digits."""
    shape = _shape(student)
    if len(shape) < (5 if shape.isdigit() else 3):
        return []
    alike = (phrase for phrase in _phrases(path) if _shape(phrase) == shape)
    return [Person(phrase) for phrase in alike if id_key(phrase) != id_key(student)]


def mentioned(path: str, roster: Roster) -> list[list[Person]]:
    """For each id or full name in a path, who has it. A system's user number is never read."""
    found = []
    for phrase in _phrases(path) if roster.people else ():
        person = roster.by_id(phrase)
        is_own_id = person and id_key(phrase) != person.canvas
        found.append([person] if person and is_own_id else roster.by_name(phrase, whole=True))
    return list(filter(None, found))


def the_one(mentions: list[list[Person]]) -> Person | None:
    """The only person whom every mention fits."""
    common = set.intersection(*map(set, mentions)) if mentions else set()
    return common.pop() if len(common) == 1 else None


def _phrases(path: str) -> Iterator[str]:
    """Every run of up to four words. A short number, as in a date, counts only on its own."""
    for part in path.removesuffix(".ipynb").split("/"):
        yield from re.findall(r"(?<=[^\W\d_])\d{5,}|\d{5,}(?=[^\W\d_])", part)  # "uco521002"
        words = list(re.finditer(r"[^\W_]+", part))
        for at, first in enumerate(words):
            for last in words[at : at + 4]:
                phrase = part[first.start() : last.end()]
                if not _NOBODY.fullmatch(fold(phrase)) or (part.isdigit() and len(part) > 2):
                    yield phrase
