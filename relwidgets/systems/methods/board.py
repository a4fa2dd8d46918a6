"""What a written calculation keeps track of: each symbol, its value, and how both are written."""

from collections.abc import Callable, Container, Iterable
from fractions import Fraction
from functools import reduce
from itertools import count
from typing import Any

from relwidgets.systems import values
from relwidgets.systems.logic import Logic
from relwidgets.systems.methods import formulas
from relwidgets.systems.methods.formulas import Expression, Written, join, sign

Writer = Callable[[str], Written]
MOST_TERMS = 40  # of a sum that is worth writing out
_ROMAN = ["", "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX"]


class Board:
    """Without p, each element's probability is its own symbol, and no numbers are put in."""

    def __init__(self, system: Logic, p: Any) -> None:
        self.numbers = p is not None
        self.symbols = {name: formulas.symbol("p", name) for name in system.elements}
        self._own: dict[Any, Written] = {}
        if p is None:
            import sympy

            p = {name: sympy.Symbol(f"p_{name}") for name in system.elements}
            self._own = {p[name]: self.symbols[name] for name in p}
        read = values.read(system.elements, p)
        if read.shape:
            raise ValueError(
                "p must be one value for each element in a written calculation, not an array. "
                "system.reliability(p) takes arrays."
            )
        self.p, self.q, self.one, self.finish = read.p, read.q, read.one, read.finish
        self.symbolic = isinstance(self.one, dict)

    def block(self, p: Any, q: Any) -> str:
        """Name a block that stands for several elements, with a Roman numeral."""
        name = numeral(self.symbols)
        self.symbols[name], self.p[name], self.q[name] = formulas.symbol("R", name), p, q
        return name

    def multiply(self, factors: Iterable[Any]) -> Any:
        def times(a: Any, b: Any) -> Any:
            values.check_size(result := a * b)
            return result

        return reduce(times, factors, self.one)

    def add(self, terms: Iterable[Any]) -> Any:
        return sum(terms, self.one * 0)

    def alike(self, names: Iterable[str]) -> bool:
        first, *rest = (self.p[name] for name in names)
        return all(first == other for other in rest)

    def equation(
        self, left: Written, build: Callable[[Writer], Expression], result: Any
    ) -> tuple[Written, ...]:
        """left = the formula in symbols = the same with the numbers put in = the result."""
        sides = [build(self.symbols.__getitem__)]
        if self.numbers:
            sides += [build(lambda name: self.factor(self.p[name])), self.write(result)]
        return formulas.equation(left, *sides)

    def factor(self, value: Any) -> Written:
        """A value, in brackets if it is a sum."""
        pieces = self.write(value)
        return join(formulas.bracket(pieces) if len(pieces) > 1 else pieces)

    def answer(self, value: Any) -> list[Expression | None]:
        """The last sides of an equation: the value, and a fraction as a decimal too."""
        if self.symbolic:
            return [self.write(value) if len(value) <= MOST_TERMS else None]
        return [self.write(value), [formulas.number(float(self.finish(value)))]]

    def write(self, value: Any) -> Expression:
        value = self.finish(value)
        if not self.symbolic:
            return [formulas.number(value)]
        import sympy

        def degree(term: Any) -> tuple[int, str]:
            powers = term.as_coeff_Mul()[1].as_powers_dict()
            whole = (int(n) for base, n in powers.items() if base.is_Symbol and n.is_Integer)
            return sum(whole), str(term.as_coeff_Mul()[1])

        pieces: Expression = []
        for term in sorted(sympy.Add.make_args(value), key=degree):
            negative = term.could_extract_minus_sign()
            signs = (" + ", " − ") if pieces else ("", "−")
            pieces.append(sign(signs[negative]) + self._term(-term if negative else term))
        return pieces

    def _term(self, term: Any) -> Written:
        import sympy

        def spelt(x: Any) -> str:
            """As a student writes it: λ for lambda, and no stars."""
            letters = {s: sympy.Symbol(sympy.pretty(s, use_unicode=True)) for s in x.free_symbols}
            return str(x.xreplace(letters)).replace("**", "^").replace("*", " ").replace("-", "−")

        factors = []
        for factor in term.as_ordered_factors():
            base, exponent = factor.as_base_exp()
            if factor.is_Number:
                exact = factor.is_Rational
                factors.append(formulas.number(Fraction(str(factor)) if exact else float(factor)))
            elif base.is_Symbol and exponent.is_Integer and exponent > 0:
                written = self._own.get(base) or Written(sympy.latex(base), spelt(base))
                factors.append(formulas.power(written, int(exponent)))
            else:
                factors.append(Written(sympy.latex(factor), spelt(factor)))
        return join(formulas.product(factors))


def numeral(taken: Container[str]) -> str:
    """The first of I, II, III, … that is not taken."""
    numerals = ("X" * (k // 10) + _ROMAN[k % 10] if k < 40 else f"B{k}" for k in count(1))
    return next(name for name in numerals if name not in taken)


def opposite(factor: Written) -> Written:
    """(1 − factor)"""
    return join(formulas.bracket(formulas.complement([factor])))
