"""Cutting a typed number or formula into tokens, in the spellings that students use."""

import re
import unicodedata
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from relwidgets.checking.result import Unreadable, quote

_SIGNS = str.maketrans(
    dict.fromkeys("−–—‐‑", "-")
    | dict.fromkeys("·⋅∙•×∗", "*")
    | dict.fromkeys("÷⁄∕", "/")
    | dict.fromkeys("[{", "(")
    | dict.fromkeys("]}", ")")
    | dict.fromkeys("≈≐", "=")
)
_GREEK = {
    "λ": ("lambda", "lamda", "lmbda", "lam", "l"),
    "β": ("beta",),
    "η": ("eta",),
    "μ": ("mu",),
    "σ": ("sigma",),
    "τ": ("tau",),
}
_NUMERAL = re.compile(
    r"""(?: (?P<commas> [1-9]\d{0,2} (?: (?:,\d{3})+ \.\d+ | (?:,\d{3}){2,} ) )     # 17,724.5
          | (?P<points> [1-9]\d{0,2} (?: (?:\.\d{3})+ ,\d+ | (?:\.\d{3}){2,} ) )    # 17.724,5
          | (?: [1-9]\d{0,2} (?:[ ]\d{3})+ (?!\d) | \d+ )                           # 17 724
            (?: [.,] (?:\d{3}[ ](?=\d))* \d+ | \. )?                                # ,978 48
          | \.\d+
        ) (?: e[-+]?\d+ )?""",
    re.VERBOSE | re.ASCII,
)
_WORD = re.compile(r"[^\W\d]\w*|√")


class Token(NamedTuple):
    kind: str  # "number", "name", "end", or the sign itself
    text: str
    spaced: bool = False  # whether a space stands before it


def tidy(text: str) -> str:
    """One spelling for each sign, in lower case, without a label such as ``R(t) =``.

    >>> tidy("R = 2,5×10⁻³ − P**2")
    '2,5*10^(-3) - p^2'
    """
    text = re.sub("[⁺⁻]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+", r"^(\g<0>)", text)
    text = re.sub(r"(\d{1,9}) ?([¼-¾⅐-⅞])", r"(\1+\2)", text)
    text = re.sub("[¼-¾⅐-⅞]", r"(\g<0>)", text)
    text = re.sub(r"_\{(\w+)\}", r"_\1", text)
    text = unicodedata.normalize("NFKC", text).casefold().translate(_SIGNS).replace("**", "^")
    text = re.sub(r"\b(?:math|np|numpy|sp|sympy)\.", "", " ".join(text.split()))
    text = re.sub(r"(?<=\d) ?x ?(?=10\^)", "*", text)
    text = re.sub(r"(?<=[.,])(\d+) ?\. ?(?=10\^)", r"\1*", text)  # the Czech 2,5.10^-3
    if re.match(r"([^\W\d][\w .,|()]*)?=[^=]", text):
        text = text.rpartition("=")[2]
    return text.strip()


def spellings(name: str) -> set[str]:
    """The ways to type a variable, in lower case and without underscores.

    >>> {"λ1", "lambda1", "lam1"} <= spellings("λ_1")
    True
    """
    name = plain(name)
    for letter, words in _GREEK.items():
        for start in (letter, *words):
            if name.startswith(start) and (start == letter or not name[len(start) :].isalpha()):
                return {word + name[len(start) :] for word in (letter, *words)}
    return {name}


def plain(name: str) -> str:
    return unicodedata.normalize("NFKC", name).casefold().replace("_", "")


class UnknownName(Unreadable):
    """A word that is none of the known names."""


def tokens(text: str, names: Mapping[str, str]) -> Iterator[Token]:
    """The tokens of tidy text. ``names`` maps each spelling to the name that it stands for."""
    at = 0
    while at < len(text):
        spaced = text[at] == " "
        at += spaced
        if numeral := _NUMERAL.match(text, at):
            yield Token("number", _digits(numeral), spaced)
            at = numeral.end()
        elif word := _WORD.match(text, at):
            yield from _split(word[0], names, spaced)
            at = word.end()
        elif text[at] in "+-*/^()":
            yield Token(text[at], text[at], spaced)
            at += 1
        else:
            raise Unreadable(f"The sign {quote(text[at])} has no meaning here.")
    yield Token("end", "")


def _digits(numeral: re.Match[str]) -> str:
    """A numeral as Python would write it. One that could mean two things is refused."""
    text, rest = numeral[0], numeral.string[numeral.end() :]
    if re.fullmatch(r"[1-9]\d{0,2},\d{3}", text) and not re.match(r" ?\* ?10\^", rest):
        meanings = text.replace(",", "."), text.replace(",", "")
    elif re.fullmatch(r"[1-9]\d*\.10", text) and rest.startswith("^"):
        meanings = text.replace(".", "*") + "^…", text[:-1] + "^…"
    else:
        thousands = "," if numeral["commas"] else "." if numeral["points"] else " "
        return text.replace(thousands, "").replace(",", ".")
    raise Unreadable(
        f"{quote(text)} could be read two ways. Write {meanings[0]} or {meanings[1]}, "
        "whichever you mean."
    )


def _split(word: str, names: Mapping[str, str], spaced: bool) -> Iterator[Token]:
    """Names written without a sign between them, as in ``λt``; the longest is tried first."""
    rest, name = plain(word), ""
    while rest or not name:
        if name in ("ln", "sqrt") and rest.isascii() and rest.isdigit():
            yield Token("number", rest)
            return
        spelling = max((s for s in names if rest.startswith(s)), key=len, default="")
        if not spelling:
            raise UnknownName(word)
        name, rest = names[spelling], rest[len(spelling) :]
        yield Token("name", name, spaced)
        spaced = False
