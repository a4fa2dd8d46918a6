"""Writing formulas twice at once: as LaTeX, and as plain text in which _ marks a subscript.

An expression is a list of pieces. A line may be broken between any two of them.
"""

import html
import math
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction

from relwidgets.wording import in_words, raised

WIDTH = 80  # characters of a line; about 750 px when typeset
_SIGNS = str.maketrans({"−": "-", "·": r"\cdot ", "∩": r"\cap ", "{": r"\{", "}": r"\}"})
_ESCAPED = {"\\": r"\backslash ", "^": r"\wedge ", "~": r"\sim ", "<": r"\lt ", ">": r"\gt "}


@dataclass(frozen=True)
class Written:
    latex: str
    text: str

    def __add__(self, other: "Written") -> "Written":
        return Written(self.latex + other.latex, self.text + other.text)

    @property
    def width(self) -> int:
        return len(re.sub(r"[_{}]", "", self.text))


Expression = list[Written]


def sign(text: str) -> Written:
    """Digits, letters and signs of our own, which read alike in both forms."""
    return Written(text.translate(_SIGNS), text)


def join(pieces: Iterable[Written], between: str = "") -> Written:
    parts = list(pieces)
    latex, text = [x.latex for x in parts], [x.text for x in parts]
    return Written(sign(between).latex.join(latex), between.join(text))


def words(text: str) -> Written:
    """A user's text. Its special characters stand outside \\text, where every renderer agrees."""
    pieces = re.split(r"([\\^~<>_%&#${}])", " ".join(text.split()))
    pieces[1::2] = [_ESCAPED.get(char, "\\" + char) for char in pieces[1::2]]
    pieces[::2] = [rf"\text{{{piece}}}" if piece else "" for piece in pieces[::2]]
    return Written("".join(pieces), text)


def symbol(letter: str, name: object) -> Written:
    index = str(name)
    bare = letter != "R" and re.fullmatch(r"[A-Za-z]|[0-9]+", index)  # R_I is upright, like R_II
    latex = index if bare else words(index).latex
    simple = len(index) == 1 and index.isalnum()
    text = index if simple else "{" + index.replace("{", "(").replace("}", ")") + "}"
    return Written(f"{letter}_{{{latex}}}", f"{letter}_{text}")


def bold(names: Sequence[str]) -> str:
    """Names for a sentence in Markdown: "**a**, **b** and **c**"."""
    safe = [re.sub(r"[^\w ,']|_|^ | $", lambda m: f"&#{ord(m[0])};", name) for name in names]
    shown = [f"**{name}**" for name in safe]
    if len(shown) > 10:
        shown[8:] = [f"{len(shown) - 8} more"]
    return in_words(shown)


def called(name: str) -> str:
    """A name as the subject of a sentence, where a bare number would be misread."""
    return f"element {bold([name])}" if name.isdigit() else bold([name])


def unmarked(markdown: str) -> str:
    return html.unescape(markdown.replace("**", "").replace("`", ""))


def number(value: float | Fraction) -> Written:
    """Six digits, and more where that many would hide how far a probability is from 1."""
    if isinstance(value, Fraction):
        if value.denominator == 1:
            return sign(str(value).replace("-", "−"))
        if value.denominator < 10**15:
            return Written(rf"\tfrac{{{value.numerator}}}{{{value.denominator}}}", str(value))
        value = float(value)
    nines = int(-math.log10(1 - value)) if 0.9 < value < 1 else 0
    digits, _, exponent = f"{value:.{min(max(6, nines + 3), 15)}g}".partition("e")
    if not exponent:
        return sign(digits.replace("-", "−"))
    if -7 < int(exponent) < 0:
        return sign(f"{Decimal(digits).scaleb(int(exponent)):f}".replace("-", "−"))
    return Written(rf"{digits}\cdot 10^{{{int(exponent)}}}", f"{digits}·10{raised(int(exponent))}")


def bracket(inner: Expression) -> Expression:
    opening, closing = "[]" if any("(" in piece.text for piece in inner) else "()"
    pieces = [sign(opening) + inner[0], *inner[1:]]
    return [*pieces[:-1], pieces[-1] + sign(closing)]


def power(base: Written, exponent: int) -> Written:
    if exponent == 1:
        return base
    if not re.fullmatch(r"[\w.]+|\w_\{[^{}]*\}|\([^()]*\)|\[[^\[\]]*\]", base.text) or re.search(
        "[⁰¹²³⁴-⁹]$", base.text
    ):
        base = join(bracket([base]))
    return base + Written(f"^{{{exponent}}}", raised(exponent))


def product(factors: Iterable[Written]) -> Expression:
    """Equal neighbours become a power. A dot stands before a number, a space before a symbol."""
    runs: list[tuple[Written, int]] = []
    for factor in factors:
        times = runs.pop()[1] if runs and runs[-1][0] == factor else 0
        runs.append((factor, times + 1))
    pieces: Expression = []
    for factor, times in runs:
        piece = power(factor, times)
        if pieces and (piece.text[0].isdigit() or "/" in pieces[-1].text):
            piece = sign(" · ") + piece
        elif pieces:
            tight = piece.text[0] in "([" and "_" not in pieces[-1].text[-2:]
            tight |= pieces[-1].text.isdigit()
            piece = Written(r"\,", "" if tight else " ") + piece
        pieces.append(piece)
    return pieces or [sign("1")]


def total(terms: Iterable[tuple[int, Sequence[Written]]]) -> Expression:
    """A sum of terms, each a whole coefficient and its factors. A short term is never broken."""
    pieces: Expression = []
    for times, factors in terms:
        first, *rest = product(factors)
        if abs(times) != 1:
            first = sign(f"{abs(times)}{' · ' if first.text[0].isdigit() else ''}") + first
        signs = (" + ", " − ") if pieces else ("", "−")
        term = [sign(signs[times < 0]) + first, *rest]
        pieces += [join(term)] if join(term).width < WIDTH - 10 else term
    return pieces or [sign("0")]


def complement(inner: Expression) -> Expression:
    return [sign("1 − ") + inner[0], *inner[1:]]


def equation(left: Written, *sides: Expression | None) -> tuple[Written, ...]:
    """left = side = side …, in lines that fit. A side that repeats the last is left out."""
    lines, last = [left], left
    for side in filter(None, sides):
        if len(side) == 1 and re.fullmatch(r"\([^()]*\)", side[0].text):  # needless brackets
            side = [Written(side[0].latex[1:-1], side[0].text[1:-1])]
        whole = join(side)
        if whole.text == last.text:
            continue
        first, *rest = side
        if last is not left and lines[-1].width + whole.width + 3 > WIDTH:
            lines.append(Written(r"\quad {}", "   "))
        lines[-1] += sign(" = ") + first
        for piece in rest:
            if lines[-1].width + piece.width > WIDTH:
                dotted = piece.text.lstrip()[0] in "+−·" or lines[-1].text.endswith(", ")
                lines.append(Written(r"\qquad {}", "     ") + sign("" if dotted else " · "))
            lines[-1] += piece
        last = whole
    return tuple(lines)
