"""A calculation written out. It is plain data: ``drawing`` decides how it looks."""

from dataclasses import dataclass, field
from typing import Any

from relwidgets.displayable import Displayable
from relwidgets.systems.methods.formulas import Written, unmarked


@dataclass(frozen=True)
class StateTable:
    """Plain text cells. ``working[i]`` names the elements that work in row i."""

    header: tuple[str, ...]
    rows: tuple[tuple[str, ...], ...]
    working: tuple[frozenset[str], ...]

    def __str__(self) -> str:
        rows = [self.header, *self.rows]
        widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
        return "\n".join("  ".join(map(str.ljust, row, widths)).rstrip() for row in rows)


@dataclass(frozen=True)
class Step:
    """A sentence in Markdown; then any diagram, table and lines of formulas, in that order."""

    text: str
    lines: tuple[Written, ...] = ()
    system: Any = None  # a System, in the steps that a System hands out
    caption: str = ""
    highlight: frozenset[str] = field(default_factory=frozenset)
    table: StateTable | None = None

    @property
    def plain(self) -> str:
        """The sentence without its markup."""
        return unmarked(self.text)

    def __str__(self) -> str:
        below = [] if self.system is None else [f"{self.caption}: {self.system!r}"]
        below += str(self.table or "").splitlines() + [line.text for line in self.lines]
        return "\n".join([self.plain, *(f"     {line}" for line in below)])


@dataclass(frozen=True, repr=False)
class Working(Displayable):
    """A method written out, as by ``System.reduce``. A notebook shows it with its diagrams.

    Taught in lecture 5.

    Attributes
    ----------
    title : str
        The method.
    steps : tuple of Step
        Each has a sentence, ``.text``, and may have a ``.system``, a ``.table`` and ``.lines`` of
        formulas.
    reliability
        The R that the steps arrive at; None if a reduction stalls.

    Examples
    --------
    >>> import relwidgets as rw
    >>> working = rw.parallel("a", "b").reduce(0.5)
    >>> len(working.steps), working.reliability
    (2, 0.75)
    """

    title: str
    steps: tuple[Step, ...]
    reliability: Any

    def __repr__(self) -> str:
        return "\n\n".join([self.title, *(f"{k}. {step}" for k, step in enumerate(self.steps, 1))])
