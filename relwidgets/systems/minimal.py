"""Minimal paths and cuts, and the bounds on R that they give."""

from typing import Any

from relwidgets.systems import limits
from relwidgets.systems.compiler import diagram_of
from relwidgets.systems.logic import Logic
from relwidgets.systems.values import Values, check_size


def sets(system: Logic, kind: str) -> list[frozenset[str]]:
    """The minimal "paths" or "cuts". While they are being found, a set is a bit mask."""
    diagram = diagram_of(system) if kind == "paths" else diagram_of(system).dual()
    bits = {name: 1 << k for k, name in enumerate(system.elements)}
    refusal = limits.TooLarge(
        f"This system has too many minimal {kind} to list (the limit is {limits.MINIMAL_SETS:,}, "
        "or fewer if they are very long). system.reliability(p) is exact without them, and "
        "system.is_path(names) and system.is_cut(names) test one set."
    )
    budget = 50 * limits.MINIMAL_SETS

    def combine(name: str, without: set[int], given: set[int]) -> set[int]:
        # A minimal path either avoids the element, or needs it: the rest is then a minimal path
        # given the element, but no path without it.
        nonlocal budget
        needing = {rest | bits[name] for rest in given - without}
        found = without | needing if needing else without
        budget -= len(needing) * (1 + len(bits) // 500) + len(found) // 2
        if len(found) > limits.MINIMAL_SETS or budget < 0:
            raise refusal
        return found

    masks = diagram.fold((set(), {0}), combine)
    if sum(mask.bit_count() for mask in masks) > 30 * limits.MINIMAL_SETS:
        raise refusal
    members = sorted(map(_places, masks), key=lambda places: (len(places), places))
    return [frozenset(system.elements[k] for k in places) for places in members]


def _places(mask: int) -> list[int]:
    places = []
    while mask:
        places.append((mask & -mask).bit_length() - 1)
        mask &= mask - 1
    return places


def bounds(system: Logic, values: Values, method: str) -> tuple[Any, Any]:
    if method not in ("sum", "product"):
        raise ValueError(f'method must be "sum" or "product", not {method!r}.')
    _, lower = some(sets(system, "cuts"), values.q, values.one, method)
    upper, _ = some(sets(system, "paths"), values.p, values.one, method)
    return values.finish(lower), values.finish(upper)


def some(
    groups: list[frozenset[str]], chances: dict[str, Any], one: Any, method: str
) -> tuple[Any, Any]:
    """Estimates of the chances that some group occurs, and that none does."""
    any_of, none_of = one * 0, one
    for group in groups:
        chance = one
        for name in sorted(group):
            check_size(chance := chance * chances[name])
        if method == "sum":
            any_of, none_of = any_of + chance, none_of - chance
        else:
            any_of, none_of = any_of + none_of * chance, none_of * (one - chance)
        check_size(any_of)
    return any_of, none_of
