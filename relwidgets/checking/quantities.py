"""Reading a number typed as text, with its unit or per cent sign."""

import re
from functools import lru_cache

from relwidgets.checking.expressions import parse
from relwidgets.checking.result import Unreadable, quote
from relwidgets.checking.tokens import tidy

_HOURS = {
    name: hours
    for names, hours in {
        "s sec second seconds": 1 / 3600,
        "min minute minutes": 1 / 60,
        "h hr hrs hour hours hod hodin год": 1.0,
        "d day days": 24.0,
        "week weeks": 168.0,
        "month months": 730.0,
        "y yr year years rok roku roky let": 8760.0,
    }.items()
    for name in names.split()
}
_TIME_UNIT = re.compile(
    rf"(?P<per>(?:^| )1 ?/ ?|/ ?|per )?(?<![^\W\d])(?P<name>{'|'.join(_HOURS)})"
    r"(?:\^?\(?(?P<power>-?[12])\)?)?$"
)


@lru_cache(maxsize=4096)  # a class types the same few answers
def read_number(text: str, unit: str = "") -> float:
    """The number in ``text``, converted to ``unit`` if it is given in another unit of time.

    >>> read_number("2,5·10^-3"), read_number("17 724.5 h", "h"), read_number("2 years", "h")
    (0.0025, 17724.5, 17520.0)
    """
    text, factor = _without_unit(tidy(text), unit)
    value = parse(text).value({})
    if value is None or abs(value * factor) > 1e300:
        raise Unreadable("This has no value that can be computed: it is too large or undefined.")
    return value * factor


def _without_unit(text: str, unit: str) -> tuple[str, float]:
    """The text before the unit, and the factor that turns it into the unit asked for."""
    if text.endswith("%"):
        if unit not in ("", "%"):
            raise Unreadable(f"The answer is in {unit}, not a percentage.")
        # No percentage here runs to thousands, so the comma of 82,544 % is a decimal comma.
        return re.sub(r"^(\d+),(\d+ ?%)$", r"\1.\2", text)[:-1], 1.0 if unit else 0.01
    given, asked = _TIME_UNIT.search(text), _TIME_UNIT.fullmatch(tidy(unit))
    if given and asked and _power(given) == _power(asked):
        ratio = _HOURS[given["name"]] / _HOURS[asked["name"]]
        return text[: given.start()], ratio ** _power(given)
    if unit and not asked and text.endswith(tidy(unit)):
        return text.removesuffix(tidy(unit)), 1.0
    if given and given.start():
        wanted = f"is in {unit}" if unit else "has no unit"
        raise Unreadable(f"The unit {quote(given[0].strip())} does not fit: the answer {wanted}.")
    return text, 1.0


def _power(unit: re.Match[str]) -> int:
    return int(unit["power"] or 1) * (-1 if unit["per"] else 1)
