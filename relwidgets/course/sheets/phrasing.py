"""Writing worked solutions: a text with this student's numbers in it, and the methods' steps."""

import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from fractions import Fraction
from math import floor, log10
from string import Template
from textwrap import dedent
from typing import Any

from relwidgets.checking import tex
from relwidgets.systems.methods.working import Working
from relwidgets.systems.names import natural
from relwidgets.systems.structure import Parallel, Series
from relwidgets.systems.system import System
from relwidgets.wording import in_words


class _Blanks(Template):
    delimiter = "@"


def with_values(**values: Any) -> Callable[..., Callable[[], str]]:
    r"""A writer of solutions, in whose text ``@name`` stands for one of ``values``.

    The writer takes Markdown, and any further values. Nothing is written until the solution is
    asked for, so it costs grading nothing. Numbers are set by ``digits``, and belong between
    dollar signs. A value that is slow to find may be a function, which is called only then.

    >>> work = with_values(p=0.9)
    >>> print(work("Both must work: $$R = @p^2 = @r$$", r=0.9**2)())
    Both must work:
    <BLANKLINE>
    $$R = 0.9^2 = 0.81$$
    """

    def work(text: str, **more: Any) -> Callable[[], str]:
        def solution() -> str:
            template, known = _Blanks(_paragraphs(text)), values | more
            filled = {name: _written(known[name]) for name in template.get_identifiers()}
            return re.sub(r"\n{3,}", "\n\n", template.substitute(filled)).strip()

        return solution

    return work


def _written(value: Any) -> str:
    value = value() if callable(value) else value
    return value if isinstance(value, str) else digits(value)


def _paragraphs(text: str) -> str:
    """Undo the source's indents and line breaks, and give each display a paragraph of its own."""
    blocks = (block.strip() for block in re.split(r"\n\n|(\$\$[^$]*\$\$)", dedent(text)) if block)
    return "\n\n".join(x if x.startswith(("|", "```")) else " ".join(x.split()) for x in blocks)


def digits(value: float | Fraction) -> str:
    r"""A number in LaTeX, to six digits; near 1, to as many more as its distance from 1 needs.

    >>> print(digits(2 / 3), digits(0.99987654321), digits(17724.5385), digits(Fraction(5, 6)))
    0.666667 0.99987654 17\,724.5 \tfrac{5}{6}
    """
    if isinstance(value, Fraction) and value.denominator > 1:
        return rf"{'-' * (value < 0)}\tfrac{{{abs(value.numerator)}}}{{{value.denominator}}}"
    nines = floor(-log10(1 - value)) if 0.9 < value < 1 else 0
    return tex(float(f"{float(value):.{max(6, 5 + nines)}g}"))


def added(values: Iterable[Any]) -> str:
    """The terms of a sum, each with its sign.

    >>> added([0.5, -1 / 3, 2])
    '0.5 - 0.333333 + 2'
    """
    return " + ".join(map(_written, values)).replace("+ -", "- ")


def multiplied(values: Iterable[Any]) -> str:
    r"""The factors of a product.

    >>> print(multiplied([0.5, "(1 - q)"]))
    0.5 \cdot (1 - q)
    """
    return r" \cdot ".join(map(_written, values))


def substituted(formula: str, values: Mapping[str, Any]) -> str:
    r"""A formula with numbers in place of its symbols, and a dot where two would touch.

    >>> print(substituted("3q_z p^2", {"q_z": 0.1, "p": 0.7}))
    3 \cdot 0.1 \cdot 0.7^2
    """
    symbol = "|".join(map(re.escape, sorted(values, key=len, reverse=True)))
    marked = re.sub(symbol, lambda found: f"<{digits(values[found[0]])}>", formula)
    return re.sub("[<>]", "", re.sub(r"(?<=[\d>]) ?<", r" \\cdot <", marked))


def table(header: Sequence[str], rows: Iterable[Sequence[Any]]) -> str:
    """A Markdown table. Text stays as it is, and numbers are typeset.

    >>> print(table(["Part", "$p$"], [("fan", 2 / 3)]))
    | Part | $p$ |
    | --- | --- |
    | fan | $0.666667$ |
    """
    cells = ([x if isinstance(x, str) else f"${digits(x)}$" for x in row] for row in rows)
    return "\n".join(f"| {' | '.join(row)} |" for row in [header, ["---"] * len(header), *cells])


def braced(sets: Iterable[Iterable[str]]) -> str:
    """Paths or cuts, as a student writes them.

    >>> braced([{"b", "a"}, {"c"}])
    '{a, b}, {c}'
    """
    return ", ".join("{" + ", ".join(sorted(names, key=natural)) + "}" for names in sets)


def sketch(system: System) -> str:
    """A series-parallel diagram in a line: a dash joins blocks in series, and ∥ in parallel.

    >>> import relwidgets as rw
    >>> sketch(rw.series("a", rw.parallel("b", "c")))
    'a – (b ∥ c)'
    """
    if not isinstance(system, Series | Parallel):
        [name] = system.elements
        return name
    between = " – " if isinstance(system, Series) else " ∥ "
    return between.join(f"({sketch(x)})" if x.parts else sketch(x) for x in system.parts)


def steps(working: Working) -> str:
    """The steps of one of the library's methods, such as ``system.by_cuts(p)``, as Markdown."""
    blocks = []
    for step in working.steps:
        blocks += [step.text, *(f"$${line.latex}$$" for line in step.lines)]
    return "\n\n".join(blocks)


def any_p(name: str = "p") -> Any:
    """The letter to give the library's methods where the answer is a formula."""
    import sympy

    return sympy.Symbol(name)


def expanded(formula: Any) -> str:
    """A polynomial in LaTeX, multiplied out, from its lowest power up.

    >>> expanded(1 - (1 - any_p()) ** 2)
    '2 p - p^{2}'
    """
    import sympy

    return sympy.latex(sympy.expand(formula), order="rev-grlex")


def case(system: System, p: Any, name: str, working: Any = (), failed: Any = ()) -> str:
    """One case of a decomposition: the diagram that is left, and its reduction to ``name``.

    ``p`` is one reliability for all elements, or a mapping by name. What is left must reduce.
    """
    rest = system.given(working=working, failed=failed)
    idle = [x for x in system.elements if x not in {*rest.elements, *working, *failed}]
    subject = "element {} no longer matters" if len(idle) == 1 else "elements {} no longer matter"
    dropped = f"Then {subject.format(in_words(idle))}. " if idle else ""
    legend = " (– for series, ∥ for parallel)" if rest.parts else " alone"
    if isinstance(p, dict):
        p = {x: p[x] for x in rest.elements}
    *merges, last = rest.reduce(p).steps
    result = last.lines[-1].latex.rpartition(" = ")[2]
    return (
        f"{dropped}What is left is **{sketch(rest)}**{legend}.\n\n"
        f"{steps(Working('', tuple(merges), None))}\n\n"
        f"One block is left, so ${name} = {result}$."
    )
