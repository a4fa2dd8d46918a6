"""One call that turns a student's own system, fault tree or law into a live figure."""

from collections.abc import Mapping
from functools import lru_cache
from typing import Any

from relwidgets.drawing.axis import Axis
from relwidgets.drawing.diagrams.symbols import Symbol
from relwidgets.drawing.lettering import chance, number
from relwidgets.drawing.marks import Curve, Mark, Points, Rule
from relwidgets.drawing.plot import Plot
from relwidgets.drawing.scene import Scene
from relwidgets.lifetimes.law import Law
from relwidgets.systems.fault_tree import FaultTree
from relwidgets.systems.lifetime import SystemLaw
from relwidgets.systems.system import System
from relwidgets.typos import watched
from relwidgets.widgets import system_parts as parts
from relwidgets.widgets.any_law import horizon, law_figure, time_slider
from relwidgets.widgets.any_tree import tree_figure
from relwidgets.widgets.common import RELIABILITY
from relwidgets.widgets.controls import Clicked, Control, Slider
from relwidgets.widgets.explorer import Explorer

FEW = 6  # so many elements get a slider each without being asked
Look = dict[str, Any]  # arguments of a Diagram


@watched
def explore(
    system: System | FaultTree | Law,
    p: Any = None,
    *,
    q: Any = None,
    laws: Law | Mapping[Any, Law | float] | None = None,
    q_z: Any = None,
    q_p: Any = None,
    symbol: Symbol | Mapping[str, Symbol] = "block",
) -> Explorer:
    """A system, a fault tree or a lifetime law of your own as a live figure.

    A system gets sliders, and a diagram whose elements fail at a click; give p, or laws, or q_z and
    q_p. A law gets its R(t), f(t) and λ(t), with sliders for the time and its parameters. A fault
    tree gets events to click, and its block diagram: ``explore(tree, q)``. Taught in lectures 4, 6,
    8 and 14.

    Parameters
    ----------
    system : System, FaultTree or Law
        What to show.
    p : number or mapping by name
        The probability that an element works; 0.9 if nothing is given. After a fault tree, the
        argument in this place is q.
    q : number or mapping by name
        For a fault tree, the probability that a basic event occurs; 0.1 if nothing is given.
    laws : Law or mapping by name
        The elements' lifetime laws, to show R(t).
    q_z, q_p : number or mapping by name
        The probabilities that a three-state element is short-circuited, and open.
    symbol : str or mapping by name
        "block", "diode", "resistor" or "valve".

    Returns
    -------
    Explorer
        It shows itself in a notebook.

    Examples
    --------
    >>> import relwidgets as rw
    >>> rw.explore(rw.parallel("a", "b"), {"a": 0.5, "b": 0.6}).scene.results["R"]
    '0.8'
    >>> rw.explore(rw.Exponential(0.002)).scene.results["T_s"]
    '500'
    """
    if isinstance(system, FaultTree):
        if p is not None and q is not None:
            raise ValueError("A fault tree takes one set of probabilities: rw.explore(tree, q).")
        if laws is None and q_z is None and q_p is None and not _holds_laws(p):
            return tree_figure(system, next(x for x in (p, q, 0.1) if x is not None))
        system = system.system
    if q is not None:
        raise ValueError("q= is for a fault tree, with no laws. For a system, give p = 1 − q.")
    if isinstance(system, Law):
        if any(x is not None for x in (p, laws, q_z, q_p)):
            raise ValueError("A law is explored alone, as rw.explore(law): it takes no p or laws.")
        return law_figure(system)
    system = parts.own_system(system)
    p, q_z, q_p = map(system._own, (p, q_z, q_p))
    modes = q_z is not None or q_p is not None
    if (p is not None) + (laws is not None) + modes > 1 or (q_z is None) != (q_p is None):
        raise ValueError(
            "Give one of these: p; or laws=; or both q_z= and q_p=. "
            f"Not p={p!r}, laws={laws!r}, q_z={q_z!r}, q_p={q_p!r}."
        )
    if _holds_laws(p):
        laws = p  # the student has left out "laws="
    labels = dict.fromkeys(system.elements, "0.9")
    look: Look = {"symbol": symbol, "height": parts.height_of(system, symbol=symbol, labels=labels)}
    if laws is not None:
        return _in_time(system.lifetime(laws), look)
    look["height"] = max(look["height"], 180)  # room for the results beside it
    if modes:
        return _three_state(system, q_z, q_p, look)
    return _two_state(system, 0.9 if p is None else p, look)


def _holds_laws(given: Any) -> bool:
    each = given.values() if isinstance(given, Mapping) else [given]
    return any(isinstance(x, Law) for x in each)


def _two_state(system: System, p: Any, look: Look) -> Explorer:
    sliders = parts.chance_sliders(system, p)
    own: dict[str, Slider] = {}
    if "p" in sliders and 1 < len(system.elements) <= FEW:
        sliders = parts.chance_sliders(system, p, meaning="set all to")
        own = parts.chance_sliders(system, dict.fromkeys(system.elements, p))

    def set_all(values: Mapping[str, Any], moved: str) -> Mapping[str, Any]:
        return dict.fromkeys(own, values["p"]) if moved == "p" else {}

    def draw(failed: tuple[str, ...], **values: float) -> Scene:
        """A block diagram with each element's reliability under it. Failed elements are crossed
        out, and the route of the signal is drawn thick."""
        each = parts.slider_chances(system, values)
        labels = {name: chance(value) for name, value in each.items()}
        left = system.reliability(each | dict.fromkeys(failed, 0))
        return Scene(
            [parts.two_state_diagram(system, failed, labels=labels, **look)],
            {
                "R": chance(system.reliability(each), 6),
                "Q": chance(system.unreliability(each), 6),
                "as drawn": parts.two_state_verdict(system, failed),
                "R given the failures": chance(left, 6),
            },
        )

    controls = {**sliders, **own, "failed": Clicked("failed", system.elements)}
    return Explorer("Click an element to fail or mend it", draw, controls, adjust=set_all)


def _three_state(system: System, q_z: Any, q_p: Any, look: Look) -> Explorer:
    if isinstance(q_z, Mapping) or isinstance(q_p, Mapping):
        q_z, q_p = (
            q if isinstance(q, Mapping) else dict.fromkeys(system.elements, q) for q in (q_z, q_p)
        )
    shorts = parts.chance_sliders(system, q_z, "q_z", "short circuit")
    opens = parts.chance_sliders(system, q_p, "q_p", "open circuit")
    pairs = zip(shorts.items(), opens.items(), strict=True)
    controls: dict[str, Control] = dict(item for pair in pairs for item in pair)
    controls["shorted"] = Clicked("short", system.elements)
    controls["opened"] = Clicked("open", system.elements)
    look = {**look, "height": look["height"] + 26, "caption": "under each element: q_z/q_p"}

    def draw(shorted: tuple[str, ...], opened: tuple[str, ...], **values: float) -> Scene:
        """A diagram of elements that work, are short-circuited or are open. The route of the
        current is drawn thick."""
        short, open_ = (parts.slider_chances(system, values, q) for q in ("q_z", "q_p"))
        labels = {x: f"{number(short[x], 3)}/{number(open_[x], 3)}" for x in system.elements}
        result = system.three_state(short, open_)
        return Scene(
            [parts.three_state_diagram(system, shorted, opened, labels=labels, **look)],
            {
                "R": chance(result.reliability, 6),
                "Q_z": chance(result.short, 6),
                "Q_p": chance(result.open, 6),
                "as drawn": parts.three_state_verdict(system, shorted, opened),
            },
        )

    title = "Click an element: working, short, open"
    return Explorer(title, draw, controls, adjust=parts.sum_at_most_one)


def _in_time(law: SystemLaw, look: Look) -> Explorer:
    system, end, mean = law.system, horizon(law, *law.laws.values()), law.mttf()
    axis = Axis("time t, in the unit of the laws", 0, end)
    times = axis.samples()
    own = {name: element.reliability(times) for name, element in law.laws.items()}

    @lru_cache(maxsize=8)
    def curve(failed: tuple[str, ...]) -> Any:
        return system.reliability(own | dict.fromkeys(failed, 0))

    def draw(t: float, failed: tuple[str, ...]) -> Scene:
        """A block diagram with each element's reliability at time t under it, and below it the
        system's R(t). A dashed curve shows R(t) without the elements that are crossed out."""
        each = {name: element.reliability(t) for name, element in law.laws.items()}
        r, left = system.reliability(each), system.reliability(each | dict.fromkeys(failed, 0))
        marks: list[Mark] = [Curve(curve(()), times, label="system")]
        if failed:
            label = "given the failures"
            marks.append(Curve(curve(failed), times, "dashed", colour="red", label=label))
            marks.append(Points(t, left, "ring", colour="red"))
        marks += [Rule(x=mean, text="T_s", row=1, dash="dotted"), Rule(x=t, text="t"), Points(t, r)]
        labels = {name: f"{value:.3f}" for name, value in each.items()}
        return Scene(
            [
                parts.two_state_diagram(system, failed, labels=labels, **look),
                Plot(axis, RELIABILITY, marks, 220),
            ],
            {
                "R(t)": chance(r, 6),
                "Q(t)": chance(law.unreliability(t), 6),
                "λ(t)": number(law.hazard(t)),
                "T_s": number(mean, 5),
                "as drawn": parts.two_state_verdict(system, failed),
                "R(t) given the failures": chance(left, 6),
            },
        )

    controls = {
        "t": time_slider(end),
        "failed": Clicked("failed from the start", system.elements),
    }
    return Explorer("Move the time; click an element to do without it", draw, controls)
