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
    label,
)
from relwidgets.checking.reading.vocabulary import refuse_unknown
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
    if has_answer(claim := _split(f" {words.BECAUSE} ", text)[0]):
        text = claim
    steps = _split(f"→|{words.THEREFORE}", text)
    while len(steps) > 1 and not has_answer(steps[-1]):
        pass_over(steps.pop(), asked.stems)
    own = [step for step in steps if label(step) == asked.symbol != ""]
    goes_on = own and label(steps[-1]) in EVENTS | TIME_SHARES  # R = 0.67, so Q = 0.33
    text = _statement(own[-1] if goes_on else steps[-1], asked)
    check_words(text, asked)
    if asked.kind == "probability":
        text = re.sub(words.WITH_PROBABILITY, "=", text)
    found = _split(_RELATION, text)
    relations = [sign for sign in _RELATION.findall(_masked(text)) if sign not in ("", "=")]
    if any(re.search(f"{words.NEGATION}$", side) for side in found[:-1]):
        raise Unreadable("This says what the answer is not. Say what it is.")
    if len(found) > 1:
        check_subject(found[0], asked)
        if " " in (subject := _masked(found[0])) and not has_answer(found[0]):  # one word is a name
            refuse_unknown(subject, asked.stems)
        elif re.fullmatch(f"{LETTER}{{4,}}", subject) and not re.match(words.SHARES[0.01], subject):
            refuse_changers(subject)
    turned = False
    while len(found) > 1 and not has_answer(found[-1]):
        check_subject(found[-1], asked)
        pass_over(found.pop(), asked.stems)
        turned = True
    for sign in relations:
        check_bound(sign.translate(str.maketrans("≤≥<>", "≥≤><")) if turned else sign, asked)
    return found


def pass_over(text: str, own: frozenset[str]) -> None:
    """Raise ``Unreadable`` unless every word is harmless, or is one of the question's ``own``."""
    refuse_changers(text)
    refuse_unknown(text, own)


def refuse_changers(text: str) -> None:
    """Raise ``Unreadable`` for a word that bears on the answer, even if the question uses it."""
    if word := re.search(f"{words.CHANGERS}|{words.FAULTY}|[±≠¬]", text):
        raise Unreadable(f"{quote(word[0])} changes the meaning. Give one answer, on its own.")


def _statement(text: str, asked: Asked) -> str:
    """Of "t = 10, R = 0.67, Q = 0.33", the one statement that answers the question."""
    pieces = _split(_NEXT_STATEMENT, text)
    if len(pieces) == 1:
        return pieces[0]
    claims = [
        piece
        for piece in pieces
        if not re.match(words.CONDITION, piece)
        if piece[:1].isdigit() or _RELATION.search(piece) or piece is pieces[0] is pieces[-2]
        if re.search(r"[\d=^(]", piece)
    ]
    if len(claims) > 1:
        usual = ("p", *EVENTS) if asked.kind == "probability" else ()
        own = [claim for claim in claims if label(claim) == asked.symbol != ""]
        claims = own or [claim for claim in claims if label(claim) in usual]
    if len(claims) != 1:
        raise Unreadable("There are several statements here. Give only the one asked for.")
    return claims[0]


def _masked(text: str) -> str:
    """With whatever stands in brackets blotted out, so that P(X ≤ 1) is not split."""
    depth, kept = 0, []
    for character in text:
        depth -= character == ")"
        kept.append("_" if depth > 0 else character)
        depth += character == "("
    return "".join(kept)


def _split(pattern: str | re.Pattern[str], text: str) -> list[str]:
    cuts = [index for match in re.finditer(pattern, _masked(text)) for index in match.span()]
    starts, ends = [0, *cuts[1::2]], [*cuts[::2], len(text)]
    return [text[a:b].rstrip(" ,;").lstrip(" ") for a, b in zip(starts, ends, strict=True)]
