"""Finding what a sentence or a chain of equations gives as its answer."""

import re
from collections.abc import Callable
from typing import NamedTuple

from relwidgets.checking.reading import words
from relwidgets.checking.reading.signs import LOOK_ALIKES
from relwidgets.checking.reading.tidy import tidy
from relwidgets.checking.reading.words import LETTER, plain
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
_ASKED_SYMBOL = re.compile(
    r"(?:find|estimate|which|what is) (?:(?!(?:from|if|given|for|when|with|of) )[\w-]+ ){0,4}"
    r"\$(\\?\w+)(?:\([^()]*\))?\$",
    re.IGNORECASE,
)
_ASKED_BOUND = {
    "≤": "upper (?:bound|limit)|largest|longest",
    "≥": "lower (?:bound|limit)|smallest|shortest|fewest|minimum|from what"
    "|how (?:long|many) .*(?:must|would|need)",
}
_EVENTS = {"r": "R", "q": "Q", "qz": "Q_z", "qp": "Q_p"}


class Asked(NamedTuple):
    """What a question asks for: its symbol, in lower case, and ≤ or ≥ if it is a bound."""

    symbol: str = ""
    bound: str = ""
    unit: str = ""
    kind: str = "number"  # or "probability", "count", "formula"


def asked_by(question: str, kind: str, unit: str = "") -> Asked:
    """Read from the question's own words, so that no sheet has to declare it.

    >>> asked_by("Find the upper bound on $R$.", "formula")[:2]
    ('r', '≤')
    """
    symbol = _ASKED_SYMBOL.search(question)
    bound = next((b for b, cue in _ASKED_BOUND.items() if re.search(cue, question, re.I)), "")
    return Asked(plain(tidy(symbol[1])) if symbol else "", bound, unit, kind)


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
        refuse_changers(steps.pop())
    own = [step for step in steps if _label(step) == asked.symbol != ""]
    goes_on = own and _label(steps[-1]) in _EVENTS  # R = 0.67, so Q = 0.33
    text = _statement(own[-1] if goes_on else steps[-1], asked)
    found = _split(_RELATION, text)
    relations = [sign for sign in _RELATION.findall(_masked(text)) if sign not in ("", "=")]
    if any(re.search(f"{words.NEGATION}$", side) for side in found[:-1]):
        raise Unreadable("This says what the answer is not. Say what it is.")
    _check_label(found[0], asked)
    turned = False
    while len(found) > 1 and not has_answer(found[-1]):
        refuse_changers(found.pop())
        turned = True
    for sign in relations:
        check_bound(sign.translate(str.maketrans("≤≥<>", "≥≤><")) if turned else sign, asked)
    return found


def refuse_changers(text: str) -> None:
    """Raise ``Unreadable`` if words that are about to be passed over bear on the answer."""
    if word := re.search(f"{words.CHANGERS}|{words.FAULTY}|[±≠¬]", text):
        raise Unreadable(f"{quote(word[0])} changes the meaning. Give one answer, on its own.")


def check_bound(sign: str, asked: Asked) -> None:
    """Raise ``Unreadable`` unless an answer that follows this sign is what was asked for."""
    bound = {"<": "≤", ">": "≥"}.get(sign, sign)
    if bound != asked.bound or (asked.kind == "count" and sign != bound):
        names = {"≤": "an upper bound", "≥": "a lower bound", "": "the value itself"}
        wanted = names[asked.bound if bound != asked.bound else ""]
        raise Unreadable(f"With “{sign}” that is {names[bound]}. The question asks for {wanted}.")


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
        usual = ("p", *_EVENTS) if asked.kind == "probability" else ()
        claims = [x for x in claims if _label(x) in ([asked.symbol] if asked.symbol else usual)]
    if len(claims) != 1:
        raise Unreadable("There are several statements here. Give only the one asked for.")
    return claims[0]


def _label(text: str) -> str:
    label = re.match(rf"({LETTER}\w*)(?:\([^()]*\))? ?(?:[=≤≥<>]|$)", text)
    return plain(label[1]).translate(LOOK_ALIKES) if label else ""


def _check_label(side: str, asked: Asked) -> None:
    """Q = 0.825 is no way of saying that R is 0.825."""
    given, wanted = _EVENTS.get(_label(side)), _EVENTS.get(asked.symbol)
    if given and wanted and given not in wanted and wanted not in given and asked.kind != "formula":
        raise Unreadable(f"That gives {given}, but the question asks for {wanted}.")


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
