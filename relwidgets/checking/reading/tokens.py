"""Cutting tidy text into numbers, names and signs."""

import re
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from relwidgets.checking.reading.forks import Fork
from relwidgets.checking.reading.signs import GREEK, LOOK_ALIKES, NAMES
from relwidgets.checking.reading.words import plain
from relwidgets.checking.result import Unreadable, quote

_NUMERAL = re.compile(
    r"""(?: (?P<commas> [1-9]\d{0,2} (?: (?:,\d{3})+ \.\d+ | (?:,\d{3}){2,} ) )     # 17,724.5
            (?![\d,])
          | (?P<points> [1-9]\d{0,2} (?: (?:\.\d{3})+ ,\d+ | (?:\.\d{3}){2,} ) )    # 17.724,5
            (?!\d)
          | (?: [1-9]\d{0,2} (?:[ ]\d{3})+ (?!\d) | \d+ )                   # 17 724
            (?: [.,] (?:\d{3}[ ](?=\d))* \d+ | \.(?![ ]?[\w(√]) )?          # ,978 48
          | [.,]\d+
        ) (?: e[-+]?\d+ )?""",
    re.VERBOSE | re.ASCII,
)
# Where text is in doubt, and the change that gives its other reading.
_DOUBTS = [
    (r"(?<![\d.,])[1-9]\d*\.10\^", r"\.(?=10\^)", "*"),  # 5.10^-6
    (r"(?:[*x]|\. ) ?10-\d+$", r"-(?=\d+$)", "^-"),  # 5×10-6, pasted without its raised digits
    (r"^[\d.,]+ ?exp ?-?\d+$", " ?exp ?", "e"),  # a calculator's EXP key
    (r"^[^!]+!$", " ?!", ""),  # an exclamation, or a factorial
]
# Where the decimal sign is plainly the comma, a point between digits multiplies: 4.0,9
_DECIMAL_COMMA = re.compile(r"(?<!\.\d{3})(?:\b0,\d|(?<=\d),(?:\d\d?|\d{4,})\b)")
_DOT = re.compile(r"(?<=\d)(?<!\b0)\.(?=\d)")
_WORD = re.compile(r"[^\W\d]\w*")
_SIGNS = {sign: sign for sign in "+-*/^()!%;"} | {":": "/", ".": "*"}


class Token(NamedTuple):
    kind: str  # "number", "name", "end", or the sign itself
    text: str
    spaced: bool = False  # whether a space stands before it


class UnknownName(Unreadable):
    """A word that is none of the known names."""


def spellings(name: str) -> set[str]:
    """The ways to type a variable, in lower case and without underscores.

    >>> {"λ1", "lambda1", "lam1"} <= spellings("λ_1")
    True
    """
    name = plain(name)
    for letter, words in GREEK.items():
        for start in (letter, *words):
            if name.startswith(start) and (start == letter or not name[len(start) :].isalpha()):
                return {word + name[len(start) :] for word in (letter, *words)}
    return {name}


def tokens(text: str, names: Mapping[str, str], fork: Fork) -> Iterator[Token]:
    """The tokens of tidy text. ``names`` maps each spelling to the name that it stands for."""
    text = re.sub(r"\|([^|]+)\|", r"abs(\1)", text.strip())
    if _DECIMAL_COMMA.search(text) and _DOT.search(text) and not fork("a decimal point too"):
        text = _DOT.sub("*", text)
    for doubt, pattern, replacement in _DOUBTS:
        if re.search(doubt, text) and fork(doubt):
            text = re.sub(pattern, replacement, text)
    at, last = 0, Token("", "")
    while at < len(text):
        spaced = text[at] == " "
        at += spaced
        numeral = _NUMERAL.match(text, at)
        if numeral and (text[at].isdigit() or last.kind not in ("number", "name", ")")):
            last, at = Token("number", _digits(numeral, fork), spaced), numeral.end()
        elif text[at] in _SIGNS:
            if points := re.search(r"\d\.\d+\.\d$", text[: at + 2]):
                raise Unreadable(f"{quote(points[0])} has too many points. Write * for times.")
            last, at = Token(_SIGNS[text[at]], text[at], spaced), at + 1
        else:
            name, at = _name(text, at, names, fork)
            last = Token("name" if name != "*" else name, name, spaced)
        yield last
    yield Token("end", "")


def _digits(numeral: re.Match[str], fork: Fork) -> str:
    """A numeral as Python would write it."""
    text, rest = numeral[0], numeral.string[numeral.end() :]
    doubtful = re.fullmatch(r"[1-9]\d{0,2},\d{3}", text) and not re.match(r" ?\* ?10\^", rest)
    commas = numeral["commas"] or (doubtful and fork("2,873"))
    thousands = "," if commas else "." if numeral["points"] else " "
    return text.replace(thousands, "").replace(",", ".")


def _name(text: str, at: int, names: Mapping[str, str], fork: Fork) -> tuple[str, int]:
    """The longest name that starts here, as the λ of λt, and where it ends."""
    word = _WORD.match(text, at)
    if not word and text[at] not in names:
        raise Unreadable(f"The sign {quote(text[at])} has no meaning here.")
    for end in range(min(word.end(), at + 30) if word else at + 1, at, -1):
        typed = text[at:end].replace("_", "")
        spelling = typed if typed in names else typed.translate(LOOK_ALIKES)
        if spelling == "x" and spelling not in names and 0 < at < len(text) - 1:
            return "*", end
        if spelling not in names or text[end - 1] == "_":
            continue
        # ln2 is a logarithm, but p2 is not p times 2, nor log100 the log10 of 0.
        if text[end : end + 1].isdigit() and (spelling not in NAMES or spelling[-1].isdigit()):
            continue
        if spelling == "e" and text[end : end + 1].isdigit():
            continue
        apart = len(spelling) == end - at == 2 and spelling not in NAMES
        if not (apart and all(letter in names for letter in spelling) and fork("pp")):
            return names[spelling], end
    raise UnknownName(next(w[0] for w in _WORD.finditer(text) if w.end() > at))
