"""Dates as people write them: 2024-01-15, 15. 1. 2024, 1/15/24, 15 січня 2024 р. or 45306."""

import re
from contextlib import suppress
from datetime import UTC, datetime, timedelta
from functools import lru_cache

from relwidgets.files.tables import fold
from relwidgets.lifetimes.files import words

_MONTHS = [  # how each name begins, in English, Czech, Ukrainian and Russian; July before June
    (number, re.compile("|".join(map(fold, stems.split()))))
    for number, stems in {
        1: "jan led січ янв",
        2: "feb úno лют фев",
        3: "mar bře бер мар",
        4: "apr dub кві апр",
        5: "may kvě тра мая май",
        7: "jul červenec července čvc лип июл",
        6: "jun červ čvn чер июн",
        8: "aug srp сер авг",
        9: "sep zář вер сен",
        10: "oct říj жов окт",
        11: "nov lis лис ноя",
        12: "dec pro гру дек",
    }.items()
]
_CLOCK = re.compile(r",?\s+(\d\d?):(\d\d)(?::(\d\d)(?:[.,]\d+)?)?\s*([ap]m)?$", re.IGNORECASE)
_NUMBERS = re.compile(r"(\d{1,4})\s*([./-])\s*(\d\d?)\s*\2\s*(\d{4}|\d\d?)")
_NAMED = re.compile(r"(?:(\d\d?)(?:st|nd|rd|th)? ?([^\W\d]+) ?|([^\W\d]+) (\d\d?)\D* )(\d{4}|\d\d)")
_WEEKDAY = re.compile(
    r"^(mon|tue|wed|thu|fri|sat|sun|pond|úter|střed|čtvr|pát|sob|ned|пон|вів|сер|чет|п.?ят|суб|нед)"
    r"\w*[.,]? +(?=.*\d\d?\D+\d{4})",
    re.IGNORECASE,
)
_NEVER = re.compile(r"\b(0000|1899|1900|9999)\b")  # the years that databases write for no date
_NO_DATE = words.NOTHING | words.RUNNING | words.NO
_SPREADSHEET_ZERO = datetime(1899, 12, 30)

Readings = dict[bool, datetime]  # by whether the day comes first


@lru_cache(maxsize=65536)
def readings(cell: str) -> Readings:
    """The moment that a cell names if the day comes first, and if the month does.

    >>> {first: str(x.date()) for first, x in readings("2/1/2024").items()}
    {True: '2024-01-02', False: '2024-02-01'}
    >>> str(readings("15. července 2024")[True].date()), readings("15.1")
    ('2024-07-15', {})
    """
    cell = _WEEKDAY.sub("", cell.removeprefix("'"))
    if re.match(r"\d{4}-\d\d-\d\d", cell):
        with suppress(ValueError, OverflowError):
            moment = datetime.fromisoformat(cell)
            return _either(moment.astimezone(UTC).replace(tzinfo=None) if moment.tzinfo else moment)
    clock = timedelta()
    if time := _CLOCK.search(cell):
        hour = int(time[1]) % 12 + 12 * (time[4].lower() == "pm") if time[4] else int(time[1])
        clock = timedelta(hours=hour, minutes=int(time[2]), seconds=int(time[3] or 0))
        cell = cell[: time.start()]
    found = {}
    for first, (year, month, day) in _parts(re.sub(r"\s*(р|року)?\.?$", "", cell)).items():
        with suppress(ValueError, OverflowError):
            century = 0 if len(year) == 4 else 2000 if int(year) < 69 else 1900  # as POSIX has it
            found[first] = datetime(century + int(year), int(month), int(day)) + clock
    return found


def _parts(cell: str) -> dict[bool, tuple[str, str, str]]:
    if numbers := _NUMBERS.fullmatch(cell):
        first, mark, second, last = numbers.groups()
        if len(first) == 4:
            return dict.fromkeys((True, False), (first, second, last))
        if len(last) == 4 or (len(last) == 2 and mark != "-"):  # 15-01-24 may begin with its year
            return {True: (last, second, first), False: (last, first, second)}
    elif len(cell) < 30 and (named := _NAMED.fullmatch(fold(cell))):
        for month, stems in _MONTHS:
            if stems.match(named[2] or named[3]):
                return dict.fromkeys((True, False), (named[5], str(month), named[1] or named[4]))
    return {}


def from_number(cell: str) -> Readings:
    """20240115, or a spreadsheet's count of days that has lost its format, from 1954 to 2064."""
    if re.fullmatch(r"(19|20)\d{6}", cell):
        return readings(f"{cell[:4]}-{cell[4:6]}-{cell[6:]}")
    if re.fullmatch(r"[2-5]\d{4}([.,]\d+)?", cell):
        return _either(_SPREADSHEET_ZERO + timedelta(float(cell.replace(",", "."))))
    return {}


def any_readings(cell: str) -> Readings:
    """For a column that is known to hold dates."""
    return readings(cell) or from_number(cell)


def is_absent(cell: str) -> bool:
    """Whether a cell says that there is no date, as "-", "still running" and 9999-12-31 do."""
    spelt = words.spelling(cell)
    return spelt in _NO_DATE or bool(words.NOT_YET.search(spelt) or _NEVER.search(cell[:12]))


def _either(moment: datetime) -> Readings:
    return {True: moment, False: moment}


def day_comes_first(cells: list[str]) -> bool | None:
    """The order that a file's dates reveal; None if it matters and they reveal none, or both."""
    found = [(cell, readings(cell)) for cell in cells]
    orders = {first for _, moments in found if len(moments) == 1 for first in moments}
    if orders:
        return orders.pop() if len(orders) == 1 else None
    # Nobody who writes dots puts the month first.
    doubtful = [cell for cell, moments in found if len(set(moments.values())) > 1]
    return True if all(re.match(r"'?\d+\s*\.", cell) for cell in doubtful) else None
