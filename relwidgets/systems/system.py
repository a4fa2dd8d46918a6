"""What every system can do. Each method hands over to the module that holds its mathematics."""

from __future__ import annotations

from abc import abstractmethod
from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import Any

from relwidgets.displayable import Displayable
from relwidgets.lifetimes.law import Law
from relwidgets.systems import conditioning, importance, minimal, simulation, three_state, values
from relwidgets.systems.compiler import diagram_of
from relwidgets.systems.decision import DecisionDiagram
from relwidgets.systems.lifetime import SystemLaw
from relwidgets.systems.logic import Logic
from relwidgets.systems.methods import (
    decomposition,
    enumeration,
    inclusion_exclusion,
    pivots,
    reduction,
)
from relwidgets.systems.methods.working import Working
from relwidgets.systems.names import known


class System(Logic, Displayable):
    """Independent elements, joined so that a signal may pass from the input to the output.

    Build one with ``series``, ``parallel``, ``m_of_n``, ``network``, ``from_graph`` or
    ``from_paths``. A name used twice is one element.

    Wherever a method takes ``p``, the probability that an element works, it may be a number, an
    array, a Fraction, a sympy expression, or a mapping from each name to one of those.
    """

    parts: tuple[System, ...]

    @abstractmethod
    def _system_of(self, logic: Logic) -> System:
        """What the mathematics has built, as a system. The kinds of system know how."""

    def _written(self, working: Working) -> Working:
        steps = (
            step if step.system is None else replace(step, system=self._system_of(step.system))
            for step in working.steps
        )
        return replace(working, steps=tuple(steps))

    @property
    def _diagram(self) -> DecisionDiagram:
        return diagram_of(self)

    def reliability(self, p: Any = None, *, q: Any = None) -> Any:
        """R, the probability that the system works. Give either p or q = 1 − p.

        >>> from relwidgets import parallel
        >>> parallel("a", "b").reliability({"a": 0.5, "b": 0.6})
        0.8
        """
        return values.read(self.elements, p, q).chance(self._diagram, works=True)

    def unreliability(self, p: Any = None, *, q: Any = None) -> Any:
        """Q = 1 − R, found without that subtraction, so that a tiny Q keeps its digits."""
        return values.read(self.elements, p, q).chance(self._diagram, works=False)

    def lifetime(self, laws: Law | Mapping[Any, Law]) -> SystemLaw:
        """The law of the system's life, from one law for all elements or a mapping by name."""
        return SystemLaw(self, laws)

    def importance(self, p: Any = None, *, q: Any = None) -> dict[str, Any]:
        """Birnbaum importance by name: R with the element working, less R with it failed."""
        return importance.birnbaum(self, values.read(self.elements, p, q))

    def three_state(self, q_z: Any, q_p: Any) -> three_state.ThreeState:
        """R, Q_z and Q_p for elements that short (q_z) or open (q_p). Each is given like p."""
        return three_state.evaluate(self, q_z, q_p)

    def simulate(
        self, p: Any, trials: int = 10_000, seed: int | None = 0, confidence: float = 0.95
    ) -> simulation.Simulation:
        """Estimate R by drawing the elements' states at random. Works at any size."""
        return simulation.simulate(self, p, trials, seed, confidence)

    def minimal_paths(self) -> list[frozenset[str]]:
        """The sets that keep the system working and have no element to spare, shortest first."""
        return minimal.sets(self, "paths")

    def minimal_cuts(self) -> list[frozenset[str]]:
        """The sets whose failure stops the system and that have none to spare, shortest first."""
        return minimal.sets(self, "cuts")

    def is_path(self, names: Iterable[Any], minimal: bool = False) -> bool:
        """Whether these elements alone keep the system working; if ``minimal``, only just."""
        chosen = set(known("names", names, self.elements))
        spare = (self.works(chosen - {name}) for name in chosen)
        return self.works(chosen) and not (minimal and any(spare))

    def is_cut(self, names: Iterable[Any], minimal: bool = False) -> bool:
        """Whether the failure of these elements stops the system; if ``minimal``, only just."""
        chosen = set(known("names", names, self.elements))
        rest = set(self.elements) - chosen
        needed = (self.works(rest | {name}) for name in chosen)
        return not self.works(rest) and (not minimal or all(needed))

    def bounds(self, p: Any, method: str = "sum") -> tuple[Any, Any]:
        """(lower, upper) bounds on R, from the minimal cuts and the minimal paths.

        "sum": 1 − ΣQ(cut) and ΣP(path), which may leave [0, 1].
        "product" (Esary–Proschan): ∏(1 − Q(cut)) and 1 − ∏(1 − P(path)).
        """
        return minimal.bounds(self, values.read(self.elements, p), method)

    def given(self, working: Iterable[Any] = (), failed: Iterable[Any] = ()) -> System:
        """The simplified system that is left when these elements surely work or have failed.

        >>> from relwidgets import from_paths
        >>> from_paths([{"A", "D"}, {"B", "C", "D"}]).given(working="C")
        series(parallel("A", "B"), "D")
        """
        return self._system_of(conditioning.given(self, working, failed))

    def simplified(self) -> System:
        """The same logic without dead ends, and as series and parallel groups where it has them."""
        return self.given()

    def reduce(self, p: Any = None) -> Working:
        """Series and parallel reduction, step by step. Without p, every method works in symbols."""
        return self._written(reduction.reduce(self, p))

    def decompose(self, pivot: Any = None, p: Any = None) -> Working:
        """Decomposition, step by step, on one element, a list of two, or the suggested one."""
        return self._written(decomposition.decompose(self, pivot, p))

    def suggest_pivot(self) -> str:
        """The element whose two cases come closest to series and parallel."""
        return pivots.suggest(self)

    def enumerate(self, p: Any = None) -> Working:
        """The table of all states, and R as the sum over those in which the system works."""
        return enumeration.enumerate_states(self, p)

    def by_paths(self, p: Any = None) -> Working:
        """R from the minimal paths by inclusion–exclusion, step by step."""
        return inclusion_exclusion.by_sets(self, p, "paths")

    def by_cuts(self, p: Any = None) -> Working:
        """Q from the minimal cuts by inclusion–exclusion, step by step, and so R."""
        return inclusion_exclusion.by_sets(self, p, "cuts")
