"""Laws whose parameters can be assigned: ``law.t0 = 500`` is checked, and all else follows."""

import inspect
from functools import cached_property, wraps
from typing import Any, TypeVar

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
        fresh = cls(**{key: getattr(self, key) for key in self._kept(name)} | {name: value})
        for key in list(vars(self)):
            if isinstance(getattr(type(self), key, None), cached_property):
                del vars(self)[key]
        vars(self).update(vars(fresh))

    def assign(self: Any, name: str, value: Any) -> None:
        if name in names and "_built" in vars(self):
            return rebuild(self, name, value)
        public = type(self) is cls and "_built" in vars(self) and not name.startswith("_")
        if public and isinstance(value, int | float):
            arguments.warn(
                f"Assigning {name} does not change this law, whose parameters are "
                f"{', '.join(names)}."
            )
        object.__setattr__(self, name, value)

    cls.__init__ = typos.watched(initialise, getattr(cls, "_unnamed", len(names)))
    cls.__setattr__ = typos.watched(assign)
    return law
