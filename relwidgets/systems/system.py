"""What every system can do. Each method hands over to the module that holds its mathematics."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import cached_property
from typing import TYPE_CHECKING, Any, TypeVar

from relwidgets.displayable import Displayable
from relwidgets.systems import importance, minimal, simulation, three_state, values
from relwidgets.systems.lifetime import SystemLaw
from relwidgets.systems.names import known, natural

if TYPE_CHECKING:
    from relwidgets.lifetimes.law import Law
    from relwidgets.systems.decision import DecisionDiagram
    from relwidgets.systems.methods.working import Working

T = TypeVar("T")


class System(Displayable, ABC):
    """Independent elements, joined so that a signal may pass from the input to the output.

    Build one with ``series``, ``parallel``, ``m_of_n``, ``network``, ``from_graph`` or
    ``from_paths``. A name used twice is one element.

    Wherever a method takes ``p``, the probability that an element works, it may be a number, an
    array, a Fraction, a sympy expression, or a mapping from each name to one of those.
    """

    parts: tuple[System, ...]

    @abstractmethod
    def _passes(self, parts: list[int], everywhere: int) -> int:
        """Whether the signal passes, from whether the parts pass it: one bit for each trial."""

    @abstractmethod
    def _call(self, parts: list[str]) -> str:
        """The call that builds this system, from the text of its parts."""

    def _own_name(self) -> str | None:
        return None

    def walk(self) -> Iterator[System]:
        """Every nested part once, each after its own parts, and last the system itself."""
        seen, stack = {id(self)}, [(self, iter(self.parts))]
        while stack:
            for part in stack[-1][1]:
                if id(part) not in seen:
                    seen.add(id(part))
                    stack.append((part, iter(part.parts)))
                    break
            else:
                yield stack.pop()[0]

    def fold(self, combine: Callable[[Any, list[T]], T]) -> T:
        """Work from the inside out, at any depth: ``combine(part, results of its parts)``."""
        done: dict[int, T] = {}
        for system in self.walk():
            done[id(system)] = combine(system, [done[id(part)] for part in system.parts])
        return done[id(self)]

    @cached_property
    def elements(self) -> tuple[str, ...]:
        """The names of the elements, in natural order: "x2" comes before "x10"."""
        names = {name for part in self.walk() if (name := part._own_name())}
        return tuple(sorted(names, key=natural))

    @cached_property
    def _diagram(self) -> DecisionDiagram:
        from relwidgets.systems.compiler import compile_system

        return compile_system(self)

    def _outcomes(self, states: Mapping[str, int], trials: int = 1) -> int:
        """Many trials at once: bit k of each integer says "works in trial k"."""
        everywhere = (1 << trials) - 1

        def passes(system: System, parts: list[int]) -> int:
            name = system._own_name()
            return states.get(name, 0) if name else system._passes(parts, everywhere)

        return self.fold(passes)

    def works(self, working: Iterable[Any]) -> bool:
        """Whether the system works when these elements work and all others have failed."""
        return bool(self._outcomes(dict.fromkeys(known("working", working, self.elements), 1)))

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
        from relwidgets.systems.simplify import given

        return given(self, working, failed)

    def simplified(self) -> System:
        """The same logic without dead ends, and as series and parallel groups where it has them."""
        return self.given()

    def reduce(self, p: Any = None) -> Working:
        """Series and parallel reduction, step by step. Without p, every method works in symbols."""
        from relwidgets.systems.methods.reduction import reduce

        return reduce(self, p)

    def decompose(self, pivot: Any = None, p: Any = None) -> Working:
        """Decomposition, step by step, on one element, a list of two, or the suggested one."""
        from relwidgets.systems.methods.decomposition import decompose

        return decompose(self, pivot, p)

    def suggest_pivot(self) -> str:
        """The element whose two cases come closest to series and parallel."""
        from relwidgets.systems.methods.pivots import suggest

        return suggest(self)

    def enumerate(self, p: Any = None) -> Working:
        """The table of all states, and R as the sum over those in which the system works."""
        from relwidgets.systems.methods.enumeration import enumerate_states

        return enumerate_states(self, p)

    def by_paths(self, p: Any = None) -> Working:
        """R from the minimal paths by inclusion–exclusion, step by step."""
        from relwidgets.systems.methods.inclusion_exclusion import by_sets

        return by_sets(self, p, "paths")

    def by_cuts(self, p: Any = None) -> Working:
        """Q from the minimal cuts by inclusion–exclusion, step by step, and so R."""
        from relwidgets.systems.methods.inclusion_exclusion import by_sets

        return by_sets(self, p, "cuts")

    @cached_property
    def _text(self) -> str:
        # The parts' own texts are cached first, innermost first, so that nothing recurses.
        missing = [self]
        for system in missing:
            missing += (part for part in system.parts if "_text" not in vars(part) and part.parts)
        for system in reversed(missing):
            vars(system)["_text"] = system._call([part._text for part in system.parts])
        return vars(self)["_text"]

    def __repr__(self) -> str:
        return self._text

    def __eq__(self, other: object) -> bool:
        """Equal systems are built alike. To compare their logic, compare their minimal paths."""
        return isinstance(other, System) and self._text == other._text

    def __hash__(self) -> int:
        return hash(self._text)
