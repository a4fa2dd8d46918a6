"""The elements' probabilities, in the arithmetic that they were given in.

Floats and arrays are evaluated by numpy, Fractions exactly, and sympy expressions as polynomials.
"""

import sys
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from numbers import Rational
from typing import Any

import numpy as np

from relwidgets import arguments
from relwidgets.systems import limits
from relwidgets.systems.decision import DecisionDiagram
from relwidgets.systems.names import known, listing

_ALLOWED = "a probability from 0 to 1"


@dataclass
class Values:
    """p and q by name. With a ``shape`` they are flat float arrays; without, they are exact."""

    p: dict[str, Any]
    q: dict[str, Any]
    one: Any
    finish: Callable[[Any], Any]  # from the arithmetic's own form to the one the caller expects
    shape: tuple[int, ...] | None = None

    def chance(self, diagram: DecisionDiagram, works: bool) -> Any:
        """R of the diagram, or Q."""
        return self.finish(self.raw_chance(diagram, works))

    def raw_chance(self, diagram: DecisionDiagram, works: bool) -> Any:
        if self.shape is not None:
            return diagram.chance(self.p if works else self.q, self.one.size, works)
        decompose, zero = self.decomposer(), self.one * 0
        return diagram.fold((zero, self.one) if works else (self.one, zero), decompose)

    def decomposer(self) -> Callable[[str, Any, Any], Any]:
        """The exact decomposition formula, with a watch on the growth of polynomials."""
        spent = 0

        def decompose(name: str, failed: Any, working: Any) -> Any:
            nonlocal spent
            if failed is working:
                return failed
            result = failed + self.p[name] * (working - failed)
            spent += check_size(result)
            if spent > 300 * limits.FORMULA_TERMS:
                raise _too_long()
            return result

        return decompose


def check_size(value: Any) -> int:
    terms = len(value) if isinstance(value, dict) else 1  # a polynomial is a dict of its terms
    if terms > limits.FORMULA_TERMS:
        raise _too_long()
    return terms


def _too_long() -> limits.TooLarge:
    return limits.TooLarge(
        f"The formula is too long to work out (the limit is {limits.FORMULA_TERMS:,} terms, and "
        "a few seconds). Give floats or arrays, or use fewer different symbols."
    )


def labelled(given: Any, elements: Sequence[str]) -> Any:
    """A pandas Series whose labels are the names of elements is a mapping, and not a sweep."""
    is_series = hasattr(given, "iloc") and given.ndim == 1
    if is_series and elements and set(elements) <= set(given.index):
        return given.to_dict()
    return given


def by_name(argument: str, given: Any, elements: Sequence[str]) -> dict[str, Any]:
    """One value for all elements, or a mapping that names each of them and nothing else."""
    if not isinstance(given, Mapping):
        return dict.fromkeys(elements, given)
    found = dict(zip(known(argument, list(given), elements), given.values(), strict=True))
    if len(found) < len(given):
        raise ValueError(f"{argument} names an element twice, as a number and as text.")
    if missing := [name for name in elements if name not in found]:
        raise ValueError(f"{argument} has no value for {listing(missing)}. Each element needs one.")
    return {name: found[name] for name in elements}


def either(p: Any, q: Any) -> tuple[str, Any]:
    """The name and the value of the one that was given."""
    if (p is None) == (q is None):
        raise ValueError(
            "Give either p, the probability that an element works, or q=, the probability that "
            f"it has failed; not p={p!r} with q={q!r}."
        )
    return ("p", p) if q is None else ("q", q)


def read(elements: Sequence[str], p: Any = None, q: Any = None) -> Values:
    (values,) = read_all(elements, **dict([either(p, q)]))
    if q is not None:
        values.p, values.q = values.q, values.p
    return values


def read_all(elements: Sequence[str], **given: Any) -> list[Values]:
    """Read several arguments in one common arithmetic."""
    given = {argument: labelled(value, elements) for argument, value in given.items()}
    tables = {argument: by_name(argument, value, elements) for argument, value in given.items()}
    checked = {}  # by identity: a value that all elements share is converted once
    for argument, value in given.items():
        if isinstance(value, Mapping):
            for name, item in tables[argument].items():
                checked[id(item)] = probability(f"{argument}[{name!r}]", item)
        else:
            checked[id(value)] = probability(argument, value)
            if isinstance(value, list | tuple) and len(value) == len(elements) > 1:
                _warn_of_list(argument, value, elements)
    items = list(checked.values())
    shape = None
    if any(map(is_symbolic, items)):
        converted, one, finish = _polynomials(items)
    elif all(isinstance(x, Rational) for x in items) and Fraction in map(type, items):
        converted, one, finish = [Fraction(x) for x in items], Fraction(1), Fraction
    else:
        converted, shape = _arrays(items)
        one = np.ones(shape).ravel()

        def finish(x: Any) -> Any:
            return x.reshape(shape) if shape else float(x[0])

    p = dict(zip(checked, converted, strict=True))
    q = {key: one - value for key, value in p.items()}

    def named(side: dict[int, Any], table: dict[str, Any]) -> dict[str, Any]:
        return {name: side[id(value)] for name, value in table.items()}

    return [Values(named(p, x), named(q, x), one, finish, shape) for x in tables.values()]


def _warn_of_list(argument: str, given: Sequence[Any], elements: Sequence[str]) -> None:
    pairs = [f'"{name}": {value}' for name, value in zip(elements[:3], given, strict=False)]
    arguments.warn(
        "A list gives one result for each of its values, with all elements alike: to give each "
        f"element its own {argument}, write {{{', '.join(pairs)}{', …' * (len(given) > 3)}}}."
    )


def is_symbolic(value: Any) -> bool:
    sympy = sys.modules.get("sympy")  # whoever has a symbol has imported sympy already
    return sympy is not None and isinstance(value, sympy.Expr)


def probability(argument: str, value: Any) -> Any:
    """Check one probability, or an array of them, and keep an exact one exact."""
    if is_symbolic(value) and value.free_symbols:
        return value
    if isinstance(value, tuple) and len(value) == 2 and value[0] == 0 and type(value[1]) is int:
        arguments.probability(argument, value)  # 0,9 with a decimal comma
    if hasattr(value, "hazard"):
        raise ValueError(
            f"{argument} must be {_ALLOWED}, not the law {value!r}. For laws, use "
            "system.lifetime(laws).reliability(t)."
        )
    floats = arguments.numbers(argument, value, _ALLOWED, lambda x: (x >= 0) & (x <= 1))
    return value if is_symbolic(value) or isinstance(value, Fraction | int) else floats


def _arrays(items: list[Any]) -> tuple[list[Any], tuple[int, ...]]:
    arrays = [np.asarray(item, dtype=float) for item in items]
    shapes = sorted({array.shape for array in arrays})
    try:
        shape = np.broadcast_shapes(*shapes)
    except ValueError:
        raise ValueError(
            f"The arrays of probabilities must have the same shape, not {listing(shapes)}."
        ) from None
    return [(x if x.shape == shape else np.broadcast_to(x, shape)).ravel() for x in arrays], shape


def _polynomials(items: list[Any]) -> tuple[list[Any], Any, Callable[[Any], Any]]:
    """Decimals are worked as fractions, so that terms which should cancel do."""
    import sympy

    if any(np.ndim(item) for item in items):
        raise ValueError("Give the probabilities as symbols or as arrays, not both at once.")
    given = [sympy.S(float(x) if isinstance(x, np.ndarray) else x) for x in items]
    decimal = any(x.has(sympy.Float) for x in given)

    # Whatever is not a polynomial, such as exp(−λt), is carried along as one more variable.
    whole = [x for x in dict.fromkeys(given) if not (x.is_Number or _is_plain_polynomial(x))]
    stand_in = {x: sympy.Dummy() for x in whole}
    exact = [stand_in.get(x, x) for x in given]
    exact = [x.xreplace({f: sympy.Rational(str(f)) for f in x.atoms(sympy.Float)}) for x in exact]
    symbols = sorted(set().union(*(x.free_symbols for x in exact)), key=str) or [sympy.Dummy()]
    fractional = any(not r.is_Integer for x in exact for r in x.atoms(sympy.Rational))
    ring = sympy.ring(symbols, sympy.QQ if fractional else sympy.ZZ)[0]
    back = {dummy: x for x, dummy in stand_in.items()}

    def finish(polynomial: Any) -> Any:
        result = polynomial.as_expr()
        if decimal:
            fractions = (x for x in result.atoms(sympy.Rational) if not x.is_Integer)
            result = result.xreplace({x: sympy.Float(x) for x in fractions})
        return result.xreplace(back).expand(power_exp=False, log=False) if back else result

    return [ring(x) for x in exact], ring.one, finish


def _is_plain_polynomial(value: Any) -> bool:
    polynomial = value.as_poly(*value.free_symbols) if value.free_symbols else None
    return polynomial is not None and all(c.is_Number for c in polynomial.coeffs())
