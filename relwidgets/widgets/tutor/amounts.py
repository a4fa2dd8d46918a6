"""The values that a student carries from step to step, and the judging of each new one."""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, Literal, NamedTuple

from relwidgets.checking import Formula, Mistake, Number, Probability
from relwidgets.checking.question import Question
from relwidgets.drawing.lettering import literal
from relwidgets.systems import values
from relwidgets.systems.methods import formulas
from relwidgets.systems.system import System
from relwidgets.widgets.remarks import Objection, first


class Amount(NamedTuple):
    """A number or a formula. With the student's rounding it lies from ``low`` to ``high``."""

    exact: Any
    low: Any
    high: Any
    text: str


Blocks = Mapping[str, tuple[Amount, ...]]  # by name: its R, or its Q_z and Q_p
Hints = tuple[list[str], list[str]]  # those on the method, and those that give a result


def amount(exact: Any, typed: float | None = None) -> Amount:
    """A value that goes on as it was typed, so that the diagram matches the student's paper."""
    if values.is_symbolic(exact):
        exact = exact.expand()
        return Amount(exact, exact, exact, written(exact))
    own = exact if typed is None else typed
    text = written(own)
    shown = float(formulas.number(own).latex.replace(r"\cdot 10^{", "e").rstrip("}"))
    return Amount(exact, min(exact, own, shown), max(exact, own, shown), text)


def written(value: Any) -> str:
    """A number, or a formula from its lowest power up, as ``lettering`` text."""
    if not values.is_symbolic(value):
        return formulas.number(value).text
    import sympy

    text = sympy.sstr(sympy.expand(value), order="rev-grlex", full_prec=False)
    text = re.sub(r"_(\w+)", r"_{\1}", text).replace("-", "−")
    text = re.sub(r"\*\*(\d+)", r"^{\1}", text).replace("**", "^")
    return re.sub(r"\b([\d.]+)\*", r"\1", text).replace("*", "\u2009")


@dataclass(frozen=True)
class Givens:
    """The quantities that each block carries, the elements' own values, and any variables."""

    quantities: tuple[str, ...]
    blocks: Blocks
    variables: tuple[str, ...]

    @property
    def three_state(self) -> bool:
        return len(self.quantities) == 2

    @property
    def down(self) -> Literal["open", "failed"]:
        """The word for a block that passes nothing: one that has failed short still does."""
        return "open" if self.three_state else "failed"


def read_givens(system: System, p: Any, q_z: Any, q_p: Any) -> Givens:
    if (q_z is None) != (q_p is None) or (p is not None and q_z is not None):
        raise ValueError("Give either p, or both q_z and q_p for three-state elements.")
    given = {"p": "p" if p is None else p} if q_z is None else {"q_z": q_z, "q_p": q_p}
    tables = [
        {name: _one(key, x) for name, x in values.by_name(key, value, system.elements).items()}
        for key, value in given.items()
    ]
    if q_z is not None:
        system.three_state(*tables)  # refuses q_z + q_p above 1
    symbols = {
        s for table in tables for x in table.values() for s in getattr(x, "free_symbols", ())
    }
    blocks = {name: tuple(amount(table[name]) for table in tables) for name in system.elements}
    return Givens(
        ("R",) if q_z is None else ("Q_z", "Q_p"), blocks, tuple(sorted(map(str, symbols)))
    )


def _one(argument: str, value: Any) -> Any:
    if isinstance(value, str) and value.isidentifier():
        import sympy

        return sympy.Symbol(value)
    checked = values.probability(argument, value)
    if getattr(checked, "ndim", 0):
        raise ValueError(f"{argument} must be one value for each element, not an array.")
    return checked if getattr(checked, "free_symbols", None) else float(checked)


class Recipe(NamedTuple):
    """A rule that rises or falls with all of its inputs, and the same with their values put in."""

    compute: Callable[[list[Any]], Any]
    text: str = ""
    name: str = ""
    message: str = ""  # for a slip


@dataclass(frozen=True)
class Ask:
    """One value to work out from ``inputs``. Any of the ``recipes`` is right."""

    label: str
    reason: str
    inputs: Sequence[Amount]
    recipes: Sequence[Recipe]
    slips: Sequence[Recipe] = ()

    def exact(self, recipe: Recipe) -> Any:
        return recipe.compute([x.exact for x in self.inputs])

    def question(self, recipe: Recipe, variables: Sequence[str], true: Any = None) -> Question:
        true = self.exact(recipe) if true is None else true
        form: Callable[[Any], Any] = str if variables else float
        slips = [Mistake(form(self.exact(x)), x.name, x.message) for x in self.slips]
        if variables:
            return Formula("", str(true), dict.fromkeys(variables, (0.05, 0.95)), mistakes=slips)
        return (Probability if 0 <= true <= 1 else Number)("", true, mistakes=slips)

    def judge(self, given: Any, variables: Sequence[str]) -> tuple[Amount, Recipe]:
        """The value to go on with, and the recipe that gives it; or an ``Objection``."""
        results, accepted = [], []
        for recipe in self.recipes:
            exact, question = self.exact(recipe), self.question(recipe, variables)
            results.append(result := question.judge(answer := question.encode(given)))
            typed = None
            if not variables and result.status not in ("blank", "unreadable"):
                # Whatever follows from the student's own earlier roundings is right too.
                typed = float(question.value(answer))
                ends = zip(*((x.low, x.high) for x in self.inputs), strict=True)
                low, high = sorted(recipe.compute(list(end)) for end in ends)
                result = result or self.question(recipe, (), min(max(typed, low), high)).judge(
                    answer
                )
            if result:
                accepted.append((0 if typed is None else abs(typed - exact), typed, recipe))
        if accepted:
            _, typed, recipe = min(accepted, key=lambda found: found[0])
            return amount(self.exact(recipe), typed), recipe
        result = min(results, key=lambda result: result.status == "wrong")
        if result.status == "blank":
            raise first(f"Type {self.label} in its box, and press Enter.")
        which = f"{self.label}: " if self.label.startswith("Q") else ""  # one of two boxes
        raise Objection(which + _lettered(result.advice), status=result.status)


@dataclass(frozen=True)
class Task:
    """The values that are asked for next. ``marked`` are the blocks concerned."""

    prompt: str
    asks: Sequence[Ask]
    marked: Sequence[str] = ()
    known: Mapping[str, Any] = field(default_factory=dict)  # names that a formula may use

    def spelt_out(self, given: Any) -> Any:
        """A typed formula, with the blocks' names and q replaced by what they stand for."""
        if not (isinstance(given, str) and self.known):
            return given
        label, equals, formula = given.rpartition("=")
        name = re.compile(r"(?<![A-Z_])(?:R_?)?\{?([IVX]+)\}?(?![A-Z])|(?<![s_])(q)(?![_zr])")

        def value(match: re.Match[str]) -> str:
            found = self.known.get(match[1] or match[2])
            return match[0] if found is None else f"({found})"

        return label + equals + name.sub(value, formula)

    def hints(self) -> Hints:
        """The reasoning, then the formula with the values put in, then the result."""
        sums = [f"{ask.label} = {ask.recipes[0].text}" for ask in self.asks]
        results = [f"{ask.label} = {written(ask.exact(ask.recipes[0]))}" for ask in self.asks]
        reasons = " ".join(ask.reason for ask in self.asks)
        return [reasons], list(dict.fromkeys(" and ".join(x) + "." for x in (sums, results)))

    def using(self, givens: Givens, blocks: Blocks) -> "Task":
        """This task, where a formula in p may be written with q and with the merged blocks."""
        if not givens.variables or givens.three_state:
            return self
        known = {name: x[0].exact for name, x in blocks.items() if name not in givens.blocks}
        if givens.variables == ("p",):
            known["q"] = "1-p"
        return replace(self, known=known)


def _lettered(advice: str) -> str:
    return re.sub(r"\b([qQ])\\_([zp])\b", r"\1_\2", literal(advice))
