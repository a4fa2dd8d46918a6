"""What the live figures of systems share: sliders, clickable diagrams, and decomposition."""

from collections.abc import Mapping, Sequence
from functools import lru_cache
from itertools import product
from math import prod
from typing import Any

from relwidgets import arguments
from relwidgets.drawing.diagrams.diagram import Diagram
from relwidgets.drawing.diagrams.symbols import State
from relwidgets.drawing.lettering import chance, literal
from relwidgets.drawing.panels import Lines
from relwidgets.drawing.scene import Panel, Scene
from relwidgets.drawing.style import WIDTH
from relwidgets.systems.building import network
from relwidgets.systems.system import System
from relwidgets.systems.values import by_name
from relwidgets.widgets.controls import Slider, toggled

BRIDGE = network({1: ("s", "u"), 2: ("s", "v"), 3: ("u", "v"), 4: ("u", "t"), 5: ("v", "t")})


def own_system(system: Any) -> System:
    """A figure's ``system`` argument, checked."""
    if not isinstance(system, System) or not system.elements:
        raise ValueError(
            'system must be a system of elements, such as rw.series("a", rw.parallel("b", "c")), '
            f"not {system!r}."
        )
    return system


def p_slider(start: float = 0.9) -> Slider:
    return Slider("p", "each element", 0, 1, start)


def chance_sliders(
    system: System, given: Any, symbol: str = "p", meaning: str = "each element"
) -> dict[str, Slider]:
    """One slider for a number; for a mapping one for each element, named like "p_pump"."""
    if not isinstance(given, Mapping):
        return {symbol: Slider(symbol, meaning, 0, 1, arguments.probability(symbol, given))}
    return {
        f"{symbol}_{name}": Slider(
            f"{symbol}({literal(name)})", "", 0, 1, arguments.probability(f"{symbol}[{name!r}]", x)
        )
        for name, x in by_name(symbol, given, system.elements).items()
    }


def slider_chances(system: System, values: Mapping[str, Any], symbol: str = "p") -> dict[str, Any]:
    """Each element's value on its ``chance_sliders``."""
    return {x: values.get(f"{symbol}_{x}", values.get(symbol)) for x in system.elements}


def mode_sliders(q_z: float, q_p: float) -> dict[str, Slider]:
    """The sliders of three-state elements. Use them with ``adjust=sum_at_most_one``."""
    return {
        "q_z": Slider("q_z", "short circuit", 0, 1, q_z),
        "q_p": Slider("q_p", "open circuit", 0, 1, q_p),
    }


def sum_at_most_one(values: Mapping[str, Any], moved: str) -> Mapping[str, Any]:
    """When q_z + q_p would pass 1, the slider that was not moved gives way."""
    other = {"q_z": "q_p", "q_p": "q_z"}.get(moved[:3], "") + moved[3:]
    if moved[:3] in {"q_z", "q_p"} and values[moved] + values[other] > 1:
        return {other: round(1 - values[moved], 12)}
    return {}


def height_of(system: System, **look: Any) -> float:
    """The height that a diagram needs across the whole picture; at most 380."""
    diagram = Diagram(system, **look)
    return min(380, diagram.height * min(1, WIDTH / diagram.width))


def two_state_diagram(system: System, failed: tuple[str, ...], **look: Any) -> Diagram:
    """The route is lit, and a click fails or mends an element: needs ``Clicked`` as "failed"."""
    clicks = {name: {"failed": toggled(failed, name)} for name in system.elements}
    states: dict[str, State] = dict.fromkeys(failed, "failed")
    return Diagram(system, states=states, clicks=clicks, **look)


def works_without(system: System, failed: Sequence[str]) -> bool:
    return system.works(name for name in system.elements if name not in failed)


def two_state_verdict(system: System, failed: Sequence[str]) -> str:
    return "works" if works_without(system, failed) else "has failed"


def three_state_diagram(
    system: System, shorted: tuple[str, ...], opened: tuple[str, ...], **look: Any
) -> Diagram:
    """Clicks go round working, short and open: needs ``Clicked`` as "shorted" and "opened"."""
    states: dict[str, State] = dict.fromkeys(shorted, "short")
    states.update(dict.fromkeys(opened, "open"))
    following = {"works": "short", "short": "open", "open": "works"}
    clicks = {}
    for name in system.elements:
        after = {**states, name: following[states.get(name, "works")]}
        clicks[name] = {
            control: tuple(x for x in after if after[x] == state)
            for control, state in (("shorted", "short"), ("opened", "open"))
        }
    return Diagram(system, states=states, clicks=clicks, **look)


def three_state_verdict(system: System, shorted: Sequence[str], opened: Sequence[str]) -> str:
    if system.works(name for name in shorted if name not in opened):
        return "short circuit"
    return "works" if works_without(system, opened) else "open circuit"


@lru_cache(maxsize=128)
def _case(system: System, pivots: tuple[str, ...], state: tuple[bool, ...]) -> System:
    up = [name for name, works in zip(pivots, state, strict=True) if works]
    return system.given(up, [name for name in pivots if name not in up])


def decomposition_scene(
    system: System,
    pivots: tuple[str, ...],
    p: float | Mapping[str, float],
    most: int = 1,
    heights: tuple[float, float] = (150, 170),
    across: int = 2,
) -> Scene:
    """The system above its two or four cases, and their weighted sum.

    Needs ``Clicked`` as "pivots". A click chooses a pivot, and the last ``most`` of them count.
    ``heights`` are those of the whole system and of all the cases, ``across`` to a row.
    """
    pivots = pivots[-most:] or (system.suggest_pivot(),)
    each = p if isinstance(p, Mapping) else dict.fromkeys(system.elements, p)
    cases: list[Panel] = []
    terms, results = [], {}
    for state in product([True, False], repeat=len(pivots)):
        fixed = dict(zip(pivots, state, strict=True))
        case = _case(system, pivots, state)
        weight = prod(each[name] if up else 1 - each[name] for name, up in fixed.items())
        r = case.reliability({name: each[name] for name in case.elements})
        given = ", ".join(f"{literal(x)} {'works' if up else 'failed'}" for x, up in fixed.items())
        cases.append(
            Diagram(case, caption=f"given {given}", height=heights[1] * across / 2 ** len(pivots))
        )
        results[f"R given {given}"] = chance(r, 5)
        terms.append((weight, r))
    total = chance(sum(weight * r for weight, r in terms), 5)
    clicks = {x: {"pivots": toggled(pivots, x)[-most:] or pivots} for x in system.elements}
    whole = Diagram(system, highlight=pivots, clicks=clicks, height=heights[0])
    line = " + ".join(f"{chance(weight, 5)} × {chance(r, 5)}" for weight, r in terms)
    rows = [cases[k : k + across] for k in range(0, len(cases), across)]
    return Scene([whole, *rows, Lines(f"R = {line} = {total}", 24)], {**results, "R": total})
