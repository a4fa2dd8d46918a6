"""A small parser for arithmetic. Text is never given to ``eval``, or to sympy, which uses it.

All arithmetic is in floats, so that even 9^9^9^9 overflows at once instead of running for ever.
"""

import math
import re
from collections.abc import Callable, Collection, Mapping
from typing import NamedTuple

from relwidgets.checking.result import Unreadable, quote
from relwidgets.checking.tokens import Token, UnknownName, spellings, tidy, tokens

MAX_DEPTH = 40

_CONSTANTS = {"e": math.e, "π": math.pi}
_FUNCTIONS: dict[str, Callable[[float], float]] = {
    "exp": math.exp,
    "ln": math.log,
    "sqrt": math.sqrt,
    "Γ": math.gamma,
    "abs": abs,
}
_NAMES = {name.casefold(): name for name in (*_CONSTANTS, *_FUNCTIONS)}
_NAMES |= {"pi": "π", "log": "ln", "√": "sqrt", "gamma": "Γ"}


class Expression(NamedTuple):
    """``text`` is the expression as it was understood, with every product written out."""

    text: str
    compute: Callable[[Mapping[str, float]], float]

    def value(self, point: Mapping[str, float]) -> float | None:
        """The value at ``point``, or None where there is no finite one."""
        try:
            value = self.compute(point)
        except (ArithmeticError, ValueError):
            return None
        return value if math.isfinite(value) else None


def parse(text: str, variables: Collection[str] = ()) -> Expression:
    """Read a formula, or raise ``Unreadable``.

    >>> formula = parse("R = p³(3−2p)", ["p"])
    >>> formula.text, formula.value({"p": 0.5})
    ('p^3·(3 − 2·p)', 0.25)
    """
    names = _NAMES | {spelling: name for name in variables for spelling in spellings(name)}
    try:
        parser = _Parser(list(tokens(tidy(text), names)), variables)
    except UnknownName as unknown:
        as_typed = re.search(re.escape(str(unknown)), text, re.IGNORECASE)
        word = as_typed[0] if as_typed else str(unknown)
        if variables:
            raise unknown_variable(word, variables) from None
        raise Unreadable(f"{quote(word)} is not a number.") from None
    expression = parser.sum()
    parser.expect("end")
    return expression


def unknown_variable(name: str, variables: Collection[str]) -> Unreadable:
    return Unreadable(f"Unknown variable {quote(name)}. Use only {', '.join(variables)}.")


class _Parser:
    """Recursive descent: a sum of products of signed powers of atoms."""

    def __init__(self, tokens: list[Token], variables: Collection[str]) -> None:
        self.tokens = tokens[::-1]
        self.variables = variables
        self.depth = 0

    @property
    def next(self) -> Token:
        return self.tokens[-1]

    def take(self, *kinds: str) -> str:
        return self.tokens.pop().text if self.next.kind in kinds else ""

    def expect(self, kind: str) -> None:
        if self.next.kind != kind:
            if {kind, self.next.kind} == {")", "end"}:
                raise Unreadable("The brackets do not match.")
            raise self.surprise()
        self.tokens.pop()

    def surprise(self) -> Unreadable:
        if self.next.kind == "end":
            return Unreadable("The text ends where a number or a variable should follow.")
        return Unreadable(f"Something is missing before {quote(self.next.text)}.")

    def refuse_if_joined(self, example: str) -> None:
        if self.next.kind in ("name", "(") and not self.next.spaced:
            raise Unreadable(f"This could be read two ways. Add brackets, as in {example}.")

    def sum(self) -> Expression:
        first = self.product()
        text, terms = first.text, [(1, first)]
        while sign := self.take("+", "-"):
            term = self.product()
            text += f" {sign.replace('-', '−')} {term.text}"
            terms.append((-1 if sign == "-" else 1, term))
        return Expression(text, lambda at: math.fsum(s * term.compute(at) for s, term in terms))

    def product(self) -> Expression:
        first = self.signed()
        text, factors = first.text, [(False, first)]
        while (sign := self.take("*", "/")) or self.next.kind in ("name", "("):
            factor = self.signed()
            if sign == "/":
                self.refuse_if_joined("1/(2k) or (1/2)k")
            text += ("/" if sign == "/" else "·") + factor.text
            factors.append((sign == "/", factor))

        def compute(at: Mapping[str, float]) -> float:
            value = 1.0
            for divides, factor in factors:
                value = value / factor.compute(at) if divides else value * factor.compute(at)
            return value

        return Expression(text, compute)

    def signed(self) -> Expression:
        self.depth += 1
        if self.depth > MAX_DEPTH:
            raise Unreadable(f"This is nested too deeply: the limit is {MAX_DEPTH} levels.")
        sign = self.take("+", "-")
        inner = self.signed() if sign else self.power()
        self.depth -= 1
        return Expression("−" + inner.text, lambda at: -inner.compute(at)) if sign == "-" else inner

    def power(self) -> Expression:
        base = self.atom()
        if not self.take("^"):
            return base
        negative = self.next.kind == "-"
        exponent = self.signed()
        if negative and not exponent.text.endswith(")"):
            self.refuse_if_joined("e^(-λt)")
        return Expression(
            f"{base.text}^{exponent.text}",
            lambda at: math.pow(base.compute(at), exponent.compute(at)),
        )

    def atom(self) -> Expression:
        if digits := self.take("number"):
            return Expression(digits, lambda at: float(digits))
        if self.take("("):
            inner = self.sum()
            self.expect(")")
            bare = inner.text.replace(".", "").isalnum()
            return Expression(inner.text if bare else f"({inner.text})", inner.compute)
        name = self.take("name")
        if name in self.variables:
            return Expression(name, lambda at: at[name])
        if name in _CONSTANTS:
            return Expression(name, lambda at: _CONSTANTS[name])
        if name in _FUNCTIONS:
            return self.call(name)
        raise self.surprise()

    def call(self, name: str) -> Expression:
        if self.next.kind == "(":
            argument = self.atom()
        else:
            argument = self.signed()
            self.refuse_if_joined("sqrt(2k) or exp(-λt)")
        text = argument.text if argument.text.startswith("(") else f"({argument.text})"
        return Expression(name + text, lambda at: _FUNCTIONS[name](argument.compute(at)))
