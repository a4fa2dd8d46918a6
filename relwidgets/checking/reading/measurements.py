"""One number with its unit, and the words just before and after it."""

import re
from decimal import Decimal
from typing import NamedTuple

from relwidgets.checking import tolerance
from relwidgets.checking.reading import words
from relwidgets.checking.reading.asked import Asked, check_bound
from relwidgets.checking.reading.claims import pass_over, refuse_changers
from relwidgets.checking.reading.expressions import expression
from relwidgets.checking.reading.forks import Fork
from relwidgets.checking.reading.signs import LOOK_ALIKES, NAMES
from relwidgets.checking.reading.tidy import tidy
from relwidgets.checking.reading.tokens import UnknownName
from relwidgets.checking.reading.tree import Expression
from relwidgets.checking.reading.units import UnitOfMeasure, leading_unit, looked_up, unit_named
from relwidgets.checking.reading.words import LETTER
from relwidgets.checking.result import Unreadable, quote

_WORD = re.compile(rf"{LETTER}+(?:['.-]{LETTER}+)*\.?")
_MULTIPLE = re.compile(rf" ?({'|'.join(words.MULTIPLES.values())})\.?")
# What the arithmetic ends with, if it belongs to the unit: the "1/" of 1/h, a bracket, a % sign.
_START_OF_UNIT = re.compile(r"(?:%? ?|(?<=[\d)])[ *]\(?1 ?)/[ (]*$|%? ?\($|% ?$|[*-]$|, $| - $")
_NUMBER = re.compile(r"(?<![\w.,])[.,]?\d|(?:ln|[a-z]{4})\d")


class Quantity(NamedTuple):
    """``value`` is in the unit asked for: what was ``typed``, times ``factor``."""

    value: float
    typed: Expression
    factor: float = 1.0

    @classmethod
    def of(cls, value: float) -> "Quantity":
        """A number that was not typed as text."""
        return cls(value, Expression("number", (), f"{value:.15g}"))

    @property
    def place(self) -> float:
        """What the last digit is worth. Zeros count if they were typed after a decimal sign."""
        if self.typed.kind == "number" and re.search(r"\.\d*0$", self.typed.label):
            exponent = int(Decimal(self.typed.label).as_tuple().exponent)
            return float(f"1e{exponent}") * self.factor
        return tolerance.last_place(self.value / self.factor) * self.factor


def has_number(text: str) -> bool:
    """Whether there is a number, other than in a label such as t0 or R(10)."""
    return bool(_NUMBER.search(re.sub(r"\b[rqpf]\(.*?\)", "", text)))


def measurement(text: str, asked: Asked, fork: Fork, alone: bool = False) -> Quantity:
    """Words, an expression, a unit, and more words. If ``alone``, no words may come first."""
    lead, arithmetic, tail = _cut(text)
    if alone and lead:
        raise UnknownName(lead)
    _check_lead(lead, asked)
    if lead and arithmetic.startswith(" - ") and fork("a dash, or a minus"):
        arithmetic = arithmetic[3:]
    if re.match(r" ?%", tail):  # no percentage here runs to thousands
        arithmetic = re.sub(r"^(\d+),(\d+) ?$", r"\1.\2", arithmetic)
    typed = expression(arithmetic, {}, fork)
    if typed.kind == "+" and tail.strip() == "%" and ("%" in arithmetic or fork("1 - 5%")):
        typed, tail = expression(arithmetic + "%", {}, fork), ""
    factor, tail = _factor(typed, tail, asked)
    value = typed.value({})
    if value is None or not abs(value * factor) < 1e300:
        raise Unreadable("This has no value that can be computed: it is too large or undefined.")
    more = re.match(rf",?(?: {words.AND}| a)? (\d.*{LETTER}.*)", tail)
    if more and asked.unit:
        rest = measurement(more[1], asked, fork)  # 2 years and 9 days
        if rest.value < factor > rest.factor and not value % 1:
            return Quantity.of(value * factor + rest.value)
    _check_tail(tail, asked)
    return Quantity(value * factor, typed, factor)


def _cut(text: str) -> tuple[str, str, str]:
    """The words before the arithmetic, the arithmetic, and all that follows it."""
    start = 0
    for word in _WORD.finditer(text):
        if _is_arithmetic(word):
            continue
        if has_number(text[start : word.start()]) or "π" in text[start : word.start()]:
            head = _START_OF_UNIT.sub("", text[: word.start()])
            if head.count("(") > head.count(")") and text.count("(") == text.count(")"):
                raise UnknownName(word[0])  # inside the arithmetic's brackets
            return text[:start], head[start:], text[len(head) :]
        if text[start : word.start()].strip(" ,") or text[word.end() : word.end() + 1] not in " ,":
            raise UnknownName(re.split(r"[^\w.]", text[word.start() :])[0])
        start = word.end()
    if not text[start:].strip():
        raise UnknownName(text)
    head = re.sub(r" ?\(?[%‰]\)?$", "", text)
    return text[:start], re.sub("^, ", "", head[start:]), text[len(head) :]


def _is_arithmetic(word: re.Match[str]) -> bool:
    """Whether a word is a function or a constant, or several run together, or the x of 2 x 3."""
    name = word[0].rstrip(".")
    if name in ("x", "х", "г"):
        return bool(re.match(r" ?[\d(]", word.string[word.end() :]))
    if name in NAMES or name.translate(LOOK_ALIKES) in NAMES:
        return True
    return bool(re.fullmatch(r"(?:sqrt|ln|exp|pi|π|γ|e|[.-])+", word[0]))


def _check_lead(lead: str, asked: Asked) -> None:
    for sign, phrases in words.BOUNDS.items():
        lead, found = re.subn(phrases, "", lead)
        if found:
            check_bound(sign, asked)
    pass_over(lead, asked.stems, opens=True)
    spans = "|".join(words.HOURS.values())  # "after two years"
    if number := re.search(f"(?:{'|'.join(words.CARDINALS.values())})(?! (?:{spans}) .)", lead):
        raise Unreadable(f"{quote(number[0])} is a second number. Give one answer, on its own.")


def _factor(typed: Expression, tail: str, asked: Asked) -> tuple[float, str]:
    """What turns the number into the unit asked for, and the text after its own unit."""
    factor, wanted = 1.0, unit_named(asked.unit)
    if multiple := _MULTIPLE.match(tail):
        factor, tail = looked_up(multiple[1], words.MULTIPLES), tail[multiple.end() :]
    if wanted is None and tail.strip(" ()").rstrip("s") == tidy(asked.unit).strip("()").rstrip("s"):
        return factor, ""
    if not asked.unit and re.match(rf"[ (]*{words.WITH} {LETTER}{{3}}", tail):  # not s for seconds
        return factor, tail
    given, rest = leading_unit(tail)
    if given is None:
        noun = re.match(rf"(?:[ (]*|,? - )({LETTER}+)", tail)
        known = noun and re.match(f"{words.CONDITION}|{words.ABOUT}|i ", tail[noun.start(1) :])
        if not noun or known or (not asked.unit and _is_noun(noun[1])):
            return factor, tail
        refuse_changers(tail)
    elif wanted:
        if typed.kind == "*" and typed.parts[-1].kind == "/" and given.power == -wanted.power:
            given = UnitOfMeasure(given.scale, given.hours, wanted.power)  # 1/200 000 h
        if ratio := given.in_terms_of(wanted):
            return factor * ratio, rest
    name = (tail.removesuffix(rest) if given else tail).strip()
    expected = f"is in {asked.unit}" if asked.unit else "has no unit"
    raise Unreadable(f"The unit {quote(name)} does not fit: the answer {expected}.")


def _is_noun(word: str) -> bool:
    return len(word) > 2 or bool(re.fullmatch(words.PIECES, word))


def _check_tail(tail: str, asked: Asked) -> None:
    """Words may follow, and numbers only in a condition: "5 spares for 90 days"."""
    pass_over(re.sub(r"over(?= (?:\d|an? |one |the ))|(?<=\d) more", "", tail), asked.stems)
    # "0.83 to 2 places" is no range, nor is "0,83 до 200 год".
    innocent = [words.DIGITS, *(words.HOURS.values() if asked.kind == "probability" else ())]
    if re.match(r" ?(?:to|до) \d", tail) and not re.search("|".join(innocent), tail):
        raise Unreadable("That is a range. Give one number.")
    if asked.kind == "count" and (word := re.search(words.OF_A_COUNT, tail)):
        raise Unreadable(f"With {quote(word[0])}, that may not be the whole count.")
    remark = re.split(f"(?!{words.IN_ALL}){words.CONDITION}(?= )", tail)[0]
    units = words.HOURS.values() if asked.unit else ()
    if stray := re.search("|".join([r"\d|[^\w\s,.()'-]", *units]), remark):
        raise Unreadable(f"{quote(remark[stray.start() :])} cannot follow the number here.")
