"""R and the minimal paths and cuts, beside the drawing.

An edit seldom changes more than one stage of a chain, so each stage is solved once, by itself.
"""

from collections.abc import Iterable, Mapping
from functools import lru_cache
from html import escape
from itertools import islice, product
from math import prod

from relwidgets.drawing.lettering import chance
from relwidgets.systems.limits import TooLarge
from relwidgets.systems.structure import Series
from relwidgets.systems.system import System
from relwidgets.widgets.tutor.merges import minimal_sets

MOST_SETS = 30  # that are listed


def results(system: System, p: Mapping[str, float] | None) -> str:
    """As HTML. With no ``p`` there are only the sets."""
    if not system.elements:
        return ""
    shares_none = sum(len(part.elements) for part in system.parts) == len(system.elements)
    stages = system.parts if isinstance(system, Series) and shares_none else (system,)
    html = ""
    try:
        if p:
            r = prod(_reliability(x, *(p[name] for name in x.elements)) for x in stages)
            html += f'<h4>Reliability</h4><p class="rw-big">R = {chance(r, 6)}</p>'
        ways = [minimal_sets(stage, "path") for stage in stages]
        paths = (frozenset().union(*way) for way in islice(product(*ways), MOST_SETS))
        html += _listed("paths", paths, count := prod(map(len, ways)), system)
        cuts = [cut for x in stages for cut in minimal_sets(x, "cut")] if count else [frozenset()]
        html += _listed("cuts", cuts, len(cuts), system)
    except TooLarge:
        html += "<p>The rest is too large to work out here.</p>"
    return html


@lru_cache(maxsize=256)
def _reliability(stage: System, *p: float) -> float:
    return stage.reliability(dict(zip(stage.elements, p, strict=True)))


def _listed(kind: str, sets: Iterable[frozenset[str]], count: int, system: System) -> str:
    place, names = {x: k for k, x in enumerate(system.elements)}, [*map(escape, system.elements)]
    rows = sorted((len(x), sorted(map(place.__getitem__, x))) for x in sets)[:MOST_SETS]
    listed = " ".join(f"<span>{{{', '.join(names[k] for k in row)}}}</span>" for _, row in rows)
    more = f" and {count - MOST_SETS} more" * (count > MOST_SETS)
    return f'<h4>Minimal {kind}: {count}</h4><p class="rw-sets">{listed}{more}</p>'
