"""Laws whose parameters can be assigned: ``law.t0 = 500`` is checked, and all else follows."""

import inspect
from collections.abc import Callable
from functools import cached_property, wraps
from typing import Any, TypeVar

import numpy as np

from relwidgets import arguments, typos

L = TypeVar("L", bound=type)


def assignable(law: L) -> L:
    """Make an assignment to a parameter run ``__init__`` again, with the others as they are.

    The class keeps each argument of ``__init__`` under its own name. Where only some of them
    may be given together, its ``_kept(assigned)`` names those to give. ``_unnamed`` is how many are
    usually given without their names, if not all.
    """
    cls: Any = law
    build = cls.__init__
    names = cls._parameters = tuple(inspect.signature(build).parameters)[1:]

    @wraps(build)
    def initialise(self: Any, *args: Any, **kwargs: Any) -> None:
        vars(self).pop("_built", None)
        build(self, *args, **kwargs)
        vars(self)["_built"] = True

    def rebuild(self: Any, name: str, value: Any) -> None:
        _become(self, cls(**{key: getattr(self, key) for key in self._kept(name)} | {name: value}))

    def assign(self: Any, name: str, value: Any) -> None:
        if name in names and "_built" in vars(self) and name not in _noted(self):
            return rebuild(self, name, value)
        public = type(self) is cls and "_built" in vars(self) and not name.startswith("_")
        if public and isinstance(value, int | float):
            arguments.warn(
                f"Assigning {name} does not change this law, whose parameters are "
                f"{', '.join(names)}."
            )
        set_attribute(self, name, value)

    cls.__init__ = typos.watched(initialise, getattr(cls, "_unnamed", len(names)))
    cls.__setattr__ = typos.watched(assign)
    return law


def noting_parameters(build: Callable[..., None]) -> Callable[..., None]:
    """Wrap a user's ``__init__`` or ``__post_init__``, so that the law knows its parameters.

    Only if it keeps every argument unchanged and under its own name can it be built again.
    """

    @wraps(build)
    def initialise(self: Any, *args: Any, **kwargs: Any) -> None:
        signature = inspect.signature(type(self).__init__)
        if getattr(type(self), build.__name__, None) is not initialise:  # a subclass calls it
            return build(self, *args, **kwargs)
        given = dict(vars(self))  # a dataclass has set its fields by now
        build(self, *args, **kwargs)
        if build.__name__ == "__init__":
            bound = signature.bind(self, *args, **kwargs)
            bound.apply_defaults()
            given = bound.arguments
        _, *own = signature.parameters.values()
        if all(_is_kept(x, given, vars(self)) for x in own):
            vars(self)["_parameters"] = tuple(x.name for x in own)

    return initialise


def _is_kept(parameter: inspect.Parameter, given: dict[str, Any], kept: dict[str, Any]) -> bool:
    name = parameter.name
    named = parameter.kind in (parameter.POSITIONAL_OR_KEYWORD, parameter.KEYWORD_ONLY)
    if not (named and name in given and name in kept):
        return False
    return given[name] is kept[name] or np.array_equal(given[name], kept[name])


def set_attribute(law: Any, name: str, value: Any) -> None:
    """An assignment to any law: nothing that was worked out from the old value is kept."""
    if name in (names := _noted(law)):
        return _become(law, type(law)(**{key: getattr(law, key) for key in names} | {name: value}))
    if not name.startswith("_") and name in vars(law):
        _forget(law)
    object.__setattr__(law, name, value)


def _noted(law: Any) -> tuple[str, ...]:
    return vars(law).get("_parameters", ())


def _become(law: Any, fresh: Any) -> None:
    _forget(law)
    vars(law).update(vars(fresh))


def _forget(law: Any) -> None:
    for key in list(vars(law)):
        if isinstance(getattr(type(law), key, None), cached_property):
            del vars(law)[key]
