"""Reading a number typed as text, with its unit and the words around it."""

import re
from contextlib import suppress
from decimal import Decimal
from functools import lru_cache
from typing import NamedTuple

from relwidgets.checking import tolerance
from relwidgets.checking.reading import words
from relwidgets.checking.reading.claims import Asked, check_bound, refuse_changers, sides
from relwidgets.checking.reading.expressions import expression
from relwidgets.checking.reading.forks import Fork, every_reading, two_ways
from relwidgets.checking.reading.signs import LOOK_ALIKES, NAMES
from relwidgets.checking.reading.tidy import tidy
from relwidgets.checking.reading.tokens import UnknownName
from relwidgets.checking.reading.tree import Expression
from relwidgets.checking.reading.units import Unit, leading_unit, looked_up, unit_named
from relwidgets.checking.reading.words import LETTER
from relwidgets.checking.result import Unreadable, quote

_PLAIN = re.compile(r"-?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d{1,2})?|0,\d+", re.ASCII)
_WORD = re.compile(rf"{LETTER}+(?:['.-]{LETTER}+)*\.?")
_MULTIPLE = re.compile(rf" ?({'|'.join(words.MULTIPLES.values())})\.?")
# What may stand between an answer and the same answer in other units: 0.825 (82.5 %)
_IN_OTHER_WORDS = re.compile(
    rf"(?:,? (?:{words.THAT_IS}|{words.THEREFORE}),?|[,;]| /(?=.*%)) "
    rf"| \((?:{words.THAT_IS},? )?(?=[^()]*\)$)"
)
_REMARK = re.compile(r"(.*\d.*) \(([^\d=]*[=<>≤≥].*\d.*|[^-+*/^()]*\d[^-+*/^()]*)\)")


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


def read_number(text: str, unit: str = "") -> float:
    """The number in text that has one reading, converted to ``unit``.

    >>> read_number("2,5·10^-3"), read_number("17 724.5 h", "h"), read_number("2 years", "h")
    (0.0025, 17724.5, 17520.0)
    """
    found = quantities(text, Asked(unit=unit))
    if len(found) > 1:
        raise two_ways(tolerance.written(quantity.value) for quantity in found)
    return found[0].value


@lru_cache(maxsize=4096)  # a class types the same few answers
def quantities(text: str, asked: Asked) -> tuple[Quantity, ...]:
    """Each number that the text can mean. Raises ``Unreadable`` if there is none.

    >>> [q.value for q in quantities("It lasts about 2,873 days.", Asked(unit="days"))]
    [2.873, 2873.0]
    """
    if _PLAIN.fullmatch(text) and abs(value := float(text.replace(",", "."))) < 1e300:
        return (Quantity(value, Expression("number", (), text.replace(",", "."))),)
    prepared = _in_figures(re.sub(r"^\(?[a-z]\) ", "", tidy(text)), asked)
    try:
        found = every_reading(lambda fork: _meant(prepared, asked, fork))
    except UnknownName as unknown:
        raise Unreadable(f"{quote(unknown)} is not a number.") from None
    return tuple({quantity.value: quantity for quantity in found}.values())


def _in_figures(text: str, asked: Asked) -> str:
    """With figures and signs for words, and each unit after all of its arithmetic."""
    for number, names in words.CARDINALS.items():
        text = re.sub(
            f"^{names}(?= {LETTER}+ per )" if re.search(r"\d", text) else names, str(number), text
        )
    if asked.kind == "probability":
        text = re.sub(words.WITH_PROBABILITY, "=", text)
        text = re.sub(
            rf"(?<![\d.,])(\d+) {words.OUT_OF} (\d+)(?![.,]\d| ?{LETTER})", r"\1/\2", text
        )
    elif asked.kind == "count":
        text = re.sub(rf"^(\d+.*) {words.OR_MORE}", r"≥ \1", text)
    elif asked.unit.startswith("1/"):
        text = re.sub(
            rf"(?<![\w.,^-])(\d) (?:{LETTER}+ )?(?:{words.PER}|in) (?=[2-9])", r"\1/", text
        )
        text = re.sub(rf" ?\(\(1\)/\( ?({LETTER}[\w^]*)\)\)$", r" 1/\1", text)  # from LaTeX
        text = re.sub(rf"/\(([\d .,]+) ({LETTER}+)\)$", r"/\1 \2", text)  # 1/(200 000 h)
    return text


def _meant(text: str, asked: Asked, fork: Fork) -> Quantity:
    """The number that the text gives, though it may say it twice or add a remark."""
    if joint := list(_IN_OTHER_WORDS.finditer(text))[-1:]:
        first, second = text[: joint[0].start()], text[joint[0].end() :]
        with suppress(Unreadable):
            a = _claimed(first, asked, fork)
            b = _claimed(second[:-1] if "(" in joint[0][0] else second, asked, fork)
            if finer := _finer(a, b, asked) or _finer(b, a, asked):
                return finer
    if (remark := _REMARK.fullmatch(text)) and _is_aside(remark[2], asked, fork):
        text = remark[1]
    return _claimed(text, asked, fork)


def _is_aside(remark: str, asked: Asked, fork: Fork) -> bool:
    """Whether closing brackets hold neither a factor, nor a unit, nor a second answer."""
    if re.match(f"{LETTER}.*[=<>≤≥]", remark):
        return not re.search(words.CHANGERS, remark)
    if not re.search(f"{LETTER}.*{LETTER}|%", remark) or re.search(words.CHANGERS, remark):
        return False
    try:
        return bool(_quantity(remark, asked, fork).value % 1) and asked.kind == "count"
    except Unreadable:
        return leading_unit(remark)[0] is None


def _claimed(text: str, asked: Asked, fork: Fork) -> Quantity:
    """The number that a sentence or a chain of equations arrives at."""
    *earlier, last = sides(text, asked, _has_number)
    result = _quantity(last, asked, fork)
    try:
        before = _quantity(earlier[-1], asked, fork, alone=True) if earlier else result
    except Unreadable:
        return result
    if finer := _finer(before, result, asked):
        return finer
    if before.typed.kind == "number" and abs(before.value - result.value) > result.place:
        raise Unreadable(f"{quote(earlier[-1])} is not equal to {quote(last)}. Give one answer.")
    return result


def _has_number(text: str) -> bool:
    return bool(
        re.search(r"(?<![\w.,])[.,]?\d|(?:ln|[a-z]{4})\d", re.sub(r"\b[rqpf]\(.*?\)", "", text))
    )


def _finer(exact: Quantity, rounded: Quantity, asked: Asked) -> Quantity | None:
    """The first number, if the second is only a rounding of it."""
    room = 0 if asked.kind == "count" else min(0.5001 * rounded.place, 0.15 * abs(exact.value))
    return exact if abs(exact.value - rounded.value) <= room else None


def _quantity(text: str, asked: Asked, fork: Fork, alone: bool = False) -> Quantity:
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
    if (
        factor
        and (more := re.match(rf",?(?: {words.AND}| a)? (\d.*{LETTER}.*)", tail))
        and asked.unit
    ):
        rest = _quantity(more[1], asked, fork)  # 2 years and 9 days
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
        if _has_number(text[start : word.start()]) or "π" in text[start : word.start()]:
            head = re.sub(
                r"(?:%? ?|(?<=[\d)])[ *]\(?1 ?)/[ (]*$|%? ?\($|% ?$|[*-]$|, $",
                "",
                text[: word.start()],
            )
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
    refuse_changers(lead)
    if number := re.search("|".join(words.CARDINALS.values()), lead):
        raise Unreadable(f"{quote(number[0])} is a second number. Give one answer, on its own.")


def _factor(typed: Expression, tail: str, asked: Asked) -> tuple[float, str]:
    """What turns the number into the unit asked for, and the text after its own unit."""
    factor, wanted = 1.0, unit_named(asked.unit)
    if multiple := _MULTIPLE.match(tail):
        factor, tail = looked_up(multiple[1], words.MULTIPLES), tail[multiple.end() :]
    if wanted is None and tail.strip(" ()") == tidy(asked.unit).strip("()"):
        return factor, ""
    given, rest = leading_unit(tail)
    if given is None:
        noun = re.match(rf"[ (]*({LETTER}+)", tail)
        known = noun and re.match(f"{words.CONDITION}|{words.ABOUT}|i ", tail[noun.start(1) :])
        if not noun or known or (not asked.unit and _is_noun(noun[1])):
            return factor, tail
    elif wanted:
        if typed.kind == "*" and typed.parts[-1].kind == "/" and given.power == -wanted.power:
            given = Unit(given.scale, given.hours, wanted.power)  # 1/200 000 h
        if ratio := given.in_terms_of(wanted):
            return factor * ratio, rest
    name = (tail.removesuffix(rest) if given else tail).strip()
    expected = f"is in {asked.unit}" if asked.unit else "has no unit"
    raise Unreadable(f"The unit {quote(name)} does not fit: the answer {expected}.")


def _is_noun(word: str) -> bool:
    return len(word) > 2 or bool(re.fullmatch(words.PIECES, word))


def _check_tail(tail: str, asked: Asked) -> None:
    """Words may follow, and numbers only in a condition: "5 spares for 90 days"."""
    refuse_changers(re.sub(r"over(?= (?:\d|an? |one |the ))", "", tail))
    remark = re.split(f"{words.CONDITION}(?= )", tail)[0]
    units = words.HOURS.values() if asked.unit else ()
    if stray := re.search("|".join([r"\d|[^\w\s,.()'-]", *units]), remark):
        raise Unreadable(f"{quote(remark[stray.start() :])} cannot follow the number here.")
