"""Whom one file points to: by its uploader, by the id in it, and by its name."""

import re
from collections.abc import Iterator
from enum import IntEnum
from typing import NamedTuple

from relwidgets.checking.result import quote
from relwidgets.classroom.grading.grade import Grade
from relwidgets.classroom.grading.layouts import Layout, Origin
from relwidgets.classroom.grading.roster import Person, Roster, id_key, words_of
from relwidgets.files.tables import fold

_NOBODY = re.compile(r".{0,2}|\d{3,4}|sheet ?\d*|ipynb|zip|new|exercises|solutions")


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
    """The owners of a file or, if it is doubtful, its candidates and the reason."""

    people: list[Person]
    strength: Strength
    doubt: str = ""


def claim(grade: Grade, roster: Roster, names_tell: bool) -> Claim:
    """``names_tell`` is False if the roster spells no uploader's name, as in another alphabet."""
    origin, typed = grade.origin, roster.by_id(grade.student)
    found = _uploader(origin, typed, roster)
    if found and not found.doubt:
        is_others = typed and typed not in found.people and found.strength == Strength.LOGIN
        return found._replace(strength=Strength.LOGIN_WITH_OTHERS_ID) if is_others else found
    if found:
        return _doubt(found.doubt, *found.people, typed)
    if origin.name and names_tell and not (typed and not typed.name):
        return _doubt(f"The uploader, {quote(origin.name)}, is not on the roster.", typed)
    return _by_content(grade, typed, roster)


def _doubt(reason: str, *candidates: Person | None) -> Claim:
    return Claim(list(dict.fromkeys(filter(None, candidates))), Strength.DOUBTFUL, reason)


def _uploader(origin: Origin, typed: Person | None, roster: Roster) -> Claim | None:
    """A number counts only with the right name: Moodle numbers its groups in the same way."""
    numbered = roster.by_number(origin.layout.lower(), origin.number)
    if numbered and (not origin.name or numbered.is_called(origin.name)):
        return Claim([numbered], Strength.LOGIN)
    if members := roster.by_group(origin.name):
        return Claim(members, Strength.LOGIN)
    named = roster.by_name(origin.name)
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
    if typed and (typed in named or typed == numbered):
        return Claim([typed], Strength.ID_AND_NAME)
    return _doubt(f"Several students are called {quote(origin.name)}.", *named) if named else None


def _by_content(grade: Grade, typed: Person | None, roster: Roster) -> Claim:
    student, chosen = grade.student, grade.origin.chosen
    mentions = mentioned(chosen, roster)
    named = [person for people in mentions for person in people]
    opener = roster.by_id(grade.opened_as)
    typed = typed or opener
    if opener and opener != typed:
        reason = f"It is opened as {quote(grade.opened_as)}, but answered as {quote(student)}."
        return _doubt(reason, opener, typed, *named)
    if not typed:
        if (one := the_one(mentions)) and (not student or one.is_mistyped_as(student)):
            return Claim([one], Strength.HINT)
        if not student:
            return _doubt("It has no id, and its name points to no one student.", *named)
        called = roster.by_name(student)
        return _doubt(f"The id {quote(student)} is not on the roster.", *named, *called)
    if others := [person for people in mentions if typed not in people for person in people]:
        reason = f"The id is that of {typed}, but its name points to {others[0]}."
        return _doubt(reason, *others, typed)
    if grade.origin.account:  # a copy keeps its name, so that cannot tell two uploaders apart
        return Claim([typed], Strength.ID)
    words = [roster.by_word(word) for word in words_of(chosen)]
    if [typed] in words or any(typed in roster.by_name(p, whole=True) for p in phrases(chosen)):
        return Claim([typed], Strength.ID_AND_NAME)
    if any(people and typed not in people for people in words):
        return Claim([typed], Strength.HINT)
    return Claim([typed], Strength.ID_IN_NAME if mentions else Strength.ID)


def mentioned(path: str, roster: Roster) -> list[list[Person]]:
    """For each id or full name in a path, who has it. A system's user number is never read."""
    found = []
    for phrase in phrases(path) if roster.people else ():
        person = roster.by_id(phrase)
        is_own_id = person and id_key(phrase) != person.canvas
        found.append([person] if person and is_own_id else roster.by_name(phrase, whole=True))
    return list(filter(None, found))


def the_one(mentions: list[list[Person]]) -> Person | None:
    """The only person whom every mention fits."""
    common = set.intersection(*map(set, mentions)) if mentions else set()
    return common.pop() if len(common) == 1 else None


def phrases(path: str) -> Iterator[str]:
    """Every run of up to four words. A short number, as in a date, counts only on its own."""
    for part in path.removesuffix(".ipynb").split("/"):
        yield from re.findall(r"(?<=[^\W\d_])\d{5,}|\d{5,}(?=[^\W\d_])", part)  # "uco521002"
        words = list(re.finditer(r"[^\W_]+", part))
        for at, first in enumerate(words):
            for last in words[at : at + 4]:
                phrase = part[first.start() : last.end()]
                if not _NOBODY.fullmatch(fold(phrase)) or (part.isdigit() and len(part) > 2):
                    yield phrase
