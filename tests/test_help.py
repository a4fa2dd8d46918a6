"""``name?`` answers for every public name: a real signature, and a docstring with an example."""

import inspect
import re

import pytest

import relwidgets as rw
from relwidgets import checking


def public():
    """Each public name, and each public method once, under the class that first documents it."""
    pair = rw.parallel("a", "b")
    results = [pair.simulate(0.5, 9), pair.three_state(0, 0), pair.reduce(0.5)]
    results.append(rw.dependent_series([1]))
    found = {type(x).__name__: type(x) for x in results}
    for prefix, module in ("rw", rw), ("explorers", rw.explorers), ("checking", checking):
        found |= {f"{prefix}.{name}": getattr(module, name) for name in module.__all__}
    for cls in [x for x in found.values() if inspect.isclass(x)]:
        for base in (x for x in cls.__mro__ if x.__module__.startswith("relwidgets.")):
            for name, member in vars(base).items():
                method = inspect.isfunction(member) or isinstance(
                    member, classmethod | staticmethod
                )
                if method and not name.startswith("_"):
                    found[f"{base.__name__}.{name}"] = getattr(base, name)
    return {name: x for name, x in found.items() if not inspect.ismodule(x)}


PUBLIC = public()


def faults(thing):
    text = inspect.getdoc(thing) or ""
    if not re.search(r"^>>> ", text, re.MULTILINE):
        yield "has no example"
    if not callable(thing) or (inspect.isclass(thing) and issubclass(thing, Exception)):
        return
    signature = inspect.signature(thing)
    if re.search("_SupportsArray|_NestedSequence|_Buffer", str(signature)):
        yield "shows numpy's typing in its signature"
    parameters = [x for x in signature.parameters.values() if x.name != "self"]
    if parameters and all(x.kind is x.VAR_KEYWORD or x.name == "args" for x in parameters):
        yield f"has the signature {signature}"
    for x in parameters:
        hidden = x.name.startswith("_") or x.kind is x.VAR_KEYWORD
        if not hidden and not re.search(rf"\b{x.name}\b", text.partition(">>> ")[0]):
            yield f"does not explain {x.name}"


@pytest.mark.parametrize("name", PUBLIC)
def test_a_public_name_explains_itself(name):
    assert not list(faults(PUBLIC[name]))


def test_the_check_can_fail():
    def vague(**start):
        """Opens a figure."""

    def silent(rate):
        """>>> silent(1)"""

    assert list(faults(vague)) == ["has no example", "has the signature (**start)"]
    assert list(faults(silent)) == ["does not explain rate"]
