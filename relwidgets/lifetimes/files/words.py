"""How people head their columns and spell a status, in English, Czech, Ukrainian and German."""

import re
from enum import IntEnum
from functools import lru_cache

from relwidgets.files.tables import fold


def _set(text: str) -> frozenset[str]:
    return frozenset(fold(entry) for entry in text.split(","))


def _pattern(text: str, also: str = "(?!)") -> re.Pattern[str]:
    """Finds any of these words in a folded heading. A star stands for any ending."""
    entries = (fold(x) + r"\w*" * x.endswith("*") for x in text.split(","))
    return re.compile(rf"\b(?:{'|'.join(entries)})\b|{also}")


# What a cell says of a unit.
FAILED = _set(
    "f, fail, fails, failed, failure, failures, broken, broke, dead, died, death, event, observed,"
    "uncensored, not censored, not running, not working, porucha, poruchy, porouchaný, porouchané,"
    "porouchán, selhal, selhalo, selhání, vadný, відмова, відмови, відмовив, відмовила, отказ,"
    "poruch, відмов, ausfall, ausgefallen, defekt, exact, exact failure, cracked, deceased,"
    "death event, event observed, vadných, selhaných, prasklých, відмовило, přesně, точно,"
    "out of order, faulty, defective, nefunkční, несправний, не працює, вийшов з ладу, зламаний,"
    "непрацездатний"
)
CENSORED = _set(
    "censored, censor, right censored, right censoring, right cens, rcensored, rc, suspended,"
    "suspension, suspensions, suspend, susp, survived, survivor, survivors, surviving, unfailed,"
    "uf, not failed, no failure, runout, run out, bez poruchy, cenzorováno, cenzurováno,"
    "cenzorovaný, cenzorováno zprava, без відмови, цензуровано, цензуровано справа, zensiert"
)
RUNNING = CENSORED | _set(
    "s, c, r, running, still running, alive, working, still working, operating, in service, ok,"
    "běží, v provozu, funguje, funkční, працює, справний, в експлуатації, работает, läuft,"
    "in use, in operation, operational, living, functional, v pořádku, працездатний, робочий,"
    "не відмовив"
)
LEFT = _set(
    "left censored, left censoring, left cens, lcensored, lc, found failed, failed before,"
    "failed by, zleva, cenzorováno zleva, зліва, цензуровано зліва"
)
INTERVAL = _set(
    "interval, interval censored, interval censoring, icensored, ic, intervalově, інтервал"
)
RIGHT = _set("right, zprava, справа")  # these have other meanings too
YES = _set("1, true, yes, y, t, ano, pravda, так, істина, да, ja, wahr")
NO = _set("0, false, no, n, ne, nepravda, ні, хибність, нет, nein, falsch")
NO_FAULT = _set("none, žádná, žádný, není, немає")
NOTHING = NO_FAULT | _set("na, n a, nan, nat, null") | {"", *"-–—*."}
ENDLESS = NOTHING | _set("inf, infinity") | {"∞"}
_GONE = (
    "remov*, withdr*, retir*, scrap*, sold, stolen, lost, decommis*, dispos*, transfer*, vyřaz*,"
    "prodán*, списан*, знят*, продан*, виведен*, written off, write off, condemn*, discard*,"
    "uninstal*, likvid*, zlikvid*, odpis*, odeps*, demont*, утиліз*, демонт*"
)
GONE = _pattern(_GONE)  # out of sight, with no failure
_SPARED = _pattern(
    "no fail*, not fail*, non fail*, no fault*, no defect*, no problem*, no error*, no issue*,"
    "not yet, not broke*, not break, t fail, t break, never fail*, still, ok, okay, good, fine,"
    "healthy, intact, undamaged, going, running, runs, working, works, in use, operational,"
    "in service, cens*, suspend*, alive, surviv*, prevent*, planned, schedul*, upgrad*, end of,"
    "ended, test stop*, terminated, retired, withdr*, sold, stolen, moved, donated, transferred,"
    "decommis*, dosud, stále, běží, funguje, funkční, v provozu, v pořádku, bez závad*,"
    "bez poruch*, konec, ukonč*, prodán*, досі, ще, працює, справн*, без відмов*, кінець, продан*"
)
# In any text, these hint at a unit that did not fail; but not "stopped working", "failed in use".
SPARED = re.compile(
    rf"^(?!failed|broke).*(?<!not )(?<!stopped )(?<!longer )(?<!\bне )(?:{_SPARED.pattern})"
)
NO_MODE = _pattern(  # in a column of failure modes, these may not be failures either
    f"{_GONE}, yet, normal, pass*, activ*, operating, replac*, pm, plan*, mainten*, missing,"
    "pending, spare, storage, stored, stock, returned, výměn*, provoz*, plán*, údržb*, sklad,"
    "skladu, skladem, замін*, план*, склад, складі",
    also=SPARED.pattern,
)
AT_WORK = _pattern(
    "activ*, available, normal, installed, deployed, aktivní, v používání, používán*, активн*,"
    "у роботі, в роботі, діючий, in betrieb"
)
NOT_YET = _pattern("not yet, still, dosud, zatím, ще, досі")
WITHDRAWN = _pattern("cens*, susp*, cenz*, ценз*")
UNKNOWN = _pattern("unknown, neznám*, невідом*")
VAGUE = NOTHING | NO | RUNNING | _set("left, right, stopped, end, service, run, idle, standby")

# What a heading says of a column.
STATUS = _set(
    "status, state, outcome, f s, f or s, state f or s, cens, censor, censoring, stav, стан,"
    "статус, zustand, censor code, censoring code, censoring type, censor type, censoring status,"
    "failure status, event status, fustat, cenzorování, cenzurování, цензурування"
)
TELLS = _pattern(
    "status, state, outcome, result, delta, event*, cens*, fail*, fault*, broke*,"
    "breakdown, dead, death, died, surviv*, susp*, running, working, replaced, removed, retired,"
    "scrapped, stav, poruch*, selh*, vyřaz*, výsledek, стан, статус, відмов*, списан*, результат,"
    "cenz*, ценз*, happened, fate, verdict, finding*, disposition, removal, estado, état, stato,"
    "stan, состояние, ergebnis, resultado, résultat, wynik",
    also=r"(?<!test )(?<!operating )\bcondition\b",
)
AFTERMATH = _pattern(
    "repair*, down*, outage, work order, restor*, resol*, oprav*, prostoj*, ремонт*, прості*"
)
MODE = _pattern(
    "failure mode*, fail mode, failure type, failure cause, failure reason, fault type, cause,"
    "mode of failure, type of failure, příčina, druh poruchy, typ poruchy, причина, вид відмови,"
    "тип відмови, reason, důvod"
)
CAUSE = _pattern(
    "fail*, fault*, defect*, breakdown, cause, mode, příčina, poruch*, závad*, причина, відмов*"
)
REMARK = _pattern("note*, comment*, remark*, pozn*, приміт*")
COUNT = _set(
    "count, counts, quantity, qty, frequency, freq, number of units, number in state, unit count,"
    "number of events, počet, počet kusů, četnost, ks, кількість, anzahl"
)
MAYBE_COUNT = COUNT | _set(
    "n, number, num, units, amount, pieces, pcs, weight, weights, wt, wts, repeats, many, cases,"
    "items, devices, machines, pumps, patients, kusů, kusy, штук, шт, одиниць"
)
INSPECTED = _pattern(
    "inspected, examined, checked, tested, zkontrolováno, kontrolováno, перевірено, оглянуто"
)
GROUP_SIZE = _pattern("n, total, units, size, risk, count, quantity, number, celkem, počet, всього")
_INSPECTION = "inspect*, check, checks, checked, kontrol*, prohlíd*, огляд*, перевір*"
INSPECTION = _pattern(_INSPECTION)
_FOUND = "found, detect*, discover*, zjištěn*, виявлен*"
FOUND = _pattern(_FOUND)
_LAST_GOOD = "last inspect*, previous inspect*, last good, last ok, last seen, poslední kontrola"
LAST_GOOD = _pattern(_LAST_GOOD)
LOWER = _pattern(f"lower, low, left, l, xl, lb, ltime, dolní, нижня, {_LAST_GOOD}")
UPPER = _pattern(
    f"upper, high, right, r, u, xr, ub, rtime, seen failed, first failed, horní, верхня, {_FOUND}"
)
FROM = _pattern(
    "from, start, tstart, begin, entry, ageentry, tl, time1, at instal*, at fit*, od, від"
)
TO = re.compile(r"\b(?:end|stop|tstop|exit|until|time2)\b|(?:^| )(?:to|do|до)(?: \w{1,5})?$")
NAMES = _set(
    "id, no, nr, number, index, serial, sn, unit, item, sample, číslo, č, номер, rownames, udi,"
    "obs, order, ticket, tag, rank"
)
THINGS = _set(
    "id, serial, serial no, serial number, unit, unit number, unit nr, machine, device, asset,"
    "engine, pump, patient, subject, equipment, vehicle, system, stroj, přístroj, inv č, інв no,"
    "bed, zařízení, pacient, čerpadlo, пристрій, прилад, пацієнт, насос, gerät, maschine"
)
PEOPLE = _pattern(
    "patient*, sex, gender, male, female, death*, dead, died, alive, pacient*, pohlaví, úmrtí,"
    "zemřel*, пацієнт*, стать, смерт*, помер*"
)
_LOAD = "volt*, kv, stress, load, force, pressure, torque, current, napětí, síla, напруга"
LOAD = _pattern(_LOAD)  # what a specimen withstood may stand in for its life
_BREAKING = _pattern("fail*, break*, ruptur*, fractur*, burst*, ultimate, průraz*, пробив*, пробою")
CURVE = _pattern(  # a function of time, as in a table of R(t)
    "reliability, unreliability, surviv*, probab*, cdf, pdf, km estimate, hazard, failure rate,"
    "density, percent*, fraction, cumul*, risk, working, alive, spolehliv*, bezporuchov*,"
    "pravděpodob*, intenzita, ймовірн*, імовірн*, надійн*, інтенсивн*",
    also=r"^(([rqfspλ]|lambda)( t)?|[nh] t)$",
)
TRAITS = _pattern(  # neither a lifetime nor a status
    f"{_LOAD}, temp, temperature, humidity, speed, rpm, vibration, colo*, material, component,"
    "part, test condition*, operating condition*,"
    "reliability, availability, probab*, rate, lambda, hazard, thickness, diameter,"
    "power, cost*, price, weight, height, sex, gender, male, female, race, group, grp, name, název,"
    "trt, treat*, rx, batch, lot, plant, site, ward, room, floor, model, version, code, zip, score,"
    "operator, technician, manufacturer, brand, make, supplier, location, department, side, eye,"
    "výrobce, typ, виробник, тип, teplota, cena, oddělení, rok, температура, назва,"
    "ціна, вартість, рік, device type, equipment type, hospital, engineer, pracoviště, відділення"
)
TIME = _set(
    "time, times, lifetime, lifetimes, life, ttf, duration, runtime, uptime, čas, časy, doba,"
    "životnost, час, наробіток, напрацювання, время, наработка, zeit, lebensdauer"
)
UNITS = _set(
    "h, hr, hrs, hours, s, sec, seconds, min, minutes, d, days, weeks, months, years, cycles, km,"
    "miles, revolutions, hod, hodin, hodiny, dny, dní, dnů, cykly, год, годин, години, дні, днів,"
    "stunden, kilometers, kilometres, kilocycles, megacycles, měsíce, roky, місяці, роки,"
    "motohodiny, мотогодини"
)
DAYS_IN = {
    1 / 1440: _set("min, minutes"),
    1 / 24: _set("h, hr, hrs, hours, hod, hodin, hodiny, motohodiny, год, годин, години, stunden"),
    1: _set("d, days, dny, dní, dnů, дні, днів"),
    7: _set("weeks"),
    30.44: _set("months, měsíce, měsíců, місяці, місяців"),
    365.25: _set("years, roky, let, роки, років"),
}
SUMMARY = _set(
    "total, totals, subtotal, sum, mean, average, avg, median, min, max, minimum, maximum, count,"
    "sd, std, stdev, mttf, mtbf, celkem, součet, průměr, разом, всього, усього, сума, середнє"
)
_LIFETIME = _pattern(
    "ttf, tbf, lifetime*, life, lifespan, futime, stime, survtime, surv time, survival time,"
    "failtime, failure time*, failure age, event time, to fail*, between fail*, at fail*,"
    "until fail*, to event, životnost, do poruchy, mezi poruchami, до відмови, наробіток,"
    "напрацювання, lebensdauer"
)
_AT_WORK = _pattern("operating, operation, running, run, service, provoz*, роботи")
_PLAIN = TIME | UNITS | _set("t, to, in, of, operating, running, do, poruchy, відмови, failure")
_AGE = _pattern(
    "age, hour, day, week, month, year, cycle, km, kilomet*, distance, mileage, odometer, x,"
    "survival, věk, stáří, вік, пробіг, výdrž, trvání, тривалість, laufzeit, failed at, lasted,"
    "failed after, endurance, strength, operations, actuations, starts, landings, czas, tiempo"
)
_OTHER_TIME = _pattern(
    "date, datum, дата, datetime, start, stamp, timestamp, repair, down, downtime, outage, ttr,"
    "mttr, wait*, delay, response, lead, labor, labour, remaining, rul, warranty, rated, expected,"
    "design, planned, per, since last, since maint*, diag*, oprav*, prostoj*, odstávk*, záruk*,"
    "ремонт*, просто*, гарант*, ago, service interval, maintenance interval, inspection interval,"
    "простій, idle, stoppage, stop duration, fix, lost, limit, of day, ausfalldauer,"
    "breakdown duration, failure duration, fault duration, out of service, out of use, unavailable,"
    "mimo provoz, restor*, resol*, spent, turnaround, actual hours, obnov*, віднов*, усун*,"
    "не працював, daily, weekly, annual, hours week, hours day, denní, za den, roční, на добу,"
    "на день, expectancy, nominal, předpoklád*, нормативн*"
)
_INNOCENT = _pattern(  # though a word of each is among those above
    "to date, since start, break down, lead surviv*, lead life*, per unit, per specimen,"
    "per sample, per item, до ремонту, do opravy",
    also=r"\bdesign \w\b",
)
NOMINAL = _pattern("life, lifespan, životnost*, служби")  # in a log, perhaps the maker's figure
MEAN = _pattern("mtbf, mttf, b10, l10, mean, average, avg, median, střední, průměrn*, середн*")
_SINCE_RENEWAL = re.compile(r"\bsince (last )?(repair|overhaul|replacement)")
AGE = _pattern("age, věk, вік")
SPECIFIED = _pattern(  # beside a log's dates, these come from the maker or the rules
    "interval*, period*, battery, useful life, service life years, lhůta, baterie, životnost roky,"
    "інтервал, період*"
)
UNIT = _pattern("unit*, jednotk*, одиниц*")
DURATION = _pattern("duration, trvání, тривалість")
_UNTIL = _pattern("before, until, between, to first, from start, stop cycles, mezi, між")

DATE = _pattern("date, datum, дата")
DATED = _pattern("date, datum, дата, on, installed, commissioned, uveden*, введен*")
# The columns of dates in a log, in the order in which they are told apart.
OTHER_DATE = _pattern(
    "mainten*, serviced, last service, next, due, warranty, repair*, calibrat*, birth, manufact*,"
    "purchas*, údržb*, oprav*, záruk*, výrob*, ремонт*, гарант*, обслугов*, виготов*,"
    "contract, lease, support, expir*, planned, expected, end of life, eol, smlouv*, plán*, план*"
)
FAILURE_DATE = _pattern(
    "fail*, fault, broke*, breakdown, death*, died, poruch*, porouch*, selh*, відмов*, полом*,"
    "отказ*, ausfall*, závad*, з ладу, несправн*"
)
_LAST = r"\b(?:last|latest|posledn\w*|останн\w*)\b"
LAST = re.compile(_LAST)
_WELL = _pattern(  # "Last working" ends observation, and "Last cleaned" does not
    "ok, good, pass*, work*, run*, operat*, use, used, alive, known, contact, follow*, status,"
    "update*, record*, day, funkční, provoz*, stav, známý, záznam, den, робот*, справн*, стан, день"
)
END_DATE = _pattern(
    "end, ended, until, stop*, observ*, censor*, as of, seen, out of, konec, ukonč*, sledov*,"
    f"pozorov*, кінець, закінч*, заверш*, спостереж*, report date, {_INSPECTION}, {_GONE}",
    also=rf"\bto( date)?$|{_LAST}(?:.*(?:{_WELL.pattern})|( date| datum| дата)?$)",
)
START_DATE = _pattern(
    "start*, instal*, commission*, in service, into service, in use, in operation, deploy*, entry,"
    "from, since, implant*, uveden*, zaháj*, začát*, zprovoz*, nasaz*, v provozu, do provozu, od,"
    "введен*, уведен*, встановл*, початок, початку, в експлуатац*, inbetriebnahme, zařaz*,"
    "fitted, first use*, acceptance"
)


class Evidence(IntEnum):
    """What a heading says for its column being the lifetime."""

    AGAINST = -1  # "Downtime", "Voltage"
    NONE = 0
    WEAK = 1  # "Age", "Week"
    SOME = 2  # "Motor hours"
    PLAIN = 3  # "Time [h]"
    SURE = 4  # "Time to failure"


@lru_cache(maxsize=4096)
def heading(cell: str) -> str:
    """Folded, with camelCase split, and without the trimmings of "Is failed? (1/0)"."""
    text = fold(re.sub(r"(?<=[a-z])(?=[A-Z][a-z]|ID)", " ", cell))
    key = "1 0|0 1|1 yes( 0 no)?|0 no 1 yes|yes no|ano ne|так ні|y n|true false|flag|indicator"
    return re.sub(rf"^(is|has) | ({key})$", "", text)


@lru_cache(maxsize=4096)
def evidence(cell: str) -> Evidence:
    name = heading(cell)
    words = name.split()
    if not words or words[0].isdigit():
        return Evidence.NONE
    if _SINCE_RENEWAL.search(name):
        return Evidence.WEAK
    is_other = _OTHER_TIME.search(_INNOCENT.sub("", name)) and not _UNTIL.search(name)
    if MEAN.search(name) or is_other:
        return Evidence.AGAINST
    timed = any(w in TIME or (w in UNITS and len(w) > 3) for w in words) or "follow" in name
    if _LIFETIME.search(name) and (timed or not TRAITS.search(name)):
        return Evidence.SURE
    if (TIME.intersection(words) or words[0] == "t") and _PLAIN.issuperset(words):
        return Evidence.PLAIN
    if timed and _AT_WORK.search(name):
        return Evidence.PLAIN
    if re.match("years (?!in |to |until )", name):  # "years of school"
        return Evidence.WEAK
    if AGE.match(name) and not {"hours", "h", "cycles"}.intersection(words):
        return Evidence.WEAK  # a patient's, as often as not
    if timed:
        return Evidence.SOME
    if TRAITS.search(name):
        return Evidence.WEAK if LOAD.search(name) and _BREAKING.search(name) else Evidence.AGAINST
    return Evidence.WEAK if _AGE.search(name) else Evidence.NONE


def is_at_work(name: str) -> bool:
    """Whether a heading says outright that its time was spent working."""
    return bool(_LIFETIME.search(name) or _AT_WORK.search(name))


def is_heading(cell: str) -> bool:
    """Whether a cell marks the row of headings. "Failed" does not: it is more often a status."""
    if re.search(r"[;|\t]|,[^\s\d]", cell):  # a whole row, split at the wrong delimiter
        return False
    name = heading(cell)
    dated = DATE.search(name) and not re.search(r"\d", name)
    return bool(evidence(cell) > Evidence.WEAK or name in STATUS | COUNT | {"age"} or dated)


def is_status(cell: str) -> bool:
    return len(name := heading(cell)) > 2 and name in STATUS | FAILED | RUNNING


def is_name(cell: str) -> bool:
    name = heading(cell)
    glued = name.removesuffix("id") in THINGS or cell.casefold().startswith(("č. ", "№ "))
    last = name.rpartition(" ")[2]
    return cell.endswith(("#", "№")) or last in NAMES or glued or name == "unnamed 0"


def counted(cell: str) -> str:
    """What a heading such as "Number of failures" counts; the heading itself if it names none."""
    number = "number of|number|no of|num|n|count of|pocet|кількість"
    return re.sub(rf"^({number}) | count$", "", heading(cell))


@lru_cache(maxsize=4096)
def spelling(cell: str) -> str:
    """A status for comparing. Signs count: −1 is not 1, and "+" is not an empty cell."""
    if re.fullmatch(r"[-+−]?\d+([.,]\d+)?", cell):
        return re.sub(r"[.,]0+$", "", cell).replace("−", "-")
    return cell if "?" in cell else fold(cell) or cell
