"""What a question asks for, so that a claim about something else is not taken for it."""

import re
from typing import NamedTuple

from relwidgets.checking.reading import words
from relwidgets.checking.reading.signs import LOOK_ALIKES, by_spelling
from relwidgets.checking.reading.tidy import tidy
from relwidgets.checking.reading.vocabulary import stems
from relwidgets.checking.reading.words import LETTER, plain
from relwidgets.checking.result import Unreadable, quote

EVENTS = {"r": "R", "q": "Q", "qz": "Q_z", "qp": "Q_p"}
_QUANTITIES = EVENTS | {"λ": "λ", "ts": "T_s", "d": "D", "σ": "σ", "median": "the median"}
TIME_SHARES = {"a": "A", "u": "U"}  # elsewhere, these letters may stand for anything
_SCALES = {"t0": "t_0", "η": "η"}  # elsewhere, T0 may be a mean life
_SAME_SYMBOL = by_spelling(
    {
        "r": "survival",
        "q": "failure",
        "λ": "lambda rate hazard intenzita інтенсивність",
        "ts": "mean mttf mtbf",
        "σ": "sigma sd std stdev",
        "d": "var",
        "η": "eta",
    }
)

_FIND = (
    r"(?:find|estimate|(?<!at )which|what is) "
    r"(?:(?!(?:from|if|given|for|when|with|of|at) )[\w'-]+ ){0,4}"
)
_SYMBOL = re.compile(_FIND + r"\$(\\?\w+)(?:\([^()]*\))?\$", re.IGNORECASE)
# Where no symbol is printed, the first of these that the question matches gives it.
_SYMBOL_CUES = {
    "r": rf"{_FIND}reliability"
    r"|probability that(?!.*\bfails?\b).* (?:holds|lasts?|works|survives)\b",
    "q": r"probability that(?!.*(?:works|at most|at least|exactly)).* (?:fails|breaks|loses)\b"
    r"|what share .* (?:scrapped|fails?)\b",
    "ts": _FIND + "mean (?:time|life)",
    "λ": _FIND + "failure rate",
    "σ": _FIND + "standard deviation",
    "a": _FIND + "availability",
    "u": _FIND + "unavailability",
}
_BOUND_CUES = {
    "≤": "upper (?:bound|limit)|largest|longest|rare-event sum",
    "≥": "lower (?:bound|limit)|smallest|shortest|fewest|minimum|from what"
    "|how (?:long|many) .*(?:must|would|need)",
}
_CHANGE_CUES = {"fall": f"by how much.*{words.DIRECTIONS['fall']}", "rise": "by how much"}
# One symbol with one thing done to it: 1 − R, 2R, R², 1/λ, ln R.
_TRANSFORMED = re.compile(
    rf"(?P<before>[\d.,]* ?[-+*/]? ?(?:(?:ln|lg|log|sqrt|exp|√) ?)?\(?)(?P<symbol>{LETTER}\w*)"
    r"(?:\([^()]*\))?\)?(?P<after> ?[-+*/^] ?\(?-?[\d.,/]+\)?)?"
)


class Asked(NamedTuple):
    """A question's ``symbol`` in lower case, ≤ or ≥ if it asks for a ``bound``, and "rise" or
    "fall" if it asks for a ``change``.
    """

    symbol: str = ""
    bound: str = ""
    unit: str = ""
    kind: str = "number"  # or "probability", "count", "formula"
    change: str = ""
    in_all: bool = False  # whether a count takes in every unit, and not only the spares
    yearly: bool = False  # whether it asks for so many hours of a year
    stems: frozenset[str] = frozenset()  # of its own words, and its exercise's
    at_most: str = ""  # the n of "the probability that at most n ..."


def asked_by(question: str, kind: str, unit: str = "", statement: str = "") -> Asked:
    """Read from the question's own words, so that no sheet has to declare it.

    >>> asked_by("Find the upper bound on $R$.", "formula")[:2]
    ('r', '≤')
    """

    def cued(cues: dict[str, str]) -> str:
        return next((key for key, cue in cues.items() if re.search(cue, question, re.I)), "")

    printed = _SYMBOL.search(question)
    symbol = _symbol(tidy(printed[1])) if printed else cued(_SYMBOL_CUES)
    if symbol in EVENTS and kind not in ("probability", "formula"):
        symbol = ""
    in_all = bool(re.search(f"{words.IN_ALL}|{words.INCLUDING}", question))
    yearly = bool(re.search(r"how many \w+ (?:of a|in a|a|per) year", question, re.I))
    own = stems(f"{statement} {question} {unit}")
    most = re.search(r"probability that at most (\w+)", question)
    bound, change = cued(_BOUND_CUES), cued(_CHANGE_CUES)
    return Asked(symbol, bound, unit, kind, change, in_all, yearly, own, most[1] if most else "")


def label(text: str) -> str:
    """The symbol with which a statement opens, as the r of "r(10) = 0.67"; or ""."""
    found = re.match(rf"({LETTER}\w*)(?:\([^()]*\))? ?(?:[=≤≥<>]|$)", text)
    return _symbol(found[1]) if found else ""


def check_subject(side: str, asked: Asked) -> None:
    """Neither Q = 0.825 nor 1 − R = 0.825 is a way of saying that R is 0.825."""
    if asked.at_most and (more := re.fullmatch(rf"pr?\({LETTER} ?> ?(\d+)\)", side)):
        spelt = words.CARDINALS.get(int(more[1]), "")
        if re.fullmatch(f"{more[1]}|{spelt}", asked.at_most):
            raise Unreadable(f"That is for more than {more[1]}, but the question says at most.")
    known = EVENTS if asked.kind == "formula" else _QUANTITIES  # D or λ may be a variable
    known = next((pair for pair in (TIME_SHARES, _SCALES) if asked.symbol in pair), known)
    is_product = re.search("[-+]", side)  # as q(1 − p) is
    given, wanted = not is_product and known.get(label(side)), known.get(asked.symbol)
    if given and wanted and given not in wanted and wanted not in given:
        raise Unreadable(f"That gives {given}, but the question asks for {wanted}.")
    side = re.sub(f"^(?:{words.CARDINALS[1]}|одиниця)[ _]?-[ _]?", "1-", side)
    if side.startswith("1-") and asked.symbol in _named(words.RIVALS[0], side):
        side = f"1-{asked.symbol}"  # one minus the reliability
    done = _TRANSFORMED.fullmatch(side)
    if done and (done["before"].strip("( ") or done["after"]):
        # In lower case a system's Q looks like an element's q, whose power may well be the answer.
        is_element = asked.symbol.startswith("q") and "^" in side
        if _symbol(done["symbol"]) == asked.symbol and not is_element:
            name = wanted or asked.symbol
            raise Unreadable(f"That gives {quote(side)}, but the question asks for {name} itself.")
        if asked.unit and re.match("ln|lg|log", side) and not done["after"]:
            raise Unreadable(f"{quote(side)} is a logarithm, but the answer is in {asked.unit}.")


def check_words(text: str, asked: Asked) -> None:
    """Refuse words that make it another quantity, the other bound, or a change of another kind."""
    for rivals in words.RIVALS:
        if asked.symbol in rivals:
            named = _named(rivals, text) | (event(text) & rivals.keys())
            if len(named) == 1:
                check_subject(named.pop(), asked)
    if asked.bound and len(bounds := _named(words.BOUND_NAMES, text)) == 1:
        check_bound(bounds.pop(), asked)
    if asked.kind == "count" and not asked.in_all and (word := re.search(words.INCLUDING, text)):
        raise Unreadable(f"With {quote(word[0])}, that may count more than is asked for.")
    for direction, names in words.DIRECTIONS.items():
        if not re.search(names, text):
            continue
        if asked.change not in ("", direction):
            raise Unreadable(
                f"That gives a {direction}, but the question asks for a {asked.change}."
            )
        if re.search(f"{names} {words.TO if asked.change else words.BY} ", text):
            wanted = "the change, not the new value" if asked.change else "a value, not a change"
            raise Unreadable(f"The question asks for {wanted}.")


def check_bound(sign: str, asked: Asked) -> None:
    """Raise ``Unreadable`` unless an answer that follows this sign is what was asked for."""
    bound = {"<": "≤", ">": "≥"}.get(sign, sign)
    if bound != asked.bound or (asked.kind == "count" and sign != bound):
        names = {"≤": "an upper bound", "≥": "a lower bound", "": "the value itself"}
        wanted = names[asked.bound if bound != asked.bound else ""]
        raise Unreadable(f"That gives {names[bound]}, but the question asks for {wanted}.")


def event(text: str) -> set[str]:
    """R or Q, if the text plainly gives the probability that a thing works, or that it fails.

    >>> event("the chance that it does not last is 0.2"), event("if b fails, it is 0.2")
    ({'q'}, set())
    """
    text = re.sub(rf"(?:{words.GIVEN}|\|)[^,=]*", "", text)
    verbs = [(key, verb) for key, x in words.HAPPENS.items() for verb in re.findall(x, text)]
    counts = _named(words.BOUNDS, text) or re.search(r"\bthan\b", text)  # at most three fail
    if len(verbs) != 1 or counts or not re.search(rf"{words.CHANCE}|%|^pr?\(", text):
        return set()
    [(symbol, verb)] = verbs
    denials = len(re.findall(rf"{words.NEGATION}|\bnone\b", text)) + verb.startswith("ne")
    return {"r", "q"} - {symbol} if denials == 1 else set() if denials else {symbol}


def _named(table: dict[str, str], text: str) -> set[str]:
    return {key for key, names in table.items() if re.search(names, text)}


def _symbol(name: str) -> str:
    name = plain(name).translate(LOOK_ALIKES)
    return _SAME_SYMBOL.get(name, name)
