"""The tutor: the student chooses each step, and is told at once whether it holds."""

from collections.abc import Callable, Mapping
from typing import Any

from relwidgets.drawing.diagrams.diagram import Diagram
from relwidgets.drawing.diagrams.symbols import Symbol
from relwidgets.systems.limits import TooLarge
from relwidgets.systems.names import known
from relwidgets.systems.system import System
from relwidgets.widgets.moves import Moves
from relwidgets.widgets.remarks import Objection, Remark, first
from relwidgets.widgets.system_parts import own_system
from relwidgets.widgets.tutor.amounts import Task, read_givens
from relwidgets.widgets.tutor.collecting import Collecting
from relwidgets.widgets.tutor.reducing import Branch, Case, Reducing

WHOLE = "The whole system"
MOST_ELEMENTS = 30
KEPT_BACK = " The rest is left to you, since this exercise counts for points."
Route = Reducing | Collecting


class Tutoring(Moves[Route, str]):
    """One student's work on one system. Each move returns the tutor's ``Remark``.

    A move that takes blocks uses the chosen ones, unless it is given their names. The two routes,
    "reduce" (with decomposition) and "sets" (paths and cuts), each keep their own progress.
    While ``may_tell()`` is false, it gives the method and checks each step, but tells no result.
    """

    def __init__(
        self,
        system: System,
        p: Any = None,
        *,
        q_z: Any = None,
        q_p: Any = None,
        symbol: Symbol | Mapping[str, Symbol] = "block",
        title: str = WHOLE,
    ) -> None:
        own_system(system)
        if len(system.elements) > MOST_ELEMENTS:
            raise TooLarge(
                f"The tutor takes up to {MOST_ELEMENTS} elements, and this system has "
                f"{len(system.elements)}. system.reliability(p) gives R without the steps."
            )
        if system.works([]) == system.works(system.elements):
            fate = "works" if system.works([]) else "fails"
            raise ValueError(f"This system {fate} whatever its elements do: there are no steps.")
        self.symbols = Diagram(system, symbol=symbol).symbols
        self.title = title
        self.givens = read_givens(system, p, q_z, q_p)
        super().__init__(Reducing(self.givens, self.givens.blocks, {(): Case(system)}))
        collecting: list[Route] = [Collecting(self.givens, system)]
        self._histories = {"reduce": self._history, "sets": collecting}
        self.method = "reduce"
        self.may_tell: Callable[[], bool] = lambda: True
        self._hints_seen = 0

    @property
    def route(self) -> Route:
        return self._history[-1]

    @property
    def system(self) -> System:
        """The diagram as it stands now, in the case that is being solved."""
        return self.route.system

    @property
    def task(self) -> Task | None:
        """The values that ``answer`` expects, if any."""
        return self.route.task

    @property
    def done(self) -> bool:
        """Whether R, or both bounds, have been found."""
        return self.route.done

    @property
    def result(self) -> Any:
        """R without the student's roundings, once it has been found; until then None."""
        found = self._reducing.result
        return found and found.exact

    def click(self, name: str) -> Remark:
        """Choose a block, or let go of it."""
        chosen = set(self.chosen).symmetric_difference(known("name", name, self.system.elements))
        return self.choose(*chosen)

    def choose(self, *names: str) -> Remark:
        """Choose these blocks and no others."""
        self.chosen = self._blocks(names)
        return self.say(self.remark if self.remark else Remark())

    def series(self, *names: str) -> Remark:
        """Say that some blocks are in series. Their value is asked for next."""
        return self._reduce(lambda route, blocks: route.merge(blocks, "series"), names)

    def parallel(self, *names: str) -> Remark:
        """Say that some blocks are in parallel."""
        return self._reduce(lambda route, blocks: route.merge(blocks, "parallel"), names)

    def vote(self, *names: str) -> Remark:
        """Say that some blocks are the branches of an m-of-n vote."""
        return self._reduce(lambda route, blocks: route.merge(blocks, "vote"), names)

    def pivot(self, *names: str) -> Remark:
        """Decompose on one block. Its two cases are solved next, and then combined."""
        return self._reduce(Reducing.split, names)

    def redraw(self) -> Remark:
        """Rub out the blocks, and the copies of shared ones, that make no difference."""
        return self._reduce(lambda route, _: route.redraw(), ())

    def open(self, case: Branch) -> Remark:
        """Turn to another case: ``(True, False)`` has the first pivot working, the next failed."""
        self._turn_to("reduce")
        return self._move(lambda: self._reducing.open(tuple(case)))

    def path(self, *names: str) -> Remark:
        """Add a minimal path to the list."""
        return self._collect("path", names)

    def cut(self, *names: str) -> Remark:
        """Add a minimal cut to the list."""
        return self._collect("cut", names)

    def answer(self, *values: Any) -> Remark:
        """Give the value that is asked for, or Q_z and Q_p, written as in any exercise."""

        def judged() -> tuple[Route, str]:
            if not (task := self.task):
                raise first("No value is asked for just now.")
            if len(values) != len(task.asks):
                raise first(f"Give {' and '.join(ask.label for ask in task.asks)}.")
            pairs = zip(task.asks, map(task.spelt_out, values), strict=True)
            found = [ask.judge(value, self.givens.variables) for ask, value in pairs]
            after, text = self.route.answered(found)
            if isinstance(after, Collecting) and self.may_tell():
                text += after.epilogue()
            return after, text

        return self._move(judged)

    def hint(self) -> Remark:
        """Help with the next step from here. Each call tells more, until it tells all."""
        if self.done:
            return self.say(Remark("There is nothing left to do. Try another route."))
        method, results = (self.task or self.route).hints()
        hints = method + results if self.may_tell() else method
        self._hints_seen = min(self._hints_seen + 1, len(hints))
        more = KEPT_BACK * (len(hints) < len(method + results))
        if self._hints_seen < len(hints):
            more = " Press Hint again for more."
        return self.say(Remark(hints[self._hints_seen - 1] + more, "hint"))

    def switch(self, method: str) -> Remark:
        """Turn to the route "reduce" or "sets"."""
        if method not in self._histories:
            raise ValueError(f'method must be "reduce" or "sets", not {method!r}.')
        self._turn_to(method)
        return self._arrive(self.route, Remark())

    @property
    def _reducing(self) -> Reducing:
        route = self._histories["reduce"][-1]
        assert isinstance(route, Reducing)
        return route

    def _turn_to(self, method: str) -> None:
        if method != self.method:
            self.method, self.chosen, self._hints_seen = method, (), 0
            self._history = self._histories[method]

    def _blocks(self, names: tuple[str, ...]) -> tuple[str, ...]:
        wanted = known("names", names, self.system.elements)
        return tuple(name for name in self.system.elements if name in wanted)

    def _reduce(
        self, step: Callable[[Reducing, tuple[str, ...]], tuple[Route, str]], names: tuple[str, ...]
    ) -> Remark:
        self._turn_to("reduce")
        if self.task or self.done:
            need = "This is solved." if self.done else "First give the value that is asked for."
            return self.say(Remark(f"{need} Undo goes back.", "early"))
        self.chosen = self._blocks(names) or self.chosen
        return self._move(lambda: step(self._reducing, self.chosen))

    def _collect(self, kind: str, names: tuple[str, ...]) -> Remark:
        self._turn_to("sets")
        self.chosen, route = self._blocks(names) or self.chosen, self.route
        assert isinstance(route, Collecting)
        return self._move(lambda: route.add(self.chosen, kind))

    def _move(self, step: Callable[[], tuple[Route, str]]) -> Remark:
        try:
            route, text = step()
        except Objection as objection:
            return self.say(objection.remark)
        return self._arrive(route, Remark(text, "correct"))

    def _arrive(self, state: Route, remark: Remark, chosen: tuple[str, ...] = ()) -> Remark:
        self._hints_seen = 0
        return super()._arrive(state, remark, chosen)
