"""The kinds of system: each is a kind of ``Logic`` with the methods of ``System``.

``building`` has the calls that make them.
"""

from dataclasses import dataclass
from typing import Any

from relwidgets.systems.fault_tree import FaultTree
from relwidgets.systems.logic import Fixed, InParallel, InSeries, Linked, Logic, Single, Voting
from relwidgets.systems.logic import Link as Link
from relwidgets.systems.names import name_of
from relwidgets.systems.system import System


class _Concrete(System):
    def _system_of(self, logic: Logic) -> System:
        return as_system(logic)


class Element(Single, _Concrete):
    """One element, known by its ``name``."""

    parts: tuple[()]


class Constant(Fixed, _Concrete):
    """``ALWAYS`` is a plain wire, which always passes the signal; ``NEVER`` is a gap.

    They are systems with no elements, whose R is 1 and 0. Use one as a part, such as a wire in a
    ``network``. ``System.given`` returns one when nothing is left to chance. Taught in lecture 5.

    Examples
    --------
    >>> import relwidgets as rw
    >>> rw.parallel("a", "b").given(working="a") is rw.ALWAYS
    True
    >>> rw.series("a", rw.NEVER).reliability(0.9)
    0.0
    """

    parts: tuple[()]


@dataclass(frozen=True, eq=False, repr=False)
class Series(InSeries, _Concrete):
    """Works while all of its ``parts`` do."""

    parts: tuple[System, ...]


@dataclass(frozen=True, eq=False, repr=False)
class Parallel(InParallel, _Concrete):
    """Works while at least one of its ``parts`` does."""

    parts: tuple[System, ...]


@dataclass(frozen=True, eq=False, repr=False)
class MOfN(Voting, _Concrete):
    """Works while at least ``m`` of its ``parts`` do."""

    parts: tuple[System, ...]


class Network(Linked, _Concrete):
    """Works while working ``links`` lead from the ``source`` to the ``sink``."""

    parts: tuple[System, ...]


ALWAYS, NEVER = Constant(True), Constant(False)


def as_system(part: Any) -> System:
    """The system that a name, a fault tree, bare logic or a system stands for."""
    if isinstance(part, str | int):  # the usual case, and the quickest to tell
        return Element(name_of(part))
    if isinstance(part, Logic):
        return part.fold(_with_methods) if not isinstance(part, System) else part
    return part.system if isinstance(part, FaultTree) else Element(name_of(part))


def _with_methods(part: Logic, inner: list[System]) -> System:
    match part:
        case Single():
            return Element(part.name)
        case Fixed():
            return ALWAYS if part.value else NEVER
        case Voting():
            return MOfN(part.m, tuple(inner))
        case Linked():
            return Network(part._relinked(inner), part.source, part.sink)
    return (Series if isinstance(part, InSeries) else Parallel)(tuple(inner))
