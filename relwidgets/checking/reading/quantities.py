"""Reading a number typed as text, with its unit and the words around it."""

import re
from contextlib import suppress
from functools import lru_cache

from relwidgets.checking.reading import words
from relwidgets.checking.reading.asked import Asked
from relwidgets.checking.reading.claims import pass_over, sides
from relwidgets.checking.reading.forks import Fork, every_reading
from relwidgets.checking.reading.measurements import Quantity, has_number, measurement
from relwidgets.checking.reading.tidy import tidy
from relwidgets.checking.reading.tokens import UnknownName
from relwidgets.checking.reading.tree import Expression
from relwidgets.checking.reading.units import leading_unit
from relwidgets.checking.reading.vocabulary import refuse_unknown
from relwidgets.checking.reading.words import LETTER
from relwidgets.checking.result import Unreadable, quote

_PLAIN = re.compile(
    r"-?(?:\d+(?:\.\d*)?|\.\d+|0,\d+|\d+,(?!\d{3}$)\d+)(?:e[-+]?\d{1,2})?", re.ASCII
)
_THOUSANDS = re.compile(r"(?<![\d.,^])([1-9]\d{0,2})\.(\d{3})(?![.,]?\d|[eE]|\s*[%‰]|\W+10\W)")
_DECIMAL_POINT = re.compile(r"(?<![\d,])\d+\.(?!10\^)\d")
# What may stand between an answer and the same answer in other units: 0.825 (82.5 %)
_IN_OTHER_WORDS = re.compile(
    rf"(?:,? (?:{words.THAT_IS}|{words.THEREFORE}),?|[,;]| /(?=.*%)) "
    rf"| \((?:{words.THAT_IS},? )?(?=[^()]*\)$)"
)
_PART = re.compile(rf"^(?:{words.SAME_AS} (?:in |[vув] )?)?\(?[a-z]\)[,:]? ")  # same as (b), 0.5
# "R falls to 0.7 after 12 508 h", where the time is asked for.
_LEVEL_AND_TIME = re.compile(
    rf"(?P<lead>\D*)(?:0[.,]\d+|[\d.,]+ ?%)(?P<between>\D*?) (?:{words.CONDITION}|by) "
    r"(?P<time>\d[\d .,]*(?P<unit>\D+))"
)
_REMARK = re.compile(r"(.*\d.*) \(([^=]*[=<>≤≥].*\d.*|[^-+*/^()]*\d[^-+*/^()]*)\)")


@lru_cache(maxsize=4096)  # a class types the same few answers
def quantities(text: str, asked: Asked) -> tuple[Quantity, ...]:
    """Each number that the text can mean. Raises ``Unreadable`` if there is none.

    >>> [q.value for q in quantities("It lasts about 2,873 days.", Asked(unit="days"))]
    [2.873, 2873.0]
    """
    figures = text.removesuffix(" " + asked.unit)
    if _PLAIN.fullmatch(figures) and len(figures) < 50:  # most answers, and so the quick way
        figures = figures.replace(",", ".")
        return (Quantity(float(figures), Expression("number", (), figures)),)
    prepared = _in_figures(_PART.sub("", tidy(text)), asked)
    with words.quoting(text):
        try:
            found = every_reading(lambda fork: _meant(prepared, asked, fork))
        except UnknownName as unknown:
            raise Unreadable(f"{quote(unknown)} is not a number.") from None
    return tuple({quantity.value: quantity for quantity in found}.values())


def by_dots(text: str, asked: Asked) -> tuple[tuple[Quantity, ...], tuple[Quantity, ...]]:
    """The usual readings of the text, and any that it also has if its dots mark thousands.

    >>> [[q.value for q in found] for found in by_dots("16.920", Asked())]
    [[16.92], [16920.0]]
    """
    joined, count = _THOUSANDS.subn(r"\1\2", text)
    others: tuple[Quantity, ...] = ()
    if count and not _DECIMAL_POINT.search(joined):
        with suppress(Unreadable):
            others = quantities(joined, asked)
    try:
        return quantities(text, asked), others
    except Unreadable:
        if not others:
            raise
        return others, ()


def _in_figures(text: str, asked: Asked) -> str:
    """With figures and signs for words, and each unit after all of its arithmetic."""
    if not re.search(r"\d", text) or " per " in text:
        for number, names in words.CARDINALS.items():
            text = re.sub(f"^{names}" if " per " in text else names, str(number), text)
    if len(asked.unit) == 1 and not asked.unit.isalpha():
        text = re.sub(rf"{re.escape(asked.unit)} ?(\d.*)", rf"\1 {asked.unit}", text)  # €120
    if asked.yearly:
        per_year = rf"(?:(?<={LETTER})\.? ?/ ?| {words.PER} ){words.HOURS[8760]}"
        text = re.sub(f"{per_year}| {words.NAMED_UNITS['per year']}", "", text)
    if asked.symbol == "σ":
        text = re.sub("(^|= ?)± ?", r"\1", text)
    if asked.kind == "probability":
        text = re.sub(
            rf"(?<![\d.,])(\d+) {words.OUT_OF} (\d+)(?![.,]\d| ?{LETTER})", r"\1/\2", text
        )
    elif asked.kind == "count":
        text = re.sub(rf"^(\d+.*) {words.OR_MORE}", r"≥ \1", text)
    elif asked.unit.startswith("1/"):
        text = re.sub(
            rf"(?<![\w.,^-])(\d) (?:{LETTER}+ )?(?:{words.PER}|in) (?=[2-9])", r"\1/", text
        )
        text = re.sub(
            rf" ?\(\(1\)/\( ?({LETTER}+(?:\^\d|\^\(\d\))?)\)\)$", r" 1/\1", text
        )  # from LaTeX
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
    remark = _REMARK.fullmatch(text)
    if (
        remark
        and remark[1].count("(") == remark[1].count(")")
        and _is_aside(remark[2], asked, fork)
    ):
        if not re.search("[=<>≤≥]", remark[2]):
            refuse_unknown(remark[2], asked.stems)
        text = remark[1]
    return _claimed(text, asked, fork)


def _is_aside(remark: str, asked: Asked, fork: Fork) -> bool:
    """Whether closing brackets hold neither a factor, nor a unit, nor a second answer."""
    if re.match(f"[^=]*{LETTER}[^=]*[=<>≤≥]", remark):
        return not re.search(words.CHANGERS, remark)
    if not re.search(f"{LETTER}.*{LETTER}|%", remark) or re.search(words.CHANGERS, remark):
        return False
    if asked.kind == "count" and not asked.in_all and re.search(words.IN_ALL, remark):
        return True  # 6 spares (7 lines in all)
    try:
        return bool(measurement(remark, asked, fork).value % 1) and asked.kind == "count"
    except Unreadable:
        return leading_unit(remark)[0] is None


def _claimed(text: str, asked: Asked, fork: Fork) -> Quantity:
    """The number that a sentence or a chain of equations arrives at."""
    *earlier, last = sides(text, asked, has_number)
    if earlier and last[-1:].isdigit() and (unit := _unit_in_label(earlier[0], asked)):
        last = f"{last} {unit}" if not re.search(f"{LETTER}{{2}}|[h%]", last) else last
    level = _LEVEL_AND_TIME.fullmatch(last)
    if (
        level
        and _is_time(asked.unit)
        and _is_time(level["unit"])
        and not leading_unit(level["between"])[0]
        and fork("a level, and then its time")
    ):
        pass_over(level["lead"] + level["between"], asked.stems)
        earlier, last = [], level["time"]
    result = measurement(last, asked, fork)
    try:
        before = measurement(earlier[-1], asked, fork, alone=True) if earlier else result
    except Unreadable:
        return result
    if finer := _finer(before, result, asked):
        return finer
    if before.typed.kind == "number" and abs(before.value - result.value) > result.place:
        raise Unreadable(f"{quote(earlier[-1])} is not equal to {quote(last)}. Give one answer.")
    return result


def _is_time(text: str) -> bool:
    unit = leading_unit(text)[0]
    return bool(unit and unit.power == 1)


def _unit_in_label(label: str, asked: Asked) -> str:
    """The unit of "T [years] = 2", "days = 730" or "R in % = 82.5"."""
    found = re.search(r"(?:\(|\b(?:in|ve?|[ву]) |^(?=\w{4,}$))((?:1/)?[^\d()]{2,}|[h%])\)?$", label)
    unit, rest = leading_unit(found[1]) if found else (None, "")
    return found[1] if found and unit and not rest and bool(unit.power) == bool(asked.unit) else ""


def _finer(exact: Quantity, rounded: Quantity, asked: Asked) -> Quantity | None:
    """The first number, if the second is only a rounding of it."""
    room = 0 if asked.kind == "count" else min(0.5001 * rounded.place, 0.15 * abs(exact.value))
    return exact if abs(exact.value - rounded.value) <= room else None
