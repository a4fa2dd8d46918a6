"""Reading a formula, in the variables of a question or in the usual shorthands for them."""

import re
from collections.abc import Collection
from functools import lru_cache

from relwidgets.checking.reading import words
from relwidgets.checking.reading.asked import Asked
from relwidgets.checking.reading.claims import pass_over, sides
from relwidgets.checking.reading.expressions import Meanings, expression, meanings, parse
from relwidgets.checking.reading.forks import Fork, every_reading
from relwidgets.checking.reading.signs import LOOK_ALIKES
from relwidgets.checking.reading.tidy import tidy
from relwidgets.checking.reading.tokens import UnknownName
from relwidgets.checking.reading.tree import Expression
from relwidgets.checking.reading.words import LETTER, plain
from relwidgets.checking.result import Unreadable, quote

_DEFINITION = re.compile(
    rf"(.+?)(?:[,;]? (?P<open>\()?(?P<where>{words.WHERE}) |[,;] ?| {words.AND} | (?P<only>\())"
    rf"(?P<name>{LETTER}\w*) ?= ?(?P<meaning>[^=]+)"
)
_DOMAIN = re.compile(rf"(?:,? {words.CONDITION}|[,;]) (?:0 ?[≤<] ?)?{LETTER} ?[≥>≤<] ?[01]$")
MAX_DEFINITIONS = 2  # each may repeat the one before, so that more could make a huge formula


@lru_cache(maxsize=4096)  # a class types the same few answers
def formulas(text: str, variables: tuple[str, ...], asked: Asked) -> tuple[Expression, ...]:
    """Each formula that the text can mean. Raises ``Unreadable`` if there is none.

    >>> [f.text for f in formulas("R = 1 - q²/2p", ("p",), Asked())]
    ['1 − (1 − p)^2/2·p', '1 − (1 − p)^2/(2·p)']
    """
    tidied = _DOMAIN.sub("", tidy(text))
    for sign, phrases in words.BOUNDS.items():
        tidied = re.sub(f"(?:{words.IS} )?{phrases} ", f"{sign} ", tidied)
    for power, names in ("^2", words.SQUARED), ("^3", words.CUBED):
        tidied = re.sub(rf"(?<=\b{LETTER}) {names}|(?<=\)) {names}", power, tidied)
    known = _known(variables)
    with words.quoting(text):
        try:
            return tuple(every_reading(lambda fork: _claimed(tidied, known, asked, fork)))
        except UnknownName as unknown:
            raise unknown_variable(str(unknown), variables) from None


def unknown_variable(name: str, variables: Collection[str]) -> Unreadable:
    return Unreadable(f"Unknown variable {quote(name)}. Use only {', '.join(variables)}.")


@lru_cache(maxsize=256)
def _known(variables: tuple[str, ...]) -> Meanings:
    """The variables, and what lectures and handouts write for them."""
    short: dict[str, str] = {}
    for name in variables:
        key = plain(name)
        if key[0] == "p" and len(key) <= 2:
            short["q" + key[1:]] = f"1 - {name}"
        elif key[0] == "q" and len(key) <= 2:
            short["p" + key[1:]] = f"1 - {name}"
        elif latin := {"β": "b", "μ": "m"}.get(key):
            short[latin] = name
        elif len(name) == 1 and name.isupper():  # an element's letter stands for its reliability
            short |= {"p" + key: name, "r" + key: name, "q" + key: f"1 - {name}"}
    if {"q_z", "q_p"} <= set(variables):  # the Czech slides write p_z and p_p for them
        short = {"pz": "q_z", "pp": "q_p", "p": "1 - q_z - q_p"}
    return {key: parse(text, variables) for key, text in short.items()} | meanings(variables)


def _claimed(text: str, known: Meanings, asked: Asked, fork: Fork) -> Expression:
    for _ in range(MAX_DEFINITIONS):
        clause = _DEFINITION.fullmatch(text)
        name = plain(clause["name"]).translate(LOOK_ALIKES) if clause else ""
        if not clause or not (clause["where"] or name in known):
            break
        meaning = clause["meaning"].removesuffix(")" if clause["open"] or clause["only"] else "")
        if name in known and not re.search(LETTER, meaning):
            raise Unreadable(f"Give the formula for any {name}, with no number put in for it.")
        text, known = clause[1], {**known, name: expression(meaning[:60], known, fork)}

    remark = re.fullmatch(r"(.+) \(([a-z ]*[a-z]{6})\)", text)
    if remark and not _reads(remark[2], known):
        pass_over(remark[2], asked.stems)
        text = remark[1]

    def has_formula(side: str) -> bool:
        label = re.fullmatch(rf"({LETTER}[\w ]*)(\([\w ,|]*\))?", side)
        return bool(side) and (not label or _reads(side, known))

    return expression(_events(sides(text, asked, has_formula)[-1], known), known, fork)


def _reads(text: str, known: Meanings) -> bool:
    try:
        return bool(expression(_events(text, known), known, lambda doubt: False))
    except Unreadable:
        return False


def _events(text: str, known: Meanings) -> str:
    """With P(A) and P(not A) written as the reliability of A, and as 1 less that."""

    def meant(match: re.Match[str]) -> str:
        name = match["name"].translate(LOOK_ALIKES)
        if f"r{name}" not in known:
            return match[0]
        marks = re.findall(r"q|not|¬|'|\^c", match[0].replace(match["name"], "", 1))
        return f"(1-{name})" if len(marks) % 2 else f"({name})"

    def joint(match: re.Match[str]) -> str:
        names = re.findall(LETTER, match[1])
        return f"({'*'.join(names)})" if all(f"r{x}" in known for x in names) else match[0]

    text = re.sub(rf"p\(({LETTER}(?: ?[∩∧]? ?{LETTER})+)\)", joint, text)  # P(AB)
    for event in (
        r"[pрrq] ?\((?:not |¬)?(?P<name>\w)(?:'|\^c)?\)",
        r"[pр] ?\(¬\((?P<name>\w)\)\)",
        r"¬\((?P<name>\w)\)",
        r"¬(?P<name>\w)",
        r"(?P<name>\w)'",
    ):
        text = re.sub(event, meant, text)
    return text
