"""An expression as a tree: its value, and how it is written back to the student.

All arithmetic is in floats, so that even 9^9^9^9 overflows at once instead of running for ever.
"""

from __future__ import annotations

import math
import re
from collections.abc import Mapping
from typing import NamedTuple

from relwidgets.checking.reading.signs import CONSTANTS, FUNCTIONS

_LATEX_CALLS = {
    "sqrt": r"\sqrt{{{}}}",
    "∛": r"\sqrt[3]{{{}}}",
    "∜": r"\sqrt[4]{{{}}}",
    "binom": r"\binom{{{}}}{{{}}}",
    "abs": r"\left|{}\right|",
    "log10": r"\log_{{10}}\left({}\right)",
}


class Expression(NamedTuple):
    """``kind`` is "number", "variable", "constant" or "call", each with a ``label``; or a sign.

    "+" and "*" have any number of parts, and "^" has two. "-" negates its one part, "/" marks a
    factor as a divisor, and "()" is a pair of brackets.
    """

    kind: str
    parts: tuple[Expression, ...] = ()
    label: str = ""

    def value(self, point: Mapping[str, float]) -> float | None:
        """The value at ``point``, or None where there is no finite one."""
        try:
            value = self.compute(point)
        except (ArithmeticError, ValueError):
            return None
        return value if math.isfinite(value) else None

    def compute(self, point: Mapping[str, float]) -> float:
        match self.kind:
            case "number":
                return float(self.label)
            case "variable":
                return point[self.label]
            case "constant":
                return CONSTANTS[self.label]
        values = [part.compute(point) for part in self.parts]
        match self.kind:
            case "+":
                return math.fsum(values)
            case "*":
                product = 1.0
                for part, value in zip(self.parts, values, strict=True):
                    product = product / value if part.kind == "/" else product * value
                return product
            case "-":
                return -values[0]
            case "^":
                return math.pow(*values)
            case "call":
                return FUNCTIONS[self.label](*values)
        return values[0]

    @property
    def bare(self) -> Expression:
        """Without the brackets around it."""
        return self.parts[0].bare if self.kind == "()" else self

    @property
    def text(self) -> str:
        """The expression as it was understood, with every product written out."""
        if self.kind == "call":
            return f"{self.label}({'; '.join(part.bare.text for part in self.parts)})"
        texts = [part.text for part in self.parts]
        match self.kind:
            case "+":
                return " + ".join(texts).replace(" + −", " − ")
            case "*":
                return "·".join(texts).replace("·/", "/")
            case "^":
                return "^".join(texts)
            case "()":
                return f"({texts[0]})"
            case "-" | "/":
                return self.kind.replace("-", "−") + texts[0]
        return self.label

    @property
    def latex(self) -> str:
        match self.kind:
            case "number":
                return latex_number(self.label)
            case "+":
                return " + ".join(part.latex for part in self.parts).replace(" + -", " - ")
            case "*":
                below = [part.parts[0] for part in self.parts if part.kind == "/"]
                above = [part for part in self.parts if part.kind != "/"]
                return rf"\frac{{{_row(above)}}}{{{_row(below)}}}" if below else _row(above)
            case "-":
                return "-" + self.parts[0].latex
            case "^":
                return f"{{{self.parts[0].latex}}}^{{{self.parts[1].bare.latex}}}"
            case "()":
                return rf"\left({self.parts[0].latex}\right)"
            case "call":
                inside = [part.bare.latex for part in self.parts]
                if self.label in _LATEX_CALLS:
                    return _LATEX_CALLS[self.label].format(*inside)
                return rf"{latex_upright(self.label)}\left({', '.join(inside)}\right)"
        return re.sub(r"(?:_|(?=\d))(\w+)", r"_{\1}", self.label, count=1)


def bracketed(inner: Expression) -> Expression:
    """In brackets, unless it needs none."""
    return Expression("()", (inner,)) if inner.kind in ("+", "*", "-", "^") else inner


def latex_number(digits: str) -> str:
    return re.sub(r"e\+?(-?)0*(\d+)", r" \\cdot 10^{\1\2}", digits)


def latex_upright(text: str) -> str:
    r"""A unit or a name, in upright letters.

    >>> print(latex_upright("days^m"), latex_upright("pump_1 %"))
    \mathrm{days^{m}} \mathrm{pump\_1\ \%}
    """
    escaped = re.sub(r"[ _%#&$]", r"\\\g<0>", re.sub(r"[\\{}]", "", text))
    return r"\mathrm{" + re.sub(r"\^(-?[\w.]*)", r"^{\1}", escaped) + "}"


def _row(factors: list[Expression]) -> str:
    return r" \cdot ".join(f.latex for f in factors) if factors[1:] else factors[0].bare.latex
