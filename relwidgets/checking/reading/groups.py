"""Reading sets of elements, such as {1,4}, {2,5} or ab + cd or x1x4, x2x5."""

import re
import unicodedata
from collections.abc import Iterator, Mapping

from relwidgets.checking.reading import words
from relwidgets.checking.reading.claims import pass_over
from relwidgets.checking.reading.forks import Fork
from relwidgets.checking.reading.latex import without_latex
from relwidgets.checking.reading.signs import LOOK_ALIKES
from relwidgets.checking.reading.vocabulary import stems
from relwidgets.checking.reading.words import LETTER, plain
from relwidgets.checking.result import Unreadable, quote

_BRACKETED = re.compile(r"[{(\[<⟨]([^{}()\[\]<⟨⟩]*?)(?:[})\]⟩]|(?<!-)>)")
_OR = r"[+∨∪|/]|(?<=\d) v (?=\w)|" + words.any_of("or nebo або")
_BETWEEN_SETS = re.compile(rf"(?:[\s,;.*·∧{{}}()\[\]-]|{_OR}|{words.AND}|(?<=  )a(?=  ))*")
# What may stand before the sets, or before each one: "The minimal paths are", "T1 =", "2)".
_HEADING = re.compile(
    rf"^(?:{LETTER}{{2,}} ){{1,6}}?(?:{words.IS}:?|(?=[{{(]))|^(?:\d+ )?[^:={{(\d]{{4,}}:"
)
_LABEL = re.compile(rf"(?:{LETTER}+ ?\d+|(?<![\w,]){LETTER}+) ?[=:]|(?:^|(?<=\s))\d[.)](?= )")


def groups(text: str, names: Mapping[str, str], fork: Fork) -> list[str]:
    """The text of each set. Brackets set them apart; failing that, the strongest separator.

    ``names`` maps each element's plain spelling to its name.
    """
    text = re.sub(r"\\(?:bar|overline)\s*(?:\{([^{}]*)\}|(\w))", r"¬\1\2", text)
    text = re.sub("[\u0304\u0305]", "¬", unicodedata.normalize("NFD", without_latex(text)))
    text = re.sub(r"\b(?:frozen)?set(?=\()", "", plain(text)).strip().rstrip(".")
    heading = _HEADING.match(text)
    if heading and any(word not in names for word in re.findall(rf"{LETTER}{{4,}}", heading[0])):
        pass_over(heading[0], stems(" ".join(names)), opens=True)
        text = text[heading.end() :]
    if _BRACKETED.search(text):
        text = re.sub(rf"(?:{LETTER}+ ?\d*) ?[=:]", " ", text)
        text = _with_singles_bracketed(text, names)
        if not _BETWEEN_SETS.fullmatch(_BRACKETED.sub(" ", text)):
            raise Unreadable('Put every set in its own brackets, as in "{a,b}, {c}".')
        return _BRACKETED.findall(text)
    text = _LABEL.sub(";", text)
    if re.search(r"\b\w a \w\b", text) and "," in text and fork("a Czech and, or element a"):
        text = re.sub(r"(?<=\b\w) a (?=\w\b)", "&", text)
    if "," in text or not re.search(r"[;\n]", text):
        text = _last_and(text, fork)
    separators = (rf"[;\n]|{_OR}", ", ", r"\s", ",")
    text = re.sub(r" ?(->|[-–→*·∧&]) ?", r"\1", text)
    is_list = "+" in text and re.search(r"[,;\n]", text)
    if is_list and (re.search(r"\w\+\w", text) or fork("a plus within a set")):
        text = re.sub(r" ?\+ ?", "&", text)  # 1+4, 2+5
    separator = next((s for s in separators if re.search(s, text)), ",")
    if separator == ", " and not re.search(r"(?<!\w)\w,\w(?!\w)", text):
        separator = ","  # "ab,ac, ad" is three sets, but "1,4, 2,5" is two
    return [group for group in re.split(separator, text) if group.strip(" ,")]


def _with_singles_bracketed(text: str, names: Mapping[str, str]) -> str:
    """A set of one element needs no brackets: "a, {b, c}" or "a or (b and c)"."""
    apart, name = rf"[,;\n]|{_OR}", "|".join(map(re.escape, names))
    single = rf"{_BRACKETED.pattern}|(?:^|{apart}) *(?P<name>{name}) *(?={apart}|$)"
    return re.sub(single, lambda m: f",({m['name']})" if m["name"] else m[0], text)


def _last_and(text: str, fork: Fork) -> str:
    """A lone "and" ends a list of sets, unless it joins two elements: "a, b and c"."""
    ands = list(re.finditer(rf"(\w+),? (?:{words.AND}|(?<=\w\w )a(?= \w\w)) (?=(\w+))", text))
    if len(ands) != 1 and "," in text:
        return text
    for found in reversed(ands):
        single = len(found[1]) == len(found[2]) == 1 and not re.search(r"\w[-*·]\w", text)
        if not (single and fork("a and b")):
            text = f"{text[: found.end(1)]}, {text[found.end() :]}"
        else:
            text = f"{text[: found.end(1)]}&{text[found.end() :]}"
    return text


def members(text: str, names: Mapping[str, str], failed: bool) -> Iterator[str]:
    """The elements in ``a, b``, ``a-b``, ``ab`` or ``x1x4``. If ``failed``, they may have bars."""
    choices = "|".join(map(re.escape, sorted(names, key=len, reverse=True)))
    text = plain(text)
    if all(name.isascii() for name in names):
        text = re.sub(words.AND if "i" not in names else "and", " ", text).translate(LOOK_ALIKES)
    prefix, bar = ("[xeq]", "¬") if failed else ("[xep]", "")
    passed_over = rf"{prefix}(?=¬?(?:{choices}))|[\s,;.'\"*·+&∧∩>→–−{bar}-]"
    for name, unknown in re.findall(rf"({choices})|{passed_over}|(\w+|.)", text, re.DOTALL):
        if unknown:
            listed = ", ".join(names.values())
            raise Unreadable(f"There is no element {quote(unknown)}. The elements are {listed}.")
        if name:
            yield names[name]
