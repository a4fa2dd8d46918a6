"""Finding what a sentence or a chain of equations gives as its answer."""

import re
from collections.abc import Callable

from relwidgets.checking.reading import words
from relwidgets.checking.reading.asked import (
    EVENTS,
    TIME_SHARES,
    Asked,
    check_bound,
    check_subject,
    check_words,
    event,
    label,
)
from relwidgets.checking.reading.tidy import masked, split
from relwidgets.checking.reading.vocabulary import is_name, refuse_unknown
from relwidgets.checking.reading.words import LETTER
from relwidgets.checking.result import Unreadable, quote

_LABEL = rf"{LETTER}\w*(?:\([^()]*\))?"
_NEXT_STATEMENT = re.compile(
    rf"(?:[,;.]| {words.AND}| a| gives?| dava| дає) (?=(?:{words.CONDITION} )?{_LABEL} ?[=≤≥<>])"
    rf"| (?={words.CONDITION} {_LABEL} ?[=≤≥<>])"
)
# A colon ends a label, as in "R(10): 0,67". Elsewhere it divides.
_RELATION = re.compile(
    rf"([=≤≥<>])|(?<= ){words.IS}(?: to)?(?= )|(?:(?<={LETTER}{{4}}):|(?<={LETTER}):(?= ))"
)
_LABEL_AND_COLON = re.compile(
    rf"^({LETTER}_?\w?(?: ?\([^()]*\))?|\d+\.\d+[a-z]|[a-z ]+ \([a-z]\)): "
)
# As in "R at t = 10 h is 0.67".
_CONDITION_BEFORE_IS = re.compile(
    rf"{words.CONDITION} {_LABEL} ?= ?[\d.,]+(?: {LETTER}+)? (?={words.IS} )"
)


def sides(text: str, asked: Asked, has_answer: Callable[[str], object]) -> list[str]:
    """The sides of the equation that tidy text asserts, as far as the last that has an answer.

    >>> sides("t = 10, so r(t) = exp(-0,4) = 0,67", Asked(), lambda side: "0" in side)
    ['r(t)', 'exp(-0,4)', '0,67']
    """
    if "≠" in text:
        raise Unreadable("“≠” says what the answer is not. Say what it is.")
    text = _LABEL_AND_COLON.sub(r"\1 = ", _CONDITION_BEFORE_IS.sub("", text))
    if has_answer(claim := split(f" {words.BECAUSE} ", text)[0]):
        text = claim
    steps = split(f"→|{words.THEREFORE}", text)
    while len(steps) > 1 and not has_answer(steps[-1]):
        pass_over(steps.pop(), asked.stems)
    own = [step for step in steps if label(step) == asked.symbol != ""]
    goes_on = own and label(steps[-1]) in EVENTS | TIME_SHARES  # R = 0.67, so Q = 0.33
    text = _statement(own[-1] if goes_on else steps[-1], asked)
    check_words(text, asked)
    if event(text) == {asked.symbol}:  # a denied verb has been weighed, and can go
        text = re.sub("|".join(words.HAPPENS.values()), "it", text)
    if asked.kind == "probability":
        text = re.sub(words.WITH_PROBABILITY, r"\g<0> =", text)
    found = split(_RELATION, text)
    relations = [sign for sign in _RELATION.findall(masked(text)) if sign not in ("", "=")]
    if any(
        re.search(f"{words.NEGATION}(?: {words.WITH_PROBABILITY})?$", side) for side in found[:-1]
    ):
        raise Unreadable("This says what the answer is not. Say what it is.")
    if len(found) > 1:
        check_subject(found[0], asked)
        if not has_answer(found[0]):
            _check_name(masked(found[0]), asked)
    turned = False
    while len(found) > 1 and not has_answer(found[-1]):
        check_subject(found[-1], asked)
        pass_over(found.pop(), asked.stems)
        turned = True
    for sign in relations:
        check_bound(sign.translate(str.maketrans("≤≥<>", "≥≤><")) if turned else sign, asked)
    return found


def pass_over(text: str, own: frozenset[str], opens: bool = False) -> None:
    """Raise ``Unreadable`` unless every word is harmless, or is one of the question's ``own``."""
    refuse_changers(text)
    refuse_unknown(text, own, opens)


def refuse_changers(text: str) -> None:
    """Raise ``Unreadable`` for a word that bears on the answer, even if the question uses it."""
    if word := re.search(f"{words.CHANGERS}|{words.FAULTY}|[±≠¬]", text):
        raise Unreadable(f"{quote(word[0])} changes the meaning. Give one answer, on its own.")


def _check_name(subject: str, asked: Asked) -> None:
    """What stands before "=" is a symbol, such as R_pump or Tstř, or else harmless words."""
    if " " in subject:
        if word := re.search(words.FAULTY, subject):
            refuse_changers(word[0])
        refuse_unknown(subject, asked.stems, opens=True)
    elif (name := re.fullmatch(rf"({LETTER}+)(?:_\w*)?(?:\(_*\))?", subject)) and not re.match(
        words.SHARES[0.01], subject
    ):
        if len(subject) > 2:
            refuse_changers(subject)
        if not is_name(name[1], asked.stems):
            refuse_unknown(name[1], asked.stems)


def _statement(text: str, asked: Asked) -> str:
    """Of "t = 10, R = 0.67, Q = 0.33", the one statement that answers the question."""
    pieces = split(_NEXT_STATEMENT, text)
    if len(pieces) == 1:
        return pieces[0]
    claims = [
        piece
        for piece in pieces
        if not re.match(words.CONDITION, piece)
        if piece[:1].isdigit() or _RELATION.search(piece) or piece is pieces[0] is pieces[-2]
        if re.search(r"[\d=^(]", piece)
    ]
    if not claims and len(pieces) == 2 and re.search(words.SOUGHT, pieces[0]):
        pass_over(pieces[0], asked.stems)
        return re.sub(f"^{words.CONDITION} ", "", pieces[1])
    if len(claims) > 1:
        usual = ("p", *EVENTS) if asked.kind == "probability" else ()
        own = [claim for claim in claims if label(claim) == asked.symbol != ""]
        claims = own or [claim for claim in claims if label(claim) in usual]
    if len(claims) != 1:
        raise Unreadable("There are several statements here. Give only the one asked for.")
    return claims[0]
