"""A small parser for arithmetic."""

from collections.abc import Collection, Mapping

from relwidgets.checking.reading.forks import Fork, every_reading, two_ways
from relwidgets.checking.reading.signs import ARGUMENTS, CONSTANTS, EXTREMES, NAMES
from relwidgets.checking.reading.tidy import tidy
from relwidgets.checking.reading.tokens import Token, spellings, tokens
from relwidgets.checking.reading.tree import Expression, bracketed
from relwidgets.checking.result import Unreadable, quote

MAX_DEPTH = 40

Meanings = Mapping[str, Expression]
"""What each spelling of a variable stands for."""


def parse(text: str, variables: Collection[str] = ()) -> Expression:
    """An expression that stands alone and has one meaning. Raises ``Unreadable`` for any other.

    >>> formula = parse("p³(3−2p)", ["p"])
    >>> formula.text, formula.value({"p": 0.5})
    ('p^3·(3 − 2·p)', 0.25)
    """
    found = every_reading(lambda fork: expression(tidy(text), meanings(variables), fork))
    if len(found) > 1:
        raise two_ways(reading.text for reading in found)
    return found[0]


def meanings(variables: Collection[str]) -> dict[str, Expression]:
    return {s: Expression("variable", (), name) for name in variables for s in spellings(name)}


def expression(text: str, known: Meanings, fork: Fork) -> Expression:
    """One reading of tidy text."""
    names = NAMES | {spelling: spelling for spelling in known}
    parser = _Parser(list(tokens(text, names, fork)), known, fork)
    found = parser.sum()
    parser.expect("end")
    return found


def _joined(kind: str, parts: list[Expression]) -> Expression:
    return Expression(kind, tuple(parts)) if len(parts) > 1 else parts[0]


class _Parser:
    """Recursive descent: a sum of products of signed powers of atoms."""

    def __init__(self, tokens: list[Token], known: Meanings, fork: Fork) -> None:
        self.tokens = tokens[::-1]
        self.known = known
        self.fork = fork
        self.depth = 0
        self.last = ""  # the kind of the token before the next

    @property
    def next(self) -> Token:
        return self.tokens[-1]

    def take(self, *kinds: str) -> str:
        if self.next.kind not in kinds:
            return ""
        self.last = self.tokens.pop().kind
        return self.last

    def expect(self, kind: str) -> None:
        if not self.take(kind):
            if {kind, self.next.kind} == {")", "end"}:
                raise Unreadable("The brackets do not match.")
            raise self.surprise()

    def surprise(self) -> Unreadable:
        if self.next.kind == "end":
            return Unreadable("The text ends where a number or a variable should follow.")
        return Unreadable(f"Something is missing before {quote(self.next.text)}.")

    def sum(self) -> Expression:
        terms = [self.product()]
        while sign := self.take("+", "-"):
            term = self.product()
            terms.append(Expression("-", (term,)) if sign == "-" else term)
        return _joined("+", terms)

    def product(self) -> Expression:
        factors = [self.signed()]
        while (sign := self.take("*", "/")) or self.factor_follows():
            factor = self.signed()
            factors.append(Expression("/", (self.run(factor, "1/2k"),)) if sign == "/" else factor)
        return _joined("*", factors)

    def factor_follows(self) -> bool:
        """Whether a product goes on unsigned. A closing number, as in (1−p)2, may be a power."""
        if self.next.kind != "number":
            return self.next.kind in ("name", "(")
        after = self.tokens[-2]
        goes_on = after.kind in ("name", "(", "^", "!") or "." in self.next.text
        return goes_on and (self.last != "number" or (self.next.spaced and after.kind == "^"))

    def run(self, first: Expression, doubt: str, signs: tuple[str, ...] = ()) -> Expression:
        """``first``, or in the other reading all the factors that are written close after it."""
        factors = [first]
        while self.next.kind in ("name", "(", *signs) and not self.next.spaced:
            if "e" in (token.text for token in self.tokens[-2:]) or not self.fork(doubt):
                break  # in e^-at·e^-bt, a new power has begun
            divides = self.take(*signs) == "/"
            factors.append(Expression("/", (self.signed(),)) if divides else self.signed())
        return bracketed(_joined("*", factors)) if factors[1:] else first

    def signed(self) -> Expression:
        self.depth += 1
        if self.depth > MAX_DEPTH:
            raise Unreadable(f"This is nested too deeply: the limit is {MAX_DEPTH} levels.")
        sign = self.take("+", "-")
        inner = self.signed() if sign else self.power()
        self.depth -= 1
        return Expression("-", (inner,)) if sign == "-" else inner

    def power(self) -> Expression:
        base = self.atom()
        if self.take("!"):
            base = Expression("call", (base,), "factorial")
        elif self.take("%"):
            hundredth = Expression("/", (Expression("number", (), "100"),))
            base = bracketed(Expression("*", (base, hundredth)))
        if not self.take("^"):
            return base
        negative, closed = self.next.kind == "-", self.next.kind == "("
        exponent = self.signed()
        if base.kind == "constant" and not closed:
            exponent = self.run(exponent, "e^-λt", ("*", "/"))
        elif negative and not exponent.text.endswith(")"):
            exponent = self.run(exponent, "e^-λt")
        return Expression("^", (base, exponent))

    def atom(self) -> Expression:
        if self.take("("):
            inner = self.sum()
            self.expect(")")
            return bracketed(inner)
        text = self.next.text
        if not self.take("number", "name"):
            raise self.surprise()
        if self.last == "number":
            return Expression("number", (), text)
        if text in self.known:
            return bracketed(self.known[text])
        return Expression("constant", (), text) if text in CONSTANTS else self.call(text)

    def call(self, name: str) -> Expression:
        if name in ARGUMENTS:
            arguments = []
            for sign in "(" + ";" * (ARGUMENTS[name] - 1):
                self.expect(sign)
                arguments.append(self.sum())
            while name in EXTREMES.values() and self.take(";"):
                arguments.append(self.sum())
            self.expect(")")
            return Expression("call", tuple(arguments), name)
        argument = self.atom() if self.next.kind == "(" else self.run(self.signed(), "ln 2k")
        return Expression("call", (argument,), name)
