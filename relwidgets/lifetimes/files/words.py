"""How people head their columns and spell a status, in English, Czech, Ukrainian and German."""

import re
from functools import lru_cache

from relwidgets.files.tables import fold


def _set(text: str) -> frozenset[str]:
    return frozenset(fold(entry) for entry in text.split(","))


FAILED = _set(
    "f, fail, fails, failed, failure, failures, broken, broke, dead, died, death, event, observed,"
    "uncensored, not censored, not running, not working, porucha, poruchy, porouchaný, porouchané,"
    "porouchán, selhal, selhalo, selhání, vadný, відмова, відмови, відмовив, відмовила, отказ,"
    "poruch, відмов, ausfall, ausgefallen, defekt"
)
RUNNING = _set(
    "s, c, r, running, still running, censored, right censored, suspended, suspension, suspensions,"
    "survived, survivor, surviving, alive, working, still working, operating, in service, ok,"
    "not failed, unfailed, no failure, běží, v provozu, funguje, funkční, bez poruchy, cenzorováno,"
    "cenzurováno, cenzorovaný, працює, справний, без відмови, цензуровано, работает, läuft,"
    "zensiert"
)
YES = _set("1, true, yes, y, t, ano, pravda, так, істина, да, ja, wahr")
NO = _set("0, false, no, n, ne, nepravda, ні, хибність, нет, nein, falsch")
STATUS = _set(
    "status, state, outcome, f s, f or s, state f or s, cens, censor, censoring, stav, стан,"
    "статус, zustand"
)
COUNT = _set(
    "count, counts, quantity, qty, frequency, freq, number of units, number in state, unit count,"
    "počet, počet kusů, četnost, ks, кількість, anzahl"
)
MAYBE_COUNT = COUNT | _set("n, number, num, units, amount, pieces, pcs, weight, repeats")
NAMES = _set("id, no, nr, number, index, serial, sn, unit, item, sample, číslo, номер")
TIME = _set(
    "time, times, lifetime, lifetimes, life, ttf, duration, runtime, čas, časy, doba, životnost,"
    "час, наробіток, напрацювання, время, наработка, zeit, lebensdauer"
)
UNITS = _set(
    "h, hr, hrs, hours, s, sec, seconds, min, minutes, d, days, weeks, months, years, cycles, km,"
    "miles, revolutions, hod, hodin, hodiny, dny, dní, dnů, cykly, год, годин, години, дні, днів,"
    "stunden"
)
SUMMARY = _set(
    "total, totals, subtotal, sum, mean, average, avg, median, min, max, minimum, maximum, count,"
    "sd, std, stdev, mttf, mtbf, celkem, součet, průměr, разом, всього, усього, сума, середнє"
)
_PLAIN_TIME = (
    TIME | UNITS | _set("t, to, in, of, failure, operating, running, do, poruchy, відмови")
)
_CALENDAR = _set("date, datum, дата, start, stamp, timestamp, repair")


@lru_cache(maxsize=4096)
def heading(cell: str) -> str:
    """Folded, with camelCase split, and without the trimmings of "Is failed? (1/0)"."""
    text = fold(re.sub(r"(?<=[a-z])(?=[A-Z][a-z])", " ", cell))
    key = "1 0|0 1|1 yes( 0 no)?|0 no 1 yes|yes no|y n|true false|flag|indicator"
    return re.sub(rf"^(is|has) | ({key})$", "", text)


def time_rank(cell: str) -> int:
    """2 for a heading such as "Time [h]", 1 for "Age" or "Motor hours", otherwise 0."""
    words = heading(cell).split()
    if not words or words[0].isdigit() or _CALENDAR.intersection(words):
        return 0
    if (TIME.intersection(words) or words[0] == "t") and _PLAIN_TIME.issuperset(words):
        return 2
    return int(any(w in TIME or w == "age" or (w in UNITS and len(w) > 3) for w in words))


def is_status(cell: str) -> bool:
    return len(name := heading(cell)) > 2 and name in STATUS | FAILED | RUNNING


def is_name(cell: str) -> bool:
    return cell in ("#", "№") or heading(cell).rpartition(" ")[2] in NAMES


@lru_cache(maxsize=4096)
def spelling(cell: str) -> str:
    """A status for comparing. Signs count: −1 is not 1, and "+" is not an empty cell."""
    if re.fullmatch(r"[-+−]?\d+([.,]\d+)?", cell):
        return re.sub(r"[.,]0+$", "", cell)
    return cell if "?" in cell else fold(cell) or cell
