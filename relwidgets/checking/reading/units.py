"""Units of time, their powers and their inverses, and shares such as per cent."""

import math
import re
from collections.abc import Mapping
from functools import lru_cache
from typing import NamedTuple

from relwidgets.checking.reading import words
from relwidgets.checking.reading.tidy import tidy
from relwidgets.checking.reading.words import LETTER

_TABLES = {
    "PER": words.PER,
    "CHANGERS": words.CHANGERS,
    "IN_SERVICE": words.IN_SERVICE,
    "MULTIPLE": "|".join(words.MULTIPLES.values()),
    "RAISED": f"{words.SQUARED}|{words.CUBED}",
    "TIME": "|".join(words.HOURS.values()),
}
_PATTERN = rf"""(?: -(?={LETTER}) | [ *(]* )
    (?: (?: (?!CHANGERS|TIME) (?: f | {LETTER}{{3,}}+ ) \.?[ ]? ){{0,2}}?     # failures
        (?P<per> (?:(?<!\d)1[ ]?)? / | PER ) [ (]*
        (?: (?P<digits> 1(?:[ ,]?0)* (?!\d) | 10\^\(?\d+\)? | 1e\d+ ) [ ]? )?  # per 1000 h
    )?
    (?: (?:in|v)[ ] )?
    (?: (?P<multiple> MULTIPLE ) \.?[ ]? )?
    (?: (?P<before> RAISED | IN_SERVICE ) \.?[ ] )?
    (?P<time> TIME ) \.? (?: \)(?=\^) )?
    (?: \^\( (?P<inside> [^()]+ ) \) | \^? (?P<power> -?\d+(?:[.,]\d+)? | (?<=\^)m )
      | [ ] (?P<after> RAISED ) )?
    \)*"""
_TIME = re.compile(
    re.sub("|".join(_TABLES), lambda name: _TABLES[name[0]].replace(" ", "[ ]"), _PATTERN),
    re.VERBOSE,
)
_SHARE = re.compile(rf"[ (]*({'|'.join(words.SHARES.values())})\)?")


class UnitOfMeasure(NamedTuple):
    """``scale`` times so many ``hours`` to a ``power``, which is NaN for the m of time^m."""

    scale: float = 1.0
    hours: float = 1.0
    power: float = 0.0

    def in_terms_of(self, other: "UnitOfMeasure") -> float | None:
        """How many of the other unit this one is; None if they measure different things."""
        if math.isnan(self.power + other.power):
            # With the power unknown, nothing can be converted.
            fits = self.hours == other.hours and not {self.power, other.power} & {-1, 0, 1}
            return self.scale / other.scale if fits else None
        if self.power != other.power or abs(self.power) > 20:
            return None
        return self.scale / other.scale * (self.hours / other.hours) ** self.power


def leading_unit(text: str) -> tuple[UnitOfMeasure | None, str]:
    """The unit with which tidy text starts, if it does, and the rest of the text.

    >>> leading_unit("% per year at most")
    (UnitOfMeasure(scale=0.01, hours=8760.0, power=-1.0), ' at most')
    """
    for meaning, names in words.NAMED_UNITS.items():
        text = re.sub(names, meaning, text)
    unit = None
    if share := _SHARE.match(text):
        unit, text = UnitOfMeasure(looked_up(share[1], words.SHARES)), text[share.end() :]
    while (time := _TIME.match(text)) and (time["per"] or not (unit and unit.power)):
        scale, hours, power = unit or UnitOfMeasure()
        own_hours, sign = looked_up(time["time"], words.HOURS), -1 if time["per"] else 1
        own_power = sign * _power(time)
        # A second unit, as in per hour per year, is expressed in the first.
        scale *= _multiple(time) ** sign * ((own_hours / hours) ** sign if power else 1)
        unit, text = (
            UnitOfMeasure(scale, hours if power else own_hours, power + own_power),
            text[time.end() :],
        )
    return unit, text


@lru_cache(maxsize=256)
def unit_named(name: str) -> UnitOfMeasure | None:
    """The unit that a question names; None if it is not one that can be converted."""
    unit, rest = leading_unit(tidy(name))
    return None if rest else unit or UnitOfMeasure()


def looked_up(word: str, table: Mapping[float, str]) -> float:
    return next(value for value, pattern in table.items() if re.fullmatch(pattern, word))


def _power(time: re.Match[str]) -> float:
    if digits := time["inside"] or time["power"]:
        return (
            float(digits.replace(",", "."))
            if re.fullmatch(r"-?\d+([.,]\d+)?", digits)
            else math.nan
        )
    word = time["before"] or time["after"] or ""
    return 2.0 if re.match(words.SQUARED, word) else 3.0 if re.match(words.CUBED, word) else 1.0


def _multiple(time: re.Match[str]) -> float:
    digits = re.sub("[ ,()]", "", time["digits"] or "1").replace("10^", "1e")
    return float(digits) * (looked_up(time["multiple"], words.MULTIPLES) if time["multiple"] else 1)
