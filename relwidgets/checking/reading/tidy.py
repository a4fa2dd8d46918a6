"""One spelling for each sign, whatever keyboard, calculator or textbook it came from."""

import re
import unicodedata

from relwidgets.checking.reading.latex import without_latex
from relwidgets.checking.reading.signs import CUMULATIVE, DISTRIBUTIONS, SIGNS
from relwidgets.checking.reading.words import AND_A_HALF, IDLE, LETTER, OPERATORS, unaccented

_RAISED = "[²³¹⁰ⁱ⁴-ⁿʰ-ʸˡ-ˣᴬ-ᵡᶜ-ᶿ]"
_NESTED = r"(?:[^()]|\((?:[^()]|\([^()]*\))*\))+"  # with brackets up to two deep
_ARGUMENT = r"(?:[^(),;]|\([^()]*\))+"
_SUM = r"(?:sum|∑|σ)_\(([a-z]) ?= ?(\d)\)\^\(?(\d)\)?((?:[^()+=-]|\((?:[^()]|\([^()]*\))*\))+)"
_DISTRIBUTION = rf"\b([a-z]+?|norm\.s)\.?(dist|cdf|sf|pmf)\(({_NESTED})\)"
_NORMAL = rf"normaldist\((?:mu ?=)?({_ARGUMENT}),(?: ?sigma ?=)?({_ARGUMENT})\)\.cdf\(({_NESTED})\)"
_EXTREME = rf"(?<![a-z])(?<!\d )(min|max)(?:imum)? ?\((?:\(({_NESTED})\)|({_NESTED}))\)"
_PYTHON_SUM = rf"sum\(({_NESTED}) for ([a-z]) in range\((?:(\d), ?)?(\d\d?)\)\)"

# Each rule is a pattern and its replacement. These need the characters as they were typed.
_AS_TYPED = [
    (r"(?<![\w.,^])0·(?=\d+$)", "0."),
    ("№", "#"),
    ("ß", "β"),
    (r"(?<![\w)])³√", "∛"),
    (r"(?<![\w)])⁴√", "∜"),
    (f"{_RAISED}(?:{_RAISED}|[.,·˙](?=[²³¹⁰⁴-⁹]))*", lambda m: f"^({re.sub('[·˙]', '.', m[0])})"),
    (r"(\d{1,9}) ?([¼-¾⅐-⅞])", r"(\1+\2)"),
    ("[¼-¾⅐-⅞]", r"(\g<0>)"),
    (rf"^((?:{LETTER}+ )*(?:{LETTER}{{4,}} —|[а-яії]{{4,}} [–-])) ", r"= "),  # Відповідь — 5
]
_IN_LOWER_CASE = [
    (r"^\*\*(.+)\*\*$", r"\1"),  # bold type
    (r"^(?:out ?\(\d+\):|>>>) ", ""),  # copied with a notebook's prompt
    (r"\b(?:fraction|rational)\((\d+), ?(\d+)\)", r"(\1/\2)"),
    (r" ?\((?:-|no units?)\)", ""),
    (r"\*\*", "^"),
    (r"!=|=/=|<>", "≠"),
    (r"[-=]>", "→"),
    (r"<=|=<", "≤"),
    (r">=", "≥"),
    (r"[:=]?=(?: ?=|\.(?= ))*", "="),
    (r"(?<=\d)\.{2,}(?! ?\d)", ""),  # 0.8254...
    (r"\b(?:math|np|numpy|sp|sympy|scipy|stats|special)\.(?:float64)?", ""),
    (r"\b(?:normaldist\(\)|norm)\.cdf(?!\([^()]*, )", "φ"),
    (_NORMAL, r"norm.cdf(\3;\1;\2)"),
    (_DISTRIBUTION, lambda m: _distribution(*m.groups()) or m[0]),
    (r"\bpi\(\)", "π"),
    (_EXTREME, lambda m: _extreme(m)),
    (r"(?<![\w.,(])(?:(0)(?: [.,] ?|, )|(\d+)\. )(?=\d+(?![.,^\d]))", r"\1\2,"),  # 0, 825
    (r"(?<=\d)['_](?=\d{3}(?!\d))", " "),  # 17'724
    (
        r"(\d(?:,\d*|\.))\((\d+)\)|(\d[.,]\d*)¬\((\d+)\)",
        lambda m: _recurring(*filter(None, m.groups())),
    ),
    (
        r"(?<=\d)(?:е| ?ee ?| [eе] ?(?=[-+]\d+(?![.,\d])))(?=[-+]?\d)",
        "e",
    ),  # 5 E-6, and a Cyrillic е
    (r" ?\^ ?", "^"),
    (r"(?<=\d)(?: ?[xх] ?| | \. ?|\. )(?=10\^)", "*"),  # 5 x 10^-6, 5 10^-6
    (r"(?<=[.,])(\d+)\.(?=10\^)", r"\1*"),  # the Czech 2,5.10^-3
    (r"(?<![\w.,^/])(\d+(?: \d{3})*) (\d\d?/\d+)(?![\w.,^])", r"(\1+\2)"),  # 5 5/9
    (rf"(?<![\w.,^/])(\d+) {AND_A_HALF}", r"\1.5"),
    (_SUM, lambda m: _written_out(m[4], m[1], range(int(m[2]), int(m[3]) + 1))),
    (_PYTHON_SUM, lambda m: _written_out(m[1], m[2], range(int(m[3] or 0), int(m[4])))),
    (r"(?<![\w.,^])(\d+) ?(?:[cс]|ncr|choose|nad) ?(\d+)", r"binom(\1;\2)"),
    (rf"(?<!{LETTER})[cс]_\(?(\d+)\)?\^(?:\((\d+)\)|(\d+))", r"binom(\1;\2\3)"),
    (rf"(?<!{LETTER})[cс]\^\(?(\d+)\)?_(\d+)", r"binom(\2;\1)"),
    (rf"(?<!{LETTER})[cс](\d+)\^\((\d+)\)", r"binom(\1;\2)"),
    (rf"(?<!{LETTER})[cс] ?\((\d+|n) ?[,;] ?(\d+)\)", r"binom(\1;\2)"),
    (rf"((?:binom|comb|pow|ncr|choose)[a-z]*\({_ARGUMENT}),(?={_ARGUMENT}\))", r"\1;"),
    (rf"log_?(?!10|2\b)(\d+|(?<=_)\({_ARGUMENT}\)) ?(\({_ARGUMENT}\))", r"(ln(\2)/ln(\1))"),
    (rf"log\(({_ARGUMENT})(?:, |;)({_ARGUMENT})\)", r"(ln(\1)/ln(\2))"),
    (rf" {IDLE}| \({IDLE}\)", ""),
    *((words + " ?", sign) for sign, words in OPERATORS.items()),
]


def tidy(text: str) -> str:
    """In lower case, without accents or LaTeX, with single spaces and no closing full stop.

    >>> tidy("R ≈ 2,5×10⁻³ − P**2.")
    'r = 2,5*10^(-3) - p^2'
    """
    text = without_latex(text)
    if not text.isascii():
        text = _rewritten(text, _AS_TYPED)
        text = re.sub("(.)[\u0304\u0305]", r"¬\1", unicodedata.normalize("NFD", text))
    text = " ".join(unaccented(text).casefold().translate(SIGNS).split())
    text = _rewritten(text, _IN_LOWER_CASE).rstrip(".;? ")
    return text[1:-1] if re.fullmatch("'.+'", text) else text


def masked(text: str) -> str:
    """With whatever stands in brackets blotted out, so that P(X ≤ 1) is not split."""
    depth, kept = 0, []
    for character in text:
        depth -= character == ")"
        kept.append("_" if depth > 0 else character)
        depth += character == "("
    return "".join(kept)


def split(pattern: str | re.Pattern[str], text: str) -> list[str]:
    """The pieces between those matches that stand outside all brackets."""
    cuts = [index for match in re.finditer(pattern, masked(text)) for index in match.span()]
    starts, ends = [0, *cuts[1::2]], [*cuts[::2], len(text)]
    return [text[a:b].rstrip(" ,;").lstrip(" ") for a, b in zip(starts, ends, strict=True)]


def _rewritten(text: str, rules: list) -> str:
    for pattern, replacement in rules:
        text = re.sub(pattern, replacement, text)
    return text


def _recurring(start: str, period: str) -> str:
    """5,(5) is 5,555…"""
    return start + (period * 12)[:12]


def _written_out(term: str, index: str, values: range) -> str:
    """A sum with a Σ, or one in Python, term by term."""
    term = re.sub(rf"(?<!{LETTER})[cс]\((\d+)[,;] ?{index}\)", rf"binom(\1;{index})", term)
    alone = rf"(?<!{LETTER}){index}(?!{LETTER})"
    terms = (re.sub(alone, f"({k})", term) for k in values)
    return f"({'+'.join(terms)})"


def _extreme(call: re.Match[str]) -> str:
    """min(0,15; 0,4), cut at its strongest separator. With one argument it is only a word."""
    inside = re.sub(_EXTREME, _extreme, call[2] or call[3])
    for separator in ";", ", ", r"(?<!\b0),":
        if len(arguments := split(separator, inside)) > 1:
            return f"{call[1]}of({';'.join(arguments)})"
    return call[0]


def _distribution(name: str, form: str, inside: str) -> str | None:
    """The arithmetic behind BINOM.DIST(2;6;0,9;TRUE) or binom.cdf(2, 6, 0.9), if it is known."""
    arguments = [f"({x.strip()})" for x in inside.split(";" if ";" in inside else ",")]
    if form == "dist":
        form = CUMULATIVE.get(arguments.pop()[1:-1], "")
    elif name not in ("binom", "poisson", "norm"):  # scipy has other arguments for the rest
        return None
    cdf, pmf = DISTRIBUTIONS.get((name, len(arguments)), (None, None))
    template = {"cdf": cdf, "sf": cdf and f"1-({cdf})", "pmf": pmf}.get(form)
    return template and f"({template.format(*arguments)})"
